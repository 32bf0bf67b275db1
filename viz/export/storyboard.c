#include "export/storyboard.h"

#include <math.h>

#include "export/board_page.h"
#include "export/fitting.h"
#include "export/searching.h"
#include "export/wording.h"
#include "facts/figures.h"
#include "frame/frame.h"
#include "narration/comparison.h"
#include "storage/draw_buffer.h"

enum {
    WIDEST_TREE = 12000,
    LARGEST_OPERATION = 36,
    SMALLEST_OPERATION = 24,
    MOST_TEXTS = 600, /* to remember; an export does not come back to its captions */
};

static const double TREE_SHARE = 0.75; /* of the widest bitmap; labels may reach beyond a tree */

/* Shots that divide their page in the same way. */
typedef struct {
    board_needs needs;
    board_page page; /* once all are measured */
} group;

/* What measuring has found out about a shot. */
typedef struct {
    guint group;
    sheet_place on_sheet;
} slot;

/* A shot, ready to draw. */
typedef struct {
    size_t index;
    const board_page *page;
    int side_count;
    int places[2], card_places[2];
    size_t search_starts[2]; /* see step_before_search() */
    figure sides[2];         /* the left pose is NULL until one has been prepared */
} take;

struct storyboard {
    reel *film;
    GArray *shots;
    board_look look;
    typesetter *type;
    GArray *groups, *slots;
    size_t visits;     /* each shot gets two: for its pictures, and then for its words */
    size_t scene;      /* of the last tree that was measured */
    guint scene_group; /* its group, counted from 1; 0 if there is none yet */
    bool folded;
    take takes[2]; /* of an even shot and an odd one */
};

storyboard *storyboard_new(reel *film, const shot *shots, size_t count, const board_look *look) {
    storyboard *self = g_new(storyboard, 1);
    *self = (storyboard){.film = film,
                         .shots = g_array_new(FALSE, FALSE, sizeof(shot)),
                         .look = *look,
                         .type = typesetter_new(),
                         .groups = g_array_new(FALSE, TRUE, sizeof(group)),
                         .slots = g_array_new(FALSE, TRUE, sizeof(slot))};
    typesetter_limit(self->type, MOST_TEXTS);
    g_array_append_vals(self->shots, shots, (guint)count);
    return self;
}

static void take_clear(take *self) {
    figure_clear(&self->sides[TS_LEFT]);
    figure_clear(&self->sides[TS_RIGHT]);
}

void storyboard_free(storyboard *self) {
    if (!self)
        return;
    take_clear(&self->takes[0]);
    take_clear(&self->takes[1]);
    typesetter_free(self->type);
    g_array_unref(self->shots);
    g_array_unref(self->groups);
    g_array_unref(self->slots);
    g_free(self);
}

void storyboard_set_look(storyboard *self, const board_look *look) {
    self->look = *look;
}

reel *storyboard_reel(const storyboard *self) {
    return self->film;
}

size_t storyboard_count(const storyboard *self) {
    return self->shots->len;
}

shot storyboard_shot(const storyboard *self, size_t index) {
    return g_array_index(self->shots, shot, index);
}

const board_look *storyboard_look(const storyboard *self) {
    return &self->look;
}

int storyboard_sides(storyboard *self, size_t index) {
    storyboard_seek(self, index, TS_LEFT);
    return reel_compares(self->film) ? 2 : 1;
}

bool storyboard_shows_table(storyboard *self, size_t index) {
    const timeline *steps = storyboard_seek(self, index, TS_LEFT);
    return storyboard_shot(self, index).figure == FIGURE_STEP &&
           timeline_step(steps, timeline_position(steps)).table.rows;
}

int storyboard_pictures(storyboard *self, size_t index) {
    return storyboard_shows_table(self, index) ? 1 : storyboard_sides(self, index);
}

int storyboard_place(storyboard *self, size_t index, ts_side side) {
    return storyboard_pictures(self, index) > 1 ? (int)side : BOARD_ALONE;
}

int storyboard_card_place(storyboard *self, size_t index, ts_side side) {
    const int place = storyboard_place(self, index, side);
    const figure_kind kind = storyboard_shot(self, index).figure;
    return kind == FIGURE_QUESTION || (kind == FIGURE_STEP && reel_shares_paragraph(self->film))
               ? BOARD_ALONE
               : place;
}

