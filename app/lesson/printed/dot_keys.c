#include "lesson/printed/dot_keys.h"

#include <string.h>

#include "lesson/printed/rookiedb_text.h"

#define BETWEEN_KEYS " \t\n,;[]"

enum { MOST_STATED = 1 << 20 };

/* 0 if the text has no such words. */
static int number_after(const char *text, const char *words) {
    const char *found = strstr(text, words);
    return found ? (int)MIN(g_ascii_strtoull(found + strlen(words), NULL, 10), MOST_STATED) : 0;
}

/* BusTub's size counts the children of an inner page, and the keys of a leaf. */
static void take_heading(const listed_node *node, const char *text, stated_rules *stated) {
    const int size = number_after(text, "max_size=");
    if (size == 0)
        return;
    stated->printer = BY_BUSTUB;
    stated->states_kind = true;
    stated->kind = TS_BPLUS;
    if (node->children->len > 0)
        stated->most_keys = size - 1;
    else
        stated->most_leaf_keys = size;
}

static bool is_pointer_sign(const char *text) {
    static const char *const signs[] = {"", "*", "•", "·", "●", ".", NULL};
    return g_strv_contains(signs, text);
}

static void take_cell(listed_node *node, const char *text, label_form form, stated_rules *stated) {
    const char *colon = g_strrstr(text, ": (");
    const char *end = colon ? after_record_id(colon + 2) : NULL;
    if (end && !*end) {
        add_rookiedb_key(node, text, (size_t)(colon - text));
        *stated = ROOKIEDB;
    } else if (form == LABEL_PLAIN || !text[strspn(text, BETWEEN_KEYS "-.0123456789")]) {
        add_listed_keys(node, text, BETWEEN_KEYS);
    } else {
        add_rookiedb_key(node, text, strlen(text));
    }
}

/* The keys are in the first row that has any. */
void take_label_keys(listed_node *node, const GArray *cells, label_form form,
                     stated_rules *stated) {
    for (guint i = 0; i < cells->len; i++) {
        const label_cell *cell = cell_at(cells, i);
        if (node->keys->len > 0 && cell->row != cell_at(cells, i - 1)->row)
            return;
        g_autofree char *text = g_strstrip(g_strdup(cell->text->str));
        if (cell->is_heading)
            take_heading(node, text, stated);
        else if (!is_pointer_sign(text))
            take_cell(node, text, form, stated);
    }
}

/* A node that has a free slot shows all that it can hold. */
void take_own_keys(listed_node *node, const GArray *cells, stated_rules *stated) {
    int slots = 0;
    for (guint i = 0; i < cells->len; i++) {
        const label_cell *cell = cell_at(cells, i);
        if (cell->is_heading)
            stated->page_size = MAX(stated->page_size, number_after(cell->text->str, " of "));
        slots += cell->row > 0 && !cell->is_heading && *cell->port->str != 'c';
        stated->has_addresses |= cell->has_subscript;
        if (cell->large_text->len > 0)
            g_ptr_array_add(node->keys, g_strdup(cell->large_text->str));
    }
    if (slots > MAX(1, (int)node->keys->len))
        *(node->children->len > 0 ? &stated->most_keys : &stated->most_leaf_keys) = slots;
}

void take_own_kind(const char *graph_label, stated_rules *stated) {
    stated->printer = BY_TREESTEP;
    for (ts_kind kind = 0; kind < TS_KIND_COUNT; kind++) {
        g_autofree char *start = g_strconcat(">", ts_kind_about(kind)->title, " · ", NULL);
        if (strstr(graph_label, start)) {
            stated->states_kind = true;
            stated->kind = kind;
        }
    }
}
