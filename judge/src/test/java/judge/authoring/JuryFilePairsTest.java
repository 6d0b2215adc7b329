package judge.authoring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.stream.Stream;
import judge.model.BadInputException;
import judge.model.NamedFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JuryFilePairsTest {
  private static JuryFilePairs among(String... names) {
    return JuryFilePairs.among(
        Path.of("jury.zip"), Stream.of(names).map(it -> new NamedFile(it, Path.of(it))).toList());
  }

  @ParameterizedTest
  @CsvSource({
    "CUTS#.IN, CUTS#.OUT, cuts#",
    "CUTS#.IN, cuts#.out, cuts#",
    "CUTS.IN#, CUTS.OU#, cuts-#",
    "CUTS.I#, CUTS.O#, cuts-#",
    "cuts.in.#, cuts.out.#, cuts-#",
    "cuts.in.#a, cuts.sol.#a, cuts-#a",
    "cuts.#.in, cuts.#.ans, cuts-#",
    "#-cuts.in, #-cuts.ok, #-cuts",
    "0#, 0#.a, 0#",
    "tests/0#, tests/0#.a, 0#",
    "#.dat, #.ans, #",
    "in#.txt, out#.txt, #",
    "#.in.txt, #.out.txt, #",
    "input#.in, output#.out, input#",
    "test#_input.txt, test#_output.txt, test#",
    "input/#.txt, output/#.txt, #",
    "input/CUTS#, output/CUTS#, cuts#",
    "day 2/Input/input0#.txt, day 2/Output/output0#.txt, 0#",
    "in/#.in, out/#.out, #",
    "tests/#/input.txt, tests/#/output.txt, #",
    "ceoi.96/no-answer-#.in, ceoi.96/no-answer-#.ans, no-answer-#",
    "samples of 1996/a#.in, samples of 1996/a#.out, a#"
  })
  void recognisesTheUsualNamings(String input, String answer, String name) {
    JuryFilePairs tests =
        among(
            answer.replace('#', '2'),
            input.replace('#', '1'),
            "README.TXT",
            "sol.cpp",
            input.replace('#', '2'),
            answer.replace('#', '1'));

    assertThat(tests.pairs())
        .map(pair -> pair.name() + " " + pair.input().name() + " " + pair.answer().name())
        .containsExactlyElementsOf(
            Stream.of('1', '2')
                .map(digit -> (name + " " + input + " " + answer).replace('#', digit))
                .toList());
    assertThat(tests.ignored()).containsExactly("README.TXT", "sol.cpp");
  }

  @Test
  void keepsTheFoldersThatTellTestsApart() {
    JuryFilePairs tests =
        among("data/sample/1.in", "data/sample/1.ans", "data/secret/1.in", "data/secret/1.ans");

    assertThat(tests.pairs()).map(JuryFilePairs.Pair::name).containsExactly("sample-1", "secret-1");
  }

  @ParameterizedTest
  @CsvSource({
    "1.in 1.out 2.in, 2.in has no answer",
    "1.in 1.out 2.out, 2.out has no input",
    "01 01.a 02, 02 has no answer",
    "input/1 input/2 output/2, input/1 has no answer",
    "1.in 1.out 1.ans, all look like one test",
    "a.in A.IN a.out, all look like one test",
    "notes.txt cuts.pas, no tests found"
  })
  void neverGuesses(String names, String message) {
    assertThatThrownBy(() -> among(names.split(" ")))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith("jury.zip")
        .hasMessageContaining(message);
  }
}
