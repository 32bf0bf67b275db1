/* The marks of searches and scans. */
#include "facts/bisection.h"
#include "facts/phrases.h"
#include "frame/marker.h"

enum { STEPS_REMEMBERED = 256 }; /* of a scan, whose keys stay lit: more than fit on screen */

static const mark WALKED = {EMPHASIS_LIGHT, TONE_SEARCH};

static void mark_way_down(const marker *m, placed_node *node) {
    while (node->parent >= 0 && layout_node(m->layout, (guint)node->parent)->form != FORM_ANCHOR) {
        placed_node *parent = layout_node(m->layout, (guint)node->parent);
        node->edge_mark = parent->mark = WALKED;
        if (parent->child_keys != TS_CHILD_KEYS_NONE && m->event->type == TS_EVENT_VISIT)
            mark_slots(m, parent->page, node->slot, 1, WALKED);
        node = parent;
    }
}

/* Marks the edge to a child. A scan that comes back up gets a trail there. */
static void mark_edge(const marker *m, int slot) {
    const int parent = (int)(m->node - layout_node(m->layout, 0));
    for (guint i = 0; i < m->layout->nodes->len; i++) {
        placed_node *child = layout_node(m->layout, i);
        if (child->parent != parent || slot < child->slot || slot >= child->slot + child->span)
            continue;
        if (m->event->reason == TS_WHY_CLIMB)
            add_trail(m, (point){box_centre(child->area).x + 16, child->area.y},
                      (point){child->hook.x + 16, child->hook.y}, "climbs back");
        else
            child->edge_mark = strong(m);
    }
}

/* Numbers the entries of a head in the order in which a bisection tries them. */
static void mark_bisection(const marker *m) {
    const bisection way = bisection_of(m->event, (int)m->node->key_count);
    for (int i = 0; i < way.count; i++)
        layout_find_slot(m->layout, m->node, way.slots[i])->probes |= 1U << i;
}

/* 0 if the slot holds no key. */
static ts_key_id compared_key(const marker *m, int slot) {
    const picture_node node = picture_get(m->tree, m->event->page);
    if (slot < 0 || slot >= node.key_count)
        return 0;
    mark_key(m, node.keys[slot], (mark){EMPHASIS_LIGHT, m->pose->tone});
    return node.keys[slot];
}

static char *addressed(const marker *m, const char *key, ts_record address) {
    g_auto(phrases) words = phrases_under(m->tree, &m->rules);
    return g_strdup(with_address(&words, key, address));
}

static char *probe_side(const marker *m, int slot) {
    const ts_key_id id = compared_key(m, slot);
    return id ? addressed(m, picture_key_text(m->tree, id), picture_key_address(m->tree, id))
              : NULL;
}

/* That of the entry which the operation goes on to add or remove; else 0. */
static ts_record sought_address(const marker *m) {
    if (m->op.kind != OP_INSERT && m->op.kind != OP_DELETE)
        return 0;
    for (size_t number = m->pose->number; number <= m->op.last_step; number++) {
        const ts_event later = timeline_step(m->steps, number).event;
        if (later.type == TS_EVENT_REPLACE)
            return picture_key_address(m->tree, later.old_key);
        if (later.type == TS_EVENT_INSERT || later.type == TS_EVENT_REMOVE)
            return picture_key_address(m->tree, later.key);
    }
    return 0;
}

/* The gap between two keys of the node in which the sought key belongs. A child's own key is on one
 * side of that gap, or on the other if the search has gone beyond it. */
static int sought_gap(const marker *m) {
    const picture_node node = picture_get(m->tree, m->event->page);
    const int slot = m->event->slot;
    if (node.child_keys == TS_CHILD_KEYS_NONE)
        return slot;
    const bool smallest = node.child_keys == TS_CHILD_KEYS_SMALLEST;
    const int order = ts_key_compare(m->rules.key_type, ts_key_of(m->op.key),
                                     ts_key_of(picture_key_text(m->tree, node.keys[slot])));
    const bool beyond = m->event->reason == TS_WHY_BEYOND || (smallest ? order < 0 : order > 0);
    return slot + (smallest != beyond);
}

static double middle_of_key(const marker *m, int slot) {
    return (layout_gap_x(m->layout, m->node, slot) + layout_gap_x(m->layout, m->node, slot + 1)) /
           2;
}

static void show_probe(const marker *m, ts_reason reason) {
    const int slot = sought_gap(m);
    probe_mark *probe = &m->pose->probe;
    *probe = (probe_mark){.key = m->op.key,
                          .label = addressed(m, m->op.key, sought_address(m)),
                          .tip = {layout_gap_x(m->layout, m->node, slot), m->node->area.y},
                          .left_sign = "<",
                          .right_sign = "<"};
    probe->right = probe_side(m, slot);
    if (reason == TS_WHY_EQUAL || m->node->child_keys != TS_CHILD_KEYS_NONE)
        probe->tip.x = middle_of_key(m, m->event->slot);
    if (reason == TS_WHY_EQUAL) {
        probe->right_sign = "=";
        return;
    }
    probe->left = probe_side(m, slot - 1);
    if (reason == TS_WHY_EQUAL_SEPARATOR)
        *(m->rules.equal == TS_RIGHT ? &probe->left_sign : &probe->right_sign) = "≤";
}

void mark_visit(const marker *m) {
    const ts_reason reason = m->event->reason;
    if (reason == TS_WHY_BETWEEN || reason == TS_WHY_EQUAL || reason == TS_WHY_EQUAL_SEPARATOR ||
        reason == TS_WHY_CHOOSE_HALF || reason == TS_WHY_BEYOND)
        show_probe(m, reason);
    else if (m->node->level == 0 && reason != TS_WHY_LEFTMOST)
        compared_key(m, reason == TS_WHY_PREDECESSOR ? m->event->slot - 1 : 0);
    if (m->node->is_head && m->pose->probe.key)
        mark_bisection(m);
    if (m->node->child_keys != TS_CHILD_KEYS_NONE)
        mark_slots(m, m->node->page, m->event->slot, 1, strong(m));
    if (reason != TS_WHY_EQUAL)
        mark_edge(m, m->event->slot);
}

void mark_stop(const marker *m) {
    if (m->event->reason == TS_WHY_ABSENT)
        show_probe(m, TS_WHY_BETWEEN);
    else if (m->event->reason == TS_WHY_EXISTS)
        show_probe(m, TS_WHY_EQUAL);
    else if (m->event->reason != TS_WHY_RANGE_END) /* that key is part of the answer */
        compared_key(m, m->event->slot);
}

/* A B+ scan that has left its first leaf has no more use for the way down. */
void mark_progress(const marker *m) {
    const size_t now = m->pose->number;
    bool on_the_chain = false;
    for (size_t back = 0; back <= MIN(now - m->op.first_step, STEPS_REMEMBERED); back++) {
        const ts_event past = timeline_step(m->steps, now - back).event;
        if (past.type == TS_EVENT_MATCH)
            mark_slots(m, past.page, past.slot, past.count, (mark){EMPHASIS_STRONG, TONE_INSERT});
        if (past.type != TS_EVENT_NEXT_LEAF)
            continue;
        on_the_chain = true;
        placed_node *left = open_node(m, past.other);
        if (left) {
            left->mark = WALKED;
            left->chain_mark = (mark){EMPHASIS_STRONG, TONE_SEARCH};
        }
    }
    if (m->in_need && !on_the_chain && m->op.kind != OP_BULK && m->op.kind != OP_REPAIR)
        mark_way_down(m, m->in_need);
}
