/* Leaving out one insert changes the shape of a whole tree, so leaving things out soon gets stuck.
 * Runs that reach the same case, or the same keys, in another way are therefore tried first. */
#include "check/shrink.h"

#include "check/habits.h"
#include "check/short_runs.h"

/* Shrinking ends when the whole check has taken so many seconds, but not before it has had some
 * time and some runs of its own. */
static const double seconds_in_all = 6, least_seconds = 2;
enum { LEAST_RUNS = 10, MOST_SHORT_RUNS = 20, REPEATS_IF_UNSTEADY = 2 };

typedef struct {
    subject *program;
    const failure *best;
    failure *owned;    /* `best`, unless that is still the first */
    GHashTable *tried; /* the texts of runs */
    gint64 deadline;
} shrinker;

static bool is_late(const shrinker *self) {
    return g_hash_table_size(self->tried) >= LEAST_RUNS && g_get_monotonic_time() > self->deadline;
}

static failure *try_for_unsteadiness(subject *program, const GArray *run) {
    g_autoptr(reply) got = subject_ask(program, run);
    failure *failed = NULL;
    for (int i = 0; !failed && i < REPEATS_IF_UNSTEADY; i++)
        failed = subject_repeat(program, run, got);
    return failed;
}

/* Whether the run fails too. It must be smaller than the best, and then takes its place. */
static bool offer(shrinker *self, const GArray *run) {
    if (run->len == 0 || is_late(self) || !g_hash_table_add(self->tried, run_text(run)))
        return false;
    failure *failed = self->best->fault.kind == FAULT_UNSTEADY
                          ? try_for_unsteadiness(self->program, run)
                          : subject_try(self->program, run);
    if (!failed)
        return false;
    g_clear_pointer(&self->owned, failure_free);
    self->best = self->owned = failed;
    return true;
}

/* ---- Keys ---- */

static int compare_ints(gconstpointer a, gconstpointer b) {
    return *(const int *)a - *(const int *)b;
}

/* The run's keys in ascending order, each once. */
static GArray *keys_in(const GArray *run) {
    GArray *keys = g_array_new(false, false, sizeof(int));
    for (guint i = 0; i < run->len; i++)
        g_array_append_val(keys, g_array_index(run, check_op, i).key);
    g_array_sort(keys, compare_ints);
    guint count = 0;
    for (guint i = 0; i < keys->len; i++)
        if (count == 0 || g_array_index(keys, int, i) != g_array_index(keys, int, count - 1))
            g_array_index(keys, int, count++) = g_array_index(keys, int, i);
    return g_array_set_size(keys, count);
}

/* With the lowest `count` keys renamed 1, 2, 3 and so on. */
static GArray *renumbered(const GArray *run, guint count) {
    g_autoptr(GArray) keys = keys_in(run);
    GArray *copy = run_prefix(run, run->len);
    for (guint i = 0; i < copy->len; i++) {
        int *key = &g_array_index(copy, check_op, i).key;
        guint rank = 0;
        if (g_array_binary_search(keys, key, compare_ints, &rank) && rank < count)
            *key = (int)rank + 1;
    }
    return copy;
}

/* A fault may need a large key, so fewer are renamed if need be. */
static void make_keys_small(shrinker *self) {
    g_autoptr(GArray) keys = keys_in(self->best->run);
    for (guint count = keys->len; count > 0; count = count == keys->len ? count - 1 : count / 2) {
        if (g_array_index(keys, int, count - 1) == (int)count)
            return;
        g_autoptr(GArray) run = renumbered(self->best->run, count);
        if (offer(self, run))
            return;
    }
}

/* If one large key is left, the least value that fails is a clue, such as 128 or 32768. */
static void lower_largest_key(shrinker *self) {
    g_autoptr(GArray) keys = keys_in(self->best->run);
    int low = keys->len > 1 ? g_array_index(keys, int, keys->len - 2) + 1 : 1;
    for (int high = keys->len > 0 ? g_array_index(keys, int, keys->len - 1) : 0; low < high;) {
        const int middle = low + (high - low) / 2;
        g_autoptr(GArray) run = run_prefix(self->best->run, self->best->run->len);
        for (guint i = 0; i < run->len; i++)
            if (run_at(run, i).key == high)
                g_array_index(run, check_op, i).key = middle;
        if (offer(self, run))
            high = middle;
        else
            low = middle + 1;
    }
}

