/* Check my homework, by mouse, keys and touch; and a failed `expect`, which looks the same. */
#include "support/desk.h"
#include "support/suite.h"

#define TASK                                                                                       \
    "Insert 2, 3, 5, 7, 11, 17, 19, 23, 29 and 31 into an empty B+-tree of order 4.\n"             \
    "Then delete 23 and 19."
#define KEY "[[[2 3] 5 [5 7]] 11 [[11 17] 19 [29 31]]]"

static memory_host *machine;

static void switch_on(void) {
    machine = memory_host_new();
}

static void switch_off(void) {
    memory_host_free(machine);
}

static void paste(desk *d, const char *text) {
    g_free(machine->clipboard);
    machine->clipboard = g_strdup(text);
    desk_ctrl(d, 'v');
}

static const char *text_in(const desk *d, const char *name) {
    const GArray *controls = screen_controls(d->screen);
    for (guint i = 0; i < controls->len; i++)
        if (g_str_equal(g_array_index(controls, control, i).name, name))
            return g_array_index(controls, control, i).text->text->str;
    ck_abort_msg("there is no field \"%s\"", name);
}

#define assert_drawn(d, brackets) ck_assert_str_eq(text_in(d, "The tree as text"), brackets)

static desk *at_homework(void) {
    desk *d = desk_start_on(machine, NULL);
    desk_click(d, "Check my homework");
    return d;
}

static desk *checked(const char *task, const char *mine, const char *key) {
    desk *d = at_homework();
    paste(d, task);
    desk_click(d, "My tree");
    paste(d, mine);
    desk_click(d, "Answer key");
    paste(d, key);
    desk_click(d, "Check");
    desk_settle(d);
    return d;
}

/* How many nodes have the thick outline of that tone. */
static int marked_nodes(const desk *d, tone as) {
    const colour wanted = d->drawn->colours.tones[as];
    int count = 0;
    for (guint i = 0; i < d->drawn->shapes->len; i++) {
        const shape *it = scene_shape(d->drawn, i);
        count += it->kind == SHAPE_BOX && it->pen.width > 2.6 && it->pen.stroke.red == wanted.red &&
                 it->pen.stroke.green == wanted.green;
    }
    return count;
}

static const point sizes[] = {{1366, 768}, {360, 640}, {640, 360}};

START_TEST(the_start_has_three_doors) {
    g_autoptr(desk) d = desk_start_on(machine, NULL);
    desk_resize(d, sizes[_i].x, sizes[_i].y);
    static const char *const doors[] = {"Go on with the course", "My own keys",
                                        "Check my homework"};
    for (size_t i = 0; i < G_N_ELEMENTS(doors); i++)
        ck_assert_double_le(box_bottom(desk_control(d, doors[i])), sizes[_i].y);
    desk_tap(d, "My own keys");
    desk_text(d, "5 6");
    desk_key(d, KEY_ENTER);
    desk_settle(d);
    desk_assert_tree(d, "[5 6]");
}
END_TEST

START_TEST(four_presses_lead_to_the_rules_of_the_key) {
    g_autoptr(desk) d = desk_start_on(machine, NULL);
    desk_resize(d, sizes[_i].x, sizes[_i].y);
    void (*const press)(desk *, const char *) = _i == 0 ? desk_click : desk_tap;
    press(d, "Check my homework");
    paste(d, TASK);
    desk_assert_shows(d, "Read as: B+-tree");
    press(d, "Answer key");
    paste(d, KEY);
    press(d, "Check");
    desk_settle(d);
    desk_choose(d, "Show: The answer key");
    ck_assert_uint_gt(player_position(d->player), 0);
    ck_assert_uint_lt(player_position(d->player), player_length(d->player));
    desk_key(d, KEY_END);
    desk_assert_tree(d, KEY);
}
END_TEST

