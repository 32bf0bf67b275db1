#include "views/tree/tree_view.h"

#include <math.h>

#include "activity/strings.h"
#include "cards/caption.h"
#include "cards/page_counter.h"
#include "views/actions.h"
#include "views/narrow_card.h"
#include "views/rule_links.h"
#include "views/tree/headings.h"
#include "views/tree/popups.h"
#include "views/tree/targets.h"

enum { PAN_STEP = 120, ZOOM_BUTTONS_WIDTH = 110, OFFER_MARGIN = 10, OFFER_HEIGHT = 32 };

static const double ZOOM_STEP = 1.2;
static const double LEAST_PHONE_ZOOM = 14.0 / KEY_SIZE;
static const double LEAST_STACKED_ZOOM = 9.0 / KEY_SIZE; /* with one, rows may close up */
static const double MOSTLY_IN_SIGHT = 0.88;              /* no more than its margins is cut off */
static const double OPENING_ZOOM = 1;                    /* zooming past this on a fold opens it */

static stage *stage_of(view *base, ts_side side) {
    return &((trees *)base)->stages[side];
}

const stage *tree_view_stage(const view *base, ts_side side) {
    return &((const trees *)base)->stages[side];
}

bool tree_view_is_moving(const view *base) {
    return stage_is_moving(tree_view_stage(base, TS_LEFT)) ||
           stage_is_moving(tree_view_stage(base, TS_RIGHT));
}

bool tree_view_has_menu(const view *base) {
    return ((const trees *)base)->menu_key;
}

void tree_view_close_menu(view *base) {
    set_string(&((trees *)base)->menu_key, NULL);
}

/* ---- Following the activity ---- */

pose_options room_for_tree(const arrangement *at, ts_side side) {
    return (pose_options){.width = at->viewport[side].width,
                          .height = at->viewport[side].height,
                          .magnify = at->magnification,
                          .least_zoom = at->narrow    ? LEAST_PHONE_ZOOM
                                        : at->stacked ? LEAST_STACKED_ZOOM
                                                      : 0};
}

static pose_options options_of(const view *base, ts_side side) {
    const questions *asked = side == TS_LEFT ? activity_questions(base->doing) : NULL;
    pose_options options = room_for_tree(base->at, side);
    options.plain = activity_is_in(base->doing, MODE_QUESTION);
    options.opened = (spot){asked ? pictured_focus(asked) : TS_ANCHOR, 0};
    return options;
}

/* Two trees are shown at one size. */
static double shared_zoom(view *base) {
    double zoom = INFINITY;
    for (ts_side side = TS_LEFT; side <= TS_RIGHT; side++) {
        const pose_options options = options_of(base, side);
        zoom = fmin(zoom, stage_own_zoom(stage_of(base, side), activity_steps(base->doing, side),
                                         base->type, &options));
    }
    return zoom;
}

void tree_view_update(view *base) {
    G_GNUC_UNUSED g_auto(timeline_peek) look = questions_peek(activity_questions(base->doing));
    const ts_side last = activity_last_side(base->doing);
    if (last == TS_LEFT)
        stage_clear(stage_of(base, TS_RIGHT));
    const bool scrubbing = ui_is_dragging(base->ui) && ui_held(base->ui)->kind == CONTROL_SLIDER;
    const double speed =
        preference(base, SETTING_SPEED) * preference(base, SETTING_MOTION) * !scrubbing;
    const double most_zoom = last == TS_RIGHT && !base->at->table ? shared_zoom(base) : 0;
    for (ts_side side = TS_LEFT; side <= last; side++) {
        pose_options options = options_of(base, side);
        options.most_zoom = most_zoom;
        stage_update(stage_of(base, side), activity_steps(base->doing, side), base->type, &options,
                     activity_time(base->doing), speed);
    }
}

static void clear(view *base) {
    stage_clear(stage_of(base, TS_LEFT));
    stage_clear(stage_of(base, TS_RIGHT));
    tree_view_close_menu(base);
}

