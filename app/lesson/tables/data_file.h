/* The files of `load` and `replay`: a list of keys, a key a line, a table's column, or a script. */
#ifndef APP_DATA_FILE_H
#define APP_DATA_FILE_H

#include "lesson/script/keys.h"
#include "lesson/script/script.h"
#include "lesson/text/reach.h"

/* A `load` or `replay` line, and where its keys go. */
typedef struct {
    scanner *in; /* just after that word */
    const file_reach *reach;
    bool keys_are_text; /* so that no cell is taken for a number */
    lesson *script;
    key_census *census;
} data_request;

/* Reads the rest of the line, and adds that file's keys to the lesson's store and to the census. */
bool load_data_file(const data_request *self, GError **error);

/* The same for a script of operations. `commands` is as for read_replay(). */
bool replay_data_file(const data_request *self, GArray *commands, GError **error);

/* Reads the rest of a line after `from`, and returns that file's text and its path. */
char *read_named_tree_file(const data_request *self, char **path, GError **error);

/* The encoding that a sound line names, or NULL. `rest` is what follows its file's name. */
const char *encoding_after_file(const char *rest);

#endif
