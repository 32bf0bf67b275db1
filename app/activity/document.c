#include "activity/document.h"

#include <string.h>

#include "activity/keeper.h"
#include "activity/strings.h"
#include "lesson/opening.h"
#include "lesson/text/text_file.h"
#include "link/folding.h"
#include "player/lines.h"

enum {
    LONGEST_LINE_SHOWN = 200,
    MOST_BYTES_FOLLOWED = 2 << 20, /* more would take too long to pack after each change */
};

struct document {
    host *services;
    const player *player;
    keeper *keeper;
    char *saved_path;
    char *saved_text; /* the lesson's text when it was last saved, or NULL */
    char *file_text;  /* what the lesson's file held when it was last read or written here */
    char *file_error;
    char *folder;
    bool restored, offer_put_off;

    /* The work as a link with no step, or why there is none, for that generation of the player. */
    char *link;
    GError *link_fault;
    unsigned link_generation;
};

static const lesson_source *source_of(const document *self) {
    return player_side(self->player, TS_LEFT)->source;
}

static void forget_file(document *self) {
    set_string(&self->saved_path, NULL);
    set_string(&self->saved_text, NULL);
    set_string(&self->file_text, NULL);
    set_string(&self->file_error, NULL);
}

/* Remembers its text too, so that a change to a tree's file is not taken for one to the lesson. */
static void follow_file(document *self) {
    const lesson_source *source = source_of(self);
    set_string(&self->file_text, source->path ? source->text : NULL);
    self->services->watch(self->services, source->path);
}

document *document_new(host *services, const player *lesson_player) {
    document *self = g_new(document, 1);
    *self =
        (document){.services = services, .player = lesson_player, .keeper = keeper_new(services)};
    follow_file(self);
    document_watch_trees(self);
    return self;
}

void document_free(document *self) {
    self->services->watch(self->services, NULL);
    forget_file(self);
    keeper_free(self->keeper);
    g_free(self->folder);
    g_free(self->link);
    g_clear_error(&self->link_fault);
    g_free(self);
}

/* ---- As a link ---- */

static const char *work_as_link(document *self, GError **error) {
    if (self->link_generation != player_generation(self->player)) {
        self->link_generation = player_generation(self->player);
        g_clear_error(&self->link_fault);
        g_autoptr(lesson_link) made = link_of(self->player, MOST_BYTES_FOLLOWED, &self->link_fault);
        g_free(self->link);
        self->link = made ? link_write(made) : NULL;
    }
    if (!self->link)
        g_propagate_error(error, g_error_copy(self->link_fault));
    return self->link;
}

char *document_fragment(document *self, GError **error) {
    if (source_of(self)->text[0] == '\0' && !player_versus(self->player))
        return g_strdup("");
    const char *fragment = work_as_link(self, error);
    if (fragment && strlen(fragment) <= LINK_LONGEST_ADDRESS)
        return link_at_step(fragment, player_position(self->player));
    if (fragment)
        g_set_error_literal(error, LESSON_ERROR, LESSON_ERROR_INPUT,
                            "the lesson and its files are too long for an address");
    return NULL;
}

static GStrv attached_paths(const document *self) {
    const memory_files *attached = source_of(self)->attached;
    return attached ? memory_files_paths(attached) : g_strdupv((char *[]){NULL});
}

/* Where the lesson's files will not last, it is kept as a link. */
static char *text_to_keep(document *self, GError **error) {
    g_auto(GStrv) attached = attached_paths(self);
    if (!self->services->page && !attached[0])
        return parcel_as_text(self->player);
    const char *fragment = work_as_link(self, error);
    return fragment ? g_strconcat("#", fragment, NULL) : NULL;
}

/* ---- Another lesson ---- */

void document_opened(document *self, lesson_origin from) {
    self->restored = from == FROM_OFFER;
    if (self->restored) {
        keeper_adopt(self->keeper);
        self->offer_put_off = true;
    } else if (keeper_turn_page(self->keeper)) {
        self->offer_put_off = false;
    }
    g_autofree char *text = from == FROM_LINK ? text_to_keep(self, NULL) : NULL;
    if (text)
        self->restored = keeper_adopt_same(self->keeper, text);
    forget_file(self);
    follow_file(self);
}

bool document_is_restored(const document *self) {
    return self->restored;
}

/* ---- Changes from outside ---- */

void document_watch_trees(const document *self) {
    const lesson *script = player_side(self->player, TS_LEFT)->script;
    g_autoptr(GPtrArray) paths = g_ptr_array_new();
    for (guint i = 0; !source_of(self)->attached && i < script->commands->len; i++)
        if (has_tree(command_at(script, i)) && command_at(script, i)->tree_file)
            g_ptr_array_add(paths, (gpointer)command_at(script, i)->tree_file);
    g_ptr_array_add(paths, NULL);
    if (self->services->watch_more)
        self->services->watch_more(self->services, (const char *const *)paths->pdata);
}

