package judge.server;

import static judge.testing.MadeUpCourse.EXAMPLE_SUITE;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import judge.files.Folders;
import judge.testing.Archives;
import judge.testing.FolderWriter;
import judge.testing.WebClient;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The example's Maven project, as a server's problem. */
class ServedSuiteIT extends ServerTestBase {
  private WebClient ada;

  @BeforeEach
  void serveTheExample() throws IOException {
    files.withExampleSuite();
    start();
    ada = server.as("ada");
  }

  private static String stackIn(String project) throws IOException {
    return Files.readString(
        Folders.filesBelow(EXAMPLE_SUITE.resolve(project)).stream()
            .filter(it -> it.baseName().equals("Stack.java"))
            .findFirst()
            .orElseThrow()
            .content());
  }

  private String upload(byte[] zip) {
    return WebClient.addressIn(
        ada.post(
            "/submit", "problem", "stack", "sub_file[]", new WebClient.FilePart("work.zip", zip)));
  }

  @Test
  void itIsAProblemLikeAnyOther() throws IOException {
    Path zip =
        new FolderWriter(EXAMPLE_SUITE.resolve("submissions/Ada Example_101_assignsubmission_file"))
            .zip(files.path("stack.zip"), "");
    String source = stackIn("stack-solution");

    String answer = upload(Files.readAllBytes(zip));
    String trial =
        WebClient.addressIn(
            ada.post(
                "/submit", "problem", "stack", "language", "java", "code", source, "trial", "1"));

    assertThat(List.of(ada.verdictOf(answer), ada.verdictOf(trial))).containsOnly("accepted");
    assertThat(ada.get(trial).page().text()).contains("2 of 2 passed");
    assertThat(ada.get("/problems/stack/kit.zip").unzipped().toString())
        .contains("startsEmpty")
        .doesNotContain("grows");
    assertThat(ada.get("/problems/stack").text() + ada.get(answer).text())
        .contains("startsEmpty")
        .doesNotContain("grows");
  }

  @Test
  void theKitBesideAStudentsProjectIsNotTakenForIt() throws IOException {
    byte[] zip =
        Archives.zip(
            "stack/starter/lab3/Stack.java", stackIn("stack").replace("\n", "\r\n"),
            "Lab3/src/main/java/lab3/Stack.java", stackIn("stack-solution"));

    assertThat(ada.verdictOf(upload(zip))).isEqualTo("accepted");
  }

  @Test
  void aStarterFileThatTheStudentLeftAsItWasIsKept() throws IOException {
    String helper = "package lab3; class Node {}";
    files.files().file("problems/stack/src/main/java/lab3/Node.java", helper);
    server.readFilesNow();
    String stack = stackIn("stack-solution") + "class NeedsANode { Node node; }";

    String answer =
        upload(
            Archives.zip(
                "stack/lab3/Stack.java", stack,
                "stack/lab3/Node.java", helper,
                "tree/Node.java", "package tree; class Node {}"));

    assertThat(ada.verdictOf(answer)).isEqualTo("accepted");
  }

  @Test
  void anUploadIsTakenInJustAfterATestFileHasGone() throws IOException {
    Path tests = files.path("problems/stack/src/test");
    Files.move(tests, files.path("away"));

    String answer =
        upload(
            Archives.zip(
                "stack/starter/lab3/Stack.java", stackIn("stack"),
                "work/src/lab3/Stack.java", stackIn("stack-solution")));
    Files.move(files.path("away"), tests);

    assertThat(ada.verdictOf(answer)).isEqualTo("accepted");
  }

  @Test
  void whileItsSettingsAreGoneOrWrongNoAnswerIsLost() throws IOException {
    Path settings = files.path("problems/stack/judge.yaml");
    String sound = Files.readString(settings);
    server.awaitOutlines(2);
    Files.delete(settings);
    server.readFilesNow();
    assertThat(server.as("teacher").get("/teacher").text()).contains("it is gone or empty");
    Files.writeString(settings, "pionts: 10");
    server.restart();

    String answer =
        upload(
            Archives.zip(
                "lab3/Stack.java",
                stackIn("stack-solution"),
                "warmup/src/Hello.java",
                "public class Hello {}"));
    Files.writeString(settings, sound);

    assertThat(ada.verdictOf(answer)).isEqualTo("accepted");
  }
}
