/* The words that go with an exported step, whatever sets them. */
#ifndef VIZ_WORDING_H
#define VIZ_WORDING_H

#include "export/export.h"
#include "narration/narration.h"

/* The caption at the timeline's position. A figure that has none gets a NULL `what`. */
narration caption_of(const timeline *steps, figure_kind figure);

/* What is asked before the operation. It tells nothing of what will happen. */
narration question_on(timeline *steps, const operation *asked);

/* If that asks for a number, which no step's caption states: the question with its answer. Else
 * NULL. */
char *counted_answer(timeline *steps, const operation *asked);

#endif
