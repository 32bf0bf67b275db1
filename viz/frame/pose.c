#include "frame/pose.h"

#include <math.h>

#include "facts/step_tone.h"
#include "frame/blend.h"
#include "frame/marks.h"
#include "layout/focus.h"
#include "storage/draw_buffer.h"

enum {
    SIDE_MARGIN = 36,
    PROBE_MARGIN = 8,
    LABEL_ROOM = 24,
    ROOM_ABOVE = 58,      /* for the probe over the root */
    ROOM_BELOW = 58,      /* for page numbers and notes */
    WIDEST_FOLDED = 1600, /* a larger window shows a folded tree larger, not more of it */
    PANNED_WIDTH = 640,   /* under a least zoom, trees fold as in a viewport at least this wide */
    WIDEST_SORTED_ROW = 960,
    TIGHTEST_PITCH = 112,
    PANNED_PITCH = 96, /* the same under a least zoom, where every row counts */
    NATURAL_PITCH = 132,
    LOOSEST_PITCH = 190,
    PLANNED_ROWS = 4, /* a lower tree is spaced like this one, so that it can grow in place */
    LEAF_LINE = 150,  /* the leaves stand this many pixels below the middle, if there is room */
};

static const double LARGEST_ZOOM = 1.25;
static const double LARGEST_TABLE_ZOOM = 1.15;
static const double ROOMY_ZOOM = 0.7;     /* a tree that needs less is packed tightly */
static const double SMALLEST_ZOOM = 0.45; /* keys 9 pixels high; a wider tree is folded */
static const double FOLDED_ZOOM = 0.72;

/* The zoom comes in steps, so that a slightly wider tree usually stays as it is. */
static double step_down_to(double fit, double largest) {
    const double notch = 0.94;
    return fit >= largest ? largest : largest * pow(notch, ceil(log(fit / largest) / log(notch)));
}

static double height_with(const layout *tree, double pitch) {
    return (tree->rows - 1) * pitch + tree->node_height + ROOM_ABOVE + ROOM_BELOW +
           (tree->file_width > 0 ? pitch - LABEL_ROOM : 0) + tree->room_below;
}

/* Higher nodes need their rows further apart. */
static double pitch_for(const layout *tree, double plain_pitch) {
    return plain_pitch + tree->node_height - NODE_HEIGHT;
}

static double tightest_pitch(const layout *tree, const pose_options *options) {
    return pitch_for(tree, options->least_zoom > 0 ? PANNED_PITCH : TIGHTEST_PITCH);
}

static double folded_zoom(const pose_options *options) {
    return CLAMP(options->width / options->magnify / WIDEST_FOLDED, FOLDED_ZOOM, LARGEST_ZOOM);
}

static double choose_zoom(const layout *tree, const pose_options *options) {
    const double file = fmin(tree->file_width, options->width / ROOMY_ZOOM / options->magnify);
    const double across = options->width / (fmax(tree->width, file) + 2 * SIDE_MARGIN);
    const double down = options->height / height_with(tree, tightest_pitch(tree, options));
    const double smallest = fmax(SMALLEST_ZOOM * options->magnify, options->least_zoom);
    const double largest = (tree->folded ? folded_zoom(options) : LARGEST_ZOOM) * options->magnify;
    /* A tree that is too high to be read whole is read in part, at a comfortable size. */
    const double fit =
        down < smallest ? fmin(across, FOLDED_ZOOM * options->magnify) : fmin(across, down);
    return fmax(smallest, step_down_to(fit, largest));
}

static double choose_pitch(const layout *tree, const pose_options *options, double zoom) {
    const double spare = options->height / zoom - height_with(tree, 0);
    const double over_leaves = (options->height / 2 + LEAF_LINE * options->magnify) / zoom -
                               ROOM_ABOVE - NODE_HEIGHT / 2.0;
    const int gaps = MAX(tree->rows, PLANNED_ROWS) - 1;
    const double pitch = fmin(0.9 * spare / (gaps + (tree->file_width > 0)), over_leaves / gaps);
    return CLAMP(pitch, tightest_pitch(tree, options), LOOSEST_PITCH);
}

