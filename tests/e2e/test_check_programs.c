/* `treestep check` on the students' trees of tests/programs: the wrong ones and the right ones. */
#include <jansson.h>
#include <stdbool.h>

#include "support/program.h"
#include "support/suite.h"

G_DEFINE_AUTOPTR_CLEANUP_FUNC(json_t, json_decref)

typedef struct {
    const char *kind;
    int order;
    const char *habits;
} student;

static json_t *verdict_on(student program, const char *options, int status) {
    g_autofree char *line = g_strdup_printf(
        "treestep check --index %s --order %d --format json %s -- '" STUDENT_PROGRAMS "/%s' %d %s",
        program.kind, program.order, options, program.kind, program.order, program.habits);
    g_auto(program_result) result = program_run(line);
    ck_assert_msg(result.status == status, "%s: status %d: %.300s", line, result.status,
                  result.err);
    json_t *verdict = json_loads(result.out, 0, NULL);
    ck_assert(verdict);
    return verdict;
}

static const char *text_of(const json_t *object, const char *field) {
    const char *text = json_string_value(json_object_get(object, field));
    return text ? text : "";
}

/* ---- Mistakes ---- */

/* `most` operations is a little more than it takes to build a tree that has the step. */
static const struct {
    student program;
    size_t most;
    const char *cause;
} mistakes[] = {
    {{"btree", 3, "left-child-wrong-end"},
     12,
     "borrowing from the left, the child went to the wrong end"},
    {{"btree", 5, "right-child-wrong-end"},
     24,
     "borrowing from the right, the child went to the wrong end"},
    {{"btree", 3, "child-not-borrowed"}, 12, "the child did not move with the key"},
    {{"btree", 5, "borrow-past-parent"}, 8, "the key had gone straight across"},
    {{"btree", 5, "poor-lender"}, 7, "a sibling that had no key to spare"},
    {{"btree", 5, "separator-lost"}, 7, "merging two leaves, the separator was lost"},
    {{"btree", 4, "inner-separator-lost"}, 14, "merging two inner nodes, the separator was lost"},
    {{"btree", 3, "merge-drops-child"}, 10, "not all children had moved into the merged node"},
    {{"btree", 7, "median-kept"}, 7, "splitting a leaf, the middle key went up and also stayed"},
    {{"btree", 3, "children-not-moved"}, 8, "the children did not move to the new half"},
    {{"btree", 6, "split-drops-key"}, 6, "a key was in neither half"},
    {{"btree", 5, "split-off-centre"}, 5, "the cut was not in the middle"},
    {{"btree", 4, "half-at-end"}, 8, "the new half went to the wrong place"},
    {{"btree", 4, "no-root-shrink"}, 7, "its only child did not become the root"},
    {{"btree", 3, "underflow-stops"}, 10, "after a merge the parent was below its minimum"},
    {{"btree", 3, "overflow-stops"}, 8, "a split sent a key up into a full node"},
    {{"btree", 5, "minimum-too-low"}, 7, "a leaf fell below its minimum"},
    {{"btree", 4, "maximum-too-high"}, 4, "a leaf had no room for the key"},
    {{"btree", 5, "maximum-too-low"}, 4, "split when it was only full"},
    {{"btree", 4, "repeat-inserted"}, 2, "was inserted again"},
    {{"btree", 4, "absent-deletes"}, 2, "a neighbour was deleted in its place"},
    {{"btree", 5, "wide-parent"}, 18, "merging two leaves, the keys below were correct"},
    {{"btree", 4, "after-empty"}, 3, "did not change the tree"},
    {{"btree", 3, "shallow-predecessor"}, 10, "replaced by a key of its child"},
    {{"btree", 5, "predecessor-stays successor"}, 7, "was not taken out of its leaf"},
    {{"btree", 4, "top-down wrong-half"}, 7, "the key went into the wrong half"},
    {{"btree", 4, "top-down right-first left-child-wrong-end"},
     14,
     "borrowing from the left, the child went to the wrong end"},
    {{"btree", 3, "crash"}, 10, "merge two inner nodes"},
    {{"btree", 3, "hang"}, 12, "borrow from the right for an inner node"},
    {{"bplus", 4, "leaf-key-moved"}, 4, "the separator was moved up out of the leaf"},
    {{"bplus", 4, "inner-median-kept"},
     11,
     "splitting an inner node, the middle key went up and also stayed"},
    {{"bplus", 4, "stale-after-left"},
     8,
     "from the left, the separator in the parent was not updated"},
    {{"bplus", 5, "stale-after-right"},
     8,
     "from the right, the separator in the parent was not updated"},
    {{"bplus", 5, "separator-kept"}, 8, "the separator came down too"},
    {{"bplus", 4, "equal-wrong-side"}, 6, "the search went to the wrong side"},
    {{"bplus", 4, "wrong-key-copied"}, 6, "the search went to the wrong side"},
    {{"bplus", 4, "equal-left larger-left right-child-wrong-end"},
     15,
     "borrowing from the right, the child went to the wrong end"},
};

