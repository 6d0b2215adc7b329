package judge.server;

import static judge.testing.MadeUpCourse.RIGHT;
import static judge.testing.MadeUpCourse.WRONG;
import static judge.testing.MadeUpCourse.program;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.stream.Stream;
import judge.testing.Archives;
import judge.testing.WebClient;
import judge.testing.WebClient.FilePart;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The teacher's corrected copies. */
class CorrectionsIT extends ServerTestBase {
  private static final FilePart MAIN = new FilePart("Twice.java", program("A.of(n)"));

  private WebClient teacher;

  @BeforeEach
  void logIn() throws IOException {
    start();
    teacher = server.as("teacher");
  }

  private static FilePart classOf(String name, String result) {
    return new FilePart(
        name + ".java",
        "class %s { static long of(long n) { return %s; } }".formatted(name, result));
  }

  private static String upload(WebClient sender, String path, FilePart... parts) {
    Stream<Object> fields = Stream.of(parts).flatMap(it -> Stream.of("sub_file[]", it));
    return WebClient.addressIn(
        sender.post(path, Stream.concat(Stream.of("problem", "twice"), fields).toArray()));
  }

  private String failing(FilePart... parts) {
    String sent = upload(server.as("ada"), "/submit", parts);
    assertThat(teacher.verdictOf(sent)).isNotEqualTo("accepted");
    return sent;
  }

  private String verdictOfCopy(String submission, FilePart... parts) {
    return teacher.verdictOf(upload(teacher, submission + "/correction", parts));
  }

  @Test
  void oneIsKeptThoughOnlyAnUncorrectedFileNeedsIt() {
    String sent = failing(MAIN, classOf("A", "B.of(n)"), classOf("B", "n"));

    assertThat(verdictOfCopy(sent, MAIN, classOf("B", "C.of(n)"), classOf("C", "2 * n")))
        .isEqualTo("accepted");
  }

  @Test
  void aForgottenFileJoinsTheOthersAndAProgramReplacesThem() {
    String sent = failing(MAIN);

    String withAMain =
        "class A { static long of(long n) { return 2 * n; } public static void main(String[] a) {} }";

    assertThat(verdictOfCopy(sent, new FilePart("A.java", withAMain))).isEqualTo("accepted");
    assertThat(verdictOfCopy(sent, new FilePart("Fixed.java", RIGHT.replace("Twice", "Fixed"))))
        .isEqualTo("accepted");
  }

  @Test
  void aClassIsReplacedWhateverItsFileIsCalled() {
    String sent = failing(MAIN, classOf("A", "n"));

    assertThat(verdictOfCopy(sent, new FilePart("ada.java", classOf("A", "2 * n").content())))
        .isEqualTo("accepted");
    assertThat(verdictOfCopy(sent, new FilePart("fixed.java", RIGHT))).isEqualTo("accepted");
  }

  @Test
  void aZipIsTheWholeAnswerAndItsOtherProgramsStayOut() {
    String sent = failing(project(WRONG));

    assertThat(verdictOfCopy(sent, project(RIGHT))).isEqualTo("accepted");
  }

  private static FilePart project(String twice) {
    return new FilePart(
        "week.zip",
        Archives.zip(
            "twice/Main.java", twice.replace("Twice", "Main"),
            "other/Main.java", WRONG.replace("Twice", "Main")));
  }
}
