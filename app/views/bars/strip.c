#include "views/bars/strip.h"

#include <math.h>

#include "facts/phrases.h"
#include "narration/chip.h"
#include "views/actions.h"

enum { MARGIN = 24, CHIP_GAP = 5, CHIP_HEIGHT = 34, TRACK_HEIGHT = 24, DOT_PITCH = 10 };
enum { NARROWEST_CHIP = 88, WIDEST_CHIP = 190, OPERATIONS_SAMPLED = 40, SECRET_DOTS = 2 };

typedef struct {
    view base;
    size_t first_chip; /* the operation at the left end */
    size_t followed;   /* the position that the row last followed */
    double scrolled;   /* notches that are too few to move a chip yet */
} strip;

/* One width for all, so that the row stays put; wide enough for the lesson's first keys. */
static double chip_pitch(const view *self) {
    const timeline *steps = activity_steps(self->doing, TS_LEFT);
    double width = NARROWEST_CHIP;
    bool secret = false; /* then the width must not tell either */
    for (size_t i = 0; i < MIN(timeline_operation_count(steps), OPERATIONS_SAMPLED); i++) {
        const operation op = timeline_operation(steps, i);
        tone repairs[CHIP_MOST_REPAIRS];
        g_autofree char *label = chip_label(&op);
        const double text =
            typeset(self->type, label, (text_style){.size = 14, .weight = WEIGHT_BOLD})->width;
        secret |= op.asked != ASK_NOTHING;
        const int dots = secret ? SECRET_DOTS : chip_repairs(steps, &op, repairs);
        width = fmax(width, ceil(text) + 22 + DOT_PITCH * dots);
    }
    return fmin(width, WIDEST_CHIP) + CHIP_GAP;
}

static size_t chips_fitting(const view *self, double pitch) {
    return (size_t)fmax(1, (self->at->strip.width - 2 * MARGIN + CHIP_GAP) / pitch);
}

/* A click goes to the operation's start, and a drag through its steps and on to the others. */
static void scrub_operations(view *self, gint64 argument) {
    if (!ui_is_dragging(self->ui)) {
        go_to_position(
            self, (gint64)player_operation_start(activity_player(self->doing), (size_t)argument));
        return;
    }
    const double count = (double)timeline_operation_count(activity_steps(self->doing, TS_LEFT));
    const double along =
        (double)((strip *)self)->first_chip + (ui_mouse(self->ui).x - MARGIN) / chip_pitch(self);
    const double at = CLAMP(along, 0, count - 1e-6);
    if (count == 0)
        return;
    const size_t first = player_operation_start(activity_player(self->doing), (size_t)at);
    const size_t steps =
        player_operation_end(activity_player(self->doing), (size_t)at + 1) - first + 1;
    go_to_position(self, (gint64)(first + (size_t)((at - floor(at)) * (double)steps)));
}

/* A secret one does not show its repairs. Nor does one that is still to come in a comparison, where
 * they would tell where the trees part. */
static void draw_chip(const view *self, const sheet *on, size_t index, box area, bool secret) {
    scene *out = on->out;
    const questions *asked = activity_questions(self->doing);
    const theme *colours = &out->colours;
    const size_t now = timeline_position(activity_steps(self->doing, TS_LEFT));
    const operation op = timeline_operation(activity_steps(self->doing, TS_LEFT), index);
    const bool present =
        asked ? index == asked->operation : now >= op.first_step && now <= op.last_step;
    const bool done = !present && now >= op.last_step;
    pen ground = {.fill = done ? theme_tint(colours, TONE_SEARCH)
                               : colour_mix(colours->surface, colours->line, 0.1)};
    if (present)
        ground = (pen){colours->surface, colours->ink, 1.5, false};
    g_autofree char *label = chip_label(&op);
    if (add_control(on, (control){.area = area,
                                  .name = label,
                                  .run = scrub_operations,
                                  .argument = (gint64)index,
                                  .kind = CONTROL_SLIDER}))
        ground.fill = colour_mix(ground.fill, colours->line, 0.2);
    scene_box(out, area, 6, ground);

    tone repairs[CHIP_MOST_REPAIRS];
    secret |= now < op.last_step && player_side(activity_player(self->doing), TS_RIGHT);
    const int dots = secret ? 0 : chip_repairs(activity_steps(self->doing, TS_LEFT), &op, repairs);
    const double middle = box_centre(area).y;
    for (int i = 0; i < dots; i++)
        scene_dot(out, (point){box_right(area) - 11 - i * DOT_PITCH, middle}, 4,
                  colours->tones[repairs[i]]);
    const text_style style = {14, present ? WEIGHT_BOLD : WEIGHT_REGULAR,
                              area.width - 18 - dots * DOT_PITCH, 1, false};
    scene_text(out, label, fitted_style(out, label, style), (point){area.x + 10, middle}, AT_LEFT,
               present || done ? colours->ink : colours->muted);
}

void strip_scroll(view *base, double notches) {
    strip *self = (strip *)base;
    const double whole = round(self->scrolled + notches);
    self->scrolled += notches - whole;
    self->first_chip = (size_t)fmax(0, (double)self->first_chip - whole);
}

