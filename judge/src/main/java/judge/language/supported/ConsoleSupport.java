package judge.language.supported;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import judge.language.syntax.ParsedSource;

/** What a C or C++ program needs to behave at the judge's console as it does at its author's. */
final class ConsoleSupport {
  /** Many courses teach this DOS header. */
  private static final String CONIO =
      """
      #pragma once
      #include <stdio.h>
      int getch(void), getche(void), _getch(void), _getche(void);
      void clrscr(void), gotoxy(int, int);
      """;

  /**
   * Into a pipe, C keeps its output until the end. At a terminal glibc sends it before each read,
   * which it does for any streams that are buffered by the line; other libraries do not. The other
   * functions are weak, so that a program's own come first.
   */
  private static final String SOURCE =
      """
      #include <stdio.h>
      __attribute__((constructor(101))) static void as_at_a_terminal(void) {
      #ifdef __GLIBC__
        setvbuf(stdin, NULL, _IOLBF, 0);
        setvbuf(stdout, NULL, _IOLBF, 0);
      #else
        setvbuf(stdout, NULL, _IONBF, 0);
      #endif
      }
      static int next_key(void) {
        int key = READS_KEYS ? getchar() : EOF;
        key = key == '\\n' ? getchar() : key;
        return key == EOF ? '\\r' : key;
      }
      __attribute__((weak)) int getch(void) { return next_key(); }
      __attribute__((weak)) int getche(void) { return next_key(); }
      __attribute__((weak)) int _getch(void) { return next_key(); }
      __attribute__((weak)) int _getche(void) { return next_key(); }
      __attribute__((weak)) void clrscr(void) {}
      __attribute__((weak)) void gotoxy(int column, int row) {}
      """;

  /** A program that only pauses with "press any key" must not lose a character of its input. */
  private static final Pattern USES_A_KEY =
      Pattern.compile("(?:[=(,]|return|\\(\\s*+(?:char|int)\\s*+\\))\\s*+_?getche?\\s*+\\(");

  private ConsoleSupport() {}

  /** Writes a source to link with the program, and returns it. */
  static Path writeSource(Path folder, List<ParsedSource> program) throws IOException {
    boolean readsKeys = program.stream().anyMatch(it -> USES_A_KEY.matcher(it.code()).find());
    return Files.writeString(
        Files.createTempFile(folder, "console", ".c"),
        SOURCE.replace("READS_KEYS", readsKeys ? "1" : "0"));
  }

  /** Writes headers, and returns the options that find them where no other has the name. */
  static List<String> writeHeaders(Path folder) throws IOException {
    Path headers = Files.createTempDirectory(folder, "console");
    Files.writeString(headers.resolve("conio.h"), CONIO);
    return List.of("-idirafter", headers.toString());
  }
}
