/*
 * Does for the command what Landlock cannot guard: changing the mode, times or length of a file in
 * its working folder. The command's own call never reaches the kernel. The supervisor makes the
 * change, to a file that the kernel has found beneath that folder.
 */
#include "supervisor.h"

#include <errno.h>
#include <fcntl.h>
#include <linux/openat2.h>
#include <linux/seccomp.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <sys/syscall.h>
#include <unistd.h>

enum change { MODE, OWNER, LENGTH, NANOSECONDS, MICROSECONDS, SECONDS };
enum { ABSENT = -1 };

/* Which argument holds what. The new value follows both. */
static const struct form {
  int number;
  enum change change;
  int descriptor, path;
} forms[] = {
#ifdef SYS_fchmodat
    {SYS_fchmod, MODE, 0, ABSENT},     {SYS_fchmodat, MODE, 0, 1},
    {SYS_fchown, OWNER, 0, ABSENT},    {SYS_fchownat, OWNER, 0, 1},
    {SYS_truncate, LENGTH, ABSENT, 0}, {SYS_utimensat, NANOSECONDS, 0, 1},
#endif
#ifdef __x86_64__
    {SYS_chmod, MODE, ABSENT, 0},          {SYS_chown, OWNER, ABSENT, 0},
    {SYS_lchown, OWNER, ABSENT, 0},        {SYS_utime, SECONDS, ABSENT, 0},
    {SYS_utimes, MICROSECONDS, ABSENT, 0}, {SYS_futimesat, MICROSECONDS, 0, 1},
#endif
};

/* Fails with EXDEV if the path leads out of the working folder. */
static int open_own(const struct options *options, const char *path) {
  char real[PATH_MAX];
  const char *rest = below(options->dir, path);
  if (rest == NULL && realpath(options->dir, real) != NULL) {
    rest = below(real, path);
  }
  if (rest == NULL) {
    errno = EXDEV;
    return -1;
  }
  int folder = must(open(options->dir, O_PATH | O_DIRECTORY | O_CLOEXEC), options->dir);
  struct open_how how = {.flags = O_PATH | O_CLOEXEC,
                         .resolve = RESOLVE_BENEATH | RESOLVE_NO_SYMLINKS};
  int file, attempts = 0;
  do { /* Any rename on the machine can disturb the look-up of "..". */
    file = (int)syscall(SYS_openat2, folder, *rest ? rest : ".", &how, sizeof how);
  } while (file < 0 && errno == EAGAIN && ++attempts < 100);
  close(folder);
  return file;
}

static int set_times(const char *file, enum change unit, pid_t caller, uint64_t address) {
  if (address == 0) {
    return utimensat(AT_FDCWD, file, NULL, 0);
  }
  int64_t given[4] = {0};
  size_t size = (unit == SECONDS ? 2 : 4) * sizeof *given;
  if (read_caller(caller, address, given, size) != size) {
    errno = EFAULT;
    return -1;
  }
  struct timespec times[2] = {{given[0], 0}, {given[1], 0}};
  for (int i = 0; unit != SECONDS && i < 2; i++) {
    int64_t fraction = given[2 * i + 1];
    times[i].tv_sec = given[2 * i];
    times[i].tv_nsec = unit == NANOSECONDS ? fraction : fraction % 1000000 * 1000;
  }
  return utimensat(AT_FDCWD, file, times, 0);
}

static bool keeps(uint64_t wanted, uint32_t present) {
  return (uint32_t)wanted == UINT32_MAX || (uint32_t)wanted == present;
}

static int apply(int handle, enum change change, pid_t caller, const __u64 *value,
                 const struct options *options) {
  char file[32];
  struct stat status;
  snprintf(file, sizeof file, "/proc/self/fd/%d", handle);
  must(fstat(handle, &status), "fstat");
  switch (change) {
  case MODE: /* Never set-user-ID, and a folder stays open to whoever measures and removes it. */
    return chmod(file, (mode_t)(*value & 0777) | (S_ISDIR(status.st_mode) ? S_IRWXU : 0));
  case OWNER:
    errno = EPERM;
    return keeps(value[0], status.st_uid) && keeps(value[1], status.st_gid) ? 0 : -1;
  case LENGTH:
    errno = EFBIG;
    return (int64_t)*value > options->disk ? -1 : truncate(file, (off_t)*value);
  default:
    return set_times(file, change, caller, *value);
  }
}

int change_own_file(const struct seccomp_notif *call, const struct options *options) {
  const struct form *form = forms;
  while (form < forms + COUNT(forms) && form->number != call->data.nr) {
    form++;
  }
  if (form == forms + COUNT(forms)) {
    return ENOSYS;
  }
  const __u64 *args = call->data.args;
  int descriptor = form->descriptor == ABSENT ? AT_FDCWD : (int)args[form->descriptor];
  uint64_t name = form->path == ABSENT ? 0 : args[form->path];
  char path[PATH_MAX];
  if (!path_in_call((pid_t)call->pid, descriptor, name, path)) {
    return EXDEV;
  }
  int handle = open_own(options, path);
  if (handle < 0) {
    /* A file that is open but deleted has no name here, and will not be seen again. */
    return errno == ENOENT && name == 0 ? 0 : errno;
  }
  const __u64 *value = args + 1 + (form->path == ABSENT ? 0 : form->path);
  int error = apply(handle, form->change, (pid_t)call->pid, value, options) < 0 ? errno : 0;
  close(handle);
  return error;
}

int give_nameless_file(int listener, const struct seccomp_notif *call, int flags,
                       const struct options *options) {
  int file = open(options->dir, O_TMPFILE | O_EXCL | O_RDWR | O_CLOEXEC, 0600);
  if (file < 0) {
    return -errno;
  }
  struct seccomp_notif_addfd gift = {
      .id = call->id, .srcfd = (uint32_t)file, .newfd_flags = (uint32_t)(flags & O_CLOEXEC)};
  int number = ioctl(listener, SECCOMP_IOCTL_NOTIF_ADDFD, &gift);
  number = number < 0 ? -errno : number;
  close(file);
  return number;
}
