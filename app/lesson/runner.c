#include "lesson/runner.h"

#include "lesson/arena.h"
#include "lesson/random_keys.h"
#include "lesson/script/keys.h"
#include "lesson/script/script.h"
#include "lesson/trees/expect.h"
#include "lesson/trees/pointing.h"
#include "lesson/trees/tree_report.h"

enum { MATCH_BLOCK_BYTES = 4096, LAST_WORDS_BYTES = 32768, GIVEN_BETWEEN_PAUSES = 256 };
enum { ADDED_BETWEEN_PAUSES = 4096 };

/* A `bulk` that is under way. */
typedef struct {
    ts_loader *loader; /* NULL if there is none */
    size_t added;
    guint8 *drawn; /* of random keys */
} bulk_load;

struct runner {
    const lesson *script;
    guint next_command;
    const command *current;
    unsigned operations_left; /* of the current command */
    key_cursor keys;
    random_keys random;
    GArray *targets; /* for the next `say` */
    bool stops_at_given, ignores_points;
    bool in_given;       /* the current command is one, and is not over */
    const lesson *first; /* NULL unless this is the second index of a comparison */
    bool from_versus_lines;
    bool shows_faults;
    bool is_spent; /* its index has gone further than its lesson */
    char *illegal; /* the error of the tree at which it has stopped, or NULL */

    ts_index *index;
    bool wants_arena;
    arena *memory; /* the index's, or NULL */
    bulk_load bulk;
    const char *label, *title;
    timeline *steps;      /* NULL: nothing is recorded */
    GArray *steps_before; /* size_t, for each command begun while recording */

    operation last;
    ts_outcome scene_cost; /* counted here too, since not every operation is recorded */
    GPtrArray *matches;
    GStringChunk *match_text;
    char *last_words; /* memory kept back, with which to say that there is no more */
};

runner *runner_new(const lesson *script) {
    runner *self = g_new0(runner, 1);
    self->script = script;
    self->last_words = g_malloc(LAST_WORDS_BYTES);
    self->steps_before = g_array_new(false, false, sizeof(size_t));
    self->targets = g_array_new(false, false, sizeof(pointee));
    self->matches = g_ptr_array_new();
    self->match_text = g_string_chunk_new(MATCH_BLOCK_BYTES);
    return self;
}

static void end_bulk(runner *self) {
    ts_loader_destroy(self->bulk.loader);
    g_free(self->bulk.drawn);
    self->bulk = (bulk_load){0};
}

static void drop_index(runner *self) {
    if (self->memory) {
        self->bulk.loader = NULL;
        self->index = NULL;
    }
    end_bulk(self);
    g_clear_pointer(&self->index, ts_destroy);
    g_clear_pointer(&self->memory, arena_free);
}

void runner_free(runner *self) {
    if (!self)
        return;
    drop_index(self);
    g_array_unref(self->steps_before);
    g_array_unref(self->targets);
    g_ptr_array_unref(self->matches);
    g_string_chunk_free(self->match_text);
    g_free(self->last_words);
    g_free(self->illegal);
    g_free(self);
}

void runner_record(runner *self, timeline *steps) {
    self->steps = steps;
    if (!self->index)
        return;
    timeline_begin_scene(steps, self->index, self->label);
    if (self->title)
        timeline_set_title(steps, self->title);
}

void runner_be_second(runner *self, const lesson *first, bool from_versus_lines) {
    self->first = first;
    self->ignores_points = true;
    self->shows_faults = false;
    self->from_versus_lines = from_versus_lines;
}

void runner_use_arena(runner *self) {
    self->wants_arena = true;
}

void runner_ignore_points(runner *self) {
    self->ignores_points = true;
}

void runner_show_faults(runner *self) {
    self->shows_faults = true;
}

const char *runner_illegal_tree(const runner *self) {
    return self->illegal;
}

void runner_stop_at_given(runner *self) {
    self->stops_at_given = true;
}

/* The parser has checked keys and rules, so all that can still go wrong is memory. */
static bool succeeded(runner *self, ts_status status, GError **error) {
    if (status == TS_NO_MEMORY)
        g_clear_pointer(&self->last_words, g_free);
    return status == TS_OK || fail_at(error, self->current->where, "out of memory");
}

