#include "frame/marks.h"

#include "facts/step_tone.h"
#include "frame/marker.h"

mark strong(const marker *m) {
    return (mark){EMPHASIS_STRONG, m->pose->tone};
}

placed_node *open_node(const marker *m, ts_page page) {
    placed_node *node = layout_find_page(m->layout, page);
    return node && node->form != FORM_FOLDED ? node : NULL;
}

void mark_key(const marker *m, ts_key_id id, mark as) {
    cell *key = layout_find_key(m->layout, id);
    if (key)
        key->mark = as;
}

void mark_slots(const marker *m, ts_page page, int first, int count, mark as) {
    const placed_node *node = open_node(m, page);
    for (guint i = 0; node && i < node->cell_count; i++) {
        cell *it = layout_cell(m->layout, node->first_cell + i);
        if (it->kind != CELL_FREE && it->slot < first + count && it->slot + it->count > first)
            it->mark = as;
    }
}

void add_trail(const marker *m, point from, point to, const char *label) {
    for (int i = 0; i < MOST_TRAILS; i++)
        if (!m->pose->trails[i].label) {
            m->pose->trails[i] = (trail){.from = from, .to = to, .label = label};
            return;
        }
}

static void mark_next_leaf(const marker *m) {
    const bool by_head = ts_kind_about(m->rules.kind)->flat_head;
    g_strlcpy(m->node->note, by_head ? "next in the head" : "along the chain",
              sizeof m->node->note);
    if (by_head)
        m->node->edge_mark = strong(m);
}

static void mark_event(const marker *m) {
    placed_node *node = m->node;
    const ts_event *event = m->event;
    switch (event->type) {
    case TS_EVENT_VISIT: mark_visit(m); break;
    case TS_EVENT_STOP: mark_stop(m); break;
    case TS_EVENT_NEXT_LEAF: mark_next_leaf(m); break;
    case TS_EVENT_INSERT:
    case TS_EVENT_REMOVE:
        if (event->reason == TS_WHY_BUCKET)
            g_snprintf(node->note, sizeof node->note, "%d record%s now", event->count,
                       event->count == 1 ? "" : "s");
        break;
    default: mark_repair(m); break;
    }
}

static void mark_targets(const marker *m) {
    const mark pointed = {EMPHASIS_STRONG, TONE_POINTED};
    const step *shown = &m->pose->step;
    for (size_t i = shown->target_count; i-- > 0;) {
        const pointee at = shown->targets[i];
        placed_node *node = open_node(m, at.page);
        if (!node)
            continue;
        m->pose->action = node->area;
        if (at.slot == WHOLE_NODE)
            node->mark = pointed;
        else
            mark_slots(m, at.page, at.slot, 1, pointed);
    }
}

/* Where two nodes of a pool compensate for the sake of a third, an earlier step has named that. */
static ts_page page_in_need(const marker *m) {
    const bool relays = m->event->reason == TS_WHY_PASS_ON || m->event->reason == TS_WHY_MAKE_ROOM;
    for (size_t number = m->pose->number; relays && number-- > m->op.first_step;) {
        const step earlier = timeline_step(m->steps, number);
        if (tone_of_step(&earlier) == TONE_ALARM)
            return earlier.event.page;
    }
    return picture_has(m->tree, m->event->in_need) ? m->event->in_need : event_subject(m->event);
}

void mark_pose(pose *self, const timeline *steps) {
    marker m = {.pose = self,
                .layout = self->layout,
                .steps = steps,
                .tree = timeline_picture(steps),
                .event = &self->step.event,
                .rules = timeline_setting(steps, self->number).rules};
    mark_targets(&m);
    const bool in_operation = timeline_operation_at(steps, self->number, &m.op);
    if (m.event->type == TS_EVENT_LOAD ? m.event->reason != TS_WHY_BROKEN : !in_operation)
        return;
    m.node = open_node(&m, event_subject(m.event));
    m.in_need = open_node(&m, page_in_need(&m));
    if (in_operation)
        mark_progress(&m);
    if (!m.node)
        return;
    self->action = m.node->area;
    m.node->mark = strong(&m);
    if (m.event->type != TS_EVENT_MATCH && !event_deals_keys(m.event))
        mark_key(&m, m.event->key, strong(&m));
    mark_event(&m);
}
