package judge.judging;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import judge.checking.CheckerFiles;
import judge.files.TempFolder;
import judge.model.Problem;
import judge.problem.ProblemReader;
import judge.store.Hash;
import judge.testing.FolderWriter;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TestFilesTest {
  @TempDir Path folder;

  private Problem problem(String path, String input) throws IOException {
    new FolderWriter(folder)
        .file("problems/own/problem.yaml", "")
        .file("testcases/own/1.in", input)
        .file("testcases/own/1.ans", "yes\n")
        .file("package/data/secret/1.in", input)
        .file("package/data/secret/1.ans", "yes\n");
    try (TempFolder unused = TempFolder.create()) {
      return ProblemReader.read(folder.resolve(path), unused).problem();
    }
  }

  private static TestFiles.CleanTest onlyTest(Problem problem) throws IOException {
    return new TestFiles().of(problem, problem.tests().cases().get(0));
  }

  @ParameterizedTest
  @CsvSource({
    "problems/own, 1\\n2\\n, 1\\n2\\n",
    "problems/own, 1\\r2\\r, 1\\n2\\n",
    "problems/own, 1\\r\\n2, 1\\n2\\n",
    "package, 1\\r\\n2, 1\\n2",
    "package, 1\\n2, 1\\n2"
  })
  void aProgramGetsTheCleanFormWhoseHashIsReported(String path, String saved, String clean)
      throws IOException {
    TestFiles.CleanTest test = onlyTest(problem(path, saved.translateEscapes()));

    CheckerFiles files = test.copyInto(Files.createDirectory(folder.resolve("run")));

    assertThat(Files.readString(files.input())).isEqualTo(clean.translateEscapes());
    assertThat(test.input().hash()).isEqualTo(Hash.of(files.input()));
    assertThat(files.answer()).hasContent("yes");
  }

  @ParameterizedTest
  @ValueSource(strings = {"1\n", "1\r\n"})
  void aTestThatChangesDuringJudgingIsRefused(String saved) throws IOException {
    TestFiles.CleanTest test = onlyTest(problem("problems/own", saved));
    Files.writeString(test.test().input(), "12345\n");

    assertThatThrownBy(() -> test.copyInto(folder))
        .isInstanceOf(IOException.class)
        .hasMessageContaining("1.in was changed during judging");
  }
}
