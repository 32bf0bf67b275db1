/* Something on screen that can be pressed, dragged or focused. */
#ifndef APP_CONTROL_H
#define APP_CONTROL_H

#include <glib.h>

#include "draw/geometry.h"

enum { FINGER_SIZE = 44 };

/* Whoever draws controls. It is only handed back to their actions. */
typedef struct view view;

typedef struct field field;

typedef void action(view *owner, gint64 argument);

/* A part of the screen whose contents are taller than it is. */
typedef struct {
    box body;
    double offset, height; /* of the contents */
    double rest;           /* of a scroll: too little to move a whole unit yet */
    double typing_bottom;  /* in the contents: of the field that has the keyboard, or 0 */
} scroller;

typedef enum {
    CONTROL_BUTTON,     /* runs when it is pressed, and can have the keyboard's focus */
    CONTROL_AREA,       /* the same for the mouse alone */
    CONTROL_SLIDER,     /* runs again whenever the mouse is dragged */
    CONTROL_SURFACE,    /* likewise, but the pointer stays an arrow; `run` may be NULL */
    CONTROL_SCROLL_BAR, /* moves the scroller that it is in, and has no action */
} control_kind;

/* Two controls with the same owner, scroller, action and argument count as one. */
typedef struct {
    box area;
    const char *name;
    action *run;
    gint64 argument;
    action *click; /* may be NULL; runs when the mouse is let go without a drag */
    action *drop;  /* likewise, after a drag */
    double *pan;   /* of a surface that slides sideways under a drag; see ui_pan() */
    field *text;   /* that it shows, or NULL */
    control_kind kind;

    /* For those who cannot see it. */
    bool chosen;
    const char *label; /* what it says, or the hint of a field; NULL if its name will do */

    /* These two come from the sheet that it is drawn on. */
    view *owner;
    scroller *inside; /* may be NULL */
} control;

void scroll_by(scroller *self, double distance);

/* In a scroller it counts only where it has not scrolled away. */
bool control_is_at(const control *self, point at);

#endif
