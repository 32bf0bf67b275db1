#include "commands/shell/console.h"
#include "commands/transcript/transcript.h"
#include "narration/comparison.h"
#include "narration/narration.h"
#include "narration/pointed.h"
#include "narration/terminal/text_storage.h"
#include "narration/terminal/text_tree.h"
#include "player/bookmark.h"

enum {
    STEP_INDENT = 16,
    MOST_LEAVES_REDRAWN = 100, /* a larger tree is drawn only after the last operation */
};

static const console_style tone_styles[TONE_COUNT] = {
    [TONE_SEARCH] = STYLE_BLUE,   [TONE_INSERT] = STYLE_CYAN,
    [TONE_REMOVE] = STYLE_BOLD,   [TONE_ALARM] = STYLE_RED,
    [TONE_SPLIT] = STYLE_YELLOW,  [TONE_COMPENSATION] = STYLE_GREEN,
    [TONE_MERGE] = STYLE_MAGENTA, [TONE_SEPARATOR] = STYLE_MAGENTA,
    [TONE_ROOT] = STYLE_YELLOW,
};

static picture_totals totals_of(const transcript *self) {
    const picture *tree = timeline_picture(self->steps);
    return picture_count(tree, picture_root(tree));
}

static ts_rules rules_of(const transcript *self) {
    return timeline_setting(self->steps, timeline_position(self->steps)).rules;
}

/* The second index at the same place in the lesson, or NULL if the scene has none. */
static const timeline *seek_second(const transcript *self) {
    if (self->second == NULL)
        return NULL;
    timeline *steps = self->second->steps;
    const bookmark here = bookmark_at(self->steps, timeline_position(self->steps));
    timeline_seek(steps, self->final_only ? timeline_length(steps) : step_at_bookmark(steps, here));
    return timeline_setting(steps, timeline_position(steps)).unseen ? NULL : steps;
}

static void append_second(transcript *self, bool drawn) {
    const timeline *steps = seek_second(self);
    if (steps == NULL)
        return;
    const setting first = timeline_setting(self->steps, timeline_position(self->steps));
    const setting second = timeline_setting(steps, timeline_position(steps));
    g_autofree char *label = describe_against(&second, &first);
    g_string_append_c(self->out, '\n');
    append_hanging(self->out, "  Versus", STYLE_BOLD, STEP_INDENT, label, STYLE_FAINT);
    operation done;
    if (timeline_operation_at(steps, timeline_position(steps), &done)) {
        g_autofree char *outcome = narrate_outcome(steps, &done);
        append_hanging(self->out, "  Result", STYLE_BOLD, STEP_INDENT, outcome, STYLE_PLAIN);
    }
    if (!drawn)
        return;
    g_string_append_c(self->out, '\n');
    append_text_tree(self->out, timeline_picture(steps), &second.rules, console_columns());
}

static void append_drawing(transcript *self) {
    const ts_rules rules = rules_of(self);
    g_string_append_c(self->out, '\n');
    append_text_tree(self->out, timeline_picture(self->steps), &rules, console_columns());
    append_second(self, true);
}

static void append_broken_tree(transcript *self) {
    const ts_rules rules = rules_of(self);
    g_string_append_c(self->out, '\n');
    append_text_tree(self->out, timeline_picture(self->steps), &rules, console_columns());
    g_string_append_c(self->out, '\n');
}

/* For an operation that has changed nothing else. */
static void append_buffer(transcript *self) {
    const ts_rules rules = rules_of(self);
    if (rules.buffer > 0)
        g_string_append_c(self->out, '\n');
    append_text_buffer(self->out, timeline_picture(self->steps), &rules, console_columns());
}

static void append_heading(transcript *self, const setting *around) {
    if (around->title != NULL)
        append_paragraph(self->out, 0, around->title, STYLE_BOLD);
    append_paragraph(self->out, 0, around->label, STYLE_FAINT);
}

/* Moves on to a step, under a new heading if the scene or the title changes there. Returns whether
 * a scene begins. */
static bool enter_step(transcript *self, size_t number) {
    timeline_seek(self->steps, number);
    const setting now = timeline_setting(self->steps, number);
    const setting before = timeline_setting(self->steps, number > 0 ? number - 1 : 0);
    const bool first = self->next_step == 0;
    const bool new_scene = first || now.scene != before.scene;
    if (new_scene || g_strcmp0(now.title, before.title) != 0) {
        g_string_append(self->out, first ? "" : "\n\n");
        append_heading(self, &now);
    }
    self->next_step = number + 1;
    return new_scene;
}

