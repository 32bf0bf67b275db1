/* The steps that only look for a place. They do not change the tree, so an export can leave them
 * out. */
#ifndef VIZ_SEARCHING_H
#define VIZ_SEARCHING_H

#include "timeline/timeline.h"

/* The last step of an operation never is one, nor is a match or the use of a record. */
bool is_search_step(const timeline *steps, size_t number);

/* The last step before the timeline's position that is no search step; 0 at step 0. */
size_t step_before_search(const timeline *steps);

#endif
