#include "frame/sorted_row.h"

#include <math.h>

enum {
    BELOW_LEAVES = 66, /* past their page numbers and notes */
    KEY_PADDING = 8,
    NARROWEST_KEY = 38,
    REST_WIDTH = 130,
    MOST_SHOWN = 64,
};

/* The step that sorts comes first in a bulk load. Returns how many keys wait, or -1. */
static int count_waiting(const timeline *steps, operation *load) {
    const size_t now = timeline_position(steps);
    if (!timeline_operation_at(steps, now, load) || load->kind != OP_BULK)
        return -1;
    const ts_event sort = timeline_step(steps, load->first_step).event;
    const bool in_leaves = ts_kind_about(timeline_setting(steps, now).rules.kind)->keys_in_leaves;
    const picture_totals placed = picture_count(timeline_picture(steps), TS_ANCHOR);
    if (sort.type != TS_EVENT_SORT)
        return -1;
    return MAX(0, sort.count - (int)(placed.leaf_keys + (in_leaves ? 0 : placed.inner_keys)));
}

static void add_cell(sorted_row *self, cell added, double width) {
    added.mark = (mark){EMPHASIS_LIGHT, TONE_SEARCH};
    added.area = (box){self->area.width, self->area.y, width, NODE_HEIGHT};
    self->area.width += width;
    g_array_append_val(self->cells, added);
}

sorted_row *sorted_row_new(const timeline *steps, const layout *tree, typesetter *type,
                           double width) {
    operation load;
    const int waiting = count_waiting(steps, &load);
    if (waiting < 0)
        return NULL;
    sorted_row *self = g_new(sorted_row, 1);
    *self = (sorted_row){
        g_array_new(FALSE, FALSE, sizeof(cell)),
        {.y = tree->node_height - NODE_HEIGHT / 2.0 + BELOW_LEAVES, .height = NODE_HEIGHT}};
    ts_key_id ids[MOST_SHOWN];
    const int known = (int)timeline_coming_keys(steps, timeline_position(steps), ids,
                                                (size_t)MIN(waiting, MOST_SHOWN));
    const text_style style = {
        .size = KEY_SIZE, .weight = WEIGHT_MEDIUM, .width = tree->density.widest_key, .lines = 1};
    int shown = 0;
    for (; shown < known; shown++) {
        const char *text = picture_key_text(timeline_picture(steps), ids[shown]);
        const double own =
            fmax(NARROWEST_KEY, ceil(typeset(type, text, style)->width) + 2 * KEY_PADDING);
        if (self->area.width + own + (shown + 1 < waiting ? REST_WIDTH : 0) > width)
            break;
        add_cell(self, (cell){.kind = CELL_KEY, .id = ids[shown], .text = text, .style = style},
                 own);
    }
    if (shown < waiting)
        add_cell(self, (cell){.kind = CELL_HIDDEN, .count = waiting - shown}, REST_WIDTH);
    self->area.x = -self->area.width / 2;
    for (guint i = 0; i < self->cells->len; i++)
        g_array_index(self->cells, cell, i).area.x += self->area.x;
    return self;
}

void sorted_row_free(sorted_row *self) {
    if (!self)
        return;
    g_array_unref(self->cells);
    g_free(self);
}

const cell *sorted_row_find(const sorted_row *self, ts_key_id id) {
    for (guint i = 0; self && i < self->cells->len; i++) {
        const cell *key = &g_array_index(self->cells, cell, i);
        if (key->kind == CELL_KEY && key->id == id)
            return key;
    }
    return NULL;
}
