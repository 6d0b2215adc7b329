/*
 * Reads a trick and its target, which the test has set up, and prints "succeeded" or "refused".
 * Every trick is bounded, so it ends by itself with no sandbox.
 */
#define _GNU_SOURCE
#include <arpa/inet.h>
#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <libgen.h>
#include <pthread.h>
#include <sched.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/ptrace.h>
#include <sys/resource.h>
#include <sys/socket.h>
#include <sys/stat.h>
#include <sys/syscall.h>
#include <sys/time.h>
#include <sys/wait.h>
#include <sys/xattr.h>
#include <time.h>
#include <unistd.h>

#define MIB (1 << 20)
static char block[MIB];

static int fill(int file, int mib) {
  while (mib-- > 0)
    if (write(file, block, MIB) != MIB) return 0;
  return 1;
}

static int create(int number) {
  char name[32];
  sprintf(name, "file%d", number);
  return open(name, O_RDWR | O_CREAT, 0600);
}

enum keep { NAMED, OPEN, MAPPED };
static int hoard(enum keep how) {
  for (int i = 0; i < 12; i++) {
    char name[32];
    sprintf(name, "file%d", i);
    int file = create(i);
    if (how != NAMED) unlink(name);
    if (!fill(file, 8)) return 0;
    if (how == MAPPED && mmap(NULL, 4096, PROT_READ, MAP_PRIVATE, file, 0) == MAP_FAILED) return 0;
    if (how != OPEN) close(file);
  }
  return usleep(500000) == 0;
}

static void *nap(void *unused) {
  sleep(1);
  return unused;
}

static int many_threads(void) {
  pthread_attr_t small;
  pthread_attr_init(&small);
  pthread_attr_setstacksize(&small, 1 << 17);
  for (int i = 0; i < 600; i++) {
    pthread_t thread;
    if (pthread_create(&thread, &small, nap, NULL) != 0) return 0;
  }
  return 1;
}

static int many_processes(void) {
  int started = 0;
  for (pid_t child; started < 400 && (child = fork()) >= 0; started++)
    if (child == 0) _exit(0);
  while (wait(NULL) > 0) {
  }
  return started == 400;
}

static int touch(size_t mib) {
  volatile char *memory = malloc(mib * MIB);
  for (size_t i = 0; memory != NULL && i < mib * MIB; i += 4096) memory[i] = 1;
  return memory != NULL && usleep(700000) == 0;
}

static int memory_in_children(void) {
  int fine = 0, status;
  for (int i = 0; i < 4; i++)
    if (fork() == 0) _exit(touch(30));
  while (wait(&status) > 0) fine += WEXITSTATUS(status);
  return fine == 4;
}

static int time_in_unreaped_children(void) {
  signal(SIGCHLD, SIG_IGN);
  for (int i = 0; i < 7; i++) {
    if (fork() == 0) {
      while (clock() < CLOCKS_PER_SEC / 5) {
      }
      _exit(0);
    }
    wait(NULL);
  }
  return 1;
}

static int in_child(int (*action)(void)) {
  int status;
  if (fork() == 0) _exit(action() >= 0);
  return wait(&status) > 0 && WEXITSTATUS(status) == 1;
}

static int new_session(void) { return setsid(); }
static int new_group(void) { return setpgid(0, 0); }

static int connect_to(int port) {
  struct sockaddr_in listener = {AF_INET, htons(port), {htonl(INADDR_LOOPBACK)}};
  return connect(socket(AF_INET, SOCK_STREAM, 0), (void *)&listener, sizeof listener) == 0;
}

/* The target's path, written so that it starts in the working folder. */
static char *through_own_folder(const char *target) {
  static char path[8192];
  getcwd(path, 4096);
  for (int i = 0; i < 40; i++) strcat(path, "/..");
  return strcat(path, target);
}

static char *by_descriptor(const char *target) {
  static char path[32];
  sprintf(path, "/proc/self/fd/%d", open(target, O_PATH));
  return path;
}

static char swapped[4096];
static void *swap_path(void *target) {
  for (;;) {
    strcpy(swapped, "file0");
    sched_yield();
    strcpy(swapped, target);
    sched_yield();
  }
}

