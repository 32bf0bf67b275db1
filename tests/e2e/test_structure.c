/* The shape of the code: no large circle of files, no circle of folders, and layers that hold. */
#include <stdbool.h>

#include "support/code_map.h"
#include "support/program.h"
#include "support/suite.h"

enum { MOST_FILES_IN_A_CIRCLE = 3, MOST_FOLDERS_IN_A_CIRCLE = 1 };

/* ---- The layers ---- */

typedef enum {
    INCLUDE, /* a header, be it through another one */
    USE,     /* a symbol */
} dependence;

/* Both are regular expressions that must match from the start of a name. */
typedef struct {
    const char *files;
    dependence may_not;
    const char *what;
} layer_rule;

/* What runs on any host, and what only a desktop has. */
#define PORTABLE "app/(activity|host|lesson|link|player|print|screen|ui|views)/"
#define C_FILES                                                                                    \
    "_*(f?open(at)?|freopen|fdopen|creat|f?close|f?read|f?write|fgets|f?[lx]*stat|f?chmod|fsync|"  \
    "access|rename|remove|unlink|mkdir|rmdir|opendir|readdir|realpath|readlink|chdir|getcwd|"      \
    "mk[sd]temp|tmpfile|std(in|out|err))(64)?(_2|_chk)?$"
#define GLIB_FILES                                                                                 \
    "g_(file_(?!error_)|dir_|mapped_file_|mk(dir|[sd]temp)|key_file_(load_from_(file|.*dirs)|"     \
    "save_to_file)|get_(.*_dirs?$)|(l?stat|rename|remove|unlink|rmdir|chdir|chmod|access|f?open|"  \
    "close)$)"
#define THREADS "g_(thread|mutex|cond|async_queue)_|pthread_|thrd_"
#define PROCESSES "(getp?pid|kill|fork|exec[lv].*|system|popen)$|g_spawn_"
#define GIO "g_(io|vfs|resources?|subprocess|cancellable|task|object|signal|type|.*_stream)_"
#define GRAPHICS "pango_|cairo_|SDL_"

static const layer_rule layer_rules[] = {
    {"viz/draw/", INCLUDE, "viz/(narration|frame)/"},
    {"(?!viz/paint/(pango_engine|painter)\\.c)", INCLUDE, "<pango/"},
    {"app/ui/", INCLUDE, "app/(activity|views|screen|lesson|player)/|viz/timeline/|core/"},
    {"app/activity/", INCLUDE, "app/(ui|views|screen)/"},
    {"app/views/", INCLUDE, "app/screen/"},
    {"app/(?!activity/)", INCLUDE, "app/activity/inside"},
    {"app/(?!screen/)", INCLUDE, "app/screen/(?!(screen|access)\\.h)"},
    {"app/views/(?!bars/)", INCLUDE, "app/views/bars/"},
    {"app/views/(?!drawers/)", INCLUDE, "app/views/drawers/"},
    {"app/views/(?!questions/)", INCLUDE, "app/views/questions/"},
    {"app/views/(?!tree/)", INCLUDE, "app/views/tree/"},
    {PORTABLE, INCLUDE, "app/(disk|hosts)/"},
    {"app/hosts/web/", INCLUDE,
     "app/(commands|disk|hosts/desktop|lab)/|viz/(paint|formats)/|<(SDL|cairo|gio/|jansson)"},
    {"(?!app/hosts/web/)", INCLUDE, "app/hosts/web/|<emscripten"},
    {"(?!app/check/child\\.c)", USE,
     "(v?fork|exec[lv].*|system|popen|posix_spawnp?)$|g_(spawn|subprocess)_"},
    {"app/(?!check/|commands/check)", INCLUDE, "app/check/"},
    {PORTABLE, USE, C_FILES "|" GLIB_FILES "|" THREADS "|" PROCESSES "|" GIO "|" GRAPHICS},
};

static bool matches(const GRegex *pattern, const char *name) {
    return g_regex_match(pattern, name, G_REGEX_MATCH_ANCHORED, NULL);
}

/* A line for each breach. A rule for no file is one too, or a renamed folder would escape it. */
static char *breaches(const code_map *map, layer_rule rule) {
    g_autoptr(GRegex) bound = g_regex_new(rule.files, 0, 0, NULL);
    g_autoptr(GRegex) forbidden = g_regex_new(rule.what, 0, 0, NULL);
    ck_assert(bound && forbidden);
    const graph *needs = rule.may_not == INCLUDE ? map->includes : map->symbols;
    g_autofree const char **files = graph_sources(needs);
    GString *out = g_string_new(NULL);
    bool applies = false;
    for (const char **file = files; *file; file++) {
        if (!matches(bound, *file))
            continue;
        applies = true;
        g_autofree const char **needed = graph_reach(needs, *file);
        for (const char **name = needed; *name; name++)
            if (matches(forbidden, *name))
                g_string_append_printf(out, "%s %s %s\n", *file,
                                       rule.may_not == INCLUDE ? "includes" : "uses", *name);
    }
    if (!applies)
        g_string_append_printf(out, "No file is in %s\n", rule.files);
    return g_string_free(out, FALSE);
}

