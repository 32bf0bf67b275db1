/* The choices that a program makes where books differ, as far as one failing run shows them. */
#ifndef APP_CHECK_HABITS_H
#define APP_CHECK_HABITS_H

#include "check/subject.h"

typedef struct {
    ts_rules rules;
    bool replays; /* they give the program's own tree before the last operation */
    char *right;  /* their tree after it, starting from the program's; NULL if there is none */
} habits;

/* Of the rules that the terms allow, those that come nearest to what the program did, and then to
 * what it usually does. */
habits habits_of(const subject *program, const failure *failed);
void habits_clear(habits *self);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(habits, habits_clear)

#endif
