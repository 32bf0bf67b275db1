/* The core with no observer against the C library's balanced binary tree, on the same integers.
 * tsearch gets pointers into an array of them and copies nothing. The core gets their decimal
 * spelling, which it checks, parses and copies. */
#include <math.h>
#include <search.h>

#include "bench/measure.h"

enum { KEYS = 1000000, ORDER = 64, ROUNDS = 5 };
typedef enum { INSERTING, FINDING, DELETING, PHASES } phase;

typedef char spelling[sizeof "2147483647"];

/* All the keys, in the order of one phase. */
typedef struct {
    int numbers[KEYS];
    spelling spelt[KEYS];
} sequence;

/* Different numbers from all over the range of int: one from each of KEYS equal stretches. */
static void draw_numbers(GRand *dice, int *numbers) {
    const int stretch = G_MAXINT / KEYS;
    for (int i = 0; i < KEYS; i++)
        numbers[i] = i * stretch + g_rand_int_range(dice, 0, stretch);
}

static void shuffle_into(GRand *dice, const int *numbers, sequence *keys) {
    for (int i = 0; i < KEYS; i++) {
        const int other = g_rand_int_range(dice, 0, i + 1);
        keys->numbers[i] = keys->numbers[other];
        keys->numbers[other] = numbers[i];
    }
    for (int i = 0; i < KEYS; i++)
        g_snprintf(keys->spelt[i], sizeof(spelling), "%d", keys->numbers[i]);
}

static double time_core(ts_index *index, phase doing, const sequence *keys) {
    static const ts_result wanted[PHASES] = {TS_INSERTED, TS_FOUND, TS_DELETED};
    int done = 0;
    const double began = thread_milliseconds();
    for (int i = 0; i < KEYS; i++) {
        const ts_key key = ts_key_of(keys->spelt[i]);
        ts_outcome outcome;
        const ts_status status = doing == INSERTING ? ts_insert(index, key, &outcome)
                                 : doing == FINDING ? ts_find(index, key, NULL, &outcome)
                                                    : ts_delete(index, key, &outcome);
        done += status == TS_OK && outcome.result == wanted[doing];
    }
    const double used = thread_milliseconds() - began;
    ck_assert_int_eq(done, KEYS);
    return used;
}

static int compare_numbers(const void *a, const void *b) {
    const int x = *(const int *)a;
    const int y = *(const int *)b;
    return (x > y) - (x < y);
}

static double time_tsearch(void **root, phase doing, const sequence *keys) {
    int done = 0;
    const double began = thread_milliseconds();
    for (int i = 0; i < KEYS; i++) {
        const int *key = &keys->numbers[i];
        done += (doing == INSERTING ? tsearch(key, root, compare_numbers)
                 : doing == FINDING ? tfind(key, root, compare_numbers)
                                    : tdelete(key, root, compare_numbers)) != NULL;
    }
    const double used = thread_milliseconds() - began;
    ck_assert_int_eq(done, KEYS);
    return used;
}

/* Lowers each phase's best times by one more round. The core goes first, or malloc would tidy up
 * after tdelete in the core's time. */
static void race(const sequence *orders, double *core, double *library) {
    ts_rules rules = ts_rules_default(TS_BTREE);
    rules.key_type = TS_NUMBERS;
    rules.max_keys = ORDER - 1;
    ts_index *index = NULL;
    void *root = NULL;
    ck_assert_int_eq(ts_create(&rules, NULL, &index), TS_OK);
    for (phase doing = INSERTING; doing < PHASES; doing++) {
        core[doing] = fmin(core[doing], time_core(index, doing, &orders[doing]));
        library[doing] = fmin(library[doing], time_tsearch(&root, doing, &orders[doing]));
    }
    ts_destroy(index);
}

START_TEST(against_tsearch) {
    static const char *const names[PHASES] = {"insert", "find", "delete"};
    static const char *const rivals[PHASES] = {"tsearch", "tfind", "tdelete"};
    g_autoptr(GRand) dice = g_rand_new_with_seed(1);
    g_autofree int *numbers = g_new(int, KEYS);
    g_autofree sequence *orders = g_new0(sequence, PHASES);
    draw_numbers(dice, numbers);
    for (phase doing = INSERTING; doing < PHASES; doing++)
        shuffle_into(dice, numbers, &orders[doing]);

    double core[PHASES] = {INFINITY, INFINITY, INFINITY};
    double library[PHASES] = {INFINITY, INFINITY, INFINITY};
    for (int round = 0; round < ROUNDS; round++)
        race(orders, core, library);
    for (phase doing = INSERTING; doing < PHASES; doing++) {
        g_autofree char *time = g_strdup_printf("%s a million keys at order 64", names[doing]);
        g_autofree char *lead =
            g_strdup_printf("%s, speed against %s", names[doing], rivals[doing]);
        report(time, core[doing], INFINITY, "ms");
        report_at_least(lead, library[doing] / core[doing], 2.5, "x");
    }
}
END_TEST

Suite *test_suite(void) {
    return benchmark_suite("core", against_tsearch);
}
