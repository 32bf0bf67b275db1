#include "draw/typesetter.h"

#include <string.h>

#include "draw/type_engine.h"
#include "text/key_order.h"
#include "text/key_text.h"

/* Several frames' worth. When it is reached, all is forgotten at once. */
enum { MOST_REMEMBERED = 4000 };

typedef struct {
    const char *text;
    text_style style;
    const set_text *result;
} memo;

struct typesetter {
    type_engine *engine;
    GHashTable *memos; /* a set */
    guint most_memos;
};

static guint hash_memo(gconstpointer item) {
    const memo *it = item;
    return g_str_hash(it->text) * 31 + (guint)(it->style.size * 8 + it->style.width);
}

static gboolean same_memo(gconstpointer first, gconstpointer second) {
    const memo *a = first;
    const memo *b = second;
    return a->style.size == b->style.size && a->style.weight == b->style.weight &&
           a->style.width == b->style.width && a->style.lines == b->style.lines &&
           a->style.centred == b->style.centred && g_str_equal(a->text, b->text);
}

static void free_memo(gpointer item) {
    memo *it = item;
    set_text_unref(it->result);
    g_free(it);
}

typesetter *typesetter_new(void) {
    typesetter *self = g_new(typesetter, 1);
    self->engine = type_engine_new();
    self->most_memos = MOST_REMEMBERED;
    self->memos = g_hash_table_new_full(hash_memo, same_memo, free_memo, NULL);
    return self;
}

void typesetter_limit(typesetter *self, guint most_texts) {
    self->most_memos = most_texts;
}

void typesetter_free(typesetter *self) {
    if (!self)
        return;
    g_hash_table_unref(self->memos);
    type_engine_free(self->engine);
    g_free(self);
}

static const set_text *set_anew(const typesetter *self, const char *text, text_style style) {
    set_text *made = g_rc_box_new0(set_text);
    g_autofree char *shown = printable(text);
    made->string = keys_left_to_right(shown);
    type_engine_set(self->engine, made, style);
    return made;
}

const set_text *typeset(typesetter *self, const char *text, text_style style) {
    const memo *known = g_hash_table_lookup(self->memos, &(memo){.text = text, .style = style});
    if (known)
        return known->result;
    if (g_hash_table_size(self->memos) >= self->most_memos)
        g_hash_table_remove_all(self->memos);

    const size_t bytes = strlen(text) + 1;
    memo *added = g_malloc(sizeof *added + bytes); /* the text follows it */
    *added = (memo){memcpy(added + 1, text, bytes), style, set_anew(self, text, style)};
    g_hash_table_add(self->memos, added);
    return added->result;
}
