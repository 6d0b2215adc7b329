package judge.intake.layout;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import judge.intake.layout.Layout.Attempt;
import judge.intake.layout.Layout.OwnedFile;
import judge.intake.layout.LayoutDetector.SortedFiles;
import judge.intake.source.UploadedFile;
import judge.model.CourseSite;
import judge.model.DownloadKind;
import judge.model.Notice;
import judge.model.Student;

/** Joins a class that was handed in once for each problem: cuts/ana.java, binpack/ana.java. */
final class PerProblemMerger {
  private PerProblemMerger() {}

  static SortedFiles merge(
      List<DownloadFolder> folders, List<SortedFiles> sortedFolders, List<Notice> unowned) {
    Set<String> namesakes = namesakes(sortedFolders);
    Map<String, Student> byName = new HashMap<>();
    List<OwnedFile> owned = new ArrayList<>();
    List<Notice> notices = new ArrayList<>(unowned);
    for (int i = 0; i < sortedFolders.size(); i++) {
      SortedFiles sorted = sortedFolders.get(i);
      notices.addAll(sorted.notices());
      Map<Student, Long> latest = new HashMap<>();
      sorted.owned().forEach(it -> latest.merge(it.student(), it.attempt().order(), Math::max));
      for (OwnedFile ownedFile : sorted.owned()) {
        Student student = ownedFile.student();
        // Each problem's latest attempt counts, so the latest of each get the same place.
        long order = ownedFile.attempt().order() - latest.getOrDefault(student, 0L);
        // Moodle numbers its participants anew in every assignment.
        if (sorted.kind().equals(DownloadKind.of(CourseSite.MOODLE))
            && !namesakes.contains(student.name())) {
          student = byName.computeIfAbsent(student.name(), name -> ownedFile.student());
        }
        UploadedFile file =
            ownedFile.file().named(folders.get(i).name() + "/" + ownedFile.file().name());
        owned.add(new OwnedFile(student, new Attempt(order, ""), file, ownedFile.remark()));
      }
    }
    return new SortedFiles(
        new DownloadKind(sortedFolders.get(0).kind().site(), true), owned, notices);
  }

  private static Set<String> namesakes(List<SortedFiles> sortedFolders) {
    Set<String> names = new HashSet<>();
    for (SortedFiles sorted : sortedFolders) {
      sorted.owned().stream()
          .map(OwnedFile::student)
          .distinct()
          .collect(groupingBy(Student::name, counting()))
          .forEach(
              (name, count) -> {
                if (count > 1) {
                  names.add(name);
                }
              });
    }
    return names;
  }
}
