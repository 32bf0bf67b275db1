#include "export/html/html_lesson.h"
#include "export/searching.h"

#include <jansson.h>
#include <math.h>
#include <string.h>

#include "cards/page_counter.h"
#include "cards/stacking.h"
#include "export/html/html_quiz.h"
#include "export/html/html_value.h"
#include "facts/figures.h"
#include "frame/frame.h"
#include "narration/chip.h"
#include "narration/comparison.h"
#include "narration/panel/pseudocode.h"
#include "narration/terminal/text_tree.h"
#include "quiz/moves.h"
#include "storage/draw_buffer.h"
#include "text/key_text.h"

enum {
    FRAMES_A_SECOND = 16, /* the player fills in those between */
    STAGE_WIDTH = 1100,   /* the trees are laid out as in a window with this much room */
    STAGE_HEIGHT = 480,
    PACKED_WIDTH = 760, /* or this, for each of two wide ones */
    PACKED_HEIGHT = 250,
    BUFFER_WIDTH = 560, /* still readable on a phone */
    TEXT_COLUMNS = 200,
};

static const double LEAST_ZOOM = 0.45; /* with one, rows may close up */

/* One side's way into the shot that is being written. */
typedef struct {
    pose *before, *after;
    box band; /* of the buffer */
} motion;

typedef struct {
    writing file;
    char *opening, *closing; /* the page around the lesson */
    theme themes[SCHEME_COUNT];
    typesetter *type;
    size_t operations_seen;
    size_t shots_passed; /* by those operations */
    bool has_operations; /* some have been written */
    motion sides[2];
    size_t scenes_planned; /* `wide` is for the last of so many */
    bool wide;
} writer;

static bool write_text(const export_job *job, const char *text, GError **error) {
    return export_write(job, text, strlen(text), error);
}

/* Writes the punctuation and then the value, which it takes over. */
static bool write_value(const export_job *job, const char *lead, json_t *value, GError **error) {
    char *plain = json_dumps(value, JSON_COMPACT | JSON_ENCODE_ANY | JSON_REAL_PRECISION(3));
    g_autoptr(GString) text = g_string_append(g_string_new(lead), plain);
    free(plain);
    json_decref(value);
    g_string_replace(text, "<", "\\u003c", 0);
    return export_write(job, text->str, text->len, error);
}

static setting setting_now(const timeline *steps) {
    return timeline_setting(steps, timeline_position(steps));
}

char *html_title(storyboard *board, size_t index) {
    const char *title = setting_now(storyboard_seek(board, index, TS_LEFT)).title;
    return printable(title ? title : "treestep");
}

/* ---- Pictures ---- */

static void film_tree(scene *out, double t, const void *context) {
    const motion *way = context;
    if (t < 1)
        draw_frame(out, way->before, way->after, t);
    else
        draw_pose(out, way->after);
}

static void film_buffer(scene *out, double t, const void *context) {
    const motion *way = context;
    draw_buffer(out, way->band, (t < 1 ? way->before : way->after)->buffer, way->after->buffer, t);
}

/* For the shot that the storyboard is at. The reader's browser chooses how two trees stand, by the
 * room that it has. Wide ones are packed closely for either way, unless that would fold them. */
static pose_options stage_room(writer *self, const timeline *steps, bool plain) {
    const pose_options whole = {
        .width = STAGE_WIDTH, .height = STAGE_HEIGHT, .magnify = 1, .plain = plain};
    if (self->scenes_planned != setting_now(steps).scene + 1) {
        const pose_options half = {
            .width = STAGE_WIDTH / 2.0, .height = STAGE_HEIGHT, .magnify = 1};
        self->scenes_planned = setting_now(steps).scene + 1;
        self->wide = trees_stack(storyboard_reel(self->file.job.board), self->type, &half, &whole);
    }
    if (!self->wide)
        return whole;
    const pose_options packed = {PACKED_WIDTH, PACKED_HEIGHT, 1, .least_zoom = LEAST_ZOOM,
                                 .plain = plain};
    g_autoptr(pose) trial = pose_new(steps, self->type, &packed);
    return trial->table || pose_is_folded(trial) ? whole : packed;
}

/* Takes over the pose, which is of the timeline's position. */
static void move_on(motion *way, const timeline *steps, pose *next, bool plain) {
    const setting now = setting_now(steps);
    pose_free(way->before);
    way->before = way->after;
    way->after = next;
    if (way->before && way->before->number >= step_before_search(steps) &&
        way->before->number < next->number) /* the search steps between them were left out */
        way->before->number = next->number - 1;
    way->band = (box){0, 0, BUFFER_WIDTH, buffer_band_height(&now.rules)};
    buffer_row_free(way->after->buffer);
    way->after->buffer = buffer_row_new(steps, buffer_band_capacity(BUFFER_WIDTH), !plain);
}

/* 0 for the first shot, and for a side that waits for the other. */
static double seconds_of(const motion *way) {
    return way->before && way->before->number != way->after->number ? frame_seconds(way->after) : 0;
}

