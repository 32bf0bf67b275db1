#include "support/code_map.h"

#include <check.h>
#include <jansson.h>

#include "support/program.h"

static const char *const code_folders[] = {"core", "viz", "app"};

/* ---- Includes ---- */

/* Looks where the compiler does: beside the file, in its code folder, and in those below that. */
static char *find_header(const char *root, const char *file, const char *name) {
    g_autofree char *beside = g_path_get_dirname(file);
    g_autofree char *own = g_strndup(file, strcspn(file, "/"));
    const char *const places[] = {beside, own, "viz", "core/include"};
    for (size_t i = 0; i < G_N_ELEMENTS(places); i++) {
        g_autofree char *written = g_build_filename(places[i], name, NULL);
        g_autofree char *path = g_canonicalize_filename(written, root);
        if (g_file_test(path, G_FILE_TEST_IS_REGULAR))
            return g_strdup(path + strlen(root) + 1);
    }
    return NULL;
}

static void add_include(code_map *self, const char *root, const char *file, const char *name) {
    g_autofree char *header = find_header(root, file, name);
    g_autofree char *outside = g_strconcat("<", name, ">", NULL);
    graph_link(self->includes, file, header ? header : outside, name);
    if (!header)
        return;
    g_autofree char *from = g_path_get_dirname(file);
    g_autofree char *to = g_path_get_dirname(header);
    g_autofree char *why = g_strconcat(file, " includes ", name, NULL);
    graph_link(self->folders, from, to, why);
}

/* `name` is a file or a folder. */
static void read_includes(code_map *self, const char *root, const char *name) {
    g_autofree char *path = g_build_filename(root, name, NULL);
    g_autoptr(GDir) folder = g_dir_open(path, 0, NULL);
    for (const char *entry; folder && (entry = g_dir_read_name(folder));) {
        g_autofree char *inner = g_build_filename(name, entry, NULL);
        read_includes(self, root, inner);
    }
    if (!g_str_has_suffix(name, ".c") && !g_str_has_suffix(name, ".h"))
        return;
    g_autofree char *text = scratch_read(path);
    g_autoptr(GRegex) directive =
        g_regex_new("^ *# *include *[\"<]([^\">]+)", G_REGEX_MULTILINE, 0, NULL);
    g_autoptr(GMatchInfo) match = NULL;
    for (g_regex_match(directive, text, 0, &match); g_match_info_matches(match);
         g_match_info_next(match, NULL)) {
        g_autofree char *included = g_match_info_fetch(match, 1);
        add_include(self, root, name, included);
    }
}

/* ---- Symbols ---- */

static const char *text_of(const json_t *entry, const char *key) {
    return json_string_value(json_object_get(entry, key));
}

/* The entry's source, or NULL if that is in no code folder. */
static const char *source_of(const json_t *entry, const char *root) {
    for (size_t i = 0; i < G_N_ELEMENTS(code_folders); i++) {
        g_autofree char *folder = g_strconcat(root, "/", code_folders[i], "/", NULL);
        if (g_str_has_prefix(text_of(entry, "file"), folder))
            return text_of(entry, "file") + strlen(root) + 1;
    }
    return NULL;
}

static char *object_of(const json_t *entry) {
    g_auto(GStrv) words = NULL;
    ck_assert(g_shell_parse_argv(text_of(entry, "command"), NULL, &words, NULL));
    char **word = words;
    while (*word && !g_str_equal(*word, "-o"))
        word++;
    ck_assert_msg(word[0] && word[1], "%s has no object", text_of(entry, "file"));
    return g_canonicalize_filename(word[1], text_of(entry, "directory"));
}

/* `sources` leads from each object to its source. One nm reads them all, since it starts slowly.
 * Returns a graph from each symbol to the files that define it. */
static graph *read_objects(code_map *self, const graph *sources) {
    g_autofree const char **objects = graph_sources(sources);
    g_autofree char *lines = g_strjoinv("\n", (char **)objects);
    g_autofree char *quoted = g_shell_quote(lines);
    g_autofree char *command =
        g_strconcat("printf %s ", quoted, " | tr '\\n' '\\0' | xargs -0 nm -gPA", NULL);
    g_autofree char *listing = program_output(command);
    g_auto(GStrv) rows = g_strsplit(listing, "\n", -1);
    graph *definers = graph_new();
    for (char **row = rows; *row && **row; row++) {
        char *colon = strrchr(*row, ':'); /* OBJECT: SYMBOL TYPE ... */
        *colon = '\0';
        g_autofree const char **source = graph_neighbours(sources, *row);
        g_auto(GStrv) cells = g_strsplit(colon + 2, " ", 3);
        if (g_str_equal(cells[1], "U"))
            graph_link(self->symbols, *source, cells[0], "");
        else
            graph_link(definers, cells[0], *source, "");
    }
    return definers;
}

static void link_files(code_map *self, const graph *definers) {
    g_autofree const char **users = graph_sources(self->symbols);
    for (const char **user = users; *user; user++) {
        g_autofree const char **symbols = graph_neighbours(self->symbols, *user);
        for (const char **symbol = symbols; *symbol; symbol++) {
            g_autofree const char **files = graph_neighbours(definers, *symbol);
            for (const char **file = files; *file; file++)
                graph_link(self->files, *user, *file, *symbol);
        }
    }
}

static void read_symbols(code_map *self, const char *root, const char *build) {
    g_autofree char *path = g_build_filename(build, "compile_commands.json", NULL);
    json_t *entries = json_load_file(path, 0, NULL);
    ck_assert_msg(json_array_size(entries) > 0, "cannot read %s", path);
    g_autoptr(graph) sources = graph_new();
    for (size_t i = 0; i < json_array_size(entries); i++) {
        const json_t *entry = json_array_get(entries, i);
        const char *source = source_of(entry, root);
        g_autofree char *object = source ? object_of(entry) : NULL;
        if (source)
            graph_link(sources, object, source, "");
    }
    json_decref(entries);
    self->definers = read_objects(self, sources);
    link_files(self, self->definers);
}

code_map code_map_read(const char *root, const char *build) {
    code_map map = {graph_new(), graph_new(), graph_new(), graph_new(), NULL};
    for (size_t i = 0; i < G_N_ELEMENTS(code_folders); i++)
        read_includes(&map, root, code_folders[i]);
    read_symbols(&map, root, build);
    return map;
}

void code_map_clear(code_map *self) {
    g_clear_pointer(&self->includes, graph_free);
    g_clear_pointer(&self->folders, graph_free);
    g_clear_pointer(&self->symbols, graph_free);
    g_clear_pointer(&self->files, graph_free);
    g_clear_pointer(&self->definers, graph_free);
}
