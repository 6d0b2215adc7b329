package judge.language.supported;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import judge.language.BuildSpec;
import judge.language.CompileError;
import judge.language.CompilerRunner;
import judge.language.syntax.ParsedSource;
import judge.language.syntax.SourceSyntax;

/** Checks the syntax of a Python program and of what it imports, and lays it out to be run. */
final class PythonBuild {
  private static final Pattern CODING =
      Pattern.compile("\\A((?:.*\n)?[ \t]*#.*?coding[:=] *)[-\\w.]+");
  private static final String STARTER = "__start__.py";

  /** An import inside a function or a try may never fail the program, so it is left to the run. */
  private static final String CHECK_SYNTAX =
      """
      import ast, os, sys, traceback
      files = [sys.argv[1]]
      for name in files:
          try:
              source = open(name, encoding='utf-8').read()
              compile(source, name, 'exec')
          except Exception as error:
              sys.exit(''.join(traceback.format_exception_only(type(error), error)))
          modules = []
          for node in ast.parse(source).body if 'import' in source else []:
              if isinstance(node, ast.Import):
                  modules += [it.name for it in node.names]
              elif isinstance(node, ast.ImportFrom) and node.level == 0:
                  modules += [node.module] + [node.module + '.' + it.name for it in node.names]
          for module in modules:
              path = os.path.join(os.path.dirname(files[0]), *module.split('.')) + '.py'
              if os.path.isfile(path) and path not in files and module not in sys.builtin_module_names:
                  files.append(path)
      """;

  /** As an IDE would start it: the project's other folders are searched, after the library. */
  private static final String START =
      """
      import os, runpy, sys
      root = os.path.dirname(os.path.abspath(__file__))
      entry, *folders = open(__file__ + '.txt', encoding='utf-8').read().split('\\0')
      sys.path[0] = os.path.dirname(os.path.join(root, entry))
      sys.path += [root] + [os.path.join(root, it) for it in folders]
      if %s:
          parts = os.path.splitext(entry)[0].split('/')
          while any('.' in it for it in parts[:-1]):
              del parts[0]
          runpy.run_module('.'.join(parts), run_name='__main__', alter_sys=True)
      else:
          runpy.run_path(os.path.join(root, entry), run_name='__main__')
      """;

  private PythonBuild() {}

  /** Returns the file to start. */
  static String build(BuildSpec spec, CompilerRunner compilers, Path out)
      throws IOException, CompileError {
    List<ParsedSource> sources = spec.parsedSources();
    ParsedSource entry = entryOf(spec, sources);
    compilers.compile(spec, out, List.of("-I", "-B", "-c", CHECK_SYNTAX, entry.name()));
    spec.copyAsText(out);
    for (ParsedSource source : sources) {
      Files.writeString(
          out.resolve(source.name()), CODING.matcher(source.text()).replaceFirst("$1utf-8"));
    }
    if (sources.stream().allMatch(source -> source.folder().isEmpty())) {
      return entry.name();
    }
    Stream<String> folders =
        sources.stream()
            .flatMap(
                source ->
                    IntStream.rangeClosed(1, source.folders().size())
                        .mapToObj(count -> String.join("/", source.folders().subList(0, count))))
            .distinct();
    Files.writeString(
        out.resolve(STARTER + ".txt"),
        Stream.concat(Stream.of(entry.name()), folders).collect(Collectors.joining("\0")));
    Files.writeString(
        out.resolve(STARTER),
        START.formatted(PythonSyntax.hasRelativeImport(entry) ? "True" : "False"));
    return STARTER;
  }

  private static ParsedSource entryOf(BuildSpec spec, List<ParsedSource> sources)
      throws CompileError {
    SourceSyntax syntax = spec.language().description().syntax();
    Set<String> imported =
        sources.stream()
            .flatMap(it -> syntax.mentionedNames(it, sources))
            .collect(Collectors.toSet());
    List<ParsedSource> notImported =
        sources.stream()
            .filter(
                it ->
                    !it.stem().equals("__init__")
                        && syntax.offeredNames(it).stream().noneMatch(imported::contains))
            .toList();
    boolean named = sources.stream().anyMatch(it -> spec.entryHints().contains(it.name()));
    return spec.entryAmong(named || notImported.isEmpty() ? sources : notImported);
  }
}
