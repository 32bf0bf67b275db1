/* An index: its tree, its rules, and the bookkeeping for memory, pages and records. */
#ifndef CORE_INDEX_H
#define CORE_INDEX_H

#include "node.h"

typedef struct {
    node *first;
    size_t count;
} spares;

/* Frames are linked in a ring by their last use. frames[0] is no frame but closes the ring. */
typedef struct {
    ts_frame holds;
    node *owner; /* of an index page */
    uint32_t newer, older;
} frame;

typedef struct {
    frame *frames; /* NULL: there is no buffer */
    uint32_t clock;
} buffer;

/* A record's row in the table of buckets. All zero: it is alone in its entry. */
typedef struct {
    ts_record next;           /* the next younger record of its entry */
    ts_record oldest, newest; /* of the entry that has this record's number as its address */
    uint32_t others;          /* that entry's records, less one */
} bucket_row;

enum { MOST_LEAVING = 16 };

struct ts_index {
    ts_rules rules;
    ts_allocator allocator;
    ts_observer observer;
    node *anchor;
    size_t key_count;
    ts_page last_page;
    ts_key_id last_key_id;
    ts_record last_record;
    spares spare_leaves, spare_inner;
    struct {
        shared_text *texts[MOST_LEAVING];
        int count;
    } leaving; /* see release_entry_soon() */
    buffer buffer;
    struct {
        page_state *pages; /* by page number */
        size_t capacity;
    } data_pages;
    struct {
        bucket_row *rows; /* by record number */
        size_t capacity;
    } buckets;
    uint32_t operation, step; /* they count up, for page_state */
    ts_outcome outcome;       /* of the operation that is running */
};

static inline node *root_of(const ts_index *index) {
    return index->anchor->children[0];
}

/* What every operation does first and last. */
void begin_operation(ts_index *index);
ts_status end_operation(ts_index *index, ts_result result, ts_outcome *outcome);

#endif
