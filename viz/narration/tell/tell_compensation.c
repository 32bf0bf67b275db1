/* The step in which keys move between two siblings. */
#include "facts/handover.h"
#include "narration/tell/repair_clauses.h"

/* ", 20 moves across,": the keys that change sides without passing through the parent. */
static const char *moves_across(const teller *t, const ts_key_id *gained, int count) {
    if (count == 1)
        return ",";
    const bool came_down_first = gained[0] == t->event.old_key;
    return phrase(t->words, ", %s %s across,",
                  key_list(t->words, gained + came_down_first, count - 1),
                  count == 2 ? "moves" : "move");
}

static const char *what_moves(const teller *t) {
    phrases *w = t->words;
    const ts_event *e = &t->event;
    const char *verb = node_gives(e) ? "passes" : "borrows";
    const char *way = node_gives(e) ? "to" : "from";
    const handover moved = handover_of(t->tree, e);
    const ts_key_id *gained = picture_get(t->tree, moved.taker).keys + moved.first;
    if (copies_up(t))
        return phrase(w, "Page %u %s %s %s its %s sibling, page %u.", e->page, verb,
                      key_list(w, gained, moved.count), way, side_name(e->side), e->other);
    return phrase(w, "Page %u %s %s %s page %u: %s comes down from the parent%s and %s goes up.",
                  e->page, verb, moved.count == 1 ? "a key" : n_keys(w, moved.count), way, e->other,
                  key_named(w, e->old_key), moves_across(t, gained, moved.count),
                  key_named(w, e->key));
}

/* In bytes that would depend on the very keys, so only a count of keys can tell. */
static bool could_help(const teller *t, ts_page sibling) {
    if (sibling == TS_ANCHOR || in_bytes(t))
        return false;
    return node_gives(&t->event) ? size_of(t, sibling) < ts_max_size(t->rules, in_leaf(t))
                                 : size_of(t, sibling) > minimum_before(t);
}

/* Whether the merge that this compensation avoids would be one of a pool. */
static bool in_pool(const teller *t) {
    return nodes_to_merge(t) > 2;
}

static const char *what_is_gained(const teller *t) {
    if (node_gives(&t->event))
        return "so no split is needed";
    if (in_pool(t) && t->rules->underflow == TS_MERGE_FIRST)
        return phrase(t->words, "and a merge, which is tried first %s, fails: %s",
                      rule_tag(t, TS_RULE_UNDERFLOW), pool_does_not_fit(t));
    if (in_pool(t) && t->rules->other_sibling == TS_OTHER_SIBLING_SKIP &&
        has_refused(t->event.tried))
        return phrase(t->words, "and %s", pool_does_not_fit(t));
    if (!in_pool(t) && merge_would_fit(t, pair_with(t, t->event.side)))
        return phrase(
            t->words, "and %s %s",
            reworded(t, "these rules try borrowing before merging", "a loan comes before a merge"),
            rule_tag(t, TS_RULE_UNDERFLOW));
    return "so no merge is needed";
}

static const char *why_this_sibling(const teller *t) {
    phrases *w = t->words;
    const char *side = side_name(t->event.side);
    const char *offer = t->event.count == 1 ? "a key to spare" : "keys to spare";
    if (node_gives(&t->event))
        offer = "room";
    const char *gain = what_is_gained(t);
    const char *refused = refusals(t);
    if (refused)
        return phrase(w, "%s, but the %s sibling had %s, %s.", refused, side, offer, gain);
    if (could_help(t, sibling_at(t, other_side(t->event.side))))
        return phrase(w, "both siblings had %s, %s. The %s one is asked first%s.", offer, gain,
                      side, tag_if_it_applies(t, TS_RULE_SIBLING));
    return phrase(w, "the %s sibling had %s, %s.", side, offer, gain);
}

static bool is_relay(const ts_event *e) {
    return e->reason == TS_WHY_PASS_ON || e->reason == TS_WHY_MAKE_ROOM;
}

static bool follows_a_relay(const teller *t) {
    const ts_event before = last_change(t, t->event.other);
    return is_relay(&before) && before.page == t->event.other;
}

/* The node that a chain of compensations is for. */
static ts_page end_of_chain(const teller *t) {
    for (size_t ago = 1;; ago++) {
        const ts_event earlier = earlier_event(t, ago);
        if (earlier.type == TS_EVENT_OVERFLOW || earlier.type == TS_EVENT_UNDERFLOW ||
            earlier.type == TS_EVENT_LOAD)
            return earlier.page;
    }
}

