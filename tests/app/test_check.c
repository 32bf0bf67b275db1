/* The parts of `check` that need no process. The core stands in for the program. */
#include "check/following.h"
#include "check/judge.h"
#include "check/shared_parts.h"
#include "check/short_runs.h"
#include "check/workloads.h"
#include "support/suite.h"

static check_terms *terms_of(const char *setup, bool exact) {
    g_auto(GStrv) lines = g_strsplit(setup, "; ", -1);
    g_autoptr(GError) error = NULL;
    check_terms *terms = check_terms_new(
        NULL, &(lesson_options){.lines = (const char *const *)lines}, exact, &error);
    ck_assert_msg(terms, "%s", error ? error->message : "");
    return terms;
}

static reply *reply_new(void) {
    const reply empty = {.trees = g_ptr_array_new_with_free_func(g_free)};
    return g_memdup2(&empty, sizeof empty);
}

/* ---- The cases, as the core itself tells of them ---- */

typedef struct {
    GHashTable *leaves; /* pages */
    size_t at_leaves[CASE_COUNT], at_inner[CASE_COUNT];
} core_count;

static void note_edit(void *context, const ts_edit *edit) {
    core_count *self = context;
    if (edit->type == TS_EDIT_NEW_NODE && edit->level == 0)
        g_hash_table_add(self->leaves, GUINT_TO_POINTER(edit->page));
    else if (edit->type == TS_EDIT_NEW_NODE)
        g_hash_table_remove(self->leaves, GUINT_TO_POINTER(edit->page));
}

static void note_event(void *context, const ts_event *event) {
    core_count *self = context;
    const bool at_leaves = event->type == TS_EVENT_ROOT_GROWTH
                               ? event->count == 2
                               : g_hash_table_contains(self->leaves, GUINT_TO_POINTER(event->page));
    for (tree_case which = 0; which < CASE_COUNT; which++)
        if (g_str_equal(case_name(which), ts_event_name(event->type)))
            (at_leaves ? self->at_leaves : self->at_inner)[which]++;
}

/* `told` may be NULL. */
static reply *reply_of_core(const ts_rules *rules, const GArray *run, core_count *told) {
    g_autoptr(ts_index) index = index_under(rules);
    if (told)
        ts_observe(index, &(ts_observer){note_edit, note_event, told});
    reply *got = reply_new();
    for (guint i = 0; i < run->len; i++) {
        apply_op(index, run_at(run, i));
        g_ptr_array_add(got->trees, brackets_of(index));
    }
    return got;
}

static const char *const setups[] = {
    "order 3",
    "order 4; set replace successor; set sibling right",
    "order 5; set overflow compensate; set share even-left",
    "order 9; set underflow merge-first",
    "index bplus; order 3",
    "index bplus; order 4; set equal left; set separators refresh",
    "index bplus; order 6; set leaf-keys 3; set overflow compensate",
    "index bplus; book wangdao; order 4",
    "index bplus; book sedgewick; order 5",
    "index prefix; order 4",
};

START_TEST(the_workloads_reach_every_case_and_the_tally_counts_it) {
    g_autoptr(check_terms) terms = terms_of(setups[_i], true);
    g_autoptr(GPtrArray) runs = workloads_for(&terms->rules, (guint64)_i);
    g_autoptr(GHashTable) leaves = g_hash_table_new(NULL, NULL);
    core_count told = {.leaves = leaves};
    case_tally seen = {0};
    for (guint i = 0; i < 3; i++) {
        g_autoptr(reply) got = reply_of_core(&terms->rules, runs->pdata[i], &told);
        g_auto(judgement) verdict = judge_reply(terms, runs->pdata[i], got, &seen);
        ck_assert_msg(verdict.kind == FAULT_NONE, "%s", verdict.what);
        ck_assert(i == 0 || g_str_equal(got->trees->pdata[got->trees->len - 1], "[]"));
    }
    for (tree_case which = 0; which < CASE_COUNT; which++) {
        ck_assert_msg(seen.at_leaves[which] > 0 && seen.at_inner[which] > 0, "no %s",
                      case_name(which));
        ck_assert_uint_eq(seen.at_inner[which], told.at_inner[which]);

        /* Trees cannot tell a predecessor and a loan from the right from a successor alone. */
        if (which == CASE_COMPENSATION && terms->rules.kind == TS_BTREE) {
            ck_assert_uint_le(seen.at_leaves[which], told.at_leaves[which]);
            ck_assert_uint_ge(seen.at_leaves[which], told.at_leaves[which] * 3 / 4);
        } else {
            ck_assert_uint_eq(seen.at_leaves[which], told.at_leaves[which]);
        }
    }
    ck_assert(seen.repeats > 0 && seen.absent > 0);
}
END_TEST

