#include "homework/pencil.h"

#include "text/key_text.h"

/* A node of the work. It may have any number of keys, in any order. */
typedef struct {
    GArray *keys;        /* of ts_key */
    GPtrArray *children; /* of jotting; none in a leaf */
} jotting;

struct pencil {
    const assignment *task;
    const ts_shape *tree;

    /* Of the present work. */
    ts_rules rules;
    GPtrArray *nodes; /* owns them all */
    jotting *anchor;  /* the root is its one child */
    guint chore, repairs;
    int newcomer; /* the slot of the key that the node to be split has just got */
    int seen, slip_at;
    blunder habit; /* made at each occasion, or BLUNDER_COUNT */
    bool always;
    GArray *occasions;
    GString *words;
};

static const struct {
    int cost;
    const char *words; /* after the node's keys */
} blunders[BLUNDER_COUNT] = {
    [NO_SPLIT] = {10, "was not split, though it had no more room"},
    [EARLY_SPLIT] = {30, "was split, though it was only full and not overfull"},
    [CUT_TOO_LEFT] = {20, "was split at the wrong place, one key too far to the left"},
    [CUT_TOO_RIGHT] = {20, "was split at the wrong place, one key too far to the right"},
    [MOVED_NOT_COPIED] = {5, "was split and a key was moved up. From a leaf it must be copied, "
                             "since all keys stay in the leaves"},
    [COPIED_NOT_MOVED] = {5, "was split and the middle key was copied up. It must be moved, and "
                             "stays in neither half"},
    [WRONG_COPY] = {20, "was split and the key on the wrong side of the cut was copied up"},
    [WRONG_LEAF] = {25, "sent the key to the wrong child"},
    [UNSORTED] = {25, "got the new key at its end, and not in its sorted place"},
    [NO_REPAIR] = {10, "had too few keys, but neither borrowed nor merged"},
    [NEEDLESS_REPAIR] = {35, "borrowed or merged, though it still had enough keys"},
    [POOR_LENDER] = {25, "borrowed from a sibling that had no key to spare. It had to merge"},
    [STALE_SEPARATOR] =
        {10, "passed keys to or from its sibling, but the separator between them was not "
             "updated"},
    [PAST_THE_PARENT] = {15, "took a key straight from its sibling. The key must go up into the "
                             "parent, and the parent's key comes down"},
    [SEPARATOR_LOST] = {10, "was merged, but the parent's key did not come down into it"},
    [SEPARATOR_KEPT] = {15, "was merged, and the separator came down too. Between leaves it is "
                            "dropped"},
};

int blunder_cost(blunder type) {
    return blunders[type].cost;
}

/* ---- Nodes ---- */

static int count_of(const jotting *node) {
    return (int)node->keys->len;
}

static bool is_leaf(const jotting *node) {
    return node->children->len == 0;
}

static ts_key *key_at(const jotting *node, int slot) {
    return &g_array_index(node->keys, ts_key, slot);
}

static jotting *child_at(const jotting *node, int slot) {
    return slot >= 0 && slot < (int)node->children->len ? node->children->pdata[slot] : NULL;
}

static void put_key(jotting *node, int slot, ts_key key) {
    g_array_insert_val(node->keys, (guint)slot, key);
}

static ts_key take_key(jotting *node, int slot) {
    const ts_key key = *key_at(node, slot);
    g_array_remove_index(node->keys, (guint)slot);
    return key;
}

static jotting *node_new(pencil *self) {
    jotting *node = g_new(jotting, 1);
    *node = (jotting){g_array_new(false, false, sizeof(ts_key)), g_ptr_array_new()};
    g_ptr_array_add(self->nodes, node);
    return node;
}

static void node_free(gpointer element) {
    jotting *node = element;
    g_array_unref(node->keys);
    g_ptr_array_unref(node->children);
    g_free(node);
}

static jotting *node_like(pencil *self, const ts_shape *shape) {
    jotting *node = node_new(self);
    g_array_append_vals(node->keys, shape->keys, (guint)shape->count);
    for (size_t i = 0; i < ts_shape_child_count(shape); i++)
        g_ptr_array_add(node->children, node_like(self, &shape->children[i]));
    return node;
}

static int compare(const pencil *self, ts_key a, ts_key b) {
    return ts_key_compare(self->rules.key_type, a, b);
}

