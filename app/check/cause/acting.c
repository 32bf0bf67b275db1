#include "check/cause/acting.h"

#include "check/cause/mending.h"

bool can_act_out(const ts_rules *rules) {
    return (rules->kind == TS_BTREE || rules->kind == TS_BPLUS) && rules->page_size == 0 &&
           rules->child_keys == TS_CHILD_KEYS_NONE && rules->overflow != TS_OVERFLOW_TWO_THREE &&
           rules->duplicates == TS_DUPLICATES_REJECT;
}

/* ---- Sizes ---- */

static bool is_top_down(const attempt *self) {
    return self->chosen.direction == TS_TOP_DOWN;
}

static int most_keys(const attempt *self, const draft *node) {
    return ts_max_size(&self->given, node->leaf);
}

static int least_keys(attempt *self, const draft *node) {
    if (sends_copies(self, node) && most_keys(self, node) % 2 == 1)
        choice(self, TS_RULE_LEAF_MIN);
    return ts_min_size(&self->chosen, node->leaf);
}

static bool can_lend(attempt *self, const draft *node) {
    return node && key_count(node) > least_keys(self, node);
}

/* ---- Searching ---- */

/* The slot of the first key that is not below `key`. */
static int slot_for(const draft *node, gint64 key) {
    int slot = 0;
    while (slot < key_count(node) && draft_key(node, slot) < key)
        slot++;
    return slot;
}

static bool holds_entry(const attempt *self, const draft *node, gint64 key) {
    return (node->leaf || self->given.kind == TS_BTREE) &&
           draft_key(node, slot_for(node, key)) == key;
}

static int child_for(attempt *self, const draft *node, gint64 key) {
    const int slot = slot_for(node, key);
    if (self->given.kind == TS_BTREE || draft_key(node, slot) != key)
        return slot;
    return slot + ((choice(self, TS_RULE_EQUAL) == TS_RIGHT) != errs(self, EQUAL_ON_WRONG_SIDE));
}

static bool contains(const attempt *self, const draft *node, gint64 key) {
    if (!node || holds_entry(self, node, key))
        return node != NULL;
    const int slot = slot_for(node, key);
    return contains(self, child_of(node, slot), key) ||
           (draft_key(node, slot) == key && contains(self, child_of(node, slot + 1), key));
}

/* The leaf at one end of a subtree. */
static const draft *outermost_leaf(const draft *node, bool last) {
    while (child_count(node) > 0)
        node = child_of(node, last ? child_count(node) - 1 : 0);
    return node;
}

static gint64 outermost_key(const draft *node, bool last) {
    return draft_key(node, last ? key_count(node) - 1 : 0);
}

static int beside(int slot, int side) {
    return side == TS_LEFT ? slot - 1 : slot + 1;
}

/* The sibling on the side that the rule names, or the only one. */
static int sibling_by(attempt *self, const draft *parent, int slot, ts_rule rule) {
    if (slot == 0 || !child_of(parent, slot + 1))
        return slot == 0 ? 1 : slot - 1;
    return beside(slot, choice(self, rule));
}

/* ---- Insert ---- */

static bool pass_to_sibling(attempt *self, draft *parent, int slot) {
    if (child_count(parent) < 2 || choice(self, TS_RULE_OVERFLOW) != TS_OVERFLOW_COMPENSATE)
        return false;
    int sibling = sibling_by(self, parent, slot, TS_RULE_SIBLING);
    for (int turn = 0; turn < 2; turn++, sibling = 2 * slot - sibling) {
        const draft *taker = child_of(parent, sibling);
        if (taker && key_count(taker) < most_keys(self, taker) &&
            (turn == 0 || choice(self, TS_RULE_OTHER_SIBLING) == TS_OTHER_SIBLING_TRY)) {
            mend_by_compensation(self, parent, MIN(slot, sibling),
                                 sibling < slot ? DEED_PASS_TO_LEFT : DEED_PASS_TO_RIGHT);
            return true;
        }
    }
    return false;
}

static bool fails_to_split(attempt *self, const draft *node) {
    return errs(self, node->leaf ? LEAF_NOT_SPLIT : INNER_NOT_SPLIT);
}

static bool splits_ahead(attempt *self, const draft *node) {
    if (key_count(node) < most_keys(self, node))
        return false;
    if (key_count(node) % 2 == 1 || sends_copies(self, node))
        return !fails_to_split(self, node);
    const bool splits = errs(self, SPLIT_AHEAD_UNEVENLY);
    self->oddness += splits ? 0 : ODDNESS_OF_A_SECOND_MISTAKE;
    return splits;
}

static int add_to_leaf(attempt *self, draft *leaf) {
    int slot = slot_for(leaf, self->key);
    note_deed(self, DEED_ADD, true);
    if (errs(self, KEY_NOT_IN_PLACE)) {
        const int slots[] = {0, MAX(slot - 1, 0), slot + 1, key_count(leaf)};
        slot = slots[pick(self, G_N_ELEMENTS(slots))];
    } else if (slot < key_count(leaf) && errs(self, KEY_OVERWRITES))
        draft_take_key(leaf, slot);
    draft_put_key(leaf, slot, self->key);
    return slot;
}

