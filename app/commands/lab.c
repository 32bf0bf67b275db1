#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "commands/shell/command.h"
#include "disk/disk.h"
#include "disk/file_batch.h"
#include "lab/experiments/all.h"
#include "lab/table_text.h"
#include "paint/scene_file.h"

enum { NAME_COLUMNS = 18, QUIET_MICROSECONDS = 300000 };

static const option csv_option = {"csv", '\0', NULL, "Print one table as CSV, and nothing else"};
static const option plot_option = {"plot", '\0', "FILE",
                                   "Also draw the results; FILE ends in .png, .svg or .pdf"};
static const option seed_option = {"seed", '\0', "N", "Where the random numbers start (1)"};
static const option words_option = {
    "words", '\0', "FILE",
    "A word on each line, for an experiment on words (" SYSTEM_WORD_LIST ")"};

/* Shows how far a run has come, once it has taken a while. */
typedef struct {
    const char *name;
    gint64 began;
    int shown; /* in per cent; negative until there is a line to wipe */
} progress_line;

static void show_progress(void *context, double share) {
    progress_line *line = context;
    const int percent = (int)(100 * share);
    if (percent == line->shown || g_get_monotonic_time() - line->began < QUIET_MICROSECONDS)
        return;
    line->shown = percent;
    fprintf(stderr, "\r%s: %3d%%", line->name, percent);
}

static bool run_with_progress(const experiment *chosen, lab_request request, lab_result *result,
                              GError **error) {
    progress_line line = {chosen->name, g_get_monotonic_time(), -1};
    request.progress = isatty(STDERR_FILENO) ? show_progress : NULL;
    request.context = &line;
    const bool done = chosen->run(&request, result, error);
    if (line.shown >= 0)
        fprintf(stderr, "\r%*s\r", (int)(strlen(line.name) + strlen(": 100%")), "");
    return done;
}

static bool read_request(const experiment *chosen, const arguments *given, const option *sizes,
                         lab_request *request, GError **error) {
    *request = experiment_request(chosen);
    for (int i = 0; i < experiment_size_count(chosen); i++) {
        const lab_size *size = &chosen->sizes[i];
        guint64 number = (guint64)size->usual;
        if (!arguments_number(given, &sizes[i], (guint64)size->least, (guint64)size->most, &number,
                              error))
            return false;
        request->sizes[i] = (int)number;
    }
    return arguments_number(given, &seed_option, 0, G_MAXUINT64, &request->seed, error);
}

static bool write_plot(const plot *chart, const char *path, scene_format format, GError **error) {
    if (chart->panels->len == 0)
        return fail_at(error, command_line(), "with these options there is nothing to plot");
    g_autoptr(typesetter) type = typesetter_new();
    g_autoptr(scene) drawing = scene_new(type, theme_get(THEME_LIGHT));
    plot_draw(drawing, chart);
    g_autoptr(GBytes) bytes =
        scene_file(drawing, format, format == SCENE_PNG ? SHARP_SCALE : 1, error);
    return bytes != NULL && write_file(path, bytes, error);
}

static void print_result(const lab_result *result, bool csv) {
    g_autoptr(GString) out = g_string_new(NULL);
    for (guint i = 0; !csv && i < result->tables->len; i++) {
        const lab_table *table = result->tables->pdata[i];
        if (table->title == NULL)
            continue;
        g_string_append(out, out->len > 0 ? "\n" : "");
        append_paragraph(out, 0, table->title, STYLE_BOLD);
        append_table_text(out, table);
    }
    for (guint i = 0; !csv && i < result->notes->len; i++) {
        g_string_append_c(out, '\n');
        append_paragraph(out, 0, result->notes->pdata[i], STYLE_PLAIN);
    }
    if (csv)
        append_table_csv(out, result->csv);
    console_write(out);
}

