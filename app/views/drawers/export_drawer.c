/* Choosing what to export, how it looks, and where it goes. */
#include "activity/filing.h"
#include "views/drawers/file_chooser.h"

static const file_format *formats_of(const view *owner) {
    return activity_host(owner->doing)->formats;
}

static const file_format *named_format(const view *owner) {
    return activity_format_of(owner->doing, ((const file_chooser *)owner)->name.text->str);
}

static const struct {
    const char *button, *in_name;
} forms[] = {[FORM_SLIDES] = {NULL, ""},
             [FORM_HANDOUT] = {"Handout", "-handout"},
             [FORM_WORKSHEET] = {"Worksheet", "-worksheet"}};

static paper_form form_of(const view *owner, const file_format *format) {
    return format && format->bind ? activity_export_look(owner->doing)->form : FORM_SLIDES;
}

static char *fresh_name(const file_chooser *self, const file_format *format) {
    g_autofree char *ending =
        g_strconcat(forms[form_of(&self->base.base, format)].in_name, ".", format->extension, NULL);
    return file_chooser_fresh_name(self, !format->holds_all, ending);
}

/* A name that was proposed for one step does not suit the whole lesson. */
static void choose(view *owner, const file_format *format, paper_form form) {
    file_chooser *self = (file_chooser *)owner;
    g_autofree char *proposed = named_format(owner) ? fresh_name(self, named_format(owner)) : NULL;
    activity_export_look(owner->doing)->form = form;
    g_autofree char *stem = without_ending(self->name.text->str);
    g_autofree char *name = g_strcmp0(proposed, self->name.text->str) == 0
                                ? fresh_name(self, format)
                                : g_strjoin(".", stem, format->extension, NULL);
    file_chooser_propose(self, name, false);
}

static void pick_format(view *owner, gint64 argument) {
    choose(owner, &formats_of(owner)[argument], FORM_SLIDES);
}

/* The host's format for handouts and worksheets; NULL if it prints them. */
static const file_format *binding_format(const view *owner) {
    for (size_t i = 0; i < activity_host(owner->doing)->format_count; i++)
        if (formats_of(owner)[i].bind)
            return &formats_of(owner)[i];
    return NULL;
}

static void pick_form(view *owner, gint64 argument) {
    choose(owner, binding_format(owner), (paper_form)argument);
}

static void pick_paper(view *owner, gint64 argument) {
    activity_export_look(owner->doing)->paper = (paper_size)argument;
}

static void toggle_searches(view *owner, G_GNUC_UNUSED gint64 argument) {
    activity_export_look(owner->doing)->skips_searches ^= true;
}

static void pick_theme(view *owner, gint64 argument) {
    activity_export_look(owner->doing)->theme = (theme_name)argument;
}

static void toggle_caption(view *owner, G_GNUC_UNUSED gint64 argument) {
    activity_export_look(owner->doing)->bare ^= true;
}

static void stop_export(view *owner, G_GNUC_UNUSED gint64 argument) {
    activity_stop_export(owner->doing);
}

static void fill_look(column *into, const export_look *look, const file_format *format) {
    static const char *const themes[] = {
        [THEME_LIGHT] = "Light", [THEME_DARK] = "Dark", [THEME_PRINT] = "Print"};
    if (format->takes & (TAKES_THEME | TAKES_CAPTION))
        column_heading(into, "Look");
    for (size_t i = 0; (format->takes & TAKES_THEME) && i < G_N_ELEMENTS(themes); i++)
        column_choice(into, themes[i], NULL, pick_theme, (gint64)i, chosen_if(look->theme == i));
    if (format->takes & TAKES_CAPTION)
        column_choice(into, "Caption", NULL, toggle_caption, 0, chosen_if(!look->bare));
}

