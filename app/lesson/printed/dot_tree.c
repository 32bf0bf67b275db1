#include "lesson/printed/dot_tree.h"

#include <string.h>

#include "lesson/printed/dot_keys.h"

#define SPACES " \t\n"
#define RIGHT_SIDE "vs_p"

static const char *after_comments(const char *text) {
    for (;;) {
        text += strspn(text, SPACES);
        if (*text == '#' || strncmp(text, "//", 2) == 0)
            text += strcspn(text, "\n");
        else if (strncmp(text, "/*", 2) == 0 && strstr(text + 2, "*/"))
            text = strstr(text + 2, "*/") + 2;
        else
            return text;
    }
}

bool is_dot(const char *text) {
    static const char *const words[] = {"digraph", "graph", "strict"};
    text = after_comments(text);
    for (size_t i = 0; i < G_N_ELEMENTS(words); i++)
        if (g_ascii_strncasecmp(text, words[i], strlen(words[i])) == 0 &&
            strchr(SPACES "{\"", text[strlen(words[i])]))
            return true;
    return false;
}

/* What is known of a node of the graph. */
typedef struct {
    listed_node *listed; /* NULL: it is no part of the tree */
    GArray *edges;       /* of dot_file_edge: those from it that may lead to a child */
    bool has_parent;
    guint depth; /* from 1; 0 until it is reached */
} vertex;

typedef struct {
    listing *into;
    const dot_file *graph;
    vertex *vertices;
    bool is_own;
    bool has_labels; /* else the names of the nodes are their keys */
} tree_finder;

static void clear_vertex(gpointer item) {
    g_array_unref(((vertex *)item)->edges);
}

static const dot_file_node *node_at(const dot_file *graph, guint index) {
    return &g_array_index(graph->nodes, dot_file_node, index);
}

/* Our own graphs also have the pages of the data file, and perhaps a second tree. */
static const char *wanted_prefix(const tree_finder *self, ts_side side) {
    for (guint i = 0; self->is_own && i < self->graph->nodes->len; i++) {
        if (!g_str_has_prefix(node_at(self->graph, i)->name, RIGHT_SIDE))
            continue;
        if (side == TS_RIGHT)
            return RIGHT_SIDE;
        listing_note(self->into, "The file compares two trees, and this is the left one.");
        break;
    }
    return self->is_own ? "p" : "";
}

/* cgraph keeps no places, so a node's is that of a statement with its name and a bracket. */
static GHashTable *lines_by_name(const char *text) {
    GHashTable *lines = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    for (unsigned line = 1; *text;) {
        const char *name = text + strspn(text, " \t\"");
        const size_t length = strcspn(name, SPACES "\"[;{");
        if (name[length + strspn(name + length, " \t\"")] == '[')
            g_hash_table_insert(lines, g_strndup(name, length), GUINT_TO_POINTER(line));
        text += strcspn(text, "\n;{");
        line += *text == '\n';
        text += *text != '\0';
    }
    return lines;
}

static void add_vertices(tree_finder *self, const char *text, const char *prefix) {
    g_autoptr(GHashTable) lines = lines_by_name(text);
    for (guint i = 0; i < self->graph->nodes->len; i++) {
        const char *name = node_at(self->graph, i)->name;
        self->has_labels |= node_at(self->graph, i)->label != NULL;
        self->vertices[i].edges = g_array_new(false, false, sizeof(dot_file_edge));
        if (g_str_has_prefix(name, prefix))
            self->vertices[i].listed =
                listing_add(self->into, name, GPOINTER_TO_UINT(g_hash_table_lookup(lines, name)));
    }
    for (guint i = 0; i < self->graph->edges->len; i++) {
        const dot_file_edge *edge = &g_array_index(self->graph->edges, dot_file_edge, i);
        vertex *tail = &self->vertices[edge->tail], *head = &self->vertices[edge->head];
        if (!tail->listed || !head->listed)
            continue;
        if (edge->is_aside) {
            tail->listed->next_leaf = head->listed;
        } else {
            g_array_append_val(tail->edges, *edge);
            head->has_parent = true;
        }
    }
}

