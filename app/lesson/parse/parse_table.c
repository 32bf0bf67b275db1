#include "lesson/parse/parse_table.h"

#define EXAMPLE "\"table Keys | Levels\" and \"row 100 | 2\""

/* How many lines of a table the lesson so far ends with. */
static guint lines_so_far(const parser *self) {
    const GArray *all = self->script->commands;
    guint count = 0;
    while (g_array_index(all, command, all->len - 1 - count).type == COMMAND_TABLE)
        count++;
    return count;
}

static const command *headings_of(const parser *self) {
    const GArray *all = self->script->commands;
    return &g_array_index(all, command, all->len - lines_so_far(self));
}

static guint cell_count(const char *row) {
    g_auto(GStrv) cells = table_cells(row);
    return g_strv_length(cells);
}

static void add_row(parser *self, bool bars) {
    const char *text = g_string_chunk_insert(self->script->strings, self->in->word->str);
    add_command(self, (command){.type = COMMAND_TABLE, .table = {text, bars}});
}

static bool parse_headings(parser *self, bool bars, GError **error) {
    if (lines_so_far(self) > 0)
        return fail_at(error, self->line_start,
                       "a paragraph has one table; its rows start with \"row\"");
    if (!scan_text(self->in, error))
        return false;
    const guint count = cell_count(self->in->word->str);
    if (count < 2 || count > MOST_TABLE_COLUMNS)
        return fail_at(error, self->in->word_place,
                       "expected 2 to %d headings with | between them, as in " EXAMPLE,
                       MOST_TABLE_COLUMNS);
    add_row(self, bars);
    return true;
}

bool parse_table(parser *self, GError **error) {
    return parse_headings(self, false, error);
}

bool parse_chart(parser *self, GError **error) {
    return parse_headings(self, true, error);
}

bool parse_row(parser *self, GError **error) {
    if (lines_so_far(self) == 0)
        return fail_at(error, self->line_start,
                       "row comes right after a table's headings, as in " EXAMPLE);
    if (lines_so_far(self) > MOST_TABLE_ROWS)
        return fail_at(error, self->line_start,
                       "a table has at most %d rows, so that it can be read from afar",
                       MOST_TABLE_ROWS);
    if (!scan_text(self->in, error))
        return false;
    const table_source first = headings_of(self)->table;
    const guint count = cell_count(self->in->word->str), wanted = cell_count(first.rows);
    if (count != wanted)
        return fail_at(error, self->in->word_place,
                       "the table has %u columns, and this row %u; put | between its cells", wanted,
                       count);
    add_row(self, first.bars);
    return true;
}

bool has_no_empty_table(const parser *self, GError **error) {
    return lines_so_far(self) != 1 || fail_at(error, headings_of(self)->where,
                                              "this table has no row; add some, as in " EXAMPLE);
}
