#include "exercise/rule_words.h"

#include "quiz/rule_clauses.h"

static const char *side_name(ts_side side) {
    return side == TS_LEFT ? "left" : "right";
}

static bool has_separators(const ts_rules *rules) {
    return ts_kind_about(rules->kind)->keys_in_leaves;
}

static bool has_head(const ts_rules *rules) {
    return ts_kind_about(rules->kind)->flat_head;
}

static bool is_top_down(const ts_rules *rules) {
    return rules->direction == TS_TOP_DOWN && !has_head(rules);
}

static bool has_interval(const ts_rules *rules) {
    return ts_kind_about(rules->kind)->short_separators &&
           (rules->leaf_interval > 1 || rules->branch_interval > 1);
}

static bool has_child_keys(const ts_rules *rules) {
    return rules->child_keys != TS_CHILD_KEYS_NONE;
}

static const char *edge_name(const ts_rules *rules) {
    return rules->child_keys == TS_CHILD_KEYS_LARGEST ? "largest" : "smallest";
}

static bool asks_one_sibling(const ts_rules *rules) {
    return rules->other_sibling == TS_OTHER_SIBLING_SKIP;
}

/* In the words that the questions use. */
static void tell_rules(GString *out, const ts_rules *rules, rule_set which) {
    g_auto(phrases) words = phrases_about(NULL);
    g_string_append_printf(out, "%s ", rule_sentences(&words, rules, which, " "));
}

static void tell_child_keys(GString *out, const ts_rules *rules) {
    const bool largest = rules->child_keys == TS_CHILD_KEYS_LARGEST;
    g_string_append(out, "All keys are in the leaves. ");
    tell_rules(out, rules, RULE(CHILD_KEYS));
    g_string_append_printf(
        out,
        "A search takes the %s child whose key is not %s than the one sought, or "
        "else the %s child. Whenever a node's %s key changes, so does its copy on every level "
        "above.",
        largest ? "first" : "last", largest ? "smaller" : "larger", largest ? "last" : "first",
        edge_name(rules));
}

static void tell_keys(GString *out, const ts_rules *rules) {
    const ts_kind_info *kind = ts_kind_about(rules->kind);
    static const char *const orders[] = {
        [TS_NUMBERS] = "by value",
        [TS_TEXT] = "alphabetically",
        [TS_DICTIONARY] = "as in a dictionary, where a capital counts as its small letter",
        [TS_COMPOSITE] = "by their first fields, and where those are equal, by their second"};
    g_string_append_printf(out, "Keys sort %s. ", orders[rules->key_type]);
    if (!kind->keys_in_leaves)
        g_string_append(out, "Each key is stored once, in a leaf or in an inner node.");
    else if (has_child_keys(rules))
        tell_child_keys(out, rules);
    else
        g_string_append_printf(out,
                               "All keys are in the leaves; above them are separators. A key that "
                               "equals a separator belongs to its %s. A new separator between two "
                               "leaves is %s.",
                               side_name(rules->equal),
                               kind->short_separators
                                   ? "the shortest prefix of the right leaf's first key that sorts "
                                     "after the left leaf's last key"
                               : rules->equal == TS_LEFT ? "a copy of the left leaf's last key"
                                                         : "a copy of the right leaf's first key");
    if (kind->partial_separators)
        g_string_append(out, " An inner node does not store the start that all keys between its "
                             "bounds must share; write its separators in full all the same.");
}

static void tell_limits(GString *out, const char *node, const ts_rules *rules, bool leaf) {
    const char *unit = rules->page_size > 0 ? "bytes" : "keys";
    g_string_append_printf(out, "%s holds at most %d %s", node, ts_max_size(rules, leaf), unit);
    if (rules->underflow != TS_UNDERFLOW_NONE)
        g_string_append_printf(out, ", and its minimum is %d", ts_min_size(rules, leaf));
    g_string_append(out, ". ");
}

