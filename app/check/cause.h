/* Names the mistake behind a wrong tree, in the textbook's words. */
#ifndef APP_CAUSE_H
#define APP_CAUSE_H

#include "timeline/timeline.h"

/* One operation of a program. All keys are numbers. */
typedef struct {
    const ts_rules *rules;  /* for the kind and the sizes; the program may choose sides otherwise */
    const ts_shape *before; /* legal */
    operation_kind kind;    /* OP_INSERT or OP_DELETE */
    ts_key key;

    /* Illegal, or with the wrong keys, or just not the rules' own tree. NULL if the program printed
     * none that can be read. */
    const ts_shape *after;

    /* With no tree after: what the program printed in its place, or NULL. A node that has lost its
     * children makes no tree, but may still show the mistake. */
    const char *line;
} wrong_step;

/* "after borrowing from the left, the child went to the wrong end". Where the mistake cannot be
 * told, what the operation had to do: "this operation has to merge two inner nodes". Or NULL. */
char *name_cause(const wrong_step *wrong);

#endif
