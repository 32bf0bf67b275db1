#include "screen/access.h"

#include "cards/page_counter.h"
#include "facts/figures.h"
#include "lesson/trees/brackets.h"
#include "screen/rooms.h"
#include "text/key_text.h"
#include "views/tree/tree_view.h"

enum { MOST_KEYS_SPELLED = 1000 };

static void add_line(GString *text, const char *line) {
    if (line && *line)
        g_string_append(text->len > 0 ? g_string_append_c(text, '\n') : text, line);
}

static void add_question(GString *text, const activity *doing) {
    const questions *asked = activity_questions(doing);
    const question *present = present_question(asked);
    if (asked->verdict == VERDICT_NONE) {
        const operation op = timeline_operation(activity_steps(doing, TS_LEFT), asked->operation);
        g_autofree char *task = narrate_operation(&op);
        g_string_append_printf(text, "%s: %s", task, present->prompt);
        add_line(text, asked->remark);
        return;
    }
    const bool right = asked->verdict == VERDICT_RIGHT;
    g_string_append_printf(text, "%s. The answer: %s", right ? "Right" : "Not quite",
                           present->solution);
    add_line(text, right ? NULL : present->reason);
}

static void add_captions(GString *text, const screen *self) {
    const bool both = activity_last_side(self->doing) == TS_RIGHT &&
                      !reel_shares_paragraph(player_reel(activity_player(self->doing)));
    for (ts_side side = TS_LEFT; side <= (both ? TS_RIGHT : TS_LEFT); side++) {
        const narration *told = &tree_view_stage(self->views[VIEW_TREE], side)->told;
        g_autofree char *why = narration_why_line(told);
        if (both)
            add_line(text, side == TS_LEFT ? "Left:" : "Right:");
        add_line(text, told->what);
        add_line(text, why);
        const timeline *steps = activity_steps(self->doing, side);
        const char *rows = timeline_step(steps, timeline_position(steps)).table.rows;
        g_autofree char *table = rows ? table_in_words(rows) : NULL;
        add_line(text, table);
        const page_counter pages = page_counter_at(steps);
        g_autofree char *cost =
            pages.shown && pages.state == COUNTER_RUNNING ? page_counter_line(&pages) : NULL;
        add_line(text, cost);
    }
}

static char *caption_of(const screen *self) {
    GString *text = g_string_new(NULL);
    if (activity_is_in(self->doing, MODE_BUSY))
        add_line(text, "Running the lesson.");
    else if (activity_is_in(self->doing, MODE_QUESTION))
        add_question(text, self->doing);
    else
        add_captions(text, self);
    return g_string_free(text, false);
}

static char *notice_of(const screen *self) {
    GString *text = g_string_new(NULL);
    const document *file = activity_document(self->doing);
    add_line(text, activity_notice(self->doing)->text);
    add_line(text, self->drawer ? self->drawer->problem : NULL);
    add_line(text, document_error(file));
    add_line(text, document_has_offer(file) ? "Some of your work is not saved." : NULL);
    return g_string_free(text, false);
}

static char *tree_of(const timeline *steps) {
    if (figures_at(steps).keys > MOST_KEYS_SPELLED)
        return figures_line(steps);
    g_autoptr(GString) text = g_string_new(NULL);
    append_shown_brackets(text, steps);
    return printable(text->str);
}

static char *panel_of(const screen *self, const scene *drawn) {
    GString *text = g_string_new(NULL);
    for (guint i = self->panel_shapes.first; i < MIN(self->panel_shapes.end, drawn->shapes->len);
         i++)
        if (scene_shape(drawn, i)->kind == SHAPE_TEXT)
            add_line(text, scene_shape(drawn, i)->text->string);
    return g_string_free(text, false);
}

screen_words screen_describe(const screen *self, const scene *drawn) {
    G_GNUC_UNUSED g_auto(timeline_peek) look = questions_peek(activity_questions(self->doing));
    return (screen_words){caption_of(self), notice_of(self),
                          tree_of(activity_steps(self->doing, TS_LEFT)), panel_of(self, drawn)};
}

void screen_words_clear(screen_words *self) {
    g_free(self->caption);
    g_free(self->notice);
    g_free(self->tree);
    g_free(self->panel);
}

int screen_focused_control(const screen *self) {
    return ui_focused(self->ui);
}
