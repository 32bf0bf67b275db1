#include "timeline/timeline.h"

#include "timeline/cost_words.h"

/* Most steps are visits that change nothing, and need no more than this. */
typedef struct {
    union {
        struct {
            uint8_t reason;
            uint8_t reads; /* of this step alone */
            uint16_t slot;
            ts_page page;
        } visit;
        struct {
            uint32_t reads, writes;
        } so_far; /* in the operation; for a step that has a `detail` */
    };
    uint32_t details; /* how many of the steps up to and including this one have a `detail` */
} stored_step;

G_STATIC_ASSERT(sizeof(stored_step) == 12);

/* The rest of any other step. Its edits run from `first_edit` to the next detail's. */
typedef struct {
    uint32_t scene;
    uint32_t first_edit;
    unsigned kind : 2;  /* a step_kind */
    unsigned hits : 30; /* so far in the operation */
    union {
        ts_event event;
        struct {
            const char *text;
            const pointee *targets;
            size_t target_count;
            table_source table;
        };
    };
} detail;

typedef struct {
    ts_edit_type type;
    ts_page page;
    uint32_t other; /* the other page, the key's id, or the place in `rare_edits` */
    int32_t slot;
    union {
        struct {
            int32_t level;
            ts_child_keys child_keys;
        };
        struct {
            int32_t other_slot, count;
        };
    };
} stored_edit;

/* The rest of an edit of a record or a frame. */
typedef union {
    struct {
        const char *key;
        ts_record record, address;
    };
    struct {
        ts_frame before, after;
        ts_access access;
    };
} rare_edit;

typedef struct {
    size_t first_step;
    setting holds;
} section;

struct timeline {
    GArray *steps, *details, *edits, *rare_edits, *operations, *sections, *snapshots;
    GPtrArray *pictures; /* one for each scene */
    GPtrArray *target_lists;
    GStringChunk *texts;
    size_t position;
    uint32_t applied;     /* the details whose edits are in the pictures */
    uint32_t ahead;       /* the edits of the next detail that are in them too */
    uint32_t edits_taken; /* the edits that belong to a step; later ones wait for their event */
    bool
        scene_is_fresh; /* the last step is a tree that a load or a `given` may take the place of */
    bool in_given;      /* events make no steps */
    bool in_operation;
    const ts_index *index;      /* that is being observed */
    ts_outcome spent;           /* by the running operation, up to its last step */
    size_t first_cost_talk;     /* the first paragraph that speaks of costs, or 0 */
    const char *title;          /* for the steps to come */
    size_t reads, writes, hits; /* of the last scene */
};

const char *operation_name(operation_kind kind) {
    static const char *const names[] = {
        [OP_INSERT] = "insert",   [OP_DELETE] = "delete", [OP_FIND] = "find",
        [OP_NEXT] = "next",       [OP_RANGE] = "range",   [OP_BULK] = "bulk",
        [OP_COMPACT] = "compact", [OP_REPAIR] = "repair"};
    return names[kind];
}

