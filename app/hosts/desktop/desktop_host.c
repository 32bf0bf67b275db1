#include "hosts/desktop/desktop_host.h"

#include "disk/disk.h"
#include "disk/folder_store.h"
#include "formats/desktop_formats.h"
#include "hosts/desktop/presence.h"
#include "hosts/desktop/watcher.h"
#include "hosts/desktop/x11.h"

enum { MOST_WATCHED = 32 };

typedef struct {
    host base;
    folder_store kept;
    char *config_folder, *state_folder;
    presence present;
    watcher *watching, *watching_more[MOST_WATCHED];
    const display *window;
    SDL_Rect typing_at;
} desktop_host;

static bool is_open(host *base, const char *window) {
    return presence_of(&((desktop_host *)base)->present, window);
}

static void turn_to(watcher **watching, const char *path) {
    if (g_strcmp0(path, watcher_path(*watching)) == 0)
        return;
    watcher_free(*watching);
    *watching = path ? watcher_new(path) : NULL;
}

static void watch(host *base, const char *path) {
    turn_to(&((desktop_host *)base)->watching, path);
}

static void watch_more(host *base, const char *const *paths) {
    for (size_t i = 0; i < MOST_WATCHED; i++)
        turn_to(&((desktop_host *)base)->watching_more[i], *paths ? *paths++ : NULL);
}

static char *paste(host *base) {
    g_autofree char *text = ((desktop_host *)base)->window->x11 ? x11_clipboard() : NULL;
    if (!text) {
        char *clipboard = SDL_GetClipboardText();
        text = g_strdup(clipboard);
        SDL_free(clipboard);
    }
    return text && text[0] ? g_steal_pointer(&text) : NULL;
}

static void copy(G_GNUC_UNUSED host *base, const char *text) {
    SDL_SetClipboardText(text);
}

/* An input method puts its list of candidates beside this. */
static void type_at(host *base, const box *area) {
    desktop_host *self = (desktop_host *)base;
    if (!area)
        return;
    const box on_window = place_box((placement){.zoom = 1 / self->window->mouse_scale}, *area);
    SDL_Rect place = {(int)on_window.x, (int)on_window.y, (int)on_window.width,
                      (int)on_window.height};
    if (!SDL_RectEquals(&place, &self->typing_at))
        SDL_SetTextInputRect(&place);
    self->typing_at = place;
}

static double wanted_scale(host *base) {
    const display *window = ((desktop_host *)base)->window;
    return window->density * window->wanted_scale;
}

host *desktop_host_new(const display *window) {
    desktop_host *self = g_new(desktop_host, 1);
    *self =
        (desktop_host){.config_folder = g_build_filename(g_get_user_config_dir(), "treestep", NULL),
                       .state_folder = g_build_filename(g_get_user_state_dir(), "treestep", NULL),
                       .window = window};
    self->present = presence_begin(self->state_folder);
    self->kept = folder_store_in(self->config_folder, self->state_folder);
    self->base = (host){.files = disk_files(),
                        .store = &self->kept.base,
                        .formats = desktop_formats,
                        .format_count = desktop_format_count,
                        .window = self->present.name,
                        .is_open = is_open,
                        .watch = watch,
                        .watch_more = watch_more,
                        .paste = paste,
                        .copy = copy,
                        .type_at = type_at,
                        .scale = wanted_scale};
    return &self->base;
}

void desktop_host_free(host *base) {
    desktop_host *self = (desktop_host *)base;
    watcher_free(self->watching);
    watch_more(base, (const char *[]){NULL});
    g_free(self->config_folder);
    g_free(self->state_folder);
    presence_end(&self->present);
    g_free(self);
}
