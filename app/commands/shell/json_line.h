/* JSON for standard output: a value a line, and safe for a terminal. */
#ifndef APP_JSON_LINE_H
#define APP_JSON_LINE_H

#include <glib.h>
#include <jansson.h>

/* Takes over the value. */
void append_json_line(GString *out, json_t *value);

#endif
