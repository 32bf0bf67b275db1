/* Trees that other programs have printed: after `from`, dropped on the window, and in links. */
#include "disk/dot_parser.h"
#include "export/dot/graphviz.h"
#include "export/export_run.h"
#include "link/folding.h"
#include "support/desk.h"
#include "support/lesson_text.h"
#include "support/suite.h"

#define SAMPLE "[[2 6] 10 [10 14 15] 180 [180 220]]"

static memory_host *machine;

static void switch_on(void) {
    machine = memory_host_new();
    machine->base.files->parse_dot = parse_dot;
}

static void switch_off(void) {
    memory_host_free(machine);
}

static char *outcome(const char *lines, const char *file) {
    memory_host_put(machine, "f", file);
    g_autoptr(lesson_source) source = lesson_source_new(machine->base.files, "t", lines);
    return source_outcome(source, NULL);
}

static char *sample(const char *name) {
    g_autofree char *path = g_build_filename(SOURCE_DIR, "tests", "trees", name, NULL);
    char *text = NULL;
    ck_assert(g_file_get_contents(path, &text, NULL, NULL));
    return text;
}

static desk *dropped(const char *text) {
    memory_host_put(machine, "my tree.out", text);
    desk *d = desk_start_on(machine, NULL);
    desk_input(d, (input){.kind = INPUT_DROP, .text = "my tree.out"});
    desk_settle(d);
    return d;
}

static const struct {
    const char *name, *assumed;
} samples[] = {
    {"bustub.dot", "BusTub's B+-tree (max-keys 3, leaf-keys 4). The size is from the file"},
    {"bustub-drawing.txt", "BusTub's B+-tree (max-keys 3"},
    {"bustub-tombstones.txt", "BusTub's B+-tree (max-keys 3"},
    {"bustub-pages.txt", "BusTub's B+-tree (max-keys 3"},
    {"bustub-pages-2022.txt", "BusTub's B+-tree (max-keys 3"},
    {"rookiedb.dot", "RookieDB's B+-tree (book cs186, order 2)"},
    {"rookiedb.sexp", "RookieDB's B+-tree (book cs186, order 2)"},
    {"student.dot", "a B+-tree (max-keys 3). Kind and size are a guess"},
    {"levels.txt", "a B+-tree (max-keys 3)"},
};

START_TEST(each_format_is_read_and_dropped) {
    g_autofree char *text = sample(samples[_i].name);
    g_autofree char *got = outcome("index bplus\ntree from f\nexpect from f", text);
    ck_assert_str_eq(got, SAMPLE);
    g_autoptr(desk) d = dropped(text);
    desk_assert_tree(d, SAMPLE);
    desk_assert_shows(d, samples[_i].assumed);
}
END_TEST

START_TEST(a_link_opens_without_graphviz) {
    g_autofree char *text = sample(samples[_i].name);
    g_autoptr(desk) d = dropped(text);
    g_autoptr(lesson_link) made = link_of(d->player, 1 << 20, NULL);
    g_autofree char *fragment = link_write(made);
    g_autoptr(lesson_link) read = link_read(fragment, NULL);
    g_autoptr(lesson_source) source = link_source(read, UNTITLED);
    ck_assert(!source->files->parse_dot);
    g_autofree char *got = source_outcome(source, NULL);
    ck_assert_str_eq(got, SAMPLE);
}
END_TEST

