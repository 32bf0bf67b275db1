#include "timeline/reel.h"

enum { EDITS_AT_ONCE = 16384 };

/* A timeline falls into segments: the notes before the first operation, that operation, the notes
 * after it, and so on. So segment 2i + 1 is operation i. */
struct reel {
    timeline *sides[2];
    GArray *starts; /* size_t: where each segment starts in the reel, and then where it ends */
    size_t position;
    GArray *partings; /* one for each scene */
    size_t compared;  /* the segments that have been searched for them */
    size_t offset;    /* and the steps of the next one */
};

static size_t segment_start(const timeline *steps, size_t segment) {
    if (segment == 0)
        return 0;
    if (segment > 2 * timeline_operation_count(steps))
        return timeline_length(steps) + 1;
    const step_span op = timeline_operation_steps(steps, (segment - 1) / 2);
    return segment % 2 == 1 ? op.first : op.last + 1;
}

static size_t segment_length(const timeline *steps, size_t segment) {
    return segment_start(steps, segment + 1) - segment_start(steps, segment);
}

static size_t start_in_reel(const reel *self, size_t segment) {
    return g_array_index(self->starts, size_t, segment);
}

static parting *parting_at(const reel *self, size_t left_step) {
    return &g_array_index(self->partings, parting,
                          timeline_setting(self->sides[TS_LEFT], left_step).scene);
}

/* Compares the trees after an operation, or at each step between two. Returns false if a tree was
 * too far away to get there at once. */
static bool look_for_parting(reel *self, size_t segment) {
    timeline *left = self->sides[TS_LEFT];
    timeline *right = self->sides[TS_RIGHT];
    const bool operates = segment % 2 == 1;
    const size_t length = segment_length(left, segment);
    for (size_t offset = operates ? length - 1 : self->offset; offset < length; offset++) {
        const size_t mine = segment_start(left, segment) + offset;
        const size_t last = segment_start(right, segment + 1) - 1;
        const size_t theirs = operates ? last : MIN(segment_start(right, segment) + offset, last);
        parting *it = parting_at(self, mine);
        if (it->when != PARTING_NEVER ||
            timeline_setting(right, theirs).scene != timeline_setting(left, mine).scene)
            continue;
        self->offset = offset;
        if (!timeline_approach(left, mine, EDITS_AT_ONCE) ||
            !timeline_approach(right, theirs, EDITS_AT_ONCE))
            return false;
        it->number += operates;
        it->step = mine;
        if (picture_digest(timeline_picture(left)) != picture_digest(timeline_picture(right)))
            it->when = operates ? PARTING_AFTER : it->number > 0 ? PARTING_GIVEN : PARTING_AT_START;
    }
    self->offset = 0;
    return true;
}

static void align(reel *self, timeline *left, timeline *right) {
    const size_t operations = timeline_operation_count(left);
    g_assert(timeline_operation_count(right) == operations);
    self->starts = g_array_sized_new(false, false, sizeof(size_t), (guint)(2 * operations + 2));
    size_t start = 0;
    for (size_t segment = 0; segment <= 2 * operations; segment++) {
        g_array_append_val(self->starts, start);
        start += MAX(segment_length(left, segment), segment_length(right, segment));
    }
    g_array_append_val(self->starts, start);
    self->partings = g_array_new(false, true, sizeof(parting));
    g_array_set_size(self->partings,
                     (guint)timeline_setting(left, timeline_length(left)).scene + 1);
}

reel *reel_begin(timeline *left, timeline *right) {
    reel *self = g_new(reel, 1);
    *self = (reel){.sides = {[TS_LEFT] = left, [TS_RIGHT] = right}};
    if (right)
        align(self, left, right);
    return self;
}

work_status reel_compare(reel *self, gint64 deadline) {
    while (self->starts && self->compared + 1 < self->starts->len) {
        self->compared += look_for_parting(self, self->compared);
        if (g_get_monotonic_time() >= deadline)
            return WORK_GOES_ON;
    }
    return WORK_DONE;
}

reel *reel_new(timeline *left, timeline *right) {
    reel *self = reel_begin(left, right);
    reel_compare(self, G_MAXINT64);
    reel_seek(self, reel_position_of(self, timeline_position(left)));
    return self;
}

void reel_free(reel *self) {
    if (self && self->starts) {
        g_array_unref(self->starts);
        g_array_unref(self->partings);
    }
    g_free(self);
}