timeline *timeline_new(void) {
    timeline *self = g_new(timeline, 1);
    *self = (timeline){.steps = g_array_new(FALSE, FALSE, sizeof(stored_step)),
                       .details = g_array_new(FALSE, FALSE, sizeof(detail)),
                       .edits = g_array_new(FALSE, FALSE, sizeof(stored_edit)),
                       .rare_edits = g_array_new(FALSE, FALSE, sizeof(rare_edit)),
                       .operations = g_array_new(FALSE, FALSE, sizeof(operation)),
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
    GArray *const arrays[] = {self->steps,      self->details,  self->edits,    self->rare_edits,
                              self->operations, self->sections, self->snapshots};
    for (size_t i = 0; i < G_N_ELEMENTS(arrays); i++)
        g_array_unref(arrays[i]);
    g_string_chunk_free(self->texts);
    g_free(self);
}

#define LAST(array, type) g_array_index(array, type, (array)->len - 1)

enum { MOST_HITS = (1 << 30) - 1 };

/* ---- Replaying ---- */

static bool is_record_edit(ts_edit_type type) {
    return type == TS_EDIT_ADD_RECORD || type == TS_EDIT_DROP_RECORD;
}

static ts_edit unpack_edit(const timeline *self, uint32_t index) {
    const stored_edit *stored = &g_array_index(self->edits, stored_edit, index);
    if (stored->type == TS_EDIT_SET_FRAME) {
        const rare_edit *rare = &g_array_index(self->rare_edits, rare_edit, stored->other);
        return (ts_edit){.type = stored->type,
                         .slot = stored->slot,
                         .access = rare->access,
                         .before = rare->before,
                         .after = rare->after};
    }
    if (is_record_edit(stored->type)) {
        const rare_edit *rare = &g_array_index(self->rare_edits, rare_edit, stored->other);
        return (ts_edit){.type = stored->type,
                         .key = ts_key_of(rare->key),
                         .record = rare->record,
                         .address = rare->address};
    }
    return (ts_edit){.type = stored->type,
                     .page = stored->page,
                     .other = stored->other,
                     .id = stored->other,
                     .slot = stored->slot,
                     .other_slot = stored->other_slot,
                     .count = stored->count,
                     .level = stored->level,
                     .child_keys = stored->child_keys};
}

static void replay_edits(timeline *self, uint32_t scene, uint32_t first, uint32_t end, bool undo) {
    picture *tree = g_ptr_array_index(self->pictures, scene);
    for (uint32_t i = first; i < end; i++) {
        const uint32_t at = undo ? end - 1 - (i - first) : i;
        ts_edit edit = unpack_edit(self, at);
        if (undo)
            edit = ts_edit_inverse(&edit);
        picture_apply(tree, &edit);
    }
}

static uint32_t end_of_edits(const timeline *self, uint32_t index) {
    return index + 1 < self->details->len
               ? g_array_index(self->details, detail, index + 1).first_edit
               : self->edits_taken;
}

/* Applies the next edits of one detail, or takes back the last. Returns how many. */
static size_t replay_some(timeline *self, bool undo, size_t most) {
    const bool steps_back = undo && self->ahead == 0;
    self->applied -= steps_back;
    const detail *it = &g_array_index(self->details, detail, self->applied);
    const uint32_t end = end_of_edits(self, self->applied);
    const uint32_t from = steps_back ? end : it->first_edit + self->ahead;
    const uint32_t count = (uint32_t)MIN(most, undo ? from - it->first_edit : end - from);
    const uint32_t to = undo ? from - count : from + count;
    replay_edits(self, it->scene, MIN(from, to), MAX(from, to), undo);
    const bool steps_on = !undo && to == end;
    self->applied += steps_on;
    self->ahead = steps_on ? 0 : to - it->first_edit;
    return count;
}

bool timeline_approach(timeline *self, size_t number, size_t most_edits) {
    self->position = MIN(number, timeline_length(self));
    const uint32_t wanted = g_array_index(self->steps, stored_step, self->position).details;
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

static bool has_detail(const timeline *self, size_t number) {
    const stored_step *stored = &g_array_index(self->steps, stored_step, number);
    return number == 0 || stored[-1].details != stored->details;
}

typedef struct {
    uint32_t first, end;
} edit_range;

static edit_range edits_of(const timeline *self, size_t number) {
    if (!has_detail(self, number))
        return (edit_range){0};
    const uint32_t index = g_array_index(self->steps, stored_step, number).details - 1;
    return (edit_range){g_array_index(self->details, detail, index).first_edit,
                        end_of_edits(self, index)};
}

/* ---- Recording ---- */

static const char *keep_text(timeline *self, const char *text) {
    return text ? g_string_chunk_insert(self->texts, text) : NULL;
}

/* The setting of the next step, to be changed. */
static setting *coming_setting(timeline *self) {
    if (self->sections->len == 0 || LAST(self->sections, section).first_step < self->steps->len) {
        section next = self->sections->len > 0 ? LAST(self->sections, section) : (section){0};
        next.first_step = self->steps->len;
        g_array_append_val(self->sections, next);
    }
    return &LAST(self->sections, section).holds;
}

static void add_step(timeline *self, stored_step added, detail *rest) {
    if (rest) {
        rest->scene = self->pictures->len - 1;
        rest->first_edit = self->edits_taken;
        self->edits_taken = self->edits->len;
        g_array_append_vals(self->details, rest, 1);
    }
    added.details = self->details->len;
    g_array_append_val(self->steps, added);
    self->scene_is_fresh = false;
}

static uint32_t keep_rare_edit(timeline *self, const ts_edit *edit) {
    rare_edit rare = {.before = edit->before, .after = edit->after, .access = edit->access};
    if (is_record_edit(edit->type))
        rare = (rare_edit){
            .key = g_string_chunk_insert_len(self->texts, edit->key.text, (gssize)edit->key.length),
            .record = edit->record,
            .address = edit->address};
    g_array_append_val(self->rare_edits, rare);
    return self->rare_edits->len - 1;
}

static bool step_changes_page(const timeline *self, size_t number, ts_page page) {
    const edit_range own = edits_of(self, number);
    for (uint32_t i = own.first; i < own.end; i++) {
        const stored_edit *edit = &g_array_index(self->edits, stored_edit, i);
        const bool moves = edit->type == TS_EDIT_MOVE_KEYS || edit->type == TS_EDIT_MOVE_CHILDREN;
        if (edit->page == page || (moves && edit->other == page))
            return true;
    }
    return false;
}

/* With no buffer, a page that is freed is never written, though earlier steps have counted it. */
static void take_back_write(timeline *self, const ts_edit *freed) {
    const ts_rules *rules = &LAST(self->sections, section).holds.rules;
    if (rules->buffer > 0 || (freed->level > 0 && ts_kind_about(rules->kind)->flat_head))
        return;
    bool counted = false;
    for (size_t i = LAST(self->operations, operation).first_step; i < self->steps->len; i++) {
        counted = counted || step_changes_page(self, i, freed->page);
        if (counted && has_detail(self, i))
            g_array_index(self->steps, stored_step, i).so_far.writes--;
    }
}

static void record_edit(void *context, const ts_edit *edit) {
    timeline *self = context;
    stored_edit stored = {.type = edit->type,
                          .page = edit->page,
                          .other = edit->other,
                          .slot = edit->slot,
                          .other_slot = edit->other_slot,
                          .count = edit->count};
    if (edit->type == TS_EDIT_FREE_NODE && self->in_operation)
        take_back_write(self, edit);
    if (edit->type == TS_EDIT_ADD_KEY)
        picture_name_key(g_ptr_array_index(self->pictures, self->pictures->len - 1), edit);
    if (edit->type == TS_EDIT_ADD_KEY || edit->type == TS_EDIT_DROP_KEY) {
        stored.other = edit->id;
    } else if (edit->type == TS_EDIT_NEW_NODE || edit->type == TS_EDIT_FREE_NODE) {
        stored.level = edit->level;
        stored.child_keys = edit->child_keys;
    } else if (edit->type == TS_EDIT_SET_FRAME || is_record_edit(edit->type)) {
        stored.other = keep_rare_edit(self, edit);
    }
    g_array_append_val(self->edits, stored);
}

static void give_edits_to_last_step(timeline *self) {
    const detail *last = &LAST(self->details, detail);
    if (self->applied == self->details->len)
        replay_edits(self, last->scene, self->edits_taken, self->edits->len, false);
    self->edits_taken = self->edits->len;
}

/* A start tree takes the place of the empty one in the scene's first step. */
static void join_last_step(timeline *self, const ts_event *event) {
    give_edits_to_last_step(self);
    LAST(self->details, detail).event = *event;
    self->scene_is_fresh = false;
}

static void add_event(timeline *self, const ts_event *event) {
    const ts_outcome before = self->spent;
    const ts_outcome now = self->in_operation ? ts_outcome_so_far(self->index) : before;
    self->spent = now;
    if (event->type == TS_EVENT_VISIT && self->edits_taken == self->edits->len &&
        event->slot <= UINT16_MAX && now.reads - before.reads <= UINT8_MAX &&
        now.writes == before.writes && now.hits == before.hits)
        add_step(
            self,
            (stored_step){.visit = {(uint8_t)event->reason, (uint8_t)(now.reads - before.reads),
                                    (uint16_t)event->slot, event->page}},
            NULL);
    else
        add_step(self, (stored_step){.so_far = {(uint32_t)now.reads, (uint32_t)now.writes}},
                 &(detail){.kind = STEP_EVENT, .hits = now.hits & MOST_HITS, .event = *event});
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
    self->reads = self->writes = self->hits = 0;
    self->scene_is_fresh = false;
    self->index = index;
    ts_observe(index, &(ts_observer){record_edit, record_event, self});
    self->scene_is_fresh = true;
    timeline_seek(self, self->position);
}

void timeline_begin_operation(timeline *self, const operation *what) {
    const operation begun = {.kind = what->kind,
                             .asked = what->asked,
                             .key = keep_text(self, what->key),
                             .high = keep_text(self, what->high),
                             .count = what->count,
                             .first_step = self->steps->len};
    g_array_append_val(self->operations, begun);
    self->in_operation = true;
    self->spent = (ts_outcome){0};
}

void timeline_end_operation(timeline *self, const ts_outcome *outcome) {
    operation *ended = &LAST(self->operations, operation);
    self->in_operation = false;
    ended->last_step = timeline_length(self);
    ended->outcome = *outcome;
    self->reads = ended->total_reads = self->reads + outcome->reads;
    self->writes = ended->total_writes = self->writes + outcome->writes;
    self->hits = ended->total_hits = self->hits + outcome->hits;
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
    LAST(self->details, detail).targets = kept;
    LAST(self->details, detail).target_count = count;
}

void timeline_show_table(timeline *self, table_source table) {
    LAST(self->details, detail).table = (table_source){keep_text(self, table.rows), table.bars};
}

void timeline_add_note(timeline *self, step_kind kind, const char *text) {
    add_step(self, (stored_step){.details = 0},
             &(detail){.kind = kind, .text = keep_text(self, text)});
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
    const uint32_t details = g_array_index(self->steps, stored_step, number).details;
    self->edits_taken = end_of_edits(self, details - 1);
    g_array_set_size(self->operations, (guint)timeline_operations_begun(self, number));
    g_array_set_size(self->steps, (guint)number + 1);
    g_array_set_size(self->details, details);
    g_array_set_size(self->edits, self->edits_taken);
}

/* ---- Reading ---- */

size_t timeline_length(const timeline *self) {
    return self->steps->len - 1;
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
        const ts_edit edit = unpack_edit(self, i - 1);
        if (!trace_back(&edit, before))
            return false;
    }
    return true;
}

size_t timeline_coming_keys(const timeline *self, size_t number, ts_key_id *ids, size_t most) {
    const picture *tree = timeline_picture(self);
    size_t count = 0;
    for (uint32_t i = edits_of(self, number).end; count < most && i < self->edits->len; i++) {
        const stored_edit *edit = &g_array_index(self->edits, stored_edit, i);
        if (edit->type == TS_EDIT_ADD_KEY && picture_key_source(tree, edit->other) == 0)
            ids[count++] = edit->other;
    }
    return count;
}

size_t timeline_frame_edits(const timeline *self, size_t number, ts_edit *edits, size_t most) {
    if (timeline_setting(self, number).rules.buffer == 0)
        return 0;
    const edit_range own = edits_of(self, number);
    size_t count = 0;
    for (uint32_t i = own.first; i < own.end; i++)
        if (g_array_index(self->edits, stored_edit, i).type == TS_EDIT_SET_FRAME && count++ < most)
            edits[count - 1] = unpack_edit(self, i);
    return count;
}

step timeline_step(const timeline *self, size_t number) {
    const stored_step *stored = &g_array_index(self->steps, stored_step, number);
    if (!has_detail(self, number))
        return (step){.kind = STEP_EVENT,
                      .event = {.type = TS_EVENT_VISIT,
                                .reason = (ts_reason)stored->visit.reason,
                                .page = stored->visit.page,
                                .slot = stored->visit.slot}};
    const detail *rest = &g_array_index(self->details, detail, stored->details - 1);
    return rest->kind == STEP_EVENT ? (step){.kind = STEP_EVENT, .event = rest->event}
                                    : (step){.kind = (step_kind)rest->kind,
                                             .text = rest->text,
                                             .targets = rest->targets,
                                             .target_count = rest->target_count,
                                             .table = rest->table};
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
    return g_array_index(self->operations, operation, index).first_step;
}

setting timeline_setting(const timeline *self, size_t number) {
    const size_t begun = count_begun(self, self->sections->len, section_start, number);
    return g_array_index(self->sections, section, begun - 1).holds;
}

size_t timeline_operation_count(const timeline *self) {
    return self->operations->len;
}

operation timeline_operation(const timeline *self, size_t index) {
    return g_array_index(self->operations, operation, index);
}

size_t timeline_operations_begun(const timeline *self, size_t number) {
    return count_begun(self, self->operations->len, operation_start, number);
}

bool timeline_operation_at(const timeline *self, size_t number, operation *found) {
    const size_t begun = timeline_operations_begun(self, number);
    if (begun == 0 || timeline_operation(self, begun - 1).last_step < number)
        return false;
    *found = timeline_operation(self, begun - 1);
    return true;
}

page_cost timeline_cost(const timeline *self, const operation *op, size_t number) {
    if (number >= op->last_step)
        return (page_cost){op->outcome.reads, op->outcome.writes, op->outcome.hits};
    size_t visited = 0;
    for (; number >= op->first_step; number--) {
        const stored_step *stored = &g_array_index(self->steps, stored_step, number);
        if (has_detail(self, number))
            return (page_cost){stored->so_far.reads + visited, stored->so_far.writes,
                               g_array_index(self->details, detail, stored->details - 1).hits};
        visited += stored->visit.reads;
    }
    return (page_cost){.reads = visited};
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