START_TEST(the_keys_alone_do_it_too) {
    g_autoptr(desk) d = desk_start_on(machine, NULL);
    for (int i = 0; i < 3; i++)
        desk_key(d, KEY_DOWN);
    desk_key(d, KEY_ENTER);
    paste(d, TASK);
    for (int i = 0; i < 3; i++)
        desk_key(d, KEY_ENTER);
    paste(d, KEY);
    desk_key(d, KEY_ENTER);
    desk_settle(d);
    desk_key(d, KEY_TAB);
    desk_key(d, KEY_ENTER);
    desk_settle(d);
    desk_key(d, KEY_END);
    desk_assert_tree(d, KEY);
}
END_TEST

START_TEST(the_nodes_that_differ_are_marked) {
    g_autoptr(desk) d =
        checked("order 4\ninsert 10 20 30 40 5", "[[5 10] 20 [30 40]]", "[[5 10 20] 30 [40]]");
    ck_assert_int_eq(marked_nodes(d, TONE_ROOT), 6);
    ck_assert_int_eq(marked_nodes(d, TONE_ALARM), 0);
}
END_TEST

START_TEST(an_illegal_tree_is_drawn_with_its_fault) {
    g_autoptr(desk) d = checked("order 3\ninsert 1 2 3 4 5", "[[1 3] 2 [4 5]]", "");
    ck_assert_int_eq(marked_nodes(d, TONE_ALARM), 1);
    desk_assert_shows(d, "holds 3 but lies to the left of 2");
}
END_TEST

START_TEST(a_part_that_cannot_be_read_is_one_click_away) {
    g_autoptr(desk) d = checked("insert 1 2 3", "[[1] 2", "");
    desk_click(d, "Correct it");
    assert_drawn(d, "[[1] 2");
    desk_text(d, " [3]]");
    desk_click(d, "Check");
    desk_settle(d);
    desk_control(d, "Show: Your tree");
}
END_TEST

START_TEST(homework_is_not_lost) {
    desk *first = checked(TASK, "[1 2]", KEY);
    desk_key(first, KEY_ESCAPE);
    desk_assert_hides(first, "Answer key");
    desk_free(first);
    g_autoptr(desk) d = at_homework();
    ck_assert_str_eq(text_in(d, "The task's text"), TASK);
    desk_choose(d, "New homework");
    ck_assert_str_eq(text_in(d, "The task's text"), "");
    desk_choose(d, "The homework before");
    desk_click(d, "Answer key");
    assert_drawn(d, KEY);
}
END_TEST

START_TEST(the_lesson_behind_it_stays_as_it_is) {
    g_autoptr(desk) d = desk_new("insert 1 2 3\n");
    desk_click(d, "Homework");
    desk_click(d, "Check");
    desk_key(d, KEY_END);
    desk_text(d, "7");
    desk_key(d, KEY_ENTER);
    desk_key(d, KEY_ESCAPE);
    desk_settle(d);
    ck_assert_uint_eq(player_position(d->player), 0);
    ck_assert(!player_is_edited(d->player));
}
END_TEST

/* ---- Drawing ---- */

static void type_keys(desk *d, const char *text) {
    for (; *text; text++) {
        if (*text == '\n')
            desk_key(d, KEY_ENTER);
        else
            desk_text(d, (char[]){*text, '\0'});
    }
}

static desk *drawing(const char *brackets) {
    desk *d = at_homework();
    desk_click(d, "My tree");
    paste(d, brackets);
    return d;
}

START_TEST(a_tree_is_drawn_from_the_root_down) {
    g_autoptr(desk) d = drawing("");
    desk_resize(d, sizes[_i].x, sizes[_i].y);
    desk_choose(d, "Level 1, node 1, slot 1");
    type_keys(d, "10 20");
    desk_choose(d, "Add children");
    type_keys(d, "1 2\n11\n21,22\n");
    assert_drawn(d, "[[1 2] 10 [11] 20 [21 22]]");
    desk_choose(d, "Add node right");
    type_keys(d, "31\n30\n");
    assert_drawn(d, "[[1 2] 10 [11] 20 [21 22] 30 [31]]");
    desk_ctrl(d, 'z');
    assert_drawn(d, "[[1 2] 10 [11] 20 [21 22] _ [31]]");
    desk_assert_shows(d, "still empty");
}
END_TEST

