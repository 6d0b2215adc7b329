/*
 * Limits system calls with two seccomp filters. One refers a few calls to the supervisor. The
 * other is an allow-list, and wins where both apply; a call that it does not know fails with
 * ENOSYS, which makes C libraries fall back to the older call. So a referred call must be on the
 * allow-list, even one that the supervisor always refuses; with the supervisor gone, it fails.
 */
#include "supervisor.h"

#include <errno.h>

#if defined(__x86_64__) || defined(__aarch64__)

#include <fcntl.h>
#include <linux/audit.h>
#include <linux/filter.h>
#include <linux/seccomp.h>
#include <sched.h>
#include <signal.h>
#include <sys/ioctl.h>
#include <sys/mman.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/socket.h>
#include <unistd.h>

#include "allowed_calls.h"

#ifdef __x86_64__
#define ARCHITECTURE AUDIT_ARCH_X86_64
#else
#define ARCHITECTURE AUDIT_ARCH_AARCH64
#endif

#define ALLOW SECCOMP_RET_ALLOW
#define REFER SECCOMP_RET_USER_NOTIF
#define REFUSE (SECCOMP_RET_ERRNO | EPERM)
#define PRETEND SECCOMP_RET_ERRNO /* returns 0 and does nothing */
#define UNKNOWN (SECCOMP_RET_ERRNO | ENOSYS)
#define UNSUPPORTED (SECCOMP_RET_ERRNO | EOPNOTSUPP)
#define LOW(arg) (offsetof(struct seccomp_data, args) + 8 * (arg))
#define HIGH(arg) (LOW(arg) + 4)
#define NUMBER offsetof(struct seccomp_data, nr)

static struct sock_filter program[1024];
static unsigned short length;

static void emit(uint16_t code, uint32_t value, uint8_t skip_if_true, uint8_t skip_if_false) {
  program[length++] = (struct sock_filter){code, skip_if_true, skip_if_false, value};
}

static void load(size_t offset) { emit(BPF_LD | BPF_W | BPF_ABS, (uint32_t)offset, 0, 0); }

static void give(uint32_t action) { emit(BPF_RET | BPF_K, action, 0, 0); }

static void give_if(uint16_t comparison, uint32_t value, uint32_t action) {
  emit(BPF_JMP | comparison | BPF_K, value, 0, 1);
  give(action);
}

static void give_if_masked(int arg, uint32_t mask, uint32_t value, uint32_t action) {
  load(LOW(arg));
  emit(BPF_ALU | BPF_AND | BPF_K, mask, 0, 0);
  give_if(BPF_JEQ, value, action);
}

/* The rules between begin_call and end_call apply to that one system call. */
static unsigned short begin_call(int number) {
  emit(BPF_JMP | BPF_JEQ | BPF_K, (uint32_t)number, 0, 0);
  return length;
}

static void end_call(unsigned short start, uint32_t otherwise) {
  give(otherwise);
  program[start - 1].jf = (uint8_t)(length - start);
}

static void allow_only(int number, int arg, const uint32_t *values, size_t count, int error) {
  unsigned short call = begin_call(number);
  load(LOW(arg));
  for (size_t i = 0; i < count; i++) {
    give_if(BPF_JEQ, values[i], ALLOW);
  }
  end_call(call, SECCOMP_RET_ERRNO | (uint32_t)error);
}

static void give_each(const int *numbers, size_t count, uint32_t action) {
  for (size_t i = 0; i < count; i++) {
    give_if(BPF_JEQ, (uint32_t)numbers[i], action);
  }
}

static void begin_filter(void) {
  length = 0;
  load(offsetof(struct seccomp_data, arch));
  emit(BPF_JMP | BPF_JEQ | BPF_K, ARCHITECTURE, 1, 0);
  give(SECCOMP_RET_KILL_PROCESS); /* 32-bit calls have other numbers */
  load(NUMBER);
}

static int install(unsigned flags) {
  struct sock_fprog filter = {length, program};
  /* Without SPEC_ALLOW, older kernels slow the command down with a speculation barrier. */
  flags |= SECCOMP_FILTER_FLAG_SPEC_ALLOW;
  return (int)syscall(SYS_seccomp, SECCOMP_SET_MODE_FILTER, flags, &filter);
}

bool seccomp_usable(void) {
  begin_filter();
  give(ALLOW);
  return prctl(PR_SET_NO_NEW_PRIVS, 1, 0, 0, 0) == 0 &&
         install(SECCOMP_FILTER_FLAG_NEW_LISTENER) >= 0;
}

