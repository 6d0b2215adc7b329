package judge.compare;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import judge.files.PlainText;
import judge.model.Transcript;
import judge.model.Transcript.Kind;

/**
 * A console run, with its prompts told from its results.
 *
 * @param results all that was printed but the prompts; a typed line ends a line, as in a terminal
 * @param readPastEnd whether the program asked for more when the input had ended
 * @param endedOnARead whether it printed nothing after its last read
 */
public record Dialogue(
    String results, Transcript transcript, boolean readPastEnd, boolean endedOnARead) {
  private static final int LONGEST_TRANSCRIPT = 4000;

  /**
   * One time that the program waited for input.
   *
   * @param printed the bytes of output until then
   * @param typed the line that it got; empty if the input had ended
   */
  public record Read(int printed, String typed) {}

  public static Dialogue of(byte[] output, Iterator<Read> reads) {
    PromptFinder prompts = new PromptFinder();
    StringBuilder results = new StringBuilder();
    Recorder recorder = new Recorder();
    boolean readPastEnd = false;
    boolean first = true;
    int from = 0;
    for (; reads.hasNext(); first = false) {
      Read read = reads.next();
      int to = Math.max(from, Math.min(read.printed(), output.length));
      String printed = text(output, from, to);
      readPastEnd = read.typed().isEmpty();
      int start = 0;
      if (first && !readPastEnd) {
        prompts.opening(printed);
      } else {
        start = prompts.startIn(printed, readPastEnd && to == output.length);
      }
      prompts.typed(read.typed());
      results.append(printed, 0, start);
      if (start > 0 && printed.charAt(start - 1) != '\n') {
        results.append('\n');
      }
      recorder.add(Kind.RESULT, printed.substring(0, start));
      recorder.add(Kind.PROMPT, printed.substring(start));
      recorder.add(Kind.TYPED, read.typed());
      from = to;
    }
    String rest = text(output, from, output.length);
    recorder.add(Kind.RESULT, rest);
    return new Dialogue(
        results.append(rest).toString(),
        recorder.transcript(),
        readPastEnd,
        !first && rest.isBlank());
  }

  private static String text(byte[] output, int from, int to) {
    return TerminalText.withoutEscapes(new String(output, from, to - from, UTF_8));
  }

  /** Keeps the start of the dialogue. */
  private static final class Recorder {
    private final List<Transcript.Part> parts = new ArrayList<>();
    private long room = LONGEST_TRANSCRIPT;

    void add(Kind kind, String text) {
      if (room > 0 && !text.isEmpty()) {
        parts.add(
            new Transcript.Part(kind, PlainText.clip(text, (int) room).replace("\r\n", "\n")));
      }
      room -= text.length();
    }

    Transcript transcript() {
      return new Transcript(parts, room >= 0);
    }
  }
}
