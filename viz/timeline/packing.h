/* Keeps a struct of numbers in few bytes, if most of them are zero or small. */
#ifndef VIZ_PACKING_H
#define VIZ_PACKING_H

#include <stdint.h>

#include "timeline/block_array.h"

enum { MOST_PACKED_WORDS = 32 };

/* Appends the words to an array of uint32_t, and returns their place in it. */
uint32_t pack_words(block_array *cells, const uint32_t *words, size_t count);

void unpack_words(const block_array *cells, uint32_t place, uint32_t *words, size_t count);

#endif
