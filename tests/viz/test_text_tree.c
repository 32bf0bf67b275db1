#include <string.h>

#include "facts/phrases.h"
#include "narration/terminal/text_tree.h"
#include "support/recording.h"
#include "support/suite.h"

static const struct {
    const char *lesson;
    int columns;
    const char *wanted;
} drawings[] = {
    {"index btree", 80,
     "┌───┐\n"
     "│   │\n"
     "└p1─┘\n"},
    {"index bplus\ntree [[2 3] 5 [5 7]]", 80,
     "      ┌p1─┐\n"
     "      │ 5 │\n"
     "      └┬─┬┘\n"
     "   ┌───┘ └───┐\n"
     "┌──┴──┐   ┌──┴──┐\n"
     "│ 2 3 │ → │ 5 7 │\n"
     "└p2───┘   └p3───┘\n"},
    {"index bplus\nset max-keys 3\nset child-keys largest\ntree [[2 3] 3 [5 700] 700]", 80,
     "    ┌p1─────┐\n"
     "    │ 3 700 │\n"
     "    └─┬──┬──┘\n"
     "   ┌──┘  └────┐\n"
     "┌──┴──┐   ┌───┴───┐\n"
     "│ 2 3 │ → │ 5 700 │\n"
     "└p2───┘   └p3─────┘\n"},
    {"tree [[1] 2 [3] 4 [5] 6 [7]]", 23,
     "       ┌p1─────┐\n"
     "       │ 2 4 6 │\n"
     "       └┬─┬─┬─┬┘\n"
     "  ┌─────┘ │ │ └─────┐\n"
     "  │     ┌─┘ └─┐     │\n"
     "┌─┴─┐ ┌─┴─┐ ┌─┴─┐ ┌─┴─┐\n"
     "│ 1 │ │ 3 │ │ 5 │ │ 7 │\n"
     "└p2─┘ └p3─┘ └p4─┘ └p5─┘\n"},
    {"insert 東京 q\u0301 \"a b\"", 80,
     "┌──────────────┐\n"
     "│ \"a b\" q\u0301 東京 │\n"
     "└p1────────────┘\n"},
    {"index bplus\ntree [[10 20] 30 [30 40]]", 18,
     "p1 [30]\n"
     "├─ p2 [10 20] → p3\n"
     "└─ p3 [30 40]\n"},
    {"index cdl\nset page-size 20\ntree [[1] 2 [2]]", 14,
     "head [2]\n"
     "├─ p2 4/20B [1]\n"
     "└─ p3 4/20B [2]\n"},
    {"set duplicates bucket\nset records heap\nset page-records 2\nset buffer 4\ninsert 3 1 3 "
     "3\ndelete 3",
     80,
     "┌───────┐\n"
     "│ 1 3×2 │\n"
     "└p1─────┘\n"
     "Data file: d1 [· 1] d2 [3 3]\n"
     "Buffer (3 of 4, least recent first, * dirty): d2* d1* p1*\n"},
    {"set duplicates address\nset records heap\ninsert 3 3", 80,
     "┌───────┐\n"
     "│ 3₁ 3₂ │\n"
     "└p1─────┘\n"
     "Data file: d1 [3 3]\n"},
    {"order 7\ninsert 101..105", 16,
     "p1 [101 102 103\n"
     "    104 105]\n"},
};

static char *drawn(const timeline *steps, int columns) {
    GString *out = g_string_new(NULL);
    const ts_rules rules = timeline_setting(steps, timeline_position(steps)).rules;
    append_text_tree(out, timeline_picture(steps), &rules, columns);
    return g_string_free(out, FALSE);
}

static void assert_within(const char *text, guint most_lines, int columns) {
    g_auto(GStrv) lines = g_strsplit(text, "\n", -1);
    ck_assert_uint_le(g_strv_length(lines) - 1, most_lines);
    for (char **line = lines; *line; line++)
        ck_assert_msg(text_columns(*line) <= columns, "too wide: %s", *line);
}

START_TEST(small_trees_are_drawn_exactly) {
    g_autoptr(timeline) steps = record_lesson(drawings[_i].lesson);
    g_autofree char *text = drawn(steps, drawings[_i].columns);
    ck_assert_str_eq(text, drawings[_i].wanted);
}
END_TEST

START_TEST(a_root_that_has_just_split_shows_both_halves) {
    g_autoptr(timeline) steps = record_lesson("order 3\ninsert 7 8 9");
    timeline_seek(steps, timeline_length(steps) - 1);
    g_autofree char *text = drawn(steps, 80);
    ck_assert_ptr_nonnull(strstr(text, "│ 8 │"));
    ck_assert_ptr_nonnull(strstr(text, "│ 7 │   │ 9 │"));
}
END_TEST

START_TEST(every_step_fits_the_width) {
    g_autoptr(timeline) steps = record_lesson("index bplus\norder 3\nrandom 25\ninsert 1..5");
    for (size_t i = 0; i <= timeline_length(steps); i++) {
        timeline_seek(steps, i);
        g_autofree char *text = drawn(steps, 70);
        assert_within(text, 120, 70);
    }
}
END_TEST

START_TEST(a_huge_tree_is_folded) {
    static const int orders[] = {3, 8, 100, 4000};
    g_autofree char *lesson = g_strdup_printf("order %d\ninsert 1..5000", orders[_i]);
    g_autoptr(timeline) steps = record_lesson(lesson);
    g_autofree char *text = drawn(steps, 80);
    assert_within(text, 32, 80);
    ck_assert_ptr_nonnull(strstr(text, "subtree of 5000 keys, 1 to 5000\n"));
}
END_TEST

START_TEST(a_large_data_file_and_buffer_keep_to_a_line_each) {
    g_autoptr(timeline) steps = record_lesson("set records heap\nset buffer 50\ninsert 1..2000");
    g_autofree char *text = drawn(steps, 80);
    assert_within(text, 34, 80);
    ck_assert_ptr_nonnull(strstr(text, "Data file: d1 [1 2 3 4] d2 [5"));
}
END_TEST

Suite *test_suite(void) {
    TCase *tests = tcase_create("text tree");
    tcase_set_timeout(tests, 60);
    tcase_add_loop_test(tests, small_trees_are_drawn_exactly, 0, G_N_ELEMENTS(drawings));
    tcase_add_test(tests, a_root_that_has_just_split_shows_both_halves);
    tcase_add_test(tests, a_large_data_file_and_buffer_keep_to_a_line_each);
    tcase_add_test(tests, every_step_fits_the_width);
    tcase_add_loop_test(tests, a_huge_tree_is_folded, 0, 4);
    Suite *suite = suite_create("text tree");
    suite_add_tcase(suite, tests);
    return suite;
}
