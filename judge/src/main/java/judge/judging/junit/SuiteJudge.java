package judge.judging.junit;

import java.io.IOException;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import judge.concurrent.Interrupts;
import judge.judging.JobRunner;
import judge.judging.JudgeContext;
import judge.language.BuildSpec;
import judge.language.CompileError;
import judge.model.CheckerSpec;
import judge.model.NamedFile;
import judge.model.Notice;
import judge.model.Problem;
import judge.model.Suite;
import judge.model.TestCase;
import judge.model.TestResult;
import judge.store.Hash;
import judge.store.Store;

/** Judges the submissions of one batch by their problems' suites, through the cache. */
public final class SuiteJudge {
  private final JudgeContext context;
  private final Optional<Store> cache;
  private final IdentityHashMap<Problem, ProblemHashes> hashes = new IdentityHashMap<>();

  /** Each test's result by its name, and what else there is to tell. */
  public record Judged(Map<String, TestResult> tests, List<Notice> notices) {}

  /** {@code ofTests} has the hash of each test's source. */
  private record ProblemHashes(String whole, Map<String, String> ofTests) {}

  public SuiteJudge(JudgeContext context, Optional<Store> cache) {
    this.context = context;
    this.cache = cache;
  }

  public Judged judge(
      Problem problem, CheckerSpec.JUnit junit, BuildSpec spec, JobRunner.Watcher watcher)
      throws IOException, CompileError {
    ProblemHashes known = hashesOf(problem, junit);
    String key = new Hash().add(List.of("suite", spec.key(), known.whole())).hex();
    Optional<byte[]> cached = cache.flatMap(store -> store.get(key));
    SuiteOutcome outcome =
        cached.isPresent()
            ? SuiteOutcome.decode(cached.get())
            : new SuiteTrial(context, problem, junit, spec, watcher).run();
    if (cached.isEmpty() && cache.isPresent()) {
      Interrupts.checkNotStopping();
      cache.get().put(key, outcome.encode());
    }
    if (outcome.compileError().isPresent()) {
      throw new CompileError(outcome.compileError().get());
    }
    Map<String, TestResult> results = new HashMap<>();
    outcome
        .tests()
        .forEach(
            (name, run) -> {
              String hash = known.ofTests().getOrDefault(name, "");
              results.put(name, new TestResult(name, false, hash, hash, run));
            });
    return new Judged(results, outcome.notices());
  }

  private synchronized ProblemHashes hashesOf(Problem problem, CheckerSpec.JUnit junit)
      throws IOException {
    ProblemHashes known = hashes.get(problem);
    if (known != null) {
      return known;
    }
    Suite suite = junit.suite();
    Hash whole =
        new Hash()
            .add(
                List.of(
                    junit.task().name(), problem.limits().toString(), "" + suite.allTypesKnown()))
            .add(context.builder().suites().hashOfLibraries(suite))
            .add(suite.expectedTypes())
            .add(new TreeMap<>(suite.addresses()).toString());
    add(whole, suite.given());
    for (Suite.TestSources files : List.of(suite.files(), suite.openFiles())) {
      add(whole, files.sources());
      add(whole, files.resources());
      add(whole, files.data());
    }
    Map<String, String> ofTests = new HashMap<>();
    for (TestCase test : problem.tests().cases()) {
      whole.add(test.name()).add(test.isOpen() ? 1 : 0);
      ofTests.put(test.name(), Hash.of(test.input()));
    }
    known = new ProblemHashes(whole.hex(), ofTests);
    hashes.put(problem, known);
    return known;
  }

  private static void add(Hash hash, List<NamedFile> files) throws IOException {
    hash.add(files.size());
    for (NamedFile file : files) {
      hash.add(file.name()).add(Hash.of(file.content()));
    }
  }
}
