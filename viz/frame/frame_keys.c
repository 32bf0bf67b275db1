/* A frame's keys: those that slide with their nodes, and those that fly. */
#include <math.h>

#include "facts/phrases.h"
#include "frame/blend.h"
#include "frame/flights.h"
#include "storage/draw_records.h"

enum { CHIP_INSET = 5, CHIP_CORNER = 6, FALL = 56 };

typedef struct {
    colour ground, ink;
} key_look;

static key_look look_of(const theme *colours, mark as) {
    const colour strong = colours->tones[as.tone];
    switch (as.level) {
    case EMPHASIS_STRONG: return (key_look){strong, colour_on(strong)};
    case EMPHASIS_LIGHT: return (key_look){colour_fade(strong, 0.22), colours->ink};
    case EMPHASIS_NONE: break;
    }
    return (key_look){.ink = colours->ink};
}

static key_look look_mix(key_look from, key_look to, double share) {
    if (from.ground.alpha == 0)
        from.ground = colour_fade(to.ground, 0);
    if (to.ground.alpha == 0)
        to.ground = colour_fade(from.ground, 0);
    return (key_look){colour_mix(from.ground, to.ground, share),
                      colour_mix(from.ink, to.ink, share)};
}

/* A key may be shortened more in one pose. It keeps that form all the way, and so has room. */
static text_style style_now(const blend *b, const cell *twin, const cell *key) {
    const bool was_shorter =
        twin->style.width > 0 && (key->style.width == 0 || twin->style.width < key->style.width);
    return b->t <= 0 || (b->t < 1 && was_shorter) ? twin->style : key->style;
}

/* `twin` is the key as it was before, or NULL. */
static void draw_key(const blend *b, const cell *twin, const cell *key, box area, key_look look) {
    cell shown = *key;
    shown.style = twin ? style_now(b, twin, key) : key->style;
    scene_box(b->out, box_inset(area, CHIP_INSET - 2, CHIP_INSET), CHIP_CORNER,
              (pen){.fill = look.ground});
    if (key->has_record)
        draw_record_card(b->out, area, look.ink);
    draw_key_text(b->out, twin ? twin : key, &shown, b->moved, box_centre(area), look.ink);
}

/* ---- In the rows ---- */

static void draw_staying(const blend *b, const cell *key, key_way way) {
    const theme *colours = &b->out->colours;
    const cell *twin = way == WAY_RIDE ? twin_key(b, side_of_after(b), key) : NULL;
    const cell *was = twin ? twin : key;
    b->out->opacity = twin ? 1 : b->settled;
    draw_key(b, twin, key, twin ? box_mix(twin->area, key->area, b->moved) : key->area,
             look_mix(look_of(colours, was->mark), look_of(colours, key->mark),
                      ease(b->t, key->mark.level ? 0.5 : 0, key->mark.level ? 1 : 0.3)));
}

/* The key that the step takes out of the tree falls out of its node. Others just fade. */
static void draw_going(const blend *b, const cell *key) {
    scene *out = b->out;
    const ts_event *event = &b->after->step.event;
    const bool is_taken_out =
        b->one_step && owner_of(b->before, key)->level == 0 && event->type == TS_EVENT_REMOVE;
    const bool is_named =
        b->one_step && key->id == (event->type == TS_EVENT_REMOVE ? event->key : event->old_key);
    key_look look = look_of(&out->colours, key->mark);
    box area = key->area;
    out->opacity = 1 - b->lifted;
    if (is_named) {
        look = look_mix(look, look_of(&out->colours, (mark){EMPHASIS_STRONG, TONE_REMOVE}),
                        ease(b->lifted, 0, 0.15));
        area.y += FALL * b->lifted * (is_taken_out ? 1 : -0.8);
        out->opacity = 1 - (is_taken_out ? b->moved : ease(b->move_time, 0, 0.25));
    }
    draw_key(b, NULL, key, area, look);
}

void draw_keys(const blend *b) {
    for (guint i = 0; i < b->after->layout->cells->len; i++) {
        const cell *key = layout_cell(b->after->layout, i);
        const key_way way = key->kind == CELL_KEY ? way_of(b, key) : WAY_COUNT;
        if (way == WAY_FADE || way == WAY_RIDE)
            draw_staying(b, key, way);
    }
    for (guint i = 0; b->before != b->after && i < b->before->layout->cells->len; i++) {
        const cell *key = layout_cell(b->before->layout, i);
        const cell *twin = twin_key(b, side_of_before(b), key);
        if (key->kind == CELL_KEY && (!twin || way_of(b, twin) == WAY_FADE))
            draw_going(b, key);
    }
}

/* ---- In the sorted row of a bulk load ---- */

