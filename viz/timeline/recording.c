/* The half of a timeline that observes an index and appends steps. */
#include "timeline/cost_words.h"
#include "timeline/timeline.h"
#include "timeline/timeline_state.h"

#define LAST(array, type) g_array_index(array, type, (array)->len - 1)

static const char *keep_text(timeline *self, const char *text) {
    return text ? g_string_chunk_insert(self->texts, text) : NULL;
}

/* The setting of the next step, to be changed. */
static setting *coming_setting(timeline *self) {
    if (self->sections->len == 0 || LAST(self->sections, section).first_step < self->steps.count) {
        section next = self->sections->len > 0 ? LAST(self->sections, section) : (section){0};
        next.first_step = self->steps.count;
        g_array_append_val(self->sections, next);
    }
    return &LAST(self->sections, section).holds;
}

static void add_step(timeline *self, const step *added, page_cost so_far) {
    step_log_add(&self->steps, added, so_far, self->pictures->len - 1, self->edits_taken);
    self->edits_taken = edit_log_count(&self->edits);
    self->scene_is_fresh = false;
}

static picture *last_picture(const timeline *self) {
    return g_ptr_array_index(self->pictures, self->pictures->len - 1);
}

/* With no buffer, a page that is freed is never written, though earlier steps have counted it. */
static void take_back_write(timeline *self, const ts_edit *freed) {
    const ts_rules *rules = &LAST(self->sections, section).holds.rules;
    if (rules->buffer > 0 || (freed->level > 0 && ts_kind_about(rules->kind)->flat_head))
        return;
    const step_span running =
        operation_log_steps(&self->operations, operation_log_count(&self->operations) - 1);
    bool counted = false;
    for (uint32_t i = step_log_details_up_to(&self->steps, running.first - 1);
         i < step_log_detail_count(&self->steps); i++) {
        counted =
            counted || edit_log_changes_page(&self->edits, edits_of_detail(self, i), freed->page);
        step_log_detail(&self->steps, i)->writes -= counted;
    }
}

static void record_edit(void *context, const ts_edit *edit) {
    timeline *self = context;
    if (edit->type == TS_EDIT_FREE_NODE && self->in_operation)
        take_back_write(self, edit);
    if (edit->type == TS_EDIT_ADD_KEY)
        picture_name_key(last_picture(self), edit);
    edit_log_add(&self->edits, edit);
}

static void give_edits_to_last_step(timeline *self) {
    const edit_range waiting = {self->edits_taken, edit_log_count(&self->edits)};
    if (self->applied == step_log_detail_count(&self->steps))
        edit_log_replay(&self->edits, waiting, false, last_picture(self));
    self->edits_taken = waiting.end;
}

/* A start tree takes the place of the empty one in the scene's first step. */
static void join_last_step(timeline *self, const ts_event *event) {
    give_edits_to_last_step(self);
    step_log_replace_event(&self->steps, event);
    self->scene_is_fresh = false;
}

static void add_event(timeline *self, const ts_event *event) {
    const ts_outcome before = self->spent;
    const ts_outcome now = self->in_operation ? ts_outcome_so_far(self->index) : before;
    self->spent = now;
    const bool only_reads = self->edits_taken == edit_log_count(&self->edits) &&
                            now.writes == before.writes && now.hits == before.hits;
    if (only_reads && step_log_add_visit(&self->steps, event, now.reads - before.reads))
        self->scene_is_fresh = false;
    else
        add_step(self, &(step){.kind = STEP_EVENT, .event = *event},
                 (page_cost){now.reads, now.writes, now.hits});
}

static void record_event(void *context, const ts_event *event) {
    timeline *self = context;
    if (event->type == TS_EVENT_RULES || self->in_given)
        return; /* the edits go with the step that ends the change of rules, or the `given` */
    if (event->type == TS_EVENT_LOAD && self->scene_is_fresh) {
        join_last_step(self, event);
        if (!self->in_operation)
            return;
    }
    add_event(self, event);
}

