/* Layouts and frames, over random rules and operations and for trees that must fold. */
#include <math.h>

#include "frame/frame.h"
#include "paint/bitmap.h"
#include "support/recording.h"
#include "support/suite.h"

static const pose_options SMALL_WINDOW = {.width = 1024, .height = 300, .magnify = 1};

static void assert_tidy(const pose *still) {
    const layout *tree = still->layout;
    for (guint i = 1; i < tree->nodes->len; i++) {
        const placed_node *node = layout_node(tree, i);
        const box parent = layout_node(tree, (guint)node->parent)->area;
        if (node[-1].level == node->level && node->area.x < box_right(node[-1].area) + 4)
            ck_abort_msg("step %zu: pages %u and %u touch", still->number, node[-1].page,
                         node->page);
        if (node->hook.x < parent.x || node->hook.x > box_right(parent))
            ck_abort_msg("step %zu: page %u hangs beside its parent", still->number, node->page);
    }
    for (int i = 1; i < still->gap_count; i++)
        if (still->gaps[i].label.x < box_right(still->gaps[i - 1].label))
            ck_abort_msg("step %zu: the labels of two gaps overlap", still->number);
}

/* The edge of a child that has a key of its own starts under the middle of that key. */
static void assert_edges_leave_keys(const pose *still, const picture *whole) {
    const layout *tree = still->layout;
    for (guint i = 1; i < tree->nodes->len; i++) {
        const placed_node *node = layout_node(tree, i);
        const picture_node parent = picture_get(whole, picture_get(whole, node->page).parent);
        if (parent.child_keys == TS_CHILD_KEYS_NONE || node->span > 1)
            continue;
        const cell *key = layout_find_key(tree, parent.keys[picture_child_slot(whole, node->page)]);
        if (key && fabs(node->hook.x - box_centre(key->area).x) > 1e-6)
            ck_abort_msg("step %zu: page %u does not hang from its key", still->number, node->page);
    }
}

/* Every node that a split or a merge leaves is open and marked. */
static void assert_row_is_marked(const pose *still, const picture *whole) {
    const ts_event *event = &still->step.event;
    if (event->type != TS_EVENT_SPLIT && event->type != TS_EVENT_MERGE)
        return;
    const ts_page *row = picture_get(whole, event->parent).children + event->slot;
    for (int i = 0; i < event->width + (event->type == TS_EVENT_SPLIT ? 1 : -1); i++) {
        const placed_node *node = layout_find_page(still->layout, row[i]);
        if (!node || node->form != FORM_OPEN || node->mark.level != EMPHASIS_STRONG)
            ck_abort_msg("step %zu: page %u is not marked", still->number, row[i]);
    }
}

static void assert_finite(const scene *frame) {
    for (guint i = 0; i < frame->shapes->len; i++) {
        const box area = scene_shape(frame, i)->area;
        if (!isfinite(area.x + area.y + area.width + area.height))
            ck_abort_msg("shape %u is nowhere", i);
    }
}

/* Some steps, and a frame on the way into each. Returns the most nodes that any of them shows. */
static guint watch(timeline *steps, size_t first, size_t count) {
    g_autoptr(typesetter) type = typesetter_new();
    g_autoptr(pose) before = NULL;
    guint most = 0;
    for (size_t number = first; number <= MIN(first + count, timeline_length(steps)); number++) {
        timeline_seek(steps, number);
        pose *after = pose_new(steps, type, &SMALL_WINDOW);
        assert_tidy(after);
        assert_edges_leave_keys(after, timeline_picture(steps));
        assert_row_is_marked(after, timeline_picture(steps));
        const step shown = timeline_step(steps, number);
        if (shown.kind == STEP_EVENT && !layout_find_page(after->layout, shown.event.page))
            ck_abort_msg("step %zu does not show its page", number);
        g_autoptr(scene) frame = scene_new(type, theme_get(THEME_LIGHT));
        draw_frame(frame, before ? before : after, after, (double)(number % 11) / 10);
        assert_finite(frame);
        most = MAX(most, after->layout->nodes->len);
        pose_free(before);
        before = after;
    }
    return most;
}

