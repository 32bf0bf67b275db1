/* The steps that build a tree in one go: bulk loading and compacting. */
#include "narration/tell/teller.h"

/* "3 of 4 keys" */
static const char *leaf_share(const teller *t) {
    const int most = ts_max_size(t->rules, true);
    const char *share = phrase(t->words, "%d of %s", t->event.limit, amount(t, most));
    if ((t->event.limit - 1) * 100 >= most * t->rules->fill)
        return phrase(t->words, "%s, its minimum, although only %d%% was asked for %s", share,
                      t->rules->fill, rule_tag(t, TS_RULE_FILL));
    return phrase(t->words, "%s%s %s", share,
                  most * t->rules->fill % 100 == 0
                      ? ""
                      : phrase(t->words, ", which is %d%% rounded up", t->rules->fill),
                  rule_tag(t, TS_RULE_FILL));
}

sentences tell_sort(const teller *t) {
    phrases *w = t->words;
    const ts_event *e = &t->event;
    const char *repeats = "";
    if (e->count < e->size)
        repeats =
            phrase(w, " Repeated keys %s, which gives %s.",
                   t->rules->duplicates == TS_DUPLICATES_BUCKET ? "share a bucket" : "are dropped",
                   counted(w, (size_t)e->count, "entry", "entries"));
    const char *data = t->rules->records == TS_RECORDS_HEAP
                           ? " The records go into the data file in the order given."
                           : "";
    return (sentences){
        phrase(w, "The load begins by sorting %s.%s%s", n_keys(w, e->size), repeats, data),
        phrase(w,
               "sorted keys can fill the leaves from the left, with no search. Each leaf "
               "takes up to %s.",
               leaf_share(t))};
}

static bool another_leaf_follows(const teller *t) {
    for (size_t number = timeline_position(t->steps) + 1; number <= t->op.last_step; number++)
        if (timeline_step(t->steps, number).event.type == TS_EVENT_NEW_LEAF)
            return true;
    return false;
}

static const char *why_the_leaf_ends(const teller *t) {
    phrases *w = t->words;
    const ts_event *e = &t->event;
    if (another_leaf_follows(t))
        return phrase(
            w, "%s %s.%s",
            in_bytes(t)
                ? phrase(w, "it has %d bytes, and the next key would pass its target:", e->size)
                : reworded(t, "it has reached its target:", "it has its share:"),
            leaf_share(t),
            e->limit < ts_max_size(t->rules, true) ? " The rest is for later inserts." : "");
    const int least = ts_min_size(t->rules, true);
    if (e->other != TS_ANCHOR && e->size < least)
        return phrase(w,
                      "no keys remain, and this last leaf is underfull: it has %s, and needs %d.",
                      amount(t, e->size), least);
    return reworded(t, "no keys remain, so this is the last leaf.",
                    "the keys have run out, so this is the last leaf.");
}

sentences tell_new_leaf(const teller *t) {
    phrases *w = t->words;
    const ts_event *e = &t->event;
    const char *keys = e->count == 0 ? "no keys" : keys_of(w, e->page);
    if (e->other == TS_ANCHOR)
        return (sentences){phrase(w, "Page %u, the first leaf, takes %s.", e->page, keys),
                           why_the_leaf_ends(t)};
    const char *key = key_named(w, e->key);
    const char *where = e->parent == TS_ANCHOR ? "" : phrase(w, " to %s", node_name(t, e->parent));
    if (!t->kind->keys_in_leaves)
        return (sentences){phrase(w,
                                  "The next key, %s, goes up%s, and a new leaf, page %u, takes %s.",
                                  key, where, e->page, keys),
                           why_the_leaf_ends(t)};
    return (sentences){phrase(w, "A new leaf, page %u, takes %s. %s %s goes up%s.", e->page, keys,
                              with_child_keys(t) ? "A copy of" : "The separator", key, where),
                       why_the_leaf_ends(t)};
}

sentences tell_compact(const teller *t) {
    phrases *w = t->words;
    const ts_event *e = &t->event;
    const int head = is_head(t, e->page);
    const char *after = counted(w, (size_t)(e->count - head), "page", "pages");
    const int before = e->size - (t->kind->flat_head && e->size > 1);
    return (sentences){
        before == e->count - head
            ? phrase(w, "The index is rebuilt, and takes %s as before.", after)
            : phrase(w, "The index is rebuilt in %s, where it had %d.", after, before),
        phrase(w, "%s. Full pages make reading cheap, but the next inserts %s split them.",
               in_bytes(t) ? "each level is packed from the left, as tightly as the keys allow"
                           : "the same keys go into the fewest nodes that the rules allow",
               reworded(t, "can soon", "will soon"))};
}
