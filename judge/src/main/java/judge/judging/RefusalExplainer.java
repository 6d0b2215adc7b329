package judge.judging;

import java.io.File;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import judge.model.TestVerdict;
import judge.model.Verdict;
import judge.sandbox.Exit;
import judge.sandbox.Refusal;

/**
 * Names the sandbox as the cause of a crash where it is one. Programs and their runtimes shrug off
 * many refusals, so a refusal alone proves nothing: the way the program ended must fit it.
 */
final class RefusalExplainer {
  /** A runtime's own words for a denied file, which a student's own exception would not have. */
  private static final Pattern FILE_DENIED =
      Pattern.compile(
          "\\[Errno (1|13|18)]|AccessDeniedException|(FileNotFoundException|FileSystemException"
              + "|filesystem error).*(Permission denied|not permitted)");

  private static final Pattern OUTSIDE_PATH =
      Pattern.compile("(?<![\\w./])(\\.\\.(?!\\.)|/)[^\\s'\"\\]]*");

  private RefusalExplainer() {}

  /** For a crash that a runtime described, as by an uncaught exception. */
  static TestVerdict explainException(TestVerdict crash, Exit exit) {
    if (crash.verdict() != Verdict.RTE) {
      return crash;
    }
    String message = crash.message();
    return deniedFile(message, exit)
        .or(() -> exit.lastRefusal().filter(it -> showsIn(message, it)))
        .or(() -> Optional.of(Refusal.UNKNOWN_CALL).filter(it -> showsIn(message, it)))
        .map(cause -> naming(cause, message + "; "))
        .orElse(crash);
  }

  /** For a program that gave up, or used the null pointer that it got in place of a file. */
  static TestVerdict explainExit(TestVerdict crash, Exit exit) {
    return exit.lastRefusal()
        .filter(it -> exit.endedOnRefusal())
        .filter(it -> exit.code() != 0 || (exit.wasSegmentationFault() && leavesBadPointer(it)))
        .map(cause -> naming(cause, crash.message() + "; its last request had been refused: "))
        .orElse(crash);
  }

  private static boolean leavesBadPointer(Refusal refusal) {
    return refusal == Refusal.OTHER_FILES || refusal == Refusal.SHARED_MEMORY;
  }

  /** Most opens are not watched, so here the exception is the only witness. */
  private static Optional<Refusal> deniedFile(String message, Exit exit) {
    Matcher path = OUTSIDE_PATH.matcher(message.replace(exit.workingFolder(), "own"));
    if (!FILE_DENIED.matcher(message).find() || !path.find()) {
      return Optional.empty();
    }
    File file = new File(path.group());
    return exit.lastRefusal()
        .filter(
            it ->
                switch (it) {
                  case STARTING_PROGRAMS -> file.isFile() && file.canExecute();
                  case SHARED_MEMORY -> path.group().matches("(/dev/shm)?/[^/]+");
                  default -> it == Refusal.LINKS;
                })
        .or(() -> Optional.of(Refusal.OTHER_FILES));
  }

  /** Whether the message is how Python, Java, C++ or Pascal reports this refusal. */
  private static boolean showsIn(String message, Refusal refusal) {
    String symptom =
        switch (refusal) {
          case NETWORK ->
              "\\[Errno (1|-\\d+)]|^java\\.net\\.(Socket|Connect|UnknownHost)Exception"
                  + "|UnresolvedAddressException";
          case OTHER_FILES ->
              "\\[Errno 1]|get(pw|gr)\\w+\\(\\)|^java\\.io\\.IOException.*Permission denied"
                  + "|ios_failure|^runtime error (103|217)";
          case STARTING_PROGRAMS -> "\\[Errno 13]|error(=|: )13\\b|exit status 126";
          // A bare EOFError is the parent's, when the child that was refused has ended.
          case SHARED_MEMORY -> "\\[Errno (1|13|38)]|^EOFError at ";
          case LINKS -> "\\[Errno 1]|(FileSystemException|filesystem error).*not permitted";
          case OTHER_PROCESSES -> "\\[Errno 1]";
          case UNKNOWN_CALL -> "\\[Errno 38]|^java\\.(io|nio)\\..*Function not implemented";
        };
    return Pattern.compile(symptom).matcher(message).find();
  }

  private static TestVerdict naming(Refusal cause, String start) {
    return TestVerdict.of(Verdict.RTE, start + cause.reason().text(), cause.reason());
  }
}
