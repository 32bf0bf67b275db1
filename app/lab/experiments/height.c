/* The height of a tree: worked out from the size of a page, and measured against its bounds. */
#include <string.h>

#include "lab/experiments/all.h"
#include "lab/trial.h"
#include "lesson/text/place.h"

enum { KEYS, PAGE_BYTES, KEY_SIZE, POINTER_SIZE, ORDER, MEASURE };
enum { LEAST_ORDER = TS_MIN_NODE_KEYS + 1, MOST_ORDER = TS_MAX_NODE_KEYS + 1 };

/* The heights at one size, as the columns after "keys" have them. */
enum { BTREE, BTREE_LEAST, BTREE_MOST, BPLUS, BPLUS_LEAST, BPLUS_MOST, BINARY, HEIGHTS };

static const lab_column growth_columns[1 + HEIGHTS] = {
    {"keys", "Keys", 0},       {"btree", "B-tree", 0},       {"btree_least", "least", 0},
    {"btree_most", "most", 0}, {"bplus", "B+-tree", 0},      {"bplus_least", "least", 0},
    {"bplus_most", "most", 0}, {"binary", "Binary tree", 0},
};

static const lab_column answer_columns[] = {{"quantity", "Quantity", 0}, {"value", "Value", 0}};

/* How often `start` must be multiplied by `factor` to reach `goal`. Exact, as logarithms are not.
 */
static int steps_to(int64_t goal, int64_t start, int64_t factor) {
    int steps = 0;
    for (; start < goal; start *= factor)
        steps++;
    return steps;
}

static int fewest_children(int order) {
    return (order + 1) / 2;
}

/* Fills in all but the measured heights, from the most and the fewest keys of each height. */
static void work_out(int64_t keys, int order, int heights[HEIGHTS]) {
    const int64_t fewest_in_leaf = order / 2;
    heights[BTREE_LEAST] = steps_to(keys + 1, 1, order);
    heights[BTREE_MOST] = steps_to(keys + 2, 2, fewest_children(order));
    heights[BPLUS_LEAST] = 1 + steps_to(keys, order - 1, order);
    heights[BPLUS_MOST] = 1 + steps_to(keys + 1, 2 * fewest_in_leaf, fewest_children(order));
    heights[BINARY] = steps_to(keys + 1, 1, 2);
}

static void add_answer(lab_table *table, const char *quantity, lab_cell value) {
    lab_add_row(table, (lab_cell[]){cell_text(quantity), value});
}

static void calculate(const int *sizes, int order, lab_result *result) {
    const int keys = sizes[KEYS];
    g_autofree char *title =
        sizes[ORDER] != 0
            ? g_strdup_printf("A B+-tree of %d keys", keys)
            : g_strdup_printf("A B+-tree of %d keys; page %d, key %d and pointer %d bytes", keys,
                              sizes[PAGE_BYTES], sizes[KEY_SIZE], sizes[POINTER_SIZE]);
    lab_table *table =
        lab_add_table(result, title, "Silberschatz", answer_columns, G_N_ELEMENTS(answer_columns));
    int heights[HEIGHTS];
    work_out(keys, order, heights);
    const int most = heights[BPLUS_MOST], by_book = steps_to(keys, 1, fewest_children(order));
    add_answer(table, "Order (most children)", cell_number(order));
    add_answer(table, "Height, nodes full", cell_number(heights[BPLUS_LEAST]));
    add_answer(table, "Height, nodes half full", cell_number(most));
    add_answer(table, "Reads a find, at most", cell_beside(most, by_book));
    add_answer(table, "With the root in memory", cell_beside(most - 1, MAX(0, by_book - 1)));
    add_answer(table, "Reads in a binary tree", cell_beside(heights[BINARY], steps_to(keys, 1, 2)));
    lab_add_note(result,
                 "The order n is the largest for which n pointers and n − 1 keys fit in a page. "
                 "Silberschatz's figures are his formulas for K keys, ⌈log K⌉ to the bases ⌈n/2⌉ "
                 "and 2. His example rounds n to 100 and finds 4 reads for a million keys. Ours "
                 "allow for a root of two children, so they can differ by one. The record itself "
                 "may cost one more read.");
}

static void add_heights(lab_table *table, int keys, const int heights[HEIGHTS]) {
    lab_cell cells[1 + HEIGHTS] = {cell_number(keys)};
    for (int i = 0; i < HEIGHTS; i++)
        cells[1 + i] = cell_number(heights[i]);
    lab_add_row(table, cells);
}

/* Gives `changes` a row whenever any height changes, and `shown` one at each power of ten. */
static void grow(const lab_request *request, int order, lab_table *shown, lab_table *changes) {
    const int keys = MIN(request->sizes[KEYS], request->sizes[MEASURE]);
    g_autofree int *shuffled = shuffled_numbers(keys, &(generator){request->seed});
    ts_index *btree = trial_index(trial_rules(TS_BTREE, order - 1));
    ts_index *bplus = trial_index(trial_rules(TS_BPLUS, order - 1));
    int before[HEIGHTS] = {0}, now[HEIGHTS];
    for (int count = 1, power = 10; count <= keys; count++) {
        trial_insert_number(btree, shuffled[count - 1]);
        trial_insert_number(bplus, shuffled[count - 1]);
        work_out(count, order, now);
        now[BTREE] = ts_height(btree);
        now[BPLUS] = ts_height(bplus);
        if (count == keys || memcmp(before, now, sizeof now) != 0)
            add_heights(changes, count, now);
        memcpy(before, now, sizeof now);
        if (count == keys || count == power) {
            add_heights(shown, count, now);
            power *= 10;
        }
        if (count % 1000 == 0)
            lab_progress(request, count, keys);
    }
    ts_destroy(btree);
    ts_destroy(bplus);
}

