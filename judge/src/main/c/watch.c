/* The loop that watches one command: it carries its output, holds it to its limits, and reports. */
#include "supervisor.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <stdio.h>
#include <string.h>
#include <sys/signalfd.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

#define TICK_MS 10
#define TYPING_TICK_MS 1
#define IDLE_TICK_MS 500
#define JVM_START_MS 20000
/* Time spent waiting for a core is not idle time, but cannot go on for ever either. */
#define WALL_STRETCH 20

/* In the order of the judge's Exit.Stop. */
enum stop { NONE, CPU, WALL, MEMORY, OUTPUT, DISK, TASKS, ABANDONED };
enum { JUDGE, SIGNALS, LISTENER, OUT, ERR, WATCHED };

static const struct options *options;
static struct family family;
static struct pollfd watched[WATCHED];
static int files[WATCHED];       /* where OUT and ERR are saved */
static int64_t written[WATCHED]; /* how much of each */
static int requests = -1;        /* the command's standard input, when it serves */
static int peer_input = -1;      /* keeps the peer from seeing the end of its input too soon */

static int tick_ms = TICK_MS;
static enum stop stop;
static bool started, busy = true, disk_was_full;
static int64_t clock_base_us, cpu_base_us, peak_resident;
static struct disk_use disk_base;

static int64_t now_us(void) {
  struct timespec now;
  clock_gettime(CLOCK_MONOTONIC, &now);
  return (int64_t)now.tv_sec * 1000000 + now.tv_nsec / 1000;
}

static void stop_if(bool exceeded, enum stop reason) {
  if (exceeded && stop == NONE) {
    stop = reason;
  }
}

static void report_usage(const char *kind, struct usage usage, const char *more) {
  int64_t peak = usage.peak_resident > peak_resident ? usage.peak_resident : peak_resident;
  report("%s stop=%d started=%d cpu_us=%lld wall_us=%lld at_us=%lld peak_kib=%lld "
         "task_refused=%d memory_refused=%d disk_full=%d %s",
         kind, stop, started, (long long)(usage.cpu_us - cpu_base_us),
         (long long)(now_us() - clock_base_us), (long long)now_us(), (long long)peak / 1024,
         family.task_refused, family.memory_refused, disk_was_full, more);
}

static void check_disk(int64_t hidden_bytes) {
  struct disk_use use = measure_folders(options);
  stop_if(use.bytes + hidden_bytes - disk_base.bytes > options->disk ||
              use.entries - disk_base.entries > options->entries,
          DISK);
  disk_was_full |= disk_is_full(options->dir);
}

static void check_limits(void) {
  struct usage usage = measure(&family);
  peak_resident = usage.resident > peak_resident ? usage.resident : peak_resident;
  stop_if(usage.resident > options->memory, MEMORY);
  stop_if(usage.tasks > 2 * options->tasks, TASKS);
  if (busy) {
    int64_t cpu_cap = 1000 * (started ? options->cpu_ms : JVM_START_MS);
    int64_t idle_cap = 1000 * (started ? options->idle_ms : JVM_START_MS);
    int64_t cpu = usage.cpu_us - cpu_base_us, elapsed = now_us() - clock_base_us;
    stop_if(cpu > cpu_cap, CPU);
    if (elapsed - cpu > idle_cap / 16) {
      tally_waiting(&family);
      stop_if(elapsed - cpu - family.waited_us > idle_cap, WALL);
    }
    stop_if(elapsed > WALL_STRETCH * (cpu_cap + idle_cap), WALL);
    check_disk(family.may_have_deleted ? deleted_but_held(options, &family) : 0);
  }
}

static void write_all(int file, const char *bytes, ssize_t length, const char *what) {
  for (ssize_t done = 0; done < length;) {
    done += must((int)write(file, bytes + done, (size_t)(length - done)), what);
  }
}

static void pass_request(void) {
  char text[4096];
  ssize_t length = read(STDIN_FILENO, text, sizeof text);
  stop_if(length <= 0 || requests < 0, ABANDONED);
  if (stop != NONE) {
    return;
  }
  if (!busy) {
    busy = true;
    /* Work that a reply left unfinished counts for the next request; hours of idling do not. */
    if (now_us() - clock_base_us > 1000 * IDLE_TICK_MS) {
      cpu_base_us = measure(&family).cpu_us;
    }
    clock_base_us = now_us();
    disk_base = measure_folders(options);
    disk_was_full = false;
    family.waited_us = 0;
    written[ERR] = 0;
    must(ftruncate(files[ERR], 0), options->errors);
  }
  /* The pipe does not block; a command that has stopped reading runs into its wall-clock cap. */
  stop_if(write(requests, text, (size_t)length) < 0 && errno == EAGAIN, WALL);
}

