package judge.guest.compiler;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.ImportTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ModifiersTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.tools.Diagnostic;
import javax.tools.JavaFileObject;
import judge.guest.compiler.SourceUnit.Edit;
import judge.guest.runner.NotCompiled;

/**
 * Takes the smallest part out of the teacher's sources that rids them of a compile error. A body
 * gives way to one that throws; anything else is removed, and then its users fail to compile in
 * turn. Nothing is removed without which a test could pass by mistake, unless its class goes too.
 */
final class SuitePruner {
  private static final String THROW = "throw " + NotCompiled.class.getName() + ".reached(";

  /** JUnit or the JVM calls such a method unasked, so nothing would miss it. */
  private static final Pattern CALLED_UNASKED =
      Pattern.compile("(?:.*\\.)?(?:(?:Before|After)\\w*|Override|(?:Class)?Rule|Parameters)");

  /** In the order of the numbers that the new bodies pass to {@link NotCompiled}. */
  final List<SuiteFault> faults = new ArrayList<>();

  private final Map<String, Lack> removedNames = new HashMap<>();
  private final Function<String, Lack> lackOfType;

  /** {@code lackOfType} says why the student's code has no class of a full name. */
  SuitePruner(Function<String, Lack> lackOfType) {
    this.lackOfType = lackOfType;
  }

  /** Edits a source that has been analysed, and returns whether that was needed. */
  boolean prune(SourceUnit source, CompilationUnitTree file, LackFinder finder) {
    Map<Long, Lack> byPosition = new TreeMap<>();
    Compilation compilation = finder.compilation();
    for (Diagnostic<? extends JavaFileObject> error : compilation.errorsIn(source)) {
      TreePath place = finder.placeOf(file, error);
      Lack lack = removedNames.get(LackFinder.unresolvedName(place, error));
      byPosition.putIfAbsent(
          error.getPosition(), lack != null ? lack : explained(finder.lackAt(place, error)));
    }
    FileEdits edits = new FileEdits(source, file, compilation);
    boolean needed = !byPosition.isEmpty();
    byPosition.entrySet().removeIf(it -> edits.takeOutImport(it.getKey(), it.getValue()));
    if (!source.absentTypes.isEmpty()) {
      for (TreePath path :
          LackFinder.pathsBelow(new TreePath(file), it -> !(it instanceof ImportTree))) {
        if (path.getLeaf() instanceof IdentifierTree name && compilation.end(file, name) >= 0) {
          Optional.ofNullable(source.absentTypes.get(name.getName().toString()))
              .filter(lack -> !isDeclaredHere(compilation, path))
              .ifPresent(lack -> byPosition.put((long) compilation.start(file, name), lack));
        }
      }
    }
    byPosition.forEach(edits::takeOut);
    source.apply(List.copyOf(edits.byTree.values()));
    return needed || !byPosition.isEmpty();
  }

  /** As a test's own nested class is, which only shares its name with an absent one. */
  private static boolean isDeclaredHere(Compilation compilation, TreePath name) {
    Element element = compilation.trees.getElement(name);
    return element != null && compilation.trees.getTree(element) != null;
  }

  private Lack explained(Lack lack) {
    return lack.type().isEmpty()
        ? lack
        : new Lack(
            lackOfType.apply(lack.type()).signature(),
            lack.message(),
            lackOfType.apply(lack.type()).type());
  }

  /** The edits to one source in one round; the first error in a member decides. */
  private final class FileEdits {
    private final SourceUnit source;
    private final CompilationUnitTree file;
    private final Compilation compilation;
    private final Map<Tree, Edit> byTree = new LinkedHashMap<>();

    FileEdits(SourceUnit source, CompilationUnitTree file, Compilation compilation) {
      this.source = source;
      this.file = file;
      this.compilation = compilation;
    }

    /** Returns false if the error is in no import. */
    boolean takeOutImport(long position, Lack lack) {
      for (ImportTree line : file.getImports()) {
        if (compilation.holds(file, line, position)) {
          String name = line.getQualifiedIdentifier().toString();
          if (!line.isStatic() && !name.endsWith("*")) {
            source.absentTypes.putIfAbsent(
                TypeNames.simple(name),
                removedNames.getOrDefault(
                    TypeNames.simple(name), explained(new Lack("", lack.message(), name))));
          }
          remove(line);
          return true;
        }
      }
      return false;
    }

    void takeOut(long position, Lack lack) {
      TreePath top = new TreePath(file);
      Collection<ClassTree> types = TypeNames.declaredIn(file).values();
      for (ClassTree type : types) {
        if (compilation.holds(file, type, position)) {
          takeOutOf(new TreePath(top, type), position, lack);
          return;
        }
      }
      types.forEach(type -> removeClass(new TreePath(top, type), lack));
      byTree.put(file, new Edit(0, source.text().length(), ""));
    }

