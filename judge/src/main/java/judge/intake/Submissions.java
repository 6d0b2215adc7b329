package judge.intake;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import judge.files.Archive;
import judge.files.TempFolder;
import judge.model.BadInputException;
import judge.model.NamedFile;
import judge.model.Problem;
import judge.model.Submission;

/** Reads one file, folder or archive as one submission. */
public final class Submissions {
  private static final Pattern DOTS = Pattern.compile("(?<![^/])\\.{0,2}(?=/)|\\x00");

  private Submissions() {}

  /**
   * The sources, without what systems, IDEs and builds leave behind. Of a project with several
   * programs, only the one that is named for this problem is taken, with the files that it needs.
   *
   * @throws BadInputException if the path is missing or unreadable, or holds no source
   */
  public static Submission read(String pathAsTyped, Problem problem, TempFolder tempFolder)
      throws IOException {
    Path path = readable(pathAsTyped);
    if (!Files.isDirectory(path) && !Archive.isArchive(path)) {
      return Submission.of(pathAsTyped, List.of(NamedFile.of(path)));
    }
    List<Source> sources = sourcesIn(path, tempFolder);
    Map<Source, Integer> ages = new LinkedHashMap<>();
    sources.forEach(source -> ages.put(source, 0));
    TreeMap<Clue.Kind, List<Program>> byClue = new TreeMap<>();
    for (Program program : Program.among(ages, new ProblemNames(List.of(problem)))) {
      if (program.startable()) {
        byClue.computeIfAbsent(program.clues().get(0).kind(), it -> new ArrayList<>()).add(program);
      }
    }
    List<Program> best = byClue.isEmpty() ? List.of() : byClue.firstEntry().getValue();
    if (best.size() != 1) {
      return Submission.of(pathAsTyped, filesOf(sources));
    }
    Submission chosen = best.get(0).submission();
    return new Submission(pathAsTyped, chosen.files(), chosen.language(), chosen.entryPoint());
  }

  static Path readable(String pathAsTyped) {
    Path path = Path.of(pathAsTyped);
    if (pathAsTyped.isEmpty() || !Files.exists(path)) {
      throw new BadInputException(path, "no such file or folder");
    } else if (!Files.isReadable(path)) {
      throw new BadInputException(path, "there is no permission to read it");
    } else if (!Files.isDirectory(path) && !Files.isRegularFile(path)) {
      throw new BadInputException(path, "this is neither a file nor a folder");
    }
    return path;
  }

  private static List<Source> sourcesIn(Path path, TempFolder tempFolder) throws IOException {
    Contents contents;
    try {
      contents =
          Contents.of(
              Files.isDirectory(path)
                  ? Uploads.inFolder(path)
                  : Uploads.inArchive(path, Contents.allowance(), tempFolder),
              tempFolder);
    } catch (BadInputException refused) {
      throw new BadInputException(path, "cannot be opened: " + refused.getMessage());
    }
    List<Source> all = contents.sources();
    if (all.isEmpty()) {
      String found =
          Stream.concat(contents.faults().stream(), contents.strangers().stream())
              .map(notice -> "; " + notice.file() + ": " + notice.text())
              .collect(joining());
      throw new BadInputException(path, "it holds no source file" + found);
    }
    var known = all.stream().filter(source -> source.dialect() != Dialect.FOREIGN).toList();
    return known.isEmpty() ? all : known;
  }

  /** Named from the deepest folder that holds them all; of two with one name, the first. */
  static List<NamedFile> filesOf(List<Source> sources) {
    String root = sources.get(0).upload().folder();
    for (Source source : sources) {
      while (!source.upload().name().startsWith(root)) {
        root = root.substring(0, root.lastIndexOf('/', root.length() - 2) + 1);
      }
    }
    Map<String, Path> contents = new LinkedHashMap<>();
    for (Source source : sources) {
      // A course site's prefix can hide a name such as "..", which is no name for a folder.
      String name = DOTS.matcher(source.upload().name().substring(root.length())).replaceAll("_");
      contents.putIfAbsent(name, source.content());
    }
    List<NamedFile> files = new ArrayList<>();
    contents.forEach(
        (name, content) -> files.add(new NamedFile(clearOf(contents.keySet(), name), content)));
    return files;
  }

  /** An archive can hold both A.java and A.java/B.java, but a disk cannot. */
  private static String clearOf(Set<String> files, String name) {
    StringBuilder clear = new StringBuilder();
    for (int at = 0; at < name.length(); at++) {
      boolean taken = name.charAt(at) == '/' && files.contains(name.substring(0, at));
      clear.append(taken ? "_" : "").append(name.charAt(at));
    }
    return clear.toString();
  }
}
