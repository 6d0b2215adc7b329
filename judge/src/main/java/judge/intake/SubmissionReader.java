package judge.intake;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import judge.files.Archive;
import judge.files.TempFolder;
import judge.files.TextDecoder;
import judge.intake.matching.CandidateFinder;
import judge.intake.matching.CandidateProgram;
import judge.intake.matching.ProblemMatch;
import judge.intake.source.AttemptFiles;
import judge.intake.source.ProblemNameMatcher;
import judge.intake.source.SourceFile;
import judge.intake.source.SubmissionFiles;
import judge.intake.source.UploadLister;
import judge.model.BadInputException;
import judge.model.NamedFile;
import judge.model.Problem;
import judge.model.Submission;

/** Reads one file, folder or archive as one submission. */
public final class SubmissionReader {

  private SubmissionReader() {}

  /**
   * The sources, without what systems, IDEs and builds leave behind. Of a project with several
   * programs, only the one that is named for this problem is taken, with the files that it needs.
   *
   * @throws BadInputException if the path is missing or unreadable, or holds no source
   */
  public static Submission read(String pathAsTyped, Problem problem, TempFolder tempFolder)
      throws IOException {
    return read(pathAsTyped, problem, List.of(), tempFolder);
  }

  /** A kit's starter/ in which nothing was changed gives way to the student's files beside it. */
  public static Submission read(
      String pathAsTyped, Problem problem, List<NamedFile> starter, TempFolder tempFolder)
      throws IOException {
    Path path = readable(pathAsTyped);
    if (isOneFile(path)) {
      return readWhole(pathAsTyped, tempFolder);
    }
    List<SourceFile> sources = withoutUntouched(starter, sourcesIn(path, tempFolder));
    Map<SourceFile, Integer> ages = new LinkedHashMap<>();
    sources.forEach(source -> ages.put(source, 0));
    TreeMap<ProblemMatch.Kind, List<CandidateProgram>> byMatch = new TreeMap<>();
    for (CandidateProgram program :
        CandidateFinder.among(ages, List.of(), new ProblemNameMatcher(List.of(problem)))) {
      if (program.startable()) {
        byMatch
            .computeIfAbsent(program.matches().get(0).kind(), it -> new ArrayList<>())
            .add(program);
      }
    }
    List<CandidateProgram> best = byMatch.isEmpty() ? List.of() : byMatch.firstEntry().getValue();
    if (problem.suite().isPresent()) {
      return forSuite(pathAsTyped, best);
    }
    if (best.size() != 1) {
      return whole(pathAsTyped, sources);
    }
    Submission chosen = best.get(0).submission();
    return new Submission(pathAsTyped, chosen.files(), chosen.language(), chosen.entryPoint());
  }

  /** As {@link #read}, but with every source, whether or not a program there needs it. */
  public static Submission readWhole(String pathAsTyped, TempFolder tempFolder) throws IOException {
    Path path = readable(pathAsTyped);
    return isOneFile(path)
        ? Submission.of(pathAsTyped, List.of(NamedFile.of(path)))
        : whole(pathAsTyped, sourcesIn(path, tempFolder));
  }

  private static List<SourceFile> withoutUntouched(List<NamedFile> starter, List<SourceFile> all)
      throws IOException {
    Set<List<String>> handedOut = new HashSet<>();
    for (NamedFile file : starter) {
      handedOut.add(TextDecoder.read(file.content()).lines().toList());
    }
    List<SourceFile> inKit =
        all.stream().filter(it -> it.upload().folders().contains("starter")).toList();
    if (!inKit.stream().allMatch(it -> handedOut.contains(it.parsed().text().lines().toList()))) {
      return all;
    }
    Set<String> ownNames =
        all.stream()
            .filter(it -> !inKit.contains(it) && !it.isSetAside())
            .map(it -> it.upload().baseName())
            .collect(toSet());
    return all.stream()
        .filter(it -> !inKit.contains(it) || !ownNames.contains(it.upload().baseName()))
        .toList();
  }

  private static boolean isOneFile(Path path) {
    return !Files.isDirectory(path) && !Archive.isArchive(path);
  }

  private static Submission whole(String pathAsTyped, List<SourceFile> sources) throws IOException {
    List<SourceFile> own = sources.stream().filter(source -> !source.isSetAside()).toList();
    return Submission.of(pathAsTyped, SubmissionFiles.of(own.isEmpty() ? sources : own));
  }

  private static Submission forSuite(String pathAsTyped, List<CandidateProgram> best)
      throws IOException {
    if (best.isEmpty()) {
      throw new BadInputException(Path.of(pathAsTyped), "it holds no Java source but tests");
    }
    for (CandidateProgram other : best) {
      if (!other.isCopyOf(best.get(0))) {
        throw new BadInputException(
            Path.of(pathAsTyped),
            "it holds several projects, with %s and %s; name one of them"
                .formatted(best.get(0).main().origin(), other.main().origin()));
      }
    }
    return Submission.of(pathAsTyped, best.get(0).submission().files());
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

  private static List<SourceFile> sourcesIn(Path path, TempFolder tempFolder) throws IOException {
    AttemptFiles attemptFiles;
    try {
      attemptFiles =
          AttemptFiles.of(
              Files.isDirectory(path)
                  ? UploadLister.inFolder(path)
                  : UploadLister.inArchive(path, AttemptFiles.budget(), file -> false, tempFolder),
              tempFolder);
    } catch (BadInputException refused) {
      throw new BadInputException(path, "cannot be opened: " + refused.getMessage());
    }
    List<SourceFile> all = attemptFiles.sources();
    if (all.isEmpty()) {
      String found =
          Stream.concat(attemptFiles.faults().stream(), attemptFiles.nonSources().stream())
              .map(notice -> "; " + notice.file() + ": " + notice.text())
              .collect(joining());
      throw new BadInputException(path, "it holds no source file" + found);
    }
    var known = all.stream().filter(source -> !SourceFile.isUnsupported(source.upload())).toList();
    return known.stream().allMatch(SourceFile::isSetAside) ? all : known;
  }
}
