package judge.report.page;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import judge.model.CheckerSpec;
import judge.model.CommonFailure;
import judge.model.Comparison;
import judge.model.FinalScore;
import judge.model.GroupResult;
import judge.model.NearMiss;
import judge.model.Problem;
import judge.model.PublicReason;
import judge.model.Result;
import judge.model.Scoring;
import judge.model.StudentResult;
import judge.model.TestCase;
import judge.model.TestGroup;
import judge.model.TestNode;
import judge.model.TestResult;
import judge.model.Transcript;
import judge.model.Usage;
import judge.model.Verdict;

/**
 * Makes each student's {@link ProblemView} of one problem. This is the one place that decides what
 * a student may see: of a secret test, only a number, the verdict, the usage and its {@link
 * PublicReason}.
 */
public final class AudienceFilter {
  private final Problem problem;
  private final String anchor;
  private final List<TestCase> cases;
  private final boolean reveal;
  private final Map<String, List<FileListing>> inputs = new HashMap<>();
  private final Map<String, FileListing> answers = new HashMap<>();
  private final Map<String, String> groupNumbers = new HashMap<>();

  /** With {@code reveal}, students see every test as they do a sample. */
  public AudienceFilter(Problem problem, int index, boolean reveal) {
    this.reveal = reveal;
    this.problem = problem;
    this.anchor = anchor(index);
    this.cases = problem.tests().cases();
    groupNumbers.put("", "All tests");
    groupNumbers.put(Scoring.Graded.ROOT, "All tests");
    for (TestGroup top : subgroups(problem.tests())) {
      boolean samples = top.cases().stream().allMatch(TestCase::sample);
      groupNumbers.put(top.name(), samples ? "Samples" : "Secret tests");
      numberGroups(top, samples ? "Sample group " : "Group ");
    }
  }

  static String anchor(int index) {
    return "problem-" + (index + 1);
  }

  private void numberGroups(TestGroup parent, String prefix) {
    List<TestGroup> groups = subgroups(parent);
    for (int i = 0; i < groups.size(); i++) {
      groupNumbers.put(groups.get(i).name(), prefix + (i + 1));
      numberGroups(groups.get(i), prefix + (i + 1) + ".");
    }
  }

  private static List<TestGroup> subgroups(TestGroup parent) {
    List<TestGroup> groups = new ArrayList<>();
    for (TestNode child : parent.children()) {
      if (child instanceof TestGroup group) {
        groups.add(group);
      }
    }
    return groups;
  }

  List<FileListing> sources(StudentResult student) {
    return student
        .result(problem)
        .map(result -> result.submission().files().stream().map(FileListing.Source::of).toList())
        .map(FileListing::ofSources)
        .orElse(List.of());
  }

  /** One test that students may see, before anything is run. */
  public record OpenTest(String name, List<FileListing> listings) {}

  /** The first few, for the problem's own page. An interactor's input is never among them. */
  public List<OpenTest> openTests(int most) {
    List<OpenTest> open = new ArrayList<>();
    for (TestCase test : cases.stream().filter(TestCase::isOpen).limit(most).toList()) {
      List<FileListing> listings = new ArrayList<>();
      if (problem.suite().isPresent()) {
        listings.add(FileListing.ofTestFile("The test", test.input(), true));
      } else if (!problem.runKind().interactive()) {
        listings.addAll(TestDetails.inputsOf(test, true));
        // The package format promises solvers a sample's answer, though no other test's.
        if (!problem.checker().answerMayBeAStub()
            || (test.sample() && problem.runKind().isBatch())) {
          String title = TestDetails.titleOfAnswer(problem.checker().comparisonFor(test));
          listings.add(FileListing.ofTestFile(title, test.answer(), true));
        }
      }
      if (!listings.isEmpty()) {
        open.add(new OpenTest(test.name(), listings));
      }
    }
    return open;
  }

  public ProblemView viewFor(StudentResult student, List<FileListing> sources, Audience audience) {
    Optional<Result> result = student.result(problem);
    FinalScore score = student.finalScore(problem);
    boolean teacher = audience == Audience.TEACHER;
    return new ProblemView(
        anchor,
        problem,
        result.map(Result::verdict),
        score,
        result.map(it -> message(it, teacher)).orElse(""),
        result.flatMap(CommonFailure::ofCompiling).map(CommonFailure::explanation).orElse(""),
        Optional.ofNullable(student.counterexamples().get(problem.name())),
        result.map(it -> teacher || reveal ? it.groups() : numbered(it.groups())).orElse(List.of()),
        result.map(it -> tests(it, teacher)).orElse(List.of()),
        sources,
        result.filter(it -> teacher).map(AudienceFilter::origin).orElse(""));
  }

  private static String message(Result result, boolean teacher) {
    if (!teacher) {
      return result.publicReason().text();
    }
    return result.verdict() == Verdict.CE || !result.verdict().isJudged() ? result.message() : "";
  }

