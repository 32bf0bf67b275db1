#include "frame/staging.h"

#include <math.h>

const placed_node *twin_node(const blend *b, blend_side side, const placed_node *node) {
    if (b->unrelated || b->rebuilt)
        return NULL;
    const placed_node *twin = node->is_head ? layout_node(side.other->layout, 0)
                                            : layout_find_page(side.other->layout, node->page);
    return twin && twin->level == node->level ? twin : NULL;
}

const cell *twin_key(const blend *b, blend_side side, const cell *key) {
    return b->unrelated ? NULL : layout_find_key(side.other->layout, key->id);
}

/* ---- Nodes that divide and join ---- */

typedef struct {
    const placed_node *whole; /* in the other pose; NULL if there is none */
    box area;                 /* the part of it, from one of its ends */
} node_part;

static node_part part_beside(const blend *b, blend_side side, const placed_node *node, int way) {
    const layout *tree = side.own->layout;
    const long index = node - layout_node(tree, 0) + way;
    if (index < 0 || index >= (long)tree->nodes->len)
        return (node_part){0};
    const placed_node *whole = twin_node(b, side, node + way);
    box keys = {0};
    for (guint i = 0; whole && whole->level == node->level && i < node->cell_count; i++) {
        const cell *key = twin_key(b, side, layout_cell(tree, node->first_cell + i));
        if (key && owner_of(side.other, key) == whole)
            keys = keys.width > 0 ? box_union(keys, key->area) : key->area;
    }
    if (keys.width == 0)
        return (node_part){0};
    const double end = way < 0 ? box_right(whole->area) : whole->area.x;
    return (node_part){whole, box_union(keys, (box){end, whole->area.y, 0, whole->area.height})};
}

static node_part part_of(const blend *b, blend_side side, const placed_node *node) {
    if (!b->one_step || b->rebuilt || twin_node(b, side, node))
        return (node_part){0};
    const node_part left = part_beside(b, side, node, -1);
    return left.whole ? left : part_beside(b, side, node, 1);
}

bool is_part_of_neighbour(const blend *b, blend_side side, const placed_node *node) {
    return part_of(b, side, node).whole != NULL;
}

box node_area_now(const blend *b, blend_side side, const placed_node *node) {
    const placed_node *twin = twin_node(b, side, node);
    const node_part part = part_of(b, side, node);
    if (!twin && !part.whole)
        return node->area;
    return box_mix(twin ? twin->area : part.area, node->area, side.share);
}

/* The area of `whole`, the node's twin, without the parts that are the node's neighbours. */
static box remainder_of(const blend *b, blend_side side, const placed_node *node,
                        const placed_node *whole) {
    const layout *tree = side.own->layout;
    double left = whole->area.x;
    double right = box_right(whole->area);
    if (node > layout_node(tree, 0) && part_of(b, side, node - 1).whole == whole)
        left = box_right(part_of(b, side, node - 1).area);
    if (node < layout_node(tree, tree->nodes->len - 1) && part_of(b, side, node + 1).whole == whole)
        right = part_of(b, side, node + 1).area.x;
    return (box){left, whole->area.y, right - left, whole->area.height};
}

box node_body_now(const blend *b, blend_side side, const placed_node *node) {
    const placed_node *twin = twin_node(b, side, node);
    if (!twin || side.share <= 0 || side.share >= 1)
        return node_area_now(b, side, node);
    return box_mix(remainder_of(b, side, node, twin),
                   remainder_of(b, opposite_side(b, side), twin, node), side.share);
}

/* ---- The ways of keys ---- */

static bool rides(const blend *b, const cell *was, const cell *key) {
    const placed_node *from = owner_of(b->before, was);
    const placed_node *to = owner_of(b->after, key);
    if (b->rebuilt || from->level != to->level)
        return false;
    return twin_node(b, side_of_after(b), to) == from || from->form == FORM_ANCHOR ||
           part_of(b, side_of_after(b), to).whole == from ||
           part_of(b, side_of_before(b), from).whole == to;
}

const cell *origin_of(const blend *b, const cell *key) {
    const cell *waiting = sorted_row_find(b->before->sorted, key->id);
    return waiting ? waiting : layout_find_key(b->after->layout, key->source);
}

