/* The trees and their captions, and what the mouse does on them. */
#ifndef APP_TREE_VIEW_H
#define APP_TREE_VIEW_H

#include "views/tree/stage.h"
#include "views/view.h"

extern const view_kind tree_view;

/* What an arrangement leaves for that side's tree. */
pose_options room_for_tree(const arrangement *at, ts_side side);

/* Catches up with the activity and the arrangement. Call it before any of the others. */
void tree_view_update(view *base);

bool tree_view_is_moving(const view *base);
const stage *tree_view_stage(const view *base, ts_side side);

/* These lie over the question card, and over the bars and the side panel. */
void tree_view_draw_buttons(view *base, scene *out);
void tree_view_draw_overlays(view *base, scene *out);

/* The menu of a key that was clicked. */
bool tree_view_has_menu(const view *base);
void tree_view_close_menu(view *base);

void tree_view_zoom_at_mouse(view *base, double notches);

void tree_view_pan(view *base, point by);

/* Two fingers have moved the mouse `by` this much, and are `factor` times further apart. */
void tree_view_pinch(view *base, point by, double factor);

/* For this view to own. They take 1 or -1. */
action zoom_by, pan_across, pan_down;
action fit_tree;

#endif
