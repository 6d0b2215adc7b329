package judge.problem.libraries;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import judge.model.Notice;
import judge.problem.files.ProblemFolder;
import judge.testing.Archives;

/** A project, a repository in a folder, and Maven settings that lead to it alone. */
final class MadeUpBuild {
  final Path top;
  final Set<Notice> notices = new LinkedHashSet<>();

  MadeUpBuild(Path top) throws IOException {
    this.top = top.toRealPath();
    settings("");
  }

  void settings(String more) throws IOException {
    settings(top.resolve("remote").toUri().toString(), more);
  }

  void settings(String mirror, String more) throws IOException {
    write(
        "home/.m2/settings.xml",
        "<settings><mirrors><mirror><id>m</id><mirrorOf>central</mirrorOf><url>%s</url></mirror></mirrors>%s</settings>"
            .formatted(mirror, more));
  }

  Path write(String name, String text) throws IOException {
    return write(name, text.getBytes(UTF_8));
  }

  Path write(String name, byte[] bytes) throws IOException {
    Files.createDirectories(top.resolve(name).getParent());
    return Files.write(top.resolve(name), bytes);
  }

  void jar(String name) throws IOException {
    write(name, Archives.zip("A.class", ""));
  }

  void publish(String coordinates, String... dependencies) throws IOException {
    publishIn("remote", coordinates, dependencies(dependencies));
  }

  void publishIn(String repository, String coordinates, String body) throws IOException {
    String[] parts = coordinates.split(":", -1);
    String stem =
        String.join("/", repository, parts[0].replace('.', '/'), parts[1], parts[2], parts[1]);
    write(stem + "-" + parts[2] + ".pom", pom(coordinates, body));
    jar(stem + "-" + parts[2] + ".jar");
  }

  static String pom(String coordinates, String body) {
    return "<project><modelVersion>4.0.0</modelVersion>" + tags(coordinates) + body + "</project>";
  }

  /** Each is "group:name:version", perhaps with more XML as a fourth part. */
  static String dependencies(String... all) {
    StringBuilder xml = new StringBuilder("<dependencies>");
    Stream.of(all).forEach(it -> xml.append("<dependency>" + tags(it) + "</dependency>"));
    return xml + "</dependencies>";
  }

  static String managed(String... all) {
    return "<dependencyManagement>" + dependencies(all) + "</dependencyManagement>";
  }

  static String tags(String coordinates) {
    String[] parts = (coordinates + "::").split(":", -1);
    return "<groupId>%s</groupId><artifactId>%s</artifactId>".formatted(parts[0], parts[1])
        + (parts[2].isEmpty() ? "" : "<version>" + parts[2] + "</version>")
        + parts[3];
  }

  /** The names of the jars of the project in the folder "hw". */
  List<String> jars() throws IOException {
    ProblemFolder folder = new ProblemFolder(top.resolve("hw"), "hw", false, notices);
    return ProjectLibraries.of(folder, new MavenHomes(top.resolve("home/.m2"), Map.of())).stream()
        .map(ProblemFolder::nameOf)
        .toList();
  }
}
