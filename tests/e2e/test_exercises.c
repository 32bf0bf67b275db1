/* `worksheet` and `grade`, through the real program. */
#include <string.h>

#include "support/program.h"
#include "support/suite.h"
#include "treestep.h"

#define EVENTS "'\"type\": *\"(split|compensation|merge|root-growth|root-shrink)\"'"

/* Grades the answers, a printf format, against a sheet of -e lines. */
#define GRADE(lines, answers) "printf '" answers "' >a; treestep grade - a " lines " </dev/null"
#define LEND "-e 'tree [[1 2] 3 [4] 5 [6 7]]' -e 'delete 4' -e 'insert 9' -e 'insert 0'"
#define LARGEST                                                                                    \
    "-e 'index bplus' -e 'set child-keys largest' -e 'set max-keys 4' -e 'tree [[1 2] 2 [3 4 5 "   \
    "6] 6]' -e 'insert 7' -e 'insert 8'"
#define BROKEN "-e 'order 4' -e 'repair [[1] 2 [3 4 5 6]]' -e 'insert 0'"
#define SHEET_UNDER(lines)                                                                         \
    "treestep worksheet " lines                                                                    \
    " -o q >/dev/null; sed -n 's/^expect//p' q.lesson | treestep grade q.lesson - | grep -q '6 "   \
    "of 6' && pdftotext q.pdf - | tr '\\n' ' '"
#define HANDED_IN(file)                                                                            \
    "cp '" SOURCE_DIR "'/tests/answers/* . && treestep grade sheet.lesson --csv " file

/* Three sheets, and in `a` the right answers to the second under the code that it prints. */
#define CLASS                                                                                      \
    "treestep worksheet --sheets 3 --tex -o q >/dev/null; (pdftotext q-02.pdf - | grep '^Sheet "   \
    "code'; "                                                                                      \
    "sed -n 's/^expect//p' q-02.lesson) >a; "

