/* The kinds and the rules as data: names, values and help. */
#include <assert.h>
#include <string.h>

#include "treestep.h"

static const ts_kind_info kinds[TS_KIND_COUNT] = {
    [TS_BTREE] = {.name = "btree",
                  .title = "B-tree",
                  .help = "Each key is stored once, on any level"},
    [TS_BPLUS] = {.name = "bplus",
                  .title = "B+-tree",
                  .help = "All keys are in chained leaves; copies above guide the search",
                  .keys_in_leaves = true},
    [TS_PREFIX] = {.name = "prefix",
                   .title = "Prefix B+-tree",
                   .help = "A B+-tree whose separators are as short as possible",
                   .keys_in_leaves = true,
                   .short_separators = true},
    [TS_PREFIX_FULL] =
        {.name = "prefix-full",
         .title = "Full prefix B+-tree",
         .help = "A prefix B+-tree whose inner nodes omit the prefix that their bounds imply",
         .keys_in_leaves = true,
         .short_separators = true,
         .partial_separators = true},
    [TS_CDL] = {.name = "cdl",
                .title = "CDL",
                .help = "Compressed Data List: one sorted head in memory, over leaves on disk",
                .keys_in_leaves = true,
                .flat_head = true},
};

static const ts_choice order_meanings[] = {
    {"children", TS_ORDER_CHILDREN, "Order N: at most N children, so N-1 keys"},
    {"keys", TS_ORDER_KEYS, "Order N: at most N keys"},
    {"min-keys", TS_ORDER_MIN_KEYS, "Order N: at least N keys, and at most 2N"},
    {"min-children", TS_ORDER_MIN_CHILDREN, "Order N: at least N children, and at most 2N-1 keys"},
};
static const ts_choice leaf_sizes[] = {{"same", 0, "Leaves hold as many keys as other nodes"}};
static const ts_choice roundings[] = {
    {"up", TS_ROUND_UP, "A leaf keeps at least half of its maximum, rounded up"},
    {"down", TS_ROUND_DOWN, "A leaf keeps at least half of its maximum, rounded down"},
};
static const ts_choice directions[] = {
    {"bottom-up", TS_BOTTOM_UP, "Change the leaf first, then repair upwards"},
    {"top-down", TS_TOP_DOWN, "Split or fill each node on the way down, before it is needed"},
};
static const ts_choice extras[] = {
    {"right", TS_RIGHT, "In an uneven split the right half is the larger"},
    {"left", TS_LEFT, "In an uneven split the left half is the larger"},
};
static const ts_choice equals[] = {
    {"right", TS_RIGHT, "A separator is the first key of the leaf to its right"},
    {"left", TS_LEFT, "A separator is the last key of the leaf to its left"},
};
static const ts_choice overflows[] = {
    {"split", TS_OVERFLOW_SPLIT, "An overfull node splits at once"},
    {"compensate", TS_OVERFLOW_COMPENSATE, "An overfull node first looks for a sibling with room"},
    {"two-three", TS_OVERFLOW_TWO_THREE,
     "The B*-tree: if no sibling has room, two nodes become three"},
};
static const ts_choice underflows[] = {
    {"borrow-first", TS_BORROW_FIRST, "Borrow if a sibling has a key to spare, else merge"},
    {"merge-first", TS_MERGE_FIRST, "Merge if the two nodes fit in one, else borrow"},
    {"none", TS_UNDERFLOW_NONE, "Never repair: even an empty leaf stays"},
};
static const ts_choice shares[] = {
    {"one", TS_SHARE_ONE, "A single key moves"},
    {"even-left", TS_SHARE_EVEN_LEFT, "The two nodes share evenly; an extra key goes to the left"},
    {"even-right", TS_SHARE_EVEN_RIGHT,
     "The two nodes share evenly; an extra key goes to the right"},
};
static const ts_choice siblings[] = {
    {"left", TS_LEFT, "Try the left sibling, then the right"},
    {"right", TS_RIGHT, "Try the right sibling, then the left"},
};
static const ts_choice partners[] = {
    {"left", TS_LEFT, "Merge with the left sibling, if there is one"},
    {"right", TS_RIGHT, "Merge with the right sibling, if there is one"},
};
static const ts_choice replacements[] = {
    {"predecessor", TS_LEFT, "The next smaller key takes its place"},
    {"successor", TS_RIGHT, "The next larger key takes its place"},
};
static const ts_choice separators[] = {
    {"keep", TS_SEPARATORS_KEEP, "A separator stays when its key is deleted"},
    {"refresh", TS_SEPARATORS_REFRESH, "A deleted key's separator becomes a key that exists"},
};

