/* One timeline, or two with the same operations, played in step. Both begin each operation
 * together, and the one that finishes first waits for the other. With a single timeline, the
 * reel's positions are its steps. */
#ifndef VIZ_REEL_H
#define VIZ_REEL_H

#include "timeline/timeline.h"
#include "timeline/work.h"

typedef struct reel reel;

/* `right` may be NULL. The timelines must outlive the reel. */
reel *reel_new(timeline *left, timeline *right);
void reel_free(reel *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(reel, reel_free)

/* The same in slices: begin it, compare the trees until that is done, and approach a position
 * until that is. Meanwhile the timelines' pictures must not be read. */
reel *reel_begin(timeline *left, timeline *right);
work_status reel_compare(reel *self, gint64 deadline);
work_status reel_approach(reel *self, size_t position, gint64 deadline);

/* NULL for the right side of a single timeline. */
timeline *reel_side(const reel *self, ts_side side);

/* Whether there are two trees to show at the position. */
bool reel_compares(const reel *self);

/* Whether both trees are at a paragraph, which then needs showing only once. */
bool reel_shares_paragraph(const reel *self);

size_t reel_length(const reel *self);
size_t reel_position(const reel *self);

/* Seeks both timelines. */
void reel_seek(reel *self, size_t position);

/* Seeks the timelines alone, for a look at another position. Do so again with the reel's own. */
void reel_peek(const reel *self, size_t position);

/* The last position at which the left side shows this step. */
size_t reel_position_of(const reel *self, size_t left_step);

/* The first and the last position of the present scene. */
typedef struct {
    size_t first, last;
} reel_stretch;

reel_stretch reel_scene(const reel *self);

/* Where the two trees of a scene are first seen to differ. */
typedef struct {
    enum { PARTING_NEVER, PARTING_AT_START, PARTING_AFTER, PARTING_GIVEN } when;
    size_t step;   /* of the left side */
    size_t number; /* of the operations that the scene has had by then */
} parting;

/* That of the present scene, as far as the position shows it: until both trees have reached their
 * parting it is PARTING_NEVER, and `number` is 0 until an operation has ended. PARTING_AFTER is by
 * an operation, PARTING_GIVEN by a change between operations. */
parting reel_parting(const reel *self);

/* The position at which they part, reached or not; if they never do, the scene's last. */
size_t reel_parting_position(const reel *self);

#endif
