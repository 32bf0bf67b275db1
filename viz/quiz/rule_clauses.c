#include "quiz/rule_clauses.h"

static const char *side_name(ts_side side) {
    return side == TS_LEFT ? "left" : "right";
}

const char *number_in_words(int number) {
    static const char *const numbers[TS_MAX_POOL + 2] = {"no",   "one", "two",   "three", "four",
                                                         "five", "six", "seven", "eight", "nine"};
    return numbers[number];
}

const char *nodes_become(phrases *words, int before, int after) {
    return phrase(words, "%s nodes become %s", number_in_words(before), number_in_words(after));
}

static const char *add_minimum(phrases *words, const char *so_far, const ts_rules *rules,
                               int children, bool of_root) {
    const int leaf = ts_min_size_among(rules, true, children, of_root);
    const int inner = ts_min_size_among(rules, false, children, of_root);
    if (leaf == ts_min_size(rules, true) && inner == ts_min_size(rules, false))
        return so_far;
    return phrase(words, "%s %d%s where %s has %d children",
                  so_far ? phrase(words, "%s,", so_far) : "the minimum is", leaf,
                  leaf == inner ? "" : phrase(words, " (for an inner node, %d)", inner),
                  of_root         ? "the root"
                  : children == 2 ? "another parent"
                                  : "the parent",
                  children);
}

const char *lower_minimums(phrases *words, const ts_rules *rules) {
    if (rules->underflow == TS_UNDERFLOW_NONE)
        return NULL;
    const int fewest = ts_min_keys(rules, false) + (rules->child_keys == TS_CHILD_KEYS_NONE);
    const char *all = add_minimum(words, NULL, rules, 2, true);
    for (int children = fewest > 2 ? 3 : 2; children <= TS_MAX_POOL; children++)
        all = add_minimum(words, all, rules, children, false);
    return all;
}

/* "2 to 3 keys" */
static const char *limits(phrases *words, const ts_rules *rules, bool leaf) {
    const int least = ts_min_size(rules, leaf);
    const int most = ts_max_size(rules, leaf);
    const char *unit = rules->page_size > 0 ? "bytes" : "keys";
    return least == 0 || rules->underflow == TS_UNDERFLOW_NONE
               ? phrase(words, "at most %d %s", most, unit)
               : phrase(words, "%d to %d %s", least, most, unit);
}

static const char *sizes(phrases *words, const ts_rules *rules) {
    const char *leaf = limits(words, rules, true);
    if (ts_kind_about(rules->kind)->flat_head)
        return phrase(words, "a leaf holds %s, and the head has no limit", leaf);
    const char *inner = limits(words, rules, false);
    const char *nodes = g_str_equal(leaf, inner)
                            ? phrase(words, "a node holds %s", leaf)
                            : phrase(words, "a leaf holds %s, and an inner node %s", leaf, inner);
    const char *lower = lower_minimums(words, rules);
    if (lower)
        nodes = phrase(words, "%s, but %s", nodes, lower);
    const int as_leaf = ts_max_root_size(rules, true);
    const int as_inner = ts_max_root_size(rules, false);
    if (as_leaf != ts_max_size(rules, true) || as_inner != ts_max_size(rules, false))
        return phrase(words, "%s; the root has no minimum, and holds up to %d%s", nodes, as_inner,
                      as_leaf == as_inner ? "" : phrase(words, " (as a leaf, %d)", as_leaf));
    return rules->underflow == TS_UNDERFLOW_NONE
               ? nodes
               : phrase(words, "%s; the root has no minimum", nodes);
}

static const char *direction(const ts_rules *rules) {
    if (ts_kind_about(rules->kind)->flat_head)
        return "a full leaf splits before a key goes into it";
    return rules->direction == TS_BOTTOM_UP
               ? "the leaf changes first, and repairs then go upwards"
               : "repairs come first, on the way down: an insert enters no full node, and a delete "
                 "no child at its minimum";
}

