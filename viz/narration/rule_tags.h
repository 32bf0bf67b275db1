/* The rules that had a say in a step. A sentence marks the place where one decides, and the marks
 * are then taken out of it and listed. */
#ifndef VIZ_RULE_TAGS_H
#define VIZ_RULE_TAGS_H

#include "facts/phrases.h"

enum { MOST_RULE_TAGS = 6, RULE_TAG_BYTES = 32 };

typedef struct {
    ts_rule rule;
    char text[RULE_TAG_BYTES]; /* as a `set` line has it: "equal right" */
} named_rule;

/* Each rule once, in the order in which the reason comes to them. */
typedef struct {
    named_rule tags[MOST_RULE_TAGS];
    int count;
} rule_tags;

/* The mark for one of the phrases' rules. It stands after a space. */
const char *rule_mark(phrases *words, ts_rule rule);

/* Adds the rules that are marked in the text. */
void rule_tags_collect(rule_tags *self, const char *marked);

/* The text with no marks, or with each as "(equal right)". The caller frees it. */
char *without_rule_marks(const char *marked);
char *with_rules_in_brackets(const char *marked);

/* "Rule: equal right", "Rules: equal right · leaf-extra left", or NULL if there are none. */
char *rule_tags_line(const rule_tags *self);

#endif
