#include "disk/disk.h"

#include <errno.h>
#include <glib/gstdio.h>
#include <stdio.h>
#include <stdlib.h>

#include "disk/dot_parser.h"
#include "disk/file_batch.h"

static file_kind kind_of(G_GNUC_UNUSED file_system *self, const char *path) {
    GStatBuf status;
    if (g_stat(path, &status) != 0)
        return FILE_ABSENT;
    if (S_ISDIR(status.st_mode))
        return FILE_FOLDER;
    return S_ISREG(status.st_mode) ? FILE_REGULAR : FILE_SPECIAL;
}

static bool read_stream(FILE *stream, size_t most, GString *bytes, GError **error) {
    char block[1 << 16];
    for (size_t count; (count = fread(block, 1, sizeof block, stream)) > 0; most -= count) {
        if (count > most)
            return fail_too_large(error);
        g_string_append_len(bytes, block, (gssize)count);
    }
    return !ferror(stream) || fail_with_errno(error, errno);
}

/* The kind is checked first, because opening a named pipe would wait for its writer. */
static bool read_file(G_GNUC_UNUSED file_system *self, const char *path, size_t most,
                      GString *bytes, GError **error) {
    if (!path)
        return read_stream(stdin, most, bytes, error);
    GStatBuf status;
    if (g_stat(path, &status) != 0)
        return fail_with_errno(error, errno);
    if (!S_ISREG(status.st_mode))
        return fail_not_regular(error, S_ISDIR(status.st_mode) ? FILE_FOLDER : FILE_SPECIAL);
    if ((guint64)status.st_size > most)
        return fail_too_large(error);
    FILE *stream = g_fopen(path, "rb");
    if (!stream)
        return fail_with_errno(error, errno);
    const bool whole = read_stream(stream, most, bytes, error);
    fclose(stream);
    return whole;
}

static GStrv list(G_GNUC_UNUSED file_system *self, const char *folder) {
    g_autoptr(GStrvBuilder) names = g_strv_builder_new();
    g_autoptr(GDir) entries = g_dir_open(folder, 0, NULL);
    for (const char *name; entries && (name = g_dir_read_name(entries));)
        g_strv_builder_add(names, name);
    return g_strv_builder_end(names);
}

static char *absolute(G_GNUC_UNUSED file_system *self, const char *path) {
    return g_canonicalize_filename(path, NULL);
}

/* Of a file that is not there, the folders that are there count. */
static char *resolve(file_system *self, const char *path) {
    char real[PATH_MAX];
    if (realpath(path, real))
        return g_strdup(real);
    g_autofree char *folder = g_path_get_dirname(path);
    if (strlen(path) >= PATH_MAX || g_str_equal(folder, path))
        return absolute(self, path);
    g_autofree char *above = resolve(self, folder);
    g_autofree char *name = g_path_get_basename(path);
    return g_canonicalize_filename(name, above);
}

/* ---- A draft, which is a batch of one ---- */

typedef struct {
    draft calls;
    file_batch *batch;
    GOutputStream *out;
} disk_draft;

static bool write_draft(draft *file, const char *bytes, size_t size, GError **error) {
    const disk_draft *self = (disk_draft *)file;
    if (g_output_stream_write_all(self->out, bytes, size, NULL, NULL, error))
        return true;
    file_batch_blame(self->batch, 0, error);
    return false;
}

static bool finish_draft(draft *file, GError **error) {
    const disk_draft *self = (disk_draft *)file;
    if (!g_output_stream_close(self->out, NULL, error)) {
        file_batch_blame(self->batch, 0, error);
        return false;
    }
    file_batch_sync(self->batch, 0);
    return file_batch_finish(self->batch, error);
}

static void free_draft(draft *file) {
    disk_draft *self = (disk_draft *)file;
    g_object_unref(self->out);
    file_batch_free(self->batch);
    g_free(self);
}

static draft *create(G_GNUC_UNUSED file_system *files, const char *path, GError **error) {
    g_autoptr(file_batch) batch = file_batch_new((const char *const[]){path, NULL});
    GOutputStream *out = file_batch_open(batch, 0, error);
    if (!out) {
        file_batch_blame(batch, 0, error);
        return NULL;
    }
    disk_draft *self = g_new(disk_draft, 1);
    *self = (disk_draft){{write_draft, finish_draft, free_draft}, g_steal_pointer(&batch), out};
    return &self->calls;
}

file_system *disk_files(void) {
    static file_system disk = {kind_of, read_file, list, create,   absolute,
                               NULL,    resolve,   {0},  parse_dot};
    if (!disk.home)
        disk.home = g_get_home_dir();
    return &disk;
}
