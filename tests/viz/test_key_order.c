#include <glib.h>

#include "support/suite.h"
#include "text/key_order.h"

/* A bar stands for the mark. */
static const char *const marked[] = {
    "Page 1 [5 7] overflows.",
    "Page 1 splits into [|אב|] and [|הו| |זח|]. |גד| moves up.",
    "range |אב| |גד|",
    "Page 2 [|١٢| |٣٤| 56] is full.",
    "Page 1 [|\"אב גד\"| |\"ה\\\" ו\"|] is full.",
    "Page 1 [|(אב, גד)| |(הו, 3)|] is full.",
    "B-tree הוא עץ מאוזן",
    "הצומת [|אב| |גד|] מלא מאוד",
    "אב",
    "an open \" or ( or ] [|אב\\|",
};

START_TEST(keys_are_marked_and_prose_is_not) {
    g_autoptr(GString) plain = g_string_new(marked[_i]);
    g_string_replace(plain, "|", "", 0);
    g_autofree char *ordered = keys_left_to_right(plain->str);
    g_autoptr(GString) seen = g_string_new(ordered);
    g_string_replace(seen, "\u200E", "|", 0);
    ck_assert_str_eq(seen->str, marked[_i]);
}
END_TEST

START_TEST(nothing_but_marks_is_added) {
    static const char *const signs[] = {"א", "ب", "a", "1", " ",  "[",
                                        "]", "(", ")", ",", "\"", "\\"};
    g_autoptr(GRand) dice = g_rand_new_with_seed(19);
    for (int round = 0; round < 5000; round++) {
        g_autoptr(GString) text = g_string_new(NULL);
        for (int left = g_rand_int_range(dice, 0, 16); left > 0; left--)
            g_string_append(text, signs[g_rand_int_range(dice, 0, G_N_ELEMENTS(signs))]);
        g_autofree char *ordered = keys_left_to_right(text->str);
        ck_assert(g_utf8_validate(ordered, -1, NULL));
        g_autoptr(GString) bare = g_string_new(ordered);
        g_string_replace(bare, "\u200E", "", 0);
        ck_assert_str_eq(bare->str, text->str);
    }
}
END_TEST

Suite *test_suite(void) {
    TCase *tests = tcase_create("marks");
    tcase_add_loop_test(tests, keys_are_marked_and_prose_is_not, 0, G_N_ELEMENTS(marked));
    tcase_add_test(tests, nothing_but_marks_is_added);
    Suite *suite = suite_create("key order");
    suite_add_tcase(suite, tests);
    return suite;
}
