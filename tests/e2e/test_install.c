/* An installed copy whose prefix has been moved, and the Debian package. */
#include "support/program.h"
#include "support/suite.h"

#define INSTALL                                                                                    \
    "cmake --install '" BUILD_DIR "' --prefix first >/dev/null && mv first moved && "              \
    "unset -f treestep && export PATH=\"$PWD/moved/bin:$PATH\" CC='" COMPILER "' && "

/* Prints the manual's block of code in this language. */
#define BLOCK(language)                                                                            \
    "sed -n '/^```" language "$/,/^```$/{/^```/!p}' '" SOURCE_DIR "/docs/library.md'"
#define EXAMPLE BLOCK("c") " >watch.c && " BLOCK("text") " >expected && "
#define PKG_CONFIG "export PKG_CONFIG_PATH=$(dirname $(find \"$PWD\" -name treestep.pc)) && "

/* `offers WORD...` prints the completions of the last word. */
#define COMPLETION                                                                                 \
    "offers() { bash -c '. moved/share/bash-completion/completions/treestep; "                     \
    "COMP_WORDS=(treestep "                                                                        \
    "\"$@\"); COMP_CWORD=$#; _treestep treestep \"${COMP_WORDS[-1]}\" \"${COMP_WORDS[-2]}\"; "     \
    "echo \"${COMPREPLY[*]}\"' - \"$@\"; }; "

/* Runs a line for each option that the help of each command lists. */
#define FOR_EACH_OPTION(line)                                                                      \
    "for c in $(treestep --help | awk '/^  [a-z]+  / { print $1 }'); do for o in $(treestep $c "   \
    "--help | grep -oE '^  (-., )?--[a-z-]+' | grep -o -e '--.*'); do " line                       \
    " && echo found || echo $c $o; done; done | sort -u"

/* Succeeds if the prefix has the page just when `./run web` has built one. */
#define HAS_THE_PAGE(prefix)                                                                       \
    "(built='" SOURCE_DIR "/build-web/treestep.html' copy=" prefix                                 \
    "/share/treestep/treestep.html; "                                                              \
    "if [ -e \"$built\" ]; then cmp \"$built\" $copy; else [ ! -e $copy ]; fi)"

/* A line of shell, and what it prints. */
static const struct {
    const char *line, *out;
} checks[] = {
    {"treestep run --book clrs --order 2 -e 'insert 1..4' --final --format brackets",
     "[[1] 2 [3 4]]\n"},
    {"treestep run tour-bplus >a && treestep run moved/share/treestep/lessons/tour-bplus.lesson | "
     "cmp "
     "- a && ls moved/share/treestep/books/clrs.book",
     "moved/share/treestep/books/clrs.book\n"},
    {HAS_THE_PAGE("moved"), ""},
    {EXAMPLE PKG_CONFIG "$CC -std=c11 -Wall -Wextra -Werror watch.c $(pkg-config --cflags --libs "
                        "treestep) -o watch && ./watch | diff - expected",
     ""},
    {EXAMPLE BLOCK("cmake") " >CMakeLists.txt && cmake -B b -DCMAKE_PREFIX_PATH=\"$PWD/moved\" "
                            ">log && cmake --build b >log && b/watch | diff - expected",
     ""},
    {"nm -D --defined-only $(find moved -name libtreestep.so) | cut -d' ' -f3 | sort >exported && "
     "grep -v '^ *\\(/\\?\\*\\|static\\)' moved/include/treestep.h | grep -o '\\bts_[a-z_]*(' | tr "
     "-d '(' | sort -u | diff - exported",
     ""},
    {"zcat moved/share/man/man1/treestep.1.gz | sed 's/\\\\f.//g; s/\\\\-/-/g' >page "
     "&& " FOR_EACH_OPTION(
         "sed -n \"/^.SS $c/,/^.S[SH]/p\" page | grep -A1 '^.TP' | grep -q -e $o"),
     "found\n"},
    {COMPLETION
     "offers export --ha; offers lab fill --pl; offers wo; offers run tour-bp; offers run "
     "--book cl; offers lab sp; touch a.lesson a.txt; offers view a; offers grade x a.t",
     "--handout\n--plot\nworksheet\ntour-bplus\nclrs\nsplit-interval\na.lesson\na.txt\n"},
    /* A refusal lists the values that an option takes. */
    {COMPLETION "for o in 'run --index' 'run --format' 'export --each' 'export --theme' 'export "
                "--engine' 'export --paper' 'worksheet --need'; do case $o in export*) to='-o "
                "a.pdf';; *) to=;; esac; treestep $o zzzzzz -e '' $to 2>&1 | sed 's/.*; use //; "
                "s/,//g; s/ or / /' >valid; offers $o '' | diff - valid; done",
     ""},
#if HAS_VIEWER
    {"cd moved/share && grep -c \"^MimeType=$(grep -o 'text/x-[a-z-]*' mime/packages/*);\" "
     "applications/treestep.desktop && ls icons/*/*/apps/treestep.* | wc -l",
     "1\n2\n"},
#endif
};

START_TEST(a_moved_installation_works) {
    g_autofree char *line = g_strconcat(INSTALL "{ ", checks[_i].line, "; }", NULL);
    g_auto(program_result) result = program_run(line);
    ck_assert_msg(result.status == 0, "%s%s", result.out, result.err);
    ck_assert_str_eq(result.out, checks[_i].out);
}
END_TEST

START_TEST(the_package_names_its_needs_and_works) {
    g_autofree char *out = program_output(
        "cpack --config '" BUILD_DIR "/CPackConfig.cmake' -B . >log 2>&1 && dpkg-deb -x *.deb root "
        "&& dpkg-deb -f *.deb Depends | grep -oE 'fonts-inter|libgvc6|libpangocairo' | sort && "
        "root/usr/bin/treestep export tour-btree --engine graphviz -o a.svg && " HAS_THE_PAGE(
            "root/usr"));
    ck_assert_str_eq(out, "fonts-inter\nlibgvc6\nlibpangocairo\nWrote a.svg\n");
    g_autofree char *lintian = g_find_program_in_path("lintian");
    if (!lintian || strstr(COMPILER, "-fsanitize")) {
        g_print("lintian: skipped\n");
        return;
    }
    g_auto(program_result) linted = program_run("lintian --fail-on error *.deb >&2 && grep -c 'No "
                                                "licence' root/usr/share/doc/treestep/copyright");
    ck_assert_msg(linted.status == 0 && g_str_equal(linted.out, "1\n"), "%s%s", linted.out,
                  linted.err);
}
END_TEST

Suite *test_suite(void) {
    TCase *tests = tcase_create("install");
    tcase_add_checked_fixture(tests, scratch_enter, scratch_leave);
    tcase_add_loop_test(tests, a_moved_installation_works, 0, G_N_ELEMENTS(checks));
    if (g_file_test("/etc/debian_version", G_FILE_TEST_EXISTS))
        tcase_add_test(tests, the_package_names_its_needs_and_works);
    Suite *suite = suite_create("install");
    suite_add_tcase(suite, tests);
    return suite;
}
