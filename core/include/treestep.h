/* treestep's index core: B-trees and their kin, under the rules of any textbook.
 *
 * An index holds keys, follows a set of rules, and tells an observer about every step it takes.
 * It uses only the C library and has no global state. One index belongs to one thread at a time.
 * A call that does not return TS_OK has changed nothing and has told the observer nothing. */
#ifndef TREESTEP_H
#define TREESTEP_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum {
    TS_MAX_KEY_BYTES = 255,
    TS_MAX_HEIGHT = 64,
    TS_MIN_NODE_KEYS = 2, /* the range of max-keys and leaf-keys */
    TS_MAX_NODE_KEYS = 4096,
    TS_MAX_POOL = 8,
    TS_UNLIMITED = INT32_MAX, /* the most keys in the head of a CDL */
};

typedef enum {
    TS_OK,
    TS_NO_MEMORY,
    TS_BAD_KEY,   /* empty, longer than ts_max_key_bytes(), or not of the index's key type */
    TS_BAD_RULES, /* ts_rules_check() says why */
    TS_BAD_TREE,  /* the ts_violation says why */
    TS_NOT_EMPTY, /* ts_bulk() needs an index of one empty leaf */
} ts_status;

/* ---- Keys ----------------------------------------------------------------------------------- */

/* A key as it was typed: UTF-8, not terminated. The index copies what it keeps. */
typedef struct {
    const char *text;
    size_t length;
} ts_key;

typedef enum {
    TS_NUMBERS, /* integers and decimals of any length, by exact value: 7, 07 and 7.0 are one key */
    TS_TEXT,    /* by code point */

    /* By base letters, then accents, then case, then bytes: Äpfel, apple, Banana, Łukasz, Zoe. It
     * knows the Latin, Greek and Cyrillic alphabets, and asks no locale. */
    TS_DICTIONARY,

    /* "(Art, 900)": fields in parentheses, with a comma and a space between them, and no comma,
     * bracket, parenthesis or double quote inside. Field by field: numbers by value, and after them
     * words by code point. A key sorts before the longer ones that start with its fields. */
    TS_COMPOSITE,
} ts_key_type;

/* The key that a terminated string spells. It borrows the string. */
ts_key ts_key_of(const char *text);

/* Whether the key is digits, with an optional sign and an optional fraction after a point. */
bool ts_key_is_number(ts_key key);

/* Whether the key is of that type. No key is empty or holds a null byte. */
bool ts_key_is_valid(ts_key_type type, ts_key key);

/* Negative, zero or positive as `a` sorts before, with or after `b`. Both must be of that type. */
int ts_key_compare(ts_key_type type, ts_key a, ts_key b);

/* A field of a composite key, counted from 0. Past the last one it is empty. */
ts_key ts_key_field(ts_key key, size_t index);

/* How many fields at the start of two composite keys are equal. The next one decides. */
size_t ts_equal_fields(ts_key a, ts_key b);

/* Whether a composite key starts with all the fields of another. */
bool ts_key_starts_with_fields(ts_key key, ts_key start);

/* The length of the shortest prefix of `right` that sorts after `left` and ends between two code
 * points. `left` must not sort after `right`; if they are equal, it is all of `right`. */
size_t ts_shortest_separator(ts_key left, ts_key right);

/* The length of the whole code points with which both begin. Every text from `low` up to and
 * including `high` begins so too. */
size_t ts_common_prefix(ts_key low, ts_key high);

/* The length of the prefix of `low` with which every text from `low` up to, but not including,
 * `high` must begin: "ab" from "abc" to "abx", and "abc" from "abcde" to "abd". */
size_t ts_implied_prefix(ts_key low, ts_key high);

/* ---- Rules ---------------------------------------------------------------------------------- */

typedef enum {
    TS_BTREE,       /* every key once, at any level */
    TS_BPLUS,       /* keys in chained leaves, copies above */
    TS_PREFIX,      /* a B+-tree whose separators are cut as short as they can be */
    TS_PREFIX_FULL, /* the same, and an inner node leaves out the prefix that its bounds imply */
    TS_CDL,         /* Hasan's Compressed Data List: one head in memory, over leaves on disk */
    TS_KIND_COUNT,
} ts_kind;

