package judge.judging;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import judge.checking.CheckedOutput;
import judge.checking.CheckerFiles;
import judge.checking.CheckerRunner;
import judge.compare.Dialogue;
import judge.files.Folders;
import judge.language.Language;
import judge.language.Program;
import judge.model.ContestFiles;
import judge.model.NamedFile;
import judge.model.Problem;
import judge.model.PublicPhrase;
import judge.model.PublicReason;
import judge.model.TestCase;
import judge.model.TestVerdict;
import judge.model.Verdict;

/** One program on one test, with the steps that are the same however the program is run. */
record TestRun(
    JudgeContext context,
    Problem problem,
    Program program,
    CheckerRunner checkerRunner,
    TestFiles.CleanTest files) {

  TestCase test() {
    return files.test();
  }

  /** Fills an empty working folder. An interactive program is given no input. */
  void fillWorkFolder(Path work, Optional<Path> inputFile) throws IOException {
    Folders.copyInto(work, filesOfProgram());
    Folders.copyInto(work, test().files());
    String name = problem.files().map(ContestFiles::input).orElse("");
    if (!name.isEmpty() && inputFile.isPresent()) {
      for (String spelling :
          List.of(name, name.toUpperCase(Locale.ROOT), name.toLowerCase(Locale.ROOT))) {
        if (!Files.exists(work.resolve(spelling))) {
          Files.copy(inputFile.get(), work.resolve(spelling));
        }
      }
    }
  }

  /**
   * What a program may open by name: the files that the problem includes, and its own data files.
   * An input or output file that its author left beside it must not pass for this test's.
   */
  private List<NamedFile> filesOfProgram() {
    Language language = program.spec().language();
    List<NamedFile> included = problem.includesFor(language.family());
    return program.spec().files().stream()
        .filter(file -> included.contains(file) || !language.isSource(file))
        .filter(file -> problem.files().filter(it -> it.includes(file.name())).isEmpty())
        .toList();
  }

  /**
   * Checks the contest's output file if the program wrote one, and else its standard output. The
   * program has ended, so what is found in its folder cannot change any more.
   */
  CheckedOutput check(
      CheckerFiles checkerFiles, Path work, Path output, Optional<Dialogue> dialogue)
      throws IOException {
    List<Path> written = outputFiles(work);
    if (written.size() > 1) {
      return wrong(PublicPhrase.OUTPUT_FILE_TWICE);
    }
    for (Path file : written) {
      if (!Files.isRegularFile(file, NOFOLLOW_LINKS)) {
        return wrong(PublicPhrase.OUTPUT_FILE_IRREGULAR);
      }
      if (Files.size(file) > problem.limits().outputBytes()) {
        return CheckedOutput.of(RunVerdicts.tooMuchOutput(problem.limits()));
      }
      Files.move(file, output, StandardCopyOption.REPLACE_EXISTING);
      output.toFile().setReadable(true);
    }
    return CheckedOutput.of(
        problem.checker(),
        checkerRunner,
        checkerFiles,
        output,
        dialogue.filter(it -> written.isEmpty()));
  }

  private List<Path> outputFiles(Path work) throws IOException {
    Optional<String> name = problem.files().map(ContestFiles::output).filter(it -> !it.isEmpty());
    List<Path> found = new ArrayList<>();
    for (Path file : name.isPresent() ? Folders.list(work) : List.<Path>of()) {
      if (name.get().equalsIgnoreCase(String.valueOf(file.getFileName()))
          && !isEmptyFile(file)
          && !(found.size() == 1 && holdTheSame(found.get(0), file))) {
        found.add(file);
      }
    }
    return found;
  }

  private static boolean isEmptyFile(Path file) throws IOException {
    return Files.isRegularFile(file, NOFOLLOW_LINKS) && Files.size(file) == 0;
  }

  private static boolean holdTheSame(Path one, Path other) throws IOException {
    return List.of(one, other).stream()
            .allMatch(
                it -> Files.isRegularFile(it, NOFOLLOW_LINKS) && it.toFile().setReadable(true))
        && Files.mismatch(one, other) < 0;
  }

  private static CheckedOutput wrong(PublicPhrase reason) {
    return CheckedOutput.of(TestVerdict.of(Verdict.WA, PublicReason.of(reason)));
  }
}