static const ts_choice page_sizes[] = {{"off", 0, "Nodes are sized in keys"}};
static const ts_choice duplicates[] = {
    {"reject", TS_DUPLICATES_REJECT, "A key that is there is not inserted again"},
    {"bucket", TS_DUPLICATES_BUCKET, "One entry holds all the records with that key"},
    {"address", TS_DUPLICATES_ADDRESS, "Each record has an entry, made unique by its address"},
};
static const ts_choice records[] = {
    {"none", TS_RECORDS_NONE, "Only the index is shown and counted"},
    {"heap", TS_RECORDS_HEAP, "Entries point into a data file, filled as the records arrive"},
    {"clustered", TS_RECORDS_CLUSTERED, "Each record is stored with its key, in the tree"},
};

static const ts_choice child_keys[] = {
    {"none", TS_CHILD_KEYS_NONE, "An inner node has one key between each two children"},
    {"largest", TS_CHILD_KEYS_LARGEST, "An inner node has the largest key below each child"},
    {"smallest", TS_CHILD_KEYS_SMALLEST, "An inner node has the smallest key below each child"},
};
static const ts_choice medians[] = {
    {"after", TS_MEDIAN_AFTER, "The middle key goes up, with the new key counted"},
    {"before", TS_MEDIAN_BEFORE,
     "The middle one of the old keys goes up; the new key joins a half"},
};
static const ts_choice other_siblings[] = {
    {"try", TS_OTHER_SIBLING_TRY, "If the first sibling cannot help, the other one is asked"},
    {"skip", TS_OTHER_SIBLING_SKIP,
     "Only one sibling is asked; if it cannot help, it is the partner"},
};
static const ts_choice star_roots[] = {
    {"grow", TS_STAR_ROOT_GROW,
     "The root grows until it can make two nodes that are two thirds full"},
    {"split", TS_STAR_ROOT_SPLIT, "The root is as large as any node, and splits into two halves"},
};

typedef struct {
    size_t field; /* its offset in ts_rules */
    ts_rule_info info;
} rule_row;

#define FIELD(name) offsetof(ts_rules, name)
#define CHOICES(array) .choices = (array), .choice_count = (int)(sizeof(array) / sizeof(array)[0])
#define NODE_SIZES .least = TS_MIN_NODE_KEYS, .most = TS_MAX_NODE_KEYS, .usual = 3
#define INTERVALS .least = 1, .most = 99999, .usual = 1, .odd = true

