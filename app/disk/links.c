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
    g_autoptr(GStrvBuilder) chain = g_strv_builder_new();
    g_autofree char *step = g_strdup(path);
    for (int links = 0; step && links <= MOST_LINKS; links++) {
        g_strv_builder_add(chain, step);
        char *next = target_of(step);
        g_free(step);
        step = next;
    }
    return g_strv_builder_end(chain);
}

char *link_end(const char *path) {
    g_auto(GStrv) chain = link_chain(path);
    return g_strdup(chain[g_strv_length(chain) - 1]);
}
