package judge.grading;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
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
import judge.model.TestResult;
import judge.model.Verdict;
import judge.problem.LoadedProblem;
import judge.problem.junit.SuiteDraft;

/**
 * Tells the teacher of classes that students lack. A project's own code is never added to a
 * submission unasked, as it may be the solution.
 */
final class LackingClassNotices {
  private static final int MOST_NOTICES = 5;

  private LackingClassNotices() {}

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
        neverCompiled(loaded, results).ifPresent(notices::add);
      }
    }
    return notices;
  }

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
            && !declares(result.submission(), file.stem())
            && draft.suite().given().stream()
                .noneMatch(it -> it.content().equals(file.content()))) {
          lacking.merge(file, 1, Integer::sum);
        }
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

  private static boolean declares(Submission submission, String type) throws IOException {
    Pattern declaration =
        Pattern.compile("\\b(?:class|interface|enum|record)\\s+" + Pattern.quote(type) + "\\b");
    for (NamedFile file : submission.files()) {
      if (declaration.matcher(TextDecoder.read(file.content())).find()) {
        return true;
      }
    }
    return false;
  }

  /** With no solution to try, only the class can show that the fault may be the suite's. */
  private static Optional<Notice> neverCompiled(LoadedProblem loaded, List<Result> results) {
    List<Result> tested = results.stream().filter(it -> !it.tests().isEmpty()).toList();
    if (!loaded.accepted().isEmpty() || tested.isEmpty()) {
      return Optional.empty();
    }
    Set<String> compiled =
        tested.stream()
            .flatMap(it -> it.tests().stream())
            .filter(it -> it.verdict() != Verdict.CE)
            .map(TestResult::name)
            .collect(Collectors.toSet());
    List<TestResult> never =
        tested.get(0).tests().stream().filter(it -> !compiled.contains(it.name())).toList();
    return never.stream()
        .findFirst()
        .map(
            first ->
                new Notice(
                    loaded.problem().name(),
                    "%s compiled for no student, so the suite may lack a library or a given file; name a solution to have it checked. %s: %s"
                        .formatted(
                            PlainText.count(never.size(), "test"),
                            first.name(),
                            PlainText.clip(first.message().replaceAll("\\s+", " "), 300)),
                    true));
  }
}
