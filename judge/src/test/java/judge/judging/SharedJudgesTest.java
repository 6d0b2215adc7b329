package judge.judging;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import judge.files.TempFolder;
import judge.model.Job;
import judge.model.NamedFile;
import judge.model.Problem;
import judge.model.Submission;
import judge.model.Verdict;
import judge.problem.ProblemReader;
import judge.testing.Cli;
import judge.testing.FolderWriter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SharedJudgesTest {
  private static final JudgeOptions ONE_CORE =
      JudgeOptions.defaults()
          .withJobs(1)
          .withoutCache()
          .withFreshJvm(true)
          .withConfinement(JudgeOptions.Confinement.OFF);

  @TempDir Path folder;

  private Job job(Problem problem, String file, String text) {
    new FolderWriter(folder).file(file, text);
    return Job.of(problem, Submission.of(file, List.of(NamedFile.of(folder.resolve(file)))));
  }

  @Test
  void itsJudgesTakeTurnsOnItsCores() throws IOException {
    new FolderWriter(folder)
        .file("problems/turn/problem.yaml", "limits:\n  time_limit: 30\n")
        .test("testcases/turn/official/one", 1, true);
    String source =
        """
        class Main {
          public static void main(String[] args) throws Exception {
            var taken = new java.io.File("%s");
            System.out.println(taken.mkdir());
            Thread.sleep(700);
            taken.delete();
          }
        }
        """;
    try (TempFolder tempFolder = TempFolder.create();
        SharedJudges judges = SharedJudges.open(ONE_CORE);
        Judge one = judges.openJudge(ONE_CORE);
        Judge other = judges.openJudge(ONE_CORE)) {
      Problem problem = ProblemReader.read(folder.resolve("problems/turn"), tempFolder).problem();
      var jobs = List.of(job(problem, "Main.java", source.formatted(folder.resolve("taken"))));

      var first = CompletableFuture.supplyAsync(() -> one.judgeAll(jobs));
      assertThat(other.judgeAll(jobs).get(0).verdict()).isEqualTo(Verdict.AC);
      assertThat(first.join().get(0).verdict()).isEqualTo(Verdict.AC);
    }
  }

  @Test
  void aJobNeedsTheLanguagesOfItsSubmissionAndItsChecker() throws IOException {
    try (TempFolder tempFolder = TempFolder.create();
        SharedJudges judges = SharedJudges.open(ONE_CORE.withPypy(true))) {
      Problem checked = ProblemReader.read(Cli.problem("electric"), tempFolder).problem();
      Problem plain = ProblemReader.read(Cli.problem("cuts"), tempFolder).problem();

      assertThat(judges.languagesFor(job(checked, "a.cpp", ""))).isEqualTo(Set.of("cpp", "java"));
      assertThat(judges.languagesFor(job(plain, "a.py", ""))).containsExactly("pypy3");
      assertThat(judges.languagesFor(job(checked, "a.kt", ""))).isEmpty();
    }
  }
}
