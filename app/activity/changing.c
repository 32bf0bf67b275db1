#include "activity/changing.h"

#include <math.h>

#include "activity/inside.h"
#include "activity/practising.h"
#include "lesson/opening.h"
#include "link/link.h"
#include "player/lines.h"
#include "player/rewrite.h"
#include "player/saving.h"
#include "player/typed.h"

static const double RELOAD_DELAY = 0.15; /* an editor may write a file in several parts */

/* ---- What comes of a job ---- */

/* A link's lesson is no file that the user could look at. */
static char *fault_in_link(const char *why) {
    if (!g_str_has_prefix(why, UNTITLED ":"))
        return g_strconcat("The lesson in this link has an error: ", why, NULL);
    const guint64 line = g_ascii_strtoull(why + strlen(UNTITLED ":"), NULL, 10);
    return g_strdup_printf("The lesson in this link has an error in line %u: %s", (unsigned)line,
                           without_place(why));
}

/* Other rules replay the lesson's operations, but its trees stay as they are written. */
static char *fault_in_edit(const char *why) {
    if (!g_str_has_prefix(why, "illegal tree") && !g_str_has_prefix(why, "repair mends"))
        return g_strdup(why);
    return g_strdup_printf(
        "The lesson's own tree does not suit this choice, so nothing has changed: %s. "
        "To try it, first choose \"An empty tree\" under Lessons.",
        why);
}

static void job_failed(activity *self, job kind, const char *why) {
    if (kind == JOB_RELOAD) {
        document_set_error(self->document, why);
        return;
    }
    g_autofree char *text = kind == JOB_LINK ? fault_in_link(why)
                            : kind == JOB_EDIT
                                ? fault_in_edit(without_place(why))
                                : g_strdup(brings_a_lesson(kind) ? why : without_place(why));
    if (!announce(self, kind == JOB_TYPE ? NEWS_LINE_REFUSED : NEWS_REFUSED, text))
        notice_show(&self->notice, TONE_ALARM, "%s", text);
}

static void show_new_steps(activity *self) {
    if (player_new_operations(self->lesson) > 0)
        self->transport = (transport){PACE_TYPED, SIZE_MAX, self->now};
}

static void lesson_opened(activity *self, lesson_origin from) {
    document_opened(self->document, from);
    announce(self, NEWS_OPENED, NULL);
}

static void lesson_reloaded(activity *self) {
    document_set_error(self->document, NULL);
    const char *note = player_notice(self->lesson);
    if (self->has_new_text && player_can_undo(self->lesson))
        notice_show(&self->notice, TONE_PLAIN,
                    "The lesson's file has changed and was reloaded. Ctrl+Z brings back what you "
                    "had before.%s%s",
                    note ? " " : "", note ? without_place(note) : "");
}

static void lesson_edited(activity *self) {
    g_autoptr(GError) error = NULL;
    if (!document_keep(self->document, &error))
        notice_show(&self->notice, TONE_ALARM,
                    "Your work is not backed up (%s). Save it with Ctrl+S.", error->message);
}

static void lesson_resumed(activity *self) {
    notice_show(&self->notice, TONE_PLAIN, "Back in the lesson. Undo brings the detour back.");
    announce(self, NEWS_RETURNED, NULL);
    lesson_edited(self);
}

static void job_done(activity *self) {
    notice_clear(&self->notice);
    show_lesson_notice(self);
    announce(self, NEWS_CHANGED, NULL);
    show_new_steps(self);
    document_watch_trees(self->document);
    switch (self->working_on) {
    case JOB_OPEN: lesson_opened(self, FROM_FILE); break;
    case JOB_RESTORE: lesson_opened(self, FROM_OFFER); break;
    case JOB_LINK: lesson_opened(self, FROM_LINK); break;
    case JOB_RELOAD: lesson_reloaded(self); break;
    case JOB_RETURN: lesson_resumed(self); break;
    case JOB_TYPE:
    case JOB_EDIT: lesson_edited(self); break;
    }
}

