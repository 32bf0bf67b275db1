/* Every step of a lesson as a printout. */
#ifndef APP_LESSON_PAGES_H
#define APP_LESSON_PAGES_H

#include "export/writing.h"

/* As slides, or as a handout if the job says so. */
export_writer write_lesson_pages;

#endif
