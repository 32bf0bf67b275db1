#include "check/short_runs.h"

#include "check/workloads.h"

enum { WORK = 250000, MOST_CHANGES = 12 };

/* ---- What an operation did ---- */

/* A bit for each kind of step, at leaf or inner level, to the left or right. */
typedef guint64 step_set;

typedef struct {
    GArray *levels; /* of int, by page */
    step_set steps;
} witness;

static void note_level(void *context, const ts_edit *edit) {
    witness *self = context;
    if (edit->type != TS_EDIT_NEW_NODE)
        return;
    if (edit->page >= self->levels->len)
        g_array_set_size(self->levels, edit->page + 1);
    g_array_index(self->levels, int, edit->page) = edit->level;
}

static void note_step(void *context, const ts_event *event) {
    static const ts_event_type telling[] = {
        TS_EVENT_SPLIT,     TS_EVENT_COMPENSATION, TS_EVENT_MERGE,       TS_EVENT_REPLACE,
        TS_EVENT_SEPARATOR, TS_EVENT_ROOT_GROWTH,  TS_EVENT_ROOT_SHRINK, TS_EVENT_STOP};
    witness *self = context;
    const int level =
        event->page < self->levels->len ? g_array_index(self->levels, int, event->page) : 0;
    for (size_t i = 0; i < G_N_ELEMENTS(telling); i++)
        if (event->type == telling[i])
            self->steps |= (step_set)1 << (6 * i + 2 * (size_t)MIN(level, 2) + event->side);
    if (event->reason == TS_WHY_EQUAL_SEPARATOR)
        self->steps |= (step_set)1 << (6 * G_N_ELEMENTS(telling));
}

static ts_index *watched_index(const ts_rules *rules, witness *by) {
    ts_index *index = index_under(rules);
    ts_observe(index, &(ts_observer){note_level, note_step, by});
    return index;
}

static step_set steps_of(ts_index *index, witness *by, check_op op) {
    by->steps = 0;
    apply_op(index, op);
    return by->steps;
}

/* ---- The search ---- */

typedef struct {
    step_set steps;
    GArray *run;
    int promise;
} short_run;

static void keep_if_shortest(GArray *found, step_set steps, const GArray *run, guint length) {
    for (guint i = 0; i < found->len; i++) {
        short_run *known = &g_array_index(found, short_run, i);
        if (known->steps != steps)
            continue;
        if (known->run->len > length) {
            g_array_unref(known->run);
            known->run = run_prefix(run, length);
        }
        return;
    }
    g_array_append_vals(found, &(short_run){steps, run_prefix(run, length), 0}, 1);
}

/* Some inserts in one order or another, and then a few changes at random. */
static GArray *invent_run(guint longest, generator *random) {
    GArray *run = run_new();
    const int count = 1 + (int)generator_below(random, 1 + generator_below(random, longest));
    add_in_order(run, OP_INSERT, (key_order)generator_below(random, KEY_ORDER_COUNT), count, 2,
                 random);
    for (int i = 0; i < MOST_CHANGES; i++) {
        const int key = 1 + (int)generator_below(random, 2 * (guint64)count + 1);
        run_add(run, (key % 2 == 0) == (generator_below(random, 8) > 0) ? OP_DELETE : OP_INSERT,
                key);
    }
    return g_array_set_size(run, MIN(run->len, longest));
}

static int compare_promise(gconstpointer a, gconstpointer b) {
    const short_run *x = a, *y = b;
    return x->promise != y->promise ? y->promise - x->promise : (int)x->run->len - (int)y->run->len;
}

/* The mistake is likely to be in just one of the wanted steps. */
static void sort_by_promise(GArray *found, step_set wanted) {
    g_array_sort(found, compare_promise);
    step_set reached = 0;
    for (guint i = 0; i < found->len; i++) {
        short_run *each = &g_array_index(found, short_run, i);
        each->promise = each->steps == wanted ? 2 : (each->steps & wanted & ~reached) != 0;
        reached |= each->steps;
    }
    g_array_sort(found, compare_promise);
}

static void free_run(gpointer run) {
    g_array_unref(run);
}

GPtrArray *short_runs_like(const GArray *run, const ts_rules *rules) {
    g_autoptr(GArray) levels = g_array_new(false, true, sizeof(int));
    witness by = {levels, 0};
    g_autoptr(ts_index) whole = watched_index(rules, &by);
    for (guint i = 0; i < run->len; i++)
        steps_of(whole, &by, run_at(run, i));
    const step_set wanted = by.steps;

    g_autoptr(GArray) found = g_array_new(false, false, sizeof(short_run));
    generator random = {1};
    const size_t most_work = MIN(WORK, (size_t)run->len * run->len * run->len * 8);
    for (size_t work = 0; wanted != 0 && run->len > 1 && work < most_work;) {
        g_autoptr(GArray) tried = invent_run(run->len - 1, &random);
        g_autoptr(ts_index) index = watched_index(rules, &by);
        for (guint i = 0; i < tried->len; i++, work++)
            if ((steps_of(index, &by, run_at(tried, i)) & wanted) &&
                run_at(tried, i).kind == run_last(run).kind)
                keep_if_shortest(found, by.steps, tried, i + 1);
    }
    sort_by_promise(found, wanted);
    GPtrArray *runs = g_ptr_array_new_with_free_func(free_run);
    for (guint i = 0; i < found->len; i++)
        g_ptr_array_add(runs, g_array_index(found, short_run, i).run);
    return runs;
}
