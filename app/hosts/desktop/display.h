/* An SDL window that shows scenes. */
#ifndef APP_DISPLAY_H
#define APP_DISPLAY_H

#include <SDL.h>

#include "paint/bitmap.h"
#include "screen/screen.h"

typedef struct {
    SDL_Window *window;
    SDL_Renderer *renderer;
    SDL_Texture *texture;
    SDL_Cursor *arrow, *hand;
    bitmap *pixels;
    bool x11, full_screen;
    Uint16 modifiers;    /* as of the last key that was taken; SDL itself may be further on */
    SDL_Rect windowed;   /* where the window was before it filled the screen */
    double wanted_scale; /* how much larger than the window system's units the desktop draws */
    double density;      /* pixels in one of those units */
    double mouse_scale;  /* units of a scene in one unit of a mouse event */
} display;

/* Starts SDL. Fails if there is no screen to show a window on. */
bool display_start(GError **error);

bool display_open(display *self, const char *title, GError **error);
/* For the end of the program. */
void display_close(display *self);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(display, display_close)

/* Catches up with the window's size, and tells it to the screen. */
void display_measure(display *self, screen *shown);

void display_fill_screen(display *self, bool full);

/* Takes the scene. With `again`, the window is refreshed even if the scene is the same. */
void display_show(display *self, scene *drawing, bool again);

#endif
