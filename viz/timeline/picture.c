#include "timeline/picture.h"

#include <glib.h>
#include <string.h>

#include "timeline/block_array.h"

/* A row of key ids or of page numbers. A tree of a million keys has too many for a GArray each. */
typedef struct {
    uint32_t *items;
    int count, capacity;
} row;

typedef struct {
    row keys, children;
    ts_page parent;
    int level;
    ts_child_keys child_keys;
    bool alive;
    bool counted; /* `totals` is up to date; if not, neither are those of the ancestors */
    picture_totals totals;
    bool digested; /* likewise for `digest` */
    uint64_t digest;
} stored_node;

typedef struct {
    const char *text;
    ts_key_id source;
    ts_record address;
} stored_key;

struct picture {
    block_array nodes; /* stored_node, by page */
    block_array keys;  /* stored_key, by id */
    GStringChunk *texts;
    storage *beside;

    /* The rows are cut from a few blocks, so that even a huge picture is quick to free. */
    GPtrArray *blocks;
    uint32_t *unused;
    size_t unused_count;
};

static const ts_page NO_PARENT = UINT32_MAX;

enum { BLOCK_GROWTH = 256 }; /* each block has so many items more than the last */

/* A row doubles when it grows, so the rooms that it leaves behind add up to less than it has. */
static uint32_t *take_room(picture *self, size_t count) {
    if (self->unused_count < count) {
        self->unused_count = count + (size_t)BLOCK_GROWTH * (self->blocks->len + 1);
        self->unused = g_new(uint32_t, self->unused_count);
        g_ptr_array_add(self->blocks, self->unused);
    }
    self->unused_count -= count;
    return self->unused + self->unused_count;
}

static void row_insert(picture *self, row *to, int slot, const uint32_t *items, int count) {
    if (to->count + count > to->capacity) {
        to->capacity = MAX(MAX(to->count + count, 2 * to->capacity), 6);
        uint32_t *room = take_room(self, (size_t)to->capacity);
        if (to->count > 0)
            memcpy(room, to->items, (size_t)to->count * sizeof *items);
        to->items = room;
    }
    memmove(to->items + slot + count, to->items + slot, (size_t)(to->count - slot) * sizeof *items);
    memcpy(to->items + slot, items, (size_t)count * sizeof *items);
    to->count += count;
}

static void row_remove(row *from, int slot, int count) {
    from->count -= count;
    memmove(from->items + slot, from->items + slot + count,
            (size_t)(from->count - slot) * sizeof *from->items);
}

static stored_node *node_at(const picture *self, ts_page page) {
    return &BLOCK_ITEM(&self->nodes, stored_node, page);
}

picture *picture_new(void) {
    picture *self = g_new(picture, 1);
    *self = (picture){.nodes = block_array_of(sizeof(stored_node)),
                      .keys = block_array_of(sizeof(stored_key)),
                      .texts = g_string_chunk_new(4096),
                      .beside = storage_new(),
                      .blocks = g_ptr_array_new_with_free_func(g_free)};
    block_array_grow(&self->nodes, 1);
    node_at(self, TS_ANCHOR)->parent = NO_PARENT;
    picture_name_key(self, &(ts_edit){.key = ts_key_of("")});
    return self;
}

void picture_free(picture *self) {
    if (!self)
        return;
    g_ptr_array_unref(self->blocks);
    block_array_clear(&self->nodes);
    block_array_clear(&self->keys);
    g_string_chunk_free(self->texts);
    storage_free(self->beside);
    g_free(self);
}

/* A key that comes back, as in a compaction, keeps what is known of it. */
void picture_name_key(picture *self, const ts_edit *edit) {
    if (edit->id >= self->keys.length)
        block_array_grow(&self->keys, edit->id + 1);
    stored_key *key = &BLOCK_ITEM(&self->keys, stored_key, edit->id);
    if (!key->text)
        *key = (stored_key){
            g_string_chunk_insert_len(self->texts, edit->key.text, (gssize)edit->key.length),
            edit->source, edit->address};
}

static void forget_totals(picture *self, ts_page page) {
    while (page != NO_PARENT && (node_at(self, page)->counted || node_at(self, page)->digested)) {
        stored_node *node = node_at(self, page);
        node->counted = node->digested = false;
        page = node->parent;
    }
}

