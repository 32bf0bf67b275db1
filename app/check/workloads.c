/* A program prints its whole tree after each operation, so filling a tree to n keys and emptying it
 * prints about n² keys. That is the measure of work here. */
#include "check/workloads.h"

enum {
    MOST_LEVELS = 5,
    MOST_KEYS = 2600,     /* three levels up to about order 70 */
    MOST_WAVE_KEYS = 420, /* a larger tree gets only the few waves that its inner nodes need */
    RANDOM_WORK = 200000,
    RANDOM_OPERATIONS = 3000,
    LARGEST_KEY = 99000, /* past 16 bits, and below the 99999 that some take for infinity */
};

void add_in_order(GArray *run, operation_kind kind, key_order order, int count, int spacing,
                  generator *random) {
    const guint first = run->len;
    for (int i = 0; i < count; i++) {
        run_add(run, kind, spacing * (order == DESCENDING ? count - i : i + 1));
        if (order != SHUFFLED)
            continue;
        check_op *other =
            &g_array_index(run, check_op, first + generator_below(random, (guint64)i + 1));
        const check_op last = run_last(run);
        g_array_index(run, check_op, run->len - 1) = *other;
        *other = last;
    }
}

/* How many ascending keys make a tree of so many levels, or 0 if that takes too many. */
static int keys_for_levels(const ts_rules *rules, int levels) {
    g_autoptr(ts_index) index = index_under(rules);
    for (int key = 1; key <= MOST_KEYS; key++) {
        apply_op(index, (check_op){OP_INSERT, key});
        if (ts_height(index) >= levels)
            return key;
    }
    return 0;
}

static void add_wave(GArray *run, key_order up, key_order down, int count, generator *random) {
    add_in_order(run, OP_INSERT, up, count, 1, random);
    add_in_order(run, OP_DELETE, down, count, 1, random);
}

/* Goes up to `count` keys, stays there for a while, and goes down to none. There are few keys to
 * choose from, so it meets keys that are there, keys that are not, and separators of deleted keys.
 */
static void add_random_wave(GArray *run, int count, int spacing, generator *random) {
    const int range = count + count / 2 + 1;
    g_autoptr(GArray) keys = run_new();
    add_in_order(keys, OP_INSERT, SHUFFLED, range, spacing, random);
    g_array_append_vals(run, keys->data, (guint)count);
    for (int i = 0; i < MIN(count, MOST_WAVE_KEYS / 4); i++)
        run_add(run, generator_below(random, 5) < 3 ? OP_INSERT : OP_DELETE,
                spacing * (1 + (int)generator_below(random, (guint64)range)));
    add_in_order(run, OP_DELETE, SHUFFLED, range, spacing, random);
}

/* Deletes a key of the root again and again, each after trying to insert it once more. */
static void add_root_wave(GArray *run, const ts_rules *rules, int count, generator *random) {
    g_autoptr(ts_index) index = index_under(rules);
    const guint first = run->len;
    add_in_order(run, OP_INSERT, SHUFFLED, count, 1, random);
    for (guint i = first; i < run->len; i++)
        apply_op(index, run_at(run, i));
    for (int i = 0; i < count / 2 && ts_node_key_count(ts_root(index)) > 0; i++) {
        const ts_node *root = ts_root(index);
        const ts_key key =
            ts_node_key(root, (int)generator_below(random, (guint64)ts_node_key_count(root)));
        g_autofree char *text = g_strndup(key.text, key.length);
        const int number = MAX((int)g_ascii_strtoll(text, NULL, 10), 1);
        for (operation_kind kind = OP_INSERT; kind <= OP_DELETE; kind++) {
            run_add(run, kind, number);
            apply_op(index, run_last(run));
        }
    }
    add_in_order(run, OP_DELETE, SHUFFLED, count, 1, random);
}

static GArray *add_run(GPtrArray *runs) {
    GArray *run = run_new();
    g_ptr_array_add(runs, run);
    return run;
}

static void add_waves(GArray *run, const ts_rules *rules, int least, generator *random) {
    const int count = least + least / 2 + 2;
    add_wave(run, ASCENDING, ASCENDING, count, random);
    add_wave(run, DESCENDING, DESCENDING, count, random);
    add_wave(run, ASCENDING, DESCENDING, count, random);
    add_random_wave(run, count, 1, random);
    add_root_wave(run, rules, count, random);
}

/* Sizes of all kinds, so that parents are full as often as they are nearly empty. */
static void add_random_waves(GArray *run, int most, int spacing, generator *random) {
    for (int work = 0; work < RANDOM_WORK && run->len < RANDOM_OPERATIONS;) {
        const int count = most / 3 + (int)generator_below(random, (guint64)(most - most / 3));
        add_random_wave(run, count, spacing, random);
        work += 2 * count * count;
    }
}

static void free_run(gpointer run) {
    g_array_unref(run);
}

/* There are few runs, since some programs are slow to start. */
GPtrArray *workloads_for(const ts_rules *rules, guint64 seed) {
    generator random = {seed};
    GPtrArray *runs = g_ptr_array_new_with_free_func(free_run);
    run_add(add_run(runs), OP_INSERT, 1);
    int largest = MOST_WAVE_KEYS / 4, huge = 0, deep = 0;
    GArray *run = add_run(runs);
    for (int levels = 2; levels <= MOST_LEVELS && huge == 0; levels++) {
        const int least = keys_for_levels(rules, levels);
        if (least == 0 || (levels > 3 && least > MOST_WAVE_KEYS / 4)) {
            deep = levels == 4 && least <= MOST_WAVE_KEYS ? least : 0;
            break;
        }
        if (least > MOST_WAVE_KEYS * 2 / 3)
            huge = least;
        else
            add_waves(run, rules, least, &random);
        largest = CLAMP(3 * least, largest, MOST_WAVE_KEYS);
    }
    add_random_waves(run->len > 0 ? add_run(runs) : run, largest / 2, 1, &random);
    add_random_waves(add_run(runs), largest, LARGEST_KEY / (2 * largest), &random);
    if (deep > 0)
        add_wave(runs->pdata[runs->len - 1], ASCENDING, SHUFFLED, deep + deep / 4, &random);
    if (huge > 0) {
        add_wave(add_run(runs), ASCENDING, SHUFFLED, huge + huge / 8, &random);
        add_wave(add_run(runs), DESCENDING, ASCENDING, huge + huge / 2, &random);
        add_wave(add_run(runs), ASCENDING, DESCENDING, huge + huge / 2, &random);
    }
    return runs;
}
