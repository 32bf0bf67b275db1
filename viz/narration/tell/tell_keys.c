/* The steps in which one key arrives, leaves, or takes the place of another. */
#include "narration/tell/teller.h"

static sentences join_bucket(const teller *t) {
    phrases *w = t->words;
    const ts_event *e = &t->event;
    return (sentences){phrase(w, "%s is in page %u already, so record %u joins its bucket.",
                              key_named(w, e->key), e->page, e->record),
                       phrase(w,
                              "equal keys share one entry %s, which now has %d records. The "
                              "node gains no key, so nothing can overflow.",
                              rule_tag(t, TS_RULE_DUPLICATES), e->count)};
}

static const char *size_after_insert(const teller *t) {
    phrases *w = t->words;
    const ts_event *e = &t->event;
    if (e->size > e->limit)
        return "a key first takes its place in order, even in a full leaf. The repair comes after.";
    if (in_bytes(t))
        return phrase(w, "the key takes %zu + %d bytes, and they fit: the leaf now uses %d of %d.",
                      text_of(t, e->key).length, TS_KEY_BYTES, e->size, e->limit);
    if (e->size > ts_max_size(t->rules, true))
        return phrase(w,
                      "the root may be larger than other nodes, with up to %s, so that each half "
                      "will have at least %d %s.",
                      n_keys(w, e->limit), ts_min_size_among(t->rules, true, 2, true),
                      rule_tag(t, TS_RULE_OVERFLOW));
    if (e->size == e->limit)
        return phrase(w, "the leaf had room for one more. With %s it is now full.",
                      n_keys(w, e->size));
    return phrase(w, "the leaf has room: it now holds %d of at most %s.", e->size,
                  n_keys(w, e->limit));
}

static bool follows_its_twin(const teller *t) {
    const int slot = t->event.slot;
    return slot > 0 && ts_key_compare(t->rules->key_type, text_of(t, t->node.keys[slot - 1]),
                                      text_of(t, t->event.key)) == 0;
}

sentences tell_insert(const teller *t) {
    phrases *w = t->words;
    const ts_event *e = &t->event;
    if (e->reason == TS_WHY_BUCKET)
        return join_bucket(t);
    const char *why = size_after_insert(t);
    if (follows_its_twin(t))
        why = phrase(w, "%s Its address, %u, places it after the equal keys %s.", why, e->record,
                     rule_tag(t, TS_RULE_DUPLICATES));
    if (t->rules->records == TS_RECORDS_CLUSTERED)
        why = with_aside(
            t, why, phrase(w, " Its record is stored with it %s.", rule_tag(t, TS_RULE_RECORDS)));
    return (sentences){phrase(w, "%s goes into page %u, which becomes %s.", key_named(w, e->key),
                              e->page, keys_of(w, e->page)),
                       why};
}

static sentences leave_bucket(const teller *t) {
    phrases *w = t->words;
    const ts_event *e = &t->event;
    return (sentences){phrase(w, "Record %u is removed from the bucket of %s, in page %u.",
                              e->record, key_named(w, e->key), e->page),
                       phrase(w,
                              "a delete takes one record, the oldest %s. The entry stays, as it "
                              "still has %s.",
                              rule_tag(t, TS_RULE_DUPLICATES),
                              counted(w, (size_t)e->count, "record", "records"))};
}

static const char *size_after_removal(const teller *t) {
    phrases *w = t->words;
    const ts_event *e = &t->event;
    if (t->node.key_count == 0 && in_root(t))
        return "The tree is now empty.";
    if (t->rules->underflow == TS_UNDERFLOW_NONE)
        return "No other node changes.";
    if (e->size >= e->limit)
        return phrase(w, "The leaf still has %s, %s.", amount(t, e->size),
                      e->size == e->limit ? "just its minimum" : "which is enough");
    if (in_root(t))
        return phrase(w, "%s may hold less than the minimum of %s.",
                      t->kind->flat_head ? "The only leaf" : "The root", amount(t, e->limit));
    if (t->rules->direction == TS_TOP_DOWN)
        return phrase(w, "The leaf still has %s, which is legal where splits can be uneven.",
                      amount(t, e->size));
    return phrase(w, "But now the leaf has too few %s.", in_bytes(t) ? "bytes" : "keys");
}

static bool copies_removed_key(const teller *t, ts_key_id separator) {
    const ts_key_id key = t->event.key;
    return ts_key_compare(t->rules->key_type, text_of(t, separator), text_of(t, key)) == 0 &&
           (t->rules->duplicates != TS_DUPLICATES_ADDRESS ||
            picture_key_address(t->tree, separator) == picture_key_address(t->tree, key));
}

static bool repair_follows(const teller *t) {
    for (size_t number = timeline_position(t->steps); number <= t->op.last_step; number++) {
        const ts_event_type type = timeline_step(t->steps, number).event.type;
        if (type == TS_EVENT_MERGE || type == TS_EVENT_COMPENSATION)
            return true;
    }
    return false;
}

