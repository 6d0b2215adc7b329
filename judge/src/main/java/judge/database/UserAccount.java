package judge.database;

import java.util.List;
import judge.model.Student;

/**
 * Somebody who can log in.
 *
 * @param student who they are in the reports; the username is among its keys
 * @param rosterKeys the ids, logins and addresses that their row gave
 */
public record UserAccount(
    long id, String username, boolean teacher, Student student, List<String> rosterKeys) {
  public String name() {
    return student.name();
  }
}
