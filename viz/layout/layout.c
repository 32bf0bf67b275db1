#include "layout/layout.h"

#include <math.h>

#include "layout/cells.h"

enum {
    MOST_FOLDS_IN_A_RUN = 3, /* more neighbouring folds than this become one */
    HOOK_INSET = 7,          /* the outermost edges keep clear of the round corners */
    CHAIN_GAP = 22,          /* the least in which an arrow reads */
    LONG_KEY = 230,          /* a folded tree shortens keys to this, and further if it must */
    SHORT_KEY = 70,
};

static const density ROOMY = {.key_padding = 11,
                              .narrowest_key = 48,
                              .free_slot = 48,
                              .tag_size = TAG_SIZE,
                              .gap = 34,
                              .narrowest_gap = 10};
static const density TIGHT = {.key_padding = 6,
                              .narrowest_key = 30,
                              .free_slot = 8,
                              .tag_size = 18,
                              .gap = 12,
                              .narrowest_gap = 8};

/* ---- What is shown ---- */

/* `open` is a set of pages, or NULL if all are open. */
static bool is_open(GHashTable *open, ts_page page) {
    return !open || g_hash_table_contains(open, GUINT_TO_POINTER(page));
}

static void open_with_ancestors(GHashTable *open, const picture *tree, ts_page page) {
    while (g_hash_table_add(open, GUINT_TO_POINTER(page)))
        page = picture_get(tree, page).parent;
}

/* Every spot, and `leaves` leaves around the first. */
static GHashTable *choose_open(const layout_request *request, int leaves) {
    GHashTable *open = g_hash_table_new(NULL, NULL);
    for (int i = 0; i < request->spot_count; i++)
        open_with_ancestors(open, request->tree, request->spots[i].page);
    ts_page ends[] = {[TS_LEFT] = request->spots[0].page, [TS_RIGHT] = request->spots[0].page};
    for (int turn = 1, opened = 1; opened < leaves && turn < 2 * leaves; turn++) {
        const ts_side side = turn % 2 ? TS_RIGHT : TS_LEFT;
        ends[side] = picture_neighbour(request->tree, ends[side], side);
        open_with_ancestors(open, request->tree, ends[side]);
        opened += ends[side] != TS_ANCHOR;
    }
    return open;
}

static void add_node(layout *self, const layout_request *request, placed_node added) {
    const picture_node node = picture_get(request->tree, added.page);
    added.level = node.level;
    added.child_keys = node.child_keys;
    added.area.height = added.is_head ? NODE_HEIGHT : self->node_height;
    if (added.form == FORM_FOLDED)
        measure_fold(self, request, &added);
    g_array_append_val(self->nodes, added);
    if (added.form != FORM_FOLDED)
        measure_node(self, request, self->nodes->len - 1);
}

static void add_children(layout *self, const layout_request *request, GHashTable *open,
                         guint parent) {
    const picture_node node = picture_get(request->tree, layout_node(self, parent)->page);
    for (int slot = 0; slot < node.child_count;) {
        int closed = 0;
        while (slot + closed < node.child_count && !is_open(open, node.children[slot + closed]))
            closed++;
        const int span = closed > MOST_FOLDS_IN_A_RUN ? closed : 1;
        add_node(self, request,
                 (placed_node){.page = node.children[slot],
                               .form = closed > 0 ? FORM_FOLDED : FORM_OPEN,
                               .parent = (int)parent,
                               .slot = slot,
                               .span = span});
        slot += span;
    }
}

/* ---- Where it goes across ---- */

/* Nodes that stand shoulder to shoulder in a row and move as one. */
typedef struct {
    guint first;
    double pull; /* the sum of the shifts that its members want */
    int members; /* those that want one: the nodes with children */
} block;

static double block_shift(const block *b) {
    return b->members > 0 ? b->pull / b->members : 0;
}

/* Packs the row, then lets each parent pull towards the middle of its children. Neighbours that
 * would collide share the move evenly (isotonic regression, by pooling adjacent violators). A node
 * with no children shown stays beside its siblings. */
