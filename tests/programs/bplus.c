#include "tree.h"

int min_leaf_keys(void) {
    return order / 2;
}

static long separator(const node *left, const node *right) {
    return has(EQUAL_LEFT) ? left->keys[left->count - 1] : right->keys[0];
}

void split(node *parent, int i) {
    node *left = parent->children[i];
    if (!left->leaf) {
        split_at_median(parent, i);
        return;
    }
    node *right = new_node(true);
    const int stay = (left->count + has(LARGER_LEFT)) / 2 - has(SPLIT_OFF_CENTRE);
    while (left->count > stay)
        put_key(right, 0, take_key(left, left->count - 1));
    const long key = has(WRONG_KEY_COPIED) ? left->keys[stay - 1] : separator(left, right);
    if (has(LEAF_KEY_MOVED))
        take_key(right, 0);
    right->count -= has(SPLIT_DROPS_KEY);
    add_half(parent, i, key, right);
}

void borrow_from_left(node *parent, int i) {
    node *n = parent->children[i], *left = parent->children[i - 1];
    if (!n->leaf) {
        rotate_from_left(parent, i);
        return;
    }
    put_key(n, 0, take_key(left, left->count - 1));
    if (!has(STALE_AFTER_LEFT))
        parent->keys[i - 1] = separator(left, n);
}

void borrow_from_right(node *parent, int i) {
    node *n = parent->children[i], *right = parent->children[i + 1];
    if (!n->leaf) {
        rotate_from_right(parent, i);
        return;
    }
    put_key(n, n->count, take_key(right, 0));
    if (!has(STALE_AFTER_RIGHT))
        parent->keys[i] = separator(n, right);
}

void merge(node *parent, int i) {
    node *left = parent->children[i];
    const node *right = parent->children[i + 1];
    if (!left->leaf || has(SEPARATOR_KEPT)) {
        merge_around_key(parent, i);
        return;
    }
    for (int j = 0; j < right->count; j++)
        put_key(left, left->count, right->keys[j]);
    drop_half(parent, i);
}

static int child_for(const node *n, long key) {
    const int i = position(n, key);
    return i + (holds_at(n, i, key) && has(EQUAL_LEFT) == has(EQUAL_WRONG_SIDE));
}

void insert(node *n, long key) {
    if (n->leaf) {
        insert_in_leaf(n, key);
        return;
    }
    const int i = child_for(n, key);
    insert(n->children[i], key);
    fix_overflow(n, i);
}

void erase(node *n, long key) {
    if (n->leaf) {
        erase_in_leaf(n, key);
        return;
    }
    const int i = child_for(n, key);
    erase(n->children[i], key);
    fix_underflow(n, i);
}
