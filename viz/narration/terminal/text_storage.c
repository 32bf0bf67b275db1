#include "narration/terminal/text_storage.h"

#include "facts/phrases.h"

enum { ELISION_COLUMNS = 16 }; /* room for " … 1234567 more" */

typedef struct {
    GString *out;
    int room;
    size_t left; /* the items not yet written */
} line;

static line begin_line(GString *out, const char *title, size_t items, int columns) {
    g_string_append(out, title);
    return (line){out, columns - text_columns(title), items};
}

/* Returns false if the line is full. */
static bool add_item(line *self, const char *item) {
    const int width = 1 + text_columns(item);
    if (width + (self->left > 1 ? ELISION_COLUMNS : 0) > self->room) {
        g_string_append_printf(self->out, " … %zu more", self->left);
        return false;
    }
    g_string_append_printf(self->out, " %s", item);
    self->room -= width;
    self->left--;
    return true;
}

static const char *record_item(phrases *words, ts_record record, ts_record last) {
    const char *key = storage_record_key(picture_storage(words->tree), record);
    const uint32_t page = ts_data_page(words->rules, record);
    const bool opens = record == 1 || ts_data_page(words->rules, record - 1) < page;
    const bool closes = record == last || ts_data_page(words->rules, record + 1) > page;
    return phrase(words, "%s%s%s", opens ? phrase(words, "d%u [", page) : "",
                  key ? brief_key(words, key) : "·", closes ? "]" : "");
}

void append_text_data_file(GString *out, const picture *tree, const ts_rules *rules, int columns) {
    if (rules->records != TS_RECORDS_HEAP)
        return;
    g_auto(phrases) words = phrases_under(tree, rules);
    const ts_record last = storage_last_record(picture_storage(tree));
    line file = begin_line(out, last > 0 ? "Data file:" : "Data file: empty", last, columns);
    for (ts_record record = 1; record <= last; record++)
        if (!add_item(&file, record_item(&words, record, last)))
            break;
    g_string_append_c(out, '\n');
}

static int by_last_use(const void *a, const void *b, G_GNUC_UNUSED gpointer context) {
    const ts_frame *first = a;
    const ts_frame *second = b;
    return (first->used > second->used) - (first->used < second->used);
}

void append_text_buffer(GString *out, const picture *tree, const ts_rules *rules, int columns) {
    if (rules->buffer == 0)
        return;
    g_auto(phrases) words = phrases_under(tree, rules);
    g_autoptr(GArray) taken = g_array_new(FALSE, FALSE, sizeof(ts_frame));
    for (int i = 0; i < rules->buffer; i++) {
        const ts_frame frame = storage_frame(picture_storage(tree), i);
        if (frame.page != 0)
            g_array_append_val(taken, frame);
    }
    g_array_sort_with_data(taken, by_last_use, NULL);
    const char *title =
        taken->len == 0
            ? "Buffer: empty"
            : phrase(&words, "Buffer (%u of %d, least recent first, * dirty):", taken->len,
                     rules->buffer);
    line frames = begin_line(out, title, taken->len, columns);
    for (guint i = 0; i < taken->len; i++) {
        const ts_frame *frame = &g_array_index(taken, ts_frame, i);
        if (!add_item(&frames, phrase(&words, "%c%u%s", frame->data ? 'd' : 'p', frame->page,
                                      frame->dirty ? "*" : "")))
            break;
    }
    g_string_append_c(out, '\n');
}
