package judge.problem.libraries;

import eu.maveniverse.maven.mima.context.Context;
import eu.maveniverse.maven.mima.context.ContextOverrides;
import eu.maveniverse.maven.mima.runtime.standalonestatic.StandaloneStaticRuntime;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.stream.Stream;
import judge.model.BadInputException;
import org.apache.maven.settings.Settings;
import org.apache.maven.settings.building.DefaultSettingsBuilderFactory;
import org.apache.maven.settings.building.DefaultSettingsBuildingRequest;
import org.apache.maven.settings.building.SettingsBuildingException;
import org.apache.maven.settings.building.SettingsProblem;
import org.eclipse.aether.ConfigurationProperties;
import org.eclipse.aether.DefaultRepositoryCache;
import org.eclipse.aether.DefaultRepositorySystemSession;
import org.eclipse.aether.DefaultSessionData;
import org.eclipse.aether.RepositoryException;
import org.eclipse.aether.RepositorySystem;
import org.eclipse.aether.RepositorySystemSession;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.repository.LocalRepository;
import org.eclipse.aether.repository.RemoteRepository;
import org.eclipse.aether.resolution.VersionRangeRequest;
import org.eclipse.aether.resolution.VersionRangeResolutionException;
import org.eclipse.aether.resolution.VersionRangeResult;
import org.slf4j.LoggerFactory;

/** Maven's resolver under the user's settings. It asks the network only for what is not here. */
final class MavenSession implements AutoCloseable {
  /** The first holds for each of a host's addresses, and a host often has four. */
  private static final Map<String, Object> TIMEOUTS =
      Map.of(
          ConfigurationProperties.CONNECT_TIMEOUT, 6_000,
          ConfigurationProperties.REQUEST_TIMEOUT, 20_000,
          ConfigurationProperties.HTTP_RETRY_HANDLER_COUNT, 1);

  private final Context context;
  private final Downloads downloads;

  /** A request to the resolver, on a session that it may adjust. */
  interface Request<T> {
    T send(RepositorySystem system, DefaultRepositorySystemSession session)
        throws RepositoryException;
  }

  private MavenSession(Context context, Downloads downloads) {
    this.context = context;
    this.downloads = downloads;
  }

  static MavenSession open(MavenHomes homes, BuildFile build) throws IOException {
    Settings settings = settings(homes);
    ContextOverrides overrides =
        ContextOverrides.create()
            .withUserSettings(true)
            .withEffectiveSettings(settings)
            .offline(settings.isOffline())
            .withMavenUserHomeOverride(homes.user())
            .withLocalRepositoryOverride(homes.localRepository().orElse(null))
            .withBasedirOverride(build.folder().root().toAbsolutePath())
            .repositories(List.of())
            .keepBareRepositories(true)
            .configProperties(TIMEOUTS)
            .build();
    return new MavenSession(
        new StandaloneStaticRuntime().create(overrides),
        new Downloads(build.folder().describe(build.path())));
  }

  private static Settings settings(MavenHomes homes) throws IOException {
    Properties properties = new Properties();
    properties.putAll(System.getProperties());
    homes.environment().forEach((name, value) -> properties.put("env." + name, value));
    DefaultSettingsBuildingRequest request =
        new DefaultSettingsBuildingRequest()
            .setSystemProperties(properties)
            .setUserSettingsFile(homes.user().resolve("settings.xml").toFile())
            .setGlobalSettingsFile(homes.globalSettings().map(Path::toFile).orElse(null));
    try {
      return new DefaultSettingsBuilderFactory()
          .newInstance()
          .build(request)
          .getEffectiveSettings();
    } catch (SettingsBuildingException e) {
      // Maven's own message quotes the file, which holds passwords.
      SettingsProblem problem =
          Collections.min(e.getProblems(), Comparator.comparing(SettingsProblem::getSeverity));
      String line = problem.getLineNumber() > 0 ? "line " + problem.getLineNumber() + ": " : "";
      throw new BadInputException(
          problem.getSource() + ": " + line + "these Maven settings are not valid; correct them");
    }
  }

  /** The profiles and properties that the settings switch on. */
  ContextOverrides overrides() {
    return context.contextOverrides();
  }

  RepositorySystemSession session() {
    return context.repositorySystemSession();
  }

  /** The settings' repositories, a project's and the default, with mirrors, proxies and logins. */
  List<RemoteRepository> repositories(List<RemoteRepository> declared) {
    Map<String, RemoteRepository> byId = new LinkedHashMap<>();
    Stream.of(context.remoteRepositories(), declared, List.of(ContextOverrides.CENTRAL))
        .flatMap(List::stream)
        .forEach(repository -> byId.putIfAbsent(repository.getId(), repository));
    return context
        .repositorySystem()
        .newResolutionRepositories(session(), List.copyOf(byId.values()));
  }

  /** Tries the local repository alone first, so that nothing in it is checked for updates. */
  <T> T resolve(Request<T> request) throws RepositoryException {
    RepositorySystem system = context.repositorySystem();
    DefaultRepositorySystemSession local = freshSession().setOffline(true);
    // The simple layout takes a file from whichever repository it once came.
    LocalRepository simple = new LocalRepository(local.getLocalRepository().getBasedir(), "simple");
    local.setLocalRepositoryManager(system.newLocalRepositoryManager(local, simple));
    try {
      return request.send(system, local);
    } catch (RepositoryException e) {
      if (session().isOffline()) {
        throw e;
      }
      return request.send(system, freshSession().setTransferListener(downloads));
    }
  }

  /** With no memory of what an earlier attempt could not find. */
  private DefaultRepositorySystemSession freshSession() {
    return new DefaultRepositorySystemSession(session())
        .setCache(new DefaultRepositoryCache())
        .setData(new DefaultSessionData());
  }

  /** The same artifact, at the highest version in its range if it has one. */
  Artifact newest(Artifact artifact, List<RemoteRepository> repositories)
      throws RepositoryException {
    if (!artifact.getVersion().matches("[\\[(].*")) {
      return artifact;
    }
    VersionRangeRequest request = new VersionRangeRequest(artifact, repositories, null);
    return resolve(
        (system, session) -> {
          VersionRangeResult result = system.resolveVersionRange(session, request);
          if (result.getHighestVersion() == null) {
            throw new VersionRangeResolutionException(result);
          }
          return artifact.setVersion(result.getHighestVersion().toString());
        });
  }

  /** Why a request failed, in a few words. */
  String cause(RepositoryException failure) {
    LoggerFactory.getLogger(MavenSession.class)
        .debug("{}", String.valueOf(failure.getMessage()).replaceAll("//[^/\\s]*@", "//"));
    return session().isOffline()
        ? "it is not in the local repository, and the Maven settings say offline"
        : downloads.cause(failure);
  }

  @Override
  public void close() {
    context.close();
  }
}
