/* A reason marks the place where a rule decides. The marks are taken out before it is shown. */
#ifndef VIZ_RULE_MARKS_H
#define VIZ_RULE_MARKS_H

#include "facts/phrases.h"

/* Around "equal right". They are control characters, which no printable key can hold. */
#define MARK_OPEN "\x02"
#define MARK_CLOSE "\x03"

/* The mark for one of the phrases' rules. It stands after a space. */
const char *rule_mark(phrases *words, ts_rule rule);

/* The text with no marks, or with each as "(equal right)". The caller frees it. */
char *without_rule_marks(const char *marked);
char *with_rules_in_brackets(const char *marked);

#endif
