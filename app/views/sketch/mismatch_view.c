#include "views/sketch/mismatch_view.h"

#include <math.h>

#include "player/lines.h"
#include "player/saving.h"
#include "text/key_text.h"
#include "views/sketch/tree_row.h"

enum { MARGIN = 24, NARROW_MARGIN = 10, ROOM_FOR_WORDS = 190 };

typedef struct {
    view base;
    scroller contents;
    const command *shown; /* that `trees` were made for, or NULL */
    marked_tree trees[2];
    bool is_illegal; /* the written one */
} mismatch;

/* The `expect` or `tree from` whose failure is that side's present step, or NULL. */
static const command *failed_expect(const view *self, ts_side side) {
    const performance *run = player_side(activity_player(self->doing), side);
    const size_t position = timeline_position(run->steps);
    if (timeline_step(run->steps, position).kind != STEP_MISMATCH)
        return NULL;
    guint index = 0;
    while (runner_steps_before(run->run, index + 1) <= position)
        index++;
    const command *it = command_at(run->script, index);
    return has_tree(it) ? it : NULL;
}

static ts_side failed_side(const view *self) {
    return failed_expect(self, TS_LEFT) ? TS_LEFT : activity_last_side(self->doing);
}

bool shows_mismatch(const view *self) {
    return failed_expect(self, failed_side(self)) != NULL;
}

static void forget(view *base) {
    mismatch *self = (mismatch *)base;
    self->shown = NULL;
    self->contents.offset = 0;
    marked_tree_clear(&self->trees[0]);
    marked_tree_clear(&self->trees[1]);
}

static void prepare(mismatch *self, ts_side side) {
    const command *failed = failed_expect(&self->base, side);
    if (failed == self->shown)
        return;
    forget(&self->base);
    self->shown = failed;
    const picture *tree = timeline_picture(activity_steps(self->base.doing, side));
    const ts_rules rules = activity_setting(self->base.doing, side).rules;
    const node_view expected = view_of_shape(failed->tree);
    const node_view actual = view_of_page(tree, picture_root(tree));
    const bool is_alone = failed->type == COMMAND_TREE;
    self->trees[0] = mark_tree(expected, is_alone ? NULL : &actual, &rules);
    self->is_illegal = self->trees[0].fault != NULL;
    if (is_alone)
        return;
    self->trees[1] = mark_tree(actual, &expected, &rules);
    if (!self->is_illegal)
        self->trees[0].fault = describe_other_keys(expected, actual, &rules);
}

/* The homework is the lesson as far as this `expect`. */
static void find_rules(view *base, G_GNUC_UNUSED gint64 argument) {
    const performance *run = player_side(activity_player(base->doing), TS_LEFT);
    const command *failed = failed_expect(base, TS_LEFT);
    if (!failed)
        return;
    g_autofree char *whole = anchored_text(run);
    g_auto(lines) all = lines_of(whole, run->script);
    g_autofree char *text = lines_join(&all, 0, MIN(failed->last_line, all.count));
    homework_desk_take_lesson(activity_homework(base->doing), text);
    ask_screen(base, REQUEST_DRAWER, DRAWER_HOMEWORK);
}

static void open_rules(view *base, G_GNUC_UNUSED gint64 argument) {
    ask_screen(base, REQUEST_DRAWER, DRAWER_RULES);
}

static void fill_verdict(const mismatch *self, column *into, const char *sentence) {
    column_card(into, sentence,
                (text_style){.size = self->base.at->narrow ? 16 : 20, .weight = WEIGHT_BOLD},
                TONE_ALARM);
}

/* The fault comes first, since a high tree would push it out of sight. */
static void fill_illegal_file(const mismatch *self, column *into, double height) {
    const marked_tree *tree = &self->trees[0];
    fill_verdict(self, into, tree->fault ? tree->fault : "This tree is illegal.");
    g_autofree char *name = g_path_get_basename(self->shown->tree_file);
    g_autofree char *heading = printable(name);
    fill_marked_row(into, (const char *[]){heading}, &(marked_tree){.shown = tree->shown}, 1,
                    height - ROOM_FOR_WORDS);
    column_choice(into, "Judge it by other rules", NULL, open_rules, 0, BUTTON_PLAIN);
}

/* Where the written tree cannot be right, the paragraphs before it are likely to say why. */
static void fill_failed_expect(const mismatch *self, column *into, ts_side side, double height) {
    const bool is_wrong = self->trees[0].fault != NULL;
    const command *first = self->shown;
    while (is_wrong && first[-1].type == COMMAND_SAY)
        first--;
    fill_verdict(self, into,
                 self->is_illegal  ? "The given tree is illegal."
                 : is_wrong        ? "The given tree does not hold the right keys."
                 : side == TS_LEFT ? "The tree is not the expected one."
                                   : "The right side's tree is not the expected one.");
    for (const command *each = first; each < self->shown; each++) {
        g_autofree char *paragraph = printable(each->text);
        column_card(into, paragraph, (text_style){.size = self->base.at->narrow ? 14 : 16},
                    TONE_PLAIN);
    }
    if (side == TS_LEFT && first == self->shown)
        column_choice(into, "Find the rules that give it", NULL, find_rules, 0, BUTTON_PRIMARY);
    const char *const headings[] = {is_wrong ? "The given tree" : "Expected",
                                    is_wrong ? "A right tree" : "By these rules"};
    fill_marked_row(into, headings, self->trees, 2, (height - ROOM_FOR_WORDS) / 2);
}

static void draw(view *base, const sheet *on) {
    mismatch *self = (mismatch *)base;
    const ts_side side = failed_side(base);
    prepare(self, side);
    const box card = base->at->caption[TS_LEFT];
    box room = base->at->canvas;
    if (card.height > 0 && card.x < box_right(room))
        room.height = fmax(room.height, box_bottom(card) - room.y);
    column into = column_in(on, box_inset(room, base->at->narrow ? NARROW_MARGIN : MARGIN, 0));
    column_begin_scrolling(&into, &self->contents, room);
    column_take(&into, base->at->narrow ? 4 : 16);
    if (self->shown->type == COMMAND_TREE)
        fill_illegal_file(self, &into, room.height);
    else
        fill_failed_expect(self, &into, side, room.height);
    column_end_scrolling(&into);
}

static bool hear(view *self, const news *item) {
    if (item->kind == NEWS_TIMELINE)
        forget(self);
    return false;
}

const view_kind mismatch_view = {
    .size = sizeof(mismatch), .draw = draw, .clear = forget, .hear = hear};
