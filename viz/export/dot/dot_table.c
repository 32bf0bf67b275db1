/* A paragraph's table. */
#include <math.h>

#include "export/dot/dot_label.h"
#include "narration/terminal/wrap.h"
#include "text/key_text.h"

enum { CELL_COLUMNS = 40, LONGEST_BAR = 160, BAR_HEIGHT = 12 };

static bool is_number(const GPtrArray *rows, guint row, guint column, double *value) {
    return row > 0 && column > 0 &&
           table_cell_value(((char *const *)rows->pdata[row])[column], value);
}

static double largest_number(const GPtrArray *rows) {
    double largest = 0, value;
    for (guint row = 0; row < rows->len; row++)
        for (guint column = 0; column < g_strv_length(rows->pdata[row]); column++)
            if (is_number(rows, row, column, &value))
                largest = fmax(largest, value);
    return largest;
}

static void append_lines(GString *out, const char *text, dot_font style) {
    g_autofree char *shown = printable(text);
    g_auto(GStrv) lines = wrap_text(shown, CELL_COLUMNS);
    for (size_t i = 0; lines[i]; i++) {
        g_string_append(out, i > 0 ? "<BR/>" : "");
        dot_append_text(out, lines[i], style);
    }
}

static void append_bar(GString *out, const char *text, dot_font style, double share, colour fill) {
    g_string_append_printf(out,
                           "<TABLE BORDER=\"0\" CELLSPACING=\"0\" CELLPADDING=\"0\"><TR>"
                           "<TD FIXEDSIZE=\"TRUE\" WIDTH=\"%ld\" HEIGHT=\"%d\" BGCOLOR=\"%s\"></TD>"
                           "<TD WIDTH=\"%ld\"></TD><TD WIDTH=\"70\" ALIGN=\"RIGHT\">",
                           2 + lround(LONGEST_BAR * share), BAR_HEIGHT, dot_colour_of(fill).text,
                           2 + LONGEST_BAR - lround(LONGEST_BAR * share));
    dot_append_text(out, text, style);
    g_string_append(out, "</TD></TR></TABLE>");
}

char *dot_table_label(const dot_figure *figure, table_source table) {
    const theme *colours = &figure->colours;
    g_autoptr(GPtrArray) rows = table_cells_by_row(table.rows);
    const double largest = table.bars ? largest_number(rows) : 0;
    GString *out = g_string_new(NULL);
    g_string_printf(out,
                    "<TABLE BORDER=\"0\" CELLBORDER=\"1\" CELLSPACING=\"0\" CELLPADDING=\"7\" "
                    "COLOR=\"%s\" BGCOLOR=\"%s\">\n",
                    dot_colour_of(colours->line).text, dot_colour_of(colours->surface).text);
    for (guint row = 0; row < rows->len; row++) {
        const dot_font style = {row > 0 ? 15 : 13, row > 0 ? colours->ink : colours->muted,
                                row == 0};
        char *const *cells = rows->pdata[row];
        g_string_append(out, "<TR>");
        for (guint column = 0; cells[column]; column++) {
            double value = 0;
            const bool number = is_number(rows, row, column, &value);
            g_string_append_printf(out, "<TD ALIGN=\"%s\" BALIGN=\"LEFT\">",
                                   number ? "RIGHT" : "LEFT");
            if (number && largest > 0)
                append_bar(out, cells[column], style, fmax(value, 0) / largest,
                           colours->tones[TONE_SEARCH]);
            else
                append_lines(out, cells[column], style);
            g_string_append(out, "</TD>");
        }
        g_string_append(out, "</TR>\n");
    }
    return g_string_free(g_string_append(out, "</TABLE>"), FALSE);
}
