/* A node is a box, and each edge leaves from the gap between two keys, or from its own key:
 *
 *        ┌p3─┐
 *        │ 5 │
 *        └┬─┬┘
 *      ┌──┘ └────┐
 *   ┌──┴──┐   ┌──┴──┐
 *   │ 2 3 │ → │ 5 7 │
 *   └p1───┘   └p2───┘
 */
#include "narration/terminal/text_tree.h"

#include "facts/phrases.h"
#include "narration/terminal/text_outline.h"
#include "narration/terminal/text_storage.h"

enum {
    FRAME = 4, /* a border and a space on both sides of the keys */
    ROOMY_GAP = 3,
    TIGHT_GAP = 1,
    STRAIGHTENING = 2,
};

/* Columns are counted from the left edge of the drawing. */
typedef struct {
    const char *label, *keys;
    int left, width;
    int span;                     /* the width of its whole subtree */
    int first_child, child_count; /* in the array of boxes */
    int port_offset;              /* where its edge leaves the parent, from the parent's left */
    int port;                     /* that column */
    int entry;                    /* the column at which the edge arrives */
    int turn;                     /* the line, below the parent, on which the edge runs sideways */
    ts_page page;
} box;

/* Writes a line from left to right. */
typedef struct {
    GString *out;
    int column;
} pen;

/* ---- Layout ---- */

static int right_edge(const box *node) {
    return node->left + node->width - 1;
}

/* Fills in one box, and appends its children. */
static void describe(GArray *boxes, guint index, phrases *words) {
    box made = g_array_index(boxes, box, index);
    const picture_node node = picture_get(words->tree, made.page);
    made.label = node_label(words, made.page);
    made.keys = "";
    made.first_child = (int)boxes->len;
    made.child_count = node.child_count;
    for (int i = 0; i <= node.key_count; i++) {
        const char *key = i < node.key_count ? entry_text(words, &node, i) : NULL;
        if (i < node.child_count) {
            const bool owns_key = key && node.child_keys != TS_CHILD_KEYS_NONE;
            const int into_key = owns_key ? (text_columns(key) + 1) / 2 : 0;
            const box child = {.page = node.children[i],
                               .port_offset = 1 + text_columns(made.keys) + into_key};
            g_array_append_val(boxes, child);
        }
        if (key)
            made.keys = phrase(words, "%s%s ", made.keys, key);
    }
    made.width = MAX(text_columns(made.keys), text_columns(made.label)) + FRAME - 1;
    g_array_index(boxes, box, index) = made;
}

/* The nodes, row by row. */
static GArray *list_boxes(phrases *words, ts_page top) {
    GArray *boxes = g_array_new(FALSE, FALSE, sizeof(box));
    const box first = {.page = top};
    g_array_append_val(boxes, first);
    for (guint i = 0; i < boxes->len; i++)
        describe(boxes, i, words);
    return boxes;
}

static int children_span(const box *boxes, const box *node, int gap) {
    int span = -gap;
    for (int i = 0; i < node->child_count; i++)
        span += boxes[node->first_child + i].span + gap;
    return span;
}

/* Returns the width of the drawing. */
static int measure(box *boxes, int count, int gap) {
    for (int i = count - 1; i >= 0; i--)
        boxes[i].span = MAX(boxes[i].width, children_span(boxes, &boxes[i], gap));
    return boxes[0].span;
}

/* The leftmost column at which an edge can arrive: clear of the corner and of a label on top. */
static int first_entry(const box *node) {
    return node->left + 1 + (node->child_count > 0 ? text_columns(node->label) : 0);
}

/* An edge arrives in the middle, or a little beside it if that lets it run straight down. */
static void straighten_edge(box *child) {
    if (ABS(child->port - child->entry) <= STRAIGHTENING && child->port >= first_entry(child) &&
        child->port < right_edge(child))
        child->entry = child->port;
}

static void move_box(box *node, int left) {
    node->left = left;
    node->entry = MAX(left + node->width / 2, first_entry(node));
}

/* An edge that passes under its outer neighbour's port turns one line below that neighbour. */
static void route_edges(box *children, int count, int parent_left) {
    for (int i = 0; i < count; i++) {
        children[i].port = parent_left + children[i].port_offset;
        straighten_edge(&children[i]);
    }
    for (int i = 1; i < count; i++)
        if (children[i].entry <= children[i - 1].port)
            children[i].turn = children[i - 1].turn + 1;
    for (int i = count - 2; i >= 0; i--)
        if (children[i].entry >= children[i + 1].port)
            children[i].turn = children[i + 1].turn + 1;
}

static void place(box *boxes, box *node, int left, int gap) {
    move_box(node, left);
    if (node->child_count == 0)
        return;
    box *children = &boxes[node->first_child];
    int next = left + (node->span - children_span(boxes, node, gap)) / 2;
    for (int i = 0; i < node->child_count; i++) {
        place(boxes, &children[i], next, gap);
        next += children[i].span + gap;
    }
    const int middle = (children->entry + children[node->child_count - 1].entry) / 2;
    move_box(node, CLAMP(middle - node->width / 2, left, left + node->span - node->width));
    route_edges(children, node->child_count, node->left);
}

