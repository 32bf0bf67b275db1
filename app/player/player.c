#include "player/player.h"

#include "player/commentary.h"
#include "player/lines.h"
#include "player/rewrite.h"
#include "player/saving.h"
#include "player/typed.h"
#include "player/version.h"

enum {
    MOST_OPERATIONS_PLAYED = 12, /* more than this, typed at once, are not gone through */
    /* What is on screen cannot be sought in slices, so it is reused only for so much. */
    MOST_OPERATIONS_REUSED = 20000,
};

static const char LEFT_OUT[] = "Paragraphs and checks that were written for other rules are "
                               "hidden. They come back with those rules.";

typedef enum {
    CHANGE_OPEN,
    CHANGE_EDIT,
    CHANGE_TYPE,
    CHANGE_UNDO,
    CHANGE_REDO,
    CHANGE_REFRESH
} change_kind;

typedef struct {
    change_kind kind;
    version *target;        /* NULL: no change is under way. Undo, redo and refresh borrow it. */
    performance *coming[2]; /* the left one may be the one that is shown */
    performance *shorter;   /* if the shown one is being extended: the lesson that it had */
    reel *steps;            /* NULL until both have run */
    bool is_aimed;          /* it ends at `position`, and not at the target's bookmark */
    size_t position;
    char *notice; /* what the shown lesson did not have, or NULL */
} change;

/* The command line's options, which a reload applies again. */
typedef struct {
    GStrv lines;
    char *index, *book, *order;
} kept_options;

struct player {
    GPtrArray *history; /* of version */
    guint current;
    performance *shown[2];
    reel *steps;
    kept_options options, coming_options; /* of the shown lesson, and of one that is opening */
    change pending;
    unsigned generation;
    size_t new_operations;
    char *notice;
};

static lesson_options options_of(const kept_options *kept) {
    return (lesson_options){.lines = (const char *const *)kept->lines,
                            .index = kept->index,
                            .book = kept->book,
                            .order = kept->order};
}

static void keep_options(kept_options *kept, lesson_options options) {
    g_strfreev(kept->lines);
    g_free(kept->index);
    g_free(kept->book);
    g_free(kept->order);
    *kept = (kept_options){g_strdupv((GStrv)options.lines), g_strdup(options.index),
                           g_strdup(options.book), g_strdup(options.order)};
}

static version *current_version(const player *self) {
    return self->history->pdata[self->current];
}

static bookmark bookmark_here(const player *self) {
    return bookmark_at(player_steps(self), timeline_position(player_steps(self)));
}

/* The present version with another text. */
static version *next_version(const player *self, const char *text) {
    version *next = version_with_text(current_version(self), text);
    next->where = bookmark_here(self);
    return next;
}

/* ---- Carrying out a change ---- */

static void drop_change(player *self) {
    change *it = &self->pending;
    if (it->kind != CHANGE_UNDO && it->kind != CHANGE_REDO && it->kind != CHANGE_REFRESH &&
        it->target)
        version_free(it->target);
    reel_free(it->steps);
    performance_free(it->shorter);
    if (it->coming[TS_LEFT] != self->shown[TS_LEFT])
        performance_free(it->coming[TS_LEFT]);
    performance_free(it->coming[TS_RIGHT]);
    g_free(it->notice);
    *it = (change){0};
}

void player_cancel(player *self) {
    if (self->pending.shorter) {
        performance_retract(self->shown[TS_LEFT], self->pending.shorter);
        player_seek(self, player_position(self));
    }
    drop_change(self);
}

static void record_in_history(player *self) {
    const change_kind kind = self->pending.kind;
    if (kind == CHANGE_REFRESH)
        return;
    if (kind == CHANGE_UNDO || kind == CHANGE_REDO) {
        self->current = kind == CHANGE_UNDO ? self->current - 1 : self->current + 1;
        return;
    }
    self->current = kind == CHANGE_OPEN ? 0 : self->current + 1;
    g_ptr_array_set_size(self->history, (gint)self->current);
    g_ptr_array_add(self->history, g_steal_pointer(&self->pending.target));
}

static const char *first_new_notice(const performance *old, const performance *coming) {
    for (const char *const *notice = lesson_notices(coming->script); *notice; notice++)
        if (!old || !g_strv_contains(lesson_notices(old->script), *notice))
            return *notice;
    return NULL;
}

/* Whether the lesson only brings a tree from a file. */
static bool is_only_a_file(const lesson *script) {
    return script->commands->len == 2 && command_at(script, 1)->type == COMMAND_TREE &&
           command_at(script, 1)->tree_file;
}

