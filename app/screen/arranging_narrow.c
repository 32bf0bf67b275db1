#include "screen/arranging_narrow.h"

#include <math.h>

#include "activity/activity.h"
#include "screen/rooms.h"
#include "storage/draw_buffer.h"
#include "views/bars/notices.h"

enum {
    WIDE_WIDTH = 860, /* with at least this much room, the wide layout is used */
    WIDE_HEIGHT = 520,
    SIDEWAYS_WIDTH = 560,
    ROW_HEIGHT = FINGER_SIZE + 6,
    HEADING_HEIGHT = ROW_HEIGHT + 26,
    CARD_MARGIN = 6,
    BADGE_ROOM = 12,   /* the badge stands on the card's upper side */
    LOW_UPRIGHT = 440, /* less than these is what a keyboard leaves */
    LOW_SIDEWAYS = 270,
};

static const double PRESENTER_MAGNIFICATION = 1.15;

bool is_narrow(box whole) {
    return whole.width < WIDE_WIDTH || whole.height < WIDE_HEIGHT;
}

/* These two cut a part off `room`. One with no height has no width either. */
static box take_top(box *room, double height) {
    const box part = {room->x, room->y, height > 0 ? room->width : 0, fmin(height, room->height)};
    room->y += part.height;
    room->height -= part.height;
    return part;
}

static box take_bottom(box *room, double height) {
    height = fmin(height, room->height);
    room->height -= height;
    return (box){room->x, box_bottom(*room), height > 0 ? room->width : 0, height};
}

static bool is_sideways(box whole) {
    return whole.width >= SIDEWAYS_WIDTH && whole.width > whole.height;
}

/* Beside an on-screen keyboard there is room only for the tree and for what is being typed. */
static bool is_crowded(const screen *self) {
    return ui_typing(self->ui) && ui_was_touched(self->ui) &&
           self->at.whole.height < (is_sideways(self->at.whole) ? LOW_SIDEWAYS : LOW_UPRIGHT);
}

/* A question takes the room of the commands for its answers. */
static void arrange_bars(screen *self, box *room, bool sideways) {
    arrangement *at = &self->at;
    const bool hidden = at->presenting || (self->drawer && !self->drawer->kind->beside_tree);
    const bool commands = is_in_command_line(self) ||
                          (!hidden && !self->drawer && !activity_is_in(self->doing, MODE_QUESTION));
    const bool steps = !hidden && !is_crowded(self);
    const bool header = steps && !(self->drawer && sideways);
    at->header = take_top(room, ROW_HEIGHT * header);
    at->commands = take_bottom(room, ROW_HEIGHT * commands);
    at->transport = take_bottom(room, ROW_HEIGHT * steps);
    at->controls = (box){room->x, box_bottom(*room), commands || steps ? room->width : 0,
                         at->transport.height + at->commands.height};
    at->strip = at->transport;
    at->strip.width = fmax(0, at->strip.width - 3 * ROW_HEIGHT);
}

static double card_height(const screen *self, box room) {
    const arrangement *at = &self->at;
    if (is_crowded(self) && is_in_command_line(self))
        return 0;
    const bool asking = activity_is_in(self->doing, MODE_QUESTION);
    const double usual = CLAMP(0.27 * at->whole.height, 160, 200) * at->magnification;
    return round(fmin(usual + ROW_HEIGHT * asking, room.height * (asking ? 0.55 : 0.45)));
}

static void arrange_trees(screen *self, box room, box card) {
    arrangement *at = &self->at;
    const bool compared = activity_last_side(self->doing) == TS_RIGHT && !at->table;
    at->canvas = room;
    const box heading = take_top(&room, HEADING_HEIGHT * (compared && !is_crowded(self)));
    take_top(&room, ROW_HEIGHT * (at->table && offered_lesson(self->doing))); /* for its button */
    const double card_room = fmax(0, card.height - BADGE_ROOM - CARD_MARGIN);
    for (ts_side side = TS_LEFT; side <= activity_last_side(self->doing); side++) {
        const setting now = activity_setting(self->doing, side);
        box lane = room;
        at->heading[side] = heading;
        at->buffer[side] = take_bottom(&lane, at->table ? 0 : buffer_band_height(&now.rules));
        at->viewport[side] = (box){lane.x, lane.y, lane.width, fmax(1, lane.height)};
        at->caption[side] = (box){card.x + CARD_MARGIN, card.y + BADGE_ROOM,
                                  card.width - 2 * CARD_MARGIN, card_room};
    }
}

void arrange_narrowly(screen *self) {
    arrangement *at = &self->at;
    at->heading_magnification = 1;
    at->stacked = false;
    at->magnification = setting_value(activity_settings(self->doing), SETTING_TEXT_SIZE) *
                        (at->presenting ? PRESENTER_MAGNIFICATION : 1);
    const bool sideways = is_sideways(at->whole);
    box room = at->whole;
    if (sideways)
        room.width = round(CLAMP(0.42 * room.width, 310, 400));
    room.x = at->whole.width - room.width;
    arrange_bars(self, &room, sideways);

    box beside = {0, 0, room.x, at->whole.height};
    box *around_tree = sideways ? &beside : &room;
    const bool banners = !is_crowded(self);
    at->banners = take_top(around_tree,
                           banners * banners_height(self->views[VIEW_NOTICES], around_tree->width));
    const box under = room;
    double panel = room.height;
    if (!sideways && (!self->drawer || self->drawer->kind->beside_tree))
        panel = self->drawer ? round(0.58 * room.height) : card_height(self, room);
    const box taken = take_bottom(&room, panel);
    at->side = self->drawer ? taken : (box){0};
    /* Under a drawer that covers it, the tree keeps a size to be drawn at. */
    arrange_trees(self,
                  sideways          ? beside
                  : room.height > 0 ? room
                                    : under,
                  self->drawer ? (box){0} : taken);
}
