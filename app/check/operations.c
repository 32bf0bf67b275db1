#include "check/operations.h"

#include "lesson/trees/brackets.h"

key_spelling spell_key(int key) {
    key_spelling spelt;
    g_snprintf(spelt.text, sizeof spelt.text, "%d", key);
    return spelt;
}

GArray *run_new(void) {
    return g_array_new(false, false, sizeof(check_op));
}

GArray *run_prefix(const GArray *run, guint length) {
    return g_array_append_vals(run_new(), run->data, length);
}

void run_add(GArray *run, operation_kind kind, int key) {
    g_array_append_vals(run, &(check_op){kind, key}, 1);
}

char *run_text(const GArray *run) {
    GString *out = g_string_new(NULL);
    for (guint i = 0; i < run->len; i++)
        g_string_append_printf(out, "%s %d\n", operation_name(run_at(run, i).kind),
                               run_at(run, i).key);
    return g_string_free(out, false);
}

ts_index *index_under(const ts_rules *rules) {
    ts_index *index = NULL;
    if (ts_create(rules, NULL, &index) != TS_OK)
        g_error("no index can be made");
    return index;
}

void apply_op(ts_index *index, check_op op) {
    const key_spelling key = spell_key(op.key);
    (op.kind == OP_INSERT ? ts_insert : ts_delete)(index, ts_key_of(key.text), NULL);
}

char *brackets_of(const ts_index *index) {
    GString *out = g_string_new(NULL);
    append_index_brackets(out, index);
    return g_string_free(out, false);
}
