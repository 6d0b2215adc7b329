package judge.guest.runner;

import java.util.List;
import judge.guest.RequestChannel;

/**
 * A test for the runner to run.
 *
 * @param root the class that JUnit is given: {@code className}, or the one in which that is nested
 * @param caseId one case of the method, as an earlier run reported it; or "" for all of them
 */
public record PlannedTest(String root, String className, String method, String caseId) {
  /** A line of the plan. */
  public String encode() {
    return RequestChannel.encode(List.of(root, className, method, caseId));
  }

  static PlannedTest decode(String line) {
    List<String> fields = RequestChannel.decode(line);
    return new PlannedTest(fields.get(0), fields.get(1), fields.get(2), fields.get(3));
  }

  /** Whether its case is named by one of Jupiter's unique ids, rather than by its position. */
  public boolean hasUniqueId() {
    return caseId.startsWith("[");
  }
}
