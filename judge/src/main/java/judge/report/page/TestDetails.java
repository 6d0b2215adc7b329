package judge.report.page;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import judge.files.PlainText;
import judge.model.Comparison;
import judge.model.Difference;
import judge.model.TestCase;
import judge.model.Transcript;

/**
 * What a page shows of a test that its reader may see.
 *
 * @param listings what the program was given; for a test that it passed, the answer too
 * @param difference the answer and the output, if the output is wrong
 */
public record TestDetails(
    List<FileListing> listings, List<NumberedLines> difference, Optional<Transcript> transcript) {
  private static final int MOST_FILES = 5;
  private static final int MOST_ARGUMENTS = 40;

  /**
   * Arguments, input and data files, each under its title.
   *
   * @param open whether students see the test, and so need enough of it to work it by hand
   */
  static List<FileListing> inputsOf(TestCase test, boolean open) {
    List<FileListing> shown = new ArrayList<>();
    if (!test.programArgs().isEmpty()) {
      List<String> lines =
          test.programArgs().stream()
              .limit(MOST_ARGUMENTS)
              .map(it -> PlainText.clip(it, 200))
              .toList();
      String remark = lines.size() < test.programArgs().size() ? "Only the start is shown." : "";
      shown.add(new FileListing("Arguments", lines, remark));
    }
    if (test.input().toFile().length() > 0 || (shown.isEmpty() && test.files().isEmpty())) {
      shown.add(FileListing.ofTestFile("Input", test.input(), open));
    }
    test.files().stream()
        .limit(MOST_FILES)
        .forEach(
            file ->
                shown.add(FileListing.ofTestFile("The file " + file.name(), file.content(), open)));
    return shown;
  }

  static String titleOfAnswer(Optional<Comparison> comparison) {
    return switch (comparison.orElse(Comparison.SAME_TOKENS).match()) {
      case CONTAINS -> "Lines that the output must hold";
      case REGEX -> "A pattern that the output must hold";
      default -> "A correct answer";
    };
  }

  /** Lines are marked only where the two are compared line against line. */
  static List<NumberedLines> sideBySide(Difference difference, Optional<Comparison> comparison) {
    boolean marked =
        switch (comparison.orElse(Comparison.SAME_TOKENS).match()) {
          case VALUES, CONTAINS, REGEX -> false;
          default -> true;
        };
    String answer = difference.expected();
    String output = difference.found();
    return List.of(
        NumberedLines.beside(
            titleOfAnswer(comparison), difference.firstLine(), answer, marked ? output : answer),
        NumberedLines.beside(
            "The program's output", difference.firstLine(), output, marked ? answer : output));
  }
}
