/* The steps that are about size: the first tree, a node at or past a limit, the height. */
#include "narration/tell/repair_clauses.h"

static const char *what_is_broken(const teller *t) {
    const picture_node node = picture_get(t->tree, t->event.other);
    const int most =
        (node.parent == TS_ANCHOR ? ts_max_root_size : ts_max_size)(t->rules, node.level == 0);
    const char *fault = in_bytes(t) ? "too many bytes" : "one key too many";
    if (size_of(t, node.page) <= most)
        fault = node.parent == TS_ANCHOR ? "only one child" : "one key too few";
    return phrase(t->words, "This %s needs a repair: %s %s has %s.", kind_name(t),
                  node_name(t, node.page), keys_of(t->words, node.page), fault);
}

/* The lesson calls it something else, so its kind and sizes would mislead. */
static bool is_labelled(const teller *t) {
    return timeline_setting(t->steps, timeline_position(t->steps)).bare;
}

static const char *what_is_loaded(const teller *t) {
    phrases *w = t->words;
    const picture_totals totals = picture_count(t->tree, t->node.page);
    const size_t keys = totals.leaf_keys + (t->kind->keys_in_leaves ? 0 : totals.inner_keys);
    if (is_labelled(t) && keys > 0)
        return phrase(w, "This tree has %s on %s.", counted(w, keys, "key", "keys"),
                      counted(w, (size_t)t->node.level + 1, "level", "levels"));
    if (t->kind->flat_head && (keys > 0 || !in_leaf(t)))
        return phrase(w, "This is a CDL with %s in %s.", counted(w, keys, "key", "keys"),
                      counted(w, totals.leaves, "leaf", "leaves"));
    return keys == 0 && in_leaf(t)
               ? phrase(w, "This is an empty %s.", kind_name(t))
               : phrase(w, "This is a %s with %s on %s.", kind_name(t),
                        counted(w, keys, "key", "keys"),
                        counted(w, (size_t)t->node.level + 1, "level", "levels"));
}

sentences tell_load(const teller *t) {
    const char *why =
        is_labelled(t) ? "the lesson starts from it." : node_sizes(t->words, t->rules, t->brevity);
    if (t->event.reason == TS_WHY_BROKEN)
        return (sentences){what_is_broken(t), why};
    return (sentences){
        phrase(t->words, "%s%s", what_is_loaded(t),
               t->op.kind == OP_REPAIR ? " It is legal, so there is nothing to repair." : ""),
        why};
}

/* "4 keys", or "21 bytes (1 + 4 keys × 2 + 12 of text)" */
static const char *size_worked_out(const teller *t) {
    const int size = t->event.size;
    const int count = t->node.key_count;
    if (!in_bytes(t) || count == 0)
        return n_keys(t->words, count);
    return phrase(t->words, "%s (%d + %s × %d + %d of text)", amount(t, size), TS_NODE_BYTES,
                  n_keys(t->words, count), TS_KEY_BYTES,
                  size - TS_NODE_BYTES - count * TS_KEY_BYTES);
}

/* A sentence on the key that has changed the node's size by taking another's place, if one has. */
static const char *exchanged_key(const teller *t) {
    phrases *w = t->words;
    const ts_event change = last_change(t, t->node.page);
    const bool in_this_node =
        change.type == TS_EVENT_SEPARATOR || change.type == TS_EVENT_REPLACE ||
        (change.type == TS_EVENT_COMPENSATION && change.parent == t->node.page);
    if (!in_bytes(t) || !in_this_node || change.key == 0)
        return "";
    const bool over = t->event.type == TS_EVENT_OVERFLOW;
    const int growth = (int)text_of(t, change.key).length - (int)text_of(t, change.old_key).length;
    if (over ? growth <= 0 : growth >= 0)
        return "";
    const char *surprise = "";
    if (t->op.kind == (over ? OP_DELETE : OP_INSERT))
        surprise = over ? ": so even a delete can overflow a node"
                        : ": so even an insert can underflow a node";
    return phrase(w, " %s is %s %s than %s, whose place it took%s.", key_named(w, change.key),
                  amount(t, ABS(growth)), over ? "longer" : "shorter", key_named(w, change.old_key),
                  surprise);
}

static const char *overflow_remedy(const teller *t) {
    const char *tag = rule_tag(t, TS_RULE_OVERFLOW);
    if (t->rules->overflow == TS_OVERFLOW_SPLIT)
        return "It has to split.";
    if (in_root(t))
        return phrase(t->words, "The root has no sibling to share with, so it has to split%s.",
                      t->rules->star_root == TS_STAR_ROOT_SPLIT
                          ? tag_if_it_applies(t, TS_RULE_STAR_ROOT)
                          : "");
    if (is_two_three(t->rules))
        return phrase(t->words, "It looks for %s, or else %s nodes split into %s %s.",
                      nodes_to_split(t) > 2 ? "room in its pool" : "a sibling with room",
                      in_words(t->words, nodes_to_split(t)),
                      in_words(t->words, nodes_to_split(t) + 1), pool_tag(t));
    if (t->op.kind == OP_BULK)
        return "In a bulk load it splits at once, and does not ask its siblings.";
    return phrase(t->words, "It looks for a sibling with room before it splits %s.", tag);
}

