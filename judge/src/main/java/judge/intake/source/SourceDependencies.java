package judge.intake.source;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import judge.language.syntax.ParsedSource;
import judge.language.syntax.SourceSyntax;

/**
 * Which of a student's other sources a source may need. The compiler is offered these alone, and
 * takes what it does need. So an error or a second class Main in one problem's files cannot cost
 * another's points.
 */
public final class SourceDependencies {
  private record Name(SourceSyntax syntax, String text) {}

  /**
   * The sources of one program.
   *
   * @param rivals sources that fit as well as one that was taken, and differ from it
   */
  public record Closure(List<SourceFile> sources, List<SourceFile> rivals) {
    public SourceFile root() {
      return sources.get(0);
    }
  }

  private final Map<SourceFile, Integer> ages;
  private final List<ParsedSource> all;
  private final Set<Integer> agesWithMain = new HashSet<>();
  private final Set<SourceFile> namedForAProblem = new HashSet<>();
  private final Map<Name, List<SourceFile>> offering = new HashMap<>();
  private final Map<SourceFile, List<Name>> mentions = new HashMap<>();

  /** {@code ages} has every source, with the number of attempts that came after its own. */
  public SourceDependencies(Map<SourceFile, Integer> ages, ProblemNameMatcher problems) {
    this.ages = ages;
    this.all =
        ages.keySet().stream().filter(it -> !it.isSetAside()).map(SourceFile::parsed).toList();
    ages.forEach(
        (source, age) -> {
          if (source.mains() > 0) {
            agesWithMain.add(age);
          }
          if (problems.exactly(source.upload().stem()).isPresent()) {
            namedForAProblem.add(source);
          }
          for (String name : source.syntax().offeredNames(source.parsed())) {
            offering
                .computeIfAbsent(new Name(source.syntax(), name), it -> new ArrayList<>())
                .add(source);
          }
        });
  }

  /** The given sources, then all that they may need, directly or not. */
  public Closure closure(List<SourceFile> given) {
    Closure closure = new Closure(new ArrayList<>(given), new ArrayList<>());
    Set<SourceFile> included = new HashSet<>(given);
    for (int next = 0; next < closure.sources().size(); next++) {
      SourceFile user = closure.sources().get(next);
      for (Name name : mentions.computeIfAbsent(user, this::mentionedNames)) {
        // The compiler knows which package's type is meant, so it is offered one from each.
        Map<String, List<SourceFile>> byPackage =
            offering.getOrDefault(name, List.of()).stream()
                .filter(other -> canSee(user, other, name, closure.root()))
                .collect(
                    Collectors.groupingBy(
                        SourceFile::packageName, LinkedHashMap::new, Collectors.toList()));
        byPackage.values().forEach(fitting -> takeNearest(fitting, user, closure, included));
        if (user.syntax().searchesBesideEntry()) {
          byPackage.values().forEach(it -> takeNearest(it, closure.root(), closure, included));
        }
      }
    }
    addCompeting(closure);
    return closure;
  }

  private static void addCompeting(Closure closure) {
    SourceFile root = closure.root();
    Map<String, String> firstTexts = new HashMap<>();
    for (SourceFile source : closure.sources()) {
      String text = source.parsed().text();
      List<String> names = root.syntax().linkedNames(source.parsed(), root.parsed()).toList();
      names.forEach(name -> firstTexts.putIfAbsent(name, text));
      if (names.stream().anyMatch(name -> !text.equals(firstTexts.get(name)))) {
        closure.rivals().add(source);
      }
    }
  }

  /** The sources that one names itself, given that it lies wherever they do. */
  public List<SourceFile> namedBy(SourceFile user) {
    Stream<SourceFile> mentioned =
        mentionedNames(user).stream()
            .flatMap(name -> offering.getOrDefault(name, List.of()).stream());
    return mentioned.distinct().toList();
  }

  private void takeNearest(
      List<SourceFile> fitting, SourceFile user, Closure closure, Set<SourceFile> included) {
    Comparator<SourceFile> nearness = nearestTo(user, closure.root());
    SourceFile best = Collections.min(fitting, nearness);
    boolean ownCopy = user.syntax().findsFilesByFolder() && isBeside(best, user);
    // A class in another program's file does not stand in for the one in a file of its own.
    Predicate<SourceFile> standsIn =
        it ->
            it.equals(best)
                || it.equals(user)
                || it.equals(closure.root())
                || it.mains() == 0
                || !isBeside(it, best);
    if (fitting.stream()
        .filter(included::contains)
        .filter(standsIn)
        .anyMatch(it -> !ownCopy || isBeside(it, user))) {
      return;
    }
    included.add(best);
    closure.sources().add(best);
    fitting.stream()
        .filter(
            it ->
                nearness.compare(it, best) == 0
                    && it.topLevelNames().equals(best.topLevelNames())
                    && !it.parsed().text().equals(best.parsed().text()))
        .forEach(closure.rivals()::add);
  }

  private static boolean isBeside(SourceFile one, SourceFile other) {
    return one.upload().folder().equals(other.upload().folder());
  }

  private List<Name> mentionedNames(SourceFile user) {
    SourceSyntax syntax = user.syntax();
    return syntax
        .mentionedNames(user.parsed(), all)
        .distinct()
        .flatMap(
            text ->
                (syntax.findsFileByEndOfPath() ? SourceSyntax.pathEndings(text) : List.of(text))
                    .stream()
                        .map(ending -> new Name(syntax, ending))
                        .filter(offering::containsKey)
                        .limit(1))
        .distinct()
        .toList();
  }

  private boolean canSee(SourceFile user, SourceFile other, Name name, SourceFile root) {
    boolean mayAnswerAnother =
        namedForAProblem.contains(other)
            && !other.upload().stem().equalsIgnoreCase(root.upload().stem());
    return user.syntax().canSee(user.parsed(), other.parsed(), name.text(), age(other) == age(user))
        && (!mayAnswerAnother || user.syntax().surelyUses(user.parsed(), other.parsed()));
  }

  /** A later attempt with no program of its own is a correction to this one's files. */
  private Comparator<SourceFile> nearestTo(SourceFile user, SourceFile root) {
    return Comparator.<SourceFile, Boolean>comparing(it -> it.isSetAside() && !root.isSetAside())
        .thenComparing(it -> !(age(it) < age(root) && !agesWithMain.contains(age(it))))
        .thenComparing(it -> age(it) != age(root))
        .thenComparingInt(it -> -it.upload().sharedFolders(user.upload()))
        .thenComparingInt(it -> it.upload().folders().size())
        .thenComparingInt(this::age)
        .thenComparing(it -> !it.syntax().isNamedForItsContent(it.parsed()))
        .thenComparing(it -> it.mains() > 0);
  }

  private int age(SourceFile source) {
    return ages.getOrDefault(source, 0);
  }
}
