/* A child process that cannot outlast its keeper, nor can what it starts. Only one runs at a time.
 * While it does, Ctrl+C and its kin wait until child_end() has cleared up. */
#ifndef APP_CHECK_CHILD_H
#define APP_CHECK_CHILD_H

#include <glib.h>
#include <stdbool.h>
#include <sys/types.h>

typedef struct {
    pid_t id;
    int in, out, err; /* the keeper's ends of its pipes, which never block; -1 once closed */
} child;

/* Starts the file at `path` directly. No shell reads it, even if it is a script with no #! line.
 * Returns 0, or the errno that says why it cannot be started. */
int child_start(child *self, const char *path, char *const *words);

/* As by Ctrl+C. An interpreter then flushes its output, and says where it was. */
void child_interrupt(const child *self);

bool child_has_exited(const child *self);

/* Whether a signal has asked this program to end. */
bool child_must_end(void);

/* Kills what is left, and returns the child's wait status. Does not return if child_must_end(). */
int child_end(child *self);

/* Sets it to -1. */
void close_pipe(int *end);

#endif
