package judge.shipped;

import static java.util.function.Function.identity;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import judge.api.Draws;
import judge.files.Folders;
import judge.model.NamedFile;
import judge.testing.Cli;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The committed tests separate right from wrong. Each input has exactly one right output. */
class TestSetsTest {
  private static Map<String, String> answersByInput(String problem) throws IOException {
    Map<String, String> answers = new TreeMap<>();
    Path folder = Cli.ROOT.resolve("testcases").resolve(problem).resolve("generated");
    for (NamedFile file : Folders.filesBelow(folder)) {
      if (file.extension().equals(".in")) {
        String answer = Files.readString(folder.resolve(file.stem() + ".ans"));
        answers.put(Files.readString(file.content()), answer.strip());
      }
    }
    return answers;
  }

  @ParameterizedTest
  @ValueSource(strings = {"binpack", "cuts", "electric"})
  void oneFixedAnswerEarnsAtMostATenth(String problem) throws IOException {
    Map<String, String> answers = answersByInput(problem);
    var counts = answers.values().stream().collect(groupingBy(identity(), counting()));

    assertThat(answers).hasSizeBetween(20, 40);
    assertThat(Collections.max(counts.values()) * 10).isLessThanOrEqualTo(answers.size());
  }

  @ParameterizedTest
  @ValueSource(strings = {"binpack", "cuts", "electric"})
  void everyWrongIdeaFailsTwoTestsAndPassesTwo(String problem) throws IOException {
    ShippedProblem shipped = new ShippedProblem(problem);
    Map<String, String> answers = answersByInput(problem);

    assertThat(shipped.solutions("wrong_answer")).hasSizeGreaterThanOrEqualTo(3);
    for (String wrong : shipped.solutions("wrong_answer")) {
      long failed =
          answers.entrySet().stream()
              .filter(test -> !shipped.runAfresh(wrong, test.getKey()).equals(test.getValue()))
              .count();
      assertThat(failed).as(wrong).isBetween(2L, answers.size() - 2L);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"binpack", "cuts", "electric"})
  void anyDrawsGiveAValidInput(String problem) {
    ShippedProblem shipped = new ShippedProblem(problem);
    for (int seed = 0; seed < 200; seed++) {
      Draws random = Draws.seeded(seed);
      long cap = seed < 190 ? seed / 10 : Long.MAX_VALUE;
      String input = shipped.generate(new Draws(most -> random.between(0, Math.min(most, cap))));
      assertThatCode(() -> shipped.validate(input)).as(input).doesNotThrowAnyException();
    }
  }
}
