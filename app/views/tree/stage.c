#include "views/tree/stage.h"

#include <math.h>

#include "storage/draw_buffer.h"

static const double JUMP_SECONDS = 0.45;
static const double BACKWARDS_SPEED = 1.6;
static const double LEAST_ZOOM = 0.4;
static const double MOST_ZOOM = 4;

enum { ACTION_MARGIN = 70 }; /* how far inside the viewport a steered camera keeps the action */

void stage_clear(stage *self) {
    g_clear_pointer(&self->shown, pose_free);
    g_clear_pointer(&self->left, pose_free);
    narration_clear(&self->told);
    self->told = (narration){0};
    self->opened = (spot){0};
    self->steered = false;
    self->zoomed_out = 0;
}

static bool same_room(const pose_options *a, const pose_options *b) {
    return a->width == b->width && a->height == b->height && a->magnify == b->magnify &&
           a->least_zoom == b->least_zoom;
}

static bool same_options(const pose_options *a, const pose_options *b) {
    return same_room(a, b) && a->plain == b->plain && a->most_zoom == b->most_zoom &&
           a->zoomed_out == b->zoomed_out && a->opened.page == b->opened.page &&
           a->opened.slot == b->opened.slot;
}

static double motion_seconds(const pose *from, const pose *to) {
    if (pose_follows(from, to))
        return frame_seconds(to);
    return from->number == to->number + 1 ? frame_seconds(from) / BACKWARDS_SPEED : JUMP_SECONDS;
}

/* The least move of a camera that sees `seen` which brings a stretch into view. */
static double follow(double centre, double seen, double start, double end) {
    const double reach = seen / 2 - ACTION_MARGIN;
    return end - start > 2 * reach ? (start + end) / 2 : CLAMP(centre, end - reach, start + reach);
}

/* A steered camera follows a new step's action. When a fold opens, its parent stays put. */
static camera steered_camera(const stage *self, const pose *from, const pose *to) {
    camera view = from->camera;
    const placed_node *was = layout_find_page(from->layout, self->opened.page);
    const placed_node *is = layout_find_page(to->layout, self->opened.page);
    if (from->number != to->number) {
        view.centre.x = follow(view.centre.x, self->options.width / view.zoom, to->action.x,
                               box_right(to->action));
        view.centre.y = follow(view.centre.y, self->options.height / view.zoom, to->action.y,
                               box_bottom(to->action));
    } else if (was && is) {
        view.centre.x += box_centre(is->area).x - box_centre(was->area).x;
    }
    return view;
}

double stage_own_zoom(const stage *self, const timeline *steps, typesetter *type,
                      const pose_options *options) {
    if (self->shown && self->shown->number == timeline_position(steps) &&
        self->options.plain == options->plain && same_room(&self->options, options))
        return self->shown->own_zoom;
    g_autoptr(pose) trial = pose_new(steps, type, options);
    return trial->own_zoom;
}

/* Another scene's tree, or a table where there was none, or the other way round. */
static bool shows_other_subject(const stage *self, const timeline *steps,
                                const pose_options *options) {
    const size_t position = timeline_position(steps);
    const char *table = options->plain ? NULL : timeline_step(steps, position).table.rows;
    return self->shown->scene != timeline_setting(steps, position).scene ||
           table != (self->shown->table ? self->shown->step.table.rows : NULL);
}

void stage_update(stage *self, const timeline *steps, typesetter *type, const pose_options *options,
                  double now, double speed) {
    const bool stepped = !self->shown || self->shown->number != timeline_position(steps);
    if (stepped || self->refit)
        self->opened = (spot){0};
    if (self->refit || !self->shown || shows_other_subject(self, steps, options)) {
        self->steered = false;
        self->zoomed_out = 0;
    }
    pose_options wanted = *options;
    wanted.zoomed_out = self->zoomed_out;
    if (self->opened.page != TS_ANCHOR)
        wanted.opened = self->opened;
    if (!self->shown || stepped || self->refit || !same_options(&self->options, &wanted)) {
        const bool resized =
            self->options.width != wanted.width || self->options.height != wanted.height;
        const bool unfolds = !stepped && self->options.zoomed_out != wanted.zoomed_out;
        pose_free(self->left);
        self->left = self->shown;
        self->shown = pose_new(steps, type, &wanted);
        self->options = wanted;
        self->refit = false;
        if (self->steered && self->left && !unfolds)
            self->shown->camera = steered_camera(self, self->left, self->shown);
        self->started = now;
        const bool tabled = self->left && (self->left->table || self->shown->table);
        const bool moves = self->left && speed > 0 && (!resized || (stepped && !tabled));
        self->seconds = moves ? motion_seconds(self->left, self->shown) / speed : 0;
    }
    if (stepped) {
        narration_clear(&self->told);
        self->told = narrate(steps);
    }
    self->progress =
        now < self->started + self->seconds ? (now - self->started) / self->seconds : 1;
    if (self->progress >= 1)
        g_clear_pointer(&self->left, pose_free);
}