static void place_row(layout *self, guint first, guint end, const box *below) {
    block *blocks = g_new(block, end - first);
    int count = 0;
    double x = 0;
    for (guint i = first; i < end; i++) {
        placed_node *node = layout_node(self, i);
        node->area.x = x + (node->room - node->area.width) / 2;
        x += node->room + self->density.gap;
        const bool pulls = below[i].width > 0;
        const bool follows = i > first && node[-1].parent == node->parent &&
                             (!pulls || blocks[count - 1].members == 0);
        if (!follows)
            blocks[count++] = (block){.first = i};
        if (!pulls)
            continue;
        blocks[count - 1].pull += box_centre(below[i]).x - box_centre(node->area).x;
        blocks[count - 1].members++;
        while (count > 1 && (blocks[count - 2].members == 0 ||
                             block_shift(&blocks[count - 2]) > block_shift(&blocks[count - 1]))) {
            count--;
            blocks[count - 1].pull += blocks[count].pull;
            blocks[count - 1].members += blocks[count].members;
        }
    }
    double shift = 0;
    for (int b = 0; b < count; b++) {
        shift = blocks[b].members > 0 ? block_shift(&blocks[b]) : shift;
        for (guint i = blocks[b].first; i < (b + 1 < count ? blocks[b + 1].first : end); i++)
            layout_node(self, i)->area.x += shift;
    }
    g_free(blocks);
}

static box claimed(const placed_node *node) {
    return box_around(box_centre(node->area), node->room, NODE_HEIGHT);
}

static void place_across(layout *self) {
    box *below = g_new0(box, self->nodes->len); /* the span of each node's children */
    box all = {0};
    for (guint end = self->nodes->len; end > 0; self->rows++) {
        guint first = end - 1;
        while (first > 0 && layout_node(self, first - 1)->level == layout_node(self, first)->level)
            first--;
        place_row(self, first, end, below);
        for (guint i = first; i < end; i++) {
            const placed_node *node = layout_node(self, i);
            all = all.width > 0 ? box_union(all, claimed(node)) : claimed(node);
            if (node->parent >= 0) {
                box *span = &below[node->parent];
                *span = span->width > 0 ? box_union(*span, claimed(node)) : claimed(node);
            }
        }
        end = first;
    }
    g_free(below);
    self->width = all.width;
    for (guint i = 0; i < self->nodes->len; i++)
        layout_node(self, i)->area.x -= box_centre(all).x;
    for (guint i = 0; i < self->cells->len; i++)
        layout_cell(self, i)->area.x += layout_node(self, layout_cell(self, i)->owner)->area.x;
}

/* With `leaves` 0, nothing is folded. */
static layout *arrange(const layout_request *request, density packing, int leaves) {
    layout *self = g_new(layout, 1);
    *self =
        (layout){.density = packing,
                 .nodes = g_array_new(FALSE, FALSE, sizeof(placed_node)),
                 .cells = g_array_new(FALSE, FALSE, sizeof(cell)),
                 .pages = g_hash_table_new(NULL, NULL),
                 .keys = g_hash_table_new(NULL, NULL),
                 .node_height = NODE_HEIGHT + (request->rules->page_size > 0 ? GAUGE_HEIGHT : 0),
                 .folded = leaves > 0};
    g_autoptr(GHashTable) open = self->folded ? choose_open(request, leaves) : NULL;
    const picture_node anchor = picture_get(request->tree, TS_ANCHOR);
    const bool has_head = ts_kind_about(request->rules->kind)->flat_head;
    const bool rootless = anchor.child_count > 1 || (has_head && anchor.level == 1);
    add_node(self, request,
             (placed_node){.page = rootless ? TS_ANCHOR : picture_root(request->tree),
                           .form = rootless ? FORM_ANCHOR : FORM_OPEN,
                           .is_head = has_head,
                           .parent = -1});
    for (guint i = 0; i < self->nodes->len; i++)
        if (layout_node(self, i)->form != FORM_FOLDED)
            add_children(self, request, open, i);
    place_across(self);
    return self;
}

/* NULL if the whole tree is wider than `width`. */
static layout *arrange_whole(const layout_request *request, density packing, double width) {
    const picture_totals all = picture_count(request->tree, TS_ANCHOR);
    const double at_least =
        (double)all.leaf_keys * packing.narrowest_key + (double)(all.leaves - 1) * packing.gap;
    layout *self = at_least <= width ? arrange(request, packing, 0) : NULL;
    if (self && self->width > width)
        g_clear_pointer(&self, layout_free);
    return self;
}

/* One open leaf, with keys as long as there is room for. */
static layout *arrange_least(const layout_request *request, density packing) {
    for (int widest = LONG_KEY;; widest -= widest / 5) {
        packing.widest_key = widest;
        layout *self = arrange(request, packing, 1);
        if (self->width <= request->whole_width || widest < SHORT_KEY)
            return self;
        layout_free(self);
    }
}

