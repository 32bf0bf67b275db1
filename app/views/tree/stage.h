/* One tree on screen: the pose of its step, the motion into it, and its caption. */
#ifndef APP_STAGE_H
#define APP_STAGE_H

#include "frame/frame.h"
#include "narration/narration.h"

typedef struct {
    pose *shown;
    pose *left; /* the pose that it is moving away from, or NULL at rest */
    narration told;
    pose_options options;
    double started, seconds; /* of the motion */
    double progress;         /* from 0 to 1 */
    bool steered;            /* the user has zoomed or panned, so the camera keeps its zoom */
    bool refit;              /* the camera is to go back to the whole tree */
    double zoomed_out;       /* how far the user has zoomed out of a folded tree, or 0 */
    spot opened;             /* the fold that the user has opened at this step */
} stage;

/* Forgets the poses, as it must when their timeline goes away. */
void stage_clear(stage *self);

/* Catches up with the timeline's position and with the options. A new position starts a motion, at
 * `speed` times the normal speed; at speed 0 there is none. */
void stage_update(stage *self, const timeline *steps, typesetter *type, const pose_options *options,
                  double now, double speed);

/* The zoom that suits the tree at the timeline's position, whatever stands beside it. */
double stage_own_zoom(const stage *self, const timeline *steps, typesetter *type,
                      const pose_options *options);

static inline bool stage_is_moving(const stage *self) {
    return self->left != NULL;
}

/* An arrow marks each side of the viewport beyond which there is more. The buffer goes in `band`.
 */
void stage_draw(const stage *self, scene *out, box viewport, box band);

/* Zooms by a factor, keeping the point `at` of the viewport where it is. Zooming out of a
 * folded tree unfolds more of it. */
void stage_zoom(stage *self, box viewport, point at, double factor);

/* Zooms by a factor about the middle of the tree, which it brings to the middle of the viewport. */
void stage_show_all(stage *self, double factor);

/* Moves the picture by this much on screen. */
void stage_pan(stage *self, point by);

/* What is under a point of the viewport. Both are NULL while the picture moves, and on a table. */
typedef struct {
    const placed_node *node;
    const cell *cell;
} stage_hit;

stage_hit stage_pick(const stage *self, box viewport, point at);

/* If the hit is a fold or some hidden keys, brings them into view. */
bool stage_open(stage *self, stage_hit hit);

#endif
