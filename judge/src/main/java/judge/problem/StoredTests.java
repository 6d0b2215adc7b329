package judge.problem;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import judge.files.TempFolder;
import judge.files.TestData;
import judge.model.NamedFile;
import judge.model.TestCase;
import judge.model.TestRules;
import judge.problem.files.ProblemFolder;
import judge.problem.files.StrayTestFiles;
import judge.problem.files.YamlFile;

/** Reads the tests that are files in a testcases folder. */
final class StoredTests {
  private static final String DATA = ".files";

  private final ProblemFolder folder;
  private final TempFolder tempFolder;
  private final boolean unfinished;

  private StoredTests(ProblemFolder folder, TempFolder tempFolder, boolean unfinished) {
    this.folder = folder;
    this.tempFolder = tempFolder;
    this.unfinished = unfinished;
  }

  /** Sorted by name. If the problem is {@code unfinished}, answers may be missing. */
  static List<TestCase> read(ProblemFolder folder, TempFolder tempFolder, boolean unfinished)
      throws IOException {
    StoredTests reader = new StoredTests(folder, tempFolder, unfinished);
    List<TestCase> tests = new ArrayList<>();
    for (NamedFile file :
        Files.isDirectory(folder.root()) ? folder.files(folder.root()) : List.<NamedFile>of()) {
      if (reader.isDataFile(file)) {
        continue;
      }
      if (file.extension().equals(".in")) {
        tests.add(reader.test(file));
      } else {
        StrayTestFiles.report(folder, folder.root().resolve(file.name()));
      }
    }
    tests.sort(Comparator.comparing(TestCase::name));
    return tests;
  }

  static boolean isSample(String name) {
    return name.startsWith("sample", name.lastIndexOf('/') + 1);
  }

  private boolean isDataFile(NamedFile file) {
    int end = file.name().indexOf(DATA + "/");
    return end > 0 && Files.exists(folder.root().resolve(file.name().substring(0, end) + ".in"));
  }

  private TestCase test(NamedFile file) throws IOException {
    String name = file.name().substring(0, file.name().length() - file.extension().length());
    Path input = folder.root().resolve(file.name());
    Path answer = folder.root().resolve(name + ".ans");
    boolean answered = Files.exists(answer, LinkOption.NOFOLLOW_LINKS);
    if (!answered && !unfinished) {
      throw folder.error(input, "it has no answer; add " + file.stem() + ".ans beside it");
    }
    return new TestCase(
        name,
        isSample(name),
        folder.testFile(input),
        answered ? folder.testFile(answer) : answer,
        List.of(),
        arguments(folder.root().resolve(name + ".args")),
        dataFiles(folder.root().resolve(name + DATA)),
        name.startsWith("generated/") ? TestRules.DEFAULT.withPrintedAnswer() : TestRules.DEFAULT);
  }

  private List<String> arguments(Path file) throws IOException {
    if (!Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
      return List.of();
    }
    try {
      return ProgramArguments.split(YamlFile.textIfAny(folder, file));
    } catch (IllegalArgumentException bad) {
      throw folder.error(file, String.valueOf(bad.getMessage()));
    }
  }

  /** Text is given with LF line ends and in UTF-8, as an input is. Anything else is left alone. */
  private List<NamedFile> dataFiles(Path data) throws IOException {
    folder.refuseBrokenLink(data);
    List<NamedFile> files = new ArrayList<>();
    for (NamedFile file : Files.isDirectory(data) ? folder.files(data) : List.<NamedFile>of()) {
      Path content = file.content();
      if (!TestData.isInCodePage(content)
          && !TestData.copyClean(content, OutputStream.nullOutputStream(), false)) {
        content = tempFolder.newPath("data");
        try (OutputStream out = Files.newOutputStream(content)) {
          TestData.copyClean(file.content(), out, false);
        }
      }
      files.add(new NamedFile(file.name(), content));
    }
    return files;
  }
}
