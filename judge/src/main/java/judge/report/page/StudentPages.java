package judge.report.page;

import java.util.ArrayList;
import java.util.List;
import judge.model.ClassResult;
import judge.model.Problem;
import judge.model.Result;
import judge.model.StudentResult;

/** Makes the pages about each student of one class. */
final class StudentPages {
  private final ClassResult graded;
  private final PageNames names;
  private final boolean reveal;
  private final List<AudienceFilter> filters = new ArrayList<>();

  StudentPages(ClassResult graded, PageNames names, boolean reveal) {
    this.graded = graded;
    this.names = names;
    this.reveal = reveal;
    for (int i = 0; i < graded.problems().size(); i++) {
      filters.add(new AudienceFilter(graded.problems().get(i), i, reveal));
    }
  }

  /** The sources are read once for all the audiences. */
  List<StudentPage> of(StudentResult student, Audience... audiences) {
    List<List<FileListing>> sources = filters.stream().map(it -> it.sources(student)).toList();
    List<StudentPage> pages = new ArrayList<>();
    for (Audience audience : audiences) {
      List<ProblemView> views = new ArrayList<>();
      for (int i = 0; i < filters.size(); i++) {
        views.add(filterFor(student, i).viewFor(student, sources.get(i), audience));
      }
      pages.add(
          new StudentPage(
              audience,
              graded.title(),
              student.student(),
              names.of(student),
              student.finalTotal(),
              graded.maxTotal(),
              student.notices(),
              views));
    }
    return pages;
  }

  /** A server's result may be of earlier tests, whose names now stand for others. */
  private AudienceFilter filterFor(StudentResult student, int index) {
    Problem now = graded.problems().get(index);
    return student
        .result(now)
        .map(Result::problem)
        .filter(asJudged -> !asJudged.tests().equals(now.tests()))
        .map(asJudged -> new AudienceFilter(asJudged, index, reveal))
        .orElse(filters.get(index));
  }
}