static const char *separators(phrases *words, const ts_rules *rules) {
    const ts_kind_info *kind = ts_kind_about(rules->kind);
    if (kind->short_separators)
        return "a separator is the shortest prefix of the first key on its right that sorts after "
               "the last key on its left";
    return kind->keys_in_leaves ? phrase(words, "a key that equals a separator belongs on its %s",
                                         side_name(rules->equal))
                                : NULL;
}

static const char *interval(phrases *words, int width, const char *node) {
    return width == 1 ? phrase(words, "%s is cut in the middle", node)
                      : phrase(words,
                               "of the %d cuts around the middle of %s, the one with the shortest "
                               "separator wins",
                               width, node);
}

static const char *sharing(phrases *words, const ts_rules *rules) {
    if (rules->share == TS_SHARE_ONE)
        return rules->page_size > 0 ? "a compensation moves as few keys as possible"
                                    : "a compensation moves one key";
    return rules->page_size > 0
               ? "a compensation shares the bytes evenly between the two nodes"
               : phrase(words,
                        "a compensation shares the keys evenly, and an extra key goes to the %s",
                        rules->share == TS_SHARE_EVEN_LEFT ? "left" : "right");
}

static const char *pooling(phrases *words, int pool) {
    const char *few = number_in_words(pool), *more = number_in_words(pool + 1);
    return phrase(words,
                  "a pool of %s full neighbours becomes %s nodes, and %s minimal ones become %s",
                  few, more, more, few);
}

/* The rules whose words depend on nothing but their value. */
static const char *const fixed[TS_RULE_COUNT][3] = {
    [TS_RULE_LEAF_MIN] = {[TS_ROUND_UP] = "a leaf keeps at least half of its maximum, rounded up",
                          [TS_ROUND_DOWN] =
                              "a leaf keeps at least half of its maximum, rounded down"},
    [TS_RULE_EXTRA] = {[TS_LEFT] = "when a key goes up from an uneven cut, the left part is larger",
                       [TS_RIGHT] =
                           "when a key goes up from an uneven cut, the right part is larger"},
    [TS_RULE_LEAF_EXTRA] = {[TS_LEFT] = "an uneven cut makes the left leaf the larger",
                            [TS_RIGHT] = "an uneven cut makes the right leaf the larger"},
    [TS_RULE_OVERFLOW] = {[TS_OVERFLOW_SPLIT] = "an overfull node splits at once",
                          [TS_OVERFLOW_COMPENSATE] =
                              "an overfull node passes keys to a sibling with room, or else splits",
                          [TS_OVERFLOW_TWO_THREE] = "an overfull node passes keys to a sibling "
                                                    "with room, or else two nodes become three"},
    [TS_RULE_UNDERFLOW] = {[TS_BORROW_FIRST] = "a node that needs keys borrows from a sibling that "
                                               "can spare one, or else merges",
                           [TS_MERGE_FIRST] = "a node that needs keys merges if the result fits, "
                                              "or else borrows",
                           [TS_UNDERFLOW_NONE] =
                               "a delete repairs nothing, not even an empty leaf"},
    [TS_RULE_SIBLING] = {[TS_LEFT] = "the left sibling is asked first",
                         [TS_RIGHT] = "the right sibling is asked first"},
    [TS_RULE_MERGE_WITH] = {[TS_LEFT] = "a node picks its left sibling for a merge, if it has one",
                            [TS_RIGHT] =
                                "a node picks its right sibling for a merge, if it has one"},
    [TS_RULE_REPLACE] =
        {[TS_LEFT] = "a deleted inner key is replaced by its predecessor, the next smaller key",
         [TS_RIGHT] = "a deleted inner key is replaced by its successor, the next larger key"},
    [TS_RULE_SEPARATORS] = {[TS_SEPARATORS_KEEP] = "a separator stays when its key is deleted",
                            [TS_SEPARATORS_REFRESH] =
                                "after all repairs, a separator that equals the deleted key is "
                                "replaced"},
    [TS_RULE_DUPLICATES] = {[TS_DUPLICATES_BUCKET] =
                                "equal keys share one entry, which is removed with its last record",
                            [TS_DUPLICATES_ADDRESS] = "equal keys stand in the order in which they "
                                                      "came, and the oldest is deleted first"},
    [TS_RULE_RECORDS] = {[TS_RECORDS_HEAP] = "records are in a data file, whose pages count too",
                         [TS_RECORDS_CLUSTERED] = "each record is stored with its key"},
    [TS_RULE_CHILD_KEYS] =
        {[TS_CHILD_KEYS_NONE] = "an inner node has one more child than it has keys",
         [TS_CHILD_KEYS_LARGEST] = "an inner node holds the largest key of each of its children",
         [TS_CHILD_KEYS_SMALLEST] = "an inner node holds the smallest key of each of its children"},
    [TS_RULE_MEDIAN] = {[TS_MEDIAN_AFTER] =
                            "the key that goes up is the middle one, counting the new key",
                        [TS_MEDIAN_BEFORE] = "the key that goes up is the middle one of those that "
                                             "the node held before the new key came"},
    [TS_RULE_OTHER_SIBLING] = {[TS_OTHER_SIBLING_TRY] =
                                   "if one sibling cannot help, the other is asked",
                               [TS_OTHER_SIBLING_SKIP] =
                                   "if the first sibling cannot help, the other is not asked"},
    [TS_RULE_STAR_ROOT] = {[TS_STAR_ROOT_GROW] =
                               "the root grows larger than other nodes before it splits",
                           [TS_STAR_ROOT_SPLIT] =
                               "the root is no larger than other nodes, and splits in two"},
};