static void move_items(picture *self, const ts_edit *edit) {
    const bool keys = edit->type == TS_EDIT_MOVE_KEYS;
    stored_node *giver = node_at(self, edit->page);
    stored_node *taker = node_at(self, edit->other);
    row *from = keys ? &giver->keys : &giver->children;
    for (int i = 0; !keys && i < edit->count; i++)
        node_at(self, from->items[edit->slot + i])->parent = edit->other;
    row_insert(self, keys ? &taker->keys : &taker->children, edit->other_slot,
               from->items + edit->slot, edit->count);
    row_remove(from, edit->slot, edit->count);
    forget_totals(self, edit->other);
}

void picture_apply(picture *self, const ts_edit *edit) {
    if (edit->page >= self->nodes.length)
        block_array_grow(&self->nodes, edit->page + 1);
    stored_node *node = node_at(self, edit->page);
    forget_totals(self, edit->page);
    switch (edit->type) {
    case TS_EDIT_NEW_NODE:
        node->alive = true;
        node->level = edit->level;
        node->child_keys = edit->child_keys;
        node->parent = NO_PARENT;
        break;
    case TS_EDIT_FREE_NODE: node->alive = false; break;
    case TS_EDIT_ADD_KEY: row_insert(self, &node->keys, edit->slot, &edit->id, 1); break;
    case TS_EDIT_DROP_KEY: row_remove(&node->keys, edit->slot, 1); break;
    case TS_EDIT_LINK_CHILD:
        row_insert(self, &node->children, edit->slot, &edit->other, 1);
        node_at(self, edit->other)->parent = edit->page;
        break;
    case TS_EDIT_UNLINK_CHILD:
        row_remove(&node->children, edit->slot, 1);
        node_at(self, edit->other)->parent = NO_PARENT;
        break;
    case TS_EDIT_MOVE_KEYS:
    case TS_EDIT_MOVE_CHILDREN: move_items(self, edit); break;
    case TS_EDIT_ADD_RECORD:
    case TS_EDIT_DROP_RECORD:
    case TS_EDIT_SET_FRAME: storage_apply(self->beside, edit); break;
    }
}

bool picture_has(const picture *self, ts_page page) {
    return page < self->nodes.length && node_at(self, page)->alive;
}

picture_node picture_get(const picture *self, ts_page page) {
    const stored_node *node = node_at(self, page);
    const bool anchor = page == TS_ANCHOR;
    return (picture_node){.page = page,
                          .parent = anchor ? TS_ANCHOR : node->parent,
                          .level =
                              anchor ? node_at(self, picture_root(self))->level + 1 : node->level,
                          .key_count = node->keys.count,
                          .child_count = node->children.count,
                          .keys = node->keys.items,
                          .children = node->children.items,
                          .child_keys = node->child_keys};
}

const char *picture_key_text(const picture *self, ts_key_id id) {
    return BLOCK_ITEM(&self->keys, stored_key, id).text;
}

ts_key_id picture_key_source(const picture *self, ts_key_id id) {
    return BLOCK_ITEM(&self->keys, stored_key, id).source;
}

ts_record picture_key_address(const picture *self, ts_key_id id) {
    return BLOCK_ITEM(&self->keys, stored_key, id).address;
}

const storage *picture_storage(const picture *self) {
    return self->beside;
}

size_t picture_omitted_prefix(const picture *self, const ts_rules *rules, ts_page page) {
    if (!ts_kind_about(rules->kind)->partial_separators || node_at(self, page)->children.count == 0)
        return 0;
    const ts_key_id low = picture_bound(self, page, TS_LEFT);
    const ts_key_id high = picture_bound(self, page, TS_RIGHT);
    if (low == 0 || high == 0)
        return 0;
    const bool included =
        rules->duplicates == TS_DUPLICATES_ADDRESS && picture_key_address(self, high) != 0;
    return (included ? ts_common_prefix : ts_implied_prefix)(
        ts_key_of(picture_key_text(self, low)), ts_key_of(picture_key_text(self, high)));
}

static size_t bytes_of_keys(const picture *self, const row *keys) {
    size_t bytes = 0;
    for (int i = 0; i < keys->count; i++)
        bytes += strlen(picture_key_text(self, keys->items[i]));
    return bytes;
}

