/* Short runs that end in the same case as a long one. They are found on the core, which takes a
 * thousandth of the time of starting a program. */
#ifndef APP_CHECK_SHORT_RUNS_H
#define APP_CHECK_SHORT_RUNS_H

#include "check/operations.h"

/* Runs that are shorter than `run` and whose last operation shares a step with its last, under
 * these rules. There is one for each set of steps. That with the very same steps comes first, then
 * the shortest to each of those steps, and then the rest by length. */
GPtrArray *short_runs_like(const GArray *run, const ts_rules *rules);

#endif