static void refer_mmap(const struct options *options) {
  unsigned short call = begin_call(SYS_mmap);
  give_if_masked(3, MAP_SHARED | MAP_ANONYMOUS, MAP_SHARED | MAP_ANONYMOUS, REFER);
  if (!options->jvm) {
    give_if_masked(2, PROT_WRITE, 0, ALLOW);
    load(HIGH(1));
    give_if(BPF_JGT, 0, REFER);
    load(LOW(1));
    uint64_t largest = LARGEST_REQUEST(options);
    give_if(BPF_JGT, largest > UINT32_MAX ? UINT32_MAX : (uint32_t)largest, REFER);
  }
  end_call(call, ALLOW);
}

/*
 * A referral takes time, so only those opens are watched whose failure may name no file: a C or
 * Pascal program's own, and those that make a temporary file or shared memory. Loaders and Python
 * set O_CLOEXEC.
 */
static void refer_open(int number, int flags, const struct options *options) {
  unsigned short call = begin_call(number);
  give_if_masked(flags, O_TMPFILE, O_TMPFILE, REFER);
  if (!options->jvm) {
    give_if_masked(flags, O_CLOEXEC, 0, REFER);
  }
  load(LOW(flags));
  give_if(BPF_JSET, O_EXCL | O_NOFOLLOW, REFER);
  end_call(call, ALLOW);
}

static void refer_cpu_limit(int number, int resource) {
  unsigned short call = begin_call(number);
  give_if_masked(resource, UINT32_MAX, RLIMIT_CPU, REFER);
  end_call(call, ALLOW);
}

static void refer_for_submission(const struct options *options) {
  static const int calls[] = {
      SYS_clone, SYS_socketpair, SYS_unlinkat, SYS_renameat, SYS_renameat2, SYS_symlinkat,
      SYS_timer_create,
#ifdef __x86_64__
      SYS_fork,  SYS_vfork,      SYS_unlink,   SYS_rename,   SYS_symlink,
#endif
  };
  give_each(calls, COUNT(calls), REFER);
  give_each(metadata_calls, COUNT(metadata_calls), REFER);
  give_each(forbidden_calls, COUNT(forbidden_calls), REFER);
  if (options->reads != NULL) { /* On any descriptor, as /dev/stdin gets a new one. */
    give_if(BPF_JEQ, SYS_read, REFER);
    give_if(BPF_JEQ, SYS_readv, REFER);
  }
  refer_mmap(options);
  refer_cpu_limit(SYS_setrlimit, 0);
  refer_cpu_limit(SYS_prlimit64, 1);
  refer_open(SYS_openat, 2, options);
#ifdef __x86_64__
  refer_open(SYS_open, 1, options);
#endif
  unsigned short call = begin_call(SYS_execve);
  give_if_masked(3, UINT32_MAX, FIRST_EXEC, ALLOW);
  end_call(call, REFER);
}

int refer_system_calls(const struct options *options) {
  static const int calls[] = {SYS_kill, SYS_tkill, SYS_tgkill, SYS_rt_sigqueueinfo, SYS_truncate};
  begin_filter();
  give_each(calls, COUNT(calls), REFER);
  /* A signal can interrupt a referred call, which shells take for a failed fork. */
  if (!options->tool) {
    refer_for_submission(options);
  }
  give(ALLOW);
  return must(install(SECCOMP_FILTER_FLAG_NEW_LISTENER), "seccomp");
}

/* Linux truncates on O_TRUNC even without write access, which Landlock before ABI 3 misses. */
static void allow_open(int number, int flags, const struct options *options) {
  unsigned short call = begin_call(number);
  give_if_masked(flags, O_TRUNC | O_ACCMODE, O_TRUNC | O_RDONLY, REFUSE);
  give_if_masked(flags, O_ACCMODE, O_ACCMODE, REFUSE);
  /* A file that never had a name could hide; libraries fall back to a named one. */
  if (!options->tool) {
    give_if_masked(flags, O_TMPFILE | O_EXCL, O_TMPFILE | O_EXCL, ALLOW); /* referred */
  }
  give_if_masked(flags, O_TMPFILE, O_TMPFILE, UNSUPPORTED);
  end_call(call, ALLOW);
}

