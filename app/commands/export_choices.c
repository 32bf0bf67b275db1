#include "commands/export_choices.h"

#include <string.h>

#include "export/pages.h"
#include "formats/desktop_formats.h"

static const double LEAST_SCALE = 0.25;
static const double MOST_SCALE = 8;

static const option output_option = {"output", 'o', "FILE",
                                     "Where to write; the extension is the format"};
static const option each_option = {
    "each", '\0', "WHAT",
    "A picture for each step, op or snapshot: FILE-001.png and so on, or the pages of one file"};
static const option steps_option = {"steps", '\0', "A..B",
                                    "Only these steps, numbered as in the viewer"};
static const option no_search_option = {
    "no-search", '\0', NULL, "Leave out the steps that only search; what a search finds stays"};
static const option caption_option = {"caption", '\0', NULL,
                                      "Put a caption under a final tree or a snapshot too"};
static const option no_caption_option = {"no-caption", '\0', NULL,
                                         "The tree alone, with no caption and no heading"};
static const option theme_option = {"theme", '\0', "NAME",
                                    "light (the default), dark, or print for black and white"};
static const option scale_option = {"scale", '\0', "N",
                                    "So many times the usual size, from 0.25 to 8"};
static const option transparent_option = {"transparent", '\0', NULL, "Leave out the background"};
static const option engine_option = {
    "engine", '\0', "NAME", "What draws a PNG, SVG or PDF: treestep (the default) or graphviz"};
static const option handout_option = {"handout", '\0', NULL,
                                      "A PDF with up to three steps a page, in place of slides"};
static const option paper_option = {"paper", '\0', "SIZE",
                                    "A handout's paper: a4 (the default) or letter"};
static const option standalone_option = {
    "standalone", '\0', NULL, "A whole LaTeX document, in place of a picture to \\input"};

const option *const export_option_list[] = {
    &output_option,  &each_option,       &steps_option, &no_search_option,  &versus_option,
    &caption_option, &no_caption_option, &theme_option, &scale_option,      &transparent_option,
    &engine_option,  &handout_option,    &paper_option, &standalone_option, NULL};

static const char *const each_names[] = {
    [EACH_STEP] = "step", [EACH_OPERATION] = "op", [EACH_SNAPSHOT] = "snapshot", NULL};
static const char *const engine_names[] = {
    [ENGINE_PAINTER] = "treestep", [ENGINE_GRAPHVIZ] = "graphviz", NULL};
static const char *const theme_names[] = {
    [THEME_LIGHT] = "light", [THEME_DARK] = "dark", [THEME_PRINT] = "print", NULL};

static const struct {
    const option *option;
    export_choice choice;
} particular[] = {
    {&caption_option, TAKES_CAPTION},
    {&no_caption_option, TAKES_CAPTION},
    {&theme_option, TAKES_THEME},
    {&scale_option, TAKES_SCALE},
    {&transparent_option, TAKES_TRANSPARENT},
    {&engine_option, TAKES_ENGINE},
    {&handout_option, TAKES_HANDOUT},
    {&paper_option, TAKES_HANDOUT},
    {&standalone_option, TAKES_STANDALONE},
};

static bool is_given(const arguments *given, const option *which) {
    return arguments_flag(given, which) || arguments_value(given, which) != NULL;
}

static bool read_format(export_choices *chosen, GError **error) {
    const char **names = g_new0(const char *, desktop_format_count + 1);
    for (size_t i = 0; i < desktop_format_count; i++)
        names[i] = desktop_formats[i].extension;
    int index = 0;
    const bool known = choose_extension(
        chosen->path, names, "export needs -o FILE, with an extension for the format: -o tree.png",
        &index, error);
    g_free((gpointer)names);
    chosen->format = &desktop_formats[(size_t)index];
    chosen->look = chosen->format->look;
    return known;
}

/* ".png, .svg" */
static char *formats_that_take(export_choice choice) {
    GString *list = g_string_new(NULL);
    for (size_t i = 0; i < desktop_format_count; i++)
        if (desktop_formats[i].takes & choice)
            g_string_append_printf(list, "%s.%s", list->len > 0 ? ", " : "",
                                   desktop_formats[i].extension);
    return g_string_free(list, FALSE);
}

static bool suit_format(const arguments *given, const file_format *format, GError **error) {
    for (size_t i = 0; i < G_N_ELEMENTS(particular); i++) {
        if (!is_given(given, particular[i].option) || (format->takes & particular[i].choice))
            continue;
        g_autofree char *others = formats_that_take(particular[i].choice);
        return fail_at(error, command_line(), "--%s does nothing for a .%s file; it is for %s",
                       particular[i].option->name, format->extension, others);
    }
    return true;
}

