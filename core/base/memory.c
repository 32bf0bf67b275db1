#include "memory.h"

#include <assert.h>
#include <string.h>

#ifdef __GNUC__
#define PREFETCH(address) __builtin_prefetch(address)
#else
#define PREFETCH(address) (void)(address)
#endif

enum { FIRST_HEAD_CAPACITY = 8 };

void *allocate_memory(const ts_index *index, size_t count, size_t size) {
    return count <= SIZE_MAX / size
               ? index->allocator.allocate(index->allocator.context, count * size)
               : NULL;
}

void release_memory(const ts_index *index, void *memory) {
    if (memory)
        index->allocator.release(index->allocator.context, memory);
}

/* While its pool is dealt out anew, a B* node may hold the keys of two. */
int node_capacity(const ts_rules *rules, bool leaf) {
    const int most = ts_max_size(rules, leaf);
    if (most == TS_UNLIMITED)
        return FIRST_HEAD_CAPACITY;
    /* A partial separator may be all prefix, and then no byte of it is stored. */
    const int shortest = !leaf && ts_kind_about(rules->kind)->partial_separators ? 0 : 1;
    const int keys = rules->page_size > 0 ? most / (shortest + TS_KEY_BYTES) + 1 : most;
    return rules->overflow == TS_OVERFLOW_TWO_THREE ? 2 * keys + 2 : keys + 1;
}

/* One block: the node, its keys, and after them its children. */
node *allocate_node(const ts_index *index, bool leaf, int capacity) {
    const size_t keys = (size_t)capacity * sizeof(entry);
    const size_t children = leaf ? 0 : ((size_t)capacity + 1) * sizeof(node *);
    node *n = allocate_memory(index, 1, sizeof *n + keys + children);
    if (n)
        *n = (node){.capacity = capacity, .children = leaf ? NULL : (node **)(n->keys + capacity)};
    return n;
}

/* The rules give the size, since to read the node's count would already mean to wait. */
void prefetch_node(const ts_rules *rules, const node *n) {
    enum { CACHE_LINE = 64, MOST_WORTH_FETCHING = 2048 };
    const size_t full = sizeof *n + (size_t)rules->max_keys * sizeof(entry);
    for (size_t offset = 0; offset < full && offset < MOST_WORTH_FETCHING; offset += CACHE_LINE)
        PREFETCH((const char *)n + offset);
}

void release_tree(const ts_index *index, node *n) {
    if (!n)
        return;
    for (int i = 0; i < n->count; i++)
        release_entry(index, &n->keys[i]);
    for (int i = 0; i < child_count(n); i++)
        release_tree(index, n->children[i]);
    release_memory(index, n);
}

static spares *spares_of(ts_index *index, bool leaf) {
    return leaf ? &index->spare_leaves : &index->spare_inner;
}

static bool reserve(ts_index *index, bool leaf, size_t wanted, int capacity) {
    spares *pool = spares_of(index, leaf);
    while (pool->count < wanted) {
        node *n = allocate_node(index, leaf, capacity);
        if (!n)
            return false;
        n->next = pool->first;
        *pool = (spares){n, pool->count + 1};
    }
    return true;
}

/* A head that is too small moves to a block of twice the size. */
static bool reserve_head(ts_index *index, size_t more) {
    node *head = is_leaf(root_of(index)) ? index->spare_inner.first : root_of(index);
    const size_t needed = more + (head ? (size_t)head->count : 0);
    if (head && needed <= (size_t)head->capacity)
        return true;
    node *larger = needed < INT32_MAX / 2 ? allocate_node(index, false, 2 * (int)needed) : NULL;
    if (!larger)
        return false;
    if (head == root_of(index)) {
        const node fresh = *larger;
        *larger = *head;
        larger->capacity = fresh.capacity;
        larger->children = fresh.children;
        memcpy(larger->keys, head->keys, (size_t)head->count * sizeof(entry));
        memcpy(larger->children, head->children, ((size_t)head->count + 1) * sizeof(node *));
        index->anchor->children[0] = larger;
    } else {
        index->spare_inner = (spares){larger, 1};
    }
    release_memory(index, head);
    return true;
}

