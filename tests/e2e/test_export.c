/* `treestep export`, judged by what other programs read in its files. */
#include <cairo.h>
#include <string.h>

#include "support/program.h"
#include "support/suite.h"

#define EXPORT "treestep export -e 'insert 1..4' "
#define QUIET " >/dev/null && "
#define AWKWARD                                                                                    \
    "treestep export -e 'title T & <b>' -e 'insert \"</script>\" \"100% & $x_1$\" \"\\\\N\" "      \
    "Łódź' "

/* The shell becomes the program, once it has started a watcher that signals at the first draft. */
#define INTERRUPTED(signal)                                                                        \
    "echo old >a-001.png; sh -c '(while kill -0 $$ && ! ls -A | grep -q treestep; do sleep 0.02; " \
    "done; kill -" signal " $$) & exec \"$0\" export -e \"random 900\" --each step -o a.png' "     \
    "\"$0\"; ls -A; cat a-001.png"

/* A line of shell, and what it prints on standard output. */
static const struct {
    const char *line, *out;
} checks[] = {
    {EXPORT "--steps 2..4 -o a.svg" QUIET "ls", "a-001.svg\na-002.svg\na-003.svg\n"},
    {EXPORT "--steps 4 -o a.svg" QUIET "ls; grep -c '2 goes into' a.svg", "a.svg\n1\n"},
    {"treestep export -e 'insert 1' -e 'snapshot x' -e 'insert 2' -e 'snapshot y' --each snapshot "
     "--steps 3.. -o a.svg" QUIET "ls",
     "a-y.svg\n"},
    {EXPORT "--each step -o a.svg" QUIET "grep -h '^<svg' a-*.svg | uniq | wc -l", "1\n"},
    {"treestep export -e 'insert 1' -e 'say A long paragraph, which takes more than one line of "
     "its card and so makes the card higher than the one before it.' -e 'insert 2' --each step -o "
     "a.svg" QUIET "grep -h '>1</text>' a-00[235].svg | cut -d' ' -f3,4 | uniq | wc -l",
     "1\n"},
    {EXPORT "--caption -o a.svg" QUIET "grep -c 'After “insert 4”' a.svg", "1\n"},
    {EXPORT "--no-caption --steps 2 -o a.svg" QUIET "! grep 'goes into\\|B-tree' a.svg", ""},
    {EXPORT "--no-caption --steps 2 -o a.dot" QUIET "! grep 'goes into\\|B-tree' a.dot", ""},
    {EXPORT "--theme print --each step -o a.svg" QUIET
            "! grep -oh '\"#[0-9a-f]*\"' a-*.svg | grep -v '#\\(..\\)\\1\\1'",
     ""},
    {AWKWARD "-o a.svg" QUIET "grep -cF -e '>&lt;/script&gt;<' -e '>100% &amp; $x_1$<' -e '>\\N<' "
             "-e '>Łódź<' -e '>T &amp; &lt;b&gt;<' a.svg",
     "5\n"},
    {AWKWARD "--each op -o a.pdf" QUIET "pdftotext -f 4 a.pdf - | grep -oF -e '</script>' -e "
             "'100% & $x_1$' -e '\\N' -e Łódź -e 'T & <b>' | sort -u | wc -l",
     "5\n"},
    {EXPORT "-o a.pdf" QUIET "pdfinfo a.pdf | grep -c 'Pages: *11$\\|960 x 540'", "2\n"},
    {EXPORT "-o a.pdf" QUIET "pdftohtml -xml -stdout a.pdf | grep -o 'item page.*<'",
     "item page=\"1\">insert 1<\nitem page=\"3\">insert 2<\nitem page=\"5\">insert 3<\n"
     "item page=\"7\">insert 4<\n"},
    {"treestep export -e 'insert 1..3' --no-search -o a.pdf" QUIET
     "pdftotext a.pdf - | grep -o '^Step [0-9]*'",
     "Step 2\nStep 4\nStep 6\n"},
    {"treestep export -e 'table <A> | B & C' -e 'row \\N | 2' -e 'say Look.' --steps 1 --engine "
     "graphviz -o a.svg" QUIET
     "grep -oF -e '>&lt;A&gt;<' -e '>B &amp; C<' -e '>\\N<' -e '>2<' a.svg",
     ">&lt;A&gt;<\n>B &amp; C<\n>\\N<\n>2<\n"},
    {EXPORT "--handout -o a.pdf" QUIET "pdfinfo a.pdf | grep -c 'Pages: *4$\\|(A4)'", "2\n"},
    {EXPORT "--handout --paper letter -o a.pdf" QUIET "pdfinfo a.pdf | grep -c '(letter)'", "1\n"},
    {EXPORT "--engine graphviz --each op -o a.pdf" QUIET
            "pdftotext a.pdf - | grep -c 'After “insert\\|^B-tree'",
     "8\n"},
    {EXPORT "--engine graphviz --each step -o a.svg" QUIET "grep -h '^<svg' a-*.svg | uniq | wc -l",
     "1\n"},
    {EXPORT "--engine graphviz -o a.svg" QUIET "grep -c 'class=\"node\"' a.svg", "3\n"},
    {EXPORT "--versus 'index bplus' -o a.dot" QUIET "dot -Tplain a.dot | grep -c '^node'", "6\n"},
    {EXPORT "--versus 'index bplus' -o a.svg" QUIET "grep -c '>B-tree\\|>B+-tree' a.svg", "2\n"},
    {"treestep export -e 'insert 1..400' --each op --steps 2000..2010 -o a.pdf 2>&1 | grep -c fold",
     "1\n"},
    {"treestep export -e 'insert 1..5000' --steps 20000..20001 -o a.dot" QUIET "ls | wc -l", "2\n"},
    {"mkdir a-002.svg; echo old >a-001.svg; " EXPORT "--each op -o a.svg 2>&1; rmdir a-002.svg; "
     "ls -A; cat a-001.svg",
     "treestep: cannot write a-002.svg: Is a directory\na-001.svg\nold\n"},
    {"echo old >a.pdf; (ulimit -f 4; " EXPORT "-o a.pdf 2>&1); ls -A; cat a.pdf",
     "treestep: cannot write a.pdf: File too large\na.pdf\nold\n"},
    {INTERRUPTED("TERM"), "a-001.png\nold\n"},
    {INTERRUPTED("INT"), "a-001.png\nold\n"},
};

