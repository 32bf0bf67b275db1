#include "check/printed_tree.h"

#include "lesson/script/tree_reader.h"
#include "sketch/sketch.h"

enum { STRING_BLOCK_BYTES = 1024 };

/* A program's keys are taken just as they are. The reader of people's text would drop a "null", and
 * would wonder whether "1,200" is one number. */
static ts_shape *read_exactly(const char *line, GStringChunk *strings, GError **error) {
    g_auto(scanner) in = scanner_start("", line);
    key_census census = {.reading = READ_EXACTLY, .expects_child_keys = true};
    g_autoptr(GError) failure = NULL;
    ts_shape *shape = read_bracketed_tree(&in, strings, &census, &failure);
    if (!shape) {
        const char *where = failure->message + strlen(":1:");
        g_set_error(error, LESSON_ERROR, LESSON_ERROR_INPUT, "at column %s", where);
    } else if (scan_more(&in, AMONG_KEYS)) {
        tree_free(shape);
        return read_lone_tree(line, strings, error);
    }
    return shape;
}

static const char *first_bad_key(const ts_shape *node, ts_key_type type) {
    for (size_t i = 0; i < node->count; i++)
        if (!ts_key_is_valid(type, node->keys[i]))
            return node->keys[i].text;
    const char *found = NULL;
    for (size_t i = 0; !found && i < ts_shape_child_count(node); i++)
        found = first_bad_key(&node->children[i], type);
    return found;
}

printed_tree *printed_tree_read(const char *line, ts_key_type type, GError **error) {
    printed_tree *self = g_new0(printed_tree, 1);
    self->strings = g_string_chunk_new(STRING_BLOCK_BYTES);
    self->shape = read_exactly(line, self->strings, error);
    const char *bad = self->shape ? first_bad_key(self->shape, type) : NULL;
    if (bad)
        g_set_error(error, LESSON_ERROR, LESSON_ERROR_INPUT,
                    "%s stands in the place of a key, but it is no number", quote(bad).text);
    if (self->shape && !bad)
        return self;
    printed_tree_free(self);
    return NULL;
}

char *printed_tree_text(const printed_tree *self) {
    g_autoptr(sketch) drawn = sketch_of(view_of_shape(self->shape));
    return sketch_text(drawn);
}

void printed_tree_free(printed_tree *self) {
    g_clear_pointer(&self->shape, tree_free);
    g_string_chunk_free(self->strings);
    g_free(self);
}
