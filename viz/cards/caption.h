/* The card under the tree: a badge, what happens, why, and the rules that had a say. */
#ifndef VIZ_CAPTION_H
#define VIZ_CAPTION_H

#include "cards/rule_pills.h"
#include "narration/narration.h"

/* The height that the card takes at this width, with its text at `magnify` times the usual size. */
double caption_height(const scene *out, const narration *told, double width, double magnify);

/* The text shrinks, within reason, to fit a card that is lower than that. Returns where the
 * tags of the rules went. */
rule_pills draw_caption(scene *out, const narration *told, box card, double magnify);

#endif
