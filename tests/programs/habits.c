#include "habits.h"

#include <string.h>

static const char *const names[HABIT_COUNT] = {
    [TOP_DOWN] = "top-down",
    [RIGHT_FIRST] = "right-first",
    [SUCCESSOR] = "successor",
    [LARGER_LEFT] = "larger-left",
    [EQUAL_LEFT] = "equal-left",
    [CHATTY] = "chatty",
    [LEFT_CHILD_WRONG_END] = "left-child-wrong-end",
    [RIGHT_CHILD_WRONG_END] = "right-child-wrong-end",
    [CHILD_NOT_BORROWED] = "child-not-borrowed",
    [BORROW_PAST_PARENT] = "borrow-past-parent",
    [POOR_LENDER] = "poor-lender",
    [SEPARATOR_LOST] = "separator-lost",
    [INNER_SEPARATOR_LOST] = "inner-separator-lost",
    [MERGE_DROPS_CHILD] = "merge-drops-child",
    [MEDIAN_KEPT] = "median-kept",
    [INNER_MEDIAN_KEPT] = "inner-median-kept",
    [CHILDREN_NOT_MOVED] = "children-not-moved",
    [SPLIT_DROPS_KEY] = "split-drops-key",
    [SPLIT_OFF_CENTRE] = "split-off-centre",
    [HALF_AT_END] = "half-at-end",
    [NO_ROOT_SHRINK] = "no-root-shrink",
    [UNDERFLOW_STOPS] = "underflow-stops",
    [OVERFLOW_STOPS] = "overflow-stops",
    [MINIMUM_TOO_LOW] = "minimum-too-low",
    [MAXIMUM_TOO_HIGH] = "maximum-too-high",
    [MAXIMUM_TOO_LOW] = "maximum-too-low",
    [REPEAT_INSERTED] = "repeat-inserted",
    [ABSENT_DELETES] = "absent-deletes",
    [WIDE_PARENT] = "wide-parent",
    [AFTER_EMPTY] = "after-empty",
    [CRASH] = "crash",
    [HANG] = "hang",
    [SHALLOW_PREDECESSOR] = "shallow-predecessor",
    [PREDECESSOR_STAYS] = "predecessor-stays",
    [WRONG_HALF] = "wrong-half",
    [LEAF_KEY_MOVED] = "leaf-key-moved",
    [WRONG_KEY_COPIED] = "wrong-key-copied",
    [STALE_AFTER_LEFT] = "stale-after-left",
    [STALE_AFTER_RIGHT] = "stale-after-right",
    [SEPARATOR_KEPT] = "separator-kept",
    [EQUAL_WRONG_SIDE] = "equal-wrong-side",
};

static bool taken[HABIT_COUNT];

bool take_habit(const char *name) {
    for (int i = 0; i < HABIT_COUNT; i++)
        if (strcmp(name, names[i]) == 0) {
            taken[i] = true;
            return true;
        }
    return false;
}

bool has(habit it) {
    return taken[it];
}
