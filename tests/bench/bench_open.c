/* From a lesson's text to its first picture, with every step recorded. */
#include "bench/measure.h"

START_TEST(opening) {
    g_autoptr(bench) it = bench_new();
    double began = wall_milliseconds();
    bench_open(it, "order 4\nrandom 10000\n");
    report("random 10000 at order 4, ready", wall_milliseconds() - began, 100, "ms");

    began = wall_milliseconds();
    const double gap = bench_open(it, "order 5\nrandom 1000000\n");
    report("random 1000000 at order 5, ready", (wall_milliseconds() - began) / 1e3, 10, "s");
    report("random 1000000, peak memory", peak_mebibytes(), 400, "MiB");
    report("random 1000000, longest gap between frames", gap, 100, "ms");

    player_seek(it->desk->player, player_length(it->desk->player));
    bench_frame(it);
    report("random 1000000, peak memory at the last step", peak_mebibytes(), 450, "MiB");
}
END_TEST

Suite *test_suite(void) {
    return benchmark_suite("open", opening);
}
