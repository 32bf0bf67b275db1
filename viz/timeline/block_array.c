#include "timeline/block_array.h"

#include <string.h>

enum { FIRST_ITEMS = 16 };

block_array block_array_of(size_t item_size) {
    return (block_array){.blocks = g_ptr_array_new_with_free_func(g_free), .item_size = item_size};
}

void block_array_clear(block_array *self) {
    g_clear_pointer(&self->blocks, g_ptr_array_unref);
}

/* Most lessons are small, so the first block starts small too. */
static void double_first_block(block_array *self) {
    const size_t more = self->capacity;
    char *block = g_realloc_n(g_ptr_array_index(self->blocks, 0), 2 * more, self->item_size);
    memset(block + more * self->item_size, 0, more * self->item_size);
    g_ptr_array_index(self->blocks, 0) = block;
    self->capacity += more;
}

static void add_block(block_array *self, size_t items) {
    g_ptr_array_add(self->blocks, g_malloc0_n(items, self->item_size));
    self->capacity += items;
}

void block_array_grow(block_array *self, size_t length) {
    while (self->capacity < length) {
        if (self->capacity == 0)
            add_block(self, FIRST_ITEMS);
        else if (self->capacity < BLOCK_ITEMS)
            double_first_block(self);
        else
            add_block(self, BLOCK_ITEMS);
    }
    self->length = MAX(self->length, length);
}
