package judge.authoring;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import judge.compare.Expected;
import judge.compare.ValueMatcher;
import judge.files.AtomicFile;
import judge.files.BoundedRead;
import judge.files.Folders;
import judge.files.PlainText;
import judge.files.TestData;
import judge.files.TextDecoder;
import judge.judging.JobRunner;
import judge.model.BadInputException;
import judge.model.Comparison;
import judge.model.JudgeException;
import judge.model.NamedFile;
import judge.model.Problem;
import judge.model.TestCase;
import judge.problem.AuthoringFiles;
import judge.problem.LoadedProblem;
import judge.problem.ProgramArguments;
import judge.problem.files.ProblemFolder;

/**
 * Writes what students may see of a problem, as a problem of its own. Only what is named here is
 * copied, so a teacher's other files never get out.
 */
public final class KitWriter {
  private static final String TESTS = "testcases";
  private static final List<String> PICTURES =
      List.of(".png", ".jpg", ".jpeg", ".gif", ".svg", ".webp");
  private static final String STATEMENT =
      "(?i)statement(\\.[a-z]{2})?\\.(md|txt|pdf|html?|docx|odt)";

  private final LoadedProblem loaded;
  private final Problem problem;
  private final List<TestCase> open;
  private final Path target;
  private final Set<String> leftOut;
  private final Optional<SuiteKit> suiteKit;

  /**
   * What was written.
   *
   * @param files those beside problem.yaml and the tests
   */
  public record Report(Path folder, int tests, List<String> files, List<String> warnings) {}

  /** Refuses a problem that has no kit, or a folder that is not free for one. Writes nothing. */
  public KitWriter(LoadedProblem loaded, Path out) throws IOException {
    this(loaded, out, Set.of());
  }

  /** Without the statements of these names, and the pictures that only they name. */
  public KitWriter(LoadedProblem loaded, Path out, Set<String> leftOut) throws IOException {
    this.loaded = loaded;
    this.leftOut = Set.copyOf(leftOut);
    problem = loaded.problem();
    open = problem.tests().cases().stream().filter(TestCase::isOpen).toList();
    target = out.resolve(problem.name());
    suiteKit = SuiteKit.of(loaded);
    if (suiteKit.isPresent()) {
      suiteKit.get().check();
    } else if (loaded.authoringFiles().isEmpty()) {
      throw new BadInputException(
          problem.name()
              + " is an ICPC package, of which no kit is made; hand out its statement, attachments and data/sample");
    }
    if (Files.exists(target, LinkOption.NOFOLLOW_LINKS)
        && (!isAKit(target) || Files.isSameFile(target, loaded.folder()))) {
      throw new BadInputException(
          target, "this exists, and is not an earlier kit to replace; give another --out");
    }
    for (TestCase test : suiteKit.isPresent() ? List.<TestCase>of() : open) {
      checkVisible(test.name() + ".in");
      test.files().forEach(file -> checkVisible(test.name() + ".files/" + file.name()));
    }
  }

  private void checkVisible(String name) {
    if (!Stream.of(name.split("/")).allMatch(ProblemFolder::isVisible)) {
      throw new BadInputException(
          loaded.folder(),
          "in a kit, " + name + " would pass for a hidden file or an editor's backup; rename it");
    }
  }

  private static boolean isAKit(Path folder) throws IOException {
    return BoundedRead.text(folder.resolve("problem.yaml"), 1 << 10)
        .startsWith(KitSettings.FIRST_LINE);
  }

  /** Every test must have its answer by now. */
  public Report write(JobRunner runner) throws IOException {
    List<String> warnings = new ArrayList<>();
    if (open.isEmpty()) {
      warnings.add("it has no sample or visible test, so students have nothing to run");
    }
    return suiteKit.isPresent()
        ? writeSuite(suiteKit.get(), runner, warnings)
        : writeTests(warnings);
  }

