/*
 * Remembers what the command was last refused, so that the judge can name the cause of a crash.
 * Landlock does not tell what it refuses, so that is foreseen here. Only a message depends on it.
 */
#include "supervisor.h"

#include <errno.h>
#include <libgen.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static off_t input_position(const struct family *family) {
  return lseek(family->input, 0, SEEK_CUR);
}

void note_refusal(struct family *family, pid_t caller, enum refusal kind) {
  family->refused = kind;
  /* What a shell tries as it starts says nothing about why the program failed. */
  family->refusal_is_its_own = caller == family->leader || kind == STARTING_PROGRAMS;
  family->input_at_refusal = input_position(family);
}

/* Other kinds are kept for an exception to match: Python opens files to print its traceback. */
void note_another_file(struct family *family) {
  family->refusal_is_its_own = false;
  if (family->refused == OTHER_FILES) {
    family->refused = NO_REFUSAL;
  }
}

bool ended_on_refusal(const struct family *family) {
  return family->refusal_is_its_own && input_position(family) <= family->input_at_refusal;
}

static bool is_among(const struct list *paths, const char *real) {
  char allowed[PATH_MAX];
  for (size_t i = 0; i < paths->length; i++) {
    if (realpath(paths->items[i], allowed) != NULL && below(allowed, real) != NULL) {
      return true;
    }
  }
  return false;
}

bool landlock_will_refuse(const struct options *options, char *path, enum use use) {
  static const char *const streams[] = {"/dev/null", "/dev/stdin", "/dev/stdout", "/dev/stderr",
                                        "/dev/fd"};
  for (size_t i = 0; i < COUNT(streams); i++) {
    if (below(streams[i], path) != NULL) {
      return false;
    }
  }
  if (use != EXECUTING && below(options->dir, path) != NULL && strstr(path, "..") == NULL) {
    return false; /* Nearly every call ends here, so this spares them the look-ups below. */
  }
  /* A file that is not there would be missing without the sandbox too. */
  char real[PATH_MAX];
  if (realpath(path, real) == NULL &&
      !(use == CREATING && errno == ENOENT && realpath(dirname(path), real) != NULL)) {
    return false;
  }
  bool may_read = strcmp(real, options->input) == 0 || is_among(&options->readable, real);
  return use == EXECUTING ? !may_read
                          : !is_among(&options->writable, real) && !(use == READING && may_read);
}
