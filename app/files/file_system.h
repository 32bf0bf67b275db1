/* Where lessons, books and data are read from, and where saves and exports go: a disk, or files
 * that are held in memory. Whatever runs in a web page too reaches files through this alone. */
#ifndef APP_FILE_SYSTEM_H
#define APP_FILE_SYSTEM_H

#include <glib.h>
#include <stdbool.h>

#include "files/dot_file.h"

typedef enum { FILE_ABSENT, FILE_REGULAR, FILE_FOLDER, FILE_SPECIAL } file_kind;

/* A file that is being written. Until it is finished, an earlier file of its name stays as it was.
 * An error reads "cannot write PATH: cause". After an error or `finish`, it can only be freed. */
typedef struct draft draft;
struct draft {
    bool (*write)(draft *self, const char *bytes, size_t size, GError **error);
    bool (*finish)(draft *self, GError **error);
    void (*free)(draft *self); /* an unfinished draft leaves nothing behind */
};

/* What the user has said about reading, for as long as the program runs. */
typedef struct {
    bool confined;        /* a lesson may read nothing outside its folder */
    const char *encoding; /* of files that are not UTF-8; NULL: it is guessed */
    const char *own_book; /* a path that the user gave, so that no lesson is to blame for it */
} file_terms;

typedef struct file_system file_system;
struct file_system {
    file_kind (*kind_of)(file_system *self, const char *path);

    /* Appends a regular file to `bytes`. An error is the cause alone, in G_FILE_ERROR; its code is
     * G_FILE_ERROR_NOSPC if the file has more than `most` bytes. A NULL path is standard input. */
    bool (*read)(file_system *self, const char *path, size_t most, GString *bytes, GError **error);

    /* The names in a folder, in no order. One that cannot be read is empty. */
    GStrv (*list)(file_system *self, const char *folder);

    draft *(*create)(file_system *self, const char *path, GError **error);

    /* The path from the root, with no "." or ".." in it. A relative one starts at the working
     * folder. */
    char *(*absolute)(file_system *self, const char *path);

    const char *home; /* the folder that a user means by "~" */

    /* As `absolute`, with every link followed. NULL where the only files are those that were
     * brought for the lesson, so that none is outside its folder. */
    char *(*resolve)(file_system *self, const char *path);

    file_terms terms;

    /* Parses a text that starts with a graph. NULL where there is no Graphviz. */
    dot_file *(*parse_dot)(const char *text);
};

static inline void draft_free(draft *self) {
    if (self)
        self->free(self);
}
G_DEFINE_AUTOPTR_CLEANUP_FUNC(draft, draft_free)

/* Writes a whole file, or nothing. */
bool file_system_write(file_system *self, const char *path, const char *text, GError **error);

/* For implementations, so that all give a cause in the same words. They return false. */
bool fail_with_errno(GError **error, int number);
bool fail_not_regular(GError **error, file_kind kind);
bool fail_too_large(GError **error);

#endif