/* The middle of the tree if it fits, else as near to the action as the tree's edge allows. */
static double aim(double start, double length, double seen, double action) {
    if (length <= seen + 1)
        return start + length / 2;
    return CLAMP(action, start + seen / 2, start + length - seen / 2);
}

/* A tree grows at the top. So its leaves keep one line of the viewport, whatever its height and its
 * zoom, until the root needs the room. The bounds get the space that centres them on that view. */
static void stand_on_leaf_line(pose *self, const pose_options *options, double zoom) {
    const double half = options->height / 2;
    const double below = box_bottom(self->bounds);
    if (self->bounds.height * zoom >= options->height)
        return;
    const double line =
        CLAMP(half - below * LARGEST_ZOOM * options->magnify, 0, LEAF_LINE * options->magnify);
    const double centre = CLAMP(-line / zoom, below - half / zoom, self->bounds.y + half / zoom);
    const double reach = fmax(centre - self->bounds.y, below - centre);
    self->bounds.y = centre - reach;
    self->bounds.height = 2 * reach;
}

/* The widest tree that fits at this zoom, or at the user's if that is smaller. */
static double budget(const pose_options *options, double zoom) {
    zoom *= options->magnify;
    if (options->zoomed_out > 0)
        zoom = fmin(zoom, options->zoomed_out);
    return options->width / zoom - 2 * SIDE_MARGIN;
}

static double zoom_in_force(const pose *self, const pose_options *options) {
    const double limit = options->zoomed_out > 0 ? options->zoomed_out : options->most_zoom;
    return limit > 0 ? fmin(self->own_zoom, limit) : self->own_zoom;
}

static layout *lay_out(const timeline *steps, typesetter *type, const pose_options *options) {
    const setting now = timeline_setting(steps, timeline_position(steps));
    const bool fitted = options->height > 0;
    pose_options panned = *options;
    panned.width = fmax(options->width, options->least_zoom > 0 ? PANNED_WIDTH : 0);
    spot spots[MOST_SPOTS];
    return layout_new(&(layout_request){
        .tree = timeline_picture(steps),
        .rules = &now.rules,
        .type = type,
        .roomy_width = budget(options, fitted ? ROOMY_ZOOM : 1),
        .whole_width = budget(&panned, fitted ? SMALLEST_ZOOM : 1),
        .folded_width = budget(&panned, fitted ? folded_zoom(options) : 4),
        .spots = spots,
        .spot_count = choose_spots(steps, options->opened, spots),
        .bare = now.bare,
    });
}

static void add_storage(pose *self, const timeline *steps, typesetter *type,
                        const pose_options *options, double zoom) {
    const double width = fmax(self->layout->width, budget(options, zoom / options->magnify));
    self->buffer = buffer_row_new(steps, buffer_band_capacity(options->width), !options->plain);
    self->file =
        place_records(self->layout, &(file_request){steps, type, width, box_bottom(self->bounds),
                                                    !options->plain});
    if (!self->file)
        return;
    self->bounds = box_union(self->bounds, box_inset(self->file->area, -SIDE_MARGIN, 0));
    const file_slot *slot = data_file_slot(self->file, self->step.event.record);
    if (slot && slot->lit)
        self->action = box_union(self->action, box_inset(slot->area, 0, -LABEL_ROOM));
}

static void add_sorted_row(pose *self, const timeline *steps, typesetter *type,
                           const pose_options *options) {
    const double room =
        fmin(WIDEST_SORTED_ROW, budget(options, options->height > 0 ? ROOMY_ZOOM : 1));
    self->sorted = sorted_row_new(steps, self->layout, type, fmax(self->layout->width, room));
    if (!self->sorted)
        return;
    self->layout->width = fmax(self->layout->width, self->sorted->area.width);
    self->layout->room_below = SORTED_ROW_ROOM;
}

