package judge.problem.libraries;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import judge.model.BadInputException;
import judge.problem.files.ProblemFolder;
import org.eclipse.aether.artifact.Artifact;

/** A folder's pom.xml or Gradle script, with the jars that the folder has without it. */
record BuildFile(ProblemFolder folder, Path path, LocalJars local) {
  boolean needs(String group, String name, String version) {
    return !BundledJUnit.has(group, name, version) && !local.has(name);
  }

  boolean needs(Artifact artifact) {
    return needs(artifact.getGroupId(), artifact.getArtifactId(), artifact.getVersion());
  }

  /** A jar that the build names by its path; none if lib/ has taken its place. */
  Optional<Path> jarAt(Path jar) throws IOException {
    if (Files.exists(jar)) {
      return Optional.of(LocalJars.checked(folder, jar));
    }
    if (local.has(ProblemFolder.nameOf(jar))) {
      return Optional.empty();
    }
    Path shown = jar.startsWith(folder.root()) ? folder.root().relativize(jar) : jar;
    throw cannotGet(shown.toString(), "no such file");
  }

  BadInputException cannotGet(Artifact artifact, String cause) {
    String version = artifact.getVersion().isEmpty() ? "" : ":" + artifact.getVersion();
    return cannotGet(artifact.getGroupId() + ":" + artifact.getArtifactId() + version, cause);
  }

  private BadInputException cannotGet(String what, String cause) {
    return error("cannot get " + what + ": " + cause + "; put its jar in " + lib());
  }

  /** For a parent or a BOM, which has no jar. */
  BadInputException cannotGetPom(Artifact pom, String cause) {
    return error(
        "cannot get the POM %s:%s:%s: %s; remove it from this file, and put the jars that the tests need in %s"
            .formatted(pom.getGroupId(), pom.getArtifactId(), pom.getVersion(), cause, lib()));
  }

  BadInputException error(String cause) {
    return folder.error(path, cause);
  }

  private String lib() {
    return folder.label() + "/lib/";
  }
}
