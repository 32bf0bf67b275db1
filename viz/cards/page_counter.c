#include "cards/page_counter.h"

#include <math.h>

#include "facts/figures.h"
#include "facts/phrases.h"

enum { WIDTH = 148, GAP = 8, PADDING = 9, HEADING_HEIGHT = 19, ROW_HEIGHT = 31, WORD_GAP = 8 };

page_counter page_counter_at(const timeline *steps) {
    const size_t now = timeline_position(steps);
    page_counter self = {.shown = timeline_speaks_of_cost(steps) &&
                                  !timeline_step(steps, now).table.rows,
                         .buffered = timeline_setting(steps, now).rules.buffer > 0};
    operation op;
    if (latest_operation(steps, &op)) {
        self.state = now > op.last_step ? COUNTER_ENDED : COUNTER_RUNNING;
        self.kind = op.kind;
        self.cost = timeline_cost(steps, &op, now);
    }
    return self;
}

static const char *digits(phrases *words, size_t number) {
    g_autofree char *text = grouped_digits(number);
    return phrase(words, "%s", text);
}

static const char *hits_word(const page_counter *self) {
    return self->cost.hits == 1 ? "hit" : "hits";
}

/* "this find" */
static const char *subject(phrases *words, const page_counter *self) {
    return self->state == COUNTER_IDLE
               ? "so far"
               : phrase(words, "%s %s", self->state == COUNTER_ENDED ? "last" : "this",
                        self->kind == OP_NEXT      ? "search"
                        : self->kind == OP_BULK    ? "load"
                        : self->kind == OP_COMPACT ? "rebuild"
                                                   : operation_name(self->kind));
}

static const char *counts(phrases *words, const page_counter *self, const char *between) {
    const char *unit = self->cost.reads == 1 ? " page" : " pages";
    const char *hits = self->buffered ? phrase(words, "%s%s %s", between,
                                               digits(words, self->cost.hits), hits_word(self))
                                      : "";
    return phrase(words, "%s%s read%s%s written%s", digits(words, self->cost.reads), unit, between,
                  digits(words, self->cost.writes), hits);
}

char *page_counter_line(const page_counter *self) {
    g_auto(phrases) words = phrases_about(NULL);
    return g_strdup_printf("%s: %s", capitalised(&words, subject(&words, self)),
                           counts(&words, self, ", "));
}

char *page_counter_brief(const page_counter *self) {
    g_auto(phrases) words = phrases_about(NULL);
    return g_strdup(counts(&words, self, " · "));
}

double page_counter_width(const page_counter *self, double magnify) {
    return self->shown ? round((WIDTH + GAP) * magnify) : 0;
}

static int row_count(const page_counter *self) {
    return self->buffered ? 3 : 2;
}

double page_counter_height(const page_counter *self, double magnify) {
    return self->shown ? (2 * PADDING + HEADING_HEIGHT + row_count(self) * ROW_HEIGHT) * magnify
                       : 0;
}

/* The style, made smaller if the text would be wider than this. */
static text_style within(const scene *out, const char *text, text_style style, double width) {
    const double needed = typeset(out->type, text, style)->width;
    style.size = floor(style.size * fmin(1, width / needed));
    return style;
}

/* The numbers end at one place, so that a count that runs up moves nothing. */
static void draw_row(scene *out, const char *number, const char *word, box row) {
    const double size = row.height / ROW_HEIGHT;
    const text_style plain = {.size = round(18 * size)};
    const double word_x = box_right(row) - typeset(out->type, "written", plain)->width - 4 * size;
    const double end = word_x - WORD_GAP * size;
    const text_style large = {.size = 28 * size, .weight = WEIGHT_BOLD};
    scene_text(out, number, within(out, number, large, end - row.x),
               (point){end, box_centre(row).y}, AT_RIGHT,
               g_str_equal(number, "0") ? out->colours.muted
                                        : theme_text(&out->colours, TONE_SEARCH));
    scene_text(out, word, plain, (point){word_x, box_centre(row).y + 3 * size}, AT_LEFT,
               out->colours.ink);
}

box draw_page_counter(scene *out, const page_counter *self, box area, double magnify) {
    if (!self->shown)
        return area;
    g_auto(phrases) words = phrases_about(NULL);
    const box rest = {area.x, area.y, area.width - page_counter_width(self, magnify), area.height};
    const box card = {box_right(rest) + GAP, area.y, area.width - rest.width - GAP, area.height};
    const double size = fmin(magnify, card.height / page_counter_height(self, 1));
    scene_box(out, card, 10, (pen){out->colours.surface, out->colours.hairline, 1, false});

    box row = box_inset(card, PADDING * magnify,
                        (card.height - page_counter_height(self, size)) / 2 + PADDING * size);
    const char *heading = phrase(&words, "Pages, %s", subject(&words, self));
    scene_text(out, heading, within(out, heading, (text_style){.size = 14 * size}, row.width),
               box_top_centre(row), AT_TOP, out->colours.muted);
    row = box_inset((box){row.x, row.y + HEADING_HEIGHT * size, row.width, ROW_HEIGHT * size},
                    WIDTH * (magnify - size) / 2, 0);
    const size_t numbers[] = {self->cost.reads, self->cost.writes, self->cost.hits};
    const char *const names[] = {"read", "written", hits_word(self)};
    for (int i = 0; i < row_count(self); i++) {
        draw_row(out, digits(&words, numbers[i]), names[i], row);
        row.y += row.height;
    }
    return rest;
}
