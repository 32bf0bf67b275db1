/* The command line, through the real program. */
#include <jansson.h>
#include <string.h>

#include "support/program.h"
#include "support/suite.h"

#define SPLIT "--index bplus --book silberschatz --order 4 -e 'insert 2 3 5 7'"

static void assert_has(const char *text, const char *part) {
    ck_assert_msg(strstr(text, part) != NULL, "no `%s` in: %.900s", part, text);
}

static const struct {
    const char *line, *out;
} exact[] = {
    {"treestep run -e 'versus order 3' -e 'given insert 1 2' -e 'insert 3' --format brackets",
     "[1 2 3]\n"},
    {"treestep run " SPLIT " --format brackets", "[2]\n[2 3]\n[2 3 5]\n[[2 3] 5 [5 7]]\n"},
    {"treestep run --final --format=BRACKETS " SPLIT, "[[2 3] 5 [5 7]]\n"},
    {"treestep run -e 'tree [1 2]' --format brackets", ""},
    {"treestep run -e 'tree [1 2]' --format brackets --final", "[1 2]\n"},
    {"treestep run -e 'insert 1' -e 'tree [7]' --format brackets --final", "[1]\n"},
    {"echo 'insert 1' | treestep run - -e 'insert -2' --format brackets", "[1]\n[-2 1]\n"},
    {"echo 'insert Łódź' >東京; treestep run 東京 -e 'insert é' --format brackets --final",
     "[é Łódź]\n"},
    {"echo 'insert 1' >./-a; treestep run --format brackets -- -a", "[1]\n"},
    {"treestep run -e 'tree [1]' --format json --final",
     "{\"op\":null,\"key\":null,\"result\":\"done\",\"matches\":[],\"reads\":0,\"writes\":0,"
     "\"hits\":0,\"total_reads\":0,\"total_writes\":0,\"total_hits\":0,"
     "\"events\":[],\"tree\":\"[1]\"}\n"},
    {"treestep run -e 'insert 1' -e 'title Two' -e 'insert 2' | grep -c Two", "1\n"},
    {"treestep run -e 'insert \033c' --format brackets", "[\033c]\n"},
    {"treestep run -e 'insert 1..400' --format brackets | head -n 1", "[1]\n"},
};

START_TEST(prints_exactly) {
    g_autofree char *out = program_output(exact[_i].line);
    ck_assert_str_eq(out, exact[_i].out);
}
END_TEST

/* With status 0 the part is on standard output, else on standard error. */
static const struct {
    const char *line;
    int status;
    const char *part;
} replies[] = {
    {"treestep run -e 'tree [1 2]' -e 'point 2' -e 'say x'", 0, "2 in page 1"},
    {"treestep run -e 'tree [1 2]' -e 'point two' -e 'say x'", 2, "-e:2:1: the lesson points at"},
    {"treestep run -e 'versus order 3' -e 'insert 1' --final", 0, "B-tree · order 3"},
    {"treestep run -e 'versus order 3' -e 'expect right [1]' --format json", 1,
     "-e:2:1: in the second index"},
    {"treestep export -e 'versus order 3' -e 'expect right [1]' -o a.dot", 1,
     "-e:2:1: in the second index"},
    {"treestep which -e 'versus index bplus' -e 'given insert 1 2' -e 'point 9' -e 'say x' -e "
     "'insert 3' -e 'expect [[1] 2 [3]]' -e 'expect right []'",
     0, "order"},
    {"treestep --help", 0, "  export "},
    {"treestep export --help", 0, "--each WHAT"},
    {"treestep help run", 0, "--final"},
    {"treestep --version", 0, "treestep 0."},
    {"treestep books", 0, "direction top-down"},
    {"treestep run -e 'insert 東京'", 0, "insert 東京"},
    {"treestep run -e 'insert 1' -e 'say The end.'", 0, "\nThe end.\n"},
    {"treestep run -e 'tree [41 42]'", 0, "42"},
    {"treestep run -e 'insert 1..400' --final", 0, "\ninsert 400\n"},
    {"treestep run -e 'insert 1..400'", 0, "drawn only after the last operation"},
    {"treestep run -e 'insert 1' -e 'expect [2]'", 1, "-e:2:"},
    {"treestep run -e 'insert 1' -e 'expect [2]' -e 'insert 3' --final", 1, "-e:2:"},
    {"treestep run -e 'insert 1' -e 'expect [2]'", 1, "treestep which"},
    {"treestep which --help", 0, "its children between its keys"},
    {"treestep export -e 'expect [2]' -o a.dot", 1, "-e:1:"},
    {"treestep run -e 'insert 1' -e 'insrt 2'", 2, "-e:2:1: "},
    {"treestep run -e 'tree [2 1]'", 2, "-e:1:"},
    {"treestep run", 2, "no lesson given"},
    {"treestep run a b", 2, "unexpected \"b\""},
    {"treestep run -e", 2, "-e"},
    {"treestep run missing.lesson", 2, "missing.lesson"},
    {"treestep exprot a", 2, "did you mean \"export\"?"},
    {"treestep draw a.lesson", 2, "unknown command \"draw\"; use view, run"},
    {"treestep run --fromat=json", 2, "did you mean \"--format\"?"},
    {"treestep run -e '' --format jsno", 2, "did you mean \"json\"?"},
    {"treestep run -e '' --format 東京", 2, "\"東京\"; use text, brackets or json"},
    {"treestep run -e '' --book clsr", 2, "clrs"},
    {"treestep run -e 'insert 1' >/dev/full", 2, "cannot write to standard output"},
    {"treestep export -e ''", 2, "-o FILE"},
    {"treestep export -e '' -o a.pgn", 2, "did you mean \"png\"?"},
    {"treestep export -e '' -o a.dot --each stp", 2, "did you mean \"step\"?"},
    {"treestep export -e '' -o no/a.dot", 2, "cannot write no/a.dot: No such file"},
    {"treestep export -e '' -o a.dot --each snapshot", 2, "no snapshot"},
    {"treestep export -e 'snapshot ../b' -o a.dot --each snapshot", 2, "-e:1:10: "},
    {"treestep export -e 'insert 1..10001' -o a.dot --each op", 2, "10,000"},
    {"treestep export -e 'insert 1..3000' -o a.dot --each step", 2, "10,000"},
    {"treestep export -e 'insert 1..5000' -o a.png --engine graphviz", 2, "32,767"},
    {"treestep export -e 'insert 1..600' -o a.png --engine graphviz", 2, "32,767"},
};

