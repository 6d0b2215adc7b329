package judge.worker.protocol;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import judge.model.CheckerSpec;
import judge.model.Comparison;
import judge.model.ContestFiles;
import judge.model.Difference;
import judge.model.Execution;
import judge.model.GroupResult;
import judge.model.Limits;
import judge.model.NamedFile;
import judge.model.NearMiss;
import judge.model.Problem;
import judge.model.PublicReason;
import judge.model.Result;
import judge.model.RunKind;
import judge.model.RunOutcome;
import judge.model.Scoring;
import judge.model.Submission;
import judge.model.TestCase;
import judge.model.TestGroup;
import judge.model.TestResult;
import judge.model.TestRules;
import judge.model.TestVerdict;
import judge.model.Transcript;
import judge.model.Usage;
import judge.model.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class MessageCodecTest {
  private static final Path FILE = Path.of("/somewhere/private");
  private static final FileId ID = new FileId("0".repeat(64), 3);
  private static final List<NamedFile> FILES = List.of(new NamedFile("a/b.c", FILE));
  private static final Submission TOOL =
      new Submission("tool", FILES, Optional.of("c"), Optional.empty());
  private static final OptionalDouble NONE = OptionalDouble.empty();
  private static final OptionalDouble TENTH = OptionalDouble.of(0.1);

  static Stream<CheckerSpec> checkers() {
    return Stream.of(
        new CheckerSpec.Compared(Comparison.SAME_TOKENS),
        new CheckerSpec.KeepsOutput(new CheckerSpec.Api(TOOL)),
        new CheckerSpec.IcpcDefault(),
        new CheckerSpec.Api(TOOL),
        new CheckerSpec.Testlib(TOOL),
        new CheckerSpec.Icpc(List.of(TOOL)));
  }

  @ParameterizedTest
  @MethodSource("checkers")
  void aProblemArrivesWholeAndWithoutItsPaths(CheckerSpec checker) throws IOException {
    var own =
        new Comparison(
            Comparison.Match.VALUES,
            Optional.of(new BigDecimal("0.10")),
            true,
            List.of("no"),
            true);
    var rules =
        new TestRules(
            new BigDecimal("2.5"), true, Optional.of(own), TestRules.AnswerSource.PRINTED);
    var test = new TestCase("t", true, FILE, FILE, List.of("x"), List.of("y"), FILES, rules);
    var graded =
        new Scoring.Graded(true, Optional.of(TOOL), List.of("min"), TENTH, -1, NONE, TENTH, NONE);
    var summed = new Scoring.Aggregated(Scoring.Aggregation.SUM, NONE, List.of("a"));
    var groups =
        new TestGroup(
            "",
            List.of(
                new TestGroup("a", List.of(test), graded), new TestGroup("b", List.of(), summed)),
            new Scoring.ShareOfSecretTests());
    var problem =
        new Problem(
            "p",
            "Žluť",
            new BigDecimal("12.50"),
            new Limits(1, 2, 3),
            Optional.of(new ContestFiles("P.IN", "P.OUT")),
            groups,
            checker instanceof CheckerSpec.Icpc ? new RunKind(true, 2, false) : RunKind.CONSOLE,
            checker,
            Map.of("c", FILES),
            List.of("c"),
            Optional.empty());

    byte[] json = MessageCodec.write(problem, path -> ID);

    assertThat(new String(json, UTF_8)).doesNotContain("private");
    assertThat(MessageCodec.read(json, Problem.class, id -> FILE)).isEqualTo(problem);
  }

  private static Message.JobResult judged() {
    String text = "\0\u001b" + (char) 0xD800 + " 😀";
    var testVerdict =
        new TestVerdict(
            Verdict.WA, text, new PublicReason(text), OptionalDouble.of(Double.NaN), TENTH);
    var difference = Optional.of(new Difference(1, "a", "b", "h"));
    var transcript =
        new Transcript(List.of(new Transcript.Part(Transcript.Kind.PROMPT, text)), true);
    var outcome =
        new RunOutcome(
            testVerdict,
            new Usage(1, 2, 3),
            Execution.ALONE,
            difference,
            List.of(NearMiss.TOKENS),
            Optional.of(transcript));
    return new Message.JobResult(
        Verdict.WA,
        Optional.of(new BigDecimal("10.00")),
        "why",
        List.of(new TestResult("t", false, "i", "a", outcome)),
        List.of(new GroupResult("g", Verdict.AC, Double.POSITIVE_INFINITY, NONE)),
        new Result.Provenance("c", "cc 1", Map.of("a.c", "h"), true, List.of()));
  }

  @Test
  void aResultArrivesWhole() throws IOException {
    assertThat(MessageCodec.read(MessageCodec.write(judged()))).isEqualTo(judged());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          10.00            | null
          10.00            | 1e999999999
          "why"            | null
          "message":"why", | ''
          "why"            | "why","message":"twice"
          "why"            | "why","extra":1
          "ALONE"          | 1
          "tests":[        | "tests":[null,
          "sandboxed":true | "sandboxed":null
          "JobResult"       | "java.util.Date"
          """)
  void aDamagedResultIsRefused(String good, String bad) {
    String json = new String(MessageCodec.write(judged()), UTF_8);

    assertThat(json).contains(good);
    assertThatIOException()
        .isThrownBy(() -> MessageCodec.read(json.replace(good, bad).getBytes(UTF_8)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "null",
        "[]",
        "{}",
        "{\"Refusal\":null}",
        "{\"Refusal\":{\"worker\":\"\",\"reason\":\"\"}} {}",
        "{\"FileRequest\":{\"inbox\":\"payroll\",\"number\":1,\"chunks\":[]}}"
      })
  void whatIsNoMessageIsRefused(String json) {
    assertThatIOException().isThrownBy(() -> MessageCodec.read(json.getBytes(UTF_8)));
  }

  /** The bytes are those of release 1.0.0, whose workers must still say that they are there. */
  @Test
  void aCallKeepsTheFieldsThatEarlierReleasesRead() throws IOException {
    String json =
        """
      {"Call":{"inbox":"judge.inbox.0","version":"1.0.0","lanes":[{"languages":["c"]}]}}""";
    var call = new Message.Call("judge.inbox.0", "1.0.0", List.of(new JobQueue(List.of("c"))));

    assertThat(new String(MessageCodec.write(call), UTF_8)).isEqualTo(json);
    assertThat(MessageCodec.read(json.getBytes(UTF_8))).isEqualTo(call);
  }

  @Test
  void aLaterReleaseCanStillSayThatItIsThere() throws IOException {
    String json =
        """
        {"Presence": {"name": "w", "version": "9.0.0", "cores": 1, "runtimes": {},
                      "sandboxed": true, "novelty": 1}}
        """;

    assertThat(MessageCodec.read(json.getBytes(UTF_8)))
        .isEqualTo(new Message.Presence("w", "9.0.0", 1, Map.of(), true));
  }
}
