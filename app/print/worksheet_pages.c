#include "print/worksheet_pages.h"

#include "exercise/worksheet.h"
#include "print/printout.h"

static const char TITLE[] = "Worksheet";

typedef struct {
    writing file;
    worksheet_request request;
    char *label;
    inventor *search; /* NULL until the first piece of work */
} sheet_writing;

static bool print_pages(const export_job *job, const GPtrArray *pages, GError **error) {
    bool written = printout_begin(job, TITLE, paper_points(job->settings.paper), error);
    for (guint i = 0; written && i < pages->len; i++)
        written = printout_page(job, pages->pdata[i], i, error);
    return written && printout_end(job, error);
}

static bool bind_pages(const export_job *job, const GPtrArray *pages, GError **error) {
    g_autoptr(GBytes) file =
        job->settings.bind((const scene *const *)pages->pdata, pages->len, POINTS_PER_UNIT, error);
    return file && export_write(job, g_bytes_get_data(file, NULL), g_bytes_get_size(file), error);
}

static bool print_sheet(const sheet_writing *self, GError **error) {
    const export_job *job = &self->file.job;
    g_autoptr(typesetter) type = typesetter_new();
    g_autoptr(worksheet) sheet =
        worksheet_new(&self->request, type, TITLE, inventor_sheets(self->search)->pdata[0], error);
    if (!sheet)
        return false;
    g_autoptr(GPtrArray) pages = booklet_pages(sheet->tasks);
    g_ptr_array_extend_and_steal(pages, booklet_pages(sheet->solution));
    return (job->settings.bind ? bind_pages : print_pages)(job, pages, error);
}

/* The inventor's own messages speak of the command's options. */
static work_status advance(writing *file, GError **error) {
    sheet_writing *self = (sheet_writing *)file;
    if (!self->search)
        self->search = inventor_new(&self->request.exercises, NULL);
    const work_status status = self->search ? inventor_try(self->search, NULL) : WORK_FAILED;
    if (status == WORK_FAILED)
        g_set_error_literal(error, EXPORT_ERROR, EXPORT_ERROR_FAILED,
                            "no tasks that fit on paper were found for nodes of this size; try "
                            "another order or page-size");
    return status == WORK_DONE ? done_if(print_sheet(self, error)) : status;
}

static void clear(writing *file) {
    sheet_writing *self = (sheet_writing *)file;
    inventor_free(self->search);
    g_free(self->label);
}

writing *write_worksheet(const export_job *job) {
    const timeline *steps = storyboard_seek(job->board, job->shot, TS_LEFT);
    const setting shown = timeline_setting(steps, timeline_position(steps));
    const ts_rules rules = worksheet_rules(&shown.rules);
    sheet_writing *self = g_new(sheet_writing, 1);
    *self = (sheet_writing){.file = {*job, advance, clear, 0, 0}, .label = g_strdup(shown.label)};
    self->request =
        (worksheet_request){.exercises = {.rules = rules,
                                          .tasks = USUAL_SHEET_TASKS,
                                          .sheets = 1,
                                          .needs = needs_usual(&rules, USUAL_SHEET_TASKS),
                                          .seed = g_random_int()},
                            .label = self->label,
                            .paper = job->settings.paper};
    return &self->file;
}
