package judge.problem.files;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import judge.model.BadInputException;
import judge.model.ContestFiles;
import judge.model.Limits;

/** The settings that mean the same in our own format and in a package. */
public final class CommonSettings {
  public static final BigDecimal DEFAULT_POINTS = BigDecimal.valueOf(100);

  private static final long DEFAULT_OUTPUT_MIB = 8;

  private CommonSettings() {}

  public static Optional<BigDecimal> points(SettingNode yaml) {
    return yaml.get("points")
        .map(
            setting -> {
              BigDecimal points = setting.number("a number", 0, 1_000_000);
              if (points.stripTrailingZeros().scale() > 2) {
                throw setting.mustBe("a number with at most two decimals");
              }
              return tidy(points);
            });
  }

  /** To two decimals, with no needless zeros and no exponent. */
  public static BigDecimal tidy(BigDecimal points) {
    BigDecimal stripped = points.setScale(2, RoundingMode.HALF_UP).stripTrailingZeros();
    return stripped.setScale(Math.max(0, stripped.scale()));
  }

  public static Optional<ContestFiles> files(SettingNode yaml) {
    return yaml.get("files").map(CommonSettings::contestFiles);
  }

  private static ContestFiles contestFiles(SettingNode files) {
    files.checkKeys(List.of("input", "output"), YamlFile.STRICT);
    String input = files.section("input").text();
    String output = files.section("output").text();
    if (input.equalsIgnoreCase(output)) {
      throw files.error("files needs an input, an output, or both with different names");
    }
    try {
      return new ContestFiles(input, output);
    } catch (BadInputException badName) {
      throw files.error(String.valueOf(badName.getMessage()));
    }
  }

  public static long millis(SettingNode seconds) {
    return seconds
        .number("a number of seconds", 0.001, 3600)
        .movePointRight(3)
        .setScale(0, RoundingMode.HALF_UP)
        .longValueExact();
  }

  public static Limits limits(SettingNode limits, long timeMillis, long defaultMemoryMib) {
    return new Limits(
        timeMillis,
        limits.get("memory").map(it -> bytes(it, 1, 65_536)).orElse(defaultMemoryMib * Limits.MIB),
        limits
            .get("output")
            .map(it -> bytes(it, 0.001, 4096))
            .orElse(DEFAULT_OUTPUT_MIB * Limits.MIB));
  }

  private static long bytes(SettingNode mebibytes, double least, double most) {
    return Math.round(mebibytes.number("a number of MiB", least, most).doubleValue() * Limits.MIB);
  }
}
