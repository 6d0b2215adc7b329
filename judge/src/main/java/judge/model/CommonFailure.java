package judge.model;

import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The failures that beginners meet most. Each is known by its {@link PublicReason} alone, so its
 * explanation tells no more of a secret test than that does.
 */
public enum CommonFailure {
  INPUT_ENDED(
      "^(java\\.util\\.NoSuchElementException|java\\.io\\.EOFException|EOFError)|after the input had ended$",
      "This usually means that the program tried to read more input than there is. Check that it"
          + " reads just what the task describes, and does not ask again or wait for a key at the"
          + " end. In Java, make one Scanner and use it for all the input."),
  NOT_A_WHOLE_NUMBER(
      "^(java\\.util\\.InputMismatchException|java\\.lang\\.NumberFormatException|ValueError"
          + "|invalid numeric format|std::invalid_argument)",
      "This usually means that the program asked for a number and got something else: a decimal"
          + " where it reads a whole number, several numbers on one line, a word, or nothing. If the"
          + " task allows decimals, read them as such: nextDouble() or parseDouble in Java, float()"
          + " in Python, a real in Pascal."),
  NO_OUTPUT(
      "^the output (is empty|holds only prompts)",
      "The program printed no result. Check that every path through it prints one, that the"
          + " function which does the work is really called, and that a buffered writer is flushed."),
  NO_MAIN(
      "no main method exists|main method is not public static|undefined (reference to .main|symbol: main)"
          + "|this is a unit or a library",
      "The program has no place to start. Java needs public static void main(String[] args), C and"
          + " C++ need int main(), and Pascal needs a program's own begin and end. Check the spelling"
          + " and the capitals."),
  ENDLESS_LOOP(
      "^still running after",
      "The program was stopped because it did not finish. Look for a loop that never ends: its"
          + " condition must become false for every input, also when no input is left. If all its"
          + " loops end, it needs a faster method."),
  ENDLESS_PRINTING(
      "^(printed more than the limit|kept printing until)",
      "The program printed until it was stopped, which usually means a loop that never ends. Check"
          + " that the loop's condition becomes false, also when no input is left.");

  /** How programs crash on the null or the empty line that they get at the end of the input. */
  private static final Pattern MAY_FOLLOW_THE_END =
      Pattern.compile(
          "java\\.lang\\.(NullPointer|NumberFormat|StringIndexOutOfBounds)Exception|ValueError|IndexError"
              + "|StopIteration|SIGSEGV|std::(invalid_argument|out_of_range)|invalid numeric format"
              + "|it ended with an exit code");

  @SuppressWarnings("ImmutableEnumChecker") // A Pattern is immutable, though not marked so.
  private final Pattern sign;

  private final String explanation;

  CommonFailure(String sign, String explanation) {
    this.sign = Pattern.compile(sign);
    this.explanation = explanation;
  }

  public static Optional<CommonFailure> of(TestResult test) {
    return test.verdict() == Verdict.AC
        ? Optional.empty()
        : of(test.outcome().testVerdict().publicReason());
  }

  /** A compiler quotes the student's code, in which the other signs would mean nothing. */
  public static Optional<CommonFailure> ofCompiling(Result result) {
    return Optional.of(NO_MAIN).filter(it -> it.sign.matcher(result.publicReason().text()).find());
  }

  private static Optional<CommonFailure> of(PublicReason reason) {
    return Stream.of(values()).filter(it -> it.sign.matcher(reason.text()).find()).findFirst();
  }

  /**
   * Whether reading past the end of the input can cause this crash.
   *
   * @param endedOnARead whether the program printed nothing after its last read
   */
  public static boolean fitsEndOfInput(PublicReason crash, boolean endedOnARead) {
    return of(crash).equals(Optional.of(INPUT_ENDED))
        || (endedOnARead && MAY_FOLLOW_THE_END.matcher(crash.text()).lookingAt());
  }

  /** In plain words, for the student. */
  public String explanation() {
    return explanation;
  }
}
