package judge.problem.libraries;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Properties;
import org.apache.maven.model.Model;
import org.apache.maven.model.building.DefaultModelBuilderFactory;
import org.apache.maven.model.building.DefaultModelBuildingRequest;
import org.apache.maven.model.building.ModelBuildingException;
import org.apache.maven.model.building.ModelBuildingRequest;
import org.apache.maven.model.building.ModelProblem;
import org.apache.maven.model.building.ModelProblemCollector;
import org.apache.maven.model.validation.ModelValidator;
import org.apache.maven.repository.internal.ArtifactDescriptorUtils;
import org.eclipse.aether.artifact.ArtifactType;
import org.eclipse.aether.artifact.DefaultArtifact;
import org.eclipse.aether.graph.Dependency;
import org.eclipse.aether.graph.Exclusion;

/** Reads the dependencies of a POM's effective model, which Maven's own model builder makes. */
final class PomReader {
  private PomReader() {}

  static Declarations read(BuildFile build, MavenSession maven) throws IOException {
    Declarations declared = declarations(build, maven, false);
    return BundledJUnit.needsBom(declared.dependencies())
        ? declarations(build, maven, true)
        : declared;
  }

  private static Declarations declarations(BuildFile build, MavenSession maven, boolean withBom)
      throws IOException {
    Model model = effectiveModel(build, maven, withBom);
    List<Dependency> dependencies = new ArrayList<>();
    List<Path> files = new ArrayList<>();
    for (var declared : model.getDependencies()) {
      Dependency dependency = convert(declared, maven);
      if (!build.needs(dependency.getArtifact())) {
        continue;
      }
      if (declared.getSystemPath() == null) {
        dependencies.add(dependency);
      } else {
        Path jar = build.folder().root().resolve(declared.getSystemPath().replace('\\', '/'));
        build.jarAt(jar.normalize()).ifPresent(files::add);
      }
    }
    var management = model.getDependencyManagement();
    return new Declarations(
        List.copyOf(dependencies),
        management == null
            ? List.of()
            : management.getDependencies().stream().map(it -> convert(it, maven)).toList(),
        List.of(),
        model.getRepositories().stream().map(ArtifactDescriptorUtils::toRemoteRepository).toList(),
        List.copyOf(files));
  }

  private static Model effectiveModel(BuildFile build, MavenSession maven, boolean withBom) {
    Properties fromSettings = new Properties();
    fromSettings.putAll(maven.overrides().getUserProperties());
    // The environment is left out, so that a POM cannot put it into a repository's address.
    DefaultModelBuildingRequest request =
        new DefaultModelBuildingRequest()
            .setPomFile(build.path().toFile())
            .setModelSource(new PomSource(build.path()))
            .setModelResolver(new PomFetcher(build, maven, withBom))
            .setValidationLevel(ModelBuildingRequest.VALIDATION_LEVEL_MINIMAL)
            .setSystemProperties(System.getProperties())
            .setUserProperties(fromSettings)
            .setActiveProfileIds(maven.overrides().getActiveProfileIds());
    try {
      return new DefaultModelBuilderFactory()
          .newInstance()
          .setModelValidator(new Lenient())
          .build(request)
          .getEffectiveModel();
    } catch (ModelBuildingException e) {
      ModelProblem worst =
          Collections.min(e.getProblems(), Comparator.comparing(ModelProblem::getSeverity));
      throw build.error(
          "this is not a valid POM: " + worst.getMessage().lines().findFirst().orElse(""));
    }
  }

  private static Dependency convert(org.apache.maven.model.Dependency from, MavenSession maven) {
    ArtifactType type = maven.session().getArtifactTypeRegistry().get(from.getType());
    // A type that only a plugin knows, such as "bundle", is a jar.
    String extension = type != null ? null : from.getType().replace("bundle", "jar");
    return new Dependency(
        new DefaultArtifact(
            from.getGroupId(),
            from.getArtifactId(),
            from.getClassifier(),
            extension,
            from.getVersion(),
            type),
        from.getScope(),
        from.getOptional() == null ? null : from.isOptional(),
        from.getExclusions().stream()
            .map(it -> new Exclusion(it.getGroupId(), it.getArtifactId(), "*", "*"))
            .toList());
  }

  /** Only the needed dependencies have to be right; JUnit's have no version without its BOM. */
  private static final class Lenient implements ModelValidator {
    @Override
    public void validateRawModel(
        Model model, ModelBuildingRequest request, ModelProblemCollector problems) {}

    @Override
    public void validateEffectiveModel(
        Model model, ModelBuildingRequest request, ModelProblemCollector problems) {}
  }
}