int picture_node_size(const picture *self, const ts_rules *rules, ts_page page) {
    const row *keys = &node_at(self, page)->keys;
    if (rules->page_size == 0)
        return keys->count;
    return TS_NODE_BYTES + (int)bytes_of_keys(self, keys) +
           keys->count * (TS_KEY_BYTES - (int)picture_omitted_prefix(self, rules, page));
}

ts_page picture_root(const picture *self) {
    return node_at(self, TS_ANCHOR)->children.items[0];
}

int picture_child_slot(const picture *self, ts_page page) {
    const row *siblings = &node_at(self, node_at(self, page)->parent)->children;
    int slot = 0;
    while (siblings->items[slot] != page)
        slot++;
    return slot;
}

static ts_page edge_child(const picture *self, ts_page page, ts_side side) {
    const row *children = &node_at(self, page)->children;
    return children->items[side == TS_LEFT ? 0 : children->count - 1];
}

ts_page picture_neighbour(const picture *self, ts_page page, ts_side side) {
    if (page == TS_ANCHOR)
        return TS_ANCHOR;
    const ts_page parent = node_at(self, page)->parent;
    const row *siblings = &node_at(self, parent)->children;
    const int slot = picture_child_slot(self, page) + (side == TS_LEFT ? -1 : 1);
    if (slot >= 0 && slot < siblings->count)
        return siblings->items[slot];
    const ts_page uncle = picture_neighbour(self, parent, side);
    return uncle == TS_ANCHOR ? TS_ANCHOR
                              : edge_child(self, uncle, side == TS_LEFT ? TS_RIGHT : TS_LEFT);
}

ts_page picture_edge_leaf(const picture *self, ts_page page, ts_side side) {
    while (node_at(self, page)->children.count > 0)
        page = edge_child(self, page, side);
    return page;
}

ts_key_id picture_bound(const picture *self, ts_page page, ts_side side) {
    for (; page != TS_ANCHOR; page = node_at(self, page)->parent) {
        const picture_node parent = picture_get(self, node_at(self, page)->parent);
        const int left = picture_child_slot(self, page) - (side == TS_LEFT ? 1 : 0);
        if (left >= 0 && left + 1 < parent.child_count)
            return parent.keys[picture_border_slot(&parent, left)];
    }
    return 0;
}

picture_totals picture_count(const picture *self, ts_page page) {
    stored_node *node = node_at(self, page);
    if (node->counted)
        return node->totals;
    const size_t keys = (size_t)node->keys.count;
    picture_totals sum = {.inner_nodes = page != TS_ANCHOR, .inner_keys = keys};
    if (node->children.count == 0)
        sum = (picture_totals){
            .leaves = 1, .leaf_keys = keys, .leaf_bytes = bytes_of_keys(self, &node->keys)};
    for (int i = 0; i < node->children.count; i++) {
        const picture_totals below = picture_count(self, node->children.items[i]);
        sum.leaves += below.leaves;
        sum.leaf_keys += below.leaf_keys;
        sum.leaf_bytes += below.leaf_bytes;
        sum.inner_nodes += below.inner_nodes;
        sum.inner_keys += below.inner_keys;
    }
    node->totals = sum;
    node->counted = true;
    return sum;
}

static uint64_t stir(uint64_t hash, uint64_t value) {
    hash = (hash ^ value) * UINT64_C(0x9E3779B97F4A7C15);
    return hash ^ hash >> 29;
}

static uint64_t digest_of(const picture *self, ts_page page) {
    stored_node *node = node_at(self, page);
    if (node->digested)
        return node->digest;
    uint64_t hash = stir(1, (uint64_t)node->keys.count);
    for (int i = 0; i < node->keys.count; i++) {
        for (const char *byte = picture_key_text(self, node->keys.items[i]); *byte; byte++)
            hash = stir(hash, (unsigned char)*byte);
        hash = stir(hash, 0);
    }
    for (int i = 0; i < node->children.count; i++)
        hash = stir(hash, digest_of(self, node->children.items[i]));
    node->digest = hash;
    node->digested = true;
    return hash;
}

uint64_t picture_digest(const picture *self) {
    return digest_of(self, TS_ANCHOR);
}
