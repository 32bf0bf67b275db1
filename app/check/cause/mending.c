#include "check/cause/mending.h"

enum { AT_THE_END = G_MAXINT };

static deed begin_repair(attempt *self, deed_type type, draft *parent, int gap, draft *right) {
    draft *left = open_child(self, parent, gap);
    deed *it = note_deed(self, type, left->leaf);
    it->parent = parent;
    it->left = left;
    it->right = right;
    return *it;
}

/* ---- Split ---- */

/* How many keys stay in the left half. */
static int cut_of(attempt *self, const draft *node, int newcomer) {
    const bool copies = sends_copies(self, node);
    const int shared = key_count(node) - !copies;
    bool larger_left = false;
    if (shared % 2 == 1 && !copies && newcomer >= 0 &&
        choice(self, TS_RULE_MEDIAN) == TS_MEDIAN_BEFORE)
        larger_left = newcomer <= shared / 2;
    else if (shared % 2 == 1)
        larger_left = choice(self, copies ? TS_RULE_LEAF_EXTRA : TS_RULE_EXTRA) == TS_LEFT;
    const int cut = (shared + larger_left) / 2;
    return errs(self, CUT_OFF_CENTRE) ? cut + pick_offset(self) : cut;
}

/* Returns the key that goes up. */
static gint64 divide_keys(attempt *self, draft *left, draft *right, int cut) {
    const bool copies = sends_copies(self, left);
    const bool from_left = copies && choice(self, TS_RULE_EQUAL) == TS_LEFT;
    int stay = cut, first = cut + !copies, up = cut - from_left;
    if (!copies && errs(self, MIDDLE_KEY_STAYS)) {
        const int to_right = pick(self, 2);
        stay += !to_right;
        first -= to_right;
    } else if (copies && errs(self, LEAF_KEY_MOVED_UP)) {
        stay = up;
        first = up + 1;
    } else if (errs(self, WRONG_KEY_GOES_UP))
        up += pick_offset(self);
    else if (errs(self, LEFT_HALF_KEEPS_ALL))
        stay = key_count(left);
    const gint64 rising = draft_key(left, up);
    draft_copy_keys(right, left, first);
    draft_cut(left, stay, AT_THE_END);
    if (errs(self, HALF_LOSES_KEY)) {
        const int which = pick(self, 3);
        draft *half = which == 0 ? left : right;
        draft_take_key(half, which == 1 ? 0 : key_count(half) - 1);
    }
    return rising;
}

static void divide_children(attempt *self, draft *left, draft *right, int cut) {
    if (errs(self, CHILDREN_STAY))
        return;
    int stay = cut + 1, first = cut + 1;
    if (self->made == MIDDLE_KEY_STAYS || errs(self, CHILDREN_CUT_WRONGLY)) {
        stay += pick(self, 3) - 1;
        first += pick(self, 3) - 1;
    }
    draft_copy_children(right, left, first);
    draft_cut(left, AT_THE_END, stay);
    if (errs(self, HALF_LOSES_CHILD))
        draft_take_child(right, child_count(right) - 1);
}

void mend_by_split(attempt *self, draft *parent, int slot, int newcomer) {
    draft *right = draft_new(self->pool, open_child(self, parent, slot)->leaf);
    draft *left = begin_repair(self, DEED_SPLIT, parent, slot, right).left;
    const int cut = cut_of(self, left, newcomer);
    const gint64 rising = divide_keys(self, left, right, cut);
    if (!left->leaf)
        divide_children(self, left, right, cut);
    if (errs(self, PARENT_GETS_NOTHING))
        return;
    const int key_slots[] = {AT_THE_END, 0, slot + 1};
    const int child_slots[] = {AT_THE_END, slot, slot + 2};
    const bool strays = errs(self, RISING_KEY_MISPLACED);
    draft_put_key(parent, strays ? key_slots[pick(self, 3)] : slot, rising);
    if ((strays && pick(self, 2)) || errs(self, HALF_MISPLACED))
        draft_put_child(parent, child_slots[pick(self, 3)], right);
    else if (!errs(self, HALF_NOT_LINKED))
        draft_put_child(parent, slot + 1, right);
}

/* ---- Compensation ---- */

static void pass_child(attempt *self, draft *giver, draft *taker, bool leftwards) {
    const bool first = leftwards != errs(self, CHILD_FROM_WRONG_END);
    const int slot = first ? 0 : child_count(giver) - 1;
    if (errs(self, CHILD_LEFT_BEHIND)) {
        if (pick(self, 2))
            draft_take_child(giver, slot);
        return;
    }
    draft *child =
        errs(self, CHILD_IN_BOTH) ? child_of(giver, slot) : draft_take_child(giver, slot);
    draft_put_child(taker, leftwards != errs(self, CHILD_TO_WRONG_END) ? AT_THE_END : 0, child);
}

/* The key beside the border between the two nodes, on one side of it. */
static gint64 key_at_border(const deed *pair, bool left) {
    return left ? draft_key(pair->left, key_count(pair->left) - 1) : draft_key(pair->right, 0);
}

