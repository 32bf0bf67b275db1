/* Page numbers, and the places where nothing lands on them. */
#include <math.h>

#include "frame/blend.h"

enum { NUMBER_SIZE = 13, CLEARANCE = 2, CURVE_SAMPLES = 24 };

typedef struct {
    char text[32];
    text_style style;
    box area; /* with no width if the number is not shown */
} page_label;

/* 1 if the number belongs on the right: an inner node's edge may come in from the left. */
static double label_side(const placed_node *node) {
    const bool from_left =
        node->level > 0 && node->parent >= 0 && node->hook.x < box_centre(node->area).x - 1;
    return from_left != node->number.flipped;
}

/* The fullest wording that there is room for. */
static page_label label_of(const scene *out, const placed_node *node, box area, double side) {
    page_label label = {.style = scene_legible(out, (text_style){.size = NUMBER_SIZE})};
    const double room = node->area.width * (node->level > 0 && node->parent >= 0 ? 0.5 : 1) + 4;
    const char *const wordings[][2] = {{"page ", ", new"}, {"page ", ""}, {"p", ""}};
    const bool crowded = label.style.size > NUMBER_SIZE + 3; /* then all are short, to match */
    double width = INFINITY;
    for (size_t i = crowded || node->number.brief ? 2 : !node->is_new;
         i < G_N_ELEMENTS(wordings) && width > room; i++) {
        g_snprintf(label.text, sizeof label.text, "%s%u%s", wordings[i][0], node->page,
                   wordings[i][1]);
        width = typeset(out->type, label.text, label.style)->width;
    }
    if (width > node->area.width + 8 || node->number.hidden)
        return label;
    /* On a narrow inner node the label reaches outwards, away from the edge that comes in. */
    const double inset = node->level > 0 ? fmin(2, room - 6 - width) : 2;
    const double size = label.style.size;
    const double y = node->level == 0 ? box_bottom(area) + 14 : area.y - 5 - size / 2;
    label.area = (box){mix(area.x + inset, box_right(area) - inset - width, side), y - size / 2,
                       width, size};
    return label;
}

void draw_page_number(const actor *a) {
    scene *out = a->b->out;
    const page_label label = label_of(out, a->side.share > 0.5 ? a->node : a->twin, a->area,
                                      mix(label_side(a->twin), label_side(a->node), a->side.share));
    if (label.area.width == 0)
        return;
    if (a->side.own->file) /* its pointers pass behind the label */
        scene_box(out, box_inset(label.area, -1, -0.5), 3, (pen){.fill = out->colours.canvas});
    scene_text(out, label.text, label.style, (point){label.area.x, box_centre(label.area).y},
               AT_LEFT, out->colours.muted);
}

static bool touches(const shape *it, box area, bool lines_count) {
    if (!box_overlaps(box_inset(it->area, -0.5, -0.5), area))
        return false;
    const point *p = it->points;
    const bool is_line = it->kind == SHAPE_LINES && it->point_count == 2;
    if (!is_line && it->kind != SHAPE_CURVE)
        return true;
    const curve path = is_line ? (curve){p[0], p[0], p[1], p[1]} : (curve){p[0], p[1], p[2], p[3]};
    for (int i = 0; lines_count && i <= CURVE_SAMPLES; i++)
        if (box_contains(area, curve_at(&path, (double)i / CURVE_SAMPLES)))
            return true;
    return false;
}

static bool is_clear(const scene *marks, const placed_node *node, bool lines_count) {
    const box label = label_of(marks, node, node->area, label_side(node)).area;
    const box area = place_box(marks->place, box_inset(label, -CLEARANCE, -CLEARANCE));
    for (guint i = 0; label.width > 0 && i < marks->shapes->len; i++)
        if (touches(scene_shape(marks, i), area, lines_count))
            return false;
    return true;
}

/* It tries the other end of its node, and then a shorter wording. A thin line may cross it if there
 * is no better place. */
static void place_number(const scene *marks, placed_node *node) {
    for (int turn = 0; turn < 8; turn++) {
        node->number = (number_place){.flipped = turn & 1, .brief = turn & 2};
        if (is_clear(marks, node, turn < 4))
            return;
    }
    node->number = (number_place){.hidden = true};
}

void place_page_numbers(pose *in, const scene *marks) {
    for (guint i = 0; marks->shapes->len > 0 && i < in->layout->nodes->len; i++)
        if (layout_node(in->layout, i)->form == FORM_OPEN)
            place_number(marks, layout_node(in->layout, i));
}
