/* Find, next and range. A scan follows the leaf chain of a B+-tree, and walks up and down a
 * B-tree. Its path ends at the next key to look at. */
#include "base/edit.h"
#include "base/records.h"
#include "search.h"

static void hand_over(ts_index *index, const entry *match, const ts_collector *collector) {
    index->outcome.matches++;
    if (collector)
        collector->match(collector->context, key_of(match));
}

static void collect(ts_index *index, place from, int count, const ts_collector *collector) {
    if (count == 0)
        return;
    emit(index, (ts_event){.type = TS_EVENT_MATCH,
                           .reason = TS_WHY_ASKED,
                           .page = from.node->page,
                           .slot = from.slot,
                           .key = from.node->keys[from.slot].id,
                           .count = count});
    for (place at = from; at.slot < from.slot + count; at.slot++) {
        const entry *match = &at.node->keys[at.slot];
        if (!keeps_records(&index->rules)) { /* it has one, and its number is slow to reach */
            hand_over(index, match, collector);
            continue;
        }
        for (ts_record record = oldest_record(index, match); record != 0;
             record = next_record(index, record)) {
            hand_over(index, match, collector);
            visit_record(index, at, record, TS_WHY_FETCHED);
        }
    }
}

static void descend_leftmost(ts_index *index, path *way) {
    while (!is_leaf(last_place(way).node))
        step_to_edge(index, way, TS_LEFT, TS_WHY_LEFTMOST);
}

static bool follow_chain(ts_index *index, path *way) {
    const node *done = last_place(way).node;
    if (!done->next)
        return false;
    way->at[way->depth] = (place){done->next, 0};
    read_page(index, done->next);
    emit(index, (ts_event){.type = TS_EVENT_NEXT_LEAF,
                           .reason = TS_WHY_LEAF_DONE,
                           .page = done->next->page,
                           .other = done->page});
    return true;
}

/* Returns to the nearest ancestor that has a key to the right of the path. */
static bool climb(ts_index *index, path *way) {
    int depth = way->depth - 1;
    while (depth > 0 && way->at[depth].slot == way->at[depth].node->count)
        depth--;
    if (depth == 0)
        return false;
    while (way->depth > depth) {
        way->depth--;
        visit(index, last_place(way), TS_WHY_CLIMB);
    }
    return true;
}

/* Moves on until the path ends at a key. Returns false if there is none. */
static bool reach_key(ts_index *index, path *way) {
    const bool chained = ts_kind_about(index->rules.kind)->keys_in_leaves;
    while (last_place(way).slot == last_place(way).node->count)
        if (!(chained ? follow_chain(index, way) : climb(index, way)))
            return false;
    return true;
}

/* Steps over `count` keys, which in an inner node leads down into the next child. */
static void pass_keys(ts_index *index, path *way, int count) {
    way->at[way->depth].slot += count;
    descend_leftmost(index, way);
}

static int compare_upper_end(const probe *high, const entry *e) {
    return high->after_longer && ts_key_starts_with_fields(key_of(e), high->key) ? 1
                                                                                 : compare(high, e);
}

/* Collects keys up to `high`, or with NULL to the end of the index. */
static void scan(ts_index *index, path *way, const probe *high, const ts_collector *collector) {
    while (reach_key(index, way)) {
        const place from = last_place(way);
        const int end = is_leaf(from.node) ? from.node->count : from.slot + 1;
        place at = from;
        int order = 1; /* the upper end compared with the key at `at` */
        while (at.slot < end &&
               (!high || (order = compare_upper_end(high, &at.node->keys[at.slot])) > 0))
            at.slot++;
        collect(index, from, at.slot - from.slot + (order == 0), collector);
        if (order <= 0) {
            stop(index, at, order == 0 ? TS_WHY_RANGE_END : TS_WHY_PAST_RANGE);
            return;
        }
        pass_keys(index, way, end - from.slot);
    }
    stop(index, last_place(way), TS_WHY_NO_MORE_KEYS);
}

/* Collects the key at the end of the path. Where addresses make entries unique, its other records
 * follow it, so that takes a scan. */
static void collect_key(ts_index *index, path *way, ts_key key, const ts_collector *collector) {
    const probe last = probe_for(&index->rules, key, AFTER_ALL);
    if (last.by_address)
        scan(index, way, &last, collector);
    else
        collect(index, last_place(way), 1, collector);
}

static ts_status end_query(ts_index *index, ts_outcome *outcome) {
    return end_operation(index, index->outcome.matches > 0 ? TS_FOUND : TS_ABSENT, outcome);
}

ts_status ts_find(ts_index *index, ts_key key, const ts_collector *collector, ts_outcome *outcome) {
    if (!key_is_valid(&index->rules, key))
        return TS_BAD_KEY;
    begin_operation(index);
    const probe sought = probe_for(&index->rules, key, BEFORE_ALL);
    path way;
    if (search(index, &way, &sought) || sought.by_address)
        collect_key(index, &way, key, collector);
    else
        stop(index, last_place(&way), TS_WHY_ABSENT);
    return end_query(index, outcome);
}

ts_status ts_next(ts_index *index, ts_key key, const ts_collector *collector, ts_outcome *outcome) {
    if (!key_is_valid(&index->rules, key))
        return TS_BAD_KEY;
    begin_operation(index);
    const probe sought = probe_for(&index->rules, key, AFTER_ALL);
    path way;
    if (search(index, &way, &sought))
        pass_keys(index, &way, 1);
    if (reach_key(index, &way))
        collect_key(index, &way, key_of(&last_place(&way).node->keys[last_place(&way).slot]),
                    collector);
    else
        stop(index, last_place(&way), TS_WHY_NO_MORE_KEYS);
    return end_query(index, outcome);
}

ts_status ts_range(ts_index *index, const ts_key *low, const ts_key *high,
                   const ts_collector *collector, ts_outcome *outcome) {
    const ts_rules *rules = &index->rules;
    if ((low && !key_is_valid(rules, *low)) || (high && !key_is_valid(rules, *high)))
        return TS_BAD_KEY;
    begin_operation(index);
    path way;
    if (low) {
        const probe first = probe_for(rules, *low, BEFORE_ALL);
        search(index, &way, &first);
    } else {
        start_path(index, &way);
        descend_leftmost(index, &way);
    }
    probe last = high ? probe_for(rules, *high, AFTER_ALL) : (probe){0};
    last.after_longer = rules->key_type == TS_COMPOSITE;
    scan(index, &way, high ? &last : NULL, collector);
    return end_query(index, outcome);
}
