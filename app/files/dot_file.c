#include "files/dot_file.h"

enum { STRING_BLOCK_BYTES = 4096 };

dot_file *dot_file_new(void) {
    dot_file *self = g_new(dot_file, 1);
    *self = (dot_file){.strings = g_string_chunk_new(STRING_BLOCK_BYTES),
                       .name = "",
                       .label = "",
                       .nodes = g_array_new(false, false, sizeof(dot_file_node)),
                       .edges = g_array_new(false, false, sizeof(dot_file_edge))};
    return self;
}

void dot_file_free(dot_file *self) {
    g_string_chunk_free(self->strings);
    g_array_unref(self->nodes);
    g_array_unref(self->edges);
    g_free(self);
}
