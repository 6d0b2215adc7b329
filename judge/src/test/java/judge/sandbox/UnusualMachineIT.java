package judge.sandbox;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import judge.files.Folders;
import judge.files.TempFolder;
import judge.language.SharedLibraries;
import judge.language.Toolchain;
import judge.testing.Cli;
import judge.testing.MadeUpProblem;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runtimes outside the usual folders work, and open nothing that lies beside them. */
class UnusualMachineIT {
  /** Sets up a store with a loader, two libraries of which one needs the other, and a secret. */
  private static final String STORE =
      """
      set -e
      mkdir -p kit/bin store/loader store/outer store/inner
      echo 'int main(void) {}' | cc -xc - -o plain
      cp "$(readelf -l plain | sed -n 's/.*interpreter: \\(.*\\)]/\\1/p')" store/loader/ld.so
      echo 'int inner(void) { return 42; }' | cc -xc - -shared -fPIC -o store/inner/libinner.so
      echo 'int inner(void); int outer(void) { return inner(); }' |
        cc -xc - -shared -fPIC -o store/outer/libouter.so -Lstore/inner -linner '-Wl,-rpath,$ORIGIN/../inner'
      for part in loader outer inner; do echo secret >store/$part/diary; done
      """;

  @TempDir Path folder;

  /** JUnit would warn of every link. */
  @AfterEach
  void removeTheKit() throws IOException {
    Folders.delete(folder.resolve("kit"));
  }

  private void layOut(String script) {
    Cli.Finished made =
        Cli.finish(new ProcessBuilder("sh", "-c", STORE + script).directory(folder.toFile()));
    assertThat(made.status()).as(made.err()).isZero();
  }

  @Test
  void aRuntimeGetsItsOwnLoaderAndLibrariesButNotTheirFolders() throws IOException {
    layOut(
        """
        echo 'int outer(void); int open(const char *, int, ...);
          int main(int n, char **names) { while (--n) if (open(names[n], 0) >= 0) return 1; return outer(); }' |
          cc -xc - -o kit/bin/runtime -Lstore/outer -louter \\
            "-Wl,-rpath,$PWD/store/outer:$PWD,--dynamic-linker,$PWD/store/loader/ld.so"
        """);
    Path runtime = folder.resolve("kit/bin/runtime");
    Toolchain toolchain =
        new Toolchain.Lazy(() -> new Toolchain(runtime, "1", List.of(runtime))).get();
    List<String> secrets =
        Stream.of("loader", "outer", "inner")
            .map(it -> folder + "/store/" + it + "/diary")
            .toList();
    ProcessLimits limits = new ProcessLimits(10_000, 10_000, 1 << 30, 1 << 23, 1 << 20, 1 << 20);

    try (TempFolder tempFolder = TempFolder.create();
        Sandbox sandbox = Sandbox.open(tempFolder, true)) {
      Command command = Command.of(List.of("" + runtime), tempFolder.newFolder("work"), limits);
      Exit exit = sandbox.run(command.withArguments(secrets).reading(toolchain.readable()));
      assertThat(exit.describe()).isEqualTo("exit code 42");
    }
  }

  @Test
  void aCompilerGetsItsAssemblerHeadersAndLibrariesFromWhereverItKeepsThem() {
    MadeUpProblem.needs("gcc");
    layOut(
        """
        target=$(gcc -dumpmachine)
        mkdir -p "kit/$target/bin" store/headers
        cp "$(readlink -f "$(command -v gcc)")" kit/bin/gcc
        for part in lib libexec; do
          [ ! -d /usr/$part/gcc ] || { mkdir -p kit/$part; cp -rs /usr/$part/gcc kit/$part/; }
        done
        cp "$(readlink -f "$(command -v as)")" "kit/$target/bin/as"
        echo 'int inner(void);' >store/headers/inner.h
        printf '*cpp:\\n+ -isystem %s\\n\\n*link:\\n+ -dynamic-linker %s -L%s -rpath %s\\n\\n*lib:\\n+ -linner\\n\\n' \\
          "$PWD/store/headers" "$PWD/store/loader/ld.so" "$PWD/store/inner" "$PWD/store/inner" \\
          >"kit/lib/gcc/$target/$(gcc -dumpversion)/specs"
        """);
    MadeUpProblem problem = new MadeUpProblem(folder, 10, 64).test("one", 1, 42);
    problem.cli().with("PATH", folder.resolve("kit/bin") + ":" + System.getenv("PATH"));
    problem
        .cli()
        .write(
            "right.c",
            "#include <inner.h>\n#include <stdio.h>\nint main(void) { printf(\"%d\", inner()); }");

    MadeUpProblem.Judged judged = problem.judge("right.c").get(0);

    assertThat(judged.verdict()).as(judged.message()).isEqualTo("AC");
  }

  @Test
  void pythonGetsTheTimeZonesThatItWasBuiltWithButNothingBesideThem() {
    MadeUpProblem.needs("python3");
    layOut(
        """
        mkdir -p store/share/zones
        echo 42 >store/share/zones/Atlantis
        echo secret >store/share/diary
        cat >kit/bin/python3 <<END
        #!/bin/sh
        exec '$(command -v python3)' -I -c "import sysconfig
        sysconfig.get_config_vars()['TZPATH'] = '$PWD/store/share/zones'
        \\$3"
        END
        chmod +x kit/bin/python3
        """);
    MadeUpProblem problem =
        new MadeUpProblem(folder, 10, 64)
            .test("zone", folder.resolve("store/share/zones/Atlantis"), 42)
            .test("diary", folder.resolve("store/share/diary"), "secret");
    problem.cli().with("PATH", folder.resolve("kit/bin") + ":" + System.getenv("PATH"));
    problem.cli().write("show.py", "print(open(input()).read())");

    assertThat(problem.judge("show.py").get(0).each("verdict"))
        .isEqualTo(Map.of("zone", "AC", "diary", "RTE"));
  }

  @Test
  void aSubmissionCannotOpenAFileByNamingItAsItsLoader() throws IOException {
    layOut(
        "echo 'int main(void) {}' | cc -xc - -o own \"-Wl,--dynamic-linker,$PWD/store/loader/ld.so\"");
    Path loader = folder.resolve("store/loader/ld.so");
    Toolchain compiler =
        new Toolchain(folder.resolve("kit/bin/cc"), "1", List.of(folder.resolve("kit")));

    assertThat(SharedLibraries.neededBy(folder.resolve("own"), List.of()))
        .contains(loader.toRealPath());
    assertThat(SharedLibraries.neededByCompiled(folder.resolve("own"), compiler)).isEmpty();
  }

  @Test
  void aSeccompListenerThatIsTakenAlreadyIsExplained() throws IOException {
    MadeUpProblem problem = new MadeUpProblem(folder, 10, 64).test("one", 1, 42);
    problem.cli().write("right.c", "int main(void) {}");
    layOut("cc -o listening '" + MadeUpProblem.program("ordinary/listening.c") + "'");

    for (ProcessBuilder command :
        List.of(problem.command("right.c"), problem.cli().command("doctor"))) {
      command.command().add(0, folder.resolve("listening").toString());
      Cli.Finished finished = Cli.finish(command);
      assertThat(finished.status()).isNotZero();
      assertThat(finished.out() + finished.err()).contains("WSL", "networkingMode=nat");
    }
  }
}
