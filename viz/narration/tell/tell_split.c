/* The step in which one node becomes two. */
#include "narration/tell/repair_clauses.h"

static const char *split_cause(const teller *t) {
    phrases *w = t->words;
    const ts_event *e = &t->event;
    if (e->reason == TS_WHY_FULL)
        return phrase(w, "it was %s, with %s.", in_bytes(t) ? "too full" : "full",
                      amount(t, e->size));
    const char *refused = in_root(t) ? NULL : refusals(t);
    if (refused)
        return is_two_three(t->rules) ? phrase(w, "%s, and these keys cannot be cut into %s nodes.",
                                               refused, in_words(w, nodes_to_split(t) + 1))
                                      : phrase(w, "%s.%s", refused, skipped_sibling(t));
    const char *holder = e->limit > ts_max_size(t->rules, in_leaf(t)) ? "the root" : a_node(t);
    const ts_event change = last_change(t, e->page);
    if (!adds_one_key(&change))
        return phrase(w, "%s holds at most %s, and this one had %d.", holder, amount(t, e->limit),
                      e->size);
    return phrase(w, "%s holds at most %s, and adding %s made %d.", holder, amount(t, e->limit),
                  key_named(w, change.key), e->size);
}

static const char *what_goes_up(const teller *t) {
    const char *key = key_named(t->words, t->event.key);
    const char *where = in_root(t) ? "" : phrase(t->words, " to %s", the_parent(t));
    if (!copies_up(t))
        return phrase(t->words, "%s moves up%s.", key, where);
    return phrase(t->words, "%s %s goes up%s.",
                  t->kind->short_separators ? "The separator" : "A copy of", key, where);
}

/* "pages 4 and 5", or of many "7 children, from page 4 to page 12" */
static const char *children_of(const teller *t, ts_page page) {
    enum { LISTED_CHILDREN = 4 };
    const picture_node half = picture_get(t->tree, page);
    if (half.child_count > LISTED_CHILDREN)
        return phrase(t->words, "%d children, from page %u to page %u", half.child_count,
                      half.children[0], half.children[half.child_count - 1]);
    const char *pages[LISTED_CHILDREN];
    for (int i = 0; i < half.child_count; i++)
        pages[i] = phrase(t->words, "%u", half.children[i]);
    return phrase(t->words, "%s %s", half.child_count == 1 ? "page" : "pages",
                  listed(t->words, pages, half.child_count));
}

static const char *where_children_go(const teller *t) {
    if (in_leaf(t))
        return "";
    return phrase(t->words, " Of its children, the left half keeps %s; the right half takes %s.",
                  children_of(t, t->event.page), children_of(t, t->event.other));
}

static const char *why_children_go_there(const teller *t) {
    if (in_leaf(t))
        return "";
    return with_child_keys(t)
               ? " Each child goes with its key."
               : phrase(t->words,
                        " Children before %s stay on the left, and those after it go right.",
                        key_named(t->words, t->event.key));
}

/* The key that rule `median` has left out in finding the middle, or 0. */
static ts_key_id newcomer(const teller *t) {
    if (t->rules->median != TS_MEDIAN_BEFORE || copies_up(t) || cut_off_centre(t))
        return 0;
    const ts_event change = last_change(t, t->event.page);
    return adds_one_key(&change) ? change.key : 0;
}

static const char *old_middle(const teller *t) {
    phrases *w = t->words;
    const ts_event *e = &t->event;
    return phrase(
        w,
        "%s was the middle of the %d keys that were there before %s, so it moves up, and %s joins "
        "the %s half.",
        key_named(w, e->key), e->size - 1, rule_tag(t, TS_RULE_MEDIAN), key_named(w, newcomer(t)),
        side_name(size_of(t, e->page) > size_of(t, e->other) ? TS_LEFT : TS_RIGHT));
}

static const char *why_it_goes_up(const teller *t) {
    const ts_event *e = &t->event;
    if (newcomer(t) != 0)
        return old_middle(t);
    if (with_child_keys(t))
        return phrase(
            t->words,
            "Each half needs a key above it, so the %s half's %s key is copied, not moved %s.",
            side_name(t->rules->equal), edge_name(t->rules), rule_tag(t, TS_RULE_CHILD_KEYS));
    const bool even = size_of(t, e->page) == size_of(t, e->other);
    const char *middle = even ? "The middle key" : "One of the two middle keys";
    if (!t->kind->keys_in_leaves)
        return phrase(t->words, "%s moves up to stand between the halves.",
                      in_bytes(t) ? "The key after the cut" : middle);
    if (!in_leaf(t))
        return phrase(t->words, "The %s is moved, not copied: neither half needs it.",
                      in_bytes(t) || !even ? "separator" : "middle separator");
    if (t->kind->short_separators)
        return why_this_prefix(t, e->key, e->page, e->other);
    return phrase(t->words, "Every key stays in a leaf, so the %s key is copied, not moved%s.",
                  t->rules->equal == TS_RIGHT ? "right half's first" : "left half's last",
                  tag_if_it_applies(t, TS_RULE_EQUAL));
}

static const char *where_it_cuts(const teller *t) {
    const ts_event *e = &t->event;
    const int left = size_of(t, e->page);
    const int right = size_of(t, e->other);
    if (in_bytes(t))
        return phrase(t->words, " The cut %s, and the halves have %d and %d bytes.",
                      cut_off_centre(t) ? "is at the chosen gap, not in the middle"
                                        : "counts bytes, not keys",
                      left, right);
    if (left == right || cut_off_centre(t) || newcomer(t) != 0)
        return "";
    const bool no_newcomer = t->rules->median == TS_MEDIAN_BEFORE && !copies_up(t);
    return phrase(t->words, " %s %s half gets the extra key%s.",
                  no_newcomer ? "No key is known to be the new one, so the" : "The",
                  left > right ? "left" : "right",
                  tag_if_it_applies(t, in_chained_leaf(t) ? TS_RULE_LEAF_EXTRA : TS_RULE_EXTRA));
}

static sentences one_into_two(const teller *t) {
    phrases *w = t->words;
    const ts_event *e = &t->event;
    const size_t prefix = prefix_between(t, picture_bound(t->tree, e->page, TS_LEFT),
                                         picture_bound(t->tree, e->other, TS_RIGHT));
    const char *why = phrase(w, "%s%s %s%s%s%s%s", split_cause(t),
                             in_bytes(t) ? where_it_cuts(t) : "", why_it_goes_up(t),
                             in_bytes(t) ? "" : where_it_cuts(t), left_small(t, e->page, e->other),
                             prefix_change(t, e->page, prefix), prefix_change(t, e->other, prefix));
    return (sentences){phrase(w, "Page %u splits into %s and %s. %s%s", e->page,
                              keys_of(w, e->page), keys_of(w, e->other), what_goes_up(t),
                              where_children_go(t)),
                       with_aside(t, why, why_children_go_there(t))};
}

sentences tell_split(const teller *t) {
    return t->event.width == 1 ? one_into_two(t) : tell_pool_split(t);
}
