/* What stands over, or beside, the two trees of a comparison. */
#ifndef APP_HEADINGS_H
#define APP_HEADINGS_H

#include "views/view.h"

/* That side's rules and figures; in the narrow layout, between buttons that pick the side. */
void draw_heading(const view *self, const sheet *on, ts_side side);

/* The label that tells whether the trees have parted, and where. A click goes there. It keeps
 * `margin` free at each end of its line. */
void draw_parting(const view *self, const sheet *on, double margin);

#endif
