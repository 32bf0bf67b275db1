#include "views/tree/headings.h"

#include <math.h>

#include "cards/page_counter.h"
#include "facts/figures.h"
#include "narration/comparison.h"
#include "views/actions.h"

enum { TAB_WIDTH = 50, MARGIN = 12 };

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

/* A question may be about these very counts. */
static page_counter counter_of(const view *self, ts_side side) {
    return activity_is_in(self->doing, MODE_QUESTION)
               ? (page_counter){0}
               : page_counter_at(activity_steps(self->doing, side));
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

/* Each part between dots begins a line. Takes those that fit off the top of `rest`. */
static void draw_parts(scene *out, const char *text, text_style style, box *rest, colour ink) {
    g_auto(GStrv) parts = g_strsplit(text, " · ", 0);
    style.width = rest->width;
    for (char **part = parts; *part && rest->height >= 1.3 * style.size; part++) {
        style.lines = (int)(rest->height / (1.3 * style.size));
        const double taken =
            scene_text(out, *part, style, (point){rest->x, rest->y}, AT_TOP_LEFT, ink).height + 2;
        rest->y += taken;
        rest->height -= taken;
    }
}

/* It begins with "Left" or "Right", which is where its caption is, and what lessons call it. */
static void draw_stacked_heading(const view *self, scene *out, ts_side side, const char *label) {
    const double size = self->at->heading_magnification;
    const box area = self->at->heading[side];
    if (side == TS_RIGHT)
        scene_box(out, (box){area.x + MARGIN, area.y, self->at->canvas.width - 2 * MARGIN, 1}, 0,
                  (pen){.fill = out->colours.hairline});
    box rest = box_inset(area, MARGIN, MARGIN);
    const page_counter pages = counter_of(self, side);
    const double counter = fmin(page_counter_height(&pages, size), 0.55 * rest.height);
    rest.height -= counter;
    const double width = page_counter_width(&pages, size);
    draw_page_counter(out, &pages, (box){rest.x - 8, box_bottom(rest), width, counter}, size);

    const timeline *steps = activity_steps(self->doing, side);
    g_autofree char *name = g_strconcat(side == TS_LEFT ? "Left: " : "Right: ", label, NULL);
    g_autofree char *figures =
        heading_figures(out, steps, (text_style){.size = 14, .width = INFINITY});
    draw_parts(out, name, (text_style){.size = 16 * size, .weight = WEIGHT_BOLD}, &rest,
               out->colours.ink);
    draw_parts(out, figures, (text_style){.size = 13 * size}, &rest, out->colours.muted);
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
    const page_counter pages = counter_of(self, side);
    g_autofree char *counts = page_counter_line(&pages);
    if (pages.shown)
        scene_text(out, counts,
                   fitted_style(out, counts, (text_style){19 * size, WEIGHT_BOLD, width, 1, false}),
                   (point){at.x, at.y + 44 * size}, AT_TOP, theme_text(&out->colours, TONE_SEARCH));
    if (side == TS_RIGHT)
        scene_box(out, (box){area.x, area.y + 12, 1, self->at->caption[side].y - area.y - 24}, 0,
                  (pen){.fill = out->colours.hairline});
}

void draw_heading(const view *self, const sheet *on, ts_side side) {
    const setting mine = activity_setting(self->doing, side);
    const setting other = activity_setting(self->doing, side == TS_LEFT ? TS_RIGHT : TS_LEFT);
    g_autofree char *label = describe_against(&mine, &other);
    if (self->at->narrow)
        draw_narrow_heading(self, on, side, label);
    else if (self->at->stacked)
        draw_stacked_heading(self, on->out, side, label);
    else
        draw_lane_heading(self, on->out, side, label);
}

/* Between the two trees. */
static point parting_place(const arrangement *at) {
    const box right = at->viewport[TS_RIGHT];
    if (at->stacked)
        return (point){box_right(right) - MARGIN, right.y};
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
        scene_pill(out, text, fitted_style(out, text, style), parting_place(self->at),
                   self->at->stacked ? AT_RIGHT : AT_CENTRE,
                   (pen){theme_tint(&out->colours, as), out->colours.tones[as], 1, false},
                   theme_text(&out->colours, as));
    add_control(on, (control){.area = {area.x, area.y, area.width, target_size(on, area.height)},
                              .name = "First difference",
                              .run = go_to_position,
                              .argument = (gint64)reel_parting_position(both)});
}
