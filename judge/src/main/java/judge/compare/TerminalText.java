package judge.compare;

import java.util.regex.Pattern;

/** What a terminal would act on, and not show. */
final class TerminalText {
  /** Colours and "clear the screen", whose digits would pass for numbers. */
  private static final Pattern ESCAPE =
      Pattern.compile("\\e(?:\\[[0-?]{0,40}+[ -/]?+[@-~]|[()][0-B]|[78c])");

  private TerminalText() {}

  static String withoutEscapes(String text) {
    return text.indexOf('\033') < 0 ? text : ESCAPE.matcher(text).replaceAll("");
  }
}