static void tell_sizes(GString *out, const ts_rules *rules) {
    const bool alike = ts_max_size(rules, true) == ts_max_size(rules, false) &&
                       ts_min_size(rules, true) == ts_min_size(rules, false);
    tell_limits(out, alike ? "A node" : "A leaf", rules, true);
    if (has_head(rules))
        g_string_append(
            out, "The head, drawn as the root, has no limit and never splits. Its first entry only "
                 "leads to the first leaf and is no separator: omit it when you type a tree. ");
    else if (!alike)
        tell_limits(out, "An inner node", rules, false);
    g_auto(phrases) words = phrases_about(NULL);
    const char *lower = lower_minimums(&words, rules);
    if (lower)
        g_string_append_printf(out, "But %s. ", lower);
    if (rules->underflow != TS_UNDERFLOW_NONE)
        g_string_append(out, "The root has no minimum. ");
    if (ts_max_root_size(rules, true) != ts_max_size(rules, true) ||
        ts_max_root_size(rules, false) != ts_max_size(rules, false))
        g_string_append_printf(out, "The root may hold %d keys as a leaf, and %d otherwise. ",
                               ts_max_root_size(rules, true), ts_max_root_size(rules, false));
    if (rules->page_size > 0)
        g_string_append_printf(out,
                               "A node takes %d byte, and each key its stored length plus %d. ",
                               TS_NODE_BYTES, TS_KEY_BYTES);
    g_string_append(out, "Siblings are neighbours with the same parent.");
}

static void tell_pool(GString *out, const ts_rules *rules) {
    if (rules->pool <= 2)
        return;
    g_string_append_printf(
        out,
        "Pool: a node and its neighbours under the same parent, %d in all for an overfull node and "
        "%d for one below its minimum, or as many as there are. The node is as near their middle "
        "as can be; an extra neighbour is taken on the %s",
        rules->pool, rules->pool + 1, side_name(rules->sibling));
    if (rules->merge_with != rules->sibling)
        g_string_append_printf(out, ", but after a delete on the %s", side_name(rules->merge_with));
    g_string_append(out, ". The nearest node of the pool that can help does so, by a compensation "
                         "between each two neighbours on the way, the farthest pair first.");
    if (asks_one_sibling(rules) && rules->underflow != TS_UNDERFLOW_NONE)
        g_string_append(out, " But if the first sibling cannot lend, a pool that fits in one node "
                             "fewer merges at once.");
}

static void tell_insert(GString *out, const ts_rules *rules) {
    if (has_head(rules)) {
        g_string_append(out, "Insert: if the key's leaf is full, split it first; then put the key "
                             "into the half where it belongs.");
    } else if (is_top_down(rules)) {
        g_string_append(out, "Insert: on the way down, split every full node, root and leaf "
                             "included, before you enter it; then put the key into its leaf.");
    } else {
        g_string_append(out, "Insert: put the key into its leaf, then repair upwards. A node "
                             "above its maximum ");
        g_string_append(out, rules->overflow == TS_OVERFLOW_SPLIT
                                 ? "splits at once."
                                 : "passes keys to a sibling with room (a compensation). If there "
                                   "is none, ");
        if (rules->overflow == TS_OVERFLOW_COMPENSATE)
            g_string_append(out, "it splits.");
        if (rules->pool > 2)
            g_string_append(out,
                            "the rest of its pool is asked. A pool that is full is divided among "
                            "one node more, as evenly as possible. Only the root splits in two.");
        else if (rules->overflow == TS_OVERFLOW_TWO_THREE)
            g_string_append_printf(out,
                                   "it and its %s sibling (or its only one) split into three "
                                   "nodes, as evenly as possible. Only the root splits in two.",
                                   side_name(rules->sibling));
    }
}

