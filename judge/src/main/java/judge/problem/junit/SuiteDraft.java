package judge.problem.junit;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Stream;
import judge.files.TempFolder;
import judge.model.BadInputException;
import judge.model.Submission;
import judge.model.Suite;
import judge.problem.files.CommonSettings;
import judge.problem.files.ProblemFolder;
import judge.problem.files.SettingNode;

/**
 * A JUnit problem as its files give it. Its tests are listed later, as that takes a compiler.
 *
 * @param settings judge.yaml or problem.yaml, whichever {@code settingsName} says
 * @param projectCode a project's src/main/java, each file named by its path in the project
 * @param solution what the setting of that name leads to
 * @param starter likewise
 */
public record SuiteDraft(
    ProblemFolder home,
    SettingNode settings,
    String settingsName,
    Suite suite,
    Optional<Submission> projectCode,
    Optional<Submission> solution,
    Optional<Submission> starter,
    TempFolder tempFolder) {

  /** The folders in which a further file would be read as a part of the problem. */
  public List<Path> inputs() {
    Stream<Path> ofTests =
        suite.files().sources().stream().flatMap(it -> Stream.ofNullable(it.content().getParent()));
    return Stream.concat(Stream.of(home.root()), ofTests).distinct().toList();
  }

  public OptionalLong statedMillis() {
    return settings.section("limits").get("time_limit").stream()
        .mapToLong(CommonSettings::millis)
        .findFirst();
  }

  boolean runsDisabledTests() {
    return settings
        .get("disabled_tests")
        .filter(it -> it.oneOf("run", "skip").equals("run"))
        .isPresent();
  }

  public BadInputException error(String cause) {
    return home.error(home.root(), cause);
  }
}
