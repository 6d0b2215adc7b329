package judge.problem.libraries;

import eu.maveniverse.maven.mima.context.ContextOverrides;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.codehaus.plexus.util.SelectorUtils;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.artifact.DefaultArtifact;
import org.eclipse.aether.graph.Dependency;
import org.eclipse.aether.graph.Exclusion;
import org.eclipse.aether.repository.RemoteRepository;

/** Collects what the lines of a script's dependencies and repositories stand for. */
final class GradleDependencies {
  private static final Pattern COORDINATES =
      Pattern.compile("([\\w.-]*):([\\w.-]+)(?::([^:@$]*?)(?:!!)?(?::([\\w.-]*))?)?(?:@(\\w+))?");
  private static final Exclusion EVERYTHING = new Exclusion("*", "*", "*", "*");

  private final BuildFile build;
  private final Map<String, GradleValue> variables;
  private final List<Dependency> dependencies = new ArrayList<>();
  private final List<Dependency> constraints = new ArrayList<>();
  private final List<Declarations.Platform> platforms = new ArrayList<>();
  private final List<RemoteRepository> repositories = new ArrayList<>();
  private final List<Path> files = new ArrayList<>();

  GradleDependencies(BuildFile build, Map<String, GradleValue> variables) {
    this.build = build;
    this.variables = variables;
  }

  Declarations declarations() {
    return new Declarations(
        List.copyOf(dependencies),
        List.copyOf(constraints),
        List.copyOf(platforms),
        List.copyOf(repositories),
        List.copyOf(files));
  }

  /** Reads a line such as {@code implementation "group:name:1.0"}. */
  void add(GradleStatement line) throws IOException {
    // Whatever stands for JUnit's version need not be known.
    String written = String.join("", line.rest());
    Matcher single = Pattern.compile("\\(?\"([\\w.-]+):([\\w.-]+):[^,]*\"\\)?").matcher(written);
    if (single.matches() && !build.needs(single.group(1), single.group(2), "")) {
      return;
    }
    List<GradleValue> values = arguments(line).flat();
    if (values.isEmpty()) {
      throw new GradleValue.Unclear();
    }
    for (GradleValue value : values) {
      if (value instanceof GradleValue.Call call) {
        addCall(call);
      } else {
        addModule(artifact(value), line.block());
      }
    }
  }

  private void addModule(Artifact artifact, List<GradleStatement> options) {
    if (!build.needs(artifact)) {
      return;
    }
    if (artifact.getGroupId().isEmpty()) {
      throw new GradleValue.Unclear(artifact.getArtifactId() + " has no group");
    }
    dependencies.add(new Dependency(artifact, "compile", false, exclusions(options)));
  }

  void addConstraint(GradleStatement line) {
    for (GradleValue value : arguments(line).flat()) {
      constraints.add(new Dependency(artifact(value), "compile", false, exclusions(line.block())));
    }
  }

  void addPlatform(GradleValue bom, boolean enforced) {
    Artifact it = artifact(bom);
    Artifact pom = new DefaultArtifact(it.getGroupId(), it.getArtifactId(), "pom", it.getVersion());
    platforms.add(new Declarations.Platform(pom, enforced));
  }

  /** It is always asked, but last unless the script gives it a place. */
  void addCentral() {
    repositories.add(ContextOverrides.CENTRAL);
  }

  void addRepository(String address) {
    String url =
        address.matches("[a-z]{2,}:.*") ? address : "file://" + path(address).toAbsolutePath();
    // The local repository files what it knows of a repository under this id.
    String id = "gradle-" + Integer.toHexString(url.hashCode());
    repositories.add(new RemoteRepository.Builder(id, "default", url).build());
  }