static bool carry(int stream);

static void collect_reply(const char *bytes, ssize_t length) {
  static char text[1 << 16];
  static size_t filled;
  for (ssize_t i = 0; i < length && stop == NONE; i++) {
    if (bytes[i] != '\n') {
      text[filled++] = bytes[i];
      stop_if(filled == sizeof text, OUTPUT);
      continue;
    }
    while (carry(ERR)) {
    }
    check_disk(0);
    stop_if(!busy, OUTPUT); /* Nobody asked. */
    if (stop == NONE) {
      static char more[sizeof text + 64];
      struct usage usage = measure(&family);
      snprintf(more, sizeof more, "open_files=%lld\t%.*s", (long long)count_open_files(&family),
               (int)filled, text);
      report_usage("reply", usage, more);
      cpu_base_us = usage.cpu_us;
      busy = false;
      filled = 0;
    }
  }
}

/* Moves one helping of output, and returns whether there may be more. */
static bool carry(int stream) {
  static char buffers[WATCHED][1 << 16];
  char *bytes = buffers[stream];
  ssize_t length = watched[stream].fd < 0 ? 0 : read(watched[stream].fd, bytes, sizeof *buffers);
  if (length <= 0) {
    watched[stream].fd = length == 0 ? -1 : watched[stream].fd;
    return false;
  }
  if (stream == OUT && options->serve) {
    collect_reply(bytes, length);
    return stop == NONE;
  }
  if (stream == ERR && !started && memchr(bytes, '\0', (size_t)length) != NULL) {
    started = true;
    clock_base_us = now_us();
    cpu_base_us = measure(&family).cpu_us;
  }
  int64_t room = options->output_bytes - written[stream];
  ssize_t kept = length < room ? length : (ssize_t)room;
  write_all(files[stream], bytes, kept, "saving the output");
  written[stream] += kept;
  stop_if(length > room, OUTPUT);
  return length <= room;
}

/* Reaps orphans, and returns whether the leader has ended, which is left for end_family. */
static bool leader_ended(void) {
  struct signalfd_siginfo signal;
  if (read(watched[SIGNALS].fd, &signal, sizeof signal) > 0) {
    stop_if(signal.ssi_signo != SIGCHLD, ABANDONED);
  }
  for (;;) {
    siginfo_t child = {0};
    if (waitid(P_ALL, 0, &child, WEXITED | WNOHANG | WNOWAIT | __WALL) < 0 || child.si_pid == 0) {
      return false;
    }
    if (child.si_pid == family.leader) {
      return true;
    }
    waitpid(child.si_pid, NULL, __WALL);
  }
}

/*
 * A command that has closed its output and waits for an answer is not about to fail, so the peer
 * may see the end of its input now. One that closes it on its way out must first be on record.
 */
static void pass_on_closed_output(void) {
  if (peer_input >= 0 && !holds_pipe(&family, peer_input) && awaits_input(&family, -1)) {
    close(peer_input);
    peer_input = -1;
  }
}

/* All that it printed before it began to wait is in the pipe by now. */
static void answer_read(void) {
  while (carry(OUT)) {
  }
  type_line(written[OUT]);
}

/* A wait that is not referred is found only by looking, and it is not the command's own idling. */
static void look_for_read(void) {
  static int64_t looked_us;
  if (options->reads != NULL && now_us() - looked_us >= 1000 * tick_ms) {
    if (waits_for_line(&family)) {
      answer_read();
      family.waited_us += 2000 * tick_ms;
      tick_ms = TYPING_TICK_MS;
    }
    looked_us = now_us();
  }
}

