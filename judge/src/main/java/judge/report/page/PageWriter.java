package judge.report.page;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import judge.model.ClassResult;
import judge.model.StudentResult;

/** Writes the teacher's index page and two pages for each student, one student at a time. */
public final class PageWriter {
  private PageWriter() {}

  public static void write(ClassResult graded, Path out) {
    PageFolder folder = new PageFolder(out);
    PageNames names = new PageNames(graded.students());
    List<ProblemViews> viewsByProblem = new ArrayList<>();
    for (int i = 0; i < graded.problems().size(); i++) {
      viewsByProblem.add(new ProblemViews(graded.problems().get(i), i));
    }
    for (StudentResult student : graded.students()) {
      List<List<FileListing>> sources =
          viewsByProblem.stream().map(it -> it.sources(student)).toList();
      for (Audience audience : Audience.values()) {
        List<ProblemView> views = new ArrayList<>();
        for (int i = 0; i < viewsByProblem.size(); i++) {
          views.add(viewsByProblem.get(i).viewFor(student, sources.get(i), audience));
        }
        StudentPage page =
            new StudentPage(
                audience,
                student.student(),
                names.of(student),
                student.total(),
                graded.maxTotal(),
                student.notices(),
                views);
        folder.write(audience.path(page.file()), "student.jte", page);
      }
    }
    folder.write("index.html", "index.jte", new IndexPage(graded, names));
    for (Audience audience : Audience.values()) {
      folder.removeStalePages(audience.folder());
    }
  }
}
