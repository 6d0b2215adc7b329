package judge.problem.icpc;

import java.util.EnumSet;
import java.util.stream.Stream;
import judge.problem.files.ProblemFolder;
import judge.problem.files.SettingNode;

/** Which keys of a package's test groups give its points. */
enum ScoringStyle {
  PASS_FAIL("problem.yaml does not say \"type: scoring\""),
  LEGACY(
      "this package is scored by accept_score, range and grader_flags",
      "accept_score",
      "reject_score",
      "range",
      "grader_flags"),
  AGGREGATED(
      "this package is scored by max_score and score_aggregation",
      "max_score",
      "score_aggregation",
      "require_pass",
      "scoring");

  private final String whyNoOtherKeys;
  private final String keys;

  ScoringStyle(String whyNoOtherKeys, String... keys) {
    this.whyNoOtherKeys = whyNoOtherKeys;
    this.keys = String.join("|", keys);
  }

  /** The first drafts of 2025-09 still had the legacy keys, so the version alone cannot tell. */
  static ScoringStyle of(PackageMetadata metadata, DataFolder data) {
    if (!metadata.isScoring()) {
      return PASS_FAIL;
    }
    boolean onlyLegacyKeys =
        LEGACY.settingsIn(data).findAny().isPresent()
            && AGGREGATED.settingsIn(data).findAny().isEmpty();
    return metadata.isLegacy() || onlyLegacyKeys ? LEGACY : AGGREGATED;
  }

  /** Names the first key of each other style, as its author expects other points. */
  void warnOfUnusedKeys(DataFolder data, ProblemFolder problemFolder) {
    for (ScoringStyle other : EnumSet.complementOf(EnumSet.of(this))) {
      other
          .settingsIn(data)
          .findFirst()
          .ifPresent(it -> problemFolder.warn(it, it.key() + " is not used, as " + whyNoOtherKeys));
    }
  }

  private Stream<SettingNode> settingsIn(DataFolder folder) {
    return Stream.concat(
        folder.settings().own().entries().stream()
            .filter(it -> it.key().matches(keys) && it.shape() != SettingNode.Shape.NOTHING),
        folder.folders().stream().flatMap(this::settingsIn));
  }
}
