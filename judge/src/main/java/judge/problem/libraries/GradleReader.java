package judge.problem.libraries;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import judge.files.TextDecoder;
import judge.problem.files.ProblemFolder;

/** Finds the variables, repositories and dependencies in the text of a Gradle build. */
final class GradleReader {
  private static final Pattern ON_CLASS_PATH =
      Pattern.compile(
          "(?i)(test)?(implementation|api|compile|compileOnly|compileOnlyApi|runtime|runtimeOnly)"
              + "|provided(Compile|Runtime)?");

  /** The configurations of tools, whose jars no test sees. */
  private static final Pattern OF_A_TOOL =
      Pattern.compile(
          "(?i)(test)?annotationProcessor|developmentOnly|errorprone"
              + "|(checkstyle|pmd|spotbugs|findbugs|jacoco|pitest|jmh|rewrite)\\w*");

  private static final Pattern CONDITION =
      Pattern.compile("if|else|switch|case|when|for|while|try|catch|.*\\.(each|forEach)");
  private static final Set<String> DECLARING = Set.of("def", "val", "var", "final", "String");

  private final BuildFile build;
  private final Map<String, GradleValue> variables = new HashMap<>();
  private final GradleDependencies found;

  /** The script that is being read. */
  private Path script;

  private GradleReader(BuildFile build) {
    this.build = build;
    this.found = new GradleDependencies(build, variables);
    this.script = build.path();
  }

  static Declarations read(BuildFile build) throws IOException {
    Path project = build.folder().root();
    Path above = project.toAbsolutePath().getParent();
    boolean isPart =
        script(project, "settings").isEmpty()
            && !build.folder().isPackage()
            && above != null
            && script(above, "settings").isPresent();
    Path root = isPart ? project.resolve("..").normalize() : project;
    GradleReader reader = new GradleReader(build);
    reader.readProperties(root, project);
    reader.readScript(script(root, "settings"), false);
    if (isPart) {
      reader.readScript(script(root, "build"), false);
    }
    reader.readScript(Optional.of(build.path()), true);
    return reader.found.declarations();
  }

  private static Optional<Path> script(Path folder, String name) {
    return Stream.of(".gradle", ".gradle.kts")
        .map(ending -> folder.resolve(name + ending))
        .filter(Files::isRegularFile)
        .findFirst();
  }

  private void readProperties(Path root, Path project) throws IOException {
    for (Path folder : new LinkedHashSet<>(List.of(root, project))) {
      Path file = folder.resolve("gradle.properties");
      if (Files.isRegularFile(file)) {
        Properties properties = new Properties();
        // A Windows path such as C:\\users would pass for a broken escape.
        properties.load(new StringReader(TextDecoder.read(file).replace("\\u", "/u")));
        properties.forEach((name, value) -> define(name.toString(), value.toString().strip()));
      }
      Path catalog = folder.resolve("gradle/libs.versions.toml");
      if (Files.isRegularFile(catalog)) {
        variables.putAll(VersionCatalog.read(build.folder(), catalog));
      }
    }
    define("rootDir", root.toAbsolutePath().toString());
    define("projectDir", project.toAbsolutePath().toString());
  }

  private void define(String name, String text) {
    variables.put(name, new GradleValue.Text(text));
  }

  private void readScript(Optional<Path> file, boolean isOwn) throws IOException {
    if (file.isPresent()) {
      script = file.get();
      readBlock(GradleParser.parse(TextDecoder.read(build.folder().file(script))), isOwn);
    }
  }

  /** Reads statements, whose dependencies count only if they apply to this project. */
  private void readBlock(List<GradleStatement> block, boolean applies) throws IOException {
    for (GradleStatement statement : block) {
      if (assign(statement)) {
        continue;
      }
      List<GradleStatement> inner = statement.block();
      switch (GradleExpression.plainName(statement.name())) {
        case "ext", "apply" -> readBlock(inner, false);
        case "buildscript" ->
            // Its variables hold for the whole script.
            readBlock(inner.stream().filter(it -> it.name().matches("ext.*")).toList(), false);
        case "allprojects", "dependencyResolutionManagement" -> readBlock(inner, true);
        case "subprojects" -> readBlock(inner, !script.equals(build.path()));
        case "project" -> {
          String own = "['\"]:?" + Pattern.quote(ProblemFolder.nameOf(build.folder().root())) + ".";
          if (statement.rest().stream().anyMatch(token -> token.matches(own))) {
            readBlock(inner, true);
          }
        }
        default -> {
          if (applies) {
            readSection(statement);
          }
        }
      }
      if (applies && statement.name().equals("apply") && statement.tokens().contains("from")) {
        build.folder().note(script, "line " + statement.line() + ": that script is not read");
      }
    }
  }

