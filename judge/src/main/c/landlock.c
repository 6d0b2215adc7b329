/*
 * Limits which files the command can open, with Landlock.
 *
 *   ABI  adds                           below it
 *   1    reading, writing, making       (no sandbox)
 *   2    moving between folders         Landlock refuses it everywhere
 *   3    truncating                     seccomp.c refuses it without write access; see own_files.c
 *   4    TCP                            seccomp.c refuses every socket but a connected pair
 *   5    ioctl on devices               seccomp.c allows a few harmless requests only
 *   6    signals, abstract sockets      referee.c checks the target of each signal
 *
 * The right-hand column applies on every kernel, so all behave alike. The definitions are spelt
 * out because the build machine's headers may be older than the kernel that this runs on.
 */
#include "supervisor.h"

#include <errno.h>
#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

enum { CREATE_RULESET = 444, ADD_RULE = 445, RESTRICT_SELF = 446 };
enum { ASK_VERSION = 1, RULE_PATH_BENEATH = 1 };
enum {
  EXECUTE = 1 << 0,
  WRITE_FILE = 1 << 1,
  READ_FILE = 1 << 2,
  READ_DIR = 1 << 3,
  REMOVE_DIR = 1 << 4,
  REMOVE_FILE = 1 << 5,
  MAKE_DIR = 1 << 7,
  MAKE_REG = 1 << 8,
  MAKE_SYM = 1 << 12,
  ALL_OF_ABI_1 = (1 << 13) - 1,
  REFER = 1 << 13,
  TRUNCATE = 1 << 14,
  IOCTL_DEV = 1 << 15,
  RIGHTS_OF_A_FILE = EXECUTE | WRITE_FILE | READ_FILE | TRUNCATE | IOCTL_DEV,
};
enum { BIND_AND_CONNECT_TCP = 3, ABSTRACT_SOCKETS_AND_SIGNALS = 3 };

struct ruleset {
  uint64_t files, network, scopes;
};

struct path_rule {
  uint64_t allowed;
  int32_t descriptor;
} __attribute__((packed));

int landlock_abi(void) { return (int)syscall(CREATE_RULESET, NULL, 0, ASK_VERSION); }

static void allow(int ruleset, const char *path, uint64_t rights) {
  int descriptor = open(path, O_PATH | O_CLOEXEC);
  if (descriptor < 0 && (errno == ENOENT || errno == ENOTDIR || errno == EACCES)) {
    return; /* Runtimes are listed generously; no system has every path. */
  }
  struct stat status;
  must(fstat(must(descriptor, path), &status), path);
  struct path_rule rule = {S_ISDIR(status.st_mode) ? rights : rights & RIGHTS_OF_A_FILE, descriptor};
  must((int)syscall(ADD_RULE, ruleset, RULE_PATH_BENEATH, &rule, 0), path);
  close(descriptor);
}

void restrict_files(const struct options *options) {
  int abi = must(landlock_abi(), "Landlock");
  if (options->abi > 0 && options->abi < abi) {
    abi = (int)options->abi;
  }
  struct ruleset handled = {
      .files = ALL_OF_ABI_1 | (abi >= 2 ? REFER : 0) | (abi >= 3 ? TRUNCATE : 0) |
               (abi >= 5 ? IOCTL_DEV : 0),
      .network = abi >= 4 ? BIND_AND_CONNECT_TCP : 0,
      .scopes = abi >= 6 ? ABSTRACT_SOCKETS_AND_SIGNALS : 0,
  };
  int ruleset = must((int)syscall(CREATE_RULESET, &handled, sizeof handled, 0), "Landlock");

  uint64_t reading = READ_FILE | READ_DIR | EXECUTE;
  /* Executing a file that it cannot read would hide a process's /proc entries from disk.c. */
  uint64_t writing = READ_FILE | READ_DIR | WRITE_FILE | TRUNCATE | MAKE_REG | MAKE_DIR |
                     REMOVE_FILE | REMOVE_DIR | REFER | (options->tool ? EXECUTE | MAKE_SYM : 0);
  for (size_t i = 0; i < options->readable.length; i++) {
    allow(ruleset, options->readable.items[i], reading);
  }
  for (size_t i = 0; i < options->writable.length; i++) {
    allow(ruleset, options->writable.items[i], writing & handled.files);
  }
  allow(ruleset, options->input, READ_FILE); /* for programs that open /dev/stdin */
  allow(ruleset, "/dev/null", READ_FILE | WRITE_FILE);
  must((int)syscall(RESTRICT_SELF, ruleset, 0), "Landlock");
  close(ruleset);
}