/* A sentence on the separator that equals the removed key, if there is one and it is to stay. */
static const char *stale_separator(const teller *t) {
    if (!t->kind->keys_in_leaves || with_child_keys(t) || repair_follows(t))
        return "";
    const bool by_rule = ts_rule_applies(t->rules, TS_RULE_SEPARATORS);
    const ts_key_id bound = picture_bound(t->tree, t->node.page, other_side(t->rules->equal));
    if (bound == 0 || (by_rule && t->rules->separators == TS_SEPARATORS_REFRESH) ||
        !copies_removed_key(t, bound))
        return "";
    return phrase(t->words,
                  " The separator %s can stay, as it still guides the search correctly%s.",
                  key_named(t->words, bound), tag_if_it_applies(t, TS_RULE_SEPARATORS));
}

sentences tell_remove(const teller *t) {
    phrases *w = t->words;
    const ts_event *e = &t->event;
    if (e->reason == TS_WHY_BUCKET)
        return leave_bucket(t);
    const char *key = key_named(w, e->key);
    const char *rest = t->node.key_count == 0 ? "empty" : keys_of(w, e->page);
    const char *cause =
        e->reason == TS_WHY_MOVED_UP
            ? phrase(w, "%s has moved up to replace %s, and a B-tree holds it only once.", key,
                     t->sought)
            : reworded(t, "a key in a leaf separates no children, so it can simply be removed.",
                       "a key in a leaf has no children to keep apart, so it can simply go.");
    if (t->kind->keys_in_leaves)
        cause = "a delete takes the key out of its leaf.";
    if (t->rules->duplicates != TS_DUPLICATES_REJECT && e->reason == TS_WHY_ASKED)
        cause = phrase(w,
                       t->rules->duplicates == TS_DUPLICATES_BUCKET
                           ? "its bucket has no other record, so the entry is removed too %s."
                           : "of equal keys, the oldest one is deleted first %s.",
                       rule_tag(t, TS_RULE_DUPLICATES));
    return (sentences){phrase(w, "%s %s page %u, which is now %s.", key,
                              reworded(t, "is removed from", "leaves"), e->page, rest),
                       phrase(w, "%s %s%s", cause, size_after_removal(t), stale_separator(t))};
}

sentences tell_replace(const teller *t) {
    phrases *w = t->words;
    const ts_event *e = &t->event;
    const bool predecessor = e->reason == TS_WHY_PREDECESSOR;
    const ts_side side = predecessor ? TS_LEFT : TS_RIGHT;
    const char *key = key_named(w, e->key);
    const char *old = key_named(w, e->old_key);
    const char *choice =
        side == t->rules->replace
            ? phrase(w, "These rules prefer the %s %s.", predecessor ? "predecessor" : "successor",
                     rule_tag(t, TS_RULE_REPLACE))
            : phrase(w, "The %s child was tried first %s but had no key to spare.",
                     side_name(t->rules->replace), rule_tag(t, TS_RULE_REPLACE));
    return (sentences){
        phrase(w, "%s, the %s from page %u, replaces %s in page %u.", key,
               predecessor ? "predecessor" : "successor", e->other, old, e->page),
        phrase(w, "no key lies between %s and %s, so %s %s. %s", predecessor ? key : old,
               predecessor ? old : key, key,
               reworded(t, "separates the same two children", "keeps the same two children apart"),
               choice)};
}

static const char *why_this_separator(const teller *t) {
    const ts_event *e = &t->event;
    if (t->kind->short_separators)
        return why_this_prefix(t, e->key,
                               picture_edge_leaf(t->tree, t->node.children[e->slot], TS_RIGHT),
                               picture_edge_leaf(t->tree, t->node.children[e->slot + 1], TS_LEFT));
    return phrase(t->words, "The new one copies the %s key on its %s, in page %u%s.",
                  t->rules->equal == TS_RIGHT ? "first" : "last", side_name(t->rules->equal),
                  e->other, tag_if_it_applies(t, TS_RULE_EQUAL));
}

static sentences renew_child_key(const teller *t) {
    phrases *w = t->words;
    const ts_event *e = &t->event;
    const char *edge = edge_name(t->rules);
    const char *key = key_named(w, e->key);
    const int edge_slot = t->rules->child_keys == TS_CHILD_KEYS_LARGEST ? t->node.key_count - 1 : 0;
    return (sentences){
        phrase(w, "In page %u, the key for page %u changes from %s to %s.", e->page, e->other,
               key_named(w, e->old_key), key),
        phrase(
            w,
            "%san inner node has the %s key of each child %s, and the %s in page %u is now %s.%s",
            e->reason == TS_WHY_BORDER_MOVED ? "the border between the siblings has moved, but "
                                             : "",
            edge, rule_tag(t, TS_RULE_CHILD_KEYS), edge, e->other, key,
            e->slot == edge_slot && !in_root(t)
                ? phrase(w, " It is the %s in page %u too, so the level above must change.", edge,
                         e->page)
                : "")};
}

sentences tell_separator(const teller *t) {
    phrases *w = t->words;
    const ts_event *e = &t->event;
    if (with_child_keys(t))
        return renew_child_key(t);
    const char *old = key_named(w, e->old_key);
    const char *cause =
        e->reason == TS_WHY_STALE
            ? phrase(w, "%s is deleted, and may not stay as a separator %s.", old,
                     rule_tag(t, TS_RULE_SEPARATORS))
            : phrase(w, "the border between the leaves has moved, so %s would mislead a search.",
                     old);
    return (sentences){phrase(w, "In %s, the separator %s becomes %s.", node_name(t, e->page), old,
                              key_named(w, e->key)),
                       phrase(w, "%s %s", cause, why_this_separator(t))};
}
