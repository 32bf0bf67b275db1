/* The shapes of nodes: pages with their gauges, the head of a CDL, and folds. */
#include <math.h>

#include "facts/phrases.h"
#include "frame/blend.h"

enum { CORNER = 8, GAUGE_INSET = 8, BAR_HEIGHT = 6, MEMORY_MARGIN = 13 };

static const text_style SMALL = {.size = 13};

static colour ground_of(const theme *colours, mark as) {
    return as.level == EMPHASIS_STRONG ? theme_tint(colours, as.tone) : colours->surface;
}

static pen body_pen(const actor *a) {
    const theme *colours = &a->b->out->colours;
    pen body = line_pen(colours, a->twin->mark, a->node->mark, a->side.share);
    body.fill = colour_mix(ground_of(colours, a->twin->mark), ground_of(colours, a->node->mark),
                           a->side.share);
    return body;
}

static void draw_range_line(scene *out, const char *text, text_style style, point centre) {
    scene_box(out, box_around(centre, typeset(out->type, text, style)->width + 8, style.size + 4),
              4, (pen){.fill = colour_mix(out->colours.canvas, out->colours.line, 0.08)});
    scene_text(out, text, style, centre, AT_CENTRE, out->colours.muted);
}

void draw_fold_range(const actor *a) {
    scene *out = a->b->out;
    const placed_node *fold = a->node;
    if (!fold->low)
        return;
    const text_style line =
        scene_legible(out, (text_style){.size = SMALL.size, .width = FOLD_WIDTH - 4, .lines = 1});
    g_autofree char *both = g_strdup_printf("%s to %s", fold->low, fold->high);
    g_autofree char *end = g_strdup_printf("to %s", fold->high);
    const bool fits = !typeset(out->type, both, line)->cut;
    const point at = {box_centre(a->area).x, box_bottom(a->area) + 5 + line.size / 2};
    draw_range_line(out, fits && fold->key_count > 1 ? both : fold->low, line, at);
    if (!fits && fold->key_count > 1)
        draw_range_line(out, end, line, (point){at.x, at.y + line.size + 4});
}

void draw_fold(const actor *a) {
    scene *out = a->b->out;
    const box area = a->area;
    const double slant = 26 * area.width / FOLD_WIDTH;
    const point corners[] = {{area.x + slant, area.y},
                             {box_right(area) - slant, area.y},
                             {box_right(area), box_bottom(area)},
                             {area.x, box_bottom(area)}};
    const colour ground = colour_mix(out->colours.canvas, out->colours.line, 0.2);
    scene_lines(out, corners, 4, (pen){.fill = ground, .stroke = out->colours.line, .width = 1});

    const point centre = box_centre(area);
    g_autofree char *count = grouped_digits(a->node->key_count);
    const text_style unit = scene_legible(out, SMALL);
    const bool has_unit = unit.size <= NODE_HEIGHT / 2.5;
    scene_text(out, count, scene_legible(out, (text_style){.size = 15, .weight = WEIGHT_BOLD}),
               (point){centre.x, centre.y - (has_unit ? unit.size / 2 : 0)}, AT_CENTRE,
               out->colours.ink);
    if (has_unit)
        scene_text(out, a->node->key_count == 1 ? "key" : "keys", unit,
                   (point){centre.x, centre.y + 10}, AT_CENTRE, out->colours.muted);
}

/* What belongs to one pose's node and fades as the other's comes: dividers and hidden keys. */
static void draw_slots(scene *out, const layout *tree, const placed_node *node, box area) {
    const double stretch = area.width / node->area.width;
    for (guint i = 0; i < node->cell_count; i++) {
        const cell *it = layout_cell(tree, node->first_cell + i);
        const double x = area.x + (it->area.x - node->area.x) * stretch;
        if (i > 0)
            scene_box(out, (box){x - 0.6, area.y + 7, 1.2, NODE_HEIGHT - 14}, 0,
                      (pen){.fill = colour_fade(out->colours.line, 0.4)});
        const point centre = {x + it->area.width * stretch / 2, area.y + NODE_HEIGHT / 2.0};
        if (it->kind == CELL_FIRST)
            scene_text(out, it->text, it->style, centre, AT_CENTRE, out->colours.muted);
        if (it->kind != CELL_HIDDEN)
            continue;
        char label[24];
        g_snprintf(label, sizeof label, "%d more", it->count);
        scene_text(out, label, scene_legible(out, (text_style){.size = 15}), centre, AT_CENTRE,
                   it->mark.level ? theme_text(&out->colours, it->mark.tone) : out->colours.muted);
    }
}

static bool has_slots(const placed_node *node) {
    return node->form == FORM_OPEN || node->is_head;
}

static bool same_slots(const actor *a) {
    if (a->twin->cell_count != a->node->cell_count || !has_slots(a->twin))
        return false;
    for (guint i = 0; i < a->node->cell_count; i++) {
        const cell *own = layout_cell(a->side.own->layout, a->node->first_cell + i);
        const cell *other = layout_cell(a->side.other->layout, a->twin->first_cell + i);
        if (own->area.width != other->area.width || own->count != other->count ||
            own->id != other->id ||
            (own->kind == CELL_HIDDEN && own->mark.level != other->mark.level) ||
            (own->kind == CELL_FIRST && g_strcmp0(own->text, other->text) != 0))
            return false;
    }
    return true;
}

