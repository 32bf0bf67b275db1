#include "lesson/printed/listing.h"

#include <string.h>

#include "text/key_text.h"

listing listing_start(const char *file) {
    return (listing){
        .file = place_named(file), .nodes = g_ptr_array_new(), .notes = g_string_new(NULL)};
}

void listing_clear(listing *self) {
    for (guint i = 0; i < self->nodes->len; i++) {
        listed_node *node = self->nodes->pdata[i];
        g_ptr_array_unref(node->keys);
        g_ptr_array_unref(node->children);
        g_free(node->name);
        g_free(node);
    }
    g_ptr_array_unref(self->nodes);
    g_string_free(self->notes, true);
}

listed_node *listing_add(listing *self, const char *name, unsigned line) {
    listed_node *node = g_new(listed_node, 1);
    *node = (listed_node){.name = g_strdup(name),
                          .where = {self->file.file, line, 1},
                          .keys = g_ptr_array_new_with_free_func(g_free),
                          .children = g_ptr_array_new()};
    g_ptr_array_add(self->nodes, node);
    return node;
}

void listing_note(listing *self, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    g_string_append(self->notes, self->notes->len > 0 ? " " : "");
    g_string_append_vprintf(self->notes, format, arguments);
    va_end(arguments);
}

void add_listed_keys(listed_node *node, const char *text, const char *separators) {
    g_auto(GStrv) parts = g_strsplit_set(text, separators, -1);
    for (char **part = parts; *part; part++)
        if (*g_strstrip(*part))
            g_ptr_array_add(node->keys, g_strdup(*part));
}

/* ---- In brackets ---- */

typedef struct {
    GString *out;
    bool composite, keys_first;
    GPtrArray *leaves;
} bracket_writer;

static quotation name_of(const listed_node *node) {
    return quote(node->name ? node->name : node->keys->len > 0 ? node->keys->pdata[0] : "");
}

static bool are_all_tuples(const listing *self) {
    for (guint i = 0; i < self->nodes->len; i++) {
        const GPtrArray *keys = ((const listed_node *)self->nodes->pdata[i])->keys;
        for (guint k = 0; k < keys->len; k++)
            if (!g_str_has_prefix(keys->pdata[k], "(") || !g_str_has_suffix(keys->pdata[k], ")"))
                return false;
    }
    return true;
}

/* Where nodes have a key for each child: whether that is more often its first than its last. */
static bool has_smallest_keys(const listing *self) {
    int lead = 0;
    for (guint i = 0; i < self->nodes->len; i++) {
        const listed_node *node = self->nodes->pdata[i];
        for (guint k = 0; node->keys->len == node->children->len && k < node->keys->len; k++) {
            const GPtrArray *below = ((const listed_node *)node->children->pdata[k])->keys;
            if (below->len > 0)
                lead += g_str_equal(node->keys->pdata[k], below->pdata[0]) -
                        g_str_equal(node->keys->pdata[k], below->pdata[below->len - 1]);
        }
    }
    return lead > 0;
}

static void write_key(const bracket_writer *self, const char *text) {
    if (self->composite || ts_key_is_number(ts_key_of(text)))
        append_key(self->out, ts_key_of(text));
    else
        append_quoted_key(self->out, ts_key_of(text));
    g_string_append_c(self->out, ' ');
}

static bool can_be_written(const listed_node *node, int depth, GError **error) {
    const guint keys = node->keys->len, children = node->children->len;
    if (node->is_written)
        return fail_at(
            error, node->where,
            "two pointers lead to the node %s, so this is no tree; a node has one parent",
            name_of(node).text);
    if (depth > TS_MAX_HEIGHT)
        return fail_at(error, node->where, "the tree is nested past the limit of %d levels",
                       TS_MAX_HEIGHT);
    return children == 0 || children == keys || children == keys + 1 ||
           fail_at(error, node->where,
                   "the node %s has %u %s and %u %s, but an inner node has one child more than it "
                   "has keys",
                   name_of(node).text, keys, keys == 1 ? "key" : "keys", children,
                   children == 1 ? "child" : "children");
}

static bool write_node(const bracket_writer *self, listed_node *node, int depth, GError **error) {
    if (!can_be_written(node, depth, error))
        return false;
    node->is_written = true;
    if (node->children->len == 0)
        g_ptr_array_add(self->leaves, node);
    const bool keys_first = self->keys_first && node->keys->len == node->children->len;
    g_string_append_c(self->out, '[');
    for (guint slot = 0; slot <= node->keys->len; slot++) {
        const guint child = slot - keys_first;
        if (child < node->children->len &&
            !write_node(self, node->children->pdata[child], depth + 1, error))
            return false;
        if (slot < node->keys->len)
            write_key(self, node->keys->pdata[slot]);
    }
    g_string_truncate(self->out, self->out->len - (self->out->str[self->out->len - 1] == ' '));
    g_string_append(self->out, depth > 1 ? "] " : "]");
    return true;
}

static void check_chain(listing *self, const GPtrArray *leaves) {
    for (guint i = 0; i < leaves->len; i++) {
        const listed_node *leaf = leaves->pdata[i];
        const listed_node *next = i + 1 < leaves->len ? leaves->pdata[i + 1] : NULL;
        if (leaf->next_leaf == next)
            continue;
        listing_note(self, "The chain of leaves is broken: %s links to %s, and should link to %s.",
                     name_of(leaf).text,
                     leaf->next_leaf ? name_of(leaf->next_leaf).text : "nothing",
                     next ? name_of(next).text : "nothing");
        return;
    }
}

char *listing_in_brackets(listing *self, bool as_text, GError **error) {
    g_autoptr(GString) out = g_string_new(NULL);
    g_autoptr(GPtrArray) leaves = g_ptr_array_new();
    const bracket_writer writer = {out, !as_text && are_all_tuples(self), has_smallest_keys(self),
                                   leaves};
    if (!write_node(&writer, self->root, 1, error))
        return NULL;
    if (self->has_chain)
        check_chain(self, leaves);
    return g_strdup(out->str);
}
