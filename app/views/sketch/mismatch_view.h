/* A failed `expect`: the expected tree beside the one that the rules gave. Or a file's illegal
 * tree, alone. It stands in place of the trees and their captions. */
#ifndef APP_MISMATCH_VIEW_H
#define APP_MISMATCH_VIEW_H

#include "views/view.h"

extern const view_kind mismatch_view;

/* Whether the step on screen is such a failure. Any view can ask. */
bool shows_mismatch(const view *self);

#endif
