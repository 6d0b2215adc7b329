package judge.judging;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import judge.model.Difference;
import judge.model.Execution;
import judge.model.NearMiss;
import judge.model.PublicReason;
import judge.model.RunOutcome;
import judge.model.TestVerdict;
import judge.model.Transcript;
import judge.model.Usage;
import judge.model.Verdict;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class OutcomeCodecTest {
  static Stream<RunOutcome> outcomes() {
    TestVerdict scored =
        new TestVerdict(
            Verdict.WA,
            "ž\0\n😀",
            new PublicReason("a hint"),
            OptionalDouble.of(Double.NaN),
            OptionalDouble.of(0.5));
    return Stream.of(
        RunOutcome.of(
            TestVerdict.of(Verdict.AC, "long ".repeat(20_000)), Usage.NONE, Execution.WARM),
        new RunOutcome(
            scored,
            new Usage(1, 2, 3),
            Execution.ALONE,
            Optional.of(new Difference(7, "a", "b", "c")),
            List.of(NearMiss.VALUES, NearMiss.LETTER_CASE),
            Optional.of(
                new Transcript(
                    List.of(new Transcript.Part(Transcript.Kind.TYPED, "2\n")), false))));
  }

  @ParameterizedTest
  @MethodSource("outcomes")
  void anOutcomeComesBackWhole(RunOutcome outcome) throws IOException {
    assertThat(OutcomeCodec.decode(OutcomeCodec.encode(outcome))).isEqualTo(outcome);
  }
}
