/* The pages of an operation, step by step. */
#include "cards/page_counter.h"
#include "support/recording.h"
#include "support/suite.h"
#include "support/workload.h"
#include "timeline/cost_words.h"

enum { SEEDS = 60 };

/* A second observer, which counts from the edits alone where it can. */
typedef struct {
    const ts_index *index;
    GArray *counts;     /* of ts_outcome: the core's, at each event */
    GArray *changed_at; /* of guint, by page: the event that first changed it, from 1 */
    GArray *taken_back; /* of guint[2]: a freed page's first change, and its end */
    size_t misses, evictions;
} witness;

static void note_change(witness *self, ts_page page) {
    g_array_set_size(self->changed_at, MAX(self->changed_at->len, page + 1));
    guint *first = &g_array_index(self->changed_at, guint, page);
    *first = *first ? *first : self->counts->len + 1;
}

static void see_edit(void *context, const ts_edit *edit) {
    witness *self = context;
    const ts_rules *rules = ts_rules_of(self->index);
    if (edit->type == TS_EDIT_SET_FRAME) {
        self->misses += edit->access == TS_ACCESS_READ;
        self->evictions +=
            edit->before.dirty && edit->access != TS_ACCESS_HIT && edit->access != TS_ACCESS_DROP;
        return;
    }
    note_change(self, edit->page);
    if (edit->type == TS_EDIT_MOVE_KEYS || edit->type == TS_EDIT_MOVE_CHILDREN)
        note_change(self, edit->other);
    if (edit->type == TS_EDIT_FREE_NODE && rules->buffer == 0 &&
        (edit->level == 0 || !ts_kind_about(rules->kind)->flat_head)) {
        const guint span[] = {g_array_index(self->changed_at, guint, edit->page) - 1,
                              self->counts->len};
        g_array_append_vals(self->taken_back, span, 2);
    }
}

static void see_event(void *context, G_GNUC_UNUSED const ts_event *event) {
    witness *self = context;
    ts_outcome now = ts_outcome_so_far(self->index);
    if (ts_rules_of(self->index)->buffer > 0) {
        now.reads = self->misses;
        now.writes = self->evictions;
    }
    g_array_append_val(self->counts, now);
}

static void check_operation(const timeline *steps, const operation *op, const witness *seen) {
    ck_assert_uint_eq(seen->counts->len, op->last_step - op->first_step + 1);
    page_cost before = {0};
    for (guint i = 0; i < seen->counts->len; i++) {
        ts_outcome truth = g_array_index(seen->counts, ts_outcome, i);
        for (guint j = 0; j < seen->taken_back->len; j += 2)
            truth.writes -= g_array_index(seen->taken_back, guint, j) <= i &&
                            i < g_array_index(seen->taken_back, guint, j + 1);
        const page_cost now = timeline_cost(steps, op, op->first_step + i);
        if (now.reads != truth.reads || now.writes != truth.writes || now.hits != truth.hits ||
            now.reads < before.reads || now.writes < before.writes || now.hits < before.hits)
            ck_abort_msg("%s, step %u: %zu %zu %zu after %zu %zu %zu, not %zu %zu %zu",
                         operation_name(op->kind), i, now.reads, now.writes, now.hits, before.reads,
                         before.writes, before.hits, truth.reads, truth.writes, truth.hits);
        before = now;
    }
    ck_assert(before.reads == op->outcome.reads && before.writes == op->outcome.writes &&
              before.hits == op->outcome.hits);
}

START_TEST(counts_are_true_at_each_step_and_run_up_to_the_outcome) {
    g_autoptr(timeline) steps = record_workload((guint32)_i);
    g_autoptr(workload) work = workload_new((guint32)_i);
    g_autoptr(ts_index) index = workload_index(work);
    for (size_t i = 0; i < timeline_operation_count(steps); i++) {
        g_autoptr(GArray) counts = g_array_new(false, false, sizeof(ts_outcome));
        g_autoptr(GArray) changed_at = g_array_new(false, true, sizeof(guint));
        g_autoptr(GArray) taken_back = g_array_new(false, false, sizeof(guint));
        witness seen = {index, counts, changed_at, taken_back, 0, 0};
        ts_observe(index, &(ts_observer){see_edit, see_event, &seen});
        g_array_set_size(counts, 0);
        g_array_set_size(changed_at, 0);
        const request next = workload_next(work);
        ts_outcome outcome;
        ck_assert_int_eq(perform(index, &next.what, NULL, &outcome), TS_OK);
        ts_observe(index, NULL);
        workload_apply(work, &next);
        const operation op = timeline_operation(steps, i);
        check_operation(steps, &op, &seen);
    }
}
END_TEST

