package judge.intake.layout;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import judge.intake.layout.Layout.OwnedFile;
import judge.intake.layout.LayoutDetector.SortedFiles;
import judge.intake.layout.PerProblemMerger.Part;
import judge.intake.source.ProblemNameMatcher;
import judge.model.CourseSite;
import judge.model.DownloadKind;
import judge.model.Notice;
import judge.model.Problem;
import judge.model.Student;

/** Joins several downloads from one site, which are of sections or else of assignments. */
final class DownloadMerger {
  private DownloadMerger() {}

  static SortedFiles merge(List<Part> parts, ProblemNameMatcher problems, List<Notice> unowned) {
    DownloadKind kind = parts.get(0).sorted().kind();
    List<String> renumbered =
        kind.site().equals(Optional.of(CourseSite.MOODLE)) ? renumbered(parts) : List.of();
    long problemsNamed =
        parts.stream()
            .flatMap(it -> problems.within(it.folder()).stream())
            .map(Problem::name)
            .distinct()
            .count();
    int fewest = parts.stream().mapToInt(it -> it.names().size()).min().orElse(0);
    // Sections share a namesake or two, and assignments most of their students.
    if (problemsNamed > 1
        || someoneDidSeveralAssignments(parts)
        || (renumbered.size() > 1 && renumbered.size() * 2 > fewest)) {
      return PerProblemMerger.merge(parts, unowned);
    }
    List<OwnedFile> owned = new ArrayList<>();
    List<Notice> notices = new ArrayList<>(unowned);
    for (Part part : parts) {
      owned.addAll(part.sorted().owned());
      notices.addAll(part.sorted().notices());
    }
    String text =
        "this name has another id in each download, and is taken for namesakes; if the downloads"
            + " are of different assignments, name each after its problem";
    renumbered.forEach(name -> notices.add(new Notice(name, text, true)));
    return new SortedFiles(kind, owned, notices);
  }

  /** Sections may each have an assignment of their own, but then share no student. */
  private static boolean someoneDidSeveralAssignments(List<Part> parts) {
    return parts.stream()
        .flatMap(it -> it.sorted().owned().stream())
        .collect(groupingBy(OwnedFile::student))
        .values()
        .stream()
        .anyMatch(OwnedFile::areOfSeveralAssignments);
  }

  /** The names that have several ids, of which no download has all. */
  private static List<String> renumbered(List<Part> parts) {
    List<List<Student>> downloads = parts.stream().map(Part::students).toList();
    return downloads.stream()
        .flatMap(List::stream)
        .distinct()
        .collect(groupingBy(PerProblemMerger::nameOf, LinkedHashMap::new, toList()))
        .values()
        .stream()
        .filter(alike -> downloads.stream().noneMatch(it -> it.containsAll(alike)))
        .map(alike -> alike.get(0).name())
        .toList();
  }
}
