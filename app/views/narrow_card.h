/* The card of the narrow layout, for a caption or a question. Its badge stands on its upper side,
 * to leave the whole width to the text, which scrolls rather than get too small to read. */
#ifndef APP_NARROW_CARD_H
#define APP_NARROW_CARD_H

#include "narration/rule_tags.h"
#include "views/view.h"

typedef struct {
    tone as;
    const char *badge, *headline;
    const char *rest;  /* may be NULL. Without it, the headline is set as a paragraph. */
    bool outlined;     /* in its tone */
    double foot;       /* the height that is kept free for buttons */
    rule_tags rules;   /* they follow `rest` */
    ts_side side;      /* whose rules they are */
    const char *aside; /* opposite the badge; may be NULL */
} narrow_card;

void draw_narrow_card(const sheet *on, box area, const narrow_card *card, scroller *text,
                      double magnification);

#endif
