#include "lesson/opening.h"

#include <string.h>

#include "lesson/lesson.h"
#include "lesson/printed/tree_file.h"
#include "lesson/script/script.h"
#include "lesson/script/tree_levels.h"
#include "lesson/script/tree_reader.h"
#include "lesson/trees/tree_report.h"
#include "text/key_text.h"

enum { STRING_BLOCK_BYTES = 4096, USUAL_KEYS = 3 };

/* With fewer copies than one in so many separators, it is likelier a B-tree with a key twice. */
enum { SEPARATORS_FOR_A_COPY = 4 };

/* ---- What the tree shows ---- */

typedef struct {
    int most_keys, most_leaf_keys;
    size_t separators;
    size_t copies_left, copies_right; /* separators that the leaf on that side has too */
    ts_child_keys form;
} tree_signs;

static bool leaf_repeats(const ts_shape *below, bool at_end, ts_key separator) {
    while (below->children)
        below = &below->children[at_end ? ts_shape_child_count(below) - 1 : 0];
    return below->count > 0 &&
           ts_key_compare(TS_TEXT, below->keys[at_end ? below->count - 1 : 0], separator) == 0;
}

static void look_at(const ts_shape *node, tree_signs *signs) {
    if (!node->children) {
        signs->most_leaf_keys = MAX(signs->most_leaf_keys, (int)node->count);
        return;
    }
    signs->most_keys = MAX(signs->most_keys, (int)node->count);
    signs->separators += node->count;
    const size_t children = ts_shape_child_count(node);
    for (size_t i = 0; i < children; i++)
        look_at(&node->children[i], signs);
    for (size_t i = 0; children > node->count && i < node->count; i++) {
        signs->copies_left += leaf_repeats(&node->children[i], true, node->keys[i]);
        signs->copies_right += leaf_repeats(&node->children[i + 1], false, node->keys[i]);
    }
    if (node->child_keys != TS_CHILD_KEYS_NONE && repeats_a_childs_key(node))
        signs->form = node->child_keys;
}

/* ---- Rules that may suit it ---- */

/* Each allows all that the one before does. */
typedef enum { ONE_SIZE, SMALL_LEAVES, TWO_SIZES } leniency;

typedef struct {
    const lesson_source *file;
    stated_rules stated;
    tree_signs signs;
    ts_kind kind;
} evidence;

static int within_limits(const evidence *self, int keys) {
    const bool needs_three = self->signs.form != TS_CHILD_KEYS_NONE;
    return CLAMP(keys, 2 + needs_three, ts_rule_about(TS_RULE_MAX_KEYS)->most);
}

/* A size that is not stated is that of the fullest node, which makes the minimum smallest. */
static void append_sizes(GString *text, const evidence *self, leniency how) {
    const stated_rules *stated = &self->stated;
    const tree_signs *signs = &self->signs;
    const bool in_leaves = ts_kind_about(self->kind)->keys_in_leaves;
    int inner = stated->most_keys ? stated->most_keys : signs->most_keys;
    int leaf = stated->most_leaf_keys ? stated->most_leaf_keys : signs->most_leaf_keys;
    if (signs->most_keys == 0 && !stated->most_leaf_keys)
        leaf = MAX(leaf, USUAL_KEYS);
    if (how < TWO_SIZES || !(in_leaves || stated->printer == BY_TREESTEP)) {
        const int larger = MAX(inner, leaf);
        inner = stated->most_keys ? inner : larger;
        leaf = stated->most_leaf_keys ? leaf : larger;
    }
    inner = within_limits(self, inner);
    leaf = within_limits(self, leaf);
    if (stated->printer == BY_ROOKIEDB) {
        g_string_append_printf(text, "book cs186\norder %d\n", (MAX(inner, leaf) + 1) / 2);
        return;
    }
    g_string_append_printf(text, "set max-keys %d\n", inner);
    if (leaf != inner)
        g_string_append_printf(text, "set leaf-keys %d\n", leaf);
    if (in_leaves && leaf % 2 == 1 && (how >= SMALL_LEAVES || stated->printer == BY_BUSTUB))
        g_string_append(text, "set leaf-min down\n");
}

static char *setup_lines(const evidence *self, leniency how, const char *more) {
    GString *text = g_string_new(NULL);
    g_string_printf(text, "index %s\n", ts_kind_about(self->kind)->name);
    if (self->stated.page_size > 0)
        g_string_append_printf(text, "set page-size %d\n", self->stated.page_size);
    else
        append_sizes(text, self, how);
    if (self->signs.form != TS_CHILD_KEYS_NONE)
        g_string_append_printf(text, "set child-keys %s\n",
                               ts_rule_about(TS_RULE_CHILD_KEYS)->choices[self->signs.form].name);
    else if (self->kind != TS_BTREE && self->signs.copies_left > self->signs.copies_right &&
             (self->stated.printer == BY_ANYONE || self->stated.printer == BY_TREESTEP))
        g_string_append(text, "set equal left\n");
    if (self->stated.has_addresses)
        g_string_append(text, "set duplicates address\n");
    return g_string_free(g_string_append(text, more), false);
}

