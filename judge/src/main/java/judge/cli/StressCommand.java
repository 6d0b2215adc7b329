package judge.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import judge.authoring.stress.StressTester;
import judge.files.PlainText;
import judge.files.TempFolder;
import judge.intake.SubmissionReader;
import judge.judging.Judge;
import judge.model.BadInputException;
import judge.model.Counterexample;
import judge.model.Submission;
import judge.model.Verdict;
import judge.problem.LoadedProblem;
import judge.problem.ProblemReader;
import judge.report.ReportFile;
import judge.report.SafeText;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = {
      "Find the smallest input on which a submission fails.",
      "Draws inputs from the problem's generator, small ones first, and shrinks the first that fails."
    },
    footerHeading = "%nExamples:%n",
    footer = {
      "  judge stress problems/cuts Cuts.java --out found",
      "  judge stress problems/binpack Pack.java --out found --seconds 60 --seed 7"
    })
final class StressCommand implements Callable<Integer> {
  private static final BigDecimal LONGEST = BigDecimal.valueOf(86_400);
  private static final int LINES_SHOWN = 60;
  private static final int COLUMNS_SHOWN = 400;

  @Parameters(index = "0", paramLabel = "PROBLEM", description = "A problem with a generator.")
  private Path problemPath;

  @Parameters(
      index = "1",
      paramLabel = "SUBMISSION",
      description = "A source file, a folder or an archive.")
  private String submissionPath;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Write counterexample.in, .ans and .out here.")
  private @Nullable Path out;

  @Option(
      names = "--seconds",
      paramLabel = "S",
      description = "Search and shrink for at most this long (default: ${DEFAULT-VALUE}).")
  private BigDecimal seconds = BigDecimal.valueOf(15);

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "Draw other random inputs (default: ${DEFAULT-VALUE}).")
  private long seed = StressTester.DEFAULT_SEED;

  @Mixin private LocalFlags flags;

  @Override
  public Integer call() throws IOException {
    if (seconds.compareTo(new BigDecimal("0.1")) < 0 || seconds.compareTo(LONGEST) > 0) {
      throw new BadInputException("--seconds must be from 0.1 to " + LONGEST);
    }
    if (out != null && Files.exists(out) && !Files.isDirectory(out)) {
      throw new BadInputException(out, "this is a file; --out needs a folder");
    }
    try (TempFolder tempFolder = TempFolder.create();
        Judge judge = Judge.open(flags.forSubmissions())) {
      LoadedProblem loaded = ProblemReader.readUnfinished(problemPath, tempFolder).requireInputs();
      loaded.warnings().forEach(Console::warn);
      Submission submission = SubmissionReader.read(submissionPath, loaded.problem(), tempFolder);
      if (!StressTester.isPossible(loaded)) {
        throw new BadInputException(
            problemPath, "stress needs a problem with a Generator.java and an accepted solution");
      }
      Duration budget = Duration.ofMillis(seconds.movePointRight(3).longValue());
      StressTester.Report report = StressTester.search(judge, loaded, submission, budget, seed);
      if (report instanceof StressTester.NotCompiled error) {
        Console.OUT.println("CE: " + SafeText.of(error.message()));
        return ExitStatus.FAILED;
      }
      return report((StressTester.Searched) report);
    }
  }

  private int report(StressTester.Searched searched) {
    String tried = "Tried " + PlainText.count(searched.tried(), "input");
    if (searched.smallest().isEmpty()) {
      Console.OUT.println(tried + " in " + seconds.toPlainString() + " s, and none failed.");
      return ExitStatus.OK;
    }
    Counterexample found = searched.smallest().get();
    Console.OUT.println(found.verdict() + ": " + SafeText.of(found.message()));
    show("Input", "in", found.input(), "(empty)");
    show("Right answer", "ans", found.answer(), "(empty)");
    show(
        "Output",
        "out",
        found.output(),
        found.verdict() == Verdict.WA ? "(empty)" : "(none kept, as the run failed)");
    Console.OUT.println(
        searched.finished()
            ? "\n" + tried + "; this is the smallest that failed."
            : "\n" + tried + "; with more --seconds this one may shrink further.");
    return ExitStatus.FAILED;
  }

  private void show(String title, String extension, String text, String ifEmpty) {
    String where = "";
    if (out != null) {
      Path file = out.resolve("counterexample." + extension);
      ReportFile.write(file, stream -> stream.write(text.getBytes(UTF_8)));
      where = " (" + file + ")";
    }
    Console.OUT.println("\n" + SafeText.of(title + where) + ":");
    List<String> lines = text.isBlank() ? List.of(ifEmpty) : text.lines().toList();
    for (String line : lines.subList(0, Math.min(lines.size(), LINES_SHOWN))) {
      Console.OUT.println(SafeText.of(PlainText.clip(line, COLUMNS_SHOWN)));
    }
    if (lines.size() > LINES_SHOWN) {
      Console.OUT.println("... and " + PlainText.count(lines.size() - LINES_SHOWN, "more line"));
    }
  }
}
