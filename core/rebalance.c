#include "rebalance.h"

#include "base/edit.h"
#include "base/memory.h"
#include "steps.h"

/* ---- Siblings ---- */

static bool has_sibling(const row *r, ts_side side) {
    return side == TS_LEFT ? r->first > 0 : r->first + r->width < child_count(r->parent);
}

static ts_side side_with_sibling(const row *r, ts_side preferred) {
    return has_sibling(r, preferred) ? preferred : opposite(preferred);
}

static row with_sibling(const row *r, ts_side side) {
    return row_beside(*r, r->first - (side == TS_LEFT), r->width + 1);
}

/* B*: so many neighbours, or all that there are, with the child as near their middle as can be. An
 * odd one is taken on the preferred side. */
static row pool_around(const row *child, int width, ts_side preferred) {
    row pool = *child;
    for (ts_side side = preferred; pool.width < width && pool.width < child_count(pool.parent);
         side = opposite(side))
        pool = with_sibling(&pool, side_with_sibling(&pool, side));
    return pool;
}

/* Reads the sibling on that side, if there is one, and starts the record of the attempt. */
static bool read_sibling(ts_index *index, const row *r, ts_side side, ts_attempt *attempt) {
    *attempt = (ts_attempt){.verdict = TS_NO_SIBLING, .side = side};
    if (!has_sibling(r, side))
        return false;
    node *sibling = node_in(r, side == TS_LEFT ? -1 : r->width);
    prefetch_node(&index->rules, sibling);
    read_page(index, sibling);
    *attempt = (ts_attempt){TS_SIBLING_CHOSEN, side, sibling->page, sibling->count};
    return true;
}

static bool compensate_with(ts_index *index, const row *child, ts_side side, compensation_aim aim,
                            ts_event cause) {
    const row pair = with_sibling(child, side);
    const ts_gaps gaps = plan_compensation(&pair, aim == FOR_OVERFLOW ? opposite(side) : side, aim);
    cause.side = side;
    if (gaps.chosen > 0)
        compensate(index, &pair, gaps, cause);
    return gaps.chosen > 0;
}

/* Compensates with the sibling on that side if it can, and notes in `cause` how that went. */
static bool ask_sibling(ts_index *index, const row *child, ts_side side, compensation_aim aim,
                        ts_event *cause) {
    ts_attempt *attempt =
        &cause->tried[cause->tried[0].verdict != TS_NOT_TRIED && cause->tried[0].side != side];
    if (!read_sibling(index, child, side, attempt))
        return false;
    if (compensate_with(index, child, side, aim, *cause))
        return true;
    attempt->verdict = aim == FOR_OVERFLOW ? TS_SIBLING_FULL : TS_SIBLING_MINIMAL;
    return false;
}

/* Asks the sibling of rule `sibling`, and then the other one, unless rule `other-sibling` skips it.
 */
static bool try_compensation(ts_index *index, const row *child, compensation_aim aim,
                             ts_event *cause) {
    const ts_side first = index->rules.sibling;
    const bool skips =
        index->rules.other_sibling == TS_OTHER_SIBLING_SKIP && has_sibling(child, first);
    return ask_sibling(index, child, first, aim, cause) ||
           (!skips && ask_sibling(index, child, opposite(first), aim, cause));
}

/* B*: the sibling on that side helps, if need be after its own sibling has helped it, and so on for
 * `reach` nodes. */
static bool compensate_through(ts_index *index, const row *child, ts_side side, int reach,
                               compensation_aim aim, ts_event *cause) {
    const row sibling = row_beside(*child, child->first + (side == TS_LEFT ? -1 : 1), 1);
    ts_event relay = {.reason = aim == FOR_OVERFLOW ? TS_WHY_MAKE_ROOM : TS_WHY_PASS_ON};
    return ask_sibling(index, child, side, aim, cause) ||
           (reach > 1 && compensate_through(index, &sibling, side, reach - 1, aim, &relay) &&
            ask_sibling(index, child, side, aim, cause));
}

/* B*: asks the rest of the pool, the nearest first. */
static bool try_whole_pool(ts_index *index, const row *child, const row *pool, compensation_aim aim,
                           ts_event *cause) {
    const int beside[] = {[TS_LEFT] = child->first - pool->first,
                          [TS_RIGHT] = pool->first + pool->width - 1 - child->first};
    for (int turn = 0; turn < 2 * pool->width; turn++) {
        const ts_side side = turn % 2 == 0 ? index->rules.sibling : opposite(index->rules.sibling);
        const int reach = turn / 2 + 1;
        if (reach <= beside[side] && compensate_through(index, child, side, reach, aim, cause))
            return true;
    }
    return false;
}