static bool is_like(const pencil *self, const jotting *node, const ts_shape *shape) {
    bool same =
        node->keys->len == shape->count && node->children->len == ts_shape_child_count(shape);
    for (int i = 0; same && i < count_of(node); i++)
        same = compare(self, *key_at(node, i), shape->keys[i]) == 0;
    for (int i = 0; same && child_at(node, i); i++)
        same = is_like(self, child_at(node, i), &shape->children[i]);
    return same;
}

static void append_node(GString *out, const jotting *node, bool with_children) {
    with_children &= !is_leaf(node);
    g_string_append_c(out, '[');
    for (int i = 0; i < count_of(node) || child_at(node, i); i++) {
        if (with_children && child_at(node, i))
            append_node(g_string_append(out, i > 0 ? " " : ""), child_at(node, i), true);
        if (i < count_of(node))
            append_key(g_string_append(out, with_children || i > 0 ? " " : ""), *key_at(node, i));
    }
    g_string_append_c(out, ']');
}

/* Whether this is the occasion for the slip. */
static bool slips(pencil *self, blunder type, const jotting *node) {
    const bool in_descent = type == WRONG_LEAF || type == UNSORTED;
    const bool needless = in_descent || type == EARLY_SPLIT || type == NEEDLESS_REPAIR;
    const lesson_place spot = {self->chore, needless ? 0 : self->repairs,
                               needless ? 1U << TS_EVENT_INSERT | 1U << TS_EVENT_REMOVE
                                        : 1U << TS_EVENT_SPLIT | 1U << TS_EVENT_COMPENSATION |
                                              1U << TS_EVENT_MERGE};
    if (self->occasions)
        g_array_append_vals(self->occasions, &(occasion){type, spot}, 1);
    if (self->seen++ != self->slip_at)
        return type == self->habit;
    self->habit = self->always ? type : BLUNDER_COUNT;
    if (self->words) {
        g_string_append(self->words, count_of(node) == 0 ? "the empty " : "the ");
        g_string_append(self->words, is_leaf(node) ? "leaf" : "node");
        if (count_of(node) > 0)
            append_node(g_string_append_c(self->words, ' '), node, false);
        g_string_append_printf(self->words, " %s", blunders[type].words);
    }
    return true;
}

/* ---- Repairs. Each works on child `slot` of `parent`. ---- */

static bool has_copies(const pencil *self, const jotting *node) {
    return self->rules.kind == TS_BPLUS && is_leaf(node);
}

static int most_keys(const pencil *self, const jotting *node) {
    return ts_max_size(&self->rules, is_leaf(node));
}

static int least_keys(const pencil *self, const jotting *node) {
    return ts_min_size(&self->rules, is_leaf(node));
}

/* Moves the keys and children from these slots on to the end of `to`. */
static void move_tail(jotting *from, int key, int child, jotting *to) {
    while (count_of(from) > key)
        put_key(to, count_of(to), take_key(from, key));
    while (child_at(from, child))
        g_ptr_array_add(to->children, g_ptr_array_remove_index(from->children, (guint)child));
}

static jotting *empty_like(pencil *self, const jotting *model) {
    jotting *node = node_new(self);
    if (!is_leaf(model))
        g_ptr_array_add(node->children, empty_like(self, child_at(model, 0)));
    return node;
}

static ts_side larger_half(const pencil *self, const jotting *node) {
    if (has_copies(self, node))
        return self->rules.leaf_extra;
    if (self->rules.median == TS_MEDIAN_AFTER)
        return self->rules.extra;
    return self->newcomer <= (count_of(node) - 1) / 2 ? TS_LEFT : TS_RIGHT;
}

static void split(pencil *self, jotting *parent, int slot) {
    jotting *left = child_at(parent, slot), *right = node_new(self);
    const bool copies = has_copies(self, left);
    const int shared = count_of(left) - !copies;
    int cut = (shared + (larger_half(self, left) == TS_LEFT)) / 2;
    if (cut > 1 && slips(self, CUT_TOO_LEFT, left))
        cut--;
    else if (cut + 1 < shared && slips(self, CUT_TOO_RIGHT, left))
        cut++;
    const bool from_left =
        copies && (self->rules.equal == TS_LEFT) != slips(self, WRONG_COPY, left);
    const bool stays = copies != slips(self, copies ? MOVED_NOT_COPIED : COPIED_NOT_MOVED, left);
    const int up = cut - from_left;
    put_key(parent, slot, *key_at(left, up));
    if (!stays)
        take_key(left, up);
    /* A copy in an inner node needs a child before it, and there is none but an empty one. */
    if (stays && !is_leaf(left))
        g_ptr_array_insert(left->children, cut + 1, empty_like(self, child_at(left, 0)));
    move_tail(left, stays ? cut : up, cut + 1, right);
    g_ptr_array_insert(parent->children, slot + 1, right);
    self->repairs++;
}