static const char *fixed_clause(const ts_rules *rules, ts_rule rule) {
    const int value = ts_rule_get(rules, rule);
    const bool without_newcomer =
        rule == TS_RULE_EXTRA && ts_rules_in_force(rules).median == TS_MEDIAN_BEFORE;
    if (!(ts_rule_applies(rules, rule) || without_newcomer) ||
        value >= (int)G_N_ELEMENTS(fixed[rule]))
        return NULL;
    if (rule == TS_RULE_EXTRA && ts_rules_in_force(rules).child_keys != TS_CHILD_KEYS_NONE)
        return value == TS_LEFT ? "an uneven cut makes the left inner node the larger"
                                : "an uneven cut makes the right inner node the larger";
    if (rule == TS_RULE_OVERFLOW && ts_rules_in_force(rules).pool > 2)
        return "an overfull node passes keys towards the nearest node of its pool with room, or "
               "else the pool splits";
    return fixed[rule][value];
}

const char *rule_clause(phrases *words, const ts_rules *rules, ts_rule rule) {
    const int value = ts_rule_get(rules, rule);
    switch (rule) {
    case TS_RULE_MAX_KEYS: return sizes(words, rules);
    case TS_RULE_DIRECTION: return direction(rules);
    case TS_RULE_EQUAL: return separators(words, rules);
    case TS_RULE_SHARE: return sharing(words, rules);
    case TS_RULE_LEAF_INTERVAL: return interval(words, value, "a leaf");
    case TS_RULE_BRANCH_INTERVAL: return interval(words, value, "an inner node");
    case TS_RULE_PAGE_SIZE:
        return value > 0
                   ? phrase(words, "a node takes %d byte, and each key its length and %d more",
                            TS_NODE_BYTES, TS_KEY_BYTES)
                   : NULL;
    case TS_RULE_FILL: return phrase(words, "a bulk load fills each leaf to %d per cent", value);
    case TS_RULE_BUFFER:
        return value > 0 ? phrase(words, "the buffer keeps the %s used last, which cost no read",
                                  counted(words, (size_t)value, "page", "pages"))
                         : NULL;
    case TS_RULE_POOL:
        return ts_rule_applies(rules, rule) ? pooling(words, ts_rules_in_force(rules).pool) : NULL;
    default: return fixed_clause(rules, rule);
    }
}

