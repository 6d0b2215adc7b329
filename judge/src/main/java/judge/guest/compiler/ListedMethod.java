package judge.guest.compiler;

import java.util.List;

/**
 * A test method, as the suite's sources declare it.
 *
 * @param label its class's name without the package, such as {@code StackTest.WhenEmpty}
 * @param declaringClass differs from {@code className} if the method is inherited
 * @param weight as an annotation gives it, or ""
 * @param timeoutMillis as an annotation gives it, or 0
 */
public record ListedMethod(
    String root,
    String className,
    String declaringClass,
    String label,
    String method,
    String weight,
    boolean visible,
    boolean disabled,
    long timeoutMillis) {

  public boolean countsLike(ListedMethod other) {
    return weight.equals(other.weight) && visible == other.visible && disabled == other.disabled;
  }

  List<String> fields() {
    return List.of(
        root,
        className,
        declaringClass,
        label,
        method,
        weight,
        "" + visible,
        "" + disabled,
        "" + timeoutMillis);
  }

  public static ListedMethod of(List<String> fields) {
    return new ListedMethod(
        fields.get(0),
        fields.get(1),
        fields.get(2),
        fields.get(3),
        fields.get(4),
        fields.get(5),
        Boolean.parseBoolean(fields.get(6)),
        Boolean.parseBoolean(fields.get(7)),
        Long.parseLong(fields.get(8)));
  }
}
