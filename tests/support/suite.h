/* Every test program is one file that defines test_suite(); main() is shared. */
#ifndef TESTS_SUITE_H
#define TESTS_SUITE_H

#include <check.h>

/* The seeds of a random test. The sanitizers make it many times slower, so they get a third. */
#ifdef __SANITIZE_ADDRESS__
#define SEED_COUNT(all) (((all) + 2) / 3)
#else
#define SEED_COUNT(all) (all)
#endif

Suite *test_suite(void);

#endif
