#include "timeline/timeline.h"

#include "timeline/timeline_state.h"

timeline *timeline_new(void) {
    timeline *self = g_new(timeline, 1);
    *self = (timeline){.steps = step_log_empty(),
                       .edits = edit_log_empty(),
                       .operations = operation_log_empty(),
                       .sections = g_array_new(FALSE, FALSE, sizeof(section)),
                       .snapshots = g_array_new(FALSE, FALSE, sizeof(snapshot)),
                       .pictures = g_ptr_array_new(),
                       .target_lists = g_ptr_array_new_with_free_func(g_free),
                       .texts = g_string_chunk_new(4096)};
    return self;
}

void timeline_free(timeline *self) {
    if (!self)
        return;
    for (guint i = 0; i < self->pictures->len; i++)
        picture_free(g_ptr_array_index(self->pictures, i));
    g_ptr_array_unref(self->pictures);
    g_ptr_array_unref(self->target_lists);
    step_log_clear(&self->steps);
    edit_log_clear(&self->edits);
    operation_log_clear(&self->operations);
    g_array_unref(self->sections);
    g_array_unref(self->snapshots);
    g_string_chunk_free(self->texts);
    g_free(self);
}

/* ---- The position ---- */

/* Applies the next edits of one detail, or takes back the last. Returns how many. */
static size_t replay_some(timeline *self, bool undo, size_t most) {
    const bool steps_back = undo && self->ahead == 0;
    self->applied -= steps_back;
    const uint32_t scene = step_log_detail(&self->steps, self->applied)->scene;
    const edit_range own = edits_of_detail(self, self->applied);
    const uint32_t from = steps_back ? own.end : own.first + self->ahead;
    const uint32_t count = (uint32_t)MIN(most, undo ? from - own.first : own.end - from);
    const uint32_t to = undo ? from - count : from + count;
    edit_log_replay(&self->edits, (edit_range){MIN(from, to), MAX(from, to)}, undo,
                    g_ptr_array_index(self->pictures, scene));
    const bool steps_on = !undo && to == own.end;
    self->applied += steps_on;
    self->ahead = steps_on ? 0 : to - own.first;
    return count;
}

bool timeline_approach(timeline *self, size_t number, size_t most_edits) {
    self->position = MIN(number, timeline_length(self));
    const uint32_t wanted = step_log_details_up_to(&self->steps, self->position);
    while (self->applied != wanted || self->ahead > 0) {
        if (most_edits == 0)
            return false;
        most_edits -= replay_some(self, self->applied >= wanted, most_edits);
    }
    return true;
}

void timeline_seek(timeline *self, size_t number) {
    timeline_approach(self, number, SIZE_MAX);
}

size_t timeline_position(const timeline *self) {
    return self->position;
}

const picture *timeline_picture(const timeline *self) {
    return g_ptr_array_index(self->pictures, timeline_setting(self, self->position).scene);
}

/* ---- Reading ---- */

size_t timeline_length(const timeline *self) {
    return self->steps.count - 1;
}

static edit_range edits_of(const timeline *self, size_t number) {
    if (!step_log_has_detail(&self->steps, number))
        return (edit_range){0};
    return edits_of_detail(self, step_log_details_up_to(&self->steps, number) - 1);
}

bool timeline_step_is_still(const timeline *self, size_t number) {
    const edit_range own = edits_of(self, number);
    return own.first == own.end;
}

/* Follows a key back through one edit. Returns false if that edit added it. */
static bool trace_back(const ts_edit *edit, pointee *key) {
    const bool here = key->page == edit->page;
    if (edit->type == TS_EDIT_ADD_KEY && here && key->slot == edit->slot)
        return false;
    if (edit->type == TS_EDIT_ADD_KEY && here && key->slot > edit->slot)
        key->slot--;
    if (edit->type == TS_EDIT_DROP_KEY && here && key->slot >= edit->slot)
        key->slot++;
    if (edit->type != TS_EDIT_MOVE_KEYS)
        return true;
    const int past = key->slot - edit->other_slot;
    if (here && key->slot >= edit->slot)
        key->slot += edit->count;
    else if (key->page == edit->other && past >= edit->count)
        key->slot -= edit->count;
    else if (key->page == edit->other && past >= 0)
        *key = (pointee){edit->page, edit->slot + past};
    return true;
}

