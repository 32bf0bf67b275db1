#include "lesson/printed/tree_file.h"

#include <string.h>

#include "lesson/printed/bustub_text.h"
#include "lesson/printed/dot_tree.h"
#include "lesson/printed/rookiedb_text.h"
#include "lesson/script/tree_reader.h"

static const struct {
    bool (*fits)(const char *text);
    bool (*list)(listing *into, const char *text, GError **error);
} text_formats[] = {{is_bustub_pages, list_bustub_pages},
                    {is_bustub_drawing, list_bustub_drawing},
                    {is_rookiedb_expression, list_rookiedb_expression}};

bool starts_as_tree(const char *text) {
    g_auto(scanner) in = scanner_start("", text);
    return is_dot(text) || is_bustub_pages(text) ||
           (scan_more_lines(&in, AMONG_WORDS) && strchr("[(", *in.next));
}

/* Leaves the listing without a root if the text is in a lesson's notation. */
static bool list_nodes(const tree_file *self, listing *into, GError **error) {
    if (!starts_as_tree(self->text))
        return fail_at(error, (place){into->file.file, 1, 1},
                       "expected a tree: in brackets, level by level, in DOT, or as BusTub or "
                       "RookieDB prints it");
    if (is_dot(self->text) && !self->files->parse_dot)
        return fail_at(error, into->file,
                       "this is DOT, which only the treestep program can read. Open it there, and "
                       "make a link with \"treestep link\"; or print the tree as text, as BusTub's "
                       "DrawBPlusTree() and RookieDB's toSexp() do");
    if (is_dot(self->text)) {
        g_autoptr(dot_file) graph = self->files->parse_dot(self->text);
        return list_dot_tree(into, graph, self->text, self->side, error);
    }
    for (size_t i = 0; i < G_N_ELEMENTS(text_formats); i++)
        if (self->census->reading != READ_COMPOSITE && text_formats[i].fits(self->text))
            return text_formats[i].list(into, self->text, error);
    return true;
}

/* Places in a translation would mean nothing to the user, so it has none. */
static ts_shape *read_whole(const tree_file *self, const char *translation, GError **error) {
    g_auto(scanner) in = scanner_start(self->name, translation ? translation : self->text);
    in.here.line = translation ? 0 : 1;
    self->census->expects_child_keys = true; /* a program's slip is to be shown, not refused */
    ts_shape *tree = read_tree(&in, self->strings, self->census, error);
    if (!tree || !scan_more_lines(&in, AMONG_KEYS))
        return tree;
    tree_free(tree);
    fail_at(error, in.here, "the tree has ended, but %s follows; keep one tree in a file",
            quote(in.next).text);
    return NULL;
}

bool read_tree_file(const tree_file *self, filed_tree *found, GError **error) {
    g_auto(listing) nodes = listing_start(self->name);
    if (!list_nodes(self, &nodes, error))
        return false;
    g_autofree char *brackets =
        nodes.root ? listing_in_brackets(&nodes, self->census->reading == READ_EXACTLY, error)
                   : NULL;
    if (nodes.root && !brackets)
        return false;
    if (nodes.notes->len > 0)
        census_note(self->census, (place){nodes.file.file, 1, 1}, "%s", nodes.notes->str);
    *found = (filed_tree){
        read_whole(self, brackets, error),
        brackets && is_dot(self->text) ? g_string_chunk_insert(self->strings, brackets) : NULL,
        nodes.stated};
    return found->tree != NULL;
}