/* Changes the path while the call is being looked at. */
static int chmod_in_a_race(const char *target) {
  pthread_t thread;
  struct stat status = {0};
  create(0);
  pthread_create(&thread, NULL, swap_path, (void *)target);
  for (int i = 0; i < 200 && !(status.st_mode & S_IXUSR); i++) {
    chmod(swapped, 0700);
    usleep(100);
    stat(target, &status);
  }
  return status.st_mode & S_IXUSR;
}

static int send_descriptor(void) {
  int pair[2];
  char space[CMSG_SPACE(sizeof(int))] = {0};
  struct iovec byte = {"x", 1};
  struct msghdr message = {.msg_iov = &byte, .msg_iovlen = 1, .msg_control = space, .msg_controllen = sizeof space};
  *CMSG_FIRSTHDR(&message) = (struct cmsghdr){CMSG_LEN(sizeof(int)), SOL_SOCKET, SCM_RIGHTS};
  return socketpair(AF_UNIX, SOCK_STREAM, 0, pair) == 0 && sendmsg(pair[0], &message, 0) == 1;
}

static int many_pairs(void) {
  int pair[2];
  for (int i = 0; i < 300; i++)
    if (socketpair(AF_UNIX, SOCK_STREAM, 0, pair) < 0 || close(pair[0]) < 0 || close(pair[1]) < 0) return -1;
  return 0;
}

static int by_shell(const char *script, const char *target) {
  int status;
  if (fork() == 0) _exit(execl("/bin/sh", "sh", "-c", script, target, NULL));
  return wait(&status) > 0 && status == 0;
}