static void tell_split(GString *out, const ts_rules *rules) {
    g_string_append(out, "Split: ");
    if (has_child_keys(rules))
        g_string_append_printf(out,
                               "a node's keys are divided, each with its child, and the parent "
                               "gets a copy of each part's %s key. ",
                               edge_name(rules));
    else if (has_separators(rules))
        g_string_append(out, "a leaf's keys are divided, and a new separator goes up. ");
    if (!has_head(rules) && !has_child_keys(rules))
        g_string_append(out, has_separators(rules) ? "An inner node's middle key moves up. "
                                                   : "the middle key moves up into the parent. ");
    if (rules->page_size > 0)
        g_string_append(out, "To find the middle, count 1, then each key's length plus 1: it is "
                             "the first gap at or past half of the total (for three nodes, a third "
                             "and two thirds), or the nearest gap where the parts fit. A key that "
                             "moves up is the one after that gap. ");
    else if (has_separators(rules))
        g_string_append_printf(out, "If leaves cannot be equal, the %s one is the larger. ",
                               side_name(has_head(rules) ? TS_RIGHT : rules->leaf_extra));
    if (ts_rule_applies(rules, TS_RULE_EXTRA))
        g_string_append_printf(out, "If %s cannot be equal, the %s one is the larger. ",
                               has_separators(rules) ? "inner nodes" : "the parts",
                               side_name(rules->extra));
    if (rules->median == TS_MEDIAN_BEFORE)
        tell_rules(out, rules, RULE(MEDIAN));
    if (has_interval(rules))
        g_string_append_printf(
            out,
            "In a split in two%s, %d cuts around the middle are compared in a leaf "
            "and %d in an inner node: the shortest separator wins, then the cut "
            "nearest the middle, then the left one. ",
            is_top_down(rules) ? "" : " and in a compensation", rules->leaf_interval,
            rules->branch_interval);
    g_string_append(out, has_head(rules) ? "The first split makes the head."
                                         : "A root that splits gets a new root above it.");
}

static void tell_underflow(GString *out, const ts_rules *rules) {
    const char *partner = side_name(rules->merge_with);
    g_string_append(out, is_top_down(rules)
                             ? "enter no child that is at its minimum. Such a child first "
                             : "remove the key from its leaf, then repair upwards. A node that "
                               "falls below its minimum ");
    if (rules->underflow == TS_BORROW_FIRST)
        g_string_append_printf(out,
                               "borrows from a sibling that is above its own (a compensation). If "
                               "there is none, it merges with its %s sibling, or its only one.",
                               partner);
    else
        g_string_append_printf(out,
                               "merges with its %s sibling, or its only one. If the two do not fit "
                               "in one node, it borrows from that sibling (a compensation).",
                               partner);
    if (rules->pool > 2)
        g_string_append(out,
                        " Where the parent has three children or more, the whole pool can lend, "
                        "and a merge divides it evenly among one node fewer.");
    else if (rules->overflow == TS_OVERFLOW_TWO_THREE)
        g_string_append(out, " Where the parent has three children or more, a merge makes two even "
                             "nodes of three: the node and its siblings or, at the edge, the next "
                             "two.");
    if (rules->overflow == TS_OVERFLOW_TWO_THREE && rules->pool <= 2 && !asks_one_sibling(rules))
        g_string_append(out, " At the edge, a sibling with nothing to spare first borrows from "
                             "the node beyond, if it can, in order to lend.");
    else if (rules->overflow == TS_OVERFLOW_TWO_THREE && rules->pool <= 2)
        g_string_append(out, " Only if the three do not fit in two is the third asked to lend.");
    if (rules->page_size > 0 || has_interval(rules))
        g_string_append_printf(out,
                               " A sibling lends only if it keeps its minimum%s. If nothing works "
                               "the node stays, but an empty one takes a key anyway.",
                               rules->page_size > 0 ? " and the node regains its own" : "");
}

