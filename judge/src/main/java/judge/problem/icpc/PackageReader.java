package judge.problem.icpc;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import judge.files.TempFolder;
import judge.model.GraderFlags;
import judge.model.Problem;
import judge.model.Scoring;
import judge.model.TestGroup;
import judge.problem.LoadedProblem;
import judge.problem.TimeLimitRules;
import judge.problem.ValidatorSpec;
import judge.problem.files.CommonSettings;
import judge.problem.files.ProblemFolder;
import judge.problem.files.SettingNode;
import judge.problem.files.YamlFile;

/** Reads an ICPC/Kattis problem package, legacy or 2025-09. */
public final class PackageReader {
  /** The only hidden file that is read. */
  public static final String TIME_LIMIT_FILE = ".timelimit";

  private static final String NO_SECRET_TESTS =
      "data/secret holds no tests, and the samples earn no points; generate the secret tests first";

  private final ProblemFolder problemFolder;
  private final PackageMetadata metadata;
  private final PackageConstants constants;
  private final PackagePrograms programs;

  private PackageReader(ProblemFolder problemFolder, TempFolder tempFolder) throws IOException {
    this.problemFolder = problemFolder;
    this.metadata = new PackageMetadata(problemFolder);
    this.constants = new PackageConstants(metadata.constants(), tempFolder);
    this.programs = new PackagePrograms(problemFolder, constants);
  }

  public static boolean recognises(Path folder) {
    return Stream.of("data/secret", "data/sample", "problem_statement", "domjudge-problem.ini")
        .anyMatch(part -> Files.exists(folder.resolve(part)));
  }

  /** Reads the package in {@code folder}, which messages call {@code label}. */
  public static LoadedProblem read(Path folder, String name, String label, TempFolder tempFolder)
      throws IOException {
    ProblemFolder problemFolder =
        new ProblemFolder(folder.toRealPath(), label, true, new LinkedHashSet<>());
    return new PackageReader(problemFolder, tempFolder).read(name, tempFolder);
  }

  private LoadedProblem read(String name, TempFolder tempFolder) throws IOException {
    SettingNode ours = judgeYaml();
    PackageValidators validators = new PackageValidators(problemFolder, metadata, programs);
    // An interactive validator seldom reads the answer, and many archives leave it out.
    Optional<Path> standInAnswer =
        metadata.runKind().interactive()
            ? Optional.of(Files.createFile(tempFolder.newPath("no-answer")))
            : Optional.empty();
    DataFolder data = new DataReader(problemFolder, constants, validators, standInAnswer).read();
    ScoringStyle style = ScoringStyle.of(metadata, data);
    style.warnOfUnusedKeys(data, problemFolder);
    TestGroup tests = tests(data, style, validators);
    boolean nothingScores =
        !data.hasSecretTests() && style == ScoringStyle.LEGACY && samplesEarnNothing(tests);
    if (!data.hasSecretTests() && !nothingScores) {
      problemFolder.warn(
          problemFolder.root().resolve("data/secret"), "no tests here, so the samples are scored");
    }
    Optional<BigDecimal> chosenPoints = CommonSettings.points(ours);
    Problem problem =
        new Problem(
            name,
            metadata.title().orElse(name),
            style == ScoringStyle.PASS_FAIL || nothingScores
                ? chosenPoints.orElse(CommonSettings.DEFAULT_POINTS)
                : points(chosenPoints, tests),
            metadata.limits(),
            CommonSettings.files(ours),
            tests,
            validators.runKind(),
            validators.checker(),
            programs.includes(),
            metadata.languages(),
            nothingScores
                ? Optional.of(NO_SECRET_TESTS)
                : unsupported().or(validators::unsupported));
    PackageSolutions found = PackageSolutions.read(programs, metadata, tests);
    TimeLimitRules timeLimitRules = metadata.timeLimitRules(found.timedSolutions());
    List<ValidatorSpec> inputValidators = validators.inputValidators(data);
    return new LoadedProblem(
        problem,
        problemFolder.root(),
        List.copyOf(problemFolder.notices()),
        found.solutions(),
        problem.unsupported().isPresent() ? timeLimitRules.settled() : timeLimitRules,
        inputValidators,
        Optional.empty(),
        Optional.empty());
  }

  /** The teacher's own additions, so they are read as strictly as our own format. */
  private SettingNode judgeYaml() throws IOException {
    Path file = problemFolder.root().resolve("judge.yaml");
    SettingNode yaml =
        YamlFile.parse(
            YamlFile.textIfAny(problemFolder, file), problemFolder.describe(file), YamlFile.STRICT);
    yaml.checkKeys(List.of("points", "files"), YamlFile.STRICT);
    return yaml;
  }

  private TestGroup tests(DataFolder data, ScoringStyle style, PackageValidators validators)
      throws IOException {
    // A draft has no "validation: custom score" by which to say that its validator gives scores.
    boolean validatorMayScore = !metadata.isLegacy() && !validators.checker().programs().isEmpty();
    return switch (style) {
      case PASS_FAIL -> new TestGroup("", data.flattened(), new Scoring.ShareOfSecretTests());
      case LEGACY ->
          new LegacyGroups(problemFolder, metadata, programs.tools("graders"), validatorMayScore)
              .group(data);
      case AGGREGATED -> new Groups2025(problemFolder).root(data);
    };
  }

  private static boolean samplesEarnNothing(TestGroup tests) {
    Scoring.Graded root = (Scoring.Graded) tests.scoring();
    return new GraderFlags(root.graderFlags()).ignoresSample()
        || LegacyGroups.maxScore((TestGroup) tests.children().get(0)).orElse(1) <= 0;
  }

  private static OptionalDouble maxScore(TestGroup tests) {
    return tests.scoring() instanceof Scoring.Graded
        ? LegacyGroups.maxScore(tests)
        : Groups2025.maxScore(tests);
  }

  private BigDecimal points(Optional<BigDecimal> chosen, TestGroup tests) {
    OptionalDouble max = maxScore(tests);
    if (max.orElse(0) > 0) {
      return chosen.orElse(CommonSettings.tidy(BigDecimal.valueOf(max.getAsDouble())));
    }
    BigDecimal points = chosen.orElse(CommonSettings.DEFAULT_POINTS);
    problemFolder.warn(
        problemFolder.root(),
        "%s; scores are the package's own figures, not shares of the %s points"
            .formatted(
                metadata.lowerScoreIsBetter() ? "a lower score is better" : "no score is the best",
                points));
    return points;
  }

  private Optional<String> unsupported() throws IOException {
    if (metadata.isSubmitAnswer()) {
      return Optional.of("submit-answer problems are not supported");
    }
    return problemFolder.list(problemFolder.root().resolve("static_validator")).isEmpty()
        ? Optional.empty()
        : Optional.of("static validators are not supported");
  }
}