typedef enum { TS_LEFT, TS_RIGHT } ts_side;
typedef enum {
    TS_ORDER_CHILDREN,
    TS_ORDER_KEYS,
    TS_ORDER_MIN_KEYS,
    TS_ORDER_MIN_CHILDREN,
} ts_order_meaning;
typedef enum { TS_ROUND_UP, TS_ROUND_DOWN } ts_rounding;
typedef enum { TS_BOTTOM_UP, TS_TOP_DOWN } ts_direction;
typedef enum { TS_OVERFLOW_SPLIT, TS_OVERFLOW_COMPENSATE, TS_OVERFLOW_TWO_THREE } ts_overflow;
typedef enum { TS_BORROW_FIRST, TS_MERGE_FIRST, TS_UNDERFLOW_NONE } ts_underflow;
typedef enum { TS_SHARE_ONE, TS_SHARE_EVEN_LEFT, TS_SHARE_EVEN_RIGHT } ts_share;
typedef enum { TS_SEPARATORS_KEEP, TS_SEPARATORS_REFRESH } ts_separators;
typedef enum { TS_DUPLICATES_REJECT, TS_DUPLICATES_BUCKET, TS_DUPLICATES_ADDRESS } ts_duplicates;
typedef enum { TS_RECORDS_NONE, TS_RECORDS_HEAP, TS_RECORDS_CLUSTERED } ts_records;
typedef enum { TS_CHILD_KEYS_NONE, TS_CHILD_KEYS_LARGEST, TS_CHILD_KEYS_SMALLEST } ts_child_keys;
typedef enum { TS_MEDIAN_AFTER, TS_MEDIAN_BEFORE } ts_median;
typedef enum { TS_OTHER_SIBLING_TRY, TS_OTHER_SIBLING_SKIP } ts_other_sibling;
typedef enum { TS_STAR_ROOT_GROW, TS_STAR_ROOT_SPLIT } ts_star_root;

/* Everything on which books disagree. Start from ts_rules_default(); ts_rule_about() has a line of
 * help for each field. A rule that does not concern the kind is ignored. */
typedef struct {
    ts_kind kind;
    ts_key_type key_type; /* prefix kinds always hold TS_TEXT */
    ts_order_meaning order_means;
    int max_keys;
    int leaf_keys; /* 0: as max_keys */
    ts_rounding leaf_min;
    ts_direction direction;
    ts_side extra;
    ts_side leaf_extra;
    ts_side equal;
    ts_overflow overflow;
    ts_underflow underflow;
    ts_share share;
    ts_side sibling;
    ts_side merge_with;
    ts_side replace; /* TS_LEFT: the predecessor; TS_RIGHT: the successor */
    ts_separators separators;
    int leaf_interval, branch_interval;
    int page_size; /* 0: nodes are sized in keys */
    int fill;
    ts_duplicates duplicates;
    ts_records records;
    int page_records;
    int buffer; /* 0: none */
    ts_child_keys child_keys;
    ts_median median;
    ts_other_sibling other_sibling;
    ts_star_root star_root;
    int pool; /* 0 counts as 2 */
} ts_rules;

/* The rules by number, for code that treats them all alike: parsers, panels, searches. */
typedef enum {
    TS_RULE_ORDER_MEANS,
    TS_RULE_MAX_KEYS,
    TS_RULE_LEAF_KEYS,
    TS_RULE_LEAF_MIN,
    TS_RULE_DIRECTION,
    TS_RULE_EXTRA,
    TS_RULE_LEAF_EXTRA,
    TS_RULE_EQUAL,
    TS_RULE_OVERFLOW,
    TS_RULE_UNDERFLOW,
    TS_RULE_SHARE,
    TS_RULE_SIBLING,
    TS_RULE_MERGE_WITH,
    TS_RULE_REPLACE,
    TS_RULE_SEPARATORS,
    TS_RULE_LEAF_INTERVAL,
    TS_RULE_BRANCH_INTERVAL,
    TS_RULE_PAGE_SIZE,
    TS_RULE_FILL,
    TS_RULE_DUPLICATES,
    TS_RULE_RECORDS,
    TS_RULE_PAGE_RECORDS,
    TS_RULE_BUFFER,
    TS_RULE_CHILD_KEYS,
    TS_RULE_MEDIAN,
    TS_RULE_OTHER_SIBLING,
    TS_RULE_STAR_ROOT,
    TS_RULE_POOL,
    TS_RULE_COUNT,
} ts_rule;

