package judge.authoring;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import judge.authoring.JuryFilePairs.Pair;
import judge.authoring.verify.CheckResult;
import judge.authoring.verify.DuplicateTests;
import judge.authoring.verify.InputChecks;
import judge.authoring.verify.OutputChecks;
import judge.files.Archive;
import judge.files.AtomicFile;
import judge.files.Folders;
import judge.files.TempFolder;
import judge.files.TestData;
import judge.judging.AuthoringSteps;
import judge.model.BadInputException;
import judge.model.Job;
import judge.model.NamedFile;
import judge.model.Result;
import judge.model.Solution;
import judge.model.TestCase;
import judge.model.TestResult;
import judge.model.Verdict;
import judge.problem.LoadedProblem;
import judge.problem.files.ProblemFolder;

/** Adds a jury's tests to official/: all of them, or none. */
public final class TestImporter {
  private final AuthoringSteps steps;
  private final LoadedProblem loaded;
  private final TempFolder tempFolder;
  private final Path target;

  /**
   * What was done. If a check failed, nothing was added.
   *
   * @param added a line for each new test, with the files that it came from
   * @param present how many of the tests were there already
   */
  public record Report(
      List<CheckResult> checks, List<String> added, int present, List<String> warnings) {}

  public TestImporter(AuthoringSteps steps, LoadedProblem loaded, TempFolder tempFolder) {
    this.steps = steps;
    this.loaded = loaded;
    this.tempFolder = tempFolder;
    target =
        loaded
            .authoringFiles()
            .orElseThrow(
                () ->
                    new BadInputException(
                        loaded.problem().name() + " is an ICPC package, which is never written to"))
            .testcases()
            .resolve("official");
  }

  /** Imports from a folder or an archive. */
  public Report from(Path source) throws IOException {
    JuryFilePairs jury = JuryFilePairs.among(source, filesOf(source));
    List<String> warnings = new ArrayList<>();
    jury.ignored().forEach(name -> warnings.add(name + ": not part of a test, so left out"));
    List<Pair> fresh = new ArrayList<>();
    for (Pair pair : jury.pairs()) {
      if (!isPresent(pair)) {
        fresh.add(pair);
        for (NamedFile file : List.of(pair.input(), pair.answer())) {
          if (TestData.isInCodePage(file.content())) {
            warnings.add(file.name() + ": " + ProblemFolder.NOT_UTF_8);
          }
        }
      }
    }
    int present = jury.pairs().size() - fresh.size();
    List<TestCase> tests = fresh.stream().map(TestImporter::asTest).toList();
    List<CheckResult> checks = tests.isEmpty() ? List.of() : check(tests);
    if (checks.stream().anyMatch(CheckResult::failed)) {
      return new Report(checks, List.of(), present, warnings);
    }
    warnings.addAll(newDuplicates(tests));
    install(fresh);
    return new Report(
        checks, fresh.stream().map(TestImporter::describe).toList(), present, warnings);
  }

  private List<NamedFile> filesOf(Path source) throws IOException {
    Path folder = source;
    if (Files.isRegularFile(source)) {
      folder = tempFolder.newFolder("jury");
      Archive.unpack(source, folder);
    } else if (!Files.isDirectory(source)) {
      throw new BadInputException(source, "no such folder or archive");
    }
    try (var paths = Files.walk(folder.toRealPath())) {
      Path root = folder.toRealPath();
      return paths
          .filter(Files::isRegularFile)
          .sorted()
          .map(file -> new NamedFile(root.relativize(file).toString(), file))
          .filter(file -> !Archive.isSystemFile(file.name()))
          .toList();
    }
  }

  private boolean isPresent(Pair pair) throws IOException {
    Path input = target.resolve(pair.name() + ".in");
    Path answer = target.resolve(pair.name() + ".ans");
    if (!Files.exists(input, NOFOLLOW_LINKS) && !Files.exists(answer, NOFOLLOW_LINKS)) {
      return false;
    }
    if (Files.isRegularFile(input)
        && Files.isRegularFile(answer)
        && DuplicateTests.sameText(input, pair.input().content())
        && DuplicateTests.sameText(answer, pair.answer().content())) {
      return true;
    }
    throw new BadInputException(
        input,
        "a different test has this name; rename it or %s. Nothing was imported"
            .formatted(pair.input().name()));
  }

  /** Named after the jury's file, which is the one to look at if a check fails. */
  private static TestCase asTest(Pair pair) {
    return TestCase.of(pair.input().name(), false, pair.input().content(), pair.answer().content());
  }

  private List<CheckResult> check(List<TestCase> tests) throws IOException {
    CheckResult inputs = InputChecks.of(steps, loaded, tests);
    if (inputs.failed()) {
      return List.of(inputs);
    }
    CheckResult answers = OutputChecks.answersPass(steps, loaded.problem(), tests);
    return answers.failed() ? List.of(inputs, answers) : List.of(inputs, answers, compare(tests));
  }

  private CheckResult compare(List<TestCase> tests) {
    for (Solution solution : loaded.accepted()) {
      Job job = Job.of(loaded.problem().withTests(tests), solution.submission());
      Result result = steps.judgeAll(List.of(job)).get(0);
      if (result.verdict() != Verdict.SKIPPED) {
        String name = solution.submission().name();
        List<String> faults = new ArrayList<>();
        for (TestResult test : result.tests()) {
          if (test.verdict() != Verdict.AC) {
            faults.add(
                "%s: %s gets %s: %s".formatted(test.name(), name, test.verdict(), test.message()));
          }
        }
        if (faults.isEmpty() && result.verdict() != Verdict.AC) {
          faults.add(ReferenceSolution.describeFailure(result));
        }
        return CheckResult.of("reference", name + " agrees with every answer", faults);
      }
    }
    return CheckResult.skipped("reference", "there is no accepted solution that can be run");
  }

  /** The jury's set is kept whole; it is for the setter to say which of two equal tests goes. */
  private List<String> newDuplicates(List<TestCase> tests) throws IOException {
    List<TestCase> all = new ArrayList<>(loaded.problem().tests().cases());
    int old = DuplicateTests.among(loaded, all).size();
    all.addAll(tests);
    return DuplicateTests.among(loaded, all).stream()
        .skip(old)
        .map(duplicate -> duplicate + "; `judge verify` will ask for one of them to go")
        .toList();
  }

  private void install(List<Pair> pairs) throws IOException {
    Path drafts = tempFolder.newFolder("drafts");
    for (Pair pair : pairs) {
      copyClean(pair.answer(), drafts.resolve(pair.name() + ".ans"));
      copyClean(pair.input(), drafts.resolve(pair.name() + ".in"));
    }
    List<Path> written = new ArrayList<>();
    try {
      // Each answer sorts before its input, so even a killed import leaves a problem that loads.
      for (Path draft : Folders.list(drafts)) {
        Path file = target.resolve(draft.getFileName());
        AtomicFile.write(file, out -> Files.copy(draft, out));
        written.add(file);
      }
    } catch (IOException e) {
      for (Path file : written) {
        Files.deleteIfExists(file);
      }
      throw e;
    }
  }

  private static void copyClean(NamedFile file, Path copy) throws IOException {
    AtomicFile.write(copy, out -> TestData.copyClean(file.content(), out, true));
  }

  private static String describe(Pair pair) {
    return "official/%s from %s and %s%s"
        .formatted(
            pair.name(),
            pair.input().name(),
            pair.answer().name(),
            pair.name().startsWith("sample") ? " (a public sample)" : "");
  }
}
