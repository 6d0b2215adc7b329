package judge.course.catalog;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import judge.database.OutlineStore;
import judge.model.CheckerSpec;
import judge.model.Limits;
import judge.model.Problem;
import judge.model.Result;
import judge.model.RunKind;
import judge.model.Scoring;
import judge.model.Suite;
import judge.model.TestGroup;
import judge.problem.LoadedProblem;
import judge.problem.TimeLimitRules;
import judge.statement.ProblemStatement;
import judge.statement.StatementReader;

/**
 * Takes the place of a problem that was served before, and is broken at this start. It has no
 * tests, and judges nothing.
 */
final class StandIn {
  private StandIn() {}

  static ServedProblem of(OutlineStore.ProblemOutline outline, Path folder) {
    CheckerSpec checker =
        outline.isJUnit()
            ? new CheckerSpec.JUnit(
                Suite.unlisted(Suite.TestSources.NONE, List.of(), List.of()),
                CheckerSpec.JUnit.Task.JUDGE)
            : new CheckerSpec.IcpcDefault();
    Problem problem =
        new Problem(
            outline.name(),
            outline.title(),
            outline.points(),
            new Limits(outline.timeMillis(), outline.memoryBytes(), 0),
            Optional.empty(),
            new TestGroup("", List.of(), new Scoring.ShareOfSecretTests()),
            RunKind.BATCH,
            checker,
            Map.of(),
            outline.languages(),
            Optional.empty());
    LoadedProblem loaded =
        new LoadedProblem(
            problem,
            folder,
            List.of(),
            List.of(),
            new TimeLimitRules(false, 1, 1, 1, List.of()),
            List.of(),
            Optional.empty(),
            Optional.empty());
    return new ServedProblem(
        loaded,
        outline.version(),
        problem,
        statementsIn(folder),
        List.of(),
        Optional.empty(),
        List.of(),
        (job, watcher) -> Result.undecided(problem, "the problem is broken"));
  }

  private static List<ProblemStatement> statementsIn(Path folder) {
    try {
      return StatementReader.readAll(folder);
    } catch (IOException | RuntimeException | StackOverflowError brokenToo) {
      return List.of();
    }
  }
}