/* A step of the way down whose reason would only repeat it. */
static bool is_routine(const transcript *self) {
    const step shown = timeline_step(self->steps, timeline_position(self->steps));
    const ts_rules rules = rules_of(self);
    const picture *tree = timeline_picture(self->steps);
    if (shown.kind != STEP_EVENT ||
        (shown.event.reason != TS_WHY_BETWEEN && shown.event.reason != TS_WHY_LEFTMOST))
        return false;
    const bool in_head =
        ts_kind_about(rules.kind)->flat_head && picture_get(tree, shown.event.page).level > 0;
    const bool by_child_key = shown.event.page == picture_root(tree) &&
                              picture_get(tree, shown.event.page).child_keys != TS_CHILD_KEYS_NONE;
    return rules.buffer == 0 && !in_head && !by_child_key &&
           picture_omitted_prefix(tree, &rules, shown.event.page) == 0;
}

static void append_step(transcript *self) {
    g_auto(narration) words = narrate(self->steps);
    g_autofree char *badge = g_strconcat("  ", words.badge, NULL);
    append_hanging(self->out, badge, tone_styles[words.tone], STEP_INDENT, words.what, STYLE_PLAIN);
    g_autofree char *reason = narration_why_line(&words);
    if (!is_routine(self) && reason != NULL)
        append_paragraph(self->out, STEP_INDENT, reason, STYLE_FAINT);
    g_autofree char *rules = rule_tags_line(&words.rules);
    if (rules != NULL)
        append_paragraph(self->out, STEP_INDENT, rules, STYLE_FAINT);
}

static void append_say(transcript *self, const step *shown) {
    g_string_append_c(self->out, '\n');
    append_paragraph(self->out, 0, shown->text, STYLE_PLAIN);
    g_autofree char *table = shown->table.rows ? table_in_words(shown->table.rows) : NULL;
    g_auto(GStrv) rows = g_strsplit(table ? table : "", "\n", -1);
    for (char **row = rows; *row; row++)
        append_hanging(self->out, "  -", STYLE_FAINT, 4, *row, STYLE_PLAIN);
    g_autofree char *pointed = describe_pointed(self->steps);
    if (pointed != NULL)
        append_hanging(self->out, "  Look at", tone_styles[TONE_POINTED], STEP_INDENT, pointed,
                       STYLE_PLAIN);
}

/* Whether a repair starts from the tree of this step, and so will draw it. */
static bool is_repaired_next(const transcript *self, size_t number) {
    return number < timeline_length(self->steps) &&
           timeline_step(self->steps, number + 1).event.reason == TS_WHY_BROKEN &&
           timeline_step_is_still(self->steps, number + 1);
}

/* Appends the steps before `end`, none of which belongs to an operation. */
static void append_interlude(transcript *self, size_t end) {
    for (size_t number = self->next_step; number < end && console_write(self->out); number++) {
        const bool new_scene = enter_step(self, number);
        const step shown = timeline_step(self->steps, number);
        switch (shown.kind) {
        case STEP_EVENT:
            if (is_repaired_next(self, number))
                break;
            if (!new_scene || totals_of(self).leaf_keys > 0 || timeline_length(self->steps) == 0)
                append_drawing(self);
            break;
        case STEP_SAY: append_say(self, &shown); break;
        case STEP_RULES:
            g_string_append_c(self->out, '\n');
            append_step(self);
            break;
        case STEP_MISMATCH: break; /* it goes to standard error */
        }
    }
}

static void append_result(transcript *self, const operation *done) {
    g_autofree char *outcome = narrate_outcome(self->steps, done);
    append_hanging(self->out, "  Result", STYLE_BOLD, STEP_INDENT, outcome, STYLE_PLAIN);
    const ts_result result = done->outcome.result;
    const bool changed = result == TS_INSERTED || result == TS_DELETED || result == TS_DONE;
    const bool large = totals_of(self).leaves > MOST_LEAVES_REDRAWN;
    if (self->final_only || (large ? self->remaining == 0 : changed)) {
        append_drawing(self);
        return;
    }
    if (changed)
        append_paragraph(self->out, STEP_INDENT,
                         "The tree is large, so it is drawn only after the last operation.",
                         STYLE_FAINT);
    else
        append_buffer(self);
    append_second(self, false);
}

static void append_operation(transcript *self) {
    const operation *done = runner_operation(self->running);
    if (!self->final_only)
        append_interlude(self, done->first_step);
    enter_step(self, done->first_step);
    g_autofree char *name = narrate_operation(done);
    g_string_append_c(self->out, '\n');
    append_paragraph(self->out, 0, name, STYLE_BOLD);
    for (size_t number = done->first_step; number <= done->last_step; number++) {
        if (!console_write(self->out)) /* a range or a bulk can have a million steps */
            return;
        timeline_seek(self->steps, number);
        append_step(self);
        if (timeline_step(self->steps, number).event.reason == TS_WHY_BROKEN)
            append_broken_tree(self);
    }
    self->next_step = done->last_step + 1;
    append_result(self, done);
}

static void append_tree(transcript *self) {
    enter_step(self, timeline_length(self->steps));
    append_drawing(self);
}

static void append_ending(transcript *self) {
    append_interlude(self, timeline_length(self->steps) + 1);
}

const transcript_format text_format = {
    .needs_steps = true,
    .operation = append_operation,
    .tree = append_tree,
    .ending = append_ending,
};
