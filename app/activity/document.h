/* The lesson as a file or a link: where it came from and is saved, changes to it from outside, and
 * the copy of the work that is not saved yet. */
#ifndef APP_DOCUMENT_H
#define APP_DOCUMENT_H

#include "activity/parcel.h"
#include "host/host.h"
#include "player/player.h"

typedef struct document document;

/* Both must outlive it. */
document *document_new(host *services, const player *lesson_player);
void document_free(document *self);

typedef enum { FROM_FILE, FROM_OFFER, FROM_LINK } lesson_origin;

/* The player has opened another lesson. A link to work that was left unsaved restores it. */
void document_opened(document *self, lesson_origin from);
bool document_is_restored(const document *self);

/* ---- Changes from outside ---- */

/* Has the host watch the files after `from` in the lesson as it now is. */
void document_watch_trees(const document *self);

/* Reads the lesson's file again. Returns NULL with no error if there is nothing new. */
lesson_source *document_reread(document *self, GError **error);

/* What is wrong with the text that was read, or NULL. */
void document_set_error(document *self, const char *why);
const char *document_error(const document *self);

/* The line that the error points at, as "Line 3:  text", or NULL. */
char *document_faulty_line(const document *self);

/* ---- As a link ---- */

/* The lesson at its present step; "" for the empty start. Fails, with the cause alone, if that is
 * too long for an address. */
char *document_fragment(document *self, GError **error);

/* ---- Saving ---- */

/* `path` is absolute. The files that came in a link are saved beside it. */
bool document_save(document *self, const char *path, GError **error);

/* Where it may be saved again without asking, or NULL. */
const char *document_saved_path(const document *self);

/* The folder that the user last looked at, else the lesson's own. It is absolute. */
char *document_folder(const document *self);
void document_set_folder(document *self, const char *folder);

/* ---- Unsaved work ---- */

/* Brings the copy up to date. */
bool document_keep(document *self, GError **error);

bool document_has_offer(const document *self);

/* On an error it has no source. */
parcel document_offered_work(const document *self, GError **error);
void document_put_off_offer(document *self);
void document_discard_offer(document *self);

#endif
