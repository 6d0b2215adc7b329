package judge.grading;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import judge.files.PlainText;
import judge.model.ClassResult;
import judge.model.CourseSite;
import judge.model.FeedbackFile;
import judge.model.Notice;
import judge.model.PersonNames;
import judge.model.Student;
import judge.model.StudentResult;

/**
 * Names each student's feedback so that the course site's bulk upload gives it to them. Where that
 * is in doubt the student is left out, as a wrong id would send it to somebody else.
 */
final class FeedbackNames {
  private static final String ZIP = "feedback.zip";
  private static final int LONGEST_NAME = 60;
  private static final FeedbackFile OWN_FOLDER = new FeedbackFile("", new FeedbackFile.Page());

  private final ClassList people;
  private final Map<Student, List<FeedbackFile>> files = new HashMap<>();
  private final List<Notice> notices = new ArrayList<>();

  /**
   * Names the files of one class.
   *
   * @param leftAlone the students whose grade the gradebook keeps as it was
   */
  FeedbackNames(
      ClassResult whole,
      ClassList people,
      Function<StudentResult, Optional<FeedbackFile>> canvasFeedback,
      Set<Student> leftAlone) {
    this.people = people;
    // A page of zeros would contradict the grade or the excuse that such a student has on the site.
    ClassResult graded =
        whole.onlyStudents(
            it ->
                !leftAlone.contains(it.student())
                    || !it.results().isEmpty()
                    || it.hasScoreDecision());
    Optional<CourseSite> site = graded.download().site();
    if (site.equals(Optional.of(CourseSite.MOODLE))) {
      forMoodle(graded);
    } else if (site.equals(Optional.of(CourseSite.CANVAS))) {
      forCanvas(graded, canvasFeedback);
    } else if (people.gradebookIsAWorksheet()) {
      graded.students().forEach(it -> add(it, moodleFiles(namesInWorksheet(it.student()))));
      account(graded, "the worksheet has no row for them");
    } else {
      graded.students().forEach(it -> add(it, List.of(OWN_FOLDER)));
    }
  }

  /** By the student as the reports have them. */
  Map<Student, List<FeedbackFile>> files() {
    return files;
  }

  List<Notice> notices() {
    return notices;
  }

  private void add(StudentResult student, List<FeedbackFile> theirs) {
    files.put(people.roster().identified(student.student()), theirs);
  }

  private void forMoodle(ClassResult graded) {
    // A worksheet that fits nobody is another assignment's, and so are its numbers.
    boolean worksheet =
        people.present().stream().anyMatch(it -> !people.worksheetRowsOf(it).isEmpty());
    boolean groups =
        people.present().stream()
            .anyMatch(
                it ->
                    PersonNames.isTeamName(it.name())
                        || people.isTeam(it)
                        || (worksheet
                            && people.worksheetRowsOf(it).stream()
                                .anyMatch(
                                    row ->
                                        !row.participant().equals(it.id()) && !it.id().isEmpty())));
    Set<Student> present = new HashSet<>(people.present());
    boolean oneAssignment =
        !graded.download().perProblem()
            || (graded.problems().size() == 1 && !people.spansSeveralAssignments());
    for (StudentResult result : graded.students()) {
      Student student = result.student();
      Map<String, String> names = worksheet ? namesInWorksheet(student) : new HashMap<>();
      boolean ownId = present.contains(student) && !student.id().isEmpty() && !groups;
      if (names.isEmpty() && ownId && oneAssignment) {
        names.put(student.id(), student.name());
      }
      add(result, moodleFiles(names));
    }
    String advice = "give the assignment's grading worksheet as --gradebook";
    if (!groups && oneAssignment && present.stream().noneMatch(people::isListed)) {
      notices.add(
          new Notice(
              ZIP,
              "it is addressed by the download's numbers; if groups handed in, those would reach other students, so "
                  + advice,
              false));
    }
    if (groups) {
      account(graded, "a group's number could be another student's; " + advice);
    } else {
      account(graded, "Moodle's number for them in one assignment is not known; " + advice);
    }
  }

  /** By Moodle's number; a team has several. */
  private Map<String, String> namesInWorksheet(Student student) {
    Map<String, String> names = new LinkedHashMap<>();
    people
        .worksheetRowsOf(student)
        .forEach(it -> names.putIfAbsent(it.participant(), it.student().name()));
    return names;
  }

  private static List<FeedbackFile> moodleFiles(Map<String, String> names) {
    return names.entrySet().stream().map(it -> moodleFile(it.getValue(), it.getKey())).toList();
  }

  /**
   * Moodle splits the name at underscores, and passes over one that starts with a dot or a tilde.
   */
  private static FeedbackFile moodleFile(String name, String participant) {
    String words = name.replaceAll("[^\\p{L}\\p{M}\\p{N}'-]+", " ").strip();
    String shown = words.isEmpty() ? "Participant" : PlainText.clip(words, LONGEST_NAME);
    return new FeedbackFile(
        shown + "_" + participant + "_assignsubmission_file_feedback.html",
        new FeedbackFile.Page());
  }

  private void forCanvas(
      ClassResult graded, Function<StudentResult, Optional<FeedbackFile>> attachment) {
    for (StudentResult result : graded.students()) {
      add(result, attachment.apply(result).stream().toList());
    }
    account(
        graded, "Canvas takes feedback only for a file that a student attached to an assignment");
  }

  /** If the site can reach nobody, the zip still has each page, to be sent in another way. */
  private void account(ClassResult graded, String cause) {
    List<StudentResult> missing =
        graded.students().stream()
            .filter(
                it ->
                    files
                        .getOrDefault(people.roster().identified(it.student()), List.of())
                        .isEmpty())
            .toList();
    if (missing.size() == graded.students().size()) {
      missing.forEach(it -> add(it, List.of(OWN_FOLDER)));
      notices.add(
          new Notice(
              ZIP,
              "it has a folder for each student, and is not for the site's upload, as " + cause,
              false));
    } else if (!missing.isEmpty()) {
      String names =
          missing.stream().map(it -> it.student().name()).collect(Collectors.joining("; "));
      notices.add(
          new Notice(
              ZIP,
              "it has nothing for these, whose pages are in students/, as " + cause + ": " + names,
              false));
    }
  }
}
