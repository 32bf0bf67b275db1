#include "check/fault_lesson.h"
#include "commands/check_report.h"
#include "commands/shell/command.h"
#include "disk/disk.h"
#include "disk/file_batch.h"

enum { LONGEST_TIMEOUT = 3600 };

static const option setup_option = {"line", 'e', "LINE",
                                    "A set-up line, such as 'set leaf-keys 3'; may be repeated"};
static const option exact_option = {"exact", '\0', NULL,
                                    "Want the rules' own tree, not just a legal one"};
static const option seed_option = {"seed", '\0', "N", "Where the random numbers start (1)"};
static const option output_option = {
    "output", 'o', "FILE", "Save the shortest failing run as FILE, which ends in .lesson"};
static const option format_option = {"format", '\0', "FORMAT", "text (the default) or json"};
static const option timeout_option = {
    "timeout", '\0', "SECONDS",
    "How long the program may take for a tree (2, or more if it has been slow before)"};

static const char *const format_names[] = {"text", "json", NULL};
static void (*const reports[])(GString *, const check_result *) = {append_check_text,
                                                                   append_check_json};

static bool read_request(const arguments *given, check_request *request, GError **error) {
    guint64 timeout = 0;
    int extension = 0;
    const char *path = arguments_value(given, &output_option);
    if (!arguments_number(given, &seed_option, 0, G_MAXUINT64, &request->seed, error) ||
        !arguments_number(given, &timeout_option, 1, LONGEST_TIMEOUT, &timeout, error) ||
        (path && !choose_extension(path, (const char *const[]){"lesson", NULL},
                                   "-o takes a name that ends in .lesson", &extension, error)))
        return false;
    request->timeout = (double)timeout;
    return request->words[0] ||
           fail_at(error, command_line(),
                   "no program given: name it after --, as in: treestep check --order 4 -- "
                   "python3 my_tree.py");
}

static bool save(const check_result *result, const char *path, GError **error) {
    g_autofree char *text = fault_lesson(result);
    g_autoptr(GBytes) bytes = g_bytes_new(text, strlen(text));
    return write_file(path, bytes, error);
}

static exit_status check(const arguments *given) {
    g_autoptr(GError) error = NULL;
    g_autoptr(GPtrArray) words = g_ptr_array_copy((GPtrArray *)arguments_files(given), NULL, NULL);
    g_ptr_array_set_free_func(words, NULL);
    g_ptr_array_add(words, NULL);
    check_request request = {(char **)words->pdata, .seed = 1};
    int format = 0;
    if (!arguments_choice(given, &format_option, format_names, &format, &error) ||
        !read_request(given, &request, &error))
        return report_error(error);
    lesson_options options = arguments_lesson_options(given);
    g_autofree char *lines = arguments_lines(given, &setup_option);
    g_auto(GStrv) each_line = lines ? g_strsplit(lines, "\n", -1) : NULL;
    options.lines = (const char *const *)each_line;
    g_autoptr(check_terms) terms =
        check_terms_new(disk_files(), &options, arguments_flag(given, &exact_option), &error);
    g_autoptr(check_result) result = terms ? check_program(terms, &request, &error) : NULL;
    if (!result)
        return report_error(error);

    g_autoptr(GString) out = g_string_new(NULL);
    reports[format](out, result);
    console_write(out);
    const char *path = arguments_value(given, &output_option);
    if (!result->failed)
        return STATUS_DONE;
    if (path && !save(result, path, &error))
        return report_error(error);
    if (path && format == 0)
        report("the run is saved; to step through it: treestep %s", path);
    return STATUS_MISMATCH;
}

const command check_command = {
    .name = "check",
    .usage = "[OPTION...] -- COMMAND [ARGUMENT...]",
    .summary = "Look for a fault in your own B-tree program",
    .advice = "COMMAND reads lines such as `insert 5` and `delete 5` on standard input until it "
              "ends. After each it prints its tree on one line, as in [[1 2] 3 [4 5]]; the empty "
              "tree is []. Lines that do not start with [ are passed over. Exit status: 0 no fault "
              "found; 1 a fault; 2 bad usage, or COMMAND cannot be started.",
    .takes_files = true,
    .options = (const option *const[]){&index_option, &book_option, &order_option, &setup_option,
                                       &exact_option, &seed_option, &output_option, &format_option,
                                       &timeout_option, NULL},
    .run = check,
};
