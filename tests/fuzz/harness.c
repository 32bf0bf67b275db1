#include "harness.h"

#include "disk/dot_parser.h"
#include "lesson/runner.h"
#include "lesson/script/script.h"
#include "lesson/text/text_file.h"

enum { MOST_KEYS = 300 };

static const uint8_t *file_data;
static size_t file_size;

void set_file_contents(const uint8_t *data, size_t size) {
    file_data = data;
    file_size = size;
}

static bool read_any(G_GNUC_UNUSED file_system *self, G_GNUC_UNUSED const char *path,
                     G_GNUC_UNUSED size_t most, GString *bytes, G_GNUC_UNUSED GError **error) {
    g_string_append_len(bytes, (const char *)file_data, (gssize)file_size);
    return true;
}

static char *from_root(G_GNUC_UNUSED file_system *self, const char *path) {
    return g_canonicalize_filename(path, "/");
}

/* As much of a file system as a lesson's lines use, so that no input can name a real file. */
static file_system files = {.read = read_any, .absolute = from_root, .parse_dot = parse_dot};

file_system *fuzzed_files(void) {
    return &files;
}

char *file_text(void) {
    g_autofree char *notice = NULL;
    return read_text_file(&files, "file", LESSON_FILE, place_named("file"), &notice, NULL);
}

void check_message(const char *message) {
    g_assert(g_utf8_validate(message, -1, NULL));
    for (; *message; message = g_utf8_next_char(message))
        g_assert(*message == '\n' || !g_unichar_iscntrl(g_utf8_get_char(message)));
}

static bool is_small(const lesson *script) {
    size_t keys = lesson_operation_count(script);
    for (guint i = 0; i < script->commands->len; i++) {
        const command *each = &g_array_index(script->commands, command, i);
        if (is_bulk(each))
            keys += each->type == COMMAND_RANDOM ? each->random.count : each->keys.count;
    }
    return keys <= MOST_KEYS;
}

static void run_to_end(const lesson *script) {
    g_autoptr(runner) run = runner_new(script);
    runner_status status;
    do {
        g_autoptr(GError) error = NULL;
        status = runner_advance(run, &error);
        if (status == RUNNER_MISMATCH || status == RUNNER_FAILED)
            check_message(error->message);
    } while (status == RUNNER_OPERATION || status == RUNNER_MISMATCH);
    ts_violation violation = {0};
    g_assert(!runner_index(run) || ts_check(runner_index(run), &violation));
}

void try_lesson(const char *text) {
    g_autoptr(lesson_source) source = lesson_source_new(&files, "lesson", text);
    try_source(source);
}

void try_source(const lesson_source *source) {
    g_autoptr(GError) error = NULL;
    g_autoptr(lesson) script = lesson_parse(source, NULL, &error);
    g_assert(!script != !error);
    if (!script) {
        check_message(error->message);
        return;
    }
    for (const char *const *notice = lesson_notices(script); *notice; notice++)
        check_message(*notice);
    if (is_small(script))
        run_to_end(script);
}
