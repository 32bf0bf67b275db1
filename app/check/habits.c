#include "check/habits.h"

#include "check/printed_tree.h"
#include "lesson/trees/tree_report.h"
#include "which/candidate.h"

/* None of them makes a tree legal that is not. */
static const ts_rule choices[] = {
    TS_RULE_DIRECTION, TS_RULE_EXTRA,   TS_RULE_LEAF_EXTRA, TS_RULE_OVERFLOW, TS_RULE_UNDERFLOW,
    TS_RULE_SHARE,     TS_RULE_SIBLING, TS_RULE_MERGE_WITH, TS_RULE_REPLACE,  TS_RULE_SEPARATORS};

/* The operations that all replays of one search may take. */
enum { MOST_REPLAY_WORK = 400000 };

/* Each field decides only among those that are equal in the fields before it. */
typedef struct {
    bool strays; /* its replay does not give the tree before */
    size_t distance;
    int changes;
} remoteness;

typedef struct {
    const check_terms *terms;
    const ts_rules *usual;
    const failure *failed;
    const ts_shape *before, *after; /* `after` may be NULL */
    size_t work;
    habits best;
    remoteness best_is;
} habit_search;

static bool is_nearer(remoteness a, remoteness b) {
    if (a.strays != b.strays)
        return b.strays;
    return a.distance != b.distance ? a.distance < b.distance : a.changes < b.changes;
}

static bool replays(habit_search *self, const ts_rules *rules) {
    const GArray *run = self->failed->run;
    self->work += run->len;
    if (self->work > MOST_REPLAY_WORK)
        return false;
    g_autoptr(ts_index) index = index_under(rules);
    for (guint i = 0; i + 1 < run->len; i++)
        apply_op(index, run_at(run, i));
    return !find_difference(view_of_shape(self->before), view_of_node(ts_root(index)),
                            rules->key_type, &(tree_path){0});
}

static void consider(habit_search *self, const ts_rules *rules) {
    if (!ts_rules_check(rules, NULL))
        return;
    g_autoptr(ts_index) index = index_under(rules);
    if (ts_load(index, self->before, NULL) != TS_OK)
        return;
    apply_op(index, run_last(self->failed->run));
    remoteness is = {0};
    for (size_t i = 0; i < G_N_ELEMENTS(choices); i++)
        is.changes += ts_rule_get(rules, choices[i]) != ts_rule_get(self->usual, choices[i]);
    if (self->after)
        is.distance = tree_distance(view_of_shape(self->after), view_of_node(ts_root(index)),
                                    rules->key_type);
    if (self->best.right && !is_nearer(is, self->best_is))
        return;
    is.strays = !replays(self, rules);
    if ((self->best.right && !is_nearer(is, self->best_is)) ||
        ts_change_rules(index, &self->failed->fault.reading, NULL) != TS_OK)
        return;
    habits_clear(&self->best);
    self->best = (habits){*rules, !is.strays, brackets_of(index)};
    self->best_is = is;
}

static bool changes_the_limits(ts_rule rule, int value) {
    return (rule == TS_RULE_OVERFLOW && value == TS_OVERFLOW_TWO_THREE) ||
           (rule == TS_RULE_UNDERFLOW && value == TS_UNDERFLOW_NONE);
}

/* Tries these rules, and all that differ from them in the choices from `first` on. */
static void vary(habit_search *self, const ts_rules *rules, size_t first) {
    consider(self, rules);
    for (size_t i = G_N_ELEMENTS(choices); !self->terms->exact && i-- > first;) {
        const ts_rule rule = choices[i];
        const int present = ts_rule_get(rules, rule);
        if (has_rule(self->terms->stated, rule) || !ts_rule_applies(rules, rule) ||
            changes_the_limits(rule, present))
            continue;
        const ts_rule_info *about = ts_rule_about(rule);
        for (int c = 0; c < about->choice_count; c++) {
            ts_rules other = *rules;
            ts_rule_set(&other, rule, about->choices[c].value);
            if (about->choices[c].value != present &&
                !changes_the_limits(rule, about->choices[c].value))
                vary(self, &other, i + 1);
        }
    }
}

static printed_tree *tree_after(const failure *failed, guint operations) {
    const char *line = failure_tree(failed, operations);
    return line ? printed_tree_read(line, failed->fault.reading.key_type, NULL) : NULL;
}

habits habits_of(const subject *program, const failure *failed) {
    habit_search self = {program->terms, &program->usual, failed,
                         .best = {.rules = failed->fault.reading}};
    if (failed->run->len == 0)
        return self.best;
    g_autoptr(printed_tree) before = tree_after(failed, failed->run->len - 1);
    g_autoptr(printed_tree) after = tree_after(failed, failed->run->len);
    if (!before)
        return self.best;
    self.before = before->shape;
    self.after = after ? after->shape : NULL;
    vary(&self, &failed->fault.reading, 0);
    return self.best;
}

void habits_clear(habits *self) {
    g_clear_pointer(&self->right, g_free);
}
