#include "tree.h"

int min_leaf_keys(void) {
    return min_inner_keys();
}

void split(node *parent, int i) {
    split_at_median(parent, i);
}

void borrow_from_left(node *parent, int i) {
    rotate_from_left(parent, i);
}

void borrow_from_right(node *parent, int i) {
    rotate_from_right(parent, i);
}

void merge(node *parent, int i) {
    merge_around_key(parent, i);
}

void insert(node *n, long key) {
    if (n->leaf) {
        insert_in_leaf(n, key);
        return;
    }
    int i = position(n, key);
    if (has(TOP_DOWN) && !holds_at(n, i, key)) {
        fix_overflow(n, i);
        if (!has(WRONG_HALF))
            i = position(n, key);
    }
    if (holds_at(n, i, key) && !has(REPEAT_INSERTED))
        return;
    insert(n->children[i], key);
    if (!has(TOP_DOWN))
        fix_overflow(n, i);
}

/* Puts the predecessor or the successor in place of key `i`. Returns the child that had it. */
static int replace(node *n, int i, bool by_successor) {
    node *child = n->children[i + by_successor];
    const node *from = child;
    while (!from->leaf && !has(SHALLOW_PREDECESSOR))
        from = from->children[by_successor ? 0 : from->count];
    n->keys[i] = from->keys[by_successor ? 0 : from->count - 1];
    if (!has(PREDECESSOR_STAYS))
        erase(child, n->keys[i]);
    return i + by_successor;
}

static void erase_top_down(node *n, int i, long key) {
    if (!holds_at(n, i, key))
        erase(n->children[can_lend(n->children[i]) ? i : refill(n, i)], key);
    else if (can_lend(n->children[i + has(SUCCESSOR)]))
        replace(n, i, has(SUCCESSOR));
    else if (can_lend(n->children[i + !has(SUCCESSOR)]))
        replace(n, i, !has(SUCCESSOR));
    else {
        merge(n, i);
        erase(n->children[i], key);
    }
}

void erase(node *n, long key) {
    const int i = position(n, key);
    if (n->leaf)
        erase_in_leaf(n, key);
    else if (has(TOP_DOWN))
        erase_top_down(n, i, key);
    else if (holds_at(n, i, key))
        fix_underflow(n, replace(n, i, has(SUCCESSOR)));
    else {
        erase(n->children[i], key);
        fix_underflow(n, i);
    }
}
