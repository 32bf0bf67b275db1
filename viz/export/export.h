/* What all the exporters share. */
#ifndef VIZ_EXPORT_H
#define VIZ_EXPORT_H

#include <glib.h>

#include "timeline/timeline.h"

typedef enum {
    FIGURE_TREE,      /* the tree as it stands, under its title and rules */
    FIGURE_STEP,      /* with the step's nodes highlighted, and its caption */
    FIGURE_OPERATION, /* the tree as it stands, captioned with the last operation and its outcome */
    FIGURE_QUESTION,  /* the tree before the operation that begins here, and what is asked of it */
} figure_kind;

typedef enum { ENGINE_PAINTER, ENGINE_GRAPHVIZ } export_engine;

#define EXPORT_ERROR (export_error_quark())
GQuark export_error_quark(void);

typedef enum {
    EXPORT_ERROR_TOO_LARGE, /* a picture or the number of them would pass a limit */
    EXPORT_ERROR_FAILED,    /* a library gave up */
} export_error;

enum { EXPORT_MOST_PICTURES = 10000 }; /* or frames, in one export */

/* Fails, naming the limit, if there are more than EXPORT_MOST_PICTURES. */
bool export_within_limit(size_t pictures, GError **error);

#endif
