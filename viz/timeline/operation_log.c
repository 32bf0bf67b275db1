#include "timeline/operation_log.h"

#include "timeline/packing.h"

typedef struct {
    uint32_t first_step, last_step;
    uint32_t place; /* of the rest, in `packed` */
} stored_operation;

typedef struct {
    uint64_t count, matches;
    uint64_t reads, writes, hits;
    uint64_t total_reads, total_writes, total_hits;
    uint32_t key, high; /* places in `keys`, from 1; or 0 for none */
    operation_kind kind;
    ask_form asked;
    ts_result result;
} operation_rest;

enum { REST_WORDS = offsetof(operation_rest, result) / sizeof(uint32_t) + 1 };

typedef union {
    operation_rest rest;
    uint32_t words[REST_WORDS];
} operation_words;

operation_log operation_log_empty(void) {
    return (operation_log){.operations = block_array_of(sizeof(stored_operation)),
                           .packed = block_array_of(sizeof(uint32_t)),
                           .keys = block_array_of(sizeof(const char *)),
                           .texts = g_string_chunk_new(4096)};
}

void operation_log_clear(operation_log *self) {
    block_array_clear(&self->operations);
    block_array_clear(&self->packed);
    block_array_clear(&self->keys);
    g_string_chunk_free(self->texts);
}

static uint32_t keep_key(operation_log *self, const char *key) {
    if (!key)
        return 0;
    BLOCK_APPEND(&self->keys, const char *, g_string_chunk_insert(self->texts, key));
    return (uint32_t)self->keys.length;
}

static const char *kept_key(const operation_log *self, uint32_t place) {
    return place > 0 ? BLOCK_ITEM(&self->keys, const char *, place - 1) : NULL;
}

void operation_log_begin(operation_log *self, const operation *what, size_t first_step) {
    const operation_words it = {.rest = {.kind = what->kind,
                                         .asked = what->asked,
                                         .key = keep_key(self, what->key),
                                         .high = keep_key(self, what->high),
                                         .count = what->count}};
    const stored_operation begun = {.first_step = (uint32_t)first_step,
                                    .place = pack_words(&self->packed, it.words, REST_WORDS)};
    BLOCK_APPEND(&self->operations, stored_operation, begun);
}

void operation_log_end(operation_log *self, size_t last_step, const ts_outcome *outcome,
                       page_cost total) {
    stored_operation *ended = &BLOCK_LAST(&self->operations, stored_operation);
    operation_words it;
    unpack_words(&self->packed, ended->place, it.words, REST_WORDS);
    it.rest.result = outcome->result;
    it.rest.matches = outcome->matches;
    it.rest.reads = outcome->reads;
    it.rest.writes = outcome->writes;
    it.rest.hits = outcome->hits;
    it.rest.total_reads = total.reads;
    it.rest.total_writes = total.writes;
    it.rest.total_hits = total.hits;
    block_array_cut(&self->packed, ended->place);
    ended->place = pack_words(&self->packed, it.words, REST_WORDS);
    ended->last_step = (uint32_t)last_step;
}

void operation_log_cut(operation_log *self, size_t count) {
    block_array_cut(&self->operations, count);
}

operation operation_log_get(const operation_log *self, size_t index) {
    const stored_operation *stored = &BLOCK_ITEM(&self->operations, stored_operation, index);
    operation_words it;
    unpack_words(&self->packed, stored->place, it.words, REST_WORDS);
    return (operation){.kind = it.rest.kind,
                       .asked = it.rest.asked,
                       .key = kept_key(self, it.rest.key),
                       .high = kept_key(self, it.rest.high),
                       .count = (size_t)it.rest.count,
                       .first_step = stored->first_step,
                       .last_step = stored->last_step,
                       .outcome = {.result = it.rest.result,
                                   .matches = (size_t)it.rest.matches,
                                   .reads = (size_t)it.rest.reads,
                                   .writes = (size_t)it.rest.writes,
                                   .hits = (size_t)it.rest.hits},
                       .total_reads = (size_t)it.rest.total_reads,
                       .total_writes = (size_t)it.rest.total_writes,
                       .total_hits = (size_t)it.rest.total_hits};
}

step_span operation_log_steps(const operation_log *self, size_t index) {
    const stored_operation *stored = &BLOCK_ITEM(&self->operations, stored_operation, index);
    return (step_span){stored->first_step, stored->last_step};
}
