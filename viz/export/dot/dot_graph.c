#include "export/dot/dot_graph.h"

#include "export/dot/dot_label.h"
#include "facts/step_tone.h"

#define FONTS "Inter,Helvetica,sans-serif"

enum { MOST_LEAVES_OF_NARROW_TREE = 10 };

typedef struct {
    dot_figure figure;
    Agraph_t *graph;     /* in a comparison, this side's cluster */
    const char *prefix;  /* of this side's names */
    Agraph_t *leaves;    /* the bottom rank */
    Agnode_t *last_leaf; /* of those added so far */
} builder;

/* cgraph copies its strings, but older versions do not declare them const. */

static void set_default(Agraph_t *graph, int kind, const char *name, const char *value) {
    agattr(graph, kind, (char *)name, (char *)value);
}

static void set_on_edge(Agedge_t *edge, const char *name, const char *value) {
    agsafeset(edge, (char *)name, (char *)value, (char *)"");
}

/* A wide tree needs more room between its levels, or its edges lie too flat to follow. */
static bool is_wide(const picture *tree) {
    return picture_count(tree, picture_root(tree)).leaves > MOST_LEAVES_OF_NARROW_TREE;
}

static void set_defaults(Agraph_t *graph, const dot_figure *figure) {
    set_default(graph, AGRAPH, "outputorder", "edgesfirst"); /* pointers pass behind nodes */
    set_default(graph, AGRAPH, "nodesep", "0.36");
    set_default(graph, AGRAPH, "ranksep", is_wide(figure->tree) ? "1.4" : "0.8");
    set_default(graph, AGRAPH, "splines", "line"); /* curves between ports cross each other */
    set_default(graph, AGRAPH, "pad", "0.3");
    set_default(graph, AGRAPH, "fontname", FONTS);
    set_default(graph, AGRAPH, "labelloc",
                figure->kind == FIGURE_TREE || !figure->captioned ? "t" : "b");
    set_default(graph, AGRAPH, "rank", "");
    set_default(graph, AGRAPH, "label", "");
    set_default(graph, AGNODE, "shape", "plain");
    set_default(graph, AGNODE, "ordering", "");
    set_default(graph, AGNODE, "fontname", FONTS);
    set_default(graph, AGNODE, "label", "\\N");
    set_default(graph, AGEDGE, "color", dot_colour_of(figure->colours.line).text);
    set_default(graph, AGEDGE, "penwidth", "1.2");
    set_default(graph, AGEDGE, "arrowsize", "0.6");
}

static void highlight(Agedge_t *edge, const dot_figure *figure) {
    set_on_edge(edge, "color", dot_colour_of(figure->colours.tones[figure->tone]).text);
    set_on_edge(edge, "penwidth", "2.2");
}

static bool search_follows(const dot_figure *figure, ts_page page, int slot) {
    const ts_event *event = &figure->event;
    return figure->tone == TONE_SEARCH && event->type == TS_EVENT_VISIT && event->page == page &&
           event->slot == slot && event->reason != TS_WHY_EQUAL;
}

static void add_leaf(builder *self, Agnode_t *leaf, ts_page page) {
    const dot_figure *figure = &self->figure;
    agsubnode(self->leaves, leaf, 1);
    if (self->last_leaf != NULL && has_leaf_chain(&figure->around.rules)) {
        Agedge_t *link = agedge(self->graph, self->last_leaf, leaf, NULL, 1);
        set_on_edge(link, "arrowhead", "vee");
        if (figure->event.type == TS_EVENT_NEXT_LEAF && figure->event.page == page)
            highlight(link, figure);
    }
    self->last_leaf = leaf;
}

static void link_child(builder *self, Agedge_t *edge, const picture_node *parent, int slot) {
    g_autofree char *port =
        g_strdup_printf("%c%d:s", parent->child_keys == TS_CHILD_KEYS_NONE ? 'c' : 'k', slot);
    set_on_edge(edge, "tailport", port);
    set_on_edge(edge, "headport", "n");
    set_on_edge(edge, "arrowhead", "none");
    if (parent->page == TS_ANCHOR)
        set_on_edge(edge, "style", "dashed");
    if (search_follows(&self->figure, parent->page, slot))
        highlight(edge, &self->figure);
}