sentences tell_overflow(const teller *t) {
    phrases *w = t->words;
    const ts_event *e = &t->event;
    const bool oversize = e->limit > ts_max_size(t->rules, in_leaf(t));
    return (sentences){phrase(w, "Page %u %s overflows.", e->page, keys_of(w, e->page)),
                       phrase(w, "it has %s, and %s holds at most %d.%s %s", size_worked_out(t),
                              oversize ? "even the larger root" : a_node(t), e->limit,
                              exchanged_key(t), overflow_remedy(t))};
}

static sentences tolerated_underflow(const teller *t) {
    phrases *w = t->words;
    const char *state =
        t->node.key_count == 0 ? "empty" : phrase(w, "less than %s full", least_share(t->rules));
    return (sentences){phrase(w, "Page %u is %s, and stays as it is.", t->node.page, state),
                       phrase(w,
                              "these rules never repair %s %s: later inserts can use the room.%s",
                              in_leaf(t) ? "after a delete" : "a node that has shrunk",
                              rule_tag(t, TS_RULE_UNDERFLOW), exchanged_key(t))};
}

/* A sentence on the sibling that is not the partner, if there is one. */
static const char *untried_merge(const teller *t, ts_side side) {
    const ts_page sibling = sibling_at(t, side);
    if (sibling == TS_ANCHOR)
        return "";
    const bool own_rule = ts_rule_applies(t->rules, TS_RULE_MERGE_WITH);
    return phrase(t->words, " Only that partner is tried %s%s.",
                  rule_tag(t, own_rule ? TS_RULE_MERGE_WITH : TS_RULE_OTHER_SIBLING),
                  merge_would_fit(t, pair_with(t, side))
                      ? phrase(t->words, ", though a merge with page %u would fit", sibling)
                      : "");
}

static const char *why_stuck(const teller *t) {
    phrases *w = t->words;
    const ts_rules *rules = t->rules;
    if (nodes_to_merge(t) > 2)
        return phrase(w,
                      "%s, and no borrowing within the pool makes both nodes %s full. Only the "
                      "pool is tried %s.",
                      pool_does_not_fit(t), least_share(rules), pool_tag(t));
    const ts_side side = sibling_at(t, rules->merge_with) != TS_ANCHOR
                             ? rules->merge_with
                             : other_side(rules->merge_with);
    const bool one_lender =
        rules->underflow == TS_MERGE_FIRST || rules->other_sibling == TS_OTHER_SIBLING_SKIP;
    return phrase(w, "no borrowing%s makes both nodes %s full, and a merge with page %u %s.%s",
                  one_lender ? phrase(w, " from page %u", sibling_at(t, side)) : "",
                  least_share(rules), sibling_at(t, side), merge_would_put(t, pair_with(t, side)),
                  untried_merge(t, other_side(side)));
}

static sentences stuck_underflow(const teller *t) {
    phrases *w = t->words;
    return (sentences){
        phrase(w, "Page %u %s stays underfull, with %s.", t->node.page, keys_of(w, t->node.page),
               amount(t, t->event.size)),
        phrase(w, "%s%s", why_stuck(t),
               t->brevity < TELL_SHORT ? " The node is legal while it has a key." : "")};
}

/* Where the minimum comes from, if that is not plain. */
static const char *origin_of_minimum(const teller *t) {
    const int most = ts_max_size(t->rules, in_leaf(t));
    const family around = family_before(t);
    const bool by_root =
        around.of_root && around.children == 2 && t->rules->star_root == TS_STAR_ROOT_SPLIT;
    if (t->event.limit < ts_min_size(t->rules, in_leaf(t)))
        return phrase(t->words, " while its parent has only %s children %s",
                      in_words(t->words, around.children),
                      by_root ? rule_tag(t, TS_RULE_STAR_ROOT) : pool_tag(t));
    if (is_two_three(t->rules))
        return phrase(t->words, ", %s of %d%s", least_share(t->rules), most,
                      most * t->rules->pool % (t->rules->pool + 1) == 0 ? "" : " rounded down");
    if (in_bytes(t))
        return phrase(t->words, ", half of its page%s", most % 2 == 0 ? "" : " rounded up");
    if (copies_up(t) && t->event.size == most / 2)
        return phrase(t->words, ", half of %d rounded up %s", most,
                      rule_tag(t, with_child_keys(t) ? TS_RULE_CHILD_KEYS : TS_RULE_LEAF_MIN));
    return "";
}

