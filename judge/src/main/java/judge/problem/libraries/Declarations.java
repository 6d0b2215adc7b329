package judge.problem.libraries;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.graph.Dependency;
import org.eclipse.aether.repository.RemoteRepository;

/**
 * What a build file asks for.
 *
 * @param dependencies those to fetch; a version is empty where a platform has to give it
 * @param managed versions for whatever dependencies turn up
 * @param platforms Gradle's BOMs, which are still to be read
 * @param files the jars that it names by their paths
 */
record Declarations(
    List<Dependency> dependencies,
    List<Dependency> managed,
    List<Platform> platforms,
    List<RemoteRepository> repositories,
    List<Path> files) {

  /** A BOM whose versions are the lowest allowed or, if it is enforced, the only ones. */
  record Platform(Artifact bom, boolean enforced) {}
}
