package judge.problem.libraries;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import judge.problem.files.ProblemFolder;

/** Finds a folder's jars, and fetches those that its build file declares. */
public final class ProjectLibraries {
  private ProjectLibraries() {}

  /** The jars of a problem or project, in class-path order. */
  public static List<Path> of(ProblemFolder folder) throws IOException {
    return of(folder, MavenHomes.of(System.getenv()));
  }

  static List<Path> of(ProblemFolder folder, MavenHomes homes) throws IOException {
    LocalJars local = LocalJars.in(folder);
    Set<Path> jars = new LinkedHashSet<>(local.paths());
    Optional<Path> found =
        Stream.of("pom.xml", "build.gradle", "build.gradle.kts")
            .map(folder.root()::resolve)
            .filter(file -> Files.exists(file) || Files.isSymbolicLink(file))
            .findFirst();
    if (found.isEmpty()) {
      return List.copyOf(jars);
    }
    BuildFile build = new BuildFile(folder, found.get(), local);
    folder.file(build.path());
    if (build.path().endsWith("pom.xml")) {
      if (!PomSource.declaresNothingNeeded(build)) {
        try (MavenSession maven = MavenSession.open(homes, build)) {
          Declarations declared = PomReader.read(build, maven);
          jars.addAll(declared.files());
          jars.addAll(DependencyGraph.ofMaven(build, declared, maven));
        }
      }
    } else {
      Declarations declared = GradleReader.read(build);
      jars.addAll(declared.files());
      if (!declared.dependencies().isEmpty()) {
        try (MavenSession maven = MavenSession.open(homes, build)) {
          jars.addAll(DependencyGraph.ofGradle(build, declared, maven));
        }
      }
    }
    return List.copyOf(jars);
  }
}
