/* How `check` starts, bounds and stops a program, and what it makes of output that is no tree. */
#include <jansson.h>
#include <string.h>

#include "support/program.h"
#include "support/suite.h"

#define BTREE "\"" STUDENT_PROGRAMS "/btree\" 4"
#define CHECK "treestep check --order 4 "
#define SCRIPT(text) "cat >p <<'E'\n" text "\nE\n" CHECK

/* With status 2 the part is on standard error, else on standard output. */
static const struct {
    const char *line;
    int status;
    const char *part;
} replies[] = {
    {CHECK, 2, "no program given"},
    {CHECK "-- no-such-program", 2, "cannot start \"no-such-program\""},
    {CHECK "-- 'python3 tree.py'", 2, "no shell reads the command"},
    {"touch t.py; " CHECK "-- ./t.py", 2, "name its interpreter"},
    {"echo 'touch ran' >s; chmod +x s; " CHECK "-- ./s; test ! -e ran && exit 2", 2,
     "cannot start"},
    {CHECK "-e 'insert 1' -- true", 2, "-e:1:1: check makes its own operations"},
    {CHECK "-e 'keys composite' -- true", 2, "whole numbers"},
    {CHECK "-o out.txt -- true", 2, "lesson"},
    {CHECK "--seed x -- true", 2, "--seed takes a whole number"},
    {CHECK "-o no/a.lesson -- true", 2, "cannot write"},
    {CHECK "-- printf '%s\\n' '$(touch ran)' --order; test ! -e ran && exit 1", 1, "$(touch ran)"},
    {CHECK "-- true", 1, "printed no tree"},
    {CHECK "-- sed 's/.*/tree: [1]/'", 1, "must start with [, and \"tree:"},
    {CHECK "-- sh -c 'echo oh no >&2; exit 3'", 1,
     "failed with status 3.\n\nThe end of its standard error:\n  oh no"},
    {CHECK "-- sh -c 'printf \"\\033[2J\\377\" >&2; exit 3' | tr -d '\\033' | grep -c '.\\[2J'", 0,
     "1"},
    {CHECK "-- yes '[1]'", 1, "more lines that start with ["},
    {CHECK "-- sh -c 'yes [ | tr -d \"\\n\"'", 1, "line does not end"},
    {CHECK "--timeout 1 -- yes", 1, "does not end when its input does"},
    {SCRIPT(BTREE " | uniq") "-- sh p", 1, "these 2 operations:\n  insert 1\n  insert 1\n"},
    {SCRIPT(BTREE " | tail -n 1") "-- sh p", 1, "these 2 operations"},
    {SCRIPT("printf '\\357\\273\\277'; " BTREE " | sed 's/ /,/g; s/$/\\r/'") "-- sh p", 0,
     "No fault"},
    {SCRIPT("if rm mark; then " BTREE " right-first; else touch mark; " BTREE
            "; fi 2>&-") "-- sh p",
     1, "Two answers to operation"},
    {SCRIPT(BTREE " | sed \"s/ 3]/ $$]/\"") "--format json -- sh p", 1,
     "\"verdict\":\"nondeterministic\""},
    {CHECK "-- \"" STUDENT_PROGRAMS "/bplus\" 5", 1, "--index bplus --order 5"},
    {SCRIPT("awk '{ print $1, $2 % 32768 }' | " BTREE) "-- sh p", 1,
     "1 operation:\n  insert 32768\n"},
    {"treestep check --order 14 -- \"" STUDENT_PROGRAMS "/btree\" 14 overflow-stops", 1,
     "[…] … […]"},
    {CHECK "-o a.lesson -- " BTREE " median-kept >&2; treestep link a.lesson", 0, "treestep.html#"},
    {CHECK "--exact -- " BTREE " larger-left", 1, "The right tree"},
    {CHECK "--exact -e 'set extra left' -o a.lesson -- " BTREE " larger-left; ls", 0, "No fault"},
    {"echo 'set extra left' >my.book; mkdir d; " CHECK "--book my.book -o d/a.lesson -- " BTREE
     " median-kept >&2; treestep run d/a.lesson 2>&1",
     1, "not the expected one"},
};

