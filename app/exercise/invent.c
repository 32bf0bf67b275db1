/* A sheet is found by trial: grow a random start tree, then for each task try every key and take
 * the best. A trial that misses a need, or outgrows the paper, is thrown away. */
#include "exercise/invent.h"

#include <string.h>

#include "exercise/key_pool.h"
#include "exercise/shapes.h"
#include "export/booklet/booklet.h"
#include "lesson/trees/brackets.h"

enum {
    FIRST_SHEET_TRIALS = 600,
    TALL_START_TRIALS = 200, /* of those; after them a lone leaf will do as the start */
    FRESH_SHAPE_TRIALS = 40, /* for a later sheet; after them it takes the first sheet's shape */
    LATER_SHEET_TRIALS = 400,
    MOST_LEAF_KEYS = 24,
    MOST_START_KEYS = 40,
    STRING_BLOCK_BYTES = 1024,
};

/* What one operation did. */
typedef struct {
    size_t key; /* its place in the pool */
    bool insert;
    int counts[NEED_COUNT];
    event_set events; /* the needable ones */
    int slack;        /* how far it left its leaf from a repair */
} effect;

typedef struct {
    key_pool pool;
    uint64_t start_seed;
    size_t start_keys;
    int start_height;
    effect tasks[MOST_SHEET_TASKS];
} plan;

struct inventor {
    const exercise_request *request;
    generator random;
    typesetter *type;
    bool split_tree_fits; /* some tree of several nodes was found to fit on paper */
    GPtrArray *sheets;
    plan model; /* of the first of them */
    int trials; /* that have failed for the next one */
};

typedef struct {
    plan made;
    const plan *model; /* the first sheet, if this is a later one */
    bool same_shape;   /* as the model */
    ts_index *index;
    event_set missing;
    bool used[POOL_KEYS];
} trial;

static void note_event(void *context, const ts_event *event) {
    effect *seen = context;
    if (event->type == TS_EVENT_INSERT || event->type == TS_EVENT_REMOVE)
        seen->slack = ABS(event->limit - event->size);
    for (int i = 0; i < NEED_COUNT; i++) {
        if (event->type == needable[i]) {
            seen->counts[i]++;
            seen->events |= only(event->type);
        }
    }
}

/* Deletes the key if it is there, else inserts it. */
static effect toggle(ts_index *index, const key_pool *pool, size_t which) {
    const ts_key key = ts_key_of(pool->keys[which]);
    effect seen = {.key = which, .insert = !ts_contains(index, key)};
    ts_observe(index, &(ts_observer){.event = note_event, .context = &seen});
    (seen.insert ? ts_insert : ts_delete)(index, key, NULL);
    ts_observe(index, NULL);
    return seen;
}

static size_t leaf_capacity(const ts_rules *rules) {
    const size_t size = (size_t)ts_max_size(rules, true);
    return rules->page_size > 0 ? size / (key_pool_longest(rules->key_type) + TS_KEY_BYTES) : size;
}

/* Some starts get spare keys that are deleted again, which leaves nodes at their minimum. */
static void grow_start(trial *self) {
    generator random = {self->made.start_seed};
    const size_t keys = self->made.start_keys;
    const bool mends = ts_rules_of(self->index)->underflow != TS_UNDERFLOW_NONE;
    const size_t spare =
        mends && generator_below(&random, 2) ? (size_t)generator_below(&random, keys) : 0;
    size_t order[POOL_KEYS] = {0};
    for (size_t i = 0; i < POOL_KEYS; i++) {
        const size_t other = (size_t)generator_below(&random, i + 1);
        order[i] = order[other];
        order[other] = i;
    }
    const size_t grown = MIN(keys + spare, POOL_KEYS);
    for (size_t i = 0; i < grown; i++)
        ts_insert(self->index, ts_key_of(self->made.pool.keys[order[i]]), NULL);
    for (size_t i = keys; i < grown; i++)
        ts_delete(self->index, ts_key_of(self->made.pool.keys[order[i]]), NULL);
    self->made.start_height = ts_height(self->index);
}

/* Heads for what is missing, and otherwise keeps the tree near its first size. */
static bool wants_insert(inventor *self, const trial *run) {
    const size_t keys = ts_key_count(run->index);
    if (run->missing & (only(TS_EVENT_SPLIT) | only(TS_EVENT_ROOT_GROWTH)))
        return true;
    if (run->missing)
        return self->request->rules.underflow == TS_UNDERFLOW_NONE;
    return keys + generator_below(&self->random, 4) < run->made.start_keys + 2;
}

