/* Runs a lesson on the core, one operation at a time. */
#ifndef APP_RUNNER_H
#define APP_RUNNER_H

#include "lesson/lesson.h"
#include "timeline/timeline.h"

typedef struct runner runner;

typedef enum {
    RUNNER_OPERATION, /* one operation ran, after the commands that stand before it */
    RUNNER_FINISHED,  /* the commands after the last operation ran; there is nothing more */
    RUNNER_MISMATCH,  /* an `expect` or a `point` failed and was noted in the timeline; the runner
                         can go on */
    RUNNER_FAILED,    /* it cannot: a tree, a rule or a command does not suit the index as it is */
    RUNNER_PAUSED, /* in a `bulk`, or in or after a `given`; only from runner_advance_briefly() */
} runner_status;

/* The lesson must outlive the runner. */
runner *runner_new(const lesson *script);
void runner_free(runner *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(runner, runner_free)

/* Records all that follows in `steps`, which must outlive the runner. Called between operations, it
 * starts the timeline with the tree as it stands. Without this call nothing is recorded. */
void runner_record(runner *self, timeline *steps);

/* Makes this the second index beside `first`, which has the same commands and must last until the
 * runner has finished. It passes over `expect`, and over keys that `point` cannot find. If its
 * rules come from the `versus` lines, it checks `expect right` and hides the scenes that have none.
 */
void runner_be_second(runner *self, const lesson *first, bool from_versus_lines);

/* Before the first advance: makes it quick to free, however large its index. */
void runner_use_arena(runner *self);

/* Makes the runner pass over keys that `point` cannot find. */
void runner_ignore_points(runner *self);

/* For a lesson that is there to show a wrong tree: an illegal `tree from` is then no failure but
 * the last step, and so is a failed `expect` that ends the lesson right after a paragraph. */
void runner_show_faults(runner *self);

/* If it has ended so, the error that it would have given; else NULL. */
const char *runner_illegal_tree(const runner *self);

/* Makes a runner that does not record stop after `given` operations too. */
void runner_stop_at_given(runner *self);

/* Sets `error` for RUNNER_MISMATCH (with both trees and the first node that differs) and
 * RUNNER_FAILED. */
runner_status runner_advance(runner *self, GError **error);

/* The same for a caller that must not wait long. */
runner_status runner_advance_briefly(runner *self, GError **error);

/* After RUNNER_OPERATION and until the next advance: the operation with its outcome and totals, and
 * the keys that it found, ended by NULL. Its step numbers are set only when recording. */
const operation *runner_operation(const runner *self);
const char *const *runner_matches(const runner *self);

/* For a finished runner, and a lesson whose text goes on where its own ended. If that adds only
 * operations that cannot be refused, and leaves the rest as it was, the runner turns to it and can
 * advance again. */
bool runner_continue(runner *self, const lesson *longer);

/* Takes back runner_continue(), and all that was recorded since. The runner is finished for good,
 * and its index is no longer the lesson's. */
void runner_go_back(runner *self, const lesson *shorter);

/* From 0 to 1. The operations of a `given` count too. */
double runner_progress(const runner *self);

/* When recording: how many steps there were before that command of the lesson began. One past the
 * last command gives them all. */
size_t runner_steps_before(const runner *self, guint command_index);

/* The present scene's index; there is one after the first advance. */
const ts_index *runner_index(const runner *self);

#endif
