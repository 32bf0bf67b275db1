#include "narration/tell/teller.h"

#include <string.h>

#include "narration/tell/rule_marks.h"

enum { CAPTION_COLUMNS = 200 };

bool in_leaf(const teller *t) {
    return t->node.level == 0;
}

bool in_root(const teller *t) {
    return t->node.parent == TS_ANCHOR;
}

bool in_bytes(const teller *t) {
    return t->rules->page_size > 0;
}

const char *amount(const teller *t, int size) {
    return in_bytes(t) ? counted(t->words, (size_t)size, "byte", "bytes") : n_keys(t->words, size);
}

bool is_head(const teller *t, ts_page page) {
    return t->kind->flat_head && picture_get(t->tree, page).level > 0;
}

const char *the_parent(const teller *t) {
    return t->kind->flat_head ? "the head" : "the parent";
}

int size_of(const teller *t, ts_page page) {
    return picture_node_size(t->tree, t->rules, page);
}

ts_key text_of(const teller *t, ts_key_id id) {
    return ts_key_of(picture_key_text(t->tree, id));
}

const char *omitted_text(const teller *t, ts_page page) {
    ts_key prefix = text_of(t, picture_bound(t->tree, page, TS_LEFT));
    prefix.length = picture_omitted_prefix(t->tree, t->rules, page);
    return brief_prefix(t->words, prefix);
}

const char *node_name(const teller *t, ts_page page) {
    return is_head(t, page) ? "the head" : phrase(t->words, "page %u", page);
}

bool in_chained_leaf(const teller *t) {
    return in_leaf(t) && t->kind->keys_in_leaves;
}

bool with_child_keys(const teller *t) {
    return t->rules->child_keys != TS_CHILD_KEYS_NONE;
}

bool copies_up(const teller *t) {
    return in_chained_leaf(t) || with_child_keys(t);
}

ts_event earlier_event(const teller *t, size_t steps_ago) {
    const size_t position = timeline_position(t->steps);
    if (position < t->op.first_step + steps_ago)
        return (ts_event){.type = TS_EVENT_LOAD};
    return timeline_step(t->steps, position - steps_ago).event;
}

static bool changes_node(const ts_event *e, ts_page page) {
    switch (e->type) {
    case TS_EVENT_INSERT:
    case TS_EVENT_REMOVE:
    case TS_EVENT_REPLACE:
    case TS_EVENT_SEPARATOR: return e->page == page;
    case TS_EVENT_SPLIT:
    case TS_EVENT_COMPENSATION:
    case TS_EVENT_MERGE:
    case TS_EVENT_NEW_LEAF: return e->page == page || e->parent == page;
    default: return false;
    }
}

ts_event last_change(const teller *t, ts_page page) {
    for (size_t ago = 1;; ago++) {
        const ts_event earlier = earlier_event(t, ago);
        if (earlier.type == TS_EVENT_LOAD || changes_node(&earlier, page))
            return earlier;
    }
}

bool adds_one_key(const ts_event *change) {
    return change->type == TS_EVENT_INSERT || change->type == TS_EVENT_NEW_LEAF ||
           (change->type == TS_EVENT_SPLIT && change->width == 1);
}

const char *key_at(const teller *t, int slot) {
    g_assert(slot >= 0 && slot < t->node.key_count);
    return key_named(t->words, t->node.keys[slot]);
}

const char *a_node(const teller *t) {
    if (!t->kind->keys_in_leaves)
        return "a node";
    return in_leaf(t) ? "a leaf" : "an inner node";
}

const char *kind_name(const teller *t) {
    const bool is_star = t->rules->kind == TS_BTREE && t->rules->overflow == TS_OVERFLOW_TWO_THREE;
    const char *title = is_star ? "B*-tree" : t->kind->title;
    return g_ascii_islower(title[1]) ? phrase(t->words, "%c%s", g_ascii_tolower(*title), title + 1)
                                     : title;
}

const char *with_aside(const teller *t, const char *why, const char *aside) {
    const char *both = phrase(t->words, "%s%s", why, aside);
    g_autofree char *shown = t->as_released ? g_strdup(both) : without_rule_marks(both);
    return text_columns(shown) <= CAPTION_COLUMNS ? both : why;
}

const char *side_name(ts_side side) {
    return side == TS_LEFT ? "left" : "right";
}

ts_side other_side(ts_side side) {
    return side == TS_LEFT ? TS_RIGHT : TS_LEFT;
}

const char *reworded(const teller *t, const char *plain, const char *released) {
    return t->as_released ? released : plain;
}

const char *rule_tag(const teller *t, ts_rule rule) {
    return rule_mark(t->words, rule);
}

const char *tag_if_it_applies(const teller *t, ts_rule rule) {
    return ts_rule_applies(t->rules, rule) ? phrase(t->words, " %s", rule_tag(t, rule)) : "";
}

const char *place_between(const teller *t, int left_slot, int right_slot) {
    if (t->node.key_count == 0)
        return "anywhere";
    if (left_slot < 0)
        return phrase(t->words, "before %s", key_at(t, right_slot));
    if (right_slot >= t->node.key_count)
        return phrase(t->words, "after %s", key_at(t, left_slot));
    return phrase(t->words, "between %s and %s", key_at(t, left_slot), key_at(t, right_slot));
}

const char *why_this_prefix(const teller *t, ts_key_id prefix, ts_page left, ts_page right) {
    phrases *w = t->words;
    const picture_node lower = picture_get(t->tree, left);
    const char *below = key_named(w, lower.keys[lower.key_count - 1]);
    const ts_key_id above = picture_get(t->tree, right).keys[0];
    const char *text = picture_key_text(t->tree, prefix);
    if (g_str_equal(text, picture_key_text(t->tree, lower.keys[lower.key_count - 1])))
        return phrase(w, "%s and %s differ only in their address, so nothing can be cut.", below,
                      key_named(w, above));
    if (g_str_equal(text, picture_key_text(t->tree, above)))
        return phrase(w, "All of %s is needed: no shorter prefix of it sorts after %s.",
                      key_named(w, above), below);
    const char *last = g_utf8_find_prev_char(text, text + strlen(text));
    if (!last || last == text)
        return phrase(w, "The first character of %s already sorts after %s, so the rest is cut.",
                      key_named(w, above), below);
    const char *shorter = brief_prefix(w, (ts_key){text, (size_t)(last - text)});
    return phrase(w, "%s is the shortest prefix of %s that sorts after %s; %s does not.",
                  key_named(w, prefix), key_named(w, above), below, shorter);
}
