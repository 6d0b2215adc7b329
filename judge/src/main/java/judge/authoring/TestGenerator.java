package judge.authoring;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import judge.authoring.verify.CheckResult;
import judge.authoring.verify.DuplicateTests;
import judge.authoring.verify.InputChecks;
import judge.authoring.verify.OutputChecks;
import judge.checking.ApiTool;
import judge.checking.ApiTool.DrawSource;
import judge.files.AtomicFile;
import judge.files.Folders;
import judge.files.PlainText;
import judge.files.TempFolder;
import judge.files.TestData;
import judge.judging.AuthoringSteps;
import judge.model.BadInputException;
import judge.model.JudgeException;
import judge.model.NamedFile;
import judge.model.TestCase;
import judge.problem.AuthoringFiles;
import judge.problem.LoadedProblem;

/** Makes the tests that the plan in problem.yaml describes. */
public final class TestGenerator {
  private static final String FOLDER = "generated";

  private final AuthoringSteps steps;
  private final LoadedProblem loaded;
  private final AuthoringFiles authoringFiles;
  private final Path drafts;
  private final Path target;

  /**
   * What was done.
   *
   * @param failures the checks that the new tests failed; if there are any, nothing was changed
   * @param removed the files of tests that are no longer in the plan
   * @param kept such files, if there is no plan at all: they may be a teacher's only copies
   */
  public record Report(
      int tests,
      int changed,
      List<String> removed,
      List<String> kept,
      List<CheckResult> failures) {}

  public TestGenerator(AuthoringSteps steps, LoadedProblem loaded, TempFolder tempFolder)
      throws IOException {
    this.steps = steps;
    this.loaded = loaded;
    authoringFiles =
        loaded
            .authoringFiles()
            .orElseThrow(
                () ->
                    new BadInputException(
                        loaded.problem().name()
                            + " is an ICPC package, which is never written to"));
    drafts = tempFolder.newFolder("drafts");
    target = authoringFiles.testcases().resolve(FOLDER);
  }

  /** Makes generated/ hold the plan's tests and no others. */
  public Report rewrite() throws IOException {
    if (authoringFiles.plan().isEmpty()) {
      return new Report(0, 0, List.of(), unplannedFiles(), List.of());
    }
    List<TestCase> tests = draftInputs();
    CheckResult check = InputChecks.of(steps, loaded, tests);
    if (!check.failed()) {
      ReferenceSolution.answer(steps, loaded, tests);
      check = OutputChecks.answersPass(steps, loaded.problem(), tests);
    }
    if (check.failed()) {
      return new Report(tests.size(), 0, List.of(), List.of(), List.of(check));
    }
    int changed = 0;
    for (TestCase test : tests) {
      boolean inputChanged = install(test.input());
      changed += install(test.answer()) || inputChanged ? 1 : 0;
    }
    List<String> unplanned = unplannedFiles();
    for (String file : unplanned) {
      Files.delete(target.resolve(file));
    }
    return new Report(tests.size(), changed, unplanned, List.of(), List.of());
  }

  /** The inputs in generated/ are the plan's. Whether the answers are right, the solutions show. */
  public CheckResult compare() throws IOException {
    if (authoringFiles.plan().isEmpty() && unplannedFiles().isEmpty()) {
      return CheckResult.skipped("plan", "the problem has no generated tests");
    }
    if (!authoringFiles.plan().isEmpty() && authoringFiles.generator().isEmpty()) {
      return CheckResult.of(
          "plan", "", List.of("problem.yaml has a plan, but there is no Generator.java"));
    }
    List<String> faults = new ArrayList<>();
    for (TestCase test : authoringFiles.plan().isEmpty() ? List.<TestCase>of() : draftInputs()) {
      Path committed = target.resolve(test.input().getFileName());
      if (!Files.exists(committed)) {
        faults.add(test.name() + " is missing; run `judge generate`");
      } else if (!DuplicateTests.sameText(committed, test.input())) {
        faults.add(test.name() + " is not what the plan gives; run `judge generate`");
      }
    }
    unplannedFiles().stream()
        .filter(name -> name.endsWith(".in"))
        .forEach(name -> faults.add(FOLDER + "/" + name + " is not in the plan"));
    return CheckResult.of(
        "plan",
        "it gives " + PlainText.count(authoringFiles.plan().size(), "test") + ", as stored",
        faults);
  }

  private List<TestCase> draftInputs() throws IOException {
    ApiTool generator =
        steps.generator(
            authoringFiles
                .generator()
                .orElseThrow(
                    () ->
                        new BadInputException(loaded.folder(), "its plan needs a Generator.java")));
    List<TestCase> tests = new ArrayList<>();
    for (Map.Entry<String, List<String>> line : authoringFiles.plan().entrySet()) {
      String name = line.getKey();
      Path input = drafts.resolve(name + ".in");
      // The Java language fixes String.hashCode, so this seed is the same on every JDK.
      DrawSource draws = new DrawSource(List.of(), name.hashCode(), Long.MAX_VALUE);
      try {
        generator.generate(line.getValue(), draws, input);
      } catch (JudgeException e) {
        throw new JudgeException(FOLDER + "/" + name + ": " + e.getMessage(), e);
      }
      // Its comparison decides whether the solution's prompts are part of the answer.
      tests.add(
          TestCase.of(FOLDER + "/" + name, false, input, drafts.resolve(name + ".ans"))
              .withRules(Objects.requireNonNull(authoringFiles.plannedRules().get(name))));
    }
    return tests;
  }

  /** Returns whether the file had to be written. */
  private boolean install(Path draft) throws IOException {
    Path clean = drafts.resolve("clean");
    AtomicFile.write(clean, out -> TestData.copyClean(draft, out, true));
    Path file = target.resolve(draft.getFileName());
    if (Files.isRegularFile(file) && Files.mismatch(file, clean) < 0) {
      return false;
    }
    AtomicFile.write(file, out -> Files.copy(clean, out));
    return true;
  }

  private List<String> unplannedFiles() throws IOException {
    List<NamedFile> files = Files.isDirectory(target) ? Folders.filesBelow(target) : List.of();
    return files.stream()
        .filter(file -> List.of(".in", ".ans").contains(file.extension()))
        .filter(
            file -> file.name().contains("/") || !authoringFiles.plan().containsKey(file.stem()))
        .map(NamedFile::name)
        .toList();
  }
}