static void continue_job(activity *self) {
    const bool was_busy = player_is_busy(self->lesson);
    g_autoptr(GError) error = NULL;
    const gint64 deadline = g_get_monotonic_time() + WORK_SLICE_MICROSECONDS;
    const work_status status = player_work(self->lesson, deadline, &error);
    if (self->generation != player_generation(self->lesson))
        forget_timeline(self);
    self->generation = player_generation(self->lesson);
    if (was_busy && status == WORK_DONE)
        job_done(self);
    else if (status == WORK_FAILED)
        job_failed(self, self->working_on, error->message);
}

/* Follows a call that starts a change, with its error if it did not. */
static void begin_job(activity *self, job kind, const GError *error) {
    if (error) {
        job_failed(self, kind, error->message);
        return;
    }
    self->working_on = kind;
    continue_job(self);
}

void activity_cancel(activity *self) {
    if (!activity_is_in(self, MODE_BUSY))
        return;
    const size_t length = player_length(self->lesson);
    player_cancel(self->lesson);
    if (player_length(self->lesson) != length)
        forget_timeline(self);
    address_let_go(&self->address);
    announce(self, NEWS_CANCELLED, NULL);
    notice_show(&self->notice, TONE_PLAIN, "Cancelled. %s",
                self->working_on == JOB_RELOAD ? "This is the lesson before its file changed."
                                               : "Nothing has changed.");
}

/* ---- Other lessons ---- */

/* It has no source if there is an error. One lesson may overtake another that is opening. */
static void open_work(activity *self, const parcel *wanted, job kind, GError **error) {
    activity_leave_practice(self);
    if (!activity_is_in(self, MODE_OPENING) && !activity_can_change(self))
        return;
    if (wanted->source)
        parcel_open(wanted, self->lesson, error);
    begin_job(self, kind, *error);
}

void activity_open(activity *self, const char *name) {
    g_autoptr(GError) error = NULL;
    g_auto(parcel) wanted = {.source = open_lesson_or_tree(self->services->files, name, &error)};
    open_work(self, &wanted, JOB_OPEN, &error);
}

void activity_open_text(activity *self, const char *text, const char *versus, size_t step_number) {
    g_autoptr(GError) error = NULL;
    g_auto(parcel) wanted = {.source = lesson_source_new(self->services->files, UNTITLED, text),
                             .versus = g_strdup(versus),
                             .step = step_number};
    open_work(self, &wanted, JOB_OPEN, &error);
}

void activity_open_empty(activity *self) {
    activity_open_text(self, "", NULL, 0);
}

void activity_open_link(activity *self, const char *fragment) {
    if (*fragment == '\0')
        return;
    self->transport.pace = PACE_PAUSED;
    address_hold(&self->address, fragment, self->lesson);
    g_autoptr(GError) error = NULL;
    g_autoptr(lesson_link) wanted = link_read(fragment, &error);
    if (!wanted) {
        notice_show(&self->notice, TONE_ALARM, "%s", error->message);
        return;
    }
    g_auto(parcel) linked = parcel_in_link(wanted);
    open_work(self, &linked, JOB_LINK, &error);
}

void activity_restore(activity *self) {
    g_autoptr(GError) error = NULL;
    g_auto(parcel) offered = document_offered_work(self->document, &error);
    open_work(self, &offered, JOB_RESTORE, &error);
}

void activity_file_changed(activity *self) {
    self->reload_at = self->now + RELOAD_DELAY;
}

static void reload(activity *self) {
    self->reload_at = INFINITY;
    g_autoptr(GError) error = NULL;
    g_autoptr(lesson_source) source = document_reread(self->document, &error);
    const bool refreshes = !source && !error &&
                           (document_error(self->document) || player_has_stale_trees(self->lesson));
    self->has_new_text = source != NULL;
    if (source)
        player_reload(self->lesson, source, &error);
    else if (refreshes)
        player_refresh(self->lesson, &error);
    if (source || refreshes || error)
        begin_job(self, JOB_RELOAD, error);
}