typedef struct {
    const char *name;
    int value;
    const char *help;
} ts_choice;

/* A rule takes one of its named choices or, where `most` is above zero, a number. */
typedef struct {
    const char *name;
    const char *help;
    const ts_choice *choices; /* the default comes first */
    int choice_count;
    int least, most;
    int usual; /* the default, if there are no choices; else a number to start from */
    bool odd;  /* only odd numbers will do */
} ts_rule_info;

typedef struct {
    const char *name;  /* as in a lesson: "bplus" */
    const char *title; /* as in a heading: "B+-tree" */
    const char *help;
    bool keys_in_leaves;     /* inner nodes hold only separators, and the leaves are chained */
    bool short_separators;   /* a separator is the shortest prefix that tells two leaves apart */
    bool partial_separators; /* an inner node stores them without its ts_implied_prefix() */
    bool flat_head;          /* the one inner node has no limit, lives in memory, and is no page */
} ts_kind_info;

/* Two rules that cannot hold together, or one that cannot hold at all. */
typedef struct {
    ts_rule first;
    ts_rule second; /* `first` again: it is out of range, or it conflicts with the kind */
    const char *why;
} ts_conflict;

ts_rules ts_rules_default(ts_kind kind);
const ts_kind_info *ts_kind_about(ts_kind kind);
const ts_rule_info *ts_rule_about(ts_rule rule);
int ts_rule_get(const ts_rules *rules, ts_rule rule);
void ts_rule_set(ts_rules *rules, ts_rule rule, int value);
bool ts_rule_accepts(ts_rule rule, int value);

/* The name of a rule's present value, or NULL if the value is a plain number. */
const char *ts_rule_value_name(const ts_rules *rules, ts_rule rule);

/* Whether the rule has any say, given the kind and the other rules. */
bool ts_rule_applies(const ts_rules *rules, ts_rule rule);

/* Whether the rules can hold together. If not, fills `conflict`, which may be NULL. */
bool ts_rules_check(const ts_rules *rules, ts_conflict *conflict);

/* The rules as an index follows them: a rule that another one overrules has its working value. */
ts_rules ts_rules_in_force(const ts_rules *rules);

/* The max_keys that "order N" stands for. The result may be outside the allowed range. */
int64_t ts_order_to_max_keys(ts_order_meaning meaning, int32_t order);

/* The size of a node is its number of keys or, under `page-size`, its bytes: TS_NODE_BYTES, and for
 * each key its stored length and TS_KEY_BYTES. */
enum { TS_NODE_BYTES = 1, TS_KEY_BYTES = 2 };

/* The size above which a node overflows. Only under `two-three` does the root differ. */
int ts_max_size(const ts_rules *rules, bool leaf);
int ts_max_root_size(const ts_rules *rules, bool leaf);

/* The size below which a node that has shrunk underflows. The root never does. */
int ts_min_size(const ts_rules *rules, bool leaf);

/* The same for one of so many children, of the root or of another node. Under `two-three`, fewer
 * nodes than rule `pool` asks for cannot keep each other as full. */
int ts_min_size_among(const ts_rules *rules, bool leaf, int children, bool of_root);

/* The fewest keys in a legal node other than the root; for a child of the root, ts_min_size_among()
 * may be lower still. This is ts_min_size(), with two exceptions. Where splits can be uneven, any
 * node that is not empty is legal. Under `two-three`, it is what a node keeps beside as few
 * siblings as it can have. */
int ts_min_keys(const ts_rules *rules, bool leaf);

/* The longest key: under `page-size`, one of which three fit in a page. */
size_t ts_max_key_bytes(const ts_rules *rules);

