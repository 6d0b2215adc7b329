/* Ends the command with all that it started. */
#include "supervisor.h"

#include <errno.h>
#include <signal.h>
#include <sys/wait.h>

static pid_t leader;

void begin_family(pid_t command) {
  leader = command;
}

int end_family(void) {
  int leader_status = 0;
  if (leader != 0) {
    /* The leader is not reaped before this, so the group's number cannot have been reused. */
    kill(-leader, SIGKILL);
    kill(leader, SIGKILL);
    waitpid(leader, &leader_status, 0);
    while (wait4(-leader, NULL, __WALL, NULL) > 0 || errno == EINTR) {
    }
    leader = 0;
  }
  return leader_status;
}
