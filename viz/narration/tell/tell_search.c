/* The steps that only read: the walk down, and along the leaves. */
#include "facts/bisection.h"
#include "narration/tell/teller.h"

/* "page 3 [5 11]" */
static const char *page_with_keys(const teller *t) {
    return phrase(t->words, "%s %s", node_name(t, t->node.page), keys_of(t->words, t->node.page));
}

static ts_page next_page(const teller *t) {
    return t->node.children[t->event.slot];
}

/* The sought key compared with a key of the node, whatever their addresses. */
static int order_against(const teller *t, int slot) {
    return ts_key_compare(t->rules->key_type, ts_key_of(t->op.key), text_of(t, t->node.keys[slot]));
}

/* Whether the sought key is past the outer key of a node that has one for each child. */
static bool is_beyond(const teller *t) {
    if (t->event.reason != TS_WHY_CHOOSE_HALF || !with_child_keys(t))
        return t->event.reason == TS_WHY_BEYOND;
    return (order_against(t, t->event.slot) >= 0) == (t->node.child_keys == TS_CHILD_KEYS_LARGEST);
}

int gap_of_visit(const teller *t) {
    const bool smallest = t->node.child_keys == TS_CHILD_KEYS_SMALLEST;
    return t->event.slot + (smallest != is_beyond(t));
}

static const char *gap(const teller *t) {
    const int slot = gap_of_visit(t);
    return place_between(t, slot - 1, slot);
}

static const char *child_name(const teller *t) {
    static const char *const ordinals[] = {"first", "second", "third", "fourth", "fifth", "sixth"};
    const int slot = t->event.slot;
    if (slot == t->node.child_count - 1)
        return "the last child";
    if (slot < (int)G_N_ELEMENTS(ordinals))
        return phrase(t->words, "the %s child", ordinals[slot]);
    return phrase(t->words, "child %d", slot + 1);
}

/* "page 3 [5 11], 7 is between 5 and 11, so page 2 is next." */
static const char *comparison(const teller *t) {
    const int beside = t->event.slot - (t->rules->equal == TS_RIGHT);
    if (t->event.reason == TS_WHY_CHOOSE_HALF && t->rules->duplicates != TS_DUPLICATES_ADDRESS &&
        beside >= 0 && beside < t->node.key_count && order_against(t, beside) == 0)
        return phrase(t->words, "%s, %s equals a separator, so page %u is next.", page_with_keys(t),
                      t->sought, next_page(t));
    return phrase(t->words, "%s, %s sorts %s, so page %u is next.", page_with_keys(t), t->sought,
                  gap(t), next_page(t));
}

/* A key that equals a separator is below it too, on the side of rule `equal`. */
static const char *included_bound(const teller *t) {
    const int slot = t->event.slot - (t->rules->equal == TS_RIGHT ? 1 : 0);
    if (!t->kind->keys_in_leaves || slot < 0 || slot == t->node.key_count)
        return "";
    return phrase(t->words, ", or equal to %s", key_at(t, slot));
}

/* A sentence on where a key that has no address of its own stands among its entries. */
static const char *among_equals(const teller *t) {
    const bool after = t->op.kind == OP_NEXT;
    const int slot = gap_of_visit(t) - after;
    if (t->rules->duplicates != TS_DUPLICATES_ADDRESS || t->op.kind == OP_INSERT ||
        t->op.kind == OP_DELETE || slot < 0 || slot >= t->node.key_count ||
        order_against(t, slot) != 0)
        return "";
    return phrase(t->words, " With no address, %s sorts %s all its entries.", t->sought,
                  after ? "after" : "before");
}

static const char *implied_prefix(const teller *t) {
    const ts_page page = t->node.page;
    if (picture_omitted_prefix(t->tree, t->rules, page) == 0 || t->brevity >= TELL_NO_ASIDES)
        return "";
    if (t->brevity >= TELL_SHORT)
        return phrase(t->words, " All its keys begin with %s.", omitted_text(t, page));
    return phrase(t->words,
                  " All keys between this node's bounds, %s and %s, begin with %s, so it "
                  "stores only the rest.",
                  key_named(t->words, picture_bound(t->tree, page, TS_LEFT)),
                  key_named(t->words, picture_bound(t->tree, page, TS_RIGHT)),
                  omitted_text(t, page));
}

