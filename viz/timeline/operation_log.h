/* The operations of a timeline, numbered from 0. */
#ifndef VIZ_OPERATION_LOG_H
#define VIZ_OPERATION_LOG_H

#include "timeline/block_array.h"
#include "timeline/operation.h"

typedef struct {
    block_array operations, packed, keys;
    GStringChunk *texts;
} operation_log;

operation_log operation_log_empty(void);
void operation_log_clear(operation_log *self);

static inline size_t operation_log_count(const operation_log *self) {
    return self->operations.length;
}

/* Only the fields up to `count` are read from `what`. Its keys are copied. */
void operation_log_begin(operation_log *self, const operation *what, size_t first_step);

/* Ends the last one. `total` is the cost of its scene so far. */
void operation_log_end(operation_log *self, size_t last_step, const ts_outcome *outcome,
                       page_cost total);

/* Drops all but the first `count`. */
void operation_log_cut(operation_log *self, size_t count);

operation operation_log_get(const operation_log *self, size_t index);
step_span operation_log_steps(const operation_log *self, size_t index);

#endif
