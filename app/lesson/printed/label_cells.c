#include "lesson/printed/label_cells.h"

#include <string.h>

#define KEY_POINTS "16"

static void clear_cell(gpointer item) {
    const label_cell *cell = item;
    g_string_free(cell->text, true);
    g_string_free(cell->port, true);
    g_string_free(cell->large_text, true);
}

/* Valid until the next is added. */
static label_cell *add_cell(GArray *cells, guint row) {
    const label_cell added = {
        g_string_new(NULL), g_string_new(NULL), g_string_new(NULL), row, false, false};
    g_array_append_val(cells, added);
    return &g_array_index(cells, label_cell, cells->len - 1);
}

static void cut_record(GArray *cells, const char *label) {
    label_cell *cell = add_cell(cells, 0);
    bool in_port = false;
    for (const char *next = label; *next; next++) {
        GString *into = in_port ? cell->port : cell->text;
        if (*next == '\\' && next[1]) {
            next++;
            g_string_append_c(into, strchr("nlr", *next) ? ' ' : *next);
        } else if (*next == '<' || *next == '>') {
            in_port = *next == '<';
        } else if (strchr("|{}", *next)) {
            cell = add_cell(cells, 0);
        } else if (!in_port || *next != ' ') {
            g_string_append_c(into, *next);
        }
    }
}

/* ---- Tables ---- */

static bool is_tag(const char *tag, const char *name) {
    return g_ascii_strncasecmp(tag, name, strlen(name)) == 0 && !g_ascii_isalpha(tag[strlen(name)]);
}

/* `name` is in lower case. NULL if the tag has no such attribute. */
static char *attribute_of(const char *tag, const char *name) {
    g_autofree char *folded = g_ascii_strdown(tag, -1);
    const char *found = strstr(folded, name);
    if (!found)
        return NULL;
    const char *value = tag + (found - folded) + strlen(name);
    value += strspn(value, " =\"'");
    return g_strndup(value, strcspn(value, "\"'"));
}

/* Reads one character, which may be written as an entity or, if it is a backslash, twice. */
static gunichar take_character(const char **next) {
    static const struct {
        const char *written;
        gunichar meant;
    } signs[] = {{"&amp;", '&'},   {"&lt;", '<'},   {"&gt;", '>'}, {"&quot;", '"'},
                 {"&apos;", '\''}, {"&nbsp;", ' '}, {"\\\\", '\\'}};
    const char *at = *next;
    for (size_t i = 0; i < G_N_ELEMENTS(signs); i++) {
        if (strncmp(at, signs[i].written, strlen(signs[i].written)) == 0) {
            *next += strlen(signs[i].written);
            return signs[i].meant;
        }
    }
    if (at[0] == '&' && at[1] == '#') {
        char *end;
        const bool hex = at[2] == 'x';
        const guint64 code = g_ascii_strtoull(at + 2 + hex, &end, hex ? 16 : 10);
        if (*end == ';' && code > 0 && code <= G_MAXINT32 && g_unichar_validate((gunichar)code)) {
            *next = end + 1;
            return (gunichar)code;
        }
    }
    *next = g_utf8_next_char(at);
    return g_utf8_get_char(at);
}

typedef struct {
    GArray *cells;
    label_cell *open; /* or NULL */
    guint row;
    bool is_large;
} table_reader;

static void take_tag(table_reader *self, const char *tag) {
    if (is_tag(tag, "tr")) {
        self->row++;
    } else if (is_tag(tag, "td")) {
        g_autofree char *port = attribute_of(tag, "port");
        g_autofree char *span = attribute_of(tag, "colspan");
        self->open = add_cell(self->cells, self->row);
        self->open->is_heading = span != NULL;
        g_string_assign(self->open->port, port ? port : "");
    } else if (is_tag(tag, "/td") || is_tag(tag, "table")) {
        self->open = NULL;
    } else if (is_tag(tag, "font") || is_tag(tag, "/font")) {
        g_autofree char *size = attribute_of(tag, "point-size");
        self->is_large = g_strcmp0(size, KEY_POINTS) == 0;
    } else if (self->open && is_tag(tag, "sub")) {
        self->open->has_subscript = true;
    } else if (self->open && is_tag(tag, "br")) {
        g_string_append_c(self->open->text, ' ');
    }
}

/* A label with no table is one cell. */
static void cut_table(GArray *cells, const char *label) {
    table_reader reader = {.cells = cells, .open = add_cell(cells, 0)};
    for (const char *next = label; *next;) {
        if (*next == '<') {
            g_autofree char *tag = g_strndup(next + 1, strcspn(next + 1, ">"));
            take_tag(&reader, tag);
            next += 1 + strlen(tag);
            next += *next == '>';
            continue;
        }
        const gunichar character = take_character(&next);
        if (reader.open)
            g_string_append_unichar(reader.open->text, character);
        if (reader.open && reader.is_large)
            g_string_append_unichar(reader.open->large_text, character);
    }
}

GArray *cells_of_label(const char *label, label_form form) {
    GArray *cells = g_array_new(false, false, sizeof(label_cell));
    g_array_set_clear_func(cells, clear_cell);
    if (form == LABEL_HTML)
        cut_table(cells, label);
    else
        cut_record(cells, label);
    return cells;
}