/* One key passes between the children on both sides of key `gap`. */
static void pass_key(jotting *parent, int gap, bool leftwards, bool through_parent) {
    jotting *giver = child_at(parent, gap + leftwards), *taker = child_at(parent, gap + !leftwards);
    ts_key key = take_key(giver, leftwards ? 0 : count_of(giver) - 1);
    if (through_parent) {
        const ts_key up = key;
        key = *key_at(parent, gap);
        *key_at(parent, gap) = up;
    }
    put_key(taker, leftwards ? count_of(taker) : 0, key);
    if (!is_leaf(giver))
        g_ptr_array_insert(
            taker->children, leftwards ? -1 : 0,
            g_ptr_array_remove_index(giver->children, leftwards ? 0 : giver->children->len - 1));
}

static void compensate(pencil *self, jotting *parent, int slot, int sibling, bool gives) {
    const jotting *node = child_at(parent, slot);
    const int gap = MIN(slot, sibling);
    const jotting *left = child_at(parent, gap), *right = child_at(parent, gap + 1);
    const bool leftwards = gives == (sibling < slot), copies = has_copies(self, node);
    const bool slipped = slips(self, copies ? STALE_SEPARATOR : PAST_THE_PARENT, node);
    const int even =
        (count_of(left) + count_of(right) + (self->rules.share == TS_SHARE_EVEN_LEFT)) / 2;
    do
        pass_key(parent, gap, leftwards, !copies && !slipped);
    while (self->rules.share != TS_SHARE_ONE &&
           (leftwards ? count_of(left) < even : count_of(left) > even));
    if (copies && !slipped && count_of(left) > 0 && count_of(right) > 0)
        *key_at(parent, gap) =
            self->rules.equal == TS_LEFT ? *key_at(left, count_of(left) - 1) : *key_at(right, 0);
    self->repairs++;
}

static int merge(pencil *self, jotting *parent, int slot, int sibling) {
    const int gap = MIN(slot, sibling);
    const jotting *node = child_at(parent, slot);
    const bool copies = has_copies(self, node);
    const bool slipped =
        is_leaf(node) && slips(self, copies ? SEPARATOR_KEPT : SEPARATOR_LOST, node);
    jotting *left = child_at(parent, gap);
    const ts_key between = take_key(parent, gap);
    if (copies == slipped)
        put_key(left, count_of(left), between);
    move_tail(g_ptr_array_remove_index(parent->children, (guint)gap + 1), 0, 0, left);
    self->repairs++;
    return gap;
}

static int beside(int slot, ts_side side) {
    return side == TS_LEFT ? slot - 1 : slot + 1;
}

/* Whether the other side is asked, once the sibling at `first` has not helped. */
static bool asks_other(const pencil *self, const jotting *parent, int first) {
    return self->rules.other_sibling == TS_OTHER_SIBLING_TRY || !child_at(parent, first);
}

static void repair_overflow(pencil *self, jotting *parent, int slot) {
    const int first = beside(slot, self->rules.sibling);
    const int sides = 1 + asks_other(self, parent, first);
    for (int i = 0; self->rules.overflow == TS_OVERFLOW_COMPENSATE && i < sides; i++) {
        const int sibling = i == 0 ? first : 2 * slot - first;
        const jotting *taker = child_at(parent, sibling);
        if (taker && count_of(taker) < most_keys(self, taker)) {
            compensate(self, parent, slot, sibling, true);
            return;
        }
    }
    split(self, parent, slot);
}

static bool can_lend(const pencil *self, const jotting *node) {
    return node && count_of(node) > least_keys(self, node);
}

/* Returns the slot at which the node's keys are afterwards. */
static int repair_underflow(pencil *self, jotting *parent, int slot) {
    const jotting *node = child_at(parent, slot);
    int partner = beside(slot, self->rules.merge_with), lender = beside(slot, self->rules.sibling);
    if (!child_at(parent, partner))
        partner = 2 * slot - partner;
    const jotting *other = child_at(parent, partner);
    if (!other || is_leaf(other) != is_leaf(node))
        return slot;
    if (!can_lend(self, child_at(parent, lender)) && asks_other(self, parent, lender))
        lender = 2 * slot - lender;
    bool borrows = can_lend(self, child_at(parent, lender));
    if (self->rules.underflow == TS_MERGE_FIRST) {
        lender = partner;
        borrows =
            count_of(node) + count_of(other) + !has_copies(self, node) > most_keys(self, node);
    }
    if (!borrows && count_of(other) > 1 && !can_lend(self, other) && slips(self, POOR_LENDER, node))
        lender = partner;
    else if (!borrows || count_of(child_at(parent, lender)) == 0)
        return merge(self, parent, slot, partner);
    compensate(self, parent, slot, lender, false);
    return slot;
}

