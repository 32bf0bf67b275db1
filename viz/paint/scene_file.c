#include "paint/scene_file.h"

#include <cairo-pdf.h>
#include <math.h>

#include "draw/scene_svg.h"
#include "paint/fonts.h"
#include "paint/painter.h"
#include "paint/png_bytes.h"

const char *const scene_extensions[SCENE_FORMAT_COUNT + 1] = {
    [SCENE_PNG] = "png", [SCENE_SVG] = "svg", [SCENE_PDF] = "pdf"};

GQuark scene_file_error_quark(void) {
    return g_quark_from_static_string("treestep-scene-file-error");
}

static cairo_status_t append_piece(void *context, const unsigned char *piece, unsigned size) {
    g_string_append_len(context, (const char *)piece, size);
    return CAIRO_STATUS_SUCCESS;
}

static cairo_surface_t *open_surface(const scene *drawing, scene_format format, double scale,
                                     GString *out) {
    const double width = ceil(drawing->width * scale);
    const double height = ceil(drawing->height * scale);
    if (format == SCENE_PNG)
        return cairo_image_surface_create(drawing->background.alpha < 1 ? CAIRO_FORMAT_ARGB32
                                                                        : CAIRO_FORMAT_RGB24,
                                          (int)width, (int)height);
    cairo_surface_t *pdf = cairo_pdf_surface_create_for_stream(append_piece, out, width, height);
    cairo_pdf_surface_set_metadata(pdf, CAIRO_PDF_METADATA_CREATE_DATE, ""); /* leaves it out */
    return pdf;
}

static cairo_status_t paint_file(const scene *const *pages, size_t count, scene_format format,
                                 double scale, GString *out) {
    cairo_surface_t *surface = open_surface(pages[0], format, scale, out);
    cairo_t *cr = cairo_create(surface);
    cairo_scale(cr, scale, scale);
    for (size_t i = 0; i < count; i++) {
        if (i > 0)
            cairo_show_page(cr);
        paint_scene(cr, pages[i]);
    }
    cairo_status_t status = cairo_status(cr);
    cairo_destroy(cr);
    if (status == CAIRO_STATUS_SUCCESS && format == SCENE_PNG) {
        status = append_png(out, surface) ? status : CAIRO_STATUS_PNG_ERROR;
        png_state_density(out, SHARP_SCALE * PIXELS_PER_INCH);
    }
    cairo_surface_finish(surface);
    if (status == CAIRO_STATUS_SUCCESS)
        status = cairo_surface_status(surface);
    cairo_surface_destroy(surface);
    return status;
}

static GBytes *bytes_unless_failed(const GString *out, cairo_status_t status, GError **error) {
    if (status != CAIRO_STATUS_SUCCESS) {
        g_set_error(error, SCENE_FILE_ERROR, SCENE_FILE_FAILED, "%s",
                    cairo_status_to_string(status));
        return NULL;
    }
    return g_bytes_new(out->str, out->len);
}

GBytes *scene_file(const scene *drawing, scene_format format, double scale, GError **error) {
    if (!require_fonts(error))
        return NULL;
    if (format == SCENE_PNG && fmax(drawing->width, drawing->height) * scale > MOST_SCENE_PIXELS) {
        g_set_error(error, SCENE_FILE_ERROR, SCENE_FILE_TOO_LARGE,
                    "the picture would pass the limit of 32,767 pixels a side");
        return NULL;
    }
    g_autoptr(GString) out = g_string_new(NULL);
    cairo_status_t status = CAIRO_STATUS_SUCCESS;
    if (format == SCENE_SVG)
        append_svg(out, drawing, scale);
    else
        status = paint_file(&drawing, 1, format, format == SCENE_PNG ? scale : 1, out);
    return bytes_unless_failed(out, status, error);
}

GBytes *scenes_pdf(const scene *const *pages, size_t count, double scale, GError **error) {
    if (!require_fonts(error))
        return NULL;
    g_autoptr(GString) out = g_string_new(NULL);
    return bytes_unless_failed(out, paint_file(pages, count, SCENE_PDF, scale, out), error);
}
