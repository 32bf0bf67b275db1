/* JSON for standard output: a value a line, and safe for a terminal. */
#ifndef APP_JSON_LINE_H
#define APP_JSON_LINE_H

#include <glib.h>
#include <jansson.h>

/* These take over the value. */
void append_json_line(GString *out, json_t *value);

/* The parts of a line that is too long to be built whole: a value, and an object less its braces.
 */
void append_json(GString *out, json_t *value);
void append_json_fields(GString *out, json_t *object);

#endif