/* Returns the slot of the key that `parent` has gained, or -1. */
static int insert_below(attempt *self, draft *parent, int slot) {
    draft *node = open_child(self, parent, slot);
    if (is_top_down(self) && splits_ahead(self, node)) {
        mend_by_split(self, parent, slot, -1);
        if (holds_entry(self, parent, self->key) && !errs(self, REPEAT_OF_INNER_KEY))
            return -1;
        const bool right = child_for(self, parent, self->key) > slot;
        slot += right != errs(self, INTO_WRONG_HALF);
        node = open_child(self, parent, slot);
    }
    const bool present = holds_entry(self, node, self->key);
    if (present && !errs(self, node->leaf ? REPEAT_IN_LEAF : REPEAT_OF_INNER_KEY)) {
        note_deed(self, DEED_FIND_PRESENT, node->leaf);
        return -1;
    }
    int newcomer;
    if (node->leaf)
        newcomer = add_to_leaf(self, node);
    else {
        int next = child_for(self, node, self->key) + (present ? pick(self, 2) : 0);
        if (errs(self, INTO_WRONG_CHILD))
            next += next == 0 ? 1 : next == key_count(node) ? -1 : pick_offset(self);
        newcomer = insert_below(self, node, next);
    }
    const int excess = key_count(node) - most_keys(self, node);
    if (is_top_down(self) || newcomer < 0 || excess < 0 ||
        (excess == 0 ? !errs(self, SPLIT_WHEN_FULL) : fails_to_split(self, node)) ||
        pass_to_sibling(self, parent, slot))
        return -1;
    mend_by_split(self, parent, slot, newcomer);
    return slot;
}

static void insert(attempt *self) {
    draft *above = draft_new(self->pool, false);
    draft_put_child(above, 0, self->root);
    insert_below(self, above, 0);
    if (key_count(above) > 0 && !errs(self, NEW_ROOT_LOST)) {
        note_deed(self, DEED_GROW, false);
        self->root = above;
    }
}

/* ---- Delete ---- */

static bool fit_in_one(const attempt *self, const draft *a, const draft *b) {
    return key_count(a) + key_count(b) + !sends_copies(self, a) <= most_keys(self, a);
}

/* The sibling that lends, or the partner of the merge. */
static int find_helper(attempt *self, const draft *parent, int slot, bool *lends) {
    const draft *node = child_of(parent, slot);
    if (choice(self, TS_RULE_UNDERFLOW) == TS_MERGE_FIRST) {
        const int partner = sibling_by(self, parent, slot, TS_RULE_MERGE_WITH);
        *lends = !fit_in_one(self, node, child_of(parent, partner));
        return partner;
    }
    const bool left = can_lend(self, child_of(parent, slot - 1));
    const bool right = can_lend(self, child_of(parent, slot + 1));
    *lends = left || right;
    if (!*lends)
        return sibling_by(self, parent, slot,
                          self->given.other_sibling == TS_OTHER_SIBLING_SKIP ? TS_RULE_SIBLING
                                                                             : TS_RULE_MERGE_WITH);
    const int first = sibling_by(self, parent, slot, TS_RULE_SIBLING);
    if (first < slot ? left : right)
        return first;
    *lends = choice(self, TS_RULE_OTHER_SIBLING) == TS_OTHER_SIBLING_TRY;
    return *lends ? 2 * slot - first : first;
}

/* Returns the slot at which the node's keys are afterwards. */
static int refill(attempt *self, draft *parent, int slot) {
    const draft *node = child_of(parent, slot);
    if (!node || child_count(parent) < 2 ||
        errs(self, node->leaf ? LEAF_NOT_REFILLED : INNER_NOT_REFILLED))
        return slot;
    bool lends;
    const int helper = find_helper(self, parent, slot, &lends), gap = MIN(slot, helper);
    const draft *other = child_of(parent, helper);
    if (lends ? !fit_in_one(self, node, other) && errs(self, MERGE_TOO_LARGE)
              : !can_lend(self, other) && errs(self, LENDER_AT_MINIMUM))
        lends = !lends;
    if (!lends) {
        mend_by_merge(self, parent, gap);
        return gap;
    }
    mend_by_compensation(self, parent, gap,
                         helper < slot ? DEED_BORROW_FROM_LEFT : DEED_BORROW_FROM_RIGHT);
    return slot;
}

static void remove_from_leaf(attempt *self, draft *leaf, gint64 key) {
    int slot = slot_for(leaf, key);
    const bool present = draft_key(leaf, slot) == key;
    if (key == self->key)
        note_deed(self, present ? DEED_REMOVE : DEED_FIND_ABSENT, true);
    if (present && key == self->key && errs(self, KEY_NOT_REMOVED))
        return;
    if (errs(self, present ? OTHER_KEY_REMOVED : ABSENT_TAKES_NEIGHBOUR)) {
        const int slots[] = {slot - 1, slot + present, key_count(leaf) - 1, 0};
        slot = slots[pick(self, G_N_ELEMENTS(slots))];
        slot = CLAMP(slot, 0, MAX(key_count(leaf) - 1, 0));
    } else if (!present)
        return;
    draft_take_key(leaf, slot);
}