static bool is_the_lesson_file(const document *self, const char *path) {
    file_system *files = self->services->files;
    const char *own = source_of(self)->path;
    g_autofree char *opened = own ? files->absolute(files, own) : NULL;
    return g_strcmp0(opened, path) == 0;
}

lesson_source *document_reread(document *self, GError **error) {
    if (!source_of(self)->path)
        return NULL;
    g_autoptr(lesson_source) source =
        open_lesson_or_tree(self->services->files, source_of(self)->path, error);
    if (source && !self->file_error && g_strcmp0(source->text, self->file_text) == 0)
        return NULL;
    if (is_the_lesson_file(self, self->saved_path))
        set_string(&self->saved_path, NULL); /* saving asks before it replaces the new text */
    set_string(&self->file_text, source ? source->text : NULL);
    return g_steal_pointer(&source);
}

void document_set_error(document *self, const char *why) {
    set_string(&self->file_error, why);
}

const char *document_error(const document *self) {
    return self->file_error;
}

/* The error reads "FILE:LINE:COLUMN: …". */
char *document_faulty_line(const document *self) {
    const char *path = source_of(self)->path;
    if (!path || !self->file_text || !self->file_error || !g_str_has_prefix(self->file_error, path))
        return NULL;
    const guint64 number = g_ascii_strtoull(self->file_error + strlen(path) + 1, NULL, 10);
    const char *line = number > 0 ? self->file_text : NULL;
    for (guint64 i = 1; line && i < number; i++)
        line = strchr(line, '\n') ? strchr(line, '\n') + 1 : NULL;
    if (!line)
        return NULL;
    g_autofree char *text = g_strndup(line, MIN(strcspn(line, "\n"), LONGEST_LINE_SHOWN));
    return g_strdup_printf("Line %u:  %s", (unsigned)number, text);
}

/* ---- Saving ---- */

/* The user did not choose this name, so on a disk it replaces no file. */
static bool save_attached(const document *self, GBytes *bytes, const char *path, GError **error) {
    file_system *files = self->services->files;
    const size_t size = g_bytes_get_size(bytes);
    g_autofree char *text = g_strndup(size > 0 ? g_bytes_get_data(bytes, NULL) : "", size);
    if (self->services->page || files->kind_of(files, path) == FILE_ABSENT)
        return file_system_write(files, path, text, error);
    g_autofree char *notice = NULL;
    g_autofree char *there =
        read_text_file(files, path, DATA_FILE, place_named(path), &notice, NULL);
    return g_strcmp0(there, text) == 0 ||
           fail_at(error, place_named(path),
                   "the lesson needs another file of this name; save it in another folder");
}

bool document_save(document *self, const char *path, GError **error) {
    g_autofree char *folder = g_path_get_dirname(path);
    g_auto(GStrv) attached = attached_paths(self);
    for (char **name = attached; *name; name++) {
        g_autofree char *beside = g_build_filename(folder, *name, NULL);
        if (!save_attached(self, memory_files_get(source_of(self)->attached, *name), beside, error))
            return false;
    }
    /* A page's folders mean nothing where its downloads go. */
    g_autofree char *text =
        player_saved_text(self->player, self->services->page ? source_of(self)->folder : folder);
    if (!file_system_write(self->services->files, path, text, error))
        return false;
    if (is_the_lesson_file(self, path))
        set_string(&self->file_text, text); /* so that it is not taken for a change from outside */
    set_string(&self->saved_text, source_of(self)->text);
    set_string(&self->saved_path, path);
    return document_keep(self, error);
}

const char *document_saved_path(const document *self) {
    return self->saved_path;
}

char *document_folder(const document *self) {
    file_system *files = self->services->files;
    return files->absolute(files, self->folder ? self->folder : source_of(self)->folder);
}

void document_set_folder(document *self, const char *folder) {
    set_string(&self->folder, folder);
}

/* ---- Unsaved work ---- */

bool document_keep(document *self, GError **error) {
    const bool has_work = g_strcmp0(self->saved_text, source_of(self)->text) != 0 &&
                          (self->restored || player_is_edited(self->player));
    g_autofree char *text = has_work ? text_to_keep(self, error) : NULL;
    return (text || !has_work) && keeper_keep(self->keeper, text, error);
}

bool document_has_offer(const document *self) {
    return keeper_offer(self->keeper) && !self->offer_put_off;
}

parcel document_offered_work(const document *self, GError **error) {
    g_autofree char *kept = keeper_offered_text(self->keeper);
    if (kept)
        return parcel_in_text(kept, self->services->files, keeper_offer(self->keeper), error);
    g_set_error_literal(error, LESSON_ERROR, LESSON_ERROR_INPUT,
                        "That work is gone. Another window has restored or discarded it.");
    return (parcel){0};
}

void document_put_off_offer(document *self) {
    self->offer_put_off = true;
}

void document_discard_offer(document *self) {
    keeper_discard(self->keeper);
}
