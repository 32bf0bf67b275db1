#include "lesson/printed/bustub_text.h"

#include <string.h>

#define SPACES " \t\n"
#define NUMBERS "-0123456789,"
#define LEAF_PAGE "Leaf Page:"
#define INNER_PAGE "Internal Page:"
#define TOMBSTONES_STAY                                                                            \
    "Keys with a tombstone still take a place in their leaf, so they are kept in the tree."

static const stated_rules BUSTUB = {.printer = BY_BUSTUB, .states_kind = true, .kind = TS_BPLUS};

/* ---- The drawing ---- */

/* In other notations a bar parts two keys. A tombstone is one of the keys that follow the bar. */
static bool starts_with_tombstones(const char *inside, size_t length) {
    const size_t bar = strcspn(inside, "|");
    g_autofree char *first = g_strndup(inside, strcspn(inside, ",|"));
    g_autofree char *rest = g_strndup(inside + bar + 1, length - bar - 1);
    g_auto(GStrv) keys = g_strsplit(rest, ",", -1);
    return !strchr(rest, '|') && (bar == 0 || g_strv_contains((const char *const *)keys, first));
}

bool is_bustub_drawing(const char *text) {
    const char *next = text + strspn(text, SPACES);
    do {
        if (*next++ != '(')
            return false;
        const size_t length = strspn(next, NUMBERS "|");
        if (next[length] != ')' ||
            (memchr(next, '|', length) && !starts_with_tombstones(next, length)))
            return false;
        next += length + 1;
        next += strspn(next, SPACES);
    } while (*next);
    return true;
}

/* Adds the line's nodes to the listing, and those that are not marked as leaves to `parents`. */
static void list_level(listing *into, const char *line, unsigned number, GPtrArray *parents) {
    for (const char *next = strchr(line, '('); next; next = strchr(next + 1, '(')) {
        g_autofree char *inside = g_strndup(next + 1, strcspn(next + 1, ")"));
        const char *bar = strchr(inside, '|');
        listed_node *node = listing_add(into, NULL, number);
        add_listed_keys(node, bar ? bar + 1 : inside, ",");
        if (bar)
            into->stated = BUSTUB;
        else
            g_ptr_array_add(parents, node);
        if (bar && bar > inside && into->notes->len == 0)
            listing_note(into, TOMBSTONES_STAY);
    }
}

/* The level has the listing's nodes from `first` on. */
static bool deal_out(listing *into, guint first, const GPtrArray *parents, GError **error) {
    guint wanted = first == 0;
    for (guint i = 0; i < parents->len; i++)
        wanted += ((const listed_node *)parents->pdata[i])->keys->len + 1;
    const guint count = into->nodes->len - first;
    if (count != wanted)
        return fail_at(error, ((const listed_node *)into->nodes->pdata[first])->where,
                       "this level has %u node%s, but %s %u, so the drawing does not say which "
                       "belongs where; a DOT file does",
                       count, count == 1 ? "" : "s",
                       first == 0 ? "the top of a tree has" : "the keys above it call for", wanted);
    for (guint i = 0; i < parents->len; i++) {
        const listed_node *parent = parents->pdata[i];
        while (parent->children->len <= parent->keys->len)
            g_ptr_array_add(parent->children, into->nodes->pdata[first++]);
    }
    return true;
}

bool list_bustub_drawing(listing *into, const char *text, GError **error) {
    g_auto(GStrv) lines = g_strsplit(text, "\n", -1);
    g_autoptr(GPtrArray) parents = g_ptr_array_new();
    size_t indent = 0;
    for (unsigned i = 0; lines[i]; i++) {
        if (!strchr(lines[i], '('))
            continue;
        g_autoptr(GPtrArray) above = g_steal_pointer(&parents);
        parents = g_ptr_array_new();
        const guint first = into->nodes->len;
        list_level(into, lines[i], i + 1, parents);
        if (!deal_out(into, first, above, error))
            return false;
        indent = strspn(lines[i], " ");
    }
    if (indent == 2) /* BusTub's margin round a leaf. By hand, B-trees are drawn like this too. */
        into->stated = BUSTUB;
    into->root = into->nodes->pdata[0];
    return true;
}

