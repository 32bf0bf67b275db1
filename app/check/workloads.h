/* The runs that a program is tried on. They grow, so that the first fault comes in a small tree. */
#ifndef APP_CHECK_WORKLOADS_H
#define APP_CHECK_WORKLOADS_H

#include "check/operations.h"
#include "lesson/generator.h"

/* An array of runs. The same rules and seed give the same ones on every machine. */
GPtrArray *workloads_for(const ts_rules *rules, guint64 seed);

/* Whether to run that one twice, to see that the program is steady. These two have every case. */
static inline bool is_worth_repeating(guint workload) {
    return workload == 1 || workload == 2;
}

typedef enum { ASCENDING, DESCENDING, SHUFFLED, KEY_ORDER_COUNT } key_order;

/* Adds an operation for each of `spacing`, 2 × `spacing` and so on, up to `count` × `spacing`. */
void add_in_order(GArray *run, operation_kind kind, key_order order, int count, int spacing,
                  generator *random);

#endif
