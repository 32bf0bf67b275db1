/* One step at rest: its layout, what it marks, and the camera on it. A frame blends two poses. */
#ifndef VIZ_POSE_H
#define VIZ_POSE_H

#include "draw/scene.h"
#include "frame/sorted_row.h"
#include "layout/layout.h"
#include "storage/buffer_row.h"
#include "storage/data_file.h"
#include "table/placed_table.h"
#include "timeline/timeline.h"

/* The key being sought, hovering over its place in a node, with the comparisons that put it there.
 */
typedef struct {
    const char *key;                    /* NULL: there is none */
    point tip;                          /* on the node's upper side */
    double shift;                       /* of its text from over the tip, to stay in view */
    char *left, *label, *right;         /* 17, 19, 24, with any addresses; a side may be NULL */
    const char *left_sign, *right_sign; /* ≤, < */
} probe_mark;

/* A dotted arrow along the way that a key has come. */
typedef struct {
    point from, to;
    const char *label; /* NULL: there is no trail */
    point label_at;
} trail;

/* A place where a split or a compensation may cut, with the separator that it would send up. */
typedef struct {
    point at; /* on the node's upper side */
    ts_key separator;
    bool at_key; /* the key below goes up itself; else the cut runs between two keys */
    bool middle, won;
    box label;
} gap_mark;

enum {
    MOST_TRAILS = 2 * TS_MAX_POOL, /* at each border in a pool, one key down and one up */
    MOST_GAP_MARKS = 9,
};

typedef struct {
    point centre; /* the point of the layout that is in the middle of the viewport */
    double zoom;
} camera;

typedef struct {
    layout *layout;
    data_file *file;     /* NULL unless the records are in a heap */
    sorted_row *sorted;  /* NULL outside a bulk load */
    buffer_row *buffer;  /* NULL if there is none; see draw_buffer() */
    placed_table *table; /* NULL, or what is shown in place of all those */
    box bounds;          /* of the tree, with room for its labels and marks, and to grow */
    box action;          /* the part that the step is about */
    camera camera;
    double own_zoom; /* the zoom that suits it, were there no `most_zoom` */
    size_t number, scene;
    step step;
    ts_key_type key_type;
    tone tone;
    bool changes_nothing;
    bool plain; /* nothing is marked, not even a node that is too full */
    probe_mark probe;
    trail trails[MOST_TRAILS];
    char turn_labels[2][sizeof "1234 down"]; /* of the two trails of a compensation */
    gap_mark gaps[MOST_GAP_MARKS];           /* from the left */
    int gap_count;
} pose;

typedef struct {
    double width, height; /* of the viewport. With a height of 0 the tree keeps its natural size. */
    double magnify;       /* the user's text size: 1 is normal */
    double most_zoom;     /* a limit, so that two trees can have one size; 0: none */
    double least_zoom;    /* a tree that needs less runs out of the viewport; 0: it is folded */
    double zoomed_out;    /* the zoom to which the user has gone to unfold more; 0: none */
    bool plain;           /* the tree alone, with nothing marked */
    spot opened;          /* see choose_spots() */
} pose_options;

/* The pose of the step at the timeline's position. Its texts belong to the timeline. */
pose *pose_new(const timeline *steps, typesetter *type, const pose_options *options);
void pose_free(pose *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(pose, pose_free)

/* Where the layout lands when the camera looks through this viewport. */
placement camera_placement(camera view, box viewport);

/* Whether one leads to the other at once. Between two moves of a learner's, the steps that change
 * nothing are left out. */
static inline bool pose_follows(const pose *before, const pose *after) {
    return after->number == before->number + 1 ||
           (before->plain && after->plain && after->number > before->number);
}

static inline bool pose_is_folded(const pose *still) {
    return !still->table && (still->layout->folded || (still->file && still->file->folded));
}

#endif
