package judge.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import judge.model.Result;
import org.junit.jupiter.api.Assumptions;

/**
 * A problem made on the spot, with the files EXAM.IN and EXAM.OUT. It is judged through bin/judge,
 * or more quickly by the {@link InProcessJudge}.
 */
public final class MadeUpProblem {
  private final FolderWriter files;
  private final Cli cli;

  /** One submission's part of the JSON report. */
  public record Judged(JsonNode json) {
    public String verdict() {
      return json.get("verdict").asText();
    }

    public String message() {
      return json.get("message").asText();
    }

    /** One field of each test's result, by the test's name. */
    public Map<String, String> each(String field) {
      Map<String, String> values = new LinkedHashMap<>();
      json.get("runs")
          .forEach(run -> values.put(run.get("test").asText(), run.get(field).asText()));
      return values;
    }
  }

  public MadeUpProblem(Path folder, double seconds, int mib) {
    files = new FolderWriter(folder);
    cli = new Cli(folder);
    limits(seconds, mib);
  }

  /** A program from the test resources. */
  public static Path program(String name) {
    return Cli.ROOT.resolve("judge/src/test/resources/programs").resolve(name);
  }

  /** Skips the test if a compiler is missing, except in CI, which must have them all. */
  public static void needs(String tool) {
    boolean installed =
        Stream.of(System.getenv("PATH").split(File.pathSeparator))
            .anyMatch(folder -> Files.isExecutable(Path.of(folder, tool)));
    if (!installed) {
      assertThat(System.getenv("CI")).as("CI must install " + tool).isNull();
      System.out.println("Skipping the tests that need " + tool + ", which is not installed.");
    }
    Assumptions.assumeTrue(installed, tool + " is not installed");
  }

  public Cli cli() {
    return cli;
  }

  public MadeUpProblem limits(double seconds, int mib) {
    files.file(
        "problems/exam/problem.yaml",
        """
        name: Exam
        limits: {time_limit: %s, memory: %s}
        files: {input: EXAM.IN, output: EXAM.OUT}
        """
            .formatted(seconds, mib));
    return this;
  }

  public MadeUpProblem test(String name, Object input, Object answer) {
    files.test("testcases/exam/" + name, input, answer);
    return this;
  }

  /** A test for each word, whose input is that word and whose answer is 42. */
  public MadeUpProblem tricks(Iterable<String> names) {
    names.forEach(name -> test(name, name, 42));
    return this;
  }

  public Path folder() {
    return files.folder().resolve("problems/exam");
  }

  public Result judgeInProcess(Path submission) {
    return InProcessJudge.get().judge(folder(), submission);
  }

  /** The command that judges, given the submissions and flags. */
  public ProcessBuilder command(Object... args) {
    List<Object> all = new ArrayList<>(List.of("run", "problems/exam", "--json", "report.json"));
    all.addAll(List.of(args));
    return cli.command(all.toArray());
  }

  public List<Judged> judge(Object... args) {
    return results(command(args));
  }

  public List<Judged> results(ProcessBuilder command) {
    File report = files.folder().resolve("report.json").toFile();
    report.delete();
    Cli.Finished finished = Cli.finish(command);
    assertThat(report).as(finished.err()).exists();
    List<Judged> results = new ArrayList<>();
    cli.json("report.json").get("results").forEach(result -> results.add(new Judged(result)));
    return results;
  }
}
