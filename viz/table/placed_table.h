/* A table, measured and drawn. Its middle is at the origin. */
#ifndef VIZ_PLACED_TABLE_H
#define VIZ_PLACED_TABLE_H

#include "draw/scene.h"
#include "table/table.h"

typedef struct placed_table placed_table;

/* Breaks long cells and shortens bars if the table can then be shown larger in that room, up to
 * `most_zoom`. A height of 0 is no limit. */
placed_table *placed_table_new(table_source source, typesetter *type, double width, double height,
                               double most_zoom);
void placed_table_free(placed_table *self);

/* With a margin. */
box placed_table_bounds(const placed_table *self);

/* The zoom at which it fits the room. */
double placed_table_zoom(const placed_table *self);

void draw_table(scene *out, const placed_table *self);

#endif
