/* Files as other systems and programs meet them: links, missing fonts, sizes and odd characters. */
#include <string.h>

#include "disk/disk.h"
#include "disk/folder_store.h"
#include "support/program.h"
#include "support/suite.h"

#define EXPORT "treestep export -e 'insert 1..5' "
#define WITHOUT_FONTS "echo '<fontconfig/>' >none.conf; export FONTCONFIG_FILE=$PWD/none.conf; "

static void succeeds(const char *line) {
    g_free(program_output(line));
}

static void fails_with(const char *line, const char *words) {
    g_auto(program_result) result = program_run(line);
    ck_assert_int_ne(result.status, 0);
    ck_assert_msg(strstr(result.err, words) && !strstr(result.err, "Pango"), "%s", result.err);
}

/* Each makes a.dot lead to real/b.dot. */
static const char *const links[] = {
    "echo old >real/b.dot && ln -s real/b.dot a.dot",
    "ln -s \"$PWD/real/b.dot\" a.dot",
    "ln -s b.dot real/next && ln -s real/next a.dot",
    "mkdir real/deep && ln -s real/deep door && ln -s ../b.dot door/up && ln -s door/up a.dot",
};

START_TEST(an_export_goes_through_links) {
    succeeds("mkdir real");
    succeeds(links[_i]);
    succeeds(EXPORT "-o a.dot && test -L a.dot && grep -q digraph real/b.dot");
}
END_TEST

START_TEST(a_lesson_and_the_settings_are_saved_through_links) {
    succeeds("mkdir real");
    succeeds(links[_i]);
    ck_assert(file_system_write(disk_files(), "a.dot", "lesson", NULL));
    succeeds("test -L a.dot && grep -q lesson real/b.dot");
    folder_store kept = folder_store_in(".", ".");
    ck_assert(kept.base.write(&kept.base, STORE_PREFERENCES, "a.dot", "settings", NULL));
    succeeds("test -L a.dot && grep -q settings real/b.dot");
}
END_TEST

START_TEST(a_worksheet_goes_through_a_link_and_keeps_its_mode) {
    succeeds("touch kept && chmod 600 kept && ln -s kept w.pdf && treestep worksheet -o w && "
             "test -L w.pdf && grep -q PDF kept && ls -l kept | grep -q '^-rw-------'");
}
END_TEST

START_TEST(a_link_that_leads_nowhere_is_refused_and_stays) {
    fails_with("ln -s a.dot b.dot; ln -s b.dot a.dot; " EXPORT "-o a.dot", "cannot write a.dot");
    fails_with("ln -s gone/c.dot c.dot; " EXPORT "-o c.dot", "cannot write c.dot");
    succeeds("test -L a.dot && test -L b.dot && test -L c.dot");
    g_autofree char *names = scratch_listing();
    ck_assert_str_eq(names, "a.dot b.dot c.dot");
}
END_TEST

static const char *const with_text[] = {
    EXPORT "-o a.png",
    EXPORT "-o a.svg",
    EXPORT "-o a.pdf",
    EXPORT "-o a.gif",
    EXPORT "-o a.tex",
    EXPORT "-o a.html",
    EXPORT "-o a.pdf --engine graphviz",
    "treestep worksheet -o a",
};

START_TEST(without_fonts_nothing_is_written) {
    g_autofree char *line = g_strconcat(WITHOUT_FONTS, with_text[_i], NULL);
    fails_with(line, "no font was found");
    g_autofree char *names = scratch_listing();
    ck_assert_str_eq(names, "none.conf");
}
END_TEST

START_TEST(dot_and_the_printed_lesson_need_no_fonts) {
    succeeds(WITHOUT_FONTS EXPORT "-o a.dot");
    g_auto(program_result) result = program_run(WITHOUT_FONTS "treestep -e 'insert 77'");
    ck_assert(strstr(result.err, "no font was found") && strstr(result.out, "77"));
}
END_TEST

