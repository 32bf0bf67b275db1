/* The lines `table`, `chart`, `row` and `label`, from the text to the screen. */
#include "support/desk.h"
#include "support/program.h"
#include "support/suite.h"
#include "table/placed_table.h"

#define TABLE "table Keys | Levels\nrow 1,000 | 2\n"

static const struct {
    const char *text, *error;
} mistakes[] = {
    {"table Keys\n", "a:1:7: expected 2 to 6 headings"},
    {"table a|b|c|d|e|f|g\n", "a:1:7: expected 2 to 6 headings"},
    {"row 1 | 2\n", "a:1:1: row comes right after"},
    {"table a | b\nsay x\n", "a:1:1: this table has no row"},
    {TABLE "row 1\n", "a:3:5: the table has 2 columns, and this row 1"},
    {TABLE "chart a | b\n", "a:3:1: a paragraph has one table"},
    {TABLE "insert 1\n", "a:2:1: a table belongs to a paragraph"},
    {TABLE, "a:2:1: a table belongs to a paragraph"},
    {"point root\n" TABLE "say x\n", "a:1:1: point belongs to a paragraph"},
    {"table a|b\nrow 1|\nrow 2|\nrow 3|\nrow 4|\nrow 5|\nrow 6|\nrow 7|\nrow 8|\nrow 9|\nrow "
     "10|\nrow 11|\nrow 12|\nrow 13|\n",
     "a:14:1: a table has at most 12 rows"},
    {"label\n", "a:1:6: expected a name"},
};

START_TEST(a_mistake_is_placed) {
    g_autoptr(lesson_source) source = lesson_source_new(NULL, "a", mistakes[_i].text);
    g_autoptr(GError) error = NULL;
    ck_assert_ptr_null(lesson_parse(source, NULL, &error));
    ck_assert_msg(g_str_has_prefix(error->message, mistakes[_i].error), "%s", error->message);
}
END_TEST

START_TEST(numbers_are_told_from_words) {
    double value;
    ck_assert(table_cell_value("20,262", &value) && value == 20262);
    ck_assert(table_cell_value("69.5%", &value) && value == 69.5);
    static const char *const words[] = {"",      "?",   "1,5", "16 or 17", "2-node",
                                        "1.2.3", "1e9", "inf", ".5"};
    for (size_t i = 0; i < G_N_ELEMENTS(words); i++)
        ck_assert_msg(!table_cell_value(words[i], &value), "%s", words[i]);
}
END_TEST

static const double widths[] = {340, 800, 1900};

START_TEST(a_chart_fits_and_its_bars_have_one_scale) {
    const table_source source = {
        "A rather long heading | <b>One</b> & two | Three\n"
        "a first cell that needs more than one line on a phone | 10 | 40\nb | 20 | ?",
        true};
    g_autoptr(typesetter) type = typesetter_new();
    g_autoptr(scene) drawn = scene_new(type, theme_get(THEME_LIGHT));
    placed_table *table = placed_table_new(source, type, widths[_i], 400, 1);
    draw_table(drawn, table);
    const box bounds = placed_table_bounds(table);
    ck_assert_double_le(bounds.width * placed_table_zoom(table), widths[_i] + 1e-6);
    double bars[4] = {0};
    size_t count = 0;
    for (guint i = 1; i < drawn->shapes->len; i++) {
        const shape *one = scene_shape(drawn, i);
        ck_assert(one->area.x >= bounds.x && box_right(one->area) <= box_right(bounds));
        if (one->kind == SHAPE_BOX && count < G_N_ELEMENTS(bars))
            bars[count++] = one->area.width;
        for (guint j = 1; j < i && one->kind != SHAPE_LINES; j++)
            ck_assert(scene_shape(drawn, j)->kind == SHAPE_LINES ||
                      !box_overlaps(one->area, scene_shape(drawn, j)->area));
    }
    ck_assert_uint_eq(count, 3);
    ck_assert_double_eq_tol(bars[1], 4 * bars[0], 1e-6);
    ck_assert_double_eq_tol(bars[2], 2 * bars[0], 1e-6);
    placed_table_free(table);
}
END_TEST

static desk *open_text(const char *text) {
    ck_assert(g_file_set_contents("a.lesson", text, -1, NULL));
    return desk_start("a.lesson");
}

START_TEST(a_table_stands_in_place_of_the_tree_for_one_step) {
    g_autoptr(desk) d = open_text("tree [777]\n" TABLE "say First\nsay Second\n");
    desk_key(d, KEY_RIGHT);
    desk_settle(d);
    desk_assert_shows(d, "1,000");
    desk_assert_hides(d, "777");
    desk_assert_hides(d, "B-tree");
    desk_key(d, KEY_RIGHT);
    desk_settle(d);
    desk_assert_hides(d, "1,000");
    desk_assert_shows(d, "777");
}
END_TEST

START_TEST(a_label_ends_with_its_scene_or_its_rules) {
    g_autoptr(desk) d =
        open_text("index btree\nlabel Binary tree\ntree [1]\nsay x\nindex btree\nsay y\n");
    const timeline *steps = player_side(d->player, TS_LEFT)->steps;
    ck_assert(timeline_setting(steps, 0).bare);
    ck_assert(!timeline_setting(steps, timeline_length(steps)).bare);
    desk_assert_shows(d, "Binary tree");
    desk_assert_hides(d, "B-tree");
    desk_command(d, "order 5");
    desk_settle(d);
    desk_assert_hides(d, "Binary tree");
}
END_TEST

Suite *test_suite(void) {
    TCase *tests = tcase_create("tables");
    tcase_add_checked_fixture(tests, scratch_enter, scratch_leave);
    tcase_set_timeout(tests, 60);
    tcase_add_loop_test(tests, a_mistake_is_placed, 0, G_N_ELEMENTS(mistakes));
    tcase_add_test(tests, numbers_are_told_from_words);
    tcase_add_loop_test(tests, a_chart_fits_and_its_bars_have_one_scale, 0, G_N_ELEMENTS(widths));
    tcase_add_test(tests, a_table_stands_in_place_of_the_tree_for_one_step);
    tcase_add_test(tests, a_label_ends_with_its_scene_or_its_rules);
    Suite *suite = suite_create("tables");
    suite_add_tcase(suite, tests);
    return suite;
}
