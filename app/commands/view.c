#include "commands/second_index.h"
#include "commands/shell/command.h"
#include "hosts/desktop/viewer.h"
#include "lesson/catalogue.h"
#include "paint/fonts.h"
#include "player/player.h"
#include "player/rewrite.h"

/* With none named, the first bundled lesson is what gets printed where there is no window. */
static lesson_source *open_source(const arguments *given, GError **error) {
    g_autoptr(GPtrArray) bundled = catalogue_lessons();
    const catalogue_entry *first = bundled->len > 0 ? bundled->pdata[0] : NULL;
    return arguments_source(given, first != NULL ? first->name : NULL, error);
}

/* Whether the second index can run the lesson shows only by running it. */
static bool can_compare(const lesson_source *source, const lesson_options *options,
                        const char *versus, GError **error) {
    g_autoptr(player) trial = player_new();
    return player_open(trial, source, options, versus, error) &&
           player_work(trial, G_MAXINT64, error) == WORK_DONE;
}

static exit_status view(const arguments *given) {
    g_autoptr(GError) error = NULL;
    g_autoptr(lesson_source) source = open_source(given, &error);
    const lesson_options options = arguments_lesson_options(given);
    g_autoptr(lesson) script = source != NULL ? lesson_parse(source, &options, &error) : NULL;
    if (script == NULL)
        return report_error(error);
    report_notices(script);

    g_autofree char *versus = arguments_versus(given);
    if (versus && !check_versus(versus, &error))
        return report_error(error);
    const bool has_fonts = require_fonts(&error);
    const lesson_source *named = arguments_name_a_lesson(given) ? source : NULL;
    switch (has_fonts ? viewer_run(named, &options, versus, &error) : VIEWER_NO_DISPLAY) {
    case VIEWER_CLOSED: return STATUS_DONE;
    case VIEWER_BAD_LESSON: return report_error(error);
    case VIEWER_NO_DISPLAY: break;
    }
    g_autoptr(GError) problem = NULL;
    g_autoptr(performance) second = NULL;
    if (versus ? !can_compare(source, &options, versus, &problem)
               : !second_index_open(source, &options, script, &second, &problem))
        return report_error(problem);
    report("%s (%s); printing the lesson instead%s",
           has_fonts ? "no display to open a window on" : "cannot open a window", error->message,
           versus ? ", without the second index" : "");
    return print_lesson(script, second);
}

const command view_command = {
    .name = "view",
    .usage = "[LESSON] [OPTION...]",
    .summary = "Step through a lesson in a window (the default command)",
    .takes_lesson = true,
    .options = (const option *const[]){&versus_option, NULL},
    .run = view,
};
