/* The steps of a B*-tree in which a pool of neighbours becomes one node more, or one fewer. */
#include "narration/tell/repair_clauses.h"

enum {
    MOST_NODES = TS_MAX_POOL + 1,
    LISTED_NODES = 4, /* of more, only the first and the last show their keys */
};

/* The nodes that the step leaves. */
typedef struct {
    const ts_page *pages;
    int count;
} outcome;

static outcome outcome_of(const teller *t) {
    const ts_event *e = &t->event;
    return (outcome){picture_get(t->tree, e->parent).children + e->slot,
                     e->width + (e->type == TS_EVENT_SPLIT ? 1 : -1)};
}

/* "2, 3 and 4". A split adds the last page, and a merge frees the second. */
static const char *pages_before(const teller *t, outcome now) {
    const ts_event *e = &t->event;
    const char *pages[MOST_NODES];
    for (int i = 0, kept = 0; i < e->width; i++)
        pages[i] = phrase(t->words, "%u",
                          e->type == TS_EVENT_MERGE && i == 1 ? e->other : now.pages[kept++]);
    return listed(t->words, pages, e->width);
}

/* "three: [1 2], [4 5] and [7 8]" */
static const char *nodes_now(const teller *t, outcome now) {
    phrases *w = t->words;
    if (now.count > LISTED_NODES)
        return phrase(w, "%s, from %s to %s", in_words(w, now.count), keys_of(w, now.pages[0]),
                      keys_of(w, now.pages[now.count - 1]));
    const char *nodes[LISTED_NODES];
    for (int i = 0; i < now.count; i++)
        nodes[i] = keys_of(w, now.pages[i]);
    return phrase(w, "%s: %s", in_words(w, now.count), listed(w, nodes, now.count));
}

static const char *keys_above(const teller *t, outcome now) {
    const ts_key_id *keys = picture_get(t->tree, t->event.parent).keys + t->event.slot;
    const int count = now.count - !with_child_keys(t);
    const char *names[MOST_NODES];
    for (int i = 0; i < count; i++)
        names[i] = key_named(t->words, keys[i]);
    return phrase(t->words, " The parent has %s %s them.",
                  now.count > LISTED_NODES ? n_keys(t->words, count)
                                           : listed(t->words, names, count),
                  with_child_keys(t) ? "for" : "between");
}

static const char *children_dealt(const teller *t, outcome now) {
    if (in_leaf(t))
        return "";
    const char *counts[MOST_NODES];
    for (int i = 0; i < now.count; i++)
        counts[i] = phrase(t->words, "%d", picture_get(t->tree, now.pages[i]).child_count);
    return phrase(t->words, " From the left, they take %s of the children.",
                  listed(t->words, counts, now.count));
}

static const char *what_happens(const teller *t, outcome now) {
    const bool splits = t->event.type == TS_EVENT_SPLIT;
    return phrase(t->words, "Pages %s %s into %s.%s%s Page %u is %s.", pages_before(t, now),
                  splits ? "split" : "merge", nodes_now(t, now), children_dealt(t, now),
                  keys_above(t, now), t->event.other, splits ? "new" : "freed");
}

/* Why keys could not just move between the nodes. */
static const char *nobody_helped(const teller *t, bool whole_pool_asked) {
    const ts_event *e = &t->event;
    if (t->brevity >= TELL_NO_ASIDES)
        return "no node that was asked could help.";
    if (!whole_pool_asked)
        return phrase(t->words, "%s.%s", refusals(t), skipped_sibling(t));
    const int asked = has_refused(&e->tried[0]) + has_refused(&e->tried[1]);
    return phrase(t->words, "%s.%s", refusals(t),
                  asked + 1 < e->width ? " No other node of the pool could help." : "");
}

static const char *extra_keys(const teller *t, outcome now) {
    const int surplus = size_of(t, now.pages[0]) - size_of(t, now.pages[now.count - 1]);
    if (in_bytes(t))
        return " The bytes are shared as evenly as whole keys allow.";
    if (surplus == 0)
        return "";
    return phrase(t->words, " Extra keys go to the %s%s.",
                  side_name(surplus > 0 ? TS_LEFT : TS_RIGHT),
                  tag_if_it_applies(t, in_chained_leaf(t) ? TS_RULE_LEAF_EXTRA : TS_RULE_EXTRA));
}

static const char *how_keys_are_shared(const teller *t, outcome now) {
    phrases *w = t->words;
    const ts_event *e = &t->event;
    const char *sizes[MOST_NODES];
    for (int i = 0; i < now.count; i++)
        sizes[i] = phrase(w, "%d", size_of(t, now.pages[i]));
    const bool all =
        MIN(e->width, now.count) < t->rules->pool && e->width == family_before(t).children;
    const char *shared = phrase(
        w, "So %s nodes%s become %s %s. Each has room for %s, and they get %s.",
        in_words(w, e->width), all ? ", all that the parent has," : "", in_words(w, now.count),
        pool_tag(t), amount(t, ts_max_size(t->rules, in_leaf(t))), listed(w, sizes, now.count));
    if (t->brevity >= TELL_NO_ASIDES)
        return shared;
    const node_pair before = {e->page, e->page, e->old_key};
    return phrase(w, "%s%s%s", shared, extra_keys(t, now),
                  prefix_change(t, e->page, former_prefix(t, before, TS_LEFT)));
}

sentences tell_pool_split(const teller *t) {
    const outcome now = outcome_of(t);
    const char *why = phrase(t->words, "%s %s", nobody_helped(t, t->event.width > 2),
                             how_keys_are_shared(t, now));
    return (sentences){what_happens(t, now),
                       with_aside(t, why, " A plain split would make two nodes about half full.")};
}

sentences tell_pool_merge(const teller *t) {
    phrases *w = t->words;
    const outcome now = outcome_of(t);
    const char *cause =
        refusals(t) ? phrase(w, "nothing could be borrowed: %s",
                             nobody_helped(t, t->rules->other_sibling == TS_OTHER_SIBLING_TRY ||
                                                  has_refused(&t->event.tried[1])))
                    : phrase(w,
                             "the keys fit in one node fewer, and these rules try merging before "
                             "borrowing %s.",
                             rule_tag(t, TS_RULE_UNDERFLOW));
    return (sentences){what_happens(t, now),
                       phrase(w, "%s %s", cause, how_keys_are_shared(t, now))};
}
