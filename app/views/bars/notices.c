#include "views/bars/notices.h"

#include <math.h>

#include "activity/changing.h"
#include "activity/filing.h"
#include "facts/phrases.h"

enum { PADDING = 14, WIDEST_NOTICE = 760, MOST_LINES = 6, NOTICE_BUTTON_HEIGHT = 32 };
enum { BANNER_MARGIN = 10, NARROW_BANNER = 460, OFFER_HEIGHT = 48, NARROW_OFFER_HEIGHT = 56 };
enum { DETOUR_HEIGHT = 44, CANCEL_WIDTH = 84 };

static text_style notice_style(double room) {
    return (text_style){
        .size = 15, .width = floor(fmin(WIDEST_NOTICE, room - 4 * PADDING)), .lines = MOST_LINES};
}

static box notice_size(scene *out, const char *text, text_style style) {
    const box size = draw_paragraphs(out, text, style, (point){0, 0}, (colour){0});
    return (box){0, 0, ceil(size.width) + 2 * PADDING, ceil(size.height) + 2 * PADDING - 4};
}

static void draw_notice(const sheet *on, box card, tone as, const char *text, text_style style) {
    draw_card(on, card, as);
    draw_paragraphs(on->out, text, style, (point){card.x + PADDING, card.y + PADDING - 2},
                    on->out->colours.ink);
}

static void sort_as_text(view *owner, G_GNUC_UNUSED gint64 argument) {
    activity_sort_as_text(owner->doing);
}

/* Over the command line, which is what most messages answer. Without one, clear of the caption. The
 * narrow layout has no free room, so there it covers the foot of a caption, not the tree. */
static void draw_message(const view *self, const sheet *on, const notice *message) {
    const arrangement *at = self->at;
    const box caption = at->caption[TS_LEFT];
    const bool on_caption = at->narrow && !at->lesson_hidden && caption.height > 0 &&
                            !activity_is_in(self->doing, MODE_QUESTION);
    const double room = on_caption                         ? caption.width + 2 * PADDING
                        : at->narrow && !at->lesson_hidden ? at->canvas.width
                                                           : at->whole.width;
    text_style style = notice_style(room);
    style.lines *= at->narrow ? 2 : 1;
    box card = notice_size(on->out, message->text, style);
    const double foot = message->word_line ? target_size(on, NOTICE_BUTTON_HEIGHT) + 6 : 0;
    card.height += foot;
    card.x = round((room - card.width) / 2);
    card.y = at->controls.width > 0 ? at->controls.y + 2 - card.height
                                    : box_bottom(at->banners) + BANNER_MARGIN;
    if (at->lesson_hidden)
        card.y = fmax(0, at->whole.height - card.height - BANNER_MARGIN);
    else if (on_caption)
        card = (box){caption.x, fmax(0, box_bottom(caption) - card.height), caption.width,
                     card.height};
    else if (at->narrow)
        card.y = BANNER_MARGIN + (room < at->whole.width ? 0 : FINGER_SIZE);
    draw_notice(on, card, message->as, message->text, style);
    if (message->word_line)
        draw_button(on,
                    (control){.area = {card.x + PADDING, box_bottom(card) - foot - 4,
                                       button_width(on->out, "Sort as text"), foot - 6},
                              .name = "Sort as text",
                              .run = sort_as_text},
                    BUTTON_PLAIN);
}

static const char *file_error(const view *self) {
    return document_error(activity_document(self->doing));
}

static char *file_error_text(const view *self) {
    g_autofree char *line = document_faulty_line(activity_document(self->doing));
    return g_strjoin("\n", "The lesson's file has an error, so this is its last good version.",
                     file_error(self), line, NULL);
}

static text_style banner_style(double width) {
    return (text_style){.size = 14,
                        .width = floor(width - 2 * (BANNER_MARGIN + PADDING)),
                        .lines = width < NARROW_BANNER ? 5 : 2};
}

