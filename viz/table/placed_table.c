#include "table/placed_table.h"

#include <math.h>

enum {
    TEXT_SIZE = 21,
    HEADING_SIZE = 17,
    CELL_PADDING = 16,
    ROW_PADDING = 10,
    MARGIN = 14,
    CORNER = 10,
    BAR_HEIGHT = 18,
    BAR_GAP = 10,
    SHORTEST_BAR = 2,
};

/* From roomy to narrow. */
static const struct {
    double widest_cell, longest_bar;
} densities[] = {{520, 220}, {340, 150}, {220, 90}, {150, 56}, {110, 32}};

typedef struct {
    bool numeric, has_bars;
    double text_width, width;
} placed_column;

struct placed_table {
    GPtrArray *rows; /* of GStrv */
    guint column_count;
    placed_column columns[MOST_TABLE_COLUMNS];
    double heights[MOST_TABLE_ROWS + 1];
    double widest_cell, longest_bar;
    double largest; /* of the numbers with bars */
    box area;
    double zoom;
};

static const char *cell_at(const placed_table *self, guint row, guint column) {
    return ((char *const *)self->rows->pdata[row])[column];
}

static text_style style_of(const placed_table *self, guint row) {
    return (text_style){.size = row == 0 ? HEADING_SIZE : TEXT_SIZE,
                        .weight = row == 0 ? WEIGHT_BOLD : WEIGHT_REGULAR,
                        .width = self->widest_cell};
}

/* A number that is still to be worked out is a question mark. */
static void classify(placed_table *self, guint column, bool bars) {
    placed_column *it = &self->columns[column];
    it->numeric = column > 0;
    double largest = 0;
    for (guint row = 1; row < self->rows->len; row++) {
        const char *cell = cell_at(self, row, column);
        double value;
        if (table_cell_value(cell, &value))
            largest = fmax(largest, g_str_has_suffix(cell, "%") ? fmax(value, 100) : value);
        else
            it->numeric &= *cell == '\0' || g_str_equal(cell, "?");
    }
    it->has_bars = bars && it->numeric && largest > 0;
    if (it->has_bars)
        self->largest = fmax(self->largest, largest);
}

static void measure(placed_table *self, typesetter *type, size_t density) {
    self->widest_cell = densities[density].widest_cell;
    self->longest_bar = densities[density].longest_bar;
    double width = 0, height = 0;
    memset(self->heights, 0, sizeof self->heights);
    for (guint column = 0; column < self->column_count; column++) {
        placed_column *it = &self->columns[column];
        double heading = 0;
        it->text_width = 0;
        for (guint row = 0; row < self->rows->len; row++) {
            const set_text *text = typeset(type, cell_at(self, row, column), style_of(self, row));
            double *widest = row == 0 ? &heading : &it->text_width;
            *widest = fmax(*widest, ceil(text->width));
            self->heights[row] = fmax(self->heights[row], ceil(text->height) + 2 * ROW_PADDING);
        }
        const double bar = it->has_bars ? BAR_GAP + self->longest_bar : 0;
        it->width = fmax(heading, it->text_width + bar) + 2 * CELL_PADDING;
        width += it->width;
    }
    for (guint row = 0; row < self->rows->len; row++)
        height += self->heights[row];
    self->area = box_around((point){0, 0}, width, height);
}

placed_table *placed_table_new(table_source source, typesetter *type, double width, double height,
                               double most_zoom) {
    placed_table *self = g_new0(placed_table, 1);
    self->rows = table_cells_by_row(source.rows);
    self->column_count = g_strv_length(self->rows->pdata[0]);
    for (guint column = 0; column < self->column_count; column++)
        classify(self, column, source.bars);
    size_t best = 0;
    for (size_t density = 0; density < G_N_ELEMENTS(densities); density++) {
        measure(self, type, density);
        const box bounds = placed_table_bounds(self);
        const double zoom = fmin(fmin(most_zoom, width / bounds.width),
                                 height > 0 ? height / bounds.height : most_zoom);
        if (zoom > self->zoom) {
            self->zoom = zoom;
            best = density;
        }
    }
    measure(self, type, best);
    return self;
}

void placed_table_free(placed_table *self) {
    if (self)
        g_ptr_array_unref(self->rows);
    g_free(self);
}

box placed_table_bounds(const placed_table *self) {
    return box_inset(self->area, -MARGIN, -MARGIN);
}

double placed_table_zoom(const placed_table *self) {
    return self->zoom;
}

static void draw_cell(scene *out, const placed_table *self, guint row, guint column, box area) {
    const placed_column *it = &self->columns[column];
    const char *text = cell_at(self, row, column);
    const box inside = box_inset(area, CELL_PADDING, 0);
    const double middle = box_centre(area).y;
    const colour ink = row == 0                 ? out->colours.muted
                       : g_str_equal(text, "?") ? theme_text(&out->colours, TONE_POINTED)
                                                : out->colours.ink;
    const double figures_end = it->has_bars ? inside.x + it->text_width : box_right(inside);
    if (*text == '\0')
        return;
    if (it->numeric && !(row == 0 && it->has_bars))
        scene_text(out, text, style_of(self, row), (point){figures_end, middle}, AT_RIGHT, ink);
    else
        scene_text(out, text, style_of(self, row), (point){inside.x, middle}, AT_LEFT, ink);
    double value;
    if (row > 0 && it->has_bars && table_cell_value(text, &value))
        scene_box(out,
                  (box){figures_end + BAR_GAP, middle - BAR_HEIGHT / 2.0,
                        fmax(SHORTEST_BAR, self->longest_bar * value / self->largest), BAR_HEIGHT},
                  SHORTEST_BAR, (pen){.fill = out->colours.tones[TONE_SEARCH]});
}

void draw_table(scene *out, const placed_table *self) {
    const theme *colours = &out->colours;
    scene_box(out, self->area, CORNER, (pen){colours->surface, colours->line, 1.2, false});
    double y = self->area.y;
    for (guint row = 0; row < self->rows->len; row++) {
        if (row > 0)
            scene_line(out, (point){self->area.x, y}, (point){box_right(self->area), y},
                       (pen){.stroke = row == 1 ? colours->line : colours->hairline, .width = 1});
        double x = self->area.x;
        for (guint column = 0; column < self->column_count; column++) {
            draw_cell(out, self, row, column,
                      (box){x, y, self->columns[column].width, self->heights[row]});
            x += self->columns[column].width;
        }
        y += self->heights[row];
    }
}
