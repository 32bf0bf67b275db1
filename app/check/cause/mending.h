/* The three repairs, as an attempt does them: rightly, or with its mistake. */
#ifndef APP_CAUSE_MENDING_H
#define APP_CAUSE_MENDING_H

#include "check/cause/attempt.h"

/* `newcomer` is the slot of the key that made the node overflow, or -1. */
void mend_by_split(attempt *self, draft *parent, int slot, int newcomer);

/* These work on the children on both sides of key `gap`. `type` is one of the four compensations.
 */
void mend_by_compensation(attempt *self, draft *parent, int gap, deed_type type);
void mend_by_merge(attempt *self, draft *parent, int gap);

#endif
