#include "draw/scene_svg.h"

#include <math.h>

static void append_number(GString *out, double number) {
    char text[G_ASCII_DTOSTR_BUF_SIZE];
    const double rounded = round(number * 100) / 100 + 0.0; /* never "-0" */
    g_string_append(out, g_ascii_formatd(text, sizeof text, "%.10g", rounded));
}

static void append_attribute(GString *out, const char *name, double value) {
    g_string_append_printf(out, " %s=\"", name);
    append_number(out, value);
    g_string_append_c(out, '"');
}

static void append_pair(GString *out, const char *before, point pair) {
    append_number(g_string_append(out, before), pair.x);
    append_number(g_string_append_c(out, ' '), pair.y);
}

static void append_paint(GString *out, const char *name, colour paint) {
    if (paint.alpha <= 0)
        return;
    g_string_append_printf(out, " %s=\"#%02lx%02lx%02lx\"", name, lround(paint.red * 255),
                           lround(paint.green * 255), lround(paint.blue * 255));
    g_autofree char *opacity = g_strconcat(name, "-opacity", NULL);
    if (paint.alpha < 1)
        append_attribute(out, opacity, paint.alpha);
}

static void close_with_pen(GString *out, const pen *with) {
    append_paint(out, "fill", with->fill);
    if (with->stroke.alpha > 0 && with->width > 0) {
        append_paint(out, "stroke", with->stroke);
        append_attribute(out, "stroke-width", with->width);
        if (with->dashed) {
            append_pair(out, " stroke-dasharray=\"", pen_dashes(with));
            g_string_append_c(out, '"');
        }
    }
    g_string_append(out, "/>\n");
}

static void append_box(GString *out, box area, double radius, const pen *with) {
    g_string_append(out, "<rect");
    append_attribute(out, "x", area.x);
    append_attribute(out, "y", area.y);
    append_attribute(out, "width", fmax(area.width, 0));
    append_attribute(out, "height", fmax(area.height, 0));
    if (radius > 0)
        append_attribute(out, "rx", radius);
    close_with_pen(out, with);
}

static void append_path(GString *out, const shape *it) {
    const bool curved = it->kind == SHAPE_CURVE;
    append_pair(out, "<path d=\"M", it->points[0]);
    for (int i = 1; i < (curved ? SHAPE_POINTS : it->point_count); i++)
        append_pair(out, curved && i == 1 ? "C" : " ", it->points[i]);
    g_string_append(out, !curved && it->pen.fill.alpha > 0 ? "Z\"" : "\"");
    close_with_pen(out, &it->pen);
}

static void append_escaped(GString *out, const char *text) {
    g_autofree char *escaped = g_markup_escape_text(text, -1);
    g_string_append(out, escaped);
}

/* Keys and labels hang on their middles, so that they stay in place in another font.
 * Chromium keeps a run of spaces only if the text element itself asks for that. */
static void append_line(GString *out, const shape *it, const set_line *line) {
    const bool centred = it->style.centred || it->style.width == 0;
    g_string_append(out, centred ? "<text text-anchor=\"middle\"" : "<text");
    append_attribute(out, "x", centred ? box_centre(it->area).x : it->area.x);
    append_attribute(out, "y", it->area.y + line->baseline * it->zoom);
    append_attribute(out, "font-size", it->style.size * it->zoom);
    append_attribute(out, "font-weight", css_weight(it->style.weight));
    append_paint(out, "fill", it->pen.fill);
    append_escaped(g_string_append(out, " xml:space=\"preserve\">"), line->shown);
    g_string_append(out, "</text>\n");
}

/* Text that was cut short has the whole of itself as a title. */
static void append_text(GString *out, const shape *it) {
    if (it->text->cut) {
        append_escaped(g_string_append(out, "<g><title>"), it->text->string);
        g_string_append(out, "</title>\n");
    }
    for (size_t i = 0; i < it->text->line_count; i++)
        append_line(out, it, &it->text->lines[i]);
    if (it->text->cut)
        g_string_append(out, "</g>\n");
}

static void open_clip(GString *out, box area, const char *id_start, guint number) {
    g_string_append_printf(out, "<clipPath id=\"%sclip%u\">", id_start, number);
    append_box(out, area, 0, &(pen){0});
    g_string_append_printf(out, "</clipPath>\n<g clip-path=\"url(#%sclip%u)\">\n", id_start,
                           number);
}

void append_svg(GString *out, const scene *drawing, double scale) {
    g_string_append(out, "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    append_svg_element(out, drawing, scale, "");
}

void append_svg_element(GString *out, const scene *drawing, double scale, const char *id_start) {
    g_string_append(out, "<svg xmlns=\"http://www.w3.org/2000/svg\"");
    append_attribute(out, "width", drawing->width * scale);
    append_attribute(out, "height", drawing->height * scale);
    append_pair(out, " viewBox=\"0 0 ", (point){drawing->width, drawing->height});
    g_string_append(out, "\" fill=\"none\" stroke-linecap=\"round\" stroke-linejoin=\"round\" "
                         "font-family=\"Inter, Helvetica, Arial, sans-serif\" "
                         "style=\"font-variant-ligatures: none\">\n");
    if (drawing->background.alpha > 0)
        append_box(out, (box){0, 0, drawing->width, drawing->height}, 0,
                   &(pen){.fill = drawing->background});
    for (guint i = 0; i < drawing->shapes->len; i++) {
        const shape *it = scene_shape(drawing, i);
        switch (it->kind) {
        case SHAPE_BOX: append_box(out, it->area, it->radius, &it->pen); break;
        case SHAPE_CURVE:
        case SHAPE_LINES: append_path(out, it); break;
        case SHAPE_TEXT: append_text(out, it); break;
        case SHAPE_CLIP: open_clip(out, it->area, id_start, i); break;
        case SHAPE_UNCLIP: g_string_append(out, "</g>\n"); break;
        }
    }
    g_string_append(out, "</svg>\n");
}
