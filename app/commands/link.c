#include "commands/second_index.h"
#include "commands/shell/command.h"
#include "link/folding.h"
#include "player/rewrite.h"

static const option base_option = {"base", '\0', "ADDRESS",
                                   "Where the page is published (treestep.html)"};
static const option step_option = {"step", '\0', "N",
                                   "Open at this step, or with `end` at the last"};

static bool run_to_end(const lesson *script, performance *second, GError **error) {
    g_autoptr(runner) running = runner_new(script);
    runner_show_faults(running);
    runner_status status = RUNNER_OPERATION;
    while (status == RUNNER_OPERATION) {
        status = runner_advance(running, error);
        if (second && (status == RUNNER_OPERATION || status == RUNNER_FINISHED))
            status = second_index_advance(second, error);
    }
    return status == RUNNER_FINISHED;
}

/* A player takes a failed `expect` for a step, so the lesson first runs as `run` has it. */
static bool play(player *into, const arguments *given, GError **error) {
    g_autofree char *versus = arguments_versus(given);
    if (versus && !check_versus(versus, error))
        return false;
    const lesson_options options = arguments_lesson_options(given);
    g_autoptr(lesson_source) source = NULL;
    g_autoptr(lesson) script = arguments_lesson(given, &source, error);
    if (!script)
        return false;
    g_autoptr(performance) second = NULL;
    return (versus || second_index_open(source, &options, script, &second, error)) &&
           run_to_end(script, second, error) &&
           player_open(into, source, &options, versus, error) &&
           player_work(into, G_MAXINT64, error) == WORK_DONE;
}

static bool read_step(const arguments *given, size_t *position, GError **error) {
    const char *word = arguments_value(given, &step_option);
    return !word || link_read_step(word, position) ||
           fail_at(error, command_line(), "--step must be a whole number or \"end\", not %s",
                   quote(word).text);
}

static exit_status print_link(const arguments *given) {
    g_autoptr(GError) error = NULL;
    g_autoptr(player) played = player_new();
    size_t position = 0;
    if (!read_step(given, &position, &error) || !play(played, given, &error))
        return report_error(error);
    g_autoptr(lesson_link) made = link_of(played, LINK_MOST_BYTES, &error);
    if (!made) {
        g_prefix_error(&error, "treestep: no link can be made: ");
        return report_error(error);
    }
    if (position > player_length(played) && position != LINK_LAST_STEP)
        report("--step is %zu, but the last step is %zu", position, player_length(played));

    const char *base = arguments_value(given, &base_option);
    g_autofree char *work = link_write(made);
    g_autofree char *fragment = link_at_step(work, position);
    g_autofree char *address = link_address(base ? base : "treestep.html", fragment);
    if (strlen(address) > LINK_LONGEST_ADDRESS)
        report("this link has %zu characters, which is more than some browsers take",
               strlen(address));
    g_autoptr(GString) out = g_string_new(address);
    console_write(g_string_append_c(out, '\n'));
    return STATUS_DONE;
}

const command link_command = {
    .name = "link",
    .usage = "LESSON [--base ADDRESS] [--step N|end] [OPTION...]",
    .summary = "Print a link that opens a lesson in a browser",
    .advice = "The link holds the lesson and the whole of each book and data file that it reads, "
              "also the columns that it does not use.",
    .takes_lesson = true,
    .options = (const option *const[]){&base_option, &step_option, &versus_option, NULL},
    .run = print_link,
};
