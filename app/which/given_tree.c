#include "which/given_tree.h"

#include "lesson/script/keys.h"
#include "lesson/trees/tree_report.h"
#include "text/key_text.h"

enum { MAX_KEYS_NAMED = 8 };

/* ---- Keys in order ---- */

typedef struct {
    ts_key key;
    int level; /* 0: in a leaf */
} placed_key;

static int level_of(node_view node) {
    return node.leaf ? 0 : level_of(view_child(&node, 0)) + 1;
}

/* Adds the keys of the levels from `low` to `high`. */
static void gather(node_view node, int low, int high, GArray *keys) {
    const int level = level_of(node);
    for (size_t i = 0; i <= node.count; i++) {
        const size_t child = i - keys_come_first(&node);
        if (child < node.child_count)
            gather(view_child(&node, child), low, high, keys);
        if (i < node.count && level >= low && level <= high)
            g_array_append_vals(keys, &(placed_key){view_key(&node, i), level}, 1);
    }
}

static GArray *keys_between(node_view root, int low, int high) {
    GArray *keys = g_array_new(false, false, sizeof(placed_key));
    gather(root, low, high, keys);
    return keys;
}

GArray *entries_of(node_view root, ts_kind kind) {
    g_autoptr(GArray) placed =
        keys_between(root, 0, ts_kind_about(kind)->keys_in_leaves ? 0 : TS_MAX_HEIGHT);
    GArray *keys = g_array_sized_new(false, false, sizeof(ts_key), placed->len);
    for (guint i = 0; i < placed->len; i++)
        g_array_append_val(keys, g_array_index(placed, placed_key, i).key);
    return keys;
}

size_t tree_distance(node_view a, node_view b, ts_key_type type) {
    g_autoptr(GArray) left = keys_between(a, 1, TS_MAX_HEIGHT);
    g_autoptr(GArray) right = keys_between(b, 1, TS_MAX_HEIGHT);
    size_t distance = (size_t)left->len + right->len;
    for (guint i = 0, j = 0; i < left->len && j < right->len;) {
        const placed_key *x = &g_array_index(left, placed_key, i);
        const placed_key *y = &g_array_index(right, placed_key, j);
        const int order = ts_key_compare(type, x->key, y->key);
        if (order == 0)
            distance -= x->level == y->level ? 2 : 1;
        i += order <= 0;
        j += order >= 0;
    }
    return distance;
}

static int compare_keys(const void *a, const void *b, void *context) {
    return ts_key_compare(*(const ts_key_type *)context, *(const ts_key *)a, *(const ts_key *)b);
}

/* Appends the clause with the keys of `these` that `those` lack, if there are any. */
static void append_surplus(GString *out, const char *clause, const GArray *these,
                           const GArray *those, ts_key_type type) {
    size_t count = 0;
    for (guint i = 0, j = 0; i < these->len;) {
        const ts_key key = g_array_index(these, ts_key, i);
        const int order =
            j < those->len ? ts_key_compare(type, key, g_array_index(those, ts_key, j)) : -1;
        i += order <= 0;
        j += order >= 0;
        if (order >= 0 || ++count > MAX_KEYS_NAMED)
            continue;
        if (count == 1)
            g_string_append_printf(out, "%s%s", out->len > 0 ? ", and " : "", clause);
        g_string_append_c(out, ' ');
        append_key(out, key);
    }
    if (count > MAX_KEYS_NAMED)
        g_string_append_printf(out, " and %zu more", count - MAX_KEYS_NAMED);
}

char *key_difference(const ts_shape *shape, ts_kind kind, const ts_index *contents) {
    ts_key_type type = ts_rules_of(contents)->key_type;
    g_autoptr(GArray) has = entries_of(view_of_shape(shape), kind);
    g_autoptr(GArray) needs =
        entries_of(view_of_node(ts_root(contents)), ts_rules_of(contents)->kind);
    g_array_sort_with_data(has, compare_keys, &type);
    GString *out = g_string_new(NULL);
    append_surplus(out, "it lacks", needs, has, type);
    append_surplus(out, "it should not hold", has, needs, type);
    return g_string_free(out, out->len == 0);
}

