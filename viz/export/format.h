/* A row in a table of export formats. Each host brings the table of those that it can write. */
#ifndef VIZ_FORMAT_H
#define VIZ_FORMAT_H

#include "export/writing.h"

/* The choices that only some formats have. */
typedef enum {
    TAKES_CAPTION = 1 << 0,
    TAKES_THEME = 1 << 1,
    TAKES_SCALE = 1 << 2,
    TAKES_TRANSPARENT = 1 << 3,
    TAKES_ENGINE = 1 << 4,
    TAKES_STANDALONE = 1 << 5,
    TAKES_HANDOUT = 1 << 6,
} export_choice;

typedef struct {
    const char *extension; /* without the dot */
    const char *purpose;   /* a few words for a menu */
    bool holds_all;        /* one file has every shot; otherwise each shot is a file */
    bool asks;       /* it is read page by page, so a question gets a page before its answer */
    bool handout;    /* it is always one */
    unsigned takes;  /* of export_choice */
    board_look look; /* the format's scale and sizes; the rest is the user's to choose */
    export_writer *write;
    bool (*is_ready)(GError **error); /* whether the system has what it needs; may be NULL */
    const char *printed;              /* if it goes to a printer, its name on a button; else NULL */
    page_binder *bind;                /* NULL unless a worksheet can be made in this format too */
} file_format;

/* The row of that extension, in either case; NULL if there is none. */
const file_format *file_format_named(const file_format *formats, size_t count,
                                     const char *extension);

#endif
