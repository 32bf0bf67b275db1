#include "hosts/desktop/presence.h"

#include <fcntl.h>
#include <glib.h>
#include <unistd.h>

static struct flock lock_on(gint64 byte) {
    return (struct flock){.l_type = F_WRLCK, .l_whence = SEEK_SET, .l_start = byte, .l_len = 1};
}

presence presence_begin(const char *folder) {
    g_autofree char *path = g_build_filename(folder, ".windows", NULL);
    g_mkdir_with_parents(folder, 0700);
    const int byte = g_random_int_range(0, G_MAXINT32);
    const presence self = {.file = open(path, O_RDWR | O_CREAT, 0600),
                           .name = g_strdup_printf("%ldw%d", (long)getpid(), byte)};
    struct flock lock = lock_on(byte);
    if (self.file >= 0)
        fcntl(self.file, F_SETLK, &lock);
    return self;
}

void presence_end(presence *self) {
    if (self->file >= 0)
        close(self->file);
    g_free(self->name);
}

/* Format 1 names a window by its process id alone. Where the system does not tell what runs under
 * an id, it is better to offer an open window's work than to hide a closed one's. */
static bool is_another_treestep(gint64 process) {
    g_autofree char *path = g_strdup_printf("/proc/%" G_GINT64_FORMAT "/comm", process);
    g_autofree char *program = NULL;
    return process != getpid() && g_file_get_contents(path, &program, NULL, NULL) &&
           g_str_equal(program, "treestep\n");
}

bool presence_of(const presence *self, const char *name) {
    char *rest = NULL;
    const gint64 process = g_ascii_strtoll(name, &rest, 10);
    if (*rest != 'w')
        return is_another_treestep(process);
    struct flock lock = lock_on(g_ascii_strtoll(rest + 1, NULL, 10));
    return self->file >= 0 && fcntl(self->file, F_GETLK, &lock) == 0 && lock.l_type != F_UNLCK;
}