static bool start_scene(runner *self, const rule_setting *start, GError **error) {
    ts_index *index;
    arena *memory = self->wants_arena ? arena_new() : NULL;
    const ts_allocator from = arena_allocator(memory);
    if (!succeeded(self, ts_create(&start->rules, memory ? &from : NULL, &index), error)) {
        arena_free(memory);
        return false;
    }
    drop_index(self);
    self->memory = memory;
    self->index = index;
    self->label = start->label;
    self->scene_cost = (ts_outcome){0};
    if (self->steps)
        timeline_begin_scene(self->steps, index, self->label);
    if (self->steps && self->from_versus_lines && !start->versus)
        timeline_hide_scene(self->steps);
    return true;
}

static bool change_rules(runner *self, const rule_setting *change, GError **error) {
    ts_rules rules = change->rules;
    rules.key_type = ts_rules_of(self->index)->key_type;
    ts_violation violation = {0};
    const ts_status status = ts_change_rules(self->index, &rules, &violation);
    if (status == TS_BAD_TREE) {
        rules = ts_rules_in_force(&rules);
        g_autofree char *why =
            describe_violation(&violation, view_of_node(ts_root(self->index)), &rules);
        return fail_at(error, self->current->where, "\"%s\" would make the tree illegal: %s",
                       change->text, why);
    }
    if (!succeeded(self, status, error))
        return false;
    self->label = change->label;
    if (self->steps)
        timeline_change_rules(self->steps, ts_rules_of(self->index), self->label, change->text);
    return true;
}

static bool load_tree(runner *self, const ts_shape *tree, GError **error) {
    ts_violation violation = {0};
    const ts_status status = ts_load(self->index, tree, &violation);
    if (status != TS_BAD_TREE)
        return succeeded(self, status, error);
    g_autofree char *why =
        describe_violation(&violation, view_of_shape(tree), ts_rules_of(self->index));
    g_autofree char *fault = g_strdup_printf("illegal tree (%s): %s", self->label, why);
    if (!self->shows_faults || !self->current->tree_file)
        return fail_at(error, self->current->where, "%s", fault);
    g_autofree char *note = g_strdup_printf("The tree in the file is illegal: the %s.", why);
    if (self->steps)
        timeline_add_note(self->steps, STEP_MISMATCH, note);
    self->illegal = message_at(self->current->where, "%s", fault);
    self->next_command = self->script->commands->len;
    self->is_spent = true;
    return true;
}

/* It is tried aside, since an operation that has begun cannot be taken back. */
static bool can_be_repaired(runner *self, const ts_shape *tree, GError **error) {
    ts_index *trial;
    ts_violation violation = {0};
    ts_status status = ts_create(ts_rules_of(self->index), NULL, &trial);
    if (status == TS_OK)
        status = ts_repair(trial, tree, &violation, NULL);
    ts_destroy(trial);
    if (status != TS_BAD_TREE)
        return succeeded(self, status, error);
    g_autofree char *why =
        describe_violation(&violation, view_of_shape(tree), ts_rules_of(self->index));
    return fail_at(error, self->current->where,
                   "repair mends one node that is one key over or under its limit, and this tree "
                   "(%s) has more wrong with it: %s",
                   self->label, why);
}

/* The second index has set-up lines of its own, so only the first one's line numbers are true. */
static bool meets_expectation(const runner *self, const command *next, GError **error) {
    if (next->type == COMMAND_EXPECT ? self->first != NULL : !self->from_versus_lines)
        return true;
    const lesson *written = self->first ? self->first : self->script;
    const place where = g_array_index(written->commands, command, self->next_command - 1).where;
    const bool is_meant = self->shows_faults && self->next_command == self->script->commands->len &&
                          next[-1].type == COMMAND_SAY;
    g_autofree char *note =
        check_expectation(self->index, next->tree, where, is_meant ? NULL : error);
    if (note && self->steps)
        timeline_add_note(self->steps, STEP_MISMATCH, note);
    return !note || is_meant;
}

static bool take_targets(runner *self, const command *next, GError **error) {
    g_autofree char *missing = find_targets(self->index, self->script, next, self->targets);
    if (!missing || self->ignores_points)
        return true;
    g_autofree char *note = g_strdup_printf("%c%s.", g_ascii_toupper(*missing), missing + 1);
    if (self->steps)
        timeline_add_note(self->steps, STEP_MISMATCH, note);
    return fail_at(error, next->where, "%s", missing);
}

