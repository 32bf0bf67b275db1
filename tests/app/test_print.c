/* Slides, handouts and worksheets as documents for a browser to print. */
#include "activity/changing.h"
#include "activity/filing.h"
#include "print/print_formats.h"
#include "screen/rooms.h"
#include "support/desk.h"
#include "support/suite.h"

static desk *printing_desk(const char *lesson_text) {
    desk *d = desk_new(lesson_text);
    d->host->base.formats = print_formats;
    d->host->base.format_count = PRINT_FORMAT_COUNT;
    return d;
}

static char *printout(desk *d, const char *path) {
    ck_assert(activity_export(d->screen->doing, path, NULL));
    desk_settle(d);
    desk_assert_shows(d, "ready to print");
    return memory_host_read(d->host, path);
}

static size_t count_of(const char *text, const char *part) {
    size_t count = 0;
    for (; (text = strstr(text, part)); text++)
        count++;
    return count;
}

static const char LESSON[] = "title </title><script>\norder 3\ninsert \"a   b\" <i> c d\n";

START_TEST(slides_and_handouts_hold_every_step_as_text) {
    g_autoptr(desk) d = printing_desk(LESSON);
    g_autofree char *html = printout(d, _i == 0 ? "/a.slides" : "/a.handout");
    const size_t steps = player_length(d->player);
    ck_assert_uint_eq(count_of(html, "<svg"), _i == 0 ? steps : (steps + 2) / 3);
    ck_assert_ptr_nonnull(strstr(html, _i == 0 ? "size: 960pt 540pt" : "size: 595pt 842pt"));
    g_autofree char *last = g_strdup_printf("Step %zu · insert d", steps);
    ck_assert(strstr(html, last) && strstr(html, "a   b") && strstr(html, "&lt;i&gt;"));
    ck_assert(!strstr(html, "<script") && !strstr(html, "<i>") && !strstr(html, "<?xml"));
    ck_assert(g_str_has_suffix(html, "</html>\n"));
    ck_assert_ptr_null(strstr(html, "clip"));
}
END_TEST

START_TEST(a_worksheet_is_fresh_and_follows_the_step_on_screen) {
    g_autoptr(desk) d = printing_desk("order 30\ninsert 1\nindex bplus\norder 4\ninsert 1\n");
    desk_key(d, KEY_END);
    g_random_set_seed(1);
    g_autofree char *first = printout(d, "/a.worksheet");
    g_autofree char *second = printout(d, "/a.worksheet");
    ck_assert(!g_str_equal(first, second));
    ck_assert_uint_eq(player_position(d->player), player_length(d->player));
    ck_assert_ptr_nonnull(strstr(first, activity_setting(d->screen->doing, TS_LEFT).label));
    ck_assert_uint_eq(count_of(first, ">Task 6: "), 2);
    const char *solution = strstr(first, "Worksheet: solution");
    ck_assert(solution &&
              g_strrstr_len(first, solution - first, "<svg") > strstr(first, ">Task 6: "));
}
END_TEST

/* It takes many trials to give up on these rules, and their lesson is gone by then. */
START_TEST(a_worksheet_is_made_in_slices_and_says_when_there_is_none) {
    g_autoptr(desk) d = printing_desk("index prefix\norder 25\n");
    g_random_set_seed(1);
    ck_assert(activity_export(d->screen->doing, "/a.worksheet", NULL));
    ck_assert(activity_is_exporting(d->screen->doing));
    activity_open(d->screen->doing, "03-splitting");
    desk_settle(d);
    desk_assert_shows(d, "cannot print: no tasks that fit on paper");
    ck_assert_ptr_null(memory_files_get(d->host->files, "/a.worksheet"));
}
END_TEST

START_TEST(the_drawer_writes_handouts_and_worksheets_as_pdf) {
    g_autoptr(desk) d = desk_new("order 4\ninsert 1..3\n");
    desk_click(d, "Export");
    desk_click(d, _i ? "Worksheet" : "Handout");
    desk_click(d, "Letter");
    desk_click(d, "Export it");
    desk_settle(d);
    desk_assert_shows(d, "Exported as");
    desk_assert_shows(d, _i ? "-worksheet.pdf" : "-handout.pdf");
}
END_TEST

START_TEST(the_drawer_leaves_out_the_search) {
    g_autoptr(desk) d = printing_desk("order 4\ninsert 1 2\nask insert 3\n");
    desk_click(d, "Export");
    desk_click(d, "No search steps");
    g_autofree char *html = printout(d, "/a.slides");
    ck_assert_uint_eq(count_of(html, "<svg"), 4);
    ck_assert(strstr(html, "Before step 5") && strstr(html, "Step 6") && !strstr(html, "Step 5"));
}
END_TEST

Suite *test_suite(void) {
    TCase *tests = tcase_create("print");
    tcase_set_timeout(tests, 120);
    tcase_add_loop_test(tests, slides_and_handouts_hold_every_step_as_text, 0, 2);
    tcase_add_test(tests, a_worksheet_is_fresh_and_follows_the_step_on_screen);
    tcase_add_test(tests, a_worksheet_is_made_in_slices_and_says_when_there_is_none);
    tcase_add_loop_test(tests, the_drawer_writes_handouts_and_worksheets_as_pdf, 0, 2);
    tcase_add_test(tests, the_drawer_leaves_out_the_search);
    Suite *suite = suite_create("print");
    suite_add_tcase(suite, tests);
    return suite;
}
