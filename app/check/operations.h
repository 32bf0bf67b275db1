/* A run: the operations that a program gets on its standard input, as an array of check_op. */
#ifndef APP_CHECK_OPERATIONS_H
#define APP_CHECK_OPERATIONS_H

#include "timeline/timeline.h"

typedef struct {
    operation_kind kind; /* OP_INSERT or OP_DELETE */
    int key;             /* above 0, since programs use 0 and -1 to mark empty slots */
} check_op;

typedef struct {
    char text[sizeof "2147483647"];
} key_spelling;
key_spelling spell_key(int key);

GArray *run_new(void);
GArray *run_prefix(const GArray *run, guint length);
void run_add(GArray *run, operation_kind kind, int key);

static inline check_op run_at(const GArray *run, guint index) {
    return g_array_index(run, check_op, index);
}

static inline check_op run_last(const GArray *run) {
    return run_at(run, run->len - 1);
}

/* "insert 5\n" for each. */
char *run_text(const GArray *run);

/* An empty index. The rules must hold together. */
ts_index *index_under(const ts_rules *rules);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(ts_index, ts_destroy)

void apply_op(ts_index *index, check_op op);

char *brackets_of(const ts_index *index);

#endif
