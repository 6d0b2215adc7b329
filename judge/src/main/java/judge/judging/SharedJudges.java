package judge.judging;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import judge.language.CompileError;
import judge.language.Language;
import judge.language.UnavailableException;
import judge.model.ErrorMessages;
import judge.model.Job;
import judge.model.Scoring;
import judge.model.Submission;
import judge.model.TestGroup;
import judge.store.Store;
import org.slf4j.LoggerFactory;

/** One machine's cores, languages and cache, for sharing work between machines. */
public final class SharedJudges implements AutoCloseable {
  private final JudgeContext context;

  private SharedJudges(JudgeContext context) {
    this.context = context;
  }

  /** Throws {@code BadInputException} if the sandbox is required and this machine has none. */
  public static SharedJudges open(JudgeOptions options) throws IOException {
    return new SharedJudges(JudgeContext.open(options, new CorePermits(options.jobs())));
  }

  /** A judge that shares the cores with this machine's others: a run made alone stops them all. */
  public Judge openJudge(JudgeOptions options) {
    return Judge.open(options, context.cores());
  }

  public boolean isSandboxed() {
    return context.sandbox().isConfined();
  }

  public Optional<Store> cache() {
    return context.cache();
  }

  /** The version of each installed compiler or runtime, by its language's code. */
  public Map<String, String> runtimes() {
    Map<String, String> runtimes = new TreeMap<>();
    for (Language language : context.builder().languages()) {
      try {
        runtimes.put(language.code(), language.toolchain().version());
      } catch (UnavailableException missing) {
        LoggerFactory.getLogger(SharedJudges.class).debug("{}", ErrorMessages.describe(missing));
      }
    }
    return runtimes;
  }

  /** The codes of the languages that a job's submission, checker and graders are written in. */
  public Set<String> languagesFor(Job job) throws IOException {
    Set<String> codes = new TreeSet<>();
    if (job.problem().unsupported().isPresent()) {
      return codes;
    }
    try {
      codes.add(context.builder().languageOf(job.submission(), job.problem()).code());
      List<Submission> tools = new ArrayList<>(job.problem().checker().programs());
      addGraders(job.problem().tests(), tools);
      for (Submission tool : tools) {
        Language language = context.builder().languageOf(tool);
        if (context.builder().languages().contains(language)) {
          codes.add(language.code());
        }
      }
      return codes;
    } catch (CompileError | UnavailableException endsHereOnAnyMachine) {
      return codes;
    }
  }

  private static void addGraders(TestGroup group, List<Submission> tools) {
    if (group.scoring() instanceof Scoring.Graded graded) {
      graded.customGrader().ifPresent(tools::add);
    }
    for (var child : group.children()) {
      if (child instanceof TestGroup inner) {
        addGraders(inner, tools);
      }
    }
  }

  @Override
  public void close() {
    context.close();
  }
}
