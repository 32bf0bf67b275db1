#include "timeline/edit_log.h"

typedef struct {
    unsigned type : 4; /* a ts_edit_type */
    unsigned slot : 28;
    union {
        ts_page page;
        ts_record record;
    };
    union {
        ts_page other;
        ts_key_id id;
        ts_record address;
        int level;
    };
    union {
        ts_child_keys child_keys;
        uint32_t rest; /* its place in `moves`, `frames` or `record_keys` */
    };
} stored_edit;

G_STATIC_ASSERT(sizeof(stored_edit) == 16);

enum { MOST_SLOT = (1 << 28) - 1 };

typedef struct {
    int other_slot, count;
} stored_move;

typedef struct {
    ts_frame before, after;
    ts_access access;
} stored_frame;

edit_log edit_log_empty(void) {
    return (edit_log){.edits = block_array_of(sizeof(stored_edit)),
                      .moves = block_array_of(sizeof(stored_move)),
                      .frames = block_array_of(sizeof(stored_frame)),
                      .record_keys = block_array_of(sizeof(const char *)),
                      .texts = g_string_chunk_new(4096)};
}

void edit_log_clear(edit_log *self) {
    block_array_clear(&self->edits);
    block_array_clear(&self->moves);
    block_array_clear(&self->frames);
    block_array_clear(&self->record_keys);
    g_string_chunk_free(self->texts);
}

void edit_log_add(edit_log *self, const ts_edit *edit) {
    stored_edit stored = {.type = edit->type,
                          .slot = (unsigned)edit->slot & MOST_SLOT,
                          .page = edit->page,
                          .other = edit->other};
    switch (edit->type) {
    case TS_EDIT_NEW_NODE:
    case TS_EDIT_FREE_NODE:
        stored.level = edit->level;
        stored.child_keys = edit->child_keys;
        break;
    case TS_EDIT_ADD_KEY:
    case TS_EDIT_DROP_KEY: stored.id = edit->id; break;
    case TS_EDIT_LINK_CHILD:
    case TS_EDIT_UNLINK_CHILD: break;
    case TS_EDIT_MOVE_KEYS:
    case TS_EDIT_MOVE_CHILDREN:
        stored.rest = (uint32_t)self->moves.length;
        BLOCK_APPEND(&self->moves, stored_move, ((stored_move){edit->other_slot, edit->count}));
        break;
    case TS_EDIT_ADD_RECORD:
    case TS_EDIT_DROP_RECORD:
        stored.record = edit->record;
        stored.address = edit->address;
        stored.rest = (uint32_t)self->record_keys.length;
        BLOCK_APPEND(
            &self->record_keys, const char *,
            g_string_chunk_insert_len(self->texts, edit->key.text, (gssize)edit->key.length));
        break;
    case TS_EDIT_SET_FRAME:
        stored.rest = (uint32_t)self->frames.length;
        BLOCK_APPEND(&self->frames, stored_frame,
                     ((stored_frame){edit->before, edit->after, edit->access}));
        break;
    }
    BLOCK_APPEND(&self->edits, stored_edit, stored);
}

/* Sets the fields that the edit's type has, and leaves the others as they are. */
static void read_edit(const edit_log *self, uint32_t index, ts_edit *edit) {
    const stored_edit *stored = &BLOCK_ITEM(&self->edits, stored_edit, index);
    edit->type = (ts_edit_type)stored->type;
    edit->slot = stored->slot;
    edit->page = stored->page;
    switch (edit->type) {
    case TS_EDIT_NEW_NODE:
    case TS_EDIT_FREE_NODE:
        edit->level = stored->level;
        edit->child_keys = stored->child_keys;
        break;
    case TS_EDIT_ADD_KEY:
    case TS_EDIT_DROP_KEY: edit->id = stored->id; break;
    case TS_EDIT_LINK_CHILD:
    case TS_EDIT_UNLINK_CHILD: edit->other = stored->other; break;
    case TS_EDIT_MOVE_KEYS:
    case TS_EDIT_MOVE_CHILDREN: {
        const stored_move *move = &BLOCK_ITEM(&self->moves, stored_move, stored->rest);
        edit->other = stored->other;
        edit->other_slot = move->other_slot;
        edit->count = move->count;
        break;
    }
    case TS_EDIT_ADD_RECORD:
    case TS_EDIT_DROP_RECORD:
        edit->page = TS_ANCHOR;
        edit->record = stored->record;
        edit->address = stored->address;
        edit->key = ts_key_of(BLOCK_ITEM(&self->record_keys, const char *, stored->rest));
        break;
    case TS_EDIT_SET_FRAME: {
        const stored_frame *frame = &BLOCK_ITEM(&self->frames, stored_frame, stored->rest);
        edit->before = frame->before;
        edit->after = frame->after;
        edit->access = frame->access;
        break;
    }
    }
}

ts_edit edit_log_get(const edit_log *self, uint32_t index) {
    ts_edit edit = {0};
    read_edit(self, index, &edit);
    return edit;
}

void edit_log_cut(edit_log *self, uint32_t count) {
    block_array_cut(&self->edits, count);
}

bool edit_log_changes_page(const edit_log *self, edit_range range, ts_page page) {
    for (uint32_t i = range.first; i < range.end; i++) {
        const stored_edit *edit = &BLOCK_ITEM(&self->edits, stored_edit, i);
        const bool of_record =
            edit->type == TS_EDIT_ADD_RECORD || edit->type == TS_EDIT_DROP_RECORD;
        const bool moves = edit->type == TS_EDIT_MOVE_KEYS || edit->type == TS_EDIT_MOVE_CHILDREN;
        if ((!of_record && edit->page == page) || (moves && edit->other == page))
            return true;
    }
    return false;
}

void edit_log_replay(const edit_log *self, edit_range range, bool undo, picture *tree) {
    ts_edit edit = {0};
    for (uint32_t i = range.first; i < range.end; i++) {
        read_edit(self, undo ? range.end - 1 - (i - range.first) : i, &edit);
        if (undo) {
            const ts_edit inverse = ts_edit_inverse(&edit);
            picture_apply(tree, &inverse);
        } else {
            picture_apply(tree, &edit);
        }
    }
}
