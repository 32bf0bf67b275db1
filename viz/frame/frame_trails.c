/* The dotted arrows along the ways that keys have come, and where their labels go. */
#include <math.h>

#include "frame/blend.h"

static curve path_of(const trail *way) {
    const double tip = way->to.y < way->from.y - 24 ? 5 : -5; /* stops short of the node */
    const double tail = way->to.y > way->from.y + 24 ? 5 : -5;
    return curve_between((point){way->from.x, way->from.y + tail},
                         (point){way->to.x, way->to.y + tip});
}

static text_style label_style(const scene *out) {
    return scene_legible(out, (text_style){.size = 14, .weight = WEIGHT_MEDIUM});
}

static void draw_label(scene *out, const trail *way, tone as) {
    if (way->label[0])
        scene_pill(out, way->label, label_style(out), way->label_at, AT_CENTRE,
                   (pen){theme_tint(&out->colours, as), out->colours.tones[as], 1, false},
                   theme_text(&out->colours, as));
}

static void draw_trails_of(scene *out, const pose *in, double opacity) {
    const pen dotted = {.stroke = out->colours.tones[in->tone], .width = 2, .dashed = true};
    out->opacity = opacity;
    int count = 0;
    for (; opacity > 0 && count < MOST_TRAILS && in->trails[count].label; count++) {
        const curve path = path_of(&in->trails[count]);
        scene_curve(out, path, dotted);
        scene_arrowhead(out, curve_at(&path, 0.93), path.to, dotted);
    }
    for (int i = 0; i < count; i++)
        draw_label(out, &in->trails[i], in->tone);
}

void draw_trails(const blend *b) {
    draw_trails_of(b->out, b->before, 1 - ease(b->t, 0, 0.15));
    draw_trails_of(b->out, b->after, ease(b->t, 0.88, 1));
}

/* Whether the area would cover a node, or a text or a label that is drawn so far. */
static bool is_taken(const scene *drawn, const pose *in, box area) {
    for (guint i = 0; i < in->layout->nodes->len; i++)
        if (box_overlaps(layout_node(in->layout, i)->area, area))
            return true;
    for (guint i = 0; i < drawn->shapes->len; i++) {
        const shape *it = scene_shape(drawn, i);
        const bool is_pill = it->kind == SHAPE_BOX && it->pen.width > 0;
        if ((it->kind == SHAPE_TEXT || is_pill) &&
            box_overlaps(it->area, place_box(drawn->place, area)))
            return true;
    }
    return false;
}

/* A label at the tip of another trail would be read as that one's. */
static bool is_at_another_tip(const pose *in, const trail *way, box area) {
    enum { NEAR = 14 };
    for (const trail *other = in->trails; other < in->trails + MOST_TRAILS && other->label; other++)
        if (other != way && !g_str_equal(other->label, way->label) &&
            box_contains(box_inset(area, -NEAR, -NEAR), other->to))
            return true;
    return false;
}

/* Tries places on the trail, and then beside it. */
static bool find_place(const scene *drawn, const pose *in, trail *way, double left, double right) {
    static const double shares[] = {0.4, 0.5, 0.3, 0.6, 0.22, 0.7};
    static const double sides[] = {0, 0.55, -0.55};
    const curve path = path_of(way);
    const text_style style = label_style(drawn);
    const double width = scene_pill_width(drawn, way->label, style);
    for (size_t side = 0; side < G_N_ELEMENTS(sides); side++)
        for (size_t i = 0; i < G_N_ELEMENTS(shares); i++) {
            point at = curve_at(&path, shares[i]);
            at.x = CLAMP(at.x + sides[side] * width, left + width / 2, right - width / 2);
            way->label_at = at;
            const box area = box_around(at, width, 1.9 * style.size);
            if (!is_taken(drawn, in, area) && !is_at_another_tip(in, way, area))
                return true;
        }
    return false;
}

static bool is_said_before(const pose *in, const trail *way) {
    for (const trail *earlier = in->trails; earlier < way; earlier++)
        if (g_str_equal(earlier->label, way->label))
            return true;
    return false;
}

/* A trail goes without its label if there is no room, or if an earlier one says the same. */
void place_trail_labels(pose *in, typesetter *type, double left, double right) {
    if (!in->trails[0].label)
        return;
    g_autoptr(scene) trial = scene_new(type, theme_get(THEME_LIGHT));
    trial->place.zoom = in->camera.zoom;
    const blend still = blend_at(trial, in, in, 1);
    draw_nodes(&still);
    draw_notes(&still);
    trial->opacity = 1;
    for (int i = 0; i < MOST_TRAILS && in->trails[i].label; i++) {
        trail *way = &in->trails[i];
        if (is_said_before(in, way) || !find_place(trial, in, way, left, right))
            way->label = "";
        draw_label(trial, way, in->tone);
    }
}
