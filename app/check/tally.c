/* The nodes of one level cut the row of all keys into parts. A split adds a cut, a merge removes
 * one, and a compensation moves one. A cut is named by how many keys lie to its left. */
#include "check/tally.h"

#include "which/given_tree.h"

const char *case_name(tree_case which) {
    static const ts_event_type events[] = {TS_EVENT_SPLIT, TS_EVENT_COMPENSATION, TS_EVENT_MERGE,
                                           TS_EVENT_ROOT_GROWTH, TS_EVENT_ROOT_SHRINK};
    return ts_event_name(events[which]);
}

typedef struct {
    guint left;
    bool loose; /* its key is the one deleted, and the predecessor may have taken its place */
} cut;

typedef struct {
    const GArray *keys; /* of ts_key: those of the tree after */
    ts_key_type type;
    bool equal_is_left;
    const char *replaced; /* the key deleted from a B-tree, or NULL */
} key_row;

static int height_of(const ts_shape *node) {
    return node->children ? height_of(&node->children[0]) + 1 : 1;
}

static cut cut_at(const key_row *row, ts_key separator) {
    guint low = 0;
    for (guint high = row->keys->len; low < high;) {
        const guint middle = (low + high) / 2;
        const int order =
            ts_key_compare(row->type, g_array_index(row->keys, ts_key, middle), separator);
        if (order < 0 || (order == 0 && row->equal_is_left))
            low = middle + 1;
        else
            high = middle;
    }
    return (cut){low, row->replaced &&
                          ts_key_compare(row->type, separator, ts_key_of(row->replaced)) == 0};
}

/* Adds the cuts between the nodes that are `depth` levels below this one. */
static void gather_cuts(const key_row *row, const ts_shape *node, int depth, GArray *cuts) {
    const size_t shift = node->child_keys == TS_CHILD_KEYS_SMALLEST;
    for (size_t i = 0; depth > 0 && i < ts_shape_child_count(node); i++) {
        if (i > 0) {
            const cut between = cut_at(row, node->keys[i - 1 + shift]);
            g_array_append_val(cuts, between);
        }
        gather_cuts(row, &node->children[i], depth - 1, cuts);
    }
}

static GArray *cuts_of(const key_row *row, const ts_shape *root, int level) {
    GArray *cuts = g_array_new(false, false, sizeof(cut));
    gather_cuts(row, root, height_of(root) - 1 - level, cuts);
    return cuts;
}

static void tally_level(size_t *counts, const GArray *before, const GArray *after) {
    bool moved = false;
    for (guint i = 0; before->len == after->len && i < before->len; i++) {
        const cut was = g_array_index(before, cut, i), is = g_array_index(after, cut, i);
        moved |= is.left != was.left && !(was.loose && is.left + 1 == was.left);
    }
    counts[CASE_SPLIT] += after->len > before->len;
    counts[CASE_MERGE] += after->len < before->len;
    counts[CASE_COMPENSATION] += moved;
}

void tally_step(case_tally *self, const ts_rules *rules, const ts_shape *before, check_op op,
                const ts_shape *after) {
    g_autoptr(GArray) keys = entries_of(view_of_shape(after), rules->kind);
    const key_spelling key = spell_key(op.key);
    const bool copies = ts_kind_about(rules->kind)->keys_in_leaves;
    const key_row row = {keys, rules->key_type, copies && ts_rules_in_force(rules).equal == TS_LEFT,
                         !copies && op.kind == OP_DELETE ? key.text : NULL};
    const int was = height_of(before), is = height_of(after);
    for (int level = 0; level < MIN(was, is); level++) {
        g_autoptr(GArray) cuts_before = cuts_of(&row, before, level);
        g_autoptr(GArray) cuts_after = cuts_of(&row, after, level);
        tally_level(level == 0 ? self->at_leaves : self->at_inner, cuts_before, cuts_after);
    }
    size_t *at_top = MIN(was, is) == 1 ? self->at_leaves : self->at_inner;
    at_top[CASE_ROOT_GROWTH] += is > was;
    at_top[CASE_ROOT_SHRINK] += is < was;
    self->operations++;
    self->most_keys = MAX(self->most_keys, keys->len);
    self->most_levels = MAX(self->most_levels, is);
}
