package judge.problem.icpc;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import judge.files.Folders;
import judge.files.NearestWord;
import judge.model.BadInputException;
import judge.model.Limits;
import judge.model.RunKind;
import judge.problem.TimeLimitRules;
import judge.problem.files.CommonSettings;
import judge.problem.files.ProblemFolder;
import judge.problem.files.SettingNode;
import judge.problem.files.YamlFile;

/** What a package says of itself, in problem.yaml, domjudge-problem.ini and .timelimit. */
final class PackageMetadata {
  private static final List<String> KEYS =
      List.of(
          ("problem_format_version name uuid type validation validator_flags grading scoring"
                  + " author source source_url keywords credits version embargo_until languages"
                  + " allow_file_writing constants license rights_owner limits")
              .split(" ", -1));
  private static final List<String> LIMIT_KEYS =
      List.of(
          ("memory output code compilation_time compilation_memory validation_time"
                  + " validation_memory validation_output validation_passes time_multiplier"
                  + " time_safety_margin time_limit time_resolution time_multipliers")
              .split(" ", -1));
  private static final List<String> JUDGING_WORDS =
      List.of(
          ("problem_format_version type limits time_limit memory_limit output validation validator"
                  + " checker interactive tolerance flags grading grader scoring score points"
                  + " languages constants")
              .split(" ", -1));
  private static final List<String> TRAITS =
      List.of(
          "pass-fail default custom scoring score interactive multi-pass submit-answer"
              .split(" ", -1));
  private static final List<String> MODERN_VERSIONS =
      List.of("2025-09", "2025-09-draft", "2023-07", "2023-07-draft", "draft");
  private static final Pattern INI_LINE =
      Pattern.compile("\\s*([\\w-]+)\\s*=\\s*(?:\"([^\"]*)\"|'([^']*)'|([^;]*)).*");
  private static final Pattern TEX_TITLE =
      Pattern.compile("(?m)^[^%\\n]*\\\\problemname\\{([^\\n]{1,200})}");
  private static final long DEFAULT_MEMORY_MIB = 2048;

  private final ProblemFolder problemFolder;
  private final SettingNode yaml;
  private final SettingNode ini;
  private final boolean legacy;
  private final Set<String> traits = new HashSet<>();

  PackageMetadata(ProblemFolder problemFolder) throws IOException {
    this.problemFolder = problemFolder;
    this.yaml =
        YamlFile.readLeniently(
            problemFolder,
            problemFolder.root().resolve("problem.yaml"),
            UnaryOperator.identity(),
            this::complain);
    this.ini = readIni(problemFolder);
    yaml.checkKeys(KEYS, this::complain);
    yaml.section("limits").checkKeys(LIMIT_KEYS, problemFolder::warn);
    SettingNode version = yaml.section("problem_format_version");
    this.legacy = List.of("", "legacy", "legacy-icpc").contains(version.text());
    if (!legacy && !MODERN_VERSIONS.contains(version.text())) {
      throw version.mustBe("legacy or 2025-09");
    }
    traits.addAll(traitsIn(yaml.section("type")));
    traits.addAll(traitsIn(yaml.section("validation")));
    if (yaml.get("validation").isEmpty()) {
      ini.get("special_compare").ifPresent(it -> traits.add("custom"));
      ini.get("special_run").ifPresent(it -> traits.add("interactive"));
    }
  }

  /** Archives add keys of their own, such as a difficulty, on which no grade depends. */
  private void complain(SettingNode setting, String text) {
    boolean aboutJudging =
        Stream.of(setting.key().split("[_ -]", -1))
                .anyMatch(word -> NearestWord.to(word, JUDGING_WORDS).isPresent())
            || NearestWord.to(setting.key(), JUDGING_WORDS).isPresent();
    if (aboutJudging) {
      problemFolder.warn(setting, text);
    } else {
      problemFolder.note(setting, text);
    }
  }

  /** Archives put these words under either key, as a text, a list or a map of switches. */
  private static List<String> traitsIn(SettingNode setting) {
    List<String> words =
        setting.shape() == SettingNode.Shape.MAP
            ? setting.entries().stream()
                .filter(entry -> entry.text().equalsIgnoreCase("true"))
                .map(entry -> entry.key().replace("multipass", "multi-pass"))
                .toList()
            : setting.words();
    for (String word : words) {
      if (!TRAITS.contains(word)) {
        String advice =
            NearestWord.to(word, TRAITS)
                .map(nearest -> "the nearest known one is \"" + nearest + "\"")
                .orElse("the known ones are " + String.join(", ", TRAITS));
        throw setting.error("unknown %s \"%s\"; %s".formatted(setting.key(), word, advice));
      }
    }
    return words;
  }