/* ---- The pages ---- */

typedef struct {
    listing *into;
    GHashTable *pages; /* by name */
    listed_node *open; /* whose contents come next, or NULL */
    bool is_leaf;
} page_reader;

bool is_bustub_pages(const char *text) {
    text += strspn(text, SPACES);
    return g_str_has_prefix(text, LEAF_PAGE) || g_str_has_prefix(text, INNER_PAGE);
}

/* Its line is 0 until its paragraph has come. */
static listed_node *page_at(page_reader *self, const char *number) {
    g_autofree char *name =
        g_strdup_printf("page %" G_GINT64_FORMAT, g_ascii_strtoll(number, NULL, 10));
    listed_node *page = g_hash_table_lookup(self->pages, name);
    if (!page) {
        page = listing_add(self->into, name, 0);
        g_hash_table_insert(self->pages, page->name, page);
    }
    return page;
}

static void open_page(page_reader *self, const char *line, unsigned number) {
    self->is_leaf = g_str_has_prefix(line, LEAF_PAGE);
    self->open = page_at(self, strchr(line, ':') + 1);
    self->open->where.line = number;
    g_ptr_array_set_size(self->open->keys, 0);
    g_ptr_array_set_size(self->open->children, 0);
    const char *next = strstr(line, "ext:");
    if (next && g_ascii_strtoll(next + strlen("ext:"), NULL, 10) >= 0)
        self->open->next_leaf = page_at(self, next + strlen("ext:"));
}

/* An inner page has entries "KEY: CHILD". The first key means nothing, and may be left out. */
static void fill_page(page_reader *self, const char *contents) {
    listed_node *page = g_steal_pointer(&self->open);
    if (self->is_leaf) {
        add_listed_keys(page, contents, ",");
        return;
    }
    g_auto(GStrv) entries = g_strsplit(contents, ",", -1);
    for (char **entry = entries; *entry && *g_strstrip(*entry); entry++) {
        const char *colon = strrchr(*entry, ':');
        g_ptr_array_add(page->children, page_at(self, colon ? colon + 1 : *entry));
        if (colon && entry > entries)
            g_ptr_array_add(page->keys, g_strndup(*entry, (size_t)(colon - *entry)));
    }
}

static bool has_all_children(const listing *self, GError **error) {
    for (guint i = 0; i < self->nodes->len; i++) {
        const listed_node *page = self->nodes->pdata[i];
        for (guint k = 0; k < page->children->len; k++) {
            const listed_node *child = page->children->pdata[k];
            if (child->where.line == 0)
                return fail_at(error, page->where, "%s has the child %s, which is not in the file",
                               page->name, child->name);
        }
    }
    return true;
}

bool list_bustub_pages(listing *into, const char *text, GError **error) {
    g_autoptr(GHashTable) pages = g_hash_table_new(g_str_hash, g_str_equal);
    page_reader reader = {.into = into, .pages = pages};
    g_auto(GStrv) lines = g_strsplit(text, "\n", -1);
    for (unsigned i = 0; lines[i]; i++) {
        const char *line = g_strstrip(lines[i]);
        if (is_bustub_pages(line))
            open_page(&reader, line, i + 1);
        else if (g_str_has_prefix(line, "Tombstones:")) {
            if (strpbrk(line, NUMBERS) && into->notes->len == 0)
                listing_note(into, TOMBSTONES_STAY);
        } else if (*line && reader.open)
            fill_page(&reader,
                      line + (g_str_has_prefix(line, "Contents:") ? strlen("Contents:") : 0));
        else if (*line)
            return fail_at(error, (place){into->file.file, i + 1, 1},
                           "expected \"" LEAF_PAGE "\" or \"" INNER_PAGE "\", not %s",
                           quote(line).text);
    }
    into->root = into->nodes->pdata[0];
    into->stated = BUSTUB;
    into->has_chain = true;
    return has_all_children(into, error);
}
