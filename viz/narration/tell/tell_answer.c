/* The steps that answer: what a query finds, and where an operation stops. */
#include "narration/tell/teller.h"

static const char *range_text(const teller *t) {
    phrases *w = t->words;
    if (t->op.key && t->op.high)
        return phrase(w, "every key from %s to %s, both included", t->sought,
                      brief_key(w, t->op.high));
    if (t->op.high)
        return phrase(w, "every key up to and including %s", brief_key(w, t->op.high));
    return t->op.key ? phrase(w, "every key from %s on", t->sought) : "every key";
}

static bool by_address(const teller *t) {
    return t->rules->duplicates == TS_DUPLICATES_ADDRESS;
}

/* A sentence on what it takes to get at the records of a match. */
static const char *where_records_are(const teller *t) {
    if (t->rules->records == TS_RECORDS_NONE)
        return "";
    return phrase(t->words,
                  t->rules->records == TS_RECORDS_HEAP
                      ? " Each record must still be fetched from the data file %s."
                      : " Records lie with their keys, so they cost no further read %s.",
                  rule_tag(t, TS_RULE_RECORDS));
}

static const char *cost_of_search(const teller *t) {
    if (t->kind->flat_head)
        return "a search in a CDL needs just one page, the leaf.";
    const int levels = picture_get(t->tree, picture_root(t->tree)).level - t->node.level + 1;
    return phrase(t->words, "a search %s one page on each level that it reaches: here %s.",
                  t->rules->buffer > 0 ? "needs" : "reads",
                  counted(t->words, (size_t)levels, "page", "pages"));
}

static sentences match_itself(const teller *t) {
    phrases *w = t->words;
    const ts_event *e = &t->event;
    const char *keys = key_list(w, t->node.keys + e->slot, e->count);
    const char *adds = phrase(w, "Page %u adds %s to the answer.", e->page,
                              e->count > 1 ? phrase(w, "[%s]", keys) : keys);
    if (t->op.kind == OP_RANGE)
        return (sentences){adds, phrase(w, "the range asks for %s.", range_text(t))};
    if (by_address(t))
        return (sentences){
            adds, phrase(w,
                         "each record has an entry of its own %s, so %s is a short scan over "
                         "equal keys.",
                         rule_tag(t, TS_RULE_DUPLICATES),
                         t->op.kind == OP_NEXT ? phrase(w, "finding the key after %s", t->sought)
                                               : "a search")};
    const size_t records = t->op.outcome.matches;
    const char *bucket = records > 1 ? phrase(w, ", with %zu records in its bucket", records) : "";
    if (t->op.kind == OP_NEXT)
        return (sentences){phrase(w, "The first key after %s is %s, in page %u%s.", t->sought, keys,
                                  e->page, bucket),
                           "the scan goes in order, so the first greater key is the nearest."};
    return (sentences){phrase(w, "%s is found in page %u%s.", keys, e->page, bucket),
                       cost_of_search(t)};
}

sentences tell_match(const teller *t) {
    const sentences told = match_itself(t);
    return (sentences){told.what, phrase(t->words, "%s%s", told.why, where_records_are(t))};
}

/* Some books would already have split or merged nodes on the way down. */
static const char *top_down_note(const teller *t) {
    if (t->rules->direction != TS_TOP_DOWN || t->op.kind == OP_FIND)
        return "";
    return " As no key is added or removed, nothing was repaired on the way down.";
}

static sentences stop_absent(const teller *t) {
    phrases *w = t->words;
    const char *where = t->node.key_count == 0
                            ? "which is empty"
                            : phrase(w, "%s, and it is not there",
                                     place_between(t, t->event.slot - 1, t->event.slot));
    if (by_address(t))
        return (sentences){
            phrase(w, "%s is not in the tree, so there is nothing to delete.", t->sought),
            phrase(w,
                   "its oldest entry would be the next from this place in page %u, "
                   "and there is no such entry.%s",
                   t->node.page, top_down_note(t))};
    return (sentences){
        phrase(w, "%s is not in the tree%s.", t->sought,
               t->op.kind == OP_DELETE ? ", so there is nothing to delete" : ""),
        phrase(w, "it could only be in page %u, %s.%s", t->node.page, where, top_down_note(t))};
}

static sentences stop_at_last_key(const teller *t) {
    if (t->op.kind == OP_FIND && t->op.outcome.matches == 0)
        return (sentences){phrase(t->words, "%s is not in the tree.", t->sought),
                           "the scan has reached the end of the tree and has not found it."};
    if (t->op.kind == OP_NEXT && t->op.outcome.matches == 0)
        return (sentences){phrase(t->words, "There is no key after %s.", t->sought),
                           "the scan has reached the end of the tree."};
    return (sentences){"The scan stops at the end of the tree.",
                       "there are no more keys to look at."};
}

/* A find or a next has scanned the entries of one key. */
static sentences stop_after_equals(const teller *t) {
    const char *key = key_at(t, t->event.slot);
    if (t->op.outcome.matches == 0)
        return (sentences){
            phrase(t->words, "%s is not in the tree.", t->sought),
            phrase(t->words, "its entries would come just before %s, and there are none.", key)};
    return (sentences){phrase(t->words, "The scan stops before %s.", key),
                       "equal keys stand together, and this key is a greater one."};
}

static bool range_is_reversed(const teller *t) {
    const operation *op = &t->op;
    if (op->kind != OP_RANGE || !op->key || !op->high)
        return false;
    const ts_key low = ts_key_of(op->key), high = ts_key_of(op->high);
    return ts_key_compare(t->rules->key_type, low, high) > 0 &&
           !(t->rules->key_type == TS_COMPOSITE && ts_key_starts_with_fields(low, high));
}

sentences tell_stop(const teller *t) {
    phrases *w = t->words;
    if (range_is_reversed(t))
        return (sentences){"The scan stops: no key can be in this range.",
                           phrase(w, "its lower end, %s, sorts after its upper end, %s%s.",
                                  t->sought, brief_key(w, t->op.high), in_this_order(t))};
    switch (t->event.reason) {
    case TS_WHY_EXISTS:
        return (sentences){
            phrase(w, "%s is in the tree already, so it is not inserted.", t->sought),
            phrase(w, "the index holds each key once, and page %u has %s.%s", t->node.page,
                   key_at(t, t->event.slot), top_down_note(t))};
    case TS_WHY_ABSENT: return stop_absent(t);
    case TS_WHY_PAST_RANGE:
        if (t->op.kind != OP_RANGE)
            return stop_after_equals(t);
        return (sentences){phrase(w, "The scan stops before %s.", key_at(t, t->event.slot)),
                           phrase(w, "%s is past the upper end, %s, and so is every later key.",
                                  key_at(t, t->event.slot), brief_key(w, t->op.high))};
    case TS_WHY_RANGE_END:
        return (sentences){phrase(w, "The scan stops at %s.", key_at(t, t->event.slot)),
                           "that is the upper end itself, so no later key can be in the range."};
    default: return stop_at_last_key(t);
    }
}
