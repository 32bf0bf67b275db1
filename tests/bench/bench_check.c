/* Checking a Python program from start to verdict, and naming a mistake in a large tree. */
#include <jansson.h>

#include "bench/measure.h"
#include "check/cause.h"
#include "exercise/shapes.h"
#include "support/program.h"

enum { ORDER = 4, MOST_OPERATIONS = 25, LARGE_TREE_KEYS = 4094 };

/* Where python3 is a script that picks a version, the script is slower than the whole run. */
static char *python_itself(void) {
    return g_strchomp(program_output("python3 -c 'import sys; print(sys.executable)'"));
}

static void time_check(const char *python, const char *mistake) {
    g_autofree char *line = g_strdup_printf("treestep check --order %d --format json -- '%s' "
                                            "'" SOURCE_DIR "/tests/programs/btree.py' %d %s",
                                            ORDER, python, ORDER, mistake ? mistake : "");
    const double began = wall_milliseconds();
    g_auto(program_result) result = program_run(line);
    const double took = wall_milliseconds() - began;
    ck_assert_int_eq(result.status, mistake != NULL);
    if (!mistake) {
        report("Python, passed", took, 5000, "ms");
        return;
    }
    g_autofree char *what = g_strconcat("Python, found and shrunk: ", mistake, NULL);
    report(what, took, 10000, "ms");
    json_t *said = json_loads(result.out, 0, NULL);
    const size_t count =
        json_array_size(json_object_get(json_object_get(said, "fault"), "operations"));
    json_decref(said);
    ck_assert_uint_gt(count, 0);
    report("  its run", (double)count, MOST_OPERATIONS, "operations");
}

/* Sorted keys leave all nodes off the right edge at their minimum, so merges reach the root. */
static void time_cause(void) {
    ts_rules rules = ts_rules_default(TS_BTREE);
    g_autoptr(GStringChunk) strings = g_string_chunk_new(4096);
    g_autoptr(ts_index) index = NULL;
    ck_assert(ts_create(&rules, NULL, &index) == TS_OK);
    for (int key = 1; key <= LARGE_TREE_KEYS; key++) {
        g_autofree char *text = g_strdup_printf("%d", key);
        ts_insert(index, ts_key_of(text), NULL);
    }
    g_autoptr(ts_shape) before = shape_of_index(index, strings);
    ts_delete(index, ts_key_of("1001"), NULL);
    ts_delete(index, ts_key_of("3001"), NULL);
    g_autoptr(ts_shape) after = shape_of_index(index, strings);
    const double began = thread_milliseconds();
    g_free(name_cause(&(wrong_step){&rules, before, OP_DELETE, ts_key_of("1001"), after, NULL}));
    report("4,094 keys, every cause tried", thread_milliseconds() - began, 1000, "ms");
}

START_TEST(checking_programs) {
    const char *const mistakes[] = {NULL,          "left-child-wrong-end", "separator-lost",
                                    "median-kept", "no-root-shrink",       "exception",
                                    "hang"};
    scratch_enter();
    g_autofree char *python = python_itself();
    for (size_t i = 0; i < G_N_ELEMENTS(mistakes); i++)
        time_check(python, mistakes[i]);
    scratch_leave();
    time_cause();
}
END_TEST

Suite *test_suite(void) {
    return benchmark_suite("check", checking_programs);
}