/* ---- Events ---------------------------------------------------------------------------------
 *
 * An observer hears of each step in two parts: the edits, which say exactly what changed, and then
 * one event, which says what the step was and why it was taken. Edits alone rebuild the tree, and
 * each has an inverse (ts_edit_inverse), so the steps can be replayed in either direction.
 *
 * Nodes are named by page numbers, from 1. Page 0 is the anchor: not a node but the place where
 * the root hangs. When the root splits, the anchor holds both halves and the rising key until a
 * new root grows. Every key in a node has an id, from 1, which it keeps when it moves. A copy, such
 * as a B+ separator, gets its own.
 *
 * Under rule `child-keys`, key i of an inner node belongs to child i, and keys move between inner
 * nodes as they do between B+ leaves. The anchor is as ever.
 *
 * Records are numbered from 1 as they arrive. An entry's address is the number of its first record.
 * Edits tell of records, and removals name them, only under a `duplicates` or `records` rule that
 * is not the default. */

typedef uint32_t ts_page;
typedef uint32_t ts_key_id;
typedef uint32_t ts_record;

enum { TS_ANCHOR = 0 };

/* The page of the data file that holds a record, from 1. */
uint32_t ts_data_page(const ts_rules *rules, ts_record record);

/* What one frame of the buffer holds. */
typedef struct {
    uint32_t page; /* 0: nothing */
    uint32_t used; /* when it was last used: the lowest is the next to go */
    bool data;     /* a page of the data file, not a node */
    bool dirty;
} ts_frame;

typedef enum {
    TS_ACCESS_HIT,    /* the page was in the frame */
    TS_ACCESS_READ,   /* it was read from disk, in place of what the frame held */
    TS_ACCESS_CREATE, /* it is new, and takes the place of what the frame held */
    TS_ACCESS_DROP,   /* it has left the buffer unwritten: it was freed, or the rules changed */
} ts_access;

typedef enum {
    TS_EDIT_NEW_NODE,      /* `page` appears at `level` (0: a leaf), empty and with no parent */
    TS_EDIT_FREE_NODE,     /* the inverse */
    TS_EDIT_ADD_KEY,       /* key `id` enters `page` at `slot` */
    TS_EDIT_DROP_KEY,      /* the inverse */
    TS_EDIT_LINK_CHILD,    /* `other` becomes child number `slot` of `page` */
    TS_EDIT_UNLINK_CHILD,  /* the inverse */
    TS_EDIT_MOVE_KEYS,     /* `count` keys go from `slot` in `page` to `other_slot` in `other` */
    TS_EDIT_MOVE_CHILDREN, /* the same for children */
    TS_EDIT_ADD_RECORD,    /* `record`, with this `key`, joins the entry with this `address` */
    TS_EDIT_DROP_RECORD,   /* the inverse */
    TS_EDIT_SET_FRAME,     /* by this `access`, frame `slot` goes from `before` to `after` */
} ts_edit_type;

typedef struct {
    ts_edit_type type;
    ts_page page, other;
    int slot, other_slot;
    int count;
    int level;
    ts_key_id id;
    ts_key_id source;  /* the key that an added key is a copy of, or 0 */
    ts_key key;        /* the text of `id`; valid during the call only */
    ts_record address; /* of an added key; 0 for a prefix, which comes before every address */
    ts_record record;
    ts_access access;
    ts_frame before, after;
    ts_child_keys child_keys; /* of a node that appears or goes; none for a leaf */
} ts_edit;

ts_edit ts_edit_inverse(const ts_edit *edit);

/* Beside each type: the fields of ts_event that it fills, in addition to `reason` and `page`.
 * `size` and `limit` are in the unit of ts_max_size(). A step that works on `width` neighbours
 * names the first of them by `parent` and `slot`; afterwards, key `slot` there is to its right,
 * or under `child-keys smallest` the next key. */