static char *all_notices(const lesson *script) {
    const char *const *notices = lesson_notices(script);
    GString *text = g_string_new(*notices);
    while (*++notices)
        g_string_append_printf(text, "\n%s", without_place(*notices));
    return g_string_free(text, false);
}

static char *new_notice(const performance *old, const performance *coming) {
    if (!old && is_only_a_file(coming->script) && lesson_notices(coming->script)[0])
        return all_notices(coming->script);
    const char *first = first_new_notice(old, coming);
    if (lines_left_out(coming->source->text) <= (old ? lines_left_out(old->source->text) : 0))
        return g_strdup(first);
    return first ? g_strjoin("\n", first, LEFT_OUT, NULL) : g_strdup(LEFT_OUT);
}

static size_t operations_to_play(const change *it) {
    const size_t added =
        timeline_operation_count(it->coming[TS_LEFT]->steps) - it->target->where.begun;
    return it->kind == CHANGE_TYPE && added <= MOST_OPERATIONS_PLAYED ? added : 0;
}

static size_t destination(const change *it) {
    if (it->is_aimed)
        return it->position;
    if (is_only_a_file(it->coming[TS_LEFT]->script))
        return reel_length(it->steps);
    if (it->kind == CHANGE_TYPE && operations_to_play(it) == 0)
        return reel_length(it->steps);
    return reel_position_of(it->steps,
                            step_at_bookmark(it->coming[TS_LEFT]->steps, it->target->where));
}

/* The coming performances change places with the shown ones, which then go with the change. */
static void commit_change(player *self) {
    change *done = &self->pending;
    const change_kind kind = done->kind;
    self->new_operations = operations_to_play(done);
    if (kind == CHANGE_OPEN && !done->target->left)
        done->target->is_free_play = reel_length(done->steps) == 0;
    reel_free(self->steps);
    self->steps = g_steal_pointer(&done->steps);
    g_free(self->notice);
    self->notice = g_steal_pointer(&done->notice);
    for (size_t i = 0; i < G_N_ELEMENTS(self->shown); i++) {
        performance *old = self->shown[i];
        self->shown[i] = done->coming[i];
        done->coming[i] = old;
    }
    if (kind == CHANGE_OPEN)
        keep_options(&self->options, options_of(&self->coming_options));
    record_in_history(self);
    drop_change(self);
    self->generation++;
}

static bool has_rival(const version *which, const performance *left) {
    return which->versus ? which->versus[0] != '\0' : lesson_has_versus(left->script);
}

/* The right side's text comes from the left side's run, so it starts when that is done. */
static work_status work_on_rival(change *it, gint64 deadline, GError **error) {
    if (runner_illegal_tree(it->coming[TS_LEFT]->run)) {
        g_set_error_literal(error, LESSON_ERROR, LESSON_ERROR_INPUT,
                            runner_illegal_tree(it->coming[TS_LEFT]->run));
        return WORK_FAILED;
    }
    if (!it->coming[TS_RIGHT])
        it->coming[TS_RIGHT] = rival_of(it->coming[TS_LEFT], it->target->versus, error);
    if (!it->coming[TS_RIGHT])
        return WORK_FAILED;
    const work_status status = performance_work(it->coming[TS_RIGHT], deadline, error);
    if (status != WORK_DONE || timeline_operation_count(it->coming[TS_LEFT]->steps) ==
                                   timeline_operation_count(it->coming[TS_RIGHT]->steps))
        return status;
    g_set_error(error, LESSON_ERROR, LESSON_ERROR_INPUT,
                "a file that the lesson loads has changed; open the lesson again to compare");
    return WORK_FAILED;
}

/* Takes the coming timelines to the user's place. One that is on screen must get there at once. */
static work_status approach_place(player *self, gint64 deadline) {
    change *it = &self->pending;
    if (it->coming[TS_LEFT] == self->shown[TS_LEFT])
        deadline = G_MAXINT64;
    if (self->steps)
        current_version(self)->where = bookmark_here(self);
    if (!it->steps)
        it->steps = reel_begin(it->coming[TS_LEFT]->steps,
                               it->coming[TS_RIGHT] ? it->coming[TS_RIGHT]->steps : NULL);
    return reel_compare(it->steps, deadline) == WORK_DONE
               ? reel_approach(it->steps, destination(it), deadline)
               : WORK_GOES_ON;
}