/* "7 > 5, 7 < 11, 7 < 9" */
static const char *probes(const teller *t) {
    const bool equal = t->event.reason == TS_WHY_EQUAL_SEPARATOR;
    const bisection way = bisection_of(&t->event, t->node.key_count);
    const char *list = "";
    for (int i = 0; i < way.count; i++) {
        const int middle = way.slots[i];
        const char *not_above = equal && middle == way.end ? "=" : "<";
        list = phrase(t->words, "%s%s%s %s %s", list, *list ? ", " : "", t->sought,
                      middle < way.end ? ">" : not_above, key_at(t, middle));
    }
    return list;
}

static sentences visit_head(const teller *t) {
    return (sentences){phrase(t->words, "A binary search in %s finds %s, so page %u is next.",
                              page_with_keys(t), probes(t), next_page(t)),
                       phrase(t->words,
                              "each comparison halves the part that remains. The head is in "
                              "memory, and costs no read.%s%s",
                              t->event.reason == TS_WHY_EQUAL_SEPARATOR
                                  ? " A key equal to a separator belongs on its right."
                                  : why_this_gap(t),
                              among_equals(t))};
}

static sentences visit_inner_node(const teller *t) {
    const bool first = timeline_position(t->steps) == t->op.first_step;
    return (sentences){phrase(t->words, "In %s", comparison(t)),
                       phrase(t->words, "%s%s leads to the keys %s%s.%s%s%s",
                              first ? "a search starts at the root, and " : "", child_name(t),
                              gap(t), included_bound(t), why_this_gap(t), among_equals(t),
                              implied_prefix(t))};
}

static sentences visit_child_keys(const teller *t) {
    phrases *w = t->words;
    const bool largest = t->node.child_keys == TS_CHILD_KEYS_LARGEST;
    const char *key = key_at(t, t->event.slot);
    const char *rule = phrase(w, "each key here is the %s of its child %s", edge_name(t->rules),
                              rule_tag(t, TS_RULE_CHILD_KEYS));
    if (t->event.reason == TS_WHY_EQUAL_SEPARATOR)
        return (sentences){
            phrase(w, "In %s, %s is the key for page %u, so that page is next.", page_with_keys(t),
                   t->sought, next_page(t)),
            phrase(w, "%s. It is only a copy, so the search continues to a leaf.", rule)};
    const char *choice =
        is_beyond(t)
            ? phrase(w, "%s is %s them all, so its place is in %s", t->sought,
                     largest ? "above" : "below", child_name(t))
            : phrase(w, "%s is the %s %s", key,
                     largest ? "first that is not below" : "last that is not above", t->sought);
    return (sentences){phrase(w, "In %s", comparison(t)), phrase(w, "%s, and %s.%s%s", rule, choice,
                                                                 why_this_gap(t), among_equals(t))};
}

static const char *why_this_leaf(const teller *t) {
    if (in_root(t) && t->kind->flat_head)
        return "this is the only leaf, so there is no head to search.";
    if (in_root(t))
        return "the root is the only node, so there is nowhere else to look.";
    if (t->op.kind == OP_INSERT)
        return "a new key always enters at a leaf, and only this one keeps the keys in order.";
    if (t->op.kind == OP_NEXT || t->op.kind == OP_RANGE ||
        (t->op.kind == OP_FIND && t->rules->duplicates == TS_DUPLICATES_ADDRESS))
        return "the keys are in order, so the scan can start from this place.";
    return phrase(t->words, "the comparisons above %s every other leaf for %s.",
                  reworded(t, "exclude", "rule out"), t->sought);
}

static sentences visit_leaf(const teller *t) {
    const char *what =
        t->node.key_count == 0
            ? phrase(t->words, "Page %u is an empty leaf: there is no key to compare.",
                     t->node.page)
            : phrase(t->words, "Page %u %s is a leaf. The place for %s is %s.", t->node.page,
                     keys_of(t->words, t->node.page), t->sought, gap(t));
    return (sentences){
        what, phrase(t->words, "%s%s%s", why_this_leaf(t), why_this_gap(t), among_equals(t))};
}

static sentences visit_equal(const teller *t) {
    const char *why = "one of the leaf's keys compares equal, so the search goes no further.";
    if (!in_leaf(t))
        why = "a B-tree stores each key once, at any level, so a search can end above the leaves.";
    else if (in_chained_leaf(t) && !in_root(t))
        why = phrase(t->words, "a %s keeps every key in a leaf, so only a leaf can confirm it.",
                     kind_name(t));
    return (sentences){phrase(t->words, "The search meets %s in %s.", t->sought, page_with_keys(t)),
                       why};
}

