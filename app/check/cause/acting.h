/* Acts out an insert or a delete in a B-tree or a B+-tree, the way that an attempt says. */
#ifndef APP_CAUSE_ACTING_H
#define APP_CAUSE_ACTING_H

#include "check/cause/attempt.h"

/* Whether trees under these rules can be acted out. */
bool can_act_out(const ts_rules *rules);

/* Leaves the tree in `root`, with its digests, and the steps in `deeds`. */
void act_out(attempt *self);

#endif
