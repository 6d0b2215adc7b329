package judge.judging.junit;

import java.util.ArrayList;
import java.util.List;
import judge.guest.RequestChannel;
import judge.model.TestResult;

/**
 * What a solution's run shows of one method. It travels as the test's message, and so passes
 * through the cache and the workers like any other result.
 */
record ListedCases(String message, List<String> caseIds) {
  /** Beyond this, a method is one test, as it is where there is no solution. */
  private static final int MOST_CASES = 1000;

  String encode() {
    List<String> fields = new ArrayList<>(List.of(message));
    fields.addAll(caseIds.size() > MOST_CASES ? List.of() : caseIds);
    return RequestChannel.encode(fields);
  }

  static ListedCases of(TestResult test) {
    List<String> fields = RequestChannel.decode(test.message());
    return new ListedCases(fields.get(0), fields.subList(1, fields.size()));
  }
}
