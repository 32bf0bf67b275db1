/* The marks of the steps that reshape the tree. */
#include <math.h>

#include "facts/gaps.h"
#include "facts/handover.h"
#include "frame/marker.h"

/* Where a trail meets the underside of an inner key's node. */
static point below_key(const marker *m, const cell *key) {
    return (point){box_centre(key->area).x, box_bottom(layout_node(m->layout, key->owner)->area)};
}

/* An inner key that is a copy of one below it. It may be NULL. */
static void mark_copy(const marker *m, const cell *copy) {
    cell *source = copy ? layout_find_key(m->layout, copy->source) : NULL;
    if (!source)
        return;
    const bool cut = strlen(copy->text) < strlen(source->text);
    const bool replaces = m->event->type == TS_EVENT_REPLACE;
    source->mark = (mark){EMPHASIS_LIGHT, m->pose->tone};
    const char *label = cut ? "a prefix goes up" : replaces ? "takes its place" : "a copy goes up";
    if (m->event->reason == TS_WHY_CHILD_KEY)
        label =
            m->node->child_keys == TS_CHILD_KEYS_LARGEST ? "new largest key" : "new smallest key";
    /* A child's own key has an edge too, and the trail keeps beside that. */
    static const double aside[] = {[TS_CHILD_KEYS_LARGEST] = 12, [TS_CHILD_KEYS_SMALLEST] = -12};
    const double shift = aside[layout_node(m->layout, copy->owner)->child_keys];
    const point from = box_top_centre(source->area);
    const point to = below_key(m, copy);
    add_trail(m, (point){from.x + shift, from.y}, (point){to.x + shift, to.y}, label);
}

/* Whether the node keeps all its keys when it splits, so that its parent gets a copy. */
static bool copies_up(const marker *m, const placed_node *node) {
    return node->child_keys != TS_CHILD_KEYS_NONE ||
           (node->level == 0 && ts_kind_about(m->rules.kind)->keys_in_leaves);
}

/* Child `index` of the neighbours that the step works on, or NULL if it is not shown. */
static placed_node *in_row(const marker *m, int index) {
    return open_node(m, picture_get(m->tree, m->event->parent).children[m->event->slot + index]);
}

static void mark_row(const marker *m, int width) {
    for (int i = 0; i < width; i++) {
        placed_node *node = in_row(m, i);
        if (node) {
            node->mark = strong(m);
            m->pose->action = box_union(m->pose->action, node->area);
        }
    }
}

/* Such a step has many trails, and so room for short labels only. */
static bool is_of_pool(const marker *m) {
    return m->event->width >= (m->event->type == TS_EVENT_MERGE ? 3 : 2);
}

/* The key between neighbours `index` and `index` + 1, if the step has sent it up. */
static void mark_risen(const marker *m, int index) {
    const picture_node parent = picture_get(m->tree, m->event->parent);
    const pointee border = {parent.page, picture_border_slot(&parent, m->event->slot + index)};
    cell *risen = layout_find_key(m->layout, parent.keys[border.slot]);
    placed_node *left = in_row(m, index);
    const placed_node *right = in_row(m, index + 1);
    pointee origin;
    if (!risen || !left || !right ||
        (timeline_key_origin(m->steps, m->pose->number, border, &origin) &&
         origin.page == parent.page))
        return;
    risen->mark = left->chain_mark = strong(m);
    risen->is_new = true;
    if (copies_up(m, left))
        mark_copy(m, risen);
    else
        add_trail(m, (point){(box_right(left->area) + right->area.x) / 2, right->area.y + 10},
                  below_key(m, risen), is_of_pool(m) ? "up" : "moves up");
}

/* A key that was at this slot of the parent. */
static void mark_lowered(const marker *m, cell *down, int from_slot) {
    const placed_node *parent = open_node(m, m->event->parent);
    down->mark = strong(m);
    const double x = fmin(layout_gap_x(m->layout, parent, from_slot) + 10, box_right(parent->area));
    add_trail(m, (point){x, box_bottom(parent->area)}, box_top_centre(down->area),
              is_of_pool(m) ? "down" : "comes down");
}

