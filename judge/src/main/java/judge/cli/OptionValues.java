package judge.cli;

import java.math.BigDecimal;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.function.Function;
import picocli.CommandLine;
import picocli.CommandLine.TypeConversionException;

/** Reads the values of options, and refuses a bad one without naming Java's types. */
final class OptionValues {
  private static final String WHOLE = "a whole number, such as 4";

  private OptionValues() {}

  static void registerWith(CommandLine line) {
    line.registerConverter(Integer.class, text -> number(text, Integer::valueOf, WHOLE))
        .registerConverter(long.class, text -> number(text, Long::valueOf, WHOLE))
        .registerConverter(
            BigDecimal.class,
            text -> number(text, BigDecimal::new, "a number with no unit, such as 2 or 0.5"))
        .registerConverter(boolean.class, OptionValues::yesOrNo)
        .registerConverter(Path.class, OptionValues::path);
  }

  private static <T> T number(String text, Function<String, T> reader, String expected) {
    try {
      return reader.apply(text.strip());
    } catch (NumberFormatException e) {
      throw new TypeConversionException(
          text.matches("[+-]?\\d+")
              ? text + " has too many digits"
              : "give " + expected + ", not \"" + text + "\"");
    }
  }

  private static boolean yesOrNo(String text) {
    if (!text.matches("(?i)true|false|")) {
      throw new TypeConversionException("give this option alone, without \"=" + text + "\"");
    }
    return Boolean.parseBoolean(text);
  }

  /** An empty name, as an unset shell variable gives, would mean the current folder. */
  private static Path path(String text) {
    if (text.isEmpty()) {
      throw new TypeConversionException("the name is empty");
    }
    try {
      return Path.of(text);
    } catch (InvalidPathException e) {
      throw new TypeConversionException("\"" + text + "\" cannot be a file's name here");
    }
  }
}
