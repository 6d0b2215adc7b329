package judge.grading;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import judge.files.PlainText;
import judge.files.TextDecoder;
import judge.model.NamedFile;
import judge.model.Notice;
import judge.model.Result;
import judge.model.StudentResult;
import judge.model.Submission;
import judge.model.TestCase;
import judge.model.TestResult;
import judge.model.Verdict;
import judge.problem.LoadedProblem;
import judge.problem.junit.JavaText;
import judge.problem.junit.SuiteDraft;

/** Tells the teacher what only a whole class shows of a JUnit problem. */
final class SuiteNotices {
  /** Fewer may well all fail a sound test. */
  private static final int FEWEST_TO_DOUBT_A_TEST = 3;

  private static final int MOST_NOTICES = 5;

  private SuiteNotices() {}

  static List<Notice> of(List<StudentResult> students, List<LoadedProblem> problems)
      throws IOException {
    List<Notice> notices = new ArrayList<>();
    for (LoadedProblem loaded : problems) {
      List<Result> results =
          students.stream()
              .flatMap(it -> it.result(loaded.problem()).stream())
              .filter(it -> it.verdict().isJudged())
              .toList();
      if (loaded.suiteDraft().isPresent()) {
        notices.addAll(filesToGive(loaded.problem().name(), loaded.suiteDraft().get(), results));
        notices.addAll(doubtedTests(loaded, results));
        if (loaded.problem().tests().cases().stream().noneMatch(TestCase::isOpen)) {
          notices.add(
              new Notice(
                  loaded.problem().name(),
                  "every test is secret, so students see no test's name or message; to show them, use --reveal or \"visible: true\"",
                  false));
        }
      }
    }
    return notices;
  }

  /** A project's own code is never added to a submission unasked, as it may be the solution. */
  private static List<Notice> filesToGive(String problem, SuiteDraft draft, List<Result> results)
      throws IOException {
    List<NamedFile> code = draft.projectCode().map(Submission::files).orElse(List.of());
    Map<NamedFile, Integer> lacking = new LinkedHashMap<>();
    for (Result result : results) {
      String errors =
          Stream.concat(
                  Stream.of(result.message()),
                  result.tests().stream()
                      .filter(it -> it.verdict() == Verdict.CE)
                      .map(TestResult::message))
              .collect(Collectors.joining("\n"));
      for (NamedFile file : code) {
        Pattern asked =
            Pattern.compile(
                "(?:class|variable|import) (?:\\w+\\.)*" + Pattern.quote(file.stem()) + "\\b");
        if (asked.matcher(errors).find()
            && fileOf(result.submission(), file.stem()).isEmpty()
            && draft.suite().given().stream()
                .noneMatch(it -> it.content().equals(file.content()))) {
          lacking.merge(file, 1, Integer::sum);
        }
      }
    }
    for (NamedFile file : List.copyOf(lacking.keySet())) {
      if (changedLead(file, results) >= lacking.getOrDefault(file, 0)) {
        lacking.remove(file);
      }
    }
    return lacking.entrySet().stream()
        .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
        .limit(MOST_NOTICES)
        .map(
            it ->
                new Notice(
                    problem,
                    "%s is missing from %s of %s. If students were not meant to hand it in, add to %s: given: [%s]"
                        .formatted(
                            it.getKey().baseName(),
                            it.getValue(),
                            PlainText.count(results.size(), "submission"),
                            draft.settingsName(),
                            it.getKey().name()),
                    true))
        .toList();
  }

  /** How many more have changed its class than kept it. To give it would undo their work. */
  private static int changedLead(NamedFile teachers, List<Result> results) throws IOException {
    String original = codeOf(teachers);
    int changedLead = 0;
    for (Result result : results) {
      Optional<NamedFile> copy = fileOf(result.submission(), teachers.stem());
      if (copy.isPresent()) {
        changedLead += codeOf(copy.get()).equals(original) ? -1 : 1;
      }
    }
    return changedLead;
  }

  private static String codeOf(NamedFile file) throws IOException {
    return TextDecoder.read(file.content()).replaceAll("\\s+", "");
  }

  private static Optional<NamedFile> fileOf(Submission submission, String type) throws IOException {
    for (NamedFile file : submission.files()) {
      if (JavaText.declares(TextDecoder.read(file.content()), type)) {
        return Optional.of(file);
      }
    }
    return Optional.empty();
  }

  /** With no solution to try, only the class can show that the fault may be the suite's. */
  private static List<Notice> doubtedTests(LoadedProblem loaded, List<Result> results) {
    List<Result> tested = results.stream().filter(it -> !it.tests().isEmpty()).toList();
    if (!loaded.accepted().isEmpty() || tested.isEmpty()) {
      return List.of();
    }
    List<TestResult> neverCompiled = forEveryStudent(tested, it -> it == Verdict.CE);
    List<TestResult> neverPassed =
        forEveryStudent(tested, it -> it != Verdict.AC).stream()
            .filter(it -> results.size() >= FEWEST_TO_DOUBT_A_TEST && !neverCompiled.contains(it))
            .toList();
    return Stream.of(
            doubt(
                loaded,
                neverCompiled,
                "compiled for no student, so the suite may lack a library or a given file"),
            doubt(loaded, neverPassed, "passed for no student, so the fault may be the suite's"))
        .flatMap(Optional::stream)
        .toList();
  }

  /** The first student's results of the tests whose verdict is suspect for all. */
  private static List<TestResult> forEveryStudent(List<Result> tested, Predicate<Verdict> suspect) {
    Set<String> cleared =
        tested.stream()
            .flatMap(it -> it.tests().stream())
            .filter(it -> !suspect.test(it.verdict()))
            .map(TestResult::name)
            .collect(Collectors.toSet());
    return tested.get(0).tests().stream().filter(it -> !cleared.contains(it.name())).toList();
  }

  private static Optional<Notice> doubt(
      LoadedProblem loaded, List<TestResult> tests, String finding) {
    return tests.stream()
        .findFirst()
        .map(
            first ->
                new Notice(
                    loaded.problem().name(),
                    "%s %s; name a solution to have it checked. %s: %s"
                        .formatted(
                            PlainText.count(tests.size(), "test"),
                            finding,
                            first.name(),
                            PlainText.clip(first.message().replaceAll("\\s+", " "), 300)),
                    true));
  }
}
