#include "text/key_order.h"

#include <glib.h>
#include <stdbool.h>
#include <string.h>

/* The blocks that Unicode keeps for such scripts. Arabic digits change places too. */
static bool runs_leftwards(gunichar c) {
    return (c >= 0x590 && c <= 0x8FF) || c == 0x200F || (c >= 0xFB1D && c <= 0xFDFF) ||
           (c >= 0xFE70 && c <= 0xFEFC) || (c >= 0x10800 && c <= 0x10FFF) ||
           (c >= 0x1E800 && c <= 0x1EFFF);
}

static bool is_letter(gunichar c) {
    return g_unichar_isalpha(c);
}

static bool has_any(const char *start, const char *end, bool (*fits)(gunichar)) {
    for (const char *at = start; at < end; at = g_utf8_next_char(at))
        if (fits(g_utf8_get_char(at)))
            return true;
    return false;
}

/* Where the quoted or composite key that starts here has its last sign; else `start`. */
static const char *closing_sign(const char *start) {
    const char *at = start + 1;
    if (*start == '"') {
        while (*at && *at != '"')
            at += at[0] == '\\' && at[1] ? 2 : 1;
        return *at ? at : start;
    }
    if (*start != '(')
        return start;
    at += strcspn(at, "()[]");
    return *at == ')' && memchr(start, ',', (size_t)(at - start)) ? at : start;
}

/* A space or a square bracket is a word by itself. */
typedef struct {
    const char *start, *end;
    int depth; /* of the square brackets around it */
} word;

static bool next_word(word *it) {
    const char *at = it->start = it->end;
    if (!*at)
        return false;
    it->depth = MAX(0, it->depth + (*at == '[') - (*at == ']'));
    if (strchr(" []", *at)) {
        it->end = at + 1;
        return true;
    }
    at = closing_sign(at);
    it->end = at + strcspn(at, " []");
    return true;
}

/* Our own sentences are English, and an operation's name starts with its command. */
static bool is_written_leftwards(const char *text) {
    const size_t command = strspn(text, "abcdefghijklmnopqrstuvwxyz");
    if (command > 0 && text[command] == ' ')
        return false;
    int lead = 0;
    for (word it = {.end = text}; next_word(&it);) {
        if (it.depth > 0)
            continue;
        if (has_any(it.start, it.end, runs_leftwards))
            lead++;
        else if (has_any(it.start, it.end, is_letter))
            lead--;
    }
    return lead > 0;
}

char *keys_left_to_right(const char *text) {
    if (!has_any(text, text + strlen(text), runs_leftwards))
        return g_strdup(text);
    const int least_depth = is_written_leftwards(text) ? 1 : 0;
    GString *out = g_string_new(NULL);
    for (word it = {.end = text}; next_word(&it);) {
        const bool marked = it.depth >= least_depth && has_any(it.start, it.end, runs_leftwards);
        if (marked)
            g_string_append_unichar(out, LEFT_TO_RIGHT_MARK);
        g_string_append_len(out, it.start, it.end - it.start);
        if (marked)
            g_string_append_unichar(out, LEFT_TO_RIGHT_MARK);
    }
    return g_string_free(out, FALSE);
}
