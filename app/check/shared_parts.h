/* Makes long trees in brackets short enough to compare by eye. */
#ifndef APP_CHECK_SHARED_PARTS_H
#define APP_CHECK_SHARED_PARTS_H

#include <glib.h>

/* The tree with "[…]" for each subtree that all of `trees` have, and "[…] … […]" for three or more
 * side by side. Those of `trees` that are NULL do not count. */
char *without_shared_parts(const char *tree, const char *const *trees, size_t count);

#endif