    private void takeOutOf(TreePath type, long position, Lack lack) {
      Tree member =
          ((ClassTree) type.getLeaf())
              .getMembers().stream()
                  .filter(it -> compilation.holds(file, it, position))
                  .findFirst()
                  .orElse(null);
      if (member instanceof ClassTree) {
        takeOutOf(new TreePath(type, member), position, lack);
      } else if (member instanceof MethodTree method) {
        takeOutMethod(type, method, position, lack);
      } else if (member instanceof VariableTree field && isPlain(type, field)) {
        removeField(type, field, lack);
      } else if (member instanceof BlockTree block && !throwsAlready(block)) {
        String start = block.isStatic() ? "static {" : "{";
        replace(block, start + " if (true) " + THROW + fault(type, "", lack) + "); }");
      } else {
        removeClass(type, lack);
      }
    }

    private void takeOutMethod(TreePath type, MethodTree method, long position, Lack lack) {
      String name = method.getName().toString();
      List<String> annotations = annotations(method.getModifiers());
      // An overload that only helps a test is not that test.
      String test = annotations.isEmpty() && !method.getParameters().isEmpty() ? "" : name;
      BlockTree body = method.getBody();
      if (body != null && compilation.holds(file, body, position) && !throwsAlready(body)) {
        if (!byTree.containsKey(body)) {
          replace(body, "{ " + THROW + fault(type, test, lack) + "); }");
        }
      } else if (name.matches("<init>|setUp|tearDown")
          || annotations.stream().anyMatch(CALLED_UNASKED.asMatchPredicate())) {
        removeClass(type, lack);
      } else if (!byTree.containsKey(method)) {
        fault(type, test, lack);
        removedNames.putIfAbsent(name, lack);
        remove(method);
      }
    }

    /** Whether it can go alone: no enum constant, record component, rule or extension. */
    private boolean isPlain(TreePath type, VariableTree field) {
      Tree.Kind kind = type.getLeaf().getKind();
      return kind != Tree.Kind.ENUM
          && (kind != Tree.Kind.RECORD || field.getModifiers().getFlags().contains(Modifier.STATIC))
          && annotations(field.getModifiers()).stream().allMatch("SuppressWarnings"::equals);
    }

    /** In {@code int a, b;} both go. */
    private void removeField(TreePath type, VariableTree field, Lack lack) {
      ClassTree owner = (ClassTree) type.getLeaf();

      for (Tree member : owner.getMembers()) {
        if (member instanceof VariableTree declared
            && compilation.start(file, declared) == compilation.start(file, field)) {
          String name = declared.getName().toString();
          removedNames.putIfAbsent(name, lack);
          if (hidesAnother(type, name)) {
            removeClass(type, lack);
          }
          remove(declared);
        }
      }
    }

    /** Whether the name would then mean a field of a supertype, or of a class around this one. */
    private boolean hidesAnother(TreePath type, String name) {
      if (!(compilation.trees.getElement(type) instanceof TypeElement owner)) {
        return true;
      }
      List<Element> others = new ArrayList<>();
      compilation
          .task
          .getTypes()
          .directSupertypes(owner.asType())
          .forEach(it -> others.add(compilation.task.getTypes().asElement(it)));
      for (Element at = owner.getEnclosingElement(); at != null; at = at.getEnclosingElement()) {
        others.add(at);
      }
      return ElementFilter.typesIn(others).stream()
          .flatMap(
              it ->
                  ElementFilter.fieldsIn(compilation.task.getElements().getAllMembers(it)).stream())
          .anyMatch(it -> it.getSimpleName().contentEquals(name));
    }

    private void removeClass(TreePath type, Lack lack) {
      if (!byTree.containsKey(type.getLeaf())) {
        fault(type, SuiteFault.WHOLE_CLASS, lack);
        removedNames.putIfAbsent(((ClassTree) type.getLeaf()).getSimpleName().toString(), lack);
        remove(type.getLeaf());
      }
    }

    private boolean throwsAlready(BlockTree block) {
      return source
          .text()
          .substring(compilation.start(file, block), compilation.end(file, block))
          .contains(THROW);
    }

    private int fault(TreePath type, String method, Lack lack) {
      faults.add(new SuiteFault(TypeNames.binary(type), method, lack));
      return faults.size() - 1;
    }

    private void remove(Tree tree) {
      replace(tree, "");
    }

    private void replace(Tree tree, String text) {
      byTree.putIfAbsent(
          tree, new Edit(compilation.start(file, tree), compilation.end(file, tree), text));
    }
  }

  private static List<String> annotations(ModifiersTree modifiers) {
    return modifiers.getAnnotations().stream()
        .map(it -> it.getAnnotationType().toString())
        .toList();
  }
}