static const char *why_relay(const teller *t) {
    return phrase(t->words,
                  node_gives(&t->event)
                      ? "page %u is too full, and no sibling beside it had room. "
                        "Page %u passes keys first, to make room %s."
                      : "page %u is underfull, and no sibling beside it could lend. "
                        "Page %u borrows first, so that it can then lend %s.",
                  end_of_chain(t), t->event.page, pool_tag(t));
}

static const char *why_compensate(const teller *t) {
    phrases *w = t->words;
    const ts_event *e = &t->event;
    if (is_relay(e))
        return why_relay(t);
    if (e->reason == TS_WHY_EMPTY)
        return phrase(w, "a node may not stay empty, and %s. So the sibling must lend.%s",
                      in_pool(t) ? pool_does_not_fit(t)
                                 : phrase(w, "a merge with page %u %s", e->other,
                                          merge_would_put(t, pair_with(t, e->side))),
                      partner_choice(t));
    if (follows_a_relay(t))
        return phrase(
            w,
            node_gives(e)
                ? "page %u has just made room, so now it can take keys, and no split is needed."
                : "page %u has just borrowed, so now it can lend, and no merge is needed.",
            e->other);
    if (!node_gives(e) && t->rules->underflow == TS_MERGE_FIRST && !in_pool(t))
        return phrase(w, "a merge is tried first %s, but %s.%s", rule_tag(t, TS_RULE_UNDERFLOW),
                      merge_would_put(t, pair_with(t, e->side)), partner_choice(t));
    return why_this_sibling(t);
}

static const char *share_of_bytes(const teller *t) {
    phrases *w = t->words;
    const char *sizes =
        phrase(w, " Page %u now has %d bytes, and page %u has %d.", t->event.page,
               size_of(t, t->event.page), t->event.other, size_of(t, t->event.other));
    if (t->event.reason == TS_WHY_EMPTY || cut_off_centre(t))
        return sizes;
    return phrase(w, " %s %s.%s",
                  t->rules->share == TS_SHARE_ONE
                      ? "As few keys as possible move"
                      : "The two share their bytes as evenly as they can",
                  rule_tag(t, TS_RULE_SHARE), sizes);
}

/* A sentence on rule `share`, if another of its values would have moved another number of keys. */
static const char *share_of_keys(const teller *t, node_pair pair) {
    phrases *w = t->words;
    const ts_event *e = &t->event;
    const int surplus = (size_of(t, e->other) - t->node.key_count) * (node_gives(e) ? -1 : 1);
    const char *tag = rule_tag(t, TS_RULE_SHARE);
    if (cut_off_centre(t))
        return " The new border is the chosen gap.";
    if (!ts_rule_applies(t->rules, TS_RULE_SHARE) || (e->count == 1 && surplus <= 0))
        return "";
    if (t->rules->share == TS_SHARE_ONE)
        return e->count == 1 ? phrase(w, " Only one key moves %s.", tag) : "";
    if (surplus == 0)
        return phrase(w, " The two now have the same number of keys %s.", tag);
    const bool odd_left = t->rules->share == TS_SHARE_EVEN_LEFT;
    if (size_of(t, pair.left) - size_of(t, pair.right) != (odd_left ? 1 : -1))
        return "";
    return phrase(w, " The two share evenly, with the extra key on the %s %s.",
                  odd_left ? "left" : "right", tag);
}

static const char *route(const teller *t) {
    if (!in_leaf(t) && with_child_keys(t))
        return " A key goes straight across, with its child.";
    if (!in_leaf(t))
        return t->event.count == 1 ? " A child changes sides too." : " Children change sides too.";
    return in_chained_leaf(t) ? "" : " Going through the parent keeps the keys in order.";
}

/* The last leaf of a bulk load borrows until it has enough, and a relay is not done either. */
static bool goes_on(const teller *t) {
    return is_relay(&t->event) ||
           (t->op.kind == OP_BULK && in_leaf(t) && size_of(t, t->event.page) < minimum_before(t));
}

sentences tell_compensation(const teller *t) {
    const node_pair pair = pair_with(t, t->event.side);
    const char *why = phrase(t->words, "%s%s%s%s%s", why_compensate(t),
                             in_bytes(t) ? share_of_bytes(t) : share_of_keys(t, pair),
                             goes_on(t) ? "" : left_small(t, pair.left, pair.right),
                             prefix_change(t, pair.left, former_prefix(t, pair, TS_LEFT)),
                             prefix_change(t, pair.right, former_prefix(t, pair, TS_RIGHT)));
    return (sentences){what_moves(t), with_aside(t, why, route(t))};
}
