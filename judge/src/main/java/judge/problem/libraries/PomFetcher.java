package judge.problem.libraries;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.maven.model.Parent;
import org.apache.maven.model.Repository;
import org.apache.maven.model.building.FileModelSource;
import org.apache.maven.model.building.ModelSource2;
import org.apache.maven.model.resolution.ModelResolver;
import org.apache.maven.repository.internal.ArtifactDescriptorUtils;
import org.eclipse.aether.RepositoryException;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.artifact.DefaultArtifact;
import org.eclipse.aether.repository.RemoteRepository;
import org.eclipse.aether.resolution.ArtifactRequest;

/** Gets the parents and BOMs that a project's POM names. */
@SuppressWarnings("deprecation") // ModelResolver is still declared with ModelSource.
final class PomFetcher implements ModelResolver {
  private static final String EMPTY_BOM =
      """
      <project><modelVersion>4.0.0</modelVersion><groupId>org.junit</groupId>
      <artifactId>junit-bom</artifactId><version>0</version><packaging>pom</packaging></project>
      """;

  private final BuildFile build;
  private final MavenSession maven;
  private final boolean withJUnitBom;
  private final Map<String, RemoteRepository> repositories = new LinkedHashMap<>();

  PomFetcher(BuildFile build, MavenSession maven, boolean withJUnitBom) {
    this.build = build;
    this.maven = maven;
    this.withJUnitBom = withJUnitBom;
  }

  @Override
  public org.apache.maven.model.building.ModelSource resolveModel(
      String group, String name, String version) {
    if (!withJUnitBom && BundledJUnit.isBom(group, name)) {
      return new org.apache.maven.model.building.StringModelSource(EMPTY_BOM);
    }
    return new FileModelSource(fetch(group, name, version).getFile());
  }

  @Override
  public ModelSource2 resolveModel(Parent parent) {
    Artifact pom = fetch(parent.getGroupId(), parent.getArtifactId(), parent.getVersion());
    parent.setVersion(pom.getBaseVersion());
    return new FileModelSource(pom.getFile());
  }

  @Override
  public org.apache.maven.model.building.ModelSource resolveModel(
      org.apache.maven.model.Dependency bom) {
    return resolveModel(bom.getGroupId(), bom.getArtifactId(), bom.getVersion());
  }

  private Artifact fetch(String group, String name, String version) {
    Artifact pom = new DefaultArtifact(group, name, "pom", version);
    if (pom.getGroupId().isEmpty() || pom.getArtifactId().isEmpty() || pom.getVersion().isEmpty()) {
      throw build.cannotGetPom(pom, "it needs a groupId, an artifactId and a version");
    }
    List<RemoteRepository> all = maven.repositories(List.copyOf(repositories.values()));
    try {
      ArtifactRequest request = new ArtifactRequest(maven.newest(pom, all), all, null);
      return maven
          .resolve((system, session) -> system.resolveArtifact(session, request))
          .getArtifact();
    } catch (RepositoryException e) {
      throw build.cannotGetPom(pom, maven.cause(e));
    }
  }

  @Override
  public void addRepository(Repository repository) {
    addRepository(repository, false);
  }

  @Override
  public void addRepository(Repository repository, boolean replace) {
    if (replace || !repositories.containsKey(repository.getId())) {
      repositories.put(repository.getId(), ArtifactDescriptorUtils.toRemoteRepository(repository));
    }
  }

  @Override
  public ModelResolver newCopy() {
    PomFetcher copy = new PomFetcher(build, maven, withJUnitBom);
    copy.repositories.putAll(repositories);
    return copy;
  }
}