START_TEST(nodes_never_overlap) {
    g_autoptr(timeline) steps = record_workload((guint32)_i);
    for (size_t third = 0; third < 3; third++)
        ck_assert_uint_gt(watch(steps, third * timeline_length(steps) / 3, 80), 0);
}
END_TEST

static const char *const large_trees[] = {
    "order 3\nrandom 20000\n",
    "index bplus\norder 300\nrandom 20000\n",
    "index prefix\norder 12\nrandom 5000\n",
    "index cdl\norder 6\nrandom 5000\n",
    "set page-size 200\nset overflow two-three\nrandom 5000\n",
    "index bplus\nset child-keys largest\norder 40\nrandom 5000\n",
    "index bplus\nset child-keys smallest\nset max-keys 3\nrandom 5000\n",
    "order 12\nset overflow two-three\nset pool 8\nrandom 3000\n",
};

START_TEST(a_large_tree_folds_and_loses_no_key) {
    g_autoptr(timeline) steps = record_lesson(large_trees[_i]);
    ck_assert_uint_lt(watch(steps, timeline_length(steps) - 150, 150), 80);

    g_autoptr(typesetter) type = typesetter_new();
    g_autoptr(pose) last = pose_new(steps, type, &SMALL_WINDOW);
    const bool in_leaves = ts_kind_about(timeline_setting(steps, 0).rules.kind)->keys_in_leaves;
    size_t keys = 0;
    for (guint i = 0; i < last->layout->nodes->len; i++) {
        const placed_node *node = layout_node(last->layout, i);
        if (node->form == FORM_FOLDED || node->level == 0 || !in_leaves)
            keys += node->key_count;
    }
    ck_assert_uint_eq(keys, timeline_operation_count(steps));
}
END_TEST

static pose *pose_at(timeline *steps, typesetter *type, ts_event_type wanted, size_t back) {
    size_t number = timeline_length(steps);
    while (timeline_step(steps, number).event.type != wanted)
        number--;
    timeline_seek(steps, number - back);
    return pose_new(steps, type, &SMALL_WINDOW);
}

START_TEST(an_overflow_moves_no_other_node) {
    g_autoptr(timeline) steps = record_lesson("tree [[1] 2 [3 4 6] 7 [8]]\ninsert 5\n");
    g_autoptr(typesetter) type = typesetter_new();
    g_autoptr(pose) before = pose_at(steps, type, TS_EVENT_INSERT, 1);
    g_autoptr(pose) after = pose_at(steps, type, TS_EVENT_OVERFLOW, 0);
    ck_assert_double_gt(layout_find_page(after->layout, 3)->excess, 0);
    ck_assert_double_eq(before->camera.zoom, after->camera.zoom);
    const ts_page others[] = {1, 2, 4};
    for (size_t i = 0; i < G_N_ELEMENTS(others); i++)
        ck_assert_double_eq_tol(layout_find_page(before->layout, others[i])->area.x,
                                layout_find_page(after->layout, others[i])->area.x, 1e-6);
}
END_TEST

/* The heights at which a frame shows exactly this text, from the first drawn to the last. */
static int heights_of(const pose *before, const pose *after, double t, typesetter *type,
                      const char *text, double *heights) {
    g_autoptr(scene) frame = scene_new(type, theme_get(THEME_LIGHT));
    draw_frame(frame, before, after, t);
    int count = 0;
    for (guint i = 0; i < frame->shapes->len; i++) {
        const shape *it = scene_shape(frame, i);
        if (it->kind == SHAPE_TEXT && g_str_equal(it->text->string, text))
            heights[count++] = box_centre(it->area).y;
    }
    return count;
}

static const struct {
    const char *lesson, *key;
    int copies;
} risers[] = {
    {"tree [[1] 2 [3 4 6]]\ninsert 5\n", "4", 1},
    {"index bplus\ntree [[1 2] 3 [3 4 6]]\ninsert 5\n", "5", 2},
    {"index prefix\ntree [[a b] c [c d fig]]\ninsert fox\n", "f", 1},
};