static void add_pictures(const writer *self, json_t *side, const motion *way) {
    const int frames = 1 + (int)ceil(seconds_of(way) * FRAMES_A_SECOND);
    json_object_set_new(side, "bounds", box_value(way->after->bounds));
    json_object_set_new(side, "action", box_value(way->after->action));
    json_object_set_new(side, "film",
                        taken(html_film(self->type, self->themes, frames, film_tree, way)));
    if (way->after->buffer)
        json_object_set_new(
            side, "buffer",
            json_pack("{so so}", "bounds", box_value(way->band), "film",
                      taken(html_film(self->type, self->themes, frames, film_buffer, way))));
}

/* ---- Words ---- */

static void add_code(json_t *side, const timeline *steps) {
    const pseudocode code = pseudocode_at(steps);
    json_t *lines = json_array();
    for (const code_line *line = code.lines; line < code.lines + code.count; line++)
        json_array_append_new(lines, json_pack("[isb]", line->indent, line->text, line->lit));
    json_object_set_new(side, "operation", taken_words(pseudocode_heading(&code)));
    json_object_set_new(side, "code", lines);
}

static char *tree_as_text(const timeline *steps) {
    const setting now = setting_now(steps);
    GString *text = g_string_new(NULL);
    append_text_nodes(text, timeline_picture(steps), &now.rules, TEXT_COLUMNS);
    return g_string_free(text, FALSE);
}

static void add_facts(json_t *side, const timeline *steps) {
    json_object_set_new(side, "figures", taken(figures_line(steps)));
    json_object_set_new(side, "outline", taken(tree_as_text(steps)));
}

static json_t *rules_value(const rule_tags *rules) {
    json_t *tags = json_array();
    for (int i = 0; i < rules->count; i++)
        json_array_append_new(
            tags, json_pack("[ss]", rules->tags[i].text, ts_rule_about(rules->tags[i].rule)->help));
    return tags;
}

static void add_costs(json_t *side, const timeline *steps, bool compared) {
    const page_counter pages = page_counter_at(steps);
    if (pages.shown)
        json_object_set_new(side, "pages", taken(page_counter_line(&pages)));
    else if (compared)
        json_object_set_new(side, "cost", taken(with_cost(steps, "")));
}

static json_t *side_value(writer *self, size_t index, ts_side side) {
    storyboard *board = self->file.job.board;
    g_auto(narration) told = storyboard_narration(board, index, side);
    json_t *value =
        json_pack("{so si ss so so sb}", "label", taken(storyboard_label(board, index, side)),
                  "tone", (int)told.tone, "badge", told.what && told.badge ? told.badge : "",
                  "what", taken_words(g_strdup(told.what)), "why",
                  taken_words(told.what ? narration_why_line(&told) : NULL), "routine",
                  tone_is_routine(told.tone));
    const timeline *steps = storyboard_seek(board, index, side);
    const pose_options room =
        stage_room(self, steps, storyboard_shot(board, index).figure != FIGURE_STEP);
    const char *rows =
        room.plain ? NULL : timeline_step(steps, timeline_position(steps)).table.rows;
    if (rows)
        json_object_set_new(value, "table", taken(table_in_words(rows)));
    if (told.rules.count > 0)
        json_object_set_new(value, "rules", rules_value(&told.rules));
    add_facts(value, steps);
    add_code(value, steps);
    add_costs(value, steps, reel_compares(storyboard_reel(board)));
    move_on(&self->sides[side], steps, pose_new(steps, self->type, &room), room.plain);
    return value;
}

static json_t *step_value(writer *self, size_t index) {
    storyboard *board = self->file.job.board;
    double seconds = 0;
    json_t *sides = json_array();
    for (int side = 0; side < storyboard_sides(board, index); side++) {
        json_t *value = side_value(self, index, (ts_side)side);
        const motion *way = &self->sides[side];
        add_pictures(self, value, way);
        json_array_append_new(sides, value);
        seconds = fmax(seconds, seconds_of(way));
        if (pose_is_folded(way->after))
            storyboard_note_folded(board);
    }
    json_t *notice = storyboard_sides(board, index) > 1
                         ? taken_words(describe_parting(storyboard_reel(board)))
                         : NULL;
    return json_pack(
        "{sI sI sb so sf so so*}", "number", (json_int_t)storyboard_shot(board, index).position,
        "scene", (json_int_t)self->scenes_planned - 1, "shared",
        reel_shares_paragraph(storyboard_reel(board)), "title", taken(html_title(board, index)),
        "seconds", seconds, "sides", sides, "parting", notice);
}

/* ---- Operations ---- */

/* A side that has no words of its own. Takes over the pose and the label. */
static json_t *still_value(const writer *self, const timeline *steps, pose *still, char *label) {
    json_t *value = json_pack("{so}", "label", taken(label));
    motion way = {0};
    move_on(&way, steps, still, true);
    add_facts(value, steps);
    add_pictures(self, value, &way);
    pose_free(still);
    return value;
}