timeline *reel_side(const reel *self, ts_side side) {
    return self->sides[side];
}

bool reel_compares(const reel *self) {
    const timeline *right = self->sides[TS_RIGHT];
    return right && !timeline_setting(right, timeline_position(right)).unseen;
}

static bool is_at_paragraph(const timeline *steps) {
    return timeline_step(steps, timeline_position(steps)).kind == STEP_SAY;
}

bool reel_shares_paragraph(const reel *self) {
    return reel_compares(self) && is_at_paragraph(self->sides[TS_LEFT]) &&
           is_at_paragraph(self->sides[TS_RIGHT]);
}

size_t reel_length(const reel *self) {
    return self->starts ? start_in_reel(self, self->starts->len - 1) - 1
                        : timeline_length(self->sides[TS_LEFT]);
}

size_t reel_position(const reel *self) {
    return self->position;
}

/* Bisection: the last segment that starts at or before the position. */
static size_t segment_at(const reel *self, size_t position) {
    size_t low = 0;
    for (size_t high = self->starts->len - 1; high - low > 1;) {
        const size_t middle = (low + high) / 2;
        *(start_in_reel(self, middle) <= position ? &low : &high) = middle;
    }
    return low;
}

static size_t step_at(const reel *self, const timeline *side, size_t position) {
    if (!self->starts)
        return position;
    const size_t segment = segment_at(self, position);
    return MIN(segment_start(side, segment) + position - start_in_reel(self, segment),
               segment_start(side, segment + 1) - 1);
}

work_status reel_approach(reel *self, size_t position, gint64 deadline) {
    self->position = MIN(position, reel_length(self));
    for (size_t i = 0; i < G_N_ELEMENTS(self->sides) && self->sides[i]; i++) {
        const size_t goal = step_at(self, self->sides[i], self->position);
        while (!timeline_approach(self->sides[i], goal, EDITS_AT_ONCE))
            if (g_get_monotonic_time() >= deadline)
                return WORK_GOES_ON;
    }
    return WORK_DONE;
}

void reel_seek(reel *self, size_t position) {
    reel_approach(self, position, G_MAXINT64);
}

void reel_peek(const reel *self, size_t position) {
    for (size_t i = 0; i < G_N_ELEMENTS(self->sides) && self->sides[i]; i++)
        timeline_seek(self->sides[i], step_at(self, self->sides[i], position));
}

size_t reel_position_of(const reel *self, size_t left_step) {
    if (!self->starts)
        return left_step;
    const timeline *left = self->sides[TS_LEFT];
    operation op;
    const size_t segment = 2 * timeline_operations_begun(left, left_step) -
                           timeline_operation_at(left, left_step, &op);
    if (left_step + 1 == segment_start(left, segment + 1))
        return start_in_reel(self, segment + 1) - 1;
    return start_in_reel(self, segment) + left_step - segment_start(left, segment);
}

/* Bisection: the first position that is in this scene or a later one. */
static size_t scene_start(const reel *self, size_t scene) {
    const timeline *left = self->sides[TS_LEFT];
    size_t low = 0;
    for (size_t high = reel_length(self) + 1; low < high;) {
        const size_t middle = low + (high - low) / 2;
        if (timeline_setting(left, step_at(self, left, middle)).scene < scene)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

reel_stretch reel_scene(const reel *self) {
    const timeline *left = self->sides[TS_LEFT];
    const size_t scene = timeline_setting(left, step_at(self, left, self->position)).scene;
    return (reel_stretch){scene_start(self, scene), scene_start(self, scene + 1) - 1};
}

/* On both sides. */
static size_t operations_ended(const reel *self, size_t position) {
    return segment_at(self, position + 1) / 2;
}

static parting scene_parting(const reel *self) {
    return *parting_at(self, step_at(self, self->sides[TS_LEFT], self->position));
}

size_t reel_parting_position(const reel *self) {
    return self->partings && scene_parting(self).when != PARTING_NEVER
               ? reel_position_of(self, scene_parting(self).step)
               : reel_scene(self).last;
}

parting reel_parting(const reel *self) {
    if (!self->partings)
        return (parting){0};
    const parting first = scene_parting(self);
    if (first.when != PARTING_NEVER && self->position >= reel_parting_position(self))
        return first;
    return (parting){.number = operations_ended(self, self->position) -
                               segment_at(self, reel_scene(self).first) / 2};
}