/* Higher is better, and a negative rating rules the operation out. */
static int rate_freely(const trial *run, const effect *it, bool insert, bool eventful) {
    enum { NEW_NEED = 1000, DIRECTION = 100, LIKING = 50 };
    int rating = it->insert == insert ? DIRECTION : 0;
    for (int i = 0; i < NEED_COUNT; i++)
        rating += it->events & run->missing & only(needable[i]) ? NEW_NEED : 0;
    if (run->missing)
        return rating + (it->events ? 0 : MAX(LIKING - it->slack, 1));
    return rating + ((it->events != 0) == eventful ? LIKING : 0);
}

static int rate_against(const effect *model, const effect *it, bool same_shape) {
    if (it->insert != model->insert || memcmp(it->counts, model->counts, sizeof it->counts) != 0)
        return -1;
    return same_shape ? it->key == model->key : it->slack == model->slack;
}

/* The best key for the task, by lot among equals; POOL_KEYS if none will do. */
static size_t choose_key(inventor *self, const trial *run, unsigned task) {
    g_autoptr(GStringChunk) strings = g_string_chunk_new(STRING_BLOCK_BYTES);
    g_autoptr(ts_shape) tree = shape_of_index(run->index, strings);
    const bool insert = wants_insert(self, run), eventful = generator_below(&self->random, 4) > 0;
    size_t chosen = POOL_KEYS, equals = 0;
    int best = 0;
    for (size_t key = 0; key < POOL_KEYS; key++) {
        g_autoptr(ts_index) copy =
            run->used[key] ? NULL : index_of_shape(tree, &self->request->rules);
        if (!copy)
            continue;
        const effect it = toggle(copy, &run->made.pool, key);
        const int rating = run->model ? rate_against(&run->model->tasks[task], &it, run->same_shape)
                                      : rate_freely(run, &it, insert, eventful);
        if (rating < best || ts_key_count(copy) == 0)
            continue;
        equals = rating > best ? 1 : equals + 1;
        best = rating;
        if (generator_below(&self->random, equals) == 0)
            chosen = key;
    }
    return chosen;
}

/* Appends the present tree as a lesson line. Returns whether it fits on paper. */
static bool add_tree(inventor *self, const trial *run, const char *word, GString *lines) {
    g_string_append_printf(lines, "%s ", word);
    append_index_brackets(lines, run->index);
    g_string_append_c(lines, '\n');
    g_autoptr(timeline) steps = timeline_new();
    timeline_begin_scene(steps, run->index, "");
    ts_observe(run->index, NULL);
    const bool fits = booklet_holds_tree(self->type, steps);
    self->split_tree_fits |= fits && ts_height(run->index) > 1;
    return fits;
}

static bool add_task(inventor *self, trial *run, unsigned task, GString *lines) {
    const size_t key = choose_key(self, run, task);
    if (key == POOL_KEYS)
        return false;
    const effect *done = &run->made.tasks[task];
    run->made.tasks[task] = toggle(run->index, &run->made.pool, key);
    run->used[key] = true;
    run->missing &= ~done->events;
    const char *verb = done->insert ? "insert" : "delete", *text = run->made.pool.keys[key];
    g_string_append_printf(lines, "\nsay Task %u: %s %s.\nask %s %s\n", task + 1, verb, text, verb,
                           text);
    return add_tree(self, run, "expect", lines);
}

/* The sheet's lines, or NULL if the trial fails. */
static char *run_trial(inventor *self, trial *run, int least_height) {
    g_autoptr(ts_index) index = index_of_shape(&(ts_shape){0}, &self->request->rules);
    g_autoptr(GString) lines = g_string_new(NULL);
    run->index = index;
    run->missing = self->request->needs;
    grow_start(run);
    const int height = run->made.start_height;
    bool going = (run->model ? height == run->model->start_height : height >= least_height) &&
                 add_tree(self, run, "tree", lines);
    for (unsigned task = 0; going && task < self->request->tasks; task++)
        going = add_task(self, run, task, lines);
    return going && !run->missing ? g_string_free(g_steal_pointer(&lines), false) : NULL;
}

static plan fresh_plan(inventor *self, size_t start_keys) {
    plan made = {.start_keys = start_keys};
    made.pool = key_pool_draw(&self->random, self->request->rules.key_type);
    made.start_seed = generator_below(&self->random, UINT64_MAX);
    return made;
}