static double file_error_height(const view *self, double width) {
    if (!file_error(self))
        return 0;
    g_autoptr(scene) trial = scene_new(self->type, theme_get(THEME_LIGHT));
    g_autofree char *text = file_error_text(self);
    return notice_size(trial, text, banner_style(width)).height + BANNER_MARGIN;
}

static void draw_file_error(const view *self, const sheet *on, box area) {
    g_autofree char *text = file_error_text(self);
    const box card = {area.x + BANNER_MARGIN, area.y + BANNER_MARGIN,
                      area.width - 2 * BANNER_MARGIN, area.height - BANNER_MARGIN};
    draw_notice(on, card, TONE_ALARM, text, banner_style(area.width));
}

static bool has_offer(const view *self) {
    return document_has_offer(activity_document(self->doing)) && !self->at->presenting;
}

static double offer_height(const view *self) {
    return self->at->narrow ? NARROW_OFFER_HEIGHT : OFFER_HEIGHT;
}

/* In the narrow layout a drawer needs the room. */
static bool shows_detour(const view *self) {
    return activity_is_in(self->doing, MODE_DETOUR) &&
           !activity_is_in(self->doing, MODE_PRACTICE) &&
           !(self->at->narrow && self->at->drawer != DRAWER_NONE);
}

static double detour_height(const view *self) {
    if (!shows_detour(self))
        return 0;
    return self->at->narrow ? FINGER_SIZE + 6
                            : round(DETOUR_HEIGHT * self->at->heading_magnification);
}

double banners_height(const view *self, double width) {
    return detour_height(self) + file_error_height(self, width) +
           (has_offer(self) ? offer_height(self) + BANNER_MARGIN : 0);
}

static void decline_offer(view *self, G_GNUC_UNUSED gint64 argument) {
    activity_put_off_offer(self->doing);
}

static void restore_work(view *self, G_GNUC_UNUSED gint64 argument) {
    activity_restore(self->doing);
}

static void discard_work(view *self, G_GNUC_UNUSED gint64 argument) {
    activity_discard_offer(self->doing);
}

static void draw_offer(const view *self, const sheet *on, double top) {
    scene *out = on->out;
    const box card = {BANNER_MARGIN, top, self->at->banners.width - 2 * BANNER_MARGIN,
                      offer_height(self)};
    const bool narrow = self->at->narrow;
    const double height = target_size(on, NOTICE_BUTTON_HEIGHT), width = narrow ? 66 : 80;
    const double y = box_centre(card).y - height / 2;
    const box put_off = {box_right(card) - (narrow ? 6 : 10) - height, y, height, height};
    const box discard = {put_off.x - 6 - width, y, width, height};
    const box restore = {discard.x - 6 - width, y, width, height};
    draw_card(on, card, TONE_SEARCH);
    scene_text(out, narrow ? "Unsaved work" : "Some of your work is not saved.",
               (text_style){.size = 15, .width = restore.x - card.x - PADDING - 4},
               (point){card.x + PADDING, box_centre(card).y}, AT_LEFT, out->colours.ink);
    draw_button(on, (control){.area = restore, .name = "Restore", .run = restore_work},
                BUTTON_PRIMARY);
    draw_button(on, (control){.area = discard, .name = "Discard", .run = discard_work},
                BUTTON_PLAIN);
    draw_icon_button(on, (control){.area = put_off, .name = "Not now", .run = decline_offer},
                     BUTTON_QUIET, ICON_CLOSE);
}

static void end_detour(view *self, G_GNUC_UNUSED gint64 argument) {
    activity_end_detour(self->doing);
}