/* ---- Which trees pass ---- */

/* The trees are those after inserting 1, 2 and so on; the first three are left out. */
static const struct {
    const char *setup, *trees;
    bool exact;
    fault_kind fault;
    const char *part;
} verdicts[] = {
    {"order 4", "[[1 2] 3 [4]]", false, FAULT_NONE, NULL},
    {"order 4", "[[1, 2], 3, [4]]", false, FAULT_NONE, NULL},
    {"order 4", "[3] / [1 2] [4]", false, FAULT_NONE, NULL},
    {"order 4", "[[1 2] 3 [4]]", true, FAULT_NOT_EXACT, "the rules give another"},
    {"order 4", "[1 2 3 4]", false, FAULT_ILLEGAL, "too many keys"},
    {"order 4", "[[1] 2 [3 4] 9]", false, FAULT_ILLEGAL, "needs one child more"},
    {"order 4", "[[1] 2 [4]]", false, FAULT_LOST_KEY, "lacks 3"},
    {"order 4", "[[0 1] 2 [3 4]]", false, FAULT_EXTRA_KEY, "should not hold 0"},
    {"order 4", "[[1] 2 [3 4 null]]", false, FAULT_UNREADABLE, "\"null\""},
    {"order 4", "[[1] 2 [3 4]", false, FAULT_UNREADABLE, "at column 1: this bracket"},
    {"index bplus; order 4", "[[1 2] 2 [3 4]]", false, FAULT_NONE, NULL},
    {"index bplus; order 4", "[[1] 2 [2 3 4]]", false, FAULT_NONE, NULL},
    {"index bplus; order 4; set equal right", "[[1 2] 2 [3 4]]", false, FAULT_ILLEGAL, "holds 2"},
    {"index bplus; order 4; book silberschatz", "[[1] 2 [2 3 4]]", false, FAULT_ILLEGAL, "too few"},
    {"index bplus; order 4", "[[1 2] 2 [3 4]];[[1 2] 3 [3 4 5]]", false, FAULT_ILLEGAL,
     "equal left"},
    {"index bplus; order 4", "[[1 2] 2 [3 4]];[[1] 1 [3 2 4 5]]", false, FAULT_ILLEGAL,
     "[3 2 4 5]"},
};

START_TEST(a_tree_gets_its_verdict) {
    g_autoptr(check_terms) terms = terms_of(verdicts[_i].setup, verdicts[_i].exact);
    g_autofree char *all = g_strconcat("[1];[1 2];[1 2 3];", verdicts[_i].trees, NULL);
    g_auto(GStrv) trees = g_strsplit(all, ";", -1);
    g_autoptr(reply) got = reply_new();
    g_autoptr(GArray) run = run_new();
    for (int i = 0; trees[i]; i++) {
        run_add(run, OP_INSERT, i + 1);
        g_ptr_array_add(got->trees, g_strdup(trees[i]));
    }
    g_auto(judgement) verdict = judge_reply(terms, run, got, NULL);
    ck_assert_int_eq(verdict.kind, verdicts[_i].fault);
    ck_assert_uint_eq(verdict.passed, run->len - (verdict.kind != FAULT_NONE));
    ck_assert_msg(!verdicts[_i].part || strstr(verdict.what, verdicts[_i].part), "%s",
                  verdict.what);
}
END_TEST

static const struct {
    const char *setup, *habits; /* in the order of the table of rules */
} followers[] = {
    {"index btree; order 4", "set direction top-down\nset replace successor\n"},
    {"index bplus; order 3", "set leaf-extra left\n"},
    {"index bplus; order 4", "set extra left\nset equal left\nset sibling right\n"},
    {"index bplus; book cmu; order 5", "set merge-with left\n"},
    {"index bplus; order 12", "set underflow merge-first\nset separators refresh\n"},
};