static char *try_first_sheet(inventor *self) {
    const size_t leaf = leaf_capacity(&self->request->rules);
    const bool tall = self->trials < TALL_START_TRIALS;
    const size_t least = tall ? leaf + 3 : MAX(leaf, 2) - 1;
    const size_t most = MIN((tall ? 4 : 2) * leaf + 4, MOST_START_KEYS);
    const size_t keys = least + (size_t)generator_below(&self->random, most - least + 1);
    trial run = {.made = fresh_plan(self, keys)};
    char *lines = run_trial(self, &run, tall ? 2 : 1);
    self->model = run.made;
    return lines;
}

static char *try_later_sheet(inventor *self) {
    const plan *model = &self->model;
    trial run = {.model = model, .same_shape = self->trials >= FRESH_SHAPE_TRIALS};
    run.made = run.same_shape ? *model : fresh_plan(self, model->start_keys);
    if (run.same_shape)
        run.made.pool = key_pool_like(&model->pool, &self->random, self->request->rules.key_type);
    g_autofree char *lines = run_trial(self, &run, 1);
    return lines && !g_ptr_array_find_with_equal_func(self->sheets, lines, g_str_equal, NULL)
               ? g_steal_pointer(&lines)
               : NULL;
}

static void explain_failure(const inventor *self, guint sheets_made, GError **error) {
    const place where = place_named("treestep");
    const unsigned tasks = self->request->tasks;
    g_autofree char *needs = needs_text(self->request->needs);
    if (sheets_made > 0)
        fail_at(error, where,
                "found only %u different sheets with the same events; try another --seed",
                sheets_made);
    else if (!self->split_tree_fits)
        fail_at(error, where,
                "these nodes are too large for paper: no tree of more than one fits at a readable "
                "size; use a smaller order or page-size");
    else
        fail_at(
            error, where,
            "found no sheet of %u %s with these events (%s) whose trees fit on paper: nodes must "
            "become full before they split and lose keys before they merge, and that takes "
            "operations. Try more --tasks, fewer events in --need or a smaller order",
            tasks, tasks == 1 ? "task" : "tasks", needs);
}

static bool keys_fit_pages(const ts_rules *rules, GError **error) {
    const size_t longest = key_pool_longest(rules->key_type);
    return longest <= ts_max_key_bytes(rules) ||
           fail_at(error, place_named("treestep"),
                   "a worksheet's keys have up to %zu bytes, which needs page-size %d or more",
                   longest, page_size_for(longest));
}

inventor *inventor_new(const exercise_request *request, GError **error) {
    if (!needs_check(request->needs, &request->rules, request->tasks, error) ||
        !keys_fit_pages(&request->rules, error))
        return NULL;
    inventor *self = g_new(inventor, 1);
    *self = (inventor){.request = request,
                       .random = {request->seed},
                       .type = typesetter_new(),
                       .sheets = g_ptr_array_new_with_free_func(g_free)};
    return self;
}

void inventor_free(inventor *self) {
    if (!self)
        return;
    typesetter_free(self->type);
    g_ptr_array_unref(self->sheets);
    g_free(self);
}

work_status inventor_try(inventor *self, GError **error) {
    const bool first = self->sheets->len == 0;
    if (self->trials == (first ? FIRST_SHEET_TRIALS : LATER_SHEET_TRIALS) ||
        leaf_capacity(&self->request->rules) > MOST_LEAF_KEYS) {
        explain_failure(self, self->sheets->len, error);
        return WORK_FAILED;
    }
    char *lines = first ? try_first_sheet(self) : try_later_sheet(self);
    self->trials = lines ? 0 : self->trials + 1;
    if (lines)
        g_ptr_array_add(self->sheets, lines);
    return self->sheets->len < self->request->sheets ? WORK_GOES_ON : WORK_DONE;
}

GPtrArray *inventor_sheets(const inventor *self) {
    return self->sheets;
}

GPtrArray *invent_exercises(const exercise_request *request, GError **error) {
    inventor *self = inventor_new(request, error);
    work_status status = self ? WORK_GOES_ON : WORK_FAILED;
    while (status == WORK_GOES_ON)
        status = inventor_try(self, error);
    GPtrArray *sheets = self && status == WORK_DONE ? g_ptr_array_ref(self->sheets) : NULL;
    inventor_free(self);
    return sheets;
}
