/* Tells which windows are open. Each locks one byte, chosen by chance, of a file that all share.
 * The system lifts the lock however the program ends, whereas a process id is given out again. */
#ifndef APP_PRESENCE_H
#define APP_PRESENCE_H

#include <stdbool.h>

typedef struct {
    int file;   /* -1 if it cannot be opened; then no window counts as open */
    char *name; /* of this window: its process id, "w" and its byte */
} presence;

presence presence_begin(const char *folder);
void presence_end(presence *self);

/* Whether another window of this name is open. */
bool presence_of(const presence *self, const char *name);

#endif
