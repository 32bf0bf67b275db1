/* Finding rules: every answer is put back into its lesson, and that is run. */
#include <string.h>

#include "lesson/rules/rule_sheet.h"
#include "lesson/runner.h"
#include "support/lesson_text.h"
#include "support/suite.h"
#include "which/which.h"

static GPtrArray *paths;

static bool passes(const char *text) {
    g_autoptr(lesson_source) source = lesson_source_new(NULL, "t", text);
    g_autoptr(lesson) script = lesson_parse(source, NULL, NULL);
    if (!script)
        return false;
    g_autoptr(runner) run = runner_new(script);
    runner_status status;
    while ((status = runner_advance(run, NULL)) == RUNNER_OPERATION)
        continue;
    return status == RUNNER_FINISHED;
}

/* The output, and after it the exit status and the message if there is one. */
static char *which(const char *text) {
    g_autoptr(lesson_source) source = lesson_source_new(NULL, "t", text);
    g_autoptr(GError) error = NULL;
    GString *out = g_string_new(NULL);
    if (!which_rules(source, NULL, out, &error))
        g_string_append_printf(out, "status %d: %s", error->code == LESSON_ERROR_EXPECT ? 1 : 2,
                               error->message);
    return g_string_free(out, false);
}

static char *replaced(const char *text, const char *pattern, const char *by) {
    g_autoptr(GRegex) regex = g_regex_new(pattern, G_REGEX_MULTILINE, 0, NULL);
    return g_regex_replace(regex, text, -1, 0, by, 0, NULL);
}

/* The lesson with each section of the answer in its scene. */
static char *with_answer(const char *text, const char *answer) {
    g_auto(GStrv) sections = g_strsplit(answer, "\n\n", -1);
    g_auto(GStrv) own = g_strsplit(text, "\n", -1);
    GString *mended = g_string_new(NULL);
    if (!g_regex_match_simple("^index ", text, G_REGEX_MULTILINE, 0))
        g_string_append(mended, answer);
    for (char **line = own, **section = sections; *line; line++) {
        g_string_append_printf(mended, "%s\n", *line);
        if (g_str_has_prefix(*line, "index "))
            g_string_append_printf(mended, "%s\n", *section++);
    }
    return g_string_free(mended, false);
}

/* Checks that the answer makes the lesson pass, that it needs each of its `set` lines, and that the
 * second best passes in their place. Counts the lines. */
static int recover(const char *text) {
    g_autofree char *answer = which(text);
    g_autofree char *mended = with_answer(text, answer);
    ck_assert_msg(passes(mended), "%.1800s", mended);
    int lines = 0;
    for (const char *at = answer; (at = strstr(at, "\nset ")); at++) {
        g_autofree char *fewer = g_strdup(answer);
        fewer[at + 1 - answer] = '#';
        g_autofree char *lacking = with_answer(text, fewer);
        ck_assert_msg(!passes(lacking), "%.1800s", lacking);
        lines++;
    }
    if (strstr(answer, "second best") && !strstr(answer, "# Scene")) {
        g_autofree char *bare = replaced(answer, "^set .*\n", "");
        g_autofree char *second = replaced(bare, "^#   set ", "set ");
        g_autofree char *otherwise = with_answer(text, second);
        ck_assert_msg(passes(otherwise), "%.1800s", otherwise);
    }
    return lines;
}

START_TEST(a_case_gets_its_rules_back) {
    g_autofree char *text = NULL;
    ck_assert(g_file_get_contents(paths->pdata[_i], &text, NULL, NULL));
    ck_assert_int_eq(recover(text), 0);
    g_autofree char *no_rules = replaced(text, "^(book|set) .*\n", "");
    recover(no_rules);
    g_autofree char *no_order = replaced(no_rules, "^order .*\n", "");
    recover(no_order);
}
END_TEST

/* ---- Random lessons ---- */

static void append_set(GString *out, ts_rule rule, int value) {
    g_string_append(out, "set ");
    append_rule_line(out, &(rule_line){.rule = rule, .value = value});
    g_string_append_c(out, '\n');
}

static void append_random_rules(GString *out, GRand *dice, ts_kind kind) {
    const ts_rules usual = ts_rules_default(kind);
    ts_rules rules;
    do {
        rules = usual;
        for (ts_rule rule = TS_RULE_LEAF_MIN; rule < TS_RULE_COUNT; rule++) {
            const ts_rule_info *about = ts_rule_about(rule);
            if (about->most == 0 && rule != TS_RULE_RECORDS && g_rand_boolean(dice))
                ts_rule_set(&rules, rule,
                            about->choices[g_rand_int_range(dice, 0, about->choice_count)].value);
        }
        rules.max_keys = g_rand_int_range(dice, 2, 6);
        rules.leaf_keys = g_rand_int_range(dice, 0, 4) ? 0 : g_rand_int_range(dice, 2, 6);
        rules.leaf_interval = g_rand_boolean(dice) ? 1 : 3;
        rules.branch_interval = g_rand_int_range(dice, 0, 4) ? 1 : 3;
        rules.pool = g_rand_int_range(dice, 2, 5);
        rules.fill = g_rand_int_range(dice, 50, 101);
    } while (!ts_rules_check(&rules, NULL));
    for (ts_rule rule = 0; rule < TS_RULE_COUNT; rule++)
        if (ts_rule_get(&rules, rule) != ts_rule_get(&usual, rule))
            append_set(out, rule, ts_rule_get(&rules, rule));
}

