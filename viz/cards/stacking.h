/* Whether the two trees of a comparison stand side by side, or one above the other. */
#ifndef VIZ_STACKING_H
#define VIZ_STACKING_H

#include "frame/pose.h"
#include "timeline/reel.h"

/* True if, in the reel's present scene, the trees at their smallest are clearly larger when each
 * has the room `stacked` than when each has the room `beside`. The answer is the same at every step
 * of the scene, and costs some dozen layouts, so keep it. The timelines are sought, and put back.
 */
bool trees_stack(const reel *film, typesetter *type, const pose_options *beside,
                 const pose_options *stacked);

#endif
