package judge.model;

import java.util.List;

/**
 * A student or a team.
 *
 * @param name as the download gives it
 * @param id the course site's, or ""
 * @param otherKeys whatever else may identify them in a roster: e-mail addresses, logins
 * @param submitters for a team, the names of the members who handed in, if the download gives them
 * @param otherIds the ids that this name has in the downloads for other problems, which may be the
 *     same person's or a namesake's
 */
public record Student(
    String name,
    String id,
    List<String> otherKeys,
    List<String> submitters,
    List<String> otherIds) {
  public Student {
    otherKeys = List.copyOf(otherKeys);
    submitters = List.copyOf(submitters);
    otherIds = List.copyOf(otherIds);
  }

  public Student(String name, String id, List<String> otherKeys) {
    this(name, id, otherKeys, List.of(), List.of());
  }

  public static Student team(String name, String id, List<String> submitters) {
    return new Student(name, id, List.of(), submitters, List.of());
  }

  public Student withId(String other) {
    return new Student(name, other, otherKeys, submitters, otherIds);
  }

  public Student withOtherIds(List<String> ids) {
    return new Student(name, id, otherKeys, submitters, ids);
  }
}