bool storyboard_operation(storyboard *self, size_t index, operation *found) {
    reel_seek(self->film, storyboard_shot(self, index).position);
    const timeline *steps = reel_side(self->film, TS_LEFT);
    return timeline_operation_at(steps, timeline_position(steps), found);
}

/* A question shows the step before its operation. A repair brings its own tree. */
const timeline *storyboard_seek(storyboard *self, size_t index, ts_side side) {
    const shot it = storyboard_shot(self, index);
    operation asked;
    const bool before = it.figure == FIGURE_QUESTION && storyboard_operation(self, index, &asked) &&
                        asked.kind != OP_REPAIR;
    reel_seek(self->film, it.position - before);
    return reel_side(self->film, side);
}

narration storyboard_narration(storyboard *self, size_t index, ts_side side) {
    operation asked;
    if (storyboard_shot(self, index).figure != FIGURE_QUESTION ||
        !storyboard_operation(self, index, &asked))
        return caption_of(storyboard_seek(self, index, side), storyboard_shot(self, index).figure);
    const narration told = question_on(reel_side(self->film, TS_LEFT), &asked);
    storyboard_seek(self, index, side);
    return told;
}

static setting setting_now(const timeline *steps) {
    return timeline_setting(steps, timeline_position(steps));
}

char *storyboard_label(storyboard *self, size_t index, ts_side side) {
    const bool is_table = storyboard_shows_table(self, index);
    const setting mine = setting_now(storyboard_seek(self, index, side));
    const timeline *rival = reel_side(self->film, side == TS_LEFT ? TS_RIGHT : TS_LEFT);
    if (!reel_compares(self->film)) /* a table may be about quite another tree */
        return g_strdup(is_table ? "" : mine.label);
    const setting other = setting_now(rival);
    return describe_against(&mine, &other);
}

bool storyboard_has_folded(const storyboard *self) {
    return self->folded;
}

void storyboard_note_folded(storyboard *self) {
    self->folded = true;
}

/* ---- Preparing a shot ---- */

scene *storyboard_blank(const storyboard *self) {
    scene *out = scene_new(self->type, theme_get(self->look.theme));
    if (self->look.transparent)
        out->background = (colour){0};
    return out;
}

/* A table that stands in place of two trees has the rules of neither. */
figure storyboard_words(storyboard *self, size_t index, ts_side side) {
    const int pictures = storyboard_pictures(self, index);
    const timeline *steps = storyboard_seek(self, index, side);
    figure words = {.title = setting_now(steps).title,
                    .figures = pictures > 1 ? figures_line(steps) : NULL};
    words.label = pictures < storyboard_sides(self, index) ? g_strdup("")
                                                           : storyboard_label(self, index, side);
    if (self->look.caption)
        words.told = storyboard_narration(self, index, side);
    if (words.told.what && storyboard_shot(self, index).figure != FIGURE_QUESTION)
        words.pages = page_counter_at(steps);
    return words;
}

pose *storyboard_pose(storyboard *self, size_t index, ts_side side, pose_options room) {
    room.plain = storyboard_shot(self, index).figure != FIGURE_STEP;
    return pose_new(storyboard_seek(self, index, side), self->type, &room);
}

pose *storyboard_natural_pose(storyboard *self, size_t index, ts_side side, arrangement stand) {
    const double in_bitmap =
        fmin(WIDEST_TREE, TREE_SHARE * MOST_SCENE_PIXELS / fmax(self->look.scale, 1));
    const double widest = self->look.widest_tree > 0 ? self->look.widest_tree : in_bitmap;
    const int across = stand == BESIDE ? storyboard_pictures(self, index) : 1;
    return storyboard_pose(self, index, side,
                           (pose_options){.width = widest / across, .magnify = 1});
}

/* ---- Measuring ---- */

static slot *slot_of(const storyboard *self, size_t index) {
    return &g_array_index(self->slots, slot, index);
}

static group *group_at(const storyboard *self, guint number) {
    return &g_array_index(self->groups, group, number);
}

/* A cropped page serves all shots. A fixed one is divided anew for each scene and each table. */
static guint choose_group(storyboard *self, size_t index) {
    const bool fixed = look_has_page(&self->look);
    const bool table = fixed && storyboard_shows_table(self, index);
    const size_t now = fixed ? setting_now(storyboard_seek(self, index, TS_LEFT)).scene : 0;
    if (!table && self->scene_group > 0 && now == self->scene)
        return self->scene_group - 1;
    g_array_set_size(self->groups, self->groups->len + 1);
    if (!table) {
        self->scene = now;
        self->scene_group = self->groups->len;
    }
    return self->groups->len - 1;
}