static bool hear(view *base, const news *item) {
    if (item->kind == NEWS_TIMELINE)
        clear(base);
    else if (item->kind == NEWS_MOVED)
        tree_view_close_menu(base);
    return false;
}

/* ---- Steering ---- */

void tree_view_zoom_at_mouse(view *base, double notches) {
    const ts_side pointed = side_at_mouse((trees *)base);
    for (ts_side side = TS_LEFT; side <= activity_last_side(base->doing); side++) {
        const box viewport = base->at->viewport[side];
        stage_zoom(stage_of(base, side), viewport,
                   side == pointed ? ui_mouse(base->ui) : box_centre(viewport),
                   pow(ZOOM_STEP, notches));
    }
    if (notches > 0 && stage_of(base, pointed)->shown->camera.zoom > OPENING_ZOOM)
        stage_open(stage_of(base, pointed), hit_at_mouse((trees *)base));
}

/* From the keyboard, the zoom goes towards the action. */
void zoom_by(view *owner, gint64 argument) {
    for (ts_side side = TS_LEFT; side <= activity_last_side(owner->doing); side++) {
        stage *it = stage_of(owner, side);
        const box viewport = owner->at->viewport[side];
        point at = place_point(camera_placement(it->shown->camera, viewport),
                               box_centre(it->shown->action));
        if (!box_contains(viewport, at))
            at = box_centre(viewport);
        stage_zoom(it, viewport, at, pow(ZOOM_STEP, (double)argument));
    }
}

void fit_tree(view *owner, G_GNUC_UNUSED gint64 argument) {
    stage_of(owner, TS_LEFT)->refit = stage_of(owner, TS_RIGHT)->refit = true;
}

void tree_view_pan(view *base, point by) {
    for (ts_side side = TS_LEFT; side <= activity_last_side(base->doing); side++)
        stage_pan(stage_of(base, side), by);
}

void tree_view_pinch(view *base, point by, double factor) {
    tree_view_pan(base, by);
    tree_view_zoom_at_mouse(base, log(factor) / log(ZOOM_STEP));
}

void pan_across(view *owner, gint64 argument) {
    tree_view_pan(owner, (point){(double)-argument * PAN_STEP, 0});
}

void pan_down(view *owner, gint64 argument) {
    tree_view_pan(owner, (point){0, (double)-argument * PAN_STEP});
}

/* A step taken in mid-drag may have ended the comparison. */
static void drag_tree(view *owner, gint64 argument) {
    if (ui_is_dragging(owner->ui) && argument <= activity_last_side(owner->doing))
        stage_pan(stage_of(owner, (ts_side)argument), ui_dragged_by(owner->ui));
}

static void click_tree(view *owner, G_GNUC_UNUSED gint64 argument) {
    trees *self = (trees *)owner;
    const ts_side side = side_at_mouse(self);
    stage *it = &self->stages[side];
    const stage_hit hit = hit_at_mouse(self);
    if (stage_open(it, hit) || !hit.cell || hit.cell->kind != CELL_KEY ||
        activity_is_in(owner->doing, MODE_QUESTION) || activity_is_in(owner->doing, MODE_PRACTICE))
        return;
    const placement place = camera_placement(it->shown->camera, owner->at->viewport[side]);
    set_string(&self->menu_key, hit.cell->text);
    self->menu_at = box_bottom_centre(place_box(place, hit.cell->area));
}

/* ---- Drawing ---- */

static void draw_narrow_caption(trees *self, const sheet *on, ts_side side) {
    const stage *it = &self->stages[side];
    if (self->caption_step != it->shown->number)
        self->caption.offset = 0;
    self->caption_step = it->shown->number;
    g_autofree char *why = narration_why_line(&it->told);
    const page_counter pages = page_counter_at(activity_steps(self->base.doing, side));
    g_autofree char *counts =
        pages.shown && pages.state != COUNTER_IDLE ? page_counter_brief(&pages) : NULL;
    const narrow_card card = {.as = it->told.tone,
                              .badge = it->told.badge,
                              .headline = it->told.what,
                              .rest = why,
                              .rules = it->told.rules,
                              .side = side,
                              .aside = counts};
    if (self->base.at->caption[side].height > FINGER_SIZE)
        draw_narrow_card(on, self->base.at->caption[side], &card, &self->caption,
                         self->base.at->magnification);
}

