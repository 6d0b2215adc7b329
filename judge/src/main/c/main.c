/* Chooses between probing, one command, and two commands that talk to each other. */
#include "supervisor.h"

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

static void probe(void) {
  int abi = landlock_abi();
  if (abi < 0) {
    report("unavailable the kernel has no Landlock, which needs Linux 5.13 or later with it "
           "switched on (%s)", strerror(errno));
  } else if (!seccomp_usable()) {
    if (errno == EBUSY) {
      report("unavailable the judge was started under another program's seccomp listener, and Linux "
             "allows only one. WSL does that with mirrored networking: set networkingMode=nat under "
             "[wsl2] in %%UserProfile%%\\.wslconfig, and run \"wsl --shutdown\". Elsewhere, start the "
             "judge outside the container or sandbox that holds it");
    } else {
      report("unavailable seccomp filters cannot be used here (%s)", strerror(errno));
    }
  } else {
    report("landlock %d", abi);
  }
}

static void supervise_pair(const struct options *first, const struct options *second) {
  int forth[2], back[2];
  must(pipe2(forth, O_CLOEXEC), "pipe");
  must(pipe2(back, O_CLOEXEC), "pipe");
  /* A process each, so that neither command's usage lands in the other's account. */
  for (int role = 0; role < 2; role++) {
    if (must(fork(), "fork") == 0) {
      supervise(role ? second : first, role, role ? forth : back, role ? back : forth);
      _exit(0);
    }
  }
  for (int end = 0; end < 2; end++) {
    close(forth[end]);
    close(back[end]);
  }
  while (wait(NULL) > 0) {
  }
}

int main(int argc, char **argv) {
  if (argc == 2 && strcmp(argv[1], "probe") == 0) {
    probe();
    return 0;
  }
  if (argc == 4 && strcmp(argv[1], "attempt") == 0) {
    return attempt(argv[2], argv[3]) ? 0 : 1;
  }
  /* Out of the judge's group, so that what kills the judge leaves this alive to clean up. */
  setsid();
  signal(SIGPIPE, SIG_IGN);
  signal(SIGCHLD, SIG_DFL);
  struct options first, second;
  char **rest = parse_options(argv + 1, &first);
  if (*rest == NULL) {
    supervise(&first, 0, NULL, NULL);
  } else {
    parse_options(rest + 1, &second);
    supervise_pair(&first, &second);
  }
  return 0;
}
