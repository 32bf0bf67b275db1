/* Checking homework: the verdicts, and the lessons and steps that they offer. */
#include <stdio.h>
#include <string.h>

#include "homework/checking.h"
#include "homework/pencil.h"
#include "homework/running.h"
#include "lesson/runner.h"
#include "lesson/trees/brackets.h"
#include "support/lesson_text.h"
#include "support/suite.h"

#define PRIMES "2, 3, 5, 7, 11, 17, 19, 23, 29, 31"
#define PRIMES_KEY "[[[2 3] 5 [5 7]] 11 [[11 17] 19 [29 31]]]"
#define PRIMES_MINE "[[[2 3] 5 [5 7]] 11 [[11 17] 29 [29 31]]]"
#define LETTERS "Insert A, G, F, B, K, D, H, M, J, E, S, I, R, X into a B-tree of order 5"
#define UNSPLIT "[F J] / [A B D E] [G H I] [K M R S X]"
#define SEVEN "Insert 1 to 7 into a B+-tree with at most 3 keys per node."

/* In the shortest slices there are. */
static checking *checked(const char *task, const char *start, const char *mine, const char *key) {
    g_autoptr(GError) error = NULL;
    homework_part faulty;
    checking *work = checking_new(&(homework){.text = {task, start, mine, key}}, &faulty, &error);
    ck_assert_msg(work, "%s: %s", task, error ? error->message : "");
    while (checking_work(work, 0, NULL) == WORK_GOES_ON)
        continue;
    return work;
}

/* "insert 31: split", for the step that a verdict offers. Its lesson must run to its end. */
static char *offered_step(const tree_verdict *it) {
    g_autoptr(lesson) script = parsed_lesson(it->lesson, NULL);
    g_autoptr(timeline) steps = timeline_new();
    g_autoptr(runner) run = runner_new(script);
    runner_record(run, steps);
    runner_status status;
    while ((status = runner_advance(run, NULL)) == RUNNER_OPERATION)
        continue;
    ck_assert_msg(status == RUNNER_FINISHED, "%s", it->lesson);
    operation at;
    ck_assert(timeline_operation_at(steps, it->step, &at));
    return g_strdup_printf("%s %s: %s", operation_name(at.kind), at.key ? at.key : "all",
                           ts_event_name(timeline_step(steps, it->step).event.type));
}

/* ---- Cases ---- */

typedef struct {
    const char *task, *start, *mine, *key;
    const char *headline;
    bool good;
    const char *said, *step; /* of the first verdict */
} known_case;

