package judge.problem;

import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import judge.model.CheckerSpec;
import judge.model.Expectation;
import judge.model.Problem;
import judge.model.RunKind;
import judge.model.Scoring;
import judge.model.Solution;
import judge.model.TestGroup;
import judge.model.Verdict;
import judge.problem.files.CommonSettings;
import judge.problem.files.SettingNode;
import judge.problem.junit.SuiteDraft;

/** Makes a problem of a JUnit suite and its settings. */
final class SuiteProblems {
  /** Libraries such as Mockito take seconds to start, which the first test pays. */
  private static final long DEFAULT_MILLIS = 5000;

  private static final List<String> FOR_INPUTS =
      List.of("files", "generated", "console", "compare");

  private SuiteProblems() {}

  /** {@code stored} are the solutions in its folders, which come after one that a setting names. */
  static LoadedProblem of(String name, SuiteDraft draft, List<Solution> stored) {
    SettingNode yaml = draft.settings();
    for (SettingNode entry : yaml.entries()) {
      if (FOR_INPUTS.contains(entry.key())) {
        throw entry.error(
            "\""
                + entry.key()
                + "\" is for problems with inputs and answers, and this one is tested with JUnit");
      }
    }
    for (String misnamed : List.of("judge.yml", "Judge.yaml", "judge.yaml.txt")) {
      if (Files.exists(draft.home().root().resolve(misnamed))
          && !Files.exists(draft.home().root().resolve(draft.settingsName()))) {
        throw draft.error("rename " + misnamed + " to " + draft.settingsName());
      }
    }
    Problem problem =
        new Problem(
            name,
            yaml.get("name").map(SettingNode::text).orElse(name),
            CommonSettings.points(yaml).orElse(CommonSettings.DEFAULT_POINTS),
            CommonSettings.limits(
                yaml.section("limits"),
                draft.statedMillis().orElse(DEFAULT_MILLIS),
                OwnFormatReader.DEFAULT_MEMORY_MIB),
            Optional.empty(),
            new TestGroup("", List.of(), new Scoring.ShareOfSecretTests()),
            RunKind.BATCH,
            new CheckerSpec.JUnit(draft.suite(), CheckerSpec.JUnit.Task.LIST_METHODS),
            Map.of(),
            List.of(),
            Optional.empty());
    Stream<Solution> named =
        draft.solution().stream().map(it -> new Solution(it, Expectation.of(Verdict.AC)));
    return new LoadedProblem(
        problem,
        draft.home().root(),
        List.copyOf(draft.home().notices()),
        Stream.concat(named, stored.stream()).toList(),
        OwnFormatReader.TIME_LIMIT_RULES,
        List.of(),
        Optional.empty(),
        Optional.of(draft));
  }
}
