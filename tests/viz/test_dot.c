/* The DOT exporter, judged by what the stock `dot` program makes of its output. */
#include <string.h>

#include "export/dot/dot_label.h"
#include "export/dot/graphviz.h"
#include "export/export_run.h"
#include "facts/step_tone.h"
#include "lesson/runner.h"
#include "support/program.h"
#include "support/recording.h"
#include "support/suite.h"
#include "text/key_text.h"

static timeline *record(const char *text) {
    g_autoptr(lesson_source) source = lesson_source_new(NULL, "test", text);
    g_autoptr(GError) error = NULL;
    g_autoptr(lesson) script = lesson_parse(source, NULL, &error);
    ck_assert_msg(script != NULL, "%s", error->message);
    timeline *steps = timeline_new();
    g_autoptr(runner) running = runner_new(script);
    runner_record(running, steps);
    while (runner_advance(running, &error) == RUNNER_OPERATION)
        continue;
    ck_assert_msg(error == NULL, "%s", error->message);
    return steps;
}

static bool append_bytes(void *text, const char *bytes, size_t size, G_GNUC_UNUSED GError **error) {
    g_string_append_len(text, bytes, (gssize)size);
    return true;
}

static char *source_at(timeline *steps, size_t number, figure_kind figure) {
    g_autoptr(reel) film = reel_new(steps, NULL);
    g_autoptr(storyboard) board = storyboard_new(film, &(shot){number, figure}, 1,
                                                 &(board_look){.caption = true, .heading = true});
    GString *source = g_string_new(NULL);
    g_autoptr(export_run) run =
        export_run_new(&(file_format){.write = write_dot},
                       &(export_job){.board = board, .out = {append_bytes, source}});
    ck_assert_int_eq(export_run_work(run, G_MAXINT64, NULL), WORK_DONE);
    return g_string_free(source, FALSE);
}

/* What `dot` makes of the source, which it must take without a warning. */
static char *through_dot(const char *source, const char *format) {
    ck_assert(g_file_set_contents("in.dot", source, -1, NULL));
    g_autofree char *line = g_strdup_printf("dot -T%s in.dot", format);
    return program_output(line);
}

static double x_of(const char *layout, ts_page page) {
    g_autofree char *start = g_strdup_printf("\nnode p%u ", page);
    const char *line = strstr(layout, start);
    ck_assert_msg(line != NULL, "page %u is not drawn", page);
    return g_ascii_strtod(line + strlen(start), NULL);
}

static void check_subtree(const char *layout, const picture *tree, ts_page page, bool chained) {
    const picture_node node = picture_get(tree, page);
    for (int slot = 0; slot < node.child_count; slot++)
        check_subtree(layout, tree, node.children[slot], chained);
    const ts_page next = page == TS_ANCHOR ? TS_ANCHOR : picture_neighbour(tree, page, TS_RIGHT);
    if (next == TS_ANCHOR)
        return;
    ck_assert_double_lt(x_of(layout, page), x_of(layout, next));
    g_autofree char *link = g_strdup_printf("\nedge p%u p%u ", page, next);
    ck_assert_int_eq(strstr(layout, link) != NULL, chained && node.level == 0);
}

static const char *const lessons[] = {
    "order 3\ninsert 5 3 7 1 6 2 4\nrange 2 5\ndelete 5 1 7 3 2 4 6",
    "book clrs\norder 2\ntree [[1 2 3] 4 [5] 6 [7] 8 [9]]\ninsert 0\ndelete 6 4 9 8 7",
    "index bplus\norder 3\nsay Hello.\ninsert 6 5 4 3 2 1\nrange * 4\ndelete 3 1 6 2 5",
    "index bplus\nbook cs186\norder 1\ntree [[1] 2 [2] 3 [3 4]]\ndelete 2 1\nnext 0\ninsert 5",
    "index prefix\norder 3\ninsert pear peach <b> a&b plum 東京\ndelete pear a&b 東京 <b>",
    "index prefix\nbook goczyla\norder 1\ninsert ant bee cat cow dog\nfind cat\ndelete ant bee",
    "order 3\nset records heap\nset buffer 2\ninsert 5 3 7 1 6 2 4\ndelete 4\nrange 2 6\ncompact",
    "index cdl\norder 3\nset records clustered\nbulk d a c b e g f\nrange b e\ndelete a b c",
    "order 4\nset overflow two-three\ninsert 1..9\ndelete 1..5",
    "index bplus\nset max-keys 3\nset child-keys largest\ninsert 1..8\ndelete 8 1 4 2 3",
    "order 3\nset overflow two-three\nset pool 3\nrepair [[1 2] 3 [4 5 6] 7 [8 9]]\ndelete 1..5",
    ("index prefix-full\nset page-size 24\nset leaf-interval 3\nset branch-interval 3\n"
     "insert abaa abab abac abad abba abbb abbc abbd abca abcb"),
};

