/* Where the keys are that have left their rows. Used inside this folder alone. */
#ifndef VIZ_FLIGHTS_H
#define VIZ_FLIGHTS_H

#include "frame/staging.h"

typedef struct {
    const cell *key;  /* in `after` */
    const cell *from; /* the same key in `before`, or the one that it copies; or NULL */
    key_way way;
    box area;
    double aloft; /* 0 in a row, and 1 from before it crosses a node's border */
    double opacity;
    double cut; /* of a prefix: how far the rest of the key has been cut off */
} flight;

/* An array of flights: one for each key of `after` that neither rides nor fades in. */
GArray *flights_now(const blend *b);

#endif
