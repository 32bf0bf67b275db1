#include "timeline/step_log.h"

#include "timeline/packing.h"

enum { GROUP_STEPS = 32 };

typedef struct {
    uint32_t details_before;
    uint32_t has_detail; /* a bit for each of its steps */
} step_group;

typedef struct {
    uint8_t reason;
    uint8_t reads; /* of this step alone */
    uint16_t slot;
    ts_page page;
} stored_visit;

typedef struct {
    ts_event event;
    uint32_t reads, hits; /* so far in the operation */
    uint32_t note;        /* its place in `notes`, from 1; or 0 for an event */
} detail_rest;

typedef union {
    detail_rest rest;
    uint32_t words[sizeof(detail_rest) / sizeof(uint32_t)];
} detail_words;

G_STATIC_ASSERT(sizeof(detail_rest) <= MOST_PACKED_WORDS * sizeof(uint32_t));

step_log step_log_empty(void) {
    return (step_log){.groups = block_array_of(sizeof(step_group)),
                      .visits = block_array_of(sizeof(stored_visit)),
                      .details = block_array_of(sizeof(detail)),
                      .packed = block_array_of(sizeof(uint32_t)),
                      .notes = block_array_of(sizeof(step))};
}

void step_log_clear(step_log *self) {
    block_array_clear(&self->groups);
    block_array_clear(&self->visits);
    block_array_clear(&self->details);
    block_array_clear(&self->packed);
    block_array_clear(&self->notes);
}

static uint32_t pack_rest(step_log *self, const detail_words *it) {
    return pack_words(&self->packed, it->words, G_N_ELEMENTS(it->words));
}

static detail_words rest_of(const step_log *self, const detail *packed) {
    detail_words it;
    unpack_words(&self->packed, packed->place, it.words, G_N_ELEMENTS(it.words));
    return it;
}

static void count_step(step_log *self, bool has_detail) {
    if (self->count % GROUP_STEPS == 0)
        BLOCK_APPEND(&self->groups, step_group, ((step_group){step_log_detail_count(self), 0}));
    if (has_detail)
        BLOCK_LAST(&self->groups, step_group).has_detail |= UINT32_C(1)
                                                            << self->count % GROUP_STEPS;
    self->count++;
}

bool step_log_add_visit(step_log *self, const ts_event *event, size_t reads) {
    if (event->type != TS_EVENT_VISIT || event->slot > UINT16_MAX || reads > UINT8_MAX)
        return false;
    const stored_visit visit = {(uint8_t)event->reason, (uint8_t)reads, (uint16_t)event->slot,
                                event->page};
    count_step(self, false);
    BLOCK_APPEND(&self->visits, stored_visit, visit);
    return true;
}

void step_log_add(step_log *self, const step *added, page_cost cost, uint32_t scene,
                  uint32_t first_edit) {
    detail_words it = {.rest = {added->event, (uint32_t)cost.reads, (uint32_t)cost.hits, 0}};
    if (added->kind != STEP_EVENT) {
        BLOCK_APPEND(&self->notes, step, *added);
        it.rest.note = (uint32_t)self->notes.length;
    }
    const detail kept = {scene, first_edit, (uint32_t)cost.writes, pack_rest(self, &it)};
    count_step(self, true);
    BLOCK_APPEND(&self->details, detail, kept);
}

void step_log_replace_event(step_log *self, const ts_event *event) {
    detail *last = &BLOCK_LAST(&self->details, detail);
    detail_words it = rest_of(self, last);
    it.rest.event = *event;
    block_array_cut(&self->packed, last->place);
    last->place = pack_rest(self, &it);
}

step *step_log_last_note(step_log *self) {
    return &BLOCK_LAST(&self->notes, step);
}

void step_log_cut(step_log *self, size_t count) {
    block_array_cut(&self->details, step_log_details_up_to(self, count - 1));
    self->count = count;
}

/* The bits of the step's group up to its own, which is the highest. */
static uint32_t bits_up_to(const step_log *self, size_t number) {
    return BLOCK_ITEM(&self->groups, step_group, number / GROUP_STEPS).has_detail
           << (GROUP_STEPS - 1 - number % GROUP_STEPS);
}

bool step_log_has_detail(const step_log *self, size_t number) {
    return bits_up_to(self, number) >> (GROUP_STEPS - 1);
}

uint32_t step_log_details_up_to(const step_log *self, size_t number) {
    return BLOCK_ITEM(&self->groups, step_group, number / GROUP_STEPS).details_before +
           (uint32_t)__builtin_popcount(bits_up_to(self, number));
}

static const stored_visit *visit_at(const step_log *self, size_t number) {
    const size_t index = number - step_log_details_up_to(self, number);
    return &BLOCK_ITEM(&self->visits, stored_visit, index);
}

static const detail *detail_at(const step_log *self, size_t number) {
    return step_log_detail(self, step_log_details_up_to(self, number) - 1);
}

step step_log_get(const step_log *self, size_t number) {
    if (!step_log_has_detail(self, number)) {
        const stored_visit *visit = visit_at(self, number);
        return (step){.kind = STEP_EVENT,
                      .event = {.type = TS_EVENT_VISIT,
                                .reason = (ts_reason)visit->reason,
                                .page = visit->page,
                                .slot = visit->slot}};
    }
    const detail_rest rest = rest_of(self, detail_at(self, number)).rest;
    return rest.note > 0 ? BLOCK_ITEM(&self->notes, step, rest.note - 1)
                         : (step){.kind = STEP_EVENT, .event = rest.event};
}

page_cost step_log_cost(const step_log *self, size_t first, size_t number) {
    size_t visited = 0;
    for (; number >= first; number--) {
        if (step_log_has_detail(self, number)) {
            const detail *last = detail_at(self, number);
            const detail_rest rest = rest_of(self, last).rest;
            return (page_cost){rest.reads + visited, last->writes, rest.hits};
        }
        visited += visit_at(self, number)->reads;
    }
    return (page_cost){.reads = visited};
}
