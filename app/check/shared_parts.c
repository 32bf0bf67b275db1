#include "check/shared_parts.h"

#include <stdbool.h>
#include <string.h>

/* From a bracket to its partner, or 0 if it has none. */
static size_t subtree_length(const char *start) {
    int open = 0;
    for (const char *at = start; *at; at++) {
        open += (*at == '[') - (*at == ']');
        if (open == 0)
            return (size_t)(at - start) + 1;
    }
    return 0;
}

static bool is_in_all(const char *start, size_t length, const char *const *trees, size_t count) {
    g_autofree char *part = g_strndup(start, length);
    for (size_t i = 0; i < count; i++)
        if (trees[i] && !strstr(trees[i], part))
            return false;
    return length > 0;
}

char *without_shared_parts(const char *tree, const char *const *trees, size_t count) {
    GString *out = g_string_new(NULL);
    size_t in_a_row = 0, first_end = 0;
    const char *previous = tree;
    for (const char *at = tree; *at;) {
        const size_t length = *at == '[' && at > tree ? subtree_length(at) : 0;
        if (length == 0 || !is_in_all(at, length, trees, count)) {
            in_a_row = *at == '[' || *at == ']' ? 0 : in_a_row;
            g_string_append_c(out, *at++);
            continue;
        }
        if (in_a_row > 0 && !is_in_all(previous, (size_t)(at - previous) + length, trees, count))
            in_a_row = 0; /* the key between them differs */
        previous = at;
        if (++in_a_row > 2)
            g_string_append(g_string_truncate(out, first_end), " … ");
        g_string_append(out, "[…]");
        first_end = in_a_row == 1 ? out->len : first_end;
        at += length;
    }
    return g_string_free(out, false);
}
