#include "activity/filing.h"

#include <math.h>
#include <string.h>

#include "activity/inside.h"
#include "lesson/trees/brackets.h"

enum { EXPORT_SLICE_MICROSECONDS = 16000 };

/* A page's folders mean nothing to the user. */
static const char *shown_path(const activity *self, const char *path) {
    const char *slash = strrchr(path, '/');
    return self->services->page && slash ? slash + 1 : path;
}

bool activity_save(activity *self, const char *path, GError **error) {
    const char *obstacle = NULL;
    if (activity_is_in(self, MODE_PRACTICE))
        obstacle = "Go back to the lesson (Ctrl+P) to save it.";
    else if (activity_is_in(self, MODE_BUSY))
        obstacle = "The lesson is still running. Save it when it is done.";
    if (obstacle)
        g_set_error_literal(error, LESSON_ERROR, LESSON_ERROR_INPUT, obstacle);
    if (obstacle || !document_save(self->document, path, error))
        return false;
    notice_show(&self->notice, TONE_PLAIN, "Saved as %s",
                shown_path(self, document_saved_path(self->document)));
    return true;
}

void activity_visit_folder(activity *self, const char *folder) {
    document_set_folder(self->document, folder);
}

void activity_put_off_offer(activity *self) {
    document_put_off_offer(self->document);
}

void activity_discard_offer(activity *self) {
    document_discard_offer(self->document);
}

void activity_copy_tree(activity *self) {
    g_autoptr(GString) text = g_string_new(NULL);
    append_shown_brackets(text, activity_steps(self, TS_LEFT));
    self->services->copy(self->services, text->str);
    notice_show(&self->notice, TONE_PLAIN, "The tree is on the clipboard, in brackets.");
}

/* ---- Exporting ---- */

export_look *activity_export_look(activity *self) {
    return &self->export_look;
}

const file_format *activity_format_of(const activity *self, const char *path) {
    const char *dot = strrchr(path, '.');
    return dot ? file_format_named(self->services->formats, self->services->format_count, dot + 1)
               : NULL;
}

static void tell_exported(activity *self, const lesson_export *done) {
    const char *remark = lesson_export_remark(done);
    const bool folded = lesson_export_has_folded(done);
    if (activity_format_of(self, lesson_export_path(done))->printed) {
        notice_show(&self->notice, TONE_PLAIN, "The pages are ready to print%s.",
                    folded ? ", with the tree folded to fit" : "");
        return;
    }
    notice_show(&self->notice, TONE_PLAIN, "Exported%s as %s%s%s%s",
                folded ? ", folded to fit," : "", shown_path(self, lesson_export_path(done)),
                remark ? " (" : "", remark ? remark : "", remark ? ")" : "");
}

static bool export_step(activity *self, const export_order *order, GError **error) {
    player *shown = shown_player(self);
    const size_t position = player_position(shown);
    g_autoptr(lesson_export) it = lesson_export_of_step(shown, order);
    const work_status status =
        lesson_export_work(it, format_is_on_paper(&order->format) ? 0 : G_MAXINT64, error);
    player_seek(shown, position);
    if (status == WORK_DONE)
        tell_exported(self, it);
    else if (status == WORK_GOES_ON)
        self->exporting = g_steal_pointer(&it);
    return status != WORK_FAILED;
}

static const char *export_obstacle(const activity *self, const file_format *format) {
    if (activity_is_in(self, MODE_BUSY))
        return "The lesson is still running. Export it when it is done.";
    if (player_is_at_illegal_tree(shown_player(self)))
        return "An illegal tree cannot be exported. It can be saved as a lesson.";
    if ((format->holds_all || format_is_on_paper(format)) && self->exporting)
        return "Another export is still running. Wait for it, or stop it.";
    if (format->holds_all && player_length(shown_player(self)) > EXPORT_MOST_PICTURES)
        return "The lesson passes the limit of 10,000 steps in one export. The command `treestep "
               "export` can pick a part of it.";
    return NULL;
}

bool activity_export(activity *self, const char *path, GError **error) {
    const file_format *named = activity_format_of(self, path);
    export_order order = {.files = self->services->files, .path = path, .look = self->export_look};
    if (named)
        order.format = format_as_chosen(named, &order.look);
    const char *obstacle = named ? export_obstacle(self, &order.format)
                                 : "The name must end in one of the formats that are listed.";
    if (obstacle) {
        g_set_error_literal(error, EXPORT_ERROR, EXPORT_ERROR_FAILED, obstacle);
        return false;
    }
    if (!order.format.holds_all)
        return export_step(self, &order, error);
    self->exporting = lesson_export_of_all(shown_player(self), &order);
    return true;
}

bool activity_is_exporting(const activity *self) {
    return self->exporting;
}

void activity_stop_export(activity *self) {
    if (self->exporting)
        notice_show(&self->notice, TONE_PLAIN, "The export was stopped.");
    g_clear_pointer(&self->exporting, lesson_export_free);
}

double activity_keep_exporting(activity *self) {
    lesson_export *it = self->exporting;
    if (!it)
        return INFINITY;
    g_autoptr(GError) error = NULL;
    switch (lesson_export_work(it, g_get_monotonic_time() + EXPORT_SLICE_MICROSECONDS, &error)) {
    case WORK_GOES_ON:
        if (self->notice.as != TONE_ALARM)
            notice_show(&self->notice, TONE_PLAIN, "Exporting %s: %d%%",
                        shown_path(self, lesson_export_path(it)),
                        (int)(100 * lesson_export_share(it)));
        return 0;
    case WORK_FAILED: notice_show(&self->notice, TONE_ALARM, "%s", error->message); break;
    case WORK_DONE: tell_exported(self, it); break;
    }
    g_clear_pointer(&self->exporting, lesson_export_free);
    return INFINITY;
}