static Agnode_t *named_node(const builder *self, char letter, uint32_t number) {
    g_autofree char *name = g_strdup_printf("%s%c%u", self->prefix, letter, number);
    return agnode(self->graph, name, 1);
}

static Agraph_t *new_rank(const builder *self, const char *name) {
    g_autofree char *whole_name = g_strconcat(self->prefix, name, NULL);
    Agraph_t *rank = agsubg(self->graph, whole_name, 1);
    agset(rank, (char *)"rank", (char *)"same");
    return rank;
}

/* Nodes and edges are made in key order, which is the order that `ordering=out` keeps. */
static Agnode_t *add_subtree(builder *self, ts_page page) {
    const picture_node node = picture_get(self->figure.tree, page);
    g_autofree char *label = dot_node_label(&self->figure, &node);
    Agnode_t *added = named_node(self, 'p', page);
    agset(added, (char *)"label", agstrdup_html(self->graph, label));
    if (node.child_count == 0)
        add_leaf(self, added, page);
    else
        agset(added, (char *)"ordering", (char *)"out");
    for (int slot = 0; slot < node.child_count; slot++) {
        Agnode_t *child = add_subtree(self, node.children[slot]);
        link_child(self, agedge(self->graph, added, child, NULL, 1), &node, slot);
    }
    return added;
}

/* ---- The data file ---- */

static void add_pointer(builder *self, ts_page page, int slot, ts_record record) {
    const dot_figure *figure = &self->figure;
    Agnode_t *head = named_node(self, 'd', ts_data_page(&figure->around.rules, record));
    Agedge_t *edge = agedge(self->graph, named_node(self, 'p', page), head, NULL, 1);
    g_autofree char *from = g_strdup_printf("k%d:s", slot);
    g_autofree char *to = g_strdup_printf("r%u:n", record);
    set_on_edge(edge, "tailport", from);
    set_on_edge(edge, "headport", to);
    set_on_edge(edge, "constraint", "false");
    set_on_edge(edge, "weight", "0");
    set_on_edge(edge, "arrowsize", "0.4");
    set_on_edge(edge, "penwidth", "0.5");
    if (record == figure->read.record)
        highlight(edge, figure);
}

static void add_pointers(builder *self, ts_page page) {
    const picture *tree = self->figure.tree;
    const picture_node node = picture_get(tree, page);
    const int entries = node_holds_entries(&self->figure.read, page) ? node.key_count : 0;
    for (int slot = 0; slot < entries; slot++) {
        const ts_record address = picture_key_address(tree, node.keys[slot]);
        for (size_t i = 0; i < storage_bucket_size(picture_storage(tree), address); i++)
            add_pointer(self, page, slot, storage_bucket_record(picture_storage(tree), address, i));
    }
    for (int slot = 0; slot < node.child_count; slot++)
        add_pointers(self, node.children[slot]);
}

static void link_unseen(builder *self, Agnode_t *from, Agnode_t *to) {
    set_on_edge(agedge(self->graph, from, to, NULL, 1), "style", "invis");
}

/* Unseen edges keep the pages in order, and hang the middle one under the middle leaf. */
static void add_data_file(builder *self, ts_page top) {
    const dot_figure *figure = &self->figure;
    const uint32_t count = ts_data_page(&figure->around.rules, MAX(figure->read.file_end, 1));
    Agraph_t *file = new_rank(self, "file");
    for (uint32_t number = 1; number <= count; number++) {
        g_autofree char *label = dot_data_page_label(figure, number);
        Agnode_t *page = agsubnode(file, named_node(self, 'd', number), 1);
        agset(page, (char *)"label", agstrdup_html(self->graph, label));
        if (number > 1)
            link_unseen(self, named_node(self, 'd', number - 1), page);
    }
    Agnode_t *leaf = agfstnode(self->leaves);
    for (int i = 0; i < (agnnodes(self->leaves) - 1) / 2; i++)
        leaf = agnxtnode(self->leaves, leaf);
    link_unseen(self, leaf, named_node(self, 'd', (count + 1) / 2));
    add_pointers(self, top);
}

