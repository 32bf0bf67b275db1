#include "frame/frame.h"

#include <math.h>

#include "frame/blend.h"
#include "storage/draw_records.h"

static bool is_one_step(const pose *before, const pose *after) {
    return pose_follows(before, after) && after->step.kind == STEP_EVENT &&
           after->step.event.type != TS_EVENT_LOAD;
}

static bool is_step_of(const pose *before, const pose *after, ts_event_type type) {
    return is_one_step(before, after) && after->step.event.type == type;
}

/* In a split the halves part first and then a key rises, and so it is with a new leaf. Elsewhere
 * all moves together: in a pool, keys that waited to rise would stand in the others' way. */
static bool is_split(const pose *before, const pose *after) {
    return (is_step_of(before, after, TS_EVENT_SPLIT) && after->step.event.width == 1) ||
           is_step_of(before, after, TS_EVENT_NEW_LEAF);
}

static bool refolds(const pose *before, const pose *after) {
    const bool reshapes = after->tone == TONE_SPLIT || after->tone == TONE_MERGE ||
                          after->tone == TONE_ROOT || after->step.event.type == TS_EVENT_NEW_LEAF;
    return (before->layout->folded || after->layout->folded) &&
           !(is_one_step(before, after) && reshapes);
}

static double nodes_moved(const pose *before, const pose *after, double t) {
    return ease(t, 0, is_split(before, after) ? 0.42 : 0.8);
}

static void draw_tree(scene *out, const pose *before, const pose *after, double t) {
    const bool loaded = after->number != before->number && after->step.kind == STEP_EVENT &&
                        after->step.event.type == TS_EVENT_LOAD &&
                        !(after->changes_nothing && pose_follows(before, after));
    const blend b = {.out = out,
                     .before = before,
                     .after = after,
                     .t = t,
                     .moved = nodes_moved(before, after, t),
                     .flown = ease(t, is_split(before, after) ? 0.38 : 0.08, 0.96),
                     .one_step = is_one_step(before, after),
                     .rebuilt = is_step_of(before, after, TS_EVENT_COMPACT),
                     .refolds = refolds(before, after),
                     .unrelated = loaded || before->scene != after->scene};
    draw_data_file(out, &(file_motion){before->file, after->file, t, b.moved, b.unrelated});
    draw_nodes(&b);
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
    const double share = nodes_moved(before, after, t);
    return (camera){point_mix(before->camera.centre, after->camera.centre, share),
                    mix(before->camera.zoom, after->camera.zoom, share)};
}

double frame_seconds(const pose *after) {
    if (after->step.kind == STEP_EVENT && after->step.event.type == TS_EVENT_COMPACT)
        return 2.2;
    if (after->step.kind == STEP_EVENT && after->step.event.type == TS_EVENT_NEW_LEAF)
        return 1.3;
    if (after->probe.key && layout_node(after->layout, 0)->is_head &&
        layout_node(after->layout, 0)->mark.level == EMPHASIS_STRONG)
        return 1.5;                                                    /* a bisection */
    const double for_pool = 0.2 * MAX(0, after->step.event.width - 2); /* more keys to follow */
    switch (after->tone) {
    case TONE_SPLIT: return 1.5 + for_pool;
    case TONE_MERGE: return 1.2 + for_pool;
    case TONE_COMPENSATION:
    case TONE_SEPARATOR: return 1.2;
    case TONE_ROOT: return after->trails[0].label ? 1.2 : 0.8;
    case TONE_ALARM:
    case TONE_PLAIN: return 0.4;
    default: return 0.65;
    }
}
