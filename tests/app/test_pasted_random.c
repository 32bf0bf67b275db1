/* A list or a tree that is written in any accepted form reads back the same. */
#include "lesson/runner.h"
#include "support/lesson_text.h"
#include "support/suite.h"

enum { SEEDS = 400 };

#define ONE_OF(random, ...)                                                                        \
    one_of(random, (const char *const[]){__VA_ARGS__},                                             \
           sizeof((const char *const[]){__VA_ARGS__}) / sizeof(char *))

static const char *one_of(GRand *random, const char *const *choices, size_t count) {
    return choices[g_rand_int_range(random, 0, (int)count)];
}

static void append_number(GString *out, int number, bool thousands) {
    if (thousands && number >= 1000)
        g_string_append_printf(out, "%d,%03d", number / 1000, number % 1000);
    else
        g_string_append_printf(out, "%d", number);
}

START_TEST(a_list_reads_back) {
    static const char *const pairs[][2] = {
        {"", ""}, {"(", ")"}, {"{", "}"}, {"[", "]"}, {"⟨", "⟩"}};
    g_autoptr(GRand) random = g_rand_new_with_seed((guint32)_i);
    const bool letters = _i % 4 == 0, thousands = _i % 4 == 1;
    const char *const *pair = pairs[g_rand_int_range(random, 0, G_N_ELEMENTS(pairs))];
    const char *between = ONE_OF(random, " ", ", ", "; ", "，", "、", "；", thousands ? " " : ",");
    const char *star = letters || thousands ? "" : ONE_OF(random, "", "*");
    g_autoptr(GString) plain = g_string_new("insert");
    g_autoptr(GString) pasted =
        g_string_new(ONE_OF(random, "insert ", "Insert: ", "2. Now insert the keys ",
                            "INSERT the following values, in this order: "));
    g_string_append(pasted, pair[0]);
    for (int left = g_rand_int_range(random, 2, 14), first = left; left > 0; left--) {
        const int key = letters ? g_rand_int_range(random, 'A', 'Z' + 1)
                        : left == 1 && thousands
                            ? 65000
                            : g_rand_int_range(random, -9, thousands ? 99999 : 100);
        g_string_append(pasted, left == first ? ""
                                : left == 1   ? ONE_OF(random, between, " and ", ", and ")
                                              : between);
        g_string_append_printf(plain, letters ? " %c" : " %d", key);
        if (letters)
            g_string_append_c(pasted, (char)key);
        else
            append_number(pasted, key, thousands);
        g_string_append(pasted, star);
    }
    g_string_append(pasted, pair[1]);
    g_string_append(pasted, ONE_OF(random, "", ".", ";", "。", " into an empty tree.", " # and 3"));
    g_autofree char *wanted = lesson_outcome(plain->str, NULL);
    g_autofree char *got = lesson_outcome(pasted->str, NULL);
    ck_assert_msg(g_str_equal(got, wanted), "%s gives %s", pasted->str, got);
}
END_TEST

typedef struct {
    const char *opening, *closing, *between, *star;
} tree_style;

static void append_nested(GString *out, const ts_node *node, const tree_style *style, bool bare) {
    g_string_append(out, bare ? "" : style->opening);
    for (int i = 0; i <= ts_node_key_count(node); i++) {
        const bool last = i == ts_node_key_count(node);
        if (!ts_node_is_leaf(node))
            append_nested(g_string_append(out, i > 0 ? " " : ""), ts_node_child(node, i), style,
                          false);
        if (!last)
            g_string_append_printf(out, "%s%.*s%s",
                                   !ts_node_is_leaf(node) ? " "
                                   : i > 0                ? style->between
                                                          : "",
                                   (int)ts_node_key(node, i).length, ts_node_key(node, i).text,
                                   style->star);
    }
    g_string_append(out, bare ? "" : style->closing);
}

static void append_level(GString *out, const ts_node *node, int depth, const tree_style *style) {
    for (int i = 0; depth > 0 && i <= ts_node_key_count(node); i++)
        append_level(out, ts_node_child(node, i), depth - 1, style);
    if (depth > 0)
        return;
    g_string_append(g_string_append_c(out, ' '), style->opening);
    for (int i = 0; i < ts_node_key_count(node); i++)
        g_string_append_printf(out, "%s%.*s%s", i > 0 ? style->between : "",
                               (int)ts_node_key(node, i).length, ts_node_key(node, i).text,
                               style->star);
    g_string_append(out, style->closing);
}

START_TEST(a_tree_reads_back) {
    g_autoptr(GRand) random = g_rand_new_with_seed((guint32)_i);
    const bool words = _i % 5 == 0, round = g_rand_boolean(random);
    g_autofree char *setup =
        g_strdup_printf("index %s\norder %d\n%s", ONE_OF(random, "btree", "bplus"),
                        g_rand_int_range(random, 3, 7), words ? "keys text\n" : "");
    g_autofree char *plain =
        g_strdup_printf("%srandom %d seed %d", setup, g_rand_int_range(random, 1, 33), _i);
    g_autoptr(lesson) script = parsed_lesson(plain, NULL);
    g_autoptr(runner) run = runner_new(script);
    while (runner_advance(run, NULL) == RUNNER_OPERATION)
        continue;
    const ts_index *index = runner_index(run);
    const tree_style style = {round ? "(" : "[", round ? ")" : "]",
                              words ? ONE_OF(random, " ", ",")
                                    : ONE_OF(random, " ", ",", ", ", "，", "|"),
                              words ? "" : ONE_OF(random, "", "*")};
    g_autoptr(GString) pasted = g_string_append(g_string_new(setup), "tree ");
    const char *stroke = ONE_OF(random, " /", "\n", " /\n", "\n / \\\n");
    if (_i % 3 < 2)
        append_nested(pasted, ts_root(index), &style, _i % 3 == 1 && ts_height(index) > 1);
    for (int depth = 0; _i % 3 == 2 && depth < ts_height(index); depth++)
        append_level(g_string_append(pasted, depth > 0 ? stroke : ""), ts_root(index), depth,
                     &style);
    g_string_append(pasted, ONE_OF(random, "", ".", " # so", "\nfind 1"));
    g_autofree char *wanted = lesson_outcome(plain, NULL);
    g_autofree char *got = lesson_outcome(pasted->str, NULL);
    ck_assert_msg(g_str_equal(got, wanted), "%s gives %s", pasted->str, got);
}
END_TEST

Suite *test_suite(void) {
    TCase *tests = tcase_create("any form");
    tcase_add_loop_test(tests, a_list_reads_back, 0, SEED_COUNT(SEEDS));
    tcase_add_loop_test(tests, a_tree_reads_back, 0, SEED_COUNT(SEEDS));
    Suite *suite = suite_create("lists and trees in any form");
    suite_add_tcase(suite, tests);
    return suite;
}
