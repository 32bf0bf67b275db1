/* Two trees as a student would write them, for `treestep check` to try. They share no code with
 * core/. This is what the B-tree and the B+-tree have in common.
 *
 * Usage: btree|bplus ORDER [HABIT]...   ORDER is the most children; habits.c has the habits. */
#ifndef PROGRAMS_TREE_H
#define PROGRAMS_TREE_H

#include "habits.h"

enum { MOST_ORDER = 128, ROOM = 2 * MOST_ORDER };

typedef struct node {
    bool leaf;
    int count;
    long keys[ROOM];
    struct node *children[ROOM + 1];
} node;

extern int order;

/* ---- btree.c and bplus.c each have their own ---- */

void insert(node *n, long key);
void erase(node *n, long key);
int min_leaf_keys(void);

/* These work on the children of `parent`. `i` is the one in need; in a merge, the left one. */
void split(node *parent, int i);
void borrow_from_left(node *parent, int i);
void borrow_from_right(node *parent, int i);
void merge(node *parent, int i);

/* ---- nodes.c ---- */

node *new_node(bool leaf);
void free_tree(node *n);

/* The place of the first key that is not below `key`. */
int position(const node *n, long key);
bool holds_at(const node *n, int i, long key);
void put_key(node *n, int i, long key);
long take_key(node *n, int i);
void insert_in_leaf(node *leaf, long key);
void erase_in_leaf(node *leaf, long key);

/* Puts `key` and a new right half after child `i`. */
void add_half(node *parent, int i, long key, node *half);

/* Takes out key `i` and the child after it. */
void drop_half(node *parent, int i);

/* The repairs in which a key passes through the parent. */
void split_at_median(node *parent, int i);
void rotate_from_left(node *parent, int i);
void rotate_from_right(node *parent, int i);
void merge_around_key(node *parent, int i);

/* ---- repairs.c ---- */

int min_inner_keys(void);
bool can_lend(const node *n);
bool must_split(const node *n);

/* Gives child `i` a key more, by a borrow or a merge. Returns where its keys then are. */
int refill(node *parent, int i);
void fix_overflow(node *parent, int i);
void fix_underflow(node *parent, int i);

#endif
