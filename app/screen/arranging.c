#include "screen/arranging.h"

#include <math.h>

#include "screen/rooms.h"
#include "storage/draw_buffer.h"
#include "views/bars/notices.h"

enum {
    HEADER_HEIGHT = 56,
    STRIP_HEIGHT = 62,
    CONTROLS_HEIGHT = 58,
    HEADING_HEIGHT = 84,    /* over each tree of a comparison */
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

/* The card keeps one height from step to step, so that the tree above it stays still. */
static void arrange_lane(screen *self, ts_side side, box lane, bool compared) {
    const double margin = self->at.whole.height < LOW_WINDOW || compared ? 12 : 24;
    const double size = self->at.magnification;
    const double lines = lane.width / size < 900 ? 134 : 112;
    const double card = round(lane.width < NARROW_LANE ? fmin(190 * size, lane.height * 0.42)
                                                       : fmin(lines * size, lane.height * 0.3));
    arrangement *at = &self->at;
    at->heading[side] = (box){lane.x, lane.y, compared ? lane.width : 0,
                              compared ? round(HEADING_HEIGHT * at->heading_magnification) : 0};
    at->caption[side] =
        (box){lane.x + margin, box_bottom(lane) - margin - card, lane.width - 2 * margin, card};
    const double top = box_bottom(at->heading[side]);
    const setting now = activity_setting(self->doing, side);
    const double band = round(buffer_band_height(&now.rules) * at->heading_magnification);
    at->buffer[side] = (box){lane.x, at->caption[side].y - band, lane.width, band};
    at->viewport[side] = (box){lane.x, top, lane.width, at->buffer[side].y - top};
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

    const bool compared = activity_last_side(self->doing) == TS_RIGHT;
    box lane = at->canvas;
    lane.width = floor(lane.width / (compared ? 2 : 1));
    for (ts_side each = TS_LEFT; each <= activity_last_side(self->doing); each++) {
        arrange_lane(self, each, lane, compared);
        lane.x += lane.width;
    }
}
