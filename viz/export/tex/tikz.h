/* A shot as a TikZ picture. */
#ifndef VIZ_TIKZ_H
#define VIZ_TIKZ_H

#include "export/writing.h"

/* A picture to \input, or with `standalone` a document whose one page is the picture. */
export_writer write_tikz;

/* For a document with several pictures: what its preamble needs, and a scene on white paper. */
void tikz_append_packages(GString *out);
void tikz_append_scene(GString *out, const scene *drawing);

/* Switches the shorthands of babel off, up to the end of the group. */
void tikz_append_plain_signs(GString *out);

#endif
