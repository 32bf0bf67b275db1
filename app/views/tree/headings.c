#include "views/tree/headings.h"

#include "cards/page_counter.h"
#include "facts/figures.h"
#include "narration/comparison.h"
#include "views/actions.h"

enum { TAB_WIDTH = 50, LEAST_FIGURES_WIDTH = 70 };

/* Where the line is short of room, the last of the tree's figures give way to the cost. That is
 * left to the page counter if the lesson has one. */
static char *heading_figures(const scene *out, const timeline *steps, text_style style) {
    g_autofree char *sizes = figures_line(steps);
    for (;;) {
        g_autofree char *line =
            timeline_speaks_of_cost(steps) ? g_strdup(sizes) : with_cost(steps, sizes);
        char *last = g_strrstr(sizes, " · ");
        if (!last ||
            typeset(out->type, line, (text_style){.size = style.size})->width <= style.width)
            return g_steal_pointer(&line);
        *last = '\0';
    }
}

/* Returns the box that it took. A question may be about these very counts. */
static box draw_counts(const view *self, scene *out, ts_side side, point at, text_anchor anchor) {
    const page_counter pages = page_counter_at(activity_steps(self->doing, side));
    if (!pages.shown || activity_is_in(self->doing, MODE_QUESTION))
        return (box){at.x, at.y, 0, 0};
    g_autofree char *line = page_counter_line(&pages);
    const double width = self->at->heading[side].width * (self->at->stacked ? 0.4 : 0.95);
    const text_style style = {19 * self->at->heading_magnification, WEIGHT_BOLD, width, 1, false};
    return scene_text(out, line, fitted_style(out, line, style), at, anchor,
                      theme_text(&out->colours, TONE_SEARCH));
}

static void pick_side(view *owner, gint64 argument) {
    ask_screen(owner, REQUEST_SIDE, (int)argument);
}

static void draw_narrow_heading(const view *self, const sheet *on, ts_side side,
                                const char *label) {
    scene *out = on->out;
    const box area = self->at->heading[side];
    for (ts_side each = TS_LEFT; each <= TS_RIGHT && !activity_is_in(self->doing, MODE_QUESTION);
         each++) {
        const double x = each == TS_LEFT ? area.x + 6 : box_right(area) - 6 - TAB_WIDTH;
        draw_button(on,
                    (control){.area = {x, area.y + 4, TAB_WIDTH, FINGER_SIZE},
                              .name = each == TS_LEFT ? "Left" : "Right",
                              .run = pick_side,
                              .argument = each},
                    chosen_if(each == side));
    }
    const double width = area.width - 2 * (TAB_WIDTH + 10);
    const text_style bold = {13, WEIGHT_BOLD, width, 2, true},
                     small = {12, WEIGHT_REGULAR, width, 1, true};
    g_autofree char *figures = heading_figures(out, activity_steps(self->doing, side), small);
    const text_style fitted = fitted_style(out, label, bold);
    const double top = area.y + 19 - typeset(out->type, label, fitted)->height / 2;
    const box first =
        scene_text(out, label, fitted, (point){box_centre(area).x, top}, AT_TOP, out->colours.ink);
    scene_text(out, figures, fitted_style(out, figures, small), box_bottom_centre(first), AT_TOP,
               out->colours.muted);
}

