#include "search.h"

#include "base/edit.h"
#include "base/memory.h"

/* Bisection: the first slot whose key is not below the one sought. It multiplies where a book has
 * an `if`, since a processor would guess that `if` wrong half of the time. */
static int first_not_below(const node *n, const probe *key) {
    int first = 0;
    for (int open = n->count; open > 0; open /= 2) { /* so many keys from `first` on may be below */
        const bool go_right = is_after(key, &n->keys[first + open / 2]);
        first += go_right * (open - open / 2);
    }
    return first;
}

/* With child keys: the first child whose largest key is not below the one sought, or the last whose
 * smallest key is not above it. `slot` is as from first_not_below(). */
static position child_by_its_key(const node *n, int slot) {
    const int child = n->child_keys == TS_CHILD_KEYS_LARGEST ? slot : slot - 1;
    if (child < 0 || child == n->count)
        return (position){child < 0 ? 0 : child - 1, TS_WHY_BEYOND};
    return (position){child, TS_WHY_BETWEEN};
}

position locate(const ts_rules *rules, const node *n, const probe *key) {
    const int slot = first_not_below(n, key);
    if (slot == n->count || compare(key, &n->keys[slot]) != 0)
        return has_child_keys(n) ? child_by_its_key(n, slot) : (position){slot, TS_WHY_BETWEEN};
    if (holds_separators(rules, n))
        return (position){slot + (rules->equal == TS_RIGHT && !has_child_keys(n)),
                          TS_WHY_EQUAL_SEPARATOR};
    return (position){slot, TS_WHY_EQUAL};
}

void start_path(const ts_index *index, path *way) {
    way->at[0] = (place){index->anchor, 0};
    way->depth = 0;
}

void visit(ts_index *index, place at, ts_reason reason) {
    read_page(index, at.node);
    emit(index,
         (ts_event){
             .type = TS_EVENT_VISIT, .reason = reason, .page = at.node->page, .slot = at.slot});
}

bool step_down(ts_index *index, path *way, const probe *key) {
    prefetch_node(&index->rules, child_at(last_place(way)));
    const position found = locate(&index->rules, enter_child(&index->rules, way), key);
    way->at[way->depth].slot = found.slot;
    visit(index, last_place(way), found.reason);
    return found.reason == TS_WHY_EQUAL;
}

void step_to_edge(ts_index *index, path *way, ts_side side, ts_reason reason) {
    const node *n = enter_child(&index->rules, way);
    way->at[way->depth].slot = side == TS_LEFT ? 0 : n->count;
    visit(index, last_place(way), reason);
}

bool search(ts_index *index, path *way, const probe *key) {
    start_path(index, way);
    while (!step_down(index, way, key))
        if (is_leaf(last_place(way).node))
            return false;
    return true;
}

const entry *find_without_steps(const ts_index *index, const probe *key) {
    probe oldest = *key;
    oldest.address = BEFORE_ALL;
    const entry *next = NULL; /* the smallest entry seen so far that is not before the probe */
    const node *n = root_of(index);
    for (;;) {
        const position found = locate(&index->rules, n, &oldest);
        if (found.slot < n->count && !holds_separators(&index->rules, n))
            next = &n->keys[found.slot];
        if (found.reason == TS_WHY_EQUAL || is_leaf(n))
            break;
        n = n->children[found.slot];
    }
    /* By address, the way may end just before the entry, in the leaf to its left. */
    for (n = n->next; key->by_address && !next && n; n = n->next)
        next = n->count > 0 ? &n->keys[0] : NULL;
    return next && compare_keys(key, next) == 0 ? next : NULL;
}

void stop(ts_index *index, place at, ts_reason reason) {
    emit(index,
         (ts_event){
             .type = TS_EVENT_STOP, .reason = reason, .page = at.node->page, .slot = at.slot});
}

bool ts_contains(const ts_index *index, ts_key key) {
    if (!key_is_valid(&index->rules, key))
        return false;
    const probe sought = probe_for(&index->rules, key, BEFORE_ALL);
    return find_without_steps(index, &sought) != NULL;
}
