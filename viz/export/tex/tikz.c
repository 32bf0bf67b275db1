#include "export/tex/tikz.h"

#include <math.h>

#include "export/tex/tex_text.h"
#include "export/tex/tikz_style.h"

/* In a scene's units. A PDF page ends at 14,400 points, and TeX's lengths soon after. */
static const double LONGEST_SIDE = 23000;

static const char MACROS[] =
    "% \\treestepfit{WIDTH}{TEXT} narrows a text that is wider than its place, in points.\n"
    "\\providecommand\\treestepfit[2]{\\sbox0{#2}%\n"
    "  \\ifdim\\wd0>#1pt \\resizebox{#1pt}{\\height}{\\usebox0}\\else\\usebox0\\fi}%\n"
    "\\providecommand\\treestepfamily{\\ifdefined\\Umathchar\\sffamily\n"
    "  \\else\\fontencoding{T1}\\fontfamily{lmss}\\selectfont\\fi}%\n";

/* It is written with numbers and no "=", because any sign may be a command until it has run. */
static const char PLAIN_SIGNS[] =
    "% Some languages of babel make commands of ! , - . : ; = ? and here they are plain signs.\n"
    "\\ifdefined\\NoAutoSpacing\\NoAutoSpacing\\fi\n"
    "\\catcode33 12 \\catcode44 12 \\catcode45 12 \\catcode46 12\n"
    "\\catcode58 12 \\catcode59 12 \\catcode61 12 \\catcode63 12\\relax\n";

static const char FONT_MACRO[] =
    "\\providecommand\\treestepfont[2]{{\\ifdefined\\fontspec\\fontspec{#1}\\fi#2}}%\n";

static const char PICTURE_START[] =
    "\\begin{tikzpicture}[x=1pt, y=-1pt,\n"
    "  treestep size/.style={node font=\\treestepfamily\\fontsize{#1}{#1}\\selectfont},\n";

#define PACKAGES                                                                                   \
    "\\usepackage{lmodern}\n"                                                                      \
    "\\ifdefined\\Umathchar\\usepackage{fontspec}\\fi\n"                                           \
    "\\usepackage{tikz}\n"

static const char DOCUMENT_START[] = "\\documentclass{article}\n" PACKAGES "\\newsavebox\\tree\n"
                                     "\\begin{document}\n"
                                     "\\begin{lrbox}{\\tree}%\n";

static const char DOCUMENT_END[] =
    "\\end{lrbox}\n"
    "% The page is as large as the picture.\n"
    "\\ifdefined\\pdfpagewidth \\pdfpagewidth\\wd\\tree \\pdfpageheight\\ht\\tree\n"
    "\\else \\pagewidth\\wd\\tree \\pageheight\\ht\\tree \\fi\n"
    "\\hoffset\\string-1in \\voffset\\string-1in\n"
    "\\shipout\\box\\tree\n"
    "\\end{document}\n";

typedef struct {
    GString *out;
    const tikz_styles *styles;
    bool dark;
    bool foreign; /* some text is beyond pdflatex */
} drafter;

static void append_point(GString *out, const char *before, point p) {
    g_string_append_printf(out, "%s(", before);
    tikz_append_length(out, p.x);
    g_string_append_c(out, ',');
    tikz_append_length(out, p.y);
    g_string_append_c(out, ')');
}

static void append_rectangle(GString *out, const char *before, box area) {
    append_point(out, before, (point){area.x, area.y});
    append_point(out, " rectangle ", (point){box_right(area), box_bottom(area)});
    g_string_append(out, ";\n");
}

static void append_path(const drafter *self, const shape *it) {
    static const char *const curve_joints[SHAPE_POINTS] = {"", " .. controls ", " and ", " .. "};
    g_string_append(self->out, "  \\path[");
    tikz_append_options(self->out, self->styles, it);
    if (it->kind == SHAPE_BOX) {
        append_rectangle(self->out, "] ", it->area);
        return;
    }
    append_point(self->out, "] ", it->points[0]);
    for (int i = 1; i < MIN(it->point_count, SHAPE_POINTS); i++)
        append_point(self->out, it->kind == SHAPE_CURVE ? curve_joints[i] : " -- ", it->points[i]);
    g_string_append(self->out,
                    it->kind == SHAPE_LINES && it->pen.fill.alpha > 0 ? " -- cycle;\n" : ";\n");
}

/* Lines break where they do in the scene. TeX's letters have other widths, so a paragraph's lines
 * keep their left ends, and all others their centres. */
