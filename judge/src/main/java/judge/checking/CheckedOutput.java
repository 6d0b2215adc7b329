package judge.checking;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import judge.compare.Dialogue;
import judge.compare.Expected;
import judge.files.BoundedRead;
import judge.model.CheckerSpec;
import judge.model.Difference;
import judge.model.Execution;
import judge.model.NearMiss;
import judge.model.PublicPhrase;
import judge.model.PublicReason;
import judge.model.RunOutcome;
import judge.model.TestCase;
import judge.model.TestVerdict;
import judge.model.Usage;
import judge.model.Verdict;

/** A verdict on a run, with what there is to show of its output. */
public record CheckedOutput(
    TestVerdict testVerdict, Optional<Difference> difference, List<NearMiss> nearMiss) {
  private static final int LONGEST_BLANK = 1 << 12;

  public static CheckedOutput of(TestVerdict testVerdict) {
    return new CheckedOutput(testVerdict, Optional.empty(), List.of());
  }

  /** Puts an output before a problem's checker, without the prompts if those do not count. */
  public static CheckedOutput of(
      CheckerSpec spec,
      CheckerRunner checker,
      CheckerFiles files,
      Path output,
      Optional<Dialogue> dialogue)
      throws IOException {
    Path results =
        dialogue.isEmpty()
            ? output
            : Files.writeString(output.resolveSibling("results"), dialogue.get().results());
    boolean withoutPrompts =
        spec.ignoresPrompts(files.test())
            || (dialogue.isPresent()
                && !isSearched(spec, files.test())
                && isAPicture(checker.keepsOutput() ? results : files.answer()));
    Path seen = withoutPrompts ? results : output;
    TestVerdict verdict = checker.check(files, seen);
    if (verdict.verdict() != Verdict.WA) {
      return of(verdict);
    }
    if (verdict.publicReason().equals(PublicReason.NONE) && isBlank(results)) {
      PublicPhrase phrase = isBlank(output) ? PublicPhrase.OUTPUT_EMPTY : PublicPhrase.ONLY_PROMPTS;
      verdict = verdict.withPublicReason(PublicReason.of(phrase));
    }
    return new CheckedOutput(
        verdict,
        Optional.of(checker.difference(files, seen)),
        checker.nearMiss(files, output, results));
  }

  private static boolean isSearched(CheckerSpec spec, TestCase test) {
    return spec.comparisonFor(test).filter(it -> it.match().searches()).isPresent();
  }

  /** An answer with no letter or digit has no wording of a prompt in it, and no values to match. */
  private static boolean isAPicture(Path answer) throws IOException {
    String text = BoundedRead.text(answer, Expected.LARGEST_BYTES);
    return text.codePoints().noneMatch(Character::isLetterOrDigit);
  }

  public static boolean isBlank(Path file) throws IOException {
    return Files.size(file) <= LONGEST_BLANK && BoundedRead.text(file, LONGEST_BLANK).isBlank();
  }

  public RunOutcome outcome(Usage usage, Execution execution, Optional<Dialogue> dialogue) {
    return new RunOutcome(
        testVerdict, usage, execution, difference, nearMiss, dialogue.map(Dialogue::transcript));
  }
}
