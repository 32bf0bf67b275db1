#include "player/paths.h"

#include "lesson/tables/data_file.h"
#include "text/key_text.h"

bool names_a_book_file(const char *line) {
    if (word_is(line, 0, "versus"))
        return names_a_book_file(after_words(line, 1));
    g_autofree char *name = word_of(line, 1);
    g_autofree char *folded = g_ascii_strdown(name, -1);
    return word_is(line, 0, "book") && g_str_has_suffix(folded, ".book");
}

GArray *lines_with_paths(const lines *all) {
    GArray *found = g_array_new(false, false, sizeof(guint));
    for (guint i = 0; i < all->count; i++)
        if (all->loose[i] && names_a_book_file(all->at[i]))
            g_array_append_val(found, i);
    for (guint i = 0; i < all->script->commands->len; i++) {
        const command *each = command_at(all->script, i);
        if (((each->type == COMMAND_KEYS || each->type == COMMAND_WHOLE) && each->keys.loaded) ||
            (has_tree(each) && each->tree_file))
            g_array_append_vals(found, &(guint){each->where.line - 1}, 1);
    }
    return found;
}

static int words_before_path(const char *line) {
    int before = 1;
    while (word_is(line, before - 1, "tree") || word_is(line, before - 1, "repair") ||
           word_is(line, before - 1, "expect") || word_is(line, before - 1, "right") ||
           word_is(line, before - 1, "ask") || word_is(line, before - 1, "given") ||
           word_is(line, before - 1, "versus") || word_is(line, before - 1, "bulk"))
        before++;
    return before;
}

char *path_in_line(const char *line) {
    return word_of(line, words_before_path(line));
}

const char *encoding_in_line(const char *line) {
    return encoding_after_file(after_words(line, words_before_path(line) + 1));
}

void set_path_in_line(char **line, const char *path) {
    g_autofree char *old = *line;
    const int before = words_before_path(old);
    GString *changed = g_string_new_len(old, after_words(old, before) - old);
    append_key_of(g_string_append_c(changed, ' '), ts_key_of(path), TS_TEXT);
    *line = g_string_free(g_string_append(changed, after_words(old, before + 1)), false);
}
