/* Gives a program one run, and takes its reply, within bounds of time and memory. */
#ifndef APP_CHECK_REPLY_H
#define APP_CHECK_REPLY_H

#include "check/operations.h"

typedef enum {
    ENDED_WELL,
    ENDED_WITH_STATUS, /* code: not 0 */
    ENDED_BY_SIGNAL,   /* code */
    NEVER_STARTED,     /* code: an errno */
    STOPPED_SILENT,    /* it neither printed a tree nor ended in time */
    STOPPED_TOO_MANY,  /* it printed more trees than it had operations */
    STOPPED_ENDLESS,   /* a tree is far longer than its keys can make it */
} ending;

typedef struct {
    GPtrArray *trees; /* the lines that start with a bracket */
    ending ended;
    int code;
    double seconds;
    char *other;  /* of the other lines, the first that has a bracket, else the first; or NULL */
    char *errors; /* the last lines of its standard error */
} reply;

/* `words` start with the program's name. `patience` is in seconds, from the start or from the last
 * tree. All text in the reply is UTF-8. */
reply *ask_program(const char *path, char *const *words, const GArray *run, double patience);

/* With no more than its first trees. */
reply *reply_copy(const reply *self, guint most_trees);
void reply_free(reply *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(reply, reply_free)

/* Whether two replies to one run differ. If so, `at` is the first operation to which they do. Trees
 * that a crash or a hang may have left unflushed do not count. */
bool replies_differ(const reply *a, const reply *b, guint *at);

#endif
