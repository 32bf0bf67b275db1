/* The screen on a phone: its sizes, upright and sideways, and what fingers do. */
#include <math.h>

#include "lesson/text/bundled.h"
#include "screen/rooms.h"
#include "support/desk.h"
#include "support/suite.h"
#include "views/tree/tree_view.h"

static const point phones[] = {{360, 640}, {640, 360}};

static memory_host *machine;

static void switch_on(void) {
    machine = memory_host_new();
}

static void switch_off(void) {
    memory_host_free(machine);
}

static desk *phone_with(const char *lesson_name, point size) {
    desk *d = desk_start_on(machine, lesson_name);
    desk_resize(d, size.x, size.y);
    desk_settle(d);
    return d;
}

static desk *phone_showing(const char *lesson_text) {
    memory_host_put(machine, "a.lesson", lesson_text);
    return phone_with("a.lesson", phones[0]);
}

static camera camera_of(const desk *d) {
    return tree_view_stage(d->screen->views[VIEW_TREE], TS_LEFT)->shown->camera;
}

static bool is_across(box inner, box outer) {
    return inner.x >= outer.x - 1 && box_right(inner) <= box_right(outer) + 1;
}

/* Nodes and keys are as large as the tree has them, so a finger reaches them from beside. */
static void assert_controls_fit(const desk *d, const char *where) {
    const GArray *controls = screen_controls(d->screen);
    for (guint i = 0; i < controls->len; i++) {
        const control *it = &g_array_index(controls, control, i);
        if (it->kind == CONTROL_SURFACE || g_str_has_prefix(it->name, "Page ") ||
            g_str_has_prefix(it->name, "Key "))
            continue;
        if (fmin(it->area.width, it->area.height) < FINGER_SIZE ||
            !is_across(it->area, d->screen->at.whole) ||
            (!it->inside && box_bottom(it->area) > d->drawn->height))
            ck_abort_msg("%s: \"%s\" is too small, or off the screen", where, it->name);
    }
}

/* Only the tree may run out at the sides. */
static void assert_texts_fit(const desk *d, const char *where) {
    const box viewport = d->screen->at.viewport[TS_LEFT];
    bool in_tree = false;
    for (guint i = 0; i < d->drawn->shapes->len; i++) {
        const shape *it = scene_shape(d->drawn, i);
        if (it->kind == SHAPE_CLIP || it->kind == SHAPE_UNCLIP)
            in_tree = it->kind == SHAPE_CLIP && it->area.y == viewport.y &&
                      it->area.height == viewport.height;
        else if (it->kind == SHAPE_TEXT && !in_tree && !is_across(it->area, d->screen->at.whole))
            ck_abort_msg("%s: \"%s\" is cut off", where, it->text->string);
    }
}

static void assert_fits(desk *d) {
    desk_settle(d);
    g_autofree char *where = screen_title(d->screen);
    assert_controls_fit(d, where);
    assert_texts_fit(d, where);
    /* A table is shown whole, and may be zoomed. */
    ck_assert_double_ge(KEY_SIZE * camera_of(d).zoom, d->screen->at.table ? 12 : 14);
}

START_TEST(a_lesson_can_be_taken_with_one_button) {
    g_autoptr(GPtrArray) names = bundled_names(BUNDLED_LESSONS);
    g_autoptr(desk) d = phone_with(names->pdata[_i / 2], phones[_i % 2]);
    while (player_position(d->player) < player_length(d->player)) {
        assert_fits(d);
        const narration *told = &tree_view_stage(d->screen->views[VIEW_TREE], TS_LEFT)->told;
        const shape *caption = desk_find_text(d, told->what);
        ck_assert(activity_is_in(d->screen->doing, MODE_QUESTION) ||
                  (caption && caption->style.size >= 14));
        desk_tap(d, "Step on");
    }
}
END_TEST

static const char *const menus[] = {"Lessons", "Rules", "Compare", "Save",
                                    "Export",  "View",  "Help",    "Practice"};

START_TEST(every_menu_fits) {
    g_autoptr(desk) d = phone_with("tour-bplus", phones[_i % 2]);
    desk_tap(d, "Menu");
    assert_fits(d);
    desk_tap(d, menus[_i / 2]);
    assert_fits(d);
    desk_tap(d, g_str_equal(menus[_i / 2], "Practice") ? "Details" : "Close");
    assert_fits(d);
}
END_TEST

START_TEST(a_swipe_scrolls_the_list_and_a_tap_opens_a_lesson) {
    g_autoptr(desk) d = phone_with(NULL, phones[0]);
    const point from = box_centre(desk_control(d, "Compensation"));
    desk_swipe(d, from, (point){from.x, from.y - 200});
    ck_assert_double_eq_tol(box_centre(desk_control(d, "Compensation")).y, from.y - 200, 1);
    ck_assert_uint_eq(player_length(d->player), 0);
    desk_tap(d, "Compensation");
    ck_assert_str_eq(player_side(d->player, TS_LEFT)->source->name, "04-compensation");
}
END_TEST

