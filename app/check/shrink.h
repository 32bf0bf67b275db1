/* Makes a failing run short, and its keys small. */
#ifndef APP_CHECK_SHRINK_H
#define APP_CHECK_SHRINK_H

#include "check/subject.h"

/* Returns a failure that is smaller than `first`, or NULL if it finds none. Any fault will do,
 * unless `first` is that the program is unsteady. `finished` says whether it came to a run from
 * which no operation can be left out; else its time was up. */
failure *shrink_failure(subject *program, const failure *first, bool *finished);

#endif
