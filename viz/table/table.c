#include "table/table.h"

#include <string.h>

#include "text/key_text.h"

GStrv table_cells(const char *row) {
    GStrv cells = g_strsplit(row, "|", -1);
    for (char **cell = cells; *cell; cell++)
        g_strstrip(*cell);
    return cells;
}

static void free_cells(gpointer cells) {
    g_strfreev(cells);
}

GPtrArray *table_cells_by_row(const char *rows) {
    GPtrArray *all = g_ptr_array_new_with_free_func(free_cells);
    g_auto(GStrv) lines = g_strsplit(rows, "\n", -1);
    for (char **line = lines; *line; line++)
        g_ptr_array_add(all, table_cells(*line));
    return all;
}

bool table_cell_value(const char *cell, double *value) {
    enum { MOST_DIGITS = 30 };
    const size_t length = strspn(cell, "0123456789.,");
    g_autoptr(GString) digits = g_string_new_len(cell, (gssize)length);
    for (size_t i = length; i-- > 0;)
        if (cell[i] == ',')
            g_string_erase(digits, (gssize)i, 1);
    char *end = NULL;
    *value = g_ascii_strtod(digits->str, &end);
    for (const char *comma = strchr(cell, ','); comma; comma = strchr(comma + 1, ','))
        if (strspn(comma + 1, "0123456789") != 3)
            return false;
    return g_ascii_isdigit(*cell) && length <= MOST_DIGITS && *end == '\0' &&
           (cell[length] == '\0' || g_str_equal(cell + length, "%"));
}

char *table_in_words(const char *rows) {
    g_autoptr(GPtrArray) all = table_cells_by_row(rows);
    char *const *headings = all->pdata[0];
    GString *out = g_string_new(NULL);
    for (guint i = 1; i < all->len; i++) {
        char *const *cells = all->pdata[i];
        g_string_append(out, i > 1 ? "\n" : "");
        for (size_t column = 0; cells[column]; column++) {
            g_autofree char *named =
                g_strconcat(column > 0 ? "; " : "", headings[column], *headings[column] ? ": " : "",
                            cells[column], NULL);
            g_autofree char *safe = printable(named);
            g_string_append(out, safe);
        }
    }
    return g_string_free(out, false);
}