static lesson_source *lesson_with(const lesson_source *file, const char *setup) {
    g_autofree char *name = g_path_get_basename(file->path);
    g_autoptr(GString) text = g_string_append(g_string_new(setup), "tree from ");
    append_quoted_key(text, ts_key_of(name));
    return lesson_source_with_text(file, g_string_append_c(text, '\n')->str);
}

/* What is wrong with the tree under these lines, or NULL. */
static char *fault_under(const evidence *self, const char *setup) {
    g_autoptr(lesson_source) source = lesson_with(self->file, setup);
    g_autoptr(lesson) script = lesson_parse(source, NULL, NULL);
    if (!script)
        return g_strdup(setup);
    const command *all = &g_array_index(script->commands, command, 0);
    return describe_illegal(all[script->commands->len - 1].tree, &all[0].rules->rules, NULL);
}

/* The plainest rules that find no more fault than the most lenient do. Our own figures are of legal
 * trees, but name only some of their rules. */
static char *suiting_setup(const evidence *self) {
    static const char *const unnamed[] = {"keys dictionary\n", "keys code-point\n",
                                          "set underflow none\n", "set overflow two-three\n"};
    g_autofree char *lenient = setup_lines(self, TWO_SIZES, "");
    g_autofree char *least_fault = fault_under(self, lenient);
    const bool is_own = self->stated.printer == BY_TREESTEP;
    for (size_t i = 0; least_fault && is_own && i < G_N_ELEMENTS(unnamed); i++) {
        g_autofree char *setup = setup_lines(self, TWO_SIZES, unnamed[i]);
        g_autofree char *fault = fault_under(self, setup);
        if (!fault)
            return g_steal_pointer(&setup);
    }
    for (leniency how = ONE_SIZE; how < TWO_SIZES; how++) {
        g_autofree char *setup = setup_lines(self, how, "");
        g_autofree char *fault = fault_under(self, setup);
        if (g_strcmp0(fault, least_fault) == 0)
            return g_steal_pointer(&setup);
    }
    return g_steal_pointer(&lenient);
}

/* ---- The lesson ---- */

static char *notice_of(const evidence *self, const char *setup) {
    static const char *const whose[] = {[BY_ANYONE] = "a",
                                        [BY_BUSTUB] = "BusTub's",
                                        [BY_ROOKIEDB] = "RookieDB's",
                                        [BY_TREESTEP] = "a"};
    const stated_rules *stated = &self->stated;
    g_autoptr(GString) rules = g_string_new(strchr(setup, '\n') + 1);
    g_string_truncate(rules, rules->len - 1);
    g_string_replace(rules, "set ", "", 0);
    g_string_replace(rules, "\n", ", ", 0);
    const bool states_size = stated->most_leaf_keys > 0 || stated->page_size > 0;
    return message_at((place){g_intern_string(self->file->name), 1, 1},
                      "note: read as %s %s (%s). %s; you can change that under Rules.",
                      whose[stated->printer], ts_kind_about(self->kind)->title, rules->str,
                      states_size           ? "The size is from the file"
                      : stated->states_kind ? "The size is a guess from the fullest node"
                                            : "Kind and size are a guess from its keys");
}

static lesson_source *lesson_of_tree(const lesson_source *file, GError **error) {
    g_autoptr(GStringChunk) strings = g_string_chunk_new(STRING_BLOCK_BYTES);
    key_census census = {0};
    filed_tree found;
    if (!read_tree_file(
            &(tree_file){file->files, file->name, file->text, TS_LEFT, strings, &census}, &found,
            error))
        return NULL;
    evidence known = {.file = file, .stated = found.stated, .kind = found.stated.kind};
    look_at(found.tree, &known.signs);
    tree_free(found.tree);
    const size_t copies = known.signs.copies_left + known.signs.copies_right;
    const bool has_copies =
        (copies > 0 && copies * SEPARATORS_FOR_A_COPY >= known.signs.separators) ||
        known.signs.form != TS_CHILD_KEYS_NONE;
    if (!known.stated.states_kind)
        known.kind = has_copies ? TS_BPLUS : TS_BTREE;
    g_autofree char *setup = suiting_setup(&known);
    lesson_source *made = lesson_with(file, setup);
    g_free(made->notice);
    made->notice = notice_of(&known, setup);
    return made;
}

lesson_source *open_lesson_or_tree(file_system *files, const char *argument, GError **error) {
    g_autoptr(lesson_source) file = lesson_source_open(files, argument, error);
    if (!file || !file->path || !starts_as_tree(file->text))
        return g_steal_pointer(&file);
    /* A lesson may start with "(a) insert 5". */
    g_auto(scanner) in = scanner_start("", file->text);
    scan_more_lines(&in, AMONG_WORDS);
    return lesson_starts_with_command(in.next) ? g_steal_pointer(&file)
                                               : lesson_of_tree(file, error);
}
