package judge.authoring;

import com.fasterxml.jackson.dataformat.yaml.YAMLGenerator;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import judge.model.CheckerSpec;
import judge.model.Comparison;
import judge.model.Limits;
import judge.model.Problem;
import judge.model.TestCase;

/** A kit's problem.yaml. It is written anew, as the teacher's holds secret tests and comments. */
final class KitSettings {
  static final String FIRST_LINE = "# A kit, written by judge kit.";

  private KitSettings() {}

  /** A kit's answers are all as if written by hand, which those in generated/ are not. */
  static String nameOf(TestCase test) {
    return test.name().replaceFirst("^generated/", "generated-");
  }

  private static Map<String, Object> heading(Problem problem) {
    Map<String, Object> yaml = new LinkedHashMap<>();
    yaml.put("name", problem.title());
    yaml.put("points", problem.points());
    yaml.put("limits", limits(problem.limits()));
    return yaml;
  }

  /** For a JUnit problem, given the weight of each visible method. */
  static String ofSuite(Problem problem, Map<String, BigDecimal> weights) throws IOException {
    Map<String, Object> yaml = heading(problem);
    yaml.put("disabled_tests", "run");
    boolean weighted = weights.values().stream().anyMatch(it -> it.signum() > 0);
    Map<String, Object> tests = new LinkedHashMap<>();

    weights.forEach(
        (name, weight) ->
            tests.put(
                name,
                new TreeMap<>(
                    Map.of("visible", true, "weight", weighted ? weight : BigDecimal.ONE))));
    yaml.put("tests", tests);
    return written(yaml, "YOUR-FOLDER-OF-SOURCES");
  }

  static String text(Problem problem, List<TestCase> open) throws IOException {
    Map<String, Object> yaml = heading(problem);
    problem
        .files()
        .ifPresent(
            it ->
                yaml.put(
                    "files", new TreeMap<>(Map.of("input", it.input(), "output", it.output()))));
    yaml.put("console", problem.runKind().console());
    if (problem.checker() instanceof CheckerSpec.Compared compared) {
      yaml.put("compare", compare(compared.comparison()));
    }
    Map<String, Object> tests = new LinkedHashMap<>();
    // A problem in which nothing has weight is refused.
    boolean weighted =
        problem.withTests(open).scoredTests().stream()
            .anyMatch(it -> it.rules().weight().signum() > 0);
    for (TestCase test : open) {
      Map<String, Object> rules = new LinkedHashMap<>(Map.of("visible", true));
      if (weighted && !test.sample()) {
        rules.put("weight", test.rules().weight());
      }
      test.rules().comparison().ifPresent(it -> rules.put("compare", compare(it)));
      tests.put(nameOf(test), rules);
    }
    yaml.put("tests", tests);
    return written(yaml, "YOUR-FILE");
  }

  private static String written(Map<String, Object> yaml, String submission) throws IOException {
    return FIRST_LINE
        + " Try your program on its tests: judge run THIS-FOLDER "
        + submission
        + "\n# Your grade may also depend on tests that are not here.\n"
        + YAMLMapper.builder()
            .disable(YAMLGenerator.Feature.WRITE_DOC_START_MARKER)
            .build()
            .writeValueAsString(yaml);
  }

  private static Map<String, Object> limits(Limits limits) {
    Map<String, Object> yaml = new LinkedHashMap<>();
    yaml.put("time_limit", limits.timeMillis() / 1000.0);
    yaml.put("memory", (double) limits.memoryBytes() / Limits.MIB);
    yaml.put("output", (double) limits.outputBytes() / Limits.MIB);
    return yaml;
  }

  private static Map<String, Object> compare(Comparison comparison) {
    Map<String, Object> yaml = new LinkedHashMap<>();
    yaml.put("match", comparison.match().word());
    comparison.tolerance().ifPresent(it -> yaml.put("tolerance", it));
    yaml.put("ignore_case", comparison.ignoreCase());
    if (comparison.wordsListed() && comparison.match() == Comparison.Match.VALUES) {
      yaml.put("words", comparison.words());
    }
    return yaml;
  }
}
