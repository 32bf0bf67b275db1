/* The rules that had a say in a step, to be shown beside its sentences. */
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

/* Adds the rules that are marked in the text: see tell/rule_marks.h. */
void rule_tags_collect(rule_tags *self, const char *marked);

/* "Rule: equal right", "Rules: equal right · leaf-extra left", or NULL if there are none. */
char *rule_tags_line(const rule_tags *self);

#endif
