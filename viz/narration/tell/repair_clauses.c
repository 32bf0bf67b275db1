#include "narration/tell/repair_clauses.h"

/* ---- Siblings ---- */

family family_before(const teller *t) {
    const ts_event *e = &t->event;
    const picture_node parent = picture_get(t->tree, t->node.parent);
    family was = {picture_child_slot(t->tree, e->page), parent.child_count,
                  parent.page == TS_ANCHOR || parent.parent == TS_ANCHOR};
    if (e->type == TS_EVENT_SPLIT) {
        was.children--;
        was.slot = picture_child_slot(t->tree, e->in_need);
    } else if (e->type == TS_EVENT_MERGE) {
        was.children++;
        if (e->in_need == e->other)
            was.slot++;
        else if (e->in_need != e->page && e->in_need != TS_ANCHOR)
            was.slot = picture_child_slot(t->tree, e->in_need) + 1;
    }
    return was;
}

int minimum_before(const teller *t) {
    const family was = family_before(t);
    return ts_min_size_among(t->rules, in_leaf(t), was.children, was.of_root);
}

int nodes_to_split(const teller *t) {
    return MIN(t->rules->pool, family_before(t).children);
}

int nodes_to_merge(const teller *t) {
    return is_two_three(t->rules) ? MIN(t->rules->pool + 1, family_before(t).children) : 2;
}

const char *pool_tag(const teller *t) {
    return rule_tag(t, t->rules->pool > 2 ? TS_RULE_POOL : TS_RULE_OVERFLOW);
}

const char *pool_does_not_fit(const teller *t) {
    const int nodes = nodes_to_merge(t);
    return phrase(t->words, "%s nodes do not fit in %s", in_words(t->words, nodes),
                  in_words(t->words, nodes - 1));
}

bool has_refused(const ts_attempt *tried) {
    return tried->verdict == TS_SIBLING_FULL || tried->verdict == TS_SIBLING_MINIMAL;
}

/* What was wrong with a sibling, or NULL if it helped or was not asked. */
static const char *excuse(const teller *t, const ts_attempt *tried, bool both) {
    if (tried->verdict == TS_SIBLING_FULL && in_bytes(t))
        return "had too little room";
    if (tried->verdict == TS_SIBLING_FULL)
        return both ? "were full" : "was full";
    if (tried->verdict != TS_SIBLING_MINIMAL)
        return NULL;
    if (in_bytes(t))
        return phrase(t->words, "could not lend so that both nodes are %s full",
                      least_share(t->rules));
    if (tried->count != minimum_before(t))
        return "had no key to spare";
    return phrase(t->words, "had only %s minimum of %s", both ? "their" : "its",
                  n_keys(t->words, tried->count));
}

static const char *refusal(const teller *t, const ts_attempt *tried) {
    const char *side = side_name(tried->side);
    if (tried->verdict == TS_NO_SIBLING)
        return picture_neighbour(t->tree, t->node.parent, tried->side) != TS_ANCHOR
                   ? phrase(t->words, "the node on the %s has another parent", side)
                   : phrase(t->words, "there is no %s sibling", side);
    const char *lack = excuse(t, tried, false);
    return lack ? phrase(t->words, "the %s sibling %s", side, lack) : NULL;
}

const char *refusals(const teller *t) {
    const ts_attempt *tried = t->event.tried;
    const char *first = refusal(t, &tried[0]);
    const char *second = first ? refusal(t, &tried[1]) : NULL;
    if (!second)
        return first;
    const char *shared = excuse(t, &tried[0], true);
    if (shared && g_strcmp0(shared, excuse(t, &tried[1], true)) == 0)
        return phrase(t->words, "both siblings %s", shared);
    return phrase(t->words, "%s, and %s", first, second);
}

const char *skipped_sibling(const teller *t) {
    const ts_attempt *tried = t->event.tried;
    const family was = family_before(t);
    const ts_side side = other_side(tried[0].side);
    const bool exists = side == TS_LEFT ? was.slot > 0 : was.slot + 1 < was.children;
    if (t->rules->other_sibling != TS_OTHER_SIBLING_SKIP || !has_refused(&tried[0]) ||
        tried[1].verdict != TS_NOT_TRIED || !exists)
        return "";
    return phrase(t->words, " The %s sibling is not asked %s.", side_name(side),
                  rule_tag(t, TS_RULE_OTHER_SIBLING));
}

ts_page sibling_at(const teller *t, ts_side side) {
    const picture_node parent = picture_get(t->tree, t->node.parent);
    const int slot = picture_child_slot(t->tree, t->node.page) + (side == TS_LEFT ? -1 : 1);
    return slot >= 0 && slot < parent.child_count ? parent.children[slot] : TS_ANCHOR;
}

const char *partner_choice(const teller *t) {
    if (t->event.side != t->rules->merge_with || !ts_rule_applies(t->rules, TS_RULE_MERGE_WITH) ||
        sibling_at(t, other_side(t->event.side)) == TS_ANCHOR)
        return "";
    return phrase(t->words, " The %s sibling is the partner %s.", side_name(t->event.side),
                  rule_tag(t, TS_RULE_MERGE_WITH));
}

