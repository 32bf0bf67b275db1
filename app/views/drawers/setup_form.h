/* What the drawers Rules and Compare share: the kind, the order, the book and every rule of one
 * index. Each choice is a set-up line, and the same operations replay under it. */
#ifndef APP_SETUP_FORM_H
#define APP_SETUP_FORM_H

#include "views/drawers/drawer.h"

typedef struct {
    drawer base;
    ts_side side;     /* that a choice changes. Until there is a right one, the left is on show. */
    GPtrArray *books; /* the catalogue */
    char *book;       /* of the rules on show; "" for none, NULL until it is looked up */
    ts_rule pointed;  /* it has a ring round it; TS_RULE_COUNT for none */
    bool seeks;       /* the form has yet to scroll to it */
    box pointed_area; /* as last drawn */
} setup_form;

void setup_form_start(drawer *base, ts_side side);
void setup_form_clear(drawer *base);
void setup_form_hear(drawer *base, const news *item);
void setup_form_fill(drawer *base, column *into);
void setup_form_seek(drawer *base, column *into); /* as `fill_fixed` */

/* Has the form scroll to this rule, and mark it. */
void setup_form_point_at(drawer *base, ts_rule rule);

ts_rules setup_form_rules(const view *owner);
void setup_form_set_kind(view *owner, ts_kind kind);
void setup_form_set_rule(view *owner, ts_rule rule, int value);

#endif
