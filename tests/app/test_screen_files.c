/* Opening, reloading, saving, exporting, and work that was left unsaved. */
#include "support/desk.h"
#include "support/lesson_text.h"
#include "support/program.h"
#include "support/suite.h"

static memory_host *machine;

static void switch_on(void) {
    machine = memory_host_new();
}

static void switch_off(void) {
    memory_host_free(machine);
}

static void put(const char *path, const char *text) {
    memory_host_put(machine, path, text);
}

static desk *start_at_end(const char *text) {
    put("a.lesson", text);
    desk *d = desk_start_on(machine, "a.lesson");
    desk_key(d, KEY_END);
    return d;
}

static void change_file(desk *d, const char *text) {
    put("a.lesson", text);
    desk_input(d, (input){.kind = INPUT_FILE_CHANGED});
    desk_settle(d);
}

static void name_file(desk *d, key_code shortcut, const char *name) {
    desk_ctrl(d, shortcut);
    desk_text(d, name);
    desk_key(d, KEY_ENTER);
    desk_settle(d);
}

START_TEST(a_file_opens_by_name_by_click_and_by_drop) {
    put("a.lesson", "tree [1]\n");
    put("inner/b.lesson", "tree [2]\n");
    put("bad.lesson", "\nisnert 3\n");
    g_autoptr(desk) d = desk_start_on(machine, NULL);
    name_file(d, 'o', "a.lesson");
    desk_assert_tree(d, "[1]");
    desk_ctrl(d, 'o');
    desk_choose(d, "inner/");
    desk_choose(d, "b.lesson");
    desk_assert_tree(d, "[2]");
    desk_input(d, (input){.kind = INPUT_DROP, .text = "bad.lesson"});
    desk_assert_shows(d, "bad.lesson:2:1");
    desk_assert_tree(d, "[2]");
    desk_input(d, (input){.kind = INPUT_DROP, .text = "a.lesson"});
    desk_assert_tree(d, "[1]");
}
END_TEST

START_TEST(a_reload_keeps_its_place_and_the_last_good_version) {
    g_autoptr(desk) d = start_at_end("insert 1 2 3\n");
    desk_key(d, KEY_UP);
    change_file(d, "say A new paragraph.\ninsert 1 5 3\n");
    desk_assert_tree(d, "[1 5]");
    change_file(d, "insert 1\nisnert 2\n");
    desk_assert_shows(d, "Line 2:  isnert 2");
    desk_assert_tree(d, "[1 5]");
    change_file(d, "insert 1\ntree [2 1]\n");
    desk_assert_shows(d, "Line 2:  tree [2 1]");
    change_file(d, "insert 1 6 3\n");
    desk_assert_hides(d, "last good version");
    desk_assert_tree(d, "[1 6]");
}
END_TEST

START_TEST(undo_brings_back_what_a_reload_replaced) {
    g_autoptr(desk) d = start_at_end("insert 1\n");
    desk_command(d, "2");
    name_file(d, 's', "a.lesson");
    desk_assert_shows(d, "A file of that name exists");
    desk_key(d, KEY_ENTER);
    change_file(d, "insert 7 8\n");
    desk_assert_tree(d, "[7 8]");
    desk_ctrl(d, 'z');
    desk_assert_tree(d, "[1 2]");
    desk_ctrl(d, 's');
    g_autofree char *text = memory_host_read(machine, "a.lesson");
    ck_assert_str_eq(text, "insert 7 8\n");
}
END_TEST

START_TEST(a_reload_waits_for_a_long_run) {
    g_autoptr(desk) d = start_at_end("insert 1\n");
    desk_text(d, "2..30000");
    desk_key(d, KEY_ENTER);
    change_file(d, "insert 7\n");
    desk_assert_tree(d, "[7]");
    desk_ctrl(d, 'z');
    desk_settle(d);
    ck_assert_uint_eq(timeline_operation_count(player_steps(d->player)), 30000);
}
END_TEST

static const char *const commands[] = {
    "50 51", "order 5", "random 20", "set overflow compensate", "load keys", "[7 8]", "book clrs"};

START_TEST(a_saved_lesson_replays_to_the_same_tree) {
    put("keys", "30 31 32 33\n");
    g_autoptr(desk) d = start_at_end("# Mine\norder 3 # small\nsay Hello.\nload keys\nrandom 6\n"
                                     "insert 1..4\n# Last\ndelete 31\n");
    desk_key(d, KEY_UP);
    desk_key(d, KEY_UP);
    desk_command(d, commands[_i]);
    ck_assert(player_is_edited(d->player));
    desk_key(d, KEY_END);
    name_file(d, 's', "other/b");

    g_autoptr(lesson_source) saved =
        lesson_source_open(machine->base.files, "other/b.lesson", NULL);
    ck_assert_ptr_nonnull(saved);
    g_autofree char *replayed = source_outcome(saved, NULL);
    desk_assert_tree(d, replayed);
    const char *const kept[] = {"# Mine\n", " # small\n", "say Hello.\n", "# Last\n", "delete 31"};
    for (size_t i = 0; i < G_N_ELEMENTS(kept); i++)
        ck_assert_msg(strstr(saved->text, kept[i]), "%s is lost", kept[i]);
}
END_TEST

