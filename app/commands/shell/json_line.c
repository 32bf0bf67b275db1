#include "commands/shell/json_line.h"

#include <stdbool.h>

static const size_t FLAGS = JSON_COMPACT | JSON_REAL_PRECISION(6);

/* Jansson escapes only what JSON forbids, and a terminal obeys more than that. */
static bool needs_escape(gunichar c) {
    const GUnicodeType type = g_unichar_type(c);
    return c <= G_MAXUINT16 &&
           (type == G_UNICODE_CONTROL || type == G_UNICODE_FORMAT ||
            type == G_UNICODE_LINE_SEPARATOR || type == G_UNICODE_PARAGRAPH_SEPARATOR);
}

/* A piece holds whole characters. */
static int append_piece(const char *piece, size_t size, void *context) {
    const char *end = piece + size;
    for (const char *at = piece; at < end; at = g_utf8_next_char(at)) {
        if (g_ascii_isprint(*at) || !needs_escape(g_utf8_get_char(at)))
            continue;
        g_string_append_len(context, piece, at - piece);
        g_string_append_printf(context, "\\u%04X", g_utf8_get_char(at));
        piece = g_utf8_next_char(at);
    }
    g_string_append_len(context, piece, end - piece);
    return 0;
}

void append_json(GString *out, json_t *value) {
    json_dump_callback(value, append_piece, out, FLAGS | JSON_ENCODE_ANY);
    json_decref(value);
}

void append_json_line(GString *out, json_t *value) {
    append_json(out, value);
    g_string_append_c(out, '\n');
}

void append_json_fields(GString *out, json_t *object) {
    json_dump_callback(object, append_piece, out, FLAGS | JSON_EMBED);
    json_decref(object);
}
