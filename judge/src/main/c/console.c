/*
 * Types the input a line at a time, as a person would. For each line, and for each read after the
 * last, it logs how many bytes had been printed until then; the judge tells prompts by that.
 */
#include "supervisor.h"

#include <fcntl.h>
#include <stdio.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

/* A program can read at the end for ever. */
#define MOST_READS_AT_END 1000

static int source = -1, log_file = -1;
static int ends[2] = {-1, -1}; /* of the pipe that is the command's standard input */
static bool within_line;
static int reads_at_end;
static int64_t printed_at_end = -1;

int open_console(const struct options *options, int input) {
  source = input;
  log_file = must(open(options->reads, O_WRONLY | O_CREAT | O_TRUNC | O_CLOEXEC, 0600),
                  options->reads);
  must(pipe2(ends, O_CLOEXEC), "pipe");
  must(fcntl(ends[1], F_SETFL, O_NONBLOCK), "fcntl");
  return ends[0];
}

static bool has_nothing_unread(void) {
  int unread = 0;
  return ioctl(ends[0], FIONREAD, &unread) == 0 && unread == 0;
}

bool read_needs_line(pid_t caller, int descriptor) {
  return reads_at_end < MOST_READS_AT_END && is_pipe_of(caller, descriptor, ends[0]) &&
         has_nothing_unread();
}

bool waits_for_line(const struct family *family) {
  return ends[1] >= 0 && has_nothing_unread() && awaits_input(family, ends[0]);
}

void type_line(int64_t printed) {
  char text[PIPE_BUF]; /* An empty pipe always has room for this much. */
  ssize_t length = must((int)read(source, text, sizeof text), "reading the input");
  if (!within_line && (length > 0 || printed != printed_at_end)) {
    must(dprintf(log_file, "%lld\n", (long long)printed), "logging a read");
  }
  if (length == 0) {
    within_line = false;
    printed_at_end = printed;
    reads_at_end++;
    if (ends[1] >= 0) {
      close(ends[1]);
      ends[1] = -1;
    }
    return;
  }
  const char *line_end = memchr(text, '\n', (size_t)length);
  ssize_t typed = line_end == NULL ? length : line_end + 1 - text;
  within_line = line_end == NULL;
  lseek(source, typed - length, SEEK_CUR);
  if (write(ends[1], text, (size_t)typed) < 0) {
    return; /* The command has filled its own input, and has that to read. */
  }
}
