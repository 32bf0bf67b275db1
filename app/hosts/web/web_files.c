#include "hosts/web/web_files.h"

#include <string.h>

#include "activity/strings.h"
#include "hosts/web/browser.h"
#include "hosts/web/web_formats.h"

struct web_files {
    file_system calls;
    memory_files *brought;
    GPtrArray *arriving; /* paths */
    char *waiting;       /* the lesson that was chosen last, until one has opened */
    char *missed;        /* the file that was last asked for in vain */
};

static file_system *brought(file_system *files) {
    return memory_files_system(((web_files *)files)->brought);
}

/* A lesson that was written on Windows may part its folders with backslashes. */
static const char *last_part(const char *path) {
    for (const char *parting; (parting = strpbrk(path, "/\\")) && parting[1];)
        path = parting + 1;
    return path;
}

/* ---- Reading ---- */

static file_kind kind_of(file_system *files, const char *path) {
    return brought(files)->kind_of(brought(files), last_part(path));
}

static bool read_file(file_system *files, const char *path, size_t most, GString *bytes,
                      GError **error) {
    const char *name = path ? last_part(path) : NULL;
    if (!name || kind_of(files, name) != FILE_ABSENT)
        return brought(files)->read(brought(files), name, most, bytes, error);
    set_string(&((web_files *)files)->missed, name);
    g_set_error_literal(error, G_FILE_ERROR, G_FILE_ERROR_NOENT,
                        "the page does not have it yet; open it too, or drop it here");
    return false;
}

static GStrv list(file_system *files, const char *folder) {
    return brought(files)->list(brought(files), folder);
}

static char *absolute(file_system *files, const char *path) {
    return brought(files)->absolute(brought(files), path);
}

/* ---- Writing ---- */

typedef struct {
    draft calls;
    char *name;
    GString *bytes;
} web_draft;

static bool write_draft(draft *file, const char *bytes, size_t size, G_GNUC_UNUSED GError **error) {
    g_string_append_len(((web_draft *)file)->bytes, bytes, (gssize)size);
    return true;
}

static bool finish_draft(draft *file, G_GNUC_UNUSED GError **error) {
    const web_draft *self = (web_draft *)file;
    const char *dot = strrchr(self->name, '.');
    const file_format *format =
        dot ? file_format_named(web_formats(), WEB_FORMAT_COUNT, dot + 1) : NULL;
    if (format && format->printed)
        browser_print(self->bytes->str, self->bytes->len);
    else
        browser_download(self->name, self->bytes->str, self->bytes->len);
    return true;
}

static void free_draft(draft *file) {
    web_draft *self = (web_draft *)file;
    g_string_free(self->bytes, true);
    g_free(self->name);
    g_free(self);
}

static draft *create(G_GNUC_UNUSED file_system *files, const char *path,
                     G_GNUC_UNUSED GError **error) {
    web_draft *self = g_new(web_draft, 1);
    *self = (web_draft){
        {write_draft, finish_draft, free_draft}, g_strdup(last_part(path)), g_string_new(NULL)};
    return &self->calls;
}

/* ---- Arriving ---- */

void web_files_add(web_files *self, const char *name, GBytes *bytes) {
    memory_files_put(self->brought, last_part(name), bytes);
    g_ptr_array_add(self->arriving, g_strdup(last_part(name)));
}

static bool ends_in(const char *name, const char *extension) {
    const char *dot = strrchr(name, '.');
    return dot && g_ascii_strcasecmp(dot + 1, extension) == 0;
}

/* A file that comes alone is a lesson, unless it is known to be something else. */
static const char *arriving_lesson(const web_files *self) {
    for (guint i = 0; i < self->arriving->len; i++)
        if (ends_in(self->arriving->pdata[i], "lesson"))
            return self->arriving->pdata[i];
    const char *only = self->arriving->len == 1 ? self->arriving->pdata[0] : NULL;
    return only && g_strcmp0(only, self->missed) != 0 && !ends_in(only, "book") &&
                   !ends_in(only, "csv") && !ends_in(only, "tsv")
               ? only
               : NULL;
}

char *web_files_choose(web_files *self, memory_files *attached) {
    const char *lesson = arriving_lesson(self);
    if (lesson || !self->missed)
        set_string(&self->waiting, lesson);
    set_string(&self->missed, NULL);
    for (guint i = 0; attached && !self->waiting && i < self->arriving->len; i++) {
        const char *name = self->arriving->pdata[i];
        memory_files_put(attached, name, memory_files_get(self->brought, name));
    }
    g_ptr_array_set_size(self->arriving, 0);
    return g_strdup(self->waiting);
}

void web_files_stop_waiting(web_files *self) {
    set_string(&self->waiting, NULL);
}

/* ---- The whole ---- */

web_files *web_files_new(void) {
    web_files *self = g_new(web_files, 1);
    *self = (web_files){.calls = {kind_of, read_file, list, create, absolute, "/", NULL, {0}, NULL},
                        .brought = memory_files_new(),
                        .arriving = g_ptr_array_new_with_free_func(g_free)};
    return self;
}

file_system *web_files_system(web_files *self) {
    return &self->calls;
}
