/* What the parts of a frame share. Used inside this folder alone. */
#ifndef VIZ_BLEND_H
#define VIZ_BLEND_H

#include "frame/staging.h"

/* One node in one frame. */
typedef struct {
    const blend *b;
    blend_side side;
    const placed_node *node;
    const placed_node *twin; /* the node itself if the other pose has none */
    box area;
    double opacity;
} actor;

/* The pen of an edge or an outline, on its way from one mark to another. */
pen line_pen(const theme *colours, mark from, mark to, double share);

/* The shapes of a node, without its keys. */
void draw_body(const actor *a);
void draw_page_number(const actor *a);
void draw_head(const actor *a);
void draw_fold(const actor *a);

/* A fold's first and last key, which go over the edges. */
void draw_fold_range(const actor *a);

/* A key's text and tag, `share` of the way from how `twin` has them. */
void draw_key_text(scene *out, const cell *twin, const cell *key, double share, point centre,
                   colour ink);

/* The layers of a frame, from the bottom. */
void draw_nodes(const blend *b);
void draw_notes(const blend *b);
void draw_sorted_row(const blend *b);
void draw_keys(const blend *b);
void draw_trails(const blend *b);
void draw_flying_keys(const blend *b);
void draw_probe(const blend *b);
void draw_bisection(const blend *b);
void draw_gaps(const blend *b);

/* These find places between two x where the labels cover no text, as seen at the pose's zoom. */
void place_gap_labels(pose *in, typesetter *type, double left, double right);
void place_trail_labels(pose *in, typesetter *type, double left, double right);

/* Moves each page number out of the way of the arrowheads and labels that `marks` holds. */
void place_page_numbers(pose *in, const scene *marks);

/* Shifts the probe's text so that it lies between two x, as seen at the pose's zoom. */
void keep_probe_between(pose *in, typesetter *type, double left, double right);

/* The middle of the probe's key, which is where an inserted key sets out from. */
point probe_centre(const probe_mark *probe);

#endif