static void show_table_before(runner *self, const command *paragraph) {
    const command *first = paragraph;
    while (first[-1].type == COMMAND_TABLE)
        first--;
    if (first == paragraph || self->first)
        return;
    g_autoptr(GString) rows = g_string_new(first->table.rows);
    for (const command *row = first + 1; row < paragraph; row++)
        g_string_append_printf(rows, "\n%s", row->table.rows);
    timeline_show_table(self->steps, (table_source){rows->str, first->table.bars});
}

static void say(runner *self, const command *paragraph) {
    if (self->steps) {
        timeline_add_note(self->steps, STEP_SAY, paragraph->text);
        show_table_before(self, paragraph);
        timeline_point(self->steps, (const pointee *)(gpointer)self->targets->data,
                       self->targets->len);
    }
    g_array_set_size(self->targets, 0);
}

static void record_text(runner *self, const command *next) {
    if (next->type == COMMAND_TITLE)
        self->title = next->text;
    if (!self->steps)
        return;
    if (next->type == COMMAND_TITLE)
        timeline_set_title(self->steps, next->text);
    else if (next->type == COMMAND_SNAPSHOT)
        timeline_add_snapshot(self->steps, next->text);
    else if (!self->first)
        timeline_set_label(self->steps, next->text);
}

static bool is_ready_for_bulk(const runner *self, GError **error) {
    const size_t keys = ts_key_count(self->index);
    if (keys > 0)
        return fail_at(error, self->current->where,
                       "bulk needs an empty index, and this one holds %zu %s: use insert, or start "
                       "again with \"index %s\" or \"tree []\"",
                       keys, keys == 1 ? "key" : "keys",
                       ts_kind_about(ts_rules_of(self->index)->kind)->name);
    return ts_height(self->index) == 1 ||
           fail_at(error, self->current->where,
                   "bulk needs an empty index, and this one still has its empty leaves: put "
                   "\"compact\" first");
}

/* The rules have no say in the keys, or two indexes that are compared would get different ones. */
static bool start_drawing(runner *self, const command *next, GError **error) {
    const ts_rules *rules = ts_rules_of(self->index);
    self->random = random_keys_start(
        next->random.seed, ts_key_count(self->index) + next->random.count, rules->key_type);
    const size_t longest = random_keys_longest(self->random);
    return next->random.count == 0 || longest <= ts_max_key_bytes(rules) ||
           fail_at(error, next->where,
                   "random needs keys of up to %zu bytes here; with page-size %d the limit is %zu, "
                   "so that three keys fit in a page. It needs page-size %d or more",
                   longest, rules->page_size, ts_max_key_bytes(rules), page_size_for(longest));
}

static size_t steps_so_far(const runner *self) {
    return self->index ? timeline_length(self->steps) + 1 : 0;
}

/* Carries out a command or, if it stands for operations, gets them ready. */
static bool start_command(runner *self, const command *next, GError **error) {
    if (self->steps)
        g_array_append_vals(self->steps_before, &(size_t){steps_so_far(self)}, 1);
    self->current = next;
    self->operations_left = next->operations;
    if (is_bulk(next) && !is_ready_for_bulk(self, error))
        return false;
    switch (next->type) {
    case COMMAND_SCENE: return start_scene(self, next->rules, error);
    case COMMAND_RULES: return change_rules(self, next->rules, error);
    case COMMAND_TREE: return load_tree(self, next->tree, error);
    case COMMAND_REPAIR: return can_be_repaired(self, next->tree, error);
    case COMMAND_EXPECT:
    case COMMAND_EXPECT_RIGHT: return meets_expectation(self, next, error);
    case COMMAND_POINT: return take_targets(self, next, error);
    case COMMAND_SAY: say(self, next); break;
    case COMMAND_WHOLE:
    case COMMAND_KEYS:
        self->keys = (key_cursor){.next = self->script->keys->str + next->keys.offset};
        break;
    case COMMAND_RANDOM: return start_drawing(self, next, error);
    case COMMAND_TABLE:
    case COMMAND_RANGE: break;
    case COMMAND_LABEL:
    case COMMAND_TITLE:
    case COMMAND_SNAPSHOT: record_text(self, next); break;
    }
    return true;
}