START_TEST(keys_are_written_over_added_and_taken_out) {
    g_autoptr(desk) d = drawing("[[1 3 4] 5 [7]]");
    desk_click(d, "Level 2, node 1, slot 2");
    desk_key(d, KEY_BACKSPACE);
    desk_click(d, "Level 2, node 1, slot 3");
    type_keys(d, "2");
    assert_drawn(d, "[[1 2] 5 [7]]");
    desk_click(d, "Level 2, node 2, slot 1");
    desk_click(d, "Add key before");
    type_keys(d, "6\n");
    assert_drawn(d, "[[1 2] 5 [6 7]]");
    desk_click(d, "Remove node");
    assert_drawn(d, "[1 2]");
}
END_TEST

START_TEST(a_key_is_dragged) {
    g_autoptr(desk) d = drawing("[[1 2] _ [4]]");
    (_i ? desk_swipe : desk_drag)(d, box_centre(desk_control(d, "Level 2, node 1, slot 2")),
                                  box_centre(desk_control(d, "Level 1, node 1, slot 1")));
    assert_drawn(d, "[[1] 2 [4]]");
    (_i ? desk_swipe : desk_drag)(d, box_centre(desk_control(d, "Level 2, node 1, slot 1")),
                                  (point){5, 5});
    assert_drawn(d, "[[1] 2 [4]]");
}
END_TEST

START_TEST(the_keys_reach_slots_and_tools) {
    g_autoptr(desk) d = drawing("[1 2 3]");
    desk_key(d, KEY_TAB);
    desk_key(d, KEY_TAB);
    desk_key(d, KEY_ENTER);
    desk_key(d, KEY_DOWN);
    type_keys(d, "5");
    desk_key(d, KEY_TAB);
    desk_key(d, KEY_ENTER);
    assert_drawn(d, "[[] 1 [] 5 [] 3 []]");
    desk_key(d, KEY_ESCAPE);
    desk_assert_shows(d, "Check my homework");
}
END_TEST

START_TEST(what_is_typed_after_tab_goes_into_a_slot) {
    g_autoptr(desk) d = drawing("[2]");
    desk_click(d, "Level 1, node 1, slot 1");
    desk_click(d, "Add children");
    type_keys(d, "1");
    desk_key(d, KEY_TAB);
    type_keys(d, "3 4");
    desk_key(d, KEY_TAB);
    type_keys(d, "5");
    assert_drawn(d, "[[1] 2 [3 45]]");
}
END_TEST

START_TEST(a_wide_tree_slides_on_a_phone) {
    g_autoptr(desk) d = drawing("[[1 2 3] 4 [5 6 7] 8 [9 10 11] 12 [13 14 15]]");
    desk_resize(d, 360, 640);
    const char *last = "Level 2, node 4, slot 4";
    ck_assert_double_eq(desk_control(d, last).width, 0);
    const box pane = desk_control(d, "Picture");
    for (int i = 0; i < 3; i++)
        desk_swipe(d, (point){340, pane.y + 6}, (point){20, pane.y + 6});
    ck_assert_double_ge(desk_control(d, last).width, FINGER_SIZE);
    desk_tap(d, "See more to the left");
    ck_assert_double_eq(desk_control(d, last).width, 0);
}
END_TEST

