#include <stdbool.h>
#include <stdio.h>
#include <string.h>

#include "support/program.h"
#include "support/suite.h"

static const char AWKWARD[] = "keys text\norder 20\ninsert \"</script>\" \"100% & $x_1$\" "
                              "\"\\\\N\" \"{x|y}\" \"~^#\" \"--\" Łódź \"!`'\" \",,\"\n";
static const char *const AWKWARD_KEYS[] = {"</script>", "100%&$x_1$", "\\N", "{x|y}", "~^#",
                                           "--",        "Łódź",       "!`'", ",,"};

/* Returns what the export says on standard error. */
static char *export_tex(const char *lesson, const char *options) {
    ck_assert(g_file_set_contents("a.lesson", lesson, -1, NULL));
    g_autofree char *line = g_strconcat("treestep export a.lesson -o a.tex ", options, NULL);
    g_auto(program_result) result = program_run(line);
    ck_assert_msg(result.status == 0, "%s", result.err);
    return g_steal_pointer(&result.err);
}

/* Compiles NAME.tex, which must give one page with every letter, and returns its text without
 * spaces. */
static char *compiled(const char *engine, const char *name) {
    g_autofree char *line =
        g_strdup_printf("%s -interaction=batchmode -halt-on-error %s.tex >/dev/null; "
                        "! grep -A3 -E '^!|^Missing character|^Overfull' %s.log >&2 && "
                        "pdftotext -raw -enc UTF-8 %s.pdf - | tr -d ' \\n'",
                        engine, name, name, name);
    g_auto(program_result) result = program_run(line);
    ck_assert_msg(result.status == 0, "%s", result.err);
    ck_assert_pstr_eq(strchr(result.out, '\f'), "\f");
    return g_steal_pointer(&result.out);
}

static void assert_has(const char *text, const char *part) {
    ck_assert_msg(strstr(text, part), "no %s in %.900s", part, text);
}

START_TEST(a_picture_has_named_styles_and_escaped_text) {
    g_autofree char *said = export_tex(AWKWARD, "");
    g_autofree char *source = scratch_read("a.tex");
    assert_has(source, "\\path[treestep node");
    assert_has(source, "100\\% \\& \\$x\\_1\\$");
    ck_assert(!strstr(source, "\\documentclass"));
    ck_assert(!strstr(source, "lualatex") && !strstr(said, "lualatex"));
}
END_TEST

START_TEST(other_scripts_name_the_engine_that_they_need) {
    g_autofree char *said = export_tex("insert 東京", "");
    g_autofree char *source = scratch_read("a.tex");
    assert_has(source, "needs lualatex or xelatex");
    assert_has(said, "lualatex or xelatex");
}
END_TEST

START_TEST(keys_stay_text_in_a_document_that_restyles_them) {
    g_free(export_tex(AWKWARD, ""));
    ck_assert(g_file_set_contents(
        "paper.tex",
        "\\documentclass{article}\\usepackage{tikz}\\definecolor{treestep-ink}{rgb}{1,0,0}\n"
        "\\tikzset{treestep node/.style={fill=green}}\\pdfcompresslevel=0\n"
        "\\begin{document}\\noindent\\resizebox{\\linewidth}{!}{\\input{a}\\input{a}}\n"
        "\\end{document}\n",
        -1, NULL));
    g_autofree char *text = compiled("pdflatex", "paper");
    g_autofree char *composed = g_utf8_normalize(text, -1, G_NORMALIZE_NFC);
    for (size_t i = 0; i < G_N_ELEMENTS(AWKWARD_KEYS); i++)
        assert_has(composed, AWKWARD_KEYS[i]);
    g_free(program_output("grep -aq '1 0 0 rg' paper.pdf && grep -aq '0 1 0 rg' paper.pdf"));
}
END_TEST

START_TEST(pdflatex_sets_whatever_is_called_latin) {
    g_autoptr(GString) lesson =
        g_string_new("insert 1\nsay ≤ ≥ ≠ … · × 3₁₂ − ∞ → ← Șș–—“”„‹›†•‰€™");
    for (gunichar sign = U'¡'; sign <= U'ž'; sign++)
        if (!g_utf8_strchr("ĦħĸĿŀŉŦŧ", -1, sign))
            g_string_append_unichar(lesson, sign);
    g_autofree char *said = export_tex(lesson->str, "--standalone --each step");
    ck_assert(!strstr(said, "lualatex"));
    g_autofree char *text = compiled("pdflatex", "a-003");
    assert_has(text, "≤≥");
    assert_has(text, "·×312");
}
END_TEST