/* With status 0 the part is on standard output, else on standard error. */
static const struct {
    const char *line;
    int status;
    const char *part;
} replies[] = {
    {GRADE(LEND, "# Ada\\n1. [[1] 2 [3]\\n5 [6 7]]\\nTask 2: -\\n(3) [[0 1] 2 [3] 5 [6 7 9]]"), 0,
     "a: 2 of 3"},
    {GRADE(LEND, "[[1 2] 3 [5] 6 [7]]"), 0, "borrowed from the right; this course tries the left"},
    {GRADE(LEND, "[[1 2] 3 [5] 6 [7]] [[1 2] 3 [5] 6 [7 9]]"), 0, "9: right, given your previous"},
    {GRADE(LEND, "[[1 2] 3 [5] 6 [7]] skip [[0 1 2] 3 [5] 6 [7 9]]"), 0, "0: right, given your"},
    {GRADE(LEND, "[[1 2] 3 [] 5 [6 7]]"), 0, "leaf [] (child 2 of the root) has too few keys"},
    {GRADE(LEND, "[[1 2] 3 [] 5 [6 7]] [[1 2] 3 [] 5 [6 7 9]]"), 0, "9: right, given your"},
    {GRADE(LEND, "[[1 2] 3 [] 5 [6 7]] [[1 2] 3 [9] 5 [6 7]]"), 0, "9: illegal"},
    {GRADE(LEND, "[[1] 2 [3] 5 [6 8]]"), 0, "missing 7; extra 8"},
    {GRADE(LEND, "[[1] 2 [3 5] 6 [7]]"), 0, "the first node that differs is the root"},
    {GRADE(LARGEST, "[[1 2] 2 [3 4] 4 [5 6 7] 7]"), 0, "7: right"},
    {GRADE(LARGEST, "[[1 2] 2 [3 4 5] 5 [6 7] 7]"), 0, "made the left leaf the larger"},
    {GRADE(LARGEST, "[[1 2] 2 [3 4] 4 [5 6 7] 6]"), 0, "has 6 for child 3"},
    {GRADE(LARGEST, "[[1 2] 3 [3 4] 5 [5 6 7]]"), 0, "one key between each two children"},
    {GRADE(LARGEST, "[[1] 1 [2 3 4] 4 [5 6 7] 7] [[1] 1 [2 3 4] 4 [5 6 7 8] 8]"), 0,
     "8: right, given"},
    {GRADE(LARGEST, "[[1] 1 [2 3 4] 4 [5 6 7] 7] [[1] 1 [2 3 4] 4 [5 6 7 8] 7]"), 0, "8: illegal"},
    {GRADE(BROKEN, "[[1] 2 [3] 4 [5 6]] [[0 1] 2 [3] 4 [5 6]]"), 0, "a: 2 of 2"},
    {GRADE(BROKEN, "[[1] 2 [3 4] 5 [6]]"), 0, "made the left half the larger"},
    {GRADE(BROKEN, "[[1] 2 [3 4 5 6]]"), 0, "has too many keys"},
    {GRADE("-e 'order 3' -e 'set other-sibling skip' -e 'tree [[1] 2 [3] 4 [5 6]]' -e 'delete 3'",
           "[[1] 2 [4] 5 [6]]"),
     0, "legal, but by another rule"},
    {GRADE("-e 'set overflow two-three' -e 'set pool 3' -e 'set max-keys 4' -e 'tree [[1 2 3 4] 5 "
           "[6 7 8 9] 10 [11 12 13]]' -e 'insert 0'",
           "[[0 1 2] 3 [4 5 6] 7 [8 9] 10 [11 12 13]]"),
     0, "pool of two full neighbours"},
    {SHEET_UNDER("--index bplus --book wangdao"), 0, "Task 1: [[1 2] 2 [3 4] 4]"},
    {SHEET_UNDER("--index bplus --book sedgewick"), 0, "holds the smallest key of each"},
    {SHEET_UNDER("-e 'set median before'"), 0, "held before the new key came"},
    {SHEET_UNDER("--book morin"), 0, "the other is not asked"},
    {SHEET_UNDER("-e 'set overflow two-three' -e 'set pool 3' -e 'order 5'"), 0,
     "3 in all for an overfull node"},
    {GRADE(LEND, "[x\\033]"), 0, "but the keys are numbers"},
    {GRADE(LEND, "3: [[0 1] 2 [3] 5 [6 7 9]]"), 0, "Too few trees: 1 of 3"},
    {GRADE(LEND, "TASK  (003 ).: [[0 1] 2 [3] 5 [6 7 9]]"), 0, "insert 0: right"},
    {GRADE(LEND, "0. []"), 2, "a:1:1: expected a tree"},
    {GRADE(LEND, "1234567. []"), 2, "a:1:1: expected a tree"},
    {"echo '[1]' >'a; \"＝'; treestep grade - 'a; \"＝' --csv -e 'insert 1' </dev/null", 0,
     "\"a;' \"\"＝\",1,1"},
    {GRADE(LEND, "[] [] [] []"), 0, "Too many trees"},
    {GRADE(LEND, "1. []\\n1. []"), 0, "Too few trees: 1 of 3"},
    {GRADE(LEND, "1. [1]\\n1. [2]"), 0, "task 1 has a second answer"},
    {HANDED_IN("as-handed-in.txt"), 0, ".txt\",3,3,right,right,right,\"\""},
    {HANDED_IN("one-bracket-short.txt"), 0, ".txt\",2,3,right,unreadable,right,"},
    {HANDED_IN("throwaway.txt"), 0, ".txt\",0,3,"},
    {"treestep grade '" RELEASED "/worksheet.lesson' - <<E\nCode: A3A-AAA\n-\nE", 0,
     "quotes the code A3A-AAA, but this sheet's is N4D-H67"},
    {CLASS "treestep grade q-*.lesson a --csv", 0, "right,\"\",\"q-02.lesson\","},
    {CLASS "treestep grade --sheets q a --csv", 0, "task_6,notes,sheet,code\n\"a\",6,6,"},
    {CLASS "treestep grade --sheets q-*.lesson a", 0, "a: 6 of 6"},
    {CLASS "mkdir d; mv q-*.lesson d; treestep grade a --sheets d; rm -r d", 0, ", d/q-02.lesson"},
    {CLASS "sed 1d a | treestep grade --sheets q - --csv", 0,
     "quotes no sheet code. Its trees fit only q-02.lesson"},
    {CLASS "sed '1s/.$/0/' a | treestep grade --sheets q - --csv", 0,
     "which may be a typing mistake for"},
    {CLASS "(sed 1q a; sed -n 's/^expect//p' q-03.lesson) | treestep grade --sheets q - --csv", 0,
     "its trees fit another sheet: q-03.lesson"},
    {CLASS "printf 'Code: A3A-AAA\\n[1]' | treestep grade --sheets q -", 2,
     "A3A-AAA, which none of the 3 sheets has"},
    {"treestep grade --sheets q a", 2, "found no sheets for \"q\""},
    {CLASS "grep -lF \"$(sed 's/.* //;q' a)\" *.tex", 0, "q-02-solution.tex\nq-02.tex\n"},
    {CLASS "pdftotext -layout q-02.pdf - | tr -d ' ' | grep -F \"$(sed -n 's/ //g; s/^tree//p' "
           "q-02.lesson)\"",
     0, "Astext:[["},
    {GRADE(LEND, "load /etc/hostname"), 2, "a:1:1: expected a tree"},
    {GRADE("-e 'tree [1 2]' -e 'insert 3' -e 'insert 4'", "[1 2 5] [[1 2] 4 [5]]"), 0,
     "made the left half the larger"},
    {GRADE("--index bplus --order 3 -e 'insert 1 2 3' -e 'expect [[1] 2 [2 3]]'", "[[1 2] 2 [3]]"),
     0, "Also copied"},
    {GRADE("-e 'title None'", "[]"), 2, "the sheet has 0 tasks"},
    {"treestep grade sheet.lesson", 2, "one answer file or more"},
    {"treestep worksheet --index bplus --book cs186 --need merge", 2, "cannot produce a merge"},
    {"treestep worksheet --tasks 1 --need root-growth,root-shrink", 2, "one task is too few"},
    {"treestep worksheet --order 200", 2, "too large for paper"},
    {"treestep worksheet --need splt", 2, "split"},
    {"treestep worksheet -e 'insert 1'", 2, "give it only rules"},
    {"treestep worksheet --paper letter --tex >/dev/null && pdfinfo worksheet.pdf", 0, "612 x 792"},
    {"treestep worksheet --tex >/dev/null && cat worksheet-solution.tex", 0, "{Task 6: "},
    {"treestep worksheet --book clrs >/dev/null && pdftotext worksheet.pdf -", 0,
     "on the way down"},
};

