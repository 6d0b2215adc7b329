/*
 * The supervisor runs one command under limits and reports what it used.
 *
 *   supervisor KEY=VALUE... [peer KEY=VALUE...]     the keys are in options.c
 *   supervisor probe                                says whether this kernel can confine
 *   supervisor attempt NAME TARGET                  misbehaves, for `judge doctor`
 *
 * It writes lines to standard output, which the command never gets to hold:
 *
 *   end FIELD=NUMBER...             the command and all that it started are gone
 *   reply FIELD=NUMBER... TAB TEXT  with serve=1: the command answered a request
 *   error TEXT                      the supervisor itself failed
 *
 * When its standard input closes, for whatever reason, it kills the command and exits. With
 * serve=1 each line read there is a request: it is passed to the command, the limits start
 * afresh, and the command's next line is the reply.
 */
#ifndef SUPERVISOR_H
#define SUPERVISOR_H

#define _GNU_SOURCE
#include <limits.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <sys/types.h>

#define COUNT(array) (sizeof(array) / sizeof((array)[0]))

/* One request for more memory than this fails on every machine, not only on small ones. */
#define LARGEST_REQUEST(options) ((uint64_t)(options)->memory * 4)

/* A spare argument of the execve that starts the command, which nobody is there to referee yet. */
#define FIRST_EXEC 0x6A756467

/* A NULL-terminated list. */
struct list {
  char **items;
  size_t length;
};

struct options {
  struct list argv, env;
  struct list readable; /* files and folders that may be read and executed */
  struct list writable; /* folders that may be changed */
  const char *dir, *input, *output, *errors;
  const char *reads; /* if given, the input is typed, and this is the log: see console.c */
  int64_t cpu_ms, idle_ms;
  int64_t memory, stack, output_bytes, disk; /* bytes */
  int64_t entries, tasks, open_files;
  int64_t confined;
  int64_t tool;  /* a compiler or a problem's own program, which may need a shell's freedoms */
  int64_t jvm;   /* its clocks start when it writes a NUL to standard error */
  int64_t serve; /* see above */
  int64_t abi;   /* the newest Landlock ABI to use, so that older ones can be tested */
};

/* In the order of the judge's Refusal. */
enum refusal {
  NO_REFUSAL, NETWORK, OTHER_FILES, STARTING_PROGRAMS, SHARED_MEMORY, LINKS, OTHER_PROCESSES
};

/* The command and its descendants, which cannot leave the process group. */
struct family {
  pid_t leader;
  bool may_have_forked, may_have_deleted;
  int64_t tasks_at_most; /* the last count, plus the starts allowed since */
  int64_t waited_us, live_threads_waited_us; /* for a core, or for the referee */
  bool task_refused;
  bool memory_refused;
  bool sent_signal; /* or arranged for one, so that a SIGKILL may be its own doing */
  int64_t pairs_after_fork; /* of sockets */
  int input;                /* its position is how much input the command has been given */
  enum refusal refused;     /* the latest; a refused file is forgotten at the next one */
  bool refusal_is_its_own;
  off_t input_at_refusal;
};

struct usage {
  int64_t cpu_us, resident, peak_resident, tasks;
};

/* Each file calls only those that come before it here, and main.c comes last. */

/* family.c */
void begin_family(pid_t command);
/* Kills and reaps the command and all that it started, and returns its wait status. */
int end_family(void);

/* report.c */
extern int report_to; /* standard output, except between fork and exec */
_Noreturn void fail(const char *what);
void report(const char *format, ...) __attribute__((format(printf, 1, 2)));
int must(int result, const char *what);

/* attempts.c */
bool attempt(const char *name, const char *target);

/* options.c: reads up to "peer" or the end, and returns the rest. */
char **parse_options(char **args, struct options *options);

/* landlock.c */
int landlock_abi(void);
void restrict_files(const struct options *options);

/* seccomp.c */
bool seccomp_usable(void);
int refer_system_calls(const struct options *options);
void restrict_system_calls(const struct options *options);

/* launch.c: starts the command on these three streams; *listener is -1 if unconfined. */
pid_t launch(const struct options *options, const int streams[3], int *listener);

/* meter.c */
typedef void visitor(const char *proc_folder, pid_t pid, void *context);
void each_process(const struct family *family, visitor *visit, void *context);
struct usage measure(const struct family *family);
struct usage measure_reaped(void);
void tally_waiting(struct family *family);
int64_t count_open_files(const struct family *family);
bool holds_pipe(const struct family *family, int pipe_end);
bool is_pipe_of(pid_t process, int descriptor, int pipe_end);
/* Whether a thread is blocked on this pipe, or with -1 on anything that it could read. */
bool awaits_input(const struct family *family, int pipe_end);

/* console.c: open_console returns the command's standard input. */
int open_console(const struct options *options, int input);
bool read_needs_line(pid_t caller, int descriptor);
/* For the waits that are not referred: select and poll, and all of them when unconfined. */
bool waits_for_line(const struct family *family);
void type_line(int64_t printed);

/* disk.c */
struct disk_use {
  int64_t bytes, entries;
};
struct disk_use measure_folders(const struct options *options);
int64_t deleted_but_held(const struct options *options, const struct family *family);
bool disk_is_full(const char *folder);

/* caller.c */
size_t read_caller(pid_t caller, uint64_t address, void *bytes, size_t size);
/* The absolute path meant by a descriptor and the name at `address`, which is 0 if there is none. */
bool path_in_call(pid_t caller, int descriptor, uint64_t address, char path[PATH_MAX]);
/* What follows the folder in the text of a path, or NULL if that starts otherwise. */
const char *below(const char *folder, const char *path);

/* own_files.c */
struct seccomp_notif;
/* Returns 0 or an error's number, which is EXDEV for a file that is not the command's own. */
int change_own_file(const struct seccomp_notif *call, const struct options *options);
/* Returns the caller's new descriptor, or minus an error's number. */
int give_nameless_file(int listener, const struct seccomp_notif *call, int flags,
                       const struct options *options);

/* refusals.c */
enum use { READING, WRITING, CREATING, EXECUTING };
bool landlock_will_refuse(const struct options *options, char *path, enum use use);
void note_refusal(struct family *family, pid_t caller, enum refusal kind);
void note_another_file(struct family *family);
/* Whether it has opened no other file and read no more input since. */
bool ended_on_refusal(const struct family *family);

/* referee.c: `answer_read` is called before a read that needs a line goes on. */
void decide_referred_call(int listener, const struct options *options, struct family *family,
                          void (*answer_read)(void));

/* watch.c: the pipes to and from the peer are NULL if there is none. */
void supervise(const struct options *options, int role, const int *from_peer, const int *to_peer);

#endif
