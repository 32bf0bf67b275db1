/* The keys of a bulk load that are sorted and still wait, in a row under the leaves. */
#ifndef VIZ_SORTED_ROW_H
#define VIZ_SORTED_ROW_H

#include "layout/layout.h"
#include "timeline/timeline.h"

enum { SORTED_ROW_ROOM = 84 }; /* the height that it adds to a pose */

typedef struct {
    GArray *cells; /* cell: the next keys, and then one CELL_HIDDEN for all that do not fit */
    box area;
} sorted_row;

/* NULL unless the step at the position is of a bulk load that has sorted its keys. The row is at
 * most `width` wide, and may be empty. */
sorted_row *sorted_row_new(const timeline *steps, const layout *tree, typesetter *type,
                           double width);
void sorted_row_free(sorted_row *self);

/* NULL if it is not shown, or if there is no row. */
const cell *sorted_row_find(const sorted_row *self, ts_key_id id);

#endif
