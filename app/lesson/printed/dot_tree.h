/* Finds the tree in a DOT graph: BusTub's, RookieDB's, treestep's own, or one that is like them. */
#ifndef APP_DOT_TREE_H
#define APP_DOT_TREE_H

#include "files/dot_file.h"
#include "lesson/printed/listing.h"

bool is_dot(const char *text);

/* `text` is what the graph was parsed from. `side` chooses a tree of a comparison. */
bool list_dot_tree(listing *into, const dot_file *graph, const char *text, ts_side side,
                   GError **error);

#endif
