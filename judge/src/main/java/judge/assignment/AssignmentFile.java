package judge.assignment;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import judge.dates.Times;
import judge.files.Archive;
import judge.files.Folders;
import judge.model.Assignment;
import judge.model.Notice;
import judge.model.Schedule;
import judge.problem.ProblemListing;
import judge.problem.files.ProblemFolder;

/**
 * An assignment.yaml that was looked for.
 *
 * @param file absent if there is none
 * @param notices which file and deadline apply, or why a file was not read
 */
public record AssignmentFile(Assignment assignment, Optional<Path> file, List<Notice> notices) {
  private static final String NAME = "assignment.yaml";
  private static final List<String> MISNAMED =
      List.of("assignment.yml", "Assignment.yaml", "assignment.yaml.txt", "assignments.yaml");

  public AssignmentFile {
    notices = List.copyOf(notices);
  }

  /**
   * The named file, or else the one in the folder of the problems. A problem that is graded alone
   * has the terms that it would have among its neighbours, unless it holds a file of its own.
   *
   * @param typed the problems' path, as it was given
   */
  public static AssignmentFile find(
      Optional<Path> named, Path typed, ProblemListing problems, List<String> problemNames)
      throws IOException {
    List<String> names = new ArrayList<>(problemNames);
    Map<Path, Path> labels = new LinkedHashMap<>(Map.of(problems.folder(), problems.label()));
    Path above = problems.folder().toAbsolutePath().normalize().getParent();
    if (problems.isOneProblem() && Files.isRegularFile(typed) && Archive.isArchive(typed)) {
      above = typed.toAbsolutePath().getParent();
    }
    if (problems.isOneProblem() && above != null && Files.isReadable(above)) {
      Path parent = problems.label().getParent();
      labels.put(
          above,
          parent != null && Files.isDirectory(parent) && Files.isSameFile(parent, above)
              ? parent
              : above);
      for (Path neighbour : Folders.list(above)) {
        names.add(ProblemFolder.nameOf(neighbour).replaceFirst("(?i)\\.(zip|kpp)$", ""));
      }
    }
    if (named.isPresent()) {
      return read(named.get(), named.get(), names, problemNames);
    }
    List<Notice> misnamed = new ArrayList<>();
    for (Map.Entry<Path, Path> folder : labels.entrySet()) {
      if (Files.exists(folder.getKey().resolve(NAME), LinkOption.NOFOLLOW_LINKS)) {
        return read(
            folder.getKey().resolve(NAME), folder.getValue().resolve(NAME), names, problemNames);
      }
      String text = "not read; if it holds the deadlines, rename it to " + NAME;
      MISNAMED.stream()
          .filter(it -> Files.exists(folder.getKey().resolve(it)))
          .forEach(
              it -> misnamed.add(new Notice(folder.getValue().resolve(it).toString(), text, true)));
    }
    return new AssignmentFile(Assignment.NONE, Optional.empty(), misnamed);
  }

  private static AssignmentFile read(Path file, Path label, List<String> known, List<String> graded)
      throws IOException {
    Assignment assignment = AssignmentReader.read(file, label.toString(), known);
    Schedule schedule =
        graded.size() == 1 ? assignment.scheduleOf(graded.get(0)) : assignment.schedule();
    String text =
        schedule.due().map(it -> "due " + Times.inWords(it) + "; ").orElse("")
            + "times are those of "
            + assignment.zone();
    return new AssignmentFile(
        assignment, Optional.of(file), List.of(new Notice(label.toString(), text, false)));
  }
}
