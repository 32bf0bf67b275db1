#include "check/cause/other_rule.h"

#include "exercise/shapes.h"
#include "homework/rule_phrases.h"
#include "homework/running.h"

static const ts_rule choices[] = {
    TS_RULE_EXTRA, TS_RULE_LEAF_EXTRA, TS_RULE_SIBLING,   TS_RULE_MERGE_WITH,    TS_RULE_REPLACE,
    TS_RULE_EQUAL, TS_RULE_SEPARATORS, TS_RULE_DIRECTION, TS_RULE_UNDERFLOW,     TS_RULE_LEAF_MIN,
    TS_RULE_SHARE, TS_RULE_MEDIAN,     TS_RULE_OVERFLOW,  TS_RULE_OTHER_SIBLING,
};

enum { MOST_RULES_CHANGED = 2, MOST_ANSWERS = 3 };

bool is_legal_under(const ts_rules *rules, const ts_shape *tree) {
    g_autoptr(ts_index) index = index_of_shape(tree, rules);
    return index != NULL;
}

bool rules_make_change(const ts_rules *rules, const tree_change *change) {
    g_autoptr(ts_index) index = index_of_shape(change->before, rules);
    return index && (change->inserts ? ts_insert : ts_delete)(index, change->key, NULL) == TS_OK &&
           holds_tree(index, change->after);
}

static char *changes_in_words(const ts_rules *given, const ts_rules *other) {
    GString *out = g_string_new(NULL);
    for (size_t i = 0; i < G_N_ELEMENTS(choices); i++) {
        const ts_rule rule = choices[i];
        if (ts_rule_get(given, rule) == ts_rule_get(other, rule))
            continue;
        g_autofree char *words = rule_phrase(other, rule);
        g_string_append_printf(out, "%s%s (set %s %s)", out->len > 0 ? " and " : "", words,
                               ts_rule_about(rule)->name, ts_rule_value_name(other, rule));
    }
    return g_string_free(out, false);
}

/* A B*-tree has other minimums, which can explain a delete by chance. */
static bool is_far_fetched(const tree_change *change, ts_rule rule) {
    return rule == TS_RULE_OVERFLOW && !change->inserts;
}

/* Changes so many more of the choices from `first` on. Of each rule, one value that fits will do.
 */
static void try_changes(const tree_change *change, const ts_rules *rules, size_t first, int more,
                        GPtrArray *answers) {
    if (more == 0) {
        if (rules_make_change(rules, change))
            g_ptr_array_add(answers, changes_in_words(change->rules, rules));
        return;
    }
    for (size_t i = first; i < G_N_ELEMENTS(choices) && answers->len < MOST_ANSWERS; i++) {
        const ts_rule_info *about = ts_rule_about(choices[i]);
        const guint found = answers->len;
        for (int j = 0; j < about->choice_count && answers->len == found; j++) {
            ts_rules other = *rules;
            ts_rule_set(&other, choices[i], about->choices[j].value);
            if (about->choices[j].value != ts_rule_get(rules, choices[i]) &&
                ts_rule_applies(&other, choices[i]) && !is_far_fetched(change, choices[i]))
                try_changes(change, &other, i + 1, more - 1, answers);
        }
    }
}

char *name_other_choices(const tree_change *change) {
    g_autoptr(GPtrArray) answers = g_ptr_array_new_with_free_func(g_free);
    for (int count = 1; count <= MOST_RULES_CHANGED && answers->len == 0; count++)
        try_changes(change, change->rules, 0, count, answers);
    if (answers->len == 0)
        return NULL;
    g_ptr_array_add(answers, NULL);
    g_autofree char *all = g_strjoinv(", or it ", (char **)answers->pdata);
    return g_strconcat("the program ", all, NULL);
}
