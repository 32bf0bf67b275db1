#include "disk/dot_parser.h"

#include <cgraph.h>
#include <string.h>

/* cgraph gives its callback for messages no context. */
static GString *complaints;

static int take_complaint(char *text) {
    g_string_append(complaints, text);
    return 0;
}

/* cgraph would keep what it has read ahead for the next graph, so it gets nothing past a brace. */
static int give_text(void *context, char *buffer, int size) {
    const char **next = context;
    int count = 0;
    while (count < size && **next && (count == 0 || buffer[count - 1] != '}'))
        buffer[count++] = *(*next)++;
    return count;
}

static const char *attribute(void *context, const char *name) {
    const char *value = agget(context, (char *)name);
    return value ? value : "";
}

static const char *kept(dot_file *into, const char *text) {
    g_autofree char *valid = g_utf8_make_valid(text, -1);
    return g_string_chunk_insert(into->strings, valid);
}

static void add_node(dot_file *into, Agnode_t *node) {
    const char *label = attribute(node, "label");
    const bool has_label = *label && !g_str_equal(label, "\\N");
    const bool is_record = g_str_has_suffix(attribute(node, "shape"), "record");
    const dot_file_node added = {kept(into, agnameof(node)), has_label ? kept(into, label) : NULL,
                                 has_label && aghtmlstr((char *)label) ? LABEL_HTML
                                 : is_record                           ? LABEL_RECORD
                                                                       : LABEL_PLAIN};
    g_array_append_val(into->nodes, added);
}

/* Collects the edges between two nodes of a subgraph with `rank=same`. */
static void find_level_edges(Agraph_t *graph, GHashTable *found) {
    for (Agraph_t *part = agfstsubg(graph); part; part = agnxtsubg(part)) {
        const bool is_level = g_str_equal(attribute(part, "rank"), "same");
        for (Agnode_t *node = agfstnode(part); is_level && node; node = agnxtnode(part, node))
            for (Agedge_t *edge = agfstout(agroot(part), node); edge;
                 edge = agnxtout(agroot(part), edge))
                if (agsubnode(part, aghead(edge), 0))
                    g_hash_table_add(found, edge);
        find_level_edges(part, found);
    }
}

static gint in_order_of_making(gconstpointer a, gconstpointer b) {
    return (int)AGSEQ(*(Agedge_t *const *)a) - (int)AGSEQ(*(Agedge_t *const *)b);
}

static void copy_graph(dot_file *into, Agraph_t *graph) {
    into->name = kept(into, agnameof(graph));
    into->label = kept(into, attribute(graph, "label"));
    g_autoptr(GHashTable) numbers = g_hash_table_new(NULL, NULL);
    g_autoptr(GPtrArray) edges = g_ptr_array_new();
    for (Agnode_t *node = agfstnode(graph); node; node = agnxtnode(graph, node)) {
        g_hash_table_insert(numbers, node, GUINT_TO_POINTER(into->nodes->len));
        add_node(into, node);
        for (Agedge_t *edge = agfstout(graph, node); edge; edge = agnxtout(graph, edge))
            g_ptr_array_add(edges, edge);
    }
    g_ptr_array_sort(edges, in_order_of_making);
    g_autoptr(GHashTable) level = g_hash_table_new(NULL, NULL);
    find_level_edges(graph, level);
    for (guint i = 0; i < edges->len; i++) {
        Agedge_t *edge = edges->pdata[i];
        const dot_file_edge added = {GPOINTER_TO_UINT(g_hash_table_lookup(numbers, agtail(edge))),
                                     GPOINTER_TO_UINT(g_hash_table_lookup(numbers, aghead(edge))),
                                     kept(into, attribute(edge, "tailport")),
                                     g_hash_table_contains(level, edge) ||
                                         strstr(attribute(edge, "style"), "invis") ||
                                         g_str_equal(attribute(edge, "constraint"), "false")};
        g_array_append_val(into->edges, added);
    }
}

static void set_fault(dot_file *into, const char *text, const char *at, const char *why) {
    into->fault = kept(into, why);
    into->fault_line = 1;
    for (; text < at; text++)
        into->fault_line += *text == '\n';
}

/* cgraph says "Error: syntax error in line 3 near 'x'". Its count leaves out the lines of labels
 * in some versions, but is all that there is. */
static void explain_failure(dot_file *into, const char *text, const char *said) {
    const char *error = g_strrstr(said, "Error: ");
    const char *line = error ? strstr(error, " in line ") : NULL;
    const char *near = line ? strstr(line, " near '") : NULL;
    g_autofree char *where = near ? g_strndup(near, MIN(strcspn(near, "\n"), 60)) : NULL;
    g_autofree char *why =
        near ? g_strconcat("this DOT has a syntax error", where, NULL)
             : g_strdup("this DOT stops before its graph ends; is a brace, a quote or a \">\" "
                        "missing, or was the file not closed?");
    set_fault(into, text, text + strlen(text) - 1, why);
    if (near)
        into->fault_line = (unsigned)g_ascii_strtoull(line + strlen(" in line "), NULL, 10);
}

dot_file *parse_dot(const char *text) {
    g_autoptr(GString) said = complaints = g_string_new(NULL);
    const agusererrf usual = agseterrf(take_complaint);
    const agerrlevel_t usual_level = agseterr(AGWARN);
    Agiodisc_t input = AgIoDisc;
    input.afread = give_text;
    Agdisc_t discipline = AgDefaultDisc;
    discipline.io = &input;
    const char *next = text;
    agsetfile(NULL);
    Agraph_t *graph = agread((void *)&next, &discipline);

    dot_file *read = dot_file_new();
    if (!graph || strstr(said->str, "Error: "))
        explain_failure(read, text, said->str);
    else if (strchr(next, '{'))
        set_fault(read, text, strchr(next, '{'),
                  "a second graph starts here; keep one tree in a file");
    else
        copy_graph(read, graph);
    if (graph)
        agclose(graph);
    agreseterrors();
    agseterr(usual_level);
    agseterrf(usual);
    complaints = NULL;
    return read;
}