/* Looks at every step whose number is a multiple of `stride`. */
static void check_layouts(timeline *steps, size_t stride) {
    g_autoptr(GString) sources = g_string_new(NULL);
    for (size_t number = 0; number <= timeline_length(steps); number += stride) {
        g_autofree char *source = source_at(steps, number, FIGURE_STEP);
        g_string_append(sources, source);
    }
    g_autofree char *all = through_dot(sources->str, "plain");
    g_auto(GStrv) layouts = g_strsplit(all, "\nstop\n", -1);
    ck_assert_uint_eq(g_strv_length(layouts), timeline_length(steps) / stride + 2);
    const ts_kind kind = timeline_setting(steps, 0).rules.kind;
    const bool chained = kind != TS_BTREE && kind != TS_CDL;
    for (size_t number = 0; number <= timeline_length(steps); number += stride) {
        timeline_seek(steps, number);
        check_subtree(layouts[number / stride], timeline_picture(steps), TS_ANCHOR, chained);
    }
}

START_TEST(every_step_is_laid_out_in_key_order) {
    g_autoptr(timeline) steps = record(lessons[_i]);
    check_layouts(steps, 1);
}
END_TEST

START_TEST(random_rules_are_laid_out_in_key_order) {
    g_autoptr(timeline) steps = record_workload((guint32)_i);
    check_layouts(steps, timeline_length(steps) / 6 + 1);
}
END_TEST

static void collect_text(GMarkupParseContext *parser, const char *text, gsize length,
                         gpointer context, GError **error) {
    (void)error;
    if (g_strcmp0(g_markup_parse_context_get_element(parser), "text") == 0)
        g_string_append_printf(context, "%.*s\n", (int)length, text);
}

/* The texts that a picture shows, each between two line ends. */
static char *shown_texts(const char *source) {
    g_autofree char *svg = through_dot(source, "svg");
    GString *texts = g_string_new("\n");
    const GMarkupParser callbacks = {.text = collect_text};
    g_autoptr(GMarkupParseContext) parser = g_markup_parse_context_new(&callbacks, 0, texts, NULL);
    ck_assert(g_markup_parse_context_parse(parser, svg, -1, NULL));
    return g_string_free(texts, FALSE);
}

static const char *const awkward_keys[] = {"<b>",  "{x|y}", "\\N",   "a&b",   "El Said", "東京",
                                           "&lt;", "a\\",   "\\\\G", "\"q\"", "]]>",     "it's"};

START_TEST(keys_and_titles_appear_as_typed) {
    const char *key = awkward_keys[_i];
    g_autoptr(GString) text = g_string_new(NULL);
    g_string_printf(text, "title T %s T\ninsert ", key);
    append_key(text, ts_key_of(key));
    g_autoptr(timeline) steps = record(text->str);
    g_autofree char *source = source_at(steps, timeline_length(steps), FIGURE_STEP);
    g_autofree char *texts = shown_texts(source);
    g_autofree char *slot = g_strdup_printf("\n%s\n", key);
    g_autofree char *title = g_strdup_printf("\nT %s T\n", key);
    ck_assert_msg(strstr(texts, slot) && strstr(texts, title), "%s is not in %s", key, texts);
}
END_TEST

static size_t occurrences(const char *text, const char *part) {
    size_t count = 0;
    for (const char *at = text; (at = strstr(at, part)) != NULL; at++)
        count++;
    return count;
}

START_TEST(a_root_split_is_highlighted_and_captioned) {
    g_autoptr(timeline) steps = record("order 3\ninsert 1 2 3");
    const size_t split = timeline_length(steps) - 1;
    g_autofree char *plain = source_at(steps, split, FIGURE_TREE);
    g_autofree char *source = source_at(steps, split, FIGURE_STEP);
    const dot_colour orange = dot_colour_of(theme_get(THEME_LIGHT).tones[TONE_SPLIT]);
    ck_assert_uint_eq(occurrences(source, orange.text), 3); /* two halves and the rising key */
    ck_assert_uint_eq(occurrences(plain, orange.text), 0);
    ck_assert_uint_eq(occurrences(source, "p0:c0:s -> p1:n"), 1);
    ck_assert_uint_eq(occurrences(source, "p0:c1:s -> p2:n"), 1);
    ck_assert_uint_eq(occurrences(source, "Split · insert 3"), 1);
}
END_TEST

START_TEST(every_key_that_a_compensation_moves_is_highlighted) {
    g_autoptr(timeline) steps = record("book bayer\norder 4\ntree [[1..4] 5 [6..13]]\ndelete 1");
    g_autofree char *source = source_at(steps, timeline_length(steps), FIGURE_STEP);
    const step last = timeline_step(steps, timeline_length(steps));
    g_autofree char *marked = g_strdup_printf(
        "BGCOLOR=\"%s\"", dot_colour_of(theme_get(THEME_LIGHT).tones[tone_of_step(&last)]).text);
    ck_assert_uint_eq(occurrences(source, marked), 4); /* 5 down, 6 and 7 across, 8 up */
}
END_TEST

