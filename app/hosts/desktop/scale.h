/* How much larger than the window system's units the desktop wants things drawn. */
#ifndef APP_SCALE_H
#define APP_SCALE_H

/* In the order in which they count. Each may be NULL or 0. Wayland and macOS scale a window
 * themselves, so all but the first are for X11 alone. */
typedef struct {
    const char *own, *gdk; /* TREESTEP_SCALE and GDK_SCALE */
    const char *resources; /* of X11, with the desktop's choice as Xft.dpi */
    double dots_an_inch;   /* of the monitor itself */
} scale_clues;

double scale_from(scale_clues clues);

#endif
