package judge.guest.compiler;

import java.util.List;

/**
 * A class, method, field or initialiser in the suite's sources.
 *
 * @param owner the binary name of its class, or "" for a top-level class
 * @param name a class's binary name; "" for a constructor or an initialiser
 * @param start where the text before it ends, so that its comments are a part of it
 * @param bodyStart for a class, where its first member starts
 * @param alwaysNeeded whether it runs, or matters, though nothing names it
 */
public record ListedMember(
    String file,
    String owner,
    String name,
    boolean isClass,
    int start,
    int bodyStart,
    int end,
    boolean alwaysNeeded) {

  List<String> fields() {
    return List.of(
        file, owner, name, "" + isClass, "" + start, "" + bodyStart, "" + end, "" + alwaysNeeded);
  }

  public static ListedMember of(List<String> fields) {
    return new ListedMember(
        fields.get(0),
        fields.get(1),
        fields.get(2),
        Boolean.parseBoolean(fields.get(3)),
        Integer.parseInt(fields.get(4)),
        Integer.parseInt(fields.get(5)),
        Integer.parseInt(fields.get(6)),
        Boolean.parseBoolean(fields.get(7)));
  }
}
