package judge.grading;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import judge.files.PlainText;
import judge.judging.JobRunner;
import judge.model.CheckerSpec;
import judge.model.CommonFailure;
import judge.model.Comparison;
import judge.model.Job;
import judge.model.NearMiss;
import judge.model.Notice;
import judge.model.Problem;
import judge.model.Result;
import judge.model.RunKind;
import judge.model.Student;
import judge.model.StudentResult;
import judge.model.TestCase;
import judge.model.TestResult;
import judge.model.Verdict;

/** Tells the teacher how many students a kinder setting would help. It changes no score. */
final class NearMissNotices {
  private static final int MOST_NAMES = 10;

  private NearMissNotices() {}

  static List<Notice> of(List<StudentResult> students, List<Problem> problems, JobRunner runner) {
    List<Notice> notices = new ArrayList<>();
    for (Problem problem : problems) {
      if (problem.checker() instanceof CheckerSpec.Compared) {
        Map<List<NearMiss>, List<String>> groups = new LinkedHashMap<>();
        changesFor(students, problem, runner)
            .forEach(
                (student, changes) ->
                    groups.computeIfAbsent(changes, key -> new ArrayList<>()).add(student.name()));
        groups.entrySet().stream()
            .sorted(Comparator.comparingInt(group -> -group.getValue().size()))
            .map(
                group ->
                    new Notice(
                        problem.name(), text(problem, group.getKey(), group.getValue()), true))
            .forEach(notices::add);
      }
    }
    return notices;
  }

  /** For each student who has a near miss, all the changes that their tests need. */
  private static Map<Student, List<NearMiss>> changesFor(
      List<StudentResult> students, Problem problem, JobRunner runner) {
    Map<String, TestCase> scored =
        problem.scoredTests().stream().collect(Collectors.toMap(TestCase::name, test -> test));
    Map<Student, Set<NearMiss>> needed = new LinkedHashMap<>();
    Map<Student, Job> trials = new LinkedHashMap<>();
    for (StudentResult student : students) {
      for (Result result :
          student.result(problem).filter(it -> it.score().isPresent()).stream().toList()) {
        Set<NearMiss> changes = EnumSet.noneOf(NearMiss.class);
        needed.put(student.student(), changes);
        for (TestResult run : result.tests()) {
          TestCase test = scored.get(run.name());
          if (test != null) {
            changes.addAll(worthTelling(problem, test, run));
            if (mayNeedAConsole(problem, run)) {
              Problem typed = problem.withRunKind(RunKind.CONSOLE).withTests(List.of(test));
              trials.putIfAbsent(student.student(), Job.of(typed, result.submission()));
            }
          }
        }
      }
    }
    Iterator<Result> typed =
        (trials.isEmpty() ? List.<Result>of() : runner.judgeAll(List.copyOf(trials.values())))
            .iterator();
    trials
        .keySet()
        .forEach(
            student -> addIfItHelps(typed.next(), Objects.requireNonNull(needed.get(student))));

    Map<Student, List<NearMiss>> found = new LinkedHashMap<>();
    needed.forEach((student, changes) -> found.put(student, withoutNeedless(changes)));
    found.values().removeIf(List::isEmpty);
    return found;
  }

  /** What no setting mends is news only to a teacher who expects labels to be passed over. */
  private static List<NearMiss> worthTelling(Problem problem, TestCase test, TestResult run) {
    boolean byValues =
        problem
            .checker()
            .comparisonFor(test)
            .filter(it -> it.match() == Comparison.Match.VALUES)
            .isPresent();
    return run.outcome().nearMiss().stream().filter(it -> byValues || it.hasSetting()).toList();
  }

  /**
   * Only a run can show whether typing helps, so one failed test of such a program is run again.
   */
  private static boolean mayNeedAConsole(Problem problem, TestResult run) {

    return !problem.runKind().console()
        && (run.outcome().nearMiss().contains(NearMiss.FURTHER_VALUES)
            || (run.verdict() == Verdict.RTE
                && CommonFailure.of(run).equals(Optional.of(CommonFailure.INPUT_ENDED))));
  }

  private static void addIfItHelps(Result typed, Set<NearMiss> changes) {
    for (TestResult run : typed.tests()) {
      List<NearMiss> more = run.outcome().nearMiss();
      if (run.verdict() == Verdict.AC || more.stream().anyMatch(NearMiss::hasSetting)) {
        changes.add(NearMiss.CONSOLE);
        changes.addAll(more);
      }
    }
  }

  /** Of the changes to one key the kindest is enough, and what a setting mends needs no look. */
  private static List<NearMiss> withoutNeedless(Set<NearMiss> changes) {
    Map<String, NearMiss> kindest = new LinkedHashMap<>();
    for (NearMiss change : changes) {
      if (change.hasSetting() || kindest.isEmpty()) {
        kindest.put(change.line().replaceFirst(":.*", ""), change);
      }
    }
    return List.copyOf(kindest.values());
  }

  private static String text(Problem problem, List<NearMiss> changes, List<String> names) {
    String who =
        String.join("; ", names.subList(0, Math.min(MOST_NAMES, names.size())))
            + (names.size() > MOST_NAMES ? "; and " + (names.size() - MOST_NAMES) + " more" : "");
    String count = PlainText.count(names.size(), "student");
    if (!changes.get(0).hasSetting()) {
      return "%s failed a test by printing %s. That may or may not be a mistake, and the scores stand; look at the output of: %s"
          .formatted(count, NearMiss.causes(changes), who);
    }
    List<String> inCompare =
        changes.stream()
            .filter(it -> it != NearMiss.CONSOLE)
            .map(it -> '"' + it.line() + '"')
            .toList();
    List<String> lines = new ArrayList<>();
    if (changes.contains(NearMiss.CONSOLE)) {
      lines.add('"' + NearMiss.CONSOLE.line() + '"');
    }
    if (!inCompare.isEmpty()) {
      boolean ownCompare =
          problem.scoredTests().stream().anyMatch(it -> it.rules().comparison().isPresent());
      lines.add(
          String.join(" and ", inCompare)
              + " under \"compare:\""
              + (ownCompare ? " (a test's own comes first)" : ""));
    }
    return "%s failed a test only for %s. The scores stand; to accept such output, add to problem.yaml %s. Who: %s"
        .formatted(count, NearMiss.causes(changes), String.join(", and ", lines), who);
  }
}
