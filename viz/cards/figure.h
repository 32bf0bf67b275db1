/* One tree at one step, as it goes into an export: its pose and its words. It stays good when its
 * timeline moves on. */
#ifndef VIZ_FIGURE_H
#define VIZ_FIGURE_H

#include "cards/page_counter.h"
#include "frame/pose.h"
#include "narration/narration.h"

typedef struct {
    pose *pose;
    narration told; /* `what` is NULL if there is no caption */
    const char *title;
    char *label;        /* the rules */
    char *figures;      /* in a comparison, the tree's size and costs; else NULL */
    page_counter pages; /* from page_counter_at(); leave it zero on a slide that asks a question */
} figure;

void figure_clear(figure *self);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(figure, figure_clear)

/* What the pose covers when it is drawn, in its layout's coordinates. */
box figure_extent(const scene *like, const pose *still);

/* These draw downwards from the top of `area`, and return the height that they took. The label of a
 * tree in a comparison is centred over it. */
double draw_figure_title(scene *out, const figure *self, box area);
double draw_figure_label(scene *out, const figure *self, box area);

/* The caption's card and, for a tree that is alone, the page counter beside it. In a comparison the
 * counts are a line of each tree's label. They are as high as the words need, and at most `card`.
 */
double figure_caption_height(const scene *out, const figure *self, double width);
void draw_figure_caption(scene *out, const figure *self, box card);

#endif
