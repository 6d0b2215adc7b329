package judge.problem;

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
import judge.model.Problem;
import judge.model.Scoring;
import judge.model.TestGroup;

/** Reads an ICPC/Kattis problem package, legacy or 2025-09. */
final class IcpcFormat {
  private final Tree tree;
  private final Metadata metadata;
  private final Constants constants;
  private final PackagePrograms programs;

  private IcpcFormat(Tree tree, TempFolder tempFolder) throws IOException {
    this.tree = tree;
    this.metadata = new Metadata(tree);
    this.constants = new Constants(metadata.constants(), tempFolder);
    this.programs = new PackagePrograms(tree, constants);
  }

  static boolean recognises(Path folder) {
    return Stream.of("data/secret", "data/sample", "problem_statement", "domjudge-problem.ini")
        .anyMatch(part -> Files.exists(folder.resolve(part)));
  }

  /** Reads the package in {@code folder}, which messages call {@code label}. */
  static ProblemKit read(Path folder, String name, String label, TempFolder tempFolder)
      throws IOException {
    Tree tree = new Tree(folder.toRealPath(), label, true, new LinkedHashSet<>());
    return new IcpcFormat(tree, tempFolder).read(name, tempFolder);
  }

  private ProblemKit read(String name, TempFolder tempFolder) throws IOException {
    Setting ours = judgeYaml();
    Validators validators = new Validators(tree, metadata, programs);
    // An interactive validator seldom reads the answer, and many archives leave it out.
    Optional<Path> standInAnswer =
        metadata.isInteractive()
            ? Optional.of(Files.createFile(tempFolder.newPath("no-answer")))
            : Optional.empty();
    DataFolder data = new DataReader(tree, constants, validators, standInAnswer).read();
    TestGroup tests = tests(data);
    Problem problem =
        new Problem(
            name,
            metadata.title().orElse(name),
            points(CommonSettings.points(ours), tests),
            metadata.limits(),
            CommonSettings.files(ours),
            tests,
            validators.checker(),
            programs.includes(),
            metadata.languages(),
            unsupported().or(validators::unsupported));
    PackageSolutions found = PackageSolutions.read(programs, metadata, tests);
    Timing timing = metadata.timing(found.floors());
    List<InputCheck> inputChecks = validators.inputChecks(data);
    return new ProblemKit(
        problem,
        tree.root(),
        List.copyOf(tree.warnings()),
        found.solutions(),
        problem.unsupported().isPresent() ? timing.settled() : timing,
        inputChecks,
        Optional.empty());
  }

  /** The teacher's own additions, so they are read as strictly as our own format. */
  private Setting judgeYaml() throws IOException {
    Path file = tree.root().resolve("judge.yaml");
    Setting yaml =
        YamlFile.parse(YamlFile.textIfAny(tree, file), tree.describe(file), YamlFile.STRICT);
    yaml.checkKeys(List.of("points", "files"), YamlFile.STRICT);
    return yaml;
  }

  private TestGroup tests(DataFolder data) throws IOException {
    if (metadata.isScoring()) {
      return metadata.isLegacy()
          ? new LegacyGroups(tree, metadata, programs.tools("graders")).group(data)
          : new ModernGroups(tree).root(data);
    }
    if (data.folders().stream().noneMatch(folder -> folder.name().equals("secret"))) {
      tree.warn(tree.root().resolve("data/secret"), "no tests here, so the samples are scored");
    }
    return new TestGroup("", data.flattened(), new Scoring.ShareOfSecretTests());
  }

  private BigDecimal points(Optional<BigDecimal> chosen, TestGroup tests) {
    if (!metadata.isScoring()) {
      return chosen.orElse(CommonSettings.DEFAULT_POINTS);
    }
    OptionalDouble max =
        metadata.isLegacy() ? LegacyGroups.maxScore(tests) : ModernGroups.maxScore(tests);
    if (max.orElse(0) > 0) {
      return chosen.orElse(CommonSettings.tidy(BigDecimal.valueOf(max.getAsDouble())));
    }
    BigDecimal points = chosen.orElse(CommonSettings.DEFAULT_POINTS);
    tree.warn(
        tree.root(),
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
    return tree.list(tree.root().resolve("static_validator")).isEmpty()
        ? Optional.empty()
        : Optional.of("static validators are not supported");
  }
}
