package judge.guest.compiler;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.ImportTree;
import com.sun.source.util.TreePath;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.TypeElement;
import judge.guest.compiler.SourceUnit.Part;

/** Reports what a suite's sources hold, whether or not they compile. */
final class SuiteLister {
  private final ClassFiles classes;
  private final StringBuilder report = new StringBuilder();

  private SuiteLister(ClassFiles classes) {
    this.classes = classes;
  }

  /** The teacher's own code is among the sources for its constants and annotations. */
  static String report(List<SourceUnit> sources, ClassFiles classes) throws IOException {
    SuiteLister lister = new SuiteLister(classes);
    List<SourceUnit> usable = lister.parse(sources);
    if (!usable.isEmpty()) {
      lister.analyse(usable);
    }
    return lister.report.toString();
  }

  /** Returns the sources to analyse; none if the suite has an error of syntax. */
  private List<SourceUnit> parse(List<SourceUnit> sources) throws IOException {
    List<SourceUnit> teachersFirst = new ArrayList<>(sources);
    teachersFirst.sort(Comparator.comparing(it -> it.part == Part.OWN));
    Compilation parsed = new Compilation(teachersFirst, classes);
    Set<String> taken = new HashSet<>();
    List<SourceUnit> usable = new ArrayList<>();
    for (Map.Entry<SourceUnit, CompilationUnitTree> entry : parsed.files.entrySet()) {
      SourceUnit source = entry.getKey();
      Set<String> types = TypeNames.declaredIn(entry.getValue()).keySet();
      if (source.part != Part.OWN && !parsed.errorsIn(source).isEmpty()) {
        add(CompilerReport.ERROR, parsed.errorsIn(source).get(0).toString());
        return List.of();
      } else if (source.part == Part.TESTS) {
        new MemberLister(parsed, source, entry.getValue())
            .members()
            .forEach(it -> report.append(CompilerReport.MEMBER.line(it.fields())));
      } else if (source.part == Part.OWN) {
        types.stream()
            .filter(it -> !taken.contains(it))
            .forEach(
                it ->
                    add(CompilerReport.TYPE, it, source.getName(), "" + classes.isInALibrary(it)));
      }
      if (source.part != Part.OWN
          || (parsed.errorsIn(source).isEmpty() && Collections.disjoint(types, taken))) {
        usable.add(source);
        taken.addAll(types);
      }
    }
    return usable;
  }

  private void analyse(List<SourceUnit> sources) throws IOException {
    Compilation compilation = new Compilation(sources, classes);
    compilation.task.analyze();
    MethodLister lister =
        new MethodLister(compilation.task.getElements(), classes.hasFurtherEngine());
    compilation.files.forEach(
        (source, file) -> {
          if (source.part != Part.OWN) {
            addUnresolved(compilation, source, file);
          }
          for (ClassTree type : TypeNames.declaredIn(file).values()) {
            if (source.part == Part.TESTS
                && compilation.trees.getElement(new TreePath(new TreePath(file), type))
                    instanceof TypeElement element) {
              lister.addAll(element);
            }
          }
        });
    lister.methods.forEach(it -> report.append(CompilerReport.METHOD.line(it.fields())));
    lister.passedOver.forEach(it -> add(CompilerReport.PASSED_OVER, it));
  }

  private void addUnresolved(Compilation compilation, SourceUnit source, CompilationUnitTree file) {
    for (ImportTree line : file.getImports()) {
      compilation.errorsIn(source).stream()
          .filter(error -> compilation.holds(file, line, error.getPosition()))
          .limit(1)
          .forEach(
              error ->
                  add(
                      CompilerReport.UNRESOLVED,
                      line.getQualifiedIdentifier().toString(),
                      source.getName() + ":" + error.getLineNumber()));
    }
  }

  private void add(CompilerReport kind, String... fields) {
    report.append(kind.line(List.of(fields)));
  }
}
