#include "cards/rule_pills.h"

#include <math.h>

static char *label_of(const named_rule *tag) {
    return g_strconcat("rule: ", tag->text, NULL);
}

rule_pills place_rule_pills(const scene *out, const rule_tags *rules, const set_text *after,
                            double width, double size) {
    rule_pills self = {.rules = *rules, .style = {.size = size}};
    const double height = round(1.5 * size), gap = round(size / 2);
    const set_line *last = &after->lines[after->line_count - 1];
    const double line_height = after->height / (double)after->line_count;
    point at = {last->x + last->width + 1.5 * gap, after->height - (line_height + height) / 2 + 1};
    for (int i = 0; i < rules->count; i++) {
        g_autofree char *label = label_of(&rules->tags[i]);
        const double own = ceil(typeset(out->type, label, self.style)->width + size);
        if (at.x + own > width) {
            at = (point){0, after->height + self.below + gap / 2};
            self.below += height + gap / 2;
        }
        self.areas[i] = (box){at.x, at.y, own, height};
        at.x += own + gap;
    }
    return self;
}

void draw_rule_pills(scene *out, rule_pills *self, point corner) {
    for (int i = 0; i < self->rules.count; i++) {
        g_autofree char *label = label_of(&self->rules.tags[i]);
        self->areas[i] = place_box((placement){corner, 1}, self->areas[i]);
        scene_box(out, self->areas[i], self->style.size / 2.5,
                  (pen){out->colours.canvas, out->colours.hairline, 1, false});
        scene_text(out, label, self->style, box_centre(self->areas[i]), AT_CENTRE,
                   out->colours.muted);
    }
}