/* ---- This project ---- */

static code_map project;

static void read_project(void) {
    project = code_map_read(SOURCE_DIR, BUILD_DIR);
}

static void forget_project(void) {
    code_map_clear(&project);
}

/* A report can be longer than Check's messages. */
static void assert_nothing_in(char *report) {
    const bool empty = *report == '\0';
    g_printerr("%s", report);
    g_free(report);
    ck_assert_msg(empty, "see the lines above");
}

START_TEST(files_form_no_large_circle) {
    assert_nothing_in(graph_circles(project.files, MOST_FILES_IN_A_CIRCLE));
}
END_TEST

START_TEST(no_folders_include_one_another) {
    assert_nothing_in(graph_circles(project.folders, MOST_FOLDERS_IN_A_CIRCLE));
}
END_TEST

/* From static libraries the linker takes the first that it meets, and says nothing. */
START_TEST(no_name_is_defined_twice) {
    GString *report = g_string_new(NULL);
    g_autofree const char **names = graph_sources(project.definers);
    for (const char **name = names; *name; name++) {
        g_autofree const char **files = graph_neighbours(project.definers, *name);
        if (files[0] && files[1])
            g_string_append_printf(report, "%s and %s define %s\n", files[0], files[1], *name);
    }
    assert_nothing_in(g_string_free(report, FALSE));
}
END_TEST

START_TEST(a_layer_holds) {
    assert_nothing_in(breaches(&project, layer_rules[_i]));
}
END_TEST

/* In these folders each view is one file and its header. */
START_TEST(views_do_not_know_one_another) {
    g_autoptr(GRegex) of_a_view = g_regex_new("app/views/(bars|questions)/", 0, 0, NULL);
    g_autofree const char **files = graph_sources(project.includes);
    int count = 0;
    for (const char **file = files; *file; file++) {
        if (!matches(of_a_view, *file))
            continue;
        count++;
        g_autofree const char **needed = graph_reach(project.includes, *file);
        for (const char **name = needed; *name; name++)
            ck_assert_msg(!matches(of_a_view, *name) ||
                              strncmp(*file, *name, strlen(*file) - 1) == 0,
                          "%s includes %s", *file, *name);
    }
    ck_assert_int_gt(count, 0);
}
END_TEST

/* ---- Made-up ones, in which the same checks must find what was planted ---- */

/* Two letters are an edge. */
static const struct {
    const char *edges;
    guint most;
    const char *circles;
} graphs[] = {
    {"ab ac bd cd aa", 1, ""},
    {"ab ba bc", 1, "A circle of 2: a b\n"},
    {"ab bc ca cd de ed", 3, ""},
    {"za ab bc cd da dy", 3, "A circle of 4: a b c d\n"},
    {"ab ba bc cb cd dc", 3, "A circle of 4: a b c d\n"},
    {"ab bc ca cd de ed", 1, "A circle of 3: a b c\nA circle of 2: d e\n"},
};

START_TEST(circles_are_found_and_nothing_else) {
    g_autoptr(graph) made = graph_new();
    g_auto(GStrv) edges = g_strsplit(graphs[_i].edges, " ", -1);
    for (char **edge = edges; *edge; edge++)
        graph_link(made, (char[]){**edge, '\0'}, *edge + 1, "");
    g_autofree char *report = graph_circles(made, graphs[_i].most);
    g_auto(GStrv) headings = g_regex_split_simple("^  .*\n", report, G_REGEX_MULTILINE, 0);
    g_autofree char *circles = g_strjoinv("", headings);
    ck_assert_str_eq(circles, graphs[_i].circles);
}
END_TEST

