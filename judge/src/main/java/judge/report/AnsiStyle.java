package judge.report;

import judge.model.Verdict;

/** The console's colours. They only repeat what the text already says. */
public enum AnsiStyle {
  PLAIN(""),
  BOLD("1"),
  FAINT("2"),
  RED("31"),
  GREEN("32"),
  YELLOW("33"),
  MAGENTA("35");

  private final String code;

  AnsiStyle(String code) {
    this.code = code;
  }

  static AnsiStyle of(Verdict verdict) {
    return switch (verdict) {
      case AC -> GREEN;
      case WA, RTE, CE -> RED;
      case TLE, MLE, OLE -> YELLOW;
      case JE -> MAGENTA;
      case SKIPPED -> FAINT;
    };
  }

  String on(String text, boolean colour) {
    return colour && this != PLAIN ? "\033[" + code + "m" + text + "\033[0m" : text;
  }
}
