#include "player/performance.h"

enum { STEPS_BETWEEN_CLOCKS = 2048 };

performance *performance_new(const lesson_source *origin, const char *text, GError **error) {
    performance *self = g_new0(performance, 1);
    self->source = lesson_source_with_text(origin, text);
    self->script = lesson_parse(self->source, NULL, error);
    if (!self->script) {
        performance_free(self);
        return NULL;
    }
    self->steps = timeline_new();
    self->run = runner_new(self->script);
    runner_use_arena(self->run);
    runner_record(self->run, self->steps);
    runner_show_faults(self->run);
    return self;
}

void performance_free(performance *self) {
    if (!self)
        return;
    runner_free(self->run);
    timeline_free(self->steps);
    lesson_free(self->script);
    lesson_source_free(self->source);
    g_free(self);
}

static void swap_lessons(performance *self, performance *other) {
    const performance was = *self;
    self->source = other->source;
    self->script = other->script;
    other->source = was.source;
    other->script = was.script;
}

bool performance_extend(performance *self, performance *longer) {
    if (!g_str_has_prefix(longer->source->text, self->source->text) ||
        !runner_continue(self->run, longer->script))
        return false;
    swap_lessons(self, longer);
    return true;
}

void performance_retract(performance *self, performance *shorter) {
    runner_go_back(self->run, shorter->script);
    swap_lessons(self, shorter);
}

work_status performance_work(performance *self, gint64 deadline, GError **error) {
    for (size_t next_clock = 0;;) {
        g_autoptr(GError) problem = NULL;
        const runner_status status = runner_advance_briefly(self->run, &problem);
        if (status == RUNNER_FINISHED)
            return WORK_DONE;
        if (status == RUNNER_FAILED) {
            g_propagate_error(error, g_steal_pointer(&problem));
            return WORK_FAILED;
        }
        const size_t length = timeline_length(self->steps);
        if (status != RUNNER_PAUSED && length < next_clock)
            continue;
        if (next_clock > 0 && g_get_monotonic_time() >= deadline)
            return WORK_GOES_ON;
        next_clock = length + STEPS_BETWEEN_CLOCKS;
    }
}

double performance_progress(const performance *self) {
    return runner_progress(self->run);
}

/* A check makes a step only when it fails. */
bool performance_has_failed(const performance *self, guint index) {
    return runner_steps_before(self->run, index + 1) > runner_steps_before(self->run, index);
}
