/* The pages that an operation has read and written so far, large enough for the back row. */
#ifndef VIZ_PAGE_COUNTER_H
#define VIZ_PAGE_COUNTER_H

#include "draw/scene.h"
#include "timeline/timeline.h"

typedef struct {
    bool shown;    /* if not, it takes no room and draws nothing */
    bool buffered; /* hits are counted too */
    enum { COUNTER_IDLE, COUNTER_RUNNING, COUNTER_ENDED } state;
    operation_kind kind; /* of the scene's latest operation, unless it is idle */
    page_cost cost;
} page_counter;

/* At the timeline's position. It is shown if the lesson speaks of costs, but not under a table. */
page_counter page_counter_at(const timeline *steps);

/* "Last find: 3 pages read, 0 written", and with a buffer ", 2 hits". The caller frees it. */
char *page_counter_line(const page_counter *self);

/* "3 pages read · 0 written", for where there is little room. */
char *page_counter_brief(const page_counter *self);

/* What it takes off the side of a caption's card, and how high it would like that to be. */
double page_counter_width(const page_counter *self, double magnify);
double page_counter_height(const page_counter *self, double magnify);

/* Draws it as a card at the right end of `area`, and returns what is left of that. */
box draw_page_counter(scene *out, const page_counter *self, box area, double magnify);

#endif
