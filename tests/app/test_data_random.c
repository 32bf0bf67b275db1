/* A script or a table that is written in any accepted form gives the operations that it stands for,
 * also after typing in the middle of it and in a link. */
#include "lesson/runner.h"
#include "link/folding.h"
#include "support/lesson_text.h"
#include "support/suite.h"

enum { SEEDS = 300, PLAYED_SEEDS = 9 };

#define ONE_OF(random, ...)                                                                        \
    ((const char *const[]){__VA_ARGS__})[g_rand_int_range(                                         \
        random, 0, sizeof((const char *const[]){__VA_ARGS__}) / sizeof(char *))]

static lesson_source *with_file(const char *text, const char *contents) {
    g_autoptr(memory_files) files = memory_files_new();
    g_autoptr(GBytes) bytes = g_bytes_new(contents, strlen(contents));
    memory_files_put(files, "k.txt", bytes);
    return lesson_source_attached(files, "t", text);
}

static char *operations_of(const lesson_source *source) {
    g_autoptr(GError) error = NULL;
    g_autoptr(lesson) script = lesson_parse(source, NULL, &error);
    if (!script)
        return g_strdup(error->message);
    g_autoptr(runner) run = runner_new(script);
    GString *list = g_string_new(NULL);
    while (runner_advance(run, NULL) == RUNNER_OPERATION) {
        const operation *done = runner_operation(run);
        g_string_append_printf(list, "%s %s%s%s\n", operation_name(done->kind), done->key,
                               done->high ? " " : "", done->high ? done->high : "");
    }
    return g_string_free(list, false);
}

/* Appends the form with the key in place of its "K". */
static void append_form(GString *out, const char *form, int key) {
    const int before = (int)strcspn(form, "K");
    g_string_append_printf(out, "%.*s%d%s", before, form, key, form + before + 1);
}

static void make_script(GRand *random, GString *script, GString *plain) {
    g_string_append(script, ONE_OF(random, "", "Initialize(4)\n", "// a test\n", "4\n"));
    for (int left = g_rand_int_range(random, 1, 20); left > 0; left--) {
        const int key = g_rand_int_range(random, -3, 30), kind = g_rand_int_range(random, 0, 6);
        const char *form =
            kind < 3    ? ONE_OF(random, "i K", "iK", "I K", "insert K", "Insert(K, v 1)", "+K",
                                 "add: K", "insert (K)", "insert \"K\"")
            : kind == 3 ? ONE_OF(random, "d K", "dK", "delete(K)", "REMOVE K", "-K", "Delete K.")
            : kind == 4 ? ONE_OF(random, "s K", "find K", "Search(K)", "fK")
                        : ONE_OF(random, "Search(K, 40)", "range K 40");
        /* After a word, a sign would belong to a second key. */
        if (strchr("+-", *form))
            g_string_append_c(script, '\n');
        append_form(script, form, key);
        g_string_append(script, ONE_OF(random, "\n", "\r\n", " ", "; ", ", ", "\t", " # i 9\n"));
        append_form(plain,
                    kind < 3    ? "insert K\n"
                    : kind == 3 ? "delete K\n"
                    : kind == 4 ? "find K\n"
                                : "range K 40\n",
                    key);
    }
}

START_TEST(a_script_reads_back) {
    g_autoptr(GRand) random = g_rand_new_with_seed((guint32)_i);
    g_autoptr(GString) script = g_string_new(NULL);
    g_autoptr(GString) plain = g_string_new(NULL);
    make_script(random, script, plain);
    g_autoptr(lesson_source) source = with_file("replay k.txt", script->str);
    g_autofree char *got = operations_of(source);
    ck_assert_msg(g_str_equal(got, plain->str), "%s gives %s", script->str, got);
}
END_TEST

static player *playing(const lesson_source *source) {
    player *shown = player_new();
    ck_assert(player_open(shown, source, NULL, NULL, NULL));
    ck_assert(player_work(shown, G_MAXINT64, NULL) == WORK_DONE);
    return shown;
}

static char *after_typing(const lesson_source *source, size_t step_number) {
    g_autoptr(player) shown = playing(source);
    player_seek(shown, MIN(step_number, player_length(shown)));
    ck_assert(player_type(shown, "insert 99", NULL));
    ck_assert(player_work(shown, G_MAXINT64, NULL) == WORK_DONE);
    return operations_of(player_side(shown, TS_LEFT)->source);
}

