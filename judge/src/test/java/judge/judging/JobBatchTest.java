package judge.judging;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import judge.files.TempFolder;
import judge.model.Job;
import judge.model.NamedFile;
import judge.model.Problem;
import judge.model.Result;
import judge.model.Scoring;
import judge.model.Submission;
import judge.model.TestGroup;
import judge.model.Verdict;
import judge.problem.ProblemReader;
import judge.testing.FolderWriter;
import judge.testing.InProcessJudge;
import judge.testing.MadeUpProblem;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Several jobs at once: their order, their progress, and what one's failure costs the others. */
class JobBatchTest {
  @TempDir Path folder;
  private Problem problem;

  @BeforeEach
  void readAProblem() throws IOException {
    MadeUpProblem.needs("gcc");
    MadeUpProblem madeUp =
        new MadeUpProblem(folder, 5, 64).test("a", 1, 42).test("b", 2, 41).test("c", 3, 42);
    try (TempFolder unused = TempFolder.create()) {
      problem = ProblemReader.read(madeUp.folder(), unused).problem();
    }
  }

  private Submission printing(int number) {
    String name = number + ".c";
    new FolderWriter(folder)
        .file(name, "#include <stdio.h>\nint main(void) { puts(\"" + number + "\"); }");
    return Submission.of(name, List.of(NamedFile.of(folder.resolve(name))));
  }

  @Test
  void resultsComeInTheJobsOrderAndProgressAddsUpToAllTests() {
    Submission missing = Submission.of("gone", List.of(NamedFile.of(folder.resolve("gone.c"))));
    List<Job> jobs =
        List.of(
            Job.of(problem, printing(42)),
            Job.of(problem, missing),
            Job.failFast(problem, printing(42)),
            Job.of(problem, printing(41)));
    AtomicInteger progress = new AtomicInteger();

    List<Result> results = InProcessJudge.get().judgeAll(jobs, progress::addAndGet);

    assertThat(results)
        .extracting(it -> it.verdict() + " " + it.passed() + "/" + it.tests().size())
        .containsExactly("WA 2/3", "JE 0/0", "WA 1/2", "WA 1/3");
    assertThat(progress).hasValue(12);
  }

  /** No reader makes groups of two kinds, and the scorer does not expect them. */
  @Test
  void aBugIsAJudgeErrorForItsOwnJobAlone() {
    Scoring summed =
        new Scoring.Aggregated(Scoring.Aggregation.SUM, OptionalDouble.empty(), List.of());
    Problem inconsistent =
        new Problem(
            "bug",
            "Bug",
            problem.points(),
            problem.limits(),
            problem.files(),
            new TestGroup("", List.of(problem.tests()), summed),
            problem.runKind(),
            problem.checker(),
            Map.of(),
            List.of(),
            Optional.empty());

    List<Result> results =
        InProcessJudge.get()
            .judgeAll(List.of(Job.of(inconsistent, printing(42)), Job.of(problem, printing(42))));

    assertThat(results.get(0).verdict()).isEqualTo(Verdict.JE);
    assertThat(results.get(0).score()).isEmpty();
    assertThat(results.get(0).message()).contains("a bug in the judge", "ClassCastException");
    assertThat(results.get(1).score()).contains(new BigDecimal("66.67"));
  }

  @Test
  void anInterruptCancelsTheBatchAndGivesNoVerdict() {
    List<Job> jobs = List.of(Job.of(problem, printing(42)));
    Judge judge = InProcessJudge.get();
    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(() -> judge.judgeAll(jobs)).isInstanceOf(CancellationException.class);
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
  }
}
