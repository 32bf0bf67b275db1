#include "draw/scene.h"

#include <math.h>
#include <string.h>

static const double INVISIBLE = 0.004; /* less than one step of an 8-bit channel */
static const double SMALLEST_TEXT = 9;

bool shape_shows_in(const shape *self, box visible) {
    const double reach = 2 + self->pen.width;
    return box_overlaps(box_inset(self->area, -reach, -reach), visible);
}

double text_zoom(const shape *self) {
    return fmax(1, round(self->zoom * self->style.size * 4)) / (self->style.size * 4);
}

scene *scene_new(typesetter *type, theme colours) {
    scene *self = g_new(scene, 1);
    *self = (scene){.shapes = g_array_new(FALSE, FALSE, sizeof(shape)),
                    .type = type,
                    .colours = colours,
                    .background = colours.canvas,
                    .place = {.zoom = 1},
                    .opacity = 1};
    return self;
}

void scene_free(scene *self) {
    if (!self)
        return;
    for (guint i = 0; i < self->shapes->len; i++)
        set_text_unref(scene_shape(self, i)->text);
    g_array_unref(self->shapes);
    g_free(self);
}

pen pen_mix(pen from, pen to, double share) {
    return (pen){colour_mix(from.fill, to.fill, share), colour_mix(from.stroke, to.stroke, share),
                 mix(from.width, to.width, share), to.dashed};
}

point place_point(placement place, point p) {
    return (point){place.origin.x + p.x * place.zoom, place.origin.y + p.y * place.zoom};
}

box place_box(placement place, box b) {
    const point corner = place_point(place, (point){b.x, b.y});
    return (box){corner.x, corner.y, b.width * place.zoom, b.height * place.zoom};
}

point unplace_point(placement place, point p) {
    return (point){(p.x - place.origin.x) / place.zoom, (p.y - place.origin.y) / place.zoom};
}

/* Places the shape and keeps it, unless it would not show. */
static bool add(scene *self, shape added) {
    added.pen.fill.alpha *= self->opacity;
    added.pen.stroke.alpha *= self->opacity;
    if (added.pen.fill.alpha < INVISIBLE && added.pen.stroke.alpha < INVISIBLE)
        return false;
    added.zoom = self->place.zoom;
    added.pen.width *= added.zoom;
    added.radius *= added.zoom;
    added.area = place_box(self->place, added.area);
    for (int i = 0; i < added.point_count; i++) {
        const point p = added.points[i] = place_point(self->place, added.points[i]);
        added.area = i == 0 ? box_around(p, 0, 0) : box_union(added.area, box_around(p, 0, 0));
    }
    g_array_append_val(self->shapes, added);
    return true;
}

void scene_box(scene *self, box area, double radius, pen with) {
    radius = fmin(radius, fmin(area.width, area.height) / 2);
    if (area.width > 0 && area.height > 0)
        add(self, (shape){.kind = SHAPE_BOX, .area = area, .radius = radius, .pen = with});
}

void scene_dot(scene *self, point centre, double radius, colour fill) {
    scene_box(self, box_around(centre, 2 * radius, 2 * radius), radius, (pen){.fill = fill});
}

void scene_curve(scene *self, curve path, pen with) {
    add(self, (shape){.kind = SHAPE_CURVE,
                      .points = {path.from, path.leave, path.arrive, path.to},
                      .point_count = 4,
                      .pen = with});
}

void scene_lines(scene *self, const point *points, int count, pen with) {
    g_assert(count <= SHAPE_POINTS);
    shape added = {.kind = SHAPE_LINES, .point_count = count, .pen = with};
    memcpy(added.points, points, (size_t)count * sizeof *points);
    add(self, added);
}

void scene_line(scene *self, point from, point to, pen with) {
    scene_lines(self, (point[]){from, to}, 2, with);
}

void scene_arrowhead(scene *self, point tail, point tip, pen with) {
    const double back = atan2(tail.y - tip.y, tail.x - tip.x);
    const double length = 8;
    const double spread = 0.62;
    const point barbs[] = {
        {tip.x + length * cos(back - spread), tip.y + length * sin(back - spread)},
        tip,
        {tip.x + length * cos(back + spread), tip.y + length * sin(back + spread)}};
    with.dashed = false;
    scene_lines(self, barbs, 3, with);
}

static box anchored(point at, text_anchor anchor, double width, double height) {
    static const point shares[] = {[AT_TOP_LEFT] = {0, 0},
                                   [AT_TOP] = {0.5, 0},
                                   [AT_LEFT] = {0, 0.5},
                                   [AT_CENTRE] = {0.5, 0.5},
                                   [AT_RIGHT] = {1, 0.5}};
    return (box){at.x - shares[anchor].x * width, at.y - shares[anchor].y * height, width, height};
}

box scene_text(scene *self, const char *text, text_style style, point at, text_anchor anchor,
               colour ink) {
    const set_text *set = typeset(self->type, text, style);
    const box area = anchored(at, anchor, set->width, set->height);
    if (add(self,
            (shape){
                .kind = SHAPE_TEXT, .area = area, .text = set, .style = style, .pen.fill = ink}))
        set_text_ref(set);
    return area;
}

text_style scene_legible(const scene *self, text_style style) {
    style.size = fmax(style.size, ceil(SMALLEST_TEXT / self->place.zoom));
    return style;
}

double scene_pill_width(const scene *self, const char *text, text_style style) {
    return typeset(self->type, text, style)->width + 1.7 * style.size;
}

box scene_pill(scene *self, const char *text, text_style style, point at, text_anchor anchor,
               pen ground, colour ink) {
    const box area = anchored(at, anchor, scene_pill_width(self, text, style), 1.9 * style.size);
    scene_box(self, area, area.height / 2, ground);
    scene_text(self, text, style, box_centre(area), AT_CENTRE, ink);
    return area;
}

void scene_clip(scene *self, box area) {
    const shape clip = {.kind = SHAPE_CLIP, .area = place_box(self->place, area)};
    g_array_append_val(self->shapes, clip);
}

void scene_unclip(scene *self) {
    const shape unclip = {.kind = SHAPE_UNCLIP};
    g_array_append_val(self->shapes, unclip);
}

void scene_fade_from(scene *self, guint first, double opacity) {
    for (guint i = first; i < self->shapes->len; i++) {
        pen *with = &g_array_index(self->shapes, shape, i).pen;
        with->fill = colour_fade(with->fill, opacity);
        with->stroke = colour_fade(with->stroke, opacity);
    }
}

void scene_include(scene *self, const scene *part, point corner) {
    const placement shift = {corner, 1};
    for (guint i = 0; i < part->shapes->len; i++) {
        shape moved = *scene_shape(part, i);
        moved.area = place_box(shift, moved.area);
        for (int p = 0; p < SHAPE_POINTS; p++)
            moved.points[p] = place_point(shift, moved.points[p]);
        set_text_ref(moved.text);
        g_array_append_val(self->shapes, moved);
    }
}