static void draw_waiting(const blend *b, const cell *twin, const cell *key, box area) {
    scene *out = b->out;
    scene_box(out, box_inset(area, CHIP_INSET - 2, CHIP_INSET), CHIP_CORNER,
              (pen){.fill = out->colours.canvas}); /* pointers to records pass behind it */
    if (key->kind == CELL_KEY) {
        draw_key(b, twin, key, area, look_of(&out->colours, key->mark));
        return;
    }
    g_autofree char *count = grouped_digits((size_t)key->count);
    g_autofree char *label = g_strconcat(count, " more", NULL);
    scene_text(out, label, scene_legible(out, (text_style){.size = 15}), box_centre(area),
               AT_CENTRE, out->colours.muted);
}

/* The row closes up when its first keys have gone, and then shows more. Keys that are sorted just
 * now come one after another. */
void draw_sorted_row(const blend *b) {
    const sorted_row *was = b->before->sorted;
    const sorted_row *is = b->after->sorted;
    for (guint i = 0; was && was != is && i < was->cells->len; i++) {
        const cell *key = &g_array_index(was->cells, cell, i);
        const bool flies = b->one_step && layout_find_key(b->after->layout, key->id);
        b->out->opacity = 1 - (b->one_step ? ease(b->closed_up, 0, 0.2) : b->lifted);
        if (!flies && (b->unrelated || !sorted_row_find(is, key->id)))
            draw_waiting(b, NULL, key, key->area);
    }
    for (guint i = 0; is && i < is->cells->len; i++) {
        const cell *key = &g_array_index(is->cells, cell, i);
        const cell *twin = b->unrelated ? NULL : sorted_row_find(was, key->id);
        const double turn = 0.7 * i / is->cells->len;
        b->out->opacity = twin ? 1 : ease(b->closed_up, was ? 0.8 : turn, was ? 1 : turn + 0.3);
        draw_waiting(b, twin, key,
                     twin ? box_mix(twin->area, key->area, ease(b->closed_up, 0.2, 0.8))
                          : key->area);
    }
}

/* ---- Between the rows ---- */

/* A prefix separator sets out as the whole key. In the lane the rest of it is cut off and fades. */
static void draw_cut_key(const blend *b, const flight *it, key_look look) {
    scene *out = b->out;
    const char *tail = it->from->text + strlen(it->key->text);
    const double head = typeset(out->type, it->key->text, it->key->style)->width;
    const double whole = typeset(out->type, it->from->text, it->from->style)->width;
    text_style style = it->key->style;
    style.width = fmax(1, whole - head + 2);
    const double rest = whole > head ? typeset(out->type, tail, style)->width : 0;
    const double left = 1 - ease(it->cut, 0.1, 0.6);
    const point join = {box_centre(it->area).x + head / 2, box_centre(it->area).y};
    const box chip = box_inset(it->area, CHIP_INSET - 2, CHIP_INSET);
    const box wide = {join.x - head - 4, chip.y, head + rest + 8, chip.height};
    scene_box(out, box_mix(wide, chip, ease(it->cut, 0.6, 1)), CHIP_CORNER,
              (pen){.fill = look.ground});
    draw_key_text(out, it->key, it->key, 1, box_centre(it->area), look.ink);
    if (whole > head)
        scene_text(out, tail, style, join, AT_LEFT, colour_fade(look.ink, left));
}

/* A key in flight is on a solid ground, and so passes in front of borders and edges. */
static void draw_flight(const blend *b, const flight *it) {
    scene *out = b->out;
    const bool is_sorted = it->way == WAY_CLIMB || it->way == WAY_LOAD;
    if (is_sorted && b->waves[it->way] <= 0) {
        out->opacity = 1;
        draw_waiting(b, NULL, it->from, it->from->area);
        return;
    }
    const bool sets_out =
        is_sorted ? b->waves[it->way] < 0.5 : it->way == WAY_LIFT && b->moved <= 0;
    const key_look resting = look_of(&out->colours, (sets_out ? it->from : it->key)->mark);
    const key_look flying = look_of(&out->colours, (mark){EMPHASIS_STRONG, b->after->tone});
    const key_look look = look_mix(resting, flying, b->rebuilt ? 0 : it->aloft);
    out->opacity = it->opacity;
    if (it->way == WAY_COPY && it->cut < 1 && strlen(it->from->text) > strlen(it->key->text))
        draw_cut_key(b, it, look);
    else
        draw_key(b, it->way == WAY_COPY ? NULL : it->from, it->key, it->area, look);
}

void draw_flying_keys(const blend *b) {
    g_autoptr(GArray) flights = flights_now(b);
    for (guint i = 0; i < flights->len; i++)
        draw_flight(b, &g_array_index(flights, flight, i));
}
