#include "exercise/other_rule.h"

#include "lesson/trees/tree_report.h"
#include "quiz/rule_clauses.h"

/* Above so many keys and operations, trying every pair of rules would take too long. */
enum { MOST_WORK_FOR_PAIRS = 5000 };

typedef struct {
    rule_change change;
    const char *learner, *course;
} habit;

/* The likelier slips come first. */
static const habit habits[] = {
    {{TS_RULE_SIBLING, TS_LEFT}, "borrowed from the left", "tries the left first"},
    {{TS_RULE_SIBLING, TS_RIGHT}, "borrowed from the right", "tries the right first"},
    {{TS_RULE_MERGE_WITH, TS_LEFT}, "picked the left sibling for a merge", "merges to the left"},
    {{TS_RULE_MERGE_WITH, TS_RIGHT}, "picked the right sibling for a merge", "merges to the right"},
    {{TS_RULE_LEAF_EXTRA, TS_LEFT}, "made the left leaf the larger", "makes the left the larger"},
    {{TS_RULE_LEAF_EXTRA, TS_RIGHT},
     "made the right leaf the larger",
     "makes the right the larger"},
    {{TS_RULE_EXTRA, TS_LEFT}, "made the left half the larger", "makes the left the larger"},
    {{TS_RULE_EXTRA, TS_RIGHT}, "made the right half the larger", "makes the right the larger"},
    {{TS_RULE_REPLACE, TS_LEFT}, "moved the predecessor up", "takes the predecessor"},
    {{TS_RULE_REPLACE, TS_RIGHT}, "moved the successor up", "takes the successor"},
    {{TS_RULE_SEPARATORS, TS_SEPARATORS_KEEP}, "kept the deleted key's separator", "keeps it"},
    {{TS_RULE_SEPARATORS, TS_SEPARATORS_REFRESH},
     "replaced the deleted key's separator",
     "replaces it"},
    {{TS_RULE_UNDERFLOW, TS_BORROW_FIRST}, "borrowed before trying to merge", "borrows first"},
    {{TS_RULE_UNDERFLOW, TS_MERGE_FIRST}, "tried to merge before borrowing", "merges first"},
    {{TS_RULE_UNDERFLOW, TS_UNDERFLOW_NONE},
     "did not repair a node below its minimum",
     "repairs nothing after a delete"},
    {{TS_RULE_SHARE, TS_SHARE_ONE}, "moved just one key between siblings", "moves just one key"},
    {{TS_RULE_SHARE, TS_SHARE_EVEN_LEFT},
     "shared keys evenly between siblings, any extra key to the left",
     "shares them evenly with the extra key on the left"},
    {{TS_RULE_SHARE, TS_SHARE_EVEN_RIGHT},
     "shared keys evenly between siblings, any extra key to the right",
     "shares them evenly with the extra key on the right"},
    {{TS_RULE_OVERFLOW, TS_OVERFLOW_SPLIT}, "split an overfull node at once", "splits at once"},
    {{TS_RULE_OVERFLOW, TS_OVERFLOW_COMPENSATE},
     "looked for a sibling with room, or else split in two",
     "looks for a sibling with room before it splits in two"},
    {{TS_RULE_OVERFLOW, TS_OVERFLOW_TWO_THREE},
     "kept nodes two thirds full, as in a B*-tree",
     "looks for room, and then splits two nodes into three"},
    {{TS_RULE_EQUAL, TS_LEFT},
     "copied up the left leaf's last key",
     "copies the left leaf's last key"},
    {{TS_RULE_EQUAL, TS_RIGHT},
     "copied up the right leaf's first key",
     "copies the right leaf's first key"},
    {{TS_RULE_LEAF_MIN, TS_ROUND_UP}, "rounded a leaf's minimum up", "rounds it up"},
    {{TS_RULE_LEAF_MIN, TS_ROUND_DOWN}, "rounded a leaf's minimum down", "rounds it down"},
    {{TS_RULE_DIRECTION, TS_BOTTOM_UP},
     "changed the leaf first and repaired upwards",
     "changes the leaf first and repairs upwards"},
    {{TS_RULE_DIRECTION, TS_TOP_DOWN},
     "split or filled nodes on the way down",
     "splits and fills nodes on the way down"},
};

/* These are told in the words that the questions use. */
static const ts_rule told_by_clause[] = {TS_RULE_OTHER_SIBLING, TS_RULE_MEDIAN, TS_RULE_STAR_ROOT,
                                         TS_RULE_POOL, TS_RULE_CHILD_KEYS};

bool index_is(const ts_index *index, const ts_shape *tree) {
    tree_path path;
    return index && !find_difference(view_of_node(ts_root(index)), view_of_shape(tree),
                                     ts_rules_of(index)->key_type, &path);
}

static const habit *habit_of(ts_rule rule, int value) {
    for (size_t i = 0; i < G_N_ELEMENTS(habits); i++)
        if (habits[i].change.rule == rule && habits[i].change.value == value)
            return &habits[i];
    return NULL;
}

