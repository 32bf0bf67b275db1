/* The memory that `run` needs to print one long operation, against a short one on the same tree. */
#include <math.h>

#include "bench/measure.h"

static double mebibytes_for(const char *lines, const char *format) {
    g_autofree char *arguments = g_strdup_printf("run -e 'order 4' %s --format %s", lines, format);
    return least_cost(arguments, 1).mebibytes;
}

START_TEST(printing) {
    static const struct {
        const char *name, *lines;
    } operations[] = {{"range * *", "-e 'given bulk 1..200000' -e 'range * *'"},
                      {"bulk", "-e 'bulk 1..200000'"}};
    static const char *const formats[] = {"json", "text"};
    for (size_t f = 0; f < G_N_ELEMENTS(formats); f++) {
        const double least = mebibytes_for("-e 'given bulk 1..200000' -e 'find 1'", formats[f]);
        for (size_t i = 0; i < G_N_ELEMENTS(operations); i++) {
            const double peak = mebibytes_for(operations[i].lines, formats[f]);
            g_autofree char *name = g_strdup_printf("%s of 200,000 keys as %s, peak memory",
                                                    operations[i].name, formats[f]);
            report(name, peak, INFINITY, "MiB");
            report("  against one find", peak / least, 1.5, "x");
        }
    }
}
END_TEST

Suite *test_suite(void) {
    return benchmark_suite("print", printing);
}
