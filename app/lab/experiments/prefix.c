/* What short separators save: three kinds of B+-tree grow on the same words. */
#include "lab/experiments/all.h"
#include "lab/trial.h"

enum { KEYS, PAGE_BYTES, BUFFER, FINDS };
enum { WHOLE, SIMPLE, FULL, KINDS };
enum { INDEX_PAGES, SEPARATOR, HEIGHT, READS, MEASURES };

static const ts_kind kinds[KINDS] = {TS_BPLUS, TS_PREFIX, TS_PREFIX_FULL};

static const lab_column growth_columns[] = {
    {"keys", "Words", 0},          {"kind", "Kind", 0},
    {"pages", "Pages", 0},         {"index_pages", "Index pages", 0},
    {"separator", "Separator", 2}, {"height", "Height", 0},
    {"reads", "Reads a find", 2},
};

static const lab_column saving_columns[] = {
    {"comparison", "Comparison", 0},         {"pages", "bplus pages", 0},
    {"unbuffered", "No buffer", 1},          {"buffered", "Buffer", 1},
    {"published", "Bayer and Unterauer", 0},
};

/* What Towns quotes: the saving of `kind` over the kind before it, in trees of these sizes. */
static const struct {
    const char *comparison, *sizes, *published;
    int kind, least_pages, most_pages;
} claims[] = {
    {"prefix over bplus", "under 200", "0", SIMPLE, 0, 199},
    {"prefix over bplus", "400 to 800", "20 to 25", SIMPLE, 400, 800},
    {"prefix-full over prefix", "400 to 800", "about 2", FULL, 400, 800},
};

enum { CLAIMS = G_N_ELEMENTS(claims) };

typedef struct {
    double pages, values[MEASURES];
} reading;

typedef struct {
    const lab_request *request;
    const ts_key *words;
    ts_index *trees[KINDS];
    plot_series *curves[MEASURES][KINDS];
    lab_table *shown, *growth;
    reading before[CLAIMS], after[CLAIMS]; /* summed over the sizes that a claim covers */
} prefix_study;

/* As many finds again go first, uncounted, to settle the buffer. Every tree gets the same ones. */
static double reads_per_find(const prefix_study *study, ts_index *index) {
    const int finds = study->request->sizes[FINDS];
    generator random = {study->request->seed + ts_key_count(index)};
    double reads = 0;
    for (int i = -finds; i < finds; i++) {
        const ts_key word = study->words[generator_below(&random, ts_key_count(index))];
        const ts_outcome cost = trial_find(index, word);
        reads += i >= 0 ? (double)cost.reads : 0;
    }
    return reads / finds;
}

static double mean_separator(const ts_index *index) {
    ts_level levels[TS_MAX_HEIGHT];
    size_t bytes = 0, separators = 0;
    for (int depth = ts_measure(index, levels) - 2; depth >= 0; depth--) {
        bytes += levels[depth].stored_bytes;
        separators += levels[depth].keys;
    }
    return (double)bytes / (double)MAX(1, separators);
}

static reading take_reading(const prefix_study *study, int kind, int count) {
    ts_index *index = study->trees[kind];
    const page_count pages = count_pages(index);
    const reading now = {
        pages.leaves + pages.inner,
        {pages.inner, mean_separator(index), ts_height(index), reads_per_find(study, index)}};
    lab_cell cells[3 + MEASURES] = {cell_number(count), cell_text(ts_kind_about(kinds[kind])->name),
                                    cell_number(now.pages)};
    for (int i = 0; i < MEASURES; i++) {
        cells[3 + i] = cell_number(now.values[i]);
        plot_add_point(study->curves[i][kind], count, now.values[i], 0);
    }
    const int keys = study->request->sizes[KEYS];
    lab_add_row(study->growth, cells);
    if (is_round_stop(count, keys) && count >= keys / 20)
        lab_add_row(study->shown, cells);
    return now;
}

static void compare(prefix_study *study, int count) {
    reading now[KINDS];
    for (int kind = 0; kind < KINDS; kind++)
        now[kind] = take_reading(study, kind, count);
    for (int i = 0; i < CLAIMS; i++) {
        if (now[WHOLE].pages < claims[i].least_pages || now[WHOLE].pages > claims[i].most_pages)
            continue;
        for (int measure = HEIGHT; measure <= READS; measure++) {
            study->before[i].values[measure] += now[claims[i].kind - 1].values[measure];
            study->after[i].values[measure] += now[claims[i].kind].values[measure];
        }
    }
}

static lab_cell saving(const prefix_study *study, int claim, int measure) {
    const double before = study->before[claim].values[measure];
    if (before == 0)
        return (lab_cell){0};
    return cell_number(100 * (1 - study->after[claim].values[measure] / before));
}

