package judge.problem;

import java.io.File;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import judge.files.Archive;
import judge.files.Folders;
import judge.files.NearestWord;
import judge.files.TempFolder;
import judge.model.BadInputException;
import judge.model.JudgeException;
import judge.problem.files.ProblemFolder;
import judge.problem.icpc.PackageReader;
import judge.problem.junit.SuiteReader;

/**
 * Reads problems, whatever their format. Whatever is wrong with one is a {@link BadInputException}.
 * A loaded problem may use files in the temporary folder, so it is good until that is closed.
 */
public final class ProblemReader {
  private static final String SETTINGS = "problem.yaml";

  private ProblemReader() {}

  /** Reads a problem's folder, or a package's folder or zip. */
  public static LoadedProblem read(Path path, TempFolder tempFolder) {
    return read(Location.of(path), tempFolder, false);
  }

  /** As {@link #read}, but also takes a folder that holds just one problem, as a kit may. */
  public static LoadedProblem readSole(Path path, TempFolder tempFolder) throws IOException {
    List<Path> inside = problemsWithin(Location.of(path));
    return read(
        inside.size() == 1 && Files.isDirectory(inside.get(0)) ? inside.get(0) : path, tempFolder);
  }

  /** As {@link #read}, but a problem of our own may lack tests, and its tests may lack answers. */
  public static LoadedProblem readUnfinished(Path path, TempFolder tempFolder) {
    return read(Location.of(path), tempFolder, true);
  }

  /** Reads one problem, or all those in a folder or zip, sorted by name. */
  public static List<LoadedProblem> readAll(Path path, TempFolder tempFolder) {
    return readSet(path, tempFolder).problems();
  }

  /** As {@link #readAll}, with the folder in which they were found. */
  public static ProblemSet readSet(Path path, TempFolder tempFolder) {
    ProblemListing listing = list(path, tempFolder);
    List<LoadedProblem> loadedProblems = new ArrayList<>();
    Map<String, Path> labels = new HashMap<>();
    for (ProblemListing.Entry entry : listing.entries()) {
      LoadedProblem loaded = read(entry, tempFolder);
      Path other = labels.put(loaded.problem().name(), entry.label());
      if (other != null) {
        throw entry.nameTakenBy(other);
      }
      loadedProblems.add(loaded);
    }
    loadedProblems.sort(Comparator.comparing(loaded -> loaded.problem().name()));
    return new ProblemSet(loadedProblems, listing);
  }

  /** Finds the problems that {@link #readAll} would read, and reads none. */
  public static ProblemListing list(Path path, TempFolder tempFolder) {
    try {
      Location place = Location.of(path).opened(tempFolder);
      List<Location> inside = problemsWithin(place).stream().map(place::child).toList();
      List<ProblemListing.Entry> entries =
          (inside.isEmpty() ? List.of(place) : inside)
              .stream()
                  .map(it -> new ProblemListing.Entry(it.path(), it.label(), it.name()))
                  .toList();
      return new ProblemListing(entries, place.path(), place.label(), inside.isEmpty());
    } catch (IOException e) {
      throw unreadable(path, e);
    }
  }

  /** Reads one problem of a listing. */
  public static LoadedProblem read(ProblemListing.Entry entry, TempFolder tempFolder) {
    return read(new Location(entry.path(), entry.label(), entry.name()), tempFolder, false);
  }

  /**
   * Where a problem may be.
   *
   * @param label what messages call it; it differs from the path inside an archive
   */
  private record Location(Path path, Path label, String name) {
    static Location of(Path typed) {
      boolean settings =
          Files.isRegularFile(typed)
              && ProblemFolder.nameOf(typed)
                  .matches("(problem|judge)\\.yaml|pom\\.xml|build\\.gradle(\\.kts)?");
      Path path = settings ? parentOf(typed) : typed;
      return new Location(path, path, ProblemFolder.nameOf(path.toAbsolutePath().normalize()));
    }

    Location child(Path entry) {
      return new Location(
          entry, label.resolve(ProblemFolder.nameOf(entry)), ProblemFolder.nameOf(entry));
    }

    /** An archive's content, without the folders that only wrap it; anything else as it is. */
    Location opened(TempFolder tempFolder) throws IOException {
      if (!Archive.isArchive(path)) {
        return this;
      }
      String stem = name.replaceFirst("(?i)(?<=.)(\\.tar)?\\.\\w+$", "");
      Location place = new Location(tempFolder.newFolder("package"), label, stem);
      Archive.unpackKeepingBrokenLinks(path, place.path);
      while (!isProblem(place.path)) {
        List<Path> folders = visibleIn(place.path).filter(Files::isDirectory).toList();
        if (folders.size() != 1 || problemsIn(place.path).size() > 1) {
          break;
        }
        place = place.child(folders.get(0));
      }
      return place;
    }
  }

