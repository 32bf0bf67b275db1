/* A fault may be none: books disagree on what an order is, and an option is easily forgotten. */
#ifndef APP_CHECK_OTHER_TREE_H
#define APP_CHECK_OTHER_TREE_H

#include "check/subject.h"

/* If the program rightly builds a tree of another kind or size, a sentence with the options that
 * ask for that one. Else NULL. */
char *suggest_other_tree(subject *program);

#endif