void timeline_begin_scene(timeline *self, ts_index *index, const char *label) {
    *coming_setting(self) = (setting){.rules = *ts_rules_of(index),
                                      .label = keep_text(self, label),
                                      .title = self->title,
                                      .scene = self->pictures->len};
    g_ptr_array_add(self->pictures, picture_new());
    self->total = (page_cost){0};
    self->scene_is_fresh = false;
    self->index = index;
    ts_observe(index, &(ts_observer){record_edit, record_event, self});
    self->scene_is_fresh = true;
    timeline_seek(self, self->position);
}

void timeline_begin_operation(timeline *self, const operation *what) {
    operation_log_begin(&self->operations, what, self->steps.count);
    self->in_operation = true;
    self->spent = (ts_outcome){0};
}

void timeline_end_operation(timeline *self, const ts_outcome *outcome) {
    self->in_operation = false;
    self->total.reads += outcome->reads;
    self->total.writes += outcome->writes;
    self->total.hits += outcome->hits;
    operation_log_end(&self->operations, timeline_length(self), outcome, self->total);
}

void timeline_begin_given(timeline *self) {
    self->in_given = true;
}

void timeline_pause_given(timeline *self) {
    if (self->scene_is_fresh)
        give_edits_to_last_step(self);
}

void timeline_end_given(timeline *self, ts_page root) {
    self->in_given = false;
    record_event(self, &(ts_event){.type = TS_EVENT_LOAD, .page = root});
    self->scene_is_fresh = true;
}

void timeline_hide_scene(timeline *self) {
    LAST(self->sections, section).holds.unseen = true;
}

void timeline_point(timeline *self, const pointee *targets, size_t count) {
    pointee *kept = g_memdup2(targets, count * sizeof *targets);
    g_ptr_array_add(self->target_lists, kept);
    step_log_last_note(&self->steps)->targets = kept;
    step_log_last_note(&self->steps)->target_count = count;
}

void timeline_show_table(timeline *self, table_source table) {
    step_log_last_note(&self->steps)->table =
        (table_source){keep_text(self, table.rows), table.bars};
}

void timeline_add_note(timeline *self, step_kind kind, const char *text) {
    add_step(self, &(step){.kind = kind, .text = keep_text(self, text)}, (page_cost){0});
    if (kind == STEP_SAY && self->first_cost_talk == 0 && speaks_of_cost(text))
        self->first_cost_talk = timeline_length(self);
}

void timeline_change_rules(timeline *self, const ts_rules *rules, const char *label,
                           const char *text) {
    setting *coming = coming_setting(self);
    coming->rules = ts_rules_in_force(rules);
    coming->label = keep_text(self, label);
    coming->bare = false;
    timeline_add_note(self, STEP_RULES, text);
}

/* That of the last step if it began a scene, else of the next. */
static setting *setting_to_name(timeline *self) {
    const size_t last = timeline_length(self);
    const bool began_scene =
        last == 0 || timeline_setting(self, last - 1).scene != timeline_setting(self, last).scene;
    return began_scene ? &LAST(self->sections, section).holds : coming_setting(self);
}

void timeline_set_title(timeline *self, const char *title) {
    self->title = keep_text(self, title);
    if (self->sections->len > 0)
        setting_to_name(self)->title = self->title;
}

void timeline_set_label(timeline *self, const char *label) {
    setting *named = setting_to_name(self);
    named->label = keep_text(self, label);
    named->bare = true;
}

void timeline_add_snapshot(timeline *self, const char *name) {
    const snapshot named = {keep_text(self, name), timeline_length(self)};
    g_array_append_val(self->snapshots, named);
    self->scene_is_fresh = false;
}

void timeline_keep_up_to(timeline *self, size_t number) {
    timeline_seek(self, MIN(self->position, number));
    self->edits_taken = edits_of_detail(self, step_log_details_up_to(&self->steps, number) - 1).end;
    operation_log_cut(&self->operations, timeline_operations_begun(self, number));
    step_log_cut(&self->steps, number + 1);
    edit_log_cut(&self->edits, self->edits_taken);
}