static dot_figure describe(storyboard *board, size_t index, ts_side side) {
    const timeline *steps = storyboard_seek(board, index, side);
    const figure_kind kind = storyboard_shot(board, index).figure;
    const size_t position = timeline_position(steps);
    dot_figure figure = {.steps = steps,
                         .tree = timeline_picture(steps),
                         .around = timeline_setting(steps, position),
                         .colours = theme_get(storyboard_look(board)->theme),
                         .captioned = storyboard_look(board)->caption,
                         .kind = kind,
                         .read = reading_at(steps, kind == FIGURE_STEP)};
    const step shown = timeline_step(steps, position);
    if (kind == FIGURE_STEP && shown.kind == STEP_EVENT) {
        figure.event = shown.event;
        figure.tone = shown.event.reason == TS_WHY_BROKEN ? TONE_ALARM : tone_of_step(&shown);
    } else if (kind == FIGURE_STEP && (shown.target_count > 0 || shown.table.rows)) {
        figure.paragraph = shown;
        figure.tone = TONE_POINTED;
    }
    return figure;
}

static void set_label(Agraph_t *graph, const char *label) {
    agset(graph, (char *)"label", agstrdup_html(graph, (char *)label));
}

static void add_words(builder *self, storyboard *board, size_t index, ts_side side) {
    if (self->figure.captioned)
        self->figure.caption = storyboard_narration(board, index, side);
    g_autofree char *label = dot_graph_label(&self->figure);
    if (label)
        set_label(self->graph, label);
    narration_clear(&self->figure.caption);
}

static void add_tree(builder *self) {
    self->leaves = new_rank(self, "leaves");
    const bool root_has_split = picture_get(self->figure.tree, TS_ANCHOR).child_count > 1;
    const ts_page top = root_has_split ? TS_ANCHOR : picture_root(self->figure.tree);
    add_subtree(self, top);
    if (self->figure.around.rules.records == TS_RECORDS_HEAP)
        add_data_file(self, top);
}

static void add_table(builder *self) {
    g_autofree char *label = dot_table_label(&self->figure, self->figure.paragraph.table);
    agset(agnode(self->graph, (char *)"table", 1), (char *)"label",
          agstrdup_html(self->graph, label));
}

/* The title is left to the whole graph. */
static void add_cluster(Agraph_t *graph, storyboard *board, size_t index, ts_side side) {
    g_autofree char *label = storyboard_label(board, index, side);
    builder self = {
        .figure = describe(board, index, side),
        .graph = agsubg(graph, (char *)(side == TS_LEFT ? "cluster_left" : "cluster_right"), 1),
        .prefix = side == TS_LEFT ? "" : "vs_"};
    self.figure.around.title = NULL;
    self.figure.around.label = label;
    agsafeset(self.graph, (char *)"color", dot_colour_of(self.figure.colours.hairline).text,
              (char *)"");
    agsafeset(self.graph, (char *)"margin", (char *)"20", (char *)"");
    agset(self.graph, (char *)"labelloc", agget(graph, (char *)"labelloc"));
    add_tree(&self);
    add_words(&self, board, index, side);
}

colour dot_ground(theme_name name) {
    const theme colours = theme_get(name);
    return name == THEME_DARK ? colours.canvas : colours.surface;
}

Agraph_t *dot_graph_new(storyboard *board, size_t index) {
    const board_look *look = storyboard_look(board);
    builder whole = {.figure = describe(board, index, TS_LEFT),
                     .graph = agopen((char *)"treestep", Agdirected, NULL),
                     .prefix = ""};
    set_defaults(whole.graph, &whole.figure);
    const dot_colour ground = dot_colour_of(dot_ground(look->theme));
    set_default(whole.graph, AGRAPH, "bgcolor", look->transparent ? "transparent" : ground.text);
    if (!look->heading)
        whole.figure.around.title = whole.figure.around.label = NULL;
    const bool table = storyboard_shows_table(board, index);
    if (table || storyboard_sides(board, index) == 1) {
        if (storyboard_sides(board, index) > 1)
            whole.figure.around.label = NULL;
        (table ? add_table : add_tree)(&whole);
        add_words(&whole, board, index, TS_LEFT);
        return whole.graph;
    }
    add_cluster(whole.graph, board, index, TS_LEFT);
    add_cluster(whole.graph, board, index, TS_RIGHT);
    if (whole.figure.around.title) {
        g_autofree char *title = dot_title_label(&whole.figure);
        set_label(whole.graph, title);
        agset(whole.graph, (char *)"labelloc", (char *)"t");
    }
    return whole.graph;
}
