/* Pixels as a PNG file. Cairo's own writer tries every filter on every row, which takes ten times
 * as long as painting the picture; this one uses a single filter, and ISA-L to pack the rows. */
#ifndef VIZ_PNG_BYTES_H
#define VIZ_PNG_BYTES_H

#include <cairo.h>
#include <glib.h>
#include <stdbool.h>

/* The image is CAIRO_FORMAT_RGB24 or CAIRO_FORMAT_ARGB32. Returns false if the packing fails. */
bool append_png(GString *out, cairo_surface_t *image);

enum { PIXELS_PER_INCH = 96 }; /* of an SVG, and of a PNG that states none */

/* Has a PNG file tell how large it is on a page or a slide, unless it does so already. */
void png_state_density(GString *file, int pixels_per_inch);

#endif
