/* A file that holds one tree, in a lesson's notations or as a program has printed it. Its contents
 * tell which. */
#ifndef APP_TREE_FILE_H
#define APP_TREE_FILE_H

#include "files/file_system.h"
#include "lesson/printed/listing.h"
#include "lesson/script/keys.h"

typedef struct {
    ts_shape *tree;       /* for the caller to free */
    const char *brackets; /* the same tree for a reader without Graphviz; NULL unless it is DOT */
    stated_rules stated;
} filed_tree;

typedef struct {
    const file_system *files;
    const char *name, *text;
    ts_side side;          /* of a figure that compares two trees */
    GStringChunk *strings; /* gets the keys, and `brackets` */
    key_census *census;
} tree_file;

/* Whether the text starts as one of these files does. */
bool starts_as_tree(const char *text);

bool read_tree_file(const tree_file *self, filed_tree *found, GError **error);

#endif
