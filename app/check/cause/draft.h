/* A node as a faulty program may hold it: with any number of keys and of children, in any order. */
#ifndef APP_CAUSE_DRAFT_H
#define APP_CAUSE_DRAFT_H

#include <glib.h>

#include "treestep.h"

typedef struct {
    bool leaf;
    GArray *keys;        /* of gint64 */
    GPtrArray *children; /* of draft */
    bool shared;         /* read from a shape: it must be copied before it is changed */
    guint64 digest;      /* of its subtree as printed; see draft_digest() */
} draft;

/* How a program may print a node whose children are not one more than its keys. */
typedef enum {
    PRINT_WHAT_IS_THERE,
    PRINT_LAST_CHILD_LAST,
    PRINT_MISSING_AS_EMPTY,
    PRINT_STYLE_COUNT,
} print_style;

/* A pool owns the drafts that are made in it. */
GPtrArray *draft_pool_new(void);
draft *draft_new(GPtrArray *pool, bool leaf);
draft *draft_copy(GPtrArray *pool, const draft *node);

/* NULL if a key is not a whole number. */
draft *draft_of_shape(GPtrArray *pool, const ts_shape *shape);

/* Reads any brackets that pair, with keys and children in any order, or returns NULL. A word that
 * is no number, such as "null", is passed over. */
draft *draft_of_line(GPtrArray *pool, const char *line);

bool whole_number(ts_key key, gint64 *number);

static inline int key_count(const draft *node) {
    return (int)node->keys->len;
}

static inline int child_count(const draft *node) {
    return (int)node->children->len;
}

/* NULL where there is none. */
static inline draft *child_of(const draft *node, int slot) {
    return slot >= 0 && slot < child_count(node) ? node->children->pdata[slot] : NULL;
}

/* A slot that the node does not have holds garbage, which no program's tree matches. */
gint64 draft_key(const draft *node, int slot);
gint64 draft_take_key(draft *node, int slot);
void draft_set_key(draft *node, int slot, gint64 key);
draft *draft_take_child(draft *node, int slot);

/* A slot past the end is the end. NULL is no child, and is not put in. */
void draft_put_key(draft *node, int slot, gint64 key);
void draft_put_child(draft *node, int slot, draft *child);

/* These add the keys, or the children, from slot `first` on to the end of `to`. */
void draft_copy_keys(draft *to, const draft *from, int first);
void draft_copy_children(draft *to, const draft *from, int first);

/* Keeps at most so many. */
void draft_cut(draft *node, int keys, int children);

bool draft_has_same_keys(const draft *a, const draft *b);

/* A hash of the subtree as it is printed. It is stored in each node, and shared ones keep theirs,
 * so the cost follows what has changed. */
guint64 draft_digest(draft *node, print_style style);

#endif
