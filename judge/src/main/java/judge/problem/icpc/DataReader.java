package judge.problem.icpc;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import judge.model.NamedFile;
import judge.model.TestCase;
import judge.model.TestRules;
import judge.problem.files.ProblemFolder;
import judge.problem.files.SettingNode;
import judge.problem.files.StrayTestFiles;
import judge.problem.files.YamlFile;

/** Walks a package's data folder. */
final class DataReader {
  private static final List<String> KEYS =
      List.of(
          ("on_reject grading grader_flags accept_score reject_score range input_validator_flags"
                  + " output_validator_flags args input_validator_args output_validator_args"
                  + " input_visualizer_args output_visualizer_args static_validator_args"
                  + " static_validation_score full_feedback hint description max_score"
                  + " score_aggregation require_pass scoring")
              .split(" ", -1));
  private static final String JUDGED = "sample|secret";
  private static final String NEVER_JUDGED = "(in)?valid_\\w+|bad|testing_tool_test";
  private static final int LONGEST_STAND_IN = 300;

  private final ProblemFolder problemFolder;
  private final PackageConstants constants;
  private final PackageValidators validators;
  private final Optional<Path> standInAnswer;

  /** Tests with no answer get {@code standInAnswer}; without one, they are an error. */
  DataReader(
      ProblemFolder problemFolder,
      PackageConstants constants,
      PackageValidators validators,
      Optional<Path> standInAnswer) {
    this.problemFolder = problemFolder;
    this.constants = constants;
    this.validators = validators;
    this.standInAnswer = standInAnswer;
  }

  DataFolder read() throws IOException {
    Path data = problemFolder.root().resolve("data");
    DataFolder root = folder(data, "", InheritedSettings.NOTHING);
    if (root.folders().isEmpty()) {
      throw problemFolder.error(data, "no tests; they are NAME.in and NAME.ans in data/secret");
    }
    return root;
  }

  private DataFolder folder(Path path, String name, InheritedSettings above) throws IOException {
    Optional<Path> file =
        Stream.of("test_group.yaml", "testdata.yaml")
            .map(path::resolve)
            .filter(it -> Files.exists(it, NOFOLLOW_LINKS))
            .findFirst();
    InheritedSettings settings =
        above.below(settings(file.orElse(path.resolve("test_group.yaml"))));
    List<DataFolder.Case> cases = new ArrayList<>();
    List<DataFolder> folders = new ArrayList<>();
    for (Path entry : problemFolder.list(path)) {
      String base = ProblemFolder.nameOf(entry);
      if (name.isEmpty() && !base.matches(JUDGED)) {
        if (base.endsWith(".in") || (Files.isDirectory(entry) && !base.matches(NEVER_JUDGED))) {
          problemFolder.warn(entry, "skipped; only data/sample and data/secret are judged");
        }
      } else if (Files.isDirectory(entry) && !base.endsWith(".files")) {
        folders.add(folder(entry, name.isEmpty() ? base : name + "/" + base, settings));
      } else if (base.endsWith(".in")) {
        cases.add(testCase(entry, name, settings));
      } else if (base.matches("(testdata|test_group)\\..+") && !file.equals(Optional.of(entry))) {
        reportUnreadSettings(entry, file);
      } else if (!Files.isDirectory(entry)) {
        if (base.endsWith(".files") || !base.matches(".*\\.[a-z]+")) {
          problemFolder.refuseBrokenLink(entry);
        }
        StrayTestFiles.report(problemFolder, entry);
      }
    }
    List<DataFolder> empty = folders.stream().filter(it -> it.allCases().isEmpty()).toList();
    folders.removeAll(empty);
    // If there are no secret tests at all, one message says so.
    if (name.startsWith("secret") && !(cases.isEmpty() && folders.isEmpty())) {
      for (DataFolder group : empty.stream().filter(DataFolder::declared).toList()) {
        problemFolder.warn(
            problemFolder.root().resolve("data").resolve(group.name()),
            "this group has no tests, so it is left out of the score");
      }
    }
    return new DataFolder(name, settings, file.isPresent(), cases, folders);
  }

  private void reportUnreadSettings(Path entry, Optional<Path> read) throws IOException {
    boolean copy =
        read.isPresent() && Files.isRegularFile(entry) && Files.mismatch(entry, read.get()) < 0;
    if (!copy && ProblemFolder.nameOf(entry).matches("(?i).*\\.ya?ml(\\.txt)?")) {
      problemFolder.warn(
          entry, "not used; a group's settings are in one test_group.yaml or testdata.yaml");
    }
  }

  private SettingNode settings(Path file) throws IOException {
    SettingNode settings =
        YamlFile.readLeniently(problemFolder, file, constants::expand, problemFolder::warn);
    settings.checkKeys(KEYS, problemFolder::warn);
    return settings;
  }

  private DataFolder.Case testCase(Path input, String folder, InheritedSettings above)
      throws IOException {
    InheritedSettings settings = above.below(settings(sibling(input, ".yaml")));
    Path answerFile = sibling(input, ".ans");
    Path answer =
        Files.exists(answerFile, NOFOLLOW_LINKS)
            ? content(answerFile)
            : standInAnswer.orElseThrow(
                () ->
                    problemFolder.error(
                        input,
                        "it has no answer; add "
                            + ProblemFolder.nameOf(answerFile)
                            + " beside it"));
    Path files = sibling(input, ".files");
    TestCase test =
        new TestCase(
            folder + "/" + NamedFile.of(input).stem(),
            (folder + "/").startsWith("sample/"),
            content(input),
            answer,
            validators.outputArgs(settings),
            settings.words("args"),
            Files.isDirectory(files) ? problemFolder.files(files) : List.of(),
            TestRules.DEFAULT);
    return new DataFolder.Case(test, settings);
  }

  private static Path sibling(Path file, String extension) {
    return file.resolveSibling(NamedFile.of(file).stem() + extension);
  }

  /** Git leaves small stand-ins for links and large files; judging by those would fail everyone. */
  private Path content(Path file) throws IOException {
    Path real = problemFolder.testFile(file);
    String text = Files.size(real) > LONGEST_STAND_IN ? "" : Files.readString(real, ISO_8859_1);
    if (text.startsWith("version https://git-lfs.github.com/spec/")) {
      throw problemFolder.error(
          file, "this is a Git LFS pointer, not the test; fetch it with `git lfs pull`");
    }
    boolean link = text.matches("\\.\\./[\\w./-]+\\.(in|ans)");
    return link && Files.exists(real.resolveSibling(text))
        ? problemFolder.testFile(real.resolveSibling(text))
        : real;
  }
}
