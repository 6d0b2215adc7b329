package judge.model;

import java.util.List;

/**
 * The start of a run as a terminal would have shown it.
 *
 * @param whole whether nothing was left out
 */
public record Transcript(List<Part> parts, boolean whole) {
  public Transcript {
    parts = List.copyOf(parts);
  }

  /** Where a piece of text came from. */
  public enum Kind {
    PROMPT,
    TYPED,
    RESULT
  }

  public record Part(Kind kind, String text) {}
}
