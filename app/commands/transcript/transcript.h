/* The formats in which `run` prints a lesson. */
#ifndef APP_TRANSCRIPT_H
#define APP_TRANSCRIPT_H

#include "lab/result.h"
#include "player/performance.h"

/* A lesson that is being printed. */
typedef struct {
    runner *running;
    timeline *steps;     /* empty if the format needs no steps */
    bool final_only;     /* only the last operation is printed */
    size_t remaining;    /* operations still to run */
    size_t next_step;    /* the first one that is not printed yet */
    GString *out;        /* what is not written yet; a format may write it at any time */
    performance *second; /* of the lesson's `versus` lines, run in step; or NULL */
} transcript;

typedef struct {
    bool needs_steps;
    /* Appends the operation that has just run. */
    void (*operation)(transcript *self);
    /* Appends the tree as it stands, for `--final` in a lesson with no operation. */
    void (*tree)(transcript *self);
    /* Appends what was recorded after the last operation. May be NULL. */
    void (*ending)(transcript *self);
    /* Appends what `--stats` found. If it is NULL, they are printed as a table. */
    void (*statistics)(transcript *self, const lab_table *levels);
} transcript_format;

extern const transcript_format text_format, json_format;

#endif