START_TEST(typing_cuts_a_script_as_it_cuts_lines) {
    g_autoptr(GRand) random = g_rand_new_with_seed((guint32)_i);
    g_autoptr(GString) script = g_string_new(NULL);
    g_autoptr(GString) plain = g_string_new(NULL);
    make_script(random, script, plain);
    const char *flag = (const char *[]){"", "ask ", "given "}[_i % 3];
    g_autofree char *line = g_strconcat("find 1\n", flag, "replay k.txt\nfind 2\n", NULL);
    g_autofree char *line_start = g_strconcat("\n", flag, NULL);
    g_string_replace(g_string_prepend(plain, "find 1\n"), "\n", line_start, 0);
    g_string_append(g_string_truncate(plain, plain->len - strlen(flag)), "find 2\n");
    g_autoptr(lesson_source) replayed = with_file(line, script->str);
    g_autoptr(lesson_source) spelt = with_file(plain->str, "");
    for (size_t step_number = 0; step_number < 40; step_number++) {
        g_autofree char *got = after_typing(replayed, step_number);
        g_autofree char *wanted = after_typing(spelt, step_number);
        ck_assert_str_eq(got, wanted);
    }
}
END_TEST

START_TEST(a_link_holds_a_script_in_its_named_encoding) {
    g_autoptr(lesson_source) source =
        with_file("given replay sub/../k.txt encoding KOI8-R", "range a b\ni \xC4\xC1 i b d b");
    g_autoptr(player) shown = playing(source);
    g_autoptr(lesson_link) made = link_of(shown, LINK_MOST_BYTES, NULL);
    ck_assert_str_eq(made->text, "given replay k.txt encoding KOI8-R\n");
    g_autoptr(lesson_source) opened = link_source(made, "link");
    g_autofree char *tree = source_outcome(opened, NULL);
    ck_assert_str_eq(tree, "[да]");
}
END_TEST

START_TEST(a_column_reads_back) {
    g_autoptr(GRand) random = g_rand_new_with_seed((guint32)_i);
    const char *between = ONE_OF(random, ",", ";", "\t", " ", "   ");
    const int width = g_rand_int_range(random, 2, 5), wanted = g_rand_int_range(random, 0, width);
    const bool header = g_rand_boolean(random);
    g_autoptr(GString) table = g_string_new(NULL);
    g_autoptr(GString) plain = g_string_new(NULL);
    for (int row = header ? -1 : 0, rows = g_rand_int_range(random, 2, 12); row < rows; row++) {
        for (int i = 0; i < width; i++) {
            const int key = g_rand_int_range(random, -50, 5000);
            if (row < 0) {
                g_string_append_c(table, (char)('p' + i));
            } else if (i != wanted) {
                g_string_append_printf(table, i % 2 ? "\"w %d\"" : "%d", key);
            } else if (row > 1 && key % 5 == 0) {
                g_string_append(table, ONE_OF(random, "n/a", "Total", "-", "NULL"));
            } else {
                append_form(table, "K", key);
                append_form(plain, "insert K\n", key);
            }
            g_string_append(table, i + 1 < width ? between : "\n");
        }
    }
    g_autofree char *line = g_strdup_printf(
        "load k.txt column %c", header && g_rand_boolean(random) ? 'p' + wanted : '1' + wanted);
    g_autoptr(lesson_source) source = with_file(line, table->str);
    g_autofree char *got = operations_of(source);
    ck_assert_msg(g_str_equal(got, plain->str), "%s of %s gives %s", line, table->str, got);
}
END_TEST

Suite *test_suite(void) {
    TCase *tests = tcase_create("any form");
    tcase_add_loop_test(tests, a_script_reads_back, 0, SEED_COUNT(SEEDS));
    tcase_add_loop_test(tests, typing_cuts_a_script_as_it_cuts_lines, 0, SEED_COUNT(PLAYED_SEEDS));
    tcase_add_test(tests, a_link_holds_a_script_in_its_named_encoding);
    tcase_add_loop_test(tests, a_column_reads_back, 0, SEED_COUNT(SEEDS));
    Suite *suite = suite_create("scripts and tables in any form");
    suite_add_tcase(suite, tests);
    return suite;
}