/* ---- Legality ---- */

static void measure(given_tree *self, const ts_shape *node) {
    const bool leaf = node->children == NULL;
    int bytes = TS_NODE_BYTES;
    for (size_t i = 0; i < node->count; i++) {
        bytes += (int)node->keys[i].length + TS_KEY_BYTES;
        self->longest_key = MAX(self->longest_key, node->keys[i].length);
    }
    self->most_bytes = MAX(self->most_bytes, bytes);
    if (leaf)
        self->most_leaf_bytes = MAX(self->most_leaf_bytes, bytes);
    if (node != self->shape) {
        self->fewest[leaf] = MIN(self->fewest[leaf], (int)node->count);
        self->most[leaf] = MAX(self->most[leaf], (int)node->count);
    }
    for (size_t i = 0; i < ts_shape_child_count(node); i++)
        measure(self, &node->children[i]);
}

static bool refuses(const given_tree *self, const ts_rules *rules, ts_violation *violation) {
    ts_index *trial;
    if (ts_create(rules, NULL, &trial) != TS_OK)
        return false;
    const ts_status status = self->broken ? ts_repair(trial, self->shape, violation, NULL)
                                          : ts_load(trial, self->shape, violation);
    ts_destroy(trial);
    return status == TS_BAD_TREE;
}

char *given_tree_fault(const given_tree *self, const ts_rules *rules) {
    ts_violation violation = {0};
    const ts_rules working = ts_rules_in_force(rules);
    return refuses(self, rules, &violation)
               ? describe_violation(&violation, view_of_shape(self->shape), &working)
               : NULL;
}

/* Nodes sized in bytes have no minimum, so pages that hold the largest node allow any sizes. With a
 * key for each child there are no such pages, and it is the fault that tells. */
char *given_tree_deep_fault(const given_tree *self, const ts_rules *rules) {
    const ts_rule_info *pages = ts_rule_about(TS_RULE_PAGE_SIZE);
    ts_rules lenient = ts_rules_default(rules->kind);
    lenient.key_type = rules->key_type;
    lenient.equal = rules->equal;
    lenient.duplicates = rules->duplicates;
    if (rules->kind == TS_BPLUS && view_of_shape(self->shape).child_keys != TS_CHILD_KEYS_NONE) {
        lenient.child_keys = self->shape->child_keys;
        lenient.leaf_keys = MAX(self->most[1], lenient.max_keys);
        lenient.max_keys = MAX(MAX(self->most[0], (int)self->shape->count), lenient.max_keys);
    } else {
        lenient.page_size =
            MAX(MAX(self->most_bytes, page_size_for(self->longest_key)), pages->least);
        if (ts_kind_about(rules->kind)->keys_in_leaves)
            lenient.underflow = TS_UNDERFLOW_NONE;
    }
    ts_violation violation = {0};
    if (!refuses(self, &lenient, &violation))
        return NULL;
    const bool size_may_mend =
        violation.invariant == TS_TOO_FEW_KEYS && (self->broken || violation.count > 1);
    return size_may_mend ? NULL : given_tree_fault(self, &lenient);
}

given_tree *given_tree_new(const ts_shape *shape, const ts_rules *rules, bool broken,
                           const ts_index *contents) {
    given_tree *self = g_new(given_tree, 1);
    *self = (given_tree){.shape = shape, .fewest = {TS_UNLIMITED, TS_UNLIMITED}, .broken = broken};
    measure(self, shape);
    ts_rules variant = *rules;
    for (variant.equal = TS_LEFT; variant.equal <= TS_RIGHT; variant.equal++) {
        g_autofree char *fault = given_tree_deep_fault(self, &variant);
        self->sound[variant.equal] = fault == NULL;
    }
    if (contents)
        self->wrong_keys = key_difference(shape, rules->kind, contents);
    return self;
}

void given_tree_free(given_tree *self) {
    g_free(self->wrong_keys);
    g_free(self);
}
