#include "export/shots.h"

#include "export/searching.h"

static size_t count_of(const reel *film, series_kind kind) {
    const timeline *left = reel_side(film, TS_LEFT);
    switch (kind) {
    case EACH_STEP: return reel_length(film) + 1;
    case EACH_OPERATION: return timeline_operation_count(left);
    case EACH_SNAPSHOT: return timeline_snapshot_count(left);
    default: return 1;
    }
}

static shot shot_of(const reel *film, series_kind kind, size_t index) {
    const timeline *left = reel_side(film, TS_LEFT);
    switch (kind) {
    case EACH_STEP: return (shot){index, FIGURE_STEP};
    case EACH_OPERATION:
        return (shot){reel_position_of(film, timeline_operation(left, index).last_step),
                      FIGURE_OPERATION};
    case EACH_SNAPSHOT:
        return (shot){reel_position_of(film, timeline_snapshot(left, index).step), FIGURE_TREE};
    default: return (shot){reel_length(film), FIGURE_TREE};
    }
}

GArray *shots_of(const reel *film, series_kind kind, step_range range, GError **error) {
    if (kind == EACH_OPERATION && count_of(film, kind) == 0)
        kind = ONLY_FINAL_TREE;
    if (kind == EACH_STEP && range.first == 0 && range.last == SIZE_MAX)
        range.first = MIN(reel_length(film), 1);
    g_autoptr(GArray) shots = g_array_new(FALSE, FALSE, sizeof(shot));
    for (size_t i = 0; i < count_of(film, kind); i++) {
        const shot next = shot_of(film, kind, i);
        if (next.position >= range.first && next.position <= range.last)
            g_array_append_val(shots, next);
        if (!export_within_limit(shots->len, error))
            return NULL;
    }
    return g_steal_pointer(&shots);
}

static bool only_searches(reel *film, size_t position) {
    size_t earlier[2] = {0};
    reel_seek(film, position - 1);
    for (ts_side side = TS_LEFT; side <= TS_RIGHT && reel_side(film, side); side++)
        earlier[side] = timeline_position(reel_side(film, side));
    reel_seek(film, position);
    for (ts_side side = TS_LEFT; side <= (reel_compares(film) ? TS_RIGHT : TS_LEFT); side++) {
        const timeline *steps = reel_side(film, side);
        const size_t number = timeline_position(steps);
        if (number != earlier[side] && !is_search_step(steps, number))
            return false;
    }
    return true;
}

void shots_skip_searches(GArray *shots, reel *film) {
    guint kept = 0;
    for (guint i = 0; i < shots->len; i++) {
        const shot it = g_array_index(shots, shot, i);
        if (it.position == 0 || !only_searches(film, it.position))
            g_array_index(shots, shot, kept++) = it;
    }
    g_array_set_size(shots, kept);
}

void shots_add_questions(GArray *shots, const reel *film, step_range range) {
    const timeline *left = reel_side(film, TS_LEFT);
    guint at = 0;
    for (size_t i = 0; i < timeline_operation_count(left); i++) {
        const operation op = timeline_operation(left, i);
        const size_t first = op.first_step > 0 ? reel_position_of(film, op.first_step - 1) + 1 : 0;
        if (!op.asked || first < range.first)
            continue;
        while (at < shots->len && g_array_index(shots, shot, at).position < first)
            at++;
        if (at < shots->len &&
            g_array_index(shots, shot, at).position <= reel_position_of(film, op.last_step))
            g_array_insert_vals(shots, at++, &(shot){first, FIGURE_QUESTION}, 1);
    }
}