key_way way_of(const blend *b, const cell *key) {
    const ts_event *event = &b->after->step.event;
    const cell *was = twin_key(b, side_of_after(b), key);
    const int level = owner_of(b->after, key)->level;
    if (was)
        return rides(b, was, key) ? WAY_RIDE : b->one_step ? WAY_LIFT : WAY_FADE;
    if (!b->one_step || b->rebuilt)
        return WAY_FADE;
    if (sorted_row_find(b->before->sorted, key->id))
        return level > 0 ? WAY_CLIMB : WAY_LOAD;
    if (key->id == event->key && event->type == TS_EVENT_INSERT)
        return event->reason == TS_WHY_BUCKET ? WAY_FADE : WAY_DROP;
    const bool replaces = event->type == TS_EVENT_REPLACE || event->type == TS_EVENT_SEPARATOR;
    const cell *source = origin_of(b, key);
    const bool is_copy = source && owner_of(b->after, source)->level < level;
    return is_copy && (key->is_new || (replaces && key->id == event->key)) ? WAY_COPY : WAY_FADE;
}

/* ---- Time ---- */

/* The lengths of the stages, in proportion to each other. */
typedef struct {
    double lift, move, settle, waves[WAY_COUNT];
} stage_lengths;

static bool loses_keys(const blend *b) {
    for (guint i = 0; i < b->before->layout->cells->len; i++) {
        const cell *key = layout_cell(b->before->layout, i);
        if (key->kind == CELL_KEY && !twin_key(b, side_of_before(b), key))
            return true;
    }
    return false;
}

/* A stage with little to show is short. This also finds out `cuts`. */
static stage_lengths plan_stages(blend *b) {
    bool used[WAY_COUNT] = {false};
    for (guint i = 0; i < b->after->layout->cells->len; i++) {
        const cell *key = layout_cell(b->after->layout, i);
        if (key->kind != CELL_KEY)
            continue;
        const key_way way = way_of(b, key);
        used[way] = true;
        b->cuts |= way == WAY_COPY && strlen(origin_of(b, key)->text) > strlen(key->text);
    }
    const bool leaves_row = used[WAY_LIFT] || loses_keys(b);
    const bool enters_row = used[WAY_LIFT] || used[WAY_FADE] || b->after->tone == TONE_ROOT;
    return (stage_lengths){.lift = leaves_row ? 1 : 0.3,
                           .move = used[WAY_LIFT] ? 2.4
                                   : b->unrelated ? 0.1
                                                  : 1.2,
                           .settle = enters_row ? 1 : 0.3,
                           .waves = {[WAY_DROP] = used[WAY_DROP] * 1.2,
                                     [WAY_CLIMB] = used[WAY_CLIMB] * 2.6,
                                     [WAY_LOAD] = used[WAY_LOAD] * 2.6,
                                     [WAY_COPY] = used[WAY_COPY] * (b->cuts ? 4.5 : 3)}};
}

/* Takes a stage of this length off the time that has passed, and returns how far it has come. */
static double pass(double *time, double length) {
    const double share = *time >= length ? 1 : *time <= 0 ? 0 : *time / length;
    *time -= length;
    return share;
}

static void set_clock(blend *b) {
    const stage_lengths plan = plan_stages(b);
    const double closing = b->before->sorted ? 1 : b->after->sorted ? 5 : 0;
    double total = plan.lift + plan.move + plan.settle + closing;
    for (key_way way = WAY_DROP; way < WAY_COUNT; way++)
        total += plan.waves[way];
    double time = b->t < 1 ? b->t * total : INFINITY;
    b->lifted = ease(pass(&time, plan.lift), 0, 1);
    b->move_time = pass(&time, plan.move);
    b->moved = ease(b->move_time, 0, 1);
    b->settled = ease(pass(&time, plan.settle), 0, 1);
    for (key_way way = WAY_DROP; way < WAY_COUNT; way++)
        b->waves[way] = pass(&time, plan.waves[way]);
    b->closed_up = pass(&time, closing);
}

blend blend_at(scene *out, const pose *before, const pose *after, double t) {
    const bool is_event = after->step.kind == STEP_EVENT;
    const bool loads = is_event && after->step.event.type == TS_EVENT_LOAD;
    const bool follows = pose_follows(before, after);
    const bool new_tree =
        loads && after->number != before->number && !(after->changes_nothing && follows);
    blend b = {.out = out,
               .before = before,
               .after = after,
               .t = t,
               .one_step = follows && is_event && !loads,
               .unrelated = new_tree || before->scene != after->scene};
    b.rebuilt = b.one_step && after->step.event.type == TS_EVENT_COMPACT;
    set_clock(&b);
    return b;
}
