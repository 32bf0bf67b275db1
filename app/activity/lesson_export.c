#include "activity/lesson_export.h"

#include "export/export_run.h"
#include "export/pages.h"
#include "export/shots.h"
#include "print/worksheet_pages.h"

/* Each part stands on those above it. */
struct lesson_export {
    export_order order; /* its path is `path` */
    char *path;
    player *copy;    /* of the lesson; NULL for one step */
    GError *refusal; /* to open that copy */
    reel *film;
    storyboard *board;
    draft *file;
    export_run *run;
    const char *remark;
};

file_format format_as_chosen(const file_format *format, const export_look *look) {
    file_format chosen = *format;
    if (format->bind && look->form == FORM_HANDOUT) {
        chosen.purpose = "A PDF of the whole lesson, with up to three steps a page";
        chosen.handout = true;
    } else if (format->bind && look->form == FORM_WORKSHEET) {
        chosen.purpose = "A PDF of new tasks under the rules on screen, and then their solution";
        chosen.holds_all = false;
        chosen.takes = 0;
        chosen.write = write_worksheet;
    }
    return chosen;
}

bool format_is_on_paper(const file_format *format) {
    return format->handout || format->write == write_worksheet;
}

static board_look look_of(const export_order *order) {
    const file_format *format = &order->format;
    board_look look = format->look;
    look.theme = format->takes & TAKES_THEME ? order->look.theme : THEME_LIGHT;
    look.theme_chosen = look.theme != THEME_LIGHT;
    look.caption = look.heading = !(order->look.bare && (format->takes & TAKES_CAPTION));
    if (format->handout)
        fit_to_handout(&look, order->look.paper);
    return look;
}

static lesson_export *lesson_export_new(const export_order *order) {
    lesson_export *self = g_new(lesson_export, 1);
    *self = (lesson_export){.order = *order, .path = g_strdup(order->path)};
    self->order.path = self->path;
    return self;
}

lesson_export *lesson_export_of_all(const player *shown, const export_order *order) {
    lesson_export *self = lesson_export_new(order);
    self->copy = player_new();
    player_open(self->copy, player_side(shown, TS_LEFT)->source, NULL, player_versus(shown),
                &self->refusal);
    return self;
}

lesson_export *lesson_export_of_step(const player *shown, const export_order *order) {
    lesson_export *self = lesson_export_new(order);
    const board_look look = look_of(order);
    self->film = player_new_reel(shown);
    self->board =
        storyboard_new(self->film, &(shot){player_position(shown), FIGURE_STEP}, 1, &look);
    return self;
}

void lesson_export_free(lesson_export *self) {
    if (!self)
        return;
    export_run_free(self->run);
    draft_free(self->file);
    storyboard_free(self->board);
    reel_free(self->film);
    player_free(self->copy);
    g_clear_error(&self->refusal);
    g_free(self->path);
    g_free(self);
}

static work_status run_the_copy(lesson_export *self, gint64 deadline, GError **error) {
    if (self->refusal) {
        g_propagate_error(error, g_error_copy(self->refusal));
        return WORK_FAILED;
    }
    const work_status status = player_work(self->copy, deadline, error);
    if (status != WORK_DONE)
        return status;
    const board_look look = look_of(&self->order);
    self->film = player_new_reel(self->copy);
    g_autoptr(GArray) shots = shots_of(self->film, EACH_STEP, steps_for(&look, ALL_STEPS), error);
    if (!shots)
        return WORK_FAILED;
    if (self->order.look.skips_searches)
        shots_skip_searches(shots, self->film);
    if (self->order.format.asks && look.caption)
        shots_add_questions(shots, self->film, ALL_STEPS);
    self->board = storyboard_new(self->film, &g_array_index(shots, shot, 0), shots->len, &look);
    return WORK_GOES_ON;
}

static bool pass_on(void *context, const char *bytes, size_t size, GError **error) {
    draft *file = context;
    return file->write(file, bytes, size, error);
}

static bool start_writing(lesson_export *self, GError **error) {
    self->file = self->order.files->create(self->order.files, self->path, error);
    const export_job job = {.board = self->board,
                            .settings = {.handout = self->order.format.handout,
                                         .paper = self->order.look.paper,
                                         .bind = self->order.format.bind},
                            .out = {pass_on, self->file},
                            .notice = &self->remark};
    self->run = self->file ? export_run_new(&self->order.format, &job) : NULL;
    return self->run;
}

work_status lesson_export_work(lesson_export *self, gint64 deadline, GError **error) {
    if (!self->board)
        return run_the_copy(self, deadline, error);
    if (!self->run && !start_writing(self, error))
        return WORK_FAILED;
    g_autoptr(GError) fault = NULL;
    const work_status status = export_run_work(self->run, deadline, &fault);
    if (fault && self->order.format.printed)
        g_prefix_error(&fault, "cannot print: ");
    else if (fault && fault->domain != G_FILE_ERROR) /* a draft names its file itself */
        g_prefix_error(&fault, "cannot write %s: ", self->path);
    if (fault)
        g_propagate_error(error, g_steal_pointer(&fault));
    return status == WORK_DONE && !self->file->finish(self->file, error) ? WORK_FAILED : status;
}

const char *lesson_export_path(const lesson_export *self) {
    return self->path;
}

double lesson_export_share(const lesson_export *self) {
    return self->run ? export_run_progress(self->run) : 0;
}

bool lesson_export_has_folded(const lesson_export *self) {
    return storyboard_has_folded(self->board);
}

const char *lesson_export_remark(const lesson_export *self) {
    return self->remark;
}
