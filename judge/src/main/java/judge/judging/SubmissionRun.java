package judge.judging;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import judge.checking.CheckerRunner;
import judge.checking.CommandTool;
import judge.concurrent.Interrupts;
import judge.judging.junit.SuiteJudge;
import judge.language.BuildSpec;
import judge.language.CompileError;
import judge.language.PackedProgram;
import judge.language.UnavailableException;
import judge.model.BadInputException;
import judge.model.CheckerSpec;
import judge.model.ErrorMessages;
import judge.model.Job;
import judge.model.JudgeException;
import judge.model.NamedFile;
import judge.model.Notice;
import judge.model.Result;
import judge.model.Submission;
import judge.model.TestCase;
import judge.model.TestResult;
import judge.model.Verdict;
import judge.scoring.Scorecard;
import judge.scoring.Scorer;
import judge.store.Hash;
import org.slf4j.LoggerFactory;

/**
 * One job from sources to result: recognise, compile, run the tests, score. A failure, or a bug of
 * the judge's, costs no other job its result. Only bad input, an interrupt and the judge's own lack
 * of memory do.
 */
final class SubmissionRun {
  private final JobBatch batch;
  private final JudgeContext context;
  private final Job job;
  private final JobRunner.Watcher watcher;
  private final Map<String, String> sourceHashes = new HashMap<>();
  private final AtomicInteger testsLeft;
  private String language = "";
  private String runtime = "";
  private List<Notice> notices = List.of();

  SubmissionRun(JobBatch batch, Job job, JobRunner.Watcher watcher) {
    this.watcher = watcher;
    this.batch = batch;
    this.context = batch.context;
    this.job = job;
    this.testsLeft = new AtomicInteger(job.problem().tests().cases().size());
  }

  Result judge() {
    Scorecard card;
    try {
      card = compileAndTest();
    } catch (CompileError error) {
      card = untested(Verdict.CE, error.reason());
    } catch (UnavailableException missing) {
      card = untested(Verdict.SKIPPED, ErrorMessages.describe(missing));
    } catch (IOException | UncheckedIOException | JudgeException failure) {
      card = untested(Verdict.JE, ErrorMessages.describe(failure));
    } catch (BadInputException | CancellationException concernsEveryJob) {
      throw concernsEveryJob;
    } catch (RuntimeException | StackOverflowError | LinkageError | AssertionError bug) {
      LoggerFactory.getLogger(SubmissionRun.class)
          .debug("{} met a bug", job.submission().name(), bug);
      card = untested(Verdict.JE, ErrorMessages.describeBug(bug));
    }
    Interrupts.checkNotStopping();
    batch.progress.accept(Math.max(0, testsLeft.getAndSet(0)));
    return new Result(
        job.problem(),
        job.submission(),
        card.verdict(),
        card.score(),
        card.message(),
        card.tests(),
        card.groups(),
        new Result.Provenance(
            language, runtime, sourceHashes, context.sandbox().isConfined(), notices));
  }

  private Scorecard compileAndTest() throws IOException, CompileError {
    for (NamedFile file : job.submission().files()) {
      sourceHashes.put(file.name(), Hash.of(file.content()));
    }
    if (job.problem().unsupported().isPresent()) {
      throw new UnavailableException(job.problem().unsupported().get());
    }
    BuildSpec spec = context.builder().specFor(job.submission(), job.problem());
    language = spec.language().code();
    runtime = spec.language().toolchain().version();
    if (job.problem().checker() instanceof CheckerSpec.JUnit junit) {
      return bySuite(batch.suiteJudge.judge(job.problem(), junit, spec, watcher));
    }
    CheckerRunner checkerRunner = batch.checkerFor(job);
    if (job.problem().runKind().interactive()
        && context.sandbox().support().supervisor().isEmpty()) {
      throw new UnavailableException("interactive problems need a judge built on Linux, with cc");
    }
    try (PackedProgram program = context.cores().onOne(() -> context.builder().buildPacked(spec));
        TestRunner runner = new TestRunner(batch, job.problem(), program, checkerRunner);
        TestQueue tests = new TestQueue(job, runner, this::countTest)) {
      batch.running.add(tests);
      try {
        return Scorer.score(job.problem(), test -> watched(tests, test), this::runCustomGrader);
      } finally {
        batch.running.remove(tests);
      }
    }
  }

  private Optional<TestResult> watched(TestQueue tests, TestCase test) {
    watcher.betweenTests().run();
    Optional<TestResult> result = tests.resultOf(test);
    result.ifPresent(it -> watcher.onTest().accept(it.name(), it.verdict()));
    return result;
  }

  /** A suite runs in JUnit's own order, and so to its end; only the result stops early. */
  private Scorecard bySuite(SuiteJudge.Judged judged) {
    notices = judged.notices();
    Map<String, TestResult> counted = new HashMap<>();
    for (TestCase test : job.problem().tests().cases()) {
      TestResult result = Objects.requireNonNull(judged.tests().get(test.name()));
      counted.put(test.name(), result);
      if (job.stopAt().contains(result.verdict())) {
        break;
      }
    }
    return Scorer.score(
        job.problem(),
        test -> Optional.ofNullable(counted.get(test.name())),
        this::runCustomGrader);
  }

  private void countTest() {
    batch.progress.accept(testsLeft.getAndDecrement() > 0 ? 1 : 0);
  }

  private String runCustomGrader(Submission grader, List<String> args, String input) {
    try {
      Path file = Files.writeString(context.tempFolder().newPath("grades"), input);
      CommandTool tool = context.tools().command(grader);
      CommandTool.Finished finished =
          context.cores().onOne(() -> tool.run(args, it -> it.withInput(file)));
      Files.delete(file);
      if (!finished.exit().exitedWith(0)) {
        throw tool.failure(finished.exit(), finished.errors());
      }
      return finished.output();
    } catch (IOException e) {
      throw new JudgeException(ErrorMessages.describe(e), e);
    }
  }

  private static Scorecard untested(Verdict verdict, String message) {
    Optional<BigDecimal> score =
        verdict.isJudged() ? Optional.of(new BigDecimal("0.00")) : Optional.empty();
    return new Scorecard(verdict, score, message, List.of(), List.of());
  }
}
