/* Reads and writes, counted by hand. */
#include "support/sample_index.h"
#include "support/suite.h"

#define THREE_LEAVES "[[1 2] 3 [3 4] 5 [5 6]]"
#define TALL_BTREE "[[[1] 2 [3]] 4 [[5] 6 [7]]]"

/* The cost is that of the last operation. */
static const struct {
    const char *rules, *tree, *operations;
    size_t reads, writes, hits;
} examples[] = {
    {"bplus", THREE_LEAVES, "find 4", 2, 0, 0},
    {"bplus", THREE_LEAVES, "insert 7", 2, 1, 0},
    {"bplus", THREE_LEAVES, "delete 3", 4, 2,
     0}, /* both siblings are read; the freed leaf is not written */
    {"bplus", THREE_LEAVES, "compact", 4, 3, 0},
    {"bplus", "[]", "bulk 1 2 3 4 5 6", 0, 3, 0},

    /* The head of a CDL is in memory. */
    {"cdl", THREE_LEAVES, "find 4", 1, 0, 0},
    {"cdl", THREE_LEAVES, "find 9", 1, 0, 0},
    {"cdl, max-keys 2", THREE_LEAVES, "insert 7", 1, 2, 0},

    /* The leaf chain, and the walk up and down. */
    {"bplus", THREE_LEAVES, "next 2", 3, 0, 0},
    {"bplus", THREE_LEAVES, "range 1 6", 4, 0, 0},
    {"btree", TALL_BTREE, "range 1 7", 7, 0, 0},
    {"btree, buffer 1", TALL_BTREE, "next 3", 5, 0, 0},

    /* A data file costs pages of its own; clustered records do not. */
    {"bplus, records heap", THREE_LEAVES, "find 4", 3, 0, 0},
    {"btree, records heap", TALL_BTREE, "find 4", 2, 0, 0},
    {"bplus, records heap", THREE_LEAVES, "insert 7", 3, 2, 0},
    {"bplus, records heap, page-records 3", THREE_LEAVES, "insert 7", 2, 2, 0},
    {"bplus, records heap, page-records 2", "[]", "bulk 1 4 2 5 3 6", 0, 6, 0},
    {"bplus, records heap, page-records 2", "[]", "bulk 1 4 2 5 3 6; range 1 3", 5, 0, 0},
    {"bplus, records clustered", "[]", "bulk 1 4 2 5 3 6; range 1 3", 2, 0, 0},
    {"bplus, records heap, page-records 2", "[]", "bulk 1 1 1 2", 0, 2,
     0}, /* rejected keys take no room */
    {"bplus, records heap, page-records 2", "[]", "bulk 2 2 2 1; range 1 2", 2, 0, 0},

    /* A buffer lasts, evicts the page unused for longest, and writes only then. */
    {"bplus, buffer 2", THREE_LEAVES, "find 1; find 2", 0, 0, 2},
    {"bplus, buffer 2", THREE_LEAVES, "find 1; find 3; find 1", 1, 0, 1},
    {"bplus, buffer 3", THREE_LEAVES, "find 1; find 3; find 1; find 5; find 1", 0, 0, 2},
    {"bplus, buffer 3", THREE_LEAVES, "find 1; find 3; find 1; find 5; find 3", 1, 0, 1},
    {"bplus, buffer 2", THREE_LEAVES, "insert 7", 2, 0, 0},
    {"bplus, buffer 2", THREE_LEAVES, "insert 7; find 1", 1, 1, 1},
};

START_TEST(an_operation_costs_what_was_counted_by_hand) {
    g_autoptr(ts_index) index = sample_index(examples[_i].rules, examples[_i].tree);
    g_auto(GStrv) lines = g_strsplit(examples[_i].operations, "; ", -1);
    ts_outcome cost = {0};
    for (char **line = lines; *line; line++)
        cost = perform_line(index, *line);
    ck_assert_uint_eq(cost.reads, examples[_i].reads);
    ck_assert_uint_eq(cost.writes, examples[_i].writes);
    ck_assert_uint_eq(cost.hits, examples[_i].hits);
}
END_TEST

START_TEST(splitting_every_level_reads_h_pages_and_writes_2h_and_one) {
    g_autoptr(ts_index) index = sample_index("btree, max-keys 2", "[]");
    int keys = 0;
    for (int level = 0; level < _i; level++)
        keys = 3 * keys + 2;
    for (int key = 1; key <= keys; key++) {
        g_autofree char *line = g_strdup_printf("insert %d", key);
        perform_line(index, line);
    }
    perform_line(index, "compact");
    ck_assert_int_eq(ts_height(index), _i);
    const ts_outcome cost = perform_line(index, "insert 0");
    ck_assert_int_eq((int)cost.reads, _i);
    ck_assert_int_eq((int)cost.writes, 2 * _i + 1);
}
END_TEST

typedef struct {
    const ts_index *index;
    GString *counts;
} tally;

static void note_counts(void *context, const ts_event *event) {
    const tally *self = context;
    const ts_outcome now = ts_outcome_so_far(self->index);
    if (event->type != TS_EVENT_LOAD)
        g_string_append_printf(self->counts, "%zu/%zu ", now.reads, now.writes);
}

START_TEST(an_observer_sees_the_counts_run_up) {
    g_autoptr(ts_index) index = sample_index("btree, max-keys 2", "[[1] 2 [3]]");
    g_autoptr(GString) counts = g_string_new(NULL);
    tally seen = {index, counts};
    ts_observe(index, &(ts_observer){.event = note_counts, .context = &seen});
    perform_line(index, "insert 4");
    ck_assert_str_eq(counts->str, "1/0 2/0 2/1 ");
}
END_TEST

Suite *test_suite(void) {
    TCase *tests = tcase_create("costs");
    tcase_add_test(tests, an_observer_sees_the_counts_run_up);
    tcase_add_loop_test(tests, an_operation_costs_what_was_counted_by_hand, 0,
                        G_N_ELEMENTS(examples));
    tcase_add_loop_test(tests, splitting_every_level_reads_h_pages_and_writes_2h_and_one, 1, 6);
    Suite *suite = suite_create("costs");
    suite_add_tcase(suite, tests);
    return suite;
}
