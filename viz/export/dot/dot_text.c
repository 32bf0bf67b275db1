#include "export/dot/dot_text.h"

#include <math.h>

#include "text/key_text.h"

static unsigned byte_of(double part) {
    return (unsigned)lround(part * 255);
}

dot_colour dot_colour_of(colour original) {
    dot_colour result;
    g_snprintf(result.text, sizeof result.text, "#%02x%02x%02x", byte_of(original.red),
               byte_of(original.green), byte_of(original.blue));
    return result;
}

/* Graphviz reads a label as XML, and then expands \N and its kin. */
static void append_escaped(GString *out, const char *text) {
    g_autofree char *shown = printable(text);
    for (const char *at = shown; *at != '\0'; at = g_utf8_next_char(at)) {
        const gunichar character = g_utf8_get_char(at);
        switch (character) {
        case '&': g_string_append(out, "&amp;"); break;
        case '<': g_string_append(out, "&lt;"); break;
        case '>': g_string_append(out, "&gt;"); break;
        case '\\': g_string_append(out, "\\\\"); break;
        default: g_string_append_unichar(out, character);
        }
    }
}

void dot_append_text(GString *out, const char *text, dot_font style) {
    if (*text == '\0') /* an empty element is a syntax error */
        return;
    g_string_append_printf(out, "<FONT POINT-SIZE=\"%d\" COLOR=\"%s\">%s", style.points,
                           dot_colour_of(style.ink).text, style.bold ? "<B>" : "");
    append_escaped(out, text);
    g_string_append(out, style.bold ? "</B></FONT>" : "</FONT>");
}

void dot_open_table(GString *out, dot_frame look) {
    g_string_append_printf(out,
                           "<TABLE STYLE=\"%s\" BORDER=\"%d\" CELLBORDER=\"0\" CELLSPACING=\"0\" "
                           "CELLPADDING=\"0\" COLOR=\"%s\" BGCOLOR=\"%s\">\n",
                           look.dashed ? "DASHED" : "ROUNDED", look.border,
                           dot_colour_of(look.line).text, dot_colour_of(look.ground).text);
}

dot_frame dot_frame_of(const theme *colours, tone as, int border) {
    if (as == TONE_PLAIN)
        return (dot_frame){colours->line, colours->surface, colours->muted, 1, false};
    return (dot_frame){colours->tones[as], theme_tint(colours, as), theme_text(colours, as), border,
                       false};
}

void dot_append_row(GString *out, const char *text, dot_font style, int columns) {
    g_string_append_printf(out, "<TR><TD COLSPAN=\"%d\" CELLPADDING=\"2\">", columns);
    dot_append_text(out, text, style);
    g_string_append(out, "</TD></TR>\n");
}

void dot_open_slot(GString *out, const char *port, const colour *ground) {
    g_string_append_printf(out, "<TD WIDTH=\"%d\" HEIGHT=\"30\" CELLPADDING=\"5\"",
                           DOT_SLOT_POINTS);
    if (port)
        g_string_append_printf(out, " PORT=\"%s\"", port);
    if (ground)
        g_string_append_printf(out, " BGCOLOR=\"%s\"", dot_colour_of(*ground).text);
    g_string_append_c(out, '>');
}
