package judge.judging;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import judge.compare.Expected;
import judge.compare.OutputComparer;
import judge.compare.UnlistedWords;
import judge.compare.ValueMatcher;
import judge.files.PlainText;
import judge.model.BadInputException;
import judge.model.CheckerSpec;
import judge.model.Comparison;
import judge.model.ErrorMessages;
import judge.model.Job;
import judge.model.JudgeException;
import judge.model.Notice;
import judge.model.Problem;
import judge.model.Result;
import judge.model.Solution;
import judge.model.TestCase;
import judge.model.TestRules;
import judge.model.Verdict;
import judge.problem.LoadedProblem;
import org.slf4j.LoggerFactory;

/** Has a problem's first accepted solution answer the tests that were written without an answer. */
final class PrintedAnswers {
  private static final int MOST_ANSWERS_READ = 50;

  private PrintedAnswers() {}

  /** Writes their answer files, which lie in the temporary folder, and settles how to read them. */
  static LoadedProblem addTo(LoadedProblem loaded, JobRunner runner) {
    write(loaded, runner);
    Problem problem = loaded.problem();
    List<TestCase> printed =
        problem.tests().cases().stream()
            .filter(test -> test.rules().answerPrinted() && byValues(problem, test).isPresent())
            .toList();
    if (printed.isEmpty()) {
      return loaded;
    }
    Comparison comparison = byValues(problem, printed.get(0)).orElseThrow();
    List<Expected> answers =
        textsOf(printed.subList(0, Math.min(printed.size(), MOST_ANSWERS_READ)));
    LoadedProblem settled =
        ValueMatcher.repeatsInput(comparison, answers)
            ? loaded
            : loaded.withProblem(withoutRepetition(problem));
    return comparison.wordsListed()
        ? settled
        : UnlistedWords.in(comparison, answers).map(it -> warned(settled, it)).orElse(settled);
  }

  private static Optional<Comparison> byValues(Problem problem, TestCase test) {
    return problem
        .checker()
        .comparisonFor(test)
        .filter(it -> it.match() == Comparison.Match.VALUES);
  }

  private static List<Expected> textsOf(List<TestCase> tests) {
    List<Expected> texts = new ArrayList<>();
    try {
      for (TestCase test : tests) {
        texts.add(Expected.of(test, test.input(), test.answer()));
      }
    } catch (IOException e) {
      throw new JudgeException(ErrorMessages.describe(e), e);
    }
    return texts;
  }

  private static Problem withoutRepetition(Problem problem) {
    return problem.withTests(
        problem.tests().cases().stream()
            .map(
                it ->
                    it.rules().answerPrinted()
                        ? it.withRules(
                            it.rules()
                                .withAnswerSource(TestRules.AnswerSource.PRINTED_WITHOUT_INPUT))
                        : it)
            .toList());
  }

  private static LoadedProblem warned(LoadedProblem loaded, UnlistedWords unlisted) {
    String text =
        "the solution prints these words in some answers only, yet they do not count: %s. List those that give the result under compare, as \"words: [...]\", or write \"words: []\" if none does"
            .formatted(PlainText.clip(String.join(", ", unlisted.words()), 200));
    if (unlisted.nothingElse()) {
      throw new BadInputException(loaded.folder(), "repeating the input would pass, as " + text);
    }
    String name = loaded.problem().name();
    LoggerFactory.getLogger(PrintedAnswers.class).warn("{}: {}", name, text);
    return loaded.withNotice(new Notice(name, text, true));
  }

  private static void write(LoadedProblem loaded, JobRunner runner) {
    Problem problem = loaded.problem();
    List<TestCase> tests =
        problem.tests().cases().stream()
            .filter(test -> test.rules().answerPrinted() && !Files.exists(test.answer()))
            .toList();
    if (tests.isEmpty()) {
      return;
    }
    // A test's answer must be a file that exists, so its input stands in for it.
    Problem unanswered =
        problem
            .withTests(tests.stream().map(it -> it.withAnswer(it.input())).toList())
            .withChecker(new CheckerSpec.KeepsOutput(problem.checker()));
    String obstacle = "there is none";
    for (Solution solution : loaded.accepted()) {
      Result result =
          runner.judgeAll(List.of(Job.failFast(unanswered, solution.submission()))).get(0);
      if (result.verdict() != Verdict.SKIPPED) {
        save(loaded, tests, result);
        return;
      }
      obstacle = result.message();
    }
    throw new BadInputException(
        loaded.folder(),
        "an accepted solution must supply the answer of %s, but %s"
            .formatted(tests.get(0).name(), obstacle));
  }

  private static void save(LoadedProblem loaded, List<TestCase> tests, Result result) {
    String solution = result.submission().name();
    if (result.verdict() == Verdict.JE) {
      throw new JudgeException(solution + " could not be run for the answers: " + result.message());
    } else if (result.verdict() != Verdict.AC) {
      throw new BadInputException(
          loaded.folder(),
          "%s must supply the missing answers, but gets %s: %s"
              .formatted(solution, result.verdict(), result.message()));
    }
    try {
      for (int i = 0; i < tests.size(); i++) {
        TestCase test = tests.get(i);
        Files.writeString(test.answer(), result.tests().get(i).message());
        Optional<String> fault = fault(loaded.problem(), test);
        if (fault.isPresent()) {
          throw new BadInputException(
              loaded.folder(),
              "what %s prints for %s cannot be the answer: %s"
                  .formatted(solution, test.name(), fault.get()));
        }
      }
    } catch (IOException e) {
      throw new JudgeException(ErrorMessages.describe(e), e);
    }
  }

  private static Optional<String> fault(Problem problem, TestCase test) throws IOException {
    Expected expected = Expected.of(test, test.input(), test.answer());
    return problem.checker().comparisonFor(test).flatMap(it -> OutputComparer.fault(it, expected));
  }
}
