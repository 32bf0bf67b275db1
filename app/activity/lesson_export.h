/* An export on its way to one file, in slices. */
#ifndef APP_LESSON_EXPORT_H
#define APP_LESSON_EXPORT_H

#include "export/format.h"
#include "files/file_system.h"
#include "player/player.h"

/* What a format that can bind pages is to hold. */
typedef enum { FORM_SLIDES, FORM_HANDOUT, FORM_WORKSHEET } paper_form;

typedef struct {
    theme_name theme;
    bool bare; /* with no caption and no heading */
    bool skips_searches;
    paper_form form;
    paper_size paper;
} export_look;

typedef struct {
    file_system *files;
    const char *path;
    file_format format;
    export_look look;
} export_order;

/* The format as the user's choices make it. */
file_format format_as_chosen(const file_format *format, const export_look *look);

/* Whether it makes a worksheet or a handout, which have a size of paper. */
bool format_is_on_paper(const file_format *format);

typedef struct lesson_export lesson_export;

/* Every step. It runs the lesson afresh, so the player is free to move and change meanwhile. */
lesson_export *lesson_export_of_all(const player *shown, const export_order *order);

/* The present step. It seeks the player's own timelines, so finish it before they are used. A
 * worksheet is done with them after the first slice. */
lesson_export *lesson_export_of_step(const player *shown, const export_order *order);

/* Before it is done, this leaves no file. */
void lesson_export_free(lesson_export *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(lesson_export, lesson_export_free)

/* Works until about `deadline`, on GLib's monotonic clock. */
work_status lesson_export_work(lesson_export *self, gint64 deadline, GError **error);

const char *lesson_export_path(const lesson_export *self);
double lesson_export_share(const lesson_export *self); /* that is done, from 0 to 1 */

/* Once it is done: whether a tree was folded, and what else the user should know, or NULL. */
bool lesson_export_has_folded(const lesson_export *self);
const char *lesson_export_remark(const lesson_export *self);

#endif
