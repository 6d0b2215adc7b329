package judge.compare;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import judge.files.TextDecoder;
import judge.model.TestCase;
import judge.model.TestRules;

/**
 * A test as text.
 *
 * @param input what the program is given and may repeat: arguments, input and data files
 */
public record Expected(String input, String answer, TestRules.AnswerSource source) {
  /** Of an answer that is read whole, which all but {@code match: tokens} do. */
  public static final int LARGEST_BYTES = 1 << 20;

  public Expected(String input, String answer, boolean printed) {
    this(input, answer, printed ? TestRules.AnswerSource.PRINTED : TestRules.AnswerSource.WRITTEN);
  }

  /** Whether a solution printed the answer, labels and all. */
  public boolean printed() {
    return source != TestRules.AnswerSource.WRITTEN;
  }

  /** A longer answer is cut here, and {@link OutputComparer#fault} says so. */
  public static Expected of(TestCase test, Path input, Path answer) throws IOException {
    List<Path> given = new ArrayList<>(List.of(input));
    test.files().forEach(file -> given.add(file.content()));
    StringBuilder text = new StringBuilder(String.join("\n", test.programArgs()));
    for (Path file : given) {
      if (text.length() + Files.size(file) <= LARGEST_BYTES) {
        text.append('\n').append(start(file, LARGEST_BYTES));
      }
    }
    return new Expected(
        text.toString(), start(answer, LARGEST_BYTES + 1), test.rules().answerSource());
  }

  /** The first bytes of a test's file, however it was saved. */
  public static String start(Path file, int bytes) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      byte[] start = in.readNBytes(bytes);
      return TextDecoder.decodeAsTest(start);
    }
  }
}