  private void readSection(GradleStatement section) throws IOException {
    switch (GradleExpression.plainName(section.name())) {
      case "dependencies" -> readDependencies(section.block());
      case "repositories" -> section.block().forEach(this::readRepository);
      case "testing", "testing.suites" -> readSuites(section.block());
      case "plugins" -> section.block().forEach(this::readPlugin);
      case "dependencyManagement" -> readImports(section.block());
      case "javafx" -> warn(section, "the JavaFX plugin's modules are not fetched");
      default -> {
        if (section.name().startsWith("dependencies.")) {
          warn(section, "this dependency is not understood");
        } else if (CONDITION.matcher(section.name()).matches()) {
          readConditional(section.block());
        }
      }
    }
  }

  private void readSuites(List<GradleStatement> block) throws IOException {
    for (GradleStatement statement : block) {
      if (statement.name().equals("dependencies")) {
        readDependencies(statement.block());
      } else {
        readSuites(statement.block());
      }
    }
  }

  /** What is set or declared under a condition cannot be known. */
  private void readConditional(List<GradleStatement> block) {
    for (GradleStatement statement : block) {
      if (statement.name().equals("dependencies")) {
        warn(statement, "dependencies under a condition are not read");
      } else if (statement.rest().indexOf("=") == 0) {
        variables.remove(GradleExpression.plainName(statement.name()));
      }
      readConditional(statement.block());
    }
  }

  private void readDependencies(List<GradleStatement> block) throws IOException {
    for (GradleStatement line : block) {
      try {
        if (ON_CLASS_PATH.matcher(line.name()).matches()) {
          found.add(line);
        } else if (line.name().equals("constraints")) {
          line.block().forEach(found::addConstraint);
        } else if (!assign(line) && !OF_A_TOOL.matcher(line.name()).matches()) {
          throw new GradleValue.Unclear();
        }
      } catch (GradleValue.Unclear e) {
        warn(line, String.valueOf(e.getMessage()));
      }
    }
  }

  private void readRepository(GradleStatement repository) {
    if (repository.name().matches("mavenCentral|jcenter")) {
      found.addCentral();
    }
    if (!repository.name().equals("maven")) {
      return;
    }
    List<String> tokens =
        repository.block().stream()
            .filter(line -> line.name().matches("url|setUrl|url.set"))
            .map(GradleStatement::rest)
            .findFirst()
            .orElse(repository.rest());
    try {
      found.addRepository(
          evaluate(tokens.stream().filter(it -> !it.matches("=|url|new")).toList()).asText());
    } catch (GradleValue.Unclear e) {
      build.folder().note(script, "line " + repository.line() + ": this repository is not used");
    }
  }

  /** Spring Boot's plugin brings the BOM of its own version. */
  private void readPlugin(GradleStatement plugin) {
    Matcher boot =
        Pattern.compile("id\\W+org\\.springframework\\.boot\\W+version\\W+(\\d[\\w.-]*)\\W+")
            .matcher(String.join("", plugin.tokens()));
    if (boot.matches()) {
      String bom = "org.springframework.boot:spring-boot-dependencies:" + boot.group(1);
      found.addPlatform(new GradleValue.Text(bom), false);
    }
  }

  private void readImports(List<GradleStatement> block) {
    for (GradleStatement line : block) {
      try {
        if (line.name().equals("mavenBom")) {
          found.addPlatform(evaluate(line.rest()), false);
        }
      } catch (GradleValue.Unclear e) {
        warn(line, String.valueOf(e.getMessage()));
      }
      readImports(line.block());
    }
  }

  /** Takes note of a variable, if the statement sets one. */
  private boolean assign(GradleStatement statement) {
    List<String> tokens = statement.tokens().stream().dropWhile(DECLARING::contains).toList();
    if (tokens.size() < 3) {
      return false;
    }
    String name = GradleExpression.plainName(tokens.get(0));
    boolean declares = tokens.size() < statement.tokens().size();
    int equals = tokens.indexOf("=");
    int by = tokens.indexOf("by");
    List<String> value;
    if (name.equals("set") && tokens.size() > 5 && tokens.get(3).equals(",")) {
      name = tokens.get(2).replaceAll("['\"]", "");
      value = tokens.subList(4, tokens.size() - 1);
    } else if (name.matches("ext|extra") && equals == 4) {
      name = tokens.get(2).replaceAll("['\"]", "");
      value = tokens.subList(5, tokens.size());
    } else if (equals == 1 || (declares && equals == 3)) {
      value = tokens.subList(equals + 1, tokens.size());
    } else if (declares && by > 0 && by + 2 < tokens.size()) {
      value = tokens.subList(by + 2, tokens.size());
    } else {
      // "val x: String by project" only names a property, which is known already.
      return declares;
    }
    try {
      variables.put(name, evaluate(value));
    } catch (GradleValue.Unclear e) {
      variables.remove(name);
    }
    return true;
  }

  private GradleValue evaluate(List<String> tokens) {
    return GradleExpression.evaluate(tokens, variables);
  }

  private void warn(GradleStatement statement, String what) {
    String advice = "; if the tests need it, put its jar in lib/";
    build.folder().warn(script, "line " + statement.line() + ": " + what + advice);
  }
}
