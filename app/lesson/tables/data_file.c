#include "lesson/tables/data_file.h"

#include <string.h>

#include "lesson/script/pasted.h"
#include "lesson/tables/list_shape.h"
#include "lesson/tables/replay.h"
#include "lesson/tables/table_column.h"
#include "lesson/text/encoding.h"
#include "text/key_text.h"

enum { WIDEST_TABLE_OF_NUMBERS = 3 };

/* ---- The line ---- */

typedef struct {
    place named_at;
    char *path, *text;
    char *name;     /* as the line has it, and as advice repeats it */
    scanner column; /* its word is the column's name or number, if one is asked for */
    bool by_lines;
    const char *encoding;
} data_file;

static void data_file_clear(data_file *self) {
    g_free(self->path);
    g_free(self->text);
    g_free(self->name);
    if (self->column.word)
        scanner_clear(&self->column);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(data_file, data_file_clear)

static bool scan_column(scanner *in, data_file *file, GError **error) {
    if (!scan_argument(in, "the name or number of a column, as in \"column 1\"", error))
        return false;
    if (in->word->len > MAX_NAME_BYTES)
        return fail_at(error, in->word_place,
                       "this name goes past the limit of %d bytes; give the column's number, as in "
                       "\"column 1\"",
                       MAX_NAME_BYTES);
    file->column = *in;
    file->column.word = g_string_new(in->word->str);
    return true;
}

static bool scan_encoding(scanner *in, data_file *file, GError **error) {
    if (scan_argument(in, "the name of an encoding, as in \"encoding Windows-1250\"", error))
        file->encoding = encoding_named(in->word->str, in->word_place, error);
    return file->encoding != NULL;
}

/* A command that names a file. */
typedef struct {
    const char *name, *wanted;
    bool takes_columns;
} file_command;

static const file_command LOAD = {"load", "the name of a file, as in \"load keys.txt\"", true};
static const file_command REPLAY = {"replay", "the name of a file, as in \"replay operations.txt\"",
                                    false};
static const file_command FROM = {"from", "the name of a file, as in \"tree from tree.dot\"",
                                  false};

static bool scan_options(scanner *in, const file_command *naming, data_file *file, GError **error) {
    bool sound = true;
    while (sound && scan_more(in, AMONG_WORDS)) {
        const bool may_choose = naming->takes_columns && !file->column.word && !file->by_lines;
        if (may_choose && scan_keyword(in, "column"))
            sound = scan_column(in, file, error);
        else if (may_choose && scan_keyword(in, "lines"))
            file->by_lines = true;
        else if (!file->encoding && scan_keyword(in, "encoding"))
            sound = scan_encoding(in, file, error);
        else
            sound = fail_at(error, in->here,
                            "%s takes one file name, and perhaps %s\"encoding NAME\"; put a name "
                            "with spaces in quotes",
                            naming->name,
                            naming->takes_columns ? "\"column NAME\" or \"lines\", and " : "");
    }
    return sound;
}

const char *encoding_after_file(const char *rest) {
    g_auto(scanner) in = scanner_start("", rest);
    g_auto(data_file) file = {0};
    scan_options(&in, &LOAD, &file, NULL);
    return file.encoding;
}

static bool open_data_file(const data_request *self, const file_command *naming, data_file *file,
                           GError **error) {
    scanner *in = self->in;
    const char *start = in->next;
    if (!scan_argument(in, naming->wanted, error))
        return false;
    file->named_at = in->word_place;
    file->name = trimmed(start, (size_t)(in->next - start));
    file->path = path_from(self->reach->folder, in->word->str);
    if (!scan_options(in, naming, file, error) ||
        !reach_for(self->reach, file->path, file->named_at, error))
        return false;
    g_autofree char *notice = NULL;
    file->text = read_text_file_as(self->reach->files, file->path, DATA_FILE, file->encoding,
                                   file->named_at, &notice, error);
    lesson_add_notice(self->script, notice);
    return file->text != NULL;
}

char *read_named_tree_file(const data_request *self, char **path, GError **error) {
    g_auto(data_file) file = {0};
    if (!open_data_file(self, &FROM, &file, error))
        return NULL;
    *path = g_steal_pointer(&file.path);
    return g_steal_pointer(&file.text);
}

/* The line that would read the same file another way. */
static char *line_for(const data_file *file, const char *verb, const char *option) {
    return g_strconcat(verb, " ", file->name, option, file->encoding ? " encoding " : NULL,
                       file->encoding, NULL);
}

/* ---- A list ---- */

static bool has_table_name(const char *path) {
    g_autofree char *lower = g_ascii_strdown(path, -1);
    return g_str_has_suffix(lower, ".csv") || g_str_has_suffix(lower, ".tsv");
}

static bool is_grid(const table_rows *rows) {
    return rows->width > 1 && rows->regular > 1 && rows->regular * 2 >= rows->sampled;
}

static char *advice(const data_file *file, const char *look, const char *aim, const char *verb,
                    const char *option) {
    g_autofree char *line = line_for(file, verb, option);
    return g_strdup_printf(
        "\"%s\" looks like %s, but each word in it counts as a key; %s, write: %s", file->path,
        look, aim, line);
}

/* What to type if the file is likely no plain list, or else NULL. */
static char *doubt_about_list(const data_file *file, const table_rows *rows) {
    if (looks_like_replay(file->text))
        return advice(file, "a script of operations", "to run them", "replay", "");
    if (is_grid(rows) || (rows->sampled > 1 && has_table_name(file->path)))
        return advice(file, "a table", "commas separate keys too. For one key from each row",
                      "load", " column 1");
    const table_rows spaced = table_rows_spaced(file->path, file->text);
    const list_shape shape = shape_of_list(spaced);
    if (shape == SHAPE_NAMES)
        return advice(file, "one name a line", "for one key from each line", "load", " lines");
    if (shape == SHAPE_COLUMNS ||
        (shape == SHAPE_NUMBERS && spaced.width <= WIDEST_TABLE_OF_NUMBERS))
        return advice(file, spaced.width == 2 ? "two columns" : "several columns",
                      "for the first column alone", "load", " column 1");
    return NULL;
}

static bool read_words(const data_request *self, const data_file *file, GError **error) {
    g_auto(scanner) in = scanner_start(file->path, file->text);
    g_auto(pasted) list = {0};
    if (!pasted_read(&list, &in, strlen(file->text), PASTED_FILE, self->census, error))
        return false;
    while (scan_more_lines(&list.plain, AMONG_KEYS))
        if (!read_key(&list.plain, AMONG_KEYS, self->script->keys, self->census, error))
            return false;
    return true;
}

/* A list may have commas and tabs too, so only a file that calls itself a table is refused. */
static bool read_list(const data_request *self, const data_file *file, GError **error) {
    const table_rows rows = table_rows_start(file->path, file->text);
    g_autofree char *doubt = doubt_about_list(file, &rows);
    if (rows.declared || (is_grid(&rows) && has_table_name(file->path))) {
        g_autofree char *line = looks_like_replay(file->text) ? line_for(file, "replay", "")
                                                              : line_for(file, "load", " column 1");
        return fail_at(error, file->named_at,
                       "\"%s\" is a table; to say where the keys are, write a line such as: %s",
                       file->path, line);
    }
    if (doubt)
        lesson_note(self->script, file->named_at, "%s", doubt);
    g_autoptr(GError) fault = NULL;
    if (read_words(self, file, &fault))
        return true;
    g_autofree char *shown = doubt ? printable(doubt) : NULL;
    g_set_error(error, fault->domain, fault->code, "%s%s%s", fault->message, shown ? ". " : "",
                shown ? shown : "");
    return false;
}

/* ---- A key a line ---- */

static bool read_lines(const data_request *self, const data_file *file, GError **error) {
    g_auto(scanner) in = scanner_start(file->path, file->text);
    while (scan_more_lines(&in, AMONG_WORDS)) {
        const scanner start = in;
        const bool quoted =
            starts_quote(&in) && scan_word(&in, AMONG_WORDS, NULL) && !scan_more(&in, AMONG_WORDS);
        if (!quoted) {
            in = start;
            scan_text(&in, NULL);
        }
        if (!store_key(in.word, start.here, self->script->keys, self->census, error))
            return false;
    }
    return true;
}

/* ---- A column ---- */

/* Spaces also stand in names, so they separate cells only where nothing else does, and where the
 * file looks so or has the wanted column in no other way. */
static bool locate_column(const data_request *self, const data_file *file, table_column *found,
                          GError **error) {
    const table_rows rows = table_rows_start(file->path, file->text);
    const table_rows spaced = table_rows_spaced(file->path, file->text);
    if (rows.declared || rows.width > 1 || spaced.width < 2)
        return find_column(rows, &file->column, self->script, found, error);
    const list_shape shape = has_table_name(file->path) ? SHAPE_LIST : shape_of_list(spaced);
    const bool has_columns = shape == SHAPE_NUMBERS || shape == SHAPE_COLUMNS;
    const bool first = !file->column.quoted && scanned(&file->column, "1");
    if (!(first && has_columns) && find_column(rows, &file->column, self->script, found, NULL))
        return true;
    if (first && shape == SHAPE_COLUMNS) {
        g_autofree char *line = line_for(file, "load", " lines");
        lesson_note(self->script, file->named_at,
                    "took spaces to separate the columns; for whole lines as keys, write: %s",
                    line);
    }
    return find_column(spaced, &file->column, self->script, found, error);
}

static bool read_keys(const data_request *self, const data_file *file, GError **error) {
    if (file->by_lines)
        return read_lines(self, file, error);
    if (!file->column.word)
        return read_list(self, file, error);
    table_column column;
    return locate_column(self, file, &column, error) &&
           read_column(column, self->keys_are_text, self->script, self->census, error);
}

bool load_data_file(const data_request *self, GError **error) {
    g_auto(data_file) file = {0};
    const size_t before = self->census->total;
    if (!open_data_file(self, &LOAD, &file, error) || !read_keys(self, &file, error))
        return false;
    if (self->census->total == before)
        lesson_note(self->script, file.named_at, "\"%s\" holds no keys", file.path);
    return true;
}

bool replay_data_file(const data_request *self, GArray *commands, GError **error) {
    g_auto(data_file) file = {0};
    if (!open_data_file(self, &REPLAY, &file, error) ||
        !read_replay(file.path, file.text, self->script, self->census, commands, error))
        return false;
    if (commands->len == 1 && g_array_index(commands, command, 0).operations == 0)
        lesson_note(self->script, file.named_at, "\"%s\" holds no operations", file.path);
    return true;
}
