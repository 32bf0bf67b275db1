/* Reads a node's keys off its label, and what the label says about the rules. */
#ifndef APP_DOT_KEYS_H
#define APP_DOT_KEYS_H

#include "lesson/printed/label_cells.h"
#include "lesson/printed/listing.h"

/* For a graph of any other program. */
void take_label_keys(listed_node *node, const GArray *cells, label_form form, stated_rules *stated);

/* For a graph that treestep wrote. The node has its children already. */
void take_own_keys(listed_node *node, const GArray *cells, stated_rules *stated);

/* Finds the kind of index in the words over a graph that treestep wrote. */
void take_own_kind(const char *graph_label, stated_rules *stated);

#endif
