package judge.language;

import judge.files.PlainText;

/** The sources make no program. The message is for their author. */
public final class CompileError extends Exception {
  private static final long serialVersionUID = 1;
  private static final int MOST_LINES = 30;
  private static final int LONGEST_LINE = 300;

  public CompileError(String message) {
    super(
        String.join(
            "\n",
            message
                .strip()
                .lines()
                .limit(MOST_LINES)
                .map(it -> PlainText.clip(it, LONGEST_LINE))
                .toList()));
  }

  public String reason() {
    return String.valueOf(getMessage());
  }
}
