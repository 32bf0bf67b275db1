#include "check/cause/draft.h"

#include <string.h>

#define GARBAGE (G_MININT64 + 12345)

/* ---- Making ---- */

static void draft_free(gpointer element) {
    draft *node = element;
    g_array_unref(node->keys);
    g_ptr_array_unref(node->children);
    g_free(node);
}

GPtrArray *draft_pool_new(void) {
    return g_ptr_array_new_with_free_func(draft_free);
}

draft *draft_new(GPtrArray *pool, bool leaf) {
    draft *node = g_new(draft, 1);
    *node = (draft){.leaf = leaf,
                    .keys = g_array_new(false, false, sizeof(gint64)),
                    .children = g_ptr_array_new()};
    g_ptr_array_add(pool, node);
    return node;
}

draft *draft_copy(GPtrArray *pool, const draft *node) {
    draft *copy = draft_new(pool, node->leaf);
    draft_copy_keys(copy, node, 0);
    draft_copy_children(copy, node, 0);
    return copy;
}

/* ---- Changing ---- */

static bool has_slot(const draft *node, int slot) {
    return slot >= 0 && slot < key_count(node);
}

gint64 draft_key(const draft *node, int slot) {
    return has_slot(node, slot) ? g_array_index(node->keys, gint64, slot) : GARBAGE;
}

gint64 draft_take_key(draft *node, int slot) {
    const gint64 key = draft_key(node, slot);
    if (has_slot(node, slot))
        g_array_remove_index(node->keys, (guint)slot);
    return key;
}

void draft_set_key(draft *node, int slot, gint64 key) {
    if (has_slot(node, slot))
        g_array_index(node->keys, gint64, slot) = key;
}

draft *draft_take_child(draft *node, int slot) {
    return child_of(node, slot) ? g_ptr_array_remove_index(node->children, (guint)slot) : NULL;
}

void draft_put_key(draft *node, int slot, gint64 key) {
    g_array_insert_val(node->keys, (guint)MIN(slot, key_count(node)), key);
}

void draft_put_child(draft *node, int slot, draft *child) {
    if (child)
        g_ptr_array_insert(node->children, MIN(slot, child_count(node)), child);
}

void draft_copy_keys(draft *to, const draft *from, int first) {
    if (has_slot(from, first))
        g_array_append_vals(to->keys, &g_array_index(from->keys, gint64, first),
                            (guint)(key_count(from) - first));
}

void draft_copy_children(draft *to, const draft *from, int first) {
    for (int i = first; child_of(from, i); i++)
        g_ptr_array_add(to->children, child_of(from, i));
}

void draft_cut(draft *node, int keys, int children) {
    g_array_set_size(node->keys, (guint)CLAMP(keys, 0, key_count(node)));
    g_ptr_array_set_size(node->children, CLAMP(children, 0, child_count(node)));
}

/* ---- Comparing ---- */

bool draft_has_same_keys(const draft *a, const draft *b) {
    return a->keys->len == b->keys->len &&
           (a->keys->len == 0 ||
            memcmp(a->keys->data, b->keys->data, a->keys->len * sizeof(gint64)) == 0);
}

enum { DIGEST_OF_EMPTY_NODE = 0x5eed };

static guint64 mixed(guint64 digest, guint64 value) {
    digest = (digest ^ digest >> 29) * G_GUINT64_CONSTANT(0x9e3779b97f4a7c15) + value;
    return (digest ^ digest >> 32) * G_GUINT64_CONSTANT(0xd6e8feb86659fd93);
}

static guint64 digest_of(draft *node, print_style style, bool keys_first) {
    guint64 digest = DIGEST_OF_EMPTY_NODE;
    for (int i = 0; i <= key_count(node); i++) {
        const bool takes_last = i == key_count(node) && style == PRINT_LAST_CHILD_LAST;
        draft *child = child_of(node, takes_last ? child_count(node) - 1 : i - keys_first);
        if (child)
            digest = mixed(~digest, draft_digest(child, style));
        else if (!node->leaf && style == PRINT_MISSING_AS_EMPTY)
            digest = mixed(~digest, DIGEST_OF_EMPTY_NODE);
        if (i < key_count(node))
            digest = mixed(digest, (guint64)draft_key(node, i));
    }
    return digest;
}

guint64 draft_digest(draft *node, print_style style) {
    if (!node->shared)
        node->digest = digest_of(node, style, false);
    return node->digest;
}

/* ---- Reading ---- */

bool whole_number(ts_key key, gint64 *number) {
    g_autofree char *text = g_strndup(key.text, key.length);
    return g_ascii_string_to_signed(text, 10, G_MININT64, G_MAXINT64, number, NULL);
}

draft *draft_of_shape(GPtrArray *pool, const ts_shape *shape) {
    draft *node = draft_new(pool, !shape->children);
    for (size_t i = 0; i < shape->count; i++) {
        gint64 key;
        if (!whole_number(shape->keys[i], &key))
            return NULL;
        g_array_append_val(node->keys, key);
    }
    for (size_t i = 0; shape->children && i < ts_shape_child_count(shape); i++) {
        draft *child = draft_of_shape(pool, &shape->children[i]);
        if (!child)
            return NULL;
        g_ptr_array_add(node->children, child);
    }
    node->digest =
        digest_of(node, PRINT_WHAT_IS_THERE, shape->child_keys == TS_CHILD_KEYS_SMALLEST);
    node->shared = true;
    return node;
}

/* `*text` is at an opening bracket, and is left after its partner. */
static draft *read_brackets(GPtrArray *pool, const char **text, int depth) {
    draft *node = draft_new(pool, true);
    node->digest = DIGEST_OF_EMPTY_NODE;
    node->shared = true;
    for (++*text; **text != ']';) {
        if (**text == '\0' || depth > TS_MAX_HEIGHT)
            return NULL;
        if (**text == '[') {
            draft *child = read_brackets(pool, text, depth + 1);
            if (!child)
                return NULL;
            node->leaf = false;
            node->digest = mixed(~node->digest, child->digest);
            g_ptr_array_add(node->children, child);
            continue;
        }
        const ts_key word = {*text, strcspn(*text, "[], \t")};
        gint64 key;
        if (whole_number(word, &key)) {
            node->digest = mixed(node->digest, (guint64)key);
            g_array_append_val(node->keys, key);
        }
        *text += MAX(word.length, 1);
    }
    ++*text;
    return node;
}

draft *draft_of_line(GPtrArray *pool, const char *line) {
    return *line == '[' ? read_brackets(pool, &line, 1) : NULL;
}
