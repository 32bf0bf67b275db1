/* The first cell has a bit for each word that is not zero. Those words follow, seven bits to a
 * byte, the lowest first. A byte's eighth bit says that its word goes on. */
#include "timeline/packing.h"

#include <stdbool.h>
#include <string.h>

enum { BITS = 7, GOES_ON = 1 << BITS, MOST_BYTES = 5 * MOST_PACKED_WORDS };

uint32_t pack_words(block_array *cells, const uint32_t *words, size_t count) {
    uint32_t present = 0;
    uint8_t bytes[MOST_BYTES];
    size_t length = 0;
    for (size_t i = 0; i < count; i++) {
        uint32_t word = words[i];
        if (word == 0)
            continue;
        present |= UINT32_C(1) << i;
        for (; word >= GOES_ON; word >>= BITS)
            bytes[length++] = (uint8_t)(word | GOES_ON);
        bytes[length++] = (uint8_t)word;
    }
    const size_t needed = 1 + (length + sizeof present - 1) / sizeof present;
    const size_t left_in_block = BLOCK_ITEMS - cells->length % BLOCK_ITEMS;
    const size_t place = cells->length + (needed > left_in_block ? left_in_block : 0);
    block_array_grow(cells, place + needed);
    uint32_t *first = &BLOCK_ITEM(cells, uint32_t, place);
    *first = present;
    memcpy(first + 1, bytes, length);
    return (uint32_t)place;
}

void unpack_words(const block_array *cells, uint32_t place, uint32_t *words, size_t count) {
    const uint32_t *first = &BLOCK_ITEM(cells, uint32_t, place);
    const uint8_t *byte = (const uint8_t *)(first + 1);
    for (size_t i = 0; i < count; i++) {
        uint32_t word = 0;
        bool goes_on = *first >> i & 1;
        for (int shift = 0; goes_on; shift += BITS, byte++) {
            word |= (uint32_t)(*byte % GOES_ON) << shift;
            goes_on = *byte >= GOES_ON;
        }
        words[i] = word;
    }
}
