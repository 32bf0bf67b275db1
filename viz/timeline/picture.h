/* The tree as an observer knows it: built from the core's edits alone, never from its nodes.
 * Between two events of one operation it may hold what no legal tree does: an overfull node, a root
 * with no key, or two halves and a key waiting in the anchor for a new root. */
#ifndef VIZ_PICTURE_H
#define VIZ_PICTURE_H

#include "timeline/storage.h"

typedef struct picture picture;

/* Page TS_ANCHOR is one too. Its children are the root, or both halves of a root that has split. */
typedef struct {
    ts_page page;
    ts_page parent;
    int level; /* 0: a leaf */
    int key_count, child_count;
    const ts_key_id *keys;
    const ts_page *children;
    ts_child_keys child_keys; /* unless it is none, key i belongs to child i */
} picture_node;

/* The slot of the key that tells this child from the next one. */
static inline int picture_border_slot(const picture_node *parent, int child) {
    return child + (parent->child_keys == TS_CHILD_KEYS_SMALLEST);
}

picture *picture_new(void);
void picture_free(picture *self);

/* Learns the key that an edit adds, for good: it can be asked for even while it is not in the tree.
 */
void picture_name_key(picture *self, const ts_edit *edit);

/* Applies an edit. An added key must have been named; see also storage_apply(). */
void picture_apply(picture *self, const ts_edit *edit);

/* Whether the page is a node of the tree just now. */
bool picture_has(const picture *self, ts_page page);

/* The node's arrays are valid until the next edit. */
picture_node picture_get(const picture *self, ts_page page);

/* The terminated text of a key, valid as long as the picture. */
const char *picture_key_text(const picture *self, ts_key_id id);

/* The key that this one was copied from, or 0. */
ts_key_id picture_key_source(const picture *self, ts_key_id id);

/* The address of its entry, or of the entry that it is a whole copy of; else 0. */
ts_record picture_key_address(const picture *self, ts_key_id id);

/* The records and the buffer. */
const storage *picture_storage(const picture *self);

/* The bytes at the start of each of the node's keys that it does not store: 0, unless it is an
 * inner node of a prefix-full tree. */
size_t picture_omitted_prefix(const picture *self, const ts_rules *rules, ts_page page);

/* The node's size, in the unit of ts_max_size(). */
int picture_node_size(const picture *self, const ts_rules *rules, ts_page page);

/* The anchor's first child. */
ts_page picture_root(const picture *self);

/* The node's place among its parent's children. */
int picture_child_slot(const picture *self, ts_page page);

/* The next node on the same level, whoever its parent is, or TS_ANCHOR at the edge of the tree. */
ts_page picture_neighbour(const picture *self, ts_page page, ts_side side);

/* The outermost leaf below a node. */
ts_page picture_edge_leaf(const picture *self, ts_page page, ts_side side);

/* The key of an ancestor that tells the node from its neighbour on that side, or 0 at the edge of
 * the tree. So the largest or smallest key of a whole tree bounds nothing, though it has copies. */
ts_key_id picture_bound(const picture *self, ts_page page, ts_side side);

typedef struct {
    size_t leaves, leaf_keys, leaf_bytes; /* the lengths of those keys */
    size_t inner_nodes, inner_keys;
} picture_totals;

/* What a subtree holds. Totals are remembered, so this costs only what changed since last time. */
picture_totals picture_count(const picture *self, ts_page page);

/* A hash of the tree's shape and keys, but not of its page numbers. It is remembered likewise. */
uint64_t picture_digest(const picture *self);

/* A CDL's leaves have no pointer to the next: its head lists them. */
static inline bool has_leaf_chain(const ts_rules *rules) {
    return ts_kind_about(rules->kind)->keys_in_leaves && !ts_kind_about(rules->kind)->flat_head;
}

#endif
