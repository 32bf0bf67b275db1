/* The rules of the index. */
#include "views/drawers/setup_form.h"

static void fill(drawer *self, column *into) {
    column_text(into, activity_last_side(self->base.doing) == TS_RIGHT
                          ? "These are the rules of the left side."
                          : "The same operations replay under each change.");
    setup_form_fill(self, into);
}

static void start(drawer *self) {
    setup_form_start(self, TS_LEFT);
}

const drawer_kind rules_drawer = {.title = "Rules",
                                  .button = "Rules",
                                  .fill = fill,
                                  .fill_fixed = setup_form_seek,
                                  .beside_tree = true,
                                  .size = sizeof(setup_form),
                                  .start = start,
                                  .clear = setup_form_clear,
                                  .hear = setup_form_hear};
