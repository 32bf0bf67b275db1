/* A tree made ready to be looked at beside another. */
#ifndef APP_MARKED_H
#define APP_MARKED_H

#include "sketch/sketch.h"

/* A tree with more keys and nodes than this is shown only around its first marked node. */
enum { MOST_SKETCHED = 400 };

typedef struct {
    sketch *shown;
    char *fault; /* a sentence on what is wrong with it, or NULL */
    bool differs;
} marked_tree;

/* Marks the nodes that `other` lacks. If the tree is written out, also the first that breaks
 * `rules`. Either may be NULL. */
marked_tree mark_tree(node_view tree, const node_view *other, const ts_rules *rules);
void marked_tree_clear(marked_tree *self);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(marked_tree, marked_tree_clear)

/* A sentence on the keys that `tree` lacks or has too many of, or NULL if it has those of `right`.
 */
char *describe_other_keys(node_view tree, node_view right, const ts_rules *rules);

/* Whether the tree is small enough to be shown whole. */
bool can_be_sketched(node_view tree);

#endif
