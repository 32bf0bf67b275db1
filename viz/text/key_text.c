#include "text/key_text.h"

#include <string.h>

enum {
    ASCII_DELETE = 0x7F,
    NEXT_LINE = 0x85,
    ZERO_WIDTH_SPACE = 0x200B,
    PICTURE_OF_NULL = 0x2400,
    PICTURE_OF_DELETE = 0x2421,
    BYTE_ORDER_MARK = 0xFEFF,
    REPLACEMENT_CHARACTER = 0xFFFD,
};

/* Reads one character and steps past it. A byte that is not UTF-8 reads as U+FFFD. */
static gunichar take_character(const char **at, const char *end) {
    const gunichar c = g_utf8_get_char_validated(*at, end - *at);
    if (!g_unichar_validate(c)) {
        ++*at;
        return REPLACEMENT_CHARACTER;
    }
    *at = g_utf8_next_char(*at);
    return c;
}

static bool is_double_quote(gunichar c) {
    return c == '"' || (c >= 0x201C && c <= 0x201F);
}

/* With the wide forms: ， 、 ； 。 */
static bool is_list_sign(gunichar c) {
    return c == ',' || c == ';' || c == 0xFF0C || c == 0x3001 || c == 0xFF1B || c == 0x3002;
}

static bool ends_bare_key(gunichar c) {
    const bool space = g_unichar_isspace(c) || c == '\v' || c == NEXT_LINE ||
                       c == ZERO_WIDTH_SPACE || c == BYTE_ORDER_MARK;
    return space || is_double_quote(c) || is_list_sign(c) || c == '[' || c == ']';
}

/* A lesson takes these for runs, and refuses the ill-formed ones such as 1..b. */
static bool reads_as_run(ts_key key) {
    const char *dots = g_strstr_len(key.text, (gssize)key.length, "..");
    if (!dots)
        return false;
    const ts_key first = {key.text, (size_t)(dots - key.text)};
    return ts_key_is_number(first) || (first.length == 1 && key.length == strlen("A..Z") &&
                                       g_ascii_isalpha(key.text[0]) && g_ascii_isalnum(dots[2]));
}

static bool needs_quotes(ts_key key) {
    if (key.length == 0 || key.text[0] == '#' || (key.length == 1 && key.text[0] == '*'))
        return true;
    const char *end = key.text + key.length;
    for (const char *at = key.text; at < end;)
        if (ends_bare_key(take_character(&at, end)))
            return true;
    return reads_as_run(key) || g_strstr_len(key.text, (gssize)key.length, "…");
}

/* Inside parentheses, only signs that are read before the fields are can do harm. */
static bool reads_as_composite(ts_key key) {
    if (!ts_key_is_valid(TS_COMPOSITE, key))
        return false;
    const char *end = key.text + key.length;
    for (const char *at = key.text; at < end;) {
        const bool starts_comment = at[0] == ' ' && at[1] == '#';
        const gunichar c = take_character(&at, end);
        if (starts_comment || (c != ' ' && c != ',' && ends_bare_key(c)))
            return false;
    }
    return true;
}

void append_key_of(GString *out, ts_key key, ts_key_type type) {
    if (needs_quotes(key) && !(type == TS_COMPOSITE && reads_as_composite(key)))
        append_quoted_key(out, key);
    else
        g_string_append_len(out, key.text, (gssize)key.length);
}

void append_key(GString *out, ts_key key) {
    append_key_of(out, key, TS_COMPOSITE);
}

void append_quoted_key(GString *out, ts_key key) {
    g_string_append_c(out, '"');
    const char *end = key.text + key.length;
    for (const char *at = key.text; at < end;) {
        const char *start = at;
        const gunichar c = take_character(&at, end);
        if (c == '\\' || is_double_quote(c))
            g_string_append_c(out, '\\');
        g_string_append_len(out, start, at - start);
    }
    g_string_append_c(out, '"');
}

/* Line and paragraph separators, and the embeddings, overrides and isolates of bidirectional text.
 */
static bool rearranges_text(gunichar c) {
    return (c >= 0x2028 && c <= 0x202E) || (c >= 0x2066 && c <= 0x2069);
}

/* U+FFFE and its kin. Cairo refuses them all in a PDF, and XML has no way to write two of them. */
static bool is_noncharacter(gunichar c) {
    return (c >= 0xFDD0 && c <= 0xFDEF) || (c & 0xFFFE) == 0xFFFE;
}

static gunichar visible_sign(gunichar c) {
    if (c < ' ')
        return PICTURE_OF_NULL + c;
    if (c == ASCII_DELETE)
        return PICTURE_OF_DELETE;
    return g_unichar_iscntrl(c) || rearranges_text(c) || is_noncharacter(c) ? REPLACEMENT_CHARACTER
                                                                            : c;
}

char *printable(const char *text) {
    const size_t length = strlen(text);
    GString *out = g_string_sized_new(length);
    for (const char *at = text; *at;)
        g_string_append_unichar(out, visible_sign(take_character(&at, text + length)));
    return g_string_free(out, FALSE);
}

GArray *spaces_between_keys(const char *text) {
    GArray *offsets = g_array_new(FALSE, FALSE, sizeof(guint));
    bool in_brackets = false, in_fields = false;
    for (guint i = 0; text[i]; i++) {
        in_brackets = text[i] == '[' || (in_brackets && text[i] != ']');
        in_fields = in_brackets && (text[i] == '(' || (in_fields && text[i] != ')'));
        if (text[i] == ' ' && i > 0 && !in_fields &&
            (in_brackets || (g_ascii_isdigit(text[i - 1]) && g_ascii_isdigit(text[i + 1]))))
            g_array_append_val(offsets, i);
    }
    return offsets;
}
