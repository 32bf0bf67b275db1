/* The one way onto the disk for files: they are written as drafts beside their places, and then all
 * moved in. Until then a failure, or a signal such as Ctrl+C, leaves no draft and earlier files as
 * they were. A symbolic link stays, and the file that it leads to is written. */
#ifndef APP_FILE_BATCH_H
#define APP_FILE_BATCH_H

#include <gio/gio.h>
#include <stdbool.h>

typedef struct file_batch file_batch;

/* `paths` is ended by NULL, and is copied. Nothing is created yet. */
file_batch *file_batch_new(const char *const *paths);

/* Removes what has not been moved in. */
void file_batch_free(file_batch *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(file_batch, file_batch_free)

size_t file_batch_count(const file_batch *self);

/* The caller closes the stream. */
GOutputStream *file_batch_open(const file_batch *self, size_t index, GError **error);

/* Rewords the error of a file as "cannot write PATH: cause". */
void file_batch_blame(const file_batch *self, size_t index, GError **error);

/* Brings a closed draft onto the disk if it is to replace a file. Without this, a power cut could
 * cost both the earlier file and the new one. */
void file_batch_sync(const file_batch *self, size_t index);

bool file_batch_finish(const file_batch *self, GError **error);

/* A whole batch at once, for contents that are in memory. */
bool write_files(const char *const *paths, GBytes *const *contents, GError **error);
bool write_file(const char *path, GBytes *bytes, GError **error);

/* Removes the drafts of every batch, for a program that is about to end. A signal handler may call
 * this. */
void abandon_drafts(void);

#endif
