/* Cuts the label of a DOT node into its cells: the fields of a record, or those of a table. */
#ifndef APP_LABEL_CELLS_H
#define APP_LABEL_CELLS_H

#include "files/dot_file.h"

typedef struct {
    GString *text, *port;
    GString *large_text; /* what it has in the type that treestep's own keys are set in */
    guint row;
    bool is_heading; /* it spans columns */
    bool has_subscript;
} label_cell;

/* An array of label_cell, which frees what they hold. */
GArray *cells_of_label(const char *label, label_form form);

static inline const label_cell *cell_at(const GArray *cells, guint index) {
    return &g_array_index(cells, label_cell, index);
}

#endif
