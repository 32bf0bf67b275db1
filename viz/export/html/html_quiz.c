#include "export/html/html_quiz.h"

#include "export/html/html_value.h"
#include "facts/phrases.h"
#include "text/key_text.h"

enum { SPREAD_WIDTH = 24000 };

/* The choices of one question, as they are gathered. */
typedef struct {
    const question *asked;
    const layout *shown;
    phrases *words;
    json_t *all;
    bool has_answer;
} offer;

pose *html_quiz_pose(const quiz *asked, const timeline *steps, typesetter *type,
                     pose_options room) {
    pose *still = pose_new(steps, type, &room);
    if (!pose_is_folded(still))
        return still;
    pose_free(still);
    room.width = SPREAD_WIDTH;
    room.height = 0;
    if (asked->questions[0].topic == TOPIC_SEARCH)
        room.opened.page = g_array_index(asked->questions[0].right, uint32_t, 0);
    still = pose_new(steps, type, &room);
    still->action = layout_node(still->layout, 0)->area; /* the view must not lead to the answer */
    return still;
}

/* `area` is NULL for a choice that is not in the tree. */
static void add_choice(offer *self, uint32_t answer, const char *name, const box *area) {
    const bool right = question_accepts(self->asked, answer);
    self->has_answer |= right;
    json_array_append_new(self->all,
                          json_pack("{so sb so*}", "name", taken_words(printable(name)), "right",
                                    right, "box", area ? box_value(*area) : NULL));
}

static void offer_nodes(offer *self, bool only_leaves) {
    for (guint i = 0; i < self->shown->nodes->len; i++) {
        const placed_node *node = layout_node(self->shown, i);
        if (node->form == FORM_OPEN && !node->is_head && (node->level == 0 || !only_leaves))
            add_choice(
                self, node->page,
                phrase(self->words, "page %u %s", node->page, keys_of(self->words, node->page)),
                &node->area);
    }
}

static void offer_keys(offer *self, ts_key_id new_key) {
    for (guint i = 0; i < self->shown->cells->len; i++) {
        const cell *key = layout_cell(self->shown, i);
        if (key->kind != CELL_KEY && key->kind != CELL_FIRST)
            continue;
        const placed_node *node = layout_node(self->shown, key->owner);
        const char *home = node->is_head ? "the head" : phrase(self->words, "page %u", node->page);
        add_choice(self, key->id,
                   phrase(self->words, "%s in %s", key_named(self->words, key->id), home),
                   &key->area);
    }
    if (new_key)
        add_choice(self, new_key,
                   phrase(self->words, "The new key, %s", key_named(self->words, new_key)), NULL);
}

static void offer_repairs(offer *self) {
    for (repair_choice which = REPAIR_NOTHING; which < REPAIR_COUNT; which++)
        add_choice(self, which, repair_name(which), NULL);
}

/* Takes over the choices. */
static json_t *question_value(const question *asked, json_t *choices) {
    return json_pack("{so so so sb so so*}", "prompt", taken_words(g_strdup(asked->prompt)),
                     "solution", taken_words(g_strdup(asked->solution)), "reason",
                     taken_words(g_strdup(asked->reason)), "tellsAll", asked->tells_all, "choices",
                     choices, "typed", asked->typed ? taken(printable(asked->typed)) : NULL);
}

json_t *html_questions(const quiz *asked, const timeline *steps, const layout *shown) {
    const setting now = timeline_setting(steps, timeline_position(steps) + 1);
    g_auto(phrases) words = phrases_under(timeline_picture(steps), &now.rules);
    json_t *all = json_array();
    for (const question *it = asked->questions; it < asked->questions + asked->count; it++) {
        offer choices = {.asked = it, .shown = shown, .words = &words, .all = json_array()};
        if (it->topic == TOPIC_SEARCH)
            offer_nodes(&choices, ts_kind_about(now.rules.kind)->keys_in_leaves);
        else if (it->topic == TOPIC_KEY)
            offer_keys(&choices, asked->new_key);
        else if (it->topic == TOPIC_REPAIR)
            offer_repairs(&choices);
        if (it->typed || choices.has_answer)
            json_array_append_new(all, question_value(it, choices.all));
        else
            json_decref(choices.all);
    }
    return all;
}