/* ---- Drawing ---- */

/* Repeats `filler` up to the column, and writes the text there. */
static void put(pen *line, const char *filler, int column, const char *text) {
    for (; line->column < column; line->column++)
        g_string_append(line->out, filler);
    g_string_append(line->out, text);
    line->column += text_columns(text);
}

static void end_line(pen *line) {
    g_string_append_c(line->out, '\n');
    line->column = 0;
}

static void draw_tops(pen *line, const box *row, int count, bool has_parent) {
    for (const box *node = row; node < row + count; node++) {
        put(line, " ", node->left, "┌");
        if (node->child_count > 0)
            put(line, "─", node->left + 1, node->label);
        if (has_parent)
            put(line, "─", node->entry, "┴");
        put(line, "─", right_edge(node), "┐");
    }
    end_line(line);
}

static void draw_keys(pen *line, const box *row, int count, bool chained) {
    for (const box *node = row; node < row + count; node++) {
        if (chained && node > row && node->child_count == 0)
            put(line, " ", (line->column + node->left - 1) / 2, "→");
        put(line, " ", node->left, "│ ");
        put(line, " ", node->left + 2, node->keys);
        put(line, " ", right_edge(node), "│");
    }
    end_line(line);
}

static void draw_bottoms(pen *line, const box *row, int count, const box *boxes) {
    for (const box *node = row; node < row + count; node++) {
        put(line, " ", node->left, "└");
        if (node->child_count == 0)
            put(line, "─", node->left + 1, node->label);
        for (int i = 0; i < node->child_count; i++)
            put(line, "─", boxes[node->first_child + i].port, "┬");
        put(line, "─", right_edge(node), "┘");
    }
    end_line(line);
}

static void draw_edge(pen *line, const box *child, int depth) {
    const int from = child->port;
    const int to = child->entry;
    if (depth != child->turn || from == to) {
        put(line, " ", depth < child->turn ? from : to, "│");
        return;
    }
    put(line, " ", MIN(from, to), to < from ? "┌" : "└");
    put(line, "─", MAX(from, to), to < from ? "┘" : "┐");
}

/* Draws the edges that come down to this row. */
static void draw_edges(pen *line, const box *row, int count) {
    int deepest = 0;
    for (int i = 0; i < count; i++)
        deepest = MAX(deepest, row[i].turn);
    for (int depth = 0; depth <= deepest; depth++) {
        for (int i = 0; i < count; i++)
            draw_edge(line, &row[i], depth);
        end_line(line);
    }
}

static void draw(GString *out, const box *boxes, bool chained) {
    pen line = {out, 0};
    const box *row = boxes;
    for (int count = 1; count > 0;) {
        if (row > boxes)
            draw_edges(&line, row, count);
        draw_tops(&line, row, count, row > boxes);
        draw_keys(&line, row, count, chained);
        draw_bottoms(&line, row, count, boxes);
        const box *last = &row[count - 1];
        count = last->first_child + last->child_count - row->first_child;
        row = last + 1;
    }
}

/* Draws the tree if it fits. One that plainly cannot is not even walked. */
static bool append_boxes(GString *out, const picture *tree, const ts_rules *rules, ts_page top,
                         int columns) {
    const picture_totals totals = picture_count(tree, top);
    if (totals.leaves * FRAME + totals.leaf_keys > (size_t)MAX(columns, 0))
        return false;
    g_auto(phrases) words = phrases_under(tree, rules);
    g_autoptr(GArray) list = list_boxes(&words, top);
    box *boxes = &g_array_index(list, box, 0);
    const int count = (int)list->len;
    const int gap = measure(boxes, count, ROOMY_GAP) <= columns ? ROOMY_GAP : TIGHT_GAP;
    if (measure(boxes, count, gap) > columns)
        return false;
    place(boxes, boxes, 0, gap);
    draw(out, boxes, has_leaf_chain(rules));
    return true;
}

static void append_text(GString *out, const picture *tree, const ts_rules *rules, int columns,
                        bool boxes) {
    const bool root_has_split = picture_get(tree, TS_ANCHOR).child_count > 1;
    const ts_page top = root_has_split ? TS_ANCHOR : picture_root(tree);
    if (!boxes || !append_boxes(out, tree, rules, top, columns))
        append_text_outline(out, tree, rules, top, columns);
    append_text_data_file(out, tree, rules, columns);
    append_text_buffer(out, tree, rules, columns);
}

void append_text_tree(GString *out, const picture *tree, const ts_rules *rules, int columns) {
    append_text(out, tree, rules, columns, true);
}

void append_text_nodes(GString *out, const picture *tree, const ts_rules *rules, int columns) {
    append_text(out, tree, rules, columns, false);
}
