/* All that differs between the places where the screen runs. The activity, the views and the screen
 * reach the world through this table alone. Each folder of app/hosts fills it in. */
#ifndef APP_HOST_H
#define APP_HOST_H

#include "draw/geometry.h"
#include "export/format.h"
#include "files/file_system.h"
#include "host/store.h"

typedef struct host host;

/* What only a web page has. It has no folders to show and nothing to quit. A file that is written
 * to its `files` goes to the user as a download or, in a format that prints, to the printer. */
typedef struct {
    /* Lets the user pick a lesson, with its book and data. They come in as a drop. */
    void (*pick_files)(host *self);

    /* The page's own address, with no fragment. */
    const char *address;

    /* Puts this after the "#" of the address. */
    void (*show_fragment)(host *self, const char *fragment);

    /* A copy of the page that opens as that fragment does. The caller frees it. */
    char *(*copy_of_page)(host *self, const char *fragment);

    /* The characters whose Ctrl shortcuts the browser keeps. The page takes Alt for Ctrl too. */
    const char *kept_keys;
} page_host;

struct host {
    file_system *files;
    store *store;

    /* What it can export. The first one is offered first. */
    const file_format *formats;
    size_t format_count;

    /* Names this window among those that share the store, in letters and digits. */
    const char *window;
    bool (*is_open)(host *self, const char *window);

    /* From now on, a change to this file comes in as INPUT_FILE_CHANGED. NULL: to no file. */
    void (*watch)(host *self, const char *path);

    /* The same for the files that it names, ended by NULL. A host may leave this NULL. */
    void (*watch_more)(host *self, const char *const *paths);

    char *(*paste)(
        host *self); /* the clipboard's text, which the caller frees; NULL if it gives none */
    void (*copy)(host *self, const char *text);

    /* Where text is being typed, for an input method. NULL: nowhere. */
    void (*type_at)(host *self, const box *area);

    /* How many pixels should make one unit of a scene. */
    double (*scale)(host *self);

    /* What the user has told their system. It holds until they choose otherwise in the window, and
     * may change at any time. */
    bool prefers_dark, prefers_no_motion;

    const page_host *page; /* NULL on a desktop */
};

#endif