static operation next_operation(runner *self) {
    const command *from = self->current;
    operation next = {.kind = OP_INSERT, .asked = from->asked};
    if (from->type == COMMAND_RANGE) {
        next.kind = OP_RANGE;
        next.key = from->range.low;
        next.high = from->range.high;
    } else if (from->type == COMMAND_WHOLE) {
        next.kind = from->keys.kind;
        next.count = from->keys.count;
    } else if (from->type == COMMAND_REPAIR) {
        next.kind = OP_REPAIR;
    } else if (is_bulk(from)) {
        next.kind = OP_BULK;
        next.count = from->random.count;
    } else if (from->type == COMMAND_RANDOM) {
        next.key = random_keys_next(&self->random, self->index);
    } else {
        next.kind = from->keys.kind;
        next.key = key_cursor_next(&self->keys);
    }
    self->operations_left--;
    return next;
}

static void collect_match(void *context, ts_key key) {
    runner *self = context;
    g_ptr_array_add(self->matches,
                    g_string_chunk_insert_len(self->match_text, key.text, (gssize)key.length));
}

static ts_status add_to_bulk(runner *self, size_t end) {
    bulk_load *bulk = &self->bulk;
    ts_status status = TS_OK;
    for (; status == TS_OK && bulk->added < end; bulk->added++) {
        const char *key = bulk->drawn ? random_keys_next_new(&self->random, bulk->drawn)
                                      : key_cursor_next(&self->keys);
        status = ts_loader_add(bulk->loader, ts_key_of(key));
    }
    return status;
}

/* A part of it. The loader stays until it is over. */
static ts_status load_in_bulk(runner *self, operation *what) {
    bulk_load *bulk = &self->bulk;
    ts_status status = TS_OK;
    bool done = false;
    if (!bulk->loader) {
        status = ts_loader_create(self->index, what->count, &bulk->loader);
        if (self->current->type == COMMAND_RANDOM)
            bulk->drawn = random_keys_new_record(&self->random);
    } else if (bulk->added < what->count) {
        status = add_to_bulk(self, MIN(what->count, bulk->added + ADDED_BETWEEN_PAUSES));
    } else {
        status = ts_loader_work(bulk->loader, &done, &what->outcome);
    }
    if (done || status != TS_OK)
        end_bulk(self);
    return status;
}

static ts_status perform(runner *self, operation *what) {
    const ts_collector collector = {collect_match, self};
    const ts_key key = ts_key_of(what->key ? what->key : "");
    const ts_key high = ts_key_of(what->high ? what->high : "");
    switch (what->kind) {
    case OP_INSERT: return ts_insert(self->index, key, &what->outcome);
    case OP_DELETE: return ts_delete(self->index, key, &what->outcome);
    case OP_FIND: return ts_find(self->index, key, &collector, &what->outcome);
    case OP_NEXT: return ts_next(self->index, key, &collector, &what->outcome);
    case OP_BULK: return load_in_bulk(self, what);
    case OP_COMPACT: return ts_compact(self->index, &what->outcome);
    case OP_REPAIR: return ts_repair(self->index, self->current->tree, NULL, &what->outcome);
    case OP_RANGE: break;
    }
    return ts_range(self->index, what->key ? &key : NULL, what->high ? &high : NULL, &collector,
                    &what->outcome);
}

static void prepare_operation(runner *self) {
    g_ptr_array_set_size(self->matches, 0);
    g_string_chunk_clear(self->match_text);
    self->last = next_operation(self);
}

static bool has_work_left(const runner *self) {
    return self->operations_left > 0 || self->bulk.loader;
}

/* The command's operations, up to a pause. They add nothing to the scene's cost. */
static bool run_given(runner *self, GError **error) {
    if (self->steps)
        timeline_begin_given(self->steps);
    ts_status status = TS_OK;
    if (self->bulk.loader)
        status = load_in_bulk(self, &self->last);
    for (int done = 0; status == TS_OK && self->operations_left > 0 && done < GIVEN_BETWEEN_PAUSES;
         done++) {
        prepare_operation(self);
        status = perform(self, &self->last);
    }
    self->in_given = status == TS_OK && has_work_left(self);
    if (self->steps && self->in_given)
        timeline_pause_given(self->steps);
    else if (self->steps)
        timeline_end_given(self->steps, ts_node_page(ts_root(self->index)));
    return succeeded(self, status, error);
}