sentences tell_underflow(const teller *t) {
    phrases *w = t->words;
    const ts_event *e = &t->event;
    if (e->reason == TS_WHY_TOLERATED)
        return tolerated_underflow(t);
    if (e->reason == TS_WHY_STUCK)
        return stuck_underflow(t);
    const int partners = nodes_to_merge(t) - 1;
    return (sentences){
        phrase(w, "Page %u %s underflows.", e->page, keys_of(w, e->page)),
        phrase(w,
               "it has %s, and %s needs at least %d%s%s.%s It has to borrow from a sibling or "
               "merge with %s.",
               size_worked_out(t), a_node(t), e->limit,
               in_bytes(t) && t->node.key_count == 0 ? " bytes" : "", origin_of_minimum(t),
               exchanged_key(t),
               partners == 1 ? "one" : phrase(w, "%s neighbours", in_words(w, partners)))};
}

static const char *why_split_first(const teller *t) {
    phrases *w = t->words;
    const ts_event *e = &t->event;
    const char *state = phrase(w, "it has its maximum of %s", n_keys(w, e->limit));
    if (in_bytes(t))
        state = phrase(w, "it has %d of %d bytes, and %s needs %zu + %d more", e->size, e->limit,
                       t->sought, ts_key_of(t->op.key).length, TS_KEY_BYTES);
    if (t->kind->flat_head)
        return phrase(w, "%s. A CDL splits a full leaf first, and then inserts into one half.",
                      state);
    return phrase(
        w,
        "%s. Splitting every full node on the way down means that no split has to %s back up %s.",
        state, reworded(t, "go", "travel"), rule_tag(t, TS_RULE_DIRECTION));
}

sentences tell_full(const teller *t) {
    return (sentences){
        phrase(t->words, "Page %u %s is %s, so it splits before the insert enters it.",
               t->node.page, keys_of(t->words, t->node.page), in_bytes(t) ? "too full" : "full"),
        why_split_first(t)};
}

sentences tell_minimal(const teller *t) {
    phrases *w = t->words;
    const ts_event *e = &t->event;
    const char *state = e->size == e->limit ? phrase(w, "its minimum of %s", n_keys(w, e->limit))
                                            : phrase(w, "%s, below its minimum of %d",
                                                     n_keys(w, e->size), e->limit);
    return (sentences){phrase(w, "Page %u %s has no key to spare, so it must grow first.",
                              t->node.page, keys_of(w, t->node.page)),
                       phrase(w,
                              "it has only %s. A delete enters only nodes that "
                              "can lose one, so that no repair has to %s back up %s.",
                              state, reworded(t, "go", "travel"), rule_tag(t, TS_RULE_DIRECTION))};
}

sentences tell_root_growth(const teller *t) {
    phrases *w = t->words;
    if (t->kind->flat_head)
        return (sentences){phrase(w, "The head begins, as %s.", keys_of(w, t->node.page)),
                           "two leaves need a separator between them. The head is a sorted "
                           "list in memory: it never splits, and costs no read or write."};
    const int least = ts_min_keys(t->rules, false);
    const char *exemption =
        least > t->node.key_count
            ? phrase(w, " The root may hold less than the minimum of %s.", n_keys(w, least))
            : "";
    return (sentences){phrase(w, "Page %u %s is the new root. The tree now has %d levels.",
                              t->node.page, keys_of(w, t->node.page), t->event.count),
                       phrase(w,
                              "the old root had no parent to take %s. The tree %s only at the top, "
                              "so all leaves stay on one level.%s",
                              with_child_keys(t)
                                  ? phrase(w, "the %s key of each half %s", edge_name(t->rules),
                                           rule_tag(t, TS_RULE_CHILD_KEYS))
                                  : key_named(w, t->event.key),
                              reworded(t, "gains a level", "grows"), exemption)};
}

static const char *why_root_goes(const teller *t, bool merged) {
    if (merged && !with_child_keys(t))
        return phrase(t->words,
                      "the merge took the last key of the old root, page %u. With only "
                      "one child it has nothing to decide, so it is freed.",
                      t->event.other);
    return phrase(
        t->words,
        "the old root, page %u, %s only one child. It has nothing to decide, so it is freed%s.",
        t->event.other, merged ? "now has" : "had",
        t->event.old_key != 0
            ? phrase(t->words, ", with its copy of %s", key_named(t->words, t->event.old_key))
            : "");
}

sentences tell_root_shrink(const teller *t) {
    phrases *w = t->words;
    const bool merged = earlier_event(t, 1).type == TS_EVENT_MERGE;
    if (t->kind->flat_head)
        return (sentences){phrase(w, "The head is empty: page %u %s is the only leaf.",
                                  t->node.page, keys_of(w, t->node.page)),
                           merged ? "the merge took its last separator, and one leaf needs none."
                                  : "one leaf needs no separator."};
    return (sentences){phrase(w, "Page %u %s becomes the root. The tree now has %s.", t->node.page,
                              keys_of(w, t->node.page),
                              counted(w, (size_t)t->event.count, "level", "levels")),
                       why_root_goes(t, merged)};
}
