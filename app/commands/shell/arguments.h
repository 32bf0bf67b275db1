/* A command's options and its lesson, as given on the command line. All are UTF-8, whatever the
 * locale says. */
#ifndef APP_ARGUMENTS_H
#define APP_ARGUMENTS_H

#include "lesson/lesson.h"
#include "lesson/text/place.h"

typedef struct {
    const char *name;
    char letter;       /* its short form, or 0 */
    const char *value; /* what the help calls its value; NULL for a flag */
    const char *help;
} option;

/* Every command takes these two. */
extern const option help_option, version_option;

/* For the commands that can show a comparison. */
extern const option versus_option;

/* What every command with a lesson takes. Ended by NULL. */
extern const option *const lesson_option_list[];
extern const option line_option, index_option, book_option, order_option, encoding_option,
    confine_option;

typedef struct arguments arguments;

/* `words` and `own` are ended by NULL; `own` may be NULL itself. */
arguments *arguments_parse(char **words, const option *const *own, bool takes_lesson,
                           bool takes_files, GError **error);
void arguments_free(arguments *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(arguments, arguments_free)

bool arguments_flag(const arguments *self, const option *which);

/* The last value given, or NULL. */
const char *arguments_value(const arguments *self, const option *which);

/* All the values given, one a line, or NULL. */
char *arguments_lines(const arguments *self, const option *which);

/* What stands in the place of LESSON, or NULL. */
const char *arguments_first_name(const arguments *self);

/* The names after LESSON, for a command that takes files. */
const GPtrArray *arguments_files(const arguments *self);

/* Whether there is a LESSON, or -e in its place. */
bool arguments_name_a_lesson(const arguments *self);

/* Sets `chosen` to the place of the option's value among `names`, or leaves it if none is given. */
bool arguments_choice(const arguments *self, const option *which, const char *const *names,
                      int *chosen, GError **error);

/* Leaves `number` as it is if the option is not given. */
bool arguments_number(const arguments *self, const option *which, guint64 least, guint64 most,
                      guint64 *number, GError **error);

/* The lesson named, or an empty one for -e to fill. With neither it is the `fallback` lesson, or an
 * error if that is NULL. */
lesson_source *arguments_source(const arguments *self, const char *fallback, GError **error);

/* The lines of --versus, else the comparison of a link that stands for LESSON, else NULL. */
char *arguments_versus(const arguments *self);

/* The result borrows from `self`. */
lesson_options arguments_lesson_options(const arguments *self);

/* Reads the lesson, checks it, and reports its notices. The caller frees `source` either way. */
lesson *arguments_lesson(const arguments *self, lesson_source **source, GError **error);

/* Sets `chosen` to the word's place among `names`, in any letter case, or refuses it. */
bool choose_word(const char *noun, const char *word, const char *const *names, int *chosen,
                 GError **error);

/* The same for the extension of a path. If it has none, or is NULL, the error says `lacking`. */
bool choose_extension(const char *path, const char *const *names, const char *lacking, int *chosen,
                      GError **error);

/* The place of a mistake that is in no file. */
place command_line(void);

#endif
