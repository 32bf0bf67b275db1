/* A view is one part of the screen. It draws from the activity, acts by calling the activity, and
 * asks the screen for anything else. Views do not know one another.
 *
 * A view's private state is a struct that begins with a `view`. */
#ifndef APP_VIEW_H
#define APP_VIEW_H

#include "activity/activity.h"
#include "ui/widgets.h"
#include "views/drawer_list.h"

/* The green of right answers. */
#define TONE_OF_RIGHT TONE_COMPENSATION

/* Where the screen has put things, and what it has open. A hidden part has no width. */
typedef struct {
    box whole, header, banners, canvas, side, strip, controls;
    box heading[2], viewport[2], buffer[2], caption[2]; /* by ts_side */

    /* In a comparison the left tree stands above the right one. The captions stay side by side. */
    bool stacked;
    /* A table stands in place of the trees. It is the left side's, and has the room of both. */
    bool table;

    /* The narrow layout, for a phone or a small window. Its controls are as large as a finger, and
     * `controls` is two rows. It shows one tree of a comparison at a time, in the same boxes. */
    bool narrow;
    box transport, commands;
    ts_side picked_side;

    /* How much larger than usual the tree and its caption are, and the headings of a comparison. */
    double magnification, heading_magnification;

    drawer_name drawer; /* it stands in place of the side panel */
    bool lesson_hidden; /* or of everything else */
    bool presenting, helping;
} arrangement;

typedef enum {
    REQUEST_DRAWER,       /* argument: a drawer_name */
    REQUEST_HELP,         /* argument: whether it is to be shown */
    REQUEST_PRESENTER,    /* likewise */
    REQUEST_COMMAND_LINE, /* it is to have the keyboard */
    REQUEST_SIDE,         /* argument: the ts_side that the narrow layout is to show */
    REQUEST_LEFT_RULE,    /* argument: a ts_rule, at which that side's drawer is to open */
    REQUEST_RIGHT_RULE,
    REQUEST_PASTE,
    REQUEST_QUIT,
} request;

typedef void request_handler(void *context, request what, int argument);

typedef struct {
    size_t size; /* of its state; 0 if that is the `view` alone */
    void (*draw)(view *self, const sheet *on);

    /* The rest may be NULL. */
    void (*start)(view *self); /* its own state is all zero until then */
    void (*clear)(view *self);
    bool (*hear)(view *self, const news *item); /* see news_listener */
    field *(*field)(view *self);                /* the one that wants whatever is typed, or NULL */
} view_kind;

struct view {
    const view_kind *kind;
    activity *doing;
    ui *ui;
    typesetter *type;
    const arrangement *at;
    const GArray *menus; /* of control: the top bar's buttons, with a drawer_name as the argument */
    request_handler *handle;
    void *context;
};

/* All but its kind is as in `model`. */
view *view_new(const view_kind *kind, const view *model);
void view_free(view *self);

sheet view_sheet(view *self, scene *out);
void view_draw(view *self, scene *out);
bool view_hear(view *self, const news *item);
field *view_field(view *self);

void ask_screen(view *self, request what, int argument);

/* Whether that side's tree is on screen. */
bool shows_side(const view *self, ts_side side);

/* NULL unless the screen is in a web page. */
const page_host *page_of(const view *self);

/* What the user has set. */
double preference(const view *self, setting_name which);

#endif
