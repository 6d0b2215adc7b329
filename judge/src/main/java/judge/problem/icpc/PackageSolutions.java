package judge.problem.icpc;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.UnaryOperator;
import judge.model.Expectation;
import judge.model.Requirement;
import judge.model.Scoring;
import judge.model.Solution;
import judge.model.Submission;
import judge.model.TestCase;
import judge.model.TestGroup;
import judge.model.TestPattern;
import judge.model.Verdict;
import judge.problem.TimeLimitRules;
import judge.problem.files.ProblemFolder;
import judge.problem.files.ProgramFinder;
import judge.problem.files.SettingNode;
import judge.problem.files.YamlFile;

/** Reads a package's submissions folder, with what is expected of each program in it. */
final class PackageSolutions {
  private static final List<String> PROGRAM_KEYS =
      List.of("language", "entrypoint", "authors", "model_solution");
  private static final String PARTLY = "partially_accepted";

  private final ProblemFolder problemFolder;
  private final PackageMetadata metadata;
  private final TestGroup tests;
  private final SettingNode yaml;
  private final List<Solution> solutions = new ArrayList<>();
  private final List<TimeLimitRules.TimedSolution> timedSolutions = new ArrayList<>();

  private PackageSolutions(ProblemFolder problemFolder, PackageMetadata metadata, TestGroup tests)
      throws IOException {
    this.problemFolder = problemFolder;
    this.metadata = metadata;
    this.tests = tests;
    Path file = problemFolder.root().resolve("submissions/submissions.yaml");
    this.yaml =
        YamlFile.readLeniently(problemFolder, file, UnaryOperator.identity(), problemFolder::note);
  }

  static PackageSolutions read(PackagePrograms programs, PackageMetadata metadata, TestGroup tests)
      throws IOException {
    ProblemFolder problemFolder = programs.problemFolder();
    PackageSolutions found = new PackageSolutions(problemFolder, metadata, tests);
    for (Path folder : problemFolder.list(problemFolder.root().resolve("submissions"))) {
      if (Files.isDirectory(folder)) {
        for (Submission submission : programs.submissions(folder)) {
          found.add(submission, folder);
        }
      } else if (!ProgramFinder.isNote(folder)) {
        problemFolder.note(folder, "skipped, as it is not in a folder such as accepted");
      }
    }
    found.warnOfUnusedGlobs();
    return found;
  }

  List<Solution> solutions() {
    return solutions;
  }

  List<TimeLimitRules.TimedSolution> timedSolutions() {
    return timedSolutions;
  }

  private void add(Submission found, Path folder) {
    String folderName = ProblemFolder.nameOf(folder);
    List<SettingNode> entries =
        yaml.entries().stream().filter(entry -> covers(entry, found.name())).toList();
    Optional<SubmissionRule> usual =
        SubmissionRule.forFolder(folderName, metadata.isLegacy()).or(() -> partly(folderName));
    if (usual.isEmpty() && entries.isEmpty() && metadata.isLegacy()) {
      problemFolder.note(folder, "skipped, as the format has no rule for this folder");
      return;
    }
    List<SubmissionRule> rules = new ArrayList<>();
    rules.add(usual.orElse(SubmissionRule.anything(TestPattern.ALL)));
    Submission submission = found;
    for (SettingNode entry : entries) {
      if (entry.key().equals(folderName)) {
        rules.set(0, rules.get(0).with(entry, wholeScore()));
      } else {
        rules.add(SubmissionRule.anything(TestPattern.ALL).with(entry, wholeScore()));
      }
      rules.addAll(rulesForSomeTests(entry));
      submission =
          new Submission(
              found.name(),
              found.files(),
              entry
                  .get("language")
                  .map(SettingNode::text)
                  .map(LanguageCodes::toJudgeIn)
                  .or(submission::language),
              entry.get("entrypoint").map(SettingNode::text).or(submission::entryPoint));
    }
    for (SubmissionRule rule : rules) {
      if (rule.mustFitTimeLimit()) {
        timedSolutions.add(new TimeLimitRules.TimedSolution(submission, rule.tests()));
      }
    }
    solutions.add(new Solution(submission, expectation(rules)));
  }

  private Optional<SubmissionRule> partly(String folderName) {
    if (!folderName.equals(PARTLY) || !(tests.scoring() instanceof Scoring.Graded root)) {
      return Optional.empty();
    }
    OptionalDouble best = metadata.lowerScoreIsBetter() ? root.leastLegal() : root.maxScore();
    Set<Verdict> any = Requirement.PACKAGE_VERDICTS;
    List<Requirement> partly =
        List.of(new Requirement.PartlyAccepted(best.stream().boxed().findFirst()));
    return Optional.of(new SubmissionRule(TestPattern.ALL, any, any, partly, false));
  }

  private List<SubmissionRule> rulesForSomeTests(SettingNode entry) {
    List<SubmissionRule> rules = new ArrayList<>();
    for (SettingNode nested : entry.entries()) {
      if (SubmissionRule.KEYS.contains(nested.key()) || PROGRAM_KEYS.contains(nested.key())) {
        continue;
      }
      TestPattern pattern = new TestPattern(nested.key());
      if (tests.cases().stream().map(TestCase::name).anyMatch(pattern.covering())) {
        nested.checkKeys(SubmissionRule.KEYS, problemFolder::note);
        rules.add(SubmissionRule.anything(pattern).with(nested, wholeScore()));
      } else {
        problemFolder.note(nested, nested.key() + " is no known key and matches no test");
      }
    }
    return rules;
  }

  private TestPattern wholeScore() {
    return new TestPattern(
        metadata.isLegacy() || tests.scoring() instanceof Scoring.Graded
            ? Scoring.Graded.ROOT
            : "secret");
  }

  /** A slow solution stops at its first TLE, if that settles all that it must show. */
  private Expectation expectation(List<SubmissionRule> rules) {
    List<Requirement> all =
        rules.stream()
            .flatMap(rule -> rule.requirements().stream())
            .map(this::asGraded)
            .distinct()
            .toList();
    boolean stops =
        !metadata.isScoring()
            && all.stream().anyMatch(Requirement.Required.class::isInstance)
            && all.stream().allMatch(PackageSolutions::isSettledByTimeout);
    return new Expectation(all, stops ? Set.of(Verdict.TLE) : Set.of());
  }

  /** A legacy grader may give the best score although a test that it disregards has failed. */
  private Requirement asGraded(Requirement requirement) {
    return requirement.meansAccepted() && tests.scoring() instanceof Scoring.Graded
        ? new Requirement.Overall(Verdict.AC)
        : requirement;
  }

  private static boolean isSettledByTimeout(Requirement requirement) {
    if (requirement instanceof Requirement.Required required) {
      return required.tests().equals(TestPattern.ALL) && required.verdicts().contains(Verdict.TLE);
    }
    return requirement instanceof Requirement.Permitted permitted
        && permitted.tests().equals(TestPattern.ALL);
  }

  private static boolean covers(SettingNode entry, String submission) {
    return new TestPattern(entry.key()).covering().test(submission);
  }

  private void warnOfUnusedGlobs() {
    for (SettingNode entry : yaml.entries()) {
      if (solutions.stream().noneMatch(it -> covers(entry, it.submission().name()))) {
        problemFolder.note(entry, entry.key() + " matches no submission");
      }
    }
  }
}