START_TEST(the_step_on_screen_is_exported) {
    g_autoptr(desk) d = start_at_end("insert 4711 4712\n");
    desk_key(d, KEY_UP);
    desk_click(d, "Export");
    desk_click(d, "Export it");
    g_autofree char *png = memory_host_read(machine, "a-step-2.png");
    ck_assert(g_str_has_prefix(png, "\x89PNG"));
    name_file(d, 'e', "step.dot");
    g_autofree char *dot = memory_host_read(machine, "step.dot");
    ck_assert(strstr(dot, "4711") && !strstr(dot, "4712"));
    name_file(d, 'e', "step.xyz");
    desk_assert_shows(d, "The name must end in");
}
END_TEST

START_TEST(an_export_has_the_chosen_look_and_both_sides) {
    g_autoptr(desk) d = start_at_end("insert 1..4\n");
    ck_assert(player_compare(d->player, "index bplus", NULL));
    desk_settle(d);
    const size_t position = player_position(d->player);
    desk_click(d, "Export");
    desk_click(d, "SVG");
    desk_click(d, "Dark");
    desk_click(d, "Export it");
    g_autofree char *name = g_strdup_printf("a-step-%zu.svg", position);
    g_autofree char *svg = memory_host_read(machine, name);
    ck_assert(strstr(svg, "#14181f") && strstr(svg, ">B-tree") && strstr(svg, ">B+-tree"));
    ck_assert_uint_eq(player_position(d->player), position);
}
END_TEST

START_TEST(a_whole_lesson_is_exported_while_the_window_goes_on) {
    ck_assert(g_file_set_contents("a.lesson", "insert 1..4\n", -1, NULL));
    g_autoptr(desk) d = desk_start("a.lesson");
    desk_key(d, KEY_END);
    desk_click(d, "Export");
    desk_click(d, "PDF");
    desk_click(d, "Export it");
    desk_key(d, KEY_HOME);
    while (desk_find_text(d, "Exporting"))
        desk_wait(d, 0.1);
    ck_assert_uint_eq(player_position(d->player), 0);
    g_free(program_output("pdfinfo a.pdf | grep 'Pages: *11$'"));
}
END_TEST

START_TEST(a_stopped_export_leaves_nothing) {
    ck_assert(g_file_set_contents("a.lesson", "random 1200\n", -1, NULL));
    g_autoptr(desk) d = desk_start("a.lesson");
    g_autofree char *before = scratch_listing();
    desk_click(d, "Export");
    desk_click(d, "PDF");
    desk_click(d, "Export it");
    desk_click(d, "Export");
    desk_click(d, "Stop the export");
    desk_assert_shows(d, "was stopped");
    g_autofree char *after = scratch_listing();
    ck_assert_str_eq(after, before);
}
END_TEST

static const char OFFER[] = "Some of your work is not saved";

static void assert_offered(bool expected) {
    g_autoptr(desk) next = desk_start_on(machine, NULL);
    ck_assert_int_eq(desk_find_text(next, OFFER) != NULL, expected);
}

START_TEST(unsaved_work_is_offered_until_it_is_saved) {
    g_autoptr(desk) first = start_at_end("insert 1\n");
    assert_offered(false);
    desk_command(first, "2");
    g_autoptr(desk) second = desk_start_on(machine, NULL);
    desk_click(second, "Restore");
    desk_assert_tree(second, "[1 2]");
    assert_offered(true);
    name_file(second, 's', "b");
    assert_offered(false);
    desk_ctrl(second, 'k');
    desk_choose(second, "Split against compensate");
    assert_offered(false);

    desk_key(second, KEY_ESCAPE);
    desk_command(second, "3");
    g_autoptr(desk) third = desk_start_on(machine, NULL);
    desk_click(third, "Restore");
    desk_assert_tree(third, "[1 2 3]");
}
END_TEST

START_TEST(an_offer_can_be_put_off_or_discarded) {
    g_autoptr(desk) d = start_at_end("insert 1\n");
    desk_command(d, "2");
    desk_ctrl(d, 'n');
    desk_click(d, "Not now");
    desk_ctrl(d, 'n');
    desk_assert_hides(d, OFFER);
    g_autoptr(desk) next = desk_start_on(machine, NULL);
    desk_click(next, "Discard");
    assert_offered(false);
}
END_TEST

