/* Graphviz's HTML-like labels: a node as a table of slots, and the words around the tree. */
#ifndef VIZ_DOT_LABEL_H
#define VIZ_DOT_LABEL_H

#include "export/dot/dot_text.h"
#include "export/export.h"
#include "narration/narration.h"
#include "storage/reading.h"

/* What the labels of one figure are made from. */
typedef struct {
    const timeline *steps;
    const picture *tree;
    setting around;
    theme colours;
    figure_kind kind;
    bool captioned;
    ts_event event; /* the one to highlight, if `tone` is not TONE_PLAIN */
    tone tone;
    step paragraph; /* with what it points at, in place of an event */
    reading read;
    narration caption; /* `what` is NULL if there is none */
} dot_figure;

/* The node's table. The gap that child number N hangs from is the port "cN". If the records are in
 * a heap, key number N is the port "kN". */
char *dot_node_label(const dot_figure *figure, const picture_node *node);

/* The table of a page of the data file. Record number N is the port "rN". */
char *dot_data_page_label(const dot_figure *figure, uint32_t number);

/* Adds the buffer, if there is one, as rows of a table with one column. */
void dot_append_buffer(GString *out, const dot_figure *figure);

/* The title, the rules, the buffer and the caption; NULL if there is none of them. */
char *dot_graph_label(const dot_figure *figure);

/* A paragraph's table. */
char *dot_table_label(const dot_figure *figure, table_source table);

/* The title alone, for a comparison. */
char *dot_title_label(const dot_figure *figure);

#endif
