/* What `treestep check` has found, for a person or for an autograder. */
#ifndef APP_CHECK_REPORT_H
#define APP_CHECK_REPORT_H

#include "check/check.h"

void append_check_text(GString *out, const check_result *result);

/* One object on one line. */
void append_check_json(GString *out, const check_result *result);

#endif
