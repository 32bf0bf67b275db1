/* What a program is held to. */
#ifndef APP_CHECK_TERMS_H
#define APP_CHECK_TERMS_H

#include "lesson/lesson.h"

enum { MOST_READINGS = 4 };

typedef struct {
    lesson_source *setup; /* the set-up lines of a lesson */
    char *label;          /* "B+-tree · order 4" */
    ts_rules rules;
    unsigned stated; /* a bit for each rule that a `set` line gives */
    bool exact;

    /* Books differ even on which B+-trees are legal: on the side of a key that equals a separator,
     * and on the minimum of a leaf. If no book or line says, a program may keep to any one of these
     * readings. The first is `rules`. */
    ts_rules readings[MOST_READINGS];
    int reading_count;
} check_terms;

/* Refuses lines that are no set-up, and keys that cannot be numbers. */
check_terms *check_terms_new(file_system *files, const lesson_options *options, bool exact,
                             GError **error);
void check_terms_free(check_terms *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(check_terms, check_terms_free)

#endif