static bool suit_each_other(const arguments *given, const export_choices *chosen, GError **error) {
    const bool graphviz = chosen->settings.engine == ENGINE_GRAPHVIZ;
    if (is_given(given, &caption_option) && is_given(given, &no_caption_option))
        return fail_at(error, command_line(), "give --caption or --no-caption, not both");
    if (chosen->skips_searches && chosen->each != EACH_STEP)
        return fail_at(error, command_line(),
                       "--no-search leaves out steps, and this export shows none; use it with "
                       "--each step");
    if (is_given(given, &paper_option) && !chosen->settings.handout)
        return fail_at(error, command_line(), "--paper needs --handout; slides are always 16:9");
    if (graphviz && chosen->settings.handout)
        return fail_at(error, command_line(),
                       "--handout does not go with --engine graphviz, which cannot fold a tree to "
                       "fit a part of a page");
    if (graphviz && is_given(given, &scale_option) &&
        !g_str_equal(chosen->format->extension, "png"))
        return fail_at(error, command_line(), "with --engine graphviz, --scale is for .png only");
    return true;
}

/* An empty end leaves `position` as it is. */
static bool read_step(const char *text, size_t *position) {
    guint64 number = *position;
    const bool read =
        !text[0] || g_ascii_string_to_unsigned(text, 10, 0, G_MAXINT64, &number, NULL);
    *position = number;
    return read;
}

static bool read_steps(const char *text, step_range *range, GError **error) {
    if (!text)
        return true;
    const char *dots = strstr(text, "..");
    g_autofree char *first = g_strndup(text, dots ? (size_t)(dots - text) : strlen(text));
    *range = (step_range){1, G_MAXINT64};
    if (!text[0] || !read_step(first, &range->first) ||
        !read_step(dots ? dots + 2 : text, &range->last))
        return fail_at(error, command_line(),
                       "--steps takes step numbers, as in 5..12, 5.. or 5, and not %s",
                       quote(text).text);
    return range->first <= range->last ||
           fail_at(error, command_line(), "--steps %s runs backwards; give the earlier step first",
                   text);
}

static bool read_scale(const char *text, board_look *look, GError **error) {
    if (!text)
        return true;
    char *end = NULL;
    const double factor = g_ascii_strtod(text, &end);
    look->scale *= factor;
    return (*end == '\0' && factor >= LEAST_SCALE && factor <= MOST_SCALE) ||
           fail_at(error, command_line(), "--scale takes a number from 0.25 to 8, and not %s",
                   quote(text).text);
}

static bool read_words(const arguments *given, export_choices *chosen, GError **error) {
    int each =
        chosen->format->holds_all || is_given(given, &steps_option) ? EACH_STEP : ONLY_FINAL_TREE;
    int engine = ENGINE_PAINTER;
    int colours = THEME_LIGHT;
    int paper = PAPER_A4;
    const bool read = arguments_choice(given, &each_option, each_names, &each, error) &&
                      arguments_choice(given, &engine_option, engine_names, &engine, error) &&
                      arguments_choice(given, &theme_option, theme_names, &colours, error) &&
                      arguments_choice(given, &paper_option, paper_names, &paper, error);
    const char *steps = arguments_value(given, &steps_option);
    chosen->each = (series_kind)each;
    chosen->one_file = chosen->format->holds_all ||
                       (!is_given(given, &each_option) && !(steps && strstr(steps, "..")));
    chosen->look.theme = (theme_name)colours;
    chosen->look.theme_chosen = is_given(given, &theme_option);
    chosen->look.caption = chosen->look.heading = !is_given(given, &no_caption_option);
    chosen->look.transparent = is_given(given, &transparent_option);
    chosen->captions_trees = is_given(given, &caption_option);
    chosen->skips_searches = is_given(given, &no_search_option);
    chosen->settings = (export_settings){.engine = (export_engine)engine,
                                         .standalone = is_given(given, &standalone_option),
                                         .handout = is_given(given, &handout_option),
                                         .paper = (paper_size)paper};
    if (chosen->settings.handout)
        fit_to_handout(&chosen->look, chosen->settings.paper);
    return read;
}

bool export_choices_read(const arguments *given, export_choices *chosen, GError **error) {
    *chosen = (export_choices){.path = arguments_value(given, &output_option), .steps = ALL_STEPS};
    return read_format(chosen, error) && suit_format(given, chosen->format, error) &&
           read_words(given, chosen, error) && suit_each_other(given, chosen, error) &&
           read_steps(arguments_value(given, &steps_option), &chosen->steps, error) &&
           read_scale(arguments_value(given, &scale_option), &chosen->look, error);
}
