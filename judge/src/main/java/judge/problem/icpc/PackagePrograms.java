package judge.problem.icpc;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import judge.model.NamedFile;
import judge.model.Submission;
import judge.problem.files.ProblemFolder;
import judge.problem.files.ProgramFinder;

/** Finds a package's validators, graders, submissions and included files, constants expanded. */
record PackagePrograms(ProblemFolder problemFolder, PackageConstants constants) {
  /** The submissions in one folder of submissions/. */
  List<Submission> submissions(Path folder) throws IOException {
    List<Submission> programs = new ArrayList<>();
    for (Submission found :
        ProgramFinder.in(problemFolder, folder, problemFolder.root().resolve("submissions"))) {
      programs.add(program(found.name(), found.files()));
    }
    return programs;
  }

  /**
   * The programs in a folder of tools. Many archives put one program's files straight into it, so a
   * loose header goes with each loose source, and a loose script makes the whole folder one.
   */
  List<Submission> tools(String folderName) throws IOException {
    Path folder = problemFolder.root().resolve(folderName);
    if (Stream.of("build", "run").map(folder::resolve).anyMatch(Files::isRegularFile)) {
      return List.of(program(folderName, problemFolder.files(folder)));
    }
    List<NamedFile> headers = new ArrayList<>();
    for (Path entry : problemFolder.list(folder)) {
      if (isHeader(ProblemFolder.nameOf(entry))) {
        headers.addAll(problemFolder.files(entry));
      }
    }
    List<Submission> programs = new ArrayList<>();
    for (Submission found : ProgramFinder.in(problemFolder, folder, problemFolder.root())) {
      NamedFile first = found.files().get(0);
      if (Files.isDirectory(problemFolder.root().resolve(found.name()))) {
        programs.add(program(found.name(), found.files()));
      } else if (first.extension().matches("|\\.sh")) {
        if (isScript(first)) {
          programs.add(program(found.name(), List.of(new NamedFile("run", first.content()))));
        }
      } else if (!isHeader(first.name())) {
        boolean includes = first.extension().matches("\\.(c|cc|cpp|cxx|c\\+\\+|C)");
        List<NamedFile> files = new ArrayList<>(includes ? headers : List.of());
        files.add(0, first);
        programs.add(program(found.name(), files));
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
    for (Path language : problemFolder.list(problemFolder.root().resolve("include"))) {
      if (Files.isDirectory(language)) {
        includes.put(
            ProblemFolder.nameOf(language), constants.expand(problemFolder.files(language)));
      }
    }
    return includes;
  }

  private Submission program(String name, List<NamedFile> files) throws IOException {
    return Submission.of(name, constants.expand(files));
  }

  private static boolean isHeader(String name) {
    return name.matches(".*\\.(h|hh|hpp)");
  }

  private static boolean isScript(NamedFile file) throws IOException {
    try (InputStream in = Files.newInputStream(file.content())) {
      return new String(in.readNBytes(2), ISO_8859_1).equals("#!");
    }
  }
}