START_TEST(replies_as_it_should) {
    g_auto(program_result) got = program_run(replies[_i].line);
    ck_assert_msg(got.status == replies[_i].status &&
                      strstr(got.status == 0 ? got.out : got.err, replies[_i].part),
                  "status %d\n%s%s", got.status, got.out, got.err);
    ck_assert_ptr_null(strchr(got.out, '\033'));
}
END_TEST

START_TEST(every_kind_has_every_needed_event) {
    g_autofree char *line = g_strdup_printf(
        "treestep worksheet --index %s --need split,compensation,merge,root-growth,root-shrink "
        "-o s >/dev/null && treestep run s.lesson --format json >run && grep -oE " EVENTS
        " run | sort -u | wc -l && treestep run s.lesson --format brackets | "
        "treestep grade s.lesson - | sed -n 1p",
        ts_kind_about((ts_kind)_i)->name);
    g_autofree char *out = program_output(line);
    ck_assert_str_eq(out, "5\n-: 6 of 6\n");
}
END_TEST

START_TEST(sheets_differ_but_have_the_same_events) {
    g_autofree char *out = program_output(
        "treestep worksheet --index bplus --sheets 4 -o s >/dev/null && for f in s-*.lesson; do "
        "treestep run $f --format json | while read -r op; do printf %s \"$op\" | grep -oE " EVENTS
        " | sort | tr -d '\\n'; printf '|'; done; echo; done | sort -u | wc -l; "
        "grep -h ^tree s-*.lesson | sort -u | wc -l");
    ck_assert_str_eq(out, "1\n4\n");
}
END_TEST

START_TEST(the_files_repeat_and_need_no_book) {
    g_autofree char *out = program_output(
        "echo 'set extra left' >my.book; for n in a b; do treestep worksheet --book my.book -o $n "
        ">/dev/null; done; rm my.book; cmp a.pdf b.pdf && cmp a-solution.pdf b-solution.pdf && "
        "cmp a.lesson b.lesson && treestep run a.lesson >/dev/null && grep extra a.lesson");
    ck_assert_str_eq(out, "set extra left\n");
}
END_TEST

START_TEST(a_failed_write_leaves_no_file) {
    g_auto(program_result) got =
        program_run("mkdir s.lesson; treestep worksheet -o s; rmdir s.lesson");
    g_autofree char *left = scratch_listing();
    ck_assert_ptr_nonnull(strstr(got.err, "cannot write s.lesson"));
    ck_assert_str_eq(left, "");
}
END_TEST

START_TEST(the_csv_has_every_file_and_no_formula) {
    g_auto(program_result) got = program_run(
        "echo 'insert 1' >s; echo '[1]' >'=a\";+b'; treestep grade s --csv @gone '=a\";+b'");
    ck_assert_int_eq(got.status, 2);
    ck_assert_str_eq(got.out, "file,points,out_of,task_1,notes\n"
                              "\"'@gone\",,1,unreadable,\"'@gone: cannot read this answer file: No "
                              "such file or directory\"\n"
                              "\"'=a\"\";'+b\",1,1,right,\"\"\n");
}
END_TEST

Suite *test_suite(void) {
    TCase *tests = tcase_create("exercises");
    tcase_add_checked_fixture(tests, scratch_enter, scratch_leave);
    tcase_set_timeout(tests, 120);
    tcase_add_loop_test(tests, replies_as_it_should, 0, G_N_ELEMENTS(replies));
    tcase_add_loop_test(tests, every_kind_has_every_needed_event, 0, TS_KIND_COUNT);
    tcase_add_test(tests, sheets_differ_but_have_the_same_events);
    tcase_add_test(tests, the_files_repeat_and_need_no_book);
    tcase_add_test(tests, a_failed_write_leaves_no_file);
    tcase_add_test(tests, the_csv_has_every_file_and_no_formula);
    Suite *suite = suite_create("exercises");
    suite_add_tcase(suite, tests);
    return suite;
}