/* The keys that have come down into a node and, in a pool, those that have come across. */
static void mark_arrivals(const marker *m, const placed_node *node) {
    for (guint i = 0; node && i < node->cell_count; i++) {
        cell *key = layout_cell(m->layout, node->first_cell + i);
        pointee origin;
        if (key->kind != CELL_KEY ||
            !timeline_key_origin(m->steps, m->pose->number, (pointee){node->page, key->slot},
                                 &origin))
            continue;
        if (origin.page == m->event->parent)
            mark_lowered(m, key, origin.slot);
        else if (origin.page != node->page && is_of_pool(m))
            key->mark = (mark){EMPHASIS_LIGHT, m->pose->tone};
    }
}

/* The `width` nodes that a split or a merge leaves, and the keys that it has moved. */
static void mark_dealt(const marker *m, int width) {
    mark_row(m, width);
    for (int i = 0; i + 1 < width; i++)
        mark_risen(m, i);
    for (int i = 0; i < width; i++)
        mark_arrivals(m, in_row(m, i));
}

static void note_attempts(const marker *m) {
    static const char *const notes[] = {[TS_SIBLING_FULL] = "full",
                                        [TS_SIBLING_MINIMAL] = "no key to spare",
                                        [TS_SIBLING_TOO_BIG] = "too full",
                                        [TS_SIBLING_CHOSEN] = NULL};
    for (size_t i = 0; i < G_N_ELEMENTS(m->event->tried); i++) {
        const ts_attempt *attempt = &m->event->tried[i];
        placed_node *sibling = notes[attempt->verdict] ? open_node(m, attempt->page) : NULL;
        if (sibling && sibling->mark.level != EMPHASIS_STRONG)
            g_strlcpy(sibling->note, notes[attempt->verdict], sizeof sibling->note);
    }
}

static void mark_split(const marker *m) {
    mark_dealt(m, m->event->width + 1);
    placed_node *added = in_row(m, m->event->width);
    if (added)
        added->is_new = true;
}

/* The node for whose sake two others of its pool compensate. */
static void mark_waiting(const marker *m) {
    if (!m->in_need || m->in_need->mark.level == EMPHASIS_STRONG)
        return;
    m->in_need->mark = (mark){EMPHASIS_LIGHT, TONE_ALARM};
    g_strlcpy(m->in_need->note, node_gives(m->event) ? "waits for room" : "waits for a key",
              sizeof m->in_need->note);
}

/* Between inner nodes, a child goes with each key. */
static void mark_moved_children(const marker *m, ts_page taker, bool at_its_end) {
    const picture_node node = picture_get(m->tree, taker);
    for (int i = 0; i < MIN(m->event->count, node.child_count); i++) {
        placed_node *child = open_node(m, node.children[at_its_end ? node.child_count - 1 - i : i]);
        if (child)
            child->mark = (mark){EMPHASIS_LIGHT, m->pose->tone};
    }
}

/* The two trails can run close together, so each label names its key if that is short. */
static const char *turn_label(const marker *m, const cell *key, bool down) {
    char *label = m->pose->turn_labels[down];
    const char *word = down ? "down" : "up";
    if (strlen(key->text) > strlen("1234"))
        return word;
    g_snprintf(label, sizeof m->pose->turn_labels[0], "%s %s", key->text, word);
    return label;
}

static void mark_compensation(const marker *m) {
    const placed_node *sibling = open_node(m, m->event->other);
    if (!sibling)
        return;
    mark_row(m, 2);
    const bool gives = node_gives(m->event);
    const placed_node *giver = gives ? m->node : sibling;
    const placed_node *taker = gives ? sibling : m->node;
    const bool leftwards = taker->area.x < giver->area.x;
    const int first = leftwards ? (int)taker->key_count - m->event->count : 0;
    mark_slots(m, taker->page, first, m->event->count, strong(m));
    mark_moved_children(m, taker->page, leftwards);

    const double edge = layout_gap_x(m->layout, giver, leftwards ? 0 : (int)giver->key_count);
    const point from = {edge + (leftwards ? 12 : -12), giver->area.y};
    const cell *up = layout_find_key(m->layout, m->event->key);
    const cell *down = layout_find_key(m->layout, m->event->old_key);
    if (up)
        add_trail(m, from, below_key(m, up), turn_label(m, up, false));
    if (up && down)
        add_trail(m, below_key(m, up), box_top_centre(down->area), turn_label(m, down, true));
    if (m->event->key == 0)
        add_trail(m, from,
                  (point){(layout_gap_x(m->layout, taker, first) +
                           layout_gap_x(m->layout, taker, first + m->event->count)) /
                              2,
                          taker->area.y},
                  "");
    mark_waiting(m);
}