static const known_case cases[] = {
    {"Construct a B+-tree for (" PRIMES "). Four pointers fit in one node. Then delete 23 and 19.",
     "", "", PRIMES_KEY, "give the key's", true, "Your key puts the larger half on the left",
     "insert 31: split"},
    {"Make a B+-tree of " PRIMES " and delete 23 and 19.", "", "", PRIMES_KEY, "give the key's",
     true, "as the CMU course does. It is a B+-tree with room for 3 keys", "insert 31: split"},
    {"insert " PRIMES "\ndelete 23 19", "", PRIMES_MINE, PRIMES_KEY, "Both trees are right", true,
     "first differ at “insert 31”. There yours puts the larger half on the right",
     "insert 31: split"},
    {"index bplus\norder 4\ninsert " PRIMES "\ndelete 23 19\nexpect " PRIMES_KEY, "", PRIMES_KEY,
     "", "the same as the key's", true, "CMU", "insert 31: split"},
    {"Delete 3 from a 2-3 tree.", "[[1 2] 3 [4 5]]", "[[1 2] 4 [5]]", "", "right, if", true,
     "by its successor", "delete 3: replace"},
    {"As in Silberschatz, insert 1 2 3 4 into a B-tree of order 4.", "", "[[1] 2 [3 4]]", "",
     "other rules than the task", false, "asks for the rules of Silberschatz", "insert 4: split"},
    {"Insert 1 to 5 into a B-tree of order 2.", "", "[[1 2] 3 [4 5]]", "", "is right", true,
     "most common", "insert 5: root-growth"},
    {"Insert 1 to 5 into a B-tree of order 4.", "", "[[1 2] 3 [4 5]]", "[[1] 2 [3 4 5]]",
     "Both trees are right", true, "larger half on the left", "insert 4: split"},
    /* A forgotten split must not pass as another meaning of the order. */
    {LETTERS, "", UNSPLIT, "[F J R] / [A B D E] [G H I] [K M] [S X]", "wrong node size", false,
     "was not split", "insert X: split"},
    {LETTERS ", as in Knuth.", "", UNSPLIT, "", "wrong node size", false,
     "In Knuth's book, order 5 means at most 4", "insert X: split"},
    {LETTERS, "", UNSPLIT, "", "counts the order another way", false, "was not split", NULL},
    {"Insert 10 20 30 40 into a B-tree of order 4", "", "[10 20 30 40]", "",
     "counts the order another way", false, "was not split", NULL},
    {"Delete 30 from the B+ tree below (max 3 keys per node), and afterwards add 45.",
     "[30 50] / [10 20] [30 40] [50 60 70]", "[50] / [10 20 40 45] [50 60 70]", "", "mistake",
     false, "went wrong at “insert 45”", "insert 45: split"},
    {"Delete 20 from this B-tree of order 3. Use the inorder predecessor.", "[20] / [5 10] [30 40]",
     "[30] / [5 10] [40]", "", "other rules than the task", false, "asks for a tree that replaces",
     NULL},
    {SEVEN, "", "[[1 2] 3 [4 5] 6 [6 7]]", "", "mistake", false, "must be copied",
     "insert 4: split"},
    {SEVEN, "", "[[1 2] 3 [3 4] 5 [5 6 8]]", "", "mistake", false, "copied wrongly, as 8",
     "insert 7: insert"},
    {SEVEN, "", "[[1 2] 3 [3 4] 6 [6 7]]", "", "mistake", false, "skipped", "insert 5: insert"},
    {SEVEN, "", "[[1 2] 3 [3 4 5 6 7]]", "", "mistake", false, "was not split", "insert 6: split"},
    {SEVEN, "", "[[1] 2 [3] 4 [5 6 7]]", "", "mistake", false, "right for a B-tree",
     "insert 4: split"},
    {SEVEN, "", "[[1 9] 8 [2] 5 [5 6 7]]", "", "mistake", false,
     "has the inner key 3, and this tree does not", "insert 4: split"},
    {"1 2 3 4 5 6 7", "", "[[1 2] 3 [4 5 6 7]]", "[[[1] 2 [3]] 4 [[5] 6 [7]]]",
     "Your tree has a mistake", false, "here a node has room for 2", "insert 3: split"},
    {"Insert 1 to 6 into a B-tree of order 4", "", "[[1 2] 2 [3 4] 4 [5 6]]",
     "[[1 2] 3 [3 4] 5 [5 6]]", "Both trees are right", true,
     "copies the last key of the left leaf up", "insert 4: split"},
    {"Insert 1 to 4 into a 2-3 tree.", "", "[[1] 2 [2 3 4]]", "", "mistake", false, "No rules",
     NULL},
    {"Delete 1 from a B+-tree with at most 3 keys per node.", "[[1 2] 3 [3 4 5]]",
     "[[2 3] 3 [4 5]]", "[[2 3] 4 [4 5]]", "mistake", false, "separator between them was not",
     "delete 1: compensation"},
    {"Delete 1 from a B+-tree with at most 4 keys per node.", "[[1 2] 3 [3 4]]", "[[2] 3 [3 4]]",
     "[2 3 4]", "unusual rules", false, "neither borrowed nor merged", NULL},
    {"Insert 1 to 4 into a B+-tree of order 3.", "", "[[1 2] 2 [3 4] 4]", "", "is right", true,
     "keeps the largest key of each child", NULL},
    {"Insert 1 to 4 into a B+-tree of order 3, as Wangdao does.", "", "[[1 2] 3 [3 4]]", "",
     "mistake", false, "cannot try mistakes inside a split", NULL},
    {"As in Sedgewick and Wayne, insert 1 to 4 into a B-tree of order 4.", "", "[1 [1 2] 3 [3 4]]",
     "", "is right", true, "rules of Sedgewick's book", NULL},
    {"Insert 1 to 4 into a B+-tree with at most 3 keys per node.", "", "[[1 2] 2 [3 4] 4]",
     "[[1 2] 3 [3 4]]", "Both trees are right", true,
     "the key's has one key between each two children", NULL},
    {"Insert 1 to 4 into a B+-tree of order 3. A node has the largest key of each child.", "", "",
     "", "the answer", true, "keeps the largest key", NULL},
    {"Insert 1 to 4 into a B-tree of order 3, as Wangdao does.", "", "[[1 2] 2 [3 4] 4]", "",
     "mistake", false, "No rules", NULL},
    {"CSE 332: insert 1 to 4 into a B+-tree with M = 3 and L = 3.", "", "[[1 2] 3 [3 4]]", "",
     "is right", true, "rules of Washington's CSE 332", NULL},
    {"Insert 1 to 4 into a B-tree of order 4, as in La Plata.", "", "[[1 2] 3 [4]]", "", "is right",
     true, "rules of the La Plata course", NULL},
    {"index 2-3-4\nrepair [1 2 3 4]", "", "[[1 2] 3 [4]]", "", "right, if", true,
     "larger half on the left", "repair all: split"},
    {"index 2-3\nrepair [[1] 2 [] 4 [5]]", "", "[[1] 2 [5]]", "", "mistake", false,
     "repair the tree", NULL},
    {"index bplus\norder 4\nbulk 1..9\nset extra left\ninsert 10 11 12\ncompact", "", "", "",
     "the answer", true, "This is the tree", NULL},
};