static void fill_sheets(storyboard *self) {
    sheet_place next = {0};
    for (size_t i = 0; i < storyboard_count(self); i++) {
        const double height =
            self->look.shot_head + group_at(self, slot_of(self, i)->group)->page.whole.height;
        if (i > 0 && (next.top + height > self->look.sheet_height ||
                      storyboard_shot(self, i - 1).figure == FIGURE_QUESTION))
            next = (sheet_place){next.sheet + 1, 0};
        slot_of(self, i)->on_sheet = next;
        next.top += height;
    }
}

double storyboard_measured(const storyboard *self) {
    return (double)self->visits / (double)(2 * storyboard_count(self));
}

/* The words are measured from the last shot to the first, so that the reel never has far to go. */
void storyboard_measure_more(storyboard *self) {
    const size_t count = storyboard_count(self);
    const size_t visit = self->visits++;
    if (visit < count) {
        const slot added = {.group = choose_group(self, visit)};
        g_array_append_val(self->slots, added);
        board_measure_pictures(&group_at(self, added.group)->needs, self, visit);
    } else {
        const size_t index = 2 * count - 1 - visit;
        board_measure_words(&group_at(self, slot_of(self, index)->group)->needs, self, index);
    }
    for (guint i = 0; self->visits == count && i < self->groups->len; i++)
        board_settle_widths(&group_at(self, i)->needs, &self->look);
    if (self->visits < 2 * count)
        return;
    for (guint i = 0; i < self->groups->len; i++)
        group_at(self, i)->page = board_page_for(&group_at(self, i)->needs, &self->look);
    fill_sheets(self);
}

static const slot *measured_slot(storyboard *self, size_t index) {
    while (storyboard_measured(self) < 1)
        storyboard_measure_more(self);
    return slot_of(self, index);
}

static const board_page *page_of(storyboard *self, size_t index) {
    const guint number = measured_slot(self, index)->group;
    return &group_at(self, number)->page;
}

sheet_place storyboard_sheet_place(storyboard *self, size_t index) {
    return measured_slot(self, index)->on_sheet;
}

/* ---- Takes ---- */

static pose *fitted_pose(storyboard *self, size_t index, ts_side side, double most_zoom) {
    const box view = page_of(self, index)->viewports[storyboard_place(self, index, side)];
    pose *still = storyboard_pose(self, index, side,
                                  (pose_options){.width = view.width,
                                                 .height = view.height,
                                                 .magnify = fmax(self->look.magnify, 1),
                                                 .most_zoom = most_zoom});
    show_whole(still, view, most_zoom);
    return still;
}

/* Two trees are shown at one size. */
static double shared_zoom(storyboard *self, size_t index) {
    if (storyboard_pictures(self, index) == 1 || !look_has_page(&self->look))
        return 0;
    g_autoptr(pose) left = fitted_pose(self, index, TS_LEFT, 0);
    g_autoptr(pose) right = fitted_pose(self, index, TS_RIGHT, 0);
    return fmin(left->camera.zoom, right->camera.zoom);
}

static const take *take_of(storyboard *self, size_t index) {
    take *it = &self->takes[index % 2];
    if (it->sides[TS_LEFT].pose && it->index == index)
        return it;
    take_clear(it);
    it->index = index;
    it->page = page_of(self, index);
    it->side_count = storyboard_pictures(self, index);
    const double zoom = shared_zoom(self, index);
    for (ts_side side = TS_LEFT; (int)side < it->side_count; side++) {
        it->places[side] = storyboard_place(self, index, side);
        it->card_places[side] = storyboard_card_place(self, index, side);
        const int frames = buffer_band_capacity(it->page->bands[it->places[side]].width);
        pose *still = look_has_page(&self->look)
                          ? fitted_pose(self, index, side, zoom)
                          : storyboard_natural_pose(self, index, side, it->page->stand);
        const timeline *steps = storyboard_seek(self, index, side);
        buffer_row_free(still->buffer); /* it was made for the widest tree, not for this page */
        still->buffer = still->table ? NULL : buffer_row_new(steps, frames, !still->plain);
        it->search_starts[side] = step_before_search(steps);
        it->sides[side] = storyboard_words(self, index, side);
        it->sides[side].pose = still;
        self->folded |= pose_is_folded(still);
    }
    return it;
}