/* A name that only a stray link mentions is no root. */
static bool find_root(const tree_finder *self, guint *root, GError **error) {
    const listed_node *found = NULL;
    for (guint i = 0; i < self->graph->nodes->len; i++) {
        const vertex *each = &self->vertices[i];
        if (!each->listed || each->has_parent ||
            (each->edges->len == 0 && !node_at(self->graph, i)->label &&
             self->graph->nodes->len > 1))
            continue;
        if (found)
            return fail_at(error, each->listed->where,
                           "no edge leads to %s, and none to %s, but a tree has one root",
                           quote(found->name).text, quote(each->listed->name).text);
        found = each->listed;
        *root = i;
    }
    if (found && self->is_own && g_str_has_suffix(found->name, "p0"))
        return fail_at(error, found->where,
                       "this figure shows a step in which the tree has no root yet; export the "
                       "tree after the operation");
    return found || fail_at(error, self->into->file,
                            "this graph has no root: every node has an edge that leads to it");
}

static guint place_of_port(GHashTable *places, const dot_file_edge *edge) {
    g_autofree char *name = g_strndup(edge->port, strcspn(edge->port, ":"));
    return GPOINTER_TO_UINT(g_hash_table_lookup(places, name));
}

static gint by_port(gconstpointer a, gconstpointer b, gpointer context) {
    return (int)place_of_port(context, a) - (int)place_of_port(context, b);
}

/* Edges with no port stay in the file's order. */
static void sort_by_ports(GArray *edges, const GArray *cells) {
    g_autoptr(GHashTable) places = g_hash_table_new(g_str_hash, g_str_equal);
    for (guint i = 0; i < cells->len; i++)
        if (cell_at(cells, i)->port->len > 0)
            g_hash_table_insert(places, cell_at(cells, i)->port->str, GUINT_TO_POINTER(i + 1));
    g_array_sort_with_data(edges, by_port, places);
}

/* An edge to another node of the same depth links two leaves. */
static void visit(const tree_finder *self, guint index, GArray *queue) {
    const vertex *from = &self->vertices[index];
    const dot_file_node *node = node_at(self->graph, index);
    g_autoptr(GArray) cells = cells_of_label(node->label ? node->label : node->name, node->form);
    sort_by_ports(from->edges, cells);
    for (guint i = 0; i < from->edges->len; i++) {
        const guint head = g_array_index(from->edges, dot_file_edge, i).head;
        vertex *to = &self->vertices[head];
        if (to->depth == from->depth && to != from)
            continue;
        g_ptr_array_add(from->listed->children, to->listed);
        if (to->depth == 0) {
            to->depth = from->depth + 1;
            g_array_append_val(queue, head);
        }
    }
    if (self->is_own)
        take_own_keys(from->listed, cells, &self->into->stated);
    else if (node->label || !self->has_labels)
        take_label_keys(from->listed, cells, node->form, &self->into->stated);
}

static bool is_whole(const tree_finder *self, GError **error) {
    for (guint i = 0; i < self->graph->nodes->len; i++) {
        const vertex *each = &self->vertices[i];
        if (each->has_parent && each->depth == 0)
            return fail_at(error, each->listed->where, "no path leads from the root to %s",
                           quote(each->listed->name).text);
        if (each->depth > 0 && each->listed->where.line == 0 && !node_at(self->graph, i)->label &&
            self->has_labels)
            return fail_at(error, self->into->file,
                           "an edge leads to %s, but the file gives that node no label",
                           quote(each->listed->name).text);
    }
    return true;
}

static bool grow_tree(const tree_finder *self, GError **error) {
    guint root = 0;
    if (!find_root(self, &root, error))
        return false;
    self->into->root = self->vertices[root].listed;
    self->vertices[root].depth = 1;
    g_autoptr(GArray) queue = g_array_new(false, false, sizeof(guint));
    g_array_append_val(queue, root);
    for (guint i = 0; i < queue->len; i++)
        visit(self, g_array_index(queue, guint, i), queue);
    self->into->has_chain = self->into->stated.printer == BY_BUSTUB;
    return is_whole(self, error);
}

bool list_dot_tree(listing *into, const dot_file *graph, const char *text, ts_side side,
                   GError **error) {
    if (graph->fault)
        return fail_at(error, (place){into->file.file, graph->fault_line, 1}, "%s", graph->fault);
    if (graph->nodes->len == 0) {
        into->root = listing_add(into, NULL, 0);
        return true;
    }
    g_autoptr(GArray) vertices = g_array_new(false, true, sizeof(vertex));
    g_array_set_clear_func(vertices, clear_vertex);
    g_array_set_size(vertices, graph->nodes->len);
    tree_finder finder = {into, graph, &g_array_index(vertices, vertex, 0),
                          g_str_equal(graph->name, "treestep"), false};
    if (finder.is_own)
        take_own_kind(graph->label, &into->stated);
    add_vertices(&finder, text, wanted_prefix(&finder, side));
    return grow_tree(&finder, error);
}
