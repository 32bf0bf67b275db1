#include "export/export_run.h"

static const double PREPARING_SHARE = 0.05; /* of the time, roughly */

struct export_run {
    writing *file;
    work_status status;
    GError *refusal; /* why it cannot start */
};

export_run *export_run_new(const file_format *format, const export_job *job) {
    export_run *self = g_new(export_run, 1);
    *self = (export_run){format->write(job), WORK_GOES_ON, NULL};
    if (format->is_ready && !format->is_ready(&self->refusal))
        self->status = WORK_FAILED;
    return self;
}

static bool discard(G_GNUC_UNUSED void *context, G_GNUC_UNUSED const char *bytes,
                    G_GNUC_UNUSED size_t size, G_GNUC_UNUSED GError **error) {
    return true;
}

void export_run_free(export_run *self) {
    if (!self)
        return;
    self->file->job.out = (export_sink){discard, NULL}; /* an encoder writes as it is freed */
    if (self->file->clear)
        self->file->clear(self->file);
    g_free(self->file);
    g_clear_error(&self->refusal);
    g_free(self);
}

work_status export_run_work(export_run *self, gint64 deadline, GError **error) {
    if (self->refusal)
        g_propagate_error(error, g_steal_pointer(&self->refusal));
    while (self->status == WORK_GOES_ON) {
        self->status = self->file->advance(self->file, error);
        if (g_get_monotonic_time() >= deadline)
            break;
    }
    return self->status;
}

double export_run_progress(const export_run *self) {
    const writing *file = self->file;
    const double written = (double)file->shots_done / (double)storyboard_count(file->job.board);
    return self->status == WORK_DONE ? 1 : mix(written, file->prepared, PREPARING_SHARE);
}

size_t export_run_shots_done(const export_run *self) {
    return self->file->shots_done;
}
