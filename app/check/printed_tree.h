/* A line that a program has printed, read as a tree. */
#ifndef APP_CHECK_PRINTED_TREE_H
#define APP_CHECK_PRINTED_TREE_H

#include <glib.h>

#include "treestep.h"

typedef struct {
    ts_shape *shape; /* its keys are of the type asked for, but it need not be legal */
    GStringChunk *strings;
} printed_tree;

/* The error says at which column, and why, the line is no tree. */
printed_tree *printed_tree_read(const char *line, ts_key_type type, GError **error);

/* In plain brackets, as a lesson reads them. */
char *printed_tree_text(const printed_tree *self);
void printed_tree_free(printed_tree *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(printed_tree, printed_tree_free)

#endif
