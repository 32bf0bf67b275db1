/* A step in words: one sentence on what happens, and one on why. */
#ifndef VIZ_NARRATION_H
#define VIZ_NARRATION_H

#include <glib.h>

#include "draw/tone.h"
#include "narration/rule_tags.h"
#include "timeline/timeline.h"

/* Plain UTF-8 text, never markup, with no control characters. */
typedef struct {
    tone tone;
    const char *badge; /* the kind of step in a word or two: "Split" */
    char *what;
    char *why;       /* may be empty; it does not start with "Why:" */
    rule_tags rules; /* those that had a say in the step; the sentences do not name them */
} narration;

/* Narrates the step at the timeline's position. */
narration narrate(const timeline *steps);

/* The same as version 1 of the JSON has it: its wording, and each rule in brackets in the reason.
 */
narration narrate_as_released(const timeline *steps);

void narration_clear(narration *self);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(narration, narration_clear)

/* The reason as a line of its own, "Why: …", or NULL if the step has none. */
char *narration_why_line(const narration *self);

/* "insert 7", "range 5 *": the operation as a lesson would write it, made printable. A bulk
 * load only counts its keys: "bulk (20 keys)". */
char *narrate_operation(const operation *op);

/* What a finished operation came to, in one sentence: "7 is inserted. 2 pages read, 3 written."
 * The position must be in the operation's scene. */
char *narrate_outcome(const timeline *steps, const operation *op);

#endif