static const rule_row rows[TS_RULE_COUNT] = {
    [TS_RULE_ORDER_MEANS] = {FIELD(order_means),
                             {"order-means", "What the order counts", CHOICES(order_meanings)}},
    [TS_RULE_MAX_KEYS] = {FIELD(max_keys), {"max-keys", "The most keys in a node", NODE_SIZES}},
    [TS_RULE_LEAF_KEYS] = {FIELD(leaf_keys),
                           {"leaf-keys", "The most keys in a leaf", CHOICES(leaf_sizes),
                            NODE_SIZES}},
    [TS_RULE_LEAF_MIN] = {FIELD(leaf_min),
                          {"leaf-min", "How a B+ leaf's minimum is rounded", CHOICES(roundings)}},
    [TS_RULE_DIRECTION] = {FIELD(direction),
                           {"direction", "When the tree is repaired", CHOICES(directions)}},
    [TS_RULE_EXTRA] = {FIELD(extra),
                       {"extra", "Which half gets the extra key when the middle key moves up",
                        CHOICES(extras)}},
    [TS_RULE_LEAF_EXTRA] = {FIELD(leaf_extra),
                            {"leaf-extra", "Which half gets the extra key when a B+ leaf splits",
                             CHOICES(extras)}},
    [TS_RULE_EQUAL] = {FIELD(equal),
                       {"equal", "On which side of a separator an equal key belongs",
                        CHOICES(equals)}},
    [TS_RULE_OVERFLOW] = {FIELD(overflow),
                          {"overflow", "What a node with too many keys does", CHOICES(overflows)}},
    [TS_RULE_UNDERFLOW] = {FIELD(underflow),
                           {"underflow", "What a node with too few keys does",
                            CHOICES(underflows)}},
    [TS_RULE_SHARE] = {FIELD(share),
                       {"share", "How many keys a compensation moves", CHOICES(shares)}},
    [TS_RULE_SIBLING] = {FIELD(sibling),
                         {"sibling", "Which sibling a compensation tries first",
                          CHOICES(siblings)}},
    [TS_RULE_MERGE_WITH] = {FIELD(merge_with),
                            {"merge-with", "Which sibling a node merges with", CHOICES(partners)}},
    [TS_RULE_REPLACE] = {FIELD(replace),
                         {"replace", "What replaces a key deleted from an inner node",
                          CHOICES(replacements)}},
    [TS_RULE_SEPARATORS] = {FIELD(separators),
                            {"separators", "What happens to the separator of a deleted key",
                             CHOICES(separators)}},
    [TS_RULE_LEAF_INTERVAL] =
        {FIELD(leaf_interval),
         {"leaf-interval",
          "How many gaps around a leaf's middle are compared to find the shortest separator",
          INTERVALS}},
    [TS_RULE_BRANCH_INTERVAL] = {FIELD(branch_interval),
                                 {"branch-interval",
                                  "How many separators around an inner node's middle are compared "
                                  "to find the one that goes up",
                                  INTERVALS}},
    [TS_RULE_PAGE_SIZE] = {FIELD(page_size),
                           {"page-size",
                            "The bytes in a node: 1, and for each key its length and 2",
                            CHOICES(page_sizes), .least = 16, .most = 65536, .usual = 32}},
    [TS_RULE_FILL] = {FIELD(fill),
                      {"fill", "How full a bulk load makes each leaf, in per cent", .least = 50,
                       .most = 100, .usual = 100}},
    [TS_RULE_DUPLICATES] = {FIELD(duplicates),
                            {"duplicates", "What happens when an equal key is inserted",
                             CHOICES(duplicates)}},
    [TS_RULE_RECORDS] = {FIELD(records), {"records", "Where the records are", CHOICES(records)}},
    [TS_RULE_PAGE_RECORDS] = {FIELD(page_records),
                              {"page-records", "The records in a page of the data file", .least = 1,
                               .most = 4096, .usual = 4}},
    [TS_RULE_BUFFER] = {FIELD(buffer),
                        {"buffer",
                         "The pages that stay in memory between operations; the least recently "
                         "used is evicted first",
                         .least = 0, .most = 1000000}},
    [TS_RULE_CHILD_KEYS] = {FIELD(child_keys),
                            {"child-keys", "Whether an inner node has a key for each child",
                             CHOICES(child_keys)}},
    [TS_RULE_MEDIAN] = {FIELD(median),
                        {"median", "Whether the new key counts when the middle is found",
                         CHOICES(medians)}},
    [TS_RULE_OTHER_SIBLING] = {FIELD(other_sibling),
                               {"other-sibling", "Whether the second sibling is asked too",
                                CHOICES(other_siblings)}},
    [TS_RULE_STAR_ROOT] = {FIELD(star_root),
                           {"star-root", "What a full B* root does", CHOICES(star_roots)}},
    [TS_RULE_POOL] = {FIELD(pool),
                      {"pool", "How many full B* neighbours become one more", .least = 2,
                       .most = TS_MAX_POOL, .usual = 2}},
};

const ts_kind_info *ts_kind_about(ts_kind kind) {
    assert(kind < TS_KIND_COUNT);
    return &kinds[kind];
}

const ts_rule_info *ts_rule_about(ts_rule rule) {
    assert(rule < TS_RULE_COUNT);
    return &rows[rule].info;
}

static_assert(sizeof(ts_side) == sizeof(int), "every rule is read and written as an int");

int ts_rule_get(const ts_rules *rules, ts_rule rule) {
    int value = 0;
    memcpy(&value, (const char *)rules + rows[rule].field, sizeof value);
    return value;
}

void ts_rule_set(ts_rules *rules, ts_rule rule, int value) {
    memcpy((char *)rules + rows[rule].field, &value, sizeof value);
}

static const char *choice_name(const ts_rule_info *info, int value) {
    for (int i = 0; i < info->choice_count; i++)
        if (info->choices[i].value == value)
            return info->choices[i].name;
    return NULL;
}

bool ts_rule_accepts(ts_rule rule, int value) {
    const ts_rule_info *info = ts_rule_about(rule);
    return choice_name(info, value) || (info->most > 0 && value >= info->least &&
                                        value <= info->most && (!info->odd || value % 2 == 1));
}

const char *ts_rule_value_name(const ts_rules *rules, ts_rule rule) {
    return choice_name(ts_rule_about(rule), ts_rule_get(rules, rule));
}
