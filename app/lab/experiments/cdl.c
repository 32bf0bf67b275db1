/* Hasan's Compressed Data List against a B+-tree: his cost model beside the counted pages. */
#include <math.h>

#include "lab/experiments/all.h"
#include "lab/trial.h"
#include "lesson/text/place.h"

enum { KEYS, MAX_KEYS, RANGE, SCANS };
enum { BPLUS, CDL, KINDS };
enum { STORAGE, INSERT, SCAN, COSTS };

static const ts_kind kinds[KINDS] = {TS_BPLUS, TS_CDL};
static const char *const kind_names[KINDS] = {"B+-tree", "CDL"};
static const char *const model_names[KINDS] = {"B+ model", "CDL model"};

static const lab_column growth_columns[] = {
    {"keys", "Keys", 0},           {"kind", "Kind", 0},   {"pages", "Pages", 0},
    {"insert", "Insert", 2},       {"range", "Range", 2}, {"find", "Find", 0},
    {"inner_share", "Inner %", 2},
};

static const lab_column range_columns[] = {
    {"range", "Keys in the range", 0}, {"bplus", "B+-tree", 2}, {"cdl", "CDL", 2}};

static const lab_column step_columns[] = {
    {"height", "New height", 0}, {"keys", "At key", 0},         {"reads", "Reads", 0},
    {"writes", "Writes", 0},     {"cdl_reads", "CDL reads", 0}, {"cdl_writes", "CDL writes", 0},
};

typedef struct {
    const lab_request *request;
    ts_index *trees[KINDS];
    bool *present;  /* by number */
    GArray *sorted; /* of int: the numbers that were present at the last stop */
    lab_table *shown, *ranges, *steps, *csv;
    plot_series *counted[COSTS][KINDS], *modelled[COSTS][KINDS];
} cdl_study;

typedef struct {
    double pages;
    int inner_levels; /* his hB */
} model;

/* Hasan's model, with full nodes as in his table 1, one to a page. */
static model model_of(const cdl_study *study, int kind, int keys) {
    const double node_keys = study->request->sizes[MAX_KEYS];
    int nodes = (int)ceil(keys / node_keys);
    model tree = {.pages = nodes};
    for (; kind == BPLUS && nodes > 1; tree.inner_levels++) {
        nodes = (int)ceil(nodes / (node_keys + 1));
        tree.pages += nodes;
    }
    return tree;
}

static double modelled_scan(const cdl_study *study, model tree, int range) {
    return tree.inner_levels + ceil((double)range / study->request->sizes[MAX_KEYS]);
}

/* The mean reads of a scan over so many keys. Both trees get the same ranges. */
static double counted_scan(const cdl_study *study, int kind, int range) {
    const int scans = study->request->sizes[SCANS];
    generator random = {study->request->seed + study->sorted->len};
    double reads = 0;
    for (int i = 0; i < scans; i++) {
        const uint64_t first = generator_below(&random, study->sorted->len - (guint)range + 1);
        const int *low = &g_array_index(study->sorted, int, first);
        reads += (double)trial_scan_numbers(study->trees[kind], *low, low[range - 1]).reads;
    }
    return reads / scans;
}

static void list_present(cdl_study *study) {
    g_array_set_size(study->sorted, 0);
    for (int number = 0; number < study->request->sizes[KEYS]; number++)
        if (study->present[number])
            g_array_append_val(study->sorted, number);
}