START_TEST(free_slots_are_drawn_up_to_eight) {
    g_autoptr(timeline) small = record("set max-keys 8\ntree [1 2]");
    g_autoptr(timeline) large = record("set max-keys 9\ntree [1 2]");
    g_autofree char *with_free = source_at(small, 0, FIGURE_TREE);
    g_autofree char *without = source_at(large, 0, FIGURE_TREE);
    ck_assert_uint_eq(occurrences(with_free, "PORT="), 8 + 1);
    ck_assert_uint_eq(occurrences(without, "PORT="), 2 + 1);
}
END_TEST

static const struct {
    const char *lesson;
    ts_event_type event; /* the last step of this type is drawn */
    const char *part;
    size_t times;
} details[] = {
    {"index prefix\nset page-size 24\ninsert ab cde", TS_EVENT_INSERT, "10 of 24 bytes<", 1},
    {"set duplicates bucket\ninsert 3 3 3 4", TS_EVENT_INSERT, "> ×3<", 1},
    {"set duplicates address\ninsert 3 3", TS_EVENT_INSERT, ">2</FONT></SUB>", 1},
    {"index cdl\norder 3\ninsert a b c d", TS_EVENT_INSERT, ">head, in memory<", 1},
    {"index bplus\norder 3\nset records clustered\ntree [[1] 2 [2 3]]", TS_EVENT_LOAD, ">record<",
     3},
    {"set records heap\ntree [[1] 2 [3 4]]\ndelete 4", TS_EVENT_REMOVE, "-> d1:r", 3},
    {"set records heap\ninsert 1 2 3\ndelete 3\nfind 1", TS_EVENT_RECORD, ">hole<", 1},
    {"set records heap\nset buffer 1\ninsert 1", TS_EVENT_RECORD,
     "Evicted and written back: page 1.", 1},
    {"order 4\nset overflow two-three\ntree [[1 2 3] 4 [5 6 7]]\ninsert 8", TS_EVENT_SPLIT,
     "BORDER=\"2\"", 3},
    {"index bplus\nset max-keys 3\nset child-keys largest\ninsert 1..4", TS_EVENT_ROOT_GROWTH,
     "p3:k1:s -> p2:n", 1},
    {"index bplus\nset max-keys 3\nset child-keys smallest\ninsert 1..4", TS_EVENT_ROOT_GROWTH,
     "p3:k0:s -> p1:n", 1},
    {"order 4\nset overflow two-three\nset pool 3\ntree [[1..3] 4 [5..7] 8 [9..11]]\ninsert 0",
     TS_EVENT_SPLIT, "BORDER=\"2\"", 4},
    {"order 4\nrepair [[2 5 7] 9 [10] 14 []]", TS_EVENT_LOAD, "BORDER=\"2\"", 1},
    {"order 3\ninsert 1..7\ncompact", TS_EVENT_COMPACT, "BORDER=\"2\"", 4},
    {"index prefix\norder 4\nset leaf-interval 3\ninsert aa ab ba bb", TS_EVENT_GAPS, "<B>b</B>",
     1},
    {"index prefix-full\norder 3\ntree [[[a] b [b]] ca [[ca] cb [cb]] cc [[cc] d [d]]]",
     TS_EVENT_LOAD, ">c</FONT><FONT", 1},
};

START_TEST(each_rule_shows_its_detail) {
    g_autoptr(timeline) steps = record(details[_i].lesson);
    size_t number = timeline_length(steps);
    while (timeline_step(steps, number).event.type != details[_i].event)
        number--;
    g_autofree char *source = source_at(steps, number, FIGURE_STEP);
    g_free(through_dot(source, "plain"));
    ck_assert_uint_eq(occurrences(source, details[_i].part), details[_i].times);
}
END_TEST

Suite *test_suite(void) {
    TCase *tests = tcase_create("dot");
    tcase_add_checked_fixture(tests, scratch_enter, scratch_leave);
    tcase_set_timeout(tests, 120);
    tcase_add_loop_test(tests, every_step_is_laid_out_in_key_order, 0, G_N_ELEMENTS(lessons));
    tcase_add_loop_test(tests, keys_and_titles_appear_as_typed, 0, G_N_ELEMENTS(awkward_keys));
    tcase_add_loop_test(tests, random_rules_are_laid_out_in_key_order, 0, 12);
    tcase_add_loop_test(tests, each_rule_shows_its_detail, 0, G_N_ELEMENTS(details));
    tcase_add_test(tests, a_root_split_is_highlighted_and_captioned);
    tcase_add_test(tests, every_key_that_a_compensation_moves_is_highlighted);
    tcase_add_test(tests, free_slots_are_drawn_up_to_eight);
    Suite *suite = suite_create("dot");
    suite_add_tcase(suite, tests);
    return suite;
}
