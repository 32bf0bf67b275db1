/* Every step is staged in one way, as at a blackboard. Used inside this folder alone.
 *
 *   lift     What goes away fades. Keys that change their node leave their rows.
 *   move     The nodes move, and the other keys ride in them. Lifted keys travel between the rows.
 *   settle   Those drop into their new places. New nodes appear.
 *   waves    Keys that were not in the tree come in, one kind after the other.
 *
 * So nothing enters or leaves a row while that moves, and whatever rides in it keeps its order. */
#ifndef VIZ_STAGING_H
#define VIZ_STAGING_H

#include "frame/pose.h"

/* How a key comes to its place. */
typedef enum {
    WAY_FADE,  /* it appears there */
    WAY_RIDE,  /* inside its node */
    WAY_LIFT,  /* out of one node and into another */
    WAY_DROP,  /* from above: it is being inserted. This way and the next ones are waves. */
    WAY_CLIMB, /* from the sorted row of a bulk load into an inner node */
    WAY_LOAD,  /* from that row into a leaf */
    WAY_COPY,  /* as a copy of a key below */
    WAY_COUNT,
} key_way;

typedef struct {
    scene *out;
    const pose *before, *after;
    double t;
    double lifted, moved, settled; /* how far each stage has come, from 0 to 1 */
    double move_time;              /* `moved` at an even pace */
    double waves[WAY_COUNT];       /* likewise; 1 for a wave that is over */
    double closed_up;              /* how far the sorted row has, after its keys have gone */
    bool one_step;                 /* `after` follows `before` at once */
    bool unrelated; /* the two are different trees, whose page numbers mean nothing to each other */
    bool rebuilt;   /* the same keys go into all new nodes */
    bool cuts;      /* a copy is cut down to a prefix on its way */
} blend;

blend blend_at(scene *out, const pose *before, const pose *after, double t);

/* A pose's nodes are drawn from the side of `after`. One that only `before` has is drawn from that
 * side, with time running backwards: so leaving is the mirror image of arriving. */
typedef struct {
    const pose *own, *other;
    double share;    /* how near the nodes are to their places in `own` */
    double presence; /* the opacity of what only `own` has: 0 while the nodes move */
} blend_side;

static inline blend_side side_of_after(const blend *b) {
    return (blend_side){b->after, b->before, b->moved, b->settled};
}

static inline blend_side side_of_before(const blend *b) {
    return (blend_side){b->before, b->after, 1 - b->moved, 1 - b->lifted};
}

static inline blend_side opposite_side(const blend *b, blend_side side) {
    return side.own == b->after ? side_of_before(b) : side_of_after(b);
}

static inline const placed_node *owner_of(const pose *in, const cell *key) {
    return layout_node(in->layout, key->owner);
}

/* The same node, or key, in the other pose; or NULL. */
const placed_node *twin_node(const blend *b, blend_side side, const placed_node *node);
const cell *twin_key(const blend *b, blend_side side, const cell *key);

/* Whether the node is, in the other pose, a part of its neighbour: a half that splits off, or one
 * that is merged. */
bool is_part_of_neighbour(const blend *b, blend_side side, const placed_node *node);

/* Where a node of `side.own` is in this frame. */
box node_area_now(const blend *b, blend_side side, const placed_node *node);

/* The same, less a part that has split off or is still to join it. */
box node_body_now(const blend *b, blend_side side, const placed_node *node);

/* For a key of `after`. */
key_way way_of(const blend *b, const cell *key);

/* The key that one of `after` sets out from in a wave, or NULL. */
const cell *origin_of(const blend *b, const cell *key);

#endif
