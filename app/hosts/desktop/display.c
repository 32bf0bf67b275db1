#include "hosts/desktop/display.h"

#include <math.h>

#include "hosts/desktop/icon.h"
#include "hosts/desktop/scale.h"
#include "hosts/desktop/x11.h"

enum {
    USUAL_WIDTH = 1440,
    USUAL_HEIGHT = 820,
    LEAST_WIDTH = 360,
    LEAST_HEIGHT = 360,
    /* The size of the window's frame is not known until it is open. */
    BORDERS = 16,
    TITLE_BAR = 40,
    PANEL_HEIGHT = 40, /* for one that the desktop does not tell of */
};

static bool fail(GError **error, const char *why) {
    g_set_error_literal(error, g_quark_from_static_string("treestep-display"), 0, why);
    return false;
}

/* Where it finds no desktop, SDL falls back on drivers that show nothing. */
static bool is_invisible(const char *driver) {
    return !g_getenv("SDL_VIDEODRIVER") &&
           (g_str_equal(driver, "offscreen") || g_str_equal(driver, "dummy"));
}

static double desktop_scale(bool x11) {
    scale_clues clues = {.own = g_getenv("TREESTEP_SCALE")};
    if (!x11)
        return scale_from(clues);
    g_autofree char *resources = x11_resources();
    float dots = 0;
    clues.gdk = g_getenv("GDK_SCALE");
    clues.resources = resources;
    clues.dots_an_inch = SDL_GetDisplayDPI(0, NULL, &dots, NULL) == 0 ? dots : 0;
    return scale_from(clues);
}

bool display_start(GError **error) {
    SDL_SetHint(SDL_HINT_VIDEO_ALLOW_SCREENSAVER, "1");
    SDL_SetHint(SDL_HINT_VIDEO_X11_NET_WM_BYPASS_COMPOSITOR, "0");
    SDL_SetHint(SDL_HINT_MOUSE_FOCUS_CLICKTHROUGH, "1");
    /* sdl2-compat turns this on, which hides Wayland's scale. It may stand in the environment too,
     * for the sake of games. */
    SDL_SetHintWithPriority("SDL_VIDEO_WAYLAND_SCALE_TO_DISPLAY", "0", SDL_HINT_OVERRIDE);
    SDL_SetHint("SDL_IME_SHOW_UI", "1");
#if SDL_VERSION_ATLEAST(2, 0, 22)
    SDL_SetHint(SDL_HINT_IME_SUPPORT_EXTENDED_TEXT, "1");
#endif
#if defined(G_OS_UNIX) && !defined(__APPLE__)
    /* Asked now, Wayland's library would complain on standard error. */
    if (!g_getenv("DISPLAY") && !g_getenv("WAYLAND_DISPLAY") && !g_getenv("SDL_VIDEODRIVER"))
        return fail(error, "neither DISPLAY nor WAYLAND_DISPLAY is set");
#endif
    if (SDL_Init(SDL_INIT_VIDEO) != 0)
        return fail(error, SDL_GetError());
    return !is_invisible(SDL_GetCurrentVideoDriver()) ||
           fail(error, "found neither X11 nor Wayland");
}

/* The most that the inside of the first window may take. */
static SDL_Rect room_on_desktop(double scale) {
    SDL_Rect whole = {0, 0, USUAL_WIDTH, USUAL_HEIGHT};
    SDL_GetDisplayBounds(0, &whole);
    SDL_Rect room = whole;
    SDL_GetDisplayUsableBounds(0, &room);
    SDL_IntersectRect(&whole, &(SDL_Rect){room.x, room.y, room.w, room.h}, &room);
    if (SDL_RectEmpty(&room) || SDL_RectEquals(&room, &whole))
        room = (SDL_Rect){whole.x, whole.y, whole.w, whole.h - (int)(PANEL_HEIGHT * scale)};
    const int title = (int)(TITLE_BAR * scale);
    const int borders = room.w < (int)(USUAL_WIDTH * scale) ? (int)(BORDERS * scale) : 0;
    return (SDL_Rect){room.x + borders / 2, room.y + title, MAX(1, room.w - borders),
                      MAX(1, room.h - title)};
}

