package judge.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import judge.model.Expectation;
import judge.model.Expectation.Finding;
import judge.model.GroupResult;
import judge.model.Problem;
import judge.model.Result;
import judge.model.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ResultTableTest {
  private final MadeUpResults madeUp;
  private final Problem sum;

  ResultTableTest(@TempDir Path folder) {
    madeUp = new MadeUpResults(folder);
    sum = madeUp.problem("sum", 5);
  }

  @Test
  void showsEachSubmissionAndWhyItFailed() {
    List<Result> results =
        List.of(
            madeUp.result(sum, "....."),
            madeUp.result(sum, "..aT"),
            MadeUpResults.unrun(sum, "a.pas", Verdict.SKIPPED, "fpc is not installed"));
    assertThat(print(results, List.of(), false))
        .isEqualTo(
            """
            The sum problem: 5 tests, 1.5 s, 256 MiB, 10 points

            submission  verdict  score  passed    time  memory  tests
            Main.java   AC       10.00     5/5  120 ms  40 MiB  .....
            Main.java   WA        2.50     2/5  120 ms  40 MiB  ..WT-
            a.pas       SKIPPED      -       -       -       -

            . accepted   W wrong answer   T time limit exceeded   - not run

            Main.java: wrong answer
                classified-3: classified reason

            a.pas: skipped
                fpc is not installed

            1 of 2 submissions accepted; 1 skipped.
            """);
  }

  @Test
  void saysWhichSolutionsMissTheirExpectedVerdict() {
    List<Result> results = List.of(madeUp.result(sum, "....."), madeUp.result(sum, ".a..."));
    List<Finding> findings =
        List.of(
            new Finding(Expectation.Status.UNMET, "it passes every test"),
            new Finding(Expectation.Status.MET, ""));
    assertThat(print(results, findings, false))
        .containsPattern("AC +NO ")
        .containsPattern("WA +yes ")
        .contains("    it passes every test")
        .endsWith("1 of 2 solutions got the expected verdict.\n");
  }

  @Test
  void oneFailureAmongThousandsOfTestsStillShows() {
    Result result = madeUp.result(madeUp.problem("many", 2000), ".".repeat(1998) + "T.");
    String table = print(List.of(result), List.of(), false);
    assertThat(table).contains("1999/2000", "...T\n", "a mark stands for 5 tests");
    assertThat(table.lines()).hasSizeLessThan(20).allMatch(line -> line.length() <= 100);
  }

  @Test
  void showsEachGroupsScore() {
    List<GroupResult> groups =
        List.of(
            new GroupResult("secret/small", Verdict.AC, 7.5, OptionalDouble.of(7.5)),
            new GroupResult("secret/large", Verdict.WA, 0, OptionalDouble.empty()));
    assertThat(
            print(
                List.of(MadeUpResults.with(madeUp.result(sum, "...aa"), groups, true)),
                List.of(),
                false))
        .containsPattern("secret/small +AC +7.5/7.5\n +secret/large +WA +0\n");
  }

  @Test
  void colourIsOursAloneAndChangesNoText() {
    List<Result> results =
        List.of(MadeUpResults.unrun(sum, "\033[2J\n.java", Verdict.CE, "\033]0;x\007"));
    String plain = print(results, List.of(), false);
    String coloured = print(results, List.of(), true);
    assertThat(plain).doesNotContain("\033", "\007");
    assertThat(coloured).contains("\033[31mCE");
    assertThat(coloured.replaceAll("\033\\[\\d+m", "")).isEqualTo(plain);
  }

  private static String print(List<Result> results, List<Finding> findings, boolean colour) {
    StringWriter text = new StringWriter();
    ResultTable.print(results, findings, new PrintWriter(text), colour);
    return text.toString();
  }
}