/* Reads/writes at each step of the last operation, worked out from the rules of docs/pages.md. */
static const struct {
    const char *lesson, *counts;
} worked[] = {
    {"order 3\ngiven insert 1..7\nfind 7", "1/0 2/0 3/0 3/0"},
    {"order 3\ntree [1 2]\ninsert 3", "1/0 1/1 1/1 1/2 1/3"},
    /* The left leaf stays. The sibling is read for the merge; it and the root are freed. */
    {"order 3\ntree [[1] 2 [3]]\ndelete 1", "1/0 2/0 2/1 2/1 3/1 3/1"},
    /* The right leaf is changed, and then freed. */
    {"order 3\ntree [[1] 2 [3]]\ndelete 3", "1/0 2/0 2/0 2/0 3/1 3/1"},
};

START_TEST(worked_examples) {
    g_autoptr(timeline) steps = record_lesson(worked[_i].lesson);
    const operation op = timeline_operation(steps, timeline_operation_count(steps) - 1);
    g_autoptr(GString) text = g_string_new(NULL);
    for (size_t i = op.first_step; i <= op.last_step; i++) {
        const page_cost now = timeline_cost(steps, &op, i);
        g_string_append_printf(text, "%s%zu/%zu", text->len ? " " : "", now.reads, now.writes);
    }
    ck_assert_str_eq(text->str, worked[_i].counts);
}
END_TEST

static const struct {
    const char *paragraph;
    bool speaks;
} paragraphs[] = {
    {"Count the pages read on the way.", true},
    {"One read.", true},
    {"That took 12 writes!", true},
    {"How many I/Os is that?", true},
    {"Each disk access is slow.", true},
    {"A split makes a new page. Read the caption.", false},
    {"Read the keys from left to right, and write them down.", false},
    {"", false},
};

START_TEST(a_paragraph_may_speak_of_cost) {
    ck_assert_int_eq(speaks_of_cost(paragraphs[_i].paragraph), paragraphs[_i].speaks);
}
END_TEST

START_TEST(the_counter_shows_all_through_such_a_lesson) {
    g_autoptr(timeline) silent = record_lesson("insert 1\nsay A key.");
    ck_assert(!page_counter_at(silent).shown);
    g_autoptr(timeline) steps = record_lesson("insert 1\nsay One page was written.");
    const char *const lines[] = {
        "So far: 0 pages read, 0 written", "This insert: 1 page read, 0 written",
        "This insert: 1 page read, 1 written", "Last insert: 1 page read, 1 written"};
    for (size_t i = 0; i < G_N_ELEMENTS(lines); i++) {
        timeline_seek(steps, i);
        const page_counter pages = page_counter_at(steps);
        g_autofree char *line = page_counter_line(&pages);
        ck_assert(pages.shown);
        ck_assert_str_eq(line, lines[i]);
    }
    timeline_keep_up_to(steps, 2);
    ck_assert(!page_counter_at(steps).shown);
}
END_TEST

Suite *test_suite(void) {
    TCase *tests = tcase_create("page counts");
    tcase_add_loop_test(tests, counts_are_true_at_each_step_and_run_up_to_the_outcome, 0,
                        SEED_COUNT(SEEDS));
    tcase_add_loop_test(tests, worked_examples, 0, G_N_ELEMENTS(worked));
    tcase_add_loop_test(tests, a_paragraph_may_speak_of_cost, 0, G_N_ELEMENTS(paragraphs));
    tcase_add_test(tests, the_counter_shows_all_through_such_a_lesson);
    Suite *suite = suite_create("page counts");
    suite_add_tcase(suite, tests);
    return suite;
}