static void allow_clone(void) {
  unsigned short call = begin_call(SYS_clone);
  load(LOW(0));
  give_if(BPF_JSET,
          CLONE_NEWNS | CLONE_NEWCGROUP | CLONE_NEWUTS | CLONE_NEWIPC | CLONE_NEWUSER |
              CLONE_NEWPID | CLONE_NEWNET | CLONE_PARENT,
          REFUSE);
  /* A thread with descriptors of its own could hold files where disk.c does not look. */
  give_if_masked(0, CLONE_THREAD | CLONE_FILES, CLONE_THREAD, REFUSE);
  end_call(call, ALLOW);
}

/* As referee.c does for a submission. */
static void allow_mmap(const struct options *options) {
  unsigned short call = begin_call(SYS_mmap);
  if (options->tool) {
    give_if_masked(3, MAP_SHARED | MAP_ANONYMOUS, MAP_SHARED | MAP_ANONYMOUS, REFUSE);
  }
  end_call(call, ALLOW);
}

/* For a call whose argument is a process, with 0 for the caller. */
static void only_for_itself(int number, int arg, uint32_t action) {
  unsigned short call = begin_call(number);
  give_if_masked(arg, UINT32_MAX, 0, action);
  end_call(call, REFUSE);
}

/* The CPU time of children is lost if their parent ignores SIGCHLD. */
static void keep_sigchld(void) {
  unsigned short call = begin_call(SYS_rt_sigaction);
  give_if_masked(0, UINT32_MAX, SIGCHLD, PRETEND);
  end_call(call, ALLOW);
}

/* Python's asyncio and JDK 17's file channels need a connected pair, a pipe by another name. */
static void allow_stream_pair(void) {
  unsigned short call = begin_call(SYS_socketpair);
  load(LOW(0));
  emit(BPF_JMP | BPF_JEQ | BPF_K, AF_UNIX, 1, 0);
  give(REFUSE);
  give_if_masked(1, 0xF, SOCK_STREAM, ALLOW);
  end_call(call, REFUSE);
  call = begin_call(SYS_sendto);
  give_if_masked(3, MSG_OOB, MSG_OOB, UNSUPPORTED); /* obscure, and so best kept from the kernel */
  end_call(call, ALLOW);
}

void restrict_system_calls(const struct options *options) {
  static const uint32_t fcntls[] = {F_DUPFD, F_DUPFD_CLOEXEC, F_GETFD, F_SETFD, F_GETFL,
                                    F_SETFL, F_GETLK,         F_SETLK, F_SETLKW,
                                    F_GETPIPE_SZ};
  static const uint32_t ioctls[] = {FIONREAD, FIONBIO, FIOCLEX, FIONCLEX};
  static const uint32_t prctls[] = {PR_SET_NAME, PR_GET_NAME};
  begin_filter();
  if (!options->tool) {
    keep_sigchld();
  }
  give_each(allowed_calls, COUNT(allowed_calls), ALLOW);
  /* These three are allowed only where they are referred, and referee.c lets none go on. */
  give_each(metadata_calls, COUNT(metadata_calls), options->tool ? PRETEND : ALLOW);
  give_each(forbidden_calls, COUNT(forbidden_calls), options->tool ? REFUSE : ALLOW);
  give_if(BPF_JEQ, SYS_truncate, ALLOW);
  give_each(unsupported_calls, COUNT(unsupported_calls), UNSUPPORTED);
  allow_open(SYS_openat, 2, options);
#ifdef __x86_64__
  allow_open(SYS_open, 1, options);
#endif
  allow_mmap(options);
  allow_clone();
  allow_only(SYS_fcntl, 1, fcntls, COUNT(fcntls), EINVAL);
  allow_only(SYS_ioctl, 1, ioctls, COUNT(ioctls), ENOTTY);
  allow_only(SYS_prctl, 0, prctls, COUNT(prctls), EINVAL);
  only_for_itself(SYS_prlimit64, 0, ALLOW);
  only_for_itself(SYS_getsid, 0, ALLOW);
  only_for_itself(SYS_getpriority, 1, ALLOW);
  /* By really holding itself back, a command could stretch its run. */
  only_for_itself(SYS_setpriority, 1, PRETEND);
  only_for_itself(SYS_sched_setaffinity, 0, PRETEND);
  give_if(BPF_JEQ, SYS_sync, PRETEND);
  allow_stream_pair();
  give(UNKNOWN);
  must(install(0), "seccomp");
}

#else /* No table of system calls for this processor, so the probe reports no sandbox. */

bool seccomp_usable(void) {
  errno = ENOSYS;
  return false;
}

int refer_system_calls(const struct options *options) {
  restrict_system_calls(options);
  return -1;
}

void restrict_system_calls(const struct options *options) {
  (void)options;
  errno = ENOSYS;
  fail("seccomp");
}

#endif
