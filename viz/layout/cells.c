#include "layout/cells.h"

#include <math.h>

enum {
    MOST_FREE_SLOTS = 8, /* in larger nodes free slots are not drawn */
    HIDDEN_WIDTH = 60,   /* and that of its count */
    HEAD_MARGIN = 78,    /* beside a head, for the words "memory" and "disk" */
    SHORTEST_GAUGE = 44,
    DIGIT_WIDTH = 11,
    /* In a folded tree: */
    KEYS_NEAR_SPOT = 8,
    KEYS_AT_EACH_END = 2,
};

static int digits_in(int number) {
    return g_snprintf(NULL, 0, "%d", number);
}

static void add_cell(layout *self, guint owner, cell added, double width) {
    placed_node *node = layout_node(self, owner);
    added.owner = owner;
    added.area = (box){.x = node->area.width, .width = width, .height = NODE_HEIGHT};
    node->area.width += width;
    node->cell_count++;
    g_array_append_val(self->cells, added);
}

/* The outermost key of a subtree that has one. */
static const char *edge_key(const picture *tree, ts_page page, ts_side side) {
    const picture_node node = picture_get(tree, page);
    if (picture_count(tree, page).leaf_keys == 0)
        return NULL;
    for (int i = 0; i < node.child_count; i++) {
        const int slot = side == TS_LEFT ? i : node.child_count - 1 - i;
        const char *key = edge_key(tree, node.children[slot], side);
        if (key)
            return key;
    }
    return picture_key_text(tree, node.keys[side == TS_LEFT ? 0 : node.key_count - 1]);
}

static text_style key_style(const layout *self) {
    return (text_style){
        .size = KEY_SIZE, .weight = WEIGHT_MEDIUM, .width = self->density.widest_key, .lines = 1};
}

static double key_width(const layout *self, const layout_request *request, const cell *key) {
    double text = typeset(request->type, key->text, key->style)->width;
    if (key->tag.text[0])
        text += typeset(request->type, key->tag.text, (text_style){.size = self->density.tag_size})
                    ->width;
    return fmax(self->density.narrowest_key, ceil(text) + 2 * self->density.key_padding);
}

static key_tag tag_of(const layout_request *request, int level, ts_key_id id) {
    const ts_duplicates rule = request->rules->duplicates;
    const ts_record address = picture_key_address(request->tree, id);
    const bool is_entry = level == 0 || !ts_kind_about(request->rules->kind)->keys_in_leaves;
    key_tag tag = {.lowered = rule == TS_DUPLICATES_ADDRESS};
    if (rule == TS_DUPLICATES_ADDRESS && address > 0) {
        g_snprintf(tag.text, sizeof tag.text, "%u", address);
    } else if (rule == TS_DUPLICATES_BUCKET && is_entry) {
        const size_t records = storage_bucket_size(picture_storage(request->tree), address);
        if (records > 1)
            g_snprintf(tag.text, sizeof tag.text, "×%zu", records);
    }
    return tag;
}

static void add_keys(layout *self, const layout_request *request, guint owner, int first, int end) {
    const picture_node node = picture_get(request->tree, layout_node(self, owner)->page);
    const size_t omitted = picture_omitted_prefix(request->tree, request->rules, node.page);
    for (int slot = first; slot < end; slot++) {
        const ts_key_id id = node.keys[slot];
        const char *text = picture_key_text(request->tree, id);
        const cell key = {.kind = CELL_KEY,
                          .slot = slot,
                          .count = 1,
                          .id = id,
                          .source = picture_key_source(request->tree, id),
                          .address = picture_key_address(request->tree, id),
                          .text = text,
                          .style = key_style(self),
                          .omitted = MIN(omitted, strlen(text)),
                          .tag = tag_of(request, node.level, id)};
        add_cell(self, owner, key, key_width(self, request, &key));
    }
}

static void add_first_entry(layout *self, const layout_request *request, guint head) {
    const ts_page leaf = picture_edge_leaf(request->tree, TS_ANCHOR, TS_LEFT);
    const char *text = edge_key(request->tree, leaf, TS_LEFT);
    const cell first = {.kind = CELL_FIRST,
                        .slot = -1,
                        .count = 1,
                        .text = text ? text : "",
                        .style = key_style(self)};
    add_cell(self, head, first, key_width(self, request, &first));
}

/* One cell for the keys from `first` to `end`, unless that would hide just one. */
static void hide_keys(layout *self, const layout_request *request, guint owner, int first,
                      int end) {
    if (end - first < 2)
        add_keys(self, request, owner, first, end);
    else
        add_cell(self, owner, (cell){.kind = CELL_HIDDEN, .slot = first, .count = end - first},
                 HIDDEN_WIDTH + DIGIT_WIDTH * digits_in(end - first));
}

static const spot *spot_in(const layout_request *request, ts_page page) {
    for (int i = request->spot_count - 1; i >= 0; i--)
        if (request->spots[i].page == page)
            return &request->spots[i];
    return NULL;
}

static void add_some_keys(layout *self, const layout_request *request, guint owner, int count) {
    const spot *action = spot_in(request, layout_node(self, owner)->page);
    if (action) {
        const int first = CLAMP(action->slot - KEYS_NEAR_SPOT / 2, 0, count - KEYS_NEAR_SPOT);
        hide_keys(self, request, owner, 0, first);
        add_keys(self, request, owner, first, first + KEYS_NEAR_SPOT);
        hide_keys(self, request, owner, first + KEYS_NEAR_SPOT, count);
    } else {
        add_keys(self, request, owner, 0, KEYS_AT_EACH_END);
        hide_keys(self, request, owner, KEYS_AT_EACH_END, count - KEYS_AT_EACH_END);
        add_keys(self, request, owner, count - KEYS_AT_EACH_END, count);
    }
}

