/* Parses DOT with Graphviz's cgraph. */
#ifndef APP_DOT_PARSER_H
#define APP_DOT_PARSER_H

#include "files/dot_file.h"

/* The text starts with a graph. It prints nothing, and one text has no effect on the next. */
dot_file *parse_dot(const char *text);

#endif
