#include "files/memory_files.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

struct memory_files {
    file_system calls;
    GHashTable *contents; /* GBytes, by absolute path */
    unsigned owners;
};

/* GLib would keep two slashes at the start apart from one. */
static char *from_root(const char *path) {
    return g_canonicalize_filename(path + strspn(path, "/"), "/");
}

void memory_files_put(memory_files *self, const char *path, GBytes *bytes) {
    g_hash_table_insert(self->contents, from_root(path), g_bytes_ref(bytes));
}

GBytes *memory_files_get(const memory_files *self, const char *path) {
    g_autofree char *key = from_root(path);
    return g_hash_table_lookup(self->contents, key);
}

bool memory_files_remove(memory_files *self, const char *path) {
    g_autofree char *key = from_root(path);
    return g_hash_table_remove(self->contents, key);
}

static int compare_strings(const void *a, const void *b) {
    return strcmp(*(char *const *)a, *(char *const *)b);
}

static GStrv sorted_keys(GHashTable *table) {
    guint count;
    g_autofree char **keys = (char **)g_hash_table_get_keys_as_array(table, &count);
    qsort(keys, count, sizeof *keys, compare_strings);
    return g_strdupv(keys);
}

GStrv memory_files_paths(const memory_files *self) {
    return sorted_keys(self->contents);
}

/* ---- As a file system ---- */

static GStrv list(file_system *files, const char *folder) {
    g_autofree char *path = from_root(folder);
    g_autofree char *start = g_strconcat(path, path[1] ? "/" : "", NULL);
    g_autoptr(GHashTable) names = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    GHashTableIter all;
    g_hash_table_iter_init(&all, ((memory_files *)files)->contents);
    for (gpointer each; g_hash_table_iter_next(&all, &each, NULL);) {
        if (!g_str_has_prefix(each, start))
            continue;
        const char *below = (const char *)each + strlen(start);
        g_hash_table_add(names, g_strndup(below, strcspn(below, "/")));
    }
    return sorted_keys(names);
}

static file_kind kind_of(file_system *files, const char *path) {
    if (*path == '\0')
        return FILE_ABSENT;
    if (memory_files_get((memory_files *)files, path))
        return FILE_REGULAR;
    g_autofree char *whole = from_root(path);
    g_auto(GStrv) names = list(files, whole);
    return names[0] || g_str_equal(whole, "/") ? FILE_FOLDER : FILE_ABSENT;
}

static bool lies_under_a_file(const memory_files *self, const char *path) {
    g_autofree char *above = from_root(path);
    for (char *slash; (slash = strrchr(above, '/'));) {
        *slash = '\0';
        if (g_hash_table_contains(self->contents, above))
            return true;
    }
    return false;
}

static bool read_file(file_system *files, const char *path, size_t most, GString *bytes,
                      GError **error) {
    const memory_files *self = (memory_files *)files;
    if (!path) {
        g_set_error_literal(error, G_FILE_ERROR, G_FILE_ERROR_NOENT, "there is no standard input");
        return false;
    }
    const file_kind kind = kind_of(files, path);
    if (kind == FILE_ABSENT)
        return fail_with_errno(error, lies_under_a_file(self, path) ? ENOTDIR : ENOENT);
    if (kind != FILE_REGULAR)
        return fail_not_regular(error, kind);
    gsize size;
    const char *data = g_bytes_get_data(memory_files_get(self, path), &size);
    if (size > most)
        return fail_too_large(error);
    g_string_append_len(bytes, data, (gssize)size);
    return true;
}

static char *absolute(G_GNUC_UNUSED file_system *files, const char *path) {
    return from_root(path);
}

/* ---- A draft ---- */

typedef struct {
    draft calls;
    memory_files *files;
    char *path;
    GString *bytes; /* NULL once it is finished */
} memory_draft;

static bool has_room_for(memory_files *self, const char *path, GError **error) {
    if (*path == '\0')
        fail_with_errno(error, ENOENT);
    else if (kind_of(&self->calls, path) == FILE_FOLDER)
        fail_with_errno(error, EISDIR);
    else if (lies_under_a_file(self, path))
        fail_with_errno(error, ENOTDIR);
    else
        return true;
    g_prefix_error(error, "cannot write %s: ", path);
    return false;
}

static bool write_draft(draft *file, const char *bytes, size_t size, G_GNUC_UNUSED GError **error) {
    g_string_append_len(((memory_draft *)file)->bytes, bytes, (gssize)size);
    return true;
}

static bool finish_draft(draft *file, GError **error) {
    memory_draft *self = (memory_draft *)file;
    if (!has_room_for(self->files, self->path, error))
        return false;
    g_autoptr(GBytes) bytes = g_string_free_to_bytes(g_steal_pointer(&self->bytes));
    memory_files_put(self->files, self->path, bytes);
    return true;
}

static void free_draft(draft *file) {
    memory_draft *self = (memory_draft *)file;
    if (self->bytes)
        g_string_free(self->bytes, true);
    g_free(self->path);
    g_free(self);
}

static draft *create(file_system *files, const char *path, GError **error) {
    if (!has_room_for((memory_files *)files, path, error))
        return NULL;
    memory_draft *self = g_new(memory_draft, 1);
    *self = (memory_draft){{write_draft, finish_draft, free_draft},
                           (memory_files *)files,
                           g_strdup(path),
                           g_string_new(NULL)};
    return &self->calls;
}

/* ---- The whole ---- */

static void release_bytes(gpointer bytes) {
    g_bytes_unref(bytes);
}

memory_files *memory_files_new(void) {
    memory_files *self = g_new(memory_files, 1);
    *self = (memory_files){{kind_of, read_file, list, create, absolute, "/", NULL, {0}, NULL},
                           g_hash_table_new_full(g_str_hash, g_str_equal, g_free, release_bytes),
                           1};
    return self;
}

memory_files *memory_files_share(memory_files *self) {
    if (self)
        self->owners++;
    return self;
}

void memory_files_free(memory_files *self) {
    if (!self || --self->owners > 0)
        return;
    g_hash_table_unref(self->contents);
    g_free(self);
}

file_system *memory_files_system(memory_files *self) {
    return &self->calls;
}
