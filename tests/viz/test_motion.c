/* What may never be seen, in motion or at rest. All of it is read off the shapes of frames. */
#include <math.h>

#include "frame/frame.h"
#include "support/recording.h"
#include "support/suite.h"

static const double VISIBLE = 0.3; /* opacity */
static const double SOLID = 0.9;

static const pose_options WINDOWS[] = {
    {.width = 1366, .height = 440, .magnify = 1},
    {.width = 1024, .height = 300, .magnify = 1},
    {.width = 360, .height = 330, .magnify = 1, .least_zoom = 0.6},
};

typedef struct {
    char text[TS_MAX_KEY_BYTES + 1];
    box ink;
    guint shape; /* the first of its pieces */
} seen_key;

static bool is_key_text(const shape *it) {
    return it->kind == SHAPE_TEXT && it->style.size == KEY_SIZE &&
           it->style.weight == WEIGHT_MEDIUM && it->text->string[0];
}

/* A key may be written in pieces that touch, of which the first ones are faint. */
static GArray *keys_in(const scene *frame) {
    GArray *keys = g_array_new(FALSE, FALSE, sizeof(seen_key));
    for (guint i = 0; i < frame->shapes->len; i++) {
        const shape *it = scene_shape(frame, i);
        if (!is_key_text(it))
            continue;
        seen_key key = {.ink = it->area, .shape = i};
        g_strlcpy(key.text, it->text->string, sizeof key.text);
        while (i + 1 < frame->shapes->len && is_key_text(it + 1) &&
               fabs(it[1].area.x - box_right(it->area)) < 3 &&
               fabs(box_centre(it[1].area).y - box_centre(it->area).y) < 1e-6) {
            it = scene_shape(frame, ++i);
            key.ink = box_union(key.ink, it->area);
            g_strlcat(key.text, it->text->string, sizeof key.text);
        }
        key.ink = box_around(box_centre(key.ink), key.ink.width, KEY_SIZE);
        if (it->pen.fill.alpha >= VISIBLE)
            g_array_append_val(keys, key);
    }
    return keys;
}

/* Whether a solid ground lies between the shape and the key. */
static bool is_hidden(const scene *frame, guint index, const seen_key *key) {
    const double opacity = fmin(scene_shape(frame, key->shape)->pen.fill.alpha, 1);
    const box ink = box_inset(key->ink, 1, 0);
    for (guint i = index + 1; i < key->shape; i++) {
        const shape *it = scene_shape(frame, i);
        if (it->kind == SHAPE_BOX && it->pen.fill.alpha >= SOLID * opacity &&
            box_contains(it->area, (point){ink.x, ink.y}) &&
            box_contains(it->area, (point){box_right(ink), box_bottom(ink)}))
            return true;
    }
    return false;
}

static bool border_crosses(const shape *it, box ink) {
    const box both = box_union(it->area, ink);
    return it->kind == SHAPE_BOX && it->area.height >= NODE_HEIGHT - 1e-6 && it->pen.width > 0 &&
           it->pen.stroke.alpha >= VISIBLE && box_overlaps(it->area, ink) &&
           both.width + both.height > it->area.width + it->area.height + 1e-6;
}

static void assert_keys_are_clear(const scene *frame, const pose *after, double t) {
    g_autoptr(GArray) keys = keys_in(frame);
    for (guint i = 0; i < keys->len; i++) {
        const seen_key *a = &g_array_index(keys, seen_key, i);
        const char *event = ts_event_name(after->step.event.type);
        for (guint j = 0; j < keys->len; j++) {
            const seen_key *b = &g_array_index(keys, seen_key, j);
            if (i != j && box_overlaps(a->ink, b->ink))
                ck_abort_msg("step %zu (%s) at %.2f: %s covers %s", after->number, event, t,
                             a->text, b->text);
            if (fabs(a->ink.y - b->ink.y) < KEY_SIZE / 2.0 && a->ink.x < b->ink.x &&
                ts_key_compare(after->key_type, ts_key_of(a->text), ts_key_of(b->text)) > 0)
                ck_abort_msg("step %zu (%s) at %.2f: %s stands before %s", after->number, event, t,
                             a->text, b->text);
        }
        for (guint j = 0; j < frame->shapes->len; j++)
            if (border_crosses(scene_shape(frame, j), a->ink) && !is_hidden(frame, j, a))
                ck_abort_msg("step %zu (%s) at %.2f: a border cuts %s", after->number, event, t,
                             a->text);
    }
}

