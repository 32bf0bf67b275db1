#include "narration/terminal/text_outline.h"

#include "facts/phrases.h"

enum {
    WHOLE_NODES = 120, /* a tree within both limits is shown in full */
    WHOLE_KEYS = 1000,
    FOLDED_LINES = 32,
    FEWEST_OPEN_LINES = 4, /* a node, its outer children, and a line for those between */
};

typedef struct {
    GString *out;
    phrases *words;
    bool keys_in_leaves, whole;
    int columns;
} outline;

/* What stands before a node's first line, and before every other line of its subtree. */
typedef struct {
    const char *first, *rest;
} indent;

static size_t node_count(picture_totals totals) {
    return totals.leaves + totals.inner_nodes;
}

/* Writes all of a node's keys, on further lines if they pass the right edge. */
static void write_every_key(const outline *self, const picture_node *node, const char *start,
                            const char *rest) {
    const int margin = text_columns(start) + 1;
    const char *stem = phrase(self->words, "%s%s", rest, node->child_count > 0 ? "│" : "");
    int column = margin;
    g_string_append_printf(self->out, "%s[", start);
    for (int i = 0; i < node->key_count; i++) {
        const char *key = entry_text(self->words, node, i);
        if (i > 0 && column + text_columns(key) + 2 > self->columns) {
            g_string_append_printf(self->out, "\n%s%*s", stem, margin - text_columns(stem), "");
            column = margin;
        } else if (i > 0) {
            g_string_append_c(self->out, ' ');
            column++;
        }
        g_string_append(self->out, key);
        column += text_columns(key);
    }
    g_string_append_c(self->out, ']');
}

/* " subtree of 340 keys, 1 to 340" */
static const char *summary(const outline *self, ts_page page) {
    const picture *tree = self->words->tree;
    const picture_totals totals = picture_count(tree, page);
    const size_t count = totals.leaf_keys + (self->keys_in_leaves ? 0 : totals.inner_keys);
    const char *keys = counted(self->words, count, "key", "keys");
    const picture_node first = picture_get(tree, picture_edge_leaf(tree, page, TS_LEFT));
    const picture_node last = picture_get(tree, picture_edge_leaf(tree, page, TS_RIGHT));
    if (first.key_count == 0 || last.key_count == 0)
        return phrase(self->words, " subtree of %s", keys);
    return phrase(self->words, " subtree of %s, %s to %s", keys,
                  key_named(self->words, first.keys[0]),
                  key_named(self->words, last.keys[last.key_count - 1]));
}

static void write_node(const outline *self, const picture_node *node, indent lead) {
    const char *start = node->page == TS_ANCHOR ? lead.first
                                                : phrase(self->words, "%s%s ", lead.first,
                                                         node_label(self->words, node->page));
    if (self->whole)
        write_every_key(self, node, start, lead.rest);
    else
        g_string_append_printf(self->out, "%s%s", start, keys_of(self->words, node->page));
    if (node->child_count > 0 && !self->whole)
        g_string_append(self->out, summary(self, node->page));
    if (node->child_count == 0 && has_leaf_chain(self->words->rules)) {
        const ts_page next = picture_neighbour(self->words->tree, node->page, TS_RIGHT);
        if (next != TS_ANCHOR)
            g_string_append_printf(self->out, " → p%u", next);
    }
    g_string_append_c(self->out, '\n');
}

static void write_subtree(const outline *self, ts_page page, indent lead, int lines);

/* Writes children `from` up to `to`, each in at most `lines` lines. */
static void write_children(const outline *self, const picture_node *node, int from, int to,
                           const char *stem, int lines) {
    for (int i = from; i < to; i++) {
        const bool last = i == node->child_count - 1;
        const indent lead = {phrase(self->words, "%s%s", stem, last ? "└─ " : "├─ "),
                             phrase(self->words, "%s%s", stem, last ? "   " : "│  ")};
        write_subtree(self, node->children[i], lead, lines);
    }
}

/* `lines` bounds a folded outline only. */
static void write_subtree(const outline *self, ts_page page, indent lead, int lines) {
    const picture_node node = picture_get(self->words->tree, page);
    const int count = node.child_count;
    write_node(self, &node, lead);
    if (count == 0)
        return;
    if (self->whole || count < lines) {
        write_children(self, &node, 0, count, lead.rest, (lines - 1) / count);
    } else if (lines >= FEWEST_OPEN_LINES) {
        const int each = (lines - 2) / 2;
        write_children(self, &node, 0, each, lead.rest, 1);
        g_string_append_printf(self->out, "%s┆  %d more children\n", lead.rest, count - 2 * each);
        write_children(self, &node, count - each, count, lead.rest, 1);
    }
}

void append_text_outline(GString *out, const picture *tree, const ts_rules *rules, ts_page top,
                         int columns) {
    g_auto(phrases) words = phrases_under(tree, rules);
    const picture_totals totals = picture_count(tree, top);
    const bool whole =
        node_count(totals) <= WHOLE_NODES && totals.leaf_keys + totals.inner_keys <= WHOLE_KEYS;
    const outline self = {out, &words, ts_kind_about(rules->kind)->keys_in_leaves, whole, columns};
    write_subtree(&self, top, (indent){"", ""}, FOLDED_LINES);
}
