/* A task as it is pasted: what is read from it, and what is said about the rest. */
#include <string.h>

#include "homework/task_reading.h"
#include "support/suite.h"

typedef struct {
    const char *task, *summary;
    const char *note; /* part of one, or NULL */
} wording;

#define PLUS_3 "B+-tree with at most 3 keys in a node: "
#define PLAIN_2 "B-tree with at most 2 keys in a node: "
#define PLAIN_3 "B-tree with at most 3 keys in a node: "

static const wording wordings[] = {
    {"Build a B+-tree from these key values: (2, 3, 5, 7).\nThe number of pointers that fit in one "
     "node is four. Then delete 3 and 7.",
     PLUS_3 "insert 2 3 5 7, then delete 3 7", NULL},
    {"B+-tree of 2 3 5 7 less 5 and 2", "B+-tree: insert 2 3 5 7, then delete 5 2", "how large"},
    {"7.1-4 Put the keys G, A, I, B in order into an empty B-tree with minimum degree 2.",
     PLAIN_3 "insert G A I B", NULL},
    {"a) Insert 9. b) Delete 23.", "A tree: insert 9, then delete 23", "23 is not in the tree"},
    {"1. Insert 5\n2. Insert 7\n3. Delete 5\n4. Insert 12",
     "A tree: insert 5 7, then delete 5, then insert 12", NULL},
    {"Exercise 12.3 (10 points) Insert 4, 8,\n15. Use a 2-3-4 tree. [5 marks]",
     PLAIN_3 "insert 4 8 15", NULL},
    {"Insert 5, 10, ..., 30 in a (2,4) tree and remove 15, 20",
     PLAIN_3 "insert 5 10 15 20 25 30, then delete 15 20", NULL},
    {"Insert 1 2 3 into a 2-3 tree, but do not insert 60. Don't delete 1. Then delete 2.",
     PLAIN_2 "insert 1 2 3, then delete 2", "60"},
    {"Insert 1 to 4 into a 2-3 tree.", PLAIN_2 "insert 1 2 3 4", NULL},
    {"Insert 3, 18, 14 into a B-tree with M = 3, L = 2.",
     "B+-tree of order 3 with at most 2 keys in a leaf: insert 3 18 14", NULL},
    {"A B⁺-tree has order d = 2. Add 5*, 6* and 1*.", "B+-tree of order 2: insert 5 6 1",
     "at most 4 keys"},
    {"Add 6, 2 to a $B^+$ tree with fan-out (pointers in a node) equal to 4.", PLUS_3 "insert 6 2",
     NULL},
    {"In a B + -tree each node has between 1 and 3 keys. Insert 8; 9.", PLUS_3 "insert 8 9", NULL},
    {"Inner nodes take at most 4 pointers and leaves at most 2 records. Insert 65,000 7,500 "
     "into the B+ tree.",
     "B+-tree with at most 3 keys in a node and 2 keys in a leaf: insert 65000 7500", NULL},
    {"Insert the following 3 keys into a B-tree of order 5: 3 7 9",
     "B-tree of order 5: insert 3 7 9", NULL},
    {"Insert in this order 5 3 8 into a B-tree", "B-tree: insert 5 3 8", NULL},
    {"Insert 8 5 1 in order 3 B+ tree", "B+-tree of order 3: insert 8 5 1", NULL},
    {"Insert 4, 2 into a B-tree of order (a) 3, (b) 4, (c) 7.", "B-tree of order 3: insert 4 2",
     "more than one size"},
    {"Keys: 10 20 30\nOrder: 3\nType: B+ tree\nDelete: 20",
     "B+-tree of order 3: insert 10 20 30, then delete 20", NULL},
    {"The values 9, 1, 5 are added in ascending order to a 2-3 tree. 5 is then deleted.",
     PLAIN_2 "insert 1 5 9, then delete 5", "ascending"},
    {"Make a 2-3 tree of 8, 1, 7. Draw it after inserting 1. The keys 7 and 8 are now removed.",
     PLAIN_2 "insert 8 1 7, then delete 7 8", NULL},
    {"Delete 20 from the tree obtained by inserting 10, 20, 30.",
     "A tree: insert 10 20 30, then delete 20", NULL},
    {"As in Cormen, insert 1, 2 into a B-tree with t = 2.",
     "B-tree with at most 3 keys in a node, as in CLRS: insert 1 2", NULL},
    {"Insert Jan, Feb and May into a 2-3 tree. Then delete Feb.",
     PLAIN_2 "insert Jan Feb May, then delete Feb", NULL},
    {"Insert the names Wu, El Said, Gold into a 2-3 tree", PLAIN_2 "insert Wu \"El Said\" Gold",
     NULL},
    {"Insert (Art, 900), (Law, 50) into a B+ tree with 3 keys per node",
     PLUS_3 "insert (Art, 900) (Law, 50)", NULL},
    {"Insert -5, 3.5 and 7 in a B-tree with max. 3 keys. Search for 4.", PLAIN_3 "insert -5 3.5 7",
     "Searches"},
    {"Insert 1, 2 into a B-tree of height 7.", "B-tree: insert 1 2", "Not read as keys: 7."},
    {"Insert 6 into the 2-3 tree of Figure 4-11.", PLAIN_2 "insert 6", "start tree"},
    {"Insert F, S, Q ... into a 2-3 tree", PLAIN_2 "insert F S Q", "continue after Q"},
    {"Given the 2-3 tree [[1 2] 3 [4]], delete 3.", PLAIN_2 "from the start tree, delete 3", NULL},
    {"Insert apple, Banana, cherry into a 2-3 tree, showing each step.",
     PLAIN_2 "insert apple Banana cherry", NULL},
    {"Use a 2-3 tree. Insert Jan, Feb, showing each step.", PLAIN_2 "insert Jan Feb", NULL},
    {"In a B+-tree the order of inner nodes is 4, and that of leaves is 2. Insert 9, 8. The number "
     "of splits is\n(A) 2\n(B) 3",
     "B+-tree of order 4 with at most 2 keys in a leaf: insert 9 8", "Not read as keys: 2, 3."},
    {"Into a 2-3 tree, insert: (a) 5, (b) 7. c) 9", PLAIN_2 "insert 5 7 9", NULL},
    {"The number of key values that fit in a node of a B+-tree is 3. Add 1 and 2.",
     PLUS_3 "insert 1 2", NULL},
    {"10, 20, 5", "A tree: insert 10 20 5", "which kind"},
    {"i 5\ni 7\nd 5", "A tree: insert 5 7, then delete 5", NULL},
    {"index bplus\nkeys text\norder 4\nsay Delete 9 from the tree.\ninsert the tree into",
     "B+-tree of order 4: insert the tree into", NULL},
    {"index btree\ninsert 1..3\nexpect [1 2 3]\ninsert 4", "B-tree: insert 1 2 3", "ignored"},
};