static void pass_key(attempt *self, const deed *pair, int gap, bool leftwards) {
    draft *giver = leftwards ? pair->right : pair->left;
    draft *taker = leftwards ? pair->left : pair->right;
    const bool copies = sends_copies(self, giver);
    const int slot = leftwards != errs(self, KEY_FROM_WRONG_END) ? 0 : key_count(giver) - 1;
    const gint64 key =
        errs(self, KEY_IN_BOTH) ? draft_key(giver, slot) : draft_take_key(giver, slot);
    const bool rotates = copies == errs(self, copies ? LEAF_KEY_ROTATED : KEY_SKIPS_PARENT);
    const int used = errs(self, OTHER_SEPARATOR_USED) ? gap + pick_offset(self) : gap;
    if (used < 0 || used >= key_count(pair->parent))
        self->oddness += ODDNESS_OF_A_SECOND_MISTAKE; /* It has written outside the node. */
    const gint64 arriving =
        rotates ? draft_key(pair->parent, used != gap && pick(self, 2) ? gap : used) : key;
    draft_put_key(taker, leftwards != errs(self, KEY_TO_WRONG_END) ? AT_THE_END : 0, arriving);
    gint64 separator = key;
    if (copies && !rotates)
        separator = key_at_border(pair, choice(self, TS_RULE_EQUAL) == TS_LEFT);
    if (!copies && !rotates)
        separator = pick(self, 2) ? key_at_border(pair, false) : draft_key(pair->parent, gap);
    if (errs(self, SEPARATOR_SET_WRONGLY)) {
        const gint64 near[] = {key_at_border(pair, true), key_at_border(pair, false),
                               draft_key(pair->left, 0), draft_key(pair->right, 1)};
        separator = near[pick(self, G_N_ELEMENTS(near))];
    }
    if (!errs(self, SEPARATOR_NOT_UPDATED))
        draft_set_key(pair->parent, used, separator);
    if (!giver->leaf)
        pass_child(self, giver, taker, leftwards);
}

static int keys_to_pass(attempt *self, const deed *pair, bool leftwards) {
    const int surplus = (key_count(pair->right) - key_count(pair->left)) * (leftwards ? 1 : -1);
    if (surplus < 3 || self->chosen.direction == TS_TOP_DOWN ||
        choice(self, TS_RULE_SHARE) == TS_SHARE_ONE)
        return 1;
    return (surplus + (leftwards == (self->chosen.share == TS_SHARE_EVEN_LEFT))) / 2;
}

void mend_by_compensation(attempt *self, draft *parent, int gap, deed_type type) {
    const deed pair = begin_repair(self, type, parent, gap, open_child(self, parent, gap + 1));
    const bool leftwards = type == DEED_BORROW_FROM_RIGHT || type == DEED_PASS_TO_LEFT;
    const int count = keys_to_pass(self, &pair, leftwards);
    const bool may_err = self->may_err;
    for (int i = 0; i < count; i++) {
        pass_key(self, &pair, gap, leftwards);
        self->may_err = false; /* One loop moves them all, so no mistake begins after the first. */
        self->work += 4;
    }
    self->may_err = may_err;
}

/* ---- Merge ---- */

static void join_keys(attempt *self, draft *into, const draft *left, const draft *right,
                      gint64 separator) {
    const bool copies = sends_copies(self, left);
    const bool backwards = errs(self, JOINED_BACKWARDS);
    draft_copy_keys(into, backwards ? right : left, 0);
    const int seam = key_count(into);
    draft_copy_keys(into, backwards ? left : right, 0);
    if (errs(self, MERGE_LOSES_KEY)) {
        const int slots[] = {seam - 1, seam, key_count(into) - 1};
        const int lost = slots[pick(self, G_N_ELEMENTS(slots))];
        draft_take_key(into, lost);
        if (!copies)
            draft_put_key(into, seam - (lost >= 0 && lost < seam), separator);
    } else if (copies == errs(self, copies ? SEPARATOR_BROUGHT_DOWN : SEPARATOR_NOT_BROUGHT_DOWN)) {
        const bool strays = !copies && errs(self, SEPARATOR_MISPLACED);
        draft_put_key(into, strays ? pick(self, 2) * AT_THE_END : seam, separator);
    }
}

static void join_children(attempt *self, draft *into, const draft *left, const draft *right) {
    const bool backwards =
        self->made == JOINED_BACKWARDS ? pick(self, 2) : errs(self, CHILDREN_JOINED_BACKWARDS);
    draft_copy_children(into, backwards ? right : left, 0);
    const int seam = child_count(into);
    draft_copy_children(into, backwards ? left : right, 0);
    if (!errs(self, MERGE_LOSES_CHILDREN))
        return;
    const int slots[] = {seam - 1, seam, child_count(into) - 1};
    if (pick(self, 2))
        draft_cut(into, AT_THE_END, seam);
    else
        draft_take_child(into, slots[pick(self, G_N_ELEMENTS(slots))]);
}

void mend_by_merge(attempt *self, draft *parent, int gap) {
    draft *joined = begin_repair(self, DEED_MERGE, parent, gap, NULL).left;
    const draft *left = draft_copy(self->pool, joined);
    const draft *right = open_child(self, parent, gap + 1);
    int taken = gap;
    if (errs(self, OTHER_SEPARATOR_TAKEN)) {
        const int slots[] = {gap - 1, gap + 1, key_count(parent) - 1};
        taken = slots[pick(self, G_N_ELEMENTS(slots))];
        taken = CLAMP(taken, 0, key_count(parent) - 1);
    }
    draft_cut(joined, 0, 0);
    join_keys(self, joined, left, right,
              draft_key(parent, taken != gap && pick(self, 2) ? taken : gap));
    if (!left->leaf)
        join_children(self, joined, left, right);
    if (errs(self, PARENT_LOSES_NOTHING))
        return;
    if (!errs(self, SEPARATOR_STAYS_ABOVE))
        draft_take_key(parent, taken);
    const int wrong[] = {gap, gap + 2, child_count(parent) - 1};
    draft_take_child(parent, errs(self, WRONG_CHILD_UNLINKED) ? wrong[pick(self, 3)] : gap + 1);
}
