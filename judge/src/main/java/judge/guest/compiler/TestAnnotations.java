package judge.guest.compiler;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;

/** The annotations of a class or method, with those that they bring along, nearest first. */
record TestAnnotations(Elements elements, List<AnnotationMirror> all) {
  private static final Pattern POINTS = Pattern.compile("points\\s*=\\s*(.*)");

  static TestAnnotations of(Elements elements, Element element) {
    List<AnnotationMirror> all = new ArrayList<>(element.getAnnotationMirrors());
    Set<Element> seen = new HashSet<>();
    for (int i = 0; i < all.size(); i++) {
      AnnotationMirror annotation = all.get(i);
      if (seen.add(annotation.getAnnotationType().asElement())) {
        all.addAll(annotation.getAnnotationType().asElement().getAnnotationMirrors());
      }
      // A repeated annotation, such as @Tag, is kept in another.
      for (AnnotationValue value : annotation.getElementValues().values()) {
        if (value.getValue() instanceof List<?> items) {
          for (Object item : items) {
            if (((AnnotationValue) item).getValue() instanceof AnnotationMirror repeated) {
              all.add(repeated);
            }
          }
        }
      }
    }
    return new TestAnnotations(elements, all);
  }

  /** A full name must match whole; a simple one matches in any package. */
  boolean has(String name) {
    return named(name).findAny().isPresent();
  }

  private Stream<AnnotationMirror> named(String name) {
    return all.stream()
        .filter(
            it -> {
              TypeElement type = (TypeElement) it.getAnnotationType().asElement();
              return (name.contains(".") ? type.getQualifiedName() : type.getSimpleName())
                  .contentEquals(name);
            });
  }

  /** The values of these keys, those that were written before the defaults. */
  private Stream<String> values(String name, String... keys) {
    return named(name)
        .flatMap(it -> Stream.of(it.getElementValues(), elements.getElementValuesWithDefaults(it)))
        .flatMap(it -> it.entrySet().stream())
        .filter(it -> List.of(keys).contains(it.getKey().getSimpleName().toString()))
        .map(it -> it.getValue().getValue().toString());
  }

  /** As written, which need not be a number. */
  Optional<String> weight() {
    return Stream.of(
            values("GradedTest", "max_score", "points"),
            values("Grade", "value"),
            values("org.junit.jupiter.api.Tag", "value")
                .map(POINTS::matcher)
                .filter(Matcher::matches)
                .map(it -> it.group(1)))
        .flatMap(it -> it)
        .findFirst();
  }

  boolean isVisible() {
    return has("GradedTest")
        && values("GradedTest", "visibility")
            .findFirst()
            .orElse("visible")
            .equalsIgnoreCase("visible");
  }

  boolean isRunBy(String runner) {
    return values("org.junit.runner.RunWith", "value").anyMatch(runner::equals);
  }

  boolean isDisabled() {
    return has("org.junit.jupiter.api.Disabled") || has("org.junit.Ignore");
  }

  /** The time that the teacher allows, or 0. */
  long timeoutMillis() {
    long longest =
        values("org.junit.Test", "timeout").mapToLong(TestAnnotations::number).max().orElse(0);
    for (List<String> timeout :
        List.of(
            List.of("Timeout", "value"),
            List.of("StrictTimeout", "value"),
            List.of("Grade", "cpuTimeout"))) {
      long amount =
          values(timeout.get(0), timeout.get(1))
              .findFirst()
              .map(TestAnnotations::number)
              .orElse(0L);
      String unit = values(timeout.get(0), "unit").findFirst().orElse("SECONDS");
      for (TimeUnit known : TimeUnit.values()) {
        if (known.name().equals(unit) && amount < Integer.MAX_VALUE) {
          longest = Math.max(longest, known.toMillis(amount));
        }
      }
    }
    return longest;
  }

  private static long number(String text) {
    return text.matches("\\d{1,18}") ? Long.parseLong(text) : 0;
  }
}
