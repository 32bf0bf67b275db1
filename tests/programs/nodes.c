#include <stdlib.h>

#include "tree.h"

int order;

node *new_node(bool leaf) {
    node *n = calloc(1, sizeof *n);
    if (!n)
        abort();
    n->leaf = leaf;
    return n;
}

void free_tree(node *n) {
    for (int i = 0; !n->leaf && i <= n->count; i++)
        if (n->children[i])
            free_tree(n->children[i]);
    free(n);
}

int position(const node *n, long key) {
    int i = 0;
    while (i < n->count && n->keys[i] < key)
        i++;
    return i;
}

bool holds_at(const node *n, int i, long key) {
    return i < n->count && n->keys[i] == key;
}

void put_key(node *n, int i, long key) {
    if (n->count + 1 == ROOM)
        abort();
    for (int j = n->count++; j > i; j--)
        n->keys[j] = n->keys[j - 1];
    n->keys[i] = key;
}

long take_key(node *n, int i) {
    const long key = n->keys[i];
    for (n->count--; i < n->count; i++)
        n->keys[i] = n->keys[i + 1];
    return key;
}

/* These two follow the put_key() or take_key() that goes with them. */
static void put_child(node *n, int i, node *child) {
    for (int j = n->count; j > i; j--)
        n->children[j] = n->children[j - 1];
    n->children[i] = child;
}

static node *take_child(node *n, int i) {
    node *child = n->children[i];
    for (; i <= n->count; i++)
        n->children[i] = n->children[i + 1];
    n->children[i] = NULL;
    return child;
}

void insert_in_leaf(node *leaf, long key) {
    const int i = position(leaf, key);
    if (!holds_at(leaf, i, key) || has(REPEAT_INSERTED))
        put_key(leaf, i, key);
}

void erase_in_leaf(node *leaf, long key) {
    const int i = position(leaf, key);
    if (holds_at(leaf, i, key) || (has(ABSENT_DELETES) && i < leaf->count))
        take_key(leaf, i);
}

void add_half(node *parent, int i, long key, node *half) {
    put_key(parent, i, key);
    put_child(parent, has(HALF_AT_END) ? parent->count : i + 1, half);
}

void drop_half(node *parent, int i) {
    /* The mistake moves just one key down, which is enough in a narrow parent. */
    if (has(WIDE_PARENT) && parent->count - i > 3) {
        parent->keys[i] = parent->keys[i + 1];
        parent->count--;
    } else
        take_key(parent, i);
    free(take_child(parent, i + 1));
}

void split_at_median(node *parent, int i) {
    node *left = parent->children[i], *right = new_node(left->leaf);
    const int middle = (left->count - !has(LARGER_LEFT)) / 2 - has(SPLIT_OFF_CENTRE);
    const long median = left->keys[middle];
    right->count = left->count - middle - 1;
    for (int j = 0; j < right->count; j++)
        right->keys[j] = left->keys[middle + 1 + j];
    for (int j = 0; j <= right->count && !has(CHILDREN_NOT_MOVED); j++) {
        right->children[j] = left->children[middle + 1 + j];
        left->children[middle + 1 + j] = NULL;
    }
    right->count -= has(SPLIT_DROPS_KEY) && left->leaf;
    left->count = middle + has(left->leaf ? MEDIAN_KEPT : INNER_MEDIAN_KEPT);
    add_half(parent, i, median, right);
}

/* Returns the key that comes down in exchange. */
static long send_up(node *parent, int i, long key) {
    if (has(BORROW_PAST_PARENT))
        return key;
    const long down = parent->keys[i];
    parent->keys[i] = key;
    return down;
}

void rotate_from_left(node *parent, int i) {
    node *n = parent->children[i], *left = parent->children[i - 1];
    put_key(n, 0, send_up(parent, i - 1, take_key(left, left->count - 1)));
    node *child = take_child(left, left->count + 1);
    if (!has(CHILD_NOT_BORROWED))
        put_child(n, has(LEFT_CHILD_WRONG_END) ? n->count : 0, child);
}

void rotate_from_right(node *parent, int i) {
    node *n = parent->children[i], *right = parent->children[i + 1];
    put_key(n, n->count, send_up(parent, i, take_key(right, 0)));
    node *child = take_child(right, 0);
    if (!has(CHILD_NOT_BORROWED))
        put_child(n, has(RIGHT_CHILD_WRONG_END) ? 0 : n->count, child);
}

void merge_around_key(node *parent, int i) {
    node *left = parent->children[i];
    const node *right = parent->children[i + 1];
    for (int j = 0; j <= right->count - has(MERGE_DROPS_CHILD); j++)
        left->children[left->count + 1 + j] = right->children[j];
    if (!has(left->leaf ? SEPARATOR_LOST : INNER_SEPARATOR_LOST))
        put_key(left, left->count, parent->keys[i]);
    for (int j = 0; j < right->count; j++)
        put_key(left, left->count, right->keys[j]);
    drop_half(parent, i);
}
