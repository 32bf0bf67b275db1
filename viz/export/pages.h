/* A storyboard on pages: as slides, or as a handout with up to three shots a sheet. Its look must
 * have a fixed page: that of a slide, or what fit_to_handout() gives. */
#ifndef VIZ_PAGES_H
#define VIZ_PAGES_H

#include "export/job.h"

enum { SLIDE_WIDTH = 1120, SLIDE_HEIGHT = 630 }; /* in a scene's units */

/* Gives the look the size of one shot on a handout of this paper. */
void fit_to_handout(board_look *look, paper_size paper);

/* The width and height of every page. */
point page_points(const export_settings *settings);

/* Pages count from 0. For a handout, these first measure all that is left. */
size_t page_of_shot(storyboard *board, const export_settings *settings, size_t index);
size_t page_count(storyboard *board, const export_settings *settings);

/* A whole page, in the proportions of page_points(). Free it before the storyboard. */
scene *page_scene(storyboard *board, const export_settings *settings, size_t page);

/* What one shot adds to its page, for a writer that takes a shot at a time. */
typedef struct {
    scene *around;  /* painted first: headings, and for the first shot of a page its ground */
    scene *drawing; /* the shot itself */
    point corner;   /* of the drawing */
    double scale;   /* points a unit */
} page_part;

page_part page_part_of(storyboard *board, const export_settings *settings, size_t index);
void page_part_clear(page_part *self);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(page_part, page_part_clear)

#endif