box storyboard_area(storyboard *self, board_part part) {
    const board_page *page = page_of(self, 0);
    switch (part) {
    case PART_HEADING: return page->heading;
    case PART_TREE: return page->tree;
    case PART_CAPTION: return page->caption;
    default: return page->whole;
    }
}

double storyboard_seconds(storyboard *self, size_t index) {
    double seconds = 0;
    for (ts_side side = TS_LEFT; index > 0 && (int)side < take_of(self, index)->side_count; side++)
        seconds = fmax(seconds, frame_seconds(take_of(self, index)->sides[side].pose));
    return seconds;
}

/* ---- Drawing ---- */

/* Where search steps were left out, the earlier pose stands for the last of them, which has the
 * same tree. So the keys fly as they do in the window. */
static void draw_tree(const storyboard *self, scene *out, const take *from, const take *to,
                      ts_side side, double t) {
    const board_page *page = to->page;
    const int place = to->places[side];
    const pose *after = to->sides[side].pose;
    pose earlier = *from->sides[side].pose;
    if (earlier.number >= to->search_starts[side] && earlier.number < after->number)
        earlier.number = after->number - 1;
    const bool waits = earlier.number == after->number; /* for the other side */
    const pose *before = waits ? after : &earlier;
    t = waits ? 1 : t;
    if (look_has_page(&self->look)) {
        draw_fitted(out, before, after, t, page->viewports[place]);
    } else {
        const guint first = out->shapes->len;
        const box view = page->viewports[place];
        out->place = (placement){page->origins[place], 1};
        draw_frame(out, before, after, t);
        out->place = (placement){.zoom = 1};
        if (t < 1) /* the page was measured at rest, and a fold that opens may swing further */
            keep_within(out, first, (box){view.x, 0, view.width, page->whole.height});
    }
    draw_buffer(out, page->bands[place], before->buffer, after->buffer, t);
    if (place == TS_RIGHT)
        scene_box(out, page->divider, 0, (pen){.fill = out->colours.hairline});
}

/* As large as fits, for the back row. */
static void draw_operation(storyboard *self, scene *out, size_t index, box area) {
    operation current;
    if (area.width == 0 || storyboard_shot(self, index).figure == FIGURE_TREE ||
        !storyboard_operation(self, index, &current))
        return;
    g_autofree char *name = narrate_operation(&current);
    text_style style = {.size = LARGEST_OPERATION, .weight = WEIGHT_BOLD};
    while (style.size > SMALLEST_OPERATION && typeset(self->type, name, style)->width >= area.width)
        style.size -= 2;
    style.width = area.width;
    style.lines = 1;
    scene_text(out, name, style, (point){box_right(area), box_centre(area).y}, AT_RIGHT,
               out->colours.ink);
}

scene *storyboard_scene(storyboard *self, size_t index, double t, board_part parts) {
    const board_page *page = page_of(self, index);
    const take *before = take_of(self, t < 1 && index > 0 ? index - 1 : index);
    const take *after = take_of(self, index);
    const bool heading = self->look.heading && (parts & PART_HEADING);
    scene *out = storyboard_blank(self);
    out->width = page->whole.width;
    out->height = page->whole.height;
    if (heading) {
        draw_figure_title(out, &after->sides[TS_LEFT], page->title);
        draw_operation(self, out, index, page->operation);
    }
    if (before->side_count != after->side_count || before->page != after->page)
        before = after; /* the trees stand elsewhere, so there is no motion */
    for (ts_side side = TS_LEFT; (int)side < after->side_count; side++) {
        const figure *shown = &after->sides[side];
        const int card = after->card_places[side];
        if (shown->figures ? (parts & PART_TREE) != 0 : heading)
            draw_figure_label(out, shown, page->labels[after->places[side]]);
        if (parts & PART_TREE)
            draw_tree(self, out, before, after, side, t);
        if ((parts & PART_CAPTION) && shown->told.what && (side == TS_LEFT || card != BOARD_ALONE))
            draw_figure_caption(out, shown, page->cards[card]);
    }
    return out;
}
