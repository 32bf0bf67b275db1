#include "check/cause/mistakes.h"

/* Each has words for inner nodes, and then for leaves where those differ. */
static const struct {
    const char *task[2], *past[2];
} deeds[DEED_COUNT] = {
    [DEED_ADD] = {.task = {"add the key to a leaf"}},
    [DEED_REMOVE] = {.task = {"take the key out of a leaf"}},
    [DEED_FIND_PRESENT] = {.task = {"find that the key is there already"}},
    [DEED_FIND_ABSENT] = {.task = {"find that the key is not there"}},
    [DEED_TAKE_PREDECESSOR] = {.task = {"replace an inner key by its predecessor"}},
    [DEED_TAKE_SUCCESSOR] = {.task = {"replace an inner key by its successor"}},
    [DEED_SPLIT] = {{"split an inner node", "split a leaf"},
                    {"after splitting an inner node", "after splitting a leaf"}},
    [DEED_BORROW_FROM_LEFT] = {{"borrow from the left for an inner node",
                                "borrow from the left for a leaf"},
                               {"after borrowing from the left"}},
    [DEED_BORROW_FROM_RIGHT] = {{"borrow from the right for an inner node",
                                 "borrow from the right for a leaf"},
                                {"after borrowing from the right"}},
    [DEED_PASS_TO_LEFT] = {{"pass a key to the left from an inner node",
                            "pass a key to the left from a leaf"},
                           {"after passing a key to the left"}},
    [DEED_PASS_TO_RIGHT] = {{"pass a key to the right from an inner node",
                             "pass a key to the right from a leaf"},
                            {"after passing a key to the right"}},
    [DEED_MERGE] = {{"merge two inner nodes", "merge two leaves"},
                    {"after merging two inner nodes", "after merging two leaves"}},
    [DEED_GROW] = {.task = {"make a new root"}},
    [DEED_SHRINK] = {.task = {"remove the empty root"}},
};

static const char *for_level(const char *const words[2], bool leaf) {
    return words[leaf && words[1]];
}

const char *deed_as_task(const deed *it) {
    return for_level(deeds[it->type].task, it->leaf);
}

const char *deed_as_past(const deed *it) {
    return for_level(deeds[it->type].past, it->leaf);
}

enum { COMMON = 0, UNUSUAL = 2, RARE = 4 };