START_TEST(the_work_of_a_window_that_is_still_open_is_not_offered) {
    g_autoptr(desk) first = start_at_end("insert 1\n");
    desk_command(first, "2");
    machine->base.window = "2";
    machine->open_window = "1";
    assert_offered(false);
    machine->open_window = NULL;
    g_autoptr(desk) second = desk_start_on(machine, NULL);
    g_autoptr(desk) third = desk_start_on(machine, NULL);
    desk_click(second, "Discard");
    desk_click(third, "Restore");
    desk_assert_shows(third, "That work is gone");
}
END_TEST

static void answer_once(desk *d) {
    desk_key(d, KEY_RIGHT);
    desk_click(d, "Page 3");
}

START_TEST(two_windows_keep_each_others_settings_and_score) {
    put("a.lesson", "tree [[1] 2 [3]]\nask find 3\n");
    g_autoptr(desk) first = desk_start_on(machine, "a.lesson");
    g_autoptr(desk) second = desk_start_on(machine, "a.lesson");
    desk_ctrl(first, 't');
    desk_text(second, ">");
    answer_once(first);
    answer_once(second);
    g_autoptr(desk) third = desk_start_on(machine, "a.lesson");
    desk_key(third, KEY_RIGHT);
    desk_assert_shows(third, "2 of 2");
    desk_assert_shows(third, "2×");
    ck_assert_double_eq(third->drawn->background.red, theme_get(THEME_DARK).canvas.red);
}
END_TEST

START_TEST(where_the_store_refuses_the_window_goes_on_and_says_so) {
    machine->store.refuses = true;
    put("a.lesson", "tree [[1] 2 [3]]\nask find 3\n");
    g_autoptr(desk) d = desk_start_on(machine, "a.lesson");
    answer_once(d);
    desk_assert_shows(d, "The score lasts only until you quit (the store is full)");
    desk_key(d, KEY_HOME);
    answer_once(d);
    desk_assert_shows(d, "2 of 2");
    desk_key(d, KEY_END);
    desk_text(d, "4");
    desk_key(d, KEY_ENTER);
    desk_assert_shows(d, "Your work is not backed up");
}
END_TEST

START_TEST(the_host_hears_what_to_watch_and_where_text_goes) {
    g_autoptr(desk) d = start_at_end("insert 1\n");
    ck_assert_pstr_eq(machine->watched, "a.lesson");
    ck_assert_double_eq(machine->typing_at.width, 0);
    desk_ctrl(d, 'n');
    ck_assert_ptr_null(machine->watched);
    ck_assert(box_contains(desk_control(d, "Command line"), box_centre(machine->typing_at)));
    machine->scale = 2;
    ck_assert_double_eq(screen_resize(d->screen, 2880, 1640), 2);
    ck_assert_double_eq(screen_resize(d->screen, LEAST_SCREEN_WIDTH, 1640), 1);
}
END_TEST

Suite *test_suite(void) {
    TCase *tests = tcase_create("screen files");
    tcase_add_checked_fixture(tests, scratch_enter, scratch_leave);
    tcase_add_checked_fixture(tests, switch_on, switch_off);
    tcase_add_test(tests, a_file_opens_by_name_by_click_and_by_drop);
    tcase_add_test(tests, a_reload_keeps_its_place_and_the_last_good_version);
    tcase_add_test(tests, undo_brings_back_what_a_reload_replaced);
    tcase_add_loop_test(tests, a_saved_lesson_replays_to_the_same_tree, 0, G_N_ELEMENTS(commands));
    tcase_add_test(tests, the_step_on_screen_is_exported);
    tcase_add_test(tests, an_export_has_the_chosen_look_and_both_sides);
    tcase_add_test(tests, a_whole_lesson_is_exported_while_the_window_goes_on);
    tcase_add_test(tests, a_stopped_export_leaves_nothing);
    tcase_add_test(tests, unsaved_work_is_offered_until_it_is_saved);
    tcase_add_test(tests, an_offer_can_be_put_off_or_discarded);
    tcase_add_test(tests, the_work_of_a_window_that_is_still_open_is_not_offered);
    tcase_add_test(tests, two_windows_keep_each_others_settings_and_score);
    tcase_add_test(tests, where_the_store_refuses_the_window_goes_on_and_says_so);
    tcase_add_test(tests, the_host_hears_what_to_watch_and_where_text_goes);
    tcase_add_test(tests, a_reload_waits_for_a_long_run);
    Suite *suite = suite_create("screen files");
    suite_add_tcase(suite, tests);
    return suite;
}
