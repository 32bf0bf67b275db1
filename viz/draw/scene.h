/* A drawing as a list of plain shapes. The window, the exporters and the tests all read the same
 * list, and nothing in it depends on what paints it. */
#ifndef VIZ_SCENE_H
#define VIZ_SCENE_H

#include "draw/theme.h"
#include "draw/typesetter.h"

typedef struct {
    colour fill, stroke;
    double width; /* of the stroke */
    bool dashed;
} pen;

/* The length of a dash, and of the gap after it. */
static inline point pen_dashes(const pen *with) {
    return (point){1.4 * with->width, 2.8 * with->width};
}

/* It is dashed if `to` is. */
pen pen_mix(pen from, pen to, double share);

typedef enum {
    SHAPE_BOX,   /* area, radius, pen */
    SHAPE_CURVE, /* points, pen */
    SHAPE_LINES, /* points, pen; closed if the pen fills */
    SHAPE_TEXT,  /* area, text, style, zoom, pen.fill */
    SHAPE_CLIP,  /* area: what follows shows only here, until the next SHAPE_UNCLIP */
    SHAPE_UNCLIP,
} shape_kind;

enum { SHAPE_POINTS = 4 };

enum {
    SHARP_SCALE = 2,           /* a PNG at this scale stays sharp on a slide */
    MOST_SCENE_PIXELS = 32767, /* on each side of a bitmap: Cairo's limit */
};

typedef struct {
    shape_kind kind;
    box area; /* for every kind: what it covers, but for the stroke's width */
    pen pen;
    double radius;
    point points[SHAPE_POINTS];
    int point_count;
    const set_text *text;
    text_style style;
    double zoom;
} shape;

/* Whether a painter that fills `visible` has to paint the shape. */
bool shape_shows_in(const shape *self, box visible);

/* The zoom to paint a text at, about its centre. Every new size means new glyph images, so while
 * the camera zooms, text grows in steps of a quarter of a pixel. */
double text_zoom(const shape *self);

/* Where drawing coordinates land in the scene: scaled by `zoom`, then moved by `origin`. */
typedef struct {
    point origin;
    double zoom;
} placement;

typedef struct {
    GArray *shapes;
    typesetter *type;
    theme colours;
    double width, height;
    colour background;
    placement place; /* applies to the shapes that are added next */
    double opacity;  /* likewise */
} scene;

/* The typesetter must outlive the scene. */
scene *scene_new(typesetter *type, theme colours);
void scene_free(scene *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(scene, scene_free)

static inline const shape *scene_shape(const scene *self, guint index) {
    return &g_array_index(self->shapes, shape, index);
}

point place_point(placement place, point p);
box place_box(placement place, box b);
point unplace_point(placement place, point p);

void scene_box(scene *self, box area, double radius, pen with);
void scene_dot(scene *self, point centre, double radius, colour fill);
void scene_curve(scene *self, curve path, pen with);
void scene_lines(scene *self, const point *points, int count, pen with);
void scene_line(scene *self, point from, point to, pen with);

/* The two strokes of an arrow's head at `tip`, for a line that comes from `tail`. */
void scene_arrowhead(scene *self, point tail, point tip, pen with);

typedef enum {
    AT_TOP_LEFT,
    AT_TOP,  /* centred across */
    AT_LEFT, /* centred down, as are the next two */
    AT_CENTRE,
    AT_RIGHT,
} text_anchor;

/* Returns the box that the text takes, in drawing coordinates. */
box scene_text(scene *self, const char *text, text_style style, point at, text_anchor anchor,
               colour ink);

/* The style, made larger if the scene's zoom would leave it too small to read. */
text_style scene_legible(const scene *self, text_style style);

/* One line of text on a ground with round ends, anchored in the same way. Returns its box. */
box scene_pill(scene *self, const char *text, text_style style, point at, text_anchor anchor,
               pen ground, colour ink);
double scene_pill_width(const scene *self, const char *text, text_style style);

/* Fades the shapes from this one on. */
void scene_fade_from(scene *self, guint first, double opacity);

/* Adds the shapes of another scene as they are, with its origin at `corner`. */
void scene_include(scene *self, const scene *part, point corner);

void scene_clip(scene *self, box area);
void scene_unclip(scene *self);

#endif
