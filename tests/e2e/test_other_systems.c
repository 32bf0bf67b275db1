/* What this machine can show of building elsewhere: another C library, old libraries, no apt. */
#include <jansson.h>
#include <stdbool.h>

#include "support/program.h"
#include "support/suite.h"

/* ---- Another C library ---- */

/* The page's build compiles all other files against musl. */
static bool is_for_desktops(const char *command) {
    return strstr(command, "/treestep.dir/") || strstr(command, "/treestep_app.dir/") ||
           strstr(command, "/treestep_disk.dir/") || strstr(command, "/treestep_viz_desktop.dir/");
}

/* glibc declares POSIX under -pthread, even if nobody asks. musl does not. */
START_TEST(the_desktop_code_compiles_with_musl) {
    g_autofree char *compiler = g_find_program_in_path("musl-gcc");
    if (!compiler) {
        g_print("musl-gcc is missing: skipped\n");
        return;
    }
    json_t *all = json_load_file(BUILD_DIR "/compile_commands.json", 0, NULL);
    g_autoptr(GRegex) flag = g_regex_new("(?<= )(-[ID]|-isystem |-std=)\\S+", 0, 0, NULL);
    g_autoptr(GString) script = g_string_new("set -e\n");
    size_t files = 0;
    for (size_t i = 0; i < json_array_size(all); i++) {
        const json_t *entry = json_array_get(all, i);
        const char *command = json_string_value(json_object_get(entry, "command"));
        if (!is_for_desktops(command))
            continue;
        g_string_append(script, "musl-gcc -fsyntax-only -Werror -idirafter /usr/include -idirafter "
                                "/usr/include/$(cc -dumpmachine)");
        g_autoptr(GMatchInfo) match = NULL;
        for (g_regex_match(flag, command, 0, &match); g_match_info_matches(match);
             g_match_info_next(match, NULL)) {
            g_autofree char *word = g_match_info_fetch(match, 0);
            g_string_append_printf(script, " %s", word);
        }
        g_string_append_printf(script, " '%s'\n",
                               json_string_value(json_object_get(entry, "file")));
        files++;
    }
    json_decref(all);
    ck_assert_uint_gt(files, 50);
    ck_assert(g_file_set_contents("script", script->str, -1, NULL));
    g_auto(program_result) result = program_run("sh script 2>&1 | head -n 20");
    ck_assert_str_eq(result.out, "");
}
END_TEST

/* ---- What is missing is named ---- */

/* A pkg-config file that hides the real one. */
#define OLD(name, version)                                                                         \
    "printf 'Name: x\\nDescription: x\\nVersion: " version "\\n' >" name                           \
    ".pc; export PKG_CONFIG_PATH=$PWD; "
#define CONFIGURE "cmake -S '" SOURCE_DIR "' -B b "

/* A system that has these tools and this package manager. Its compiler finds no header. */
#define RUN_WITH(manager)                                                                          \
    "mkdir bin; for t in dirname readlink getconf cmake pkg-config; do ln -s $(command -v $t) "    \
    "bin; done; "                                                                                  \
    "ln -s /bin/false bin/cc; ln -s /bin/false bin/" manager                                       \
    "; PATH=$PWD/bin /bin/bash '" SOURCE_DIR "/run'"

static const struct {
    const char *line, *part;
} refusals[] = {
    {OLD("glib-2.0", "2.70.0") CONFIGURE, "glib-2.0>=2.72"},
    {OLD("pangocairo", "1.48.0") CONFIGURE, "pangocairo>=1.50"},
    {OLD("sdl2", "2.0.16") CONFIGURE, "sdl2>=2.0.18"},
    {CONFIGURE "-DCMAKE_FIND_ROOT_PATH=/nowhere -DCMAKE_FIND_ROOT_PATH_MODE_INCLUDE=ONLY", "csv.h"},
    {OLD("sdl2", "2.0.16") RUN_WITH("other"), "cannot build without sdl2 >= 2.0.18, libcsv\n"},
    {RUN_WITH("dnf"), "sudo dnf install gcc"},
    {RUN_WITH("pacman"), "sudo pacman -S"},
    {RUN_WITH("brew"), "brew install cmake"},
};

START_TEST(a_build_says_what_it_lacks) {
    g_auto(program_result) result = program_run(refusals[_i].line);
    ck_assert_int_ne(result.status, 0);
    ck_assert_msg(strstr(result.err, refusals[_i].part) || strstr(result.out, refusals[_i].part),
                  "%s", result.err);
}
END_TEST

Suite *test_suite(void) {
    TCase *tests = tcase_create("other systems");
    tcase_add_checked_fixture(tests, scratch_enter, scratch_leave);
    tcase_set_timeout(tests, 300);
    tcase_add_test(tests, the_desktop_code_compiles_with_musl);
    tcase_add_loop_test(tests, a_build_says_what_it_lacks, 0, G_N_ELEMENTS(refusals));
    Suite *suite = suite_create("other systems");
    suite_add_tcase(suite, tests);
    return suite;
}
