package judge.model;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.stream.Stream;

/** The sentences that a student may read about a secret test. Each gap takes a number. */
public enum PublicPhrase {
  OUTPUT_EMPTY("the output is empty"),
  ONLY_PROMPTS("the output holds only prompts"),
  OUTPUT_ENDS_EARLY("the output ends too early"),
  OUTPUT_TOO_LONG("the output goes on after the answer has ended"),
  OUTPUT_DIFFERS("the output differs from the answer"),
  SPACING_DIFFERS("the spacing differs from the answer's"),
  OUTPUT_FILE_TWICE("wrote its output file twice, under names that differ in letter case"),
  OUTPUT_FILE_IRREGULAR("its output file is a link, a pipe or a folder, and so was not read"),

  CPU_TIME_USED("used %s s of CPU time; the limit is %s s"),
  STILL_RUNNING("still running after %s s of CPU time; the limit is %s s"),
  STILL_WAITING("still waiting after %s s; it sleeps, or is blocked on input or a lock"),

  MEMORY("needed more than %s MiB"),
  HEAP("needed more than %s MiB of heap"),
  GLOBAL_VARIABLES("needed more than %s MiB for its global variables"),

  OUTPUT_LIMIT("printed more than the limit of %s MiB"),
  KEPT_PRINTING("kept printing until it was stopped, far more than the answer needs"),
  DISK_LIMIT("wrote more than %s MiB or %s files in its folder"),

  EXIT_CODE("it ended with an exit code other than 0"),
  EXCEPTION("an exception was not caught"),
  ENDLESS_RECURSION(
      "java.lang.StackOverflowError: the recursion is endless, or too deep for its stack"),
  THREAD_LIMIT("started more than %s threads"),
  ASSERTION_FAILED("an assertion failed"),
  TESTS_OWN_TIMEOUT("it took longer than the test allows"),
  ABORTED("the test was aborted, so it earns nothing"),
  TEST_SKIPPED("the test was skipped, so it earns nothing"),
  NEVER_RUN("JUnit did not run this test"),
  ENDLESS_CASES("the test's cases did not come to an end in time"),
  NOT_RUN_AFTER_HANGS("not run, as the %s cases before it had to be stopped"),
  CALLED_EXIT("the code called System.exit, which ends the test too"),
  FORGED_REPORT("the code wrote to the pipe for JUnit's reports");

  private final String words;

  PublicPhrase(String words) {
    this.words = words;
  }

  String with(Number... numbers) {
    Object[] written =
        Stream.of(numbers)
            .map(it -> new BigDecimal(it.toString()).stripTrailingZeros().toPlainString())
            .toArray();
    return String.format(Locale.ROOT, words, written);
  }
}
