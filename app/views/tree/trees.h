/* The tree view's state, for the files of this folder alone. */
#ifndef APP_TREES_H
#define APP_TREES_H

#include "views/tree/stage.h"
#include "views/view.h"

typedef struct {
    view base;
    stage stages[2]; /* by ts_side */
    char *menu_key;  /* NULL: the key's menu is closed */
    point menu_at;
    scroller caption;    /* in the narrow layout */
    size_t caption_step; /* that it was scrolled at */
    size_t card_step;    /* the step at which the mouse was last seen */
    point resting_at;    /* where it was when that step came */
} trees;

static inline ts_side side_at_mouse(const trees *self) {
    const view *base = &self->base;
    const point mouse = ui_mouse(base->ui);
    const bool beyond = base->at->stacked ? mouse.y >= base->at->heading[TS_RIGHT].y
                                          : mouse.x >= base->at->viewport[TS_RIGHT].x;
    return shows_side(base, TS_RIGHT) && (!shows_side(base, TS_LEFT) || beyond) ? TS_RIGHT
                                                                                : TS_LEFT;
}

static inline stage_hit hit_at_mouse(const trees *self) {
    const ts_side side = side_at_mouse(self);
    return stage_pick(&self->stages[side], self->base.at->viewport[side], ui_mouse(self->base.ui));
}

#endif
