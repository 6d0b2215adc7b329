package judge.guest.compiler;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.tools.Diagnostic;
import javax.tools.JavaFileObject;
import org.jspecify.annotations.Nullable;

/**
 * Words a compile error in the suite as the signature that the student's code lacks. That is built
 * from names and types alone, so it holds no value of a test.
 *
 * @param ownTypes the student's top-level types
 * @param testTypes those of the tests, which are not named
 */
record LackFinder(Compilation compilation, Set<String> ownTypes, Set<String> testTypes) {
  private static final Pattern WANTED_TYPE =
      Pattern.compile(
          "\\Aincompatible types: (?:possible lossy conversion from \\w+|.+ cannot be converted) to"
              + " (?:java\\.(?:\\w+\\.)+(\\w+)(?:<.*>)?|(int|long|double|float|char|boolean|byte|short))$");
  private static final String UNKNOWN_TYPE = "…";

  /** The innermost tree that holds all of an error. */
  TreePath placeOf(CompilationUnitTree file, Diagnostic<? extends JavaFileObject> error) {
    List<TreePath> around =
        pathsBelow(
            new TreePath(file),
            tree ->
                compilation.start(file, tree) <= error.getStartPosition()
                    && error.getEndPosition() <= compilation.end(file, tree));
    Collections.reverse(around);
    return Collections.min(
        around,
        Comparator.comparingInt(
            it ->
                it.getParentPath() == null
                    ? Integer.MAX_VALUE
                    : compilation.end(file, it.getLeaf()) - compilation.start(file, it.getLeaf())));
  }

  /** The path itself, and those below it that lead only through trees that {@code fit}. */
  static List<TreePath> pathsBelow(TreePath top, Predicate<Tree> fit) {
    List<TreePath> paths = new ArrayList<>(List.of(top));
    new TreePathScanner<Boolean, Boolean>() {
      @Override
      public Boolean scan(Tree tree, Boolean unused) {
        if (tree == null || !fit.test(tree)) {
          return false;
        }
        paths.add(new TreePath(getCurrentPath(), tree));
        return super.scan(tree, unused);
      }
    }.scan(top, true);
    return paths;
  }

  /** The name that javac could not find, if that is the error. */
  static String unresolvedName(TreePath place, Diagnostic<? extends JavaFileObject> error) {
    if (!error.getCode().matches("compiler\\.err\\.(cant\\.resolve.*|doesnt\\.exist)")) {
      return "";
    }
    return place.getLeaf() instanceof MemberSelectTree select
        ? select.getIdentifier().toString()
        : place.getLeaf() instanceof IdentifierTree name ? name.getName().toString() : "";
  }

  Lack lackAt(TreePath place, Diagnostic<? extends JavaFileObject> error) {
    String message = Compilation.describe(error);
    String name = unresolvedName(place, error);
    boolean called =
        place.getParentPath() != null
            && place.getParentPath().getLeaf() instanceof MethodInvocationTree call
            && call.getMethodSelect().equals(place.getLeaf());
    if (!called && !name.isEmpty() && namesAType(place)) {
      return new Lack("the class " + place.getLeaf(), message, place.getLeaf().toString());
    }
    TreePath erring = called ? place.getParentPath() : place;
    if (called && place.getLeaf() instanceof IdentifierTree && !name.isEmpty()) {
      var arguments = ((MethodInvocationTree) erring.getLeaf()).getArguments();
      return new Lack("the method " + name + parameters(erring, arguments), message, "");
    }
    for (TreePath around = erring;
        around != null
            && !(around.getLeaf() instanceof BlockTree || around.getLeaf() instanceof ClassTree);
        around = around.getParentPath()) {
      for (TreePath inside : pathsBelow(around, tree -> !(tree instanceof BlockTree))) {
        Optional<String> use = useOfOwnCode(inside);
        if (use.isPresent()) {
          boolean isTheError = inside.getLeaf().equals(erring.getLeaf());
          return new Lack(use.get() + whatIsAmiss(error, isTheError), message, "");
        }
      }
    }
    return new Lack("", message, "");
  }

  /** By Java's habit: Circle or shapes.Circle, but not circle or Circle.UNIT. */
  private static boolean namesAType(TreePath place) {
    return place.getLeaf().toString().matches("(?:\\p{Ll}[\\w]*\\.)*\\p{Lu}[\\p{L}\\p{N}_$]*")
        && !(place.getLeaf() instanceof MemberSelectTree
            && place.getLeaf().toString().matches(".*\\.[A-Z_\\d]{2,}"));
  }

