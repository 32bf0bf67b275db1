/* One step of a lesson, and the setting in which it happens. */
#ifndef VIZ_STEP_H
#define VIZ_STEP_H

#include "table/table.h"
#include "timeline/operation.h"

typedef enum {
    STEP_EVENT,
    STEP_SAY,      /* a paragraph of the lesson */
    STEP_RULES,    /* a rule changed in mid-scene; the text is the `set` line */
    STEP_MISMATCH, /* an `expect` failed; the text says how */
} step_kind;

/* A key that a paragraph points at or, with the slot WHOLE_NODE, a node. */
typedef struct {
    ts_page page;
    int slot;
} pointee;

enum { WHOLE_NODE = -1 };

typedef struct {
    step_kind kind;
    ts_event event;         /* of a STEP_EVENT */
    const char *text;       /* of the other kinds */
    const pointee *targets; /* of a STEP_SAY */
    size_t target_count;
    table_source table; /* of a STEP_SAY */
} step;

/* The node that an event is about. */
static inline ts_page event_subject(const ts_event *event) {
    return event->reason == TS_WHY_BROKEN ? event->other : event->page;
}

/* Such an event names only some of the keys that it moves, and in a pool also some that stay. See
 * timeline_key_origin(). */
static inline bool event_deals_keys(const ts_event *event) {
    return event->type == TS_EVENT_SPLIT || event->type == TS_EVENT_MERGE;
}

/* `slot` may be WHOLE_NODE. */
static inline bool step_points_at(const step *shown, ts_page page, int slot) {
    for (size_t i = 0; i < shown->target_count; i++)
        if (shown->targets[i].page == page && shown->targets[i].slot == slot)
            return true;
    return false;
}

/* What holds over a stretch of steps. */
typedef struct {
    ts_rules rules;    /* in force */
    const char *label; /* "B+-tree · Silberschatz · order 4" */
    const char *title; /* NULL until the lesson gives one */
    size_t scene;      /* from 0; pages and key ids mean nothing across scenes */
    bool unseen;       /* the second index of a comparison sits this scene out */
    bool bare; /* the lesson has labelled the tree as something else, so no free slots are drawn */
} setting;

#endif
