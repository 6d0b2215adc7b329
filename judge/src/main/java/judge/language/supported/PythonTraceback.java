package judge.language.supported;

import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import judge.files.BoundedRead;
import judge.language.Diagnosis;
import judge.language.Program;
import judge.model.PublicPhrase;
import judge.model.PublicReason;
import judge.model.SourceLine;
import judge.sandbox.Exit;

/** Reads the traceback that ended a Python program. */
final class PythonTraceback {
  /** Python's own exceptions. A program's own could be named after its input. */
  private static final Set<String> BUILT_IN =
      Set.of(
          """
          ArithmeticError AssertionError AttributeError BaseException BlockingIOError
          BrokenPipeError BufferError ChildProcessError ConnectionAbortedError ConnectionError
          ConnectionRefusedError ConnectionResetError EOFError Exception FileExistsError
          FileNotFoundError FloatingPointError GeneratorExit ImportError IndentationError
          IndexError InterruptedError IsADirectoryError KeyError KeyboardInterrupt LookupError
          MemoryError ModuleNotFoundError NameError NotADirectoryError NotImplementedError OSError
          OverflowError PermissionError ProcessLookupError RecursionError ReferenceError
          RuntimeError StopAsyncIteration StopIteration SyntaxError SystemError TabError
          TimeoutError TypeError UnboundLocalError UnicodeDecodeError UnicodeEncodeError
          UnicodeError UnicodeTranslateError ValueError ZeroDivisionError decimal.DivisionByZero
          decimal.InvalidOperation decimal.Overflow io.UnsupportedOperation
          json.decoder.JSONDecodeError re.error statistics.StatisticsError"""
              .split("\\s+"));

  private PythonTraceback() {}

  static Optional<Diagnosis> diagnose(Program program, Exit exit, String errors) {
    Optional<MatchResult> innermost =
        Pattern.compile(
                "File \""
                    + Pattern.quote(program.folder() + "/")
                    + "([^\"\n]{1,200})\", line (\\d{1,7})")
            .matcher(errors)
            .results()
            .reduce((outer, inner) -> inner);
    if (innermost.isEmpty() || !(exit.exitedWith(1) || errors.contains("Exception in thread"))) {
      return Optional.empty();
    }
    String file = innermost.get().group(1);
    int line = Integer.parseInt(innermost.get().group(2));
    String thrown = thrownIn(errors);
    PublicReason name =
        PublicReason.listedIn(BUILT_IN, thrown.split(":", 2)[0])
            .orElse(PublicReason.of(PublicPhrase.EXCEPTION));
    return Optional.of(
        Diagnosis.crash(
            thrown + " at " + file + ":" + line,
            name.at(SourceLine.among(program.spec().files(), file, line))));
  }

  /** The first line after the last frame: a message may have more, and the program may go on. */
  private static String thrownIn(String errors) {
    return BoundedRead.lastLine(
        errors
            .substring(errors.lastIndexOf("\n  File \"") + 1)
            .lines()
            .filter(line -> !line.isBlank() && !line.startsWith(" "))
            .findFirst()
            .orElse(errors));
  }
}
