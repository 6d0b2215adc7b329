package judge.guest.compiler;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A class, method, field or initialiser in the suite's sources.
 *
 * @param owner the binary name of its class, or "" for a top-level class
 * @param name a class's binary name; "a,b" for {@code int a, b;}; "" for a constructor or an
 *     initialiser
 * @param start where the text before it ends, so that its comments are a part of it
 * @param bodyStart for a class, where its first member starts
 * @param alwaysNeeded whether it runs, or matters, though nothing names it
 */
public record ListedMember(
    String file,
    String owner,
    String name,
    Kind kind,
    int start,
    int bodyStart,
    int end,
    boolean alwaysNeeded) {

  /** A constructor is a method. */
  public enum Kind {
    CLASS,
    METHOD,
    FIELD,
    INITIALISER
  }

  public boolean isClass() {
    return kind == Kind.CLASS;
  }

  public boolean isNamedIn(Set<String> words) {
    return Stream.of(name.split(",")).anyMatch(words::contains);
  }

  List<String> fields() {
    return List.of(
        file, owner, name, kind.name(), "" + start, "" + bodyStart, "" + end, "" + alwaysNeeded);
  }

  public static ListedMember of(List<String> fields) {
    return new ListedMember(
        fields.get(0),
        fields.get(1),
        fields.get(2),
        Kind.valueOf(fields.get(3)),
        Integer.parseInt(fields.get(4)),
        Integer.parseInt(fields.get(5)),
        Integer.parseInt(fields.get(6)),
        Boolean.parseBoolean(fields.get(7)));
  }
}
