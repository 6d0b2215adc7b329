package judge.authoring;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.Stream;
import judge.files.TempFolder;
import judge.judging.JobRunner;
import judge.model.BadInputException;
import judge.model.Job;
import judge.model.NamedFile;
import judge.model.Problem;
import judge.model.Solution;
import judge.model.Submission;
import judge.model.Suite;
import judge.model.TestCase;
import judge.model.Verdict;
import judge.problem.LoadedProblem;
import judge.problem.ProblemReader;
import judge.problem.junit.SuiteDraft;
import judge.store.Hash;

/** What a kit holds of a JUnit problem, besides its statement. */
record SuiteKit(LoadedProblem loaded, SuiteDraft draft, Suite suite) {
  /** They are written anew each time, as what they held may be secret or withdrawn by now. */
  static final List<String> FOLDERS = List.of("given", "lib", "starter");

  static Optional<SuiteKit> of(LoadedProblem loaded) {
    return loaded
        .suiteDraft()
        .flatMap(
            draft -> loaded.problem().suite().map(suite -> new SuiteKit(loaded, draft, suite)));
  }

  /** Refuses settings by which the kit would hold the solution. */
  void check() throws IOException {
    List<NamedFile> handedOut = new ArrayList<>(suite.given());
    draft.starter().ifPresent(it -> handedOut.addAll(it.files()));
    Set<String> hashes = new HashSet<>();
    for (NamedFile file : handedOut) {
      hashes.add(Hash.of(file.content()));
    }
    for (Solution solution : loaded.accepted()) {
      boolean whole = true;
      for (NamedFile file : solution.submission().files()) {
        whole &= hashes.contains(Hash.of(file.content()));
      }
      if (whole) {
        throw draft.error(
            "the starter code and the given files are the whole solution, which a kit must not hold; change \"starter\" or \"given\" in "
                + draft.settingsName());
      }
    }
  }

  List<NamedFile> files() {
    Suite.TestSources open = suite.openFiles();
    return Stream.of(
            below("given/", suite.given()),
            below("lib/", suite.libraries()),
            below("starter/", draft.starter().map(Submission::files).orElse(List.of())),
            below("testcases/junit/", open.sources()),
            below("testcases/junit/", open.resources()),
            below("testcases/junit/", open.data()))
        .flatMap(it -> it)
        .distinct()
        .toList();
  }

  private static Stream<NamedFile> below(String folder, List<NamedFile> files) {
    return files.stream().map(it -> new NamedFile(folder + it.name(), it.content()));
  }

  /** A kit has no solution to list the cases, so each method is one test, with all their weight. */
  Map<String, BigDecimal> weightsOfMethods(List<TestCase> open) {
    Map<String, BigDecimal> weights = new LinkedHashMap<>();
    open.forEach(
        test ->
            weights.merge(
                test.name().replaceFirst("\\[\\d+]$", ""), test.rules().weight(), BigDecimal::add));
    weights.replaceAll(
        (name, weight) ->
            new BigDecimal(
                weight.round(MathContext.DECIMAL64).stripTrailingZeros().toPlainString()));
    return weights;
  }

  /**
   * Tries the solution on the kit that has been written, which may lack what only a secret test
   * names.
   */
  Optional<String> fault(Path kit, JobRunner runner) throws IOException {
    try (TempFolder tempFolder = TempFolder.create()) {
      Problem problem =
          runner.prepared(ProblemReader.read(kit, tempFolder), OptionalLong.empty()).problem();
      return runner
          .judgeAll(
              loaded.accepted().stream()
                  .limit(1)
                  .map(it -> Job.of(problem, it.submission()))
                  .toList())
          .stream()
          .filter(it -> it.verdict() != Verdict.AC)
          .map(
              it ->
                  "the solution fails on the kit, whose tests have only the helpers and files that they name: "
                      + it.message())
          .findFirst();
    } catch (BadInputException unusable) {
      return Optional.of("students cannot run it: " + unusable.getMessage());
    }
  }
}
