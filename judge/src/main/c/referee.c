/*
 * Decides the system calls that seccomp refers to the supervisor. Whether a call may go on to the
 * kernel depends only on arguments held in registers, which the caller cannot change while it waits.
 */
#include "supervisor.h"

#include <errno.h>
#include <fcntl.h>
#include <linux/seccomp.h>
#include <sched.h>
#include <signal.h>
#include <stdio.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/mman.h>
#include <sys/socket.h>
#include <sys/syscall.h>
#include <unistd.h>

/* A decision is this, or else the call's result: minus an error's number for a failure. */
#define GO_ON INT_MIN

/* Their buffers are not counted as memory, and with more processes no limit on files bounds them. */
#define MOST_PAIRS_AFTER_FORK 128

/* Waiting for a decision is not the command's own idling. This covers both wake-ups with room. */
#define DECISION_US 200

struct referral {
  int listener;
  struct seccomp_notif call;
  const struct options *options;
  struct family *family;
  void (*answer_read)(void);
};

static int refuse(const struct referral *it, enum refusal kind, int error) {
  note_refusal(it->family, (pid_t)it->call.pid, kind);
  return -error;
}

static bool is_within(const struct family *family, pid_t target) {
  return target == 0 || target == -family->leader ||
         (target > 0 && getpgid(target) == family->leader);
}

/* RLIMIT_NPROC would not do: it spares root, and counts all of a user's other processes. */
static bool may_start_task(const struct options *options, struct family *family) {
  if (family->tasks_at_most >= options->tasks) {
    family->tasks_at_most = measure(family).tasks;
  }
  if (family->tasks_at_most >= options->tasks) {
    family->task_refused = true;
    return false;
  }
  family->tasks_at_most++;
  return true;
}

/* Shared anonymous memory can be kept without being resident, and so without being counted. */
static int decide_mmap(const struct referral *it, uint64_t length, uint64_t flags) {
  if ((flags & MAP_SHARED) && (flags & MAP_ANONYMOUS)) {
    return refuse(it, SHARED_MEMORY, EPERM);
  }
  it->family->memory_refused |= length > LARGEST_REQUEST(it->options);
  return length > LARGEST_REQUEST(it->options) ? -ENOMEM : GO_ON;
}

/* Landlock decides these, but for a file without a name. */
static int decide_open(const struct referral *it, int descriptor, uint64_t name, int flags) {
  char path[PATH_MAX];
  bool known = path_in_call((pid_t)it->call.pid, descriptor, name, path);
  if ((flags & O_TMPFILE) == O_TMPFILE) {
    /* C's tmpfile() insists on /tmp. Other libraries fall back to a named file. */
    if (!known || strcmp(path, P_tmpdir) != 0) {
      return -EOPNOTSUPP;
    }
    it->family->may_have_deleted = true;
    return give_nameless_file(it->listener, &it->call, flags, it->options);
  }
  enum use use = flags & O_CREAT ? CREATING : flags & O_ACCMODE ? WRITING : READING;
  enum refusal kind = known && below("/dev/shm", path) != NULL ? SHARED_MEMORY : OTHER_FILES;
  if (known && landlock_will_refuse(it->options, path, use)) {
    note_refusal(it->family, (pid_t)it->call.pid, kind);
  } else {
    note_another_file(it->family);
  }
  return GO_ON;
}

static int decide_exec(const struct referral *it, uint64_t name) {
  char path[PATH_MAX];
  if (path_in_call((pid_t)it->call.pid, AT_FDCWD, name, path) &&
      landlock_will_refuse(it->options, path, EXECUTING)) {
    note_refusal(it->family, (pid_t)it->call.pid, STARTING_PROGRAMS);
  }
  return GO_ON;
}