static const struct {
    int rarity;
    const char *words;
} mistakes[MISTAKE_COUNT] = {
    [NOTHING_DONE] = {UNUSUAL, "the operation did not change the tree"},
    [EQUAL_ON_WRONG_SIDE] = {COMMON, "the key equals a separator, and the search went to the wrong "
                                     "side of it"},
    [INTO_WRONG_CHILD] = {UNUSUAL, "the search went down into the wrong child"},
    [INTO_WRONG_HALF] = {COMMON, "after a split on the way down, the key went into the wrong half"},
    [REPEAT_IN_LEAF] = {COMMON, "the key was already in its leaf, and was inserted again"},
    [REPEAT_OF_INNER_KEY] = {COMMON, "the key was already in an inner node, and was inserted again "
                                     "below it"},
    [KEY_NOT_IN_PLACE] = {UNUSUAL, "the new key did not go to its sorted place in the leaf"},
    [KEY_OVERWRITES] = {RARE, "the new key was written over its neighbour"},
    [ABSENT_TAKES_NEIGHBOUR] = {COMMON, "the key was not in the tree, and a neighbour was deleted "
                                        "in its place"},
    [OTHER_KEY_REMOVED] = {RARE, "the wrong key was taken out of the leaf"},
    [KEY_NOT_REMOVED] = {UNUSUAL, "the key was not taken out of its leaf"},

    [HEIR_FROM_CHILD] = {COMMON, "the deleted key was replaced by a key of its child; the "
                                 "predecessor or successor is further down, in a leaf"},
    [HEIR_FROM_WRONG_END] = {UNUSUAL, "the deleted key was replaced by a key from below that is "
                                      "neither its predecessor nor its successor"},
    [HEIR_STAYS] = {COMMON, "the key that replaced the deleted one was not taken out of its leaf"},
    [HEIR_NOT_PUT_IN] =
        {UNUSUAL, "the predecessor or successor was removed from its leaf, but did not replace "
                  "the deleted key"},

    [LEAF_NOT_SPLIT] = {COMMON, "a leaf had no room for the key, and was not split"},
    [INNER_NOT_SPLIT] = {COMMON, "a split sent a key up into a full node, which was not split in "
                                 "its turn"},
    [SPLIT_WHEN_FULL] = {COMMON, "a node was split when it was only full, one key too early"},
    [SPLIT_AHEAD_UNEVENLY] = {COMMON, "a full node was split before the key went in; with an even "
                                      "maximum, that makes one half too small"},
    [LEAF_NOT_REFILLED] = {COMMON,
                           "a leaf fell below its minimum, and neither borrowed nor merged"},
    [INNER_NOT_REFILLED] = {COMMON, "after a merge the parent was below its minimum, and it "
                                    "neither borrowed nor merged in its turn"},
    [REFILLED_AT_MINIMUM] = {UNUSUAL,
                             "a node borrowed or merged although it still had its minimum"},
    [LENDER_AT_MINIMUM] = {COMMON, "a node borrowed from a sibling that had no key to spare"},
    [MERGE_TOO_LARGE] = {COMMON, "two nodes were merged that do not fit in one; the sibling had a "
                                 "key to lend"},
    [NEW_ROOT_LOST] = {UNUSUAL, "the root was split, but the tree still starts at its left half"},
    [EMPTY_ROOT_STAYS] = {COMMON, "a merge took the root's last key, and its only child did not "
                                  "become the root"},

    [CUT_OFF_CENTRE] = {COMMON, "the halves were uneven: the cut was not in the middle"},
    [MIDDLE_KEY_STAYS] = {COMMON, "the middle key went up and also stayed in a half; it must be "
                                  "moved, not copied"},
    [LEAF_KEY_MOVED_UP] = {COMMON, "the separator was moved up out of the leaf; it must be copied, "
                                   "since all keys stay in the leaves"},
    [WRONG_KEY_GOES_UP] = {COMMON, "the wrong key went up to the parent"},
    [HALF_LOSES_KEY] = {UNUSUAL, "a key was in neither half"},
    [LEFT_HALF_KEEPS_ALL] = {UNUSUAL, "the left half still had the keys that it gave away"},
    [CHILDREN_STAY] = {COMMON, "the children did not move to the new half with their keys"},
    [CHILDREN_CUT_WRONGLY] = {COMMON,
                              "the children were not divided at the same place as the keys"},
    [HALF_LOSES_CHILD] = {COMMON, "the last child did not move to the new half"},
    [HALF_MISPLACED] = {COMMON, "the new half went to the wrong place among the parent's children"},
    [HALF_NOT_LINKED] = {UNUSUAL, "the new half did not become a child of the parent"},
    [PARENT_GETS_NOTHING] = {UNUSUAL, "neither the separator nor the new half reached the parent"},
    [RISING_KEY_MISPLACED] = {UNUSUAL, "the key that went up got the wrong place in the parent"},

    [CHILD_TO_WRONG_END] = {COMMON, "the child went to the wrong end"},
    [CHILD_FROM_WRONG_END] = {COMMON, "the child was taken from the wrong end of the sibling"},
    [CHILD_LEFT_BEHIND] = {COMMON, "the child did not move with the key"},
    [CHILD_IN_BOTH] = {COMMON, "the child that moved also stayed in the node that gave it"},
    [KEY_TO_WRONG_END] = {COMMON, "the key went to the wrong end"},
    [KEY_FROM_WRONG_END] = {COMMON, "the key was taken from the wrong end of the sibling"},
    [KEY_IN_BOTH] = {COMMON, "the key that moved also stayed in the node that gave it"},
    [KEY_SKIPS_PARENT] = {COMMON, "the key had gone straight across; it must go up into the "
                                  "parent, and the separator must come down"},
    [LEAF_KEY_ROTATED] = {UNUSUAL, "the key had gone through the parent, as in a B-tree; between "
                                   "leaves it goes straight across, and a copy goes up"},
    [SEPARATOR_NOT_UPDATED] = {COMMON, "the separator in the parent was not updated"},
    [SEPARATOR_SET_WRONGLY] = {UNUSUAL, "the separator in the parent was set to the wrong key"},
    [OTHER_SEPARATOR_USED] = {UNUSUAL, "the wrong separator of the parent was changed"},

    [SEPARATOR_NOT_BROUGHT_DOWN] = {COMMON, "the separator was lost; it must come down from the "
                                            "parent into the merged node"},
    [SEPARATOR_BROUGHT_DOWN] = {COMMON, "the separator came down too; between leaves it is only a "
                                        "copy, and is dropped"},
    [SEPARATOR_MISPLACED] = {COMMON, "the separator did not stand between the keys of the two"},
    [SEPARATOR_STAYS_ABOVE] = {COMMON, "the separator stayed in the parent"},
    [PARENT_LOSES_NOTHING] = {COMMON, "the parent still had the separator and both nodes"},
    [OTHER_SEPARATOR_TAKEN] = {COMMON, "the wrong separator was taken out of the parent"},
    [JOINED_BACKWARDS] = {COMMON, "the keys of the right node stood before those of the left"},
    [MERGE_LOSES_KEY] = {UNUSUAL, "not all keys had moved into the merged node"},
    [CHILDREN_JOINED_BACKWARDS] = {COMMON, "the children of the right node stood before those of "
                                           "the left"},
    [MERGE_LOSES_CHILDREN] = {COMMON, "not all children had moved into the merged node"},
    [WRONG_CHILD_UNLINKED] = {COMMON, "the parent still pointed to the node that was freed"},
};

int mistake_rarity(mistake it) {
    return mistakes[it].rarity;
}

char *mistake_in_words(mistake it, const deed *during) {
    return it >= CUT_OFF_CENTRE ? g_strconcat(deed_as_past(during), ", ", mistakes[it].words, NULL)
                                : g_strdup(mistakes[it].words);
}