static void clear_page_numbers(pose *self, typesetter *type) {
    g_autoptr(scene) marks = scene_new(type, theme_get(THEME_LIGHT));
    marks->place.zoom = self->camera.zoom;
    const blend still = blend_at(marks, self, self, 1);
    draw_notes(&still);
    draw_trails(&still);
    draw_gaps(&still);
    draw_probe(&still);
    place_page_numbers(self, marks);
}

static void show_table(pose *self, typesetter *type, const pose_options *options) {
    const double largest = options->height > 0 ? LARGEST_TABLE_ZOOM * options->magnify : 1;
    self->table =
        placed_table_new(self->step.table, type, options->width, options->height, largest);
    g_clear_pointer(&self->buffer, buffer_row_free);
    self->action = self->bounds = placed_table_bounds(self->table);
    self->own_zoom = placed_table_zoom(self->table);
    self->camera = (camera){{0, 0}, self->own_zoom};
}

pose *pose_new(const timeline *steps, typesetter *type, const pose_options *options) {
    pose *self = g_new0(pose, 1);
    self->number = timeline_position(steps);
    self->scene = timeline_setting(steps, self->number).scene;
    self->step = timeline_step(steps, self->number);
    self->tone = tone_of_step(&self->step);
    self->changes_nothing = timeline_step_is_still(steps, self->number);
    self->plain = options->plain;
    self->key_type = timeline_key_type(steps);
    self->layout = lay_out(steps, type, options);
    self->layout->file_width = data_file_width(steps, self->layout, type);

    const bool fitted = options->height > 0;
    if (!options->plain)
        add_sorted_row(self, steps, type, options);
    self->own_zoom = fitted ? choose_zoom(self->layout, options) : 1;
    const double zoom = zoom_in_force(self, options);
    const double pitch =
        fitted ? choose_pitch(self->layout, options, zoom) : pitch_for(self->layout, NATURAL_PITCH);
    layout_space_rows(self->layout, pitch);
    const box top = layout_node(self->layout, 0)->area;
    const placed_node *opened = layout_find_page(self->layout, options->opened.page);
    self->action = top;
    self->bounds = (box){-self->layout->width / 2 - SIDE_MARGIN, top.y - ROOM_ABOVE,
                         self->layout->width + 2 * SIDE_MARGIN, height_with(self->layout, pitch)};
    if (!options->plain)
        mark_pose(self, steps);
    add_storage(self, steps, type, options, fitted || !self->layout->folded ? zoom : 4);
    if (opened && options->opened.page != TS_ANCHOR)
        self->action = opened->area;
    if (fitted)
        stand_on_leaf_line(self, options, zoom);

    const point action = box_centre(self->action);
    self->camera =
        (camera){{aim(self->bounds.x, self->bounds.width, options->width / zoom, action.x),
                  aim(self->bounds.y, self->bounds.height, options->height / zoom, action.y)},
                 zoom};
    const double reach = fmax(options->width / zoom, self->bounds.width) / 2 - PROBE_MARGIN;
    keep_probe_between(self, type, -reach, reach);
    place_gap_labels(self, type, -reach, reach);
    place_trail_labels(self, type, -reach, reach);
    clear_page_numbers(self, type);
    if (self->step.table.rows && !options->plain)
        show_table(self, type, options);
    return self;
}

void pose_free(pose *self) {
    if (!self)
        return;
    layout_free(self->layout);
    sorted_row_free(self->sorted);
    data_file_free(self->file);
    buffer_row_free(self->buffer);
    placed_table_free(self->table);
    g_free(self->probe.left);
    g_free(self->probe.label);
    g_free(self->probe.right);
    g_free(self);
}

placement camera_placement(camera view, box viewport) {
    const point middle = box_centre(viewport);
    return (placement){{middle.x - view.centre.x * view.zoom, middle.y - view.centre.y * view.zoom},
                       view.zoom};
}
