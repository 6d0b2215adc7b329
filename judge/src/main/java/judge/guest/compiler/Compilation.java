package judge.guest.compiler;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.tools.Diagnostic;
import javax.tools.JavaFileObject;
import javax.tools.ToolProvider;

/** One run of javac, taken a step at a time. It is parsed from the start. */
final class Compilation {
  private static final List<String> OPTIONS =
      List.of(
          "-proc:none",
          "-g",
          "-parameters",
          "-nowarn",
          "-Xlint:none",
          "-implicit:none",
          // Every error is wanted, each at the call that it is about.
          "-Xmaxerrs",
          "100000",
          "-Xdiags:verbose",
          "-XDshould-stop.ifError=FLOW",
          // Linking string concatenation at run time would cost tens of milliseconds.
          "-XDstringConcat=inline");

  final JavacTask task;
  final Trees trees;
  final List<Diagnostic<? extends JavaFileObject>> errors = new ArrayList<>();
  final Map<SourceUnit, CompilationUnitTree> files = new LinkedHashMap<>();

  Compilation(List<SourceUnit> sources, ClassFiles classes) throws IOException {
    task =
        (JavacTask)
            ToolProvider.getSystemJavaCompiler()
                .getTask(Writer.nullWriter(), classes, this::note, OPTIONS, null, sources);
    task.setLocale(Locale.ROOT);
    trees = Trees.instance(task);
    // javac wraps its sources, and keeps their order.
    Iterator<SourceUnit> source = sources.iterator();
    task.parse().forEach(file -> files.put(source.next(), file));
  }

  private void note(Diagnostic<? extends JavaFileObject> diagnostic) {
    if (diagnostic.getKind() == Diagnostic.Kind.ERROR) {
      errors.add(diagnostic);
    }
  }

  List<Diagnostic<? extends JavaFileObject>> errorsIn(SourceUnit source) {
    return errors.stream().filter(it -> source.equals(it.getSource())).toList();
  }

  int start(CompilationUnitTree file, Tree tree) {
    return (int) trees.getSourcePositions().getStartPosition(file, tree);
  }

  /** Negative for what javac has added itself, such as a default constructor. */
  int end(CompilationUnitTree file, Tree tree) {
    return (int) trees.getSourcePositions().getEndPosition(file, tree);
  }

  boolean holds(CompilationUnitTree file, Tree tree, long position) {
    return start(file, tree) <= position && position < end(file, tree);
  }

  /** As javac prints it, but without the line of the source. */
  static String describe(Diagnostic<? extends JavaFileObject> error) {
    String place =
        error.getSource() == null
            ? ""
            : error.getSource().getName() + ":" + error.getLineNumber() + ": ";
    return place + "error: " + error.getMessage(Locale.ROOT);
  }
}