static void fill_pages(column *into, const export_look *look, bool steps, bool paper) {
    static const char *const papers[] = {[PAPER_A4] = "A4", [PAPER_LETTER] = "Letter"};
    if (steps)
        column_choice(into, "No search steps", NULL, toggle_searches, 0,
                      chosen_if(look->skips_searches));
    if (paper)
        column_heading(into, "Paper size");
    for (size_t i = 0; paper && i < G_N_ELEMENTS(papers); i++)
        column_choice(into, papers[i], NULL, pick_paper, (gint64)i, chosen_if(look->paper == i));
}

static bool export_it(file_chooser *self, const char *path, GError **error) {
    return activity_export(self->base.base.doing, path, error);
}

static void print(view *owner, gint64 argument) {
    g_autofree char *ending = g_strconcat(".", formats_of(owner)[argument].extension, NULL);
    file_chooser_write_as((file_chooser *)owner, ending, export_it);
}

typedef enum { GROUP_STEP, GROUP_LESSON, GROUP_PRINT, GROUP_COUNT } format_group;

static format_group group_of(const file_format *format) {
    return format->printed ? GROUP_PRINT : format->holds_all ? GROUP_LESSON : GROUP_STEP;
}

static void fill_group(const view *owner, column *into, format_group group) {
    static const char *const headings[] = {"The step on screen", "The whole lesson",
                                           "Print, or save as PDF"};
    const file_format *named = named_format(owner);
    const file_format *chosen = form_of(owner, named) == FORM_SLIDES ? named : NULL;
    bool headed = false;
    for (size_t i = 0; i < activity_host(owner->doing)->format_count; i++) {
        const file_format *format = &formats_of(owner)[i];
        if (group_of(format) != group)
            continue;
        if (!headed)
            column_heading(into, headings[group]);
        headed = true;
        g_autofree char *label = g_ascii_strup(format->extension, -1);
        if (format->printed)
            column_choice(into, format->printed, NULL, print, (gint64)i, BUTTON_PLAIN);
        else
            column_choice(into, label, NULL, pick_format, (gint64)i, chosen_if(format == chosen));
    }
    if (chosen && group_of(chosen) == group)
        column_text(into, chosen->purpose);
}

static void fill_forms(const view *owner, column *into, const file_format *chosen) {
    const paper_form now = form_of(owner, named_format(owner));
    column_heading(into, "To print");
    for (paper_form form = FORM_HANDOUT; form <= FORM_WORKSHEET; form++)
        column_choice(into, forms[form].button, NULL, pick_form, form, chosen_if(form == now));
    if (now != FORM_SLIDES)
        column_text(into, chosen->purpose);
}

/* A button that prints does so at once, so the choices for it are always on offer. */
static void fill(drawer *self, column *into) {
    const view *owner = &self->base;
    const export_look *look = activity_export_look(owner->doing);
    const file_format *named = named_format(owner);
    const file_format chosen = format_as_chosen(named ? named : formats_of(owner), look);
    const bool prints = !binding_format(owner);
    if (activity_is_exporting(owner->doing))
        column_choice(into, "Stop the export", NULL, stop_export, 0, BUTTON_PLAIN);
    for (format_group group = 0; group < GROUP_COUNT; group++)
        fill_group(owner, into, group);
    if (!prints)
        fill_forms(owner, into, &chosen);
    fill_look(into, look, &chosen);
    fill_pages(into, look, prints || chosen.holds_all, prints || format_is_on_paper(&chosen));
    file_chooser_fill_folder(self, into);
}

static void start(drawer *base) {
    static const file_purpose exporting = {"Export it", false, ".png", export_it};
    file_chooser *self = (file_chooser *)base;
    file_chooser_start(base, &exporting);
    activity_export_look(base->base.doing)->form = FORM_SLIDES;
    g_autofree char *name = fresh_name(self, formats_of(&base->base));
    file_chooser_propose(self, name, true);
}

const drawer_kind export_drawer = {.title = "Export",
                                   .button = "Export",
                                   .fill = fill,
                                   .fill_fixed = file_chooser_fill_name,
                                   .size = sizeof(file_chooser),
                                   .start = start,
                                   .clear = file_chooser_clear};
