/* Symbolic links. A file is written, and watched, where its name leads. */
#ifndef APP_LINKS_H
#define APP_LINKS_H

#include <glib.h>

/* The path, and then each path that a link leads on to. The last one need not exist, and is a link
 * only if the links form a circle. */
GStrv link_chain(const char *path);

/* The last path of that chain. */
char *link_end(const char *path);

#endif
