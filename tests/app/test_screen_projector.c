/* What a lecture hall sees: page counts, two trees, the tags of rules, and tables. */
#include "screen/access.h"
#include "support/desk.h"
#include "support/suite.h"

#define NAMES                                                                                      \
    "Brandt Califieri Crick Einstein ElSaid Gold Katz Kim Mozart Singh Srinivasan Wu Adams"
#define TABLE "table Keys | Levels\nrow 100 | 2\nrow 1,000,000 | 4\nsay Look.\n"

static desk *projected(const char *lesson_text) {
    desk *d = desk_new(lesson_text);
    desk_resize(d, 1920, 1080);
    desk_key(d, KEY_F11);
    return d;
}

static void step_on(desk *d) {
    desk_key(d, KEY_RIGHT);
    desk_settle(d);
}

static bool has_control(const desk *d, const char *name) {
    box area;
    return screen_find_control(d->screen, name, &area);
}

static void assert_says(const desk *d, const char *words) {
    screen_words told = screen_describe(d->screen, d->drawn);
    ck_assert_msg(strstr(told.caption, words), "\"%s\" is not in \"%s\"", words, told.caption);
    screen_words_clear(&told);
}

START_TEST(pages_are_counted_as_they_are_read) {
    g_autoptr(desk) d = desk_new("order 3\ngiven insert 1..7\nfind 1\nfind 7");
    desk_key(d, KEY_DOWN);
    desk_settle(d);
    step_on(d);
    desk_assert_shows(d, "1 / 4");
    step_on(d);
    desk_assert_shows(d, "2 / 5");
    desk_key(d, KEY_F11);
    desk_assert_hides(d, "Pages, this find");
}
END_TEST

START_TEST(a_resting_mouse_covers_no_step) {
    g_autoptr(desk) d = desk_new("tree [777]\nsay One.\nsay Two.");
    desk_settle(d);
    const point at = box_centre(desk_find_text(d, "777")->area);
    desk_input(d, (input){.kind = INPUT_MOTION, .at = at});
    desk_assert_shows(d, "root and leaf");
    step_on(d);
    desk_assert_hides(d, "root and leaf");
    desk_input(d, (input){.kind = INPUT_MOTION, .at = {at.x + 1, at.y}});
    desk_assert_shows(d, "root and leaf");
}
END_TEST

START_TEST(a_lesson_that_speaks_of_pages_shows_them_but_not_in_a_question) {
    g_autoptr(desk) d =
        projected("order 3\ngiven insert 1..7\nfind 7\nsay Three reads.\nask find 7");
    step_on(d);
    desk_assert_shows(d, "Pages, this find");
    ck_assert_double_ge(desk_find_text(d, "written")->style.size, 26);
    assert_says(d, "This find: 1 page read");
    while (!desk_find_text(d, "Three reads."))
        step_on(d);
    desk_assert_shows(d, "Pages, last find");
    step_on(d);
    desk_assert_hides(d, "Pages, ");
    desk_resize(d, 360, 640);
    desk_assert_hides(d, "pages read");
}
END_TEST

/* The right tree's surface is the last that is listed. */
static bool is_stacked(const desk *d) {
    return desk_control(d, "Tree").y > 300;
}

START_TEST(wide_trees_are_stacked_for_the_whole_scene) {
    g_autoptr(desk) d = projected("index bplus\norder 4\nversus index prefix\ninsert " NAMES);
    for (size_t i = 0; i < player_length(d->player); i++) {
        ck_assert(is_stacked(d));
        player_seek(d->player, i + 1);
        desk_wait(d, 5);
    }
    desk_settle(d);
    const shape *key = desk_find_text(d, "Wu");
    ck_assert_double_ge(key->style.size * key->zoom, 22);
    const box lower = desk_control(d, "Tree");
    ck_assert(box_contains(lower, box_centre(key->area)));
    desk_click_at(d, box_centre(key->area));
    ck_assert(has_control(d, "Find it"));
}
END_TEST

START_TEST(small_trees_stay_side_by_side) {
    g_autoptr(desk) d = projected("order 3\nversus index bplus\ninsert 1..4");
    ck_assert(!is_stacked(d));
}
END_TEST