START_TEST(files_hold_what_was_asked_for) {
    g_auto(program_result) result = program_run(checks[_i].line);
    ck_assert_msg(result.status == 0, "%s: %s%s", checks[_i].line, result.out, result.err);
    ck_assert_str_eq(result.out, checks[_i].out);
}
END_TEST

static const struct {
    const char *options, *message;
} refusals[] = {
    {"-o a.png --handout", "--handout does nothing for a .png file; it is for .pdf"},
    {"-o a.png --no-search", "use it with --each step"},
    {"-o a.pdf --steps 1 --no-search", "leaves nothing to export"},
    {"-o a.pdf --scale 2", "--scale does nothing"},
    {"-o a.pdf --paper a4", "needs --handout"},
    {"-o a.pdf --handout --engine graphviz", "does not go with"},
    {"-o a.png --caption --no-caption", "not both"},
    {"-o a.png --scale nan", "from 0.25 to 8"},
    {"-o a.png --theme drak", "did you mean \"dark\"?"},
    {"-o a.png --steps 5..2", "backwards"},
    {"-o a.png --steps -1..x", "step numbers"},
    {"-o a.png --steps 12..20", "the last step is 11"},
    {"-o a.png --steps 1..1 --each op", "no operation ends"},
    {"-o a.png --versus 'insert 3'", "--versus:1:1"},
};

START_TEST(a_bad_option_is_refused) {
    g_autofree char *line = g_strconcat(EXPORT, refusals[_i].options, NULL);
    g_auto(program_result) result = program_run(line);
    g_autofree char *files = scratch_listing();
    ck_assert_int_eq(result.status, 2);
    ck_assert_msg(strstr(result.err, refusals[_i].message), "%s", result.err);
    ck_assert_str_eq(files, "");
}
END_TEST

static const char *const repeated[] = {"png", "svg", "pdf", "pdf --handout",
                                       "pdf --engine graphviz"};

START_TEST(the_same_lesson_gives_the_same_bytes) {
    g_autofree char *line =
        g_strdup_printf(EXPORT "-o a.%s && " EXPORT "-o b.%s && cmp a.* b.* && ! grep -a Date a.*",
                        repeated[_i], repeated[_i]);
    g_free(program_output(line));
}
END_TEST

static guint32 corner_of(cairo_surface_t *image) {
    guint32 pixel = 0;
    ck_assert_int_eq(cairo_surface_status(image), CAIRO_STATUS_SUCCESS);
    memcpy(&pixel, cairo_image_surface_get_data(image), sizeof pixel);
    return pixel;
}

START_TEST(a_png_has_its_scale_and_its_ground) {
    g_free(program_output(EXPORT "--theme dark -o a.png && " EXPORT
                                 "--scale 2 --transparent -o b.png"));
    cairo_surface_t *dark = cairo_image_surface_create_from_png("a.png");
    cairo_surface_t *clear = cairo_image_surface_create_from_png("b.png");
    ck_assert_uint_eq(corner_of(dark), 0xFF14181F);
    ck_assert_uint_eq(corner_of(clear), 0);
    ck_assert_int_eq(cairo_image_surface_get_width(clear) / 2, cairo_image_surface_get_width(dark));
    cairo_surface_destroy(dark);
    cairo_surface_destroy(clear);
}
END_TEST

Suite *test_suite(void) {
    TCase *tests = tcase_create("export");
    tcase_add_checked_fixture(tests, scratch_enter, scratch_leave);
    tcase_set_timeout(tests, 120);
    tcase_add_loop_test(tests, files_hold_what_was_asked_for, 0, G_N_ELEMENTS(checks));
    tcase_add_loop_test(tests, a_bad_option_is_refused, 0, G_N_ELEMENTS(refusals));
    tcase_add_loop_test(tests, the_same_lesson_gives_the_same_bytes, 0, G_N_ELEMENTS(repeated));
    tcase_add_test(tests, a_png_has_its_scale_and_its_ground);
    Suite *suite = suite_create("export");
    suite_add_tcase(suite, tests);
    return suite;
}
