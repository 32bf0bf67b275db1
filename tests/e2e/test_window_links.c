/* The real window, with a lesson behind symbolic links. */
#include <stdio.h>

#include "support/program.h"
#include "support/suite.h"
#include "support/window.h"

START_TEST(a_lesson_is_reloaded_through_links) {
    g_free(
        program_output("mkdir real && echo 'title One' >real/one && echo 'title Three' >three && "
                       "ln -s one real/next && ln -s real/next a.lesson"));
    window_open("a.lesson");
    window_await_title("One - step 0/0 - treestep");
    ck_assert(g_file_set_contents("real/one", "title Two\n", -1, NULL));
    window_await_title("Two - step 0/0 - treestep");
    g_free(program_output("ln -sf ../three real/next"));
    window_await_title("Three - step 0/0 - treestep");
    g_free(program_output("echo 'title Four' >three"));
    window_await_title("Four - step 0/0 - treestep");
}
END_TEST

Suite *test_suite(void) {
    Suite *suite = suite_create("window links");
    TCase *tests = tcase_create("links");
    tcase_set_timeout(tests, 120);
    tcase_add_checked_fixture(tests, window_setup, window_teardown);
    tcase_add_test(tests, a_lesson_is_reloaded_through_links);
    suite_add_tcase(suite, tests);
    return suite;
}
