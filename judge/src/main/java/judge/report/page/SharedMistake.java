package judge.report.page;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import judge.model.ClassResult;
import judge.model.Counterexample;
import judge.model.Difference;
import judge.model.Problem;
import judge.model.Result;
import judge.model.StudentResult;
import judge.model.TestResult;
import judge.model.Verdict;

/**
 * Students whose programs fail the same tests of a problem in the same way, with the same outputs.
 *
 * @param failures those of the first of them
 */
public record SharedMistake(
    Problem problem, List<TestResult> failures, List<StudentResult> students) {
  /** A crash's message quotes names and lines, which differ between programs that crash alike. */
  private record Symptom(String test, Verdict verdict, Optional<String> outputHash) {
    static Symptom of(TestResult test) {
      return new Symptom(
          test.name(), test.verdict(), test.outcome().difference().map(Difference::outputHash));
    }
  }

  /** The largest group first. */
  public static List<SharedMistake> of(ClassResult graded) {
    List<SharedMistake> all = new ArrayList<>();
    for (Problem problem : graded.problems()) {
      Map<List<Symptom>, SharedMistake> groups = new LinkedHashMap<>();
      for (StudentResult student : graded.students()) {
        List<TestResult> failures =
            student
                .result(problem)
                .filter(result -> result.score().isPresent())
                .map(Result::tests)
                .orElse(List.of())
                .stream()
                .filter(test -> test.verdict() != Verdict.AC)
                .toList();
        if (!failures.isEmpty()) {
          groups
              .computeIfAbsent(
                  failures.stream().map(Symptom::of).toList(),
                  symptoms -> new SharedMistake(problem, failures, new ArrayList<>()))
              .students()
              .add(student);
        }
      }
      all.addAll(groups.values());
    }
    all.sort(Comparator.comparingInt(mistake -> -mistake.students().size()));
    return all;
  }

  private static boolean hasWrongOutput(TestResult test) {
    return test.outcome().difference().isPresent();
  }

  /** The first wrong output, or with none the first failure. */
  public TestResult example() {
    return failures.stream()
        .filter(SharedMistake::hasWrongOutput)
        .findFirst()
        .orElse(failures.get(0));
  }

  /** The input of {@link #example}. */
  public FileListing input() {
    String name = example().name();
    return problem.tests().cases().stream()
        .filter(test -> test.name().equals(name))
        .findFirst()
        .map(test -> FileListing.ofTestFile(name, test.input(), test.isOpen()))
        .orElse(new FileListing(name, List.of(), "The problem no longer has this test."));
  }

  /** The shortest failing input that was found for any of them. */
  public Optional<Counterexample> counterexample() {
    return students.stream()
        .flatMap(it -> Optional.ofNullable(it.counterexamples().get(problem.name())).stream())
        .min(Comparator.comparingInt(example -> example.input().length()));
  }
}