/* The questions on the left side's operation, and each side's tree just before it, which the shot
 * before its `first` need not show. */
static json_t *quiz_value(writer *self, size_t index, size_t first) {
    storyboard *board = self->file.job.board;
    g_autoptr(quiz) asked = quiz_new(reel_side(storyboard_reel(board), TS_LEFT), index);
    json_t *sides = json_array();
    json_t *value = json_pack("{so}", "sides", sides);
    const int count = storyboard_sides(board, first);
    const pose_options room = stage_room(self, reel_side(storyboard_reel(board), TS_LEFT), true);
    for (ts_side side = TS_LEFT; (int)side < count; side++) {
        char *label = storyboard_label(board, first, side);
        timeline *steps = reel_side(storyboard_reel(board), side);
        const operation op = timeline_operation(steps, index);
        timeline_seek(steps, starting_step(&op));
        pose *still = side == TS_LEFT ? html_quiz_pose(asked, steps, self->type, room)
                                      : pose_new(steps, self->type, &room);
        if (side == TS_LEFT)
            json_object_set_new(value, "questions", html_questions(asked, steps, still->layout));
        json_array_append_new(sides, still_value(self, steps, still, label));
    }
    return value;
}

static json_t *operation_value(const timeline *steps, const operation *op, size_t first,
                               size_t last) {
    tone tones[CHIP_MOST_REPAIRS];
    json_t *repairs = json_array();
    for (int i = chip_repairs(steps, op, tones); i-- > 0;)
        json_array_append_new(repairs, json_integer(tones[i]));
    g_autofree char *label = chip_label(op);
    return json_pack("{so so so sI sI}", "label", taken_words(printable(label)), "name",
                     taken_words(narrate_operation(op)), "repairs", repairs, "first",
                     (json_int_t)first, "last", (json_int_t)last);
}

/* The first shot from `index` on that comes after this step of the left side. */
static size_t shot_after(storyboard *board, size_t index, size_t step_number) {
    const size_t position = reel_position_of(storyboard_reel(board), step_number);
    while (index < storyboard_count(board) && storyboard_shot(board, index).position <= position)
        index++;
    return index;
}

/* An operation is written if it has a shot, with the indexes of its first and last. One that the
 * page opens on has shown itself, so it has no quiz. */
static bool write_next_operation(writer *self, const timeline *steps, GError **error) {
    storyboard *board = self->file.job.board;
    const size_t index = self->operations_seen++;
    const operation op = timeline_operation(steps, index);
    const size_t first = shot_after(board, self->shots_passed, op.first_step - 1);
    self->shots_passed = shot_after(board, first, op.last_step);
    self->file.prepared = (double)self->shots_passed / (double)storyboard_count(board);
    if (self->shots_passed == first)
        return true;
    json_t *value = operation_value(steps, &op, first, self->shots_passed - 1);
    if (op.asked && first > 0)
        json_object_set_new(value, "quiz", quiz_value(self, index, first));
    const char *lead = self->has_operations ? "," : "";
    self->has_operations = true;
    return write_value(&self->file.job, lead, value, error);
}

/* ---- The page ---- */

static bool write_next_shot(writer *self, GError **error) {
    const size_t index = self->file.shots_done++;
    self->file.prepared = 1;
    return write_value(&self->file.job, index ? ",\n" : "],\"steps\":[\n", step_value(self, index),
                       error);
}

static work_status write_more(writing *file, GError **error) {
    writer *self = (writer *)file;
    const export_job *job = &file->job;
    const timeline *steps = reel_side(storyboard_reel(job->board), TS_LEFT);
    if (file->shots_done == storyboard_count(job->board))
        return done_if(write_text(job, "]}", error) && write_text(job, self->closing, error));
    const bool written = self->operations_seen < timeline_operation_count(steps)
                             ? write_next_operation(self, steps, error)
                             : write_next_shot(self, error);
    return written ? WORK_GOES_ON : WORK_FAILED;
}

static work_status write_opening(writing *file, GError **error) {
    const writer *self = (writer *)file;
    file->advance = write_more;
    return write_text(&file->job, self->opening, error) &&
                   write_text(&file->job, "{\"operations\":[", error)
               ? WORK_GOES_ON
               : WORK_FAILED;
}

static void clear(writing *file) {
    writer *self = (writer *)file;
    for (size_t i = 0; i < G_N_ELEMENTS(self->sides); i++) {
        pose_free(self->sides[i].before);
        pose_free(self->sides[i].after);
    }
    typesetter_free(self->type);
    g_free(self->opening);
    g_free(self->closing);
}

writing *write_html_lesson(const export_job *job, const theme themes[SCHEME_COUNT], char *opening,
                           char *closing) {
    writer *self = g_new(writer, 1);
    *self = (writer){.file = {*job, write_opening, clear, 0, 0},
                     .themes = {themes[SCHEME_LIGHT], themes[SCHEME_DARK]},
                     .type = typesetter_new()};
    self->opening = opening;
    self->closing = closing;
    return &self->file;
}
