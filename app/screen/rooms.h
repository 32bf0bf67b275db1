/* The views, and which of them are open. This is the screen's state, for the files of this folder
 * alone. */
#ifndef APP_ROOMS_H
#define APP_ROOMS_H

#include "screen/screen.h"
#include "views/drawers/drawer.h"

typedef enum {
    VIEW_TREE,
    VIEW_MISMATCH, /* in its place, at a failed `expect` */
    VIEW_QUESTION_CARD,
    VIEW_TOP_BAR,
    VIEW_STRIP,
    VIEW_BOTTOM_BAR,
    VIEW_SIDE_BAR,
    VIEW_NOTICES,
    VIEW_HELP,
    VIEW_COUNT,
} view_name;

/* Whether two trees stand one above the other, and what that was chosen for. */
typedef struct {
    bool known, stacks;
    size_t scene;
    point room;
    double magnification;
} stacking_choice;

struct screen {
    activity *doing;
    ui *ui;
    typesetter *type;
    arrangement at;
    GArray *menus; /* see `view` */
    view *views[VIEW_COUNT];
    drawer *drawer;    /* NULL if none is open */
    GPtrArray *closed; /* drawers whose own code may still be running */
    struct {
        guint first, end;
    } panel_shapes; /* of the last scene: those of the help, the drawer or the side panel */
    stacking_choice stacking;
    bool is_stale;    /* the controls may have changed since they were drawn */
    bool is_pinching; /* the last input was a pinch */
    bool quit;
};

/* Makes the activity and the views, and lets them go. */
void rooms_open(screen *self, player *lesson_player, host *services);
void rooms_close(screen *self);

void show_drawer(screen *self, drawer_name name);

/* Where text goes when no field has the keyboard: a drawer's file name, an answer, or the command
 * line. Practice has no command line, so there it may be NULL. */
field *nearest_field(const screen *self);

/* Whether a drawer has the whole screen. */
static inline bool hides_lesson(const screen *self) {
    return self->drawer && self->drawer->kind->whole_screen;
}

bool is_in_command_line(const screen *self);

#endif
