/* Runs a command under a seccomp listener that allows everything, as WSL's first process may. */
#include <linux/filter.h>
#include <linux/seccomp.h>
#include <sys/prctl.h>
#include <sys/syscall.h>
#include <sys/wait.h>
#include <unistd.h>

int main(int count, char **words) {
  struct sock_filter rules[] = {{BPF_RET | BPF_K, 0, 0, SECCOMP_RET_ALLOW}};
  int status = 0;
  prctl(PR_SET_NO_NEW_PRIVS, 1, 0, 0, 0);
  syscall(SYS_seccomp, SECCOMP_SET_MODE_FILTER, SECCOMP_FILTER_FLAG_NEW_LISTENER, &(struct sock_fprog){1, rules});
  if (fork() == 0) _exit(execv(words[1], words + 1));
  wait(&status); /* The listener is open for as long as this process lives. */
  return WEXITSTATUS(status);
}
