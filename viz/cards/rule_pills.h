/* The rules that had a say in a step, as small quiet tags after its reason. */
#ifndef VIZ_RULE_PILLS_H
#define VIZ_RULE_PILLS_H

#include "draw/scene.h"
#include "narration/rule_tags.h"

typedef struct {
    rule_tags rules;
    text_style style;
    box areas[MOST_RULE_TAGS];
    double below; /* the height that they add under the text */
} rule_pills;

/* They follow the last line of a text that is set in `width`, as further words would. Their places
 * count from that text's top left corner. `size` is that of their letters. */
rule_pills place_rule_pills(const scene *out, const rule_tags *rules, const set_text *after,
                            double width, double size);

/* Moves them to where the text's corner is, and draws them. */
void draw_rule_pills(scene *out, rule_pills *self, point corner);

#endif
