package judge.guest.compiler;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;

/**
 * Finds the methods that JUnit would run. JUnit itself needs compiled classes for that, which there
 * are not until somebody has solved the task.
 */
final class MethodLister {
  final List<ListedMethod> methods = new ArrayList<>();

  /** Methods that are marked as tests, but that JUnit passes over, by label and name. */
  final Set<String> passedOver = new TreeSet<>();

  private final Elements elements;

  private final boolean hasFurtherEngine;

  MethodLister(Elements elements, boolean hasFurtherEngine) {
    this.hasFurtherEngine = hasFurtherEngine;
    this.elements = elements;
  }

  /** Adds the tests of a class, and of the static classes within it. */
  void addAll(TypeElement type) {
    if (type.getKind().isClass() && !is(type, Modifier.ABSTRACT) && !is(type, Modifier.PRIVATE)) {
      add(type, rootOf(type), TypeNames.simple(binaryName(type)).replace('$', '.'), List.of());
    }
    for (TypeElement inner : ElementFilter.typesIn(type.getEnclosedElements())) {
      if (is(inner, Modifier.STATIC)) {
        addAll(inner);
      } else if (!annotations(inner).has("org.junit.jupiter.api.Nested")) {
        ElementFilter.methodsIn(inner.getEnclosedElements()).stream()
            .filter(it -> isMarked(annotations(it)))
            .forEach(it -> passedOver.add(inner.getSimpleName() + "." + it.getSimpleName()));
      }
    }
  }

  /** JUnit 4's Enclosed runs a class within the set-up and rules of the one around it. */
  private String rootOf(TypeElement type) {
    return type.getEnclosingElement() instanceof TypeElement outer
            && is(outer, Modifier.PUBLIC)
            && is(type, Modifier.PUBLIC)
            && annotations(outer).isRunBy("org.junit.experimental.runners.Enclosed")
        ? rootOf(outer)
        : binaryName(type);
  }

  private void add(TypeElement type, String root, String label, List<TypeElement> enclosing) {
    List<TypeElement> around = new ArrayList<>(List.of(type));
    around.addAll(enclosing);
    List<ExecutableElement> nearer = new ArrayList<>();
    List<ExecutableElement> run = new ArrayList<>();
    for (TypeElement declaring : lineage(type)) {
      for (ExecutableElement method : ElementFilter.methodsIn(declaring.getEnclosedElements())) {
        // In JUnit 4, a method that overrides a test is one too.
        boolean replaced =
            !annotations(method).has("org.junit.Test")
                && nearer.stream().anyMatch(it -> elements.overrides(it, method, type));
        if (!replaced && isRun(type, method)) {
          if (run.stream().noneMatch(it -> elements.overrides(it, method, type))) {
            run.add(method);
            methods.add(listed(root, label, method, around));
          }
        } else if (!replaced && isMarked(annotations(method))) {
          passedOver.add(label + "." + method.getSimpleName());
        }
        nearer.add(method);
      }
    }
    for (TypeElement declaring : lineage(type)) {
      for (TypeElement inner : ElementFilter.typesIn(declaring.getEnclosedElements())) {
        if (annotations(inner).has("org.junit.jupiter.api.Nested")
            && Stream.of(Modifier.STATIC, Modifier.PRIVATE, Modifier.ABSTRACT)
                .noneMatch(it -> is(inner, it))
            && !around.contains(inner)) {
          add(inner, root, label + "." + inner.getSimpleName(), around);
        }
      }
    }
  }

  private static boolean isMarked(TestAnnotations marks) {
    return marks.has("Testable") || isMarkedForJunit4(marks);
  }

  private static boolean isMarkedForJunit4(TestAnnotations marks) {
    return marks.has("org.junit.Test") || marks.has("org.junit.experimental.theories.Theory");
  }

  private boolean isRun(TypeElement type, ExecutableElement method) {
    TestAnnotations marks = annotations(method);
    boolean isVoid = method.getReturnType().getKind() == TypeKind.VOID;
    boolean isJupiters = marks.has("org.junit.jupiter.api.Test") || marks.has("TestTemplate");
    // JavaGrader's @Grade calls itself testable, though no engine runs a method for it.
    if (isJupiters || marks.has("TestFactory") || (hasFurtherEngine && marks.has("Testable"))) {
      return !is(method, Modifier.STATIC)
          && !is(method, Modifier.PRIVATE)
          && (isVoid || !isJupiters);
    }
    boolean byJunit3 =
        isVoid
            && is(method, Modifier.PUBLIC)
            && method.getParameters().isEmpty()
            && method.getSimpleName().toString().startsWith("test")
            && lineage(type).stream()
                .anyMatch(it -> it.getQualifiedName().contentEquals("junit.framework.TestCase"));
    return is(type, Modifier.PUBLIC) && (isMarkedForJunit4(marks) || byJunit3);
  }

  private ListedMethod listed(
      String root, String label, ExecutableElement method, List<TypeElement> around) {
    List<TestAnnotations> nearestFirst = new ArrayList<>(List.of(annotations(method)));
    around.forEach(type -> nearestFirst.add(annotations(type)));
    return new ListedMethod(
        root,
        binaryName(around.get(0)),
        binaryName((TypeElement) Objects.requireNonNull(method.getEnclosingElement())),
        label,
        method.getSimpleName().toString(),
        Stream.concat(Stream.of(method), around.stream().flatMap(it -> lineage(it).stream()))
            .flatMap(it -> annotations(it).weight().stream())
            .findFirst()
            .orElse(""),
        nearestFirst.get(0).isVisible(),
        nearestFirst.stream().anyMatch(TestAnnotations::isDisabled),
        nearestFirst.stream()
            .mapToLong(TestAnnotations::timeoutMillis)
            .filter(it -> it > 0)
            .findFirst()
            .orElse(0));
  }

  /** The class, its superclasses, and then their interfaces. */
  private static List<TypeElement> lineage(TypeElement type) {
    List<TypeElement> lineage = new ArrayList<>(List.of(type));
    for (int i = 0; i < lineage.size(); i++) {
      List<TypeMirror> parents = new ArrayList<>(List.of(lineage.get(i).getSuperclass()));
      parents.addAll(lineage.get(i).getInterfaces());
      for (TypeMirror parent : parents) {
        if (parent.getKind() == TypeKind.DECLARED
            && !lineage.contains(((DeclaredType) parent).asElement())) {
          lineage.add((TypeElement) ((DeclaredType) parent).asElement());
        }
      }
    }
    lineage.removeIf(it -> it.getQualifiedName().contentEquals("java.lang.Object"));
    lineage.sort(Comparator.comparing(it -> it.getKind() == ElementKind.INTERFACE));
    return lineage;
  }

  private TestAnnotations annotations(Element element) {
    return TestAnnotations.of(elements, element);
  }

  private String binaryName(TypeElement type) {
    return elements.getBinaryName(type).toString();
  }

  private static boolean is(Element element, Modifier modifier) {
    return element.getModifiers().contains(modifier);
  }
}