/* ---- Operations ---- */

/* The child to follow, or the place of the key. */
static int locate(const pencil *self, const jotting *node, ts_key key, bool *found) {
    int slot = 0;
    while (slot < count_of(node) && compare(self, *key_at(node, slot), key) < 0)
        slot++;
    *found = slot < count_of(node) && compare(self, *key_at(node, slot), key) == 0;
    if (*found && self->rules.kind == TS_BPLUS && !is_leaf(node)) {
        *found = false;
        return slot + (self->rules.equal == TS_RIGHT);
    }
    return slot;
}

static bool contains(const pencil *self, const jotting *node, ts_key key) {
    bool found;
    const int slot = locate(self, node, key, &found);
    return found || (!is_leaf(node) && contains(self, child_at(node, slot), key));
}

static bool is_top_down(const pencil *self) {
    return self->rules.direction == TS_TOP_DOWN;
}

static void insert_below(pencil *self, jotting *parent, int slot, ts_key key) {
    bool found;
    jotting *node = child_at(parent, slot);
    if (is_top_down(self) && count_of(node) >= most_keys(self, node) &&
        !slips(self, NO_SPLIT, node)) {
        split(self, parent, slot);
        node = child_at(parent, slot += compare(self, key, *key_at(parent, slot)) > 0 ||
                                        (compare(self, key, *key_at(parent, slot)) == 0 &&
                                         self->rules.equal == TS_RIGHT));
    }
    const int before = count_of(node);
    int at = locate(self, node, key, &found);
    if (is_leaf(node)) {
        put_key(node, at < before && slips(self, UNSORTED, node) ? before : at, key);
    } else {
        if (at > 0 && slips(self, WRONG_LEAF, node))
            at--;
        else if (at < before && slips(self, WRONG_LEAF, node))
            at++;
        insert_below(self, node, at, key);
    }
    if (is_top_down(self) || count_of(node) == before)
        return;
    self->newcomer = at;
    if (count_of(node) > most_keys(self, node) && !slips(self, NO_SPLIT, node))
        repair_overflow(self, parent, slot);
    else if (count_of(node) == most_keys(self, node) &&
             count_of(node) > 2 - has_copies(self, node) && slips(self, EARLY_SPLIT, node))
        split(self, parent, slot);
}

/* What a delete looks for: a key, or the one at an edge of a subtree. */
typedef struct {
    ts_key key;
    bool at_edge;
    ts_side edge;
} quarry;

static void delete_below(pencil *self, jotting *parent, int slot, quarry *sought);

static void delete_inner_key(pencil *self, jotting *node, int at, quarry *sought) {
    ts_side side = self->rules.replace;
    if (is_top_down(self) && !can_lend(self, child_at(node, at + (side == TS_RIGHT))))
        side = side == TS_LEFT ? TS_RIGHT : TS_LEFT;
    const int slot = at + (side == TS_RIGHT);
    if (is_top_down(self) && !can_lend(self, child_at(node, slot))) {
        delete_below(self, node, merge(self, node, at, at + 1), sought);
        return;
    }
    const jotting *leaf = child_at(node, slot);
    while (!is_leaf(leaf))
        leaf = child_at(leaf, side == TS_LEFT ? count_of(leaf) : 0);
    if (count_of(leaf) == 0)
        return;
    *key_at(node, at) = *key_at(leaf, side == TS_LEFT ? count_of(leaf) - 1 : 0);
    delete_below(self, node, slot,
                 &(quarry){.at_edge = true, .edge = side == TS_LEFT ? TS_RIGHT : TS_LEFT});
}

