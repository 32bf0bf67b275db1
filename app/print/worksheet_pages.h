/* A fresh worksheet as a printout or a bound file: the tasks, and from a new page their solution.
 */
#ifndef APP_WORKSHEET_PAGES_H
#define APP_WORKSHEET_PAGES_H

#include "export/writing.h"

/* Takes the rules from the job's shot at once, and then needs its timeline no more. */
export_writer write_worksheet;

#endif
