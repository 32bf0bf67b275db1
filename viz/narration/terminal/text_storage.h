/* What lies beside the tree, in a line each for a terminal. Both lines keep within `columns`, as
 * far as one item allows, and are left out under rules that have no such thing. */
#ifndef VIZ_TEXT_STORAGE_H
#define VIZ_TEXT_STORAGE_H

#include <glib.h>

#include "timeline/picture.h"

/* "Data file: d1 [7 · 2] d2 [9]", where a dot is the hole of an erased record. */
void append_text_data_file(GString *out, const picture *tree, const ts_rules *rules, int columns);

/* "Buffer (2 of 3, least recent first, * dirty): p3 d1*" */
void append_text_buffer(GString *out, const picture *tree, const ts_rules *rules, int columns);

#endif
