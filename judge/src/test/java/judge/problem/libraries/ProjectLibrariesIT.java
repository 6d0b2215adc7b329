package judge.problem.libraries;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.BasicAuthenticator;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import judge.sandbox.Sandbox;
import judge.testing.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The minimised jar downloads from a repository that the test serves on the loopback address. */
class ProjectLibrariesIT {
  private static final String APP =
      """
      import java.nio.file.Path;
      import judge.problem.files.ProblemFolder;
      class App {
        public static void main(String[] a) throws Exception {
          var folder = new ProblemFolder(Path.of("hw").toRealPath(), "hw", false, new java.util.HashSet<>());
          try {
            judge.problem.libraries.ProjectLibraries.of(folder).forEach(it -> System.out.println(it.getFileName()));
          } catch (judge.model.BadInputException e) {
            System.out.println(e.getMessage());
          }
        }
      }
      """;

  @TempDir Path folder;

  @Test
  void itDownloadsOnceWithTheSettingsLogin() throws IOException {
    MadeUpBuild build = new MadeUpBuild(folder);
    build.write("App.java", APP);
    build.publish("x:a:1", "x:b:1");
    build.publish("x:b:1");
    build.write("hw/pom.xml", MadeUpBuild.pom("y:hw:1", MadeUpBuild.dependencies("x:a:1")));
    HttpServer server = serve(folder.resolve("remote"));
    String url = "http://127.0.0.1:" + server.getAddress().getPort();
    String login =
        "<servers><server><id>m</id><username>u</username><password>%s</password></server></servers>";
    try {
      build.settings(url, login.formatted("wrong"));
      assertThat(run().out()).contains("x:a:1: a repository answered with HTTP status 401;");

      build.settings(url, login.formatted("right"));
      assertThat(run())
          .isEqualTo(
              new Cli.Finished(
                  0,
                  "a-1.jar\nb-1.jar\n",
                  "warning: hw/pom.xml: downloading its libraries, this once\n"));
    } finally {
      server.stop(0);
    }

    Files.delete(folder.resolve("hw/pom.xml"));
    build.write("hw/gradle/libs.versions.toml", "[libraries]\na = 'x:a:1'");
    build.write("hw/build.gradle", "dependencies { api libs.a }");
    assertThat(run()).isEqualTo(new Cli.Finished(0, "a-1.jar\nb-1.jar\n", ""));

    build.write("hw/build.gradle", "dependencies { api 'x:c:1' }");
    assertThat(run().out())
        .isEqualTo(
            "hw/build.gradle: cannot get x:c:1: 127.0.0.1 cannot be reached; put its jar in hw/lib/\n");
  }

  private static HttpServer serve(Path repository) throws IOException {
    HttpServer server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
    server
        .createContext(
            "/",
            exchange -> {
              Path file = repository.resolve(exchange.getRequestURI().getPath().substring(1));
              if (Files.exists(file)) {
                exchange.sendResponseHeaders(200, Files.size(file));
                Files.copy(file, exchange.getResponseBody());
              } else {
                exchange.sendResponseHeaders(404, -1);
              }
              exchange.close();
            })
        .setAuthenticator(
            new BasicAuthenticator("repository") {
              @Override
              public boolean checkCredentials(String user, String password) {
                return password.equals("right");
              }
            });
    server.start();
    return server;
  }

  private Cli.Finished run() {
    ProcessBuilder java =
        new Cli(folder)
            .command()
            .command(
                Sandbox.JAVA.toString(),
                "-XX:TieredStopAtLevel=1",
                "-Duser.home=" + folder.resolve("home"),
                "-cp",
                Cli.ROOT.resolve("judge/target/judge.jar").toString(),
                "App.java");
    // No settings of an installed Maven may lead elsewhere.
    java.environment().keySet().removeAll(List.of("PATH", "MAVEN_HOME", "MAVEN_OPTS"));
    return Cli.finish(java);
  }
}