/* It begins with "Left" or "Right", which is where its caption is, and what lessons call it. */
static void draw_stacked_heading(const view *self, scene *out, ts_side side, const char *label,
                                 double margin) {
    const double size = self->at->heading_magnification;
    const box area = self->at->heading[side];
    const double y = area.y + 27 * size, gap = 12 * size;
    if (side == TS_RIGHT)
        scene_box(out, (box){area.x + 12, area.y, area.width - 24, 1}, 0,
                  (pen){.fill = out->colours.hairline});
    const double end =
        draw_counts(self, out, side, (point){box_right(area) - margin - gap, y}, AT_RIGHT).x - gap;
    box last =
        scene_pill(out, side == TS_LEFT ? "Left" : "Right",
                   (text_style){.size = 13 * size, .weight = WEIGHT_BOLD}, (point){area.x + 12, y},
                   AT_LEFT, (pen){.fill = theme_tint(&out->colours, TONE_PLAIN)}, out->colours.ink);
    const text_style bold = {16 * size, WEIGHT_BOLD, end - box_right(last) - gap, 1, false};
    last = scene_text(out, label, fitted_style(out, label, bold), (point){box_right(last) + gap, y},
                      AT_LEFT, out->colours.ink);
    const text_style small = {14 * size, WEIGHT_REGULAR, end - box_right(last) - gap, 1, false};
    g_autofree char *figures = heading_figures(out, activity_steps(self->doing, side), small);
    if (small.width > LEAST_FIGURES_WIDTH * size)
        scene_text(out, figures, fitted_style(out, figures, small),
                   (point){box_right(last) + gap, y}, AT_LEFT, out->colours.muted);
}

static void draw_lane_heading(const view *self, scene *out, ts_side side, const char *label) {
    const box area = self->at->heading[side];
    const double width = area.width - 24;
    const point at = {box_centre(area).x, area.y + 8};
    const double size = self->at->heading_magnification;
    const text_style small = {14 * size, WEIGHT_REGULAR, width, 1, false};
    g_autofree char *figures = heading_figures(out, activity_steps(self->doing, side), small);
    scene_text(out, label,
               fitted_style(out, label, (text_style){16 * size, WEIGHT_BOLD, width, 1, false}), at,
               AT_TOP, out->colours.ink);
    scene_text(out, figures, fitted_style(out, figures, small), (point){at.x, at.y + 22 * size},
               AT_TOP, out->colours.muted);
    draw_counts(self, out, side, (point){at.x, at.y + 44 * size}, AT_TOP);
    if (side == TS_RIGHT)
        scene_box(out, (box){area.x, area.y + 12, 1, self->at->caption[side].y - area.y - 24}, 0,
                  (pen){.fill = out->colours.hairline});
}

void draw_heading(const view *self, const sheet *on, ts_side side, double margin) {
    const setting mine = activity_setting(self->doing, side);
    const setting other = activity_setting(self->doing, side == TS_LEFT ? TS_RIGHT : TS_LEFT);
    g_autofree char *label = describe_against(&mine, &other);
    if (self->at->narrow)
        draw_narrow_heading(self, on, side, label);
    else if (self->at->stacked)
        draw_stacked_heading(self, on->out, side, label, margin);
    else
        draw_lane_heading(self, on->out, side, label);
}

/* Between the two trees. */
static point parting_place(const arrangement *at) {
    const box right = at->viewport[TS_RIGHT];
    if (at->stacked)
        return box_top_centre(at->heading[TS_RIGHT]);
    return at->narrow ? (point){box_centre(at->canvas).x, right.y - 11}
                      : (point){right.x, right.y - 15 * at->heading_magnification};
}

/* It is a control even if the trees never part, or it would tell that they do. */
void draw_parting(const view *self, const sheet *on, double margin) {
    scene *out = on->out;
    const reel *both = player_reel(activity_player(self->doing));
    g_autofree char *text = describe_parting(both);
    const tone as = reel_parting(both).when != PARTING_NEVER ? TONE_SEPARATOR : TONE_PLAIN;
    const double size = self->at->heading_magnification;
    const text_style style = {self->at->narrow ? 12 : 13 * size, WEIGHT_MEDIUM,
                              self->at->canvas.width - 2 * margin, 1, false};
    const box area =
        scene_pill(out, text, fitted_style(out, text, style), parting_place(self->at), AT_CENTRE,
                   (pen){theme_tint(&out->colours, as), out->colours.tones[as], 1, false},
                   theme_text(&out->colours, as));
    add_control(on, (control){.area = {area.x, area.y, area.width, target_size(on, area.height)},
                              .name = "First difference",
                              .run = go_to_position,
                              .argument = (gint64)reel_parting_position(both)});
}
