#include "activity/linking.h"

#include "activity/inside.h"
#include "link/folding.h"

/* A link holds whole files, also the columns that the lesson does not read. */
static char *remark_on_files(const lesson_link *made) {
    g_autofree char *names = link_file_names(made);
    return names ? g_strdup_printf(" It holds all of %s.", names) : g_strdup("");
}

void activity_share(activity *self) {
    if (activity_is_in(self, MODE_BUSY)) {
        notice_show(&self->notice, TONE_PLAIN,
                    "The lesson is still running. Share it when it is done.");
        return;
    }
    g_autoptr(GError) error = NULL;
    g_autofree char *fragment = document_fragment(self->document, &error);
    g_autoptr(lesson_link) made = fragment ? link_of(self->lesson, LINK_MOST_BYTES, &error) : NULL;
    if (!made) {
        notice_show(&self->notice, TONE_ALARM,
                    "No link can be made: %s. Save the lesson, or try \"Save as page\".",
                    error->message);
        return;
    }
    const char *base = self->services->page->address;
    g_autofree char *address = link_address(base, fragment);
    g_autofree char *remark = remark_on_files(made);
    notice_show(&self->notice, TONE_PLAIN, "A link to %s is on the clipboard.%s%s",
                self->practice ? "the lesson" : "this step", remark,
                g_ascii_strncasecmp(base, "file:", strlen("file:")) == 0
                    ? " It works only where this page's file is. To share the lesson, use \"Save "
                      "as page\"."
                    : "");
    self->services->copy(self->services, address);
}

bool activity_save_page(activity *self, const char *path, GError **error) {
    if (activity_is_in(self, MODE_BUSY)) {
        g_set_error_literal(error, LESSON_ERROR, LESSON_ERROR_INPUT,
                            "The lesson is still running. Save it when it is done.");
        return false;
    }
    g_autoptr(lesson_link) made = link_of(self->lesson, LINK_MOST_BYTES, error);
    if (!made) {
        g_prefix_error(error, "No page can be made: ");
        return false;
    }
    g_autofree char *work = link_write(made);
    g_autofree char *fragment = link_at_step(work, player_position(self->lesson));
    g_autofree char *page = self->services->page->copy_of_page(self->services, fragment);
    if (!file_system_write(self->services->files, path, page, error))
        return false;
    g_autofree char *name = g_path_get_basename(path);
    g_autofree char *remark = remark_on_files(made);
    notice_show(&self->notice, TONE_PLAIN, "Saved as %s, a page that opens with this lesson.%s",
                name, remark);
    return true;
}
