/* The lines of a table that a paragraph shows. */
#ifndef APP_PARSE_TABLE_H
#define APP_PARSE_TABLE_H

#include "lesson/parse/parser.h"

bool parse_table(parser *self, GError **error);
bool parse_chart(parser *self, GError **error);
bool parse_row(parser *self, GError **error);

/* Fails if the last command is a table's headings. */
bool has_no_empty_table(const parser *self, GError **error);

#endif
