package judge.problem;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import judge.model.CheckerSpec;
import judge.model.NamedFile;
import judge.model.Submission;
import judge.problem.files.ProblemFolder;
import judge.problem.files.SettingNode;

/** The checker, generator and validator among the sources beside problem.yaml. */
record OwnPrograms(ProblemFolder home, List<NamedFile> sources) {
  private static final List<String> TOOLS =
      List.of("Checker.java", "Generator.java", "Validator.java");
  private static final String TESTLIB_CHECKER = "checker.cpp";
  private static final List<String> CHECKERS = List.of("Checker.java", TESTLIB_CHECKER);

  /** A checker that is overlooked would change grades unseen. */
  static OwnPrograms read(ProblemFolder home, ProblemFolder testcases) throws IOException {
    List<NamedFile> files = new ArrayList<>();
    for (Path entry : home.list(home.root())) {
      String name = ProblemFolder.nameOf(entry);
      for (String tool : TOOLS) {
        if (tool.equalsIgnoreCase(name) && !tool.equals(name)) {
          throw home.error(entry, "rename this file to " + tool);
        }
      }
      if (MisplacedFiles.isUnusedChecker(entry, CHECKERS)) {
        home.warn(entry, "not used; a checker is Checker.java or " + TESTLIB_CHECKER);
      }
      if (!entry.equals(testcases.root()) && MisplacedFiles.isOrHoldsATest(entry)) {
        home.warn(entry, "not used; tests belong in " + testcases.label());
      }
      if (name.matches(".*\\.(java|cpp|h|hpp)") && !Files.isDirectory(entry)) {
        files.addAll(home.files(entry));
      }
    }
    return new OwnPrograms(home, files);
  }

  /** A tool, with the classes beside it that are not tools themselves. */
  Optional<Submission> tool(String className) {
    String main = className + ".java";
    List<NamedFile> files =
        sources.stream()
            .filter(it -> it.extension().equals(".java"))
            .filter(it -> it.name().equals(main) || !TOOLS.contains(it.name()))
            .toList();
    return program(main, files, "java", Optional.of(className));
  }

  private Optional<Submission> program(
      String main, List<NamedFile> files, String language, Optional<String> entryPoint) {
    String name = home.describe(home.root().resolve(main));
    return files.stream().anyMatch(it -> it.name().equals(main))
        ? Optional.of(new Submission(name, files, Optional.of(language), entryPoint))
        : Optional.empty();
  }

  Optional<CheckerSpec> checker(SettingNode yaml) {
    List<NamedFile> withHeaders =
        sources.stream()
            .filter(it -> it.name().equals(TESTLIB_CHECKER) || it.extension().startsWith(".h"))
            .toList();
    Optional<Submission> testlib = program(TESTLIB_CHECKER, withHeaders, "cpp", Optional.empty());
    Optional<Submission> api = tool("Checker");
    if (api.isPresent() && testlib.isPresent()) {
      throw home.error(home.root(), "it has both Checker.java and checker.cpp; keep one");
    }
    Optional<SettingNode> compare =
        Stream.concat(Stream.of(yaml), yaml.section("tests").entries().stream())
            .flatMap(it -> it.get("compare").stream())
            .findFirst();
    if (compare.isPresent() && (api.isPresent() || testlib.isPresent())) {
      throw compare
          .get()
          .error("the problem has a checker, which decides alone; remove one of the two");
    }
    return api.<CheckerSpec>map(CheckerSpec.Api::new)
        .or(() -> testlib.map(CheckerSpec.Testlib::new));
  }
}
