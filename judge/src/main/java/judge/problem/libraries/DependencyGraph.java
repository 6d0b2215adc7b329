package judge.problem.libraries;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.aether.DefaultRepositorySystemSession;
import org.eclipse.aether.RepositoryException;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.collection.CollectRequest;
import org.eclipse.aether.collection.DependencyCollectionContext;
import org.eclipse.aether.collection.DependencySelector;
import org.eclipse.aether.collection.UnsolvableVersionConflictException;
import org.eclipse.aether.graph.Dependency;
import org.eclipse.aether.repository.RemoteRepository;
import org.eclipse.aether.resolution.ArtifactDescriptorException;
import org.eclipse.aether.resolution.ArtifactDescriptorRequest;
import org.eclipse.aether.resolution.ArtifactResolutionException;
import org.eclipse.aether.resolution.ArtifactResult;
import org.eclipse.aether.resolution.DependencyRequest;
import org.eclipse.aether.resolution.VersionRangeResolutionException;
import org.eclipse.aether.util.graph.selector.AndDependencySelector;
import org.eclipse.aether.util.repository.SimpleArtifactDescriptorPolicy;

/** Follows declared dependencies to all the jars that they need. */
final class DependencyGraph {
  private final BuildFile build;
  private final MavenSession maven;
  private final List<RemoteRepository> repositories;

  private DependencyGraph(BuildFile build, Declarations declared, MavenSession maven) {
    this.build = build;
    this.maven = maven;
    this.repositories = maven.repositories(declared.repositories());
  }

  /** In a conflict, the version nearest to the project wins. */
  static List<Path> ofMaven(BuildFile build, Declarations declared, MavenSession maven) {
    return new DependencyGraph(build, declared, maven)
        .jars(declared.dependencies(), declared.managed(), session -> {});
  }

  /** In a conflict, the highest version wins. */
  static List<Path> ofGradle(BuildFile build, Declarations declared, MavenSession maven) {
    DependencyGraph graph = new DependencyGraph(build, declared, maven);
    List<Dependency> lowest = new ArrayList<>(declared.managed());
    List<Dependency> enforced = new ArrayList<>();
    for (Declarations.Platform platform : declared.platforms()) {
      Artifact bom = platform.bom();
      if (!BundledJUnit.isBom(bom.getGroupId(), bom.getArtifactId())
          || BundledJUnit.needsBom(declared.dependencies())) {
        (platform.enforced() ? enforced : lowest).addAll(graph.managedBy(bom));
      }
    }
    GradleVersions versions = new GradleVersions(lowest, enforced);
    List<Dependency> direct =
        declared.dependencies().stream()
            .map(it -> it.setArtifact(versions.applyTo(graph.newest(it.getArtifact()))))
            .toList();
    return graph.jars(direct, List.of(), versions::govern);
  }

  private Artifact newest(Artifact artifact) {
    try {
      return maven.newest(artifact, repositories);
    } catch (RepositoryException e) {
      throw build.cannotGet(artifact, maven.cause(e));
    }
  }

  private List<Dependency> managedBy(Artifact bom) {
    try {
      var request =
          new ArtifactDescriptorRequest(maven.newest(bom, repositories), repositories, null);
      return maven.resolve(
          (system, session) -> {
            session.setArtifactDescriptorPolicy(new SimpleArtifactDescriptorPolicy(false, false));
            return system.readArtifactDescriptor(session, request).getManagedDependencies();
          });
    } catch (RepositoryException e) {
      throw build.cannotGetPom(bom, maven.cause(e));
    }
  }

  private List<Path> jars(
      List<Dependency> direct,
      List<Dependency> managed,
      Consumer<DefaultRepositorySystemSession> rules) {
    for (Dependency dependency : direct) {
      Artifact artifact = dependency.getArtifact();
      if (artifact.getVersion().isEmpty()) {
        throw build.cannotGet(artifact, "it has no version");
      } else if (artifact.toString().contains("${")) {
        throw build.cannotGet(artifact, "that property is not defined");
      } else if (dependency.getScope().equals("system")) {
        throw build.cannotGet(artifact, "it has no systemPath");
      }
    }
    var request = new DependencyRequest(new CollectRequest(direct, managed, repositories), null);
    try {
      return maven
          .resolve(
              (system, session) -> {
                session.setDependencySelector(
                    new AndDependencySelector(session.getDependencySelector(), new Needed(build)));
                rules.accept(session);
                return system.resolveDependencies(session, request).getArtifactResults();
              })
          .stream()
          .map(ArtifactResult::getArtifact)
          .filter(artifact -> artifact.getExtension().equals("jar") && build.needs(artifact))
          .map(this::checked)
          .toList();
    } catch (RepositoryException e) {
      throw build.cannotGet(culprit(e).orElse(direct.get(0).getArtifact()), maven.cause(e));
    }
  }

  private Path checked(Artifact artifact) {
    Path jar = artifact.getFile().toPath();
    if (!LocalJars.isZip(jar)) {
      throw build.cannotGet(artifact, jar + " is damaged, and should be deleted");
    }
    return jar;
  }

  private static Optional<Artifact> culprit(RepositoryException failure) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof ArtifactDescriptorException e) {
        return Optional.of(e.getResult().getRequest().getArtifact());
      } else if (cause instanceof VersionRangeResolutionException e) {
        return Optional.of(e.getResult().getRequest().getArtifact());
      } else if (cause instanceof UnsolvableVersionConflictException e) {
        return e.getPaths().stream().findFirst().map(it -> it.get(it.size() - 1).getArtifact());
      } else if (cause instanceof ArtifactResolutionException e) {
        return e.getResults().stream()
            .filter(result -> !result.isResolved())
            .map(result -> result.getRequest().getArtifact())
            .findFirst();
      }
    }
    return Optional.empty();
  }

  /** Cuts off what is already here before even its POM is asked for. */
  private record Needed(BuildFile build) implements DependencySelector {
    @Override
    public boolean selectDependency(Dependency dependency) {
      // A library's system dependencies are paths on its author's machine.
      return build.needs(dependency.getArtifact()) && !dependency.getScope().equals("system");
    }

    @Override
    public DependencySelector deriveChildSelector(DependencyCollectionContext context) {
      return this;
    }
  }
}
