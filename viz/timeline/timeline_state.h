/* What timeline.c, which reads and seeks, shares with recording.c. */
#ifndef VIZ_TIMELINE_STATE_H
#define VIZ_TIMELINE_STATE_H

#include "timeline/edit_log.h"
#include "timeline/operation_log.h"
#include "timeline/step_log.h"

typedef struct {
    size_t first_step;
    setting holds;
} section;

struct timeline {
    step_log steps;
    edit_log edits;
    operation_log operations;
    GArray *sections, *snapshots;
    GPtrArray *pictures; /* one for each scene */
    GPtrArray *target_lists;
    GStringChunk *texts;
    size_t position;
    uint32_t applied;     /* the details whose edits are in the pictures */
    uint32_t ahead;       /* the edits of the next detail that are in them too */
    uint32_t edits_taken; /* the edits that belong to a step; later ones wait for their event */
    bool
        scene_is_fresh; /* the last step is a tree that a load or a `given` may take the place of */
    bool in_given;      /* events make no steps */
    bool in_operation;
    const ts_index *index;  /* that is being observed */
    ts_outcome spent;       /* by the running operation, up to its last step */
    size_t first_cost_talk; /* the first paragraph that speaks of costs, or 0 */
    const char *title;      /* for the steps to come */
    page_cost total;        /* of the last scene */
};

static inline edit_range edits_of_detail(const struct timeline *self, uint32_t index) {
    const bool is_last = index + 1 == step_log_detail_count(&self->steps);
    return (edit_range){step_log_detail(&self->steps, index)->first_edit,
                        is_last ? self->edits_taken
                                : step_log_detail(&self->steps, index + 1)->first_edit};
}

#endif
