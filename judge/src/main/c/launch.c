/* Starts the command inside its confinement. */
#include "supervisor.h"

#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <linux/capability.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/socket.h>
#include <sys/stat.h>
#include <sys/syscall.h>
#include <unistd.h>

/* Beyond the supervisor's own stop; it matters only if the supervisor is killed. */
#define CPU_BACKSTOP_SECONDS 60
#define MOST_PENDING_SIGNALS 1024

union descriptor_message {
  struct cmsghdr header;
  char space[CMSG_SPACE(sizeof(int))];
};

static void send_descriptor(int channel, int descriptor) {
  union descriptor_message control = {.space = {0}};
  control.header.cmsg_len = CMSG_LEN(sizeof(int));
  control.header.cmsg_level = SOL_SOCKET;
  control.header.cmsg_type = SCM_RIGHTS;
  memcpy(CMSG_DATA(&control.header), &descriptor, sizeof descriptor);
  struct iovec byte = {.iov_base = "L", .iov_len = 1};
  struct msghdr message = {
      .msg_iov = &byte, .msg_iovlen = 1, .msg_control = &control, .msg_controllen = sizeof control};
  must((int)sendmsg(channel, &message, 0), "passing the seccomp listener");
}

/* Reads until the channel closes, which a successful exec does. Any text is a failure report. */
static int await_exec(int channel) {
  int listener = -1;
  for (;;) {
    char text[1024];
    union descriptor_message control = {.space = {0}};
    struct iovec part = {.iov_base = text, .iov_len = sizeof text};
    struct msghdr message = {.msg_iov = &part,
                             .msg_iovlen = 1,
                             .msg_control = &control,
                             .msg_controllen = sizeof control};
    int length = must((int)recvmsg(channel, &message, MSG_CMSG_CLOEXEC), "starting the command");
    if (length == 0) {
      return listener;
    }
    if (message.msg_controllen == 0) {
      report("%.*s", length - 1, text);
      end_family();
      _exit(1);
    }
    memcpy(&listener, CMSG_DATA(&control.header), sizeof listener);
  }
}

static void limit(int resource, rlim_t soft, bool raisable) {
  struct rlimit current;
  must(getrlimit(resource, &current), "getrlimit");
  current.rlim_cur = soft < current.rlim_max ? soft : current.rlim_max;
  current.rlim_max = raisable ? current.rlim_max : current.rlim_cur;
  must(setrlimit(resource, &current), "setrlimit");
}

static void set_limits(const struct options *options) {
  limit(RLIMIT_CORE, 0, false);
  /* One byte over, so that reaching it shows as too much disk used. */
  limit(RLIMIT_FSIZE, (rlim_t)options->disk + 1, false);
  limit(RLIMIT_NOFILE, (rlim_t)options->open_files, false);
  /* Timers and queued signals come from a stock that all of a user's processes share. */
  limit(RLIMIT_SIGPENDING, MOST_PENDING_SIGNALS, false);
  /* Contest programs like to raise this; the memory limit bounds the stack anyway. */
  limit(RLIMIT_STACK, (rlim_t)options->stack, true);
}

/* Root keeps only its reach through other users' folders, which Landlock then narrows. */
static void drop_capabilities(void) {
  struct __user_cap_header_struct header = {.version = _LINUX_CAPABILITY_VERSION_3};
  struct __user_cap_data_struct sets[2];
  must((int)syscall(SYS_capget, &header, sets), "capget");
  uint32_t kept = sets[0].permitted & (1u << CAP_DAC_READ_SEARCH);
  memset(sets, 0, sizeof sets);
  sets[0].permitted = sets[0].effective = kept;
  must((int)syscall(SYS_capset, &header, sets), "capset");
}

static void close_others_on_exec(void) {
  DIR *descriptors = opendir("/proc/self/fd");
  if (descriptors == NULL) {
    fail("/proc/self/fd");
  }
  for (struct dirent *entry; (entry = readdir(descriptors)) != NULL;) {
    if (atoi(entry->d_name) > STDERR_FILENO) {
      fcntl(atoi(entry->d_name), F_SETFD, FD_CLOEXEC);
    }
  }
  closedir(descriptors);
}

static void reset_signals(void) {
  sigset_t none;
  sigemptyset(&none);
  sigprocmask(SIG_SETMASK, &none, NULL);
  for (int number = 1; number < NSIG; number++) {
    signal(number, number == SIGXFSZ ? SIG_IGN : SIG_DFL);
  }
}

static _Noreturn void become_command(const struct options *options, const int streams[3],
                                     int channel, pid_t supervisor) {
  report_to = channel;
  must(setpgid(0, 0), "setpgid");
  reset_signals();
  for (int stream = 0; stream < 3; stream++) {
    must(dup2(streams[stream], stream), "dup2");
  }
  close_others_on_exec();
  must(chdir(options->dir), options->dir);
  umask(077);
  if (!options->serve) { /* Later this call would be referred, with nobody there to decide it. */
    limit(RLIMIT_CPU, (rlim_t)options->cpu_ms / 1000 + CPU_BACKSTOP_SECONDS, false);
  }
  if (options->confined) {
    drop_capabilities();
    must(prctl(PR_SET_NO_NEW_PRIVS, 1, 0, 0, 0), "no_new_privs");
    restrict_files(options);
    send_descriptor(channel, refer_system_calls(options));
  }
  set_limits(options);
  must(prctl(PR_SET_PDEATHSIG, SIGKILL), "PR_SET_PDEATHSIG");
  if (getppid() != supervisor) {
    _exit(1);
  }
  if (options->confined) {
    restrict_system_calls(options);
  }
  /* A process that the judge is just spawning may still hold a new executable open for writing. */
  for (int attempt = 0; attempt < 500; attempt++) {
    syscall(SYS_execve, options->argv.items[0], options->argv.items, options->env.items,
            (long)FIRST_EXEC);
    if (errno != ETXTBSY) {
      break;
    }
    usleep(10000);
  }
  fail(options->argv.items[0]);
}

pid_t launch(const struct options *options, const int streams[3], int *listener) {
  /* Orphans come to this process, so that their time is counted and their end awaited. */
  must(prctl(PR_SET_CHILD_SUBREAPER, 1), "PR_SET_CHILD_SUBREAPER");
  int channel[2];
  must(socketpair(AF_UNIX, SOCK_SEQPACKET | SOCK_CLOEXEC, 0, channel), "socketpair");
  pid_t supervisor = getpid();
  pid_t child = must(fork(), "fork");
  if (child == 0) {
    become_command(options, streams, channel[1], supervisor);
  }
  begin_family(child);
  setpgid(child, child);
  close(channel[1]);
  *listener = await_exec(channel[0]);
  close(channel[0]);
  return child;
}
