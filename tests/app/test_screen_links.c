/* Links in the screen of a web page: opening, the address, sharing, and work across a reload. */
#include "activity/filing.h"
#include "activity/linking.h"
#include "link/link.h"
#include "screen/rooms.h"
#include "support/desk.h"
#include "support/suite.h"

#define OFFER "Some of your work is not saved."
#define COURSE_TREE "[[1] 2 [3 4]]"

static memory_host *page;

static void start_page(void) {
    page = memory_host_new();
    memory_host_be_page(page, "https://example.org/treestep.html");
    memory_host_put(page, "/home/ada/a.lesson", "book books/own.book\nload /srv/private/keys\n");
    memory_host_put(page, "/home/ada/books/own.book", "book ../base.book\ntitle Ours\n");
    memory_host_put(page, "/home/ada/base.book", "order 3\n");
    memory_host_put(page, "/srv/private/keys", "1 2 3 4\n");
}

static void end_page(void) {
    memory_host_free(page);
}

static activity *doing(const desk *d) {
    return d->screen->doing;
}

static const char *told(const desk *d) {
    return activity_notice(doing(d))->text ? activity_notice(doing(d))->text : "";
}

#define assert_told(d, words) ck_assert_msg(strstr(told(d), words), "it says \"%s\"", told(d))

static void follow(desk *d, const char *fragment) {
    g_autofree char *given = g_strdup(fragment);
    g_free(page->fragment);
    page->fragment = g_strdup(given);
    desk_input(d, (input){.kind = INPUT_LINK, .text = given});
    desk_settle(d);
}

static desk *visit(const char *fragment) {
    desk *d = desk_start_on(page, NULL);
    follow(d, fragment);
    return d;
}

/* The store and the address last, and the files do not. */
static desk *reload(desk *d) {
    desk_free(d);
    g_auto(GStrv) paths = memory_files_paths(page->files);
    for (char **path = paths; *path; path++)
        memory_files_remove(page->files, *path);
    return visit(page->fragment);
}

static guint kept_count(void) {
    return g_hash_table_size(page->store.shelves[STORE_WORK]);
}

static desk *work_on_the_course(void) {
    desk *d = desk_start_on(page, "/home/ada/a.lesson");
    desk_key(d, KEY_END);
    desk_command(d, "insert 5");
    return d;
}

START_TEST(a_link_opens_at_its_step) {
    g_autoptr(desk) d = visit("name=03-splitting&step=12");
    ck_assert_uint_eq(player_position(d->player), 12);
    follow(d, "lesson=order 3%0Ainsert 1..4&step=end");
    desk_assert_tree(d, COURSE_TREE);
    follow(d, "lesson=insert 7&step=99999999999999999999999");
    desk_assert_tree(d, "[7]");
    follow(d, "");
    desk_assert_tree(d, "[7]");
    ck_assert_uint_eq(kept_count(), 0);
}
END_TEST

START_TEST(the_address_follows_the_work_only_when_it_changes) {
    g_autoptr(desk) d = visit("");
    follow(d, "name=03-splitting");
    ck_assert_int_eq(page->fragments_shown, 0);
    desk_key(d, KEY_RIGHT);
    desk_settle(d);
    ck_assert_str_eq(page->fragment, "name=03-splitting&step=1");
    desk_ctrl(d, 'p');
    desk_key(d, KEY_END);
    desk_settle(d);
    ck_assert(activity_is_in(doing(d), MODE_PRACTICE));
    ck_assert_int_eq(page->fragments_shown, 1);
    desk_ctrl(d, 'p');
    desk_ctrl(d, 'n');
    ck_assert_str_eq(page->fragment, "");
    desk_command(d, "7");
    ck_assert(g_str_has_prefix(page->fragment, "lesson=insert%207%0A&step="));
}
END_TEST

START_TEST(the_address_waits_for_a_long_lesson) {
    g_autoptr(desk) d = visit("name=03-splitting");
    desk_input(d, (input){.kind = INPUT_LINK, .text = "lesson=random%2040000%0A&step=5"});
    desk_settle(d);
    ck_assert_uint_eq(player_position(d->player), 5);
    ck_assert_int_eq(page->fragments_shown, 0);
}
END_TEST