  private static SettingNode readIni(ProblemFolder problemFolder) throws IOException {
    Path file = problemFolder.root().resolve("domjudge-problem.ini");
    String name = problemFolder.describe(file);
    List<String> lines = YamlFile.textIfAny(problemFolder, file).lines().toList();
    List<SettingNode> entries = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      Matcher line = INI_LINE.matcher(lines.get(i));
      if (line.matches()) {
        String key = line.group(1).toLowerCase(Locale.ROOT);
        SettingNode entry =
            SettingNode.scalar(name, i + 1, key, line.replaceFirst("$2$3$4").strip());
        entries.removeIf(earlier -> earlier.key().equals(key));
        if (!entry.text().isEmpty()) {
          entries.add(entry);
        }
      } else if (!lines.get(i).matches("\\s*([;#\\[].*)?")) {
        problemFolder.warn(
            file, "line " + (i + 1) + ": skipped, as it is not of the form key = value");
      }
    }
    return new SettingNode(name, 1, "", SettingNode.Shape.MAP, "", entries);
  }

  boolean isLegacy() {
    return legacy;
  }

  boolean isScoring() {
    return traits.contains("scoring") || validatorScores();
  }

  boolean validatorScores() {
    return traits.contains("score");
  }

  RunKind runKind() {
    int passes = traits.contains("multi-pass") ? (int) limit("validation_passes", 2, 1000, 2) : 1;
    return new RunKind(traits.contains("interactive"), passes, false);
  }

  boolean isSubmitAnswer() {
    return traits.contains("submit-answer");
  }

  boolean needsOwnValidator() {
    return traits.contains("custom") || validatorScores() || !runKind().isBatch();
  }

  boolean lowerScoreIsBetter() {
    return yaml.get("grading")
        .or(() -> yaml.get("scoring"))
        .filter(it -> it.shape() == SettingNode.Shape.MAP)
        .flatMap(it -> it.get("objective"))
        .filter(it -> it.oneOf("max", "min").equals("min"))
        .isPresent();
  }

  List<String> validatorFlags() {
    return yaml.section("validator_flags").words();
  }

  SettingNode constants() {
    return yaml.section("constants");
  }

  List<String> languages() {
    List<String> codes = yaml.section("languages").words();
    return codes.contains("all")
        ? List.of()
        : codes.stream()
            .flatMap(code -> Stream.of(code, LanguageCodes.plain(code)))
            .distinct()
            .toList();
  }

  Optional<String> title() throws IOException {
    Optional<SettingNode> name = yaml.get("name").or(() -> ini.get("name"));
    if (name.isPresent()) {
      SettingNode names = name.get();
      return names.shape() == SettingNode.Shape.MAP
          ? names.get("en").or(() -> names.entries().stream().findFirst()).map(SettingNode::text)
          : Optional.of(names.scalar()).filter(text -> !text.isEmpty());
    }
    Path folder = problemFolder.root().resolve("problem_statement");
    List<Path> statements =
        new ArrayList<>(List.of(folder.resolve("problem.en.tex"), folder.resolve("problem.tex")));
    if (Files.isDirectory(folder)) {
      Folders.list(folder).stream()
          .filter(it -> ProblemFolder.nameOf(it).matches("problem\\.[a-z]{2}\\.tex"))
          .forEach(statements::add);
    }
    for (Path file : statements) {
      Matcher title = TEX_TITLE.matcher(statementText(file));
      if (title.find() && !title.group(1).contains("\\")) {
        return Optional.of(title.group(1).strip());
      }
    }
    return Optional.empty();
  }

  /** A statement that cannot be read costs only the title. */
  private String statementText(Path file) throws IOException {
    try {
      return YamlFile.textIfAny(problemFolder, file);
    } catch (BadInputException unreadable) {
      return "";
    }
  }

  Limits limits() throws IOException {
    long millis = statedMillis().orElse(TimeLimitRules.PROVISIONAL_MILLIS);
    return CommonSettings.limits(yaml.section("limits"), millis, DEFAULT_MEMORY_MIB);
  }

  TimeLimitRules timeLimitRules(List<TimeLimitRules.TimedSolution> timedSolutions)
      throws IOException {
    SettingNode limits = yaml.section("limits");
    SettingNode multipliers = limits.section("time_multipliers");
    multipliers.checkKeys(List.of("ac_to_time_limit", "time_limit_to_tle"), problemFolder::warn);
    return new TimeLimitRules(
        statedMillis().isEmpty(),
        multipliers
            .get("ac_to_time_limit")
            .or(() -> limits.get("time_multiplier"))
            .map(PackageMetadata::factor)
            .orElse(legacy ? 5.0 : 2.0),
        multipliers
            .get("time_limit_to_tle")
            .or(() -> limits.get("time_safety_margin"))
            .map(PackageMetadata::factor)
            .orElse(legacy ? 2.0 : 1.5),
        limits.get("time_resolution").map(CommonSettings::millis).orElse(1000L),
        timedSolutions);
  }

  private static double factor(SettingNode setting) {
    return setting.number("a factor", 1, 10_000).doubleValue();
  }

  private double limit(String key, double least, double most, double otherwise) {
    return yaml.section("limits")
        .get(key)
        .map(it -> it.number("a number", least, most).doubleValue())
        .orElse(otherwise);
  }

  private Optional<Long> statedMillis() throws IOException {
    Path file = problemFolder.root().resolve(PackageReader.TIME_LIMIT_FILE);
    String seconds = YamlFile.textIfAny(problemFolder, file).strip();
    return yaml.section("limits")
        .get("time_limit")
        .or(
            () ->
                Optional.of(
                        SettingNode.scalar(
                            problemFolder.describe(file), 1, "the time limit", seconds))
                    .filter(it -> !seconds.isEmpty()))
        .or(() -> ini.get("timelimit"))
        .map(CommonSettings::millis);
  }
}
