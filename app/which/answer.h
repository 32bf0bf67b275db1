/* The lesson text that tells which rules fit a scene. */
#ifndef APP_ANSWER_H
#define APP_ANSWER_H

#include "which/ranking.h"

/* Appends the books that fit, the likeliest lines with their meanings, the runner-up, and the rules
 * left open. Each book and each other value that it names has passed in a real run. `books`, which
 * may be NULL, gets copies of the books' names. */
void append_answer(GString *out, const example *scene, const ranking *ranks, GPtrArray *books);

#endif
