#include "commands/shell/console.h"
#include "commands/shell/json_line.h"
#include "commands/transcript/transcript.h"
#include "lesson/trees/brackets.h"
#include "narration/narration.h"

static void set_count(json_t *object, const char *name, size_t count) {
    json_object_set_new(object, name, json_integer((json_int_t)count));
}

static json_t *page_in(ts_frame frame) {
    return json_pack("{sI ss sb}", "page", (json_int_t)frame.page, "file",
                     frame.data ? "data" : "index", "dirty", frame.dirty);
}

static json_t *buffer_access(const ts_edit *edit) {
    static const char *const names[] = {[TS_ACCESS_HIT] = "hit",
                                        [TS_ACCESS_READ] = "read",
                                        [TS_ACCESS_CREATE] = "create",
                                        [TS_ACCESS_DROP] = "drop"};
    const bool dropped = edit->access == TS_ACCESS_DROP;
    json_t *access = json_pack("{ss si}", "access", names[edit->access], "frame", edit->slot + 1);
    json_object_update_new(access, page_in(dropped ? edit->before : edit->after));
    if (!dropped && edit->access != TS_ACCESS_HIT && edit->before.page != 0)
        json_object_set_new(access, "evicted", page_in(edit->before));
    return access;
}

static json_t *buffer_accesses(const timeline *steps, size_t number) {
    const size_t count = timeline_frame_edits(steps, number, NULL, 0);
    g_autofree ts_edit *edits = g_new(ts_edit, count);
    timeline_frame_edits(steps, number, edits, count);
    json_t *accesses = json_array();
    for (size_t i = 0; i < count; i++)
        json_array_append_new(accesses, buffer_access(&edits[i]));
    return accesses;
}

/* The nodes that a split or a merge leaves, from the left. */
static json_t *nodes_left(const picture *tree, const ts_event *event) {
    const ts_page *pages = picture_get(tree, event->parent).children + event->slot;
    json_t *nodes = json_array();
    for (int i = 0; i < event->width + (event->type == TS_EVENT_SPLIT ? 1 : -1); i++)
        json_array_append_new(nodes, json_integer(pages[i]));
    return nodes;
}

static json_t *caption_of(const timeline *steps) {
    g_auto(narration) words = narrate(steps);
    json_t *rules = json_array();
    for (int i = 0; i < words.rules.count; i++)
        json_array_append_new(rules, json_string(words.rules.tags[i].text));
    return json_pack("{ss ss so}", "text", words.what, "why", words.why, "rules", rules);
}

static json_t *event_at(timeline *steps, size_t number) {
    timeline_seek(steps, number);
    const ts_event event = timeline_step(steps, number).event;
    g_auto(narration) words = narrate_as_released(steps);
    json_t *pages = json_array();
    const ts_page named[] = {event.page, event.other, event.parent};
    for (size_t i = 0; i < G_N_ELEMENTS(named); i++)
        if (named[i] != TS_ANCHOR)
            json_array_append_new(pages, json_integer(named[i]));
    json_t *told = json_pack("{ss ss ss so}", "type", ts_event_name(event.type), "text", words.what,
                             "why", words.why, "pages", pages);
    json_object_set_new(told, "caption", caption_of(steps));
    if (event.type == TS_EVENT_SPLIT || event.type == TS_EVENT_MERGE)
        json_object_set_new(told, "into", nodes_left(timeline_picture(steps), &event));
    if (event.record != 0)
        set_count(told, "record", event.record);
    if (timeline_setting(steps, number).rules.buffer > 0)
        json_object_set_new(told, "buffer", buffer_accesses(steps, number));
    return told;
}

static json_t *start_line(const operation *done) {
    const char *name = operation_name(done->kind);
    if (done->kind == OP_BULK)
        return json_pack("{ss sn sI}", "op", name, "key", "count", (json_int_t)done->count);
    if (done->kind != OP_RANGE)
        return json_pack("{ss ss?}", "op", name, "key", done->key);
    g_autofree char *ends = g_strjoin(" ", done->key != NULL ? done->key : "*",
                                      done->high != NULL ? done->high : "*", NULL);
    return json_pack("{ss ss ss? ss?}", "op", name, "key", ends, "low", done->key, "high",
                     done->high);
}

static json_t *costs_of(const operation *done) {
    json_t *costs = json_object();
    set_count(costs, "reads", done->outcome.reads);
    set_count(costs, "writes", done->outcome.writes);
    set_count(costs, "hits", done->outcome.hits);
    set_count(costs, "total_reads", done->total_reads);
    set_count(costs, "total_writes", done->total_writes);
    set_count(costs, "total_hits", done->total_hits);
    return costs;
}

/* One operation can have a million matches and events, so each is written as soon as it is made.
 * Takes over `head`, which has the operation's name and keys. */
static void append_line(transcript *self, json_t *head, const operation *done,
                        const char *const *matches, size_t event_count) {
    GString *out = self->out;
    json_object_set_new(head, "result", json_string(ts_result_name(done->outcome.result)));
    g_string_append_c(out, '{');
    append_json_fields(out, head);
    g_string_append(out, ",\"matches\":[");
    for (size_t i = 0; matches[i] != NULL && console_write(out); i++) {
        g_string_append(out, i > 0 ? "," : "");
        append_json(out, json_string(matches[i]));
    }
    g_string_append(out, "],");
    append_json_fields(out, costs_of(done));
    g_string_append(out, ",\"events\":[");
    for (size_t i = 0; i < event_count && console_write(out); i++) {
        g_string_append(out, i > 0 ? "," : "");
        append_json(out, event_at(self->steps, done->first_step + i));
    }
    g_string_append(out, "],\"tree\":");
    g_autoptr(GString) tree = g_string_new(NULL);
    append_index_brackets(tree, runner_index(self->running));
    append_json(out, json_stringn(tree->str, tree->len));
    g_string_append(out, "}\n");
}

static void append_operation(transcript *self) {
    const operation *done = runner_operation(self->running);
    append_line(self, start_line(done), done, runner_matches(self->running),
                done->last_step + 1 - done->first_step);
}

static void append_tree(transcript *self) {
    append_line(self, json_pack("{sn sn}", "op", "key"), &(operation){.outcome.result = TS_DONE},
                (const char *const[]){NULL}, 0);
}

static json_t *number_in(const lab_cell *cell, const lab_column *column) {
    if (!cell->ours.known)
        return json_null();
    return column->decimals == 0 ? json_integer((json_int_t)cell->ours.value)
                                 : json_real(cell->ours.value);
}

static void append_statistics(transcript *self, const lab_table *levels) {
    json_t *rows = json_array();
    for (guint row = 0; row < lab_row_count(levels); row++) {
        json_t *level = json_object();
        for (guint i = 0; i < levels->columns->len; i++) {
            const lab_column *column = &g_array_index(levels->columns, lab_column, i);
            json_object_set_new(level, column->name,
                                number_in(lab_cell_at(levels, row, i), column));
        }
        json_array_append_new(rows, level);
    }
    json_t *line = json_pack("{so}", "stats", rows);
    append_json_line(self->out, line);
}

const transcript_format json_format = {.needs_steps = true,
                                       .operation = append_operation,
                                       .tree = append_tree,
                                       .statistics = append_statistics};
