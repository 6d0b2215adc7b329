package judge.problem.junit;

import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import judge.files.PlainText;
import judge.files.TextDecoder;
import judge.guest.compiler.CompilerReport;
import judge.guest.compiler.ListedMember;
import judge.guest.compiler.ListedMethod;
import judge.model.NamedFile;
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
  public List<Notice> check(SuiteDraft draft) throws IOException {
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
    refuseTestsOfLibraries(draft);
    List<String> passedOver =
        CompilerReport.PASSED_OVER.in(report).stream().map(it -> it.get(0)).toList();
    if (passedOver.isEmpty()) {
      return List.of();
    }
    String text =
        "JUnit does not run these, so they do not count: "
            + PlainText.clip(String.join(", ", passedOver), 300)
            + ". A test needs @Test or its like, and may not be private or static, or return a value; an inner class needs @Nested, and a class for JUnit 4 must be public";
    return List.of(new Notice(draft.home().label(), text, true));
  }

  /** A library's class comes before a student's, and would pass the tests for everyone. */
  private void refuseTestsOfLibraries(SuiteDraft draft) throws IOException {
    for (List<String> type : CompilerReport.TYPE.in(report)) {
      if (!Boolean.parseBoolean(type.get(2))) {
        continue;
      }
      String simpleName = type.get(0).substring(type.get(0).lastIndexOf('.') + 1);
      for (NamedFile source : draft.suite().files().sources()) {
        if (JavaText.words(TextDecoder.read(source.content())).contains(simpleName)) {
          throw draft.error(
              "the class %s is both in %s and in a library, so the tests would never meet a student's. If students write it, take it out of the library; if not, list the file under \"given\" in %s"
                  .formatted(type.get(0), type.get(1), draft.settingsName()));
        }
      }
    }
  }
}