static bool is_root(const layout_request *request, ts_page page) {
    return picture_root(request->tree) == page &&
           picture_get(request->tree, TS_ANCHOR).child_count == 1;
}

static int most_size(const layout_request *request, const placed_node *node) {
    if (node->form == FORM_ANCHOR)
        return TS_UNLIMITED;
    return is_root(request, node->page) ? ts_max_root_size(request->rules, node->level == 0)
                                        : ts_max_size(request->rules, node->level == 0);
}

static int least_size(const layout_request *request, const placed_node *node) {
    if (is_root(request, node->page))
        return 0;
    const picture_node parent =
        picture_get(request->tree, picture_get(request->tree, node->page).parent);
    return ts_min_size_among(request->rules, node->level == 0, parent.child_count,
                             parent.page == TS_ANCHOR || is_root(request, parent.page));
}

static gauge gauge_of(const layout_request *request, const placed_node *node) {
    if (request->rules->page_size == 0 || node->form != FORM_OPEN || node->is_head)
        return (gauge){0};
    return (gauge){picture_node_size(request->tree, request->rules, node->page),
                   least_size(request, node), most_size(request, node)};
}

/* The first slot that lies past the node's maximum, whether or not a key is there. */
static int first_slot_past_end(const layout_request *request, const placed_node *node) {
    if (node->gauge.most == 0)
        return most_size(request, node);
    const picture_node keys = picture_get(request->tree, node->page);
    const int omitted = (int)picture_omitted_prefix(request->tree, request->rules, node->page);
    int slot = keys.key_count;
    for (int size = node->gauge.size; size > node->gauge.most && slot > 0;)
        size -= (int)strlen(picture_key_text(request->tree, keys.keys[--slot])) - omitted +
                TS_KEY_BYTES;
    return node->gauge.size > node->gauge.most ? slot : TS_UNLIMITED;
}

static int slots_drawn(const layout_request *request, const placed_node *node) {
    if (node->is_head)
        return 0;
    const bool few =
        !request->bare && ts_max_size(request->rules, node->level == 0) <= MOST_FREE_SLOTS;
    return few && node->form == FORM_OPEN && node->gauge.most == 0 ? most_size(request, node) : 1;
}

/* Widens the cells before slot `end` until the gauge and its figures fit below them. */
static void make_room_for_gauge(layout *self, placed_node *node, int end) {
    const int figures = 2 * digits_in(node->gauge.most) + 1;
    const double stretch =
        fmax(1, (SHORTEST_GAUGE + DIGIT_WIDTH * figures) / (node->area.width - node->excess));
    node->area.width = 0;
    for (guint i = node->first_cell; i < self->cells->len; i++) {
        cell *it = layout_cell(self, i);
        it->area.x = node->area.width;
        it->area.width *= it->slot < end ? stretch : 1;
        node->area.width += it->area.width;
    }
}

void measure_node(layout *self, const layout_request *request, guint index) {
    placed_node *node = layout_node(self, index);
    const int count = picture_get(request->tree, node->page).key_count;
    node->key_count = (size_t)count;
    node->first_cell = self->cells->len;
    node->gauge = gauge_of(request, node);

    if (node->is_head)
        add_first_entry(self, request, index);
    if (self->folded && count > KEYS_NEAR_SPOT + 2)
        add_some_keys(self, request, index, count);
    else
        add_keys(self, request, index, 0, count);
    for (int slot = count; slot < slots_drawn(request, node); slot++)
        add_cell(self, index, (cell){.kind = CELL_FREE, .slot = slot, .count = 1},
                 self->density.free_slot);

    const int end = MAX(1, first_slot_past_end(request, node));
    for (guint i = node->first_cell; i < self->cells->len; i++)
        if (layout_cell(self, i)->slot >= end)
            node->excess += layout_cell(self, i)->area.width;
    if (node->gauge.most > 0)
        make_room_for_gauge(self, node, end);
    /* An overfull node bulges into the gaps beside it, so that its neighbours can stay put. */
    node->room = node->area.width + (node->is_head ? 2 * HEAD_MARGIN : 0) -
                 fmin(node->excess, 2 * (self->density.gap - self->density.narrowest_gap));
}

void measure_fold(const layout *self, const layout_request *request, placed_node *fold) {
    const bool inner_keys_count = !ts_kind_about(request->rules->kind)->keys_in_leaves;
    const ts_page parent = layout_node(self, (guint)fold->parent)->page;
    const ts_page *pages = picture_get(request->tree, parent).children + fold->slot;
    for (int i = 0; i < fold->span; i++) {
        const picture_totals below = picture_count(request->tree, pages[i]);
        fold->key_count += below.leaf_keys + (inner_keys_count ? below.inner_keys : 0);
        if (!fold->low)
            fold->low = edge_key(request->tree, pages[i], TS_LEFT);
        if (!fold->high)
            fold->high = edge_key(request->tree, pages[fold->span - 1 - i], TS_RIGHT);
    }
    fold->area.width = FOLD_WIDTH;
    fold->room = FOLD_WIDTH - self->density.narrowest_gap;
}