START_TEST(a_key_is_seen_on_its_way_up) {
    g_autoptr(timeline) steps = record_lesson(risers[_i].lesson);
    g_autoptr(typesetter) type = typesetter_new();
    g_autoptr(pose) before = pose_at(steps, type, TS_EVENT_SPLIT, 1);
    g_autoptr(pose) after = pose_at(steps, type, TS_EVENT_SPLIT, 0);
    const double parent = box_centre(layout_node(after->layout, 0)->area).y;
    const int last = risers[_i].copies - 1;
    double heights[4] = {0};
    ck_assert_int_eq(heights_of(before, after, 0.67, type, risers[_i].key, heights), last + 1);
    ck_assert(heights[last] < 0.25 * parent && heights[last] > 0.75 * parent);
    ck_assert_int_eq(heights_of(before, after, 1, type, risers[_i].key, heights), last + 1);
    ck_assert_double_eq_tol(heights[last], parent, 1e-6);
}
END_TEST

static const struct {
    const char *lesson;
    ts_event_type step;
    const char *texts[5];
} sights[] = {
    {"index prefix\nset page-size 16\ninsert ant bee cow doe\n",
     TS_EVENT_OVERFLOW,
     {"21/16", "21 bytes: too many"}},
    {"index prefix\nset leaf-keys 5\nset leaf-interval 5\ninsert Data Deque Derivation Derivative "
     "Double Doubt\n",
     TS_EVENT_GAPS,
     {"De", "Der", "Derivativ", "Do", "middle"}},
    {"index prefix-full\norder 3\ninsert ka kb kc kd ke kf kg kh\n", TS_EVENT_SPLIT, {"k", "d"}},
    {"index cdl\ninsert 7\n", TS_EVENT_INSERT, {"memory", "disk"}},
    {"set duplicates bucket\ninsert 3 3 3\n", TS_EVENT_INSERT, {"×3"}},
    {"set duplicates bucket\ninsert 3 3 3\ndelete 3\n", TS_EVENT_REMOVE, {"×2"}},
    {"set duplicates address\ninsert 7 7\n", TS_EVENT_INSERT, {"1", "2"}},
};

START_TEST(a_step_shows_what_its_rules_add) {
    g_autoptr(timeline) steps = record_lesson(sights[_i].lesson);
    g_autoptr(typesetter) type = typesetter_new();
    g_autoptr(pose) still = pose_at(steps, type, sights[_i].step, 0);
    double heights[4];
    for (size_t i = 0; i < G_N_ELEMENTS(sights[_i].texts) && sights[_i].texts[i]; i++)
        ck_assert_msg(heights_of(still, still, 1, type, sights[_i].texts[i], heights) == 1,
                      "'%s' is not shown once", sights[_i].texts[i]);
}
END_TEST

static const struct {
    const char *operation, *reading;
} probed[] = {{"insert 20", "20₂ 20₄ 30₃"}, {"find 20", "10₁ 20 20₂"}, {"delete 20", " 20₂ 20₂"}};

START_TEST(a_probe_tells_equal_keys_apart_by_address) {
    g_autofree char *text =
        g_strconcat("index bplus\norder 5\nset duplicates address\ninsert 10 20 30\n",
                    probed[_i].operation, NULL);
    g_autoptr(timeline) steps = record_lesson(text);
    g_autoptr(typesetter) type = typesetter_new();
    timeline_seek(steps, timeline_operation(steps, 3).first_step);
    pose *still = pose_new(steps, type, &(pose_options){.width = 800, .height = 400, .magnify = 1});
    const probe_mark *probe = &still->probe;
    g_autofree char *seen =
        g_strjoin(" ", probe->left ? probe->left : "", probe->label, probe->right, NULL);
    ck_assert_str_eq(seen, probed[_i].reading);
    pose_free(still);
}
END_TEST

START_TEST(a_bisection_numbers_its_probes) {
    g_autoptr(timeline) steps =
        record_lesson("index cdl\ntree [[1] 2 [2] 3 [3] 4 [4] 5 [5] 6 [6] 7 [7] 8 [8]]\nfind 4\n");
    g_autoptr(typesetter) type = typesetter_new();
    g_autoptr(pose) still = pose_at(steps, type, TS_EVENT_VISIT, 1);
    const guint32 probes[] = {0, 2, 4, 1, 0, 0, 0}; /* 5, then 3, then 4 */
    for (int slot = 0; slot < 7; slot++)
        ck_assert_uint_eq(layout_key_at(still->layout, layout_node(still->layout, 0), slot)->probes,
                          probes[slot]);
}
END_TEST

