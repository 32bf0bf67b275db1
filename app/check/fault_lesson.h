/* A failing run as a lesson, to step through in the window or the page. */
#ifndef APP_CHECK_FAULT_LESSON_H
#define APP_CHECK_FAULT_LESSON_H

#include "check/check.h"

/* It has the rules that the program seems to follow, the operations, and last the program's tree as
 * an `expect`, if it printed one that a lesson can hold. */
char *fault_lesson(const check_result *result);

#endif
