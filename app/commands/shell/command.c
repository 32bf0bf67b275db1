#include "commands/shell/command.h"

#include <string.h>

#include "disk/disk.h"

static const command *const commands[] = {
    &view_command,  &run_command,       &export_command, &link_command,
    &which_command, &worksheet_command, &grade_command,  &check_command,
    &lab_command,   &lessons_command,   &course_command, &books_command,
};

enum { COMMAND_COUNT = G_N_ELEMENTS(commands), TERM_COLUMNS = 24 };

static void append_term(GString *out, const char *term, const char *meaning) {
    g_autofree char *lead = g_strdup_printf("  %s", term);
    append_hanging(out, lead, STYLE_PLAIN, TERM_COLUMNS, meaning, STYLE_PLAIN);
}

static void append_options(GString *out, const option *const *options) {
    for (size_t i = 0; options != NULL && options[i] != NULL; i++) {
        const option *shown = options[i];
        g_autoptr(GString) term = g_string_new(NULL);
        if (shown->letter != '\0')
            g_string_append_printf(term, "-%c, ", shown->letter);
        g_string_append_printf(term, "--%s", shown->name);
        if (shown->value != NULL)
            g_string_append_printf(term, " %s", shown->value);
        append_term(out, term->str, shown->help);
    }
}

static void append_lesson_help(GString *out) {
    g_string_append(out, "\nLESSON is a file, - for standard input, a link, or a name from "
                         "`treestep lessons`.\n");
    append_options(out, lesson_option_list);
}

static exit_status print_help(void) {
    g_autoptr(GString) out = g_string_new("Step through B-trees, B+-trees and prefix B+-trees by "
                                          "the rules of your textbook.\n\n"
                                          "Usage: treestep [COMMAND] [LESSON] [OPTION...]\n\n");
    for (size_t i = 0; i < COMMAND_COUNT; i++)
        append_term(out, commands[i]->name, commands[i]->summary);
    append_term(out, "[COMMAND] --help", "Show this help, or a command's options");
    append_term(out, "--version", "Show the version");
    append_lesson_help(out);
    g_string_append(
        out, "\nExamples:\n"
             "  treestep 01-wide-nodes\n"
             "  treestep --index bplus --order 4 -e 'insert 1..10'\n"
             "  treestep run homework.lesson --book clrs --format brackets\n"
             "  treestep which -e 'order 4' -e 'insert 1..4' -e 'expect [[1 2] 3 [4]]'\n"
             "  treestep export homework.lesson -o step.png --each step\n"
             "  treestep check --index bplus --order 4 -- python3 my_tree.py\n\n"
             "Exit status: 0 done; 1 an `expect` failed, no rules fit, or a program has a fault;\n"
             "2 bad input or a failed write.\n");
    console_write(out);
    return STATUS_DONE;
}

exit_status print_command_help(const command *chosen) {
    g_autoptr(GString) out = g_string_new(NULL);
    g_string_append_printf(out, "%s.\n\nUsage: treestep %s%s%s\n", chosen->summary, chosen->name,
                           *chosen->usage != '\0' ? " " : "", chosen->usage);
    if (chosen->options != NULL)
        g_string_append_c(out, '\n');
    append_options(out, chosen->options);
    if (chosen->takes_lesson)
        append_lesson_help(out);
    if (chosen->advice != NULL) {
        g_string_append_c(out, '\n');
        append_paragraph(out, 0, chosen->advice, STYLE_PLAIN);
    }
    console_write(out);
    return STATUS_DONE;
}

exit_status print_version(void) {
    g_autoptr(GString) out = g_string_new("treestep " TREESTEP_VERSION "\n");
    console_write(out);
    return STATUS_DONE;
}

static const command *command_named(const char *word) {
    for (size_t i = 0; word != NULL && i < COMMAND_COUNT; i++)
        if (g_ascii_strcasecmp(word, commands[i]->name) == 0)
            return commands[i];
    return NULL;
}

/* A first word that names no command is a lesson to view, unless there is no such lesson and it
 * looks like a slip or has a second name after it. */
static bool check_first_word(char **words, GError **error) {
    const char *word = words[0];
    if (word == NULL || word[0] == '-' || strpbrk(word, "./#") != NULL ||
        g_file_test(word, G_FILE_TEST_EXISTS))
        return true;
    g_autoptr(lesson_source) bundled = lesson_source_open(disk_files(), word, NULL);
    g_autoptr(GPtrArray) names = g_ptr_array_new();
    for (size_t i = 0; i < COMMAND_COUNT; i++)
        g_ptr_array_add(names, (char *)commands[i]->name);
    const bool alone = words[1] == NULL || words[1][0] == '-';
    return bundled != NULL || (alone && nearest_word(word, names) == NULL) ||
           fail_unknown(error, command_line(), "command", word, names);
}

exit_status run_command_line(char **words) {
    g_autoptr(GError) error = NULL;
    if (g_strcmp0(words[0], "help") == 0)
        return command_named(words[1]) ? print_command_help(command_named(words[1])) : print_help();
    const command *named = command_named(words[0]);
    if (named == NULL && !check_first_word(words, &error))
        return report_error(error);
    if (named != NULL && named->run_named != NULL && words[1] != NULL && words[1][0] != '-')
        return named->run_named(words + 1);

    const command *chosen = named != NULL ? named : &view_command;
    g_autoptr(arguments) given = arguments_parse(words + (named != NULL), chosen->options,
                                                 chosen->takes_lesson, chosen->takes_files, &error);
    if (given == NULL)
        return report_error(error);
    if (arguments_flag(given, &help_option))
        return named != NULL ? print_command_help(named) : print_help();
    return arguments_flag(given, &version_option) ? print_version() : chosen->run(given);
}
