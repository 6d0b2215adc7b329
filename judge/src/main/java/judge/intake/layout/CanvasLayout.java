package judge.intake.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import judge.intake.source.ProblemNameMatcher;
import judge.intake.source.UploadedFile;
import judge.model.Student;

/** {@code veltana_LATE_5821_90417_Main-1.java}: name, user id, attachment id and file. */
final class CanvasLayout implements Layout {
  private static final String FILE =
      "_(?:(?<attachment>\\d{1,18})_(?<file>.+)|(?<typed>(?:text|link)\\.html))";
  private static final Pattern ANONYMOUS =
      Pattern.compile("(?<late>LATE_)?(?<name>anon)_(?<id>[A-Za-z0-9]+)" + FILE);
  private static final Pattern NAMED =
      Pattern.compile("(?<name>[^/]*?)_(?<late>LATE_|late_)?(?<id>\\d+)" + FILE);

  /** What Canvas adds to a name that the student has used before. */
  private static final Pattern REUSE =
      Pattern.compile("-(?:\\d{1,2}|\\p{XDigit}{8}(?:-\\p{XDigit}{4}){3}-\\p{XDigit}{12})$");

  private record Attachment(Student student, long id, UploadedFile file, boolean late) {}

  @Override
  public List<OwnedFile> ownedFiles(Folder folder) {
    List<Attachment> newestFirst =
        folder.files().stream()
            .flatMap(file -> attachment(file, folder.problems()).stream())
            .sorted(Comparator.comparingLong(Attachment::id).reversed())
            .toList();
    // In hw_1_2025_ada.java and hw_1_2025_bo.java the numbers are no ids.
    if (newestFirst.stream().map(it -> List.of(it.student(), it.id())).distinct().count() == 1
        && newestFirst.stream().map(it -> it.file().top()).distinct().count() > 1) {
      return List.of();
    }
    Map<List<Object>, Long> newest = new HashMap<>();
    Map<List<Object>, Integer> replacements = new HashMap<>();
    List<OwnedFile> owned = new ArrayList<>();
    for (Attachment next : newestFirst) {
      List<Object> key = List.of(next.student(), next.file().top());
      Long previous = newest.put(key, next.id());
      int step = previous == null || previous == next.id() ? 0 : 1;
      Attempt attempt = new Attempt(-replacements.merge(key, step, Integer::sum), "");
      String remark = next.late() ? "Canvas marks this work as late; nothing is deducted" : "";
      owned.add(new OwnedFile(next.student(), attempt, next.file(), remark));
    }
    return owned;
  }

  private static Optional<Attachment> attachment(UploadedFile file, ProblemNameMatcher problems) {
    Matcher parts = ANONYMOUS.matcher(file.name());
    if (!parts.matches() && !parts.usePattern(NAMED).matches()) {
      return Optional.empty();
    }
    Student student = new Student(parts.group("name"), parts.group("id"), List.of());
    boolean late = parts.group("late") != null;
    if (parts.group("typed") != null) {
      return Optional.of(new Attachment(student, 0, file.named(parts.group("typed")), late));
    }
    long id = Long.parseLong(parts.group("attachment"));
    return Optional.of(
        new Attachment(student, id, restored(file.named(parts.group("file")), problems), late));
  }

  private static UploadedFile restored(UploadedFile file, ProblemNameMatcher problems) {
    if (file.isNested() || problems.exactly(file.stem()).isPresent()) {
      return file;
    }
    String extension = file.name().substring(file.stem().length());
    return file.named(REUSE.matcher(file.stem()).replaceFirst("") + extension);
  }
}