const char *rule_sentences(phrases *words, const ts_rules *rules, rule_set which,
                           const char *between) {
    const char *all = "";
    for (ts_rule rule = 0; rule < TS_RULE_COUNT; rule++) {
        const char *clause = which & 1U << rule ? rule_clause(words, rules, rule) : NULL;
        if (clause)
            all = phrase(words, "%s%s%s.", all, all[0] ? between : "", capitalised(words, clause));
    }
    return all;
}

/* Few books depart from these rules' usual values, which therefore go without saying. */
static rule_set if_unusual(const ts_rules *rules, ts_rule rule) {
    const ts_rules in_force = ts_rules_in_force(rules);
    return ts_rule_get(&in_force, rule) != ts_rule_about(rule)->usual ? 1U << rule : 0;
}

rule_set rules_of_border(const ts_rules *rules) {
    return if_unusual(rules, TS_RULE_CHILD_KEYS) ? RULE(CHILD_KEYS) : RULE(EQUAL);
}

rule_set rules_of_search(const ts_rules *rules) {
    return RULE(DUPLICATES) |
           (ts_kind_about(rules->kind)->short_separators ? 0 : rules_of_border(rules));
}

/* In bytes, a key that takes another's place can make a node grow or shrink. */
rule_set rules_of_repair(const ts_rules *rules, operation_kind kind) {
    const bool in_bytes = rules->page_size > 0;
    const bool head = ts_kind_about(rules->kind)->flat_head;
    rule_set which = RULE(MAX_KEYS) | RULE(PAGE_SIZE);
    if (kind != OP_REPAIR && (rules->direction == TS_TOP_DOWN || (head && kind == OP_INSERT)))
        which |= RULE(DIRECTION);
    else if (kind != OP_DELETE || in_bytes)
        which |= RULE(OVERFLOW);
    if (kind != OP_INSERT || (in_bytes && rules->overflow != TS_OVERFLOW_SPLIT))
        which |= RULE(UNDERFLOW) | (rules->underflow == TS_MERGE_FIRST ? RULE(MERGE_WITH) : 0);
    const bool asks_siblings = which & RULE(UNDERFLOW) || rules->overflow != TS_OVERFLOW_SPLIT;
    if (asks_siblings && if_unusual(rules, TS_RULE_OTHER_SIBLING))
        which |= RULE(SIBLING) | RULE(OTHER_SIBLING);
    return which | if_unusual(rules, TS_RULE_POOL);
}

rule_set rules_of_cut(const ts_rules *rules, bool leaves, bool has_newcomer) {
    const rule_set odd_key = leaves && ts_kind_about(rules->kind)->keys_in_leaves ? RULE(LEAF_EXTRA)
                             : has_newcomer && if_unusual(rules, TS_RULE_MEDIAN)  ? RULE(MEDIAN)
                                                                                  : RULE(EXTRA);
    if (leaves ? rules->leaf_interval > 1 : rules->branch_interval > 1)
        return odd_key | RULE(PAGE_SIZE) | (leaves ? RULE(LEAF_INTERVAL) : RULE(BRANCH_INTERVAL));
    return odd_key | RULE(PAGE_SIZE);
}

rule_set rules_of_partner(const ts_rules *rules, const ts_event *repair) {
    if (repair->reason == TS_WHY_AROUND_KEY)
        return RULE(DIRECTION);
    const rule_set first_asked = RULE(SIBLING) | if_unusual(rules, TS_RULE_OTHER_SIBLING);
    if (repair->width > 2)
        return if_unusual(rules, TS_RULE_POOL);
    if (repair->type == TS_EVENT_MERGE)
        return ts_rule_applies(rules, TS_RULE_MERGE_WITH) ? RULE(MERGE_WITH) : first_asked;
    const bool instead_of_merge =
        repair->reason == TS_WHY_EMPTY ||
        (repair->reason != TS_WHY_TOO_MANY && rules->underflow == TS_MERGE_FIRST &&
         rules->overflow != TS_OVERFLOW_TWO_THREE);
    return RULE(MAX_KEYS) | (instead_of_merge ? RULE(UNDERFLOW) | RULE(MERGE_WITH) : first_asked);
}