static void delete_below(pencil *self, jotting *parent, int slot, quarry *sought) {
    const bool has_minimum = parent != self->anchor && self->rules.underflow != TS_UNDERFLOW_NONE;
    if (is_top_down(self) && has_minimum && !can_lend(self, child_at(parent, slot)) &&
        !slips(self, NO_REPAIR, child_at(parent, slot)))
        slot = repair_underflow(self, parent, slot);
    jotting *node = child_at(parent, slot);
    const int before = count_of(node);
    bool found = is_leaf(node) && before > 0;
    const int at = !sought->at_edge          ? locate(self, node, sought->key, &found)
                   : sought->edge == TS_LEFT ? 0
                                             : before - is_leaf(node);
    if (found && is_leaf(node))
        take_key(node, at);
    else if (found)
        delete_inner_key(self, node, at, sought);
    else if (!is_leaf(node))
        delete_below(self, node, at, sought);
    if (is_top_down(self) || !has_minimum || count_of(node) == before)
        return;
    if (count_of(node) < least_keys(self, node)
            ? !slips(self, NO_REPAIR, node)
            : count_of(node) == least_keys(self, node) && slips(self, NEEDLESS_REPAIR, node))
        repair_underflow(self, parent, slot);
}

static void refresh_separator(const pencil *self, ts_key gone) {
    ts_key *stale = NULL;
    const jotting *node = child_at(self->anchor, 0);
    for (bool found; !is_leaf(node); node = child_at(node, locate(self, node, gone, &found)))
        for (int i = 0; i < count_of(node); i++)
            stale = compare(self, *key_at(node, i), gone) == 0 ? key_at(node, i) : stale;
    if (stale && count_of(node) > 0)
        *stale = *key_at(node, self->rules.equal == TS_RIGHT ? 0 : count_of(node) - 1);
}

static void work_at(pencil *self, const chore *next) {
    const bool inserts = next->type == MOVE_INSERT;
    if (contains(self, child_at(self->anchor, 0), next->key) == inserts)
        return;
    if (inserts)
        insert_below(self, self->anchor, 0, next->key);
    else
        delete_below(self, self->anchor, 0, &(quarry){.key = next->key});
    jotting *root = child_at(self->anchor, 0);
    if (count_of(self->anchor) > 0) {
        root = self->anchor;
        self->anchor = node_new(self);
        g_ptr_array_add(self->anchor->children, root);
    } else if (count_of(root) == 0 && !is_leaf(root)) {
        self->anchor = root;
    }
    if (!inserts && self->rules.kind == TS_BPLUS && self->rules.separators == TS_SEPARATORS_REFRESH)
        refresh_separator(self, next->key);
}

bool pencil_can_do(const assignment *task, const ts_rules *rules) {
    for (guint i = 0; i < task->chores->len; i++)
        if (!chore_at(task->chores, i)->key.text)
            return false;
    return rules->kind <= TS_BPLUS && rules->page_size == 0 &&
           ts_rules_in_force(rules).child_keys == TS_CHILD_KEYS_NONE &&
           rules->overflow != TS_OVERFLOW_TWO_THREE && rules->duplicates == TS_DUPLICATES_REJECT;
}

bool pencil_gives_tree(pencil *self, const ts_rules *rules, int at, bool always, GString *words) {
    const ts_shape *start = self->task->trees[PART_START];
    g_ptr_array_set_size(self->nodes, 0);
    self->rules = ts_rules_in_force(rules);
    self->anchor = node_new(self);
    g_ptr_array_add(self->anchor->children, start ? node_like(self, start) : node_new(self));
    self->seen = 0;
    self->slip_at = at;
    self->habit = BLUNDER_COUNT;
    self->always = always;
    self->words = words;
    if (!pencil_can_do(self->task, rules))
        return false;
    for (self->chore = 0; self->chore < self->task->chores->len; self->chore++) {
        self->repairs = 0;
        work_at(self, chore_at(self->task->chores, self->chore));
    }
    return is_like(self, child_at(self->anchor, 0), self->tree);
}

GArray *pencil_occasions(pencil *self, const ts_rules *rules) {
    self->occasions = g_array_new(false, false, sizeof(occasion));
    pencil_gives_tree(self, rules, -1, false, NULL);
    return g_steal_pointer(&self->occasions);
}

char *pencil_tree(const pencil *self) {
    GString *out = g_string_new(NULL);
    append_node(out, child_at(self->anchor, 0), true);
    return g_string_free(out, false);
}

pencil *pencil_new(const assignment *task, const ts_shape *tree) {
    pencil *self = g_new(pencil, 1);
    *self = (pencil){task, tree, .nodes = g_ptr_array_new_with_free_func(node_free)};
    return self;
}

void pencil_free(pencil *self) {
    g_ptr_array_unref(self->nodes);
    g_free(self);
}
