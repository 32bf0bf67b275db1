#include "check/child.h"

#include <errno.h>
#include <fcntl.h>
#include <glib-unix.h>
#include <signal.h>
#include <stdlib.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>
#ifdef __linux__
#include <sys/prctl.h>
#endif

/* ---- Signals ---- */

static const int fatal_signals[] = {SIGHUP, SIGINT, SIGQUIT, SIGTERM};
static struct sigaction earlier_actions[G_N_ELEMENTS(fatal_signals)];
static volatile sig_atomic_t held_signal;

static void hold(int number) {
    held_signal = number;
}

static void hold_signals(void) {
    signal(SIGCHLD, SIG_DFL); /* if that were ignored, no status could be had */
    for (size_t i = 0; i < G_N_ELEMENTS(fatal_signals); i++) {
        sigaction(fatal_signals[i], NULL, &earlier_actions[i]);
        if (earlier_actions[i].sa_handler != SIG_IGN)
            sigaction(fatal_signals[i], &(struct sigaction){.sa_handler = hold}, NULL);
    }
}

static void release_signals(void) {
    for (size_t i = 0; i < G_N_ELEMENTS(fatal_signals); i++)
        sigaction(fatal_signals[i], &earlier_actions[i], NULL);
    if (held_signal)
        raise(held_signal);
}

bool child_must_end(void) {
    return held_signal != 0;
}

/* ---- Strays: descendants that have left the child's process group ---- */

#ifdef __linux__
static void adopt_strays(void) {
    prctl(PR_SET_CHILD_SUBREAPER, 1);
}

static void die_with_keeper(void) {
    prctl(PR_SET_PDEATHSIG, SIGKILL);
}

static bool is_own_child(pid_t id) {
    siginfo_t info;
    return id > 0 && waitid(P_PID, (id_t)id, &info, WEXITED | WNOHANG | WNOWAIT) == 0;
}

/* Each that dies hands its own children to us. Those that this program had before the child, as it
 * may after a shell's `exec`, are in its own session and are spared. */
static void kill_strays(void) {
    siginfo_t info;
    for (bool found = true; found && waitid(P_ALL, 0, &info, WEXITED | WNOHANG | WNOWAIT) == 0;) {
        found = false;
        g_autoptr(GDir) all = g_dir_open("/proc", 0, NULL);
        for (const char *name; all && (name = g_dir_read_name(all));) {
            const pid_t id = (pid_t)strtol(name, NULL, 10);
            if (is_own_child(id) && getsid(id) != getsid(0) && kill(id, SIGKILL) == 0)
                found = waitpid(id, NULL, 0) == id || errno == EINTR || found;
        }
    }
}
#else
static void adopt_strays(void) {
}
static void die_with_keeper(void) {
}
static void kill_strays(void) {
}
#endif

/* ---- Its life ---- */

enum { PIPE_IN, PIPE_OUT, PIPE_ERR, PIPE_EXCUSE, PIPE_COUNT };

void close_pipe(int *end) {
    if (*end >= 0)
        close(*end);
    *end = -1;
}

/* A crash is repeated many times while it is shrunk, so it must leave no core file. */
static void become(const char *path, char *const *words, int pipes[PIPE_COUNT][2]) {
    setsid();
    die_with_keeper();
    setrlimit(RLIMIT_CORE, &(struct rlimit){0, 0});
    signal(SIGINT, SIG_DFL);
    signal(SIGPIPE, SIG_DFL);
    signal(SIGXFSZ, SIG_DFL);
    const int ends[] = {pipes[PIPE_IN][0], pipes[PIPE_OUT][1], pipes[PIPE_ERR][1]};
    for (int number = 0; number <= STDERR_FILENO; number++) {
        dup2(ends[number], number);
        fcntl(number, F_SETFD, 0);
    }
    execv(path, words);
    const int why = errno;
    G_GNUC_UNUSED const ssize_t written = write(pipes[PIPE_EXCUSE][1], &why, sizeof why);
    _exit(EXIT_FAILURE);
}

static int take_end(int *end) {
    const int taken = *end;
    *end = -1;
    g_unix_set_fd_nonblocking(taken, true, NULL);
    return taken;
}

int child_start(child *self, const char *path, char *const *words) {
    int pipes[PIPE_COUNT][2] = {{-1, -1}, {-1, -1}, {-1, -1}, {-1, -1}};
    int why = 0;
    for (int i = 0; i < PIPE_COUNT && why == 0; i++)
        why = g_unix_open_pipe(pipes[i], FD_CLOEXEC, NULL) ? 0 : errno;
    hold_signals();
    adopt_strays();
    *self = (child){.id = why == 0 ? fork() : -1, .in = -1, .out = -1, .err = -1};
    if (self->id == 0)
        become(path, words, pipes);
    if (self->id > 0) {
        close_pipe(&pipes[PIPE_EXCUSE][1]);
        while (read(pipes[PIPE_EXCUSE][0], &why, sizeof why) < 0 && errno == EINTR)
            continue;
        self->in = take_end(&pipes[PIPE_IN][1]);
        self->out = take_end(&pipes[PIPE_OUT][0]);
        self->err = take_end(&pipes[PIPE_ERR][0]);
    } else if (why == 0) {
        why = errno;
    }
    for (int i = 0; i < PIPE_COUNT; i++) {
        close_pipe(&pipes[i][0]);
        close_pipe(&pipes[i][1]);
    }
    if (why != 0)
        child_end(self);
    return why;
}

void child_interrupt(const child *self) {
    kill(-self->id, SIGINT);
}

/* It is not reaped, so that no other process can get its id before its group is killed. */
bool child_has_exited(const child *self) {
    siginfo_t info = {0};
    return waitid(P_PID, (id_t)self->id, &info, WEXITED | WNOHANG | WNOWAIT) == 0 &&
           info.si_pid != 0;
}

int child_end(child *self) {
    int status = 0;
    if (self->id > 0) {
        kill(-self->id, SIGKILL);
        while (waitpid(self->id, &status, 0) < 0 && errno == EINTR)
            continue;
        kill_strays();
    }
    close_pipe(&self->in);
    close_pipe(&self->out);
    close_pipe(&self->err);
    release_signals();
    return status;
}