/* Opens as many leaves as the budget allows, found by bisection. */
static layout *arrange_folded(const layout_request *request, density packing) {
    layout *best = arrange_least(request, packing);
    int fitting = 1;
    int too_many = 2 + (int)(request->folded_width / (packing.narrowest_key + packing.gap));
    while (too_many - fitting > 1) {
        const int leaves = (fitting + too_many) / 2;
        layout *trial = arrange(request, best->density, leaves);
        const bool fits = trial->width <= fmax(request->folded_width, best->width);
        layout_free(fits ? best : trial);
        best = fits ? trial : best;
        *(fits ? &fitting : &too_many) = leaves;
    }
    return best;
}

static void finish(layout *self, const layout_request *request) {
    for (guint i = 0; i < self->nodes->len; i++) {
        placed_node *node = layout_node(self, i);
        g_hash_table_insert(self->pages, GUINT_TO_POINTER(node->page), GUINT_TO_POINTER(i + 1));
        if (!has_leaf_chain(request->rules) || node->level > 0 || i + 1 == self->nodes->len)
            continue;
        node->chained =
            node[1].parent == node->parent ||
            picture_neighbour(request->tree, layout_node(self, (guint)node->parent)->page,
                              TS_RIGHT) == layout_node(self, (guint)node[1].parent)->page;
    }
    for (guint i = 0; i < self->cells->len; i++)
        if (layout_cell(self, i)->kind == CELL_KEY)
            g_hash_table_insert(self->keys, GUINT_TO_POINTER(layout_cell(self, i)->id),
                                GUINT_TO_POINTER(i + 1));
}

layout *layout_new(const layout_request *request) {
    density tight = TIGHT;
    tight.gap = has_leaf_chain(request->rules) ? CHAIN_GAP : tight.gap;
    layout *self = arrange_whole(request, ROOMY, request->roomy_width);
    if (!self)
        self = arrange_whole(request, tight, request->whole_width);
    if (!self)
        self = arrange_folded(request, tight);
    finish(self, request);
    return self;
}

void layout_free(layout *self) {
    if (!self)
        return;
    g_array_unref(self->nodes);
    g_array_unref(self->cells);
    g_hash_table_unref(self->pages);
    g_hash_table_unref(self->keys);
    g_free(self);
}

/* A child's own key points to it, and so does an entry of a head. Elsewhere the pointers lie
 * between the keys. */
static double hook_x(const layout *self, const placed_node *parent, const placed_node *child) {
    const int first = child->slot - parent->is_head;
    const int last = child->slot + child->span - (parent->child_keys == TS_CHILD_KEYS_NONE);
    return (layout_gap_x(self, parent, first) + layout_gap_x(self, parent, last)) / 2;
}

void layout_space_rows(layout *self, double pitch) {
    self->pitch = pitch;
    for (guint i = 0; i < self->nodes->len; i++) {
        placed_node *node = layout_node(self, i);
        node->area.y = -node->level * pitch - NODE_HEIGHT / 2.0;
        if (node->parent < 0)
            continue;
        const placed_node *parent = layout_node(self, (guint)node->parent);
        const double x = hook_x(self, parent, node);
        node->hook =
            (point){CLAMP(x, parent->area.x + HOOK_INSET, box_right(parent->area) - HOOK_INSET),
                    box_bottom(parent->area)};
    }
    for (guint i = 0; i < self->cells->len; i++)
        layout_cell(self, i)->area.y = layout_node(self, layout_cell(self, i)->owner)->area.y;
}

/* ---- Looking things up ---- */

placed_node *layout_find_page(const layout *self, ts_page page) {
    const guint found = GPOINTER_TO_UINT(g_hash_table_lookup(self->pages, GUINT_TO_POINTER(page)));
    return found ? layout_node(self, found - 1) : NULL;
}

cell *layout_find_key(const layout *self, ts_key_id id) {
    const guint found = GPOINTER_TO_UINT(g_hash_table_lookup(self->keys, GUINT_TO_POINTER(id)));
    return found ? layout_cell(self, found - 1) : NULL;
}

cell *layout_find_slot(const layout *self, const placed_node *node, int slot) {
    for (guint i = 0; i < node->cell_count; i++) {
        cell *it = layout_cell(self, node->first_cell + i);
        if (slot >= it->slot && slot < it->slot + it->count)
            return it;
    }
    return NULL;
}

cell *layout_key_at(const layout *self, const placed_node *node, int slot) {
    cell *it = layout_find_slot(self, node, slot);
    return it && it->kind == CELL_KEY ? it : NULL;
}

double layout_gap_x(const layout *self, const placed_node *node, int slot) {
    const cell *it = layout_find_slot(self, node, slot);
    if (!it)
        return box_right(node->area);
    return it->area.x + it->area.width * (slot - it->slot) / it->count;
}