  private Report writeSuite(SuiteKit kit, JobRunner runner, List<String> warnings)
      throws IOException {
    List<NamedFile> files = new ArrayList<>(handouts());
    files.removeIf(it -> it.name().startsWith("given/"));
    List<String> shown = new ArrayList<>(names(files));
    files.addAll(kit.files());
    SuiteKit.FOLDERS.stream()
        .map(it -> it + "/")
        .filter(it -> names(files).stream().anyMatch(name -> name.startsWith(it)))
        .forEach(shown::add);
    Map<String, BigDecimal> weights = kit.weightsOfMethods(open);
    save("problem.yaml", KitSettings.ofSuite(problem, weights));
    Folders.delete(target.resolve(TESTS));
    for (String folder : SuiteKit.FOLDERS) {
      Folders.delete(target.resolve(folder));
    }
    Folders.copyInto(target, files);
    if (!open.isEmpty()) {
      try {
        kit.fault(target, runner).ifPresent(warnings::add);
      } catch (JudgeException untried) {
        warnings.add("the solution could not be tried on it: " + untried.getMessage());
      }
    }
    leftOver(files).ifPresent(warnings::add);
    return new Report(target, weights.size(), shown, warnings);
  }

  private Report writeTests(List<String> warnings) throws IOException {
    List<NamedFile> files = new ArrayList<>(handouts());
    List<NamedFile> checker = checkerFiles();
    files.addAll(checker);
    loaded
        .authoringFiles()
        .map(AuthoringFiles::starter)
        .orElse(List.of())
        .forEach(it -> files.add(new NamedFile("starter/" + it.name(), it.content())));
    save("problem.yaml", KitSettings.text(problem, open));
    // A test that an earlier kit showed may be secret now.
    Folders.delete(target.resolve(TESTS));
    Files.createDirectories(target.resolve(TESTS));
    for (String earlierChecker : List.of("Checker.java", "checker.cpp")) {
      Files.deleteIfExists(target.resolve(earlierChecker));
    }
    for (TestCase test : open) {
      write(test);
    }
    Folders.copyInto(target, files);

    if (!checker.isEmpty()) {
      warnings.add(
          "`run` needs its checker, so students can read " + String.join(", ", names(checker)));
    }
    warnings.addAll(otherWords());
    leftOver(files).ifPresent(warnings::add);
    return new Report(target, open.size(), names(files), warnings);
  }

  /** They may be withdrawn by now, or the teacher's own additions, so they are only named. */
  private Optional<String> leftOver(List<NamedFile> written) throws IOException {
    List<String> others = new ArrayList<>(names(Folders.filesBelow(target)));
    others.removeAll(names(written));
    others.removeIf(name -> name.equals("problem.yaml") || name.startsWith(TESTS + "/"));
    return warning(
        "it also holds files from before; delete any that students may not see: %s", others);
  }

  private static Optional<String> warning(String format, Collection<String> items) {
    return items.isEmpty()
        ? Optional.empty()
        : Optional.of(format.replace("%s", PlainText.clip(String.join(", ", items), 200)));
  }

  private static List<String> names(List<NamedFile> files) {
    return files.stream().map(NamedFile::name).toList();
  }

  private void write(TestCase test) throws IOException {
    String name = TESTS + "/" + KitSettings.nameOf(test);
    AtomicFile.write(
        target.resolve(name + ".in"), out -> TestData.copyClean(test.input(), out, true));
    if (test.rules().answerPrinted() && byValues(test).isPresent()) {
      // In the kit it is an answer like any other, in which every value is meant.
      save(name + ".ans", answerOf(test));
    } else {
      AtomicFile.write(
          target.resolve(name + ".ans"), out -> TestData.copyClean(test.answer(), out, true));
    }
    if (!test.programArgs().isEmpty()) {
      save(name + ".args", ProgramArguments.join(test.programArgs()) + "\n");
    }
    Folders.copyInto(target.resolve(name + ".files"), test.files());
  }

  private Optional<Comparison> byValues(TestCase test) {
    return problem
        .checker()
        .comparisonFor(test)
        .filter(it -> it.match() == Comparison.Match.VALUES);
  }