/* Where the program printed a tree, the lesson ends with it, and nothing before that fails. */
static void assert_lesson_fails_last(bool has_tree) {
    g_autofree char *text = scratch_read("fault.lesson");
    g_auto(GStrv) lines = g_strsplit(g_strchomp(text), "\n", -1);
    const guint count = g_strv_length(lines);
    ck_assert(g_str_has_prefix(lines[count - 1], "expect ") == has_tree);
    g_auto(program_result) whole = program_run("treestep run fault.lesson");
    g_autofree char *place = g_strdup_printf("fault.lesson:%u:", count);
    ck_assert_int_eq(whole.status, has_tree);
    ck_assert_msg(!has_tree || g_str_has_prefix(whole.err, place), "%.300s", whole.err);
    g_free(program_output("sed '$d' fault.lesson > start.lesson && treestep run start.lesson"));
}

START_TEST(a_mistake_is_found_shrunk_and_named) {
    const student program = mistakes[_i].program;
    g_autoptr(json_t) verdict = verdict_on(program, "-o fault.lesson", 1);
    const json_t *fault = json_object_get(verdict, "fault");
    ck_assert_msg(strstr(text_of(fault, "cause"), mistakes[_i].cause), "%s: %s", program.habits,
                  text_of(fault, "message"));
    const json_t *operations = json_object_get(fault, "operations");
    const size_t count = json_array_size(operations);
    ck_assert_msg(count > 0 && count <= mistakes[_i].most, "%s: %zu", program.habits, count);
    for (size_t i = 0; i < count; i++) {
        const char *key = strchr(json_string_value(json_array_get(operations, i)), ' ');
        ck_assert_uint_le(g_ascii_strtoull(key, NULL, 10), count);
    }
    const bool stops = g_str_equal(program.habits, "crash") || g_str_equal(program.habits, "hang");
    if (stops)
        ck_assert_str_eq(text_of(verdict, "verdict"), program.habits);
    assert_lesson_fails_last(!stops);
}
END_TEST

/* ---- Right programs ---- */

static const struct {
    student program;
    const char *lines; /* sorted */
} right_ones[] = {
    {{"btree", 3, "chatty"}, ""},
    {{"btree", 4, "top-down"}, "set direction top-down"},
    {{"btree", 4, "right-first successor larger-left"},
     "set extra left; set merge-with right; set replace successor; set sibling right"},
    {{"bplus", 4, ""}, ""},
    {{"bplus", 5, "equal-left larger-left"}, "set equal left; set leaf-extra left"},
};

static int compare_lines(gconstpointer a, gconstpointer b) {
    return strcmp(*(const char *const *)a, *(const char *const *)b);
}

START_TEST(a_right_program_passes_and_is_told_its_rules) {
    g_autoptr(json_t) verdict = verdict_on(right_ones[_i].program, "", 0);
    const json_t *lines = json_object_get(json_object_get(verdict, "rules"), "lines");
    g_autoptr(GPtrArray) sorted = g_ptr_array_new();
    for (size_t i = 0; i < json_array_size(lines); i++)
        g_ptr_array_add(sorted, (gpointer)json_string_value(json_array_get(lines, i)));
    g_ptr_array_sort(sorted, compare_lines);
    g_ptr_array_add(sorted, NULL);
    g_autofree char *all = g_strjoinv("; ", (char **)sorted->pdata);
    ck_assert_str_eq(all, right_ones[_i].lines);

    const char *const cases[] = {"split", "compensation", "merge"};
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        const json_t *seen = json_object_get(json_object_get(verdict, "seen"), cases[i]);
        ck_assert_int_gt(json_integer_value(json_object_get(seen, "leaf")), 0);
        ck_assert_int_gt(json_integer_value(json_object_get(seen, "inner")), 0);
    }
}
END_TEST

START_TEST(exact_names_the_choice_that_differs) {
    g_autoptr(json_t) verdict = verdict_on((student){"btree", 5, "successor"}, "--exact", 1);
    ck_assert_str_eq(text_of(verdict, "verdict"), "other-tree");
    const char *cause = text_of(json_object_get(verdict, "fault"), "cause");
    ck_assert_msg(strstr(cause, "(set replace successor)"), "%s", cause);
}
END_TEST

Suite *test_suite(void) {
    Suite *suite = suite_create("check programs");
    TCase *all = tcase_create("all");
    tcase_set_timeout(all, 120);
    tcase_add_checked_fixture(all, scratch_enter, scratch_leave);
    tcase_add_loop_test(all, a_mistake_is_found_shrunk_and_named, 0, G_N_ELEMENTS(mistakes));
    tcase_add_loop_test(all, a_right_program_passes_and_is_told_its_rules, 0,
                        G_N_ELEMENTS(right_ones));
    tcase_add_test(all, exact_names_the_choice_that_differs);
    suite_add_tcase(suite, all);
    return suite;
}