static void add_steps(plot_panel *panel, const char *name, series_style style,
                      const lab_table *changes, guint height) {
    plot_series *series = plot_add_series(panel, name, style);
    double level = 1;
    for (guint row = 0; row < lab_row_count(changes); row++) {
        const double keys = lab_cell_at(changes, row, 0)->ours.value;
        const double now = lab_cell_at(changes, row, 1 + height)->ours.value;
        if (now != level && style == SERIES_REFERENCE)
            plot_add_point(series, keys, level, 0);
        if (now != level || row == 0 || row + 1 == lab_row_count(changes))
            plot_add_point(series, keys, now, 0);
        level = now;
    }
}

static void draw(plot *out, const lab_table *changes, const int *sizes) {
    const plot_axis x = {"Keys inserted", .logarithmic = true};
    const plot_axis y = {"Height (levels)", .from_zero = true, .whole = true};
    for (guint kind = BTREE; kind <= BPLUS; kind += BPLUS - BTREE) {
        const char *name = growth_columns[1 + kind].heading;
        g_autofree char *title = g_strdup_printf("%s within its bounds", name);
        plot_panel *panel = plot_add_panel(out, title, x, y);
        add_steps(panel, "measured", SERIES_STEPS, changes, kind);
        add_steps(panel, "nodes half full", SERIES_REFERENCE, changes, kind + BTREE_MOST);
        add_steps(panel, "nodes full", SERIES_REFERENCE, changes, kind + BTREE_LEAST);
    }
    plot_panel *panel = plot_add_panel(out, "B+-tree against a binary tree", x, y);
    add_steps(panel, "measured", SERIES_STEPS, changes, BPLUS);
    add_steps(panel, "balanced binary tree", SERIES_STEPS, changes, BINARY);

    g_autofree char *title = g_strdup_printf("Calculated for %d keys", sizes[KEYS]);
    panel =
        plot_add_panel(out, title, (plot_axis){"Order (most children)", .logarithmic = true}, y);
    plot_series *worst = plot_add_series(panel, "B+-tree, at most", SERIES_STEPS);
    for (int order = LEAST_ORDER, before = 0, heights[HEIGHTS]; order <= MOST_ORDER; order++) {
        work_out(sizes[KEYS], order, heights);
        if (heights[BPLUS_MOST] != before || order == MOST_ORDER)
            plot_add_point(worst, order, heights[BPLUS_MOST], 0);
        before = heights[BPLUS_MOST];
    }
}

static void measure(const lab_request *request, int order, lab_result *result) {
    g_autofree char *title =
        g_strdup_printf("Height under random inserts at order %d, and Goczyła's bounds", order);
    lab_table *shown = lab_add_table(result, title, NULL, growth_columns, 1 + HEIGHTS);
    lab_table *changes = lab_add_table(result, NULL, NULL, growth_columns, 1 + HEIGHTS);
    grow(request, order, shown, changes);
    result->csv = changes;
    plot_set_title(result->plot, title);
    draw(result->plot, changes, request->sizes);
    lab_add_note(
        result,
        "The bounds come from Goczyła's counts of the most and the fewest keys in a tree of "
        "each height, carried over to nodes with an odd number of keys. The inequality "
        "that he prints for B+-trees rounds both logarithms outwards, so it can be one "
        "level looser at each end. The binary tree is calculated, as perfectly balanced.");
}

static bool run(const lab_request *request, lab_result *result, GError **error) {
    const int *sizes = request->sizes;
    const int entry = sizes[KEY_SIZE] + sizes[POINTER_SIZE];
    const int order =
        sizes[ORDER] != 0 ? sizes[ORDER] : (sizes[PAGE_BYTES] + sizes[KEY_SIZE]) / entry;
    if (order < LEAST_ORDER) {
        fail_at(error, place_named("--page-size"),
                "a page must hold two keys and three pointers, which take %d bytes",
                2 * entry + sizes[POINTER_SIZE]);
        return false;
    }
    calculate(sizes, order, result);
    measure(request, MIN(order, MOST_ORDER), result);
    if (order > MOST_ORDER)
        lab_add_note(result, "The measured trees have order %d, the largest that treestep builds.",
                     MOST_ORDER);
    return true;
}

const experiment height_experiment = {
    .name = "height",
    .summary = "Height against Goczyła's bounds, and a calculator of order, height and reads",
    .sizes =
        {
            [KEYS] = {"keys", "Keys in the index", 1000000, 1, 2000000000},
            [PAGE_BYTES] = {"page-size", "Bytes in a page", 4096, 1, 1 << 24},
            [KEY_SIZE] = {"key-size", "Bytes in a key", 32, 1, 1 << 16},
            [POINTER_SIZE] = {"pointer-size", "Bytes in a pointer", 8, 1, 1 << 10},
            [ORDER] = {"order", "The most children, in place of those three sizes", 0, LEAST_ORDER,
                       1 << 24},
            [MEASURE] = {"measure", "The most keys to insert into real trees", 1000000, 1,
                         MOST_TRIAL_KEYS},
        },
    .run = run,
};