static void take_reading(const cdl_study *study, int kind, int count, double insert) {
    const int range = study->request->sizes[RANGE], keys = study->request->sizes[KEYS];
    const page_count pages = count_pages(study->trees[kind]);
    const double total = pages.leaves + pages.inner;
    const model tree = model_of(study, kind, count);
    const lab_cell costs[COSTS] = {
        cell_beside(total, tree.pages),
        cell_beside(insert, (kind == CDL ? 1 : tree.inner_levels) + 1),
        cell_beside(counted_scan(study, kind, range), modelled_scan(study, tree, range)),
    };
    for (int i = 0; i < COSTS; i++) {
        plot_add_point(study->counted[i][kind], count, costs[i].ours.value, 0);
        plot_add_point(study->modelled[i][kind], count, costs[i].published.value, 0);
    }
    const lab_cell cells[] = {cell_number(count),
                              cell_text(ts_kind_about(kinds[kind])->name),
                              costs[STORAGE],
                              costs[INSERT],
                              costs[SCAN],
                              cell_number((double)trial_find_number(study->trees[kind], 0).reads),
                              cell_number(100 * pages.inner / total)};
    lab_add_row(study->csv, cells);
    if (is_round_stop(count, keys) && count >= keys / 20)
        lab_add_row(study->shown, cells);
}

/* Inserts into both trees, adds to their costs, and notes it if the B+-tree gains a level. */
static void insert_both(cdl_study *study, int number, double accesses[KINDS]) {
    const int height = ts_height(study->trees[BPLUS]);
    ts_outcome costs[KINDS];
    for (int kind = 0; kind < KINDS; kind++) {
        costs[kind] = trial_insert_number(study->trees[kind], number);
        accesses[kind] += (double)(costs[kind].reads + costs[kind].writes);
    }
    study->present[number] = true;
    if (ts_height(study->trees[BPLUS]) == height)
        return;
    lab_add_row(study->steps,
                (lab_cell[]){
                    cell_number(height + 1), cell_number((double)ts_key_count(study->trees[BPLUS])),
                    cell_beside((double)costs[BPLUS].reads, height - 1),
                    cell_beside((double)costs[BPLUS].writes, 2 * (height - 1) + 1),
                    cell_number((double)costs[CDL].reads), cell_number((double)costs[CDL].writes)});
}

static void grow(cdl_study *study) {
    const int keys = study->request->sizes[KEYS];
    g_autofree int *shuffled = shuffled_numbers(keys, &(generator){study->request->seed});
    for (int count = 0; count < keys;) {
        const int start = count;
        double accesses[KINDS] = {0};
        for (const int stop = next_stop(count, keys); count < stop; count++)
            insert_both(study, shuffled[count], accesses);
        lab_progress(study->request, count, keys);
        if (count < study->request->sizes[RANGE])
            continue;
        list_present(study);
        for (int kind = 0; kind < KINDS; kind++)
            take_reading(study, kind, count, accesses[kind] / (count - start));
    }
}

static void add_curves(plot_panel *panel, plot_series *counted[KINDS],
                       plot_series *modelled[KINDS]) {
    for (int kind = 0; kind < KINDS; kind++)
        counted[kind] = plot_add_series(panel, kind_names[kind], SERIES_LINE);
    for (int kind = 0; kind < KINDS; kind++)
        modelled[kind] = plot_add_series(panel, model_names[kind], SERIES_REFERENCE);
}

static void vary_range(const cdl_study *study, plot *out) {
    const int *sizes = study->request->sizes;
    plot_series *counted[KINDS], *modelled[KINDS];
    add_curves(plot_add_panel(out, "Ranges in the finished index",
                              (plot_axis){"Keys in the range", .from_zero = true},
                              (plot_axis){"Reads (pages)", .from_zero = true}),
               counted, modelled);
    for (int times = 1; times <= 5 && times * sizes[RANGE] <= sizes[KEYS]; times++) {
        const int range = times * sizes[RANGE];
        lab_cell cells[1 + KINDS] = {cell_number(range)};
        for (int kind = 0; kind < KINDS; kind++) {
            const double reads = counted_scan(study, kind, range);
            const double expected = modelled_scan(study, model_of(study, kind, sizes[KEYS]), range);
            cells[1 + kind] = cell_beside(reads, expected);
            plot_add_point(counted[kind], range, reads, 0);
            plot_add_point(modelled[kind], range, expected, 0);
        }
        lab_add_row(study->ranges, cells);
    }
}