static void report_size(ts_index *index, const row *child, ts_event_type type, ts_event cause) {
    cause.type = type;
    cause.page = node_in(child, 0)->page;
    cause.size = size_of_row(child);
    cause.limit =
        type == TS_EVENT_OVERFLOW || type == TS_EVENT_FULL ? max_size(child) : min_size(child);
    emit(index, cause);
}

/* ---- Overflow ---- */

/* B*: if the whole pool is full, it becomes one node more. */
static bool overflow_into_pool(ts_index *index, const row *child, ts_event cause) {
    const row pool = pool_around(child, index->rules.pool, index->rules.sibling);
    if (pool.width > 2 && try_whole_pool(index, child, &pool, FOR_OVERFLOW, &cause))
        return true;
    const deal plan = plan_deal(&pool, pool.width + 1);
    cause.side = side_with_sibling(child, index->rules.sibling);
    if (plan.nodes > 0)
        split_pool(index, &pool, child, &plan, cause);
    return plan.nodes > 0;
}

void repair_overflow(ts_index *index, const row *child, int newcomer, bool may_compensate) {
    ts_event cause = {.reason = TS_WHY_TOO_MANY};
    report_size(index, child, TS_EVENT_OVERFLOW, cause);
    const bool has_siblings = child->depth > 0;
    const bool two_three = has_siblings && index->rules.overflow == TS_OVERFLOW_TWO_THREE;
    const bool compensates =
        has_siblings && may_compensate && index->rules.overflow == TS_OVERFLOW_COMPENSATE;
    if ((compensates || two_three) && try_compensation(index, child, FOR_OVERFLOW, &cause))
        return;
    if (!two_three || !overflow_into_pool(index, child, cause))
        split(index, child, newcomer, cause);
}

bool split_if_full(ts_index *index, const row *child, const probe *key) {
    if (has_room_for(child, key))
        return false;
    const ts_event cause = {.reason = TS_WHY_FULL};
    read_page(index, node_in(child, 0));
    report_size(index, child, TS_EVENT_FULL, cause);
    split(index, child, NO_NEWCOMER, cause);
    return true;
}

/* ---- Underflow ---- */

/* A node with too few keys, and its repair so far. */
typedef struct {
    ts_index *index;
    const row *child;
    ts_side merge_side; /* of the sibling that it would merge with */
    ts_event cause;
    place now_at; /* where its keys have ended up */
} underflow;

place merge_and_follow(ts_index *index, const row *pair, ts_event cause) {
    const node *joined = merge(index, pair, cause);
    return joined == root_of(index) ? (place){index->anchor, 0}
                                    : (place){pair->parent, pair->first};
}

static bool try_merge(underflow *u) {
    const row pair = with_sibling(u->child, u->merge_side);
    const bool fits = !is_overfull(&pair);
    u->cause.side = u->merge_side;
    if (fits)
        u->now_at = merge_and_follow(u->index, &pair, u->cause);
    return fits;
}

static bool try_merging_pool(underflow *u, const row *pool) {
    for (int i = 0; i < pool->width; i++)
        if (node_in(pool, i) != node_in(u->child, 0))
            read_page(u->index, node_in(pool, i));
    const deal plan = plan_deal(pool, pool->width - 1);
    u->cause.side = u->merge_side;
    if (plan.nodes > 0)
        merge_pool(u->index, pool, &plan, u->cause);
    return plan.nodes > 0;
}

/* In bytes, long keys may spoil the deal for a whole pool and not for a part of it. No plain merge
 * is left to try: if two nodes fit in one, three fit in two. */
static bool try_merging_any_pool(underflow *u, int width) {
    for (; width > 2; width--) {
        const row pool = pool_around(u->child, width, u->merge_side);
        if (try_merging_pool(u, &pool))
            return true;
    }
    return false;
}