work_status player_work(player *self, gint64 deadline, GError **error) {
    if (!player_is_busy(self))
        return WORK_DONE;
    work_status status = performance_work(self->pending.coming[TS_LEFT], deadline, error);
    if (status == WORK_DONE && has_rival(self->pending.target, self->pending.coming[TS_LEFT])) {
        g_autoptr(GError) failure = NULL;
        status = work_on_rival(&self->pending, deadline, &failure);
        if (failure)
            g_set_error(error, failure->domain, failure->code, "in the second index: %s",
                        without_place(failure->message));
    }
    if (status == WORK_DONE)
        status = approach_place(self, deadline);
    if (status == WORK_DONE)
        commit_change(self);
    else if (status == WORK_FAILED)
        player_cancel(self);
    return status;
}

static void settle(player *self) {
    player_work(self, G_MAXINT64, NULL);
}

/* Of its commands from `first` on. */
static bool is_short(const lesson *script, guint first) {
    size_t size = 0;
    for (guint i = first; i < script->commands->len; i++)
        size += size_of_command(command_at(script, i));
    return size <= MOST_OPERATIONS_REUSED;
}

/* What is shown is kept, or run further, where that will do. Takes `coming`. */
static performance *performance_for(player *self, change *wanted, performance *coming) {
    performance *shown = self->shown[TS_LEFT];
    if (wanted->kind == CHANGE_OPEN || shown->script->tree_digest != coming->script->tree_digest)
        return coming;
    const bool compares = has_rival(wanted->target, coming);
    if (g_str_equal(shown->source->text, coming->source->text) &&
        g_str_equal(shown->source->name, coming->source->name) &&
        (!compares || is_short(coming->script, 0))) {
        performance_free(coming);
        return shown;
    }
    if (compares || self->shown[TS_RIGHT] || wanted->kind == CHANGE_EDIT ||
        !is_short(coming->script, shown->script->commands->len) ||
        !performance_extend(shown, coming))
        return coming;
    wanted->shorter = coming;
    return shown;
}

static bool start_change(player *self, change_kind kind, version *target, GError **error) {
    self->pending = (change){.kind = kind, .target = target};
    performance *coming = performance_new(target->source, target->source->text, error);
    if (!coming) {
        drop_change(self);
        return false;
    }
    self->pending.notice = new_notice(kind == CHANGE_OPEN ? NULL : self->shown[TS_LEFT], coming);
    self->pending.coming[TS_LEFT] = performance_for(self, &self->pending, coming);
    return true;
}

/* ---- The changes ---- */

player *player_new(void) {
    player *self = g_new0(player, 1);
    self->history = g_ptr_array_new_with_free_func(version_free);
    g_autoptr(lesson_source) nothing = lesson_source_new(NULL, UNTITLED, "");
    player_open(self, nothing, NULL, NULL, NULL);
    settle(self);
    return self;
}

void player_free(player *self) {
    if (!self)
        return;
    drop_change(self);
    reel_free(self->steps);
    performance_free(self->shown[TS_LEFT]);
    performance_free(self->shown[TS_RIGHT]);
    g_ptr_array_unref(self->history);
    g_free(self->notice);
    keep_options(&self->options, (lesson_options){0});
    keep_options(&self->coming_options, (lesson_options){0});
    g_free(self);
}

/* The text with the options written into it, and with the commentary that still holds. */
static char *text_to_view(const lesson_source *source, const lesson_options *options,
                          const char *versus, GError **error) {
    g_autofree char *text = with_options(source, options, error);
    if (!text || !(options->index || options->book || options->order || versus))
        return g_steal_pointer(&text);
    g_autofree char *own = with_options(source, &(lesson_options){.lines = options->lines}, NULL);
    g_autoptr(performance) written = performance_new(source, own, NULL);
    if (!written)
        return g_steal_pointer(&text);
    if (is_short(written->script, 0)) /* else its checks are taken to hold */
        performance_work(written, G_MAXINT64, NULL);
    return with_true_commentary(written, NULL, text, versus);
}

/* Takes `text`, which is NULL if there is an error. */
static bool open_text(player *self, const lesson_source *source, char *text, lesson_options options,
                      const char *versus, GError **error) {
    if (!text)
        return false;
    if (self->pending.kind == CHANGE_OPEN)
        drop_change(self);
    settle(self);
    version *opened = version_new(source, text, versus);
    g_free(text);
    keep_options(&self->coming_options, options);
    return start_change(self, CHANGE_OPEN, opened, error);
}

