#include "views/narrow_card.h"

#include <math.h>

#include "ui/column.h"
#include "views/rule_links.h"

enum { PADDING = 11, TOP_ROOM = 11, LINE_GAP = 4, USUAL_TEXT = 16, LEAST_TEXT = 14 };

typedef struct {
    text_style headline, rest;
    double headline_height, rest_height;
    rule_pills pills;
} plan;

static plan plan_text(const scene *out, const narrow_card *card, double width, double size) {
    plan p = {.headline = {size, card->rest ? WEIGHT_BOLD : WEIGHT_REGULAR, width, 0, false},
              .rest = {.size = size - 1, .width = width}};
    p.headline_height = typeset(out->type, card->headline, p.headline)->height;
    if (!card->rest || !*card->rest)
        return p;
    const set_text *rest = typeset(out->type, card->rest, p.rest);
    p.rest_height = LINE_GAP + rest->height;
    p.pills = place_rule_pills(out, &card->rules, rest, width, fmax(12, size - 4));
    p.rest_height += p.pills.below;
    return p;
}

static void draw_aside(scene *out, const char *text, box area, box badge) {
    const double right = box_right(area) - PADDING + 2;
    const text_style style = {13, WEIGHT_BOLD, right - box_right(badge) - 2.5 * PADDING, 1, false};
    scene_pill(out, text, fitted_style(out, text, style), (point){right, area.y}, AT_RIGHT,
               (pen){out->colours.surface, out->colours.hairline, 1, false},
               theme_text(&out->colours, TONE_SEARCH));
}

void draw_narrow_card(const sheet *on, box area, const narrow_card *card, scroller *text,
                      double magnification) {
    scene *out = on->out;
    const theme *colours = &out->colours;
    const colour badge = colours->tones[card->as];
    scene_box(out, area, 10,
              card->outlined ? (pen){colours->surface, badge, 2, false}
                             : (pen){colours->surface, colours->hairline, 1, false});
    const box body = {area.x, area.y + TOP_ROOM, area.width,
                      area.height - TOP_ROOM - card->foot - 3};
    column into = column_in(on, box_inset(body, PADDING, 0));
    const double least = fmax(LEAST_TEXT, round(LEAST_TEXT * magnification));
    plan p = plan_text(out, card, into.width, fmax(least, round(USUAL_TEXT * magnification)));
    while (p.headline_height + p.rest_height + 8 > body.height && p.headline.size > least)
        p = plan_text(out, card, into.width, p.headline.size - 1);

    column_begin_scrolling(&into, text, body);
    const box top = column_take(&into, p.headline_height + p.rest_height + 2);
    scene_text(out, card->headline, p.headline, (point){top.x, top.y}, AT_TOP_LEFT, colours->ink);
    const point corner = {top.x, top.y + p.headline_height + LINE_GAP};
    if (p.rest_height > 0)
        scene_text(out, card->rest, p.rest, corner, AT_TOP_LEFT,
                   card->outlined ? colours->ink : colours->muted);
    draw_rule_pills(out, &p.pills, corner);
    add_rule_links(&into.on, &p.pills, card->side);
    column_end_scrolling(&into);
    const box pill = scene_pill(
        out, card->badge, (text_style){13, WEIGHT_BOLD, area.width - 4 * PADDING, 1, false},
        (point){area.x + PADDING - 2, area.y}, AT_LEFT, (pen){.fill = badge}, colour_on(badge));
    if (card->aside)
        draw_aside(out, card->aside, area, pill);
}