START_TEST(a_case_gets_its_verdict) {
    const known_case *it = &cases[_i];
    g_autoptr(checking) work = checked(it->task, it->start, it->mine, it->key);
    const homework_report *report = checking_report(work);
    const tree_verdict *first = &report->verdicts[0];
    ck_assert_msg(strstr(report->headline, it->headline), "%s", report->headline);
    ck_assert_int_eq(report->good, it->good);
    ck_assert_msg(strstr(first->text, it->said), "%s", first->text);
    ck_assert_int_eq(first->nearest == NULL,
                     first->explained && !strstr(report->headline, "other rules"));
    g_autofree char *outcome = lesson_outcome(first->lesson, NULL);
    ck_assert_msg(*outcome == '[', "%s", outcome);
    g_autofree char *shown = it->step ? offered_step(first) : NULL;
    ck_assert_pstr_eq(shown, it->step);
}

static const struct {
    homework given;
    homework_part faulty;
    const char *said;
} refusals[] = {
    {{.text = {"Draw a B-tree.", "", "[1]", ""}}, PART_TASK, "No keys"},
    {{.text = {SEVEN, "[[8 9] 3 [4 5]]", "", ""}}, PART_START, "not a legal B+-tree"},
    {{.text = {SEVEN, "[[8 9] 10", "", ""}}, PART_START, "never closed"},
    {{.text = {SEVEN, "", "[[1 _] 3 [3 4]]", ""}}, PART_MINE, "still empty"},
    {{.text = {SEVEN, "", "[1 2]]", ""}}, PART_MINE, "has ended"},
    {{.text = {SEVEN, "", "", "[1 2 1O]"}}, PART_KEY, "not a number"},
    {{.text = {SEVEN, "", "", "[1..9000000]"}}, PART_KEY, "too large"},
};

START_TEST(a_faulty_part_is_named) {
    g_autoptr(GError) error = NULL;
    homework_part faulty = PART_COUNT;
    ck_assert_ptr_null(checking_new(&refusals[_i].given, &faulty, &error));
    ck_assert_int_eq(faulty, refusals[_i].faulty);
    ck_assert_msg(strstr(error->message, refusals[_i].said), "%s", error->message);
}

START_TEST(each_published_example_is_explained_without_its_rules) {
    g_autoptr(GDir) entries = g_dir_open(SOURCE_DIR "/lessons/examples", 0, NULL);
    g_autoptr(GRegex) rules =
        g_regex_new("^(book|set (?!leaf-keys)).*\n", G_REGEX_MULTILINE, 0, NULL);
    for (const char *name; (name = g_dir_read_name(entries));) {
        g_autofree char *path = g_build_filename(SOURCE_DIR "/lessons/examples", name, NULL);
        g_autofree char *text = NULL;
        ck_assert(g_file_get_contents(path, &text, NULL, NULL));
        g_autofree char *task = g_regex_replace(rules, text, -1, 0, "", 0, NULL);
        g_autoptr(checking) work = checked(task, "", "", "");
        const tree_verdict *verdict = &checking_report(work)->verdicts[0];
        ck_assert_msg(verdict->explained, "%s: %s", name, verdict->text);
        g_free(offered_step(verdict));
    }
}