  private static String whatIsAmiss(
      Diagnostic<? extends JavaFileObject> error, boolean isTheError) {
    String code = error.getCode();
    Matcher wanted = WANTED_TYPE.matcher(error.getMessage(Locale.ROOT));
    if (isTheError && code.matches(".*(cant\\.resolve|cant\\.apply|non-static|invalid\\.mref).*")) {
      return "";
    } else if (isTheError && code.matches(".*(report\\.access|not\\.def\\.(public|access)).*")) {
      return ", as a public one";
    } else if (code.contains("unreported.exception")) {
      return ", without a checked exception";
    } else if (isTheError && wanted.find()) {
      return ", giving " + Objects.requireNonNullElse(wanted.group(1), wanted.group(2));
    }
    return ", with the types that the task gives";
  }

  private Optional<String> useOfOwnCode(TreePath path) {
    Tree tree = path.getLeaf();
    if (tree instanceof MethodInvocationTree call
        && call.getMethodSelect() instanceof MemberSelectTree select) {
      return member("method", new TreePath(path, select), select.getExpression())
          .map(it -> it + select.getIdentifier() + parameters(path, call.getArguments()));
    } else if (tree instanceof NewClassTree call) {
      return ownType(new TreePath(path, call.getIdentifier()))
          .map(it -> "the constructor " + it + parameters(path, call.getArguments()));
    } else if (tree instanceof MemberReferenceTree reference) {
      return ownType(new TreePath(path, reference.getQualifierExpression()))
          .map(
              it ->
                  "the method "
                      + it
                      + "::"
                      + reference.getName().toString().replace("<init>", "new"));
    } else if (tree instanceof MemberSelectTree select
        && !select.getIdentifier().contentEquals("class")) {
      return member("member", path, select.getExpression()).map(it -> it + select.getIdentifier());
    }
    boolean isType = compilation.trees.getElement(path) instanceof TypeElement;
    return isType ? ownType(path).map(it -> "the class " + it) : Optional.empty();
  }

  private Optional<String> member(String kind, TreePath select, ExpressionTree receiver) {
    TreePath path = new TreePath(select, receiver);
    boolean isStatic = compilation.trees.getElement(path) instanceof TypeElement;
    return ownType(path).map(it -> "the " + (isStatic ? "static " : "") + kind + " " + it + ".");
  }

  private Optional<String> ownType(TreePath path) {
    return compilation.trees.getTypeMirror(path) instanceof DeclaredType type
            && isAmong(ownTypes, type)
        ? Optional.of(type.asElement().getSimpleName().toString())
        : Optional.empty();
  }

  private static boolean isAmong(Set<String> topLevelTypes, DeclaredType type) {
    for (Element at = type.asElement(); at != null; at = at.getEnclosingElement()) {
      if (at instanceof TypeElement outer
          && topLevelTypes.contains(outer.getQualifiedName().toString())) {
        return true;
      }
    }
    return false;
  }

  private String parameters(TreePath call, List<? extends ExpressionTree> arguments) {
    return arguments.stream()
        .map(it -> nameOf(compilation.trees.getTypeMirror(new TreePath(call, it))))
        .collect(Collectors.joining(", ", "(", ")"));
  }

  /** As a type argument, such a type could lead back to itself. */
  private boolean isOfTheTests(TypeMirror type) {
    return type instanceof ArrayType array
        ? isOfTheTests(array.getComponentType())
        : type instanceof DeclaredType declared && isAmong(testTypes, declared);
  }

  private String nameOf(@Nullable TypeMirror type) {
    if (type == null) {
      return UNKNOWN_TYPE;
    } else if (type.getKind().isPrimitive()) {
      // Its own text would give a constant's value.
      return type.getKind().name().toLowerCase(Locale.ROOT);
    } else if (type instanceof ArrayType array) {
      return nameOf(array.getComponentType()) + "[]";
    } else if (type.getKind() != TypeKind.DECLARED) {
      return UNKNOWN_TYPE;
    }
    DeclaredType declared = (DeclaredType) type;
    if (!isAmong(testTypes, declared)) {
      // A student's method may differ only in these.
      String arguments =
          declared.getTypeArguments().stream()
              .map(it -> isOfTheTests(it) ? UNKNOWN_TYPE : nameOf(it))
              .collect(Collectors.joining(", "));
      return declared.asElement().getSimpleName()
          + (arguments.isEmpty() ? "" : "<" + arguments + ">");
    }
    TypeElement ofTheTests = (TypeElement) declared.asElement();
    return nameOf(
        ofTheTests.getInterfaces().isEmpty()
            ? ofTheTests.getSuperclass()
            : ofTheTests.getInterfaces().get(0));
  }
}
