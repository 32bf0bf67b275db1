#include "commands/series.h"

#include <string.h>

#include "commands/second_index.h"
#include "commands/shell/console.h"
#include "player/rewrite.h"

/* No more than the export will have, if the lesson has so many operations and these steps. */
static size_t least_pictures(const export_choices *chosen, size_t operations,
                             const timeline *steps) {
    const size_t reached = MIN(MAX(operations, timeline_length(steps)), chosen->steps.last);
    if (chosen->each == EACH_STEP)
        return reached - MIN(reached, chosen->steps.first);
    if (chosen->each == ONLY_FINAL_TREE || chosen->steps.last != SIZE_MAX)
        return 0;
    return chosen->each == EACH_OPERATION ? operations : timeline_snapshot_count(steps);
}

/* Records the lesson. The final tree needs only what follows the last operation, or for its caption
 * that operation too. */
static bool record(const lesson *script, const export_choices *chosen, timeline *steps,
                   GError **error) {
    const size_t operations = lesson_operation_count(script);
    const size_t unseen =
        chosen->each == ONLY_FINAL_TREE ? operations - MIN(operations, chosen->captions_trees) : 0;
    g_autoptr(runner) running = runner_new(script);
    for (size_t done = 0; done < unseen; done++)
        if (runner_advance(running, error) != RUNNER_OPERATION)
            return false;
    runner_record(running, steps);
    runner_status status = RUNNER_OPERATION;
    while (status == RUNNER_OPERATION) {
        status = runner_advance(running, error);
        if (status == RUNNER_MISMATCH || status == RUNNER_FAILED ||
            !export_within_limit(least_pictures(chosen, operations, steps), error))
            return false;
    }
    return true;
}

static bool check_second_index(const lesson_source *source, const lesson_options *options,
                               const lesson *script, GError **error) {
    g_autoptr(performance) second = NULL;
    if (!second_index_open(source, options, script, &second, error))
        return false;
    runner_status status = second ? RUNNER_OPERATION : RUNNER_FINISHED;
    while (status == RUNNER_OPERATION)
        status = second_index_advance(second, error);
    return status == RUNNER_FINISHED;
}

/* A comparison runs the lesson alone first, since only there does a failed `expect` count. */
static bool perform(series *self, const arguments *given, const export_choices *chosen,
                    GError **error) {
    g_autofree char *versus = arguments_versus(given);
    if (versus && !check_versus(versus, error))
        return false;
    const lesson_options options = arguments_lesson_options(given);
    g_autoptr(lesson_source) source = NULL;
    g_autoptr(lesson) script = arguments_lesson(given, &source, error);
    if (!script)
        return false;
    self->steps = timeline_new();
    if (!record(script, chosen, self->steps, error) ||
        (!versus && !check_second_index(source, &options, script, error)))
        return false;
    if (!versus && !lesson_has_versus(script)) {
        self->film = reel_new(self->steps, NULL);
        return true;
    }
    g_clear_pointer(&self->steps, timeline_free);
    self->both = player_new();
    if (!player_open(self->both, source, &options, versus, error) ||
        player_work(self->both, G_MAXINT64, error) != WORK_DONE)
        return false;
    self->film = player_new_reel(self->both);
    return true;
}

static bool choose_shots(series *self, const export_choices *chosen, GError **error) {
    const size_t length = reel_length(self->film);
    const step_range asked = chosen->steps;
    if (asked.first > length)
        return fail_at(error, command_line(), "--steps starts at %zu, but the last step is %zu",
                       asked.first, length);
    if (asked.last > length && asked.last < G_MAXINT64)
        report("--steps ends at %zu, but the last step is %zu", asked.last, length);
    self->shots = shots_of(self->film, chosen->each, steps_for(&chosen->look, asked), error);
    if (!self->shots)
        return false;
    if (chosen->skips_searches)
        shots_skip_searches(self->shots, self->film);
    if (chosen->skips_searches && self->shots->len == 0)
        return fail_at(error, command_line(),
                       "those steps only search, so --no-search leaves nothing to export");
    if (chosen->format->asks && chosen->look.caption && asked.first < asked.last &&
        (chosen->each == EACH_STEP || chosen->each == EACH_OPERATION))
        shots_add_questions(self->shots, self->film, asked);
    for (guint i = 0; chosen->captions_trees && i < self->shots->len; i++)
        if (g_array_index(self->shots, shot, i).figure == FIGURE_TREE)
            g_array_index(self->shots, shot, i).figure = FIGURE_OPERATION;
    if (self->shots->len > 0)
        return true;
    if (asked.last != SIZE_MAX)
        return fail_at(error, command_line(), "no %s within those steps",
                       chosen->each == EACH_SNAPSHOT ? "snapshot lies" : "operation ends");
    return fail_at(error, command_line(),
                   "the lesson has no snapshot; add `snapshot NAME` after each tree to export");
}

/* "tree.png" and "split" give "tree-split.png". */
static char *path_with(const char *path, const char *name) {
    const char *extension = strrchr(path, '.');
    return g_strdup_printf("%.*s-%s%s", (int)(extension - path), path, name, extension);
}

static GStrv name_files(const series *self, const export_choices *chosen) {
    const timeline *left = reel_side(self->film, TS_LEFT);
    GStrv paths = g_new0(char *, self->shots->len + 1);
    if (chosen->one_file) {
        paths[0] = g_strdup(chosen->path);
        return paths;
    }
    size_t skipped = 0;
    while (chosen->each == EACH_SNAPSHOT &&
           reel_position_of(self->film, timeline_snapshot(left, skipped).step) <
               chosen->steps.first)
        skipped++;
    for (guint i = 0; i < self->shots->len; i++) {
        g_autofree char *number = g_strdup_printf("%03u", i + 1);
        paths[i] = path_with(chosen->path, chosen->each == EACH_SNAPSHOT
                                               ? timeline_snapshot(left, skipped + i).name
                                               : number);
    }
    return paths;
}

series *series_new(const arguments *given, const export_choices *chosen, GError **error) {
    series *self = g_new0(series, 1);
    if (!perform(self, given, chosen, error) || !choose_shots(self, chosen, error) ||
        !self->shots) {
        series_free(self);
        return NULL;
    }
    self->paths = name_files(self, chosen);
    return self;
}

void series_free(series *self) {
    g_strfreev(self->paths);
    g_clear_pointer(&self->shots, g_array_unref);
    g_clear_pointer(&self->film, reel_free);
    g_clear_pointer(&self->both, player_free);
    g_clear_pointer(&self->steps, timeline_free);
    g_free(self);
}