static const char *const odd_files[][2] = {
    {"()", "[]"},
    {"((1 2) 3 (3 4))", "[[1 2] 3 [3 4]]"},
    {"(1|2|3)", "[1 2 3]"},
    {"(1,234)", "[1 234]"},
    {"(('a b' (0 0)) ('c' (0 1)))", "[\"a b\" c]"},
    {"digraph { r [label=3]; a [label=\"1 2\"]; b [label=\"[3, 4]\"]; r -> a; r -> b }",
     "[[1 2] 3 [3 4]]"},
    {"digraph { r [label=5]; a [label=\"\"]; b [label=6]; r -> a; r -> b }", "leaf [] (child 1"},
    {"", "f:1:1: expected a tree"},
    {"[1]\n\nhello", "f:3:1: the tree has ended"},
    {"(3)\n(1,2) (3,4) (5,6)", "f:2:1: this level has 3 nodes, but the keys above it call for 2"},
    {"(((1 (0 0))) 2\n ((2 (0 1))", "f:2:12: expected an entry"},
    {"Internal Page: 3\nContents: 1, 10: 4\n", "f:1:1: page 3 has the child page 1, which is not"},
    {"digraph {\na [label=<<B>\n1</B>>]\na -> ;\n}", "f:4:1: this DOT has a syntax error near ';'"},
    {"digraph {\na [label=\"1", "f:2:1: this DOT stops before"},
    {"digraph {\na [label=<<<1", "f:2:1: this DOT stops before"},
    {"digraph { /* a", "f:1:1: this DOT stops before"},
    {"digraph { 1 }\"", "[1]"},
    {"digraph { 1 } /*", "[1]"},
    {"digraph { 1 }\ndigraph { 2 }", "f:2:1: a second graph"},
    {"digraph { a -> b -> a }", "f: this graph has no root"},
    {"digraph { 2 -> 1; 2 -> 1 }", "f: two pointers lead to the node \"1\""},
    {"digraph {\na [label=1]\nb [label=2]\n}", "f:3:1: no edge leads to \"a\", and none to \"b\""},
    {"digraph { 2 -> {1 3 4} }", "f: the node \"2\" has 1 key and 3 children"},
};

START_TEST(an_odd_file_is_read_or_refused_and_leaves_nothing_behind) {
    for (int again = 0; again < 2; again++) {
        g_autofree char *got = outcome("index bplus\ntree from f", odd_files[_i][0]);
        ck_assert_msg(strstr(got, odd_files[_i][1]), "%s", got);
        g_autofree char *next = outcome("tree from f", "digraph { 2 -> 1; 2 -> 3 }");
        ck_assert_str_eq(next, "[[1] 2 [3]]");
    }
}
END_TEST

START_TEST(without_graphviz_dot_is_refused) {
    machine->base.files->parse_dot = NULL;
    g_autoptr(desk) d = dropped("digraph { 1 }");
    desk_assert_shows(d, "this is DOT, which only the treestep program can read");
}
END_TEST

/* ---- Our own DOT ---- */

static bool append_bytes(void *text, const char *bytes, size_t size, G_GNUC_UNUSED GError **error) {
    g_string_append_len(text, bytes, (gssize)size);
    return true;
}

static char *last_step_in_dot(player *played) {
    g_autoptr(reel) film = player_new_reel(played);
    g_autoptr(storyboard) board = storyboard_new(film, &(shot){reel_length(film), FIGURE_STEP}, 1,
                                                 &(board_look){.caption = true, .heading = true});
    GString *dot = g_string_new(NULL);
    g_autoptr(export_run) run =
        export_run_new(&(file_format){.write = write_dot},
                       &(export_job){.board = board, .out = {append_bytes, dot}});
    ck_assert_int_eq(export_run_work(run, G_MAXINT64, NULL), WORK_DONE);
    return g_string_free(dot, false);
}

static const char *const own_scenes[][2] = {
    {"index btree\norder 3", ""},
    {"index btree\norder 12", ""},
    {"index btree\nset overflow two-three", ""},
    {"index bplus\nset equal left\nset leaf-keys 5", ""},
    {"index bplus\nset records heap\nset buffer 3", ""},
    {"index bplus\nset records clustered\nset duplicates bucket", "insert 5 5"},
    {"index bplus\nset duplicates address", "insert 5 5 5 5 5"},
    {"index bplus\nset child-keys largest", ""},
    {"index bplus\nset child-keys smallest", ""},
    {"index bplus\nset underflow none", "delete 1..60"},
    {"index cdl", ""},
    {"index prefix\nset page-size 64", "insert abacus abbey abbot abide able"},
    {"index bplus\nkeys text",
     "insert \"a b\" \"<&>\" \"x\\\\N\" \"[\" \"1..3\" \"a|b\" é \"(x)\""},
    {"index btree\nkeys dictionary", "insert Zebra apple Émile"},
    {"index btree\nkeys composite", "insert (a, 1) (b, 2)"},
    {"index bplus\nversus order 6", ""},
};

