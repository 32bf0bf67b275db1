#include "link/folding.h"

#include "lesson/text/bundled.h"
#include "lesson/text/text_file.h"
#include "player/paths.h"
#include "player/saving.h"

typedef struct {
    file_system *from;
    memory_files *into;
    GHashTable *names; /* in the link, by absolute path and named encoding */
    GHashTable *taken; /* those names in lower case, since some systems know no other */
    size_t most, used;
    GError *fault; /* the first; no file is read after it */
} folding;

static void overflow(folding *self) {
    if (!self->fault)
        g_set_error(&self->fault, LESSON_ERROR, LESSON_ERROR_INPUT,
                    "the lesson and its files have more than %zu MiB", self->most >> 20);
}

static void count(folding *self, const char *text) {
    self->used += strlen(text);
    if (self->used > self->most)
        overflow(self);
}

static char *read_text(folding *self, const char *path, const char *encoding) {
    if (self->fault)
        return NULL;
    g_autoptr(GString) bytes = g_string_new(NULL);
    g_autoptr(GError) cause = NULL;
    g_autofree char *notice = NULL;
    if (self->from->read(self->from, path, self->most - self->used, bytes, &cause))
        return decode_file_as(self->from, g_steal_pointer(&bytes), path, encoding, &notice,
                              &self->fault);
    if (g_error_matches(cause, G_FILE_ERROR, G_FILE_ERROR_NOSPC))
        overflow(self);
    else
        fail_at(&self->fault, place_named(path), "%s", cause->message);
    return NULL;
}

/* A second "keys.txt" becomes "keys-2.txt". */
static char *fresh_name(folding *self, const char *path) {
    g_autofree char *plain = link_plain_name(path);
    const char *ending = strrchr(plain, '.');
    char *name = g_strdup(plain);
    for (int number = 2; !g_hash_table_add(self->taken, g_ascii_strdown(name, -1)); number++) {
        g_autofree char *numbered =
            g_strdup_printf("%.*s-%d%s", (int)(ending - plain), plain, number, ending);
        g_free(name);
        name = link_plain_name(numbered);
    }
    return name;
}

static char *fold_books(folding *self, const char *text, const char *folder);

/* Returns the file's name in the link. */
static const char *fold_file(folding *self, const char *path, const char *encoding, bool is_book) {
    g_autofree char *absolute = absolute_path(self->from, path);
    char *identity = g_strconcat(absolute, "\n", encoding, NULL);
    char *name = g_hash_table_lookup(self->names, identity);
    if (name) {
        g_free(identity);
        return name;
    }
    name = fresh_name(self, path);
    g_hash_table_insert(self->names, identity, name);
    g_autofree char *text = read_text(self, path, encoding);
    if (!text)
        return name;
    count(self, text);
    g_autofree char *folder = g_path_get_dirname(path);
    char *folded = is_book ? fold_books(self, text, folder) : g_steal_pointer(&text);
    g_autoptr(GBytes) bytes = g_bytes_new_take(folded, strlen(folded));
    memory_files_put(self->into, name, bytes);
    return name;
}

/* Replaces a line that names a file in `folder`. */
static void fold_line(folding *self, char **line, const char *folder) {
    g_autofree char *written = path_in_line(*line);
    g_autofree char *path = path_from(folder, written);
    const char *name = fold_file(self, path, encoding_in_line(*line), names_a_book_file(*line));
    if (!g_str_equal(name, written))
        set_path_in_line(line, name);
}

/* A page cannot read DOT, so it gets the tree in brackets. */
static void fold_dot(folding *self, char **line, const command *naming) {
    g_autofree char *path = g_strconcat(naming->tree_file, ".txt", NULL);
    g_autofree char *name = fresh_name(self, path);
    char *text = g_strconcat(naming->tree_brackets, "\n", NULL);
    count(self, text);
    g_autoptr(GBytes) bytes = g_bytes_new_take(text, strlen(text));
    memory_files_put(self->into, name, bytes);
    set_path_in_line(line, name);
}

/* For the lines of a book, or of a comparison. */
static char *fold_books(folding *self, const char *text, const char *folder) {
    g_auto(GStrv) all = g_strsplit(text, "\n", -1);
    for (char **line = all; *line; line++)
        if (names_a_book_file(*line))
            fold_line(self, line, folder);
    return g_strjoinv("\n", all);
}

/* Unlike a saved lesson it keeps the checks that fail, or the steps would have other numbers. */
static char *fold_lesson(folding *self, const performance *played, const char *set_aside) {
    g_auto(lines) all = lines_of(played->source->text, played->script);
    g_autoptr(GArray) naming = lines_with_paths(&all);
    g_autoptr(GPtrArray) dots = g_ptr_array_new(); /* the commands that read DOT, by line */
    g_ptr_array_set_size(dots, (gint)all.count);
    for (guint i = 0; i < played->script->commands->len; i++) {
        const command *each = command_at(played->script, i);
        if (has_tree(each) && each->tree_brackets)
            dots->pdata[each->where.line - 1] = (gpointer)each;
    }
    for (guint i = 0; i < naming->len; i++) {
        const guint line = g_array_index(naming, guint, i);
        if (dots->pdata[line])
            fold_dot(self, &all.at[line], dots->pdata[line]);
        else
            fold_line(self, &all.at[line], played->source->folder);
    }
    return join_with_set_aside(&all, set_aside);
}

static bool is_built_in(const lesson_source *source, const char *text) {
    g_autofree char *built_in = source->path ? NULL : bundled_text(BUNDLED_LESSONS, source->name);
    return g_strcmp0(built_in, text) == 0;
}

static void fold_into(folding *self, lesson_link *made, const performance *played,
                      const char *set_aside, const char *versus) {
    made->text = fold_lesson(self, played, set_aside);
    count(self, made->text);
    if (versus)
        made->versus = fold_books(self, versus, played->source->folder);
    if (is_built_in(played->source, made->text)) {
        made->name = g_ascii_strdown(played->source->name, -1);
        g_clear_pointer(&made->text, g_free);
    }
}

static void fold_departure(folding *self, lesson_link *made, departure from) {
    g_autoptr(performance) left =
        from.source ? performance_new(from.source, from.source->text, NULL) : NULL;
    if (!left)
        return;
    made->left = link_new();
    made->left->step = from.position;
    fold_into(self, made->left, left, NULL, from.versus);
}

static lesson_link *fold_work(const player *shown, departure from, size_t most, GError **error) {
    const performance *played = player_side(shown, TS_LEFT);
    g_autoptr(lesson_link) made = link_new();
    g_autoptr(GHashTable) names = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free);
    g_autoptr(GHashTable) taken = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    folding self = {played->source->files, made->files, names, taken, most, 0, NULL};
    fold_into(&self, made, played, player_set_aside(shown), player_versus(shown));
    fold_departure(&self, made, from);
    if (!self.fault)
        return g_steal_pointer(&made);
    g_propagate_error(error, self.fault);
    return NULL;
}

/* A detour whose lesson does not fit goes without its way back. */
lesson_link *link_of(const player *shown, size_t most, GError **error) {
    const departure from = player_departure(shown);
    lesson_link *whole = from.source ? fold_work(shown, from, most, NULL) : NULL;
    return whole ? whole : fold_work(shown, (departure){0}, most, error);
}

char *link_file_names(const lesson_link *self) {
    file_system *files = memory_files_system(self->files);
    g_auto(GStrv) names = files->list(files, "/");
    return names[0] ? g_strjoinv(", ", names) : NULL;
}