typedef enum {
    TS_EVENT_LOAD,      /* The whole tree is new; `page` is its root. */
    TS_EVENT_RULES,     /* The rules have changed, and with them perhaps records and buffer. */
    TS_EVENT_VISIT,     /* slot: the child to follow, or the place of the key in this node */
    TS_EVENT_INSERT,    /* slot, key, record; size: now; limit: the maximum; count: its records */
    TS_EVENT_REMOVE,    /* slot, key, record; size: now; limit: the minimum; count: records left */
    TS_EVENT_REPLACE,   /* slot; key replaces old_key; other: the leaf that it came from */
    TS_EVENT_OVERFLOW,  /* size, limit */
    TS_EVENT_UNDERFLOW, /* size, limit; tried */
    TS_EVENT_FULL,      /* Before a split that comes first: size, limit. */
    TS_EVENT_MINIMAL,   /* Top-down, before a compensation or a merge: size, limit. */
    TS_EVENT_GAPS,      /* Before a split (width 1) or compensation (width 2) with an interval:
                           parent, slot, gaps. */
    TS_EVENT_SPLIT,     /* width: so many become one more; parent, slot; page: the first; other: the
                           new and last one; key: the one before that; in_need; size: of that node
                           before; limit: the maximum; tried; side: the sibling's, of 2 */
    TS_EVENT_COMPENSATION, /* page: the node in need; other: the sibling; parent, slot; count: keys
                              that the taker gained; size: of `page` before; limit; tried. If the
                              keys went through the parent, old_key came down and key went up. */
    TS_EVENT_MERGE,        /* width: so many become one fewer; parent, slot; page: the first; other:
                              the second, which is freed; old_key: the one that was between them; key:
                              the one after the first, if more are left; size: of `page` now; limit:
                              the maximum; tried; in_need */
    TS_EVENT_SEPARATOR,   /* slot; key replaces old_key; other: the child or leaf that it was copied
                             from */
    TS_EVENT_ROOT_GROWTH, /* page: the new root; key: the one from the anchor; count: the height now
                           */
    TS_EVENT_ROOT_SHRINK, /* page: the new root; other: the old one; count: the height now; old_key:
                             its last key, under `child-keys` */
    TS_EVENT_NEXT_LEAF,   /* page: the leaf reached; other: the leaf left */
    TS_EVENT_MATCH,       /* `count` entries from `slot` on belong to the answer */
    TS_EVENT_RECORD,      /* The data file is used for `record`, of the entry `key` at `slot`. If it
                             is erased, that entry goes next; if it is stored, it has just come. */
    TS_EVENT_SORT,        /* Bulk, first: count: the entries; size: the keys given; limit: a leaf's
                             share, in the unit of ts_max_size(). */
    TS_EVENT_NEW_LEAF,    /* Bulk: count keys fill `page`; size, limit: as filled, and the share.
                             Unless it is the first: other: the leaf before; key went to `slot` in
                             parent. */
    TS_EVENT_COMPACT,     /* page: the new root; size: nodes before; count: nodes now */
    TS_EVENT_STOP,        /* The operation ends at `slot`, with no change. */
    TS_EVENT_TYPE_COUNT,
} ts_event_type;

