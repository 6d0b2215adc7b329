package judge.model;

/**
 * The sites whose downloads the judge knows, in the order in which they are tried. Each has a class
 * in {@code intake.layout} that is named after it, such as {@code GitHubClassroomLayout}.
 */
public enum CourseSite {
  MOODLE("Moodle", IdSource.SITE),
  BLACKBOARD("Blackboard", IdSource.SCHOOL),
  BRIGHTSPACE("Brightspace", IdSource.SITE),
  GRADESCOPE("Gradescope", IdSource.SCHOOL),
  GITHUB_CLASSROOM("GitHub Classroom", IdSource.SCHOOL),
  /** Last, because the names of other sites' files can fit its pattern too. */
  CANVAS("Canvas", IdSource.SITE);

  /** Who gave the students the ids that a download shows. */
  private enum IdSource {
    SITE,
    SCHOOL
  }

  private final String displayName;
  private final IdSource ids;

  CourseSite(String displayName, IdSource ids) {
    this.displayName = displayName;
    this.ids = ids;
  }

  public String displayName() {
    return displayName;
  }

  /** Whether it numbers students itself, so that a school's equal number is a coincidence. */
  public boolean hasOwnIds() {
    return ids == IdSource.SITE;
  }
}
