package judge.problem.junit;

import java.util.List;
import java.util.regex.Pattern;
import judge.files.PlainText;
import judge.guest.compiler.CompilerReport;
import judge.guest.compiler.ListedMember;
import judge.guest.compiler.ListedMethod;
import judge.model.Notice;

/**
 * What the compiler found in a suite's sources; {@code report} has lines of {@link CompilerReport}.
 */
public record SuiteListing(String report) {
  /** No task has a student write one of these. */
  private static final Pattern LIBRARY =
      Pattern.compile(
          "(org\\.(junit|assertj|hamcrest|mockito|apache|easymock|powermock|testng|json|slf4j)|junit|javafx"
              + "|com\\.(google|fasterxml|github\\.(stefanbirkner|tkutcher))|net\\.jqwik|de\\.tum\\.in\\.test"
              + "|edu\\.princeton\\.cs|fi\\.helsinki\\.cs\\.tmc|(com\\.gradescope\\.)?jh61b|lombok)\\..*");

  List<ListedMethod> methods() {
    return CompilerReport.METHOD.in(report).stream().map(ListedMethod::of).toList();
  }

  List<ListedMember> members() {
    return CompilerReport.MEMBER.in(report).stream().map(ListedMember::of).toList();
  }

  /** The top-level classes of the teacher's own code. */
  public List<String> ownTypes() {
    return CompilerReport.TYPE.in(report).stream()
        .map(it -> it.get(0))
        .distinct()
        .sorted()
        .toList();
  }

  /** Refuses a suite that would fail every student, and returns what else is to be told of it. */
  public List<Notice> check(SuiteDraft draft) {
    for (List<String> error : CompilerReport.ERROR.in(report)) {
      throw draft.error("the suite does not compile:\n" + error.get(0));
    }
    for (List<String> missing : CompilerReport.UNRESOLVED.in(report)) {
      if (LIBRARY.matcher(missing.get(0)).matches()) {
        throw draft.error(
            "%s imports %s, which no library has; put its jar in %s/lib"
                .formatted(missing.get(1), missing.get(0), draft.home().label()));
      }
    }
    List<String> passedOver =
        CompilerReport.PASSED_OVER.in(report).stream().map(it -> it.get(0)).toList();
    if (passedOver.isEmpty()) {
      return List.of();
    }
    String text =
        "JUnit does not run these, so they do not count: "
            + PlainText.clip(String.join(", ", passedOver), 300)
            + ". A test may not be private or static, or return a value; an inner class needs @Nested, and a class for JUnit 4 must be public";
    return List.of(new Notice(draft.home().label(), text, true));
  }
}
