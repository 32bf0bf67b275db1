/* The built-in lessons: each runs, those of the course keep their form, and the window leads
 * through them. */
#include "disk/disk.h"
#include "lesson/catalogue.h"
#include "lesson/text/bundled.h"
#include "support/desk.h"
#include "support/lesson_text.h"
#include "support/program.h"
#include "support/suite.h"

enum { LONGEST_SUMMARY = 70, LEAST_PARAGRAPHS = 4 };

static GPtrArray *lessons;
static int course_length;

static const catalogue_entry *listed_lesson(int index) {
    return lessons->pdata[index];
}

START_TEST(a_lesson_runs_and_is_suggested) {
    const catalogue_entry *entry = listed_lesson(_i);
    ck_assert_str_ne(entry->title, entry->name);
    ck_assert((entry->shelf == SHELF_EXAMPLES) == (*entry->summary == '\0'));
    ck_assert(_i == 0 || listed_lesson(_i - 1)->shelf <= entry->shelf);
    g_autoptr(lesson_source) source = lesson_source_open(disk_files(), entry->name, NULL);
    g_autofree char *outcome = source_outcome(source, NULL);
    ck_assert_msg(outcome[0] == '[', "%s", outcome);

    g_autofree char *slip = g_strconcat(entry->name, "x", NULL);
    g_autofree char *hint = g_strdup_printf("did you mean \"%s\"?", entry->name);
    g_autoptr(GError) error = NULL;
    ck_assert_ptr_null(lesson_source_open(disk_files(), slip, &error));
    ck_assert_msg(strstr(error->message, hint), "%s", error->message);
}
END_TEST

static guint count_lines(const char *text, const char *first_word) {
    g_autofree char *pattern = g_strconcat("^", first_word, "\\b", NULL);
    g_auto(GStrv) pieces = g_regex_split_simple(pattern, text, G_REGEX_MULTILINE, 0);
    return g_strv_length(pieces) - 1;
}

START_TEST(a_lesson_of_the_course_has_its_form) {
    const char *name = listed_lesson(_i)->name;
    g_autofree char *text = bundled_text(BUNDLED_LESSONS, name);
    ck_assert_msg(listed_lesson(_i)->number == (unsigned)_i + 1, "%s: the numbers have a gap",
                  name);
    ck_assert_msg(g_regex_match_simple("\\A# .+\ntitle ", text, 0, 0),
                  "%s: no summary and title at the top", name);
    ck_assert_msg(g_utf8_strlen(listed_lesson(_i)->summary, -1) < LONGEST_SUMMARY,
                  "%s: the summary is too long", name);
    ck_assert_msg(count_lines(text, "say") >= LEAST_PARAGRAPHS, "%s: too few paragraphs", name);
    ck_assert_msg(count_lines(text, "ask") > 0, "%s: no ask", name);
    ck_assert_msg(count_lines(text, "expect") > 0, "%s: no expect", name);
    ck_assert_msg(g_regex_match_simple("\nsay In short: .+\\s*\\z", text, 0, 0),
                  "%s: no summary at the end", name);
}
END_TEST

/* A reader may have only a phone, and English as a second language. Two trees are not always side
 * by side. */
START_TEST(a_lesson_has_plain_words) {
    static const char *const banned[] = {
        "terminal",
        "treestep lab",
        "Ctrl\\+",
        "puts? .{1,12} off",
        "set off",
        "fool",
        "signpost",
        "to spare",
        "eye on",
        "(split|delete|insert|merge|This|That|It) leaves (a|it|the|two)",
        "(tree|CDL|one), on the (left|right)",
        "tree on the (left|right)"};
    g_autofree char *text = bundled_text(BUNDLED_LESSONS, listed_lesson(_i)->name);
    for (size_t i = 0; i < G_N_ELEMENTS(banned); i++)
        ck_assert_msg(!g_regex_match_simple(banned[i], text, 0, 0), "%s: %s",
                      listed_lesson(_i)->name, banned[i]);
}
END_TEST

static void assert_open(desk *d, int index) {
    desk_settle(d);
    ck_assert_str_eq(player_side(d->player, TS_LEFT)->source->name, listed_lesson(index)->name);
}

START_TEST(the_start_lists_the_shelves) {
    g_autoptr(desk) d = desk_start(NULL);
    desk_assert_tree(d, "[]");
    desk_assert_shows(d, listed_lesson(0)->summary);
    desk_assert_hides(d, "✓");
    desk_key(d, KEY_DOWN);
    desk_key(d, KEY_ENTER);
    assert_open(d, 0);
    desk_assert_hides(d, "Pick a lesson");

    const int last = (int)lessons->len - 1;
    desk_ctrl(d, 'l');
    desk_choose(d, listed_lesson(last)->title);
    assert_open(d, last);
}
END_TEST

START_TEST(the_last_step_ticks_a_lesson_and_offers_the_next) {
    g_autoptr(desk) d = desk_start(listed_lesson(0)->name);
    desk_assert_hides(d, "Next lesson");
    desk_key(d, KEY_END);
    desk_key(d, KEY_ENTER);
    assert_open(d, 1);
    desk_key(d, KEY_END);
    desk_click(d, "Next lesson");
    assert_open(d, 2);

    g_autoptr(desk) later = desk_start(NULL);
    desk_assert_shows(later, "✓");
    desk_click(later, "Go on with the course");
    assert_open(later, 2);
}
END_TEST

START_TEST(the_course_ends_with_its_last_lesson) {
    g_autoptr(desk) d = desk_start(listed_lesson(course_length - 1)->name);
    desk_key(d, KEY_END);
    desk_assert_hides(d, "Next lesson");
}
END_TEST

START_TEST(a_lesson_cut_short_by_typing_is_not_finished) {
    g_autoptr(desk) d = desk_start(listed_lesson(0)->name);
    desk_command(d, "find 1");
    ck_assert_uint_eq(player_position(d->player), player_length(d->player));
    desk_assert_hides(d, "Next lesson");
    desk_ctrl(d, 'l');
    desk_assert_hides(d, "✓");
}
END_TEST

START_TEST(two_windows_keep_each_others_ticks) {
    g_autoptr(desk) one = desk_start(listed_lesson(0)->name);
    g_autoptr(desk) other = desk_start(listed_lesson(1)->name);
    desk_key(one, KEY_END);
    desk_key(other, KEY_END);
    g_autoptr(desk) later = desk_start(NULL);
    desk_assert_shows(later, "Go on with lesson 3");
}
END_TEST

Suite *test_suite(void) {
    lessons = catalogue_lessons();
    while (listed_lesson(course_length)->shelf == SHELF_COURSE)
        course_length++;
    TCase *files = tcase_create("lessons");
    tcase_add_loop_test(files, a_lesson_runs_and_is_suggested, 0, (int)lessons->len);
    tcase_add_loop_test(files, a_lesson_of_the_course_has_its_form, 0, course_length);
    tcase_add_loop_test(files, a_lesson_has_plain_words, 0, course_length);
    TCase *window = tcase_create("window");
    tcase_add_checked_fixture(window, scratch_enter, scratch_leave);
    tcase_add_test(window, the_start_lists_the_shelves);
    tcase_add_test(window, the_last_step_ticks_a_lesson_and_offers_the_next);
    tcase_add_test(window, the_course_ends_with_its_last_lesson);
    tcase_add_test(window, a_lesson_cut_short_by_typing_is_not_finished);
    tcase_add_test(window, two_windows_keep_each_others_ticks);
    Suite *suite = suite_create("course");
    suite_add_tcase(suite, files);
    suite_add_tcase(suite, window);
    return suite;
}
