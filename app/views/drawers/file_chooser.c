#include "views/drawers/file_chooser.h"

#include "activity/filing.h"
#include "activity/strings.h"

enum { MOST_ENTRIES = 400 };

static activity *doing_of(const file_chooser *self) {
    return self->base.base.doing;
}

static file_system *files_of(const file_chooser *self) {
    return activity_host(doing_of(self))->files;
}

static char *path_of(const file_chooser *self, const char *name) {
    return g_canonicalize_filename(name, self->folder);
}

/* A page's files are downloads, which have no folders and replace nothing. */
static file_kind kind_of(const file_chooser *self, const char *name) {
    if (page_of(&self->base.base))
        return FILE_ABSENT;
    g_autofree char *path = path_of(self, name);
    return files_of(self)->kind_of(files_of(self), path);
}

static gint compare_entries(gconstpointer first, gconstpointer second,
                            G_GNUC_UNUSED gpointer context) {
    const char *a = *(const char *const *)first;
    const char *b = *(const char *const *)second;
    const int folders_first = g_str_has_suffix(b, "/") - g_str_has_suffix(a, "/");
    return folders_first != 0 ? folders_first : g_ascii_strcasecmp(a, b);
}

/* A tree's file of any other name opens too, if the name is typed. */
static bool may_open(const char *name) {
    static const char *const endings[] = {LESSON_ENDING, ".dot", ".gv", ".sexp", ".tree"};
    for (size_t i = 0; i < G_N_ELEMENTS(endings); i++)
        if (g_str_has_suffix(name, endings[i]))
            return true;
    return false;
}

static void list_folder(file_chooser *self, const char *folder) {
    set_string(&self->folder, folder);
    activity_visit_folder(doing_of(self), folder);
    g_ptr_array_set_size(self->entries, 0);
    g_auto(GStrv) names = files_of(self)->list(files_of(self), folder);
    for (char **name = names; *name; name++) {
        const bool inner = kind_of(self, *name) == FILE_FOLDER;
        const bool wanted = self->purpose->lists_lessons && may_open(*name);
        if (**name != '.' && (inner || wanted))
            g_ptr_array_add(self->entries, g_strconcat(*name, inner ? "/" : "", NULL));
    }
    g_ptr_array_sort_with_data(self->entries, compare_entries, NULL);
    g_ptr_array_insert(self->entries, 0, g_strdup("../"));
    self->base.contents.offset = 0;
}

/* ---- Names ---- */

char *without_ending(const char *name) {
    const char *dot = strrchr(name, '.');
    return g_strndup(name, dot && !strchr(dot, '/') ? (size_t)(dot - name) : strlen(name));
}

char *file_chooser_fresh_name(const file_chooser *self, bool of_step, const char *ending) {
    const player *shown = activity_player(doing_of(self));
    const lesson_source *source = player_side(shown, TS_LEFT)->source;
    g_autofree char *base = g_path_get_basename(source->name);
    g_autofree char *stem =
        g_ascii_isalnum(base[0]) || source->path ? without_ending(base) : g_strdup(UNTITLED);
    g_autofree char *start =
        of_step ? g_strdup_printf("%s-step-%zu", stem, player_position(shown)) : g_strdup(stem);
    char *name = g_strconcat(start, ending, NULL);
    for (int number = 2; kind_of(self, name) != FILE_ABSENT; number++) {
        g_free(name);
        name = g_strdup_printf("%s-%d%s", start, number, ending);
    }
    return name;
}

void file_chooser_propose(file_chooser *self, const char *name, bool selected) {
    field_set(&self->name, name);
    self->name.selected = selected;
    ui_type_in(self->base.base.ui, &self->name);
}

static char *typed_path(const file_chooser *self) {
    const char *typed = self->name.text->str;
    if (!*typed && page_of(&self->base.base))
        typed = UNTITLED;
    g_autofree char *expanded = g_str_has_prefix(typed, "~/")
                                    ? g_build_filename(files_of(self)->home, typed + 2, NULL)
                                    : g_strdup(typed);
    return path_of(self, expanded);
}

/* ---- Choosing ---- */

