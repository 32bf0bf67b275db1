#include "cards/stacking.h"

#include <math.h>

enum {
    SAMPLES = 8,
    MOST_STEPS = 5000, /* the trees of a longer scene are folded either way, and slow to seek */
};

static const double WORTH_IT = 1.1;
static const double FOLDED_WORTH =
    0.5; /* a tree that is shown whole is better than a larger part */

/* The zoom at which all of the tree is seen. */
static double size_in(const timeline *steps, typesetter *type, pose_options room) {
    room.plain = true;
    g_autoptr(pose) still = pose_new(steps, type, &room);
    const double zoom = fmin(still->own_zoom, fmin(room.width / still->bounds.width,
                                                   room.height / still->bounds.height));
    return pose_is_folded(still) ? zoom * FOLDED_WORTH : zoom;
}

bool trees_stack(const reel *film, typesetter *type, const pose_options *beside,
                 const pose_options *stacked) {
    if (!reel_compares(film) || stacked->height <= 0)
        return false;
    const reel_stretch whole = reel_scene(film);
    const size_t length = whole.last - whole.first;
    if (length > MOST_STEPS)
        return false;
    const size_t gaps = MIN(SAMPLES, length);
    double least_beside = INFINITY, least_stacked = INFINITY;
    for (size_t i = 0; i <= gaps; i++) {
        reel_peek(film, whole.first + length * i / MAX(gaps, 1));
        for (ts_side side = TS_LEFT; side <= TS_RIGHT; side++) {
            least_beside = fmin(least_beside, size_in(reel_side(film, side), type, *beside));
            least_stacked = fmin(least_stacked, size_in(reel_side(film, side), type, *stacked));
        }
    }
    reel_peek(film, reel_position(film));
    return least_stacked > WORTH_IT * least_beside;
}
