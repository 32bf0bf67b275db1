/* What a DOT file holds, as far as the reader of trees needs it. */
#ifndef APP_DOT_FILE_H
#define APP_DOT_FILE_H

#include <glib.h>
#include <stdbool.h>

typedef enum { LABEL_PLAIN, LABEL_RECORD, LABEL_HTML } label_form;

typedef struct {
    const char *name;
    const char *label; /* NULL if it has none */
    label_form form;
} dot_file_node;

typedef struct {
    guint tail, head; /* among the nodes */
    const char *port; /* at the tail, or "" */
    bool is_aside;    /* it is invisible, or does not lead to a lower rank */
} dot_file_edge;

typedef struct {
    GStringChunk *strings;
    const char *name, *label;
    GArray *nodes, *edges; /* of the two types above, in the file's order */

    const char *fault; /* why the text is no graph, or NULL */
    unsigned fault_line;
} dot_file;

dot_file *dot_file_new(void);
void dot_file_free(dot_file *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(dot_file, dot_file_free)

#endif
