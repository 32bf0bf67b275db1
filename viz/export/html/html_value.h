/* The small JSON values that the parts of a web page's lesson share. */
#ifndef VIZ_HTML_VALUE_H
#define VIZ_HTML_VALUE_H

#include <jansson.h>

#include "draw/geometry.h"

/* Takes over the text. NULL is the empty text. */
json_t *taken(char *text);

/* The same for printable words that are shown, and may name keys. */
json_t *taken_words(char *text);

/* [x, y, width, height] in whole units. */
json_t *box_value(box b);

#endif