static void report_savings(const prefix_study *study, lab_result *result) {
    lab_table *table = lab_add_table(result, "Page reads saved, in per cent", NULL, saving_columns,
                                     G_N_ELEMENTS(saving_columns));
    for (int i = 0; i < CLAIMS; i++)
        lab_add_row(table, (lab_cell[]){cell_text(claims[i].comparison), cell_text(claims[i].sizes),
                                        saving(study, i, HEIGHT), saving(study, i, READS),
                                        cell_text(claims[i].published)});
    lab_add_note(result,
                 "Separator is the mean of the bytes stored. With no buffer, a find reads as "
                 "many pages as the tree is high. A saving is taken over all the sizes "
                 "measured in its range, and is blank if there is nothing to compare.");
    lab_add_note(result,
                 "Bayer and Unterauer's figures are as Towns quotes them, without their keys, page "
                 "size or buffer, so this is not their experiment and the savings need not agree. "
                 "Unlike them, we find savings in small trees too, wherever short separators delay "
                 "a new level. Those sizes move with the page size.");
}

static void prepare_plot(prefix_study *study, plot *out) {
    static const char *const titles[MEASURES] = {"Size of the index", "Length of a separator",
                                                 "Height", "Reads with the buffer"};
    static const plot_axis axes[MEASURES] = {
        {"Inner nodes (pages)", .logarithmic = true},
        {"Mean stored (bytes)", .from_zero = true},
        {"Height (levels)", .from_zero = true, .whole = true},
        {"Reads a find (pages)", .from_zero = true},
    };
    for (int i = 0; i < MEASURES; i++) {
        plot_panel *panel = plot_add_panel(
            out, titles[i], (plot_axis){"Words inserted", .logarithmic = true}, axes[i]);
        for (int kind = 0; kind < KINDS; kind++)
            study->curves[i][kind] = plot_add_series(panel, ts_kind_about(kinds[kind])->name,
                                                     i == HEIGHT ? SERIES_STEPS : SERIES_LINE);
    }
}

static ts_rules rules_for(const lab_request *request, int kind) {
    ts_rules rules = trial_rules(kinds[kind], TS_MAX_NODE_KEYS);
    rules.page_size = request->sizes[PAGE_BYTES];
    rules.buffer = request->sizes[BUFFER];
    return rules;
}

static void grow(prefix_study *study) {
    const int keys = study->request->sizes[KEYS];
    for (int kind = 0; kind < KINDS; kind++)
        study->trees[kind] = trial_index(rules_for(study->request, kind));
    for (int count = 0; count < keys;) {
        for (const int stop = next_stop(count, keys); count < stop; count++)
            for (int kind = 0; kind < KINDS; kind++)
                trial_insert(study->trees[kind], study->words[count]);
        if (ts_height(study->trees[WHOLE]) > 1 || count == keys)
            compare(study, count);
        lab_progress(study->request, count, keys);
    }
    for (int kind = 0; kind < KINDS; kind++)
        ts_destroy(study->trees[kind]);
}

static bool run(const lab_request *request, lab_result *result, GError **error) {
    const ts_rules rules = rules_for(request, WHOLE);
    g_autoptr(GArray) words = word_list_sample(request->words, (size_t)request->sizes[KEYS], &rules,
                                               &(generator){request->seed}, error);
    if (words == NULL)
        return false;
    g_autofree char *title =
        g_strdup_printf("Whole and short separators: pages of %d bytes, a buffer of %d",
                        rules.page_size, rules.buffer);
    prefix_study study = {.request = request, .words = &g_array_index(words, ts_key, 0)};
    study.shown = lab_add_table(result, title, NULL, growth_columns, G_N_ELEMENTS(growth_columns));
    study.growth = lab_add_table(result, NULL, NULL, growth_columns, G_N_ELEMENTS(growth_columns));
    result->csv = study.growth;
    plot_set_title(result->plot, title);
    prepare_plot(&study, result->plot);
    grow(&study);
    report_savings(&study, result);
    return true;
}

const experiment prefix_experiment = {
    .name = "prefix",
    .summary = "Index size, height and reads of B+ and prefix trees, beside Bayer and Unterauer",
    .needs_words = true,
    .sizes = {[KEYS] = {"keys", "Words to insert", 20000, 1, MOST_TRIAL_KEYS},
              [PAGE_BYTES] = {"page-size", "Bytes in a page", 128, 16, 65536},
              [BUFFER] = {"buffer", "Pages in the buffer", 10, 0, 1000000},
              [FINDS] = {"finds", "Random finds at each size", 2000, 1, 1000000}},
    .run = run,
};