static bool run_operation(runner *self, GError **error) {
    if (!self->bulk.loader) {
        prepare_operation(self);
        if (self->steps)
            timeline_begin_operation(self->steps, &self->last);
    }
    const ts_status status = perform(self, &self->last);
    if (self->bulk.loader)
        return true;
    g_ptr_array_add(self->matches, NULL);
    if (self->steps) {
        timeline_end_operation(self->steps, &self->last.outcome);
        self->last = timeline_operation(self->steps, timeline_operation_count(self->steps) - 1);
    }
    self->last.total_reads = self->scene_cost.reads += self->last.outcome.reads;
    self->last.total_writes = self->scene_cost.writes += self->last.outcome.writes;
    self->last.total_hits = self->scene_cost.hits += self->last.outcome.hits;
    return succeeded(self, status, error);
}

static runner_status give_up(runner *self) {
    self->next_command = self->script->commands->len;
    self->operations_left = 0;
    return RUNNER_FAILED;
}

runner_status runner_advance_briefly(runner *self, GError **error) {
    const GArray *commands = self->script->commands;
    while (!has_work_left(self) || self->in_given) {
        if (self->in_given)
            return run_given(self, error) ? RUNNER_PAUSED : give_up(self);
        if (self->next_command == commands->len)
            return RUNNER_FINISHED;
        const command *next = &g_array_index(commands, command, self->next_command++);
        if (!start_command(self, next, error))
            return is_a_check(next) ? RUNNER_MISMATCH : give_up(self);
        self->in_given = next->given && !self->stops_at_given;
    }
    if (!run_operation(self, error))
        return give_up(self);
    return self->bulk.loader ? RUNNER_PAUSED : RUNNER_OPERATION;
}

runner_status runner_advance(runner *self, GError **error) {
    runner_status status = RUNNER_PAUSED;
    while (status == RUNNER_PAUSED)
        status = runner_advance_briefly(self, error);
    return status;
}

/* The same text can come to mean something else: a word makes a whole scene's keys text, and a
 * file that it loads may have changed. */
static bool means_the_same(const command *was, const command *is) {
    return was->type == is->type && was->operations == is->operations &&
           (was->type != COMMAND_SCENE ||
            memcmp(&was->rules->rules, &is->rules->rules, sizeof(ts_rules)) == 0);
}

static bool is_sure_to_run(const runner *self, const command *next) {
    return next->operations > 0 && !next->given && !is_bulk(next) && next->type != COMMAND_REPAIR &&
           (next->type != COMMAND_RANDOM || ts_rules_of(self->index)->page_size == 0);
}

bool runner_continue(runner *self, const lesson *longer) {
    const GArray *old = self->script->commands;
    const GString *keys = self->script->keys;
    if (self->is_spent || longer->keys->len < keys->len ||
        memcmp(longer->keys->str, keys->str, keys->len) != 0)
        return false;
    for (guint i = 0; i < longer->commands->len; i++) {
        const command *next = &g_array_index(longer->commands, command, i);
        if (i < old->len ? !means_the_same(&g_array_index(old, command, i), next)
                         : !is_sure_to_run(self, next))
            return false;
    }
    if (longer->commands->len <= old->len)
        return false;
    self->script = longer;
    self->label = self->title = NULL; /* the old lesson's; the timeline has them already */
    return true;
}

void runner_go_back(runner *self, const lesson *shorter) {
    timeline_keep_up_to(self->steps, runner_steps_before(self, shorter->commands->len) - 1);
    g_array_set_size(self->steps_before, shorter->commands->len);
    self->script = shorter;
    self->is_spent = true;
    give_up(self);
}

double runner_progress(const runner *self) {
    size_t all = 0;
    size_t begun = 0;
    for (guint i = 0; i < self->script->commands->len; i++) {
        all += size_of_command(&g_array_index(self->script->commands, command, i));
        begun = i < self->next_command ? all : begun;
    }
    /* Half of a bulk load is adding the keys, and half is placing them. */
    const size_t left = self->bulk.loader
                            ? self->last.count - (self->bulk.added + ts_key_count(self->index)) / 2
                            : self->operations_left;
    return (double)(begun - left) / (double)MAX(1, all);
}

size_t runner_steps_before(const runner *self, guint command_index) {
    return command_index < self->steps_before->len
               ? g_array_index(self->steps_before, size_t, command_index)
               : steps_so_far(self);
}

const operation *runner_operation(const runner *self) {
    return &self->last;
}

const char *const *runner_matches(const runner *self) {
    return (const char *const *)self->matches->pdata;
}

const ts_index *runner_index(const runner *self) {
    return self->index;
}