START_TEST(nothing_tells_where_the_trees_part_until_they_do) {
    g_autoptr(desk) d = desk_new("order 3\nversus index bplus\ninsert 1..4");
    const size_t parted = player_operation_end(d->player, 3);
    for (size_t i = 0; i <= player_length(d->player); i++) {
        player_seek(d->player, i);
        desk_wait(d, 5);
        ck_assert_int_eq(desk_find_text(d, "differ after operation 3") != NULL, i >= parted);
        ck_assert_int_eq(desk_find_text(d, "The trees are the same") != NULL, i < parted);
    }
}
END_TEST

static const point sizes[] = {{1366, 768}, {360, 640}, {640, 360}};

START_TEST(a_tag_opens_the_drawer_at_its_rule) {
    g_autoptr(desk) d = desk_new("index bplus\ngiven insert 1..4\nfind 3");
    desk_resize(d, sizes[_i].x, sizes[_i].y);
    step_on(d);
    desk_assert_shows(d, "rule: equal right");
    desk_tap(d, "Rule: equal right");
    const box choice = desk_control(d, "equal left");
    ck_assert(box_contains(desk_control(d, "Contents"), box_centre(choice)));
    desk_tap(d, "equal left");
    desk_settle(d);
    ck_assert_int_eq(timeline_setting(player_steps(d->player), 0).rules.equal, TS_LEFT);
}
END_TEST

static int times_shown(const desk *d, const char *text) {
    int count = 0;
    for (guint i = 0; i < d->drawn->shapes->len; i++) {
        const shape *it = scene_shape(d->drawn, i);
        count += it->kind == SHAPE_TEXT && g_str_equal(it->text->string, text);
    }
    return count;
}

START_TEST(a_table_is_shown_once_and_whole_and_hides_its_tree_from_the_mouse) {
    g_autoptr(desk) d = desk_new(_i % 2 ? "versus index bplus\ngiven insert 1..9\n" TABLE "find 1"
                                        : "given insert 1..9\n" TABLE "find 1");
    desk_resize(d, sizes[_i / 2].x, sizes[_i / 2].y);
    desk_drag(d, box_centre(desk_control(d, "Tree")), (point){20, 150});
    step_on(d);
    ck_assert_int_eq(times_shown(d, "1,000,000"), 1);
    desk_assert_hides(d, "The trees");
    assert_says(d, "Keys: 1,000,000; Levels: 4");
    const box room = desk_control(d, "Table");
    ck_assert(box_contains(room, box_centre(desk_find_text(d, "1,000,000")->area)));
    for (int x = -100; x <= 100; x += 25)
        for (int y = -50; y <= 50; y += 25) {
            desk_click_at(d, (point){box_centre(room).x + x, box_centre(room).y + y});
            ck_assert(!has_control(d, "Find it"));
            desk_assert_hides(d, "Page ");
        }
    const double zoom = desk_find_text(d, "1,000,000")->zoom;
    desk_wheel(d, box_centre(room), 1);
    ck_assert_double_gt(desk_find_text(d, "1,000,000")->zoom, zoom);
}
END_TEST

Suite *test_suite(void) {
    TCase *tests = tcase_create("screen projector");
    tcase_add_test(tests, a_resting_mouse_covers_no_step);
    tcase_add_test(tests, pages_are_counted_as_they_are_read);
    tcase_add_test(tests, a_lesson_that_speaks_of_pages_shows_them_but_not_in_a_question);
    tcase_add_test(tests, wide_trees_are_stacked_for_the_whole_scene);
    tcase_add_test(tests, small_trees_stay_side_by_side);
    tcase_add_test(tests, nothing_tells_where_the_trees_part_until_they_do);
    tcase_add_loop_test(tests, a_tag_opens_the_drawer_at_its_rule, 0, G_N_ELEMENTS(sizes));
    tcase_add_loop_test(tests, a_table_is_shown_once_and_whole_and_hides_its_tree_from_the_mouse, 0,
                        2 * G_N_ELEMENTS(sizes));
    Suite *suite = suite_create("screen projector");
    suite_add_tcase(suite, tests);
    return suite;
}