bool display_open(display *self, const char *title, GError **error) {
    /* Cairo has made the pixels already, and X11 takes them fastest as they are. */
    const bool x11 = self->x11 = g_str_equal(SDL_GetCurrentVideoDriver(), "x11");
    if (x11)
        SDL_SetHint(SDL_HINT_FRAMEBUFFER_ACCELERATION, "0");
    const double scale = self->wanted_scale = desktop_scale(x11);
    const SDL_Rect desktop = room_on_desktop(scale);
    const int width = MIN((int)(USUAL_WIDTH * scale), desktop.w);
    const int height = MIN((int)(USUAL_HEIGHT * scale), desktop.h);
    self->window = SDL_CreateWindow(title, desktop.x + (desktop.w - width) / 2,
                                    desktop.y + (desktop.h - height) / 2, width, height,
                                    SDL_WINDOW_RESIZABLE | SDL_WINDOW_ALLOW_HIGHDPI);
    if (self->window)
        self->renderer = SDL_CreateRenderer(self->window, -1, x11 ? SDL_RENDERER_SOFTWARE : 0);
    if (!self->renderer)
        return fail(error, SDL_GetError());
    set_window_icon(self->window);
    SDL_SetWindowMinimumSize(self->window, MIN((int)(LEAST_WIDTH * scale), desktop.w),
                             MIN((int)(LEAST_HEIGHT * scale), desktop.h));
    self->arrow = SDL_CreateSystemCursor(SDL_SYSTEM_CURSOR_ARROW);
    self->hand = SDL_CreateSystemCursor(SDL_SYSTEM_CURSOR_HAND);
    return true;
}

void display_close(display *self) {
    bitmap_free(self->pixels);
    g_clear_pointer(&self->arrow, SDL_FreeCursor);
    g_clear_pointer(&self->hand, SDL_FreeCursor);
    g_clear_pointer(&self->renderer, SDL_DestroyRenderer); /* with its texture */
    /* The window and SDL end with the process. SDL wakes itself by an event to the window, sent
     * over a second connection to X11. A busy server may destroy the window first, and the error
     * that SDL_Quit() then reads makes Xlib exit with status 1. */
    if (self->window)
        SDL_HideWindow(self->window);
}

void display_measure(display *self, screen *shown) {
    int units = 1;
    int width = 1;
    int height = 1;
    SDL_GetWindowSize(self->window, &units, NULL);
    SDL_GetRendererOutputSize(self->renderer, &width, &height);
    if (self->pixels && bitmap_has_size(self->pixels, width, height))
        return;
    self->density = (double)width / units;
    const double scale = screen_resize(shown, width, height);
    self->mouse_scale = self->density / scale;
    bitmap_free(self->pixels);
    self->pixels = bitmap_new(width, height, scale);
    g_clear_pointer(&self->texture, SDL_DestroyTexture);
    self->texture = SDL_CreateTexture(self->renderer, SDL_PIXELFORMAT_RGB888,
                                      SDL_TEXTUREACCESS_STREAMING, width, height);
}

static void place_window(const display *self, SDL_Rect bounds) {
    if (SDL_GetWindowFlags(self->window) & SDL_WINDOW_MAXIMIZED)
        return;
    SDL_SetWindowPosition(self->window, bounds.x, bounds.y);
    SDL_SetWindowSize(self->window, bounds.w, bounds.h);
}

/* SDL only asks the window manager for the full screen, and on X11 there may be none to answer.
 * Where there is one, it alone must place the window: it counts the frame in a position. */
void display_fill_screen(display *self, bool full) {
    if (full == self->full_screen)
        return;
    self->full_screen = full;
    if (!self->x11 || x11_manages_full_screen()) {
        SDL_SetWindowFullscreen(self->window, full ? SDL_WINDOW_FULLSCREEN_DESKTOP : 0);
        return;
    }
    if (!full) {
        SDL_SetWindowFullscreen(self->window, 0);
        place_window(self, self->windowed);
        return;
    }
    SDL_GetWindowPosition(self->window, &self->windowed.x, &self->windowed.y);
    SDL_GetWindowSize(self->window, &self->windowed.w, &self->windowed.h);
    SDL_Rect whole;
    if (SDL_GetDisplayBounds(SDL_GetWindowDisplayIndex(self->window), &whole) == 0)
        place_window(self, whole);
    SDL_SetWindowFullscreen(self->window, SDL_WINDOW_FULLSCREEN_DESKTOP);
}

void display_show(display *self, scene *drawing, bool again) {
    const cairo_rectangle_int_t changed = bitmap_paint(self->pixels, drawing);
    if (changed.width == 0 && !again)
        return;
    cairo_surface_t *surface = bitmap_surface(self->pixels);
    const int stride = cairo_image_surface_get_stride(surface);
    const unsigned char *first = cairo_image_surface_get_data(surface) +
                                 (ptrdiff_t)changed.y * stride + (size_t)changed.x * sizeof(Uint32);
    if (changed.width > 0)
        SDL_UpdateTexture(self->texture,
                          &(SDL_Rect){changed.x, changed.y, changed.width, changed.height}, first,
                          stride);
    SDL_RenderCopy(self->renderer, self->texture, NULL, NULL);
    SDL_RenderPresent(self->renderer);
}