START_TEST(replies_and_leaves_no_file) {
    g_auto(program_result) result = program_run(replies[_i].line);
    ck_assert_int_eq(result.status, replies[_i].status);
    assert_has(result.status == 0 ? result.out : result.err, replies[_i].part);
    g_autofree char *files = scratch_listing();
    ck_assert_str_eq(files, "");
}
END_TEST

START_TEST(a_terminal_gets_no_control_character_from_a_key) {
    ck_assert(g_file_set_contents("reset.lesson", "insert \033c", -1, NULL));
    g_autofree char *out = program_output("script -qec \"'" TREESTEP_PROGRAM
                                          "' run reset.lesson --format brackets\" /dev/null");
    assert_has(out, "[␛c]");
    ck_assert_ptr_null(strchr(out, '\033'));
}
END_TEST

START_TEST(a_failed_expect_stops_the_lesson) {
    g_auto(program_result) result =
        program_run("treestep run -e 'insert 1' -e 'expect [2]' -e 'insert 3' --format brackets");
    ck_assert_str_eq(result.out, "[1]\n");
}
END_TEST

START_TEST(notices_go_to_standard_error) {
    g_auto(program_result) result =
        program_run("treestep run -e 'insert 10 9 pear' --format brackets --final");
    ck_assert_int_eq(result.status, 0);
    ck_assert_str_eq(result.out, "[10 9 pear]\n");
    assert_has(result.err, "pear");
}
END_TEST

START_TEST(with_no_display_the_first_lesson_is_printed) {
    g_auto(program_result) alone = program_run("treestep");
    g_autofree char *printed =
        program_output("treestep run $(treestep lessons | head -n 1 | cut -d ' ' -f 1)");
    ck_assert_int_eq(alone.status, 0);
    assert_has(alone.err, "no display");
    ck_assert(strcmp(alone.out, printed) == 0);
}
END_TEST

START_TEST(text_tells_the_story_in_order) {
    g_autofree char *out = program_output("treestep run -e 'title A split' -e 'say Watch.' " SPLIT);
    const char *const parts[] = {"A split\n", "B+-tree",  "Watch.", "\ninsert 2\n", "\ninsert 7\n",
                                 "Overflow",  "  Split ", "Why: ",  "Result",       "│"};
    const char *rest = out;
    for (size_t i = 0; i < G_N_ELEMENTS(parts); i++) {
        assert_has(rest, parts[i]);
        rest = strstr(rest, parts[i]);
    }
    ck_assert_ptr_null(strchr(out, '\033'));
}
END_TEST

START_TEST(json_has_the_operation_and_its_events) {
    g_autofree char *out = program_output("treestep run --format json --final " SPLIT);
    assert_has(out, "{\"op\":\"insert\",\"key\":\"7\",\"result\":\"inserted\",\"matches\":[],"
                    "\"reads\":1,\"writes\":3,\"hits\":0,\"total_reads\":4,\"total_writes\":6,"
                    "\"total_hits\":0,\"events\":[{\"type\":\"visit\",\"text\":\"");
    ck_assert(g_str_has_suffix(out, "}],\"tree\":\"[[2 3] 5 [5 7]]\"}\n"));
    json_t *line = json_loads(out, 0, NULL);
    const json_t *events = json_object_get(line, "events");
    const char *const types[] = {"visit", "insert", "overflow", "split", "root-growth"};
    ck_assert_uint_eq(json_array_size(events), G_N_ELEMENTS(types));
    for (size_t i = 0; i < G_N_ELEMENTS(types); i++) {
        const json_t *event = json_array_get(events, i);
        ck_assert_str_eq(json_string_value(json_object_get(event, "type")), types[i]);
        ck_assert_str_ne(json_string_value(json_object_get(event, "why")), "");
        ck_assert_uint_gt(json_array_size(json_object_get(event, "pages")), 0);
    }
    json_decref(line);
}
END_TEST

