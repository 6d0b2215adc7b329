package judge.problem.libraries;

import java.util.List;
import java.util.regex.Pattern;
import org.eclipse.aether.graph.Dependency;

/** What the judge carries itself, or replaces with its own runner. */
final class BundledJUnit {
  private static final Pattern MODULES =
      Pattern.compile(
          "junit:junit(-dep)?"
              + "|org\\.junit\\.jupiter:junit-jupiter(-api|-params|-engine)?"
              + "|org\\.junit\\.vintage:junit-vintage-engine"
              + "|org\\.junit\\.platform:junit-platform-(commons|engine|launcher|console.*"
              + "|suite(-api|-engine)?|surefire-provider)"
              + "|org\\.opentest4j:opentest4j"
              + "|org\\.apiguardian:apiguardian-api");

  private BundledJUnit() {}

  static boolean has(String group, String name, String version) {
    String module = group + ":" + name;
    // From version 2 on, hamcrest-core leads to the whole of Hamcrest.
    return MODULES.matcher(module).matches()
        || (module.equals("org.hamcrest:hamcrest-core") && version.startsWith("1."));
  }

  static boolean isBom(String group, String name) {
    return group.equals("org.junit") && name.equals("junit-bom");
  }

  /** Whether one of these takes its version from JUnit's BOM. */
  static boolean needsBom(List<Dependency> dependencies) {
    return dependencies.stream()
        .map(Dependency::getArtifact)
        .anyMatch(it -> it.getGroupId().startsWith("org.junit.") && it.getVersion().isEmpty());
  }
}