/* Operations, and the trees that they give after `head`. */
static char *random_body(GRand *dice, const char *head) {
    GString *body = g_string_new(NULL);
    for (int round = 0; round < 4; round++) {
        const bool bulk = round == 0 && g_rand_int_range(dice, 0, 4) == 0;
        g_string_append(body, bulk ? "bulk" : round % 2 ? "delete" : "insert");
        for (int i = 0; i < 14; i++)
            g_string_append_printf(body, " %d", 7 * g_rand_int_range(dice, 15, 45));
        g_autofree char *so_far = g_strconcat(head, body->str, NULL);
        g_autofree char *tree = lesson_outcome(so_far, NULL);
        g_string_append_printf(body, "\nexpect %s\n", tree);
    }
    return g_string_free(body, false);
}

START_TEST(a_random_lesson_gets_rules_that_fit) {
    g_autoptr(GRand) dice = g_rand_new_with_seed((guint32)_i);
    const ts_kind kind = (ts_kind)(_i % (_i < 20 ? TS_KIND_COUNT : TS_BPLUS + 1));
    g_autoptr(GString) head = g_string_new(NULL);
    g_string_printf(head, "index %s\n", ts_kind_about(kind)->name);
    const size_t bare = head->len;
    append_random_rules(head, dice, kind);
    g_autofree char *body = random_body(dice, head->str);
    g_string_truncate(head, bare);
    g_autofree char *text = g_strconcat(head->str, body, NULL);
    recover(text);
}
END_TEST

/* ---- What is said ---- */