node_pair pair_with(const teller *t, ts_side side) {
    const ts_page sibling = sibling_at(t, side);
    const ts_key_id border =
        t->event.old_key != 0 ? t->event.old_key : picture_bound(t->tree, t->node.page, side);
    return side == TS_LEFT ? (node_pair){sibling, t->node.page, border}
                           : (node_pair){t->node.page, sibling, border};
}

/* ---- Prefixes ---- */

size_t prefix_between(const teller *t, ts_key_id low, ts_key_id high) {
    if (!t->kind->partial_separators || in_leaf(t) || low == 0 || high == 0)
        return 0;
    return ts_implied_prefix(text_of(t, low), text_of(t, high));
}

size_t former_prefix(const teller *t, node_pair pair, ts_side which) {
    return which == TS_LEFT
               ? prefix_between(t, picture_bound(t->tree, pair.left, TS_LEFT), pair.border)
               : prefix_between(t, pair.border, picture_bound(t->tree, pair.right, TS_RIGHT));
}

static size_t merged_prefix(const teller *t, node_pair pair) {
    return prefix_between(t, picture_bound(t->tree, pair.left, TS_LEFT),
                          picture_bound(t->tree, pair.right, TS_RIGHT));
}

const char *prefix_change(const teller *t, ts_page page, size_t before) {
    const size_t now = picture_omitted_prefix(t->tree, t->rules, page);
    if (now == before || t->brevity >= TELL_NO_ASIDES)
        return "";
    if (t->brevity >= TELL_SHORT)
        return phrase(t->words, " Page %u now implies %s.", page,
                      now == 0 ? "no prefix" : omitted_text(t, page));
    if (now > before)
        return phrase(t->words,
                      " The narrower bounds of page %u imply the prefix %s, so its stored "
                      "separators shrink.",
                      page, omitted_text(t, page));
    return phrase(t->words, " The wider bounds of page %u imply %s, so stored separators grow.",
                  page,
                  now == 0 ? "no prefix" : phrase(t->words, "only %s", omitted_text(t, page)));
}

/* ---- Sizes ---- */

/* What a node's keys would add to another node, which leaves out `omitted` bytes of each. */
static int weight(const teller *t, const ts_key_id *keys, int count, size_t omitted) {
    if (!in_bytes(t))
        return count;
    int bytes = 0;
    for (int i = 0; i < count; i++)
        bytes += TS_KEY_BYTES + (int)(text_of(t, keys[i]).length - omitted);
    return bytes;
}

static int merged_size(const teller *t, node_pair pair) {
    const picture_node left = picture_get(t->tree, pair.left);
    const picture_node right = picture_get(t->tree, pair.right);
    const ts_key_id between = picture_bound(t->tree, pair.left, TS_RIGHT);
    const size_t omitted = merged_prefix(t, pair);
    return (in_bytes(t) ? TS_NODE_BYTES : 0) + weight(t, left.keys, left.key_count, omitted) +
           weight(t, &between, copies_up(t) ? 0 : 1, omitted) +
           weight(t, right.keys, right.key_count, omitted);
}

/* The only two children of the root would merge into the new root. */
static int merged_limit(const teller *t) {
    const picture_node parent = picture_get(t->tree, t->node.parent);
    const bool root = parent.parent == TS_ANCHOR && parent.child_count == 2;
    return (root ? ts_max_root_size : ts_max_size)(t->rules, in_leaf(t));
}

bool merge_would_fit(const teller *t, node_pair pair) {
    return merged_size(t, pair) <= merged_limit(t);
}

const char *merge_would_put(const teller *t, node_pair pair) {
    const size_t longest = MAX(former_prefix(t, pair, TS_LEFT), former_prefix(t, pair, TS_RIGHT));
    const bool grows = in_bytes(t) && merged_prefix(t, pair) < longest;
    return phrase(t->words, "would put %s in a node of %d%s", amount(t, merged_size(t, pair)),
                  merged_limit(t),
                  grows ? ", as wider bounds imply a shorter prefix and separators grow" : "");
}

bool cut_off_centre(const teller *t) {
    const ts_event before = earlier_event(t, 1);
    return before.type == TS_EVENT_GAPS && before.gaps.chosen != before.gaps.middle;
}

static bool is_small(const teller *t, ts_page page) {
    return size_of(t, page) < minimum_before(t);
}

static const char *why_small_will_do(const teller *t) {
    if (cut_off_centre(t))
        return reworded(t, "in order to get a short separator", "the price of a short separator");
    if (!in_root(t) || !ts_rule_applies(t->rules, TS_RULE_STAR_ROOT))
        return "which is allowed";
    return phrase(
        t->words, "which is allowed for the root's only two children %s",
        rule_tag(t, t->rules->star_root == TS_STAR_ROOT_SPLIT ? TS_RULE_STAR_ROOT : TS_RULE_POOL));
}

const char *left_small(const teller *t, ts_page first, ts_page second) {
    if (t->brevity >= TELL_NO_ASIDES || (!is_small(t, first) && !is_small(t, second)))
        return "";
    const char *who = is_small(t, first) && is_small(t, second)
                          ? "Both are"
                          : phrase(t->words, "Page %u is", is_small(t, first) ? first : second);
    return phrase(t->words, " %s %s %s full, %s.", who, reworded(t, "now less than", "left under"),
                  least_share(t->rules), why_small_will_do(t));
}