static sentences visit_equal_separator(const teller *t) {
    phrases *w = t->words;
    const char *side = side_name(t->rules->equal);
    if (ts_rule_applies(t->rules, TS_RULE_EQUAL))
        side = phrase(w, "%s %s", side, rule_tag(t, TS_RULE_EQUAL));
    return (sentences){
        phrase(w, "In %s, %s equals a separator, so page %u is next.", page_with_keys(t), t->sought,
               next_page(t)),
        phrase(w, "a separator only guides the search, and a key equal to it belongs on its %s.",
               side)};
}

/* A walk along one edge of a subtree, to its smallest or its largest key. */
static const char *edge_walk(const teller *t, ts_side side) {
    phrases *w = t->words;
    if (!in_leaf(t))
        return phrase(w, "In %s, the walk takes %s, page %u.", page_with_keys(t), child_name(t),
                      next_page(t));
    if (t->node.key_count == 0)
        return phrase(w, "The walk ends in page %u, an empty leaf.", t->node.page);
    return phrase(w, "The walk ends in %s, a leaf whose %s key is %s.", page_with_keys(t),
                  side == TS_LEFT ? "first" : "last",
                  key_at(t, side == TS_LEFT ? 0 : t->node.key_count - 1));
}

static sentences visit_for_replacement(const teller *t) {
    const bool predecessor = t->event.reason == TS_WHY_PREDECESSOR;
    const char *what = edge_walk(t, predecessor ? TS_RIGHT : TS_LEFT);
    if (in_leaf(t))
        return (sentences){
            what,
            phrase(
                t->words,
                "%s stands between two children, so it needs a %s, and this key comes just %s it.",
                t->sought, reworded(t, "replacement", "stand-in"),
                predecessor ? "before" : "after")};
    const char *way = predecessor ? "predecessor, the largest key on its left: one step left, then "
                                    "always right"
                                  : "successor, the smallest key on its right: one step right, "
                                    "then always left";
    return (sentences){
        what, phrase(t->words,
                     "%s stands between two children, so it needs a replacement. That is its %s.",
                     t->sought, way)};
}

static sentences visit_climb(const teller *t) {
    const char *then = t->event.slot < t->node.key_count
                           ? phrase(t->words, "%s comes next", key_at(t, t->event.slot))
                           : "so is this node";
    return (sentences){phrase(t->words, "The scan climbs back to %s.", page_with_keys(t)),
                       phrase(t->words, "%s is done, and %s. A B-tree has no leaf chain to follow.",
                              child_name(t), then)};
}

sentences tell_visit(const teller *t) {
    const ts_reason reason = t->event.reason;
    if (is_head(t, t->node.page) && (reason == TS_WHY_BETWEEN || reason == TS_WHY_EQUAL_SEPARATOR))
        return visit_head(t);
    if (t->node.child_keys != TS_CHILD_KEYS_NONE && reason != TS_WHY_CHOOSE_HALF &&
        reason != TS_WHY_LEFTMOST)
        return visit_child_keys(t);
    switch (reason) {
    case TS_WHY_EQUAL: return visit_equal(t);
    case TS_WHY_EQUAL_SEPARATOR: return visit_equal_separator(t);
    case TS_WHY_CHOOSE_HALF:
        return (sentences){
            phrase(t->words, "%s %s",
                   earlier_event(t, 1).type == TS_EVENT_ROOT_GROWTH ? "In" : "Back in",
                   comparison(t)),
            "the split has sent up a key, and one more comparison picks the half."};
    case TS_WHY_LEFTMOST:
        return (sentences){edge_walk(t, TS_LEFT),
                           "the scan goes in order, and the smallest key of a subtree is in its "
                           "leftmost leaf."};
    case TS_WHY_CLIMB: return visit_climb(t);
    case TS_WHY_PREDECESSOR:
    case TS_WHY_SUCCESSOR: return visit_for_replacement(t);
    default: return in_leaf(t) ? visit_leaf(t) : visit_inner_node(t);
    }
}

sentences tell_next_leaf(const teller *t) {
    const bool head = t->kind->flat_head;
    return (sentences){
        phrase(t->words, "The scan follows the %s to %s.", head ? "head" : "leaf chain",
               page_with_keys(t)),
        phrase(t->words, "page %u has no more keys. %s", t->event.other,
               head ? "The head lists the leaves in order, and is in memory, so looking there "
                      "costs no read."
                    : "Each leaf points to the next, so there is no need to climb back up.")};
}