/* The pages are counted beside the caption, unless the side panel or a heading has them. */
static void draw_wide_caption(const trees *self, const sheet *on, ts_side side) {
    const arrangement *at = self->base.at;
    const activity *doing = self->base.doing;
    const bool shared = reel_shares_paragraph(player_reel(activity_player(doing)));
    if (shared && side == TS_RIGHT)
        return;
    box card = shared ? box_union(at->caption[TS_LEFT], at->caption[TS_RIGHT]) : at->caption[side];
    if (activity_last_side(doing) == TS_LEFT && at->side.width == 0) {
        const page_counter pages = page_counter_at(activity_steps(doing, side));
        card = draw_page_counter(on->out, &pages, card, at->magnification);
    }
    const rule_pills pills =
        draw_caption(on->out, &self->stages[side].told, card, at->magnification);
    add_rule_links(on, &pills, side);
}

static void draw(view *base, const sheet *on) {
    const arrangement *at = base->at;
    const ts_side last = activity_last_side(base->doing);
    const bool asking = activity_is_in(base->doing, MODE_QUESTION);
    for (ts_side side = TS_LEFT; side <= last; side++) {
        const stage *it = stage_of(base, side);
        if (!shows_side(base, side))
            continue;
        add_control(on, (control){.area = at->viewport[side],
                                  .name = at->table ? "Table" : "Tree",
                                  .run = drag_tree,
                                  .argument = side,
                                  .kind = CONTROL_SURFACE,
                                  .click = click_tree});
        stage_draw(it, on->out, at->viewport[side], at->buffer[side]);
        if (at->heading[side].height > 0)
            draw_heading(base, on, side);
        if (!asking && at->narrow)
            draw_narrow_caption((trees *)base, on, side);
        else if (!asking)
            draw_wide_caption((trees *)base, on, side);
    }
    if (asking)
        draw_targets((trees *)base, on);
    else if (at->heading[TS_LEFT].height > 0)
        draw_parting(base, on, at->narrow ? 16 : ZOOM_BUTTONS_WIDTH + 28);
}

/* The room in whose corners buttons stand. Those of a table stand over it. */
static box room_for_buttons(const view *base, ts_side side) {
    return base->at->table ? base->at->canvas : base->at->viewport[side];
}

/* The one at the top right. */
static box corner_viewport(const view *base) {
    return room_for_buttons(base, base->at->stacked ? TS_LEFT : activity_last_side(base->doing));
}

static void draw_zoom_buttons(const view *base, const sheet *on) {
    const box viewport = corner_viewport(base);
    const control buttons[] = {{.name = "Zoom out", .label = "−", .run = zoom_by, .argument = -1},
                               {.name = "Fit", .label = "Fit", .run = fit_tree},
                               {.name = "Zoom in", .label = "+", .run = zoom_by, .argument = 1}};
    double x = box_right(viewport) - 12 - ZOOM_BUTTONS_WIDTH;
    const double y =
        viewport.y + (base->at->heading[TS_LEFT].height > 0 && !base->at->stacked ? -30 : 10);
    for (size_t i = 0; i < G_N_ELEMENTS(buttons); i++) {
        control button = buttons[i];
        button.area = (box){x, y, i == 1 ? 42 : 30, 30};
        draw_labelled_button(on, button, BUTTON_QUIET, button.label);
        x += button.area.width + 4;
    }
}

/* The nth from the right, at the top of the tree. */
static box corner_button(const view *base, int number) {
    const box viewport = corner_viewport(base);
    return (box){box_right(viewport) - (number + 1) * (FINGER_SIZE + 6), viewport.y + 6,
                 FINGER_SIZE, FINGER_SIZE};
}

