/* What the rules say about size, as the first step and a change of rules explain it. */
#include "facts/figures.h"
#include "narration/tell/teller.h"

bool is_two_three(const ts_rules *rules) {
    return rules->overflow == TS_OVERFLOW_TWO_THREE;
}

const char *least_share(const ts_rules *rules) {
    static const char *const shares[TS_MAX_POOL + 1] = {
        [2] = "two thirds", "three quarters", "four fifths", "five sixths",
        "six sevenths",     "seven eighths",  "eight ninths"};
    return is_two_three(rules) ? shares[rules->pool] : "half";
}

const char *edge_name(const ts_rules *rules) {
    return ts_rule_value_name(rules, TS_RULE_CHILD_KEYS);
}

/* "order 4 counts …, so ", or nothing if no order gives this size. */
static const char *order_meaning(phrases *words, const ts_rules *rules) {
    static const char *const meanings[] = {
        [TS_ORDER_CHILDREN] = "the most children",
        [TS_ORDER_KEYS] = "the most keys",
        [TS_ORDER_MIN_KEYS] = "the fewest keys",
        [TS_ORDER_MIN_CHILDREN] = "the fewest children",
    };
    const bool one_short =
        rules->child_keys != TS_CHILD_KEYS_NONE && rules->order_means == TS_ORDER_CHILDREN;
    const char *meaning =
        one_short ? "one more than the most children" : meanings[rules->order_means];
    const int most = rules->max_keys;
    const int candidates[] = {most + 1, most, (most + 1) / 2};
    for (size_t i = 0; i < G_N_ELEMENTS(candidates); i++)
        if (ts_order_to_max_keys(rules->order_means, candidates[i]) == most)
            return phrase(words, "order %d counts %s here, so ", candidates[i], meaning);
    return "";
}

/* Whether a split may leave a node below the size at which a shrinking one is repaired. */
static bool splits_unevenly(const ts_rules *rules, bool leaf) {
    return (leaf ? rules->leaf_interval : rules->branch_interval) > 1 &&
           ts_min_keys(rules, leaf) < ts_min_size(rules, leaf);
}

/* Whether a node with few siblings has a lower minimum. */
static bool minimum_varies(const ts_rules *rules, bool leaf) {
    return fewest_keys_under_root(rules, leaf, 2) < ts_min_size(rules, leaf);
}

static const char *size_limits(phrases *words, const ts_rules *rules, bool leaf, brevity cut) {
    const int most = ts_max_size(rules, leaf);
    if (rules->underflow == TS_UNDERFLOW_NONE)
        return phrase(words, "up to %d keys", most);
    return phrase(words, "up to %d keys, and %s %d%s", most,
                  splits_unevenly(rules, leaf) ? "underflows if it shrinks below" : "at least",
                  ts_min_size(rules, leaf),
                  is_two_three(rules) && cut < TELL_SHORT
                      ? phrase(words, " (%s, rounded down)", least_share(rules))
                      : "");
}

static const char *exception(const ts_rules *rules) {
    if (rules->underflow == TS_UNDERFLOW_NONE)
        return "After a delete, a leaf may hold any number, even none.";
    if (splits_unevenly(rules, true) || splits_unevenly(rules, false))
        return "The root may hold fewer, and so may a node after an uneven split.";
    if (minimum_varies(rules, true) || minimum_varies(rules, false))
        return "The root may hold fewer, and so may a node with few siblings.";
    return ts_kind_about(rules->kind)->flat_head ? "It may hold fewer if it is the only leaf."
                                                 : "Only the root may hold fewer.";
}

static const char *oversize_root(phrases *words, const ts_rules *rules, brevity cut) {
    const int leaf = ts_max_root_size(rules, true);
    const int inner = ts_max_root_size(rules, false);
    if (leaf == ts_max_size(rules, true) && inner == ts_max_size(rules, false))
        return "";
    return phrase(words, " The root may grow to %d keys%s%s.", inner,
                  leaf == inner ? "" : phrase(words, ", or %d as a leaf", leaf),
                  cut < TELL_SHORT ? ", so that it splits into two legal nodes" : "");
}

static const char *sizes_in_keys(phrases *words, const ts_rules *rules, brevity cut) {
    const char *leaf = size_limits(words, rules, true, cut);
    if (ts_kind_about(rules->kind)->flat_head)
        return phrase(words, "a leaf holds %s. %s", leaf, exception(rules));
    const char *inner = size_limits(words, rules, false, cut);
    const char *sizes = g_str_equal(inner, leaf)
                            ? phrase(words, "a node holds %s", inner)
                            : phrase(words, "an inner node holds %s. A leaf holds %s", inner, leaf);
    return phrase(words, "%s%s. %s%s", cut < TELL_NO_ASIDES ? order_meaning(words, rules) : "",
                  sizes, exception(rules), oversize_root(words, rules, cut));
}

static const char *sizes_in_bytes(phrases *words, const ts_rules *rules) {
    const ts_kind_info *kind = ts_kind_about(rules->kind);
    const char *least = rules->underflow == TS_UNDERFLOW_NONE
                            ? "After a delete, a leaf may hold any number of keys, even none."
                            : phrase(words,
                                     "It underflows if it shrinks below %d bytes, which is about "
                                     "%s full, unless it is %s.",
                                     ts_min_size(rules, true), least_share(rules),
                                     kind->flat_head ? "the only one" : "the root");
    return phrase(words,
                  "%s holds up to %d bytes: %d for itself, and for each key %d more than "
                  "its %slength. %s",
                  kind->flat_head ? "a leaf" : "a node", rules->page_size, TS_NODE_BYTES,
                  TS_KEY_BYTES, kind->partial_separators ? "stored " : "", least);
}

static const char *storage_sizes(phrases *words, const ts_rules *rules) {
    const char *data =
        rules->records != TS_RECORDS_HEAP
            ? ""
            : phrase(words, " A data page holds %s.",
                     counted(words, (size_t)rules->page_records, "record", "records"));
    return rules->buffer == 0 ? data
                              : phrase(words, "%s The buffer holds %s.", data,
                                       counted(words, (size_t)rules->buffer, "page", "pages"));
}

const char *node_sizes(phrases *words, const ts_rules *rules, brevity cut) {
    return phrase(
        words, "%s%s%s%s",
        rules->page_size > 0 ? sizes_in_bytes(words, rules) : sizes_in_keys(words, rules, cut),
        ts_kind_about(rules->kind)->flat_head ? " The head is in memory, and has no limit." : "",
        rules->child_keys != TS_CHILD_KEYS_NONE
            ? phrase(words, " An inner node has the %s key of each child.", edge_name(rules))
            : "",
        cut < TELL_LESS_STORAGE ? storage_sizes(words, rules) : "");
}
