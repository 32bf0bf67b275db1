/* What a step does beside the tree: in the data file, and in the buffer. */
#include "narration/tell/teller.h"

enum { LISTED_USES = 4, FURTHEST_LOOK_BACK = 2000 };

/* ---- Records ---- */

/* With no buffer, an operation reads a page only once. Looking back stops short in a huge scan. */
static const char *cost_of_fetching(const teller *t, uint32_t page) {
    for (size_t ago = 1; ago <= FURTHEST_LOOK_BACK; ago++) {
        const ts_event earlier = earlier_event(t, ago);
        if (earlier.type == TS_EVENT_LOAD)
            return " That costs one more read.";
        if (earlier.type == TS_EVENT_RECORD && ts_data_page(t->rules, earlier.record) == page)
            return " This operation has read that page already.";
    }
    return " Each data page costs a read the first time that the operation needs it.";
}

static const char *why_this_data_page(const teller *t, uint32_t page) {
    const ts_event *e = &t->event;
    const char *tag = rule_tag(t, TS_RULE_RECORDS);
    if (e->reason == TS_WHY_STORED) {
        const bool fresh = e->record == 1 || ts_data_page(t->rules, e->record - 1) < page;
        return phrase(t->words, "a new record goes to the end of the file, whatever its key %s. %s",
                      tag, fresh ? "It starts a new page." : "The last page still has room.");
    }
    if (e->reason == TS_WHY_ERASED)
        return phrase(t->words,
                      "the entry only points to its record %s, so the data page changes "
                      "too. %s",
                      tag, reworded(t, "The record's place stays empty.", "It keeps a hole."));
    const char *cost = t->rules->buffer == 0 ? cost_of_fetching(t, page) : "";
    return phrase(t->words,
                  "the entry only points to its record, and records lie in order of "
                  "arrival %s.%s",
                  tag, cost);
}

sentences tell_record(const teller *t) {
    const ts_event *e = &t->event;
    const uint32_t page = ts_data_page(t->rules, e->record);
    const char *fate = e->reason == TS_WHY_STORED    ? "stored in"
                       : e->reason == TS_WHY_FETCHED ? "fetched from"
                                                     : "erased from";
    return (sentences){phrase(t->words, "Record %u, with the key %s, is %s data page %u.",
                              e->record, brief_key(t->words, picture_key_text(t->tree, e->key)),
                              fate, page),
                       why_this_data_page(t, page)};
}

/* ---- The buffer ---- */

static const char *frame_name(const teller *t, ts_frame frame) {
    return phrase(t->words, "%spage %u", frame.data ? "data " : "", frame.page);
}

/* NULL for a use that tells nothing new. */
static const char *frame_use(const teller *t, const ts_edit *use) {
    phrases *w = t->words;
    if (use->access == TS_ACCESS_DROP)
        return phrase(w, "%s is dropped", frame_name(t, use->before));
    const char *page = frame_name(t, use->after);
    if (use->access == TS_ACCESS_HIT && use->after.dirty && !use->before.dirty)
        return phrase(w, "%s is now dirty", page);
    if (use->access == TS_ACCESS_HIT) {
        const ts_event_type type = t->event.type;
        const bool only_reads = type == TS_EVENT_VISIT || type == TS_EVENT_NEXT_LEAF ||
                                (type == TS_EVENT_RECORD && t->event.reason == TS_WHY_FETCHED);
        return only_reads || !use->after.dirty ? phrase(w, "%s is a hit", page) : NULL;
    }
    const char *arrival = use->access == TS_ACCESS_READ ? "is a miss" : "is new";
    if (use->before.page == 0)
        return phrase(w, "%s %s", page, arrival);
    return phrase(w, "%s %s and evicts %s%s", page, arrival, frame_name(t, use->before),
                  use->before.dirty ? ", which is dirty and so is written back" : "");
}

static const char *buffer_totals(const teller *t, const ts_edit *uses, size_t count) {
    size_t misses = 0;
    size_t evictions = 0;
    for (size_t i = 0; i < count; i++) {
        misses += uses[i].access == TS_ACCESS_READ;
        evictions += uses[i].access != TS_ACCESS_HIT && uses[i].access != TS_ACCESS_DROP &&
                     uses[i].before.page != 0;
    }
    if (misses + evictions == 0)
        return "";
    return phrase(t->words, " Buffer: %s, %s.", counted(t->words, misses, "miss", "misses"),
                  counted(t->words, evictions, "eviction", "evictions"));
}

const char *buffer_news(const teller *t) {
    if (t->rules->buffer == 0 || t->event.type == TS_EVENT_LOAD)
        return "";
    const size_t position = timeline_position(t->steps);
    const size_t count = timeline_frame_edits(t->steps, position, NULL, 0);
    g_autofree ts_edit *uses = g_new(ts_edit, count);
    timeline_frame_edits(t->steps, position, uses, count);
    if (t->brevity >= TELL_LESS_STORAGE)
        return buffer_totals(t, uses, count);
    const char *list = NULL;
    for (size_t i = 0; i < MIN(count, LISTED_USES); i++) {
        const char *use = frame_use(t, &uses[i]);
        if (use)
            list = list ? phrase(t->words, "%s; %s", list, use) : use;
    }
    if (count > LISTED_USES)
        return phrase(t->words, " Buffer: %s%s%s.", list ? list : "", list ? "; " : "",
                      counted(t->words, count - LISTED_USES, "more use", "more uses"));
    return list ? phrase(t->words, " Buffer: %s.", list) : "";
}
