#include "narration/panel/pseudocode.h"
#include "support/broken_trees.h"
#include "support/recording.h"
#include "support/sample_index.h"
#include "support/suite.h"

/* The lit line. Fails the test unless there is exactly one. */
static const char *lit_line(const timeline *steps) {
    const pseudocode code = pseudocode_at(steps);
    const char *text = NULL;
    int lit = 0;
    for (int i = 0; i < code.count; i++) {
        lit += code.lines[i].lit;
        text = code.lines[i].lit ? code.lines[i].text : text;
        if (code.lines[i].indent > (i > 0 ? code.lines[i - 1].indent + 1 : 0))
            ck_abort_msg("'%s' is indented under nothing", code.lines[i].text);
    }
    if (lit != 1) {
        const setting now = timeline_setting(steps, timeline_position(steps));
        const ts_event event = timeline_step(steps, timeline_position(steps)).event;
        ck_abort_msg("%s (reason %d) of %s lights %d lines under %s", ts_event_name(event.type),
                     event.reason, operation_name(code.subject.kind), lit, rules_text(&now.rules));
    }
    return text;
}

START_TEST(every_step_lights_one_line) {
    g_autoptr(timeline) steps = record_workload((guint32)_i);
    for (size_t number = 1; number <= timeline_length(steps); number++) {
        timeline_seek(steps, number);
        lit_line(steps);
    }
}
END_TEST

START_TEST(every_step_of_a_repair_lights_one_line) {
    g_autoptr(timeline) steps = record_repairs((guint32)_i);
    for (size_t number = 1; number <= timeline_length(steps); number++) {
        timeline_seek(steps, number);
        lit_line(steps);
    }
}
END_TEST

/* The lines that the last operation lights, in turn. */
static const struct {
    const char *lesson, *lines;
} traces[] = {
    {"index bplus\nset max-keys 2\ninsert 1 2 3",
     "walk down to the key's place|put the key in the leaf|while a node is too full:|"
     "a leaf: split, copy a key up|if the root split: grow a new one|"},
    {"index prefix\nset max-keys 2\ninsert a b c",
     "walk down to the key's place|put the key in the leaf|while a node is too full:|"
     "a leaf: split, send a prefix up|if the root split: grow a new one|"},
    {"index btree\nset direction top-down\ninsert 1 2 3 4",
     "if it is full:|split, move the middle key up|if the root split: grow a new one|"
     "choose the key's half|find the key's place in it|put the key in the leaf|"},
    {"index btree\nset direction top-down\ninsert 1 2 3 3",
     "if the key is there: find it, stop|if the key is there: find it, stop|"},
    {"index btree\nset max-keys 2\nset replace successor\ninsert 1 2 3 4\ndelete 2",
     "walk down to the key|walk down to its successor|put that key in its place|"
     "remove that key from its leaf|"},
    {"index btree\nset max-keys 2\ninsert 1 2 3\nrange * *",
     "walk down to the first leaf|walk down to the first leaf|in a leaf: report its keys in range|"
     "climb to the next inner key|report it, if it is in range|go right, then leftmost to a leaf|"
     "in a leaf: report its keys in range|if the index ends here: stop|"},
    {"index cdl\nset leaf-keys 2\ninsert 1 2 3 4",
     "bisect the head to pick a leaf|if a new entry would not fit:|split, copy a key to the head|"
     "choose the key's half|find the key's place in the leaf|put the key in the leaf|"},
    {"set overflow two-three\ntree [[1 2 3] 4 [5 6 7]]\ninsert 8",
     "walk down to the key's place|walk down to the key's place|put the key in the leaf|"
     "while a node is too full:|split two full nodes into three|"},
    {"set overflow two-three\nset pool 3\ntree [[1 2] 3 [4 5 6] 7 [8 9 10]]\ninsert 11",
     "walk down to the key's place|walk down to the key's place|put the key in the leaf|"
     "while a node is too full:|or can pass keys to make room:|pass keys to it, and stop|"},
    {"index bplus\nset child-keys largest\ntree [[1 2] 2 [3 4 5] 5]\ninsert 6",
     "walk down to the key's place|walk down to the key's place|put the key in the leaf|"
     "pass a new largest key up|while a node is too full:|split it, give each half a key above|"},
    {"set direction top-down\nrepair [[1] 2 []]",
     "find the node that breaks a limit|while a node has too few keys:|else merge with a sibling|"
     "if the root is empty: drop it|"},
    {"repair [1 2]", "if there is none: stop|"},
    {"set direction top-down\nset buffer 2\nset records heap\nset duplicates bucket\ninsert 1 1",
     "if the key is there: find it,|add to its bucket, and stop|store the record in the heap|"},
    {"index bplus\nbulk 1..6", "sort the keys|fill a new leaf at the right edge|"
                               "fill a new leaf at the right edge|two nodes on top: grow a root|"},
};

