#include "export/dot/graphviz.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>

#include "export/dot/dot_engine.h"
#include "export/dot/dot_graph.h"
#include "export/dot/dot_label.h"
#include "paint/png_bytes.h"
#include "paint/scene_file.h"

enum { POINTS_PER_INCH = 72 };

G_DEFINE_AUTOPTR_CLEANUP_FUNC(Agraph_t, agclose)

static bool fail(const char *message, GError **error) {
    g_set_error_literal(error, EXPORT_ERROR, EXPORT_ERROR_FAILED, message);
    return false;
}

/* Passes on what Graphviz writes: the graph's source or, given a format, its laid-out picture.
 * It goes through a FILE because gvRenderData() differs between versions. */
static bool pass_on(const export_job *job, Agraph_t *graph, const char *format, GError **error) {
    char *data = NULL;
    size_t size = 0;
    FILE *stream = open_memstream(&data, &size);
    bool written = stream != NULL;
    if (written) {
        written = format ? dot_engine_render(graph, format, stream) : agwrite(graph, stream) == 0;
        written = fclose(stream) == 0 && written && size > 0;
    }
    g_autoptr(GString) bytes = written ? g_string_new_len(data, (gssize)size) : NULL;
    free(data);
    if (!bytes)
        return fail("Graphviz could not write the figure", error);
    if (g_strcmp0(format, scene_extensions[SCENE_PNG]) == 0)
        png_state_density(bytes, PIXELS_PER_INCH);
    return export_write(job, bytes->str, bytes->len, error);
}

static work_status write_source(writing *file, GError **error) {
    g_autoptr(Agraph_t) graph = dot_graph_new(file->job.board, file->job.shot);
    return done_if(pass_on(&file->job, graph, NULL, error));
}

writing *write_dot(const export_job *job) {
    return writing_new(job, write_source);
}

static bool fits(double points, double resolution, GError **error) {
    if (points / POINTS_PER_INCH * resolution <= MOST_SCENE_PIXELS)
        return true;
    g_set_error(error, EXPORT_ERROR, EXPORT_ERROR_TOO_LARGE,
                "the picture would pass the limit of 32,767 pixels a side; leave out --engine "
                "graphviz to have it folded, or export a .dot file for `dot -Tsvg`");
    return false;
}

/* A lower bound, known without the minutes that the layout of a huge tree takes. */
static double least_width(storyboard *board, size_t index) {
    double width = 0;
    for (ts_side side = TS_LEFT; (int)side < storyboard_sides(board, index); side++) {
        const picture *tree = timeline_picture(storyboard_seek(board, index, side));
        const picture_totals totals = picture_count(tree, picture_root(tree));
        width += (double)MAX(totals.leaf_keys, totals.leaves) * DOT_SLOT_POINTS;
    }
    return width;
}

typedef Agraph_t laid_out;
G_DEFINE_AUTOPTR_CLEANUP_FUNC(laid_out, dot_engine_close)

/* `resolution` is in pixels an inch. */
static laid_out *lay_out(storyboard *board, size_t index, double resolution, GError **error) {
    if (!fits(least_width(board, index), resolution, error))
        return NULL;
    g_autoptr(laid_out) graph = dot_graph_new(board, index);
    if (!dot_engine_lay_out(graph, resolution)) {
        fail("Graphviz could not lay the tree out; try without --engine graphviz", error);
        return NULL;
    }
    const cairo_rectangle_t size = dot_engine_extents(graph);
    return fits(fmax(size.width, size.height), resolution, error) ? g_steal_pointer(&graph) : NULL;
}

/* Widens the frame of the series to hold one more shot. */
static work_status measure_graph(writing *file, double resolution, GError **error) {
    graph_frame *frame = file->job.graphs;
    g_autoptr(laid_out) graph = lay_out(file->job.board, frame->shots_measured, resolution, error);
    if (!graph)
        return WORK_FAILED;
    const cairo_rectangle_t size = dot_engine_extents(graph);
    frame->size = (point){fmax(frame->size.x, size.width), fmax(frame->size.y, size.height)};
    file->prepared = (double)++frame->shots_measured / (double)storyboard_count(file->job.board);
    return WORK_GOES_ON;
}

static work_status render(writing *file, scene_format format, double resolution, GError **error) {
    const export_job *job = &file->job;
    const bool shares_size = job->graphs && storyboard_count(job->board) > 1;
    if (shares_size && job->graphs->shots_measured < storyboard_count(job->board))
        return measure_graph(file, resolution, error);
    g_autoptr(laid_out) graph = lay_out(job->board, job->shot, resolution, error);
    if (graph && shares_size)
        dot_engine_frame(graph, job->graphs->size.x, job->graphs->size.y);
    return done_if(graph && pass_on(job, graph, scene_extensions[format], error));
}

static work_status render_png(writing *file, GError **error) {
    const double scale = storyboard_look(file->job.board)->scale;
    return render(file, SCENE_PNG, PIXELS_PER_INCH * scale / SHARP_SCALE, error);
}

static work_status render_svg(writing *file, GError **error) {
    return render(file, SCENE_SVG, POINTS_PER_INCH, error);
}

writing *write_graphviz_png(const export_job *job) {
    return writing_new(job, render_png);
}

writing *write_graphviz_svg(const export_job *job) {
    return writing_new(job, render_svg);
}

cairo_surface_t *graphviz_record(storyboard *board, size_t index, GError **error) {
    g_autoptr(laid_out) graph = lay_out(board, index, POINTS_PER_INCH, error);
    cairo_surface_t *recording = graph ? dot_engine_record(graph) : NULL;
    if (graph && !recording)
        fail("Graphviz could not draw the figure", error);
    return recording;
}