/* 192 and 96 pixels an inch, in pixels a metre. */
START_TEST(a_png_states_its_resolution) {
    succeeds(EXPORT "-o a.png && " EXPORT "--engine graphviz -o b.png");
    g_autofree char *own = scratch_read("a.png");
    g_autofree char *graphviz = scratch_read("b.png");
    ck_assert_mem_eq(own + 33, "\0\0\0\x09pHYs\0\0\x1D\x87\0\0\x1D\x87\1", 17);
    ck_assert_mem_eq(graphviz + 33, "\0\0\0\x09pHYs\0\0\x0E\xC4\0\0\x0E\xC4\1", 17);
}
END_TEST

START_TEST(a_graphviz_page_stops_growing_at_the_limit) {
    succeeds("treestep export -e 'bulk 1..500' --each op --engine graphviz -o a.pdf && "
             "{ grep -aq 'MediaBox . 0 0 14400 8100 ' a.pdf || "
             "pdfinfo a.pdf | grep -q '14400 x 8100'; }");
}
END_TEST

static const gunichar noncharacters[] = {0xFFFE, 0xFFFF, 0xFDD0, 0xFDEF, 0x1FFFE, 0x10FFFF};

START_TEST(a_noncharacter_is_shown_as_a_sign) {
    g_autoptr(GString) key = g_string_new("a");
    for (size_t i = 0; i < G_N_ELEMENTS(noncharacters); i++)
        g_string_append_unichar(key, noncharacters[i]);
    g_autofree char *lesson = g_strdup_printf("title %s\ninsert %s\n", key->str, key->str);
    ck_assert(g_file_set_contents("a.lesson", lesson, -1, NULL));
    succeeds("for to in a.pdf a.svg a.dot a.html 'b.pdf --engine graphviz'; do "
             "treestep export a.lesson -o $to || exit; done");
    succeeds("grep -q 'a������' a.svg && grep -q 'a������' a.dot && grep -q 'a������' a.html");
}
END_TEST

START_TEST(only_pictures_get_marks_of_direction) {
    succeeds("echo 'insert אב גד הו זח' >a.lesson && for to in a.svg a.dot a.tex; do "
             "treestep export a.lesson --steps 7 -o $to 2>&1 || exit; done && "
             "grep -q 'אב\u200E \u200Eגד' a.svg && grep -q 'אב\u200E \u200Eגד' a.dot");
    g_autofree char *plain = program_output("cat a.tex && for as in json brackets; do "
                                            "treestep run a.lesson --format $as || exit; done");
    ck_assert_ptr_null(strstr(plain, "\u200E"));
}
END_TEST

Suite *test_suite(void) {
    TCase *tests = tcase_create("real files");
    tcase_set_timeout(tests, 120);
    tcase_add_checked_fixture(tests, scratch_enter, scratch_leave);
    tcase_add_loop_test(tests, an_export_goes_through_links, 0, G_N_ELEMENTS(links));
    tcase_add_loop_test(tests, a_lesson_and_the_settings_are_saved_through_links, 0,
                        G_N_ELEMENTS(links));
    tcase_add_test(tests, a_worksheet_goes_through_a_link_and_keeps_its_mode);
    tcase_add_test(tests, a_link_that_leads_nowhere_is_refused_and_stays);
    tcase_add_loop_test(tests, without_fonts_nothing_is_written, 0, G_N_ELEMENTS(with_text));
    tcase_add_test(tests, dot_and_the_printed_lesson_need_no_fonts);
    tcase_add_test(tests, a_png_states_its_resolution);
    tcase_add_test(tests, a_graphviz_page_stops_growing_at_the_limit);
    tcase_add_test(tests, a_noncharacter_is_shown_as_a_sign);
    tcase_add_test(tests, only_pictures_get_marks_of_direction);
    Suite *suite = suite_create("real files");
    suite_add_tcase(suite, tests);
    return suite;
}
