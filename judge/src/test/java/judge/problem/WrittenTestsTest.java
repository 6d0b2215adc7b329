package judge.problem;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import judge.model.Comparison;
import judge.model.RunOutcome;
import judge.model.Submission;
import judge.model.TestCase;
import judge.model.TestVerdict;
import judge.model.Verdict;
import judge.testing.FolderWriter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WrittenTestsTest extends ProblemReadingBase {
  private TestCase test(String name) {
    return read().problem().tests().cases().stream()
        .filter(it -> it.name().equals(name))
        .findFirst()
        .orElseThrow();
  }

  private Comparison comparison(String name) {
    return read().problem().checker().comparisonFor(test(name)).orElseThrow();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "007",
        "1.10",
        "no",
        "null",
        "~",
        "True",
        "0x1F",
        "1e3",
        "1_000",
        "12:30",
        "2026-01-02",
        ".inf",
        "+5"
      })
  void numbersAndWordsStayAsTyped(String text) {
    problemFiles.file(
        "problem.yaml",
        "tests:\n  t:\n    input: %1$s\n    answer: %1$s\n    args:\n    - %1$s\n    files:\n      f: %1$s\n"
            .formatted(text));

    TestCase test = test("t");
    assertThat(List.of(test.input(), test.answer(), test.files().get(0).content()))
        .allSatisfy(file -> assertThat(file).hasContent(text));
    assertThat(test.programArgs()).containsExactly(text);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {"'1\\n2' | two characters", "“1” | curly quotes"})
  void aLikelySlipInAnInputNeedsAttention(String input, String warning) {
    problemFiles.file("problem.yaml", "tests:\n  t: {input: " + input + ", answer: 1}");

    assertThat(read().warnings()).singleElement().asString().contains("line 2", warning);
  }

  @Test
  void emptyQuotesAreAnEmptyText() {
    problemFiles.file("problem.yaml", "tests: {t: {input: '', answer: \"\", args: ['', a b]}}");

    assertThat(test("t").answer()).isEmptyFile();
    assertThat(test("t").programArgs()).containsExactly("", "a b");
  }

  @Test
  void weightsDecideTheScoreAndATestsOwnBeatsAPatterns() {
    new FolderWriter(temp).tests("testcases/sum/official", "edge-1", "edge-2");
    problemFiles.file(
        "problem.yaml",
        """
        points: 10
        tests:
          z: {input: 1, answer: 1, weight: 0.5, visible: yes}
          sample: {input: 2, answer: 2}
          "*": {weight: 9}
          official/edge-*: {weight: 3}
          official/edge-2: {weight: 1.5}
        """);
    RunOutcome wrong = outcome(TestVerdict.of(Verdict.WA, ""), 1);

    assertThat(testNames(read()))
        .containsExactly("sample", "z", "official/edge-1", "official/edge-2");
    assertThat(test("z").isOpen()).isTrue();
    assertThat(
            result(
                    read().problem(),
                    Submission.of("s", List.of()),
                    Map.of("sample", wrong, "official/edge-1", wrong))
                .score())
        .contains(new BigDecimal("4.00"));
  }

  @Test
  void aTestsCompareAddsToTheProblemsAndWordsComeFromWrittenAnswers() {
    new FolderWriter(temp).test("testcases/sum/generated/g", 1, "Result: 1");
    problemFiles.file(
        "problem.yaml",
        """
        compare: {match: values, tolerance: 0.1, ignore_case: true}
        tests:
          a: {answer: Prime, compare: {tolerance: 2}}
          b: {answer: not prime}
          c: {answer: Hello, compare: {match: exact}}
          d: {answer: 'Area.*', compare: {match: regex}}
        """);

    assertThat(comparison("a").key()).isEqualTo("values 2 true [not, prime]");
    assertThat(comparison("c").key()).startsWith("exact  false");
    assertThat(comparison("d").key()).startsWith("regex  true");
  }

  @Test
  void aStoredTestHasArgumentsAndDataFilesHoweverTheyWereSaved() {
    problemFiles.file("problem.yaml", "");
    new FolderWriter(temp)
        .test("testcases/sum/t", 1, 1)
        .file("testcases/sum/t.args", "\uFEFF-n \"two words\" 'it\"s'\r\n")
        .file("testcases/sum/t.files/data/1.in", "\uFEFFa\r\nb");

    assertThat(testNames(read())).containsExactly("t");
    assertThat(read().notices()).isEmpty();
    assertThat(test("t").programArgs()).containsExactly("-n", "two words", "it\"s");
    assertThat(test("t").files().get(0).name()).isEqualTo("data/1.in");
    assertThat(test("t").files().get(0).content()).hasBinaryContent(new byte[] {'a', '\n', 'b'});
  }

  @Test
  void argumentsComeBackFromTheirLine() {
    List<String> arguments = List.of("", "a b", "it's \"so\"", "$x\\", "-1");

    assertThat(ProgramArguments.split(ProgramArguments.join(arguments))).isEqualTo(arguments);
  }

  @Test
  void aProblemFromBeforeTheseKeysStillIgnoresItsOwnSolutionsFolder() {
    problemFiles.file("problem.yaml", "").file("solutions/old/Sum.java", "");
    new FolderWriter(temp).test("testcases/sum/t", 1, 1);

    assertThat(read().solutions()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      tests: {t: {input: 1}} | t has no answer; write one
      tests: {t: {input: 1, answer: }} | the answer is blank
      tests: {t: {input: 1, output: 1}} | is its "answer"
      tests: {t: {input: 1, anser: 1}} | the nearest known key is "answer"
      tests: {t: {input: 1,2, answer: 3}} | put quotes round a text with a comma
      tests: {t: {answer: [1, 2]}} | answer must be a text
      tests: [{answer: 1}] | give each test a name
      tests: {answer: 1} | belongs under a test's name
      tests: {t: {answer: 1}, u*: {weight: 2}} | "u*" matches no test
      tests: {t*: {answer: 1}} | a pattern takes only
      tests: {../t: {answer: 1}} | a test's name may
      tests: {t: {answer: 1, weight: -1}} | weight must be a number from 0
      tests: {t: {answer: 1, weight: 0}} | every scored test has the weight 0
      tests: {t: {answer: 1, visible: maybe}} | visible must be true or false
      tests: {sample: {answer: 1, visible: false}} | is always visible
      tests: {t: {answer: 1, args: "'a"}} | is never closed
      tests: {t: {answer: 1, files: {../x: 1}}} | inside the working folder
      tests: {t: {answer: 1, files: {/tmp/x: 1}}} | inside the working folder
      tests: {t: {answer: 1, files: {a/../../x: 1}}} | inside the working folder
      tests: {t: {answer: 1, files: {'..\\x': 1}}} | inside the working folder
      tests: {t: {answer: 1, files: {"\\ud800": 1}}} | inside the working folder
      tests: {t: {answer: &a b}} | YAML would read this as "b"
      tests: {t: {answer: ! x}} | YAML would read this as "x"
      tests: {t: {answer: "\033[1m"}} | the character U+001B is not allowed
      tests: {t: {answer: 1, files: {a: 1, a/b: 2}}} | is also the folder of
      tests: {t: {answer: "\\d"}} | put '...' round a regular expression
      tests: {t: {answer: '(a', compare: {match: regex}}} | not a regular expression
      tests: {t: {input: 1, compare: {match: regex}}} | no solution can supply
      tests: {t: {answer: '**', compare: {match: values}}} | it asks for nothing
      tests: {t: {input:1, answer: 2}} | put a space after the colon
      tests: {t: {answer: **}} | put quotes round a text that starts with *
      tests: {sample: {answer: 1, weight: 2}} | has no weight
      compare: {match: value} | match must be one of
      compare: values | such as "match: values"
      compare: {tolerance: 1%} | tolerance must be a number
      compare: {match: regex, tolerance: 1} | has no tolerance
      compare: {words: [a]} | only for match: values
      compare: {match: values, words: [+]} | has no letter
      tolerance: 0.01 | belongs under "compare:"
      console: 1 | console must be true or false
      """)
  void aMistakeGetsItsFileLineAndCause(String line, String cause) {
    problemFiles.file(
        "problem.yaml",
        "name: Sum\n" + line + (line.startsWith("tests") ? "" : "\ntests: {t: {answer: 1}}"));

    assertRefused("problem.yaml: line 2: ", cause);
  }

  @Test
  void aCheckerAndACompareAreRefusedTogether() {
    problemFiles
        .file("problem.yaml", "tests: {t: {answer: 1}}\ncompare: {match: lines}")
        .file("Checker.java", "");

    assertRefused("line 2", "the problem has a checker");
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n      3\n      4", "3\n      4", "\"3\n      4\""})
  void linesThatYamlWouldJoinAreRefused(String input) {
    problemFiles.file(
        "problem.yaml", "name: 😀😀\ntests:\n  t:\n    input: " + input + "\n    answer: 7");

    assertRefused("line 4: ", "YAML would read this as \"3 4\"");
  }

  @Test
  void blocksAndLongWrappedTextsAreTaken() {
    String half = "12 ".repeat(20) + "3";
    problemFiles.file(
        "problem.yaml",
        "name: 😀😀\n  more\ntests:\n  t:\n    input: |-\n      3\n    args:\n      a b\n    answer: %1$s\n      %1$s\n"
            .formatted(half));

    assertThat(test("t").input()).hasContent("3");
    assertThat(test("t").programArgs()).containsExactly("a", "b");
    assertThat(test("t").answer()).hasContent(half + " " + half);
  }
}
