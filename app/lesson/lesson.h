/* A lesson, read and checked for syntax: its scenes, their rules and their commands.
 *
 * The folders below this one stand on each other in this order: text (files, words and places),
 * rules, script (what a parsed lesson is made of), trees, tables and printed (files that hold a
 * tree), parse. */
#ifndef APP_LESSON_H
#define APP_LESSON_H

#include <glib.h>

#include "lesson/text/error.h"
#include "lesson/text/source.h"
#include "treestep.h"

/* What the command line adds to a lesson. Each field may be NULL. */
typedef struct {
    const char *const *lines; /* -e, ended by NULL; reported as file "-e", lines from 1 */
    const char *index, *book, *order;
    bool outline_only; /* rules are outlined, not settled or checked: such a lesson cannot be run */
} lesson_options;

typedef struct lesson lesson;

/* Checks the syntax and the rules of the whole lesson, and reads the files that it names. The
 * lesson keeps no pointer into its arguments. `options` may be NULL. */
lesson *lesson_parse(const lesson_source *source, const lesson_options *options, GError **error);
void lesson_free(lesson *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(lesson, lesson_free)

/* Whether the text starts as a line of a lesson does. */
bool lesson_starts_with_command(const char *text);

/* The words that can start a line, as an array of constant strings. */
GPtrArray *lesson_command_names(void);

/* With runs, `random`, `load` and `replay` counted out. Those that are `given` do not count. */
size_t lesson_operation_count(const lesson *self);

/* Whether any scene has a `versus` line. */
bool lesson_has_versus(const lesson *self);

/* Complete messages that are no errors, such as "keys are text because of…". Ended by NULL. */
const char *const *lesson_notices(const lesson *self);

#endif
