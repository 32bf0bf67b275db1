/* Counts the cases that a program has gone through, from its trees alone. */
#ifndef APP_CHECK_TALLY_H
#define APP_CHECK_TALLY_H

#include "check/operations.h"

typedef enum {
    CASE_SPLIT,
    CASE_COMPENSATION,
    CASE_MERGE,
    CASE_ROOT_GROWTH, /* at the level of the old root */
    CASE_ROOT_SHRINK, /* at the level of the new one */
    CASE_COUNT,
} tree_case;

typedef struct {
    size_t operations, repeats, absent;
    size_t at_leaves[CASE_COUNT], at_inner[CASE_COUNT];
    size_t most_keys;
    int most_levels;
} case_tally;

/* "split", "root-growth" and so on. */
const char *case_name(tree_case which);

/* Both trees are legal under the rules, and have the right keys. */
void tally_step(case_tally *self, const ts_rules *rules, const ts_shape *before, check_op op,
                const ts_shape *after);

#endif