double activity_work(activity *self) {
    if (!activity_is_in(self, MODE_PRACTICE))
        continue_job(self);
    if (!activity_is_in(self, MODE_BUSY))
        address_follow(&self->address, self->services, self->document, self->lesson);
    if (activity_is_in(self, MODE_PRACTICE))
        return INFINITY; /* a reload waits for the lesson to come back */
    if (self->now >= self->reload_at && !activity_is_in(self, MODE_BUSY))
        reload(self);
    return activity_is_in(self, MODE_BUSY) ? 0 : self->reload_at - self->now;
}

/* ---- Edits ---- */

static bool make_way_for_edit(activity *self) {
    if (!activity_can_change(self))
        return false;
    activity_finish_showing(self);
    return true;
}

/* A check that fails is just what `which` needs, so this is not the text that is saved. */
static void hand_to_homework(activity *self) {
    g_autofree char *text = anchored_text(player_side(self->lesson, TS_LEFT));
    homework_desk_take_lesson(self->homework, text);
    announce(self, NEWS_HOMEWORK, NULL);
}

void activity_run_line(activity *self, const char *line) {
    if (activity_is_in(self, MODE_QUESTION) && !is_more_than_keys(line)) {
        job_failed(self, JOB_TYPE,
                   "A question is open, so this was not inserted. Answer it first, or skip it.");
        return;
    }
    if (!make_way_for_edit(self))
        return;
    if (is_which(line)) {
        hand_to_homework(self);
        return;
    }
    announce(self, NEWS_TYPED, NULL);
    g_autoptr(GError) error = NULL;
    player_type(self->lesson, line, &error);
    begin_job(self, JOB_TYPE, error);
    if (g_error_matches(error, LESSON_ERROR, LESSON_ERROR_STRAY_WORD))
        self->notice.word_line = g_strdup(line);
}

void activity_sort_as_text(activity *self) {
    g_autofree char *line = g_steal_pointer(&self->notice.word_line);
    if (!line || !make_way_for_edit(self))
        return;
    announce(self, NEWS_SORTED, NULL);
    g_autoptr(GError) error = NULL;
    player_type_as_text(self->lesson, line, &error);
    begin_job(self, JOB_TYPE, error);
    if (self->notice.as == TONE_PLAIN)
        notice_clear(&self->notice); /* it would tell the user what they have just chosen */
}

/* The user's own lines for the right side, else the scene's, with one more. */
static char *versus_with(const activity *self, const char *line) {
    const lesson *script = player_side(self->lesson, TS_LEFT)->script;
    const char *own = player_versus(self->lesson);
    return merge_setup(
        own ? own : scene_rules(script, activity_setting(self, TS_LEFT).scene)->versus, line);
}

void activity_change_setup(activity *self, ts_side side, const char *line) {
    if (!make_way_for_edit(self))
        return;
    g_autoptr(GError) error = NULL;
    g_autofree char *versus = side == TS_RIGHT ? versus_with(self, line) : NULL;
    if (versus)
        player_compare(self->lesson, versus, &error);
    else
        player_change_setup(self->lesson, line, &error);
    begin_job(self, JOB_EDIT, error);
}

void activity_stop_comparing(activity *self) {
    if (!activity_can_change(self))
        return;
    g_autoptr(GError) error = NULL;
    player_compare(self->lesson, NULL, &error);
    begin_job(self, JOB_EDIT, error);
}

void activity_end_detour(activity *self) {
    if (!activity_is_in(self, MODE_DETOUR) || !make_way_for_edit(self))
        return;
    g_autoptr(GError) error = NULL;
    player_go_back(self->lesson, &error);
    begin_job(self, JOB_RETURN, error);
}

static void travel_in_history(activity *self, bool (*travel)(player *self), const char *verb) {
    if (!make_way_for_edit(self))
        return;
    if (travel(self->lesson))
        begin_job(self, JOB_EDIT, NULL);
    else
        notice_show(&self->notice, TONE_PLAIN, "There is nothing to %s.", verb);
}

void activity_undo(activity *self) {
    travel_in_history(self, player_undo, "undo");
}

void activity_redo(activity *self) {
    travel_in_history(self, player_redo, "redo");
}
