#include "frame/flights.h"

#include <math.h>

#include "frame/blend.h"

enum { CHIP_MARGIN = 9, DROP_HEIGHT = 63 };

static double row_y(double pitch, int level) {
    return -level * pitch;
}

/* A height in the space above a row: `share` is 0 at the row, and 1 at the next one. */
static double lane_y(const layout *tree, double pitch, int level, double share) {
    return row_y(pitch, level) - NODE_HEIGHT / 2.0 - share * (pitch - tree->node_height);
}

/* ---- Lifted keys ----
 * There are two lanes between two rows, and a key enters and leaves by the nearer one. In the
 * middle of the way all keys stand side by side in their order, and only then change lanes. */

static int in_key_order(gconstpointer first, gconstpointer second, gpointer context) {
    const cell *a = ((const flight *)first)->key;
    const cell *b = ((const flight *)second)->key;
    const int order =
        ts_key_compare(*(const ts_key_type *)context, ts_key_of(a->text), ts_key_of(b->text));
    return order ? order : (a->address > b->address) - (a->address < b->address);
}

static flight *flight_at(const GArray *flights, guint index) {
    return &g_array_index(flights, flight, index);
}

/* The mean of pushing them apart to the right and to the left. Returns the left side of each. */
static double *side_by_side(const GArray *flights) {
    double *places = g_new(double, flights->len + 1);
    double edge = -INFINITY;
    for (guint i = 0; i < flights->len; i++) {
        places[i] = fmax(edge, flight_at(flights, i)->area.x);
        edge = places[i] + flight_at(flights, i)->area.width;
    }
    edge = INFINITY;
    for (guint i = flights->len; i-- > 0;) {
        const box area = flight_at(flights, i)->area;
        edge = fmin(edge - area.width, area.x);
        places[i] = (places[i] + edge) / 2;
    }
    return places;
}

/* In a tree that is rebuilt there are no nodes in the way, so each row is its own lane. */
static double lane_beside(const blend *b, double pitch, int level, int other_level) {
    if (b->rebuilt)
        return row_y(pitch, level);
    return lane_y(b->after->layout, pitch, MIN(level, other_level),
                  level > other_level ? 0.75 : 0.25);
}

static void place_lifted(const blend *b, flight *it, double left) {
    const int from_level = owner_of(b->before, it->from)->level;
    const int to_level = owner_of(b->after, it->key)->level;
    const double pitch = mix(b->before->layout->pitch, b->after->layout->pitch, b->moved);
    const point from = box_centre(it->from->area);
    const point to = box_centre(it->key->area);
    const double in_order = left + it->area.width / 2;
    const double lane =
        mix(lane_beside(b, pitch, from_level, to_level),
            lane_beside(b, pitch, to_level, from_level), ease(b->move_time, 0.33, 0.67));
    const point at = {
        mix(mix(from.x, in_order, ease(b->move_time, 0, 0.35)), to.x, ease(b->move_time, 0.65, 1)),
        mix(mix(from.y, lane, b->lifted), to.y, b->settled)};
    const double height =
        fmin(NODE_HEIGHT, (pitch - b->after->layout->node_height) / 2 + CHIP_MARGIN);
    const double width =
        mix(mix(it->from->area.width, it->area.width, b->lifted), it->key->area.width, b->settled);
    it->aloft = fmin(ease(b->lifted, 0, 0.15), 1 - ease(b->settled, 0.85, 1));
    it->area = box_around(at, width, mix(NODE_HEIGHT, height, it->aloft));
}

static void add_lifted(const blend *b, GArray *flights) {
    for (guint i = 0; i < b->after->layout->cells->len; i++) {
        const cell *key = layout_cell(b->after->layout, i);
        if (key->kind != CELL_KEY || way_of(b, key) != WAY_LIFT)
            continue;
        const cell *was = twin_key(b, side_of_after(b), key);
        const box straight = box_around(box_centre(box_mix(was->area, key->area, b->moved)),
                                        fmin(was->area.width, key->area.width), NODE_HEIGHT);
        const flight added = {key, was, WAY_LIFT, straight, .opacity = 1};
        g_array_append_val(flights, added);
    }
    ts_key_type order = b->after->key_type;
    g_array_sort_with_data(flights, in_key_order, &order);
    double *places = side_by_side(flights);
    for (guint i = 0; i < flights->len; i++)
        place_lifted(b, flight_at(flights, i), places[i]);
    g_free(places);
}

/* ---- Waves. The nodes stand still by now. ---- */

/* Whether a key of the tree stands in this area. Those of later waves are still to come. */
static bool is_in_the_way(const blend *b, const flight *it, const cell *other, box area) {
    return other->kind != CELL_FREE && box_overlaps(other->area, area) &&
           (other->kind != CELL_KEY || way_of(b, other) <= it->way);
}

