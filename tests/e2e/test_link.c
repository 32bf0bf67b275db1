/* `treestep link`, and links in place of a lesson, through the real program. */
#include "support/program.h"
#include "support/suite.h"

static const struct {
    const char *line;
    int status;
    const char *out, *err; /* all of the one, and a part of the other */
} CASES[] = {
    {"treestep link 03-Splitting", 0, "treestep.html#name=03-splitting\n", ""},
    {"treestep link 03-splitting --step END --base 'https://example.org/a (1).html#name=x'", 0,
     "https://example.org/a%20%281%29.html#name=03-splitting&step=end\n", ""},
    {"treestep link -e 'insert 1' --index bplus --versus 'order 5' --step 1", 0,
     "treestep.html#lesson=index%20bplus%0Ainsert%201%0A&versus=order%205&step=1\n", ""},
    {"echo 'order 3' >a.book; treestep link -e compact --book a.book", 0,
     "treestep.html#lesson=book%20a.book%0Acompact%0A&file=a.book:order%203%0A\n", ""},
    {"seq 2000 >k; L=$(treestep link -e 'load k' -e 'delete 2..2000'); rm k; "
     "treestep run \"$L\" --final --format brackets",
     0, "[1]\n", ""},
    {"treestep link '#name=03-splitting&versus=order 5' --base ''", 0,
     "#name=03-splitting&versus=order%205\n", ""},
    {"echo 'insert 7' >'a#b=c'; treestep run 'a#b=c' --format brackets", 0, "[7]\n", ""},
    {"echo 1 >k.txt; treestep run \"#lesson=load $PWD/k.txt\"", 2, "", "link:1:6: cannot read"},
    {"treestep '#lesson=lab%'", 2, "", "missing"},
    {"treestep link -e 'insrt 1'", 2, "", "-e:1:1: unknown command"},
    {"treestep link -e 'expect [2]'", 1, "", "not the expected one"},
    {"treestep link 03-splitting --step last", 2, "", "--step must be"},
    {"treestep link -e compact --step 99", 0, "treestep.html#lesson=compact%0A&step=99\n",
     "the last step is"},
};

START_TEST(gives_this) {
    g_auto(program_result) result = program_run(CASES[_i].line);
    ck_assert_str_eq(result.out, CASES[_i].out);
    ck_assert_msg(*CASES[_i].err ? strstr(result.err, CASES[_i].err) != NULL : !*result.err, "%s",
                  result.err);
    ck_assert_int_eq(result.status, CASES[_i].status);
}
END_TEST

Suite *test_suite(void) {
    TCase *tests = tcase_create("link");
    tcase_set_timeout(tests, 60);
    tcase_add_checked_fixture(tests, scratch_enter, scratch_leave);
    tcase_add_loop_test(tests, gives_this, 0, G_N_ELEMENTS(CASES));
    Suite *suite = suite_create("link");
    suite_add_tcase(suite, tests);
    return suite;
}
