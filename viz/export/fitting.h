/* A window may show a part of a tree and let the user pan. A page has to show all of it. */
#ifndef VIZ_FITTING_H
#define VIZ_FITTING_H

#include "frame/pose.h"

/* Sets the pose's camera so that all its bounds are in the viewport. `most_zoom` may be 0. */
void show_whole(pose *still, box viewport, double most_zoom);

/* Draws the frame through its camera, and smaller if a label would reach out of the viewport. */
void draw_fitted(scene *out, const pose *before, const pose *after, double t, box viewport);

/* Moves the shapes from this one on, and makes them smaller, as far as it takes to get them in. */
void keep_within(scene *out, guint first, box room);

#endif