static bool is_page_number(const shape *it) {
    if (it->kind != SHAPE_TEXT || it->style.weight != (text_style){0}.weight)
        return false;
    const char *text = it->text->string;
    return g_str_has_prefix(text, "page ") || (text[0] == 'p' && g_ascii_isdigit(text[1]));
}

static void assert_page_numbers_are_clear(const pose *still, typesetter *type) {
    g_autoptr(scene) frame = scene_new(type, theme_get(THEME_LIGHT));
    frame->place.zoom = still->camera.zoom;
    draw_pose(frame, still);
    for (guint i = 0; i < frame->shapes->len; i++) {
        const shape *number = scene_shape(frame, i);
        const box ink = box_around(box_centre(number->area), number->area.width,
                                   number->style.size * number->zoom);
        for (guint j = 0; is_page_number(number) && j < frame->shapes->len; j++) {
            const shape *it = scene_shape(frame, j);
            const bool is_arrowhead = it->kind == SHAPE_LINES && it->point_count == 3;
            const bool is_label = it->kind == SHAPE_BOX && it->pen.width > 0;
            if ((is_arrowhead || is_label) && box_overlaps(it->area, ink))
                ck_abort_msg("step %zu: %s lands on \"%s\"", still->number,
                             is_label ? "a label" : "an arrowhead", number->text->string);
        }
    }
}

/* Watches at most `each` steps of each kind, spread over the timeline. Returns how many. */
static int watch(timeline *steps, const pose_options *window, int each, int times) {
    g_autoptr(typesetter) type = typesetter_new();
    int in_all[TS_EVENT_TYPE_COUNT] = {0};
    int passed[TS_EVENT_TYPE_COUNT] = {0};
    for (size_t number = 1; number <= timeline_length(steps); number++)
        in_all[timeline_step(steps, number).event.type]++;
    int watched = 0;
    for (size_t number = 1; number <= timeline_length(steps); number++) {
        const ts_event_type kind = timeline_step(steps, number).event.type;
        if (passed[kind]++ % ((in_all[kind] + each - 1) / each) != 0)
            continue;
        timeline_seek(steps, number - 1);
        g_autoptr(pose) before = pose_new(steps, type, window);
        timeline_seek(steps, number);
        g_autoptr(pose) after = pose_new(steps, type, window);
        assert_page_numbers_are_clear(after, type);
        const int count = after->changes_nothing ? 2 : times;
        for (int i = 0; i < count; i++) {
            const double t = (i + (double)(number % 7 + 1) / 7) / count;
            g_autoptr(scene) frame = scene_new(type, theme_get(THEME_LIGHT));
            draw_frame(frame, before, after, t);
            assert_keys_are_clear(frame, after, t);
        }
        watched++;
    }
    return watched;
}

START_TEST(keys_keep_clear_and_in_order_under_all_rules) {
    g_autoptr(timeline) steps = record_workload((guint32)_i);
    ck_assert_int_gt(watch(steps, &WINDOWS[_i % 3], 5, 12), 10);
}
END_TEST

#define NAMES "Brandt Califieri Crick Einstein Eisenhower Gold Katz Kim Mozart Singh Srinivasan Wu"

static const char *const lessons[] = {
    "order 4\nset overflow two-three\ninsert 1..4 6 8 9 5 10..16\ndelete 1..6 8..14\n",
    "order 5\nset overflow two-three\nset pool 4\ninsert 1..30\ndelete 1..25\n",
    "index bplus\norder 4\nset overflow two-three\nset pool 3\ninsert 1..24\ndelete 5..20\n",
    "order 3\ninsert 1..20\ndelete 8 16 4\ncompact\n",
    "index prefix\norder 3\ninsert " NAMES "\ncompact\ndelete " NAMES "\n",
    "index bplus\nset max-keys 3\nset child-keys largest\ninsert 1..14\ndelete 14 13 1..9\n",
    "order 3\nbulk 1..20\n",
    "index prefix\norder 4\nbulk " NAMES "\n",
    "index bplus\norder 12\nbulk 1..200\n",
};