/* When the position moves, the row keeps its operation in view, and the next two. */
static void follow_position(strip *self, size_t fitting) {
    const timeline *steps = activity_steps(self->base.doing, TS_LEFT);
    const control *held = ui_held(self->base.ui);
    const size_t count = timeline_operation_count(steps);
    const size_t begun = timeline_operations_begun(steps, timeline_position(steps));
    if (self->followed != timeline_position(steps) && !(held && held->run == scrub_operations)) {
        self->first_chip = MAX(self->first_chip + fitting, begun + 2) - fitting;
        self->first_chip = MIN(self->first_chip, begun - MIN(begun, 2));
    }
    self->followed = timeline_position(steps);
    self->first_chip = MIN(self->first_chip, count - MIN(count, fitting));
}

static box track_of(const view *self) {
    const box bar = self->at->strip;
    return self->at->narrow ? (box){bar.x + 14, bar.y + 34, bar.width - 28, 4}
                            : (box){MARGIN, bar.y + 11, bar.width - 2 * MARGIN, 4};
}

static void scrub_lesson(view *self, G_GNUC_UNUSED gint64 argument) {
    const double share = (ui_mouse(self->ui).x - track_of(self).x) / track_of(self).width;
    go_to_position(self, (gint64)round(CLAMP(share, 0, 1) *
                                       (double)player_length(activity_player(self->doing))));
}

static void draw_progress(const view *self, scene *out, box track, bool knob) {
    const double share = (double)player_position(activity_player(self->doing)) /
                         (double)MAX(1, player_length(activity_player(self->doing)));
    const colour blue = out->colours.tones[TONE_SEARCH];
    scene_box(out, track, 2, (pen){.fill = out->colours.hairline});
    track.width *= share;
    scene_box(out, track, 2, (pen){.fill = blue});
    if (knob)
        scene_dot(out, (point){box_right(track), box_centre(track).y}, 6, blue);
}

/* In place of the row of operations. In practice the count of steps would tell whether a repair is
 * coming. */
static void draw_place(const view *self, scene *out) {
    const player *shown = activity_player(self->doing);
    g_autofree char *here = grouped_digits(player_position(shown));
    g_autofree char *total = grouped_digits(player_length(shown));
    const practice *tasks = activity_practice(self->doing);
    g_autofree char *text =
        tasks ? practice_place(tasks) : g_strdup_printf("step %s of %s", here, total);
    const box track = track_of(self);
    text_style style = {.size = 13, .width = track.width + 8, .lines = 1};
    const box count = scene_text(out, text, fitted_style(out, text, style),
                                 (point){track.x - 4, track.y - 16}, AT_LEFT, out->colours.muted);
    const timeline *steps = activity_steps(self->doing, TS_LEFT);
    operation op;
    if (tasks || !timeline_operation_at(steps, timeline_position(steps), &op))
        return;
    g_autofree char *label = chip_label(&op);
    style = (text_style){.size = 13, .weight = WEIGHT_BOLD};
    if (typeset(out->type, label, style)->width + count.width < track.width)
        scene_text(out, label, style, (point){box_right(track) + 4, track.y - 16}, AT_RIGHT,
                   out->colours.ink);
}

static void draw(view *self, const sheet *on) {
    scene *out = on->out;
    const box bar = self->at->strip;
    if (self->at->presenting)
        draw_progress(self, out, (box){0, bar.y - 4, self->at->whole.width, 4}, false);
    if (bar.width == 0)
        return;
    if (!self->at->narrow)
        draw_bar(out, bar, (box){0, bar.y, bar.width, 1});
    add_control(on, (control){.area = {bar.x, bar.y, bar.width,
                                       self->at->narrow ? bar.height : TRACK_HEIGHT},
                              .name = "Timeline",
                              .run = scrub_lesson,
                              .kind = CONTROL_SLIDER});
    draw_progress(self, out, track_of(self), true);
    if (self->at->narrow) {
        draw_place(self, out);
        return;
    }

    const size_t count = timeline_operation_count(activity_steps(self->doing, TS_LEFT));
    const double pitch = chip_pitch(self);
    const size_t fitting = chips_fitting(self, pitch);
    follow_position((strip *)self, fitting);
    const size_t first = ((strip *)self)->first_chip;
    box chip = {MARGIN, bar.y + TRACK_HEIGHT + 2, pitch - CHIP_GAP, CHIP_HEIGHT};
    const size_t end = MIN(count, first + fitting);
    const size_t secret = first_secret(self->doing, end);
    for (size_t i = first; i < end; i++) {
        draw_chip(self, on, i, chip, i >= secret);
        chip.x += pitch;
    }
    if (count == 0)
        scene_text(out, "Each operation will appear here.", (text_style){.size = 14},
                   (point){MARGIN, box_centre(chip).y}, AT_LEFT, out->colours.muted);
}

static bool hear(view *base, const news *item) {
    if (item->kind == NEWS_TIMELINE)
        ((strip *)base)->followed = SIZE_MAX;
    return false;
}

const view_kind strip_view = {.size = sizeof(strip), .draw = draw, .hear = hear};