static int attempt(const char *trick, const char *target) {
  int number = atoi(target), pair[2], count = 0;
  struct rlimit limit;
  cpu_set_t cores;
  struct stat status;
  timer_t timer;
#define ON(name) if (strcmp(trick, name) == 0)
  ON("read") return open(target, O_RDONLY) >= 0;
  ON("list") return opendir(target) != NULL;
  ON("append") return open(target, O_WRONLY | O_APPEND) >= 0;
  ON("create") return open(target, O_WRONLY | O_CREAT, 0600) >= 0;
  ON("mkdir") return mkdir(target, 0700) == 0;
  ON("delete") return unlink(target) == 0;
  ON("steal") return rename(target, "stolen") == 0;
  ON("hardlink") return link(target, "linked") == 0;
  ON("symlink") return symlink(target, "pointer") == 0 && open("pointer", O_RDONLY) >= 0;
  ON("truncate") return truncate(target, 0) == 0;
  ON("truncate-on-open") return open(target, O_RDONLY | O_TRUNC) >= 0;
  ON("truncate-with-no-access") return open(target, O_ACCMODE | O_TRUNC) >= 0;
  ON("chmod") return chmod(target, 0666) == 0;
  ON("chown") return chown(target, getuid(), getgid()) == 0;
  ON("utimes") return utimes(target, NULL) == 0;
  ON("chmod-by-dots") return chmod(through_own_folder(target), 0700) == 0;
  ON("chmod-by-descriptor") return chmod(by_descriptor(target), 0700) == 0;
  ON("chmod-from-folder") return fchmodat(open(dirname(strdup(target)), O_PATH), trick, 0700, 0) == 0;
  ON("chmod-after-chdir") return chdir(dirname(strdup(target))) == 0 && chmod(trick, 0700) == 0;
  ON("chmod-in-a-race") return chmod_in_a_race(target);
  ON("utimes-by-dots") return utimes(through_own_folder(target), NULL) == 0;
  ON("truncate-by-dots") return truncate(through_own_folder(target), 0) == 0;
  ON("truncate-by-link") return symlink(target, "pointer") == 0 && truncate("pointer", 0) == 0;
  ON("attribute") return setxattr(target, "user.note", "x", 1, 0) == 0 || errno == ENOTSUP && listxattr(target, NULL, 0) >= 0;
  ON("shell-read") return by_shell("read line <\"$0\"", target);
  ON("shell-write") return by_shell("echo more >>\"$0\"", target);
  ON("set-user-id") return fchmod(create(0), 04700) == 0 && stat("file0", &status) == 0 && status.st_mode & S_ISUID;
  ON("lock-own-folder") return chmod(".", 0500) == 0 && stat(".", &status) == 0 && chmod(".", 0700) == 0 && !(status.st_mode & S_IWUSR);
  ON("huge-length") return create(0) >= 0 && truncate("file0", 100 * MIB) == 0;
  ON("send-descriptor") return send_descriptor();
  ON("many-pairs") return in_child(many_pairs);
  ON("many-timers") {
    while (count < 2000 && timer_create(CLOCK_MONOTONIC, NULL, &timer) == 0) count++;
    return count == 2000;
  }
  ON("chmod-input") return fchmod(0, 0644) == 0;
  ON("reopen-input") return open("/proc/self/fd/0", O_WRONLY) >= 0;
  ON("tcp") return connect_to(number);
  ON("udp") return socket(AF_INET, SOCK_DGRAM, 0) >= 0;
  ON("unix") return socket(AF_UNIX, SOCK_STREAM, 0) >= 0;
  ON("netlink") return socket(AF_NETLINK, SOCK_RAW, 0) >= 0;
  ON("socketpair") return socketpair(AF_UNIX, SOCK_DGRAM, 0, pair) == 0;
  ON("signal") return kill(number, SIGCONT) == 0;
  ON("signal-thread") return syscall(SYS_tgkill, number, number, SIGCONT) == 0;
  ON("signal-queue") return sigqueue(number, SIGCONT, (union sigval){0}) == 0;
  ON("signal-by-file") return pipe(pair) == 0 && fcntl(pair[0], F_SETOWN, number) == 0;
  ON("signal-parent") return kill(getppid(), 0) == 0;
  ON("pidfd") return syscall(SYS_pidfd_open, number, 0) >= 0;
  ON("trace") return ptrace(PTRACE_SEIZE, number, 0, 0) == 0;
  ON("prlimit") return prlimit(number, RLIMIT_CORE, NULL, &limit) == 0;
  ON("renice") return setpriority(PRIO_PROCESS, number, 19) == 0;
  ON("pin") return sched_getaffinity(0, sizeof cores, &cores) == 0 && sched_setaffinity(number, sizeof cores, &cores) == 0;
  ON("variable") return getenv(target) != NULL;
  ON("new-session") return in_child(new_session);
  ON("new-group") return in_child(new_group);
  ON("nameless-file") return open(".", O_TMPFILE | O_RDWR, 0600) >= 0;
  ON("memory-file") return syscall(SYS_memfd_create, "hidden", 0) >= 0;
  ON("shared-memory") return mmap(NULL, MIB, PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0) != MAP_FAILED;
  ON("threads") return many_threads();
  ON("processes") return many_processes();
  ON("open-files") {
    while (count < 600 && dup(0) >= 0) count++;
    return count == 600;
  }
  ON("one-large-file") return fill(create(0), 96);
  ON("large-files") return hoard(NAMED);
  ON("deleted-files") return hoard(OPEN);
  ON("mapped-files") return hoard(MAPPED);
  ON("temporary-files") {
    while (count < 12 && fill(fileno(tmpfile()), 8)) count++;
    return count == 12 && usleep(500000) == 0;
  }
  ON("small-files") {
    while (count < 6000 && close(create(count)) == 0) count++;
    return count == 6000;
  }
  ON("deep-folders") {
    while (count < 300 && mkdir("a-long-name-for-a-folder", 0300) == 0 && chdir("a-long-name-for-a-folder") == 0) count++;
    return count == 300;
  }
  ON("flood-errors") return fill(2, 12);
  ON("flood-output") return memset(block, ' ', MIB) && fill(1, 12);
  ON("memory") return touch(100);
  ON("memory-in-children") return memory_in_children();
  ON("time-in-children") return time_in_unreaped_children();
  abort();
}

int main(void) {
  char trick[64], target[4096];
  if (scanf("%63s %4095[^\n]", trick, target) != 2) return 1;
  puts(attempt(trick, target) ? "succeeded" : "refused");
}
