/* Which rules and books a program follows that has passed. */
#ifndef APP_CHECK_FOLLOWING_H
#define APP_CHECK_FOLLOWING_H

#include "check/reply.h"
#include "check/terms.h"

/* Adds a run, and some of the program's trees as `expect` lines, to the body of a lesson. */
void append_evidence(GString *body, const check_terms *terms, const GArray *run, const reply *got);

typedef struct {
    bool fits;        /* one set of rules gives all its trees */
    char *lines;      /* the `set` lines that do, or that do for the longest */
    GPtrArray *books; /* the names of those that fit */
    char *answer;     /* as `which` prints it */
} following;

following following_of(const check_terms *terms, const char *body);
void following_clear(following *self);

#endif
