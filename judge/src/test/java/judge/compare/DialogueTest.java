package judge.compare;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import judge.model.Transcript;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In the table, «2» is a typed line, «» a read past the end, and ~ ends a printed line. */
class DialogueTest {
  private static Dialogue dialogue(String script) {
    StringBuilder output = new StringBuilder();
    List<Dialogue.Read> reads = new ArrayList<>();
    String[] parts = script.replace('~', '\n').split("[«»]", -1);
    for (int i = 0; i < parts.length; i++) {
      if (i % 2 == 0) {
        output.append(parts[i]);
      } else {
        reads.add(new Dialogue.Read(output.length(), parts[i].isEmpty() ? "" : parts[i] + "\n"));
      }
    }
    return Dialogue.of(output.toString().getBytes(StandardCharsets.UTF_8), reads.iterator());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      Lab 1~Radius (0-100): «2»Area = 12.57~ | Area = 12.57
      Never reads 5 | Never reads 5
      Number 1:~«2»Number 2:~«3»5~ | 5
      Number 1~«2»Number 2~~«3»5~ | 5
      «2»Now the second of 2 «3»5 | 5
      «2»Marks (max: 100) «3»5 | 5
      Radius? «1»3.14~Radius? «2»12.57~Radius? «» | 3.14~12.57
      «1»3.14 «2»1.0E7 «3»9 | 3.14~1.0E7~9
      «1»Area = 3.14 «2»Area = 12.57 «» | Area = 3.14~Area = 12.57
      Radius 1: «1»Area is 3.14Radius 2: «2»Area is 12.57 | Area is 3.14~Area is 12.57
      Radii: «1»The area is 3.14«2»The area is 12.57 | The area is 3.14~The area is 12.57
      «1»Second of 2 :-~«2»3 | 3
      «1»The second GPA out of 4.0 «2»3 | 3
      n: «8»You entered 8~It is even«» | You entered 8~It is even
      0~«1»5~«2»6~ | 5~6
      Prime~«7»7 is Prime~«8»8 is not Prime~ | 7 is Prime~8 is not Prime
      r: «2»12.57~Press 1 to exit«» | 12.57
      n: «7»7 is prime«» | 7 is prime
      r: «2»Length is 12.57~Area is 12.57«» | Length is 12.57~Area is 12.57
      r: «2»Is it 12.57? «» |
      Give 2 sides~Side: «1»1~Give 2 sides~Side: «2»4~ | 1~4
      a: «1»1. Add~2. Subtract~Choice: «2»3~ | 3
      > «milk»1. milk~> «eggs»1. milk~2. eggs~> «» | 1. milk~1. milk~2. eggs
      """)
  void theResultsAreWhatIsNoPrompt(String script, String results) {
    assertThat(
            dialogue(script).results().lines().map(String::strip).collect(Collectors.joining("~")))
        .isEqualTo(results == null ? "" : results);
  }

  @Test
  void theTranscriptIsWhatATerminalShows() {
    assertThat(dialogue("\033[2JRadius: «2»12.57~").transcript())
        .isEqualTo(
            new Transcript(
                List.of(
                    new Transcript.Part(Transcript.Kind.PROMPT, "Radius: "),
                    new Transcript.Part(Transcript.Kind.TYPED, "2\n"),
                    new Transcript.Part(Transcript.Kind.RESULT, "12.57\n")),
                true));
    assertThat(dialogue("«2»" + "x".repeat(5000)).transcript().whole()).isFalse();
  }
}
