/* The core's edits in the order in which they came, numbered from 0. */
#ifndef VIZ_EDIT_LOG_H
#define VIZ_EDIT_LOG_H

#include "timeline/block_array.h"
#include "timeline/picture.h"

typedef struct {
    block_array edits;
    block_array moves, frames, record_keys; /* what only some types of edit have */
    GStringChunk *texts;
} edit_log;

typedef struct {
    uint32_t first, end;
} edit_range;

edit_log edit_log_empty(void);
void edit_log_clear(edit_log *self);

static inline uint32_t edit_log_count(const edit_log *self) {
    return (uint32_t)self->edits.length;
}

/* Of a key that is added or dropped only the id is kept; see picture_name_key(). */
void edit_log_add(edit_log *self, const ts_edit *edit);
ts_edit edit_log_get(const edit_log *self, uint32_t index);

/* Drops all but the first `count`. */
void edit_log_cut(edit_log *self, uint32_t count);

bool edit_log_changes_page(const edit_log *self, edit_range range, ts_page page);

/* Applies the edits, or takes them back from the last to the first. */
void edit_log_replay(const edit_log *self, edit_range range, bool undo, picture *tree);

#endif