static void append_line(drafter *self, const shape *it, const set_line *line) {
    const bool flush_left = it->style.width > 0 && !it->style.centred;
    const double width = line->width * it->zoom;
    const double left = it->area.x + (line->x - it->text->indent) * it->zoom;
    g_string_append(self->out, "  \\node[");
    tikz_append_options(self->out, self->styles, it);
    append_point(
        self->out, flush_left ? ", anchor=base west] at " : "] at ",
        (point){flush_left ? left : left + width / 2, it->area.y + line->baseline * it->zoom});
    g_string_append(self->out, " {\\treestepfit{");
    tikz_append_length(self->out, width + it->style.size * it->zoom / 5);
    g_string_append(self->out, "}{");
    self->foreign |= tex_append_text(self->out, line->shown, line->length, it->text);
    g_string_append(self->out, line->shown[line->length] ? "\\dots}};\n" : "}};\n");
}

static void append_text(drafter *self, const shape *it) {
    for (size_t i = 0; it->text->width > 0 && i < it->text->line_count; i++)
        append_line(self, it, &it->text->lines[i]);
}

static void append_shape(drafter *self, const shape *it, box page) {
    if (it->kind == SHAPE_CLIP)
        append_rectangle(self->out, "  \\begin{scope}\\clip ", it->area);
    else if (it->kind == SHAPE_UNCLIP)
        g_string_append(self->out, "  \\end{scope}\n");
    else if (!box_overlaps(box_inset(it->area, -1, -1), page))
        return;
    else if (it->kind == SHAPE_TEXT)
        append_text(self, it);
    else
        append_path(self, it);
}

/* Paper is the ground, unless the theme's ink would not show on it. */
static void append_picture(drafter *self, const scene *drawing, box page) {
    g_string_append(self->out, PICTURE_START);
    tikz_append_styles(self->out, self->styles);
    g_string_append(self->out, "  treestep picture/.try]\n");
    append_rectangle(self->out, "  \\useasboundingbox ", page);
    if (self->dark && drawing->background.alpha > 0)
        append_rectangle(self->out, "  \\fill[treestep-canvas] ", page);
    for (guint i = 0; i < drawing->shapes->len; i++)
        append_shape(self, scene_shape(drawing, i), page);
    g_string_append(self->out, "\\end{tikzpicture}%\n\\endgroup\n");
}

static GString *preamble(const drafter *self, bool standalone) {
    GString *out = g_string_new("% Drawn by treestep.\n");
    if (self->foreign)
        g_string_append(out, "% Some of its text needs lualatex or xelatex, with fontspec.\n");
    g_string_append(out, standalone ? DOCUMENT_START
                                    : "% \\input it in a document that has \\usepackage{tikz}.\n");
    g_string_append(out, "% Colours, styles and macros that are defined before this line win.\n"
                         "\\begingroup\n");
    tikz_append_plain_signs(out);
    tikz_append_colours(out, self->styles, !self->dark);
    g_string_append(out, MACROS);
    g_string_append(out, self->foreign ? FONT_MACRO : "");
    return out;
}

static bool write_picture(const export_job *job, GError **error) {
    const box page = storyboard_area(job->board, PART_ALL);
    if (fmax(page.width, page.height) > LONGEST_SIDE) {
        g_set_error(error, EXPORT_ERROR, EXPORT_ERROR_TOO_LARGE,
                    "the picture is larger than TeX can measure; export it as SVG or PDF");
        return false;
    }
    g_autoptr(scene) drawing = storyboard_scene(job->board, job->shot, 1, PART_ALL);
    g_autoptr(tikz_styles) styles = tikz_styles_new(drawing);
    g_autoptr(GString) body = g_string_new(NULL);
    drafter self = {
        .out = body, .styles = styles, .dark = storyboard_look(job->board)->theme == THEME_DARK};
    append_picture(&self, drawing, page);
    g_string_append(body, job->settings.standalone ? DOCUMENT_END : "");
    if (self.foreign && job->notice)
        *job->notice = "some text is beyond pdflatex, so compile it with lualatex or xelatex";
    g_autoptr(GString) head = preamble(&self, job->settings.standalone);
    return export_write(job, head->str, head->len, error) &&
           export_write(job, body->str, body->len, error);
}

static work_status advance(writing *file, GError **error) {
    return writing_measures(file) ? WORK_GOES_ON : done_if(write_picture(&file->job, error));
}

writing *write_tikz(const export_job *job) {
    return writing_new(job, advance);
}

void tikz_append_packages(GString *out) {
    g_string_append_printf(out, "%s%s%s", PACKAGES, MACROS, FONT_MACRO);
}

void tikz_append_plain_signs(GString *out) {
    g_string_append(out, PLAIN_SIGNS);
}

void tikz_append_scene(GString *out, const scene *drawing) {
    g_autoptr(tikz_styles) styles = tikz_styles_new(drawing);
    g_string_append(out, "\\begingroup\n");
    tikz_append_plain_signs(out);
    tikz_append_colours(out, styles, true);
    append_picture(&(drafter){.out = out, .styles = styles}, drawing,
                   (box){0, 0, drawing->width, drawing->height});
}
