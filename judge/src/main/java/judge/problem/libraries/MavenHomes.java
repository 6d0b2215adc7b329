package judge.problem.libraries;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Where {@code mvn} would find its settings. Like it, this goes by {@code user.home}, not by HOME.
 *
 * @param user the folder of the user's settings.xml, and by default of the local repository
 * @param environment that of the process
 */
record MavenHomes(Path user, Map<String, String> environment) {
  static MavenHomes of(Map<String, String> environment) {
    String home = option(environment, "user.home").orElse(System.getProperty("user.home"));
    return new MavenHomes(Path.of(home, ".m2"), environment);
  }

  /** The local repository, if an option overrides the settings. */
  Optional<Path> localRepository() {
    return option(environment, "maven.repo.local").map(Path::of);
  }

  /** The settings of an installed Maven, where a site often names its mirror. */
  Optional<Path> globalSettings() throws IOException {
    for (String folder : environment.getOrDefault("PATH", "").split(File.pathSeparator, -1)) {
      File mvn = new File(folder, "mvn");
      if (mvn.isFile()) {
        return Optional.of(mvn.toPath().toRealPath().resolveSibling("../conf/settings.xml"));
      }
    }
    return Optional.ofNullable(environment.get("MAVEN_HOME"))
        .map(home -> Path.of(home, "conf", "settings.xml"));
  }

  private static Optional<String> option(Map<String, String> environment, String name) {
    return Pattern.compile("-D" + Pattern.quote(name) + "=(\\S+)")
        .matcher(environment.getOrDefault("MAVEN_OPTS", ""))
        .results()
        .map(match -> match.group(1))
        .reduce((earlier, later) -> later);
  }
}