bool player_open(player *self, const lesson_source *source, const lesson_options *options,
                 const char *versus, GError **error) {
    const lesson_options given = options ? *options : (lesson_options){0};
    return open_text(self, source, with_options(source, &given, error), given, versus, error);
}

bool player_view(player *self, const lesson_source *source, const lesson_options *options,
                 const char *versus, GError **error) {
    const lesson_options given = options ? *options : (lesson_options){0};
    return open_text(self, source, text_to_view(source, &given, versus, error), given, versus,
                     error);
}

void player_aim(player *self, size_t position) {
    self->pending.is_aimed = true;
    self->pending.position = position;
}

void player_open_as_detour(player *self, const departure *from) {
    version *opened = self->pending.target;
    opened->left = version_new(from->source, from->source->text, from->versus);
    opened->left_at = from->position;
}

bool player_reload(player *self, const lesson_source *source, GError **error) {
    settle(self);
    const lesson_options options = options_of(&self->options);
    const version *left = current_version(self)->left;
    const version *now = left ? left : current_version(self);
    g_autofree char *text = text_to_view(source, &options, now->versus, error);
    if (!text)
        return false;
    keep_options(&self->coming_options, options);
    version *reloaded = version_new(now->source, text, now->versus);
    reloaded->where = left ? left->where : bookmark_here(self);
    return start_change(self, self->history->len > 1 ? CHANGE_EDIT : CHANGE_OPEN, reloaded, error);
}

bool player_has_stale_trees(const player *self) {
    const performance *shown = self->shown[TS_LEFT];
    if (shown->script->tree_digest == 0)
        return false;
    g_autoptr(lesson) again = lesson_parse(shown->source, NULL, NULL);
    return !again || again->tree_digest != shown->script->tree_digest;
}

bool player_refresh(player *self, GError **error) {
    settle(self);
    return start_change(self, CHANGE_REFRESH, current_version(self), error);
}

/* `text` and `versus` bring other rules for the same operations. */
static bool replay_as(player *self, const char *text, const char *versus, GError **error) {
    g_autofree char *suited =
        with_true_commentary(self->shown[TS_LEFT], player_versus(self), text, versus);
    version *next = next_version(self, suited);
    g_free(next->versus);
    next->versus = g_strdup(versus);
    return start_change(self, CHANGE_EDIT, next, error);
}

bool player_change_setup(player *self, const char *setup, GError **error) {
    settle(self);
    const timeline *steps = player_steps(self);
    const size_t scene = timeline_setting(steps, timeline_position(steps)).scene;
    g_autofree char *text = with_setup(self->shown[TS_LEFT], scene, setup, error);
    return text && replay_as(self, text, player_versus(self), error);
}

bool player_compare(player *self, const char *versus, GError **error) {
    settle(self);
    const performance *shown = self->shown[TS_LEFT];
    return replay_as(self, shown->source->text,
                     !versus && lesson_has_versus(shown->script) ? "" : versus, error);
}

bool player_go_back(player *self, GError **error) {
    settle(self);
    const version *now = current_version(self);
    if (!start_change(self, CHANGE_EDIT, version_with_text(now->left, now->left->source->text),
                      error))
        return false;
    player_aim(self, now->left_at);
    return true;
}

/* Refuses the change that has just started if it would sort the tree on screen anew. */
static bool keeps_order(player *self, size_t scene, GError **error) {
    const rule_setting *coming = scene_rules(self->pending.coming[TS_LEFT]->script, scene);
    if (coming->rules.key_type == TS_NUMBERS || !coming->first_word)
        return true;
    g_set_error(error, LESSON_ERROR, LESSON_ERROR_STRAY_WORD,
                "%s is not a number. With it, this whole tree would be sorted as text, where 10 "
                "comes before 9.",
                coming->first_word);
    player_cancel(self);
    return false;
}

