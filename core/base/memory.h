/* Where nodes, key texts and tables come from and go to. Nothing here tells the observer. */
#ifndef CORE_MEMORY_H
#define CORE_MEMORY_H

#include "index.h"

/* As malloc and free. */
void *allocate_memory(const ts_index *index, size_t count, size_t size);
void release_memory(const ts_index *index, void *memory);

/* The slots that a node needs under these rules: its maximum, and room to overflow. */
int node_capacity(const ts_rules *rules, bool leaf);

/* An empty node, or NULL if there is no memory. */
node *allocate_node(const ts_index *index, bool leaf, int capacity);

/* Asks for all of a node that will be needed soon, so that its parts arrive together and not one
 * after another. This changes nothing but the speed. */
void prefetch_node(const ts_rules *rules, const node *n);

/* Releases a node with its keys and all below it. Children may be NULL, and so may `n`. */
void release_tree(const ts_index *index, node *n);

/* Sets aside so many nodes. For a CDL, gives the head room for that many more leaves. */
bool reserve_nodes(ts_index *index, size_t leaves, size_t inner);

/* Sets aside what one insert or delete could need: splits on every level, and a new root. */
bool reserve_for_splits(ts_index *index);
node *take_reserved_node(ts_index *index, bool leaf);
void release_reserved_nodes(ts_index *index);

/* Makes the tables that these rules need long enough for records up to `last`. */
bool reserve_records(ts_index *index, const ts_rules *rules, size_t last);

/* Fills `made` with an empty buffer of so many frames, or none, unless there is no memory. */
bool allocate_buffer(const ts_index *index, int frames, buffer *made);

/* Fills `made` with a copy of the key and no id, unless there is no memory. */
bool allocate_entry(const ts_index *index, ts_key key, ts_record address, entry *made);
void release_entry(const ts_index *index, const entry *e);

/* The same, but put off until several texts are leaving. They are seldom in the cache, and to wait
 * for all of them together takes little longer than for one. */
void release_entry_soon(ts_index *index, const entry *e);
void release_leaving_texts(ts_index *index);

#endif