START_TEST(both_separators_have_trails_in_a_b_star_tree) {
    g_autoptr(timeline) steps =
        record_lesson("order 4\nset overflow two-three\ninsert 1..8\ndelete 1\n");
    g_autoptr(typesetter) type = typesetter_new();
    g_autoptr(pose) moved = pose_at(steps, type, _i == 0 ? TS_EVENT_SPLIT : TS_EVENT_MERGE, 0);
    int rising = 0;
    ck_assert_ptr_null(moved->trails[3].label);
    for (int i = 0; i < 3; i++) {
        ck_assert_ptr_nonnull(moved->trails[i].label);
        rising += moved->trails[i].to.y < moved->trails[i].from.y;
    }
    ck_assert_int_eq(rising, _i == 0 ? 2 : 1);
}
END_TEST

#define LARGEST "index bplus\nset max-keys 3\nset child-keys largest\n"
#define SMALLEST "index bplus\nset max-keys 3\nset child-keys smallest\n"
#define LARGEST_TREE LARGEST "tree [[1 2] 2 [4 5] 5]\n"
#define SMALLEST_TREE SMALLEST "tree [1 [1 2] 4 [4 5]]\n"

static const struct {
    const char *lesson, *reading;
    int slot;
} followed[] = {
    {LARGEST_TREE "find 3", "2<3<5", 1},  {LARGEST_TREE "find 2", "<2≤2", 0},
    {LARGEST_TREE "insert 9", "5<9<", 1}, {SMALLEST_TREE "find 3", "1<3<4", 0},
    {SMALLEST_TREE "find 4", "4≤4<", 1},  {SMALLEST_TREE "insert 0", "<0<1", 0},
    {SMALLEST_TREE "find 9", "4<9<", 1},
};

START_TEST(a_search_marks_the_key_that_it_follows) {
    g_autoptr(timeline) steps = record_lesson(followed[_i].lesson);
    g_autoptr(typesetter) type = typesetter_new();
    timeline_seek(steps, 1);
    g_autoptr(pose) still = pose_new(steps, type, &SMALL_WINDOW);
    const probe_mark *probe = &still->probe;
    g_autofree char *seen =
        g_strconcat(probe->left ? probe->left : "", probe->left_sign, probe->label,
                    probe->right_sign, probe->right ? probe->right : "", NULL);
    ck_assert_str_eq(seen, followed[_i].reading);
    const placed_node *root = layout_node(still->layout, 0);
    const cell *key = layout_key_at(still->layout, root, followed[_i].slot);
    ck_assert_int_eq(key->mark.level, EMPHASIS_STRONG);
    ck_assert_double_eq_tol(probe->tip.x, box_centre(key->area).x, 1e-6);
    ck_assert_int_ne(layout_key_at(still->layout, root, 1 - followed[_i].slot)->mark.level,
                     EMPHASIS_STRONG);
}
END_TEST

static const struct {
    const char *lesson, *key;
    int levels[3]; /* that the last steps take a copy to, from the very last back */
} climbers[] = {
    {LARGEST "tree [[[1 2] 2 [3 4] 4] 4 [[5 6] 6 [7 8] 8] 8]\ninsert 9", "9", {2, 1}},
    {SMALLEST "tree [1 [1 [1 2] 3 [3 4]] 5 [5 [5 6] 7 [7 8]]]\ninsert 0", "0", {2, 1}},
    {LARGEST "insert 1..4", "4", {1}},
    {SMALLEST "insert 1..4", "1", {1}},
};

