package judge.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import judge.files.TempFolder;
import judge.intake.SubmissionReader;
import judge.judging.JobRunner;
import judge.model.BadInputException;
import judge.model.Expectation;
import judge.model.Expectation.Finding;
import judge.model.Job;
import judge.model.Problem;
import judge.model.Result;
import judge.model.Solution;
import judge.model.Submission;
import judge.model.Verdict;
import judge.problem.LoadedProblem;
import judge.problem.ProblemReader;
import judge.report.ResultCsv;
import judge.report.ResultJson;
import judge.report.ResultTable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = {
      "Judge submissions, or a problem's own solutions.",
      "With no SUBMISSION, each solution must get the verdict that its folder names."
    },
    footerHeading = "%nExamples:%n",
    footer = {
      "  judge run problems/electric",
      "  judge run problems/cuts Cuts.java homework.zip --csv scores.csv",
      "  judge run contest/hello.zip hello.cpp --time-limit 2"
    })
final class RunCommand implements Callable<Integer> {
  @Parameters(
      index = "0",
      paramLabel = "PROBLEM",
      description = "A problem, an ICPC package, or a Maven or Gradle project.")
  private Path problemPath;

  @Parameters(
      index = "1..*",
      paramLabel = "SUBMISSION",
      description = "A source file, a folder or an archive.")
  private List<String> submissionPaths = new ArrayList<>();

  @Option(names = "--csv", paramLabel = "FILE", description = "Write a row for each submission.")
  private @Nullable Path csv;

  @Option(names = "--json", paramLabel = "FILE", description = "Write every test's result.")
  private @Nullable Path json;

  @Option(names = "--fail-fast", description = "Stop each submission at its first failed test.")
  private boolean failFast;

  @Mixin private GradingFlags flags;

  @Override
  public Integer call() throws IOException {
    checkReportFile(csv);
    checkReportFile(json);
    try (TempFolder tempFolder = TempFolder.create()) {
      LoadedProblem loaded =
          ProblemReader.readSole(Installation.orShipped(problemPath), tempFolder);
      List<Submission> submissions = new ArrayList<>();
      for (String path : submissionPaths) {
        submissions.add(SubmissionReader.read(path, loaded.problem(), tempFolder));
      }
      // A project's own code may yet turn out to be its solution.
      if (loaded.suiteDraft().isEmpty()) {
        solutionsToJudge(loaded, submissions);
      }
      List<Solution> solutions;
      List<Result> results;
      try (JobRunner runner = new ProgressDisplay(flags.open(submissions.isEmpty()))) {
        loaded.warnings().forEach(Console::warn);
        LoadedProblem prepared = runner.prepared(loaded, flags.timeLimitMillis());
        solutions = solutionsToJudge(prepared, submissions);
        results = runner.judgeAll(jobs(prepared.problem(), submissions, solutions));
      }
      return report(results, solutions);
    }
  }

  private List<Solution> solutionsToJudge(LoadedProblem loaded, List<Submission> submissions) {
    if (submissions.isEmpty() && loaded.solutions().isEmpty()) {
      throw new BadInputException(problemPath, "it has no solutions; name a submission to judge");
    }
    return submissions.isEmpty() ? loaded.solutions() : List.of();
  }

  private List<Job> jobs(Problem problem, List<Submission> submissions, List<Solution> solutions) {
    List<Job> jobs = new ArrayList<>();
    for (Submission submission : submissions) {
      jobs.add(failFast ? Job.failFast(problem, submission) : Job.of(problem, submission));
    }
    for (Solution solution : solutions) {
      jobs.add(failFast ? Job.failFast(problem, solution.submission()) : solution.job(problem));
    }
    return jobs;
  }

  private int report(List<Result> results, List<Solution> solutions) {
    List<Finding> findings =
        IntStream.range(0, solutions.size())
            .mapToObj(i -> solutions.get(i).expectation().check(results.get(i)))
            .toList();
    for (Result result : findings.isEmpty() ? results : List.<Result>of()) {
      result
          .provenance()
          .notices()
          .forEach(it -> Console.warn(result.submission().name() + ": " + it.text()));
    }
    ResultTable.print(results, findings, Console.OUT, Console.colour());
    if (csv != null) {
      ResultCsv.write(results, csv);
    }
    if (json != null) {
      ResultJson.write(results, json);
    }
    return status(results.stream().map(Result::verdict).toList(), findings);
  }

  /** A skipped solution is no failure, but a submission that was asked for must be judged. */
  private static int status(List<Verdict> verdicts, List<Finding> findings) {
    if (verdicts.contains(Verdict.JE)) {
      return ExitStatus.JUDGE_ERROR;
    } else if (findings.isEmpty()
        ? verdicts.contains(Verdict.SKIPPED)
        : verdicts.stream().allMatch(Verdict.SKIPPED::equals)) {
      return ExitStatus.BAD_INPUT;
    }
    boolean allWell =
        findings.isEmpty()
            ? verdicts.stream().allMatch(Verdict.AC::equals)
            : findings.stream().noneMatch(finding -> finding.status() == Expectation.Status.UNMET);
    return allWell ? ExitStatus.OK : ExitStatus.FAILED;
  }

  /** Found out now rather than after the judging. */
  private void checkReportFile(@Nullable Path file) throws IOException {
    if (file == null) {
      return;
    }
    if (Files.isDirectory(file)) {
      throw new BadInputException(file, "this is a folder; give the name of the file to write");
    }
    for (String path : submissionPaths) {
      if (Files.exists(file)
          && Files.exists(Path.of(path))
          && Files.isSameFile(file, Path.of(path))) {
        throw new BadInputException(file, "this is a submission; write the report elsewhere");
      }
    }
    Path folder = file.toAbsolutePath();
    while (folder.getParent() != null && !Files.exists(folder)) {
      folder = folder.getParent();
    }
    if (!Files.isWritable(folder) || !(Files.isDirectory(folder) || Files.exists(file))) {
      throw new BadInputException(file, "cannot be written, as " + folder + " does not allow it");
    }
  }
}
