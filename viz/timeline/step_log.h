/* The steps of a timeline. Most are *visits* that change nothing, and take 8 bytes. Any other step
 * has a *detail*. Steps and details are each numbered from 0. */
#ifndef VIZ_STEP_LOG_H
#define VIZ_STEP_LOG_H

#include "timeline/block_array.h"
#include "timeline/step.h"

typedef struct {
    uint32_t scene;
    uint32_t first_edit; /* its edits run from there to the next detail's */
    uint32_t writes;     /* so far in the operation */
    uint32_t place;      /* of the rest, in `packed` */
} detail;

typedef struct {
    size_t count;
    block_array groups; /* which steps have a detail */
    block_array visits, details, packed, notes;
} step_log;

step_log step_log_empty(void);
void step_log_clear(step_log *self);

/* Adds a step that reads so many pages and has no other cost or edit. Returns false, and adds
 * nothing, if the event needs a detail. */
bool step_log_add_visit(step_log *self, const ts_event *event, size_t reads);

/* Adds a step with a detail. The cost is that of its operation so far. */
void step_log_add(step_log *self, const step *added, page_cost cost, uint32_t scene,
                  uint32_t first_edit);

/* The last step must be an event with a detail. */
void step_log_replace_event(step_log *self, const ts_event *event);

/* The last step that is no event, to be changed. */
step *step_log_last_note(step_log *self);

/* Drops all but the first `count`. Nothing can be added afterwards. */
void step_log_cut(step_log *self, size_t count);

step step_log_get(const step_log *self, size_t number);

/* What the operation that begins at step `first` has cost, up to and including this step. */
page_cost step_log_cost(const step_log *self, size_t first, size_t number);

bool step_log_has_detail(const step_log *self, size_t number);

/* How many of the steps up to and including this one have a detail. */
uint32_t step_log_details_up_to(const step_log *self, size_t number);

static inline uint32_t step_log_detail_count(const step_log *self) {
    return (uint32_t)self->details.length;
}

static inline detail *step_log_detail(const step_log *self, uint32_t index) {
    return &BLOCK_ITEM(&self->details, detail, index);
}

#endif
