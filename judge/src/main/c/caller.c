/*
 * Reads the arguments of a referred call out of the caller's memory. Another of its threads can
 * change them at any time, so nothing read here may ever be the ground for letting a call go on.
 */
#include "supervisor.h"

#include <fcntl.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

size_t read_caller(pid_t caller, uint64_t address, void *bytes, size_t size) {
  char path[32];
  snprintf(path, sizeof path, "/proc/%d/mem", caller);
  int memory = open(path, O_RDONLY | O_CLOEXEC);
  if (memory < 0) {
    return 0;
  }
  ssize_t length = pread(memory, bytes, size, (off_t)address);
  close(memory);
  return length < 0 ? 0 : (size_t)length;
}

bool path_in_call(pid_t caller, int descriptor, uint64_t address, char path[PATH_MAX]) {
  char name[PATH_MAX] = "", link[48], base[PATH_MAX];
  if (address != 0 && !memchr(name, '\0', read_caller(caller, address, name, sizeof name))) {
    return false;
  }
  /* C libraries name an open file so, and here "self" would be the supervisor. */
  int number, end = 0;
  if (sscanf(name, "/proc/self/fd/%9d%n", &number, &end) == 1 && name[end] == '\0') {
    descriptor = number;
    name[0] = '\0';
  }
  if (name[0] == '/') {
    strcpy(path, name);
    return true;
  }
  if (descriptor == AT_FDCWD) {
    snprintf(link, sizeof link, "/proc/%d/cwd", caller);
  } else {
    snprintf(link, sizeof link, "/proc/%d/fd/%d", caller, descriptor);
  }
  ssize_t length = readlink(link, base, sizeof base);
  return length > 0 &&
         snprintf(path, PATH_MAX, "%.*s%s%s", (int)length, base, *name ? "/" : "", name) < PATH_MAX;
}

const char *below(const char *folder, const char *path) {
  size_t length = strlen(folder);
  if (strncmp(folder, path, length) != 0 || (path[length] != '\0' && path[length] != '/')) {
    return NULL;
  }
  return path + length + strspn(path + length, "/");
}