/* ---- Other ways there ---- */

static void try_short_runs(shrinker *self) {
    g_auto(habits) its = habits_of(self->program, self->best);
    g_autoptr(GPtrArray) runs = short_runs_like(self->best->run, &its.rules);
    for (guint i = 0; i < MIN(runs->len, MOST_SHORT_RUNS); i++) {
        g_autoptr(GArray) run = renumbered(runs->pdata[i], G_MAXUINT);
        if (run->len < self->best->run->len)
            offer(self, run);
    }
}

/* The operations since the tree was last empty, and the inserts of the keys that it has. */
static void try_fresh_starts(shrinker *self) {
    const GArray *run = self->best->run;
    g_autoptr(GArray) present = run_new();
    guint empty_at = 0;
    for (guint i = 0; i + 1 < run->len; i++) {
        const check_op op = run_at(run, i);
        guint slot = 0;
        while (slot < present->len && run_at(present, slot).key != op.key)
            slot++;
        if (op.kind == OP_INSERT && slot == present->len)
            g_array_append_val(present, op);
        else if (op.kind == OP_DELETE && slot < present->len)
            g_array_remove_index(present, slot);
        empty_at = present->len == 0 ? i + 1 : empty_at;
    }
    if (present->len + 1 >= run->len)
        return;
    run_add(present, run_last(run).kind, run_last(run).key);
    g_autoptr(GArray) rest = g_array_remove_range(run_prefix(run, run->len), 0, empty_at);
    if (!offer(self, present) && empty_at > 0)
        offer(self, rest);
}

/* ---- Leaving out ---- */

static bool try_without_operations(shrinker *self, guint first, guint count) {
    const GArray *run = self->best->run;
    g_autoptr(GArray) rest =
        g_array_remove_range(run_prefix(run, run->len), first, MIN(count, run->len - first));
    return offer(self, rest);
}

static bool try_without_keys(shrinker *self, guint first, guint count) {
    const GArray *run = self->best->run;
    g_autoptr(GArray) keys = keys_in(run);
    if (first >= keys->len)
        return false;
    const int low = g_array_index(keys, int, first);
    const int high = g_array_index(keys, int, MIN(first + count, keys->len) - 1);
    g_autoptr(GArray) rest = run_new();
    for (guint i = 0; i < run->len; i++)
        if (run_at(run, i).key < low || run_at(run, i).key > high)
            run_add(rest, run_at(run, i).kind, run_at(run, i).key);
    return offer(self, rest);
}

/* Tries large parts first, and in the end single ones. */
static void leave_out(shrinker *self) {
    for (guint count = self->best->run->len / 2; count > 0; count /= 2)
        for (guint first = 0; first < self->best->run->len && !is_late(self);)
            if (!try_without_keys(self, first, count) &&
                !try_without_operations(self, first, count))
                first += count;
}

failure *shrink_failure(subject *program, const failure *first, bool *finished) {
    g_autoptr(GHashTable) tried = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    shrinker self = {program, first, NULL, tried,
                     MAX(program->began + (gint64)(seconds_in_all * G_USEC_PER_SEC),
                         g_get_monotonic_time() + (gint64)(least_seconds * G_USEC_PER_SEC))};
    for (guint length = G_MAXUINT; self.best->run->len < length && !is_late(&self);) {
        length = self.best->run->len;
        try_short_runs(&self);
        try_fresh_starts(&self);
        leave_out(&self);
    }
    *finished = !is_late(&self);
    self.deadline = g_get_monotonic_time() + (gint64)(least_seconds * G_USEC_PER_SEC);
    make_keys_small(&self);
    lower_largest_key(&self);
    return self.owned;
}
