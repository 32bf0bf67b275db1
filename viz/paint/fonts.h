/* A server or a container may have no font at all. Text then has no shape and no sensible size. */
#ifndef VIZ_FONTS_H
#define VIZ_FONTS_H

#include <glib.h>
#include <stdbool.h>

/* Fails, saying what to install, if there is no font. The type engine of a desktop provides it. */
bool require_fonts(GError **error);

#endif