/* The key from the split stands for one half only, if each child has a key. */
static void mark_new_root(const marker *m) {
    m->node->is_new = true;
    for (guint i = 0; m->node->child_keys != TS_CHILD_KEYS_NONE && i < m->node->cell_count; i++) {
        cell *key = layout_cell(m->layout, m->node->first_cell + i);
        if (key->kind != CELL_KEY || key->id == m->event->key)
            continue;
        key->mark = strong(m);
        key->is_new = true;
        mark_copy(m, key);
    }
}

static void mark_new_leaf(const marker *m) {
    m->node->is_new = true;
    if (m->event->key)
        mark_risen(m, 0);
}

static void note_wrong_size(const marker *m, placed_node *node, bool many) {
    const int size = picture_node_size(m->tree, &m->rules, node->page);
    g_snprintf(node->note, sizeof node->note, "%d %s%s: too %s", size,
               m->rules.page_size > 0 ? "byte" : "key", size == 1 ? "" : "s",
               many ? "many" : "few");
}

static void note_size(const marker *m) {
    const ts_event *event = m->event;
    const bool many = event->type == TS_EVENT_OVERFLOW || event->type == TS_EVENT_FULL;
    if (many ? event->size <= event->limit : event->size >= event->limit)
        g_strlcpy(m->node->note, many ? "full" : "no key to spare", sizeof m->node->note);
    else
        note_wrong_size(m, m->node, many);
}

static void mark_broken(const marker *m) {
    m->node->mark = (mark){EMPHASIS_STRONG, TONE_ALARM};
    note_wrong_size(m, m->node, m->node->excess > 0);
}

/* The key between a pair of nodes is pointed to in the space between them. */
static void add_gap_mark(const marker *m, gap_candidate gap) {
    const placed_node *left = in_row(m, 0);
    const placed_node *right = in_row(m, m->event->width - 1);
    const placed_node *node = open_node(m, gap.page);
    const cell *key = node ? layout_key_at(m->layout, node, gap.slot) : NULL;
    if (!left || !right || !key)
        return;
    const bool at_key = !copies_up(m, node);
    const bool between = gap.page == m->event->parent || (!at_key && gap.slot == 0);
    const double x = between  ? (box_right(left->area) + right->area.x) / 2
                     : at_key ? box_centre(key->area).x
                              : key->area.x;
    if (at_key)
        mark_key(m, gap.key, (mark){gap.won ? EMPHASIS_STRONG : EMPHASIS_LIGHT, m->pose->tone});
    m->pose->gaps[m->pose->gap_count++] = (gap_mark){.at = {x, left->area.y},
                                                     .separator = gap.separator,
                                                     .at_key = at_key && !between,
                                                     .middle = gap.middle,
                                                     .won = gap.won};
}

/* Of a long interval, the part around the winner. */
static void mark_gaps(const marker *m) {
    mark_row(m, m->event->width);
    const int count = gap_candidate_count(m->event);
    const int shown = MIN(count, MOST_GAP_MARKS);
    const int first =
        CLAMP(m->event->gaps.chosen - m->event->gaps.first - shown / 2, 0, count - shown);
    for (int i = first; i < first + shown; i++)
        add_gap_mark(m, gap_candidate_at(m->tree, &m->rules, m->event, i));
}

void mark_repair(const marker *m) {
    switch (m->event->type) {
    case TS_EVENT_OVERFLOW:
    case TS_EVENT_UNDERFLOW:
    case TS_EVENT_FULL:
    case TS_EVENT_MINIMAL: note_size(m); break;
    case TS_EVENT_GAPS: mark_gaps(m); break;
    case TS_EVENT_SPLIT: mark_split(m); break;
    case TS_EVENT_COMPENSATION: mark_compensation(m); break;
    case TS_EVENT_MERGE: mark_dealt(m, m->event->width - 1); break;
    case TS_EVENT_ROOT_GROWTH: mark_new_root(m); break;
    case TS_EVENT_LOAD: mark_broken(m); break;
    case TS_EVENT_NEW_LEAF: mark_new_leaf(m); break;
    case TS_EVENT_REPLACE:
    case TS_EVENT_SEPARATOR: mark_copy(m, layout_find_key(m->layout, m->event->key)); break;
    default: break;
    }
    note_attempts(m);
}
