/* Which moments of a reel an export shows. */
#ifndef VIZ_SHOTS_H
#define VIZ_SHOTS_H

#include "export/storyboard.h"

typedef enum { EACH_STEP, EACH_OPERATION, EACH_SNAPSHOT, ONLY_FINAL_TREE } series_kind;

/* Positions in a reel, both included. */
typedef struct {
    size_t first, last;
} step_range;

#define ALL_STEPS ((step_range){0, SIZE_MAX})

/* The range, given an end if the look wants step 0. */
static inline step_range steps_for(const board_look *look, step_range asked) {
    return (step_range){asked.first, MIN(asked.last, SIZE_MAX - look->from_step_zero)};
}

/* The shots of that kind within the range, as an array of `shot`. Step 0 is a shot of EACH_STEP
 * only if a range that has an end asks for it, or if there is no other. A lesson with no operation
 * gives its tree for EACH_OPERATION. Fails if there would be too many. */
GArray *shots_of(const reel *film, series_kind kind, step_range range, GError **error);

/* Takes out the shots in which every tree only searches, or waits for the other. */
void shots_skip_searches(GArray *shots, reel *film);

/* Puts a question before the first shot of each operation that the lesson asks about, unless that
 * operation begins before the range. */
void shots_add_questions(GArray *shots, const reel *film, step_range range);

#endif