  private static String origin(Result result) {
    Result.Provenance made = result.provenance();
    return result.submission().name()
        + (made.runtime().isEmpty() ? "" : " · " + made.runtime())
        + (made.sandboxed() || result.tests().isEmpty() ? "" : " · run without the sandbox");
  }

  private List<GroupResult> numbered(List<GroupResult> groups) {
    List<GroupResult> numbered = new ArrayList<>();
    for (GroupResult group : groups) {
      String name = groupNumbers.getOrDefault(group.name(), "Group");
      numbered.add(new GroupResult(name, group.verdict(), group.score(), group.maxScore()));
    }
    return numbered;
  }

  private List<ProblemView.Test> tests(Result result, boolean teacher) {
    if (result.tests().isEmpty()) {
      return List.of();
    }
    Map<String, TestResult> runs = new HashMap<>();
    result.tests().forEach(run -> runs.put(run.name(), run));
    List<ProblemView.Test> tests = new ArrayList<>();
    Set<String> advised = new HashSet<>();
    for (TestCase test : cases) {
      boolean open = teacher || isOpen(test);
      String label = open ? test.name() : "Secret test";
      TestResult run = runs.get(test.name());
      if (run == null) {
        tests.add(
            new ProblemView.Test(label, Verdict.SKIPPED, Usage.NONE, "", "", Optional.empty()));
      } else if (!run.verdict().isJudged() && !teacher) {
        tests.add(
            new ProblemView.Test(label, run.verdict(), run.usage(), "", "", Optional.empty()));
      } else {
        String message =
            teacher
                ? run.message()
                : open ? sampleMessage(run) : run.outcome().testVerdict().publicReason().text();
        // What is said of programs that read and print would mislead the author of a class.
        String advice = problem.suite().isPresent() ? "" : advice(run, open);
        tests.add(
            new ProblemView.Test(
                label,
                run.verdict(),
                run.usage(),
                message,
                advised.add(advice) ? advice : "",
                open ? details(test, run, teacher) : Optional.empty()));
      }
    }
    return tests;
  }

  private boolean isOpen(TestCase test) {
    return reveal || test.isOpen();
  }

  /** How near an output came to a secret answer would tell of that answer. */
  private static String advice(TestResult run, boolean open) {
    List<NearMiss> nearMiss = run.outcome().nearMiss();
    if (open && run.verdict() == Verdict.WA && !nearMiss.isEmpty()) {
      return "This comes close: the output differs from the answer only in "
          + NearMiss.causes(nearMiss)
          + ".";
    }
    return CommonFailure.of(run).map(CommonFailure::explanation).orElse("");
  }

  /** A package's validator writes for the judges, and may know more than the sample shows. */
  private String sampleMessage(TestResult run) {
    boolean byValidator =
        problem.checker() instanceof CheckerSpec.Icpc
            && (run.verdict() == Verdict.AC || run.verdict() == Verdict.WA);
    return byValidator ? run.outcome().testVerdict().publicReason().text() : run.message();
  }

  /** Of a test that was passed there is nothing to show, unless it was opened to students. */
  private Optional<TestDetails> details(TestCase test, TestResult run, boolean teacher) {
    if (problem.suite().isPresent()) {
      return Optional.of(test)
          .filter(it -> run.verdict() != Verdict.AC || isOpen(it))
          .map(
              it ->
                  inputs.computeIfAbsent(
                      it.name(),
                      name -> List.of(FileListing.ofTestFile("The test", it.input(), true))))
          .map(source -> new TestDetails(source, List.of(), Optional.empty()));
    }
    Optional<Transcript> transcript = run.outcome().transcript();
    boolean shownWhole =
        reveal || test.rules().visible() || (test.sample() && transcript.isPresent());
    if (run.verdict() == Verdict.AC && !shownWhole) {
      return Optional.empty();
    }
    Optional<Comparison> comparison = problem.checker().comparisonFor(test);
    List<FileListing> listings = new ArrayList<>();
    // An interactive problem's input file goes to the interactor, even in a sample.
    if (teacher || reveal || !problem.runKind().interactive()) {
      listings.addAll(
          inputs.computeIfAbsent(test.name(), name -> TestDetails.inputsOf(test, isOpen(test))));
    }
    if (shownWhole
        && run.outcome().difference().isEmpty()
        && !problem.checker().answerMayBeAStub()) {
      String title = TestDetails.titleOfAnswer(comparison);
      listings.add(
          answers.computeIfAbsent(
              test.name(), name -> FileListing.ofTestFile(title, test.answer(), true)));
    }
    List<NumberedLines> difference =
        run.outcome()
            .difference()
            .map(it -> TestDetails.sideBySide(it, comparison))
            .orElse(List.of());
    return Optional.of(new TestDetails(listings, difference, transcript));
  }
}
