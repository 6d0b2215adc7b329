package judge.authoring.stress;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import judge.files.TempFolder;
import judge.judging.Judge;
import judge.judging.JudgeOptions;
import judge.model.Counterexample;
import judge.model.Result;
import judge.model.Student;
import judge.model.StudentResult;
import judge.problem.LoadedProblem;
import judge.problem.ProblemReader;
import judge.testing.FolderWriter;
import judge.testing.InProcessJudge;
import judge.testing.MadeUpProblem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MistakeExplainerTest {
  private static final String CHECKER =
      """
      import judge.api.*;
      public class Checker implements OutputChecker {
        public void check(Tokens input, Tokens output, Tokens answer) {
          if (output.nextInt("n") != answer.nextInt("n")) throw output.reject("%s");
        }
      }
      """;
  private static final String GENERATOR =
      """
      import judge.api.*;
      public class Generator implements InputGenerator {
        public void generate(java.util.List<String> args, Draws draws, java.io.PrintWriter out) {
          out.println(draws.between(1, 2));
        }
      }
      """;

  @TempDir Path folder;

  @Test
  void aChangeToALinkedCheckerReachesARememberedExplanation() throws IOException {
    MadeUpProblem.needs("python3");
    FolderWriter files =
        new FolderWriter(folder)
            .file("problems/echo/problem.yaml", "")
            .file("problems/echo/Generator.java", GENERATOR)
            .link("problems/echo/Checker.java", "../../Checker.java")
            .test("testcases/echo/one", 1, 1)
            .file("solutions/echo/accepted/echo.py", "print(input())")
            .file("solutions/echo/wrong_answer/zero.py", "print(0)");
    for (String reason : List.of("too small", "not the input")) {
      files.file("Checker.java", CHECKER.formatted(reason));
      assertThat(explanation().message()).contains(reason);
    }
  }

  private Counterexample explanation() throws IOException {
    JudgeOptions cached =
        new JudgeOptions(
            1,
            Optional.of(folder.resolve("cache")),
            false,
            JudgeOptions.Confinement.REQUIRED,
            false);
    try (TempFolder tempFolder = TempFolder.create()) {
      LoadedProblem loaded = ProblemReader.read(folder.resolve("problems/echo"), tempFolder);
      Judge judge = InProcessJudge.get();
      List<Result> results =
          judge.judgeAll(List.of(loaded.solutions().get(1).job(loaded.problem())));
      StudentResult student =
          new StudentResult(new Student("Ada", "", List.of()), results, Map.of(), List.of());
      return MistakeExplainer.addTo(
              List.of(student), List.of(loaded), judge, cached, new ArrayList<>())
          .get(0)
          .counterexamples()
          .values()
          .iterator()
          .next();
    }
  }
}
