/* Users' text on its way out: as a lesson must spell it, and as it is safe to show. */
#ifndef VIZ_KEY_TEXT_H
#define VIZ_KEY_TEXT_H

#include <glib.h>

#include "treestep.h"

/* Appends the key so that a scene of that type reads it back as this one key: in quotes only if it
 * must be. */
void append_key_of(GString *out, ts_key key, ts_key_type type);

/* The same for a message, where a key that looks composite is taken to be so. */
void append_key(GString *out, ts_key key);

void append_quoted_key(GString *out, ts_key key);

/* A copy of the text in which control characters, noncharacters and bytes that are not UTF-8 are
 * visible signs. */
char *printable(const char *text);

/* Where the text has spaces between keys, as an array of guint offsets. In "[5 7 8]" the usual
 * spaces are so narrow that the keys read as one number. */
GArray *spaces_between_keys(const char *text);

#endif