static int decide(const struct referral *it) {
  struct family *family = it->family;
  const __u64 *args = it->call.data.args;
  switch (it->call.data.nr) {
  case SYS_kill:
  case SYS_tkill:
  case SYS_tgkill:
  case SYS_rt_sigqueueinfo:
    family->sent_signal = true;
    return is_within(family, (pid_t)args[0]) ? GO_ON : refuse(it, OTHER_PROCESSES, EPERM);
  case SYS_timer_create: /* A timer, or a limit on CPU time, can send SIGKILL too. */
  case SYS_setrlimit:
  case SYS_prlimit64:
    family->sent_signal |= it->call.data.nr != SYS_prlimit64 || args[2] != 0;
    return GO_ON;
  case SYS_read:
  case SYS_readv:
    /* Before it goes on: at the end of the input it would not wait, and could print more. */
    if (read_needs_line((pid_t)it->call.pid, (int)args[0])) {
      it->answer_read();
    }
    return GO_ON;
  case SYS_setsid:
  case SYS_setpgid:
    return refuse(it, OTHER_PROCESSES, EPERM);
#ifdef SYS_mmap
  case SYS_mmap:
    return decide_mmap(it, args[1], args[3]);
#endif
  case SYS_shmget:
  case SYS_semget:
  case SYS_msgget:
  case SYS_mq_open:
  case SYS_memfd_create:
    return refuse(it, SHARED_MEMORY, ENOSYS);
  case SYS_socket:
    if (args[0] == AF_UNIX && (args[1] & SOCK_NONBLOCK)) {
      /* The C library asks a daemon so before it reads the list of users, as every JVM has it do. */
      return it->options->jvm ? -EPERM : refuse(it, OTHER_FILES, EPERM);
    }
    return refuse(it, args[0] == AF_UNIX ? SHARED_MEMORY : NETWORK, EPERM);
  case SYS_socketpair:
    return family->may_have_forked && ++family->pairs_after_fork > MOST_PAIRS_AFTER_FORK ? -ENFILE
                                                                                         : GO_ON;
#ifdef SYS_fork
  case SYS_fork:
  case SYS_vfork:
#endif
  case SYS_clone:
    family->sent_signal |= it->call.data.nr == SYS_clone && (args[0] & CSIGNAL) == SIGKILL;
    family->may_have_forked |= it->call.data.nr != SYS_clone || !(args[0] & CLONE_THREAD);
    return may_start_task(it->options, family) ? GO_ON : -EAGAIN;
  case SYS_execve:
    return decide_exec(it, args[0]);
  case SYS_openat:
    return decide_open(it, (int)args[0], args[1], (int)args[2]);
#ifdef __x86_64__
  case SYS_open:
    return decide_open(it, AT_FDCWD, args[0], (int)args[1]);
  case SYS_symlink:
  case SYS_mknod:
#endif
  case SYS_symlinkat:
  case SYS_mknodat:
    return refuse(it, LINKS, EPERM);
#ifdef __x86_64__
  case SYS_unlink:
  case SYS_rename:
#endif
#ifdef SYS_renameat
  case SYS_renameat:
#endif
  case SYS_renameat2:
  case SYS_unlinkat: /* Only now is the costly search for deleted files needed. */
    family->may_have_deleted = true;
    return GO_ON;
  default: {
    int error = change_own_file(&it->call, it->options);
    family->refused = error == 0 ? NO_REFUSAL : family->refused;
    return error == EXDEV ? refuse(it, OTHER_FILES, EPERM) : -error;
  }
  }
}

void decide_referred_call(int listener, const struct options *options, struct family *family,
                          void (*answer_read)(void)) {
  struct referral referral = {
      .listener = listener, .options = options, .family = family, .answer_read = answer_read};
  if (ioctl(listener, SECCOMP_IOCTL_NOTIF_RECV, &referral.call) < 0) {
    return; /* The caller was interrupted or killed. */
  }
  family->waited_us += DECISION_US;
  int result = decide(&referral);
  struct seccomp_notif_resp answer = {.id = referral.call.id};
  if (result == GO_ON) {
    answer.flags = SECCOMP_USER_NOTIF_FLAG_CONTINUE;
  } else if (result < 0) {
    answer.error = result;
  } else {
    answer.val = result;
  }
  ioctl(listener, SECCOMP_IOCTL_NOTIF_SEND, &answer);
}
