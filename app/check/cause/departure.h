/* For a mistake that is not in the list: finds the repair that the program has done in part. */
#ifndef APP_CAUSE_DEPARTURE_H
#define APP_CAUSE_DEPARTURE_H

#include "check/cause/attempt.h"

/* Holds the program's tree against an attempt with no mistake. Says which part of which repair is
 * amiss, or returns NULL. `evidence` grows with the new nodes that the two have in common. */
char *find_departure(const attempt *right, const draft *printed, int *evidence);

#endif