START_TEST(json_gives_both_ends_of_a_range) {
    g_autofree char *out =
        program_output("treestep run --format json -e 'tree [1 5 7]' -e 'range 4 *'");
    assert_has(out, "{\"op\":\"range\",\"key\":\"4 *\",\"low\":\"4\",\"high\":null,");
    assert_has(out, "\"matches\":[\"5\",\"7\"]");
}
END_TEST

static const struct {
    const char *options, *files;
} exports[] = {
    {"-e 'insert 1 2' -o a.b.DOT", "a.b.DOT"},
    {"-e 'insert 1 2' -o a.dot --each op", "a-001.dot a-002.dot"},
    {"-e 'say Hello.' -e 'insert 1' -o a.dot --each step", "a-001.dot a-002.dot a-003.dot"},
    {"-e 'tree [1]' -o a.dot --each step", "a-001.dot"},
    {"-e 'tree [1]' -o a.dot --each op", "a-001.dot"},
    {"-e 'snapshot empty' -e 'insert 1' -e 'snapshot one' -o a.dot --each snapshot",
     "a-empty.dot a-one.dot"},
};

START_TEST(export_names_its_files) {
    g_autofree char *line = g_strconcat("treestep export ", exports[_i].options, NULL);
    g_free(program_output(line));
    g_autofree char *files = scratch_listing();
    ck_assert_str_eq(files, exports[_i].files);
}
END_TEST

START_TEST(each_operation_shows_its_own_tree) {
    g_free(program_output("treestep export -e 'insert 41 42' -o a.dot --each op"));
    g_autofree char *first = scratch_read("a-001.dot");
    assert_has(first, "After “insert 41”: 41 is inserted.");
    assert_has(first, ">41<");
    ck_assert_ptr_null(strstr(first, ">42<"));
}
END_TEST

START_TEST(both_engines_write_png) {
    g_free(program_output("treestep export -o a.png " SPLIT " && "
                          "treestep export -o b.png --engine graphviz " SPLIT));
    g_autofree char *ours = scratch_read("a.png");
    g_autofree char *theirs = scratch_read("b.png");
    ck_assert(g_str_has_prefix(ours, "\x89PNG") && g_str_has_prefix(theirs, "\x89PNG"));
    g_auto(program_result) compared = program_run("cmp -s a.png b.png");
    ck_assert_int_eq(compared.status, 1);
}
END_TEST

START_TEST(a_wide_tree_is_folded_with_a_notice) {
    g_auto(program_result) result = program_run("treestep export -e 'insert 1..2000' -o a.png");
    ck_assert_int_eq(result.status, 0);
    assert_has(result.err, "folded");
}
END_TEST

START_TEST(a_failed_write_keeps_the_earlier_file) {
    g_auto(program_result) result = program_run(
        "echo old >a.dot; trap '' XFSZ; ulimit -f 1; treestep export -e 'insert 1..9' -o a.dot");
    ck_assert_int_eq(result.status, 2);
    assert_has(result.err, "cannot write a.dot");
    g_autofree char *kept = scratch_read("a.dot");
    g_autofree char *files = scratch_listing();
    ck_assert_str_eq(kept, "old\n");
    ck_assert_str_eq(files, "a.dot");
}
END_TEST

Suite *test_suite(void) {
    TCase *tests = tcase_create("commands");
    tcase_add_checked_fixture(tests, scratch_enter, scratch_leave);
    tcase_set_timeout(tests, 120);
    tcase_add_loop_test(tests, prints_exactly, 0, G_N_ELEMENTS(exact));
    tcase_add_loop_test(tests, replies_and_leaves_no_file, 0, G_N_ELEMENTS(replies));
    tcase_add_test(tests, a_failed_expect_stops_the_lesson);
    tcase_add_test(tests, a_terminal_gets_no_control_character_from_a_key);
    tcase_add_test(tests, notices_go_to_standard_error);
    tcase_add_test(tests, with_no_display_the_first_lesson_is_printed);
    tcase_add_test(tests, text_tells_the_story_in_order);
    tcase_add_test(tests, json_has_the_operation_and_its_events);
    tcase_add_test(tests, json_gives_both_ends_of_a_range);
    tcase_add_loop_test(tests, export_names_its_files, 0, G_N_ELEMENTS(exports));
    tcase_add_test(tests, each_operation_shows_its_own_tree);
    tcase_add_test(tests, both_engines_write_png);
    tcase_add_test(tests, a_wide_tree_is_folded_with_a_notice);
    tcase_add_test(tests, a_failed_write_keeps_the_earlier_file);
    Suite *suite = suite_create("commands");
    suite_add_tcase(suite, tests);
    return suite;
}
