#include "disk/file_batch.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gstdio.h>
#include <signal.h>
#include <stdatomic.h>
#include <string.h>
#include <unistd.h>

#include "disk/links.h"

enum { PERMISSIONS = 0777, MOST_WRITERS = 4 };

struct file_batch {
    size_t count;
    GStrv paths, drafts;
    GStrv places; /* where the paths lead, through any symbolic links */
    size_t slot;  /* in `unfinished`; MOST_WRITERS if there was no room */
};

/* ---- Being interrupted ---- */

/* A thread has one batch at a time. Whoever takes a batch out of its slot owns it. */
static file_batch *_Atomic unfinished[MOST_WRITERS];

static void remove_drafts(const file_batch *self) {
    for (size_t i = 0; i < self->count; i++)
        unlink(self->drafts[i]);
}

void abandon_drafts(void) {
    for (size_t i = 0; i < MOST_WRITERS; i++) {
        const file_batch *files = atomic_exchange(&unfinished[i], NULL);
        if (files)
            remove_drafts(files);
    }
}

static void clean_up_and_end(int number) {
    abandon_drafts();
    signal(number, SIG_DFL);
    raise(number);
}

/* A signal that is ignored, as under nohup, or handled, as by the window, is left alone. */
static void catch_fatal_signals(void) {
    static const int fatal[] = {SIGINT, SIGTERM, SIGHUP, SIGQUIT};
    struct sigaction handling = {.sa_handler = clean_up_and_end};
    sigfillset(&handling.sa_mask);
    for (size_t i = 0; i < G_N_ELEMENTS(fatal); i++) {
        struct sigaction present;
        if (sigaction(fatal[i], NULL, &present) == 0 && present.sa_handler == SIG_DFL)
            sigaction(fatal[i], &handling, NULL);
    }
}

static void guard(file_batch *self) {
    catch_fatal_signals();
    for (self->slot = 0; self->slot < MOST_WRITERS; self->slot++)
        if (atomic_compare_exchange_strong(&unfinished[self->slot], &(file_batch *){NULL}, self))
            return;
}

/* ---- A batch ---- */

file_batch *file_batch_new(const char *const *paths) {
    file_batch *self = g_new(file_batch, 1);
    self->paths = g_strdupv((char **)paths);
    self->count = g_strv_length(self->paths);
    self->drafts = g_new0(char *, self->count + 1);
    self->places = g_new0(char *, self->count + 1);
    g_autofree char *unique = g_uuid_string_random();
    for (size_t i = 0; i < self->count; i++) {
        self->places[i] = link_end(paths[i]);
        g_autofree char *folder = g_path_get_dirname(self->places[i]);
        self->drafts[i] = g_strdup_printf("%s/.treestep-%s-%zu", folder, unique, i);
    }
    guard(self);
    return self;
}

void file_batch_free(file_batch *self) {
    if (!self)
        return;
    remove_drafts(self);
    if (self->slot < MOST_WRITERS && !atomic_exchange(&unfinished[self->slot], NULL))
        return; /* a signal handler on another thread is reading it */
    g_strfreev(self->paths);
    g_strfreev(self->drafts);
    g_strfreev(self->places);
    g_free(self);
}

size_t file_batch_count(const file_batch *self) {
    return self->count;
}

/* GLib's messages name the draft, and end with the cause. */
void file_batch_blame(const file_batch *self, size_t index, GError **error) {
    if (!error)
        return;
    char *message = (*error)->message;
    const char *colon = (*error)->domain == G_IO_ERROR ? g_strrstr(message, ": ") : NULL;
    (*error)->message =
        g_strdup_printf("cannot write %s: %s", self->paths[index], colon ? colon + 2 : message);
    g_free(message);
}

/* What a rename would not respect, or would find out too late. */
static const char *obstacle_at(const char *path) {
    if (g_file_test(path, G_FILE_TEST_IS_DIR))
        return g_strerror(EISDIR);
    if (g_file_test(path, G_FILE_TEST_EXISTS) && !g_file_test(path, G_FILE_TEST_IS_REGULAR))
        return "it is not a regular file";
    if (g_access(path, W_OK) == 0 || errno == ENOENT)
        return NULL;
    return g_file_test(path, G_FILE_TEST_EXISTS) ? "the file is read-only" : g_strerror(errno);
}

GOutputStream *file_batch_open(const file_batch *self, size_t index, GError **error) {
    const char *obstacle = obstacle_at(self->paths[index]);
    if (obstacle) {
        g_set_error_literal(error, G_FILE_ERROR, G_FILE_ERROR_FAILED, obstacle);
        return NULL;
    }
    g_autoptr(GFile) draft = g_vfs_get_file_for_path(g_vfs_get_local(), self->drafts[index]);
    GFileOutputStream *out = g_file_create(draft, G_FILE_CREATE_NONE, NULL, error);
    GStatBuf earlier;
    if (out && g_stat(self->paths[index], &earlier) == 0)
        g_chmod(self->drafts[index], earlier.st_mode & PERMISSIONS);
    return (GOutputStream *)out;
}

void file_batch_sync(const file_batch *self, size_t index) {
    if (!g_file_test(self->paths[index], G_FILE_TEST_EXISTS))
        return;
    const int draft = g_open(self->drafts[index], O_WRONLY, 0);
    if (draft >= 0) {
        g_fsync(draft);
        g_close(draft, NULL);
    }
}

bool file_batch_finish(const file_batch *self, GError **error) {
    for (size_t i = 0; i < self->count; i++) {
        if (g_rename(self->drafts[i], self->places[i]) != 0) {
            g_set_error_literal(error, G_FILE_ERROR, G_FILE_ERROR_FAILED, g_strerror(errno));
            file_batch_blame(self, i, error);
            return false;
        }
    }
    return true;
}

/* ---- Contents that are in memory ---- */

bool write_files(const char *const *paths, GBytes *const *contents, GError **error) {
    g_autoptr(file_batch) files = file_batch_new(paths);
    for (size_t i = 0; paths[i]; i++) {
        gsize size;
        const char *data = g_bytes_get_data(contents[i], &size);
        g_autoptr(GOutputStream) out = file_batch_open(files, i, error);
        if (!out || !g_output_stream_write_all(out, data, size, NULL, NULL, error) ||
            !g_output_stream_close(out, NULL, error)) {
            file_batch_blame(files, i, error);
            return false;
        }
        file_batch_sync(files, i);
    }
    return file_batch_finish(files, error);
}

bool write_file(const char *path, GBytes *bytes, GError **error) {
    return write_files((const char *const[]){path, NULL}, &bytes, error);
}