typedef enum {
    TS_WHY_GIVEN, /* load, rules, sort, new leaf, compact: the caller asked for it */

    /* visit */
    TS_WHY_BETWEEN, /* the key sorts between keys slot - 1 and slot; under `child-keys smallest`,
one key further right */
    TS_WHY_EQUAL,   /* key `slot` is the key */
    TS_WHY_EQUAL_SEPARATOR, /* the key equals a separator, so rule `equal` picked the child */
    TS_WHY_CHOOSE_HALF,     /* top-down: back in the parent, to pick a half of the split child */
    TS_WHY_LEFTMOST,        /* a scan wants the smallest key below */
    TS_WHY_CLIMB,           /* a B-tree scan has finished child `slot` and returns to its parent */
    TS_WHY_PREDECESSOR,     /* also replace: the largest key to the left of a deleted inner key */
    TS_WHY_SUCCESSOR,       /* also replace: the smallest key to its right */

    /* insert, remove, match */
    TS_WHY_ASKED,    /* the operation names this key or range */
    TS_WHY_MOVED_UP, /* remove: the key has taken the place of the deleted one */
    TS_WHY_BUCKET,   /* insert, remove: only the entry's bucket changes */

    /* record */
    TS_WHY_STORED,
    TS_WHY_FETCHED,
    TS_WHY_ERASED,

    /* overflow, underflow, full, minimal, gaps, split, compensation, merge */
    TS_WHY_TOO_MANY,  /* the node is above its maximum */
    TS_WHY_TOO_FEW,   /* the node is below its minimum */
    TS_WHY_TOLERATED, /* underflow: below half, but rule `underflow` is none */
    TS_WHY_STUCK,     /* underflow, told again: no sibling can lend or merge, so the node stays */
    TS_WHY_EMPTY, /* compensation: the node may not stay empty, whatever that leaves the sibling */
    TS_WHY_PASS_ON, /* compensation, two-three: `page` borrows in order to lend to an outer node */
    TS_WHY_FULL,    /* top-down, and a CDL leaf: an insert may not enter a full node */
    TS_WHY_MINIMAL, /* top-down: a delete may not enter a minimal node */
    TS_WHY_AROUND_KEY, /* merge, top-down: both children of the key to delete are minimal */

    /* separator */
    TS_WHY_BORDER_MOVED, /* a compensation moved keys across it */
    TS_WHY_STALE,        /* it equals the deleted key, and rule `separators` is refresh */

    /* root growth, root shrink */
    TS_WHY_ROOT_SPLIT,
    TS_WHY_ROOT_EMPTY,

    /* next leaf */
    TS_WHY_LEAF_DONE,

    /* stop */
    TS_WHY_EXISTS,       /* insert: key `slot` is the key */
    TS_WHY_ABSENT,       /* find, delete: the key would be at `slot` */
    TS_WHY_PAST_RANGE,   /* range: key `slot` is above the upper end */
    TS_WHY_RANGE_END,    /* range: key `slot` is the upper end itself */
    TS_WHY_NO_MORE_KEYS, /* next, range: the index ends here */

    TS_WHY_BEYOND, /* visit, child-keys: the key is past the largest, or the smallest, of all here
                    */
    TS_WHY_CHILD_KEY, /* separator, child-keys: the child has a new largest, or smallest, key */
    TS_WHY_MAKE_ROOM, /* compensation, two-three: `page` is full, and gives in order to take */
    TS_WHY_BROKEN,    /* load: the tree has one node that is about to be repaired; it is `other` */
} ts_reason;

typedef enum {
    TS_NOT_TRIED,
    TS_NO_SIBLING,      /* the parent has no child on that side */
    TS_SIBLING_FULL,    /* it has no room for more */
    TS_SIBLING_MINIMAL, /* it has no key to spare */
    TS_SIBLING_TOO_BIG, /* the nodes do not fit in one fewer; under merge-first it lends instead */
    TS_SIBLING_CHOSEN,
} ts_verdict;

/* A sibling that a repair considered, and how that went. `count` is its keys at that time. */
typedef struct {
    ts_verdict verdict;
    ts_side side;
    ts_page page;
    int count;
} ts_attempt;

/* The gaps from which a split point was chosen. Each is named by how many keys it leaves in the
 * left node, counting through the keys of the nodes concerned and, unless they are B+ leaves, the
 * one between them. The next key in that count is the one that goes up, or is cut for the
 * separator. */
typedef struct {
    int first, last;
    int middle; /* where it would be with no interval */
    int chosen;
} ts_gaps;

typedef struct {
    ts_event_type type;
    ts_reason reason;
    ts_page page, other, parent;
    ts_key_id key, old_key;
    ts_record record;
    int slot, width;
    int size, limit;
    int count;
    ts_side side;        /* where the helping sibling was, seen from the node in need */
    ts_attempt tried[2]; /* in the order of trying; for a top-down replace, the key's children */
    ts_gaps gaps;
    ts_page in_need; /* the node that has too many keys, or too few; 0 if there is none */
} ts_event;

/* "visit", "root-growth" and so on. */
const char *ts_event_name(ts_event_type type);

/* The callbacks must not call the index that they observe, but for ts_outcome_so_far(). Either may
 * be NULL. */
typedef struct {
    void (*edit)(void *context, const ts_edit *edit);
    void (*event)(void *context, const ts_event *event);
    void *context;
} ts_observer;

/* ---- The index ------------------------------------------------------------------------------ */

typedef struct ts_index ts_index;
typedef struct ts_node ts_node;