  private void addCall(GradleValue.Call call) throws IOException {
    List<GradleValue> arguments = call.arguments().flat();
    switch (call.name()) {
      case "platform", "enforcedPlatform" -> {
        for (GradleValue bom : arguments) {
          addPlatform(bom, !call.name().equals("platform"));
        }
      }
      case "files" -> {
        for (GradleValue argument : arguments) {
          if (!argument.asText().toLowerCase(Locale.ROOT).endsWith(".jar")) {
            throw new GradleValue.Unclear(argument.asText() + " is not a jar");
          }
          build.jarAt(path(argument.asText())).ifPresent(files::add);
        }
      }
      case "fileTree" -> addTree(arguments);
      case "project" -> {
        // Without an argument, it is a test suite's own project.
        if (!arguments.isEmpty()) {
          throw new GradleValue.Unclear("another project of the build is not compiled");
        }
      }
      default -> throw new GradleValue.Unclear();
    }
  }

  private void addTree(List<GradleValue> arguments) throws IOException {
    Map<String, GradleValue> options = new HashMap<>();
    for (GradleValue argument : arguments) {
      options.putAll(
          argument instanceof GradleValue.Fields named ? named.byName() : Map.of("dir", argument));
    }
    GradleValue dir = options.get("dir");
    if (dir == null) {
      throw new GradleValue.Unclear();
    }
    Path top = path(dir.asText());
    GradleValue include = options.getOrDefault("include", options.get("includes"));
    GradleValue exclude = options.getOrDefault("exclude", options.get("excludes"));
    for (Path jar : LocalJars.below(build.folder(), top)) {
      String name = top.relativize(jar).toString();
      if ((include == null || matches(include, name))
          && (exclude == null || !matches(exclude, name))) {
        files.add(LocalJars.checked(build.folder(), jar));
      }
    }
  }

  /** By Ant's patterns, in which two stars and a slash may also stand for no folder. */
  private static boolean matches(GradleValue patterns, String name) {
    return patterns.flat().stream()
        .map(pattern -> pattern.asText().replace('/', File.separatorChar))
        .anyMatch(pattern -> SelectorUtils.matchPath(pattern, name));
  }

  private Path path(String written) {
    return build.folder().root().resolve(written.replace('\\', '/')).normalize();
  }

  private static Artifact artifact(GradleValue value) {
    String text;
    if (value instanceof GradleValue.Fields fields) {
      text =
          String.join(
                  ":",
                  Stream.of("group", "name", "version", "classifier").map(fields::text).toList())
              + (fields.text("ext").isEmpty() ? "" : "@" + fields.text("ext"));
    } else {
      text = value.asText();
    }
    Matcher parts = COORDINATES.matcher(text.strip());
    if (!parts.matches()) {
      throw new GradleValue.Unclear();
    }
    return new DefaultArtifact(
        parts.group(1),
        parts.group(2),
        parts.group(4),
        Objects.toString(parts.group(5), "jar"),
        mavenVersion(Objects.toString(parts.group(3), "")));
  }

  private static String mavenVersion(String version) {
    if (version.equals("+") || version.startsWith("latest.")) {
      return "[0,)";
    } else if (version.endsWith("+")) {
      return "[" + version.replaceFirst("\\.?\\+$", "") + ".*]";
    }
    return version.replaceFirst("^]", "(").replaceFirst("\\[$", ")").replace(" ", "");
  }

  private List<Exclusion> exclusions(List<GradleStatement> options) {
    List<Exclusion> exclusions = new ArrayList<>();
    for (GradleStatement option : options) {
      if (option.name().equals("exclude")) {
        for (GradleValue value : arguments(option).flat()) {
          if (!(value instanceof GradleValue.Fields fields)) {
            throw new GradleValue.Unclear();
          }
          exclusions.add(
              new Exclusion(orAny(fields.text("group")), orAny(fields.text("module")), "*", "*"));
        }
      } else if (option.name().matches("transitive|isTransitive")) {
        if (option.tokens().contains("false")) {
          exclusions.add(EVERYTHING);
        }
      } else if (!option.name().matches("because|changing|isChanging")) {
        throw new GradleValue.Unclear("this dependency's " + option.name() + " is not understood");
      }
    }
    return exclusions;
  }

  private static String orAny(String name) {
    return name.isEmpty() ? "*" : name;
  }

  private GradleValue arguments(GradleStatement line) {
    return GradleExpression.evaluate(line.rest(), variables);
  }
}
