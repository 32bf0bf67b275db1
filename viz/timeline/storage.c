#include "timeline/storage.h"

#include "timeline/block_array.h"

typedef struct {
    const char *key; /* NULL: the record is not there */
    GArray *later;   /* ts_record, ascending: the others of the entry with this address, or NULL */
} stored_record;

struct storage {
    block_array records; /* stored_record, by number */
    GArray *frames;      /* ts_frame */
    ts_record last;
    size_t count;
};

storage *storage_new(void) {
    storage *self = g_new0(storage, 1);
    self->records = block_array_of(sizeof(stored_record));
    self->frames = g_array_new(FALSE, TRUE, sizeof(ts_frame));
    return self;
}

void storage_free(storage *self) {
    for (size_t i = 0; i < self->records.length; i++)
        g_clear_pointer(&BLOCK_ITEM(&self->records, stored_record, i).later, g_array_unref);
    block_array_clear(&self->records);
    g_array_unref(self->frames);
    g_free(self);
}

static stored_record record_at(const storage *self, ts_record record) {
    return record < self->records.length ? BLOCK_ITEM(&self->records, stored_record, record)
                                         : (stored_record){0};
}

static void change_bucket(stored_record *owner, ts_record record, bool arrives) {
    if (!owner->later)
        owner->later = g_array_new(FALSE, FALSE, sizeof(ts_record));
    const ts_record *others = (const ts_record *)owner->later->data;
    guint at = owner->later->len > 0 && record <= others[0] ? 0 : owner->later->len;
    while (at > 0 && others[at - 1] >= record)
        at--;
    if (arrives)
        g_array_insert_val(owner->later, at, record);
    else
        g_array_remove_index(owner->later, at);
}

static void change_record(storage *self, const ts_edit *edit) {
    const bool arrives = edit->type == TS_EDIT_ADD_RECORD;
    if (edit->record >= self->records.length)
        block_array_grow(&self->records, edit->record + 1);
    BLOCK_ITEM(&self->records, stored_record, edit->record).key = arrives ? edit->key.text : NULL;
    if (edit->record != edit->address)
        change_bucket(&BLOCK_ITEM(&self->records, stored_record, edit->address), edit->record,
                      arrives);
    self->count = arrives ? self->count + 1 : self->count - 1;
    self->last = MAX(self->last, edit->record);
    while (self->last > 0 && !record_at(self, self->last).key)
        self->last--;
}

void storage_apply(storage *self, const ts_edit *edit) {
    if (edit->type != TS_EDIT_SET_FRAME) {
        change_record(self, edit);
        return;
    }
    if ((guint)edit->slot >= self->frames->len)
        g_array_set_size(self->frames, (guint)edit->slot + 1);
    g_array_index(self->frames, ts_frame, edit->slot) = edit->after;
}

const char *storage_record_key(const storage *self, ts_record record) {
    return record_at(self, record).key;
}

ts_record storage_last_record(const storage *self) {
    return self->last;
}

size_t storage_record_count(const storage *self) {
    return self->count;
}

size_t storage_bucket_size(const storage *self, ts_record address) {
    const stored_record owner = record_at(self, address);
    return (owner.key != NULL) + (owner.later ? owner.later->len : 0U);
}

ts_record storage_bucket_record(const storage *self, ts_record address, size_t index) {
    const stored_record owner = record_at(self, address);
    if (owner.key && index == 0)
        return address;
    g_return_val_if_fail(owner.later != NULL, 0);
    return g_array_index(owner.later, ts_record, index - (owner.key != NULL));
}

ts_frame storage_frame(const storage *self, int index) {
    return (guint)index < self->frames->len ? g_array_index(self->frames, ts_frame, index)
                                            : (ts_frame){0};
}
