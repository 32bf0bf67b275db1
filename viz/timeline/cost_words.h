/* Whether a paragraph is about what operations cost. A lesson with one shows its page counts. */
#ifndef VIZ_COST_WORDS_H
#define VIZ_COST_WORDS_H

#include <stdbool.h>

/* True if a sentence has pages or a disk together with reading, writing, access or cost, or counts
 * reads or writes ("two reads"), or says "I/O". */
bool speaks_of_cost(const char *paragraph);

#endif