START_TEST(our_own_dot_reads_back) {
    const char *setup = own_scenes[_i][0];
    for (int seed = 1; seed <= 4; seed++) {
        g_autofree char *lines = g_strdup_printf("%s\nrandom %d seed %d\n%s\n", setup,
                                                 4 * seed * seed, seed, own_scenes[_i][1]);
        g_autoptr(desk) d = desk_new(lines);
        g_autofree char *dot = last_step_in_dot(d->player);
        g_autofree char *checks = g_strconcat(lines, "expect from f\n", NULL);
        g_autofree char *tree = outcome(lines, dot);
        g_autofree char *checked = outcome(checks, dot);
        ck_assert_str_eq(checked, tree);
        g_autoptr(desk) opened = dropped(dot);
        desk_assert_tree(opened, tree);
    }
}
END_TEST

START_TEST(a_comparison_has_a_right_tree) {
    g_autoptr(desk) d = desk_new("versus order 3\ninsert 1..3");
    g_autofree char *dot = last_step_in_dot(d->player);
    memory_host_put(machine, "f", dot);
    memory_host_put(machine, "a.lesson",
                    "versus order 3\ninsert 1..3\nexpect from f\nexpect right from f");
    g_autoptr(desk) checked = desk_start_on(machine, "a.lesson");
    ck_assert_uint_eq(player_length(checked->player), player_length(d->player));
}
END_TEST

/* ---- Illegal trees ---- */

START_TEST(an_illegal_tree_is_shown_until_its_file_is_mended) {
    g_autoptr(desk) d = dropped("[[1 2] 3 [5 4]]");
    desk_assert_shows(d, "The leaf [5 4] (child 2 of the root) holds 4 after 5");
    desk_text(d, "9");
    desk_key(d, KEY_ENTER);
    desk_assert_shows(d, "nothing can be done to an illegal tree");
    memory_host_put(machine, "my tree.out", "[[1 2] 3 [4 5]]");
    desk_input(d, (input){.kind = INPUT_FILE_CHANGED});
    desk_wait(d, 1);
    desk_settle(d);
    desk_assert_tree(d, "[[1 2] 3 [4 5]]");
}
END_TEST

START_TEST(other_rules_judge_a_dropped_tree_anew) {
    g_autoptr(desk) d = dropped("[[1] 3 [4 5]]");
    desk_command(d, "order 5");
    desk_assert_shows(d, "has too few keys: 1, where the minimum is 2");
    desk_command(d, "order 4");
    desk_assert_tree(d, "[[1] 3 [4 5]]");
}
END_TEST

START_TEST(one_copy_among_many_separators_is_a_key_twice) {
    g_autoptr(desk) d = dropped("[[[1] 2 [3]] 4 [[5] 6 [6]] 8 [[9] 10 [11]]]");
    desk_assert_shows(d, "read as a B-tree");
    desk_assert_shows(d, "The leaf [6]");
}
END_TEST

START_TEST(a_lesson_follows_the_file_that_it_names) {
    memory_host_put(machine, "f", "[1 2]");
    memory_host_put(machine, "a.lesson", "tree from f\n");
    g_autoptr(desk) d = desk_start_on(machine, "a.lesson");
    desk_command(d, "insert 9");
    memory_host_put(machine, "f", "[3 4]");
    desk_input(d, (input){.kind = INPUT_FILE_CHANGED});
    desk_wait(d, 1);
    desk_settle(d);
    desk_assert_tree(d, "[3 4 9]");
    desk_command(d, "tree from f");
    desk_assert_tree(d, "[3 4]");
}
END_TEST