/* The zoom at which all of the tree is in sight, against the one that it has. */
static double share_in_sight(const view *base, ts_side side) {
    const pose *shown = tree_view_stage(base, side)->shown;
    const box viewport = base->at->viewport[side];
    return fmin(viewport.width / shown->bounds.width, viewport.height / shown->bounds.height) /
           shown->camera.zoom;
}

static void show_all(view *owner, gint64 argument) {
    const ts_side side = (ts_side)argument;
    stage_show_all(stage_of(owner, side), share_in_sight(owner, side));
}

/* Fingers pinch, so one button will do, and only when it has something to do. */
static void draw_narrow_zoom(const view *base, const sheet *on) {
    const ts_side side = shows_side(base, TS_LEFT) ? TS_LEFT : TS_RIGHT;
    if (tree_view_stage(base, side)->steered)
        draw_button(on, (control){.area = corner_button(base, 0), .name = "Fit", .run = fit_tree},
                    BUTTON_QUIET);
    else if (share_in_sight(base, side) < MOSTLY_IN_SIGHT)
        draw_button(
            on,
            (control){
                .area = corner_button(base, 0), .name = "All", .run = show_all, .argument = side},
            BUTTON_QUIET);
}

/* Without a keyboard, these are the only way on and out. */
static void draw_presenter_buttons(const view *base, const sheet *on) {
    draw_icon_button(
        on,
        (control){
            .area = corner_button(base, 2), .name = "Step back", .run = step_by, .argument = -1},
        BUTTON_QUIET, ICON_BACK);
    draw_icon_button(
        on,
        (control){.area = corner_button(base, 1), .name = "Step on", .run = step_by, .argument = 1},
        BUTTON_QUIET, ICON_ON);
    draw_icon_button(on,
                     (control){.area = corner_button(base, 0),
                               .name = "Leave this view",
                               .run = toggle_presenting},
                     BUTTON_QUIET, ICON_CLOSE);
}

/* In a corner that the tree leaves free. */
static void draw_lesson_offer(const view *base, const sheet *on) {
    const char *label = base->at->narrow ? "Next lesson" : "Next lesson (Enter)";
    const box viewport = room_for_buttons(base, TS_LEFT);
    const box area = {viewport.x + OFFER_MARGIN, viewport.y + OFFER_MARGIN,
                      button_width(on->out, label), target_size(on, OFFER_HEIGHT)};
    draw_labelled_button(on,
                         (control){.area = area, .name = "Next lesson", .run = open_offered_lesson},
                         BUTTON_PRIMARY, label);
}

void tree_view_draw_buttons(view *base, scene *out) {
    const sheet on = view_sheet(base, out);
    if (base->at->presenting && (base->at->narrow || ui_was_touched(base->ui)))
        draw_presenter_buttons(base, &on);
    else if (base->at->narrow)
        draw_narrow_zoom(base, &on);
    else if (!base->at->presenting)
        draw_zoom_buttons(base, &on);
    if (offered_lesson(base->doing))
        draw_lesson_offer(base, &on);
}

/* A mouse that only lies there must not cover what a step shows. */
static bool has_moved_in_this_step(trees *self) {
    const point mouse = ui_mouse(self->base.ui);
    const size_t now = player_position(activity_player(self->base.doing));
    if (now != self->card_step) {
        self->card_step = now;
        self->resting_at = mouse;
    }
    return mouse.x != self->resting_at.x || mouse.y != self->resting_at.y;
}

void tree_view_draw_overlays(view *base, scene *out) {
    const sheet on = view_sheet(base, out);
    const mode now = activity_mode(base->doing);
    G_GNUC_UNUSED g_auto(timeline_peek) look = questions_peek(activity_questions(base->doing));
    if (tree_view_has_menu(base))
        draw_key_menu((trees *)base, &on);
    else if (!base->at->helping && now != MODE_QUESTION && now != MODE_BUSY &&
             has_moved_in_this_step((trees *)base))
        draw_node_card((trees *)base, out);
}

const view_kind tree_view = {.size = sizeof(trees), .draw = draw, .clear = clear, .hear = hear};