START_TEST(an_outermost_key_climbs_level_by_level) {
    g_autoptr(timeline) steps = record_lesson(climbers[_i].lesson);
    g_autoptr(typesetter) type = typesetter_new();
    for (size_t back = 0; climbers[_i].levels[back] > 0; back++) {
        timeline_seek(steps, timeline_length(steps) - back - 1);
        g_autoptr(pose) before = pose_new(steps, type, &SMALL_WINDOW);
        timeline_seek(steps, timeline_length(steps) - back);
        g_autoptr(pose) after = pose_new(steps, type, &SMALL_WINDOW);
        const placed_node *reached = layout_find_page(after->layout, after->step.event.page);
        ck_assert_int_eq(reached->level, climbers[_i].levels[back]);
        double heights[4] = {0};
        const int count = heights_of(before, after, 0.7, type, climbers[_i].key, heights);
        ck_assert_int_eq(count, reached->level + 1);
        const double level =
            reached->level * heights[MAX(count - 1, 0)] / box_centre(reached->area).y;
        ck_assert(level > reached->level - 0.8 && level < reached->level - 0.2);
        ck_assert_ptr_nonnull(after->trails[0].label);
    }
}
END_TEST

/* The keys that are marked so, from the top. */
static char *keys_marked(const pose *still, emphasis level) {
    GString *keys = g_string_new(NULL);
    for (guint i = 0; i < still->layout->cells->len; i++)
        if (layout_cell(still->layout, i)->mark.level == level)
            g_string_append_printf(keys, " %s", layout_cell(still->layout, i)->text);
    return g_string_free(keys, FALSE);
}

#define POOL "order 4\nset overflow two-three\nset pool 3\n"

START_TEST(a_pool_shows_which_keys_changed_level_and_which_went_across) {
    g_autoptr(timeline) steps = record_lesson(
        "book la-plata\n" POOL "tree [[2 15 20] 43 [49 53 55] 60 [75 80 88]]\ninsert 57");
    g_autoptr(typesetter) type = typesetter_new();
    g_autoptr(pose) still = pose_at(steps, type, TS_EVENT_SPLIT, 0);
    g_autofree char *vertical = keys_marked(still, EMPHASIS_STRONG);
    g_autofree char *across = keys_marked(still, EMPHASIS_LIGHT);
    ck_assert_str_eq(vertical, " 55 75 60"); /* [2 15 20] 43 [49 53] 55 [57 60] 75 [80 88] */
    ck_assert_str_eq(across, " 57 80 88");
    ck_assert_int_eq(layout_find_page(still->layout, 3)->edge_mark.level, EMPHASIS_LIGHT);
}
END_TEST

START_TEST(a_chain_of_compensations_shows_who_waits) {
    g_autoptr(timeline) steps = record_lesson(POOL "tree [[1 2 3] 5 [6 7 8] 9 [10 11]]\ninsert 4");
    g_autoptr(typesetter) type = typesetter_new();
    g_autoptr(pose) still = pose_at(steps, type, TS_EVENT_COMPENSATION, 1);
    g_autofree char *moved = keys_marked(still, EMPHASIS_STRONG);
    ck_assert_str_eq(moved, " 8 9");
    ck_assert_str_eq(layout_find_page(still->layout, 2)->note, "waits for room");
}
END_TEST

static const struct {
    const char *lesson, *note;
    ts_page page;
} broken[] = {
    {"order 4\nrepair [[2 5 7] 9 [10] 14 []]", "0 keys: too few", 4},
    {"order 3\ninsert 1..5\nrepair [[1] 2 [3 4 5]]", "3 keys: too many", 3},
    {"order 3\ngiven insert 1\nrepair [1 2 3]", "3 keys: too many", 1},
    {LARGEST "repair [[1] 1 [4 5] 5]", "1 key: too few", 2},
};

START_TEST(a_repair_begins_with_its_broken_node) {
    g_autoptr(timeline) steps = record_lesson(broken[_i].lesson);
    g_autoptr(typesetter) type = typesetter_new();
    timeline_seek(steps, timeline_operation(steps, timeline_operation_count(steps) - 1).first_step);
    g_autoptr(pose) still = pose_new(steps, type, &SMALL_WINDOW);
    ck_assert_int_eq(still->step.event.reason, TS_WHY_BROKEN);
    for (guint i = 0; i < still->layout->nodes->len; i++) {
        const placed_node *node = layout_node(still->layout, i);
        ck_assert_str_eq(node->note, node->page == broken[_i].page ? broken[_i].note : "");
        ck_assert_int_eq(node->mark.level != EMPHASIS_NONE, node->page == broken[_i].page);
    }
    ck_assert_uint_gt(watch(steps, 0, 100), 0);
}
END_TEST

