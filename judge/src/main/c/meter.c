/* Measures a running family from outside, through /proc and its CPU clocks. */
#include "supervisor.h"

#include <dirent.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <sys/syscall.h>
#include <time.h>
#include <unistd.h>

/* Returns "" if the process has gone. The text lasts until the next call. */
static const char *read_proc(const char *folder, const char *name) {
  static char text[1 << 14];
  char path[128];
  snprintf(path, sizeof path, "%s/%s", folder, name);
  int file = open(path, O_RDONLY | O_CLOEXEC);
  ssize_t length = file < 0 ? 0 : read(file, text, sizeof text - 1);
  text[length < 0 ? 0 : length] = '\0';
  if (file >= 0) {
    close(file);
  }
  return text;
}

static int64_t field(const char *status, const char *label) {
  const char *found = strstr(status, label);
  return found == NULL ? 0 : strtoll(found + strlen(label), NULL, 10);
}

static void each_numbered(const char *parent, visitor *visit, void *context) {
  DIR *entries = opendir(parent);
  for (struct dirent *entry; entries != NULL && (entry = readdir(entries)) != NULL;) {
    if (entry->d_name[0] >= '0' && entry->d_name[0] <= '9') {
      char folder[96];
      snprintf(folder, sizeof folder, "%.64s/%d", parent, atoi(entry->d_name));
      visit(folder, atoi(entry->d_name), context);
    }
  }
  if (entries != NULL) {
    closedir(entries);
  }
}

static void each_thread(pid_t pid, visitor *visit, void *context) {
  char threads[32];
  snprintf(threads, sizeof threads, "/proc/%d/task", pid);
  each_numbered(threads, visit, context);
}

static bool holds_memory(const char *folder) {
  return strtoll(read_proc(folder, "statm"), NULL, 10) > 0;
}

static void choose_if_alive(const char *folder, pid_t tid, void *chosen) {
  (void)tid;
  if (holds_memory(folder)) {
    snprintf(chosen, 96, "%s", folder);
  }
}

struct tour {
  pid_t group;
  visitor *visit;
  void *context;
};

static void visit_if_member(const char *folder, pid_t pid, void *context) {
  const struct tour *tour = context;
  if (pid != tour->group && getpgid(pid) != tour->group) {
    return;
  }
  /* A process whose first thread has ended shows its memory and files only under the others. */
  char alive[96];
  snprintf(alive, sizeof alive, "%s", folder);
  if (!holds_memory(folder)) {
    each_thread(pid, choose_if_alive, alive);
  }
  tour->visit(alive, pid, tour->context);
}

void each_process(const struct family *family, visitor *visit, void *context) {
  struct tour tour = {family->leader, visit, context};
  if (family->may_have_forked) {
    each_numbered("/proc", visit_if_member, &tour);
  } else {
    char folder[32];
    snprintf(folder, sizeof folder, "/proc/%d", family->leader);
    visit_if_member(folder, family->leader, &tour);
  }
}

static int64_t reaped_children_us(const char *folder) {
  const char *after_name = strrchr(read_proc(folder, "stat"), ')');
  long long user = 0, system = 0;
  if (after_name != NULL) {
    sscanf(after_name, ") %*s %*s %*s %*s %*s %*s %*s %*s %*s %*s %*s %*s %*s %lld %lld", &user,
           &system);
  }
  return (user + system) * 1000000 / sysconf(_SC_CLK_TCK);
}

static void add_usage(const char *folder, pid_t pid, void *context) {
  struct usage *usage = context;
  clockid_t clock;
  struct timespec used;
  if (clock_getcpuclockid(pid, &clock) == 0 && clock_gettime(clock, &used) == 0) {
    usage->cpu_us += (int64_t)used.tv_sec * 1000000 + used.tv_nsec / 1000;
  }
  usage->cpu_us += reaped_children_us(folder);
  const char *status = read_proc(folder, "status");
  usage->resident +=
      1024 * (field(status, "\nVmRSS:") + field(status, "\nVmSwap:") + field(status, "\nVmPTE:"));
  usage->peak_resident += 1024 * field(status, "\nVmHWM:");
  usage->tasks += field(status, "\nThreads:");
}

struct usage measure_reaped(void) {
  struct rusage reaped;
  getrusage(RUSAGE_CHILDREN, &reaped);
  return (struct usage){
      .cpu_us = (int64_t)(reaped.ru_utime.tv_sec + reaped.ru_stime.tv_sec) * 1000000 +
                reaped.ru_utime.tv_usec + reaped.ru_stime.tv_usec,
      .peak_resident = (int64_t)reaped.ru_maxrss * 1024};
}

