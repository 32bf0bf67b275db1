/* What a test program is told to do otherwise: other conventions, and planted mistakes. */
#ifndef PROGRAMS_HABITS_H
#define PROGRAMS_HABITS_H

#include <stdbool.h>

typedef enum {
    /* These are right. */
    TOP_DOWN, /* the B-tree only, at an even order */
    RIGHT_FIRST,
    SUCCESSOR,
    LARGER_LEFT,
    EQUAL_LEFT,
    CHATTY,

    /* Mistakes that either tree can make. */
    LEFT_CHILD_WRONG_END,
    RIGHT_CHILD_WRONG_END,
    CHILD_NOT_BORROWED,
    BORROW_PAST_PARENT,
    POOR_LENDER,
    SEPARATOR_LOST,
    INNER_SEPARATOR_LOST,
    MERGE_DROPS_CHILD,
    MEDIAN_KEPT,
    INNER_MEDIAN_KEPT,
    CHILDREN_NOT_MOVED,
    SPLIT_DROPS_KEY,
    SPLIT_OFF_CENTRE,
    HALF_AT_END,
    NO_ROOT_SHRINK,
    UNDERFLOW_STOPS,
    OVERFLOW_STOPS,
    MINIMUM_TOO_LOW,
    MAXIMUM_TOO_HIGH,
    MAXIMUM_TOO_LOW,
    REPEAT_INSERTED,
    ABSENT_DELETES,
    WIDE_PARENT,
    AFTER_EMPTY,
    CRASH,
    HANG,

    /* The B-tree's own. */
    SHALLOW_PREDECESSOR,
    PREDECESSOR_STAYS,
    WRONG_HALF, /* top-down */

    /* The B+-tree's own. */
    LEAF_KEY_MOVED,
    WRONG_KEY_COPIED,
    STALE_AFTER_LEFT,
    STALE_AFTER_RIGHT,
    SEPARATOR_KEPT,
    EQUAL_WRONG_SIDE,
    HABIT_COUNT,
} habit;

/* False if no habit has that name. */
bool take_habit(const char *name);
bool has(habit it);

#endif
