package judge.guest.compiler;

import java.util.List;
import judge.guest.RequestChannel;

/** The kinds of line in the server's report. Each is followed by the fields that it names. */
public enum CompilerReport {
  /** One of javac's errors in the student's code; or, in a listing, in the suite's syntax. */
  ERROR,
  /** A student's type that was left out, and its file. */
  REPLACED,
  /** A library's type that the tests may mean, but that one of the student's hides. */
  HIDDEN,
  /** A {@link SuiteFault}: its class, its method, and the three fields of its {@link Lack}. */
  FAULT,
  /** A {@link ListedMethod}. */
  METHOD,
  /** A {@link ListedMember}. */
  MEMBER,
  /** The name of a method that is marked as a test, but that JUnit does not run. */
  PASSED_OVER,
  /** What an import of the suite names and nothing has, and its file and line. */
  UNRESOLVED,
  /** A top-level type of the teacher's own code, its file, and whether a library has it too. */
  TYPE;

  String line(List<String> fields) {
    return name() + "\t" + RequestChannel.encode(fields) + "\n";
  }

  /** The fields of each line of this kind. */
  public List<List<String>> in(String report) {
    return report
        .lines()
        .filter(line -> line.startsWith(name() + "\t"))
        .map(line -> RequestChannel.decode(line.substring(name().length() + 1)))
        .toList();
  }
}