/* The tables come first, so that a plot that cannot be written does not cost a long run. */
static bool perform(const experiment *chosen, const arguments *given, const option *sizes,
                    GError **error) {
    const char *plot_path = arguments_value(given, &plot_option);
    int format = 0;
    lab_request request;
    if (!read_request(chosen, given, sizes, &request, error) ||
        (plot_path != NULL &&
         !choose_extension(plot_path, scene_extensions,
                           "--plot needs a file that ends in .png, .svg or .pdf", &format, error)))
        return false;
    g_autoptr(word_list) words =
        chosen->needs_words
            ? word_list_read(disk_files(), arguments_value(given, &words_option), error)
            : NULL;
    request.words = words;
    report_notice(words != NULL ? words->notice : NULL);
    g_autoptr(lab_result) result = lab_result_new();
    if ((chosen->needs_words && words == NULL) ||
        !run_with_progress(chosen, request, result, error))
        return false;
    print_result(result, arguments_flag(given, &csv_option));
    return plot_path == NULL || write_plot(result->plot, plot_path, (scene_format)format, error);
}

static exit_status start_experiment(const experiment *chosen, char **words) {
    g_autoptr(GPtrArray) texts = g_ptr_array_new_with_free_func(g_free);
    option sizes[MOST_LAB_SIZES] = {0};
    const option *options[MOST_LAB_SIZES + 5] = {&csv_option, &plot_option, &seed_option};
    size_t count = 3;
    if (chosen->needs_words)
        options[count++] = &words_option;
    for (int i = 0; i < experiment_size_count(chosen); i++) {
        const lab_size *size = &chosen->sizes[i];
        char *help = size->usual < size->least
                         ? g_strdup(size->help)
                         : g_strdup_printf("%s (%d)", size->help, size->usual);
        g_ptr_array_add(texts, help);
        sizes[i] = (option){size->name, '\0', "N", help};
        options[count++] = &sizes[i];
    }
    g_autofree char *name = g_strconcat("lab ", chosen->name, NULL);
    const command described = {
        .name = name, .usage = "[OPTION...]", .summary = chosen->summary, .options = options};

    g_autoptr(GError) error = NULL;
    g_autoptr(arguments) given = arguments_parse(words, options, false, false, &error);
    if (given != NULL && arguments_flag(given, &help_option))
        return print_command_help(&described);
    if (given != NULL && arguments_flag(given, &version_option))
        return print_version();
    return given != NULL && perform(chosen, given, sizes, &error) ? STATUS_DONE
                                                                  : report_error(error);
}

static exit_status run_named(char **words) {
    g_autoptr(GPtrArray) names = g_ptr_array_new();
    for (size_t i = 0; experiments[i] != NULL; i++)
        g_ptr_array_add(names, (char *)experiments[i]->name);
    g_ptr_array_add(names, NULL);
    g_autoptr(GError) error = NULL;
    int chosen = 0;
    if (!choose_word("experiment", words[0], (const char *const *)names->pdata, &chosen, &error))
        return report_error(error);
    return start_experiment(experiments[chosen], words + 1);
}

static exit_status list_experiments(const arguments *given) {
    if (arguments_flag(given, &csv_option) || arguments_value(given, &plot_option) != NULL ||
        arguments_value(given, &seed_option) != NULL ||
        arguments_value(given, &words_option) != NULL) {
        report("name an experiment before its options; `treestep lab` lists them");
        return STATUS_ERROR;
    }
    g_autoptr(GString) out = g_string_new(NULL);
    for (size_t i = 0; experiments[i] != NULL; i++)
        append_hanging(out, experiments[i]->name, STYLE_BOLD, NAME_COLUMNS, experiments[i]->summary,
                       STYLE_PLAIN);
    g_string_append(out, "\nRun one with `treestep lab NAME`; add --help to see its sizes.\n");
    console_write(out);
    return STATUS_DONE;
}

const command lab_command = {
    .name = "lab",
    .usage = "[NAME [--csv] [--plot FILE] [--seed N] [--words FILE] [--SIZE N...]]",
    .summary = "Repeat a published experiment, or list them",
    .options =
        (const option *const[]){&csv_option, &plot_option, &seed_option, &words_option, NULL},
    .run = list_experiments,
    .run_named = run_named,
};
