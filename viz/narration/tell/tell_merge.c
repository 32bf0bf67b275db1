/* The step in which two nodes become one. */
#include "narration/tell/repair_clauses.h"

static const char *merge_cause(const teller *t) {
    const char *refused = refusals(t);
    if (refused && t->rules->underflow == TS_BORROW_FIRST)
        return phrase(t->words, "nothing could be borrowed: %s.%s", refused, skipped_sibling(t));
    return phrase(t->words,
                  "the two fit in one node, and these rules try merging before borrowing %s.",
                  rule_tag(t, TS_RULE_UNDERFLOW));
}

static const char *fate_of_separator(const teller *t) {
    if (with_child_keys(t))
        return phrase(t->words, " One child needs only one key above it, its %s.",
                      edge_name(t->rules));
    if (in_chained_leaf(t))
        return " The separator only marked a border that is gone.";
    return in_leaf(t) ? reworded(t, " With one child fewer, the parent must lose a key.",
                                 " With one child fewer, the parent must give up a key.")
                      : " The parent's key is needed between their children.";
}

/* Why a B*-tree makes one node of two. */
static const char *no_third_node(const teller *t) {
    if (!is_two_three(t->rules))
        return "";
    if (nodes_to_merge(t) > 2)
        return phrase(t->words, " %s.", capitalised(t->words, pool_does_not_fit(t)));
    return t->event.size > ts_max_size(t->rules, in_leaf(t))
               ? " There is no third node, but these two become the root, which may be larger."
               : " There is no third node to merge with.";
}

static const char *why_merge(const teller *t) {
    phrases *w = t->words;
    const ts_event *e = &t->event;
    if (e->reason == TS_WHY_AROUND_KEY)
        return phrase(w,
                      "neither child beside %s could spare a key to replace it. It moves down into "
                      "the merged node, and the delete continues there.",
                      key_named(w, e->old_key));
    const node_pair before = {e->page, e->page, e->old_key};
    const size_t prefix =
        MAX(former_prefix(t, before, TS_LEFT), former_prefix(t, before, TS_RIGHT));
    const char *fit =
        in_bytes(t) ? phrase(w, " Together they take %d of %d bytes.", e->size, e->limit) : "";
    return with_aside(t,
                      phrase(w, "%s%s%s%s%s", merge_cause(t), partner_choice(t), no_third_node(t),
                             fit, prefix_change(t, e->page, prefix)),
                      fate_of_separator(t));
}

static const char *root_exemption(const teller *t) {
    const picture_node parent = picture_get(t->tree, t->node.parent);
    const bool exempt = parent.parent == TS_ANCHOR && parent.child_count > 1 &&
                        size_of(t, parent.page) < ts_min_size(t->rules, false);
    return exempt ? " The root may go below the minimum." : "";
}

static sentences two_into_one(const teller *t) {
    phrases *w = t->words;
    const ts_event *e = &t->event;
    const char *key = key_named(w, e->old_key);
    const char *fate = copies_up(t)
                           ? phrase(w, "%s drops %s %s.", capitalised(w, the_parent(t)),
                                    with_child_keys(t) ? "its copy of" : "the separator", key)
                           : phrase(w, "%s comes down from the parent.", key);
    return (sentences){phrase(w, "Page %u merges into page %u, making %s. %s", e->other, e->page,
                              keys_of(w, e->page), fate),
                       with_aside(t, why_merge(t), root_exemption(t))};
}

sentences tell_merge(const teller *t) {
    return t->event.width == 2 ? two_into_one(t) : tell_pool_merge(t);
}
