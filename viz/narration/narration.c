#include "narration/narration.h"

#include "facts/step_tone.h"
#include "narration/tell/rule_marks.h"
#include "narration/tell/teller.h"
#include "text/key_text.h"

enum { LONGEST_REASON = 300 }; /* in characters: what a caption on a projector can take */

static const struct {
    const char *badge;
    sentences (*tell)(const teller *t);
} event_kinds[TS_EVENT_TYPE_COUNT] = {
    [TS_EVENT_LOAD] = {"Start", tell_load},
    [TS_EVENT_VISIT] = {"Search", tell_visit},
    [TS_EVENT_INSERT] = {"Insert", tell_insert},
    [TS_EVENT_REMOVE] = {"Remove", tell_remove},
    [TS_EVENT_REPLACE] = {"Replace", tell_replace},
    [TS_EVENT_OVERFLOW] = {"Overflow", tell_overflow},
    [TS_EVENT_UNDERFLOW] = {"Underflow", tell_underflow},
    [TS_EVENT_FULL] = {"Full", tell_full},
    [TS_EVENT_MINIMAL] = {"Minimal", tell_minimal},
    [TS_EVENT_GAPS] = {"Gaps", tell_gaps},
    [TS_EVENT_SPLIT] = {"Split", tell_split},
    [TS_EVENT_COMPENSATION] = {"Compensation", tell_compensation},
    [TS_EVENT_MERGE] = {"Merge", tell_merge},
    [TS_EVENT_SEPARATOR] = {"Separator", tell_separator},
    [TS_EVENT_ROOT_GROWTH] = {"New root", tell_root_growth},
    [TS_EVENT_ROOT_SHRINK] = {"Root shrinks", tell_root_shrink},
    [TS_EVENT_NEXT_LEAF] = {"Next leaf", tell_next_leaf},
    [TS_EVENT_MATCH] = {"Found", tell_match},
    [TS_EVENT_RECORD] = {"Record", tell_record},
    [TS_EVENT_SORT] = {"Sort", tell_sort},
    [TS_EVENT_NEW_LEAF] = {"New leaf", tell_new_leaf},
    [TS_EVENT_COMPACT] = {"Compact", tell_compact},
    [TS_EVENT_STOP] = {"Stop", tell_stop},
};

static const char *badge_of(const ts_event *event, const ts_rules *rules) {
    const ts_event_type type = event->type;
    if (type == TS_EVENT_SEPARATOR && rules->child_keys != TS_CHILD_KEYS_NONE)
        return "Child key";
    const bool about_root = type == TS_EVENT_ROOT_GROWTH || type == TS_EVENT_ROOT_SHRINK;
    return about_root && ts_kind_about(rules->kind)->flat_head ? "Head" : event_kinds[type].badge;
}

/* The record that an insert adds or a delete erases, or 0. */
static ts_record own_record(const timeline *steps, const operation *op) {
    if (op->kind != OP_INSERT && op->kind != OP_DELETE)
        return 0;
    for (size_t number = op->first_step; number <= op->last_step; number++) {
        const ts_record record = timeline_step(steps, number).event.record;
        if (record != 0)
            return record;
    }
    return 0;
}

static bool is_short_enough(const char *why, brevity cut) {
    return g_utf8_strlen(why, -1) <= LONGEST_REASON || cut == TELL_NO_ASIDES;
}

static const char *why_rules_may_change(phrases *words, const ts_rules *rules) {
    for (brevity cut = TELL_ALL;; cut++) {
        const char *why = phrase(words, "the tree is legal under the new rules too: %s",
                                 node_sizes(words, rules, cut));
        if (is_short_enough(why, cut))
            return why;
    }
}

static sentences tell_event(phrases *words, const timeline *steps, const ts_rules *rules,
                            const ts_event *event, bool as_released) {
    teller t = {.as_released = as_released,
                .words = words,
                .steps = steps,
                .tree = words->tree,
                .rules = rules,
                .kind = ts_kind_about(rules->kind),
                .event = *event,
                .node = picture_get(words->tree, event->page)};
    const bool has_key = timeline_operation_at(steps, timeline_position(steps), &t.op) && t.op.key;
    t.sought =
        has_key ? with_address(words, brief_key(words, t.op.key), own_record(steps, &t.op)) : "*";
    for (t.brevity = TELL_ALL;; t.brevity++) {
        const sentences told = event_kinds[event->type].tell(&t);
        const char *why = phrase(words, "%s%s", told.why, buffer_news(&t));
        if (is_short_enough(why, t.brevity))
            return (sentences){told.what, why};
    }
}

/* A note as one printable paragraph. */
static char *paragraph(const char *text) {
    g_autofree char *line = g_strdelimit(g_strdup(text), "\t\n", ' ');
    return printable(line);
}

