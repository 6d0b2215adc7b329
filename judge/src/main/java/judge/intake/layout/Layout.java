package judge.intake.layout;

import java.io.IOException;
import java.util.List;
import judge.intake.source.UploadedFile;
import judge.model.Student;

/** One way of arranging a class's files in a folder. */
public interface Layout {
  /** What the reports call it. */
  String name();

  /**
   * Whose each file is. A file that does not fit the layout is left out; a team's is listed for
   * each member.
   */
  List<OwnedFile> ownedFiles(List<UploadedFile> folder) throws IOException;

  /**
   * A file is a student's.
   *
   * @param file under the name that the student gave it; "" only shows that the student exists
   * @param remark what else the layout tells about the student, or ""
   */
  record OwnedFile(Student student, Attempt attempt, UploadedFile file, String remark) {
    static OwnedFile of(Student student, UploadedFile file) {
      return new OwnedFile(student, Attempt.ONLY, file, "");
    }
  }

  /**
   * One time of handing in.
   *
   * @param order greater for a later one
   * @param label its date or number; "" where the site only shows that a file replaced another
   */
  record Attempt(long order, String label) {
    static final Attempt ONLY = new Attempt(0, "");
  }
}