bool reserve_nodes(ts_index *index, size_t leaves, size_t inner) {
    if (!reserve(index, true, leaves, node_capacity(&index->rules, true)))
        return false;
    return ts_kind_about(index->rules.kind)->flat_head
               ? reserve_head(index, leaves)
               : reserve(index, false, inner, node_capacity(&index->rules, false));
}

/* Where sizes are bytes, a refreshed separator can start a second round of splits. */
bool reserve_for_splits(ts_index *index) {
    const size_t height = (size_t)root_of(index)->level + 1;
    return index->rules.page_size > 0 ? reserve_nodes(index, 2, 2 * height + 1)
                                      : reserve_nodes(index, 1, height);
}

node *take_reserved_node(ts_index *index, bool leaf) {
    spares *pool = spares_of(index, leaf);
    assert(pool->count > 0);
    node *n = pool->first;
    *pool = (spares){n->next, pool->count - 1};
    n->next = NULL;
    return n;
}

void release_reserved_nodes(ts_index *index) {
    while (index->spare_leaves.count > 0)
        release_memory(index, take_reserved_node(index, true));
    while (index->spare_inner.count > 0)
        release_memory(index, take_reserved_node(index, false));
}

/* A zeroed table with the old one's rows at its start, or NULL with the old one left as it is. */
static void *grow_table(const ts_index *index, void *old, size_t *capacity, size_t wanted,
                        size_t row) {
    char *rows = allocate_memory(index, 2 * wanted, row);
    if (!rows)
        return NULL;
    memset(rows, 0, 2 * wanted * row);
    if (old)
        memcpy(rows, old, *capacity * row);
    release_memory(index, old);
    *capacity = 2 * wanted;
    return rows;
}

bool reserve_records(ts_index *index, const ts_rules *rules, size_t last) {
    if (last >= AFTER_ALL)
        return false;
    const size_t pages =
        rules->records == TS_RECORDS_HEAP ? last / (size_t)rules->page_records + 2 : 0;
    if (pages > index->data_pages.capacity) {
        page_state *grown = grow_table(index, index->data_pages.pages, &index->data_pages.capacity,
                                       pages, sizeof *grown);
        if (!grown)
            return false;
        index->data_pages.pages = grown;
    }
    if (rules->duplicates == TS_DUPLICATES_BUCKET && last >= index->buckets.capacity) {
        bucket_row *grown = grow_table(index, index->buckets.rows, &index->buckets.capacity,
                                       last + 1, sizeof *grown);
        if (!grown)
            return false;
        index->buckets.rows = grown;
    }
    return true;
}

/* Frame 1 is the oldest, so an empty buffer fills from its start. */
bool allocate_buffer(const ts_index *index, int frames, buffer *made) {
    const uint32_t ring = (uint32_t)frames + 1;
    *made = (buffer){.frames = frames > 0 ? allocate_memory(index, ring, sizeof(frame)) : NULL};
    for (uint32_t i = 0; made->frames && i < ring; i++)
        made->frames[i] = (frame){.newer = (i + 1) % ring, .older = (i + ring - 1) % ring};
    return made->frames || frames == 0;
}

bool allocate_entry(const ts_index *index, ts_key key, ts_record address, entry *made) {
    shared_text *text = allocate_memory(index, 1, sizeof *text + key.length);
    if (!text)
        return false;
    text->users = 0;
    text->address = address;
    memcpy(text->bytes, key.text, key.length);
    *made = share_text(&index->rules, text, key.length);
    return true;
}

static void release_text(const ts_index *index, shared_text *text) {
    if (--text->users == 0)
        release_memory(index, text);
}

void release_entry(const ts_index *index, const entry *e) {
    release_text(index, e->text);
}

void release_entry_soon(ts_index *index, const entry *e) {
    if (index->leaving.count == MOST_LEAVING)
        release_leaving_texts(index);
    index->leaving.texts[index->leaving.count++] = e->text;
}

void release_leaving_texts(ts_index *index) {
    for (int i = 0; i < index->leaving.count; i++)
        PREFETCH(index->leaving.texts[i]);
    while (index->leaving.count > 0)
        release_text(index, index->leaving.texts[--index->leaving.count]);
}
