/* What X11 knows and SDL does not pass on. Call these only when SDL's driver is X11. */
#ifndef APP_X11_H
#define APP_X11_H

#include <stdbool.h>

/* The settings that xrdb has loaded, one a line, or NULL. The caller frees them. */
char *x11_resources(void);

/* Whether a window manager offers to give a window the full screen. */
bool x11_manages_full_screen(void);

/* The clipboard's text, which the caller frees. SDL loses a long one, which comes in parts.
 * NULL if there is none in UTF-8, and "" if its owner stops answering. */
char *x11_clipboard(void);

#endif
