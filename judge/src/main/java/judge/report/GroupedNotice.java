package judge.report;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import judge.files.PlainText;
import judge.model.ClassResult;
import judge.model.Notice;
import judge.model.PublicReason;
import judge.model.Result;
import judge.model.StudentResult;
import judge.model.Verdict;

/**
 * Something to tell the teacher, said once however many students it touches.
 *
 * @param students those whom it touches; none if it is about the class as a whole
 */
public record GroupedNotice(String text, List<StudentResult> students) {
  public GroupedNotice {
    students = List.copyOf(students);
  }

  /** What a grade may depend on, gravest first. */
  public static List<GroupedNotice> needingAttention(ClassResult graded) {
    Map<String, List<StudentResult>> found = new LinkedHashMap<>();
    int unconfined = 0;
    for (StudentResult student : graded.students()) {
      for (Result result : student.results()) {
        if (!result.verdict().isJudged()) {
          String text =
              result.problem().name()
                  + " has no score ("
                  + result.verdict().meaning()
                  + "): "
                  + result.message();
          found.computeIfAbsent(text, key -> new ArrayList<>()).add(student);
        }
        if (result.score().filter(score -> isOutOfRange(score, result)).isPresent()) {
          String text =
              result.problem().name()
                  + " has the package's raw scores, which lie outside 0 to its points;"
                  + " turn them into grades yourself.";
          found.computeIfAbsent(text, key -> new ArrayList<>()).add(student);
        }
        refusalIn(result)
            .ifPresent(text -> found.computeIfAbsent(text, key -> new ArrayList<>()).add(student));
        if (!result.provenance().sandboxed() && result.verdict() != Verdict.SKIPPED) {
          unconfined++;
        }
      }
    }
    if (unconfined > 0) {
      found.put(
          PlainText.count(unconfined, "submission")
              + " ran without the sandbox, free to read the answers and change any of your files.",
          List.of());
    }
    return withNotices(found, graded, true);
  }

  /** Such a program may be right, and work on its author's machine. */
  private static Optional<String> refusalIn(Result result) {
    return result.tests().stream()
        .map(test -> test.outcome().testVerdict().publicReason())
        .filter(PublicReason::namesARefusal)
        .findFirst()
        .map(reason -> result.problem().name() + " failed because " + reason.text());
  }

  private static boolean isOutOfRange(BigDecimal score, Result result) {
    return score.signum() < 0 || score.compareTo(result.problem().points()) > 0;
  }

  /** What is only for the record, such as which attempt counted. */
  public static List<GroupedNotice> forTheRecord(ClassResult graded) {
    return withNotices(new LinkedHashMap<>(), graded, false);
  }

  /** A notice in words, with its file. */
  public static String describe(Notice notice) {
    return notice.file().isEmpty() ? notice.text() : notice.file() + ": " + notice.text();
  }

  private static List<GroupedNotice> withNotices(
      Map<String, List<StudentResult>> found, ClassResult graded, boolean needsAttention) {
    for (Notice notice : graded.notices()) {
      if (notice.needsAttention() == needsAttention) {
        found.putIfAbsent(describe(notice), new ArrayList<>());
      }
    }
    for (StudentResult student : graded.students()) {
      student.notices().stream()
          .filter(notice -> notice.needsAttention() == needsAttention)
          .map(GroupedNotice::describe)
          .distinct()
          .forEach(text -> found.computeIfAbsent(text, key -> new ArrayList<>()).add(student));
    }
    return found.entrySet().stream()
        .map(it -> new GroupedNotice(it.getKey(), it.getValue()))
        .toList();
  }
}
