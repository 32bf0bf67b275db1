/* An operation of a lesson, and what it has cost. */
#ifndef VIZ_OPERATION_H
#define VIZ_OPERATION_H

#include "treestep.h"

typedef enum {
    OP_INSERT,
    OP_DELETE,
    OP_FIND,
    OP_NEXT,
    OP_RANGE,
    OP_BULK,
    OP_COMPACT,
    OP_REPAIR, /* its first step loads a tree, with the reason TS_WHY_BROKEN if a node is to be
                  repaired */
} operation_kind;

/* "insert", "delete" and so on, as in a lesson. */
const char *operation_name(operation_kind kind);

/* What the lesson wants of the learner before an operation is shown. */
typedef enum {
    ASK_NOTHING,
    ASK_QUESTIONS, /* to predict it */
    ASK_TREE,      /* to carry it out */
} ask_form;

/* What stands before the operation in a lesson. */
static inline const char *ask_prefix(ask_form asked) {
    return asked == ASK_TREE ? "ask tree " : asked == ASK_QUESTIONS ? "ask " : "";
}

typedef struct {
    operation_kind kind;
    ask_form asked;
    const char
        *key; /* a range's lower end; NULL leaves it open. NULL for bulk, compact and repair. */
    const char *high; /* a range's upper end; NULL leaves it open */
    size_t count;     /* the keys given to bulk */
    size_t first_step, last_step;
    ts_outcome outcome;
    size_t total_reads, total_writes, total_hits; /* of its scene, up to its end */
} operation;

typedef struct {
    size_t reads, writes, hits;
} page_cost;

typedef struct {
    size_t first, last;
} step_span;

#endif
