/* A lesson being played and played with: its timeline, the position in it, and the commands that
 * were typed, with undo. The player knows nothing of windows or of time. */
#ifndef APP_PLAYER_H
#define APP_PLAYER_H

#include "player/performance.h"
#include "timeline/reel.h"

typedef struct player player;

/* The name of a lesson that came from nowhere. */
#define UNTITLED "untitled"

/* Where a detour left the lesson. A detour begins with a typed line that cuts a lesson short. */
typedef struct {
    const lesson_source *source; /* NULL: there is no detour */
    const char *versus;
    size_t position;
} departure;

/* Starts with an empty tree, in a lesson that has no files. */
player *player_new(void);
void player_free(player *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(player, player_free)

/* ---- Changes ----
 *
 * Each of these checks what it can and starts the change, which player_work() then carries out.
 * Until that is done, and for good if it fails, the player stays as it was. An earlier change that
 * is still under way is finished first. */

/* `options` may be NULL. So may `versus`: set-up lines for a second index, to compare with in
 * place of what the lesson's own `versus` lines say. */
bool player_open(player *self, const lesson_source *source, const lesson_options *options,
                 const char *versus, GError **error);

/* The same for a reader: commentary that the options may make false is left out, as it is after
 * every change of rules below. See commentary.h. */
bool player_view(player *self, const lesson_source *source, const lesson_options *options,
                 const char *versus, GError **error);

/* These follow a call that has started to open a lesson. It is to open at this position, or at its
 * end if it is shorter; and it is a detour from another. */
void player_aim(player *self, size_t position);
void player_open_as_detour(player *self, const departure *from);

/* Takes the lesson's file again, which now holds `source`, and keeps the place, or the one where a
 * detour began. If there is typed work, undo brings it back. */
bool player_reload(player *self, const lesson_source *source, GError **error);

/* Whether a file after `from` has changed since it was read; and running the same text again. */
bool player_has_stale_trees(const player *self);
bool player_refresh(player *self, GError **error);

/* Runs typed lines after the present operation; what the lesson had after that is set aside. Bare
 * keys are inserted. `book`, `order` and `keys` change the scene's set-up instead. A word that
 * would make a tree of numbers sort as text is refused with LESSON_ERROR_STRAY_WORD. */
bool player_type(player *self, const char *typed, GError **error);

/* The same, but such a word is let in. */
bool player_type_as_text(player *self, const char *typed, GError **error);

/* Replays the same operations with these set-up lines in the present scene. */
bool player_change_setup(player *self, const char *setup, GError **error);

/* Runs the same operations on a second index with these set-up lines, or with NULL on none. */
bool player_compare(player *self, const char *versus, GError **error);

/* Ends the detour, with the lesson as it was when that began. Undo brings the detour back. */
bool player_go_back(player *self, GError **error);

/* These return false if there is nothing to undo or redo. */
bool player_undo(player *self);
bool player_redo(player *self);

bool player_is_busy(const player *self);
double player_progress(const player *self);

/* Works on the change until about `deadline`, on GLib's monotonic clock. */
work_status player_work(player *self, gint64 deadline, GError **error);

/* Gives the change up. */
void player_cancel(player *self);

/* Counts the changes. Whatever was read from the timeline before a change is void after it. */
unsigned player_generation(const player *self);

/* How many operations the last change typed in, which follow the position. After many, the
 * position is at their end, and this is 0. */
size_t player_new_operations(const player *self);

/* A notice that the last change brought, or NULL. */
const char *player_notice(const player *self);

/* ---- What it holds ---- */

/* The right side is NULL unless there is a comparison. */
const performance *player_side(const player *self, ts_side side);
const reel *player_reel(const player *self);

/* The user's own set-up lines for the right side; "" if they have stopped the lesson's comparison;
 * else NULL. */
const char *player_versus(const player *self);

/* The lines that typed commands have cut off, or NULL. */
const char *player_set_aside(const player *self);

departure player_departure(const player *self);

/* Another reel of the same timelines. After seeking it, player_seek() puts them back. */
reel *player_new_reel(const player *self);

/* Whether the text differs from what was opened. */
bool player_is_edited(const player *self);
bool player_can_undo(const player *self);
bool player_can_redo(const player *self);

/* All that was done, as a lesson for a file in `folder` that replays to the same tree. With a
 * NULL `folder`, every path in it is made absolute. */
char *player_saved_text(const player *self, const char *folder);

/* ---- The position, in the reel ---- */

/* The left side's timeline. */
static inline const timeline *player_steps(const player *self) {
    return player_side(self, TS_LEFT)->steps;
}
size_t player_position(const player *self);
size_t player_length(const player *self);
void player_seek(player *self, size_t position);

/* Whether the step on screen is a file's illegal tree, which no index holds. */
bool player_is_at_illegal_tree(const player *self);

/* The first step of the operation with this index. */
size_t player_operation_start(const player *self, size_t index);

/* Where the last of so many operations ends. */
size_t player_operation_end(const player *self, size_t operations);

/* The end of the operation that is under way or comes next, and of the one before. */
size_t player_next_operation(const player *self);
size_t player_previous_operation(const player *self);

#endif