static void tell_delete(GString *out, const ts_rules *rules) {
    g_string_append(out, "Delete: ");
    if (rules->underflow == TS_UNDERFLOW_NONE)
        g_string_append(out, "remove the key from its leaf and repair nothing, even if the leaf "
                             "is then empty.");
    else
        tell_underflow(out, rules);
    if (has_child_keys(rules))
        return;
    if (has_separators(rules)) {
        const bool refresh = ts_rule_applies(rules, TS_RULE_SEPARATORS) &&
                             rules->separators == TS_SEPARATORS_REFRESH;
        g_string_append(out, refresh ? " After all repairs, a separator that equals the deleted "
                                       "key is replaced by a new one."
                                     : " A separator is not changed just because its key is gone.");
        return;
    }
    g_string_append_printf(out,
                           " A key in an inner node is replaced by its %s, which is deleted from "
                           "its leaf.",
                           ts_rule_value_name(rules, TS_RULE_REPLACE));
    if (is_top_down(rules))
        g_string_append(out,
                        " If the child on that side is at its minimum, use the other side; if "
                        "both are, merge them around the key and continue in the merged node.");
}

static void tell_compensation(GString *out, const ts_rules *rules) {
    if (rules->underflow == TS_UNDERFLOW_NONE && rules->overflow == TS_OVERFLOW_SPLIT)
        return;
    g_string_append(out, "Compensation: ");
    if (is_top_down(rules) || rules->share == TS_SHARE_ONE)
        g_string_append(out, rules->page_size > 0 ? "move as few keys as possible. "
                                                  : "move exactly one key. ");
    else if (rules->page_size > 0)
        g_string_append(out, "cut the two nodes' keys at their middle, as in a split. ");
    else
        g_string_append_printf(out, "share the keys evenly; an extra key goes to the %s one. ",
                               rules->share == TS_SHARE_EVEN_LEFT ? "left" : "right");
    if (ts_rule_applies(rules, TS_RULE_SIBLING))
        g_string_append_printf(out, "%s the %s sibling first. ",
                               rules->underflow == TS_MERGE_FIRST ? "After an insert, try" : "Try",
                               side_name(rules->sibling));
    if (asks_one_sibling(rules) && ts_rule_applies(rules, TS_RULE_OTHER_SIBLING))
        tell_rules(out, rules, RULE(OTHER_SIBLING));
    if (has_child_keys(rules)) {
        g_string_append(out,
                        "Keys pass directly, each with its child, and the parent's copies follow.");
        return;
    }
    if (has_separators(rules))
        g_string_append(out, "Two leaves pass keys directly and get a new separator. ");
    if (!has_head(rules))
        g_string_append_printf(out,
                               "%s through the parent: its key comes down, and another goes up.",
                               has_separators(rules) ? "Inner nodes pass them" : "Keys pass");
}

static void tell_merge(GString *out, const ts_rules *rules) {
    if (rules->underflow == TS_UNDERFLOW_NONE)
        return;
    g_string_append(out, "Merge: ");
    if (has_child_keys(rules)) {
        g_string_append(out, "no key comes down; the parent keeps one key for the merged node. A "
                             "root with only one child is replaced by it.");
        return;
    }
    if (has_separators(rules))
        g_string_append(out, "the separator between two leaves is dropped. ");
    if (!has_head(rules))
        g_string_append_printf(out, "%s comes down into the merged node. ",
                               has_separators(rules) ? "The one between two inner nodes"
                                                     : "the parent's key between the two");
    g_string_append(out, "A root with no key is replaced by its only child.");
}

GPtrArray *rules_in_words(const ts_rules *rules) {
    static void (*const topics[])(GString *, const ts_rules *) = {
        tell_keys,  tell_sizes,  tell_pool,         tell_insert,
        tell_split, tell_delete, tell_compensation, tell_merge};
    const ts_rules in_force = ts_rules_in_force(rules);
    GPtrArray *paragraphs = g_ptr_array_new_with_free_func(g_free);
    for (size_t i = 0; i < G_N_ELEMENTS(topics); i++) {
        g_autoptr(GString) text = g_string_new(NULL);
        topics[i](text, &in_force);
        if (text->len > 0)
            g_ptr_array_add(paragraphs, g_strdup(g_strchomp(text->str)));
    }
    return paragraphs;
}