/* B*: the pool lends, or becomes one node fewer. */
static bool underflow_into_pool(underflow *u) {
    const ts_rules *rules = &u->index->rules;
    const row pool = pool_around(u->child, rules->pool + 1, u->merge_side);
    const bool skips = rules->other_sibling == TS_OTHER_SIBLING_SKIP;
    return (rules->underflow == TS_MERGE_FIRST && try_merging_pool(u, &pool)) ||
           try_compensation(u->index, u->child, FOR_UNDERFLOW, &u->cause) ||
           (skips && try_merging_pool(u, &pool)) ||
           try_whole_pool(u->index, u->child, &pool, FOR_UNDERFLOW, &u->cause) ||
           try_merging_any_pool(u, pool.width);
}

static bool borrow_or_else_merge(underflow *u) {
    return try_compensation(u->index, u->child, FOR_UNDERFLOW, &u->cause) || try_merge(u);
}

static bool merge_or_else_borrow(underflow *u) {
    ts_attempt *attempt = &u->cause.tried[0];
    if (!read_sibling(u->index, u->child, u->index->rules.merge_with, attempt))
        read_sibling(u->index, u->child, u->merge_side, ++attempt);
    if (try_merge(u))
        return true;
    attempt->verdict = TS_SIBLING_TOO_BIG;
    return compensate_with(u->index, u->child, u->merge_side, FOR_UNDERFLOW, u->cause);
}

/* With keys of uneven length it can happen that no sibling can lend and none fits. The node then
 * stays as it is, unless it is empty. */
static bool borrow_if_empty(underflow *u) {
    if (node_in(u->child, 0)->count > 0) {
        u->cause.reason = TS_WHY_STUCK;
        report_size(u->index, u->child, TS_EVENT_UNDERFLOW, u->cause);
        return false;
    }
    u->cause.reason = TS_WHY_EMPTY;
    return compensate_with(u->index, u->child, u->merge_side, FOR_EMPTY_NODE, u->cause);
}

static bool compensate_or_merge(underflow *u, ts_event_type reported_as) {
    const ts_rules *rules = &u->index->rules;
    report_size(u->index, u->child, reported_as, u->cause);
    u->cause.in_need = node_in(u->child, 0)->page;
    u->merge_side = side_with_sibling(u->child, rules->merge_with);
    u->now_at = (place){u->child->parent, u->child->first};
    if (rules->overflow == TS_OVERFLOW_TWO_THREE && child_count(u->child->parent) > 2)
        return underflow_into_pool(u) || borrow_if_empty(u);
    return (rules->underflow == TS_BORROW_FIRST ? borrow_or_else_merge(u)
                                                : merge_or_else_borrow(u)) ||
           borrow_if_empty(u);
}

bool repair_underflow(ts_index *index, const row *child) {
    underflow u = {.index = index, .child = child, .cause.reason = TS_WHY_TOO_FEW};
    return compensate_or_merge(&u, TS_EVENT_UNDERFLOW);
}

place fill_if_minimal(ts_index *index, const row *child) {
    underflow u = {
        index, child, TS_LEFT, {.reason = TS_WHY_MINIMAL}, {child->parent, child->first}};
    if (child->depth > 0 && !has_spare_key(child)) {
        read_page(index, node_in(child, 0));
        compensate_or_merge(&u, TS_EVENT_MINIMAL);
    }
    return u.now_at;
}

/* Under `underflow none`, a learner still wants to hear that other books would act now. */
static void report_ignored_underflow(ts_index *index, row child) {
    ts_rules strict = index->rules;
    strict.underflow = TS_BORROW_FIRST;
    child.rules = &strict;
    if (is_underfull(&child))
        report_size(index, &child, TS_EVENT_UNDERFLOW, (ts_event){.reason = TS_WHY_TOLERATED});
}

/* ---- The way back up ---- */

/* An uneven split may have left a node small. That is no reason to touch it until it shrinks. */
void repair_upwards(ts_index *index, const path *way) {
    for (int depth = way->depth; depth > 0; depth--) {
        const int growth =
            occupancy_of(&index->rules, child_at(way->at[depth - 1])) - way->occupancy[depth];
        if (growth == 0 && index->rules.page_size == 0)
            continue;
        const row child = row_at(index, way, depth - 1);
        const bool shrank = growth < 0 && depth > 1;
        if (is_overfull(&child))
            repair_overflow(index, &child, way->at[depth].slot, true);
        else if (shrank && index->rules.underflow == TS_UNDERFLOW_NONE)
            report_ignored_underflow(index, child);
        else if (shrank && is_underfull(&child))
            repair_underflow(index, &child);
    }
}