struct usage measure(const struct family *family) {
  struct usage usage = {.cpu_us = measure_reaped().cpu_us};
  each_process(family, add_usage, &usage);
  return usage;
}

static void add_thread_wait(const char *folder, pid_t tid, void *total) {
  (void)tid;
  long long waited_ns = 0;
  sscanf(read_proc(folder, "schedstat"), "%*s %lld", &waited_ns);
  *(int64_t *)total += waited_ns / 1000;
}

static void add_wait(const char *folder, pid_t pid, void *total) {
  (void)folder;
  each_thread(pid, add_thread_wait, total);
}

/* A thread's waiting leaves /proc when it ends, so only the increases are added up. */
void tally_waiting(struct family *family) {
  int64_t total = 0;
  each_process(family, add_wait, &total);
  if (total > family->live_threads_waited_us) {
    family->waited_us += total - family->live_threads_waited_us;
  }
  family->live_threads_waited_us = total;
}

static void add_one(const char *folder, pid_t number, void *total) {
  (void)folder;
  (void)number;
  ++*(int64_t *)total;
}

int64_t count_open_files(const struct family *family) {
  char folder[32];
  int64_t total = 0;
  snprintf(folder, sizeof folder, "/proc/%d/fd", family->leader);
  each_numbered(folder, add_one, &total);
  return total;
}

struct pipe_search {
  struct stat pipe;
  bool found;
};

static void match_descriptor(const char *link, pid_t number, void *context) {
  (void)number;
  struct pipe_search *search = context;
  struct stat status;
  search->found |= stat(link, &status) == 0 && status.st_dev == search->pipe.st_dev &&
                   status.st_ino == search->pipe.st_ino;
}

static void match_descriptors(const char *folder, pid_t pid, void *search) {
  (void)pid;
  char descriptors[112];
  snprintf(descriptors, sizeof descriptors, "%s/fd", folder);
  each_numbered(descriptors, match_descriptor, search);
}

bool holds_pipe(const struct family *family, int pipe_end) {
  struct pipe_search search = {.found = false};
  must(fstat(pipe_end, &search.pipe), "fstat");
  each_process(family, match_descriptors, &search);
  return search.found;
}

bool is_pipe_of(pid_t process, int descriptor, int pipe_end) {
  char link[48];
  snprintf(link, sizeof link, "/proc/%d/fd/%d", process, descriptor);
  struct pipe_search search = {.found = false};
  must(fstat(pipe_end, &search.pipe), "fstat");
  match_descriptor(link, descriptor, &search);
  return search.found;
}

struct wait_search {
  int pipe_end;
  bool found, hidden, running;
};

static void match_waiting_thread(const char *folder, pid_t tid, void *context) {
  struct wait_search *search = context;
  /* The number of the call in which it is blocked, and its arguments; or "running". */
  const char *call = read_proc(folder, "syscall");
  if (*call == '\0') { /* A system that forbids tracing hides it, and any sleep has to count. */
    const char *after_name = strrchr(read_proc(folder, "stat"), ')');
    bool asleep = after_name != NULL && strncmp(after_name, ") S", 3) == 0;
    search->hidden |= asleep;
    search->running |= after_name != NULL && !asleep;
    return;
  }
  int number = -1;
  unsigned long long first = 0, second = 0;
  sscanf(call, "%d %llx %llx", &number, &first, &second);
  bool any = search->pipe_end < 0;
  switch (number) {
  case SYS_read:
  case SYS_readv:
    search->found |= any || is_pipe_of(tid, (int)first, search->pipe_end);
    break;
#ifdef __x86_64__
  case SYS_select:
#endif
  case SYS_pselect6: /* With no descriptors, these are ways to sleep. */
    search->found |= any || (int)first > 0;
    break;
#ifdef __x86_64__
  case SYS_poll:
#endif
  case SYS_ppoll:
    search->found |= any || second > 0;
    break;
#ifdef __x86_64__
  case SYS_epoll_wait:
#endif
  case SYS_epoll_pwait:
    search->found = true;
    break;
  default:
    break;
  }
}

static void match_waiting(const char *folder, pid_t pid, void *search) {
  (void)folder;
  each_thread(pid, match_waiting_thread, search);
}

bool awaits_input(const struct family *family, int pipe_end) {
  struct wait_search search = {.pipe_end = pipe_end};
  each_process(family, match_waiting, &search);
  return search.found || (search.hidden && (pipe_end < 0 || !search.running));
}