bool timeline_key_origin(const timeline *self, size_t number, pointee now, pointee *before) {
    const edit_range own = edits_of(self, number);
    *before = now;
    for (uint32_t i = own.end; i > own.first; i--) {
        const ts_edit edit = edit_log_get(&self->edits, i - 1);
        if (!trace_back(&edit, before))
            return false;
    }
    return true;
}

size_t timeline_coming_keys(const timeline *self, size_t number, ts_key_id *ids, size_t most) {
    const picture *tree = timeline_picture(self);
    size_t count = 0;
    for (uint32_t i = edits_of(self, number).end; count < most && i < edit_log_count(&self->edits);
         i++) {
        const ts_edit edit = edit_log_get(&self->edits, i);
        if (edit.type == TS_EDIT_ADD_KEY && picture_key_source(tree, edit.id) == 0)
            ids[count++] = edit.id;
    }
    return count;
}

size_t timeline_frame_edits(const timeline *self, size_t number, ts_edit *edits, size_t most) {
    if (timeline_setting(self, number).rules.buffer == 0)
        return 0;
    const edit_range own = edits_of(self, number);
    size_t count = 0;
    for (uint32_t i = own.first; i < own.end; i++) {
        const ts_edit edit = edit_log_get(&self->edits, i);
        if (edit.type == TS_EDIT_SET_FRAME && count++ < most)
            edits[count - 1] = edit;
    }
    return count;
}

step timeline_step(const timeline *self, size_t number) {
    return step_log_get(&self->steps, number);
}

typedef size_t (*first_step_of)(const timeline *self, size_t index);

/* Bisection: how many of `count` stretches, in order, begin at or before the step. */
static size_t count_begun(const timeline *self, size_t count, first_step_of first, size_t number) {
    size_t low = 0;
    while (low < count) {
        const size_t middle = low + (count - low) / 2;
        if (first(self, middle) <= number)
            low = middle + 1;
        else
            count = middle;
    }
    return low;
}

static size_t section_start(const timeline *self, size_t index) {
    return g_array_index(self->sections, section, index).first_step;
}

static size_t operation_start(const timeline *self, size_t index) {
    return timeline_operation_steps(self, index).first;
}

setting timeline_setting(const timeline *self, size_t number) {
    const size_t begun = count_begun(self, self->sections->len, section_start, number);
    return g_array_index(self->sections, section, begun - 1).holds;
}

size_t timeline_operation_count(const timeline *self) {
    return operation_log_count(&self->operations);
}

operation timeline_operation(const timeline *self, size_t index) {
    return operation_log_get(&self->operations, index);
}

step_span timeline_operation_steps(const timeline *self, size_t index) {
    return operation_log_steps(&self->operations, index);
}

size_t timeline_operations_begun(const timeline *self, size_t number) {
    return count_begun(self, operation_log_count(&self->operations), operation_start, number);
}

bool timeline_operation_at(const timeline *self, size_t number, operation *found) {
    const size_t begun = timeline_operations_begun(self, number);
    if (begun == 0 || timeline_operation_steps(self, begun - 1).last < number)
        return false;
    *found = timeline_operation(self, begun - 1);
    return true;
}

page_cost timeline_cost(const timeline *self, const operation *op, size_t number) {
    if (number >= op->last_step)
        return (page_cost){op->outcome.reads, op->outcome.writes, op->outcome.hits};
    return step_log_cost(&self->steps, op->first_step, number);
}

bool timeline_speaks_of_cost(const timeline *self) {
    return self->first_cost_talk > 0 && self->first_cost_talk <= timeline_length(self);
}

size_t timeline_snapshot_count(const timeline *self) {
    return self->snapshots->len;
}

snapshot timeline_snapshot(const timeline *self, size_t index) {
    return g_array_index(self->snapshots, snapshot, index);
}
