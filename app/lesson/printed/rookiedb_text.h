/* The s-expression of Berkeley's RookieDB: (((1 (0 0)) (2 (0 1))) 3 ((3 (0 2)))). A leaf is a list
 * of entries, each with a key and a record's page and slot. */
#ifndef APP_ROOKIEDB_TEXT_H
#define APP_ROOKIEDB_TEXT_H

#include "lesson/printed/listing.h"

extern const stated_rules ROOKIEDB;

bool is_rookiedb_expression(const char *text);
bool list_rookiedb_expression(listing *into, const char *text, GError **error);

/* Where the record "(0 1)" that starts here ends, or NULL if none does. */
const char *after_record_id(const char *text);

/* Adds a key, without the spaces and the single quotes around it. */
void add_rookiedb_key(listed_node *node, const char *text, size_t length);

#endif
