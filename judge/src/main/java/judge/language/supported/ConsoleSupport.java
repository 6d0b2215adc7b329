package judge.language.supported;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** What a C or C++ program needs to behave at the judge's console as it does at its author's. */
final class ConsoleSupport {
  /**
   * Into a pipe, C keeps its output until the end. At a terminal glibc sends it before each read,
   * which it does for any streams that are buffered by the line; other libraries do not.
   */
  private static final String PRINTS_AS_TO_A_TERMINAL =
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
      """;

  /** Many courses teach this DOS header. A key is the next character that is not a line end. */
  private static final String CONIO =
      """
      #pragma once
      #include <stdio.h>
      static inline int getch(void) {
        int key = getchar();
        return key == '\\n' ? getchar() : key;
      }
      static inline int getche(void) { return getch(); }
      static inline int _getch(void) { return getch(); }
      static inline int _getche(void) { return getch(); }
      static inline void clrscr(void) {}
      """;

  private ConsoleSupport() {}

  /** Writes a source to link with the program, and returns it. */
  static Path writeSource(Path folder) throws IOException {
    return Files.writeString(
        Files.createTempFile(folder, "console", ".c"), PRINTS_AS_TO_A_TERMINAL);
  }

  /** Writes headers, and returns the options that find them where no other has the name. */
  static List<String> writeHeaders(Path folder) throws IOException {
    Path headers = Files.createTempDirectory(folder, "console");
    Files.writeString(headers.resolve("conio.h"), CONIO);
    return List.of("-idirafter", headers.toString());
  }
}
