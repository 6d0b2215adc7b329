package judge.intake.source;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * Which of a student's other sources a source needs. Each program is compiled with those alone, so
 * that an error or a second class Main in one problem's files cannot cost another's points.
 */
public final class SourceDependencies {
  private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{N}_$]++");
  private static final Pattern INCLUDE = Pattern.compile("#\\s*+include\\s*+[\"<]([^\">\\n]++)");
  private static final Pattern IMPORT = Pattern.compile("\\b(?:import|from)\\s[^\\n]*+");
  private static final Pattern USES = Pattern.compile("(?i)\\buses\\s[^;]*+");
  private static final Pattern PASCAL_INCLUDE = Pattern.compile("(?i)\\{\\$i(?:nclude)?\\s[^}]*+");
  private static final List<String> JDK_PACKAGES =
      List.of("java.lang.", "java.util.", "java.io.", "java.math.");

  private final Map<SourceFile, Integer> ages;
  private final Set<Integer> agesWithMain = new HashSet<>();
  private final Map<String, List<SourceFile>> byName = new HashMap<>();
  private final Map<SourceFile, Set<String>> mentions = new HashMap<>();

  /**
   * @param ages every source, with the number of attempts that came after its own
   */
  public SourceDependencies(Map<SourceFile, Integer> ages) {
    this.ages = ages;
    ages.forEach(
        (source, age) -> {
          if (source.mains() > 0) {
            agesWithMain.add(age);
          }
          for (String name : namesOf(source)) {
            byName.computeIfAbsent(source.dialect() + name, it -> new ArrayList<>()).add(source);
          }
        });
  }

  /** The root, then all that it needs, directly or not. */
  public List<SourceFile> closure(SourceFile root) {
    List<SourceFile> program = new ArrayList<>(List.of(root));
    Set<SourceFile> included = new HashSet<>(program);
    for (int next = 0; next < program.size(); next++) {
      SourceFile user = program.get(next);
      for (String name : mentions.computeIfAbsent(user, this::mentionedNames)) {
        List<SourceFile> fitting =
            byName.getOrDefault(user.dialect() + name, List.of()).stream()
                .filter(visibleFrom(user, name))
                .toList();
        if (fitting.stream().noneMatch(included::contains)) {
          fitting.stream().min(nearestTo(user, root)).filter(included::add).ifPresent(program::add);
        }
      }
    }
    return program;
  }

  /** The names by which other sources can ask for this one. */
  private static List<String> namesOf(SourceFile source) {
    UploadedFile file = source.upload();
    return switch (source.dialect()) {
      case JAVA -> source.topLevelNames().isEmpty() ? List.of(file.stem()) : source.topLevelNames();
      case C ->
          source.isHeader() || source.mains() > 0
              ? List.of(file.baseName())
              : List.of(file.baseName(), bodyOf(file.stem()));
      case PYTHON ->
          List.of(
              file.stem().equals("__init__") && file.isNested()
                  ? file.folders().get(file.folders().size() - 1)
                  : file.stem());
      case PASCAL -> List.of(file.stem().toLowerCase(Locale.ROOT));
      case FOREIGN -> List.of();
    };
  }

  private static String bodyOf(String header) {
    return "body of " + header;
  }

  private Set<String> mentionedNames(SourceFile user) {
    Set<String> names = new LinkedHashSet<>();
    Predicate<String> offered = name -> byName.containsKey(user.dialect() + name);
    switch (user.dialect()) {
      case JAVA -> {
        words(user.code(), offered, names);
        user.topLevelNames().forEach(names::remove);
        user.nestedNames().forEach(names::remove);
      }
      case C -> includes(user, names);
      case PYTHON ->
          IMPORT.matcher(user.code()).results().forEach(it -> words(it.group(), offered, names));
      case PASCAL -> {
        for (var found : List.of(USES.matcher(user.code()), PASCAL_INCLUDE.matcher(user.text()))) {
          found.results().forEach(it -> words(it.group().toLowerCase(Locale.ROOT), offered, names));
        }
      }
      case FOREIGN -> {}
    }
    return names;
  }

  private static void words(String text, Predicate<String> offered, Set<String> names) {
    WORD.matcher(text).results().map(MatchResult::group).filter(offered).forEach(names::add);
  }

  /**
   * A header brings its body; a body with no header of its name goes with its folder's programs.
   */
  private void includes(SourceFile user, Set<String> names) {
    for (MatchResult include : INCLUDE.matcher(user.text()).results().toList()) {
      UploadedFile header = user.upload().named(include.group(1));
      names.add(header.baseName());
      names.add(bodyOf(header.stem()));
    }
    boolean alone = ages.keySet().stream().noneMatch(it -> it != user && it.mains() > 0);
    for (SourceFile other : user.mains() > 0 ? ages.keySet() : Set.<SourceFile>of()) {
      String stem = other.upload().stem();
      if ((alone || other.upload().folder().equals(user.upload().folder()))
          && !byName.containsKey(SourceSyntax.C + stem + ".h")
          && !byName.containsKey(SourceSyntax.C + stem + ".hpp")) {
        names.add(bodyOf(stem));
      }
    }
  }

  private Predicate<SourceFile> visibleFrom(SourceFile user, String name) {
    return other -> {
      if (user.dialect() != SourceSyntax.JAVA) {
        return true;
      }
      String from = other.javaPackage();
      if (!from.equals(user.javaPackage())) {
        return !from.isEmpty() && user.code().contains(from + ".");
      }
      // A class of the student's hides the JDK's, but not from another project or attempt.
      return (other.upload().folder().equals(user.upload().folder()) && age(other) == age(user))
          || !isInJdk(name);
    };
  }

  private static boolean isInJdk(String name) {
    return JDK_PACKAGES.stream()
        .anyMatch(it -> Class.forName(Object.class.getModule(), it + name) != null);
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
        .thenComparing(
            it ->
                !user.dialect().equals(SourceSyntax.JAVA)
                    || !it.topLevelNames().contains(it.upload().stem()))
        .thenComparing(it -> it.mains() > 0);
  }

  private static boolean isImported(SourceFile source, SourceFile user) {
    return !source.javaPackage().isEmpty()
        && user.code().contains(source.javaPackage() + "." + source.upload().stem());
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
