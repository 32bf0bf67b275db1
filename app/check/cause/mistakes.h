/* The steps of an operation, the mistakes that programs make in them, and the words for both. */
#ifndef APP_CAUSE_MISTAKES_H
#define APP_CAUSE_MISTAKES_H

#include "check/cause/draft.h"

typedef enum {
    DEED_ADD,
    DEED_REMOVE,
    DEED_FIND_PRESENT,
    DEED_FIND_ABSENT,
    DEED_TAKE_PREDECESSOR,
    DEED_TAKE_SUCCESSOR,
    DEED_SPLIT,
    DEED_BORROW_FROM_LEFT,
    DEED_BORROW_FROM_RIGHT,
    DEED_PASS_TO_LEFT,
    DEED_PASS_TO_RIGHT,
    DEED_MERGE,
    DEED_GROW,
    DEED_SHRINK,
    DEED_COUNT,
} deed_type;

/* One step. A repair has its nodes as they are when the operation ends; a merge has no `right`. */
typedef struct {
    deed_type type;
    bool leaf;
    draft *parent, *left, *right;
} deed;

/* "split a leaf" */
const char *deed_as_task(const deed *it);

/* "after splitting a leaf". Only for a repair. */
const char *deed_as_past(const deed *it);

typedef enum {
    NO_MISTAKE,

    /* The search and the leaf */
    NOTHING_DONE,
    EQUAL_ON_WRONG_SIDE,
    INTO_WRONG_CHILD,
    INTO_WRONG_HALF,
    REPEAT_IN_LEAF,
    REPEAT_OF_INNER_KEY,
    KEY_NOT_IN_PLACE,
    KEY_OVERWRITES,
    ABSENT_TAKES_NEIGHBOUR,
    OTHER_KEY_REMOVED,
    KEY_NOT_REMOVED,

    /* A key of an inner node */
    HEIR_FROM_CHILD,
    HEIR_FROM_WRONG_END,
    HEIR_STAYS,
    HEIR_NOT_PUT_IN,

    /* Whether to repair */
    LEAF_NOT_SPLIT,
    INNER_NOT_SPLIT,
    SPLIT_WHEN_FULL,
    SPLIT_AHEAD_UNEVENLY,
    LEAF_NOT_REFILLED,
    INNER_NOT_REFILLED,
    REFILLED_AT_MINIMUM,
    LENDER_AT_MINIMUM,
    MERGE_TOO_LARGE,
    NEW_ROOT_LOST,
    EMPTY_ROOT_STAYS,

    /* A split */
    CUT_OFF_CENTRE,
    MIDDLE_KEY_STAYS,
    LEAF_KEY_MOVED_UP,
    WRONG_KEY_GOES_UP,
    HALF_LOSES_KEY,
    LEFT_HALF_KEEPS_ALL,
    CHILDREN_STAY,
    CHILDREN_CUT_WRONGLY,
    HALF_LOSES_CHILD,
    HALF_MISPLACED,
    HALF_NOT_LINKED,
    PARENT_GETS_NOTHING,
    RISING_KEY_MISPLACED,

    /* A compensation */
    CHILD_TO_WRONG_END,
    CHILD_FROM_WRONG_END,
    CHILD_LEFT_BEHIND,
    CHILD_IN_BOTH,
    KEY_TO_WRONG_END,
    KEY_FROM_WRONG_END,
    KEY_IN_BOTH,
    KEY_SKIPS_PARENT,
    LEAF_KEY_ROTATED,
    SEPARATOR_NOT_UPDATED,
    SEPARATOR_SET_WRONGLY,
    OTHER_SEPARATOR_USED,

    /* A merge */
    SEPARATOR_NOT_BROUGHT_DOWN,
    SEPARATOR_BROUGHT_DOWN,
    SEPARATOR_MISPLACED,
    SEPARATOR_STAYS_ABOVE,
    PARENT_LOSES_NOTHING,
    OTHER_SEPARATOR_TAKEN,
    JOINED_BACKWARDS,
    MERGE_LOSES_KEY,
    CHILDREN_JOINED_BACKWARDS,
    MERGE_LOSES_CHILDREN,
    WRONG_CHILD_UNLINKED,
    MISTAKE_COUNT,
} mistake;

/* From 0, for one that is often made. Where two give the same tree, it tells which to name. */
int mistake_rarity(mistake it);

/* `during` is the repair in which it was made, if it belongs to one. */
char *mistake_in_words(mistake it, const deed *during);

#endif