static void prepare(cdl_study *study, lab_result *result) {
    const int *sizes = study->request->sizes;
    g_autofree char *title = g_strdup_printf("CDL against a B+-tree: %d keys a node, ranges of %d",
                                             sizes[MAX_KEYS], sizes[RANGE]);
    study->shown =
        lab_add_table(result, title, "Hasan", growth_columns, G_N_ELEMENTS(growth_columns));
    study->ranges = lab_add_table(result, "Reads of a range in the finished index", "Hasan",
                                  range_columns, G_N_ELEMENTS(range_columns));
    study->steps = lab_add_table(result, "The inserts at which the B+-tree grows a level", "Hasan",
                                 step_columns, G_N_ELEMENTS(step_columns));
    result->csv = study->csv =
        lab_add_table(result, NULL, NULL, growth_columns, G_N_ELEMENTS(growth_columns));
    plot_set_title(result->plot, title);
    static const char *const titles[COSTS] = {"Storage", "An insert", "A range"};
    static const char *const units[COSTS] = {"Pages on disk", "Reads and writes (pages)",
                                             "Reads (pages)"};
    for (int i = 0; i < COSTS; i++)
        add_curves(plot_add_panel(result->plot, titles[i],
                                  (plot_axis){"Keys inserted", .logarithmic = i != STORAGE},
                                  (plot_axis){units[i], .from_zero = true}),
                   study->counted[i], study->modelled[i]);
}

static void explain(lab_result *result) {
    lab_add_note(
        result, "Keys arrive in random order. Insert is the mean of reads and writes just before "
                "that size, Range the mean reads of a scan, and Inner the share of pages above the "
                "leaves, which Hasan puts under 1%%. His experiments took times; we count pages.");
    lab_add_note(
        result,
        "The model is given full nodes: his table 1 takes the most keys that fit as the mean. "
        "Random inserts make nodes less full, so the real trees take more pages and grow a level "
        "sooner. A range also starts in the middle of a leaf, which the model ignores.");
    lab_add_note(result,
                 "Two of his formulas are wrong. A B+ insert is charged for the inner levels only, "
                 "which omits the leaf's read and, when it splits, two writes; we show that as "
                 "printed. A range's leaves are divided by the bytes in a page; we show ⌈NRQ/kn⌉, "
                 "the keys in the range over the keys in a node.");
}

static bool run(const lab_request *request, lab_result *result, GError **error) {
    const int *sizes = request->sizes;
    if (sizes[RANGE] > sizes[KEYS]) {
        fail_at(error, place_named("--range"),
                "a range of %d keys does not fit in an index of %d; lower --range or raise --keys",
                sizes[RANGE], sizes[KEYS]);
        return false;
    }
    g_autoptr(GArray) sorted = g_array_new(FALSE, FALSE, sizeof(int));
    cdl_study study = {
        .request = request, .present = g_new0(bool, (size_t)sizes[KEYS]), .sorted = sorted};
    for (int kind = 0; kind < KINDS; kind++)
        study.trees[kind] = trial_index(trial_rules(kinds[kind], sizes[MAX_KEYS]));
    prepare(&study, result);
    grow(&study);
    vary_range(&study, result->plot);
    explain(result);
    for (int kind = 0; kind < KINDS; kind++)
        ts_destroy(study.trees[kind]);
    g_free(study.present);
    return true;
}

const experiment cdl_experiment = {
    .name = "cdl",
    .summary = "Hasan's storage, insert and range costs for a CDL and a B+-tree",
    .sizes = {[KEYS] = {"keys", "Keys to insert", 1000000, 1, MOST_TRIAL_KEYS},
              [MAX_KEYS] = {"max-keys", "The most keys in a node", 512, TS_MIN_NODE_KEYS,
                            TS_MAX_NODE_KEYS},
              [RANGE] = {"range", "Keys in a range", 800, 1, MOST_TRIAL_KEYS},
              [SCANS] = {"scans", "Random ranges behind each mean", 50, 1, 1000000}},
    .run = run,
};
