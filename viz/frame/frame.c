#include "frame/frame.h"

#include <math.h>

#include "frame/blend.h"
#include "storage/draw_records.h"

static void draw_tree(scene *out, const pose *before, const pose *after, double t) {
    const blend b = blend_at(out, before, after, t);
    draw_data_file(out, &(file_motion){before->file, after->file, t, b.moved, b.unrelated});
    draw_nodes(&b);
    draw_notes(&b);
    draw_sorted_row(&b);
    draw_keys(&b);
    draw_trails(&b);
    draw_gaps(&b);
    draw_bisection(&b);
    draw_probe(&b);
    draw_flying_keys(&b);
    out->opacity = 1;
}

/* A table and what stands before or after it share nothing: one fades out, and then the other in.
 */
static const pose *nearer_of(const pose *before, const pose *after, double t) {
    return t < 0.5 ? before : after;
}

void draw_frame(scene *out, const pose *before, const pose *after, double t) {
    if (!before->table && !after->table) {
        draw_tree(out, before, after, t);
        return;
    }
    const pose *shown = nearer_of(before, after, t);
    const guint first = out->shapes->len;
    if (shown->table)
        draw_table(out, shown->table);
    else
        draw_tree(out, shown, shown, 1);
    scene_fade_from(out, first, fabs(2 * t - 1));
}

void draw_pose(scene *out, const pose *still) {
    draw_frame(out, still, still, 1);
}

camera frame_camera(const pose *before, const pose *after, double t) {
    if (before->table || after->table)
        return nearer_of(before, after, t)->camera;
    const double share = blend_at(NULL, before, after, t).moved;
    return (camera){point_mix(before->camera.centre, after->camera.centre, share),
                    mix(before->camera.zoom, after->camera.zoom, share)};
}

double frame_seconds(const pose *after) {
    if (after->step.kind == STEP_EVENT && after->step.event.type == TS_EVENT_COMPACT)
        return 2.6;
    if (after->step.kind == STEP_EVENT && after->step.event.type == TS_EVENT_NEW_LEAF)
        return after->step.event.key ? 2.2 : 1.3;
    if (after->step.kind == STEP_EVENT && after->step.event.type == TS_EVENT_SORT)
        return 1.2;
    if (after->step.kind == STEP_EVENT && after->step.event.type == TS_EVENT_INSERT)
        return 0.8;
    if (after->probe.key && layout_node(after->layout, 0)->is_head &&
        layout_node(after->layout, 0)->mark.level == EMPHASIS_STRONG)
        return 1.5;                                                    /* a bisection */
    const double for_pool = 0.3 * MAX(0, after->step.event.width - 1); /* more keys to follow */
    switch (after->tone) {
    case TONE_SPLIT: return 1.8 + for_pool;
    case TONE_MERGE: return 1.6 + for_pool;
    case TONE_COMPENSATION: return 1.6;
    case TONE_SEPARATOR: return 1.4;
    case TONE_ROOT: return after->trails[0].label ? 1.2 : 0.8;
    case TONE_ALARM:
    case TONE_PLAIN: return 0.4;
    default: return 0.65;
    }
}