static const struct {
    const char *lesson, *said;
} sayings[] = {
    {"order 4\ninsert 1..4\nexpect [[1 2] 3 [4]]", "\nset extra left  "},
    {"order 4\ninsert 1..4\nexpect [[1 2] 3 [4]]", "book silberschatz (Silberschatz)\n"},
    {"order 4\ninsert 1..4\nexpect [[1 2] 3 [4]]", "#   sibling left, or right: "},
    {"insert 1..5\nexpect [[1 2] 3 [4 5]]", "book cmu (CMU 15-445) with order 4, 5\n"},
    {"order 2\ninsert 1..5\nexpect [[1 2] 3 [4 5]]", "\nset order-means min-keys "},
    {"order 9\nset leaf-keys same\ninsert 1..3\nexpect [[1] 2 [3]]", "this overrules order 9"},
    {"book cmu\ninsert 1..4\nset max-keys 3\nexpect [[1] 2 [3 4]]", "own book"},
    {"tree [1 2 3 4 5]\ndelete 1\nexpect [2 3 4 5]", "\nset max-keys 5 "},
    {"insert 1 1\nexpect [1 1]", "\nset duplicates address "},
    {"index bplus\norder 5\nset leaf-keys 4\nbulk 1..9\nexpect [[1 2 3] 4 [4 5 6] 7 [7 8 9]]",
     "\nset fill 75 "},
    {"insert 1..4\nexpect [[1 2] 3 [4]]\nset extra right\ninsert 5..7\n"
     "expect [[1 2] 3 [4] 5 [6 7]]",
     "\nset extra left "},
    {"index bplus\ninsert a b c d e f g wwwww xxxxx yyyyy\nexpect [[a b c d e f g] wwwww [wwwww "
     "xxxxx yyyyy]]\nindex btree\ninsert 1",
     "# Scene 2: index btree, from line 4\n# It has no expect"},
    {"insert 1 2\nexpect [1 2]\ninsert 3\nexpect [[3] 2 [1]]",
     "status 1: t:4:1: no rules explain this expect\n  The tree is illegal under any rules: "},
    {"insert 1 2 3\nexpect [1 2 4]",
     "wrong keys for the lines before it: it lacks 3, and it should not hold 4"},
    {"insert 1..3\nexpect [[1] 2 [3]]\ninsert 4..9\nexpect [[1] 2 [3 4 5 6 7 8 9]]",
     "illegal under the rules that explain the earlier lines"},
    {"set max-keys 3\nset leaf-keys 3\ntree [[1] 2 [3 4]]\nfind 1\nexpect [[1 2] 3 [4]]",
     "lead to it.\n  expected: [[1 2] 3 [4]]\n  nearest:  [[1] 2 [3 4]]"},
    {"insert 1..4\nexpect [[1 2] 3 [3 4]]", "Another kind fits: \"index bplus\""},
    {"order 4\ntree [[12] 15 [18] 24 [27 32 35]]\ninsert 30\nexpect [[12] 15 [18] 24 [27 30] 32 "
     "[35]]\n"
     "tree [[1] 2 [3 4]]\ndelete 2\nexpect [[1] 3 [4]]",
     "fits too:\n#   set direction top-down\n"},
    {"order 3\ntree [[1] 2 [3] 4 [5]]\ndelete 3\nexpect [[1] 2 [4 5]]",
     "line:\nset merge-with right "},
    {"index 2-3-4\ninsert 3 4 5 1 6 7\nexpect [[1 3] 4 [5 6 7]]\ninsert 8\nexpect [[1 3] 4 [5] 6 "
     "[7 8]]\ninsert 9 10\nexpect [[1 3] 4 [5] 6 [7] 8 [9 10]]",
     "#   set median before\n"},
    {"order 3\ninsert 1..4\nexpect [[1 2] 2 [3 4] 4]", "index line:\nindex bplus "},
    {"order 3\ninsert 1..4\nexpect [[1 2] 2 [3 4] 4]", "#   book wangdao"},
    {"index bplus\ninsert 1..4\nexpect [1 [1 2] 3 [3 4]]", "\nset child-keys smallest "},
    {"index bplus\ninsert 1..4\nexpect [[1 2] 3 [3 4] 4]", "illegal under any rules"},
    {"order 4\nrepair [1 2 3 4]\nexpect [[1 2] 3 [4]]", "\nset extra left "},
    {"index 2-3\nrepair [[1] 2 [] 4 [5]]\nexpect [[1] 2 [4 5]]", "\nset merge-with right "},
    {"repair [2 1]\nexpect [1 2]", "status 2: t:1:1: no rules can repair this tree"},
    {"order 4\ninsert 1..5\nexpect [[1 2] 3 [4 5]]\ntree [1 2 3 4]\ndelete 4\nexpect [[1] 2 [3]]",
     "legal as the lesson stands"},
    {"insert 1", "status 2: t: there is no tree to explain"},
    {"tree [2 1]\nexpect [1 2]", "status 2: t:1:1: no rules allow this tree"},
    {"set underflow none\nexpect []", "no further line corrects"},
};

START_TEST(it_says_what_it_found) {
    g_autofree char *answer = which(sayings[_i].lesson);
    ck_assert_msg(strstr(answer, sayings[_i].said), "%s", answer);
}
END_TEST

START_TEST(pages_in_bytes_are_the_last_resort) {
    const char *body =
        "insert a b c d e f g h i j k l m wwwwww xxxxxx yyyyyy zzzzzz zzzzzy zzzzzx\n";
    g_autofree char *sized = g_strconcat("index bplus\nset page-size 30\n", body, NULL);
    g_autofree char *tree = lesson_outcome(sized, NULL);
    g_autofree char *text =
        g_strdup_printf("index bplus\nset max-keys 2\nset leaf-keys 2\n%sexpect %s\n", body, tree);
    g_autofree char *answer = which(text);
    ck_assert_msg(strstr(answer, "\nset page-size "), "%s", answer);
    ck_assert_int_eq(recover(text), 1);
}
END_TEST

static void collect(const char *folder) {
    g_autoptr(GDir) entries = g_dir_open(folder, 0, NULL);
    for (const char *name; (name = g_dir_read_name(entries));)
        g_ptr_array_add(paths, g_build_filename(folder, name, NULL));
}

Suite *test_suite(void) {
    paths = g_ptr_array_new_with_free_func(g_free);
    collect(SOURCE_DIR "/lessons/examples");
    collect(SOURCE_DIR "/tests/cases/derived");

    TCase *cases = tcase_create("cases"), *random = tcase_create("random"),
          *said = tcase_create("said");
    tcase_add_loop_test(cases, a_case_gets_its_rules_back, 0, (int)paths->len);
    tcase_add_loop_test(random, a_random_lesson_gets_rules_that_fit, 0, 40);
    tcase_add_loop_test(said, it_says_what_it_found, 0, G_N_ELEMENTS(sayings));
    tcase_add_test(said, pages_in_bytes_are_the_last_resort);
    Suite *suite = suite_create("which");
    TCase *const all[] = {cases, random, said};
    for (size_t i = 0; i < G_N_ELEMENTS(all); i++) {
        tcase_set_timeout(all[i], 60);
        suite_add_tcase(suite, all[i]);
    }
    return suite;
}
