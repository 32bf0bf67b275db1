#include "export/searching.h"

bool is_search_step(const timeline *steps, size_t number) {
    const step it = timeline_step(steps, number);
    operation op;
    return it.kind == STEP_EVENT &&
           (it.event.type == TS_EVENT_VISIT || it.event.type == TS_EVENT_NEXT_LEAF) &&
           timeline_operation_at(steps, number, &op) && number < op.last_step;
}

size_t step_before_search(const timeline *steps) {
    size_t number = MAX(timeline_position(steps), 1) - 1;
    while (number > 0 && is_search_step(steps, number))
        number--;
    return number;
}