static void draw_more_arrow(scene *out, point at, point way) {
    const theme *colours = &out->colours;
    scene_box(out, box_around(at, 20, 20), 10, (pen){colours->surface, colours->line, 1, false});
    scene_arrowhead(out, at, (point){at.x + 4 * way.x, at.y + 4 * way.y},
                    (pen){.stroke = colours->ink, .width = 1.6});
}

/* Points to the texts, among the shapes from `first` on, that the viewport cuts off. */
static void draw_more_arrows(scene *out, guint first, box viewport) {
    box all = viewport;
    for (guint i = first; i < out->shapes->len; i++)
        if (scene_shape(out, i)->kind == SHAPE_TEXT)
            all = box_union(all, scene_shape(out, i)->area);
    const box inner = box_inset(viewport, 14, 14);
    const point middle = box_centre(viewport);
    if (all.x < viewport.x - 1)
        draw_more_arrow(out, (point){inner.x, middle.y}, (point){-1, 0});
    if (box_right(all) > box_right(viewport) + 1)
        draw_more_arrow(out, (point){box_right(inner), middle.y}, (point){1, 0});
    if (all.y < viewport.y - 1)
        draw_more_arrow(out, box_top_centre(inner), (point){0, -1});
    if (box_bottom(all) > box_bottom(viewport) + 1)
        draw_more_arrow(out, box_bottom_centre(inner), (point){0, 1});
}

/* A step back is the step forward, run in reverse. */
void stage_draw(const stage *self, scene *out, box viewport, box band) {
    const pose *from = self->left ? self->left : self->shown;
    const bool backwards = from->number > self->shown->number;
    const pose *before = backwards ? self->shown : from;
    const pose *after = backwards ? from : self->shown;
    const double t = backwards ? 1 - self->progress : self->progress;

    const placement outside = out->place;
    scene_clip(out, viewport);
    const guint first = out->shapes->len;
    out->place = camera_placement(frame_camera(before, after, t), viewport);
    draw_frame(out, before, after, t);
    out->place = outside;
    draw_more_arrows(out, first, viewport);
    scene_unclip(out);
    draw_buffer(out, band, before->buffer, after->buffer, t);
}

/* Some of the tree always stays in view. */
static void steer(stage *self, camera view) {
    const box tree = self->shown->bounds;
    view.centre = (point){CLAMP(view.centre.x, tree.x, box_right(tree)),
                          CLAMP(view.centre.y, tree.y, box_bottom(tree))};
    self->steered = true;
    self->shown->camera = view;
    if (self->left)
        self->left->camera = view;
}

void stage_zoom(stage *self, box viewport, point at, double factor) {
    const camera old = self->shown->camera;
    const point fixed = unplace_point(camera_placement(old, viewport), at);
    const double zoom = CLAMP(old.zoom * factor, fmin(old.zoom, LEAST_ZOOM), MOST_ZOOM);
    if (!self->shown->table && self->shown->layout->folded && zoom < self->shown->own_zoom &&
        (self->zoomed_out == 0 || zoom < self->zoomed_out))
        self->zoomed_out = zoom;
    steer(self, (camera){point_mix(fixed, old.centre, old.zoom / zoom), zoom});
}

void stage_show_all(stage *self, double factor) {
    const double zoom = fmax(self->shown->camera.zoom * factor, LEAST_ZOOM / 2);
    steer(self, (camera){box_centre(self->shown->bounds), zoom});
}

void stage_pan(stage *self, point by) {
    const camera old = self->shown->camera;
    steer(self,
          (camera){{old.centre.x - by.x / old.zoom, old.centre.y - by.y / old.zoom}, old.zoom});
}

stage_hit stage_pick(const stage *self, box viewport, point at) {
    stage_hit hit = {NULL, NULL};
    if (stage_is_moving(self) || self->shown->table || !box_contains(viewport, at))
        return hit;
    const layout *tree = self->shown->layout;
    const point inside = unplace_point(camera_placement(self->shown->camera, viewport), at);
    for (guint i = 0; i < tree->nodes->len; i++)
        if (box_contains(layout_node(tree, i)->area, inside))
            hit.node = layout_node(tree, i);
    for (guint i = 0; hit.node && i < hit.node->cell_count; i++)
        if (box_contains(layout_cell(tree, hit.node->first_cell + i)->area, inside))
            hit.cell = layout_cell(tree, hit.node->first_cell + i);
    return hit;
}

bool stage_open(stage *self, stage_hit hit) {
    if (hit.cell && hit.cell->kind == CELL_HIDDEN) {
        self->opened = (spot){hit.node->page, hit.cell->slot + hit.cell->count / 2};
        return true;
    }
    if (!hit.node || hit.node->form != FORM_FOLDED)
        return false;
    const placed_node *parent = layout_node(self->shown->layout, (guint)hit.node->parent);
    self->opened = parent->form == FORM_ANCHOR
                       ? (spot){hit.node->page, 0}
                       : (spot){parent->page, hit.node->slot + hit.node->span / 2};
    return true;
}