static void add_change(GArray *changes, const ts_rules *rules, rule_change change) {
    if (change.value != ts_rule_get(rules, change.rule) &&
        ts_rule_accepts(change.rule, change.value))
        g_array_append_val(changes, change);
}

static void add_every_value(GArray *changes, const ts_rules *rules, ts_rule rule) {
    const ts_rule_info *about = ts_rule_about(rule);
    for (int i = 0; i < about->choice_count; i++)
        add_change(changes, rules, (rule_change){rule, about->choices[i].value});
    for (int value = about->least; about->most > 0 && value <= about->most; value++)
        add_change(changes, rules, (rule_change){rule, value});
}

static GArray *possible_changes(const ts_rules *rules) {
    GArray *changes = g_array_new(false, false, sizeof(rule_change));
    for (size_t i = 0; i < G_N_ELEMENTS(habits); i++)
        add_change(changes, rules, habits[i].change);
    for (size_t i = 0; i < G_N_ELEMENTS(told_by_clause); i++)
        if (ts_rule_applies(rules, told_by_clause[i]))
            add_every_value(changes, rules, told_by_clause[i]);
    add_change(changes, rules, (rule_change){TS_RULE_LEAF_INTERVAL, 1});
    add_change(changes, rules, (rule_change){TS_RULE_BRANCH_INTERVAL, 1});
    add_change(changes, rules, (rule_change){TS_RULE_MAX_KEYS, rules->max_keys - 1});
    add_change(changes, rules, (rule_change){TS_RULE_MAX_KEYS, rules->max_keys + 1});
    return changes;
}

static bool append_clauses(GString *out, const ts_rules *course, rule_change change) {
    g_auto(phrases) words = phrases_about(NULL);
    ts_rules learner = *course;
    ts_rule_set(&learner, change.rule, change.value);
    for (size_t i = 0; i < G_N_ELEMENTS(told_by_clause); i++) {
        if (told_by_clause[i] == change.rule) {
            g_string_append_printf(out, "assumed that %s; in this course %s",
                                   rule_clause(&words, &learner, change.rule),
                                   rule_clause(&words, course, change.rule));
            return true;
        }
    }
    return false;
}

static void append_change(GString *out, const sheet_task *task, rule_change change) {
    if (append_clauses(out, &task->rules, change))
        return;
    const int course_value = ts_rule_get(&task->rules, change.rule);
    const habit *learner = habit_of(change.rule, change.value);
    const habit *course = habit_of(change.rule, course_value);
    if (change.rule == TS_RULE_SIBLING && task_only_inserts(task))
        g_string_append_printf(out, "shared keys with the %s sibling",
                               change.value == TS_LEFT ? "left" : "right");
    else if (learner)
        g_string_append(out, learner->learner);
    else if (change.rule == TS_RULE_MAX_KEYS)
        g_string_append_printf(out, "took a node to hold at most %d keys", change.value);
    else
        g_string_append(out, "cut in the middle");
    g_string_append(out, "; this course ");
    if (course)
        g_string_append(out, course->course);
    else if (change.rule == TS_RULE_MAX_KEYS)
        g_string_append_printf(out, "allows %d", course_value);
    else
        g_string_append_printf(out, "takes the shortest separator of %d", course_value);
}

static char *try_changes(const sheet_task *task, const ts_shape *start, const ts_shape *answer,
                         const rule_change *changes, size_t count) {
    g_autoptr(ts_index) result = start ? task_replay(task, start, changes, count) : NULL;
    if (!index_is(result, answer))
        return NULL;
    GString *out = g_string_new(NULL);
    for (size_t i = 0; i < count; i++) {
        g_string_append(out, i > 0 ? ". Also " : "");
        append_change(out, task, changes[i]);
    }
    return g_string_free(out, false);
}

char *name_other_rule(const sheet_task *task, const ts_shape *previous, const ts_shape *answer) {
    g_autoptr(GArray) changes = possible_changes(&task->rules);
    g_autoptr(GArray) keys = shape_keys(task->answer, true);
    const rule_change *all = &g_array_index(changes, rule_change, 0);
    const ts_shape *starts[] = {previous, task->start};
    char *named = NULL;
    for (size_t from = 0; from < G_N_ELEMENTS(starts); from++)
        for (guint i = 0; !named && i < changes->len; i++)
            named = try_changes(task, starts[from], answer, &all[i], 1);
    if (keys->len + task->moves->len > MOST_WORK_FOR_PAIRS)
        return named;
    for (size_t from = 0; from < G_N_ELEMENTS(starts); from++)
        for (guint i = 0; i < changes->len; i++)
            for (guint j = i + 1; !named && j < changes->len; j++)
                named = try_changes(task, starts[from], answer, (rule_change[]){all[i], all[j]}, 2);
    return named;
}