static narration narrate_step(const timeline *steps, bool as_released) {
    const size_t position = timeline_position(steps);
    const step shown = timeline_step(steps, position);
    const ts_rules rules = timeline_setting(steps, position).rules;
    const tone colour = tone_of_step(&shown);
    g_auto(phrases) words = phrases_under(timeline_picture(steps), &rules);
    if (shown.kind == STEP_EVENT) {
        const sentences told = tell_event(&words, steps, &rules, &shown.event, as_released);
        narration story = {
            .tone = colour,
            .badge = badge_of(&shown.event, &rules),
            .what = g_strdup(told.what),
            .why = (as_released ? with_rules_in_brackets : without_rule_marks)(told.why)};
        rule_tags_collect(&story.rules, told.why);
        return story;
    }
    if (shown.kind == STEP_RULES) {
        g_autofree char *line = paragraph(shown.text);
        return (narration){.tone = colour,
                           .badge = "Rules",
                           .what = g_strdup_printf("The rules change: %s.", line),
                           .why = g_strdup(why_rules_may_change(&words, &rules))};
    }
    return (narration){.tone = colour,
                       .badge = shown.kind == STEP_SAY ? "Note" : "Mismatch",
                       .what = paragraph(shown.text),
                       .why = g_strdup("")};
}

narration narrate(const timeline *steps) {
    return narrate_step(steps, false);
}

narration narrate_as_released(const timeline *steps) {
    return narrate_step(steps, true);
}

void narration_clear(narration *self) {
    g_clear_pointer(&self->what, g_free);
    g_clear_pointer(&self->why, g_free);
}

char *narration_why_line(const narration *self) {
    return *self->why != '\0' ? g_strconcat("Why: ", self->why, NULL) : NULL;
}

char *narrate_operation(const operation *op) {
    g_auto(phrases) words = phrases_about(NULL);
    if (op->kind == OP_COMPACT || op->kind == OP_REPAIR)
        return g_strdup(operation_name(op->kind));
    if (op->kind == OP_BULK)
        return g_strdup_printf("%s (%s)", operation_name(op->kind),
                               counted(&words, op->count, "key", "keys"));
    const char *low = op->key ? whole_key(&words, op->key) : "*";
    if (op->kind != OP_RANGE)
        return g_strdup_printf("%s %s", operation_name(op->kind), low);
    return g_strdup_printf("%s %s %s", operation_name(op->kind), low,
                           op->high ? whole_key(&words, op->high) : "*");
}

static const char *first_match(phrases *words, const timeline *steps, const operation *op) {
    size_t number = op->first_step;
    while (timeline_step(steps, number).event.type != TS_EVENT_MATCH)
        number++;
    return brief_key(words, picture_key_text(words->tree, timeline_step(steps, number).event.key));
}

static const char *query_result(phrases *words, const timeline *steps, const operation *op) {
    const size_t matches = op->outcome.matches;
    const bool unique = words->rules->duplicates == TS_DUPLICATES_REJECT;
    const char *records = counted(words, matches, "record", "records");
    if (op->kind == OP_RANGE)
        return phrase(words, "The range holds %s.",
                      unique ? counted(words, matches, "key", "keys") : records);
    const char *key = brief_key(words, op->key);
    if (matches == 0)
        return phrase(words, op->kind == OP_NEXT ? "No key follows %s." : "%s is not there.", key);
    const char *with = unique ? "" : phrase(words, ", with %s", records);
    if (op->kind == OP_NEXT)
        return phrase(words, "The key after %s is %s%s.", key, first_match(words, steps, op), with);
    return phrase(words, "%s is there%s.", key, with);
}

static const char *change_result(phrases *words, const operation *op) {
    const char *key = brief_key(words, op->key);
    if (op->outcome.result == TS_EXISTS)
        return phrase(words, "%s was there already.", key);
    if (op->outcome.result == TS_ABSENT)
        return phrase(words, "%s is not there.", key);
    const bool in = op->outcome.result == TS_INSERTED;
    if (words->rules->duplicates != TS_DUPLICATES_REJECT)
        key = phrase(words, "%s record of %s", in ? "A" : "The oldest", key);
    return phrase(words, "%s is %s.", key, in ? "inserted" : "deleted");
}

static const char *result_of(phrases *words, const timeline *steps, const operation *op) {
    switch (op->kind) {
    case OP_INSERT:
    case OP_DELETE: return change_result(words, op);
    case OP_BULK:
        return phrase(words, "The index is built from %s.",
                      counted(words, op->count, "key", "keys"));
    case OP_COMPACT: return "The index is compacted.";
    case OP_REPAIR:
        return op->first_step == op->last_step ? "The tree needs no repair."
                                               : "The tree is repaired.";
    default: return query_result(words, steps, op);
    }
}

char *narrate_outcome(const timeline *steps, const operation *op) {
    const ts_rules rules = timeline_setting(steps, op->first_step).rules;
    g_auto(phrases) words = phrases_under(timeline_picture(steps), &rules);
    const ts_outcome *cost = &op->outcome;
    const char *hits =
        rules.buffer > 0
            ? phrase(&words, ", %s", counted(&words, cost->hits, "buffer hit", "buffer hits"))
            : "";
    return g_strdup_printf("%s %s read, %s written%s.", result_of(&words, steps, op),
                           capitalised(&words, counted(&words, cost->reads, "page", "pages")),
                           cost->writes == 0 ? "none" : phrase(&words, "%zu", cost->writes), hits);
}