  private static LoadedProblem read(Location given, TempFolder tempFolder, boolean unfinished) {
    try {
      Location place = given.opened(tempFolder);
      if (PackageReader.recognises(place.path())) {
        return PackageReader.read(place.path(), place.name(), place.label().toString(), tempFolder);
      }
      if (!Files.exists(place.path().resolve(SETTINGS)) && isProject(place.path())) {
        return OwnFormatReader.readProject(
            place.path(), place.name(), place.label().toString(), tempFolder);
      }
      if (!Files.exists(place.path().resolve(SETTINGS))) {
        throw new BadInputException(place.label(), whyNoProblem(place));
      }
      if (!place.path().equals(place.label())) {
        throw new BadInputException(place.label(), "the package has no data/secret with its tests");
      }
      return OwnFormatReader.read(place.path(), tempFolder, unfinished);
    } catch (IOException e) {
      throw unreadable(given.label(), e);
    }
  }

  /** A misnamed problem.yaml counts, so that the problem is refused rather than left out unseen. */
  private static boolean isProblem(Path path) {
    return Files.exists(path.resolve(SETTINGS))
        || PackageReader.recognises(path)
        || misnamedSettings(path).isPresent()
        || isProject(path);
  }

  /** A folder of problems may have tests of its own tools, and is still a folder of problems. */
  private static boolean isProject(Path path) {
    File[] inside = path.toFile().listFiles();
    return SuiteReader.isProject(path)
        && misnamedSettings(path).isEmpty()
        && inside != null
        && Stream.of(inside).noneMatch(it -> new File(it, SETTINGS).exists());
  }

  private static Optional<String> misnamedSettings(Path folder) {
    return Stream.of("problem.yml", "Problem.yaml", "PROBLEM.YAML", "problem.yaml.txt")
        .filter(name -> Files.exists(folder.resolve(name)))
        .findFirst();
  }

  /** None if it is a problem itself. */
  private static List<Path> problemsWithin(Location place) throws IOException {
    List<Path> inside = isProblem(place.path()) ? List.of() : problemsIn(place.path());
    Optional<Path> project = inside.stream().filter(ProblemReader::isProject).findFirst();
    if (project.isPresent() && Files.exists(place.path().resolve("judge.yaml"))) {
      throw new BadInputException(
          place.label().resolve("judge.yaml"),
          "it belongs in the folder that has src/test/java, such as "
              + place.child(project.get()).label());
    }
    return inside;
  }

  private static List<Path> problemsIn(Path folder) throws IOException {
    return visibleIn(folder)
        .filter(it -> isProblem(it) || Archive.isArchive(it) || mayBeALostProblem(it))
        .toList();
  }

  private static boolean mayBeALostProblem(Path entry) {
    String name = ProblemFolder.nameOf(entry);
    return ProblemFolder.isBrokenLink(entry)
        && (!name.contains(".") || Archive.hasArchiveName(name));
  }

  private static Stream<Path> visibleIn(Path folder) throws IOException {
    return Files.isDirectory(folder)
        ? Folders.list(folder).stream()
            .filter(entry -> ProblemFolder.isVisible(ProblemFolder.nameOf(entry)))
        : Stream.empty();
  }

  private static String whyNoProblem(Location place) throws IOException {
    Path path = place.path();
    if (ProblemFolder.isBrokenLink(path)) {
      return "this link leads nowhere";
    }
    if (!Files.exists(path)) {
      List<String> others = problemsIn(parentOf(path)).stream().map(ProblemFolder::nameOf).toList();
      return NearestWord.to(place.name(), others)
          .map(other -> "no such problem; the nearest is " + path.resolveSibling(other))
          .orElse("no such problem; give the path of a folder with a problem.yaml, or of a zip");
    }
    if (!Files.isDirectory(path)) {
      return "this is not a problem; give a folder with a problem.yaml, or a zip";
    }
    if (Files.exists(path.resolve("problem.xml"))) {
      return "Polygon packages are not supported; convert it to an ICPC package";
    }
    Optional<String> misnamed = misnamedSettings(path);
    if (misnamed.isPresent()) {
      return "rename " + misnamed.get() + " to " + SETTINGS;
    }
    List<String> inside = problemsIn(path).stream().map(ProblemFolder::nameOf).toList();
    return inside.isEmpty()
        ? "this is not a problem, as it has no problem.yaml and no src/test/java"
        : "this is not one problem; give one of those inside it: " + String.join(", ", inside);
  }

  private static Path parentOf(Path path) {
    return Optional.ofNullable(path.getParent()).orElse(Path.of("."));
  }

  private static RuntimeException unreadable(Path path, IOException cause) {
    return cause instanceof AccessDeniedException denied
        ? new BadInputException(denied.getFile() + ": permission denied")
        : new JudgeException("cannot read " + path + ": " + cause.getMessage(), cause);
  }
}