static void delete_in(attempt *self, draft *node, gint64 key);

static void delete_in_child(attempt *self, draft *parent, int slot, gint64 key) {
    draft *node = open_child(self, parent, slot);
    const int before = key_count(node);
    delete_in(self, node, key);
    if (is_top_down(self) || key_count(node) == before)
        return;
    const int spare = key_count(node) - least_keys(self, node);
    if (spare < 0 || (spare == 0 && errs(self, REFILLED_AT_MINIMUM)))
        refill(self, parent, slot);
}

static void replace_key(attempt *self, draft *node, int slot, bool from_left) {
    const draft *child = open_child(self, node, slot + !from_left);
    note_deed(self, from_left ? DEED_TAKE_PREDECESSOR : DEED_TAKE_SUCCESSOR, false);
    gint64 heir = outermost_key(outermost_leaf(child, from_left), from_left);
    if (!child->leaf && errs(self, HEIR_FROM_CHILD))
        heir = outermost_key(child, from_left);
    else if (errs(self, HEIR_FROM_WRONG_END)) {
        const draft *leaf = outermost_leaf(child, pick(self, 2));
        heir = outermost_key(leaf, pick(self, 2));
    }
    if (!errs(self, HEIR_NOT_PUT_IN))
        draft_set_key(node, slot, heir);
    if (!errs(self, HEIR_STAYS))
        delete_in_child(self, node, slot + !from_left, heir);
}

static void delete_inner_key(attempt *self, draft *node, gint64 key) {
    const int slot = slot_for(node, key);
    const bool left = choice(self, TS_RULE_REPLACE) == TS_LEFT;
    if (!is_top_down(self) || can_lend(self, child_of(node, slot + !left)))
        replace_key(self, node, slot, left);
    else if (can_lend(self, child_of(node, slot + left)))
        replace_key(self, node, slot, !left);
    else {
        mend_by_merge(self, node, slot);
        delete_in_child(self, node, slot, key);
    }
}

static void delete_in(attempt *self, draft *node, gint64 key) {
    if (node->leaf)
        remove_from_leaf(self, node, key);
    else if (holds_entry(self, node, key))
        delete_inner_key(self, node, key);
    else {
        const int slot = child_for(self, node, key);
        const bool is_minimal = is_top_down(self) && !can_lend(self, child_of(node, slot));
        delete_in_child(self, node, is_minimal ? refill(self, node, slot) : slot, key);
    }
}

static void refresh_separator(attempt *self, draft *node) {
    for (; !node->leaf; node = open_child(self, node, slot_for(node, self->key))) {
        const int slot = slot_for(node, self->key);
        if (draft_key(node, slot) != self->key)
            continue;
        if (choice(self, TS_RULE_SEPARATORS) == TS_SEPARATORS_REFRESH) {
            const bool left = choice(self, TS_RULE_EQUAL) == TS_LEFT;
            const draft *leaf = outermost_leaf(open_child(self, node, slot + !left), left);
            if (key_count(leaf) > 0)
                draft_set_key(node, slot, outermost_key(leaf, left));
        }
        return;
    }
}

static void erase(attempt *self, bool present) {
    delete_in(self, self->root, self->key);
    if (key_count(self->root) == 0 && child_count(self->root) > 0 &&
        !errs(self, EMPTY_ROOT_STAYS)) {
        note_deed(self, DEED_SHRINK, false);
        self->root = open_child(self, self->root, 0);
    }
    if (present && self->given.kind == TS_BPLUS)
        refresh_separator(self, self->root);
}

/* ---- The whole ---- */

/* Top-down needs an odd maximum. Programs try it with an even one, which shows in their splits. */
static bool may_be_top_down(const attempt *self) {
    return self->given.max_keys % 2 == 1 || (self->inserts && self->may_err);
}

bool changes_no_key(const attempt *self) {
    return contains(self, self->before, self->key) == self->inserts;
}

void act_out(attempt *self) {
    const bool is_idle = changes_no_key(self), present = is_idle == self->inserts;
    if (may_be_top_down(self) && (self->inserts || self->given.underflow != TS_UNDERFLOW_NONE))
        choice(self, TS_RULE_DIRECTION);
    if (is_idle && is_top_down(self) && pick(self, 2) == 0)
        note_deed(self, present ? DEED_FIND_PRESENT : DEED_FIND_ABSENT, true);
    else if (!is_idle && errs(self, NOTHING_DONE))
        self->root = self->before;
    else if (self->inserts)
        insert(self);
    else
        erase(self, present);
    bool is_whole = true;
    for (guint i = 0; i < self->pool->len; i++) {
        const draft *node = self->pool->pdata[i];
        is_whole &= node->leaf || child_count(node) == key_count(node) + 1;
    }
    draft_digest(self->root,
                 is_whole ? PRINT_WHAT_IS_THERE : (print_style)pick(self, PRINT_STYLE_COUNT));
}
