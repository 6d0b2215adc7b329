package judge.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import judge.testing.Cli;
import judge.testing.FolderWriter;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** What the tests that judge a package through bin/judge share. Programs are in C, for speed. */
@SuppressWarnings("NullAway.Init")
abstract class PackageRunBase {
  static final String MODERN = "problem_format_version: 2025-09\n";

  /** Prints twice its input, which is the task of most of these packages. */
  static final String DOUBLER = answering("printf(\"%d\\n\", 2 * n);");

  @TempDir Path temp;
  Cli cli;
  FolderWriter problemFiles;
  Cli.Finished finished;
  private final Map<String, JsonNode> results = new HashMap<>();

  @BeforeEach
  void startAPackage() {
    cli = new Cli(temp);
    problemFiles =
        new FolderWriter(temp.resolve("double")).file("problem.yaml", "").file(".timelimit", "0.5");
  }

  static String c(String body) {
    return """
        #include <signal.h>
        #include <stdio.h>
        #include <stdlib.h>
        #include <string.h>
        #include <unistd.h>
        int main(int argc, char **argv) { %s return 0; }
        """
        .formatted(body);
  }

  /** A program that has read the number {@code n}. */
  static String answering(String body) {
    return c("int n; if (scanf(\"%d\", &n) != 1) return 9; " + body);
  }

  /**
   * A validator that has read the test's number {@code n}, and can SAY things to feedback files.
   */
  static String validator(String body) {
    return """
        #define SAY(name, ...) do { char path[4096]; sprintf(path, "%s%s", argv[3], name); \\
          FILE *file = fopen(path, "a"); fprintf(file, __VA_ARGS__); fclose(file); } while (0)
        """
        + c("int n, got; if (fscanf(fopen(argv[1], \"r\"), \"%d\", &n) != 1) return 9; " + body);
  }

  static void assumeInstalled(String tool) {
    assumeTrue(
        Stream.of(Objects.toString(System.getenv("PATH"), "").split(":", -1))
            .anyMatch(folder -> Files.isExecutable(Path.of(folder, tool))),
        tool + " is not on the PATH");
  }

  /** Calls {@code judge run} with these arguments, and keeps the results. */
  void run(int status, Object... args) {
    List<Object> words = new ArrayList<>(List.of("run", "--json", "results.json"));
    words.addAll(List.of(args));
    finished = cli.run(words.toArray());
    assertThat(finished.status()).as(finished.out() + finished.err()).isEqualTo(status);
    results.clear();
    for (JsonNode result : cli.json("results.json").get("results")) {
      results.put(result.get("submission").asText(), result);
    }
  }

  /** Judges the package's own submissions, which must all meet their expectations. */
  void runOwnSubmissions() {
    run(0, "double");
    assertThat(results).isNotEmpty();
  }

  JsonNode result(String submission) {
    return Objects.requireNonNull(results.get(submission), submission + "\n" + finished);
  }

  /** Such as "WA 50: secret/1: too large". */
  String summary(String submission) {
    JsonNode result = result(submission);
    JsonNode score = result.get("score");
    return "%s %s: %s"
        .formatted(
            result.get("verdict").asText(),
            score.isNull() ? "-" : score.decimalValue().stripTrailingZeros().toPlainString(),
            result.get("message").asText());
  }
}
