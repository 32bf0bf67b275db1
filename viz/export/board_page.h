/* The inside of a storyboard: storyboard.c keeps and draws the shots, and board_page.c finds the
 * page that holds a group of them. */
#ifndef VIZ_BOARD_PAGE_H
#define VIZ_BOARD_PAGE_H

#include "cards/figure.h"
#include "export/storyboard.h"

enum { BOARD_MARGIN = 24 };

/* A page has a place for each ts_side, and one across both for what is shown alone. */
enum { BOARD_ALONE = 2, BOARD_PLACES };

/* How the two trees of a comparison stand. */
typedef enum { BESIDE, STACKED, ARRANGEMENTS } arrangement;

typedef struct {
    box whole, heading, tree, caption; /* the parts */
    box labels[BOARD_PLACES], viewports[BOARD_PLACES], bands[BOARD_PLACES], cards[BOARD_PLACES];
    box title, operation;
    box divider;                 /* between two trees */
    point origins[BOARD_PLACES]; /* on a cropped page: where each layout's origin lands */
    arrangement stand;
} board_page;

/* The most that any measured shot asks for, if the trees stand in one way. */
typedef struct {
    box trees[BOARD_PLACES];
    double widths[BOARD_PLACES];
    double title, label;
    double card, shared_card; /* of one of two trees, and across the page */
    bool folded;
} board_plan;

/* Of a group of shots. All 0 at first. */
typedef struct {
    board_plan plans[ARRANGEMENTS];
    double band;
    bool captioned, compares;
} board_needs;

/* Measure the pictures of all the group's shots, then settle the widths, and then measure their
 * words. */
void board_measure_pictures(board_needs *most, storyboard *board, size_t index);
void board_settle_widths(board_needs *most, const board_look *look);
void board_measure_words(board_needs *most, storyboard *board, size_t index);

/* After that. Two trees stand in the way that shows them larger. */
board_page board_page_for(const board_needs *most, const board_look *look);

/* How many pictures a shot has: a table is shown once, even in a comparison. */
int storyboard_pictures(storyboard *self, size_t index);

/* The places of one side's picture and of its caption, in a shot. */
int storyboard_place(storyboard *self, size_t index, ts_side side);
int storyboard_card_place(storyboard *self, size_t index, ts_side side);

/* An empty scene in the storyboard's theme. */
scene *storyboard_blank(const storyboard *self);

/* One side of a shot, without its pose. */
figure storyboard_words(storyboard *self, size_t index, ts_side side);

pose *storyboard_pose(storyboard *self, size_t index, ts_side side, pose_options room);

/* One side's pose at its natural size, as a cropped page shows it. */
pose *storyboard_natural_pose(storyboard *self, size_t index, ts_side side, arrangement stand);

static inline bool look_has_page(const board_look *look) {
    return look->page_width > 0 && look->page_height > 0;
}

/* Whether the heading has room for the operation's name. */
static inline bool look_is_slide(const board_look *look) {
    return look_has_page(look) && look->sheet_height == 0;
}

#endif
