/* Opens what the user has chosen: a lesson, or a file that holds only a tree. */
#ifndef APP_OPENING_H
#define APP_OPENING_H

#include "lesson/text/source.h"

/* As lesson_source_open(). For a tree it makes up a lesson with the rules that the file states or
 * suggests, and a notice that names them. */
lesson_source *open_lesson_or_tree(file_system *files, const char *argument, GError **error);

#endif
