/* Writes the supervisor's lines, and ends it when it fails. */
#include "supervisor.h"

#include <errno.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

int report_to = STDOUT_FILENO;

/* One write a line, so that the lines of two peers cannot mix. */
void report(const char *format, ...) {
  static char line[1 << 17];
  va_list args;
  va_start(args, format);
  int length = vsnprintf(line, sizeof line - 1, format, args);
  va_end(args);
  size_t size = length < (int)sizeof line - 1 ? (size_t)length : sizeof line - 2;
  line[size++] = '\n';
  if (write(report_to, line, size) < 0) {
    return; /* The judge is gone; the closed standard input ends the run. */
  }
}

void fail(const char *what) {
  report("error %s: %s", what, strerror(errno));
  end_family();
  _exit(1);
}

int must(int result, const char *what) {
  if (result < 0) {
    fail(what);
  }
  return result;
}
