package judge.problem.icpc;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import judge.model.BadInputException;
import judge.model.NamedFile;
import judge.model.Submission;
import judge.problem.files.ProblemFolder;
import judge.problem.files.ProgramFinder;

/** Finds a package's validators, graders, submissions and included files, constants expanded. */
record PackagePrograms(ProblemFolder problemFolder, PackageConstants constants) {
  /** The submissions in one folder of submissions/. One that cannot be read is left out. */
  List<Submission> submissions(Path folder) throws IOException {
    List<Submission> programs = new ArrayList<>();
    for (Path entry : problemFolder.list(folder)) {
      try {
        Optional<Submission> found =
            ProgramFinder.at(problemFolder, entry, problemFolder.root().resolve("submissions"));
        if (found.isPresent()) {
          programs.add(program(found.get().name(), found.get().files()));
        }
      } catch (BadInputException unreadable) {
        problemFolder.note(entry, "skipped: " + unreadable.getMessage());
      }
    }
    return programs;
  }

  /** The programs in a folder of tools that judging needs. */
  List<Submission> tools(String folderName) throws IOException {
    return tools(
        folderName,
        (name, unreadable) -> {
          throw unreadable;
        });
  }

  /**
   * The programs in a folder of tools. A loose build or run script makes the whole folder one.
   *
   * @param onUnreadable told the name of each that is left out, such as for a link out of the
   *     package
   */
  List<Submission> tools(String folderName, BiConsumer<String, BadInputException> onUnreadable)
      throws IOException {
    Path folder = problemFolder.root().resolve(folderName);
    List<Path> entries;
    try {
      problemFolder.refuseBrokenLink(folder);
      if (Stream.of("build", "run").map(folder::resolve).anyMatch(Files::isRegularFile)) {
        return List.of(program(folderName, problemFolder.files(folder)));
      }
      entries = problemFolder.list(folder);
    } catch (BadInputException unreadable) {
      onUnreadable.accept(folderName, unreadable);
      return List.of();
    }
    ToolFiles toolFiles = new ToolFiles(problemFolder, entries);
    List<Submission> programs = new ArrayList<>();
    for (Path entry : toolFiles.programs()) {
      String name = problemFolder.root().relativize(entry).toString();
      try {
        List<NamedFile> files = toolFiles.of(entry);
        if (!files.isEmpty()) {
          programs.add(program(name, files));
        }
      } catch (BadInputException unreadable) {
        onUnreadable.accept(name, unreadable);
      }
    }
    return programs;
  }

  /** A folder that is one program, or holds one. */
  List<Submission> tool(String folderName) throws IOException {
    List<Submission> inside = tools(folderName);
    return inside.size() <= 1
        ? inside
        : List.of(
            program(folderName, problemFolder.files(problemFolder.root().resolve(folderName))));
  }

  Map<String, List<NamedFile>> includes() throws IOException {
    Map<String, List<NamedFile>> includes = new HashMap<>();
    Path folder = problemFolder.root().resolve("include");
    problemFolder.refuseBrokenLink(folder);
    for (Path language : problemFolder.list(folder)) {
      problemFolder.refuseBrokenLink(language);
      if (Files.isDirectory(language)) {
        String code = ProblemFolder.nameOf(language);
        List<NamedFile> files = constants.expand(problemFolder.files(language));
        includes.put(code, files);
        includes.putIfAbsent(LanguageCodes.toJudgeIn(code), files);
      }
    }
    return includes;
  }

  private Submission program(String name, List<NamedFile> files) throws IOException {
    Optional<String> language =
        Python2Detector.isPython2(files) ? Optional.of("python2") : Optional.empty();
    return new Submission(name, constants.expand(files), language, Optional.empty());
  }
}
