/* Acts out an insert or a delete in a B-tree or a B+-tree, the way that an attempt says. */
#ifndef APP_CAUSE_ACTING_H
#define APP_CAUSE_ACTING_H

#include "check/cause/attempt.h"

/* Whether trees under these rules can be acted out. */
bool can_act_out(const ts_rules *rules);

/* Whether the operation inserts a key that is there, or deletes one that is not. */
bool changes_no_key(const attempt *self);

/* Leaves the tree in `root`, with its digests, and the steps in `deeds`. */
void act_out(attempt *self);

#endif
