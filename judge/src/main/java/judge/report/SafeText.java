package judge.report;

/** Makes anybody's text fit to show: nothing in it can move the cursor or reorder a line. */
public final class SafeText {
  private SafeText() {}

  /**
   * The text with each control character spelt out as a Java escape. Line breaks stay, as LF, and a
   * tab becomes one space, which keeps a compiler's caret under its column.
   */
  public static String of(String text) {
    return visible(text).replace('\t', ' ');
  }

  /** As {@link #of}, with a space for each line break and the indentation after it. */
  static String line(String text) {
    String safe = of(text);
    return safe.indexOf('\n') < 0
        ? safe
        : String.join(" ", safe.lines().map(String::strip).filter(it -> !it.isEmpty()).toList());
  }

  /** As {@link #of}, but tabs stay. */
  public static String visible(String text) {
    if (isPrintableAscii(text)) {
      return text;
    }
    StringBuilder shown = new StringBuilder(text.length());
    for (int at = 0; at < text.length(); ) {
      int c = text.codePointAt(at);
      at += Character.charCount(c);
      if (!isHidden(c)) {
        shown.appendCodePoint(c);
      } else if (c != '\r' || !text.startsWith("\n", at)) {
        shown.append("\\u").append(Integer.toHexString(0x10000 | c), 1, 5);
      }
    }
    return shown.toString();
  }

  private static boolean isPrintableAscii(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c < ' ' || c > '~') {
        return false;
      }
    }
    return true;
  }

  private static boolean isHidden(int c) {
    if (c < 0xA0) {
      return Character.isISOControl(c) && c != '\n' && c != '\t';
    }
    boolean directionMark = c == 0x061C || c == 0x200E || c == 0x200F;
    boolean separatorOrOverride = (c >= 0x2028 && c <= 0x202E) || (c >= 0x2066 && c <= 0x2069);
    return directionMark || separatorOrOverride || Character.getType(c) == Character.SURROGATE;
  }
}
