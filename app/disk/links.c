#include "disk/links.h"

#include <stdlib.h>

enum { MOST_LINKS = 40 }; /* as many as Linux follows */

/* NULL unless the path is a link. The result names the real folder, because GIO would take a ".."
 * out of it without asking where that leads. */
static char *target_of(const char *path) {
    g_autofree char *written = g_file_read_link(path, NULL);
    if (!written)
        return NULL;
    g_autofree char *start = g_path_get_dirname(path);
    g_autofree char *target =
        g_path_is_absolute(written) ? g_strdup(written) : g_build_filename(start, written, NULL);
    g_autofree char *folder = g_path_get_dirname(target);
    g_autofree char *name = g_path_get_basename(target);
    char real[PATH_MAX];
    return realpath(folder, real) ? g_build_filename(real, name, NULL) : g_steal_pointer(&target);
}

GStrv link_chain(const char *path) {
    GStrv chain = g_new0(char *, MOST_LINKS + 2);
    chain[0] = g_strdup(path);
    for (int i = 0; i < MOST_LINKS && chain[i]; i++)
        chain[i + 1] = target_of(chain[i]);
    return chain;
}

char *link_end(const char *path) {
    g_auto(GStrv) chain = link_chain(path);
    return g_strdup(chain[g_strv_length(chain) - 1]);
}
