/* What a frame draws over the tree to explain it: the probe and its bisection. */
#include <math.h>

#include "frame/blend.h"

enum { PROBE_HEIGHT = 32, PROBE_RISE = 40, WIDEST_PROBE_TEXT = 200, MOST_PROBES_SPELT = 3 };

static const text_style PROBE_KEY = {
    .size = 18, .weight = WEIGHT_BOLD, .width = WIDEST_PROBE_TEXT, .lines = 1};
static const text_style COMPARED = {
    .size = 16, .weight = WEIGHT_MEDIUM, .width = WIDEST_PROBE_TEXT, .lines = 1};

point probe_centre(const probe_mark *probe) {
    return (point){probe->tip.x + probe->shift, probe->tip.y - PROBE_RISE};
}

static box probe_chip(const scene *out, const char *key, point centre) {
    const double text = typeset(out->type, key, scene_legible(out, PROBE_KEY))->width;
    return box_around(centre, fmax(36, text + 18), PROBE_HEIGHT);
}

/* One side of "17 ≤ 19 < 24", from the chip outwards. With `draw` false it only measures. */
static double comparison(scene *out, const char *sign, const char *key, point from, ts_side side,
                         bool draw) {
    if (!key)
        return 0;
    const text_style style = scene_legible(out, COMPARED);
    const double way = side == TS_LEFT ? -1 : 1;
    const text_anchor anchor = side == TS_LEFT ? AT_RIGHT : AT_LEFT;
    if (draw) {
        scene_text(out, sign, style, (point){from.x + way * 12, from.y}, AT_CENTRE,
                   out->colours.muted);
        scene_text(out, key, style, (point){from.x + way * 23, from.y}, anchor, out->colours.ink);
    }
    return 32 + typeset(out->type, key, style)->width;
}

static void draw_comparisons(scene *out, const probe_mark *probe, point centre) {
    const box chip = probe_chip(out, probe->label, centre);
    const point left = {chip.x, centre.y};
    const point right = {box_right(chip), centre.y};
    const double before = comparison(out, probe->left_sign, probe->left, left, TS_LEFT, false);
    const double after = comparison(out, probe->right_sign, probe->right, right, TS_RIGHT, false);
    scene_box(out, (box){chip.x - before, chip.y, before + chip.width + after, chip.height}, 7,
              (pen){.fill = out->colours.surface, .stroke = out->colours.line, .width = 1});
    comparison(out, probe->left_sign, probe->left, left, TS_LEFT, true);
    comparison(out, probe->right_sign, probe->right, right, TS_RIGHT, true);
}

static void draw_chip(scene *out, const char *key, point centre, double shift, colour ground) {
    const box chip = probe_chip(out, key, centre);
    const double x = centre.x - shift;
    const point pointer[] = {
        {x - 7, box_bottom(chip) - 1}, {x + 7, box_bottom(chip) - 1}, {x, box_bottom(chip) + 8}};
    scene_lines(out, pointer, 3, (pen){.fill = ground});
    scene_box(out, chip, 7, (pen){.fill = ground});
    scene_text(out, key, scene_legible(out, PROBE_KEY), centre, AT_CENTRE, colour_on(ground));
}

static void draw_resting_probe(scene *out, const pose *in, double opacity, double drop) {
    if (!in->probe.key)
        return;
    point centre = probe_centre(&in->probe);
    centre.y += drop;
    out->opacity = opacity;
    draw_comparisons(out, &in->probe, centre);
    draw_chip(out, in->probe.label, centre, in->probe.shift, out->colours.tones[in->tone]);
}

void keep_probe_between(pose *in, typesetter *type, double left, double right) {
    g_autoptr(scene) trial = scene_new(type, theme_get(THEME_LIGHT));
    const double zoom = trial->place.zoom = in->camera.zoom;
    draw_resting_probe(trial, in, 1, 0);
    for (guint i = 0; i < trial->shapes->len; i++) {
        const box area = scene_shape(trial, i)->area;
        in->probe.shift = fmax(in->probe.shift, left - area.x / zoom);
        in->probe.shift = fmin(in->probe.shift, right - box_right(area) / zoom);
    }
}

/* Within one operation the probe walks down, and its comparisons show when it has arrived. */
void draw_probe(const blend *b) {
    scene *out = b->out;
    const probe_mark *from = &b->before->probe;
    const probe_mark *to = &b->after->probe;
    if (b->before == b->after || !to->key || from->key != to->key) {
        const double arrived = ease(b->t, 0.15, 0.7);
        draw_resting_probe(out, b->before, 1 - ease(b->t, 0, 0.12), 0);
        draw_resting_probe(out, b->after, arrived, -16 * (1 - arrived));
        return;
    }
    const bool stays =
        from->tip.x == to->tip.x && from->tip.y == to->tip.y && from->shift == to->shift;
    const double walked = ease(b->t, 0.05, 0.7);
    const curve way = curve_between(probe_centre(from), probe_centre(to));
    const point centre = stays ? way.to : curve_at(&way, walked);
    out->opacity = stays ? 1 : fmax(1 - ease(b->t, 0, 0.12), ease(b->t, 0.65, 0.9));
    draw_comparisons(out, b->t < 0.5 ? from : to, centre);
    out->opacity = 1;
    draw_chip(out, to->label, centre, mix(from->shift, to->shift, walked),
              colour_mix(out->colours.tones[b->before->tone], out->colours.tones[b->after->tone],
                         walked));
}

/* "3", or for an entry that stands for many "1 2 4" or "1…9". */
static void spell_probes(guint32 probes, GString *text) {
    const int first = g_bit_nth_lsf(probes, -1);
    int count = 0;
    for (int bit = first; bit >= 0; bit = g_bit_nth_lsf(probes, bit))
        g_string_append_printf(text, count++ > 0 ? " %d" : "%d", bit + 1);
    if (count > MOST_PROBES_SPELT)
        g_string_printf(text, "%d…%d", first + 1, g_bit_nth_msf(probes, -1) + 1);
}

/* The numbers come up one after another as `shown` goes from 0 to 1. */
static void draw_probe_numbers(scene *out, const pose *in, double shown, double opacity) {
    const placed_node *head = layout_node(in->layout, 0);
    const text_style style = scene_legible(out, (text_style){.size = 13, .weight = WEIGHT_BOLD});
    const colour ground = out->colours.tones[TONE_SEARCH];
    const double most = g_bit_storage(head->key_count);
    for (guint i = 0; head->is_head && i < head->cell_count; i++) {
        const cell *entry = layout_cell(in->layout, i);
        if (entry->probes == 0)
            continue;
        const int turn = g_bit_nth_lsf(entry->probes, -1);
        out->opacity = opacity * ease(shown * most, turn, turn + 0.6);
        g_autoptr(GString) text = g_string_new(NULL);
        spell_probes(entry->probes, text);
        const double height = style.size + 6;
        const point centre = {box_centre(entry->area).x, entry->area.y - 2};
        const double width = fmax(height, typeset(out->type, text->str, style)->width + 10);
        scene_box(out, box_around(centre, width, height), height / 2, (pen){.fill = ground});
        scene_text(out, text->str, style, centre, AT_CENTRE, colour_on(ground));
    }
}

void draw_bisection(const blend *b) {
    draw_probe_numbers(b->out, b->before, 1, 1 - ease(b->t, 0, 0.15));
    draw_probe_numbers(b->out, b->after, (b->t - 0.15) / 0.85, 1);
}
