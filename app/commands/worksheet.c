#include <string.h>

#include "commands/shell/command.h"
#include "commands/worksheet_files.h"
#include "disk/disk.h"
#include "export/paper.h"
#include "lesson/text/scanner.h"

enum { MOST_SHEETS = 500 };

static const option tasks_option = {"tasks", '\0', "N", "How many tasks a sheet has (6)"};
static const option need_option = {
    "need", '\0', "EVENTS",
    "What must occur, with commas between: split, compensation, merge, root-growth, root-shrink "
    "(the first three, as far as the rules allow)"};
static const option seed_option = {"seed", '\0', "N", "Another seed gives other tasks (1)"};
static const option sheets_option = {
    "sheets", '\0', "N",
    "How many different sheets, each with its own code and all with the same events (1)"};
static const option name_option = {"output", 'o', "NAME",
                                   "Write NAME.pdf, NAME-solution.pdf and NAME.lesson (worksheet)"};
static const option paper_option = {"paper", '\0', "SIZE", "a4 (the default) or letter"};
static const option tex_option = {"tex", '\0', NULL, "Write sheet and solution as LaTeX too"};

static bool read_exercises(const arguments *given, exercise_request *request, GError **error) {
    guint64 tasks = USUAL_SHEET_TASKS, sheets = 1;
    request->seed = 1;
    if (!arguments_number(given, &tasks_option, 1, MOST_SHEET_TASKS, &tasks, error) ||
        !arguments_number(given, &sheets_option, 1, MOST_SHEETS, &sheets, error) ||
        !arguments_number(given, &seed_option, 0, G_MAXUINT64, &request->seed, error))
        return false;
    request->tasks = (unsigned)tasks;
    request->sheets = (unsigned)sheets;
    request->needs = needs_usual(&request->rules, request->tasks);
    g_autofree char *lists = arguments_lines(given, &need_option);
    return !lists || needs_read(g_strdelimit(lists, "\n", ','), &request->needs, error);
}

/* "quiz.pdf" means "quiz", and a folder gets the usual name. */
static char *name_of_files(const char *given) {
    static const char usual[] = "worksheet";
    if (!given || !*given)
        return g_strdup(usual);
    if (g_str_has_suffix(given, G_DIR_SEPARATOR_S))
        return g_strconcat(given, usual, NULL);
    return g_strndup(given, strlen(given) - (g_str_has_suffix(given, ".pdf") ? strlen(".pdf") : 0));
}

static void print_paths(GStrv paths, unsigned sheets) {
    const guint count = g_strv_length(paths);
    g_autofree char *list = sheets == 1 ? g_strjoinv(", ", paths)
                                        : g_strdup_printf("%u sheets in %u files, %s to %s", sheets,
                                                          count, paths[0], paths[count - 1]);
    g_autofree char *summary = g_strconcat("Wrote ", list, NULL);
    g_autoptr(GString) out = g_string_new(NULL);
    append_paragraph(out, 0, summary, STYLE_PLAIN);
    console_write(out);
}

static exit_status make_worksheets(const arguments *given) {
    g_autoptr(GError) error = NULL;
    g_autoptr(lesson_source) source = lesson_source_new(disk_files(), "-e", "");
    const lesson_options options = arguments_lesson_options(given);
    g_autoptr(lesson) set_up = lesson_parse(source, &options, &error);
    g_autofree char *name = name_of_files(arguments_value(given, &name_option));
    worksheet_request request = {0};
    int paper = PAPER_A4;
    if (!set_up || !worksheet_take_rules(&request, set_up, &error) ||
        !read_exercises(given, &request.exercises, &error) ||
        !arguments_choice(given, &paper_option, paper_names, &paper, &error))
        return report_error(error);
    report_notices(set_up);
    request.paper = (paper_size)paper;
    g_auto(GStrv) paths =
        write_worksheets(&request, name, arguments_flag(given, &tex_option), &error);
    if (!paths)
        return report_error(error);
    print_paths(paths, request.exercises.sheets);
    return STATUS_DONE;
}

const command worksheet_command = {
    .name = "worksheet",
    .usage = "[--index KIND] [--book NAME] [--order N] [-e 'set RULE VALUE'] [OPTION...]",
    .summary = "Make up exercises to print, with worked solutions",
    .options = (const option *const[]){&index_option, &book_option, &order_option, &line_option,
                                       &encoding_option, &confine_option, &tasks_option,
                                       &need_option, &seed_option, &sheets_option, &name_option,
                                       &paper_option, &tex_option, NULL},
    .run = make_worksheets,
};