/* Whether the dividers stay between the same keys all the way. */
static bool keeps_slots(const actor *a) {
    if (a->twin == a->node)
        return a->side.own == a->side.other;
    return same_slots(a) && a->twin->excess == a->node->excess;
}

static void draw_changing_slots(const actor *a) {
    scene *out = a->b->out;
    const bool changes = !keeps_slots(a);
    out->opacity = changes ? fmin(a->opacity, a->side.presence) : a->opacity;
    if (out->opacity > 0)
        draw_slots(out, a->side.own->layout, a->node, a->area);
    out->opacity = opposite_side(a->b, a->side).presence;
    if (changes && a->twin != a->node && has_slots(a->twin) && out->opacity > 0)
        draw_slots(out, a->side.other->layout, a->twin, a->area);
}

/* Its bar ends where the page does, so that the bytes too many run on into the part that sticks
 * out. */
static void draw_gauge(const actor *a, box inside) {
    scene *out = a->b->out;
    const gauge to = a->node->gauge;
    const gauge from = a->twin->gauge.most > 0 ? a->twin->gauge : to;
    const double size = mix(from.size, to.size, a->side.share);
    const gauge limits = a->side.share > 0.5 ? to : from;
    /* A split may leave a node below the minimum, so that is a fault only when a step says so. */
    const bool blamed = (a->side.share > 0.5 ? a->node : a->twin)->mark.tone == TONE_ALARM;
    const bool amiss = !a->b->after->plain &&
                       (round(size) > limits.most || (blamed && round(size) < limits.least));
    const text_style style = scene_legible(out, SMALL);
    const double y = box_bottom(inside) - GAUGE_HEIGHT / 2.0 - 3;

    char figures[32];
    g_snprintf(figures, sizeof figures, "%.0f/%d", round(size), limits.most);
    scene_text(out, figures, style, (point){inside.x + GAUGE_INSET, y}, AT_LEFT,
               amiss ? theme_text(&out->colours, TONE_ALARM) : out->colours.muted);
    const double start = inside.x + GAUGE_INSET + 3 +
                         0.6 * style.size * (2 * g_snprintf(NULL, 0, "%d", limits.most) + 1);
    const box track = {start, y - BAR_HEIGHT / 2.0,
                       fmax(1, box_right(inside) - GAUGE_INSET - start), BAR_HEIGHT};
    box bar = track;
    bar.width *= size / limits.most;
    if (size > limits.most)
        bar.width = fmin(bar.width + 2 * GAUGE_INSET * fmin(1, size - limits.most),
                         box_right(a->area) - 4 - start);
    scene_box(out, track, BAR_HEIGHT / 2.0, (pen){.fill = colour_fade(out->colours.line, 0.35)});
    scene_box(out, bar, fmin(BAR_HEIGHT, bar.width) / 2,
              (pen){.fill = out->colours.tones[amiss ? TONE_ALARM : TONE_SEARCH]});
    if (limits.least > 0)
        scene_box(out,
                  box_around((point){start + track.width * limits.least / limits.most, y}, 1.6, 12),
                  0, (pen){.fill = out->colours.ink});
}

/* The keys past the maximum stick out of the node, in a dashed slot of their own. While keys move
 * in the node, its border goes around all of them. */
void draw_body(const actor *a) {
    scene *out = a->b->out;
    const box body = node_body_now(a->b, a->side, a->node);
    const bool is_own = a->side.share > 0.5 || a->twin == a->node;
    const double excess = a->b->after->plain ? 0 : (is_own ? a->node : a->twin)->excess;
    const blend_side nearer = is_own ? a->side : opposite_side(a->b, a->side);
    const double sticks_out = excess <= 1 ? 0 : keeps_slots(a) ? 1 : nearer.presence;
    box inside = body;
    inside.width -= excess;
    if (sticks_out > 0) {
        scene_box(
            out,
            (box){box_right(inside) - 2 * CORNER, inside.y, excess + 2 * CORNER, inside.height},
            CORNER,
            (pen){theme_tint(&out->colours, TONE_ALARM), out->colours.tones[TONE_ALARM], 2, true});
        scene_box(out, inside, CORNER, body_pen(a));
    }
    out->opacity = a->opacity * (1 - sticks_out);
    scene_box(out, body, CORNER, body_pen(a));
    out->opacity = a->opacity;
    draw_page_number(a);
    inside.width = body.width - excess * sticks_out;
    if (a->node->gauge.most > 0)
        draw_gauge(a, inside);
    draw_changing_slots(a);
}

/* A square-cut list with no page number, on a band across the tree that stands for memory. */
void draw_head(const actor *a) {
    scene *out = a->b->out;
    const layout *from = (a->twin == a->node ? a->side.own : a->side.other)->layout;
    const double width = mix(from->width, a->side.own->layout->width, a->side.share);
    const box band = box_around((point){0, box_centre(a->area).y}, width + 2 * MEMORY_MARGIN,
                                a->area.height + 2 * MEMORY_MARGIN);
    const text_style style = scene_legible(out, (text_style){.size = 14, .weight = WEIGHT_MEDIUM});
    scene_box(out, band, CORNER, (pen){.fill = colour_fade(out->colours.line, 0.18)});
    scene_text(out, "memory", style, (point){band.x + 8, box_centre(band).y}, AT_LEFT,
               out->colours.muted);
    scene_text(out, "disk", style, (point){band.x + 8, box_bottom(band) + 14}, AT_LEFT,
               out->colours.muted);
    scene_box(out, a->area, 0, body_pen(a));
    draw_changing_slots(a);
}
