/* Two indexes side by side, in words. */
#ifndef VIZ_COMPARISON_H
#define VIZ_COMPARISON_H

#include "timeline/reel.h"

/* One side's label and, if the other side has the same label, the rules in which it differs. */
char *describe_against(const setting *mine, const setting *other);

/* The heading, and after it the pages of the scene's latest operation so far: " · find: 3 reads, no
 * writes". */
char *with_cost(const timeline *steps, const char *heading);

/* "The trees first differ after operation 4: insert 7", counting within the scene, or that they
 * differ from the start, or that they have not parted yet. It tells nothing of later steps. */
char *describe_parting(const reel *both);

#endif