START_TEST(replies_as_it_should) {
    g_auto(program_result) result = program_run(replies[_i].line);
    ck_assert_msg(result.status == replies[_i].status, "%d: %s%s", result.status, result.out,
                  result.err);
    const char *text = result.status == 2 ? result.err : result.out;
    ck_assert_msg(strstr(text, replies[_i].part), "%s", text);
}
END_TEST

/* Each process of the program holds a lock on the file `lock` for as long as it lives. */
#define STUBBORN                                                                                   \
    "cat >p <<'E'\ntrap '' INT TERM HUP; exec 9>>lock; flock -s 9\n"                               \
    "setsid sleep 300 & sleep 300 & touch started; wait\nE\n"

static const char *const stops[] = {
    STUBBORN CHECK "--timeout 1 -- sh p >out; test $? = 1",
    STUBBORN "cat >q <<'E'\n(until [ -e started ]; do sleep 0.1; done; kill -INT $$) &\n"
             "exec env --default-signal \"" TREESTEP_PROGRAM "\" check --timeout 100 -- sh p\nE\n"
             "sh q; test $? = 130",
    STUBBORN "\"" TREESTEP_PROGRAM "\" check --timeout 100 -- sh p &\n"
             "until [ -e started ]; do sleep 0.1; done; kill $!; wait $!; test $? = 143",
};

START_TEST(nothing_is_left_running) {
    g_autofree char *line =
        g_strconcat(stops[_i], " && test -e started && flock -n lock true", NULL);
    g_auto(program_result) result = program_run(line);
    ck_assert_msg(result.status == 0, "%s%s", result.out, result.err);
}
END_TEST

static json_t *json_of(const char *line, int status) {
    g_auto(program_result) result = program_run(line);
    ck_assert_int_eq(result.status, status);
    ck_assert_str_eq(result.err, "");
    json_t *verdict = json_loads(result.out, 0, NULL);
    ck_assert_ptr_nonnull(verdict);
    return verdict;
}

START_TEST(json_gives_the_verdict) {
    json_t *failed = json_of(CHECK "--format json -- " BTREE " repeat-inserted", 1);
    const char *name = NULL, *first = NULL, *second = NULL, *tree = NULL, *right = NULL;
    ck_assert_int_eq(json_unpack(failed, "{ss sn s{s[ss!] ss ss}}", "verdict", &name, "rules",
                                 "fault", "operations", &first, &second, "tree", &tree, "right",
                                 &right),
                     0);
    ck_assert_str_eq(name, "illegal-tree");
    ck_assert_str_eq(first, "insert 1");
    ck_assert_str_eq(second, "insert 1");
    ck_assert_str_eq(tree, "[1 1]");
    ck_assert_str_eq(right, "[1]");
    json_decref(failed);

    json_t *passed = json_of(CHECK "--format json -- " BTREE " successor", 0);
    int merges = 0;
    ck_assert_int_eq(json_unpack(passed, "{ss sn s{s[s!]} s{s{si}}}", "verdict", &name, "fault",
                                 "rules", "lines", &first, "seen", "merge", "inner", &merges),
                     0);
    ck_assert_str_eq(name, "pass");
    ck_assert_str_eq(first, "set replace successor");
    ck_assert_int_gt(merges, 0);
    json_decref(passed);
}
END_TEST

START_TEST(the_seed_decides_the_workloads) {
    g_autofree char *one = program_output(CHECK "-- " BTREE);
    g_autofree char *same = program_output(CHECK "--seed 1 -- " BTREE);
    g_autofree char *other = program_output(CHECK "--seed 2 -- " BTREE);
    ck_assert_str_eq(one, same);
    ck_assert_str_ne(one, other);
}
END_TEST

Suite *test_suite(void) {
    TCase *tests = tcase_create("check");
    tcase_add_checked_fixture(tests, scratch_enter, scratch_leave);
    tcase_set_timeout(tests, 180);
    tcase_add_loop_test(tests, replies_as_it_should, 0, G_N_ELEMENTS(replies));
    tcase_add_loop_test(tests, nothing_is_left_running, 0, G_N_ELEMENTS(stops));
    tcase_add_test(tests, json_gives_the_verdict);
    tcase_add_test(tests, the_seed_decides_the_workloads);
    Suite *suite = suite_create("check");
    suite_add_tcase(suite, tests);
    return suite;
}
