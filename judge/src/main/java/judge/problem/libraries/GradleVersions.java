package judge.problem.libraries;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.maven.artifact.versioning.ComparableVersion;
import org.eclipse.aether.DefaultRepositorySystemSession;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.collection.DependencyCollectionContext;
import org.eclipse.aether.collection.DependencyManagement;
import org.eclipse.aether.collection.DependencyManager;
import org.eclipse.aether.graph.Dependency;
import org.eclipse.aether.util.graph.transformer.ConflictResolver;
import org.eclipse.aether.util.graph.transformer.JavaScopeDeriver;
import org.eclipse.aether.util.graph.transformer.JavaScopeSelector;
import org.eclipse.aether.util.graph.transformer.SimpleOptionalitySelector;

/** Gradle's choice among a library's versions: the highest, unless a platform enforces one. */
final class GradleVersions extends ConflictResolver.VersionSelector implements DependencyManager {
  private final Map<String, String> lowest = new HashMap<>();
  private final Map<String, String> enforced = new HashMap<>();

  GradleVersions(List<Dependency> lowest, List<Dependency> enforced) {
    lowest.forEach(it -> raise(this.lowest, it.getArtifact()));
    enforced.forEach(it -> raise(this.enforced, it.getArtifact()));
  }

  private static void raise(Map<String, String> versions, Artifact artifact) {
    versions.merge(module(artifact), artifact.getVersion(), GradleVersions::higher);
  }

  private static String module(Artifact artifact) {
    return artifact.getGroupId() + ":" + artifact.getArtifactId();
  }

  private static String higher(String one, String other) {
    if (one.isEmpty() || other.isEmpty()) {
      return one + other;
    }
    return new ComparableVersion(one).compareTo(new ComparableVersion(other)) < 0 ? other : one;
  }

  Artifact applyTo(Artifact artifact) {
    String raised = higher(artifact.getVersion(), lowest.getOrDefault(module(artifact), ""));
    return artifact.setVersion(enforced.getOrDefault(module(artifact), raised));
  }

  void govern(DefaultRepositorySystemSession session) {
    session.setDependencyManager(this);
    session.setDependencyGraphTransformer(
        new ConflictResolver(
            this,
            new JavaScopeSelector(),
            new SimpleOptionalitySelector(),
            new JavaScopeDeriver()));
  }

  @Override
  public DependencyManagement manageDependency(Dependency dependency) {
    return new DependencyManagement().setVersion(applyTo(dependency.getArtifact()).getVersion());
  }

  @Override
  public DependencyManager deriveChildManager(DependencyCollectionContext context) {
    return this;
  }

  @Override
  public void selectVersion(ConflictResolver.ConflictContext conflict) {
    conflict.setWinner(
        Collections.max(
            conflict.getItems(), Comparator.comparing(item -> item.getNode().getVersion())));
  }
}
