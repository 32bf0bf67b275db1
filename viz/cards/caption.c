#include "cards/caption.h"

#include <math.h>

enum { PADDING_X = 20, PADDING_Y = 14, BADGE_GAP = 14, LINE_GAP = 9 };

typedef struct {
    text_style badge, what, why;
    double indent;
    double what_height, height;
    rule_pills pills;
} plan;

static plan plan_caption(const scene *out, const narration *told, double width, double magnify) {
    g_autofree char *why = narration_why_line(told);
    plan p = {.badge = {.size = round(14 * magnify), .weight = WEIGHT_BOLD}};
    p.indent = scene_pill_width(out, told->badge, p.badge) + BADGE_GAP;
    p.what = (text_style){.size = round((why ? 20 : 19) * magnify),
                          .weight = why ? WEIGHT_BOLD : WEIGHT_REGULAR,
                          .width = floor(width - 2 * PADDING_X - p.indent)};
    p.why = (text_style){.size = round(16 * magnify), .width = floor(width - 2 * PADDING_X)};
    p.what_height = typeset(out->type, told->what, p.what)->height;
    p.height = p.what_height + 2 * PADDING_Y;
    if (!why)
        return p;
    const set_text *reason = typeset(out->type, why, p.why);
    p.height += LINE_GAP + reason->height;
    p.pills = place_rule_pills(out, &told->rules, reason, p.why.width, round(12 * magnify));
    p.height += p.pills.below;
    return p;
}

double caption_height(const scene *out, const narration *told, double width, double magnify) {
    return ceil(plan_caption(out, told, width, magnify).height);
}

rule_pills draw_caption(scene *out, const narration *told, box card, double magnify) {
    const theme *colours = &out->colours;
    plan p = plan_caption(out, told, card.width, magnify);
    while (p.height > card.height && p.why.size > 10) {
        magnify *= 0.94;
        p = plan_caption(out, told, card.width, magnify);
    }
    if (p.height > card.height)
        p.what.lines =
            MAX(1, (int)((card.height - p.height + p.what_height) / (p.what.size * 1.4)));

    scene_box(out, card, 10, (pen){colours->surface, colours->hairline, 1, false});
    const double left = card.x + PADDING_X;
    const double top = card.y + PADDING_Y + CLAMP((card.height - p.height) / 2, 0, 10);
    const colour badge = colours->tones[told->tone];
    scene_pill(out, told->badge, p.badge, (point){left, top + p.what.size * 0.62}, AT_LEFT,
               (pen){.fill = badge}, colour_on(badge));
    const box what = scene_text(out, told->what, p.what, (point){left + p.indent, top}, AT_TOP_LEFT,
                                colours->ink);
    g_autofree char *why = narration_why_line(told);
    const point corner = {left, box_bottom(what) + LINE_GAP};
    if (why)
        scene_text(out, why, p.why, corner, AT_TOP_LEFT, colours->muted);
    draw_rule_pills(out, &p.pills, corner);
    return p.pills;
}
