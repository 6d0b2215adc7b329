package judge.intake.source;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** A family of languages, as far as finding a program among files needs to know it. */
public enum SourceSyntax {
  JAVA("java"),
  C("c cc cpp cxx c++ h hpp hh"),
  PYTHON("py py3"),
  PASCAL("pas pp dpr lpr inc"),
  /** Passed on only so that the judge reports them as skipped, not as missing. */
  FOREIGN("kt scala groovy clj cs fs vb go rs js mjs ts rb php pl hs ml swift lua r jl d dart");

  private final String extensions;

  SourceSyntax(String extensions) {
    this.extensions = " " + extensions + " ";
  }

  public static Optional<SourceSyntax> of(UploadedFile file) {
    String extension = " " + file.extension() + " ";
    return Arrays.stream(values()).filter(it -> it.extensions.contains(extension)).findFirst();
  }

  /** The text with every comment and literal replaced by a space. */
  String codeOf(String text) {
    List<Span> spans = spans();
    StringBuilder code = new StringBuilder(text.length());
    int at = 0;
    while (at < text.length()) {
      int end = endOfSpanAt(text, at, spans);
      code.append(end > at ? ' ' : text.charAt(at));
      at = Math.max(end, at + 1);
    }
    return code.toString();
  }

  private record Span(String open, String close, boolean escapes, boolean oneLine) {}

  private List<Span> spans() {
    Span line = new Span(this == PYTHON ? "#" : "//", "\n", false, true);
    Span quoted = new Span("\"", "\"", true, true);
    Span character = new Span("'", "'", this != PASCAL, true);
    Span block = new Span("\"\"\"", "\"\"\"", true, false);
    return switch (this) {
      case PYTHON -> List.of(line, block, new Span("'''", "'''", true, false), quoted, character);
      case PASCAL ->
          List.of(
              line,
              new Span("{", "}", false, false),
              new Span("(*", "*)", false, false),
              character);
      default -> List.of(line, new Span("/*", "*/", false, false), block, quoted, character);
    };
  }

  private static int endOfSpanAt(String text, int start, List<Span> spans) {
    for (Span span : spans) {
      if (!text.startsWith(span.open(), start)) {
        continue;
      }
      for (int at = start + span.open().length(); at < text.length(); at++) {
        if (span.oneLine() && text.charAt(at) == '\n') {
          return at;
        } else if (text.startsWith(span.close(), at)) {
          return at + span.close().length();
        } else if (span.escapes() && text.charAt(at) == '\\') {
          at++;
        }
      }
      return text.length();
    }
    return start;
  }
}
