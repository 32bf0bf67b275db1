#include "cards/figure.h"

#include <math.h>

#include "cards/caption.h"
#include "frame/frame.h"

enum { LINE_GAP = 4, MOST_LINES = 3 };

void figure_clear(figure *self) {
    pose_free(self->pose);
    narration_clear(&self->told);
    g_free(self->label);
    g_free(self->figures);
    *self = (figure){0};
}

box figure_extent(const scene *like, const pose *still) {
    g_autoptr(scene) trial = scene_new(like->type, like->colours);
    draw_pose(trial, still);
    box extent = still->table ? still->bounds : layout_node(still->layout, 0)->area;
    for (guint i = 0; i < trial->shapes->len; i++)
        extent = box_union(extent, scene_shape(trial, i)->area);
    return extent;
}

static double draw_lines(scene *out, const char *text, text_style style, box area, colour ink) {
    style.width = floor(area.width);
    style.lines = MOST_LINES;
    const box taken = style.centred
                          ? scene_text(out, text, style, box_top_centre(area), AT_TOP, ink)
                          : scene_text(out, text, style, (point){area.x, area.y}, AT_TOP_LEFT, ink);
    return ceil(taken.height) + LINE_GAP;
}

double draw_figure_title(scene *out, const figure *self, box area) {
    const text_style style = {.size = 20, .weight = WEIGHT_BOLD};
    return self->title ? draw_lines(out, self->title, style, area, out->colours.ink) : 0;
}

double draw_figure_label(scene *out, const figure *self, box area) {
    const text_style small = {.size = 14, .centred = self->figures != NULL};
    if (!self->figures)
        return draw_lines(out, self->label, small, area, out->colours.muted);
    const text_style strong = {.size = 16, .weight = WEIGHT_BOLD, .centred = true};
    const double top = area.y;
    area.y += draw_lines(out, self->label, strong, area, out->colours.ink);
    area.y += draw_lines(out, self->figures, small, area, out->colours.muted);
    if (self->pages.shown) {
        g_autofree char *pages = page_counter_line(&self->pages);
        area.y += draw_lines(out, pages, (text_style){20, WEIGHT_BOLD, 0, 0, true}, area,
                             theme_text(&out->colours, TONE_SEARCH));
    }
    return area.y - top;
}

static page_counter counter_beside_caption(const figure *self) {
    return self->figures ? (page_counter){0} : self->pages;
}

double figure_caption_height(const scene *out, const figure *self, double width) {
    const page_counter pages = counter_beside_caption(self);
    return fmax(caption_height(out, &self->told, width - page_counter_width(&pages, 1), 1),
                page_counter_height(&pages, 1));
}

void draw_figure_caption(scene *out, const figure *self, box card) {
    const page_counter pages = counter_beside_caption(self);
    card.height = fmin(card.height, figure_caption_height(out, self, card.width));
    draw_caption(out, &self->told, draw_page_counter(out, &pages, card, 1), 1);
}
