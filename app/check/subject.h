/* The program under check: runs it with as much patience as it has shown to need, and narrows a
 * fault down to its operation. */
#ifndef APP_CHECK_SUBJECT_H
#define APP_CHECK_SUBJECT_H

#include "check/judge.h"

typedef struct {
    const check_terms *terms;
    const char *path;
    char *const *words;
    double timeout; /* the user's patience in seconds, or 0 */

    /* While a run is shrunk, a hang is taken for granted after this part of the full patience. */
    double haste;
    double slowest, quickest; /* of its runs that ended well; 0 before the first */
    ts_rules usual; /* the choices that it has shown in a longer run; at first those of the terms */
    gint64 began;   /* when it was first started */
} subject;

/* A run that fails at its last operation, or with none. */
typedef struct {
    GArray *run;
    judgement fault;
    reply *got;
    reply *earlier; /* NULL, or one to the run without its last operation, if `got` lacks trees */
    reply *again;   /* NULL, or another to the same run, which differs */
} failure;

void failure_free(failure *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(failure, failure_free)

/* The program's tree after so many of the run's operations, or NULL if it printed none. */
const char *failure_tree(const failure *self, guint operations);

/* How many seconds it now gets for a tree. */
double subject_patience(const subject *self);

reply *subject_ask(subject *self, const GArray *run);

/* What fails in that reply, or NULL. It may take more runs to see where. */
failure *subject_judge(subject *self, const GArray *run, const reply *got, case_tally *seen);

/* Both of those. */
failure *subject_try(subject *self, const GArray *run);

/* Asks once more, and fails if the reply differs from `got`. */
failure *subject_repeat(subject *self, const GArray *run, const reply *got);

#endif
