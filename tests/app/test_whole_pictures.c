/* What exports put on their pages: whole pictures, questions, and the steps that were asked for. */
#include <math.h>

#include "exercise/worksheet.h"
#include "export/pages.h"
#include "export/shots.h"
#include "lesson/catalogue.h"
#include "player/player.h"
#include "support/suite.h"

typedef enum { AS_SLIDES, AS_HANDOUT, AS_PICTURES, FORMS } form;

enum { SHARES = 4 }; /* of the bundled lessons, a test each */

typedef struct {
    player *lesson;
    reel *film;
    storyboard *board;
    export_settings settings;
} show;

static void show_clear(show *self) {
    storyboard_free(self->board);
    reel_free(self->film);
    player_free(self->lesson);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(show, show_clear)

static show run_source(const lesson_source *source, const char *versus) {
    show self = {.lesson = player_new()};
    g_autoptr(GError) error = NULL;
    ck_assert_msg(player_open(self.lesson, source, NULL, versus, &error) &&
                      player_work(self.lesson, G_MAXINT64, &error) == WORK_DONE,
                  "%s", error->message);
    self.film = player_new_reel(self.lesson);
    return self;
}

static show run_text(const char *text, const char *versus) {
    g_autoptr(lesson_source) source = lesson_source_new(NULL, "t", text);
    return run_source(source, versus);
}

static void set_out(show *self, form as, step_range range, bool searches) {
    board_look look = {.caption = true, .heading = true, .scale = 1, .widest_tree = 3000};
    self->settings.handout = as == AS_HANDOUT;
    if (as == AS_HANDOUT)
        fit_to_handout(&look, PAPER_A4);
    if (as == AS_SLIDES) {
        look.page_width = SLIDE_WIDTH;
        look.page_height = SLIDE_HEIGHT;
    }
    g_autoptr(GArray) shots = shots_of(self->film, EACH_STEP, range, NULL);
    if (!searches)
        shots_skip_searches(shots, self->film);
    if (as != AS_PICTURES)
        shots_add_questions(shots, self->film, range);
    storyboard_free(self->board);
    self->board = storyboard_new(self->film, &g_array_index(shots, shot, 0), shots->len, &look);
}

static bool holds(box outer, box inner) {
    return inner.x >= outer.x - 0.5 && inner.y >= outer.y - 0.5 &&
           box_right(inner) <= box_right(outer) + 0.5 &&
           box_bottom(inner) <= box_bottom(outer) + 0.5;
}

static void assert_whole(const scene *drawing, const char *name, size_t position) {
    const box page = {0, 0, drawing->width, drawing->height};
    for (guint i = 0; i < drawing->shapes->len; i++) {
        const shape *it = scene_shape(drawing, i);
        if (it->kind == SHAPE_CLIP || !holds(page, it->area))
            ck_abort_msg(
                "%s, step %zu: a shape (%s) at %.0f, %.0f is cut by a page of %.0f by %.0f", name,
                position, it->text ? it->text->string : "no text", it->area.x, it->area.y,
                page.width, page.height);
    }
}

/* Words and cards are painted after the trees, and would hide them. */
static void assert_uncovered(storyboard *board, size_t index, const char *name) {
    g_autoptr(scene) trees = storyboard_scene(board, index, 1, PART_TREE);
    g_autoptr(scene) words = storyboard_scene(board, index, 1, PART_HEADING | PART_CAPTION);
    for (guint i = 0; i < words->shapes->len; i++)
        for (guint j = 0; j < trees->shapes->len; j++)
            if (box_overlaps(box_inset(scene_shape(words, i)->area, 1, 1),
                             scene_shape(trees, j)->area))
                ck_abort_msg("%s, step %zu: words cover the picture", name,
                             storyboard_shot(board, index).position);
}

static void assert_all_whole(show *self, const char *name, step_range range) {
    for (form as = AS_SLIDES; as < FORMS; as++) {
        set_out(self, as, range, true);
        for (size_t i = 0; i < storyboard_count(self->board); i++) {
            const size_t position = storyboard_shot(self->board, i).position;
            g_autoptr(scene) moving =
                as == AS_PICTURES ? storyboard_scene(self->board, i, 0.5, PART_TREE) : NULL;
            g_autoptr(scene) still = storyboard_scene(self->board, i, 1, PART_ALL);
            if (moving)
                assert_whole(moving, name, position);
            assert_whole(still, name, position);
            assert_uncovered(self->board, i, name);
            if (as == AS_HANDOUT) {
                const board_look *look = storyboard_look(self->board);
                ck_assert_double_le(storyboard_sheet_place(self->board, i).top + look->shot_head +
                                        still->height,
                                    look->sheet_height);
            }
        }
    }
}

START_TEST(no_step_of_a_bundled_lesson_is_cut) {
    g_autoptr(GPtrArray) lessons = catalogue_lessons();
    for (guint i = (guint)_i; i < lessons->len; i += SHARES) {
        const catalogue_entry *entry = lessons->pdata[i];
        g_autoptr(lesson_source) source = lesson_source_open(NULL, entry->name, NULL);
        g_auto(show) it = run_source(source, NULL);
        assert_all_whole(&it, entry->name, ALL_STEPS);
    }
}
END_TEST

START_TEST(no_large_tree_is_cut) {
    static const char *const set_ups[] = {"order 3",
                                          "index bplus\norder 4\nset records heap\nset buffer 6",
                                          "order 40", "index bplus\norder 3\nset buffer 30"};
    g_autoptr(GRand) dice = g_rand_new_with_seed((guint32)_i);
    const int keys = g_rand_int_range(dice, 20, _i % 3 ? 120 : 900);
    g_autofree char *text = g_strdup_printf("%s\nbulk 1..%d\ninsert 0\ndelete %d\n",
                                            set_ups[_i % 4], keys, g_rand_int_range(dice, 1, keys));
    g_auto(show) it = run_text(text, _i >= 4 ? "order 5" : NULL);
    assert_all_whole(&it, text, (step_range){MAX(reel_length(it.film), 20) - 19, SIZE_MAX});
}
END_TEST

START_TEST(no_page_of_a_worksheet_is_cut) {
    static const char *const set_ups[] = {"order 3", "index bplus\norder 4", "order 7"};
    g_auto(show) it = run_text(set_ups[_i], NULL);
    const setting given = timeline_setting(reel_side(it.film, TS_LEFT), 0);
    const worksheet_request request = {
        .exercises = {.rules = given.rules,
                      .tasks = USUAL_SHEET_TASKS,
                      .sheets = 1,
                      .needs = needs_usual(&given.rules, USUAL_SHEET_TASKS),
                      .seed = 1},
        .label = given.label,
        .paper = PAPER_LETTER};
    g_autoptr(GPtrArray) tasks = invent_exercises(&request.exercises, NULL);
    g_autoptr(typesetter) type = typesetter_new();
    g_autoptr(worksheet) sheet = worksheet_new(&request, type, "Sheet", tasks->pdata[0], NULL);
    g_autoptr(GPtrArray) pages = booklet_pages(sheet->tasks);
    g_ptr_array_extend_and_steal(pages, booklet_pages(sheet->solution));
    ck_assert_uint_ge(pages->len, 2);
    for (guint i = 0; i < pages->len; i++)
        assert_whole(pages->pdata[i], set_ups[_i], i);
}
END_TEST

static const shape *find_text(const scene *drawing, const char *part) {
    for (guint i = 0; i < drawing->shapes->len; i++)
        if (scene_shape(drawing, i)->text && strstr(scene_shape(drawing, i)->text->string, part))
            return scene_shape(drawing, i);
    return NULL;
}

START_TEST(a_tall_tree_gets_more_of_a_sheet_and_is_not_called_folded) {
    g_auto(show) it =
        run_text("order 3\nset buffer 4\ntree [[[[1] 2 [3]] 4 [[5] 6 [7]]] 8 [[[9] 10 [11]] 12 "
                 "[[13] 14 [15]]]]\nfind 11\n",
                 NULL);
    set_out(&it, AS_HANDOUT, ALL_STEPS, true);
    ck_assert_uint_ge(page_of_shot(it.board, &it.settings, 2), 1);
    g_autoptr(scene) page = page_scene(it.board, &it.settings, 0);
    ck_assert_double_ge(find_text(page, "15")->zoom, 0.6);
    ck_assert(!storyboard_has_folded(it.board));
}
END_TEST

START_TEST(a_question_comes_first_and_tells_nothing) {
    g_auto(show) it = run_text(_i ? "order 3\ntree [10 20]\nask tree insert 30\n"
                                  : "order 3\ntree [10 20]\nask insert 30\n",
                               NULL);
    set_out(&it, AS_SLIDES, ALL_STEPS, true);
    ck_assert_uint_eq(storyboard_count(it.board), reel_length(it.film) + 1);
    g_autoptr(scene) asking = page_scene(it.board, &it.settings, 0);
    ck_assert(find_text(asking, "Question") && find_text(asking, "Before step 1"));
    ck_assert(find_text(asking, _i ? "Draw the tree" : "need a repair?"));
    ck_assert(!find_text(asking, "plit") && !find_text(asking, "moves up"));
    for (size_t i = 0; i < storyboard_count(it.board); i++) {
        g_autoptr(scene) heading = storyboard_scene(it.board, i, 1, PART_HEADING);
        ck_assert_double_ge(find_text(heading, "insert 30")->style.size, SLIDE_HEIGHT / 20.0);
    }
    set_out(&it, AS_HANDOUT, ALL_STEPS, true);
    ck_assert_uint_eq(page_of_shot(it.board, &it.settings, 1), 1);
    set_out(&it, AS_SLIDES, (step_range){2, 3}, true);
    ck_assert_uint_eq(storyboard_count(it.board), 2);
}
END_TEST

START_TEST(a_count_that_was_asked_for_is_given_at_the_end) {
    g_auto(show) it = run_text("order 3\ntree [[1] 2 [3]]\nask find 3\n", NULL);
    set_out(&it, AS_SLIDES, ALL_STEPS, false);
    ck_assert_uint_eq(storyboard_count(it.board), 2);
    g_autoptr(scene) asking = page_scene(it.board, &it.settings, 0);
    g_autoptr(scene) answering = page_scene(it.board, &it.settings, 1);
    ck_assert(!find_text(asking, "Answer") && find_text(answering, "Answer: 2"));
}
END_TEST

/* The key of an insert falls from above, where with no motion it would only fade in. */
START_TEST(keys_fly_across_the_search_that_is_left_out) {
    g_auto(show) it =
        run_text("order 4\ntree [[10] 20 [30]]\nsay Look.\ninsert 77\nrange 10 77\n", NULL);
    set_out(&it, AS_PICTURES, ALL_STEPS, false);
    size_t matches = 0;
    for (size_t i = 0; i < storyboard_count(it.board); i++) {
        const timeline *steps = storyboard_seek(it.board, i, TS_LEFT);
        const ts_event event = timeline_step(steps, timeline_position(steps)).event;
        ck_assert_int_ne(event.type, TS_EVENT_VISIT);
        matches += event.type == TS_EVENT_MATCH ? (size_t)event.count : 0;
    }
    ck_assert_uint_eq(matches, 4);
    double highest = INFINITY;
    for (int tenth = 1; tenth < 10; tenth++) {
        g_autoptr(scene) moving = storyboard_scene(it.board, 1, tenth / 10.0, PART_TREE);
        if (find_text(moving, "77"))
            highest = fmin(highest, find_text(moving, "77")->area.y);
    }
    g_autoptr(scene) still = storyboard_scene(it.board, 1, 1, PART_TREE);
    ck_assert_double_lt(highest, find_text(still, "77")->area.y - 10);
}
END_TEST

START_TEST(wide_trees_are_stacked_all_through_their_scene) {
    static const char *const texts[] = {
        "order 5\ninsert 1..6\n",
        "order 5\ninsert Brandt Califieri Crick Einstein Goldsmith Katzenberg Kimberley Mozart "
        "Singh Srinivasan Wunderlich Adams Lamport\n"};
    for (int wide = 0; wide < 2; wide++) {
        g_auto(show) it = run_text(texts[wide], "index bplus");
        set_out(&it, (form)_i, ALL_STEPS, false);
        for (size_t i = 0; i < storyboard_count(it.board); i++) {
            g_autoptr(scene) drawing = storyboard_scene(it.board, i, 1, PART_TREE);
            ck_assert_int_eq(
                find_text(drawing, "B+-tree")->area.y > find_text(drawing, "B-tree")->area.y, wide);
        }
    }
}
END_TEST

Suite *test_suite(void) {
    TCase *tests = tcase_create("pages");
    tcase_set_timeout(tests, 300);
    tcase_add_loop_test(tests, no_step_of_a_bundled_lesson_is_cut, 0, SHARES);
    tcase_add_loop_test(tests, no_large_tree_is_cut, 0, 8);
    tcase_add_loop_test(tests, no_page_of_a_worksheet_is_cut, 0, 3);
    tcase_add_test(tests, a_tall_tree_gets_more_of_a_sheet_and_is_not_called_folded);
    tcase_add_loop_test(tests, a_question_comes_first_and_tells_nothing, 0, 2);
    tcase_add_test(tests, a_count_that_was_asked_for_is_given_at_the_end);
    tcase_add_test(tests, keys_fly_across_the_search_that_is_left_out);
    tcase_add_loop_test(tests, wide_trees_are_stacked_all_through_their_scene, 0, FORMS);
    Suite *suite = suite_create("whole pictures");
    suite_add_tcase(suite, tests);
    return suite;
}
