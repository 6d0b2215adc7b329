/*
 * System calls that are allowed whatever their arguments: each acts on the caller alone, or on
 * files that Landlock guards. seccomp.c adds those that depend on their arguments.
 */
#include <sys/syscall.h>

static const int allowed_calls[] = {
    /* open files */
    SYS_read, SYS_write, SYS_readv, SYS_writev, SYS_pread64, SYS_pwrite64, SYS_preadv, SYS_pwritev,
    SYS_lseek, SYS_close, SYS_dup, SYS_dup3, SYS_pipe2, SYS_fstat, SYS_fstatfs, SYS_ftruncate,
    SYS_fsync, SYS_fdatasync, SYS_fadvise64, SYS_flock, SYS_getdents64, SYS_sendfile, SYS_ppoll,
    SYS_pselect6, SYS_epoll_create1, SYS_epoll_ctl, SYS_epoll_pwait, SYS_eventfd2, SYS_preadv2,
    SYS_pwritev2, SYS_copy_file_range,
    /* a connected pair, the only sockets there are; sendmsg could hide open files, so it is not here */
    SYS_recvfrom, SYS_shutdown, SYS_getsockname, SYS_getpeername, SYS_getsockopt,
    /* paths */
    SYS_newfstatat, SYS_statx, SYS_statfs, SYS_faccessat, SYS_readlinkat, SYS_getcwd, SYS_chdir,
    SYS_fchdir, SYS_mkdirat, SYS_unlinkat, SYS_renameat, SYS_renameat2, SYS_linkat, SYS_symlinkat,
    SYS_umask,
    /* memory */
    SYS_brk, SYS_munmap, SYS_mremap, SYS_mprotect, SYS_madvise, SYS_msync, SYS_membarrier,
    /* threads and processes; seccomp.c refers the last four to the supervisor */
    SYS_futex, SYS_set_robust_list, SYS_set_tid_address, SYS_rseq, SYS_sched_yield,
    SYS_sched_getaffinity, SYS_getcpu, SYS_execve, SYS_wait4, SYS_waitid, SYS_exit, SYS_exit_group,
    SYS_kill, SYS_tkill, SYS_tgkill, SYS_rt_sigqueueinfo,
    /* signals and time */
    SYS_rt_sigaction, SYS_rt_sigprocmask, SYS_rt_sigreturn, SYS_rt_sigsuspend, SYS_rt_sigpending,
    SYS_rt_sigtimedwait, SYS_sigaltstack, SYS_restart_syscall, SYS_nanosleep, SYS_clock_nanosleep,
    SYS_clock_gettime, SYS_clock_getres, SYS_gettimeofday, SYS_times, SYS_getitimer, SYS_setitimer,
    SYS_timer_create, SYS_timer_settime, SYS_timer_gettime, SYS_timer_getoverrun, SYS_timer_delete,
    SYS_timerfd_create, SYS_timerfd_settime, SYS_timerfd_gettime, SYS_signalfd4,
    /* facts about itself */
    SYS_getpid, SYS_getppid, SYS_gettid, SYS_getuid, SYS_geteuid, SYS_getgid, SYS_getegid,
    SYS_getresuid, SYS_getresgid, SYS_getgroups, SYS_getpgid, SYS_getrusage, SYS_getrlimit,
    SYS_setrlimit, SYS_uname, SYS_sysinfo, SYS_getrandom, SYS_sched_get_priority_min,
    SYS_sched_get_priority_max,
#ifdef __x86_64__
    /* older spellings of the above */
    SYS_dup2, SYS_pipe, SYS_getdents, SYS_poll, SYS_select, SYS_epoll_create, SYS_epoll_wait,
    SYS_stat, SYS_lstat, SYS_access, SYS_readlink, SYS_creat, SYS_mkdir, SYS_rmdir, SYS_unlink,
    SYS_rename, SYS_link, SYS_symlink, SYS_fork, SYS_vfork, SYS_arch_prctl, SYS_pause, SYS_alarm,
    SYS_time, SYS_getpgrp,
#endif
};

/* Landlock cannot guard modes, owners or times, so these never reach the kernel: see own_files.c. */
static const int metadata_calls[] = {
    SYS_fchmod, SYS_fchmodat, SYS_fchown, SYS_fchownat, SYS_utimensat,
#ifdef __x86_64__
    SYS_chmod,  SYS_chown,    SYS_lchown, SYS_utime,    SYS_utimes,    SYS_futimesat,
#endif
};

/* Always refused. A submission's go to the supervisor for that, so that it can name the cause. */
static const int forbidden_calls[] = {
    SYS_socket,  SYS_setsid,       SYS_setpgid, SYS_shmget, SYS_semget, SYS_msgget,
    SYS_mq_open, SYS_memfd_create, SYS_mknodat,
#ifdef __x86_64__
    SYS_mknod,
#endif
};

/* Answered as by a file system that lacks them, for which libraries are prepared. */
static const int unsupported_calls[] = {
    SYS_getxattr,    SYS_lgetxattr,    SYS_fgetxattr,    SYS_listxattr, SYS_llistxattr,
    SYS_flistxattr,  SYS_setxattr,     SYS_lsetxattr,    SYS_fsetxattr, SYS_removexattr,
    SYS_lremovexattr, SYS_fremovexattr, SYS_fallocate,
};