START_TEST(random_input_keeps_text_and_picture_together) {
    g_autoptr(desk) d = drawing("[[1 2] 3 [4 5]]");
    g_autoptr(GRand) dice = g_rand_new_with_seed((guint)_i);
    static const char *const texts[] = {"7",  " ",      "a,",   "[", "]",
                                        "\"", "(1, 2)", "1..4", "_", "木"};
    static const key_code keys[] = {KEY_UP, KEY_DOWN, KEY_TAB, KEY_BACKSPACE, KEY_DELETE, KEY_LEFT};
    for (int move = 0; move < 300; move++) {
        const GArray *controls = screen_controls(d->screen);
        point at[2];
        for (int i = 0; i < 2; i++) {
            const control *it =
                &g_array_index(controls, control, g_rand_int_range(dice, 0, (gint)controls->len));
            at[i] = it->inside && !g_str_has_prefix(it->name, "Next") ? box_centre(it->area)
                                                                      : (point){1, 1};
        }
        switch (g_rand_int_range(dice, 0, 6)) {
        case 0: desk_text(d, texts[g_rand_int_range(dice, 0, G_N_ELEMENTS(texts))]); break;
        case 1: desk_key(d, keys[g_rand_int_range(dice, 0, G_N_ELEMENTS(keys))]); break;
        case 2: desk_drag(d, at[0], at[1]); break;
        default: desk_click_at(d, at[0]);
        }
    }
    g_autofree char *shown = g_strdup(text_in(d, "The tree as text"));
    desk_click(d, "Close");
    desk_click(d, "Homework");
    desk_click(d, "My tree");
    assert_drawn(d, shown);
}
END_TEST

/* ---- A failed expect ---- */

START_TEST(a_failed_expect_shows_both_trees_and_leads_to_the_rules) {
    g_autoptr(desk) d = desk_start_on(machine, NULL);
    desk_command(d, "insert 10 20 30 40");
    desk_command(d, "expect [[10 20] 30 [40]]");
    ck_assert_int_eq(marked_nodes(d, TONE_ROOT), 6);
    desk_assert_hides(d, "treestep which");
    desk_click(d, "Find the rules that give it");
    desk_settle(d);
    desk_choose(d, "Show: The answer key");
    desk_key(d, KEY_END);
    desk_assert_tree(d, "[[10 20] 30 [40]]");
}
END_TEST

START_TEST(an_illegal_expect_has_its_fault_in_words) {
    g_autoptr(desk) d = desk_new("order 3\ninsert 1 2 3\nexpect [[3] 2 [1]]\n");
    desk_resize(d, sizes[_i].x, sizes[_i].y);
    desk_key(d, KEY_END);
    desk_settle(d);
    ck_assert_int_eq(marked_nodes(d, TONE_ALARM), 1);
    desk_assert_shows(d, "holds 3 but lies to the left of 2");
}
END_TEST

Suite *test_suite(void) {
    TCase *tests = tcase_create("screen homework");
    tcase_add_checked_fixture(tests, switch_on, switch_off);
    tcase_add_loop_test(tests, the_start_has_three_doors, 0, G_N_ELEMENTS(sizes));
    tcase_add_loop_test(tests, four_presses_lead_to_the_rules_of_the_key, 0, G_N_ELEMENTS(sizes));
    tcase_add_test(tests, the_keys_alone_do_it_too);
    tcase_add_test(tests, the_nodes_that_differ_are_marked);
    tcase_add_test(tests, an_illegal_tree_is_drawn_with_its_fault);
    tcase_add_test(tests, a_part_that_cannot_be_read_is_one_click_away);
    tcase_add_test(tests, homework_is_not_lost);
    tcase_add_test(tests, the_lesson_behind_it_stays_as_it_is);
    tcase_add_loop_test(tests, a_tree_is_drawn_from_the_root_down, 0, G_N_ELEMENTS(sizes));
    tcase_add_test(tests, keys_are_written_over_added_and_taken_out);
    tcase_add_loop_test(tests, a_key_is_dragged, 0, 2);
    tcase_add_test(tests, the_keys_reach_slots_and_tools);
    tcase_add_test(tests, what_is_typed_after_tab_goes_into_a_slot);
    tcase_add_test(tests, a_wide_tree_slides_on_a_phone);
    tcase_add_loop_test(tests, random_input_keeps_text_and_picture_together, 0, 6);
    tcase_add_test(tests, a_failed_expect_shows_both_trees_and_leads_to_the_rules);
    tcase_add_loop_test(tests, an_illegal_expect_has_its_fault_in_words, 0, G_N_ELEMENTS(sizes));
    Suite *suite = suite_create("screen homework");
    suite_add_tcase(suite, tests);
    return suite;
}
