package judge.report.page;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import judge.model.ClassResult;
import judge.model.StudentResult;

/** Writes the teacher's index page and two pages for each student, one student at a time. */
public final class PageWriter {
  private PageWriter() {}

  public static void write(ClassResult graded, Path out, boolean reveal) {
    PageFolder folder = new PageFolder(out);
    PageNames names = new PageNames(graded.students());
    List<AudienceFilter> filters = new ArrayList<>();
    for (int i = 0; i < graded.problems().size(); i++) {
      filters.add(new AudienceFilter(graded.problems().get(i), i, reveal));
    }
    for (StudentResult student : graded.students()) {
      List<List<FileListing>> sources = filters.stream().map(it -> it.sources(student)).toList();
      for (Audience audience : Audience.values()) {
        List<ProblemView> views = new ArrayList<>();
        for (int i = 0; i < filters.size(); i++) {
          views.add(filters.get(i).viewFor(student, sources.get(i), audience));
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
