#include "hosts/desktop/watcher.h"

#include <gio/gio.h>
#include <stdatomic.h>
#include <stdbool.h>

#include "disk/links.h"

struct watcher {
    char *path;
    GMainContext *context;
    GStrv chain;         /* the path, and those that it leads to by symbolic links */
    GPtrArray *monitors; /* for those of them that the system can watch */
    GThread *thread;
    atomic_bool stopping;
};

static void follow_links(watcher *self);

static void tell_change(G_GNUC_UNUSED GFileMonitor *monitor, G_GNUC_UNUSED GFile *file,
                        G_GNUC_UNUSED GFile *other, GFileMonitorEvent what, gpointer context) {
    if (what == G_FILE_MONITOR_EVENT_ATTRIBUTE_CHANGED)
        return;
    follow_links(context);
    SDL_PushEvent(&(SDL_Event){.type = SDL_USEREVENT});
}

/* A monitor sees only the name that it is given, and any link of a chain may be turned elsewhere.
 */
static void follow_links(watcher *self) {
    g_auto(GStrv) chain = link_chain(self->path);
    if (self->chain && g_strv_equal((const char *const *)chain, (const char *const *)self->chain))
        return;
    g_strfreev(self->chain);
    self->chain = g_steal_pointer(&chain);
    g_ptr_array_set_size(self->monitors, 0);
    g_main_context_push_thread_default(self->context);
    for (GStrv path = self->chain; *path; path++) {
        g_autoptr(GFile) file = g_vfs_get_file_for_path(g_vfs_get_local(), *path);
        GFileMonitor *monitor = g_file_monitor_file(file, G_FILE_MONITOR_NONE, NULL, NULL);
        if (!monitor)
            continue;
        g_signal_connect(monitor, "changed", G_CALLBACK(tell_change), self);
        g_ptr_array_add(self->monitors, monitor);
    }
    g_main_context_pop_thread_default(self->context);
}

static gpointer watch(gpointer context) {
    watcher *self = context;
    while (!self->stopping)
        g_main_context_iteration(self->context, true);
    return NULL;
}

watcher *watcher_new(const char *path) {
    watcher *self = g_new0(watcher, 1);
    self->path = g_strdup(path);
    self->context = g_main_context_new();
    self->monitors = g_ptr_array_new_with_free_func(g_object_unref);
    follow_links(self);
    self->thread = g_thread_new("watcher", watch, self);
    return self;
}

void watcher_free(watcher *self) {
    if (!self)
        return;
    self->stopping = true;
    g_main_context_wakeup(self->context);
    g_thread_join(self->thread);
    g_ptr_array_unref(self->monitors);
    g_strfreev(self->chain);
    g_main_context_unref(self->context);
    g_free(self->path);
    g_free(self);
}

const char *watcher_path(const watcher *self) {
    return self ? self->path : NULL;
}
