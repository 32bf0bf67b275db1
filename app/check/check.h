/* Looks for a fault in someone's own B-tree program.
 *
 *   workloads ─► subject ─► reply ─► judge ─┬─ all pass ─► following
 *                   ▲                       └─ a failure ─► shrink ─► habits, cause
 *                   └──────────────────────────────────────────┘ */
#ifndef APP_CHECK_H
#define APP_CHECK_H

#include "check/following.h"
#include "check/habits.h"

typedef struct {
    char *const *words; /* the command, ended by NULL */
    guint64 seed;
    double timeout; /* in seconds; 0 leaves it to the program's own pace */
} check_request;

typedef struct {
    const check_terms *terms;
    case_tally seen;
    following rules; /* if it has passed */

    /* If it has not. Each text may be NULL. */
    failure *failed;
    bool fully_shrunk;
    double patience; /* in seconds */
    habits its;
    char *before, *after; /* the program's trees: in plain brackets, or as printed if unreadable */
    char *cause, *advice; /* sentences without a capital and a full stop */
} check_result;

/* Fails only if the program cannot be started. The terms must outlive the result. */
check_result *check_program(const check_terms *terms, const check_request *request, GError **error);
void check_result_free(check_result *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(check_result, check_result_free)

/* What is wrong, and why if that is known, in whole sentences. Users' text in it is as printed. */
char *check_explanation(const check_result *self);

#endif
