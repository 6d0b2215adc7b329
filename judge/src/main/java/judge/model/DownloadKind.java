package judge.model;

import java.util.Optional;

/**
 * How a class's files were arranged.
 *
 * @param site absent for a folder or file per student
 * @param perProblem whether there was a download or a folder for each problem
 */
public record DownloadKind(Optional<CourseSite> site, boolean perProblem) {
  public static final DownloadKind PLAIN = new DownloadKind(Optional.empty(), false);

  /** One assignment's download, in which a student has one id. */
  public static DownloadKind of(CourseSite site) {
    return new DownloadKind(Optional.of(site), false);
  }

  /** What the reports call it, such as "Moodle". */
  public String inWords() {
    return site.map(CourseSite::displayName).orElse("a folder or file per student")
        + (perProblem ? ", for each problem" : "");
  }
}
