/* Clauses that the stories of split, compensation and merge have in common. A clause that is a
 * whole sentence starts with a space, and is empty where there is nothing to say. */
#ifndef VIZ_REPAIR_CLAUSES_H
#define VIZ_REPAIR_CLAUSES_H

#include "narration/tell/teller.h"

/* The node in need among its parent's children, before the step. */
typedef struct {
    int slot, children;
    bool of_root;
} family;

family family_before(const teller *t);

/* The size below which one of that family underflows. */
int minimum_before(const teller *t);

/* How many of that family would take part in a B* split, and how many in a merge of any kind. */
int nodes_to_split(const teller *t);
int nodes_to_merge(const teller *t);

/* The tag of the rule that sets the size of a pool: `overflow` or `pool`. */
const char *pool_tag(const teller *t);

/* "three nodes do not fit in two" */
const char *pool_does_not_fit(const teller *t);

/* Whether there is such a sibling, and it could neither take nor lend. */
bool has_refused(const ts_attempt *tried);

/* A sentence on the sibling that rule `other-sibling` kept from being asked. */
const char *skipped_sibling(const teller *t);

/* Why the siblings that were asked could not help, or NULL if none refused. */
const char *refusals(const teller *t);

/* The node's sibling on that side, or TS_ANCHOR. */
ts_page sibling_at(const teller *t, ts_side side);

/* A sentence on rule `merge-with`, if there was a choice. */
const char *partner_choice(const teller *t);

/* The node and its sibling on `side`, and the key that parted them before the step. */
typedef struct {
    ts_page left, right;
    ts_key_id border;
} node_pair;

node_pair pair_with(const teller *t, ts_side side);

/* Whether the two would fit in one node. */
bool merge_would_fit(const teller *t, node_pair pair);

/* "would put 9 keys in a node of 6" */
const char *merge_would_put(const teller *t, node_pair pair);

/* Whether a split interval has just moved the cut away from the middle. */
bool cut_off_centre(const teller *t);

/* A sentence on those of the two nodes that the step leaves below the minimum size. */
const char *left_small(const teller *t, ts_page first, ts_page second);

/* The length of the prefix that two bounds imply for a node on the event's level. Either may be 0,
 * for no bound. */
size_t prefix_between(const teller *t, ts_key_id low, ts_key_id high);

/* The same for one of a pair before the step. */
size_t former_prefix(const teller *t, node_pair pair, ts_side which);

/* A sentence on a node whose omitted prefix was `before` bytes long, if that has changed. */
const char *prefix_change(const teller *t, ts_page page, size_t before);

#endif
