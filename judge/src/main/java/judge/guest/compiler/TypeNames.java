package judge.guest.compiler;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The names of types, as the syntax alone tells them. */
final class TypeNames {
  private TypeNames() {}

  static String packageOf(String type) {
    return type.substring(0, Math.max(0, type.lastIndexOf('.')));
  }

  static String simple(String type) {
    return type.substring(type.lastIndexOf('.') + 1);
  }

  static String packageOf(CompilationUnitTree file) {
    return file.getPackageName() == null ? "" : file.getPackageName().toString();
  }

  /** A file's top-level types, by their full names. */
  static Map<String, ClassTree> declaredIn(CompilationUnitTree file) {
    Map<String, ClassTree> types = new LinkedHashMap<>();
    for (Tree tree : file.getTypeDecls()) {
      if (tree instanceof ClassTree type) {
        types.put(binary(new TreePath(new TreePath(file), type)), type);
      }
    }
    return types;
  }

  /** Such as {@code shapes.Outer$Inner}, for the path of a class. */
  static String binary(TreePath path) {
    String name = ((ClassTree) path.getLeaf()).getSimpleName().toString();
    if (path.getParentPath().getLeaf() instanceof ClassTree) {
      return binary(path.getParentPath()) + "$" + name;
    }
    String packageName = packageOf(path.getCompilationUnit());
    return packageName.isEmpty() ? name : packageName + "." + name;
  }

  /** The packages of which a file sees every type, other than its own. */
  static List<String> importedPackages(CompilationUnitTree file) {
    List<String> packages = new ArrayList<>(List.of("java.lang"));
    imports(file).filter(it -> it.endsWith(".*")).forEach(it -> packages.add(packageOf(it)));
    return packages;
  }

  /** Whether the file says itself which type it means by this name. */
  static boolean settles(CompilationUnitTree file, String simpleName) {
    return Stream.concat(imports(file), declaredIn(file).keySet().stream())
        .anyMatch(it -> simple(it).equals(simpleName));
  }

  static boolean uses(CompilationUnitTree file, String simpleName) {
    return LackFinder.pathsBelow(new TreePath(file), it -> true).stream()
        .anyMatch(
            it ->
                it.getLeaf() instanceof IdentifierTree name
                    && name.getName().contentEquals(simpleName));
  }

  private static Stream<String> imports(CompilationUnitTree file) {
    return file.getImports().stream().map(it -> it.getQualifiedIdentifier().toString());
  }
}