START_TEST(every_step_of_a_lesson_is_clear) {
    g_autoptr(timeline) steps = record_lesson(lessons[_i]);
    ck_assert_int_gt(watch(steps, &WINDOWS[0], 20, 30), 5);
}
END_TEST

static double height_on_screen(const pose *before, const pose *after, double t, int level) {
    const placement place =
        camera_placement(frame_camera(before, after, t), (box){0, 0, 1920, 760});
    return place_point(place, (point){0, -level * (t < 1 ? before : after)->layout->pitch}).y;
}

START_TEST(a_tree_grows_and_shrinks_at_the_top) {
    g_autoptr(timeline) steps = record_lesson("order 3\ninsert 1..15\ndelete 1..15\n");
    g_autoptr(typesetter) type = typesetter_new();
    const pose_options projector = {.width = 1920, .height = 760, .magnify = 1};
    int changes = 0;
    for (size_t number = 1; number <= timeline_length(steps); number++) {
        timeline_seek(steps, number - 1);
        g_autoptr(pose) before = pose_new(steps, type, &projector);
        timeline_seek(steps, number);
        g_autoptr(pose) after = pose_new(steps, type, &projector);
        changes += before->layout->rows != after->layout->rows;
        for (int level = 0; level < MIN(before->layout->rows, after->layout->rows); level++)
            ck_assert_double_eq_tol(height_on_screen(before, after, 0, level),
                                    height_on_screen(before, after, 1, level), 1);
    }
    ck_assert_int_eq(changes, 6);
}
END_TEST

START_TEST(only_the_b_plus_kinds_have_a_leaf_chain) {
    g_autofree char *lesson =
        g_strdup_printf("index %s\norder 3\ninsert a b c d e\n", ts_kind_about((ts_kind)_i)->name);
    g_autoptr(timeline) steps = record_lesson(lesson);
    g_autoptr(typesetter) type = typesetter_new();
    g_autoptr(pose) still = pose_new(steps, type, &WINDOWS[0]);
    ck_assert_int_eq(layout_node(still->layout, still->layout->nodes->len - 2)->chained,
                     _i != TS_BTREE && _i != TS_CDL);
}
END_TEST

static const char *const bulk_kinds[] = {"btree", "bplus", "cdl"};

START_TEST(a_bulk_load_shows_every_key_all_the_time) {
    g_autofree char *lesson =
        g_strdup_printf("index %s\norder 4\nbulk 7 3 12 1 9 5 11 2 8 4 10 6\n", bulk_kinds[_i]);
    g_autoptr(timeline) steps = record_lesson(lesson);
    g_autoptr(typesetter) type = typesetter_new();
    g_autoptr(pose) before = NULL;
    for (size_t number = 1; number <= timeline_length(steps); number++) {
        timeline_seek(steps, number);
        pose *after = pose_new(steps, type, &WINDOWS[0]);
        for (int tenth = before ? 0 : 10; tenth <= 10; tenth++) {
            g_autoptr(scene) frame = scene_new(type, theme_get(THEME_LIGHT));
            draw_frame(frame, before ? before : after, after, tenth / 10.0);
            g_autoptr(GArray) keys = keys_in(frame);
            unsigned seen = 0;
            for (guint i = 0; i < keys->len; i++)
                seen |= 1U << g_ascii_strtoull(g_array_index(keys, seen_key, i).text, NULL, 10);
            ck_assert_uint_eq(seen, 0x1ffe);
        }
        pose_free(before);
        before = after;
    }
}
END_TEST

Suite *test_suite(void) {
    TCase *tests = tcase_create("motion");
    tcase_add_loop_test(tests, keys_keep_clear_and_in_order_under_all_rules, 0, SEED_COUNT(60));
    tcase_add_loop_test(tests, every_step_of_a_lesson_is_clear, 0, G_N_ELEMENTS(lessons));
    tcase_add_test(tests, a_tree_grows_and_shrinks_at_the_top);
    tcase_add_loop_test(tests, only_the_b_plus_kinds_have_a_leaf_chain, 0, TS_KIND_COUNT);
    tcase_add_loop_test(tests, a_bulk_load_shows_every_key_all_the_time, 0,
                        G_N_ELEMENTS(bulk_kinds));
    Suite *suite = suite_create("motion");
    suite_add_tcase(suite, tests);
    return suite;
}
