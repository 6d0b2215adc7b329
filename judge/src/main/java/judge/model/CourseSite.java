package judge.model;

/**
 * The sites whose downloads the judge knows, in the order in which they are tried. Each has a class
 * in {@code intake.layout} that is named after it, such as {@code GitHubClassroomLayout}.
 */
public enum CourseSite {
  MOODLE("Moodle", Ids.OWN),
  BLACKBOARD("Blackboard", Ids.SCHOOLS),
  BRIGHTSPACE("Brightspace", Ids.OWN),
  GRADESCOPE("Gradescope", Ids.SCHOOLS),
  GITHUB_CLASSROOM("GitHub Classroom", Ids.SCHOOLS),
  /** Last, because the names of other sites' files can fit its pattern too. */
  CANVAS("Canvas", Ids.OWN);

  /** Whose the ids in a download are. */
  private enum Ids {
    OWN,
    SCHOOLS
  }

  private final String displayName;
  private final Ids ids;

  CourseSite(String displayName, Ids ids) {
    this.displayName = displayName;
    this.ids = ids;
  }

  public String displayName() {
    return displayName;
  }

  /** Whether it numbers students itself, so that a school's equal number is a coincidence. */
  public boolean hasOwnIds() {
    return ids == Ids.OWN;
  }
}
