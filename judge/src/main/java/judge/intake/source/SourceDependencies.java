package judge.intake.source;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import judge.language.syntax.ParsedSource;
import judge.language.syntax.SourceSyntax;

/**
 * Which of a student's other sources a source needs. Each program is compiled with those alone, so
 * that an error or a second class Main in one problem's files cannot cost another's points.
 */
public final class SourceDependencies {
  private record Name(SourceSyntax syntax, String text) {}

  private final Map<SourceFile, Integer> ages;
  private final List<ParsedSource> all;
  private final Set<Integer> agesWithMain = new HashSet<>();
  private final Map<Name, List<SourceFile>> offering = new HashMap<>();
  private final Map<SourceFile, List<Name>> mentions = new HashMap<>();

  /** {@code ages} has every source, with the number of attempts that came after its own. */
  public SourceDependencies(Map<SourceFile, Integer> ages) {
    this.ages = ages;
    this.all = ages.keySet().stream().map(SourceFile::parsed).toList();
    ages.forEach(
        (source, age) -> {
          if (source.mains() > 0) {
            agesWithMain.add(age);
          }
          for (String name : source.syntax().offeredNames(source.parsed())) {
            offering
                .computeIfAbsent(new Name(source.syntax(), name), it -> new ArrayList<>())
                .add(source);
          }
        });
  }

  /** The root, then all that it needs, directly or not. */
  public List<SourceFile> closure(SourceFile root) {
    List<SourceFile> program = new ArrayList<>(List.of(root));
    Set<SourceFile> included = new HashSet<>(program);
    for (int next = 0; next < program.size(); next++) {
      SourceFile user = program.get(next);
      for (Name name : mentions.computeIfAbsent(user, this::mentionedNames)) {
        List<SourceFile> fitting =
            offering.getOrDefault(name, List.of()).stream()
                .filter(other -> canSee(user, other, name))
                .toList();
        if (fitting.stream().noneMatch(included::contains)) {
          fitting.stream().min(nearestTo(user, root)).filter(included::add).ifPresent(program::add);
        }
      }
    }
    return program;
  }

  private List<Name> mentionedNames(SourceFile user) {
    return user.syntax()
        .mentionedNames(user.parsed(), all)
        .map(text -> new Name(user.syntax(), text))
        .filter(offering::containsKey)
        .distinct()
        .toList();
  }

  private boolean canSee(SourceFile user, SourceFile other, Name name) {
    return user.syntax()
        .canSee(user.parsed(), other.parsed(), name.text(), age(other) == age(user));
  }

  /** A later attempt with no program of its own is a correction to this one's files. */
  private Comparator<SourceFile> nearestTo(SourceFile user, SourceFile root) {
    return Comparator.<SourceFile, Boolean>comparing(
            it -> !(age(it) < age(root) && !agesWithMain.contains(age(it))))
        .thenComparing(it -> age(it) != age(root))
        .thenComparing(it -> !isImported(it, user))
        .thenComparingInt(it -> -sharedFolders(it, user))
        .thenComparingInt(it -> it.upload().folders().size())
        .thenComparingInt(this::age)
        .thenComparing(it -> !it.syntax().isNamedForItsContent(it.parsed()))
        .thenComparing(it -> it.mains() > 0);
  }

  private static boolean isImported(SourceFile source, SourceFile user) {
    return !source.packageName().isEmpty()
        && user.parsed().code().contains(source.packageName() + "." + source.upload().stem());
  }

  private static int sharedFolders(SourceFile one, SourceFile other) {
    List<String> first = one.upload().folders();
    List<String> second = other.upload().folders();
    int shared = 0;
    while (shared < Math.min(first.size(), second.size())
        && first.get(shared).equals(second.get(shared))) {
      shared++;
    }
    return shared;
  }

  private int age(SourceFile source) {
    return ages.getOrDefault(source, 0);
  }
}
