/* The real window under other layouts, settings and neighbours. */
#include <stdbool.h>
#include <stdio.h>
#include <unistd.h>

#include "support/program.h"
#include "support/suite.h"
#include "support/window.h"

static bool lacks(const char *tool) {
    g_autofree char *path = g_find_program_in_path(tool);
    if (!path)
        printf("skipped: %s is not installed\n", tool);
    return !path;
}

/* The numbers are X11's for the places of keys: 37 is Ctrl, 50 Shift, and 10 to 19 the digits. */
static const struct {
    const char *name, *plus, *minus;
} layouts[] = {
    {"ru", "37+50+21", "37+20"}, {"fr", "37+50+21", "37+15"}, {"ch", "37+50+10", "37+61"},
    {"cz", "37+10", "37+61"},    {"hu", "37+50+12", "37+61"}, {"il", "37+50+21", "37+20"},
};

START_TEST(shortcuts_work_on_other_layouts) {
    if (lacks("setxkbmap"))
        return;
    window_open("view -e 'insert 1 2'");
    for (size_t i = 0; i < G_N_ELEMENTS(layouts); i++) {
        g_autofree char *choose = g_strconcat("setxkbmap ", layouts[i].name, NULL);
        g_autofree char *larger = g_strconcat("key ", layouts[i].plus, NULL);
        g_autofree char *smaller = g_strconcat("key ", layouts[i].minus, NULL);
        window_do("key 50"); /* the layout is set for the keyboard that was used last */
        window_await_success(choose);
        window_do(larger);
        window_await_success("cp treestep/view.ini larger");
        window_do(smaller);
        window_await_success("sh -c '! cmp treestep/view.ini larger && rm treestep/view.ini'");
    }
    window_do("key 37+24"); /* where Q would be */
    ck_assert_int_eq(window_await_exit(), 0);
}
END_TEST

START_TEST(the_keypad_steps_and_super_types_nothing) {
    window_open("view -e 'insert 1 2'");
    window_do("key 85"); /* the keypad's 6 */
    window_await_title("step 1/4 - treestep");
    window_do("key super+t 87 type 7");
    window_do("key Return");
    window_await_title("step 6/6 - treestep");
}
END_TEST

START_TEST(the_desktops_scale_is_followed) {
    if (lacks("xrdb"))
        return;
    g_unsetenv("TREESTEP_SCALE");
    g_unsetenv("GDK_SCALE");
    window_await_success("echo 'Xft.dpi: 192' | xrdb -nocpp -merge");
    window_open("");
    window_await_size("1408x740"); /* the screen, less twice the usual frame and panel */
}
END_TEST

START_TEST(a_window_manager_puts_the_window_back) {
    if (lacks("openbox"))
        return;
    window_await_success(
        "sh -c 'HOME=$PWD openbox --sm-disable --startup \"touch managed\" >/dev/null &'");
    window_await_success("test -f managed");
    window_open("");
    window_do("windowsize --sync $WINDOW 800 600 windowmove --sync $WINDOW 100 100");
    window_do("getwindowgeometry $WINDOW > before");
    for (int i = 0; i < 2; i++) {
        window_do("key F11");
        window_await_size("1440x900");
        window_do("key F11");
        window_await_success("xdotool getwindowgeometry $WINDOW | cmp - before");
    }
}
END_TEST

START_TEST(a_long_paste_arrives_whole) {
    if (lacks("xclip"))
        return;
    g_autofree char *gap = g_strnfill(2500000, ' ');
    g_autofree char *text = g_strconcat("1", gap, "2", NULL);
    ck_assert(g_file_set_contents("long", text, -1, NULL));
    window_open("");
    window_await_success("xclip -selection clipboard long >/dev/null");
    window_do("key ctrl+v Return");
    window_await_title("/4 - treestep");
    window_do("key Escape End ctrl+c ctrl+n"); /* and so does the window's own text */
    window_await_title("step 0/0 - treestep");
    window_do("key ctrl+v Return");
    window_await_success("grep -F '[1 2]' treestep/unsaved-*");
}
END_TEST

/* The id is this test's own, so a process has it. */
START_TEST(a_reused_process_id_hides_no_work) {
    window_open("");
    window_do("key Return type '1 2'");
    window_do("key Return");
    window_await_title("step 4/4 - treestep");
    window_kill();
    g_autofree char *rename = g_strdup_printf(
        "mv treestep/unsaved-* treestep/unsaved-1-%ld%s.lesson", (long)getpid(), _i ? "w5" : "");
    window_await_success(rename);
    window_open("");
    window_await_title("step 0/0 - treestep");
    window_do("key Escape shift+Tab shift+Tab shift+Tab Return");
    window_await_title("step 4/4 - treestep");
}
END_TEST

Suite *test_suite(void) {
    TCase *tests = tcase_create("window desktops");
    tcase_add_checked_fixture(tests, window_setup, window_teardown);
    tcase_add_test(tests, shortcuts_work_on_other_layouts);
    tcase_add_test(tests, the_keypad_steps_and_super_types_nothing);
    tcase_add_test(tests, the_desktops_scale_is_followed);
    tcase_add_test(tests, a_window_manager_puts_the_window_back);
    tcase_add_test(tests, a_long_paste_arrives_whole);
    tcase_add_loop_test(tests, a_reused_process_id_hides_no_work, 0, 2);
    Suite *suite = suite_create("window desktops");
    suite_add_tcase(suite, tests);
    return suite;
}