static const struct {
    const char *fragment, *message;
} BAD[] = {
    {"lesson=insert%2", "missing"},
    {"name=03-spliting", "Did you mean \"03-splitting\"?"},
    {"lesson=insert 1%0Ainsrt 2", "error in line 2: unknown command"},
    {"lesson=insert 1%0Abulk 2 3", "error in line 2: bulk needs an empty index"},
    {"lesson=load /srv/private/keys", "cannot read the data file"},
    {"lesson=book ../home/ada/base.book", "cannot read the book"},
    {"name=03-splitting&versus=book /home/ada/base.book", "cannot read the book"},
};

START_TEST(a_bad_link_leaves_the_lesson_and_the_address) {
    g_autoptr(desk) d = visit("lesson=insert%201%0A&step=1");
    follow(d, BAD[_i].fragment);
    desk_assert_shows(d, BAD[_i].message);
    ck_assert_str_eq(page->fragment, BAD[_i].fragment);
    desk_key(d, KEY_HOME);
    ck_assert_str_eq(page->fragment, "lesson=insert%201%0A");

    g_autoptr(desk) fresh = visit(BAD[_i].fragment);
    desk_assert_shows(fresh, BAD[_i].message);
    ck_assert_str_eq(page->fragment, BAD[_i].fragment);
}
END_TEST

START_TEST(a_shared_link_has_the_files_and_none_of_their_folders) {
    g_autoptr(desk) d = desk_start_on(page, "/home/ada/a.lesson");
    desk_key(d, KEY_END);
    activity_share(doing(d));
    assert_told(d, "all of base.book, keys.txt, own.book.");
    ck_assert_ptr_null(strstr(told(d), "Save as page"));
    g_autofree char *whole = g_strconcat(page->page.address, "#", page->fragment, NULL);
    ck_assert_str_eq(page->clipboard, whole);
    ck_assert(!strstr(whole, "ada") && !strstr(whole, "private") && !strstr(whole, "%2F"));
    d = reload(d);
    desk_assert_tree(d, COURSE_TREE);

    page->page.address = "file:///C:/treestep%20(1).html";
    activity_share(doing(d));
    assert_told(d, "Save as page");
    ck_assert(g_str_has_prefix(page->clipboard, "file:///C:/treestep%20%281%29.html#lesson="));
}
END_TEST

START_TEST(a_saved_page_opens_where_the_lesson_is) {
    g_autoptr(desk) d = visit("name=03-splitting&versus=order%205&step=3");
    ck_assert(activity_save_page(doing(d), "/out/a.html", NULL));
    g_autofree char *copy = memory_host_read(page, "/out/a.html");
    ck_assert_str_eq(copy, "<page>name=03-splitting&versus=order%205&step=3</page>");
}
END_TEST

START_TEST(a_failed_check_keeps_its_step_in_a_link) {
    g_autoptr(desk) d = visit("lesson=insert 1%0Aexpect [2]%0Ainsert 3&step=end");
    const size_t length = player_length(d->player);
    d = reload(d);
    ck_assert_uint_eq(player_length(d->player), length);
}
END_TEST

START_TEST(a_reload_adopts_the_work_that_it_shows) {
    g_autoptr(desk) d = work_on_the_course();
    for (int i = 0; i < 2; i++) {
        d = reload(d);
        desk_assert_tree(d, "[[1] 2 [3] 4 [5]]");
        desk_assert_hides(d, OFFER);
        ck_assert_uint_eq(kept_count(), 1);
    }
    desk_command(d, "insert 6");
    ck_assert_uint_eq(kept_count(), 1);
    ck_assert(activity_save(doing(d), "/a.lesson", NULL));
    ck_assert_uint_eq(kept_count(), 0);
}
END_TEST

START_TEST(each_of_two_tabs_adopts_its_own_work) {
    g_autoptr(desk) first = visit("");
    desk_command(first, "1");
    g_autofree char *address = g_strdup(page->fragment);
    page->base.window = "2";
    g_autoptr(desk) second = visit("");
    desk_command(second, "2");
    page->open_window = "2";
    page->base.window = "3";
    g_autoptr(desk) again = visit(address);
    desk_assert_tree(again, "[1]");
    desk_assert_hides(again, OFFER);
    ck_assert_uint_eq(kept_count(), 2);
}
END_TEST

