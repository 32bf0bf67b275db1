#include "homework/rule_phrases.h"

typedef struct {
    ts_rule rule;
    int value;
    const char *words;
    const char *with_leaves; /* in their place, where all keys are in the leaves */
} phrase;

#define ROW(rule, value) TS_RULE_##rule, TS_##value

static const phrase phrases[] = {
    {ROW(LEAF_MIN, ROUND_UP), "keeps a leaf at least half full, rounded up", NULL},
    {ROW(LEAF_MIN, ROUND_DOWN), "lets a leaf shrink to half of its keys, rounded down", NULL},
    {ROW(DIRECTION, BOTTOM_UP), "changes the leaf first and then repairs upwards", NULL},
    {ROW(DIRECTION, TOP_DOWN), "splits or fills nodes on the way down", NULL},
    {ROW(EXTRA, LEFT), "puts the larger half on the left",
     "puts the larger half of an inner node on the left"},
    {ROW(EXTRA, RIGHT), "puts the larger half on the right",
     "puts the larger half of an inner node on the right"},
    {ROW(LEAF_EXTRA, LEFT), "puts the larger half of a leaf on the left", NULL},
    {ROW(LEAF_EXTRA, RIGHT), "puts the larger half of a leaf on the right", NULL},
    {ROW(EQUAL, LEFT), "copies the last key of the left leaf up", NULL},
    {ROW(EQUAL, RIGHT), "copies the first key of the right leaf up", NULL},
    {ROW(OVERFLOW, OVERFLOW_SPLIT), "splits an overfull node at once", NULL},
    {ROW(OVERFLOW, OVERFLOW_COMPENSATE), "passes keys to a sibling before it splits a node", NULL},
    {ROW(OVERFLOW, OVERFLOW_TWO_THREE), "splits two full nodes into three (a B*-tree's split)",
     NULL},
    {ROW(UNDERFLOW, BORROW_FIRST), "tries to borrow before it merges", NULL},
    {ROW(UNDERFLOW, MERGE_FIRST), "tries to merge before it borrows", NULL},
    {ROW(UNDERFLOW, UNDERFLOW_NONE), "never borrows or merges after a delete", NULL},
    {ROW(SHARE, SHARE_ONE), "moves just one key between siblings", NULL},
    {ROW(SHARE, SHARE_EVEN_LEFT),
     "shares keys evenly between siblings, with an extra key on the left", NULL},
    {ROW(SHARE, SHARE_EVEN_RIGHT),
     "shares keys evenly between siblings, with an extra key on the right", NULL},
    {ROW(SIBLING, LEFT), "asks the left sibling first", NULL},
    {ROW(SIBLING, RIGHT), "asks the right sibling first", NULL},
    {ROW(MERGE_WITH, LEFT), "prefers the left sibling for a merge", NULL},
    {ROW(MERGE_WITH, RIGHT), "prefers the right sibling for a merge", NULL},
    {ROW(REPLACE, LEFT), "replaces a deleted inner key by its predecessor", NULL},
    {ROW(REPLACE, RIGHT), "replaces a deleted inner key by its successor", NULL},
    {ROW(SEPARATORS, SEPARATORS_KEEP), "keeps a deleted key as a separator", NULL},
    {ROW(SEPARATORS, SEPARATORS_REFRESH), "replaces the separator of a deleted key", NULL},
    {ROW(DUPLICATES, DUPLICATES_REJECT), "does not insert a key a second time", NULL},
    {ROW(DUPLICATES, DUPLICATES_BUCKET), "keeps one entry for all copies of a key", NULL},
    {ROW(DUPLICATES, DUPLICATES_ADDRESS), "keeps each copy of a key", NULL},
    {ROW(CHILD_KEYS, CHILD_KEYS_NONE), "has one key between each two children", NULL},
    {ROW(CHILD_KEYS, CHILD_KEYS_LARGEST), "keeps the largest key of each child in its parent",
     NULL},
    {ROW(CHILD_KEYS, CHILD_KEYS_SMALLEST), "keeps the smallest key of each child in its parent",
     NULL},
    {ROW(MEDIAN, MEDIAN_AFTER), "picks the middle key after the new key has come", NULL},
    {ROW(MEDIAN, MEDIAN_BEFORE), "picks the middle key before the new key comes", NULL},
    {ROW(OTHER_SIBLING, OTHER_SIBLING_TRY), "asks the other sibling if the first cannot help",
     NULL},
    {ROW(OTHER_SIBLING, OTHER_SIBLING_SKIP), "asks only one sibling for help", NULL},
    {ROW(STAR_ROOT, STAR_ROOT_GROW), "lets the root grow larger than other nodes", NULL},
    {ROW(STAR_ROOT, STAR_ROOT_SPLIT),
     "splits the root as soon as it has more keys than other nodes may", NULL},
};

char *rule_phrase(const ts_rules *rules, ts_rule rule) {
    const int value = ts_rule_get(rules, rule);
    if (rule == TS_RULE_OVERFLOW && value == TS_OVERFLOW_TWO_THREE && rules->pool > 2)
        return g_strdup("shares keys among several siblings before it splits (as a B*-tree does)");
    const bool in_leaves = ts_kind_about(rules->kind)->keys_in_leaves;
    for (const phrase *it = phrases; it < phrases + G_N_ELEMENTS(phrases); it++)
        if (it->rule == rule && it->value == value)
            return g_strdup(in_leaves && it->with_leaves ? it->with_leaves : it->words);
    switch (rule) {
    case TS_RULE_ORDER_MEANS:
    case TS_RULE_MAX_KEYS:
        return g_strdup_printf("has room for %d keys in a node", rules->max_keys);
    case TS_RULE_LEAF_KEYS:
        return g_strdup_printf("has room for %d keys in a leaf", ts_max_size(rules, true));
    case TS_RULE_PAGE_SIZE: return g_strdup_printf("has pages of %d bytes", value);
    case TS_RULE_POOL: return g_strdup_printf("splits %d full nodes into %d", value, value + 1);
    case TS_RULE_FILL: return g_strdup_printf("loads each leaf %d%% full", value);
    case TS_RULE_LEAF_INTERVAL:
    case TS_RULE_BRANCH_INTERVAL:
        return g_strdup_printf("takes the shortest of %d separators when %s splits", value,
                               rule == TS_RULE_LEAF_INTERVAL ? "a leaf" : "an inner node");
    default: return g_strdup("stores its records another way");
    }
}

const char *kind_title(const ts_rules *rules) {
    return rules->kind == TS_BTREE && rules->overflow == TS_OVERFLOW_TWO_THREE
               ? "B*-tree"
               : ts_kind_about(rules->kind)->title;
}

const char *move_verb(move_type type) {
    static const char *const verbs[] = {
        [MOVE_INSERT] = "insert",          [MOVE_DELETE] = "delete",
        [MOVE_BULK] = "bulk-load",         [MOVE_COMPACT] = "compact",
        [MOVE_RULES] = "change the rules", [MOVE_TREE] = "take a new tree",
        [MOVE_REPAIR] = "repair the tree", [MOVE_EXPECT] = "compare"};
    return verbs[type];
}
