/* Captions, questions, pseudocode and the rules' help are in plain English, for readers whose first
 * language is another, and no sentence holds a rule's name. */
#include "disk/disk.h"
#include "lesson/catalogue.h"
#include "lesson/runner.h"
#include "narration/narration.h"
#include "narration/panel/pseudocode_rows.h"
#include "quiz/carrying_out.h"
#include "support/broken_trees.h"
#include "support/recording.h"
#include "support/suite.h"

enum { SEEDS = 40, QUIZ_EVERY = 5 };

/* clang-format off */
static const char *const banned[] = {
    /* "Leaves" is only ever a noun, and "left" a side. */
    "leave", "leaving", "leaves (?:page|both|a|an|the|it|its|no|one|two|\\d+)",
    "(?:is|are|was|were|be) left", "(?:key|keys|child|room|leaf) left",
    /* Idioms, and verbs whose parts do not tell their meaning */
    "all the same", "as will do", "better off", "call for", "comes or goes", "failing that",
    "let it be", "price of", "put right", "shows? the way", "stand-in", "take part",
    "evens? (?:[a-z]+ ){0,3}out", "gives? (?:up|way)", "(?:goes|go|walk|scan|travels) on",
    "keeps? (?:[a-z]+ ){0,4}apart", "pass(?:es|ed|ing)? keys (?:on|along)", "puts? (?:[a-z]+ ){0,2}off",
    "rules? out", "runs? out", "tells? (?:[a-z]+ )apart", "turns to", "is (?:in|out)(?=\\.)",
    /* Rare words, and second words for one thing */
    "exempt", "linger", "lives", "loan", "lone", "newcomer", "oversize", "relieve", "renew", "sinks",
    "travels?", "odd keys?", /* which sounds like 3 or 5 */
};
/* clang-format on */

static GPtrArray *lessons;
static GRegex *unwanted;

static void compile_unwanted(void) {
    g_autoptr(GString) pattern = g_string_new("[[:cntrl:]]");
    for (size_t i = 0; i < G_N_ELEMENTS(banned); i++)
        g_string_append_printf(pattern, "|\\b%s\\b", banned[i]);
    for (ts_rule rule = 0; rule < TS_RULE_COUNT; rule++)
        g_string_append_printf(pattern, "|\\(%s [a-z0-9-]+\\)", ts_rule_about(rule)->name);
    unwanted = g_regex_new(pattern->str, G_REGEX_CASELESS | G_REGEX_OPTIMIZE, 0, NULL);
}

static void free_unwanted(void) {
    g_regex_unref(unwanted);
}

static void assert_plain(const char *text) {
    g_autoptr(GMatchInfo) match = NULL;
    if (text && g_regex_match(unwanted, text, 0, &match))
        ck_abort_msg("\"%s\" in: %s", g_match_info_fetch(match, 0), text);
}

static void assert_plain_captions(timeline *steps) {
    for (size_t number = 0; number <= timeline_length(steps); number++) {
        const step shown = timeline_step(steps, number);
        if (shown.kind != STEP_EVENT && shown.kind != STEP_RULES)
            continue;
        timeline_seek(steps, number);
        g_auto(narration) told = narrate(steps);
        assert_plain(told.badge);
        assert_plain(told.what);
        assert_plain(told.why);
    }
}

static void assert_plain_quiz(const timeline *steps, const quiz *asked) {
    g_auto(phrases) words = phrases_about(NULL);
    for (int i = 0; i < asked->count; i++) {
        const question *each = &asked->questions[i];
        const ts_rules rules = timeline_setting(steps, each->step).rules;
        assert_plain(each->prompt);
        assert_plain(each->reason);
        assert_plain(each->hint);
        assert_plain(rule_sentences(&words, &rules, each->rules, " "));
    }
}

static void assert_plain_timeline(timeline *steps) {
    assert_plain_captions(steps);
    for (size_t index = 0; index < timeline_operation_count(steps); index += QUIZ_EVERY) {
        g_autoptr(quiz) predicting = quiz_new(steps, index);
        assert_plain_quiz(steps, predicting);
        g_autoptr(quiz) moving = quiz_of_moves(steps, index);
        assert_plain_quiz(steps, moving);
        const operation op = timeline_operation(steps, index);
        timeline_seek(steps, op.last_step);
        g_autofree char *outcome = narrate_outcome(steps, &op);
        assert_plain(outcome);
    }
}

START_TEST(random_work_is_told_plainly) {
    g_autoptr(timeline) steps = record_workload((guint32)_i);
    assert_plain_timeline(steps);
    g_autoptr(timeline) repairs = record_repairs((guint32)_i);
    assert_plain_timeline(repairs);
}
END_TEST

START_TEST(a_bundled_lesson_is_told_plainly) {
    const catalogue_entry *entry = lessons->pdata[_i];
    g_autoptr(lesson_source) source = lesson_source_open(disk_files(), entry->name, NULL);
    g_autoptr(lesson) script = lesson_parse(source, NULL, NULL);
    ck_assert_ptr_nonnull(script);
    g_autoptr(timeline) steps = timeline_new();
    g_autoptr(runner) running = runner_new(script);
    runner_record(running, steps);
    while (runner_advance(running, NULL) == RUNNER_OPERATION)
        continue;
    assert_plain_timeline(steps);
}
END_TEST

START_TEST(pseudocode_and_help_are_plain) {
    for (const code_row *row = code_rows; row->text; row++)
        assert_plain(row->text);
    for (ts_rule rule = 0; rule < TS_RULE_COUNT; rule++) {
        const ts_rule_info *about = ts_rule_about(rule);
        assert_plain(about->help);
        for (int i = 0; i < about->choice_count; i++)
            assert_plain(about->choices[i].help);
    }
}
END_TEST

START_TEST(the_wording_of_the_released_json_would_be_caught) {
    g_autoptr(timeline) steps = record_lesson("index bplus\ninsert 1 2\ndelete 1");
    g_auto(narration) removal = narrate_as_released(steps);
    ck_assert(g_regex_match(unwanted, removal.what, 0, NULL));
    g_autoptr(timeline) stored = record_lesson("set records heap\ninsert 1");
    g_auto(narration) record = narrate_as_released(stored);
    ck_assert(g_regex_match(unwanted, record.why, 0, NULL));
}
END_TEST

Suite *test_suite(void) {
    lessons = catalogue_lessons();
    TCase *tests = tcase_create("plain words");
    tcase_set_timeout(tests, 60);
    tcase_add_checked_fixture(tests, compile_unwanted, free_unwanted);
    tcase_add_loop_test(tests, random_work_is_told_plainly, 0, SEED_COUNT(SEEDS));
    tcase_add_loop_test(tests, a_bundled_lesson_is_told_plainly, 0, (int)lessons->len);
    tcase_add_test(tests, pseudocode_and_help_are_plain);
    tcase_add_test(tests, the_wording_of_the_released_json_would_be_caught);
    Suite *suite = suite_create("plain words");
    suite_add_tcase(suite, tests);
    return suite;
}
