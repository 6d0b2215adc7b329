package judge.problem.icpc;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import judge.model.GraderFlags;
import judge.model.Scoring;
import judge.model.Submission;
import judge.model.TestGroup;
import judge.model.TestNode;
import judge.problem.files.ProblemFolder;
import judge.problem.files.SettingNode;

/**
 * Turns the folders of a package with legacy scoring into groups.
 *
 * @param validatorMayScore whether a test with no accept_score may earn up to its group's range
 */
record LegacyGroups(
    ProblemFolder problemFolder,
    PackageMetadata metadata,
    List<Submission> graders,
    boolean validatorMayScore) {
  private static final double LARGEST_SCORE = 1e18;

  TestGroup group(DataFolder folder) {
    InheritedSettings settings = folder.settings();
    List<TestNode> children = folder.nodes(inner -> List.of(group(inner)));
    Optional<Submission> grader =
        settings
            .get("grading")
            .filter(it -> it.oneOf("default", "custom").equals("custom"))
            .map(this::grader);
    GraderFlags flags = new GraderFlags(settings.words("grader_flags"));
    if (grader.isEmpty() && !flags.unknown().isEmpty()) {
      String text = "the default grader has no flag " + flags.unknown().get(0);
      problemFolder.warn(settings.get("grader_flags").orElseThrow(), text);
    }
    OptionalDouble accept =
        metadata.validatorScores()
            ? OptionalDouble.empty()
            : OptionalDouble.of(settings.get("accept_score").map(LegacyGroups::score).orElse(1.0));
    OptionalDouble most = rangeEnd(settings, 1);
    boolean upToRange =
        validatorMayScore && most.isPresent() && settings.get("accept_score").isEmpty();
    OptionalDouble bestOfTest = upToRange ? most : accept;
    List<OptionalDouble> bests =
        children.stream()
            .filter(child -> !(flags.ignoresSample() && child.name().equals("sample")))
            .map(child -> child instanceof TestGroup inner ? maxScore(inner) : bestOfTest)
            .toList();
    double best =
        grader.isPresent()
            ? Double.POSITIVE_INFINITY
            : flags.score(bests.stream().mapToDouble(it -> it.orElse(Double.POSITIVE_INFINITY)));
    best = Math.min(best, most.orElse(Double.POSITIVE_INFINITY));
    // Samples that the root ignores often have the range "0 0", whatever a validator gives them.
    boolean ignored = folder.name().equals("sample") && isIgnored(settings);
    var scoring =
        new Scoring.Graded(
            settings
                .get("on_reject")
                .map(it -> it.oneOf("break", "continue"))
                .orElse("break")
                .equals("break"),
            grader,
            flags.words(),
            accept,
            settings.get("reject_score").map(LegacyGroups::score).orElse(0.0),
            ignored ? OptionalDouble.empty() : rangeEnd(settings, 0),
            ignored ? OptionalDouble.empty() : most,
            metadata.lowerScoreIsBetter() ? OptionalDouble.empty() : finite(best));
    return new TestGroup(folder.name(), children, scoring);
  }

  static OptionalDouble maxScore(TestGroup group) {
    return ((Scoring.Graded) group.scoring()).maxScore();
  }

  private static boolean isIgnored(InheritedSettings sample) {
    SettingNode root = sample.layers().get(1);
    return new GraderFlags(root.section("grader_flags").words()).ignoresSample();
  }

  private Submission grader(SettingNode custom) {
    if (graders.size() != 1) {
      throw custom.error("custom grading needs one program in graders/, not " + graders.size());
    }
    return graders.get(0);
  }

  private static double score(SettingNode setting) {
    return setting.number("a score", -LARGEST_SCORE, LARGEST_SCORE).doubleValue();
  }

  private static OptionalDouble rangeEnd(InheritedSettings settings, int index) {
    Optional<SettingNode> given = settings.get("range");
    if (given.isEmpty()) {
      return OptionalDouble.empty();
    }
    SettingNode range = given.get();
    if (range.words().size() != 2) {
      throw range.mustBe("two numbers, such as \"0 100\"");
    }
    String end = range.words().get(index);
    return end.toLowerCase(Locale.ROOT).matches("[+-]?\\.?inf(inity)?")
        ? OptionalDouble.empty()
        : finite(score(SettingNode.scalar(range.file(), range.line(), "each end of range", end)));
  }

  private static OptionalDouble finite(double value) {
    return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
  }
}