static const struct {
    const char *lesson, *options, *text;
} documents[] = {
    {"index bplus\nset records heap\nset buffer 2\ninsert 41..49", "--standalone", "49"},
    {"insert 41..49", "--standalone --theme dark --versus 'index cdl'", "49"},
    {"order 8\nbulk 100001..103000", "--standalone", "10"},
};

START_TEST(a_document_is_one_page) {
    g_free(export_tex(documents[_i].lesson, documents[_i].options));
    g_autofree char *text = compiled("pdflatex", "a");
    assert_has(text, documents[_i].text);
}
END_TEST

START_TEST(lualatex_sets_other_scripts) {
    g_free(export_tex("insert 東京 Łódź дуб a--b", "--standalone"));
    g_autofree char *text = compiled("lualatex", "a");
    assert_has(text, "東京");
    assert_has(text, "дуб");
    assert_has(text, "a--b");
}
END_TEST

static const char *const languages[] = {"czech",  "slovak",  "turkish",
                                        "french", "ngerman", "spanish"};

START_TEST(the_shorthands_of_babel_do_no_harm) {
    g_free(export_tex("keys text\norder 9\ninsert a-b x=y \"p:q;r!s?\" 1.5 \"<a>\"", ""));
    g_autofree char *paper = g_strdup_printf(
        "\\documentclass{article}\\usepackage[T1]{fontenc}\\usepackage{lmodern,tikz}\n"
        "\\usepackage[%s]{babel}\\begin{document}\\edef\\before{\\the\\catcode45 \\the\\catcode61 "
        "}\n"
        "\\input{a}\\par\\edef\\after{\\the\\catcode45 \\the\\catcode61 }\n"
        "\\ifx\\before\\after Restored\\fi\\end{document}\n",
        languages[_i]);
    ck_assert(g_file_set_contents("paper.tex", paper, -1, NULL));
    g_autofree char *text = compiled("pdflatex", "paper");
    static const char *const parts[] = {"a-b", "x=y", "p:q;r!s?", "1.5", "<a>", "Restored"};
    for (size_t i = 0; i < G_N_ELEMENTS(parts); i++)
        assert_has(text, parts[i]);
}
END_TEST

/* Whether the engine is there with that package, and its result can be read. */
static bool can_run(const char *engine, const char *package) {
    g_autofree char *line = g_strdup_printf(
        "command -v %s && command -v pdftotext && kpsewhich tikz.sty lmodern.sty %s", engine,
        package);
    const char *words[] = {"/bin/sh", "-c", line, NULL};
    int ending = 0;
    const bool there = g_spawn_sync(NULL, (char **)words, NULL,
                                    G_SPAWN_STDOUT_TO_DEV_NULL | G_SPAWN_STDERR_TO_DEV_NULL, NULL,
                                    NULL, NULL, NULL, &ending, NULL) &&
                       ending == 0;
    if (!there)
        printf("skipped: the tests that need %s, pdftotext and tikz.sty %s\n", engine, package);
    return there;
}

Suite *test_suite(void) {
    TCase *tests = tcase_create("tikz");
    tcase_set_timeout(tests, 180);
    tcase_add_checked_fixture(tests, scratch_enter, scratch_leave);
    tcase_add_test(tests, a_picture_has_named_styles_and_escaped_text);
    tcase_add_test(tests, other_scripts_name_the_engine_that_they_need);
    if (can_run("pdflatex", "")) {
        tcase_add_test(tests, keys_stay_text_in_a_document_that_restyles_them);
        tcase_add_test(tests, pdflatex_sets_whatever_is_called_latin);
        tcase_add_loop_test(tests, a_document_is_one_page, 0, G_N_ELEMENTS(documents));
    }
    if (can_run("pdflatex", "czech.ldf slovak.ldf turkish.ldf french.ldf ngerman.ldf spanish.ldf"))
        tcase_add_loop_test(tests, the_shorthands_of_babel_do_no_harm, 0, G_N_ELEMENTS(languages));
    if (can_run("lualatex", "fontspec.sty luaotfload.sty"))
        tcase_add_test(tests, lualatex_sets_other_scripts);
    Suite *suite = suite_create("tikz");
    suite_add_tcase(suite, tests);
    return suite;
}
