/* The words around the tree. */
#include "export/dot/dot_label.h"

#include "narration/terminal/wrap.h"
#include "storage/draw_buffer.h"
#include "text/key_order.h"
#include "text/key_text.h"

enum { WHAT_COLUMNS = 64, WHY_COLUMNS = 84 };

static const char TABLE_START[] = "<TABLE BORDER=\"0\" CELLSPACING=\"0\" CELLPADDING=\"2\">\n";

static void append_paragraph(GString *out, const char *text, dot_font style, int columns) {
    g_autofree char *shown = printable(text != NULL ? text : "");
    g_autofree char *ordered = keys_left_to_right(shown);
    g_auto(GStrv) lines = wrap_text(ordered, columns);
    for (size_t i = 0; lines[i] != NULL; i++) {
        g_string_append(out, "<TR><TD>");
        dot_append_text(out, lines[i], style);
        g_string_append(out, "</TD></TR>\n");
    }
}

static void append_space(GString *out, int points) {
    g_string_append_printf(out, "<TR><TD HEIGHT=\"%d\"></TD></TR>\n", points);
}

/* "Split · insert 8" */
static char *caption_heading(const dot_figure *figure, const narration *caption) {
    operation current;
    if (figure->kind != FIGURE_STEP ||
        !timeline_operation_at(figure->steps, timeline_position(figure->steps), &current))
        return g_strdup(caption->badge);
    g_autofree char *name = narrate_operation(&current);
    return g_strdup_printf("%s · %s", caption->badge, name);
}

static void append_caption(GString *out, const dot_figure *figure, const narration *caption) {
    const theme *colours = &figure->colours;
    g_autofree char *heading = caption_heading(figure, caption);
    g_autofree char *reason = narration_why_line(caption);
    append_space(out, 18);
    append_paragraph(out, heading, (dot_font){12, theme_text(colours, caption->tone), true},
                     WHY_COLUMNS);
    append_paragraph(out, caption->what, (dot_font){15, colours->ink, true}, WHAT_COLUMNS);
    if (reason != NULL)
        append_paragraph(out, reason, (dot_font){12, colours->muted, false}, WHY_COLUMNS);
    g_autofree char *rules = rule_tags_line(&caption->rules);
    if (rules != NULL)
        append_paragraph(out, rules, (dot_font){10, colours->muted, false}, WHY_COLUMNS);
    append_space(out, 10);
}

static void append_title(GString *out, const dot_figure *figure) {
    append_paragraph(out, figure->around.title, (dot_font){18, figure->colours.ink, true},
                     WHAT_COLUMNS);
}

char *dot_title_label(const dot_figure *figure) {
    GString *out = g_string_new(TABLE_START);
    append_title(out, figure);
    append_space(out, 8);
    return g_string_free(g_string_append(out, "</TABLE>"), FALSE);
}

char *dot_graph_label(const dot_figure *figure) {
    const theme *colours = &figure->colours;
    if (figure->around.label == NULL && figure->caption.what == NULL &&
        buffer_band_height(&figure->around.rules) == 0)
        return NULL;
    GString *out = g_string_new(TABLE_START);
    if (figure->caption.what != NULL) {
        const dot_font small = {10, colours->muted, false};
        if (!figure->paragraph.table.rows)
            dot_append_buffer(out, figure);
        append_caption(out, figure, &figure->caption);
        append_paragraph(out, figure->around.title, small, WHY_COLUMNS);
        append_paragraph(out, figure->around.label, small, WHY_COLUMNS);
    } else {
        append_title(out, figure);
        append_paragraph(out, figure->around.label, (dot_font){12, colours->muted, false},
                         WHY_COLUMNS);
        if (!figure->paragraph.table.rows)
            dot_append_buffer(out, figure);
        append_space(out, 14);
    }
    g_string_append(out, "</TABLE>");
    return g_string_free(out, FALSE);
}
