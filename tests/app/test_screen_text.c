/* In a window of 1024 by 600, no text is shortened, cut off or written over other text. */
#include "lesson/text/bundled.h"
#include "support/desk.h"
#include "support/program.h"
#include "support/suite.h"

static const box WINDOW = {0, 0, 1024, 600};
static const char LONG_WORD[] = "Donaudampfschifffahrtsgesellschaftskapitänswitwe";

typedef struct {
    box ink;
    const char *words;
} written;

static bool lies_within(box inner, box outer) {
    return inner.x >= outer.x - 1 && box_right(inner) <= box_right(outer) + 1 &&
           inner.y >= outer.y - 1 && box_bottom(inner) <= box_bottom(outer) + 1;
}

/* A card hides the text that it is laid over. */
static void cover(GArray *texts, const shape *card) {
    for (guint i = texts->len; card->pen.fill.alpha >= 1 && card->area.height > 200 && i-- > 0;)
        if (box_overlaps(g_array_index(texts, written, i).ink, card->area))
            g_array_remove_index_fast(texts, i);
}

/* A text's lines count one by one, since a tag may stand after the last. */
static box line_area(const shape *it, size_t index) {
    const set_line *line = &it->text->lines[index];
    const double height = it->area.height / (double)it->text->line_count;
    return (box){it->area.x + (line->x - it->text->indent) * it->zoom,
                 it->area.y + (double)index * height, line->width * it->zoom, height};
}

static void add_line(GArray *texts, const shape *it, box area, box clip, const char *where) {
    const written text = {box_inset(area, 1, it->style.size * it->zoom / 4), it->text->string};
    ck_assert_msg(!it->text->cut || strstr(text.words, LONG_WORD), "%s: \"%s\" is shortened", where,
                  text.words);
    /* What runs out at the foot of a drawer can be scrolled to. */
    const bool scrolls = clip.x > WINDOW.width / 2 && clip.width < 380;
    const box room = scrolls ? box_inset(clip, 0, -1e6) : clip;
    ck_assert_msg(lies_within(text.ink, room), "%s: \"%s\" is cut off", where, text.words);
    if (!lies_within(text.ink, clip))
        return;
    for (guint i = 0; i < texts->len; i++) {
        const written *other = &g_array_index(texts, written, i);
        if (box_overlaps(text.ink, other->ink))
            ck_abort_msg("%s: \"%s\" lies over \"%s\"", where, text.words, other->words);
    }
    g_array_append_val(texts, text);
}

static void assert_legible(desk *d) {
    screen_input(d->screen, &(input){.kind = INPUT_MOTION, .at = {-1, -1}}); /* no node's card */
    desk_settle(d);
    g_autofree char *where = screen_title(d->screen);
    g_autoptr(GArray) texts = g_array_new(false, false, sizeof(written));
    box clip = WINDOW;
    for (guint i = 0; i < d->drawn->shapes->len; i++) {
        const shape *it = scene_shape(d->drawn, i);
        if (it->kind == SHAPE_CLIP || it->kind == SHAPE_UNCLIP)
            clip = it->kind == SHAPE_CLIP ? it->area : WINDOW;
        else if (it->kind == SHAPE_BOX)
            cover(texts, it);
        else if (it->kind == SHAPE_TEXT && it->pen.fill.alpha > 0)
            for (size_t line = 0; line < it->text->line_count; line++)
                add_line(texts, it, line_area(it, line), clip, where);
    }
}

static desk *small_desk(const char *lesson_name) {
    desk *d = desk_start(lesson_name);
    desk_resize(d, WINDOW.width, WINDOW.height);
    return d;
}

static void assert_every_step_legible(desk *d) {
    for (size_t i = 0; i <= player_length(d->player); i++) {
        player_seek(d->player, i);
        assert_legible(d);
    }
}

START_TEST(every_step_of_a_lesson_is_legible) {
    g_autoptr(GPtrArray) names = bundled_names(BUNDLED_LESSONS);
    g_autoptr(desk) d = small_desk(names->pdata[_i]);
    assert_every_step_legible(d);
}
END_TEST

START_TEST(only_a_long_key_is_shortened) {
    g_autoptr(GString) text = g_string_new("index bplus\norder 3\n");
    for (int i = 0; i < 7; i++)
        g_string_append_printf(text, "%s %d%s\n", i < 5 ? "insert" : "delete", i % 5, LONG_WORD);
    g_autoptr(desk) d = desk_new(text->str);
    desk_resize(d, WINDOW.width, WINDOW.height);
    assert_every_step_legible(d);
}
END_TEST

static const key_code shortcuts[] = {'l', 'r', 'k', 'o', 's', 'e', ','};

START_TEST(a_drawer_is_legible) {
    g_autoptr(desk) d = small_desk("tour-bplus");
    desk_ctrl(d, shortcuts[_i]);
    assert_legible(d);
    desk_wheel(d, box_centre(desk_control(d, "Close")), -100);
    assert_every_step_legible(d);
}
END_TEST

START_TEST(a_comparison_is_legible) {
    g_autoptr(desk) d = small_desk("tour-btree");
    desk_ctrl(d, 'k');
    desk_choose(d, "B-tree against B+-tree");
    assert_every_step_legible(d);
    desk_key(d, KEY_ESCAPE);
    assert_every_step_legible(d);
    desk_key(d, KEY_F11);
    desk_key(d, KEY_HOME);
    assert_every_step_legible(d);
}
END_TEST

START_TEST(the_start_and_the_help_are_legible) {
    g_autoptr(desk) d = small_desk(NULL);
    assert_legible(d);
    desk_command(d, "1 2 3 4");
    desk_ctrl(d, 'n'); /* which offers that work */
    assert_legible(d);
    desk_key(d, KEY_F1);
    assert_legible(d);
}
END_TEST

Suite *test_suite(void) {
    g_autoptr(GPtrArray) names = bundled_names(BUNDLED_LESSONS);
    TCase *tests = tcase_create("screen text");
    tcase_add_checked_fixture(tests, scratch_enter, scratch_leave);
    tcase_add_loop_test(tests, every_step_of_a_lesson_is_legible, 0, (int)names->len);
    tcase_add_test(tests, only_a_long_key_is_shortened);
    tcase_add_loop_test(tests, a_drawer_is_legible, 0, G_N_ELEMENTS(shortcuts));
    tcase_add_test(tests, a_comparison_is_legible);
    tcase_add_test(tests, the_start_and_the_help_are_legible);
    Suite *suite = suite_create("screen text");
    suite_add_tcase(suite, tests);
    return suite;
}
