package judge.course;

import java.util.List;
import judge.report.page.FileListing;

/**
 * What somebody hands in: files, or else pasted code.
 *
 * @param language a code or a name, or "" if the files' names are to tell
 * @param entryPoint the class or file to start, or ""
 */
public record Upload(List<Part> files, String pasted, String language, String entryPoint) {
  /** One file, under the name that the sender gives it. */
  public record Part(String name, FileListing.Opener content) {}
}
