package judge.language;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import judge.testing.Cli;
import judge.testing.MadeUpProblem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How compilers are found on the user's PATH. */
class LanguagesIT {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"--pypy=false, python3", "--pypy, pypy3"})
  void anOptionChoosesPythonsRuntime(String option, String language) {
    MadeUpProblem.needs(language);
    MadeUpProblem problem = new MadeUpProblem(folder, 5, 64).tricks(List.of("right"));

    MadeUpProblem.Judged judged =
        problem.judge(MadeUpProblem.program("languages/tricks.py"), option).get(0);

    assertThat(judged.verdict()).isEqualTo("AC");
    assertThat(judged.json().get("language").asText()).isEqualTo(language);
  }

  @Test
  void compilersAreFoundThroughShimsThatNeedTheHomeFolder() {
    MadeUpProblem.needs("python3");
    MadeUpProblem problem = new MadeUpProblem(folder, 5, 64).tricks(List.of("right"));
    problem.cli().write("home/path", System.getenv("PATH"));
    for (String tool : List.of("gcc", "python3")) {
      String shim = "#!/bin/sh\nPATH=$(cat '" + folder + "/home/path') exec " + tool + " \"$@\"\n";
      problem.cli().write("shims/" + tool, shim).toFile().setExecutable(true);
    }
    problem.cli().with("PATH", folder.resolve("shims") + ":" + System.getenv("PATH"));
    assertThat(
            problem.judge(
                MadeUpProblem.program("languages/tricks.c"),
                MadeUpProblem.program("languages/tricks.py")))
        .extracting(MadeUpProblem.Judged::verdict)
        .containsOnly("AC");
  }

  @Test
  void aMissingOrBrokenCompilerIsNotTheStudentsFault() throws IOException {
    MadeUpProblem problem = new MadeUpProblem(folder, 5, 64).tricks(List.of("right"));
    problem.cli().write("shims/g++", "#!/bin/sh\n[ \"$1\" = -v ]\n").toFile().setExecutable(true);
    problem
        .cli()
        .write("shims/fpc", "#!/bin/sh\necho no version set; exit 1\n")
        .toFile()
        .setExecutable(true);
    problem.cli().write("a.rs", "fn main() {}");
    problem.cli().with("PATH", folder.resolve("shims") + ":" + System.getenv("PATH"));
    ProcessBuilder command =
        problem.command(
            MadeUpProblem.program("languages/tricks.cpp"),
            MadeUpProblem.program("languages/tricks.pas"),
            "a.rs",
            "--csv",
            "a.csv");
    assertThat(problem.results(command))
        .extracting(MadeUpProblem.Judged::verdict)
        .containsOnly("SKIPPED");
    assertThat(Files.readString(folder.resolve("a.csv")))
        .contains(
            "SKIPPED,,", "cannot compile anything", "no version set", "a.rs is not supported");
    assertThat(Cli.finish(command).status()).isEqualTo(2);
  }
}