static bool type_lines(player *self, const char *typed, bool may_sort_as_text, GError **error) {
    settle(self);
    const timeline *steps = player_steps(self);
    g_autofree char *added = typed_as_lesson(typed, steps, error);
    if (!added)
        return false;
    if (changes_setup(added, steps))
        return player_change_setup(self, added, error);

    const size_t position = timeline_position(steps);
    if (player_is_at_illegal_tree(self))
        return fail_at(
            error, (place){UNTITLED, 1, 1},
            "nothing can be done to an illegal tree; correct its file, or change the rules");
    const size_t scene = timeline_setting(steps, position).scene;
    const bool guards_order = !may_sort_as_text && shows_numbers(steps);
    g_autofree char *rest = NULL;
    g_autofree char *kept = cut_lesson(self->shown[TS_LEFT], position, may_sort_as_text, &rest);
    g_autofree char *text = g_strconcat(kept, added, "\n", NULL);
    version *branch = next_version(self, text);
    if (rest[0] && !branch->left && !branch->is_free_play) {
        branch->left = next_version(self, current_version(self)->source->text);
        branch->left_at = player_position(self);
    }
    if (!branch->where.after_end)
        branch->where = bookmark_after(branch->where.begun);
    g_autofree char *earlier = branch->set_aside;
    branch->set_aside = g_strconcat(rest, earlier, NULL);
    return start_change(self, CHANGE_TYPE, branch, error) &&
           (!guards_order || keeps_order(self, scene, error));
}

bool player_type(player *self, const char *typed, GError **error) {
    return type_lines(self, typed, false, error);
}

bool player_type_as_text(player *self, const char *typed, GError **error) {
    return type_lines(self, typed, true, error);
}

bool player_undo(player *self) {
    settle(self);
    return player_can_undo(self) &&
           start_change(self, CHANGE_UNDO, self->history->pdata[self->current - 1], NULL);
}

bool player_redo(player *self) {
    settle(self);
    return player_can_redo(self) &&
           start_change(self, CHANGE_REDO, self->history->pdata[self->current + 1], NULL);
}

bool player_is_busy(const player *self) {
    return self->pending.target != NULL;
}

double player_progress(const player *self) {
    const change *it = &self->pending;
    if (!player_is_busy(self))
        return 1;
    const double right = it->coming[TS_RIGHT] ? performance_progress(it->coming[TS_RIGHT]) : 0;
    return (performance_progress(it->coming[TS_LEFT]) + right) /
           (has_rival(it->target, it->coming[TS_LEFT]) ? 2 : 1);
}

unsigned player_generation(const player *self) {
    return self->generation;
}

size_t player_new_operations(const player *self) {
    return self->new_operations;
}

const char *player_notice(const player *self) {
    return self->notice;
}

/* ---- What it holds ---- */

const performance *player_side(const player *self, ts_side side) {
    return self->shown[side];
}

reel *player_new_reel(const player *self) {
    return reel_new(reel_side(self->steps, TS_LEFT), reel_side(self->steps, TS_RIGHT));
}

const reel *player_reel(const player *self) {
    return self->steps;
}

const char *player_versus(const player *self) {
    return current_version(self)->versus;
}

const char *player_set_aside(const player *self) {
    return current_version(self)->set_aside;
}

departure player_departure(const player *self) {
    const version *now = current_version(self);
    return now->left ? (departure){now->left->source, now->left->versus, now->left_at}
                     : (departure){0};
}

bool player_is_edited(const player *self) {
    return current_version(self)->edited;
}

bool player_can_undo(const player *self) {
    return self->current > 0;
}

bool player_can_redo(const player *self) {
    return self->current + 1 < self->history->len;
}

char *player_saved_text(const player *self, const char *folder) {
    return saved_text(self->shown[TS_LEFT], self->shown[TS_RIGHT], current_version(self)->set_aside,
                      folder);
}

/* ---- The position ---- */

size_t player_position(const player *self) {
    return reel_position(self->steps);
}

size_t player_length(const player *self) {
    return reel_length(self->steps);
}

void player_seek(player *self, size_t position) {
    reel_seek(self->steps, position);
}

bool player_is_at_illegal_tree(const player *self) {
    return runner_illegal_tree(self->shown[TS_LEFT]->run) &&
           player_position(self) == player_length(self);
}

size_t player_operation_start(const player *self, size_t index) {
    const size_t step_before = timeline_operation(player_steps(self), index).first_step - 1;
    return reel_position_of(self->steps, step_before) + 1;
}

size_t player_operation_end(const player *self, size_t operations) {
    return reel_position_of(self->steps,
                            step_at_bookmark(player_steps(self), bookmark_after(operations)));
}

size_t player_next_operation(const player *self) {
    const size_t begun = bookmark_here(self).begun;
    const size_t end = player_operation_end(self, begun);
    return end > player_position(self) ? end : player_operation_end(self, begun + 1);
}

size_t player_previous_operation(const player *self) {
    const size_t begun = bookmark_here(self).begun;
    const size_t end = player_operation_end(self, begun);
    return end < player_position(self) || begun == 0 ? end : player_operation_end(self, begun - 1);
}
