/* A frame's nodes, and the edges and the leaf chain between them. */
#include <math.h>

#include "frame/blend.h"

/* A node that only one pose has shows while the others move only if it is a part of one. */
static double presence_of(const blend *b, blend_side side, const placed_node *node) {
    return is_part_of_neighbour(b, side, node) ? 1 - opposite_side(b, side).presence
                                               : side.presence;
}

static pen marked_pen(const theme *colours, mark as) {
    if (as.level == EMPHASIS_NONE)
        return (pen){.stroke = colours->line, .width = 1.5};
    return (pen){.stroke = colours->tones[as.tone], .width = as.level == EMPHASIS_STRONG ? 2.8 : 2};
}

pen line_pen(const theme *colours, mark from, mark to, double share) {
    const pen first = marked_pen(colours, from);
    const pen last = marked_pen(colours, to);
    return (pen){.stroke = colour_mix(first.stroke, last.stroke, share),
                 .width = mix(first.width, last.width, share)};
}

static bool hangs_in_anchor(const pose *in, const placed_node *node) {
    const placed_node *top = layout_node(in->layout, 0);
    return node->parent == 0 && top->form == FORM_ANCHOR && !top->is_head;
}

static void draw_edge(const actor *a) {
    if (a->node->parent < 0 && a->twin->parent < 0)
        return;
    scene *out = a->b->out;
    const placed_node *hung = a->node->parent >= 0 ? a->node : a->twin;
    const layout *tree = hung == a->node ? a->side.own->layout : a->side.other->layout;
    const placed_node *parent = layout_node(tree, (guint)hung->parent);
    point hook = hung->hook;
    if (a->twin != a->node && a->node->parent >= 0 && a->twin->parent >= 0) {
        hook = point_mix(a->twin->hook, a->node->hook, a->side.share);
    } else {
        const blend_side side = hung == a->node ? a->side : opposite_side(a->b, a->side);
        const box now = node_area_now(a->b, side, parent);
        hook = (point){now.x + (hook.x - parent->area.x) * now.width / parent->area.width,
                       box_bottom(now)};
        out->opacity =
            is_part_of_neighbour(a->b, side, hung) ? ease(side.share, 0, 0.7) : side.presence;
    }
    pen line = line_pen(&out->colours, a->twin->edge_mark, a->node->edge_mark, a->side.share);
    line.dashed = hangs_in_anchor(a->side.own, a->node) && a->side.share > 0.5;
    line.dashed |=
        a->twin != a->node && hangs_in_anchor(a->side.other, a->twin) && a->side.share <= 0.5;
    if (parent->form == FORM_ANCHOR && !parent->is_head && a->b->one_step &&
        layout_node(a->b->before->layout, 0)->form != FORM_ANCHOR)
        out->opacity *= ease(a->b->t, 0.8, 1); /* there is nothing to hang from before */
    const point top = box_top_centre(a->area);
    const double middle = (hook.y + top.y) / 2;
    const double lean = fmin(0.3, fabs(top.x - hook.x) / 2500); /* keeps long edges apart */
    scene_curve(
        out,
        (curve){
            hook, {mix(hook.x, top.x, lean), middle}, {mix(top.x, hook.x, lean / 2), middle}, top},
        line);
    if (!line.dashed)
        scene_dot(out, (point){hook.x, hook.y + 1}, 3.2, line.stroke);
}

static void draw_chain(const blend *b, blend_side side, const placed_node *node) {
    const placed_node *twin = twin_node(b, side, node);
    const bool lasts = twin && twin->chained && twin_node(b, side, node + 1) == twin + 1;
    if (lasts && side.own != b->after)
        return;
    const box from = node_area_now(b, side, node);
    const box to = node_area_now(b, side, node + 1);
    const point tail = {box_right(from) + (node->form == FORM_FOLDED ? -8 : 3), box_centre(from).y};
    const point tip = {to.x + (node[1].form == FORM_FOLDED ? 8 : -3), box_centre(to).y};
    const pen line =
        line_pen(&b->out->colours, (lasts ? twin : node)->chain_mark, node->chain_mark, side.share);
    b->out->opacity = (lasts ? 1 : side.presence) * ease(tip.x - tail.x, 6, 14);
    scene_line(b->out, tail, tip, line);
    scene_arrowhead(b->out, tail, tip, line);
}

static void draw_note(const blend *b, blend_side side, const placed_node *node) {
    const theme *colours = &b->out->colours;
    const box area = node_area_now(b, side, node);
    const tone as = node->mark.level == EMPHASIS_STRONG ? node->mark.tone : TONE_PLAIN;
    b->out->opacity = side.presence;
    scene_pill(b->out, node->note,
               scene_legible(b->out, (text_style){.size = 14, .weight = WEIGHT_MEDIUM}),
               (point){box_centre(area).x, box_bottom(area) + (node->level == 0 ? 39 : 23)},
               AT_CENTRE, (pen){theme_tint(colours, as), colours->tones[as], 1, false},
               theme_text(colours, as));
}

typedef enum { LAYER_BODIES, LAYER_EDGES, LAYER_NOTES } layer;

static void draw_layer(const blend *b, blend_side side, const placed_node *node, layer which) {
    const placed_node *twin = twin_node(b, side, node);
    const bool same_form = twin && (twin->form == node->form || node->is_head) &&
                           (node->form != FORM_FOLDED || twin->key_count == node->key_count);
    const bool arriving = side.own == b->after;
    const actor a = {b,
                     side,
                     node,
                     twin ? twin : node,
                     node_area_now(b, side, node),
                     same_form ? 1
                     : twin    ? ease(side.share, 0.3, 0.9)
                               : presence_of(b, side, node)};
    if (which == LAYER_BODIES && (arriving || !same_form)) {
        b->out->opacity = a.opacity;
        if (node->form == FORM_FOLDED)
            draw_fold(&a);
        else if (node->is_head)
            draw_head(&a);
        else if (node->form == FORM_OPEN)
            draw_body(&a);
    } else if (which == LAYER_EDGES) {
        b->out->opacity = 1;
        if (arriving || !twin)
            draw_edge(&a);
        if (node->chained)
            draw_chain(b, side, node);
    } else if (which == LAYER_NOTES && node->form == FORM_FOLDED && (arriving || !same_form)) {
        b->out->opacity = a.opacity;
        draw_fold_range(&a);
    } else if (which == LAYER_NOTES && node->note[0]) {
        draw_note(b, side, node);
    }
}

static void draw_both_sides(const blend *b, layer which) {
    for (guint i = 0; b->before != b->after && i < b->before->layout->nodes->len; i++)
        draw_layer(b, side_of_before(b), layout_node(b->before->layout, i), which);
    for (guint i = 0; i < b->after->layout->nodes->len; i++)
        draw_layer(b, side_of_after(b), layout_node(b->after->layout, i), which);
}

void draw_nodes(const blend *b) {
    draw_both_sides(b, LAYER_BODIES);
    draw_both_sides(b, LAYER_EDGES);
}

void draw_notes(const blend *b) {
    draw_both_sides(b, LAYER_NOTES);
}
