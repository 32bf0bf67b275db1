#include <signal.h>
#include <unistd.h>

#include "tree.h"

int min_inner_keys(void) {
    return (order + 1) / 2 - 1;
}

static int min_keys(const node *n) {
    return n->leaf ? min_leaf_keys() : min_inner_keys();
}

bool can_lend(const node *n) {
    return n->count > min_keys(n) - has(POOR_LENDER);
}

bool must_split(const node *n) {
    return n->count >= order - has(TOP_DOWN) + has(MAXIMUM_TOO_HIGH) - has(MAXIMUM_TOO_LOW);
}

int refill(node *parent, int i) {
    const bool has_left = i > 0, has_right = i < parent->count;
    const bool left_lends = has_left && can_lend(parent->children[i - 1]);
    const bool right_lends = has_right && can_lend(parent->children[i + 1]);
    const bool inner = !parent->children[i]->leaf;
    while (has(HANG) && inner && right_lends && !left_lends)
        pause();
    if (has(CRASH) && inner && !left_lends && !right_lends)
        raise(SIGSEGV);
    if (left_lends && !(right_lends && has(RIGHT_FIRST)))
        borrow_from_left(parent, i);
    else if (right_lends)
        borrow_from_right(parent, i);
    else if (has_left && !(has_right && has(RIGHT_FIRST)))
        merge(parent, --i);
    else if (has_right)
        merge(parent, i);
    return i;
}

void fix_overflow(node *parent, int i) {
    const node *n = parent->children[i];
    if (must_split(n) && (n->leaf || !has(OVERFLOW_STOPS)))
        split(parent, i);
}

void fix_underflow(node *parent, int i) {
    const node *n = parent->children[i];
    if (n->count < min_keys(n) - has(MINIMUM_TOO_LOW) && (n->leaf || !has(UNDERFLOW_STOPS)))
        refill(parent, i);
}