START_TEST(a_lesson_stops_at_an_illegal_file) {
    g_autofree char *got = outcome("tree from f\ninsert 7", "[2 1]");
    ck_assert_msg(g_str_has_prefix(got, "t:1:1: illegal tree"), "%s", got);
    memory_host_put(machine, "a.lesson", "tree from f\ninsert 7");
    g_autoptr(desk) d = desk_start_on(machine, "a.lesson");
    desk_key(d, KEY_END);
    desk_assert_shows(d, "holds 1 after 2");
    ck_assert_uint_eq(timeline_operation_count(player_steps(d->player)), 0);
}
END_TEST

START_TEST(a_broken_chain_of_leaves_is_told) {
    g_autofree char *text = sample("bustub.dot");
    g_autoptr(GString) broken = g_string_new(text);
    g_string_replace(broken, "LEAF_1 -> LEAF_4;\n{rank=same LEAF_1 LEAF_4};\n", "", 1);
    g_autoptr(desk) d = dropped(broken->str);
    desk_assert_shows(d, "\"LEAF_1\" links to nothing, and should link to \"LEAF_4\"");
}
END_TEST

static const char *const wrong_trees[][2] = {
    {"[1 2 3 4]", "has too many keys"},
    {"[[1] 2 [4 3]]", "holds 3 after 4"},
    {"[[1] 2 [3 3 4]]", "no key may come twice"},
    {"[[] 1 [2 3 4]]", "has too few keys"},
    {"[[1] 2 [[3] 4 [5]]]", "all leaves must be at the same depth"},
    {"[[1] 2 [3] 4]", "has a key after each child"},
    {"[[1] 2 [4]]", "This tree lacks 3."},
};

START_TEST(a_programs_wrong_tree_is_shown_beside_a_right_one) {
    g_autofree char *lines =
        g_strconcat("insert 1..4\nsay The split went wrong.\nexpect ", wrong_trees[_i][0], NULL);
    g_autoptr(desk) d = desk_new(lines);
    desk_key(d, KEY_END);
    desk_assert_shows(d, wrong_trees[_i][1]);
    desk_assert_shows(d, "The split went wrong.");
    desk_assert_shows(d, "A right tree");
    desk_assert_hides(d, "Expected");
}
END_TEST

Suite *test_suite(void) {
    TCase *tests = tcase_create("tree files");
    tcase_set_timeout(tests, 60);
    tcase_add_checked_fixture(tests, switch_on, switch_off);
    tcase_add_loop_test(tests, each_format_is_read_and_dropped, 0, G_N_ELEMENTS(samples));
    tcase_add_loop_test(tests, a_link_opens_without_graphviz, 0, G_N_ELEMENTS(samples));
    tcase_add_loop_test(tests, an_odd_file_is_read_or_refused_and_leaves_nothing_behind, 0,
                        G_N_ELEMENTS(odd_files));
    tcase_add_test(tests, without_graphviz_dot_is_refused);
    tcase_add_loop_test(tests, our_own_dot_reads_back, 0, G_N_ELEMENTS(own_scenes));
    tcase_add_test(tests, a_comparison_has_a_right_tree);
    tcase_add_test(tests, an_illegal_tree_is_shown_until_its_file_is_mended);
    tcase_add_test(tests, other_rules_judge_a_dropped_tree_anew);
    tcase_add_test(tests, one_copy_among_many_separators_is_a_key_twice);
    tcase_add_test(tests, a_lesson_follows_the_file_that_it_names);
    tcase_add_test(tests, a_lesson_stops_at_an_illegal_file);
    tcase_add_test(tests, a_broken_chain_of_leaves_is_told);
    tcase_add_loop_test(tests, a_programs_wrong_tree_is_shown_beside_a_right_one, 0,
                        G_N_ELEMENTS(wrong_trees));
    Suite *suite = suite_create("tree files");
    suite_add_tcase(suite, tests);
    return suite;
}