  private String answerOf(TestCase test) throws IOException {
    Expected expected = Expected.of(test, test.input(), test.answer());
    return byValues(test)
        .filter(it -> expected.printed())
        .map(it -> ValueMatcher.bareAnswer(it, expected))
        .orElse(expected.answer());
  }

  /** Unless listed, a kit's words are those of its own answers, as others would tell secrets. */
  private List<String> otherWords() throws IOException {
    Set<String> graded = new TreeSet<>();
    List<String> answers = new ArrayList<>();
    List<Comparison> unlisted =
        open.stream().flatMap(it -> byValues(it).stream()).filter(it -> !it.wordsListed()).toList();
    if (unlisted.isEmpty()) {
      return List.of();
    }
    unlisted.forEach(it -> graded.addAll(it.words()));
    for (TestCase test : open) {
      Comparison.Match match = problem.checker().comparisonFor(test).orElseThrow().match();
      if (match == Comparison.Match.VALUES || match == Comparison.Match.TOKENS) {
        answers.add(answerOf(test));
      }
    }
    Set<String> inKit = new TreeSet<>(ValueMatcher.wordsIn(answers.stream(), Integer.MAX_VALUE));
    return Stream.of(
            warning(
                "these words of secret answers count in grading, but are not in the kit, where a visible test may so get another verdict: %s. To publish them, list all the words under compare, as \"words: [...]\"",
                graded.stream().filter(it -> !inKit.contains(it)).toList()),
            warning(
                "these words that a solution printed count in the kit, but not in grading, so a visible test may get another verdict: %s. List the words that count under compare, as \"words: [...]\", or \"words: []\" for none",
                inKit.stream().filter(it -> !graded.contains(it)).toList()))
        .flatMap(Optional::stream)
        .toList();
  }

  /** Statements, the pictures that they name, and the folder of given files. */
  private List<NamedFile> handouts() throws IOException {
    List<NamedFile> all =
        new ProblemFolder(loaded.folder(), "" + loaded.folder(), false, new HashSet<>())
            .files(loaded.folder()).stream().filter(it -> !leftOut.contains(it.name())).toList();
    StringBuilder statements = new StringBuilder();
    for (NamedFile file : all) {
      if (file.name().matches(STATEMENT) && file.hasExtension(List.of(".md", ".html", ".htm"))) {
        statements.append(TextDecoder.read(file.content()));
      }
    }
    return all.stream()
        .filter(
            file ->
                file.name().matches(STATEMENT)
                    || file.name().startsWith("given/")
                    || (file.hasExtension(PICTURES) && isNamedIn(statements, file.name())))
        .toList();
  }

  /** As a whole: neither "old-answer.png" nor "figures/answer.png" names answer.png. */
  private static boolean isNamedIn(CharSequence text, String name) {
    return Pattern.compile("(?<![\\p{L}\\p{N}_./-])(?:\\./)?" + Pattern.quote(name))
        .matcher(text)
        .find();
  }

  /** The checker with only the files that it names, as a solution may lie beside it. */
  private List<NamedFile> checkerFiles() throws IOException {
    List<NamedFile> all =
        problem.checker().programs().stream().flatMap(it -> it.files().stream()).toList();
    List<NamedFile> needed =
        new ArrayList<>(all.stream().filter(it -> it.stem().equalsIgnoreCase("checker")).toList());
    for (int i = 0; i < needed.size(); i++) {
      String code =
          TextDecoder.read(needed.get(i).content()).replaceAll("(?s)/\\*.*?\\*/|//[^\\n]*", "");
      Set<String> words = new HashSet<>(List.of(code.split("[^\\p{L}\\p{N}_$]+")));
      all.stream()
          .filter(it -> words.contains(it.stem()) && !needed.contains(it))
          .forEach(needed::add);
    }
    return needed;
  }

  private void save(String name, String text) throws IOException {
    AtomicFile.write(target.resolve(name), out -> out.write(text.getBytes(UTF_8)));
  }
}