/* Like malloc and free, with a context. */
typedef struct {
    void *(*allocate)(void *context, size_t size);
    void (*release)(void *context, void *memory);
    void *context;
} ts_allocator;

/* Makes an empty index: one leaf with no keys. A NULL allocator means malloc and free. */
ts_status ts_create(const ts_rules *rules, const ts_allocator *allocator, ts_index **index);
void ts_destroy(ts_index *index);

/* Sets the observer, or with NULL removes it. It first hears the present tree, as a load. */
void ts_observe(ts_index *index, const ts_observer *observer);

typedef enum { TS_INSERTED, TS_EXISTS, TS_DELETED, TS_ABSENT, TS_FOUND, TS_DONE } ts_result;

/* "inserted", "exists" and so on. */
const char *ts_result_name(ts_result result);

/* Index and data pages count alike, and so does a sibling that was only inspected. With no buffer,
 * an operation reads each page that it needs once, and writes each that it changed or made once,
 * unless it frees it. With one, it reads on a miss and writes when it evicts a dirty page. */
typedef struct {
    ts_result result;
    size_t matches; /* records */
    size_t reads, writes;
    size_t hits; /* pages wanted that the buffer had */
} ts_outcome;

/* For an observer: the matches and pages of the running operation up to now. `result` means nothing
 * yet. With no buffer, `writes` falls again when a page that was changed is freed. */
ts_outcome ts_outcome_so_far(const ts_index *index);

/* Receives the keys that a query finds, in order, once for each record. A key is valid during the
 * call only. */
typedef struct {
    void (*match)(void *context, ts_key key);
    void *context;
} ts_collector;

/* The operations. `collector` and `outcome` may be NULL. A query's result is TS_FOUND if it has a
 * match, else TS_ABSENT. */
ts_status ts_insert(ts_index *index, ts_key key, ts_outcome *outcome);
ts_status ts_delete(ts_index *index, ts_key key, ts_outcome *outcome);
ts_status ts_find(ts_index *index, ts_key key, const ts_collector *collector, ts_outcome *outcome);

/* Finds the first key after `key`, which need not be in the index, with all its records. */
ts_status ts_next(ts_index *index, ts_key key, const ts_collector *collector, ts_outcome *outcome);

/* Finds every key from `low` to `high`, both included. NULL leaves an end open. A composite
 * `high` includes the keys that start with its fields: (Law) includes (Law, 50). */
ts_status ts_range(ts_index *index, const ts_key *low, const ts_key *high,
                   const ts_collector *collector, ts_outcome *outcome);

/* Fills an empty index with these keys, which may come in any order: sorts them, and builds the
 * tree from the left with leaves filled as rule `fill` says. Records are numbered in the order
 * given; a rejected duplicate makes none. */
ts_status ts_bulk(ts_index *index, const ts_key *keys, size_t count, ts_outcome *outcome);

/* ts_bulk() in short parts, for a caller that must not wait. Create a loader for at most `count`
 * keys, add them, let it work until it is `done` or fails, and destroy it. Meanwhile the index may
 * only be read. If a loader is destroyed after its first event and before it is done, the index is
 * good only for ts_destroy(). */
typedef struct ts_loader ts_loader;
ts_status ts_loader_create(ts_index *index, size_t count, ts_loader **made);
ts_status ts_loader_add(ts_loader *self, ts_key key);
ts_status ts_loader_work(ts_loader *self, bool *done, ts_outcome *outcome);
void ts_loader_destroy(ts_loader *self); /* takes NULL too */

/* Rebuilds the tree with the fewest nodes. Under `page-size` it fills each level from the left,
 * which is not always the best that can be done, and keeps the present shape if that has fewer
 * nodes. */
ts_status ts_compact(ts_index *index, ts_outcome *outcome);

/* Whether the key is there. This is no operation: it has no events and no cost. */
bool ts_contains(const ts_index *index, ts_key key);

/* ---- Whole trees ---------------------------------------------------------------------------- */