static void paint_frame(bitmap *pixels, typesetter *type, const pose *before, const pose *after,
                        double t) {
    scene *frame = scene_new(type, theme_get(THEME_LIGHT));
    frame->place = camera_placement(frame_camera(before, after, t), (box){0, 0, 1024, 300});
    draw_frame(frame, before, after, t);
    bitmap_paint(pixels, frame);
}

static int pixels_apart(const bitmap *a, const bitmap *b) {
    const unsigned char *first = cairo_image_surface_get_data(bitmap_surface(a));
    const unsigned char *second = cairo_image_surface_get_data(bitmap_surface(b));
    int count = 0;
    for (int i = 0; i < 1024 * 300 * 4; i++)
        count += i % 4 != 3 && abs(first[i] - second[i]) > 48;
    return count;
}

/* This also holds the partial repaints of a moving picture against a whole one. */
START_TEST(a_motion_begins_and_ends_on_its_poses) {
    g_autofree char *lesson = g_strdup_printf("index %s\norder 3\ninsert ant bee cow doe "
                                              "eel\nrange b e\ncompact\ndelete bee ant doe cow\n",
                                              ts_kind_about((ts_kind)_i)->name);
    g_autoptr(timeline) steps = record_lesson(lesson);
    g_autoptr(typesetter) type = typesetter_new();
    g_autoptr(bitmap) moving = bitmap_new(1024, 300, 1);
    g_autoptr(pose) before = NULL;
    for (size_t number = 0; number <= timeline_length(steps); number++) {
        timeline_seek(steps, number);
        pose *after = pose_new(steps, type, &SMALL_WINDOW);
        for (int half = 0; before && half <= 2; half++) {
            paint_frame(moving, type, before, after, half / 2.0);
            const pose *still = half == 0 ? before : after;
            g_autoptr(bitmap) resting = bitmap_new(1024, 300, 1);
            paint_frame(resting, type, still, still, 1);
            ck_assert_msg(half == 1 || pixels_apart(moving, resting) == 0,
                          "step %zu jumps at t = %d", number, half / 2);
        }
        pose_free(before);
        before = after;
    }
}
END_TEST

Suite *test_suite(void) {
    TCase *tests = tcase_create("frames");
    tcase_add_loop_test(tests, nodes_never_overlap, 0, 30);
    tcase_add_loop_test(tests, a_large_tree_folds_and_loses_no_key, 0, G_N_ELEMENTS(large_trees));
    tcase_add_loop_test(tests, a_step_shows_what_its_rules_add, 0, G_N_ELEMENTS(sights));
    tcase_add_loop_test(tests, a_probe_tells_equal_keys_apart_by_address, 0, G_N_ELEMENTS(probed));
    tcase_add_test(tests, a_bisection_numbers_its_probes);
    tcase_add_loop_test(tests, both_separators_have_trails_in_a_b_star_tree, 0, 2);
    tcase_add_loop_test(tests, a_search_marks_the_key_that_it_follows, 0, G_N_ELEMENTS(followed));
    tcase_add_loop_test(tests, an_outermost_key_climbs_level_by_level, 0, G_N_ELEMENTS(climbers));
    tcase_add_test(tests, a_pool_shows_which_keys_changed_level_and_which_went_across);
    tcase_add_test(tests, a_chain_of_compensations_shows_who_waits);
    tcase_add_loop_test(tests, a_repair_begins_with_its_broken_node, 0, G_N_ELEMENTS(broken));
    tcase_add_test(tests, an_overflow_moves_no_other_node);
    tcase_add_loop_test(tests, a_key_is_seen_on_its_way_up, 0, G_N_ELEMENTS(risers));
    tcase_add_loop_test(tests, a_motion_begins_and_ends_on_its_poses, 0, TS_KIND_COUNT);
    Suite *suite = suite_create("frames");
    suite_add_tcase(suite, tests);
    return suite;
}