/* A band over the tree, for as long as the detour lasts. */
static void draw_detour(const view *self, const sheet *on, box band) {
    static const char BACK[] = "Back to the lesson";
    scene *out = on->out;
    const bool narrow = self->at->narrow;
    const double margin = narrow ? 10 : 24, size = self->at->heading_magnification;
    const double middle = box_centre(band).y;
    scene_box(out, band, 0, (pen){.fill = theme_tint(&out->colours, TONE_SEARCH)});
    const double width = button_width(out, BACK) + 8;
    const double height = target_size(on, NOTICE_BUTTON_HEIGHT);
    const box back = {box_right(band) - (narrow ? 6 : margin) - width, round(middle - height / 2),
                      width, height};
    draw_button(on, (control){.area = back, .name = BACK, .run = end_detour}, BUTTON_PRIMARY);

    const player *shown = activity_player(self->doing);
    g_autofree char *number = grouped_digits(player_departure(shown).position);
    const char *hint = player_position(shown) == player_length(shown)
                           ? "The next step goes back there."
                           : "The rest of the lesson waits there.";
    g_autofree char *where = narrow ? g_strdup_printf("from step %s", number)
                                    : g_strdup_printf("from step %s. %s", number, hint);
    const box title =
        scene_text(out, "Detour", (text_style){.size = 15 * size, .weight = WEIGHT_BOLD},
                   (point){band.x + margin, middle}, AT_LEFT, out->colours.ink);
    const double left = box_right(title) + 5 * size;
    const text_style style = {.size = 15 * size, .width = back.x - left - 6, .lines = 1};
    scene_text(out, where, fitted_style(out, where, style), (point){left, middle}, AT_LEFT,
               out->colours.ink);
}

static void cancel_work(view *self, G_GNUC_UNUSED gint64 argument) {
    activity_cancel(self->doing);
}

static void draw_work_in_progress(const view *self, const sheet *on) {
    scene *out = on->out;
    const bool alone = activity_is_in(self->doing, MODE_OPENING) || self->at->lesson_hidden;
    const point centre = box_centre(alone ? self->at->whole : self->at->canvas);
    const box card = box_around((point){round(centre.x), round(centre.y)},
                                fmin(400, 2 * centre.x - 2 * BANNER_MARGIN), 84);
    const double share = player_progress(activity_player(self->doing));
    draw_card(on, card, TONE_PLAIN);
    g_autofree char *text = g_strdup_printf("Running the lesson: %d%%", (int)(100 * share));
    scene_text(out, text, (text_style){.size = 15, .weight = WEIGHT_MEDIUM},
               (point){card.x + 20, card.y + 28}, AT_LEFT, out->colours.ink);
    const double height = target_size(on, NOTICE_BUTTON_HEIGHT);
    const box cancel = {box_right(card) - PADDING - CANCEL_WIDTH, box_centre(card).y - height / 2,
                        CANCEL_WIDTH, height};
    draw_button(on, (control){.area = cancel, .name = "Cancel", .run = cancel_work}, BUTTON_PLAIN);
    box bar = {card.x + 20, card.y + 52, cancel.x - card.x - 20 - PADDING, 8};
    scene_box(out, bar, 4, (pen){.fill = out->colours.hairline});
    bar.width *= share;
    scene_box(out, bar, 4, (pen){.fill = out->colours.tones[TONE_SEARCH]});
}

static void draw_banners(const view *self, const sheet *on) {
    box area = self->at->banners;
    area.height = detour_height(self);
    if (shows_detour(self))
        draw_detour(self, on, area);
    area.y += area.height;
    area.height = file_error_height(self, area.width);
    if (file_error(self))
        draw_file_error(self, on, area);
    if (has_offer(self))
        draw_offer(self, on, box_bottom(area) + BANNER_MARGIN);
}

static void draw(view *self, const sheet *on) {
    if (self->at->banners.height > 0 && !activity_is_in(self->doing, MODE_OPENING))
        draw_banners(self, on);
    if (activity_is_in(self->doing, MODE_BUSY))
        draw_work_in_progress(self, on);
    if (activity_notice(self->doing)->text)
        draw_message(self, on, activity_notice(self->doing));
}

const view_kind notices_view = {.draw = draw};
