package judge.model;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.function.Predicate;

/**
 * A glob over names with slashes, as packages write them: {@code *} stays within one name, and
 * {@code {a, b}} offers a choice, in which blanks mean nothing. The empty glob covers everything.
 */
public record TestPattern(String glob) {
  public static final TestPattern ALL = new TestPattern("");

  /** Tells whether a name matches, or lies in a folder that does. */
  public Predicate<String> covering() {
    return name ->
        glob.isEmpty()
            || endsOfMatches(name).stream()
                .anyMatch(end -> end == name.length() || name.charAt(end) == '/');
  }

  /** Tells whether a name itself matches. */
  public Predicate<String> matching() {
    return name -> endsOfMatches(name).get(name.length());
  }

  /** " in" and the glob, for a message; nothing if it covers everything. */
  String where() {
    return glob.isEmpty() ? "" : " in " + glob;
  }

  /** An open brace: where in the name its alternatives start, and where those so far end. */
  private record Choice(BitSet starts, BitSet ends) {}

  /**
   * The lengths of the name's beginnings that match. All ways of matching advance together; a
   * regular expression would try them one by one, which takes hours with a dozen stars.
   */
  private BitSet endsOfMatches(String name) {
    Deque<Choice> open = new ArrayDeque<>();
    BitSet reached = new BitSet();
    reached.set(0);
    for (char c : glob.replaceAll("/$", "").toCharArray()) {
      if (c == '{') {
        open.push(new Choice(reached, new BitSet()));
      } else if (c == ',' && !open.isEmpty()) {
        open.element().ends().or(reached);
        reached = open.element().starts();
      } else if (c == '}' && !open.isEmpty()) {
        open.element().ends().or(reached);
        reached = open.pop().ends();
      } else if (c != ' ' || open.isEmpty()) {
        reached = c == '*' ? afterStar(reached, name) : after(c, reached, name);
      }
    }
    // A brace that is never closed ends with the glob.
    for (Choice unclosed : open) {
      reached.or(unclosed.ends());
    }
    return reached;
  }

  private static BitSet afterStar(BitSet reached, String name) {
    BitSet next = (BitSet) reached.clone();
    for (int at = next.nextSetBit(0); at >= 0 && at < name.length(); at = next.nextSetBit(at + 1)) {
      if (name.charAt(at) != '/') {
        next.set(at + 1);
      }
    }
    return next;
  }

  private static BitSet after(char c, BitSet reached, String name) {
    BitSet next = new BitSet();
    reached.stream()
        .filter(at -> at < name.length() && name.charAt(at) == c)
        .forEach(at -> next.set(at + 1));
    return next;
  }
}
