/* One way in which a program may have done an operation: by some book's choices, and with at most
 * one kind of mistake. The code that acts it out asks here at each fork. It is run again and again,
 * and each time gets other answers, until it has gone every way. */
#ifndef APP_CAUSE_ATTEMPT_H
#define APP_CAUSE_ATTEMPT_H

#include "check/cause/mistakes.h"

enum { ODDNESS_OF_A_SECOND_MISTAKE = 4 };

typedef struct {
    /* The same in every attempt. */
    ts_rules given;
    draft *before;
    bool inserts;
    gint64 key;
    bool may_err;
    bool either_equal; /* the tree before does not show on which side an equal key lives */

    GArray *forks; /* the answers of this attempt */
    guint forks_passed;
    size_t work; /* of all attempts so far */

    GPtrArray *pool;
    draft *root;
    GArray *deeds;
    ts_rules chosen;
    guint32 asked; /* a bit for each rule that has been chosen */
    mistake made;
    deed made_in;
    enum { AGAIN_UNDECIDED, AGAIN_NEVER, AGAIN_ALWAYS } again;
    int oddness; /* of the choices and the mistake together */
} attempt;

/* Needs the first group of fields. The first attempt follows the given rules, with no mistake. */
void attempt_begin(attempt *self);

/* Sets up the next one. False if there is none, or if attempts_gave_up(). */
bool attempt_next(attempt *self);
bool attempts_gave_up(const attempt *self);

void attempt_clear(attempt *self);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(attempt, attempt_clear)

/* ---- Forks ---- */

/* One of so many ways, from 0. */
int pick(attempt *self, int ways);

/* -1 or 1. */
int pick_offset(attempt *self);

/* The program's value for a rule. It stays the same through the attempt. */
int choice(attempt *self, ts_rule rule);

/* Whether the program makes this mistake here. */
bool errs(attempt *self, mistake it);

/* ---- Nodes ---- */

/* The child, ready to be changed. Where a mistake has left none, it is a node outside the tree. */
draft *open_child(attempt *self, draft *parent, int slot);

/* Whether the node is a B+ leaf, whose keys go up only as copies. */
bool sends_copies(const attempt *self, const draft *node);

/* Notes a step. The result is valid until the next one. */
deed *note_deed(attempt *self, deed_type type, bool leaf);

#endif
