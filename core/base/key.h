/* Keys as nodes store them, and their order. */
#ifndef CORE_KEY_H
#define CORE_KEY_H

#include "treestep.h"

/* The spelling of a key. A separator shares it with the key that it was copied or cut from, so
 * making a separator needs no memory. */
typedef struct {
    uint32_t users;
    ts_record address;
    char bytes[];
} shared_text;

/* `rank` abbreviates the key in a way that keeps the order: the whole part of a number, the
 * start of a text, or that of a first field. Most comparisons end there and never touch the text.
 */
typedef struct {
    uint64_t rank;
    shared_text *text;
    ts_key_id id;
    uint8_t length;
    bool rank_is_all; /* the abbreviation leaves nothing out */
    bool has_address; /* a prefix separator has none, unless it parts two equal keys */
} entry;

/* A key that is being looked for. It borrows its text. */
typedef struct {
    uint64_t rank;
    ts_key key;
    ts_key_type type;
    ts_record address; /* decides between equal keys, if `by_address` */
    bool rank_is_all, by_address;
    bool after_longer; /* as the end of a scan, it follows all keys that start with its fields */
} probe;

/* Addresses for a probe that comes before all records with its key, and after them. */
#define BEFORE_ALL ((ts_record)0)
#define AFTER_ALL ((ts_record)UINT32_MAX)

bool key_is_valid(const ts_rules *rules, ts_key key);
probe probe_for(const ts_rules *rules, ts_key key, ts_record address);

static inline ts_key key_of(const entry *e) {
    return (ts_key){e->text->bytes, e->length};
}

static inline ts_record address_of(const entry *e) {
    return e->has_address ? e->text->address : BEFORE_ALL;
}

static inline probe probe_at(const ts_rules *rules, const entry *e) {
    return (probe){.rank = e->rank,
                   .key = key_of(e),
                   .type = rules->key_type,
                   .address = address_of(e),
                   .rank_is_all = e->rank_is_all,
                   .by_address = rules->duplicates == TS_DUPLICATES_ADDRESS};
}

/* Negative, zero or positive as the probe's key sorts before, with or after the entry's. */
static inline int compare_keys(const probe *p, const entry *e) {
    if (p->rank != e->rank)
        return p->rank < e->rank ? -1 : 1;
    if (p->rank_is_all && e->rank_is_all)
        return 0;
    return ts_key_compare(p->type, p->key, key_of(e));
}

/* The same in the order of the tree, where addresses may decide. */
static inline int compare(const probe *p, const entry *e) {
    const int order = compare_keys(p, e);
    if (order != 0 || !p->by_address)
        return order;
    return (p->address > address_of(e)) - (p->address < address_of(e));
}

/* As compare() > 0, but quicker. */
static inline bool is_after(const probe *p, const entry *e) {
    return p->rank != e->rank ? p->rank > e->rank : compare(p, e) > 0;
}

/* A new user of the first `length` bytes of the text. Its id is left at 0. */
entry share_text(const ts_rules *rules, shared_text *text, size_t length);

#endif
