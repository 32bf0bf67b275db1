/* The type engine of a desktop. No other file knows Pango. */
#include <pango/pangocairo.h>

#include "draw/type_engine.h"
#include "paint/fonts.h"
#include "paint/glyphs.h"
#include "text/key_text.h"

static const char FAMILIES[] = "Inter,sans-serif";

struct type_engine {
    PangoContext *context;
};

struct glyphs {
    PangoLayout *layout;
};

type_engine *type_engine_new(void) {
    type_engine *self = g_new(type_engine, 1);
    self->context = pango_font_map_create_context(pango_cairo_font_map_get_default());

    cairo_font_options_t *options = cairo_font_options_create();
    cairo_font_options_set_hint_metrics(options, CAIRO_HINT_METRICS_OFF);
    cairo_font_options_set_hint_style(options, CAIRO_HINT_STYLE_SLIGHT);
    cairo_font_options_set_antialias(options, CAIRO_ANTIALIAS_GRAY);
    pango_cairo_context_set_font_options(self->context, options);
    cairo_font_options_destroy(options);
    pango_context_set_round_glyph_positions(self->context, FALSE);
    return self;
}

void type_engine_free(type_engine *self) {
    g_object_unref(self->context);
    g_free(self);
}

bool require_fonts(GError **error) {
    PangoContext *context = pango_font_map_create_context(pango_cairo_font_map_get_default());
    g_autoptr(PangoFontDescription) wanted = pango_font_description_new();
    pango_font_description_set_family_static(wanted, FAMILIES);
    pango_font_description_set_size(wanted, 12 * PANGO_SCALE);
    g_autoptr(PangoFont) font = pango_context_load_font(context, wanted);
    g_object_unref(context);
    if (!font)
        g_set_error_literal(error, g_quark_from_static_string("treestep-font-error"), 0,
                            "no font was found; install one, such as Inter, which is "
                            "the package fonts-inter on Debian and Ubuntu");
    return font != NULL;
}

/* ---- Setting ---- */

static void widen_spaces_between_keys(PangoAttrList *attributes, const char *text, double size) {
    g_autoptr(GArray) spaces = spaces_between_keys(text);
    for (guint i = 0; i < spaces->len; i++) {
        PangoAttribute *wider = pango_attr_letter_spacing_new(pango_units_from_double(size / 5));
        wider->start_index = g_array_index(spaces, guint, i);
        wider->end_index = wider->start_index + 1;
        pango_attr_list_insert(attributes, wider);
    }
}

static void set_font(PangoLayout *layout, text_style style) {
    static const PangoWeight weights[] = {[WEIGHT_REGULAR] = PANGO_WEIGHT_NORMAL,
                                          [WEIGHT_MEDIUM] = PANGO_WEIGHT_MEDIUM,
                                          [WEIGHT_BOLD] = PANGO_WEIGHT_SEMIBOLD};
    PangoFontDescription *font = pango_font_description_new();
    pango_font_description_set_family_static(font, FAMILIES);
    pango_font_description_set_weight(font, weights[style.weight]);
    pango_font_description_set_absolute_size(font, style.size * PANGO_SCALE);
    pango_layout_set_font_description(layout, font);
    pango_font_description_free(font);

    PangoAttrList *attributes = pango_attr_list_new();
    pango_attr_list_insert(attributes, pango_attr_font_features_new("calt 0"));
    pango_attr_list_insert(attributes, pango_attr_insert_hyphens_new(FALSE));
    widen_spaces_between_keys(attributes, pango_layout_get_text(layout), style.size);
    pango_layout_set_attributes(layout, attributes);
    pango_attr_list_unref(attributes);
}

/* The run that stands for what is left out of the line, or NULL. */
static const PangoItem *ellipsis_in(const PangoLayoutLine *line) {
    for (const GSList *run = line->runs; run; run = run->next) {
        const PangoItem *item = ((const PangoGlyphItem *)run->data)->item;
        if (item->analysis.flags & PANGO_ANALYSIS_FLAG_IS_ELLIPSIS)
            return item;
    }
    return NULL;
}

static set_line line_at(PangoLayoutIter *place, const char *whole) {
    const PangoLayoutLine *line = pango_layout_iter_get_line_readonly(place);
    const PangoItem *ellipsis = ellipsis_in(line);
    const int length = ellipsis ? ellipsis->offset - line->start_index : line->length;
    GString *shown = g_string_new_len(whole + line->start_index, length);
    PangoRectangle extent;
    pango_layout_iter_get_line_extents(place, NULL, &extent);
    return (set_line){.shown = g_string_free(g_string_append(shown, ellipsis ? "…" : ""), FALSE),
                      .length = (size_t)length,
                      .x = pango_units_to_double(extent.x),
                      .baseline = pango_units_to_double(pango_layout_iter_get_baseline(place)),
                      .width = pango_units_to_double(extent.width)};
}

static void read_lines(set_text *text, PangoLayout *layout) {
    text->line_count = (size_t)pango_layout_get_line_count(layout);
    text->lines = g_new(set_line, text->line_count);
    PangoLayoutIter *place = pango_layout_get_iter(layout);
    for (size_t i = 0; i < text->line_count; i++) {
        text->lines[i] = line_at(place, text->string);
        pango_layout_iter_next_line(place);
    }
    pango_layout_iter_free(place);
}

void type_engine_set(type_engine *self, set_text *text, text_style style) {
    PangoLayout *layout = pango_layout_new(self->context);
    pango_layout_set_auto_dir(layout, FALSE);
    pango_layout_set_text(layout, text->string, -1);
    set_font(layout, style);
    pango_layout_set_spacing(layout, pango_units_from_double(style.size / 6));
    if (style.width > 0) {
        pango_layout_set_width(layout, pango_units_from_double(style.width));
        pango_layout_set_wrap(layout, PANGO_WRAP_WORD_CHAR);
        pango_layout_set_alignment(layout, style.centred ? PANGO_ALIGN_CENTER : PANGO_ALIGN_LEFT);
    }
    if (style.width > 0 && style.lines > 0) {
        pango_layout_set_height(layout, -style.lines);
        pango_layout_set_ellipsize(layout, PANGO_ELLIPSIZE_END);
    }
    PangoRectangle extent;
    pango_layout_get_extents(layout, NULL, &extent);
    text->width = pango_units_to_double(extent.width);
    text->height = pango_units_to_double(extent.height);
    text->indent = pango_units_to_double(extent.x);
    text->cut = pango_layout_is_ellipsized(layout);
    read_lines(text, layout);
    text->glyphs = g_new(glyphs, 1);
    text->glyphs->layout = layout;
}

/* ---- Glyphs ---- */

void glyphs_free(glyphs *self) {
    g_object_unref(self->layout);
    g_free(self);
}

char *glyphs_family(const glyphs *self, gunichar sign) {
    PangoFontset *fonts = pango_context_load_fontset(
        pango_layout_get_context(self->layout), pango_layout_get_font_description(self->layout),
        pango_language_from_string("en"));
    g_autoptr(PangoFont) font = pango_fontset_get_font(fonts, sign);
    g_autoptr(PangoFontDescription) about = font ? pango_font_describe(font) : NULL;
    g_object_unref(fonts);
    return g_strdup(about ? pango_font_description_get_family(about) : "Inter");
}

void glyphs_show(const glyphs *self, cairo_t *cr) {
    pango_cairo_show_layout(cr, self->layout);
}
