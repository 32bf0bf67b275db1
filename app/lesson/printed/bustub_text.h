/* The two ways in which CMU's BusTub prints a B+-tree as text. */
#ifndef APP_BUSTUB_TEXT_H
#define APP_BUSTUB_TEXT_H

#include "lesson/printed/listing.h"

/* DrawBPlusTree(): a line for each level, with nodes such as (1,5). A leaf may start with its
 * tombstones, as in (5|1,5). */
bool is_bustub_drawing(const char *text);
bool list_bustub_drawing(listing *into, const char *text, GError **error);

/* Print(): a paragraph for each page. */
bool is_bustub_pages(const char *text);
bool list_bustub_pages(listing *into, const char *text, GError **error);

#endif
