/* Holds a program's trees against the terms. */
#ifndef APP_CHECK_JUDGE_H
#define APP_CHECK_JUDGE_H

#include "check/reply.h"
#include "check/tally.h"
#include "check/terms.h"

typedef enum {
    FAULT_NONE,
    FAULT_ILLEGAL,
    FAULT_LOST_KEY,
    FAULT_EXTRA_KEY,
    FAULT_NOT_EXACT,
    FAULT_UNREADABLE,
    FAULT_CRASH,
    FAULT_HANG,
    FAULT_UNSTEADY,
} fault_kind;

typedef struct {
    fault_kind kind;
    guint passed; /* the operations that were answered rightly before it */
    bool placed;  /* it lies in the very next one; else output is missing, and it may lie later */
    char *what;   /* a sentence without its capital and full stop; NULL for FAULT_UNSTEADY */
    ts_rules reading; /* under which the trees before it are legal */
} judgement;

/* Adds the operations that pass to `seen`, which may be NULL. */
judgement judge_reply(const check_terms *terms, const GArray *run, const reply *got,
                      case_tally *seen);
void judgement_clear(judgement *self);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(judgement, judgement_clear)

#endif
