#include "lesson/script/tree_levels.h"

#include <string.h>

#include "lesson/script/keys.h"

static bool starts_with_two_nodes(const char *line) {
    if (!strchr("[(", *line))
        return false;
    const char *end = line + 1 + strcspn(line + 1, *line == '[' ? "[]\n" : "()\n");
    return *end && strchr("])", *end) && end[1 + strspn(end + 1, " \t,;")] == *line;
}

bool scan_next_level(scanner *in) {
    scanner ahead = *in;
    bool stroke = false;
    while (scan_more_lines(&ahead, AMONG_BRACKETS) && strchr(LEVEL_STROKES, *ahead.next)) {
        stroke = true;
        scan_character(&ahead);
    }
    const bool follows = *ahead.next && (stroke ? strchr("[(", *ahead.next) != NULL
                                                : ahead.here.line > in->here.line &&
                                                      starts_with_two_nodes(ahead.next));
    if (follows)
        *in = ahead;
    return follows;
}

bool repeats_a_childs_key(const ts_shape *node) {
    for (size_t i = 0; i < node->count; i++) {
        const ts_shape *child = &node->children[i];
        const size_t edge = node->child_keys == TS_CHILD_KEYS_LARGEST ? child->count - 1 : 0;
        if (child->count > 0 && ts_key_compare(TS_TEXT, node->keys[i], child->keys[edge]) == 0)
            return true;
    }
    return false;
}

static GArray *nodes_of(const GArray *levels, guint index) {
    return g_array_index(levels, tree_level, index).nodes;
}

/* The root and the level below it tell. */
static ts_child_keys form_of_levels(const GArray *levels) {
    if (nodes_of(levels, 1)->len == 0)
        return TS_CHILD_KEYS_NONE;
    ts_shape root = g_array_index(nodes_of(levels, 0), ts_shape, 0);
    root.children = &g_array_index(nodes_of(levels, 1), ts_shape, 0);
    for (root.child_keys = TS_CHILD_KEYS_LARGEST; root.child_keys <= TS_CHILD_KEYS_SMALLEST;
         root.child_keys++)
        if (root.count == nodes_of(levels, 1)->len && repeats_a_childs_key(&root))
            return root.child_keys;
    return TS_CHILD_KEYS_NONE;
}

static bool check_count(const GArray *levels, guint index, ts_child_keys form, GError **error) {
    const GArray *above = nodes_of(levels, index - 1);
    size_t wanted = 0;
    for (guint i = 0; i < above->len; i++)
        wanted += g_array_index(above, ts_shape, i).count + (form == TS_CHILD_KEYS_NONE);
    const guint count = nodes_of(levels, index)->len;
    return count == wanted ||
           fail_at(error, g_array_index(levels, tree_level, index).where,
                   "level %u has %u node%s, but the keys above it call for %zu: %s", index + 1,
                   count, count == 1 ? "" : "s", wanted,
                   form == TS_CHILD_KEYS_NONE
                       ? "a node has one child more than it has keys, as in [30] / [10 20] [40]"
                       : "the root has a key for each child, so all inner nodes must");
}

bool deal_out_levels(const GArray *levels, GError **error) {
    const ts_child_keys form = form_of_levels(levels);
    for (guint i = 1; i < levels->len; i++)
        if (!check_count(levels, i, form, error))
            return false;
    for (guint i = levels->len - 1; i > 0; i--) {
        const ts_shape *next = &g_array_index(nodes_of(levels, i), ts_shape, 0);
        for (guint k = 0; k < nodes_of(levels, i - 1)->len; k++) {
            ts_shape *parent = &g_array_index(nodes_of(levels, i - 1), ts_shape, k);
            const size_t count = parent->count + (form == TS_CHILD_KEYS_NONE);
            parent->children = g_memdup2(next, count * sizeof *next);
            parent->child_keys = form;
            next += count;
        }
        g_array_set_size(nodes_of(levels, i), 0);
    }
    return true;
}