static void watch(void) {
  for (int64_t checked_us = now_us(); stop == NONE;) {
    if (poll(watched, WATCHED, busy ? tick_ms : IDLE_TICK_MS) < 0 && errno != EINTR) {
      fail("poll");
    }
    if (watched[JUDGE].revents) {
      pass_request();
    }
    if (watched[LISTENER].revents & POLLIN) {
      decide_referred_call(watched[LISTENER].fd, options, &family, answer_read);
    } else if (watched[LISTENER].revents) {
      watched[LISTENER].fd = -1;
    }
    if (!watched[LISTENER].revents) {
      look_for_read();
    }
    for (int stream = OUT; stream <= ERR; stream++) {
      int64_t before = written[stream];
      /* A trickle may gather in the pipe: waking a reader for every line costs the writer time. */
      if (watched[stream].revents && carry(stream) && !options->serve &&
          written[stream] - before < 4096) {
        usleep(100);
      }
    }
    if (watched[SIGNALS].revents && leader_ended()) {
      return;
    }
    if (now_us() - checked_us >= 1000 * TICK_MS) {
      check_limits();
      pass_on_closed_output();
      checked_us = now_us();
    }
  }
}

static int watch_signals(void) {
  sigset_t signals;
  sigemptyset(&signals);
  sigaddset(&signals, SIGCHLD);
  sigaddset(&signals, SIGTERM);
  sigaddset(&signals, SIGINT);
  sigaddset(&signals, SIGHUP);
  sigprocmask(SIG_BLOCK, &signals, NULL);
  return must(signalfd(-1, &signals, SFD_CLOEXEC | SFD_NONBLOCK), "signalfd");
}

/* Makes a pipe, keeps end `ours` without blocking, and returns the command's end. */
static int open_pipe(int ours, int *kept) {
  int ends[2];
  must(pipe2(ends, O_CLOEXEC), "pipe");
  must(fcntl(ends[ours], F_SETFL, O_NONBLOCK), "fcntl");
  *kept = ends[ours];
  return ends[1 - ours];
}

static int save_stream(int stream, const char *path) {
  files[stream] = must(open(path, O_WRONLY | O_CREAT | O_TRUNC | O_APPEND | O_CLOEXEC, 0600), path);
  return open_pipe(0, &watched[stream].fd);
}

/*
 * As a rule the peer sees the end of its input only now that this side's end is on record, so the two
 * reports always tell who ended first. What it still writes is dropped, and never hurts it.
 */
static void see_peer_out(int from_peer) {
  if (peer_input >= 0) {
    close(peer_input);
  }
  struct pollfd both[] = {{.fd = from_peer, .events = POLLIN}, watched[JUDGE]};
  char dropped[1 << 14];
  while (poll(both, 2, -1) > 0 && !both[1].revents && read(from_peer, dropped, sizeof dropped)) {
  }
}

void supervise(const struct options *given, int role, const int *from_peer, const int *to_peer) {
  options = given;
  for (int i = 0; i < WATCHED; i++) {
    watched[i] = (struct pollfd){.fd = i == JUDGE ? STDIN_FILENO : -1, .events = POLLIN};
  }
  watched[SIGNALS].fd = watch_signals();
  int streams[3];
  if (from_peer != NULL) {
    close(from_peer[1]);
    close(to_peer[0]);
    streams[0] = from_peer[0];
    streams[1] = peer_input = to_peer[1];
  } else {
    streams[0] = options->serve ? open_pipe(1, &requests)
                                : must(open(options->input, O_RDONLY | O_CLOEXEC), options->input);
    streams[1] = save_stream(OUT, options->output);
  }
  streams[2] = save_stream(ERR, options->errors);

  disk_base = measure_folders(options);
  started = !options->jvm;
  clock_base_us = now_us();
  bool unrefereed = options->tool || !options->confined;
  family = (struct family){
      .may_have_forked = unrefereed, .may_have_deleted = unrefereed, .tasks_at_most = 1,
      .input = streams[0]};
  if (options->reads != NULL) {
    streams[0] = open_console(options, streams[0]);
  }
  family.leader = launch(options, streams, &watched[LISTENER].fd);
  watch();

  int status = end_family();
  while (carry(ERR) || (!options->serve && carry(OUT))) {
  }
  check_disk(0);
  /* Such as by the kernel, when the whole machine runs out of memory. */
  bool killed = WIFSIGNALED(status) && WTERMSIG(status) == SIGKILL;
  stop_if(killed && options->confined && !family.sent_signal, ABANDONED);
  char more[128];
  snprintf(more, sizeof more, "role=%d code=%d signal=%d refused=%d ended_on_refusal=%d", role,
           WIFEXITED(status) ? WEXITSTATUS(status) : 0, WIFSIGNALED(status) ? WTERMSIG(status) : 0,
           family.refused, ended_on_refusal(&family));
  report_usage("end", measure_reaped(), more);
  if (from_peer != NULL) {
    see_peer_out(from_peer[0]);
  }
}
