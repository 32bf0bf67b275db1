/* The pictures of one export. All have one size and one anchor, so that flipping through them is an
 * animation; on a fixed page, each scene and each table divides that page in its own way. No
 * picture is cut. Only the poses of two shots are kept at a time. */
#ifndef VIZ_STORYBOARD_H
#define VIZ_STORYBOARD_H

#include "draw/scene.h"
#include "export/export.h"
#include "narration/narration.h"
#include "timeline/reel.h"

typedef struct {
    size_t position; /* in the reel */
    figure_kind figure;
} shot;

typedef struct {
    theme_name theme;
    bool theme_chosen; /* by the user; else a web page follows its reader */
    bool caption, heading, transparent;
    bool from_step_zero; /* a whole lesson begins before its first step, as in the window */
    double scale;        /* pixels a unit, for bitmaps */
    /* A fixed page, into which the tree is fitted; 0 by 0 crops the page to the largest shot. */
    double page_width, page_height;
    double widest_tree; /* on a cropped page: a wider tree is folded; 0 for what a bitmap holds */
    double magnify;     /* on a fixed page: raises the smallest size of the keys; 0 for the usual */
    /* Where shots follow each other down sheets of this height, each under a head. A shot whose
     * tree is too small on the fixed page gets a larger share of the sheet. */
    double sheet_height, shot_head;
} board_look;

typedef enum {
    PART_HEADING = 1 << 0, /* the title, and the rules under it */
    PART_TREE = 1 << 1,    /* with its data file and buffer; in a comparison, both trees */
    PART_CAPTION = 1 << 2,
    PART_ALL = PART_HEADING | PART_TREE | PART_CAPTION,
} board_part;

typedef struct storyboard storyboard;

/* Copies the shots, of which there is at least one. The reel must outlive the storyboard, which
 * seeks it at will. */
storyboard *storyboard_new(reel *film, const shot *shots, size_t count, const board_look *look);
void storyboard_free(storyboard *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(storyboard, storyboard_free)

reel *storyboard_reel(const storyboard *self);
size_t storyboard_count(const storyboard *self);
shot storyboard_shot(const storyboard *self, size_t index);
const board_look *storyboard_look(const storyboard *self);

/* Only before anything has been measured or drawn. */
void storyboard_set_look(storyboard *self, const board_look *look);

/* 1, or 2 for a comparison: TS_LEFT and TS_RIGHT. Seeks to the shot. */
int storyboard_sides(storyboard *self, size_t index);

/* Seeks to the shot, and returns that side's timeline as it stands there. */
const timeline *storyboard_seek(storyboard *self, size_t index, ts_side side);

/* Whether the shot is part of an operation or asks about one; if so, fills `found`. */
bool storyboard_operation(storyboard *self, size_t index, operation *found);

/* Whether the shot is a paragraph with a table in place of its trees. */
bool storyboard_shows_table(storyboard *self, size_t index);

/* The shot's words, whatever the look says. A shot that has none gets a NULL `what`. */
narration storyboard_narration(storyboard *self, size_t index, ts_side side);

/* That side's rules in a line; in a comparison, with what sets it apart from the other. */
char *storyboard_label(storyboard *self, size_t index, ts_side side);

/* From 0 to 1: how far the search for a page that holds every shot has come. */
double storyboard_measured(const storyboard *self);

/* Takes that search, which must not be over, one shot further. */
void storyboard_measure_more(storyboard *self);

/* Where a part lies on the page, in the first shot; PART_ALL is the page. A part that the look
 * leaves out has no height. This and the next three first measure all that is left. */
box storyboard_area(storyboard *self, board_part part);

/* Where a shot's head lies, if the look has sheets. A question is the last shot of its sheet. */
typedef struct {
    size_t sheet; /* from 0 */
    double top;
} sheet_place;

sheet_place storyboard_sheet_place(storyboard *self, size_t index);

/* How long the motion into the shot takes at normal speed; 0 for the first. */
double storyboard_seconds(storyboard *self, size_t index);

/* The page for a shot, with those parts drawn on it: at rest if `t` is 1, else on the way from the
 * shot before. Free it before the storyboard. Shots cost least when they are taken in order. */
scene *storyboard_scene(storyboard *self, size_t index, double t, board_part parts);

/* Whether a tree that was drawn was so wide that parts of it are folded. */
bool storyboard_has_folded(const storyboard *self);

/* For a writer that makes its own poses, when one of them is folded. */
void storyboard_note_folded(storyboard *self);

#endif
