#include "export/fitting.h"

#include <math.h>

#include "frame/frame.h"

enum { STROKE_ROOM = 2 };

/* Below this, labels that are kept legible would cover the keys. So they shrink with the tree. */
static const double LEAST_DRAWN_ZOOM = 0.6;

void show_whole(pose *still, box viewport, double most_zoom) {
    const box all = still->bounds;
    double zoom = fmin(viewport.width / all.width, viewport.height / all.height);
    zoom = fmin(zoom, most_zoom > 0 ? fmin(most_zoom, still->camera.zoom) : still->camera.zoom);
    still->camera = (camera){box_centre(all), zoom};
}

static shape *shape_at(scene *out, guint index) {
    return &g_array_index(out->shapes, shape, index);
}

static void move_shapes(scene *out, guint first, placement by) {
    for (guint i = first; i < out->shapes->len; i++) {
        shape *it = shape_at(out, i);
        it->area = place_box(by, it->area);
        for (int p = 0; p < it->point_count; p++)
            it->points[p] = place_point(by, it->points[p]);
        it->pen.width *= by.zoom;
        it->radius *= by.zoom;
        it->zoom *= by.zoom;
    }
}

/* How far a stretch must move to lie within a longer one. */
static double shift_into(double start, double length, double room_start, double room) {
    return fmax(room_start, fmin(start, room_start + room - length)) - start;
}

void keep_within(scene *out, guint first, box room) {
    box all = {box_centre(room).x, box_centre(room).y, 0, 0};
    for (guint i = first; i < out->shapes->len; i++)
        all = box_union(all, shape_at(out, i)->area);
    const double zoom =
        fmin(1, fmin(room.width / fmax(all.width, 1), room.height / fmax(all.height, 1)));
    const box small = box_around(box_centre(all), all.width * zoom, all.height * zoom);
    const point corner = {small.x + shift_into(small.x, small.width, room.x, room.width),
                          small.y + shift_into(small.y, small.height, room.y, room.height)};
    move_shapes(out, first, (placement){{corner.x - all.x * zoom, corner.y - all.y * zoom}, zoom});
}

void draw_fitted(scene *out, const pose *before, const pose *after, double t, box viewport) {
    const camera view = frame_camera(before, after, t);
    const double drawn = fmax(view.zoom, LEAST_DRAWN_ZOOM);
    const guint first = out->shapes->len;
    out->place = camera_placement((camera){view.centre, drawn}, (box){0});
    draw_frame(out, before, after, t);
    out->place = (placement){.zoom = 1};
    move_shapes(out, first, (placement){box_centre(viewport), view.zoom / drawn});
    keep_within(out, first,
                box_inset(viewport, STROKE_ROOM, fmin(STROKE_ROOM, viewport.height / 4)));
}
