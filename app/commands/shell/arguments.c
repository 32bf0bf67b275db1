#include "commands/shell/arguments.h"

#include <string.h>

#include "commands/shell/console.h"
#include "disk/disk.h"
#include "lesson/opening.h"
#include "lesson/text/encoding.h"
#include "link/link.h"

const option help_option = {"help", 'h', NULL, NULL};
const option version_option = {"version", '\0', NULL, NULL};
const option versus_option = {
    "versus", '\0', "LINE",
    "Show a second index beside the first, with this set-up line; repeat it for more"};

const option line_option = {"line", 'e', "LINE",
                            "A lesson line, to follow LESSON or stand in for it; may be repeated"};
const option index_option = {
    "index", '\0', "KIND",
    "Use this kind of index: btree, bplus, prefix, prefix-full, cdl, 2-3 or 2-3-4"};
const option book_option = {
    "book", '\0', "NAME",
    "Use this book's rules: a name from `treestep books`, or a NAME.book file"};
const option order_option = {"order", '\0', "N", "Use this node size, read as the book reads it"};

const option encoding_option = {
    "encoding", '\0', "NAME",
    "Read the lesson and its files so, unless they are UTF-8: Windows-1250, GBK or another"};
const option confine_option = {"confine", '\0', NULL,
                               "Refuse any file outside the lesson's folder"};

const option *const lesson_option_list[] = {&line_option,  &index_option,    &book_option,
                                            &order_option, &encoding_option, &confine_option,
                                            NULL};

/* An option that the command takes, and what GOption found for it. */
typedef struct {
    const option *option;
    gboolean flag;
    GStrv values;
} slot;

struct arguments {
    GArray *slots;
    char *lesson;
    GPtrArray *files; /* NULL unless the command takes some */
};

place command_line(void) {
    return place_named("treestep");
}

bool choose_word(const char *noun, const char *word, const char *const *names, int *chosen,
                 GError **error) {
    g_autoptr(GPtrArray) valid = g_ptr_array_new();
    for (int i = 0; names[i] != NULL; i++) {
        g_ptr_array_add(valid, (char *)names[i]);
        if (g_ascii_strcasecmp(word, names[i]) == 0) {
            *chosen = i;
            return true;
        }
    }
    return fail_unknown(error, command_line(), noun, word, valid);
}

bool choose_extension(const char *path, const char *const *names, const char *lacking, int *chosen,
                      GError **error) {
    const char *extension = path != NULL ? strrchr(path, '.') : NULL;
    if (extension == NULL || strchr(extension, G_DIR_SEPARATOR) != NULL)
        return fail_at(error, command_line(), "%s", lacking);
    return choose_word("file extension", extension + 1, names, chosen, error);
}

static void add_slots(arguments *self, const option *const *options) {
    for (size_t i = 0; options != NULL && options[i] != NULL; i++) {
        const slot added = {.option = options[i]};
        g_array_append_val(self->slots, added);
    }
}

/* Takes the known options out of `words`. GOption hands over "file names" as plain bytes, where
 * it would convert strings from the locale's encoding. */
static bool take_options(arguments *self, GStrv *words, GError **error) {
    g_autoptr(GOptionContext) context = g_option_context_new(NULL);
    g_option_context_set_help_enabled(context, FALSE);
    g_option_context_set_ignore_unknown_options(context, TRUE);
    for (guint i = 0; i < self->slots->len; i++) {
        slot *into = &g_array_index(self->slots, slot, i);
        const bool flag = into->option->value == NULL;
        const GOptionEntry entries[] = {
            {.long_name = into->option->name,
             .short_name = into->option->letter,
             .arg = flag ? G_OPTION_ARG_NONE : G_OPTION_ARG_FILENAME_ARRAY,
             .arg_data = flag ? (gpointer)&into->flag : (gpointer)&into->values},
            {0},
        };
        g_option_context_add_main_entries(context, entries, NULL);
    }
    return g_option_context_parse_strv(context, words, error);
}

static bool refuse_option(const arguments *self, const char *word, GError **error) {
    g_autoptr(GPtrArray) names = g_ptr_array_new_with_free_func(g_free);
    for (guint i = 0; i < self->slots->len; i++)
        g_ptr_array_add(names,
                        g_strconcat("--", g_array_index(self->slots, slot, i).option->name, NULL));
    g_autofree char *name = g_strndup(word, strcspn(word, "="));
    return fail_unknown(error, command_line(), "option", name, names);
}

/* What GOption has left over is the lesson, or a mistake. */
static bool take_lesson(arguments *self, char **words, bool takes_lesson, GError **error) {
    bool options_ended = false;
    for (; *words != NULL; words++) {
        const char *word = *words;
        if (!options_ended && strcmp(word, "--") == 0) {
            options_ended = true;
        } else if (!options_ended && word[0] == '-' && word[1] != '\0') {
            return refuse_option(self, word, error);
        } else if (takes_lesson && self->lesson == NULL) {
            self->lesson = g_strdup(word);
        } else if (self->files != NULL) {
            g_ptr_array_add(self->files, g_strdup(word));
        } else {
            return fail_at(error, command_line(), "unexpected %s: %s", quote(word).text,
                           takes_lesson
                               ? "give the command first, then one lesson, and put each -e "
                                 "line in quotes"
                               : "this command takes no arguments");
        }
    }
    return true;
}

