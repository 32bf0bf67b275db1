/* A lesson as a row of steps, and the picture of the tree at one of them.
 *
 * Step 0 is the first tree, before anything has happened. Each later step is one event of the core
 * or one note. Only the edits are stored, so memory grows with the events, and seeking applies them
 * forwards or backwards. Recording appends steps and never moves the position. */
#ifndef VIZ_TIMELINE_H
#define VIZ_TIMELINE_H

#include <glib.h>

#include "timeline/picture.h"
#include "timeline/step.h"
#include "treestep.h"

typedef struct timeline timeline;

typedef struct {
    const char *name;
    size_t step;
} snapshot;

timeline *timeline_new(void);
void timeline_free(timeline *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(timeline, timeline_free)

/* ---- Recording. Strings are copied. ---- */

/* Starts a scene and becomes the observer of `index`. The scene's first step shows its tree; a load
 * that follows at once joins that step. If it begins a repair, it is that operation's first step as
 * well. A timeline can be read once it has a scene. */
void timeline_begin_scene(timeline *self, ts_index *index, const char *label);

/* Goes around each operation of the index. Only the fields up to `count` are read from `what`. */
void timeline_begin_operation(timeline *self, const operation *what);
void timeline_end_operation(timeline *self, const ts_outcome *outcome);

/* Goes around operations that get no steps. Their result is one step, as a loaded tree is, and
 * joins the step before if that only began the scene or was such a result too. */
void timeline_begin_given(timeline *self);
void timeline_end_given(timeline *self, ts_page root);

/* Between those two: does the work that has come up so far, so that the end has little left. */
void timeline_pause_given(timeline *self);

/* Marks the scene that has just begun as `unseen`. */
void timeline_hide_scene(timeline *self);

/* Makes the last step, a STEP_SAY, point at these. */
void timeline_point(timeline *self, const pointee *targets, size_t count);

/* Makes the last step, a STEP_SAY, show this in place of the tree. */
void timeline_show_table(timeline *self, table_source table);

/* Adds a STEP_SAY or STEP_MISMATCH. */
void timeline_add_note(timeline *self, step_kind kind, const char *text);

/* Adds a STEP_RULES, from which on these rules hold. */
void timeline_change_rules(timeline *self, const ts_rules *rules, const char *label,
                           const char *text);

/* The title holds from the next step on, and from the last one if that began a scene. */
void timeline_set_title(timeline *self, const char *title);

/* The same for a label, which makes the scene `bare` and ends with it. */
void timeline_set_label(timeline *self, const char *label);

/* Names the last step. */
void timeline_add_snapshot(timeline *self, const char *name);

/* Drops the steps after this one, which must all be of whole operations. Nothing can be recorded
 * afterwards. */
void timeline_keep_up_to(timeline *self, size_t number);

/* ---- Reading. Strings live as long as the timeline. ---- */

/* The number of the last step. */
size_t timeline_length(const timeline *self);
step timeline_step(const timeline *self, size_t number);
setting timeline_setting(const timeline *self, size_t number);

/* Fills in the step's first uses of the buffer, which are edits of type TS_EDIT_SET_FRAME, up to
 * `most`. Returns how many it has in all. */
size_t timeline_frame_edits(const timeline *self, size_t number, ts_edit *edits, size_t most);

/* Fills in the next `most` keys, other than copies, that enter the tree after this step. They must
 * be of the scene at the position. Returns how many it has found. */
size_t timeline_coming_keys(const timeline *self, size_t number, ts_key_id *ids, size_t most);

/* Whether the step changes nothing. */
bool timeline_step_is_still(const timeline *self, size_t number);

/* Where a key that stands at `now` after the step stood before it. Returns false if it is new. */
bool timeline_key_origin(const timeline *self, size_t number, pointee now, pointee *before);

size_t timeline_operation_count(const timeline *self);
operation timeline_operation(const timeline *self, size_t index);

/* Its steps alone, which are quicker to get. */
step_span timeline_operation_steps(const timeline *self, size_t index);

/* How many operations have begun at or before this step. */
size_t timeline_operations_begun(const timeline *self, size_t number);

/* Whether the step belongs to an operation; if so, fills `found`. */
bool timeline_operation_at(const timeline *self, size_t number, operation *found);

/* What the operation has cost up to and including this step; from its last step on, its outcome.
 * With no buffer a page counts as written at the step that first changes it, unless the operation
 * goes on to free it. So no count ever falls. */
page_cost timeline_cost(const timeline *self, const operation *op, size_t number);

/* Whether any paragraph speaks of the pages that are read or written. */
bool timeline_speaks_of_cost(const timeline *self);

size_t timeline_snapshot_count(const timeline *self);
snapshot timeline_snapshot(const timeline *self, size_t index);

/* ---- The position ---- */

size_t timeline_position(const timeline *self);
void timeline_seek(timeline *self, size_t number);

/* A part of a seek. Returns whether it has arrived; until then the picture must not be read. */
bool timeline_approach(timeline *self, size_t number, size_t most_edits);

/* The tree just after the step at the position. */
const picture *timeline_picture(const timeline *self);

/* Of the tree at the present step. */
static inline ts_key_type timeline_key_type(const timeline *self) {
    return timeline_setting(self, timeline_position(self)).rules.key_type;
}

#endif