/* The nearest x at which the key can pass all rows between two heights. */
static double find_passage(const blend *b, const flight *it, double x, double top, double bottom) {
    const layout *tree = b->after->layout;
    const double width = it->key->area.width;
    box ways[2];
    for (ts_side side = TS_LEFT; side <= TS_RIGHT; side++) {
        box *area = &ways[side];
        *area = (box){x - width / 2, top, width, bottom - top};
        for (guint i = 0; i < tree->cells->len;) {
            const cell *other = layout_cell(tree, i++);
            if (!is_in_the_way(b, it, other, *area))
                continue;
            area->x = side == TS_LEFT ? other->area.x - width - 1 : box_right(other->area) + 1;
            i = 0;
        }
    }
    const double left = box_centre(ways[TS_LEFT]).x;
    const double right = box_centre(ways[TS_RIGHT]).x;
    return x - left < right - x ? left : right;
}

/* Straight out of its row, along the lane, past any rows between, and straight into its place. */
static void place_rising(const blend *b, flight *it) {
    const layout *tree = b->after->layout;
    const int level = owner_of(b->after, it->key)->level;
    const int from_level = it->way == WAY_COPY ? owner_of(b->after, it->from)->level : -1;
    const bool far = level > from_level + 1;
    const double lift = far ? 0.2 : 0.3;
    double time = b->waves[it->way];
    point from = box_centre(it->from->area);
    if (b->cuts && it->way == WAY_COPY) { /* it waits in the lane for that */
        const double whole = typeset(b->out->type, it->from->text, it->from->style)->width;
        from.x -= fmax(0, whole - typeset(b->out->type, it->key->text, it->key->style)->width) / 2;
        it->cut = ease(time, 0.25, 0.55);
        time = time < 0.55 ? lift * fmin(1, time / 0.22) : mix(lift, 1, (time - 0.55) / 0.45);
    }
    const point to = box_centre(it->key->area);
    const double under_leaves = (from.y + tree->node_height - NODE_HEIGHT) / 2;
    const double first = from_level < 0 ? under_leaves : lane_y(tree, tree->pitch, from_level, 0.5);
    const double last = far ? lane_y(tree, tree->pitch, level - 1, 0.5) : first;
    point at = {mix(from.x, to.x, ease(time, lift, 1 - lift)), first};
    if (far) {
        const double passage = find_passage(b, it, to.x, last, first);
        at.x = mix(mix(from.x, passage, ease(time, lift, 0.4)), to.x, ease(time, 0.62, 1 - lift));
        at.y = mix(first, last, ease(time, 0.39, 0.63));
    }
    at.y = mix(mix(from.y, at.y, ease(time, 0, lift + 0.04)), to.y, ease(time, 0.96 - lift, 1));
    const double grown = it->way == WAY_COPY ? 1 : ease(time, lift, 1 - lift);
    it->area = box_around(at, mix(it->from->area.width, it->key->area.width, grown), NODE_HEIGHT);
    it->aloft = fmin(ease(from.y - at.y, 0, 6), ease(at.y - to.y, 0, 6));
    if (it->way == WAY_COPY) /* it shows when it is clear of the key that it copies */
        it->opacity = ease(from.y - at.y, 22, 34);
}

/* It takes over from the probe, and waits over its node until that has made room. */
static void place_dropping(const blend *b, flight *it) {
    const point to = box_centre(it->key->area);
    const probe_mark *probe = &b->before->probe;
    const bool probed = probe->key && probe->tip.y > -NODE_HEIGHT;
    const point at = {mix(probed ? probe_centre(probe).x : to.x, to.x, b->moved),
                      to.y - DROP_HEIGHT * (1 - ease(b->waves[WAY_DROP], 0, 1))};
    it->area = box_around(at, it->key->area.width, NODE_HEIGHT);
    it->aloft = ease(to.y - at.y, 0, 6);
    it->opacity = b->lifted;
}

GArray *flights_now(const blend *b) {
    GArray *flights = g_array_new(FALSE, FALSE, sizeof(flight));
    add_lifted(b, flights);
    for (guint i = 0; i < b->after->layout->cells->len; i++) {
        const cell *key = layout_cell(b->after->layout, i);
        const key_way way = key->kind == CELL_KEY ? way_of(b, key) : WAY_FADE;
        if (way < WAY_DROP)
            continue;
        flight added = {key, way == WAY_DROP ? NULL : origin_of(b, key), way, .opacity = 1};
        (way == WAY_DROP ? place_dropping : place_rising)(b, &added);
        g_array_append_val(flights, added);
    }
    return flights;
}
