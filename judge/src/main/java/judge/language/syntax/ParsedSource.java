package judge.language.syntax;

import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import judge.model.FileName;

/** A source under its path, read by its language's syntax. Two are equal only if they are one. */
public final class ParsedSource implements FileName {
  private final String name;
  private final String text;
  private final String code;
  private final Outline outline;
  private final Set<String> words;
  private boolean asciiOutsideComments = true;

  public ParsedSource(FileName file, String text, SourceSyntax syntax) {
    this.name = file.name();
    this.text = text;
    this.code = withoutSpans(text, syntax.commentsAndLiterals());
    this.outline = syntax.outline(file, code);
    this.words = SourceSyntax.words(code).collect(Collectors.toCollection(LinkedHashSet::new));
  }

  private String withoutSpans(String text, List<Span> spans) {
    StringBuilder code = new StringBuilder(text.length());
    int at = 0;
    while (at < text.length()) {
      int end = endOfSpanAt(text, at, spans);
      code.append(end > at ? ' ' : text.charAt(at));
      boolean comment = end > at && text.charAt(at) != '"' && text.charAt(at) != '\'';
      for (int next = Math.max(end, at + 1); at < next; at++) {
        asciiOutsideComments &= comment || text.charAt(at) < 0x80;
      }
    }
    return code.toString();
  }

  private static int endOfSpanAt(String text, int start, List<Span> spans) {
    for (Span span : spans) {
      if (text.startsWith(span.open(), start)) {
        return span.end(text, start);
      }
    }
    return start;
  }

  @Override
  public String name() {
    return name;
  }

  public String text() {
    return text;
  }

  /** The text with every comment and literal replaced by a space. */
  public String code() {
    return code;
  }

  /** The different words of its code, in order. */
  public Set<String> words() {
    return Collections.unmodifiableSet(words);
  }

  /** Whether the program is the same in whichever code page it is read. */
  public boolean isAsciiOutsideComments() {
    return asciiOutsideComments;
  }

  public Outline outline() {
    return outline;
  }
}
