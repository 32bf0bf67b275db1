/* The subcommands. Each is one file, and one line of the table in command.c. */
#ifndef APP_COMMAND_H
#define APP_COMMAND_H

#include "commands/shell/arguments.h"
#include "commands/shell/console.h"
#include "player/performance.h"

typedef struct {
    const char *name;
    const char *usage; /* what follows the name */
    const char *summary;
    const char *advice;           /* a paragraph to end its help, or NULL */
    bool takes_lesson;            /* and with it the options of lesson_option_list */
    bool takes_files;             /* any number, after the lesson */
    const option *const *options; /* its own, ended by NULL; NULL if there are none */
    exit_status (*run)(const arguments *given);
    /* If not NULL, it takes over when a name follows the command's, and gets the words from there.
     */
    exit_status (*run_named)(char **words);
} command;

extern const command view_command, run_command, export_command, which_command, worksheet_command,
    grade_command, lab_command, books_command, lessons_command, course_command, link_command,
    check_command;

/* Does what the words after the program's name say. They are ended by NULL. */
exit_status run_command_line(char **words);

/* What --help and --version do. */
exit_status print_command_help(const command *chosen);
exit_status print_version(void);

/* What `run` does without options: prints the lesson as text. `second` is from
 * second_index_open(), or NULL. */
exit_status print_lesson(const lesson *script, performance *second);

#endif
