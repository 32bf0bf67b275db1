/* An array that grows a block at a time. A GArray doubles: it reserves up to twice what it holds,
 * and needs its old room beside the new. A browser counts all of that, used or not. */
#ifndef VIZ_BLOCK_ARRAY_H
#define VIZ_BLOCK_ARRAY_H

#include <glib.h>

enum { BLOCK_ITEMS = 8192 };

typedef struct {
    GPtrArray *blocks; /* only the first may be shorter than BLOCK_ITEMS, while it is the last */
    size_t item_size;
    size_t length, capacity;
} block_array;

block_array block_array_of(size_t item_size);
void block_array_clear(block_array *self);

/* Makes it at least so long. Items that it has never had are zero. Items may move. */
void block_array_grow(block_array *self, size_t length);

/* Makes it at most so long, and keeps its room. */
static inline void block_array_cut(block_array *self, size_t length) {
    self->length = MIN(self->length, length);
}

#define BLOCK_ITEM(array, type, index)                                                             \
    (((type *)g_ptr_array_index((array)->blocks, (index) / BLOCK_ITEMS))[(index) % BLOCK_ITEMS])

#define BLOCK_LAST(array, type) BLOCK_ITEM(array, type, (array)->length - 1)

#define BLOCK_APPEND(array, type, item)                                                            \
    (block_array_grow(array, (array)->length + 1), BLOCK_LAST(array, type) = (item))

#endif