START_TEST(a_program_is_told_just_the_rules_that_it_follows) {
    g_autoptr(check_terms) terms = terms_of(followers[_i].setup, false);
    g_autofree char *all = g_strjoin("; ", followers[_i].setup, followers[_i].habits, NULL);
    g_autoptr(check_terms) own = terms_of(all, true);
    g_autoptr(GPtrArray) runs = workloads_for(&terms->rules, 1);
    g_autoptr(GString) body = g_string_new(NULL);
    for (guint i = 0; i < runs->len; i++) {
        g_autoptr(reply) got = reply_of_core(&own->rules, runs->pdata[i], NULL);
        append_evidence(body, terms, runs->pdata[i], got);
    }
    following found = following_of(terms, body->str);
    ck_assert(found.fits);
    ck_assert_str_eq(found.lines, followers[_i].habits);
    ck_assert_msg(!strstr(found.answer, "#   sibling"), "%s", found.answer);
    following_clear(&found);
}
END_TEST

/* As in CLRS, the full root splits before the repeat is seen. */
START_TEST(a_split_on_the_way_to_a_repeat_is_no_other_rule) {
    g_autoptr(check_terms) terms = terms_of("book clrs; order 2", false);
    static const int keys[] = {1, 2, 3, 3, 4};
    static const char *const trees[] = {"[1]", "[1 2]", "[1 2 3]", "[[1] 2 [3]]", "[[1] 2 [3 4]]"};
    g_autoptr(GArray) run = run_new();
    g_autoptr(reply) got = reply_new();
    for (size_t i = 0; i < G_N_ELEMENTS(keys); i++) {
        run_add(run, OP_INSERT, keys[i]);
        g_ptr_array_add(got->trees, g_strdup(trees[i]));
    }
    g_autoptr(GString) body = g_string_new(NULL);
    append_evidence(body, terms, run, got);
    following found = following_of(terms, body->str);
    ck_assert(found.fits);
    ck_assert_str_eq(found.lines, "");
    following_clear(&found);
}
END_TEST

START_TEST(what_long_trees_share_is_left_out) {
    const char *const trees[] = {"[[1] 2 [3] 4 [5] 6 [7 8] 9 [10]]", NULL,
                                 "[[1] 2 [3] 4 [5] 6 [8] 9 [10]]"};
    g_autofree char *brief = without_shared_parts(trees[0], trees, G_N_ELEMENTS(trees));
    ck_assert_str_eq(brief, "[[…] … […] 6 [7 8] 9 […]]");
    const char *const others[] = {"[[1] 2 [3] 0 [5]]", "[[1] 2 [3] 4 [5]]"};
    g_autofree char *with_key = without_shared_parts(others[0], others, G_N_ELEMENTS(others));
    ck_assert_str_eq(with_key, "[[…] 2 […] 0 […]]");
}
END_TEST

/* Three levels of order 5 take 17 keys, and then one delete can merge on both lower levels. */
START_TEST(the_core_finds_the_shortest_way_to_a_case) {
    g_autoptr(check_terms) terms = terms_of("order 5", false);
    g_autoptr(GArray) run = run_new();
    add_in_order(run, OP_INSERT, ASCENDING, 40, 1, NULL);
    g_autoptr(ts_index) index = index_under(&terms->rules);
    for (guint i = 0; i < run->len; i++)
        apply_op(index, run_at(run, i));
    for (int key = 1; ts_height(index) == 3; key++) {
        run_add(run, OP_DELETE, key);
        apply_op(index, run_last(run));
    }
    g_autoptr(GPtrArray) shorter = short_runs_like(run, &terms->rules);
    const GArray *first = shorter->pdata[0];
    ck_assert_uint_eq(first->len, 18);
    g_autoptr(reply) got = reply_of_core(&terms->rules, first, NULL);
    ck_assert(g_str_has_prefix(got->trees->pdata[16], "[[["));
    ck_assert(!g_str_has_prefix(got->trees->pdata[17], "[[["));
}
END_TEST

Suite *test_suite(void) {
    TCase *tests = tcase_create("check");
    tcase_set_timeout(tests, 120);
    tcase_add_loop_test(tests, the_workloads_reach_every_case_and_the_tally_counts_it, 0,
                        G_N_ELEMENTS(setups));
    tcase_add_loop_test(tests, a_tree_gets_its_verdict, 0, G_N_ELEMENTS(verdicts));
    tcase_add_loop_test(tests, a_program_is_told_just_the_rules_that_it_follows, 0,
                        G_N_ELEMENTS(followers));
    tcase_add_test(tests, a_split_on_the_way_to_a_repeat_is_no_other_rule);
    tcase_add_test(tests, what_long_trees_share_is_left_out);
    tcase_add_test(tests, the_core_finds_the_shortest_way_to_a_case);
    Suite *suite = suite_create("check");
    suite_add_tcase(suite, tests);
    return suite;
}
