package judge.authoring.stress;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import judge.concurrent.Futures;
import judge.concurrent.Interrupts;
import judge.judging.Judge;
import judge.judging.JudgeOptions;
import judge.model.CheckerSpec;
import judge.model.Counterexample;
import judge.model.ErrorMessages;
import judge.model.Limits;
import judge.model.NamedFile;
import judge.model.Notice;
import judge.model.Problem;
import judge.model.Result;
import judge.model.StudentResult;
import judge.model.Submission;
import judge.model.Verdict;
import judge.model.Version;
import judge.problem.AuthoringFiles;
import judge.problem.LoadedProblem;
import judge.problem.ValidatorSpec;
import judge.store.Hash;
import judge.store.Store;

/** Finds the smallest failing input for each of a class's wrong answers and crashes. */
public final class MistakeExplainer {
  /** For each program. */
  public static final Duration BUDGET = Duration.ofSeconds(15);

  private static final long CACHE_BYTES = 16 * Limits.MIB;

  private record HashedProblem(LoadedProblem loaded, String hash) {}

  private final ObjectMapper json = new ObjectMapper();
  private final Map<String, HashedProblem> problems = new HashMap<>();
  private final Map<String, Future<Optional<Counterexample>>> searches = new HashMap<>();
  private final Judge judge;
  private final Optional<Store> cache;
  private final ExecutorService pool;

  private MistakeExplainer(Judge judge, JudgeOptions options) {
    this.judge = judge;
    this.cache = options.cache().map(it -> new Store(it.resolve("explanations"), CACHE_BYTES));
    this.pool = Executors.newFixedThreadPool(options.jobs());
  }

  /**
   * As the other {@code addTo}, with a judge of its own. With no options, nothing is looked for.
   */
  public static List<StudentResult> addTo(
      List<StudentResult> students,
      List<LoadedProblem> loadedProblems,
      Optional<JudgeOptions> options,
      List<Notice> notices)
      throws IOException {
    if (options.isEmpty()) {
      return students;
    }
    try (Judge judge = Judge.open(options.get())) {
      return addTo(students, loadedProblems, judge, options.get(), notices);
    }
  }

  /**
   * The same students, with their counterexamples. A search that fails costs no grade.
   *
   * @param notices gets what the teacher should know about the problems
   */
  public static List<StudentResult> addTo(
      List<StudentResult> students,
      List<LoadedProblem> loadedProblems,
      Judge judge,
      JudgeOptions options,
      List<Notice> notices)
      throws IOException {
    MistakeExplainer explainer = new MistakeExplainer(judge, options);
    try {
      for (LoadedProblem loaded : loadedProblems) {
        if (StressTester.isPossible(loaded)) {
          explainer.problems.put(
              loaded.problem().name(), new HashedProblem(loaded, hashOf(loaded)));
        } else {
          String text =
              "--explain needs a generator and an accepted solution, and skips this problem";
          notices.add(new Notice(loaded.problem().name(), text, true));
        }
      }
      students.forEach(student -> student.results().forEach(explainer::search));
      return students.stream().map(student -> explainer.explained(student, notices)).toList();
    } finally {
      explainer.pool.shutdownNow();
    }
  }

  /** Started once for all who handed in the same program; absent if there is nothing to explain. */
  private Optional<Future<Optional<Counterexample>>> search(Result result) {
    HashedProblem hashed = problems.get(result.problem().name());
    if (hashed == null
        || result.tests().stream()
            .noneMatch(it -> it.verdict() == Verdict.WA || it.verdict() == Verdict.RTE)) {
      return Optional.empty();
    }
    String key =
        new Hash()
            .add(hashed.hash())
            .add(result.provenance().runtime())
            .add(String.valueOf(result.provenance().sandboxed()))
            .add(result.submission().entryPoint().orElse(""))
            .add(new TreeMap<>(result.provenance().sourceHashes()).toString())
            .hex();
    return Optional.of(
        searches.computeIfAbsent(key, it -> pool.submit(() -> find(key, hashed.loaded(), result))));
  }

  /** Finding nothing may be the fault of a busy machine, so only a find is remembered. */
  private Optional<Counterexample> find(String key, LoadedProblem loaded, Result result)
      throws IOException {
    Optional<byte[]> known = cache.flatMap(store -> store.get(key));
    if (known.isPresent()) {
      return Optional.of(json.readValue(known.get(), Counterexample.class));
    }
    Optional<Counterexample> found =
        StressTester.explain(judge, loaded, result.submission(), BUDGET, StressTester.DEFAULT_SEED);
    if (found.isPresent() && cache.isPresent()) {
      cache.get().put(key, json.writeValueAsBytes(found.get()));
    }
    return found;
  }

  private StudentResult explained(StudentResult student, List<Notice> forTheTeacher) {
    Map<String, Counterexample> found = new HashMap<>();
    List<Notice> notices = new ArrayList<>(student.notices());
    for (Result result : student.results()) {
      String problem = result.problem().name();
      var search = search(result);
      try {
        if (search.isPresent()) {
          String text = "no small input on which the program for " + problem + " fails was found";
          search
              .get()
              .get()
              .ifPresentOrElse(
                  it -> found.put(problem, it), () -> notices.add(new Notice("", text, false)));
        }
      } catch (ExecutionException failed) {
        String cause = ErrorMessages.describe(Futures.failureOf(failed));
        forTheTeacher.add(new Notice(problem, "--explain failed: " + cause, true));
      } catch (InterruptedException e) {
        throw Interrupts.cancellation();
      }
    }
    return new StudentResult(
        student.student(), student.results(), found, notices, student.finalScores());
  }

  /** Of all that a search uses, as the reader found it, and so with links followed. */
  private static String hashOf(LoadedProblem loaded) throws IOException {
    Problem problem = loaded.problem();
    List<Submission> programs = new ArrayList<>(problem.checker().programs());
    loaded.authoringFiles().flatMap(AuthoringFiles::generator).ifPresent(programs::add);
    for (ValidatorSpec validator : loaded.inputValidators()) {
      if (validator instanceof ValidatorSpec.Api api) {
        programs.add(api.program());
      }
    }
    loaded.accepted().forEach(solution -> programs.add(solution.submission()));
    Hash hash =
        new Hash()
            .add(Version.BUILD)
            .add(List.of(problem.name(), "" + problem.limits(), "" + problem.files()))
            .add("" + problem.runKind());
    if (problem.checker() instanceof CheckerSpec.Compared compared) {
      hash.add(compared.comparison().key());
    }
    for (Submission program : programs) {
      hash.add(program.files().size());
      for (NamedFile file : program.files()) {
        hash.add(file.name()).add(Hash.of(file.content()));
      }
    }
    return hash.hex();
  }
}
