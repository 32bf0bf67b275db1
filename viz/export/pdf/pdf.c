#include "export/pdf/pdf.h"

#include <cairo-pdf.h>
#include <math.h>

#include "export/dot/dot_graph.h"
#include "export/dot/graphviz.h"
#include "export/pages.h"
#include "paint/painter.h"
#include "text/key_text.h"

static const double LARGEST_GRAPH = 1.3;
static const double LONGEST_PAGE = 14400; /* in points; Acrobat and TeX take no more */

typedef struct {
    writing file;
    cairo_surface_t *surface; /* NULL until the first shot */
    cairo_t *cr;
    GError *fault;     /* the first */
    size_t bookmarked; /* the first step of the last operation that has a bookmark */
} document;

/* Cairo is not told of a failure: it would drop the page, and crash on a bookmark to that. */
static cairo_status_t write_piece(void *context, const unsigned char *piece, unsigned size) {
    document *self = context;
    if (!self->fault)
        export_write(&self->file.job, (const char *)piece, size, &self->fault);
    return CAIRO_STATUS_SUCCESS;
}

/* ---- Shots ---- */

static void paint_at(cairo_t *cr, const scene *drawing, point corner, double scale) {
    cairo_save(cr);
    cairo_scale(cr, scale, scale);
    cairo_translate(cr, corner.x, corner.y);
    paint_scene(cr, drawing);
    cairo_restore(cr);
}

static void paint_part(const document *self, size_t index) {
    g_auto(page_part) part = page_part_of(self->file.job.board, &self->file.job.settings, index);
    paint_at(self->cr, part.around, (point){0, 0}, part.scale);
    paint_at(self->cr, part.drawing, part.corner, part.scale);
}

/* Graphviz folds nothing, so for a large tree the slide grows, as far as a page can. */
static void paint_graph(document *self, size_t index) {
    cairo_surface_t *graph = graphviz_record(self->file.job.board, index, &self->fault);
    if (!graph)
        return;
    cairo_rectangle_t size;
    cairo_recording_surface_get_extents(graph, &size);
    const point slide = page_points(&self->file.job.settings);
    const double fit = fmin(slide.x / size.width, slide.y / size.height);
    const double growth = CLAMP(1 / fit, 1, LONGEST_PAGE / fmax(slide.x, slide.y));
    const point page = {slide.x * growth, slide.y * growth};
    const double scale = fmin(fit * growth, LARGEST_GRAPH);
    cairo_pdf_surface_set_size(self->surface, page.x, page.y);
    cairo_t *cr = cairo_create(self->surface); /* a context keeps the size that it first saw */
    cairo_destroy(self->cr);
    self->cr = cr;
    const colour ground = dot_ground(storyboard_look(self->file.job.board)->theme);
    cairo_set_source_rgb(cr, ground.red, ground.green, ground.blue);
    cairo_paint(cr);
    cairo_translate(cr, page.x / 2, page.y / 2);
    cairo_scale(cr, scale, scale);
    cairo_set_source_surface(cr, graph, -size.width / 2, -size.height / 2);
    cairo_paint(cr);
    cairo_surface_destroy(graph);
}

static void add_bookmark(document *self, size_t index, size_t page) {
    operation current;
    if (!storyboard_operation(self->file.job.board, index, &current) ||
        current.first_step == self->bookmarked)
        return;
    self->bookmarked = current.first_step;
    g_autofree char *name = narrate_operation(&current);
    g_autofree char *link = g_strdup_printf("page=%zu", page);
    cairo_pdf_surface_add_outline(self->surface, CAIRO_PDF_OUTLINE_ROOT, name, link, 0);
}

static void add_shot(document *self, size_t index) {
    const export_settings *chosen = &self->file.job.settings;
    const size_t page = page_of_shot(self->file.job.board, chosen, index);
    if (chosen->engine == ENGINE_GRAPHVIZ)
        paint_graph(self, index);
    else
        paint_part(self, index);
    if (self->fault) /* there may be no page for a bookmark */
        return;
    add_bookmark(self, index, page + 1);
    if (index + 1 == storyboard_count(self->file.job.board) ||
        page_of_shot(self->file.job.board, chosen, index + 1) > page)
        cairo_show_page(self->cr);
}

/* ---- The document ---- */

static void describe(const document *self) {
    const timeline *steps = storyboard_seek(self->file.job.board, 0, TS_LEFT);
    const setting first = timeline_setting(steps, timeline_position(steps));
    g_autofree char *title = printable(first.title ? first.title : first.label);
    cairo_pdf_surface_set_metadata(self->surface, CAIRO_PDF_METADATA_TITLE, title);
    cairo_pdf_surface_set_metadata(self->surface, CAIRO_PDF_METADATA_CREATOR, "treestep");
    cairo_pdf_surface_set_metadata(self->surface, CAIRO_PDF_METADATA_CREATE_DATE, ""); /* none */
}

static void start(document *self) {
    const point size = page_points(&self->file.job.settings);
    self->surface = cairo_pdf_surface_create_for_stream(write_piece, self, size.x, size.y);
    self->cr = cairo_create(self->surface);
    describe(self);
}

static void finish(document *self) {
    cairo_status_t status = cairo_status(self->cr);
    cairo_surface_finish(self->surface);
    if (status == CAIRO_STATUS_SUCCESS)
        status = cairo_surface_status(self->surface);
    if (!self->fault && status != CAIRO_STATUS_SUCCESS)
        g_set_error_literal(&self->fault, EXPORT_ERROR, EXPORT_ERROR_FAILED,
                            cairo_status_to_string(status));
}

static work_status advance(writing *file, GError **error) {
    document *self = (document *)file;
    if (file->job.settings.engine == ENGINE_PAINTER && writing_measures(file))
        return WORK_GOES_ON;
    file->prepared = 1;
    if (!self->surface)
        start(self);
    const bool complete = file->shots_done == storyboard_count(file->job.board);
    if (complete)
        finish(self);
    else
        add_shot(self, file->shots_done++);
    return work_after(self->fault, complete, error);
}

static void clear(writing *file) {
    document *self = (document *)file;
    g_clear_pointer(&self->cr, cairo_destroy);
    g_clear_pointer(&self->surface, cairo_surface_destroy);
    g_clear_error(&self->fault);
}

writing *write_pdf(const export_job *job) {
    document *self = g_new(document, 1);
    *self = (document){.file = {*job, advance, clear, 0, 0}, .bookmarked = SIZE_MAX};
    return &self->file;
}
