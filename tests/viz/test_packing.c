/* The compact forms in which a timeline keeps its steps give back exactly what went in. */
#include <string.h>

#include "support/suite.h"
#include "timeline/operation_log.h"
#include "timeline/packing.h"
#include "timeline/step_log.h"

enum { MANY = 3 * BLOCK_ITEMS + 5 };

/* Zero half of the time, else of any length in bits. */
static uint32_t any_word(GRand *random) {
    return g_rand_boolean(random) ? 0 : g_rand_int(random) >> g_rand_int_range(random, 0, 32);
}

START_TEST(an_array_keeps_its_items_and_its_new_ones_are_zero) {
    block_array numbers = block_array_of(sizeof(size_t));
    for (size_t i = 0; i < MANY; i += 3) {
        block_array_grow(&numbers, i + 1);
        BLOCK_LAST(&numbers, size_t) = i;
    }
    ck_assert_uint_lt(numbers.capacity, numbers.length + BLOCK_ITEMS);
    size_t wrong = 0;
    for (size_t i = 0; i < numbers.length; i++)
        wrong += BLOCK_ITEM(&numbers, size_t, i) != (i % 3 == 0 ? i : 0);
    ck_assert_uint_eq(wrong, 0);
    block_array_clear(&numbers);
}
END_TEST

static size_t fill_words(GRand *random, uint32_t *words) {
    const size_t count = (size_t)g_rand_int_range(random, 0, MOST_PACKED_WORDS + 1);
    const bool largest = g_rand_int_range(random, 0, 10) == 0;
    for (size_t i = 0; i < count; i++)
        words[i] = largest ? UINT32_MAX : any_word(random);
    return count;
}

START_TEST(packed_words_come_back) {
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    g_autofree uint32_t *places = g_new(uint32_t, MANY);
    block_array cells = block_array_of(sizeof(uint32_t));
    uint32_t words[MOST_PACKED_WORDS];
    uint32_t found[MOST_PACKED_WORDS];
    for (size_t i = 0; i < MANY; i++)
        places[i] = pack_words(&cells, words, fill_words(random, words));
    g_rand_set_seed(random, 1);
    size_t wrong = 0;
    for (size_t i = 0; i < MANY; i++) {
        const size_t count = fill_words(random, words);
        unpack_words(&cells, places[i], found, count);
        wrong += memcmp(words, found, count * sizeof *words) != 0;
    }
    ck_assert_uint_eq(wrong, 0);
    block_array_clear(&cells);
}
END_TEST

static ts_event any_event(GRand *random) {
    ts_event event = {.type = TS_EVENT_VISIT, .reason = TS_WHY_BETWEEN};
    event.page = any_word(random);
    event.slot = (int)(any_word(random) / 2);
    if (g_rand_int_range(random, 0, 4) == 0) {
        event.type = TS_EVENT_SPLIT;
        event.size = -1;
        event.in_need = any_word(random);
    }
    return event;
}

START_TEST(steps_and_their_costs_come_back) {
    g_autoptr(GRand) random = g_rand_new_with_seed(2);
    step_log steps = step_log_empty();
    step_log_add(&steps, &(step){.kind = STEP_SAY, .text = "first"}, (page_cost){0}, 0, 0);
    for (size_t i = 1; i < MANY; i++) {
        const step added = {.kind = STEP_EVENT, .event = any_event(random)};
        if (!step_log_add_visit(&steps, &added.event, 2))
            step_log_add(&steps, &added, (page_cost){.reads = 2 * i}, 0, 0);
    }
    g_rand_set_seed(random, 2);
    size_t wrong = 0;
    for (size_t i = 1; i < MANY; i++) {
        const ts_event wanted = any_event(random);
        const ts_event found = step_log_get(&steps, i).event;
        wrong += memcmp(&wanted, &found, sizeof found) != 0;
        wrong += step_log_cost(&steps, 1, i).reads != 2 * i;
    }
    ck_assert_uint_eq(wrong, 0);
    ck_assert_str_eq(step_log_get(&steps, 0).text, "first");
    step_log_clear(&steps);
}
END_TEST

START_TEST(operations_come_back_with_the_largest_totals) {
    operation_log log = operation_log_empty();
    for (size_t i = 0; i < MANY; i++) {
        operation_log_begin(&log, &(operation){.kind = OP_RANGE, .high = "z"}, 2 * i + 1);
        operation_log_end(&log, 2 * i + 2, &(ts_outcome){.result = TS_DONE, .matches = i},
                          (page_cost){SIZE_MAX - i, i, 0});
    }
    size_t wrong = 0;
    for (size_t i = 0; i < MANY; i++) {
        const operation found = operation_log_get(&log, i);
        wrong += found.kind != OP_RANGE || found.key != NULL || strcmp(found.high, "z") != 0 ||
                 found.last_step != 2 * i + 2 || found.outcome.result != TS_DONE ||
                 found.outcome.matches != i || found.total_reads != SIZE_MAX - i;
    }
    ck_assert_uint_eq(wrong, 0);
    operation_log_clear(&log);
}
END_TEST

Suite *test_suite(void) {
    TCase *tests = tcase_create("packing");
    tcase_add_test(tests, an_array_keeps_its_items_and_its_new_ones_are_zero);
    tcase_add_test(tests, packed_words_come_back);
    tcase_add_test(tests, steps_and_their_costs_come_back);
    tcase_add_test(tests, operations_come_back_with_the_largest_totals);
    Suite *suite = suite_create("packing");
    suite_add_tcase(suite, tests);
    return suite;
}
