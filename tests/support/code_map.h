/* What the files of core/, viz/ and app/ need of one another, read from a project and its build. */
#ifndef TESTS_CODE_MAP_H
#define TESTS_CODE_MAP_H

#include "support/graph.h"

/* Files and folders are named from the project's root. */
typedef struct {
    graph *includes; /* from a file to its headers; one from outside is named like <glib.h> */
    graph *folders;  /* from a folder to those whose headers its files include */
    graph *symbols;  /* from a .c file to the symbols that its object uses and does not define */
    graph *files;    /* from a .c file to those that define them */
    graph *definers; /* from a symbol to the .c files that define it */
} code_map;

/* The objects are those that compile_commands.json lists, so one left over from a file that is gone
 * does not count. Fails the test if one is not built. */
code_map code_map_read(const char *root, const char *build);
void code_map_clear(code_map *self);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(code_map, code_map_clear)

#endif
