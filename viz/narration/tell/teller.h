/* What the parts of the narration share: the facts of one event, and clauses that several use. */
#ifndef VIZ_TELLER_H
#define VIZ_TELLER_H

#include "facts/phrases.h"
#include "timeline/timeline.h"

/* What a reason that is too long for a caption gives up. Each level includes those before it. */
typedef enum {
    TELL_ALL,
    TELL_LESS_STORAGE, /* the buffer's news is counted, not listed; storage sizes go */
    TELL_SHORT,        /* prefixes and limits are named, not explained */
    TELL_NO_ASIDES,    /* nothing on prefixes, nodes left small, or what the order counts */
} brevity;

typedef struct {
    brevity brevity;
    bool as_released; /* see reworded() */
    phrases *words;
    const timeline *steps;
    const picture *tree; /* just after the event */
    const ts_rules *rules;
    const ts_kind_info *kind;
    ts_event event;
    picture_node node; /* the event's page */
    operation op;
    const char *sought; /* the operation's key, ready to print; "*" for an open end */
} teller;

typedef struct {
    const char *what, *why;
} sentences;

/* ---- One function for each type of event ---- */

/* tell_search.c */
sentences tell_visit(const teller *t);
sentences tell_next_leaf(const teller *t);

/* How many keys of the visited node sort before the sought one, which is not among them. */
int gap_of_visit(const teller *t);

/* tell_answer.c */
sentences tell_match(const teller *t);
sentences tell_stop(const teller *t);

/* tell_keys.c */
sentences tell_insert(const teller *t);
sentences tell_remove(const teller *t);
sentences tell_replace(const teller *t);
sentences tell_separator(const teller *t);

/* tell_size.c */
sentences tell_load(const teller *t);
sentences tell_overflow(const teller *t);
sentences tell_underflow(const teller *t);
sentences tell_full(const teller *t);
sentences tell_minimal(const teller *t);
sentences tell_root_growth(const teller *t);
sentences tell_root_shrink(const teller *t);

/* tell_split.c, tell_compensation.c, tell_merge.c */
sentences tell_split(const teller *t);
sentences tell_compensation(const teller *t);
sentences tell_merge(const teller *t);

/* tell_pool.c: a split or a merge of more nodes than the plain one has */
sentences tell_pool_split(const teller *t);
sentences tell_pool_merge(const teller *t);

/* tell_gaps.c */
sentences tell_gaps(const teller *t);

/* tell_build.c */
sentences tell_sort(const teller *t);
sentences tell_new_leaf(const teller *t);
sentences tell_compact(const teller *t);

/* tell_storage.c */
sentences tell_record(const teller *t);

/* " Buffer: page 3 is a miss.", or nothing if the step has no such news. */
const char *buffer_news(const teller *t);

/* ---- node_sizes.c ---- */

/* "a node holds up to 3 keys, and at least 1. …" */
const char *node_sizes(phrases *words, const ts_rules *rules, brevity cut);

/* Whether these are the rules of a B*-tree. */
bool is_two_three(const ts_rules *rules);

/* How full a node should be: "half", "two thirds", "three quarters" and so on. */
const char *least_share(const ts_rules *rules);

/* Under `child-keys`: "largest" or "smallest". */
const char *edge_name(const ts_rules *rules);

/* ---- key_order.c ---- */

/* " Art equals Art, so 900 against 1000 decides.", of the sought key and a neighbour of the event's
 * slot. Nothing where the order speaks for itself. */
const char *why_this_gap(const teller *t);

/* ", in dictionary order". Nothing for numbers. */
const char *in_this_order(const teller *t);

/* ---- Facts and clauses ---- */

bool in_leaf(const teller *t);
bool in_root(const teller *t);

/* Whether nodes are sized in bytes. */
bool in_bytes(const teller *t);

/* A node's size with its unit: "3 keys" or "17 bytes". */
const char *amount(const teller *t, int size);

/* Whether the node is the head of a CDL. */
bool is_head(const teller *t, ts_page page);

/* "the parent" or "the head" */
const char *the_parent(const teller *t);

/* A node's size, in the unit of amount(). */
int size_of(const teller *t, ts_page page);

/* A key as the core would see it; not ready to print. */
ts_key text_of(const teller *t, ts_key_id id);

/* The prefix that a node of a prefix-full tree leaves out, ready to print. It must have one. */
const char *omitted_text(const teller *t, ts_page page);

/* The operation's latest earlier event that changed that node's keys, or a load if none did. */
ts_event last_change(const teller *t, ts_page page);

/* Whether that event gave the node just one more key, its `key`. */
bool adds_one_key(const ts_event *change);

/* "page 3" or "the head" */
const char *node_name(const teller *t, ts_page page);

/* Whether the node is a leaf of a kind that keeps every key in the leaves. */
bool in_chained_leaf(const teller *t);

/* Whether inner nodes have a key for each child. */
bool with_child_keys(const teller *t);

/* Whether the node's keys never leave their level, so that its parent gets copies. */
bool copies_up(const teller *t);

/* The event of so many steps ago, or a load if the operation is younger than that. */
ts_event earlier_event(const teller *t, size_t steps_ago);

/* The node's key at that slot, ready to print. */
const char *key_at(const teller *t, int slot);

/* "a leaf" or "an inner node" where the kind tells them apart, else "a node". */
const char *a_node(const teller *t);

/* The kind's title as it stands inside a sentence: "B-tree", "prefix B+-tree". */
const char *kind_name(const teller *t);

/* The explanation, followed by the aside if a caption has room for both. */
const char *with_aside(const teller *t, const char *why, const char *aside);

/* "left" or "right" */
const char *side_name(ts_side side);
ts_side other_side(ts_side side);

/* `plain`, or for the JSON the words that it was released with, which programs may rely on. */
const char *reworded(const teller *t, const char *plain, const char *released);

/* Marks the place in a reason where that rule decides. It must follow a space, and the sentence
 * must be whole without it: see rule_marks.h. */
const char *rule_tag(const teller *t, ts_rule rule);

/* The same after a space, or nothing if the rule has no say. */
const char *tag_if_it_applies(const teller *t, ts_rule rule);

/* "before 5", "between 5 and 7" or "after 7": the place between two slots, of which one at least
 * must hold a key. */
const char *place_between(const teller *t, int left_slot, int right_slot);

/* A sentence on why `prefix` is the separator of two neighbouring leaves. */
const char *why_this_prefix(const teller *t, ts_key_id prefix, ts_page left, ts_page right);

#endif