static task_reading *reading_of(const char *task) {
    return task_reading_new(&(homework){.text = {task, "", "", ""}});
}

START_TEST(a_wording_is_read) {
    const wording *it = &wordings[_i];
    g_autoptr(task_reading) read = reading_of(it->task);
    ck_assert_pstr_eq(read->problem, NULL);
    ck_assert_pstr_eq(read->summary, it->summary);
    g_autofree char *notes = g_strjoinv(" ", read->notes);
    ck_assert_msg(!it->note || strstr(notes, it->note), "%s: %s", it->task, notes);
}

static const char *const problems[][2] = {
    {"", "Paste the task"},
    {"Draw a B-tree of order 4.", "No keys"},
    {"index bplus\norder x\ninsert 1", "Line 2: the order"},
    {"Insert 7 into the tree [[1 2] 3 [4 5].", "never closed"},
    {"Insert 2, 4, ..., 9 into a B-tree.", "between 4 and 9"},
    {"Insert 1, 2 into a B-tree with at most 1 key per node", "2 to 4096"},
    {"insert 1..5000000", "too long"},
};

START_TEST(a_problem_is_named_and_the_rules_stay_usable) {
    g_autoptr(task_reading) read = reading_of(problems[_i][0]);
    ck_assert_msg(read->problem && strstr(read->problem, problems[_i][1]), "%s", read->problem);
    ck_assert(ts_rules_check(&read->rules, NULL));
}

START_TEST(a_start_tree_is_given_back_in_brackets) {
    g_autoptr(task_reading) prose = reading_of("Start from\n[30]\n[10 20] [40]\nand insert 25.");
    ck_assert_pstr_eq(prose->start, "[[10 20] 30 [40]]");
    g_autoptr(task_reading) lines = reading_of("index btree\ntree [2] / [1] [3]\ninsert 4");
    ck_assert_pstr_eq(lines->start, "[[1] 2 [3]]");
}

START_TEST(choices_by_hand_overrule_the_task) {
    const homework given = {
        {"Insert 1, 2 into a 2-3 tree.", "", "", ""}, .kind = "bplus", .book = "cs186", .order = 2};
    g_autoptr(task_reading) read = task_reading_new(&given);
    ck_assert_int_eq(read->rules.kind, TS_BPLUS);
    ck_assert_int_eq(read->rules.max_keys, 4);
    ck_assert_int_eq(read->rules.underflow, TS_UNDERFLOW_NONE);
}

START_TEST(the_trees_suggest_kind_and_size) {
    g_autoptr(task_reading) read =
        task_reading_new(&(homework){.text = {"1 2 3 4 5 6", "", "", "[[1 2] 3 [3 4 5 6]]"}});
    ck_assert(!read->sized);
    ck_assert_int_eq(read->rules.kind, TS_BPLUS);
    ck_assert_int_eq(read->rules.max_keys, 4);
}

/* As when it is typed: every start of a wording, be it cut within a character. */
START_TEST(a_task_can_be_cut_anywhere) {
    for (size_t length = 0; length < strlen(wordings[_i].task); length++) {
        g_autofree char *start = g_strndup(wordings[_i].task, length);
        g_autoptr(task_reading) read = reading_of(start);
        ck_assert(read->summary || read->problem);
        ck_assert(ts_rules_check(&read->rules, NULL));
    }
}

Suite *test_suite(void) {
    TCase *all = tcase_create("all");
    tcase_add_loop_test(all, a_wording_is_read, 0, G_N_ELEMENTS(wordings));
    tcase_add_loop_test(all, a_problem_is_named_and_the_rules_stay_usable, 0,
                        G_N_ELEMENTS(problems));
    tcase_add_test(all, a_start_tree_is_given_back_in_brackets);
    tcase_add_test(all, choices_by_hand_overrule_the_task);
    tcase_add_test(all, the_trees_suggest_kind_and_size);
    tcase_add_loop_test(all, a_task_can_be_cut_anywhere, 0, G_N_ELEMENTS(wordings));
    tcase_set_timeout(all, 60);
    Suite *suite = suite_create("task_reading");
    suite_add_tcase(suite, all);
    return suite;
}