typedef enum {
    TS_TOO_MANY_KEYS,  /* count, limit */
    TS_TOO_MANY_BYTES, /* count, limit */
    TS_KEY_TOO_LONG,   /* `key` has `count` bytes, and a page allows `limit` */
    TS_SHARED_ENTRY,   /* `key` has `count` records, and the rules allow no buckets */
    TS_TOO_FEW_KEYS,   /* count, limit; an inner root needs one key */
    TS_KEYS_UNSORTED,  /* `key` is not above `bound`, its left neighbour in the node */
    TS_KEY_TOO_LOW,    /* `key` does not belong to the right of `bound`, in an ancestor */
    TS_KEY_TOO_HIGH,   /* `key` does not belong to the left of `bound`, in an ancestor */
    TS_UNEVEN_DEPTH,   /* a leaf at depth `count`, where the first leaf is at `limit` (root: 1) */
    TS_TOO_HIGH,       /* more than `limit` levels */
    TS_BROKEN_CHAIN, /* the leaf before this one does not point to it, or the last one points on */
    TS_WRONG_KEY_COUNT, /* the nodes hold `count` keys and the index has counted `limit` */
    TS_WRONG_FORM,      /* an inner node is written for `child-keys` value `count`, not `limit` */
    TS_WRONG_CHILD_KEY, /* `key` stands for child `count`, whose largest or smallest key is `bound`
                         */
} ts_invariant;

/* The first node, in reading order, that breaks an invariant. */
typedef struct {
    ts_invariant invariant;
    int depth;               /* 0: the root */
    int path[TS_MAX_HEIGHT]; /* the child taken at each of `depth` levels */
    bool leaf;
    size_t count, limit;
    char key[TS_MAX_KEY_BYTES + 1], bound[TS_MAX_KEY_BYTES + 1];
} ts_violation;

/* Whether every invariant holds. If not, fills `violation`, which may be NULL. */
bool ts_check(const ts_index *index, ts_violation *violation);

/* A tree written out. `children` is NULL in a leaf, else it has `count` + 1 elements, or `count` if
 * the node has a key for each child. */
typedef struct ts_shape {
    size_t count;
    const ts_key *keys;
    const struct ts_shape *children;
    ts_child_keys child_keys; /* in a leaf it has no say */
} ts_shape;

/* 0 for a leaf. */
size_t ts_shape_child_count(const ts_shape *shape);

/* Replaces the contents by this tree, if it is legal. Its pages are numbered anew, row by row. */
ts_status ts_load(ts_index *index, const ts_shape *shape, ts_violation *violation);

/* Loads a tree in which one node has one key too many or too few, and repairs it, as one operation
 * that begins with a load. Any other fault is refused. A legal tree is just loaded. */
ts_status ts_repair(ts_index *index, const ts_shape *shape, ts_violation *violation,
                    ts_outcome *outcome);

/* Changes the rules, if the present tree is legal under them. The kind and key type must stay. */
ts_status ts_change_rules(ts_index *index, const ts_rules *rules, ts_violation *violation);

/* Reading the tree. Nodes and keys are valid until the next call that may change the index. */
const ts_rules *ts_rules_of(const ts_index *index); /* in force */
size_t ts_key_count(const ts_index *index);         /* entries; separators do not count */
int ts_height(const ts_index *index);               /* a lone leaf: 1 */
const ts_node *ts_root(const ts_index *index);
ts_page ts_node_page(const ts_node *n);
bool ts_node_is_leaf(const ts_node *n);
int ts_node_key_count(const ts_node *n);
ts_key ts_node_key(const ts_node *n, int slot);
const ts_node *ts_node_child(const ts_node *n, int slot);
int ts_node_child_count(const ts_node *n); /* 0 for a leaf */
ts_child_keys ts_node_child_keys(const ts_node *n);

/* What one level of the tree holds. */
typedef struct {
    size_t nodes, keys;
    size_t key_bytes;      /* the lengths of its keys, whole */
    size_t stored_bytes;   /* the same without the prefixes that a prefix-full tree leaves out */
    size_t size;           /* of all its nodes together, in the unit of ts_max_size() */
    uint64_t size_squares; /* the squares of their sizes, added up */
    int least_size, most_size; /* of one node */
} ts_level;

/* Fills one element for each level, the root's first, and returns the height. */
int ts_measure(const ts_index *index, ts_level levels[TS_MAX_HEIGHT]);

#endif