static const char *const planted_files[][2] = {
    {"CMakeLists.txt",
     "cmake_minimum_required(VERSION 3.18)\nproject(planted C)\nfile(GLOB_RECURSE sources app/*.c "
     "viz/*.c)\nadd_library(planted ${sources})\n"},
    {"app/a.c", "void b(void);\nvoid a(void) { b(); }\n"},
    {"app/b.c", "void c(void);\nvoid b(void) { c(); }\n"},
    {"app/c.c", "extern void (*d)(void);\nvoid c(void) { d(); }\n"},
    {"viz/d.c", "void a(void);\nvoid (*d)(void) = a;\n"},
    {"app/ui/outer.h", "#include \"ui/inner/inner.h\"\n"},
    {"app/ui/inner/inner.h", "#include \"../outer.h\"\n"},
    {"viz/draw/shape.h", "#include \"text/words.h\"\n"},
    {"viz/text/words.h", "#include \"frame/pose.h\"\n#include <pango/pango.h>\n"},
    {"viz/frame/pose.h", "#include \"draw/shape.h\"\n"},
    {"app/lesson/read.c",
     "#include <stdio.h>\nint exists(void) { return !fopen(\"a\", \"r\"); }\n"},
};

static code_map build_planted(void) {
    g_free(program_output(
        "cmake -B b -DCMAKE_EXPORT_COMPILE_COMMANDS=ON >log && cmake --build b >log"));
    g_autofree char *root = g_get_current_dir();
    return code_map_read(root, "b");
}

static void plant(void) {
    scratch_enter();
    for (size_t i = 0; i < G_N_ELEMENTS(planted_files); i++) {
        g_autofree char *folder = g_path_get_dirname(planted_files[i][0]);
        g_mkdir_with_parents(folder, 0700);
        ck_assert(g_file_set_contents(planted_files[i][0], planted_files[i][1], -1, NULL));
    }
}

static void assert_tells(char *report, const char *wanted) {
    ck_assert_msg(strstr(report, wanted), "the report is:\n%s", report);
    g_free(report);
}

START_TEST(a_planted_circle_of_files_is_named_until_a_file_goes) {
    g_auto(code_map) map = build_planted();
    assert_tells(graph_circles(map.files, MOST_FILES_IN_A_CIRCLE),
                 "A circle of 4: app/a.c app/b.c app/c.c viz/d.c\n  app/a.c -> app/b.c (b)\n");
    g_free(program_output("rm viz/d.c"));
    g_auto(code_map) mended = build_planted();
    assert_nothing_in(graph_circles(mended.files, MOST_FILES_IN_A_CIRCLE));
}
END_TEST

START_TEST(planted_circles_of_folders_are_named) {
    g_auto(code_map) map = build_planted();
    assert_tells(graph_circles(map.folders, MOST_FOLDERS_IN_A_CIRCLE),
                 "A circle of 2: app/ui app/ui/inner\n"
                 "  app/ui -> app/ui/inner (app/ui/outer.h includes ui/inner/inner.h)\n"
                 "  app/ui/inner -> app/ui (app/ui/inner/inner.h includes ../outer.h)\n"
                 "A circle of 3: viz/draw viz/frame viz/text\n");
}
END_TEST

START_TEST(planted_breaches_of_the_layers_are_named) {
    static const char *const wanted[] = {"viz/draw/shape.h includes viz/frame/pose.h\n",
                                         "viz/text/words.h includes <pango/pango.h>\n",
                                         "app/lesson/read.c uses fopen",
                                         "No file is in app/activity/\n"};
    g_auto(code_map) map = build_planted();
    g_autoptr(GString) all = g_string_new(NULL);
    for (size_t i = 0; i < G_N_ELEMENTS(layer_rules); i++) {
        g_autofree char *report = breaches(&map, layer_rules[i]);
        g_string_append(all, report);
    }
    for (size_t i = 0; i < G_N_ELEMENTS(wanted); i++)
        assert_tells(g_strdup(all->str), wanted[i]);
}
END_TEST

Suite *test_suite(void) {
    TCase *ours = tcase_create("this project");
    tcase_add_unchecked_fixture(ours, read_project, forget_project);
    tcase_add_test(ours, files_form_no_large_circle);
    tcase_add_test(ours, no_folders_include_one_another);
    tcase_add_test(ours, no_name_is_defined_twice);
    tcase_add_test(ours, views_do_not_know_one_another);
    tcase_add_loop_test(ours, a_layer_holds, 0, G_N_ELEMENTS(layer_rules));

    TCase *planted = tcase_create("planted");
    tcase_add_checked_fixture(planted, plant, scratch_leave);
    tcase_add_loop_test(planted, circles_are_found_and_nothing_else, 0, G_N_ELEMENTS(graphs));
    tcase_add_test(planted, a_planted_circle_of_files_is_named_until_a_file_goes);
    tcase_add_test(planted, planted_circles_of_folders_are_named);
    tcase_add_test(planted, planted_breaches_of_the_layers_are_named);

    Suite *suite = suite_create("structure");
    suite_add_tcase(suite, ours);
    suite_add_tcase(suite, planted);
    return suite;
}