START_TEST(the_light_follows_the_operation) {
    g_autoptr(timeline) steps = record_lesson(traces[_i].lesson);
    const operation last = pseudocode_at(steps).subject;
    g_autoptr(GString) lines = g_string_new("");
    for (size_t number = last.first_step; number <= last.last_step; number++) {
        timeline_seek(steps, number);
        g_string_append_printf(lines, "%s|", lit_line(steps));
    }
    ck_assert_str_eq(lines->str, traces[_i].lines);
}
END_TEST

static const struct {
    const char *lesson, *word;
    bool appears;
} mentions[] = {
    {"insert 1", "sibling", false},
    {"set overflow compensate\ninsert 1", "sibling", true},
    {"index bplus\ndelete 1", "merge", true},
    {"index bplus\nset underflow none\ndelete 1", "merge", false},
    {"index bplus\ndelete 1", "equal to the key", false},
    {"index bplus\nset separators refresh\ndelete 1", "equal to the key", true},
    {"index bplus\nnext 1", "chain", true},
    {"index btree\nnext 1", "chain", false},
    {"index cdl\nrange 1 2", "chain", false},
    {"set median before\ninsert 1", "old middle", true},
    {"set other-sibling skip\ndelete 1", "its partner", true},
    {"set overflow two-three\nset pool 4\ndelete 1", "merge five into four", true},
};

START_TEST(only_the_rules_in_force_appear) {
    g_autoptr(timeline) steps = record_lesson(mentions[_i].lesson);
    const pseudocode code = pseudocode_at(steps);
    bool appears = false;
    for (int i = 0; i < code.count; i++)
        appears = appears || strstr(code.lines[i].text, mentions[_i].word);
    ck_assert_int_eq(appears, mentions[_i].appears);
}
END_TEST

static void assert_unlit(const timeline *steps, code_state state, operation_kind kind) {
    const pseudocode code = pseudocode_at(steps);
    ck_assert_int_eq(code.state, state);
    ck_assert_int_eq(code.subject.kind, kind);
    ck_assert_int_gt(code.count, 0);
    for (int i = 0; i < code.count; i++)
        ck_assert(!code.lines[i].lit);
}

START_TEST(nothing_is_lit_between_operations) {
    g_autoptr(timeline) steps = record_lesson("find 1\ndelete 1\nsay Done.");
    assert_unlit(steps, CODE_FINISHED, OP_DELETE);
    timeline_seek(steps, 0);
    assert_unlit(steps, CODE_COMING, OP_FIND);
    g_autoptr(timeline) new_scene = record_lesson("index btree\nfind 1\nindex bplus");
    assert_unlit(new_scene, CODE_NO_OPERATION, OP_INSERT);
}
END_TEST

Suite *test_suite(void) {
    Suite *suite = suite_create("pseudocode");
    TCase *tests = tcase_create("lines");
    tcase_add_loop_test(tests, every_step_lights_one_line, 0, SEED_COUNT(400));
    tcase_add_loop_test(tests, every_step_of_a_repair_lights_one_line, 0, SEED_COUNT(150));
    tcase_add_loop_test(tests, the_light_follows_the_operation, 0, G_N_ELEMENTS(traces));
    tcase_add_loop_test(tests, only_the_rules_in_force_appear, 0, G_N_ELEMENTS(mentions));
    tcase_add_test(tests, nothing_is_lit_between_operations);
    tcase_set_timeout(tests, 60);
    suite_add_tcase(suite, tests);
    return suite;
}
