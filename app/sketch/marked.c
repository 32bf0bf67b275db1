#include "sketch/marked.h"

#include "lesson/trees/tree_report.h"
#include "text/key_text.h"

enum { KEYS_AROUND_FOCUS = 3, MOST_KEYS_NAMED = 6 };

#define LEFT_OUT "…"

/* Counts no further than it must. */
static size_t size_of(node_view node, size_t so_far) {
    so_far += node.count + 1;
    for (size_t slot = 0; slot < node.child_count && so_far <= MOST_SKETCHED; slot++)
        so_far = size_of(view_child(&node, slot), so_far);
    return so_far;
}

bool can_be_sketched(node_view tree) {
    return size_of(tree, 0) <= MOST_SKETCHED;
}

static bool is_same_node(node_view a, node_view b, ts_key_type type) {
    for (size_t slot = 0; a.count == b.count && slot < a.count; slot++)
        if (ts_key_compare(type, view_key(&a, slot), view_key(&b, slot)) != 0)
            return false;
    return a.count == b.count && a.leaf == b.leaf;
}

static bool has_node(node_view tree, node_view wanted, ts_key_type type) {
    bool found = is_same_node(tree, wanted, type);
    for (size_t slot = 0; !found && slot < tree.child_count; slot++)
        found = has_node(view_child(&tree, slot), wanted, type);
    return found;
}

/* Returns whether it has marked any. */
static bool mark_missing(sketch *shown, node_view node, node_view other, ts_key_type type) {
    shown->mark = has_node(other, node, type) ? SKETCH_PLAIN : SKETCH_DIFFERENT;
    bool any = shown->mark != SKETCH_PLAIN;
    for (guint slot = 0; slot < shown->children->len; slot++)
        any |= mark_missing(sketch_child(shown, slot), view_child(&node, slot), other, type);
    return any;
}

static sketch *node_on(sketch *root, const tree_path *path) {
    for (int level = 0; level < path->depth; level++)
        root = sketch_child(root, (guint)path->slots[level]);
    return root;
}

static sketch *folded_part(void) {
    sketch *part = sketch_new(TS_CHILD_KEYS_NONE);
    part->folded = true;
    g_ptr_array_add(part->keys, g_strdup(LEFT_OUT));
    return part;
}

/* The keys near the path, with all that hangs off it folded. The node at its end gets the mark. */
static sketch *excerpt(node_view node, const tree_path *path, int level, sketch_mark mark) {
    const size_t focus = path->slots[level];
    const size_t first = focus > KEYS_AROUND_FOCUS ? focus - KEYS_AROUND_FOCUS : 0;
    const size_t end = MIN(node.count, first + (size_t)2 * KEYS_AROUND_FOCUS);
    sketch *self = sketch_new(node.child_keys);
    self->mark = level == path->depth ? mark : SKETCH_PLAIN;
    for (size_t slot = first - (first > 0); slot < end + (end < node.count); slot++) {
        const ts_key key =
            slot < first || slot == end ? ts_key_of(LEFT_OUT) : view_key(&node, slot);
        g_ptr_array_add(self->keys, g_strndup(key.text, key.length));
    }
    for (guint i = 0; !node.leaf && i < self->keys->len + (node.child_keys == TS_CHILD_KEYS_NONE);
         i++) {
        const size_t slot = first - (first > 0) + i;
        sketch_adopt(self, i,
                     slot == focus && level < path->depth
                         ? excerpt(view_child(&node, slot), path, level + 1, mark)
                         : folded_part());
    }
    return self;
}

static char *as_sentence(const char *clause) {
    g_autofree char *safe = printable(clause);
    return g_strdup_printf("The %s.", safe);
}

marked_tree mark_tree(node_view tree, const node_view *other, const ts_rules *rules) {
    const ts_key_type type = rules ? rules->key_type : TS_TEXT;
    tree_path broken = {0}, first = {0};
    g_autofree char *fault =
        rules && tree.shape ? describe_illegal(tree.shape, rules, &broken) : NULL;
    marked_tree self = {.fault = fault ? as_sentence(fault) : NULL,
                        .differs = other && find_difference(*other, tree, type, &first)};
    if (!can_be_sketched(tree) || (other && !can_be_sketched(*other))) {
        self.shown = fault
                         ? excerpt(tree, &broken, 0, SKETCH_BROKEN)
                         : excerpt(tree, &first, 0, self.differs ? SKETCH_DIFFERENT : SKETCH_PLAIN);
        return self;
    }
    self.shown = sketch_of(tree);
    if (self.differs && !mark_missing(self.shown, tree, *other, type))
        node_on(self.shown, &first)->mark = SKETCH_DIFFERENT; /* the same nodes, in other places */
    if (fault)
        node_on(self.shown, &broken)->mark = SKETCH_BROKEN;
    return self;
}

static void collect_keys(node_view node, bool only_leaves, GArray *keys) {
    for (size_t slot = 0; (node.leaf || !only_leaves) && slot < node.count; slot++) {
        const ts_key key = view_key(&node, slot);
        g_array_append_val(keys, key);
    }
    for (size_t slot = 0; slot < node.child_count; slot++)
        collect_keys(view_child(&node, slot), only_leaves, keys);
}

static gint in_key_order(gconstpointer a, gconstpointer b, gpointer context) {
    return ts_key_compare(*(const ts_key_type *)context, *(const ts_key *)a, *(const ts_key *)b);
}

static GArray *sorted_keys(node_view tree, const ts_rules *rules) {
    GArray *keys = g_array_new(false, false, sizeof(ts_key));
    collect_keys(tree, ts_kind_about(rules->kind)->keys_in_leaves, keys);
    ts_key_type type = rules->key_type;
    g_array_sort_with_data(keys, in_key_order, &type);
    return keys;
}

/* Names the keys of `these` that are not among `those`. */
static void append_surplus(GString *out, const char *lead, const GArray *these, const GArray *those,
                           ts_key_type type) {
    guint other = 0, count = 0;
    for (guint i = 0; i < these->len; i++) {
        const ts_key key = g_array_index(these, ts_key, i);
        int order = 1;
        while (other < those->len &&
               (order = ts_key_compare(type, g_array_index(those, ts_key, other), key)) < 0)
            other++;
        if (order != 0 && count++ < MOST_KEYS_NAMED)
            append_key(g_string_append(out, count == 1 ? lead : ", "), key);
    }
    if (count > MOST_KEYS_NAMED)
        g_string_append_printf(out, " and %u more", count - MOST_KEYS_NAMED);
    g_string_append(out, count > 0 ? ". " : "");
}

char *describe_other_keys(node_view tree, node_view right, const ts_rules *rules) {
    g_autoptr(GArray) held = sorted_keys(tree, rules);
    g_autoptr(GArray) wanted = sorted_keys(right, rules);
    g_autoptr(GString) text = g_string_new(NULL);
    append_surplus(text, "This tree lacks ", wanted, held, rules->key_type);
    append_surplus(text, "This tree should not hold ", held, wanted, rules->key_type);
    return text->len > 0 ? printable(g_strchomp(text->str)) : NULL;
}

void marked_tree_clear(marked_tree *self) {
    g_clear_pointer(&self->shown, sketch_free);
    g_clear_pointer(&self->fault, g_free);
}