/* They hold for all that is read from the disk, also for what a window opens later. */
static bool take_file_terms(const arguments *self, GError **error) {
    const char *word = arguments_value(self, &encoding_option);
    const char *encoding = word ? encoding_named(word, place_named("--encoding"), error) : NULL;
    const char *book = arguments_value(self, &book_option);
    g_autofree char *folded = book ? g_ascii_strdown(book, -1) : NULL;
    const bool is_file = folded && g_str_has_suffix(folded, ".book");
    disk_files()->terms = (file_terms){arguments_flag(self, &confine_option), encoding,
                                       is_file ? g_intern_string(book) : NULL};
    return !word || encoding;
}

arguments *arguments_parse(char **words, const option *const *own, bool takes_lesson,
                           bool takes_files, GError **error) {
    arguments *self = g_new0(arguments, 1);
    self->slots = g_array_new(FALSE, FALSE, sizeof(slot));
    self->files = takes_files ? g_ptr_array_new_with_free_func(g_free) : NULL;
    add_slots(self, own);
    add_slots(self, takes_lesson ? lesson_option_list : NULL);
    add_slots(self, (const option *const[]){&help_option, &version_option, NULL});

    g_autoptr(GStrvBuilder) builder = g_strv_builder_new();
    g_strv_builder_add(builder, "treestep");
    g_strv_builder_addv(builder, (const char **)words);
    g_auto(GStrv) rest = g_strv_builder_end(builder);
    if (!take_options(self, &rest, error) || !take_lesson(self, rest + 1, takes_lesson, error) ||
        !take_file_terms(self, error))
        g_clear_pointer(&self, arguments_free);
    return self;
}

void arguments_free(arguments *self) {
    for (guint i = 0; i < self->slots->len; i++)
        g_strfreev(g_array_index(self->slots, slot, i).values);
    g_array_unref(self->slots);
    g_clear_pointer(&self->files, g_ptr_array_unref);
    g_free(self->lesson);
    g_free(self);
}

static slot slot_of(const arguments *self, const option *which) {
    for (guint i = 0; i < self->slots->len; i++)
        if (g_array_index(self->slots, slot, i).option == which)
            return g_array_index(self->slots, slot, i);
    return (slot){.option = which};
}

bool arguments_flag(const arguments *self, const option *which) {
    return slot_of(self, which).flag;
}

const char *arguments_value(const arguments *self, const option *which) {
    GStrv values = slot_of(self, which).values;
    return values != NULL ? values[g_strv_length(values) - 1] : NULL;
}

bool arguments_choice(const arguments *self, const option *which, const char *const *names,
                      int *chosen, GError **error) {
    const char *word = arguments_value(self, which);
    g_autofree char *noun = g_strdup_printf("--%s value", which->name);
    return word == NULL || choose_word(noun, word, names, chosen, error);
}

bool arguments_number(const arguments *self, const option *which, guint64 least, guint64 most,
                      guint64 *number, GError **error) {
    const char *word = arguments_value(self, which);
    return word == NULL || g_ascii_string_to_unsigned(word, 10, least, most, number, NULL) ||
           fail_at(error, command_line(),
                   "--%s takes a whole number from %" G_GUINT64_FORMAT " to %" G_GUINT64_FORMAT
                   ", not %s",
                   which->name, least, most, quote(word).text);
}

char *arguments_lines(const arguments *self, const option *which) {
    GStrv values = slot_of(self, which).values;
    return values != NULL ? g_strjoinv("\n", values) : NULL;
}

const char *arguments_first_name(const arguments *self) {
    return self->lesson;
}

const GPtrArray *arguments_files(const arguments *self) {
    return self->files;
}

bool arguments_name_a_lesson(const arguments *self) {
    return self->lesson != NULL || arguments_value(self, &line_option) != NULL;
}

/* What follows the "#", if LESSON is a link and no file has that name. */
static const char *fragment_of(const arguments *self) {
    const char *mark = self->lesson != NULL ? strchr(self->lesson, '#') : NULL;
    return mark != NULL && strchr(mark, '=') != NULL &&
                   !g_file_test(self->lesson, G_FILE_TEST_EXISTS)
               ? mark + 1
               : NULL;
}

char *arguments_versus(const arguments *self) {
    char *lines = arguments_lines(self, &versus_option);
    g_autoptr(lesson_link) given =
        lines == NULL && fragment_of(self) != NULL ? link_read(fragment_of(self), NULL) : NULL;
    return given != NULL ? g_strdup(given->versus) : lines;
}

lesson_source *arguments_source(const arguments *self, const char *fallback, GError **error) {
    if (fragment_of(self) != NULL) {
        g_autoptr(lesson_link) given = link_read(fragment_of(self), error);
        return given != NULL ? link_source(given, "link") : NULL;
    }
    if (self->lesson != NULL)
        return open_lesson_or_tree(disk_files(), self->lesson, error);
    if (arguments_value(self, &line_option) != NULL)
        return lesson_source_new(disk_files(), "-e", "");
    if (fallback != NULL)
        return lesson_source_open(disk_files(), fallback, error);
    fail_at(error, command_line(),
            "no lesson given: name a file, - for standard input or one of `treestep lessons`, "
            "or give lines with -e");
    return NULL;
}

lesson_options arguments_lesson_options(const arguments *self) {
    return (lesson_options){.lines = (const char *const *)slot_of(self, &line_option).values,
                            .index = arguments_value(self, &index_option),
                            .book = arguments_value(self, &book_option),
                            .order = arguments_value(self, &order_option)};
}

lesson *arguments_lesson(const arguments *self, lesson_source **source, GError **error) {
    *source = arguments_source(self, NULL, error);
    const lesson_options options = arguments_lesson_options(self);
    lesson *script = *source != NULL ? lesson_parse(*source, &options, error) : NULL;
    if (script != NULL)
        report_notices(script);
    return script;
}
