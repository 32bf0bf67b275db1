/* For a legal tree with the right keys: the choice in which the program departs from the rules. */
#ifndef APP_CAUSE_OTHER_RULE_H
#define APP_CAUSE_OTHER_RULE_H

#include <glib.h>

#include "treestep.h"

typedef struct {
    const ts_rules *rules;
    const ts_shape *before;
    bool inserts;
    ts_key key;
    const ts_shape *after;
} tree_change;

bool is_legal_under(const ts_rules *rules, const ts_shape *tree);

/* Whether the core, under these rules, makes just this change. */
bool rules_make_change(const ts_rules *rules, const tree_change *change);

/* "the program puts the larger half on the left (set extra left)". NULL if no one or two other
 * choices give its tree. */
char *name_other_choices(const tree_change *change);

#endif
