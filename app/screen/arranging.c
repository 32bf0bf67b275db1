#include "screen/arranging.h"

#include <math.h>

#include "activity/activity.h"
#include "cards/stacking.h"
#include "screen/rooms.h"
#include "storage/draw_buffer.h"
#include "views/bars/notices.h"
#include "views/tree/tree_view.h"

enum {
    HEADER_HEIGHT = 56,
    STRIP_HEIGHT = 62,
    CONTROLS_HEIGHT = 58,
    HEADING_HEIGHT = 84,    /* over each tree of a comparison */
    COUNTER_HEIGHT = 26,    /* and more, if the lesson counts pages */
    HEADING_WIDTH = 190,    /* beside each of two that are stacked, where height is scarce */
    BUTTONS_HEIGHT = 40,    /* over a table, which leaves no corner free */
    PRESENTER_HEIGHT = 900, /* on a taller screen the presenter view grows in proportion */
    DRAWER_WIDTH = 380,
    NARROW_LANE = 420,
    LOW_WINDOW = 700,
    NARROW_WINDOW = 1200,
};

static const double PRESENTER_MAGNIFICATION = 1.3;

static double magnification(const screen *self) {
    const double presenter =
        self->at.presenting
            ? PRESENTER_MAGNIFICATION * fmax(1, self->at.whole.height / PRESENTER_HEIGHT)
            : 1;
    const double most =
        self->at.whole.height / 420; /* beyond this the caption would crowd the tree out */
    return fmin(setting_value(activity_settings(self->doing), SETTING_TEXT_SIZE) * presenter, most);
}

static double side_width(const screen *self) {
    if (self->drawer)
        return DRAWER_WIDTH;
    if (self->at.presenting || activity_last_side(self->doing) == TS_RIGHT ||
        player_is_at_illegal_tree(activity_player(self->doing)) ||
        setting_value(activity_settings(self->doing), SETTING_SIDE_PANEL) == 0)
        return 0;
    return self->at.whole.width < NARROW_WINDOW ? 300 : 340;
}

static box half_of(box room, ts_side side, bool stacked) {
    const point half = {floor(room.width / 2), floor(room.height / 2)};
    return stacked ? (box){room.x, room.y + half.y * (side == TS_RIGHT), room.width, half.y}
                   : (box){room.x + half.x * (side == TS_RIGHT), room.y, half.x, room.height};
}

/* The card keeps one height from step to step, so that the tree above it stays still. */
static box card_in(const arrangement *at, box lane, bool compared) {
    const double margin = at->whole.height < LOW_WINDOW || compared ? 12 : 24;
    const double size = at->magnification;
    const double lines = lane.width / size < 900 ? 134 : 112;
    const double card = round(lane.width < NARROW_LANE ? fmin(190 * size, lane.height * 0.42)
                                                       : fmin(lines * size, lane.height * 0.3));
    return (box){lane.x + margin, box_bottom(lane) - margin - card, lane.width - 2 * margin, card};
}

/* Cuts it off the lane. */
static box take_heading(const activity *doing, const arrangement *at, box *lane) {
    box heading = {lane->x, lane->y, 0, 0};
    if (activity_last_side(doing) == TS_LEFT || at->table)
        return heading;
    heading = *lane;
    if (at->stacked) {
        heading.width = round(HEADING_WIDTH * at->heading_magnification);
        lane->x += heading.width;
        lane->width -= heading.width;
        return heading;
    }
    const bool counts = timeline_speaks_of_cost(activity_steps(doing, TS_LEFT));
    heading.height = round((HEADING_HEIGHT + COUNTER_HEIGHT * counts) * at->heading_magnification);
    lane->y += heading.height;
    lane->height -= heading.height;
    return heading;
}

/* Shares the canvas out among the trees and their captions. */
static void arrange_trees(const activity *doing, arrangement *at) {
    const bool compared = activity_last_side(doing) == TS_RIGHT;
    for (ts_side side = TS_LEFT; side <= activity_last_side(doing); side++) {
        box lane = at->canvas;
        at->caption[side] = card_in(at, compared ? half_of(lane, side, false) : lane, compared);
        lane.height = at->caption[side].y - lane.y;
        if (compared && !at->table)
            lane = half_of(lane, side, at->stacked);
        if (at->table && (!at->presenting || offered_lesson(doing)))
            lane = (box){lane.x, lane.y + BUTTONS_HEIGHT, lane.width, lane.height - BUTTONS_HEIGHT};
        const setting now = activity_setting(doing, side);
        const double band =
            at->table ? 0 : round(buffer_band_height(&now.rules) * at->heading_magnification);
        at->heading[side] = take_heading(doing, at, &lane);
        at->buffer[side] = (box){lane.x, box_bottom(lane) - band, lane.width, band};
        at->viewport[side] = (box){lane.x, lane.y, lane.width, lane.height - band};
    }
}

static pose_options room_for_each(const activity *doing, arrangement trial, bool stacked) {
    trial.stacked = stacked;
    trial.table = false;
    arrange_trees(doing, &trial);
    pose_options room = room_for_tree(&trial, TS_LEFT);
    room.height = fmin(room.height, trial.viewport[TS_RIGHT].height);
    return room;
}

/* It is chosen once for a scene. A banner or the presenter's command line does not change it. */
static bool stacks(screen *self) {
    if (activity_last_side(self->doing) == TS_LEFT)
        return false;
    arrangement trial = self->at;
    trial.canvas.height += trial.banners.height + (trial.presenting ? trial.controls.height : 0);
    const point room = {trial.canvas.width, trial.canvas.height};
    const size_t scene_number = activity_setting(self->doing, TS_LEFT).scene;
    if (!self->stacking.known || self->stacking.scene != scene_number ||
        self->stacking.room.x != room.x || self->stacking.room.y != room.y ||
        self->stacking.magnification != trial.magnification) {
        const pose_options beside = room_for_each(self->doing, trial, false);
        const pose_options above = room_for_each(self->doing, trial, true);
        self->stacking = (stacking_choice){
            true,
            trees_stack(player_reel(activity_player(self->doing)), self->type, &beside, &above),
            scene_number, room, trial.magnification};
    }
    return self->stacking.stacks;
}

void arrange_views(screen *self) {
    const double width = self->at.whole.width;
    const bool bars = !self->at.presenting;
    const bool line = bars || is_in_command_line(self);
    arrangement *at = &self->at;
    at->magnification = magnification(self);
    at->heading_magnification = at->presenting ? at->magnification : 1;
    at->header = (box){0, 0, bars ? width : 0, bars ? HEADER_HEIGHT : 0};
    at->controls = (box){0, self->at.whole.height - CONTROLS_HEIGHT * line, line ? width : 0,
                         CONTROLS_HEIGHT * line};
    at->strip =
        (box){0, at->controls.y - STRIP_HEIGHT * bars, bars ? width : 0, STRIP_HEIGHT * bars};

    const double top = box_bottom(at->header);
    const double side = side_width(self);
    at->side = (box){width - side, top, side, at->strip.y - top};
    at->banners =
        (box){0, top, width - side, banners_height(self->views[VIEW_NOTICES], width - side)};
    at->canvas =
        (box){0, box_bottom(at->banners), width - side, at->strip.y - box_bottom(at->banners)};

    at->stacked = stacks(self);
    arrange_trees(self->doing, at);
}