START_TEST(fingers_drag_and_pinch_the_tree) {
    g_autoptr(desk) d = phone_showing("given insert 1..20\n");
    const camera before = camera_of(d);
    const point middle = box_centre(desk_control(d, "Tree"));
    desk_swipe(d, middle, (point){middle.x + 35, middle.y});
    ck_assert_double_eq_tol(camera_of(d).centre.x, before.centre.x - 35 / before.zoom, 1e-6);
    desk_input(d, (input){.kind = INPUT_PRESS, .at = middle, .touch = true});
    desk_input(d, (input){.kind = INPUT_PINCH, .at = middle, .amount = 1.5});
    desk_input(d, (input){.kind = INPUT_RELEASE, .at = middle, .touch = true});
    ck_assert_double_eq_tol(camera_of(d).zoom, 1.5 * before.zoom, 1e-6);
    desk_assert_hides(d, "Delete it");
    desk_tap(d, "Fit");
    ck_assert_double_eq(camera_of(d).zoom, before.zoom);
    desk_tap(d, "All");
    desk_settle(d);
    ck_assert(is_across(desk_find_text(d, "20")->area, d->screen->at.whole));
    ck_assert_double_lt(camera_of(d).zoom, before.zoom);
}
END_TEST

START_TEST(a_tapped_key_can_be_deleted) {
    g_autoptr(desk) d = phone_showing("tree [[1] 2 [47 5000]]\n");
    desk_tap_at(d, box_centre(desk_find_text(d, "5000")->area));
    assert_fits(d);
    desk_tap(d, "Delete it");
    desk_settle(d);
    desk_assert_tree(d, "[[1] 2 [47]]");
}
END_TEST

START_TEST(a_question_is_answered_by_taps_near_their_targets) {
    g_autoptr(desk) d = phone_showing("order 3\ngiven insert 1..8\nask insert 9\n");
    desk_tap(d, "Step on");
    desk_settle(d);
    const box leaf = desk_control(d, "Page 5");
    ck_assert_double_lt(leaf.height, FINGER_SIZE - 4);
    desk_tap_at(d, (point){box_centre(leaf).x, box_bottom(leaf) + 2});
    desk_assert_shows(d, "Right");
    desk_settle(d);
    assert_fits(d);
    desk_tap(d, "Merge");
    assert_fits(d);
    desk_tap(d, "Go on");
    desk_settle(d);
    desk_assert_tree(d, "[[[1] 2 [3]] 4 [[5] 6 [7] 8 [9]]]");
}
END_TEST

START_TEST(a_comparison_shows_one_side_at_a_time) {
    g_autoptr(desk) d = phone_showing("order 3\nversus index bplus\ninsert 1..3\n");
    desk_key(d, KEY_END);
    assert_fits(d);
    desk_assert_shows(d, "3 keys · height 2");
    desk_assert_hides(d, "B+-tree");
    desk_tap(d, "Right");
    desk_assert_shows(d, "B+-tree");
}
END_TEST

START_TEST(beside_a_keyboard_the_tree_and_the_line_stay_in_sight) {
    g_autoptr(desk) d = phone_with(NULL, phones[0]);
    desk_tap(d, "My own keys");
    desk_resize(d, 360, 300);
    desk_text(d, "5 6");
    desk_tap(d, "Insert");
    assert_fits(d);
    desk_assert_tree(d, "[5 6]");
    ck_assert_double_ge(desk_control(d, "Tree").height, 240);
}
END_TEST

START_TEST(a_notice_leaves_the_tree_in_sight) {
    g_autoptr(desk) d = phone_with(NULL, phones[_i]);
    desk_tap(d, "My own keys");
    desk_text(d, "Insert the keys 5 and 6.");
    desk_tap(d, "Insert");
    assert_fits(d);
    desk_assert_shows(d, "left out");
    ck_assert(!box_overlaps(desk_find_text(d, "left out")->area, desk_control(d, "Tree")));
}
END_TEST

START_TEST(the_presenter_view_can_be_stepped_and_left_by_touch) {
    g_autoptr(desk) d = phone_with("tour-btree", _i ? (point){1180, 820} : phones[1]);
    desk_ctrl(d, ',');
    desk_tap(d, "Presenter view");
    desk_tap(d, "Step on");
    ck_assert(screen_wants_full_screen(d->screen) && player_position(d->player) == 1);
    desk_tap(d, "Leave this view");
    ck_assert(!screen_wants_full_screen(d->screen));
}
END_TEST

Suite *test_suite(void) {
    g_autoptr(GPtrArray) names = bundled_names(BUNDLED_LESSONS);
    TCase *tests = tcase_create("narrow screen");
    tcase_add_checked_fixture(tests, switch_on, switch_off);
    tcase_add_loop_test(tests, a_lesson_can_be_taken_with_one_button, 0, 2 * (int)names->len);
    tcase_add_loop_test(tests, every_menu_fits, 0, 2 * G_N_ELEMENTS(menus));
    tcase_add_test(tests, a_swipe_scrolls_the_list_and_a_tap_opens_a_lesson);
    tcase_add_test(tests, fingers_drag_and_pinch_the_tree);
    tcase_add_test(tests, a_tapped_key_can_be_deleted);
    tcase_add_test(tests, a_question_is_answered_by_taps_near_their_targets);
    tcase_add_test(tests, a_comparison_shows_one_side_at_a_time);
    tcase_add_test(tests, beside_a_keyboard_the_tree_and_the_line_stay_in_sight);
    tcase_add_loop_test(tests, a_notice_leaves_the_tree_in_sight, 0, 2);
    tcase_add_loop_test(tests, the_presenter_view_can_be_stepped_and_left_by_touch, 0, 2);
    Suite *suite = suite_create("narrow screen");
    suite_add_tcase(suite, tests);
    return suite;
}
