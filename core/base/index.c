#include "index.h"

#include <stdlib.h>

#include "memory.h"

static void *system_allocate(void *context, size_t size) {
    (void)context;
    return malloc(size);
}

static void system_release(void *context, void *memory) {
    (void)context;
    free(memory);
}

ts_status ts_create(const ts_rules *rules, const ts_allocator *allocator, ts_index **index) {
    *index = NULL;
    if (!ts_rules_check(rules, NULL))
        return TS_BAD_RULES;
    const ts_allocator memory =
        allocator ? *allocator : (ts_allocator){system_allocate, system_release, NULL};
    ts_index *made = memory.allocate(memory.context, sizeof *made);
    if (!made)
        return TS_NO_MEMORY;
    *made = (ts_index){.rules = ts_rules_in_force(rules), .allocator = memory};

    made->anchor = allocate_node(made, false, 1);
    if (made->anchor)
        made->anchor->children[0] = allocate_node(made, true, node_capacity(&made->rules, true));
    if (!made->anchor || !root_of(made) ||
        !allocate_buffer(made, made->rules.buffer, &made->buffer)) {
        ts_destroy(made);
        return TS_NO_MEMORY;
    }
    root_of(made)->page = ++made->last_page;
    *index = made;
    return TS_OK;
}

void ts_destroy(ts_index *index) {
    if (!index)
        return;
    release_tree(index, index->anchor);
    release_reserved_nodes(index);
    release_leaving_texts(index);
    release_memory(index, index->buffer.frames);
    release_memory(index, index->data_pages.pages);
    release_memory(index, index->buckets.rows);
    release_memory(index, index);
}

void begin_operation(ts_index *index) {
    index->operation++;
    index->step++;
    index->outcome = (ts_outcome){0};
}

ts_outcome ts_outcome_so_far(const ts_index *index) {
    return index->outcome;
}

ts_status end_operation(ts_index *index, ts_result result, ts_outcome *outcome) {
    index->outcome.result = result;
    if (outcome)
        *outcome = index->outcome;
    return TS_OK;
}

const ts_rules *ts_rules_of(const ts_index *index) {
    return &index->rules;
}

size_t ts_key_count(const ts_index *index) {
    return index->key_count;
}

int ts_height(const ts_index *index) {
    return root_of(index)->level + 1;
}

const ts_node *ts_root(const ts_index *index) {
    return root_of(index);
}

ts_page ts_node_page(const ts_node *n) {
    return n->page;
}

bool ts_node_is_leaf(const ts_node *n) {
    return is_leaf(n);
}

int ts_node_key_count(const ts_node *n) {
    return n->count;
}

ts_key ts_node_key(const ts_node *n, int slot) {
    return key_of(&n->keys[slot]);
}

const ts_node *ts_node_child(const ts_node *n, int slot) {
    return n->children[slot];
}

int ts_node_child_count(const ts_node *n) {
    return child_count(n);
}

ts_child_keys ts_node_child_keys(const ts_node *n) {
    return n->child_keys;
}

const char *ts_result_name(ts_result result) {
    static const char *const names[] = {
        [TS_INSERTED] = "inserted", [TS_EXISTS] = "exists", [TS_DELETED] = "deleted",
        [TS_ABSENT] = "absent",     [TS_FOUND] = "found",   [TS_DONE] = "done",
    };
    return names[result];
}

const char *ts_event_name(ts_event_type type) {
    static const char *const names[TS_EVENT_TYPE_COUNT] = {
        [TS_EVENT_LOAD] = "load",
        [TS_EVENT_RULES] = "rules",
        [TS_EVENT_VISIT] = "visit",
        [TS_EVENT_INSERT] = "insert",
        [TS_EVENT_REMOVE] = "remove",
        [TS_EVENT_REPLACE] = "replace",
        [TS_EVENT_OVERFLOW] = "overflow",
        [TS_EVENT_UNDERFLOW] = "underflow",
        [TS_EVENT_FULL] = "full",
        [TS_EVENT_MINIMAL] = "minimal",
        [TS_EVENT_GAPS] = "gaps",
        [TS_EVENT_SPLIT] = "split",
        [TS_EVENT_COMPENSATION] = "compensation",
        [TS_EVENT_MERGE] = "merge",
        [TS_EVENT_SEPARATOR] = "separator",
        [TS_EVENT_ROOT_GROWTH] = "root-growth",
        [TS_EVENT_ROOT_SHRINK] = "root-shrink",
        [TS_EVENT_NEXT_LEAF] = "next-leaf",
        [TS_EVENT_MATCH] = "match",
        [TS_EVENT_RECORD] = "record",
        [TS_EVENT_SORT] = "sort",
        [TS_EVENT_NEW_LEAF] = "new-leaf",
        [TS_EVENT_COMPACT] = "compact",
        [TS_EVENT_STOP] = "stop",
    };
    return names[type];
}