/* ---- Random homework ---- */

typedef struct {
    char *text;
    assignment *task;
    ts_rules rules; /* a book's */
} random_homework;

static void random_homework_clear(random_homework *self) {
    g_free(self->text);
    assignment_free(self->task);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(random_homework, random_homework_clear)

static random_homework homework_from(GRand *random, bool sized) {
    g_autoptr(GPtrArray) books = known_books();
    ts_rules rules;
    do {
        const known_book *book = books->pdata[g_rand_int_range(random, 0, (int)books->len)];
        rules = book->rules[g_rand_boolean(random) ? TS_BPLUS : TS_BTREE];
        rules.max_keys = g_rand_int_range(random, 2, 6);
    } while (!ts_rules_check(&rules, NULL));
    int keys[99];
    for (int i = 0; i < 99; i++) {
        const int other = g_rand_int_range(random, 0, i + 1);
        keys[i] = other < i ? keys[other] : 0;
        keys[other] = i + 1;
    }
    GString *text = g_string_new("Insert");
    const int count = g_rand_int_range(random, 9, 20), deletes = g_rand_int_range(random, 0, 5);
    for (int i = 0; i < count; i++)
        g_string_append_printf(text, " %d", keys[i]);
    g_string_append_printf(text, " into a %s", ts_kind_about(rules.kind)->title);
    if (sized)
        g_string_append_printf(text, " with at most %d keys in a node", rules.max_keys);
    for (int i = 0; i < deletes; i++)
        g_string_append_printf(text, ". Delete %d", keys[2 * i + 1]);
    assignment *task = assignment_new(&(homework){.text = {text->str, "", "", ""}});
    return (random_homework){g_string_free(text, false), task, rules};
}

static char *tree_by(const assignment *task, const ts_rules *rules) {
    g_autoptr(ts_index) index = run_task(task, rules);
    GString *tree = g_string_new(NULL);
    append_index_brackets(tree, index);
    return g_string_free(tree, false);
}

static void shuffle_rules(GRand *random, ts_rules *rules) {
    do
        for (ts_rule rule = 0; rule < TS_RULE_COUNT; rule++) {
            const ts_rule_info *about = ts_rule_about(rule);
            if (has_rule(CONVENTIONS, rule))
                ts_rule_set(rules, rule,
                            about->choices[g_rand_int_range(random, 0, about->choice_count)].value);
        }
    while (!ts_rules_check(rules, NULL));
    rules->pool = g_rand_int_range(random, 2, 4);
}

START_TEST(a_tree_made_by_rules_is_explained_and_its_lesson_gives_it) {
    g_autoptr(GRand) random = g_rand_new_with_seed((guint32)_i);
    for (int round = 0; round < 20; round++) {
        g_auto(random_homework) it = homework_from(random, round % 4 > 0);
        g_autofree char *key = tree_by(it.task, &it.rules);
        shuffle_rules(random, &it.rules);
        g_autofree char *mine = tree_by(it.task, &it.rules);
        g_autoptr(checking) work = checked(it.text, "", mine, key);
        for (size_t i = 0; i < 2; i++) {
            const tree_verdict *verdict = &checking_report(work)->verdicts[i];
            ck_assert_msg(verdict->explained, "%s||%s|%s", it.text, mine, key);
            g_autofree char *outcome = lesson_outcome(verdict->lesson, NULL);
            ck_assert_str_eq(outcome, i == 0 ? mine : key);
            g_free(offered_step(verdict));
        }
    }
}

START_TEST(with_no_slip_the_pencil_draws_the_cores_tree) {
    g_autoptr(GRand) random = g_rand_new_with_seed((guint32)_i);
    for (int round = 0; round < 200; round++) {
        g_auto(random_homework) it = homework_from(random, true);
        for (guint i = 0, count = it.task->chores->len; round % 2 && i < count; i += 2) {
            const chore undoing = {MOVE_DELETE, chore_at(it.task->chores, i)->key, NULL};
            g_array_append_val(it.task->chores, undoing);
        }
        it.rules.child_keys = TS_CHILD_KEYS_NONE;
        do
            shuffle_rules(random, &it.rules);
        while (it.rules.overflow == TS_OVERFLOW_TWO_THREE);
        g_autofree char *right = tree_by(it.task, &it.rules);
        pencil *hand = pencil_new(it.task, &(ts_shape){0});
        pencil_gives_tree(hand, &it.rules, -1, false, NULL);
        g_autofree char *drawn = pencil_tree(hand);
        pencil_free(hand);
        ck_assert_str_eq(drawn, right);
    }
}

/* A tree with one slip, at operation `at`: one of the pencil's, or else an operation left out. */
static char *plant_slip(GRand *random, const random_homework *it, guint *at) {
    if (g_rand_int_range(random, 0, 8) == 0 || !pencil_can_do(it->task, &it->rules)) {
        *at = (guint)g_rand_int_range(random, 0, (int)it->task->chores->len);
        const chore skipped = *chore_at(it->task->chores, *at);
        g_array_remove_index(it->task->chores, *at);
        char *tree = tree_by(it->task, &it->rules);
        g_array_insert_val(it->task->chores, *at, skipped);
        return tree;
    }
    pencil *hand = pencil_new(it->task, &(ts_shape){0});
    g_autoptr(GArray) all = pencil_occasions(hand, &it->rules);
    int chosen = -1;
    while (chosen < 0) {
        const blunder type = (blunder)g_rand_int_range(random, 0, BLUNDER_COUNT);
        for (int i = 0, seen = 0; i < (int)all->len; i++)
            if (g_array_index(all, occasion, i).type == type &&
                g_rand_int_range(random, 0, ++seen) == 0)
                chosen = i;
    }
    *at = g_array_index(all, occasion, chosen).place.chore;
    pencil_gives_tree(hand, &it->rules, chosen, false, NULL);
    char *tree = pencil_tree(hand);
    pencil_free(hand);
    return tree;
}

/* Slips at several operations can give one tree, so not all can be traced. */
START_TEST(a_planted_slip_is_mostly_traced_to_its_operation) {
    g_autoptr(GRand) random = g_rand_new_with_seed(7);
    int wrong = 0, first = 0, named = 0, rounds = 200;
    for (int round = 0; round < rounds; round++) {
        g_auto(random_homework) it = homework_from(random, true);
        guint at;
        g_autofree char *key = tree_by(it.task, &it.rules);
        g_autofree char *mine = plant_slip(random, &it, &at);
        g_autoptr(checking) work = checked(it.text, "", mine, _i ? key : "");
        const tree_verdict *verdict = &checking_report(work)->verdicts[0];
        if (verdict->explained)
            continue;
        ck_assert_msg(!strstr(verdict->text, "No single mistake"), "%s||%s", it.text, mine);
        const chore *planted = chore_at(it.task->chores, at);
        const char *verb = planted->type == MOVE_INSERT ? "insert" : "delete";
        g_autofree char *opening = g_strdup_printf("%s %s:", verb, planted->key.text);
        g_autofree char *quoted = g_strdup_printf("“%s %s”", verb, planted->key.text);
        g_autofree char *shown = offered_step(verdict);
        wrong++;
        first += g_str_has_prefix(shown, opening);
        named += strstr(verdict->text, quoted) != NULL;
    }
    printf(
        "%s the key: of %d planted slips %d gave a wrong tree; %d were shown at their operation, "
        "and %d named there\n",
        _i ? "With" : "Without", rounds, wrong, first, named);
    ck_assert_int_ge(first * 100, wrong * 70);
    ck_assert_int_ge(named * 100, wrong * 85);
}

Suite *test_suite(void) {
    TCase *all = tcase_create("all");
    tcase_add_loop_test(all, a_case_gets_its_verdict, 0, G_N_ELEMENTS(cases));
    tcase_add_loop_test(all, a_faulty_part_is_named, 0, G_N_ELEMENTS(refusals));
    tcase_add_test(all, each_published_example_is_explained_without_its_rules);
    tcase_add_loop_test(all, a_tree_made_by_rules_is_explained_and_its_lesson_gives_it, 0, 4);
    tcase_add_loop_test(all, with_no_slip_the_pencil_draws_the_cores_tree, 0, 4);
    tcase_add_loop_test(all, a_planted_slip_is_mostly_traced_to_its_operation, 0, 2);
    tcase_set_timeout(all, 300);
    Suite *suite = suite_create("checking");
    suite_add_tcase(suite, all);
    return suite;
}