static void write_file(file_chooser *self, const char *path, file_taker *take) {
    g_autoptr(GError) error = NULL;
    if (take(self, path, &error))
        ask_screen(&self->base.base, REQUEST_DRAWER, DRAWER_NONE);
    else
        set_string(&self->base.problem, error->message);
}

static void write_chosen(file_chooser *self, const char *typed) {
    g_autofree char *stem = without_ending(typed);
    g_autofree char *path =
        g_strconcat(typed, g_str_equal(stem, typed) ? self->purpose->ending : "", NULL);
    if (kind_of(self, path) != FILE_ABSENT && g_strcmp0(path, self->replace) != 0) {
        set_string(&self->replace, path);
        set_string(&self->base.problem,
                   "A file of that name exists. Confirm once more to replace it.");
        return;
    }
    write_file(self, path, self->purpose->take);
}

void file_chooser_write_as(file_chooser *self, const char *ending, file_taker *take) {
    g_autofree char *typed = typed_path(self);
    g_autofree char *stem = without_ending(typed);
    g_autofree char *path = g_strconcat(stem, ending, NULL);
    write_file(self, path, take);
}

static void accept_name(view *owner, G_GNUC_UNUSED gint64 argument) {
    file_chooser *self = (file_chooser *)owner;
    g_autofree char *path = typed_path(self);
    ui_type_in(owner->ui, &self->name);
    set_string(&self->base.problem, NULL);
    if (kind_of(self, path) == FILE_FOLDER) {
        list_folder(self, path);
        field_set(&self->name, "");
    } else if (self->purpose->ending) {
        write_chosen(self, path);
    } else {
        self->purpose->take(self, path, NULL);
    }
}

static void pick_entry(view *owner, gint64 argument) {
    file_chooser *self = (file_chooser *)owner;
    const char *name = self->entries->pdata[argument];
    g_autofree char *path = path_of(self, name);
    set_string(&self->base.problem, NULL);
    if (g_str_has_suffix(name, "/")) {
        list_folder(self, path);
        ui_refocus(owner->ui, 0);
    } else if (self->purpose->ending) {
        file_chooser_propose(self, name, false);
    } else {
        self->purpose->take(self, path, NULL);
    }
}

static void focus_name(view *owner, G_GNUC_UNUSED gint64 argument) {
    file_chooser *self = (file_chooser *)owner;
    ui_type_in(owner->ui, &self->name);
    self->name.selected = false;
}

/* ---- The drawer ---- */

void file_chooser_start(drawer *base, const file_purpose *purpose) {
    file_chooser *self = (file_chooser *)base;
    self->purpose = purpose;
    self->name = field_new(&base->base, accept_name);
    self->entries = g_ptr_array_new_with_free_func(g_free);
    base->wants_text = &self->name;
    g_autofree char *folder = document_folder(activity_document(doing_of(self)));
    list_folder(self, folder);
    file_chooser_propose(self, "", true);
}

void file_chooser_clear(drawer *base) {
    file_chooser *self = (file_chooser *)base;
    field_clear(&self->name);
    g_ptr_array_unref(self->entries);
    g_free(self->folder);
    g_free(self->replace);
}

void file_chooser_fill_name(drawer *base, column *into) {
    file_chooser *self = (file_chooser *)base;
    const box line = column_take(into, target_size(&into->on, 38));
    const box button = {box_right(line) - 80, line.y, 80, line.height};
    draw_field(&into->on,
               (control){.area = {line.x, line.y, line.width - 86, line.height},
                         .name = "File name",
                         .run = focus_name},
               &self->name, "File name");
    draw_button(&into->on,
                (control){.area = button, .name = self->purpose->verb, .run = accept_name},
                BUTTON_PRIMARY);
    column_take(into, 8);
}

void file_chooser_fill_folder(drawer *base, column *into) {
    const file_chooser *self = (file_chooser *)base;
    if (page_of(&base->base))
        return;
    column_heading(into, self->folder);
    for (guint i = 0; i < MIN(self->entries->len, MOST_ENTRIES); i++)
        column_item(into, i == 0 ? "Up one folder" : self->entries->pdata[i], NULL, pick_entry, i);
    if (self->entries->len > MOST_ENTRIES)
        column_text(into, "There are more. Type the name of the one that you want.");
}