START_TEST(work_is_restored_with_its_files_and_its_comparison) {
    g_autoptr(desk) d = work_on_the_course();
    g_autofree char *compared = g_strconcat(page->fragment, "&versus=order 5&step=end", NULL);
    follow(d, compared);
    desk_command(d, "insert 6");
    page->fragment[0] = '\0';
    d = reload(d);
    desk_click(d, "Restore");
    desk_settle(d);
    desk_assert_tree(d, "[[1] 2 [3] 4 [5 6]]");
    ck_assert_str_eq(player_versus(d->player), "order 5");
}
END_TEST

START_TEST(work_too_large_for_an_address_clears_it) {
    g_autofree char *padding = g_strnfill(3 << 20, '#');
    g_autofree char *data = g_strconcat("1 2 3 4 ", padding, NULL);
    memory_host_put(page, "/srv/private/keys", data);
    g_autoptr(desk) d = visit("name=03-splitting");
    desk_input(d, (input){.kind = INPUT_DROP, .text = "/home/ada/a.lesson"});
    desk_settle(d);
    ck_assert_str_eq(page->fragment, "");
    activity_share(doing(d));
    assert_told(d, "No link can be made");
    ck_assert(activity_save_page(doing(d), "/a.html", NULL));
    desk_key(d, KEY_END);
    desk_key(d, KEY_ENTER);
    desk_text(d, "9");
    desk_key(d, KEY_ENTER);
    desk_settle(d);
    assert_told(d, "not backed up");
}
END_TEST

START_TEST(a_lesson_from_a_link_is_saved_with_its_files) {
    g_autoptr(desk) d = reload(work_on_the_course());
    if (_i == 1)
        page->base.page = NULL;
    ck_assert(activity_save(doing(d), "/out/b.lesson", NULL));
    ck_assert(activity_save(doing(d), "/out/b.lesson", NULL));
    g_autofree char *text = memory_host_read(page, "/out/b.lesson");
    ck_assert_str_eq(text, "book own.book\nload keys.txt\ninsert 5\n");
    g_autoptr(desk) saved = desk_start_on(page, "/out/b.lesson");
    desk_key(saved, KEY_END);
    desk_assert_tree(saved, "[[1] 2 [3] 4 [5]]");

    memory_host_put(page, "/out/keys.txt", "another");
    ck_assert_int_eq(activity_save(doing(d), "/out/b.lesson", NULL), _i == 0);
}
END_TEST

START_TEST(on_a_page_a_saved_lesson_keeps_its_paths_as_written) {
    g_autoptr(desk) d = desk_start_on(page, "/home/ada/a.lesson");
    ck_assert(activity_save(doing(d), "/downloads/a.lesson", NULL));
    ck_assert_str_eq(told(d), "Saved as a.lesson");
    g_autofree char *text = memory_host_read(page, "/downloads/a.lesson");
    ck_assert_str_eq(text, "book books/own.book\nload /srv/private/keys\n");
}
END_TEST

Suite *test_suite(void) {
    TCase *tests = tcase_create("screen links");
    tcase_set_timeout(tests, 120);
    tcase_add_checked_fixture(tests, start_page, end_page);
    tcase_add_test(tests, a_link_opens_at_its_step);
    tcase_add_test(tests, the_address_follows_the_work_only_when_it_changes);
    tcase_add_test(tests, the_address_waits_for_a_long_lesson);
    tcase_add_loop_test(tests, a_bad_link_leaves_the_lesson_and_the_address, 0, G_N_ELEMENTS(BAD));
    tcase_add_test(tests, a_shared_link_has_the_files_and_none_of_their_folders);
    tcase_add_test(tests, a_saved_page_opens_where_the_lesson_is);
    tcase_add_test(tests, a_failed_check_keeps_its_step_in_a_link);
    tcase_add_test(tests, a_reload_adopts_the_work_that_it_shows);
    tcase_add_test(tests, each_of_two_tabs_adopts_its_own_work);
    tcase_add_test(tests, work_is_restored_with_its_files_and_its_comparison);
    tcase_add_test(tests, work_too_large_for_an_address_clears_it);
    tcase_add_loop_test(tests, a_lesson_from_a_link_is_saved_with_its_files, 0, 2);
    tcase_add_test(tests, on_a_page_a_saved_lesson_keeps_its_paths_as_written);
    Suite *suite = suite_create("screen links");
    suite_add_tcase(suite, tests);
    return suite;
}
