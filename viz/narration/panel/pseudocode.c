#include "narration/panel/pseudocode.h"

#include "facts/phrases.h"
#include "narration/narration.h"
#include "narration/panel/pseudocode_rows.h"

static uint32_t fact_if(bool holds, uint32_t fact) {
    return holds ? fact : 0;
}

static uint32_t operation_facts(const timeline *steps, const operation *op) {
    static const uint32_t kinds[] = {[OP_INSERT] = INSERT | GROWS,
                                     [OP_DELETE] = DELETE | SHRINKS,
                                     [OP_FIND] = FIND,
                                     [OP_NEXT] = NEXT | SCAN,
                                     [OP_RANGE] = RANGE | SCAN,
                                     [OP_BULK] = BULK,
                                     [OP_COMPACT] = COMPACT,
                                     [OP_REPAIR] = REPAIR};
    if (op->kind == OP_REPAIR && op->last_step > op->first_step)
        return REPAIR |
               (timeline_step(steps, op->first_step + 1).event.type == TS_EVENT_OVERFLOW ? GROWS
                                                                                         : SHRINKS);
    return kinds[op->kind] | fact_if(op->key != NULL, FROM_KEY);
}

static uint32_t rule_facts(const ts_rules *rules) {
    static const uint32_t overflow[] = {
        [TS_OVERFLOW_COMPENSATE] = COMPENSATES, [TS_OVERFLOW_TWO_THREE] = COMPENSATES | TWO_THREE};
    static const uint32_t underflow[] = {[TS_BORROW_FIRST] = MENDS | BORROWS_FIRST,
                                         [TS_MERGE_FIRST] = MENDS | MERGES_FIRST,
                                         [TS_UNDERFLOW_NONE] = 0};
    static const uint32_t duplicates[] = {
        [TS_DUPLICATES_BUCKET] = BUCKETS, [TS_DUPLICATES_ADDRESS] = ADDRESSES};
    const ts_kind_info *kind = ts_kind_about(rules->kind);
    return overflow[rules->overflow] | underflow[rules->underflow] | duplicates[rules->duplicates] |
           fact_if(kind->keys_in_leaves, KEYS_IN_LEAVES) |
           fact_if(kind->short_separators, PREFIXES) | fact_if(kind->flat_head, HEAD) |
           fact_if(rules->direction == TS_TOP_DOWN, TOP_DOWN) |
           fact_if(!kind->keys_in_leaves && rules->replace == TS_LEFT, PREDECESSOR) |
           fact_if(kind->keys_in_leaves && rules->separators == TS_SEPARATORS_REFRESH, REFRESHES) |
           fact_if(rules->page_size > 0, BYTES | UNEVEN) |
           fact_if(rules->leaf_interval > 1 || rules->branch_interval > 1, INTERVALS | UNEVEN) |
           fact_if(rules->child_keys != TS_CHILD_KEYS_NONE, CHILD_KEYS) |
           fact_if(rules->pool > 2, WIDE_POOL) | fact_if(rules->records == TS_RECORDS_HEAP, HEAP);
}

/* The change of a bucket is the last step, or the one before its record is stored. */
static bool changes_tree(const timeline *steps, const operation *op) {
    const ts_event last = timeline_step(steps, op->last_step).event;
    const size_t change = op->last_step - (last.type == TS_EVENT_RECORD);
    return (op->outcome.result == TS_INSERTED || op->outcome.result == TS_DELETED) &&
           timeline_step(steps, change).event.reason != TS_WHY_BUCKET;
}

/* A separator that a compensation renews is part of that repair. */
static uint32_t repair_at(const timeline *steps, size_t number) {
    switch (timeline_step(steps, number).event.reason) {
    case TS_WHY_BORDER_MOVED: return repair_at(steps, number - 1);
    case TS_WHY_TOO_MANY:
    case TS_WHY_MAKE_ROOM:
    case TS_WHY_ROOT_SPLIT: return SHEDDING;
    case TS_WHY_TOO_FEW:
    case TS_WHY_TOLERATED:
    case TS_WHY_STUCK:
    case TS_WHY_EMPTY:
    case TS_WHY_PASS_ON:
    case TS_WHY_ROOT_EMPTY: return REFILLING;
    default: return 0;
    }
}

static bool next_has_matched(const timeline *steps, const operation *op) {
    for (size_t i = op->first_step; op->kind == OP_NEXT && i < timeline_position(steps); i++)
        if (timeline_step(steps, i).event.type == TS_EVENT_MATCH)
            return true;
    return false;
}

static uint32_t step_facts(const timeline *steps, const operation *op, const ts_event *event) {
    const picture *tree = timeline_picture(steps);
    const size_t depth = timeline_position(steps) - op->first_step;
    const bool first_descent = depth <= (size_t)picture_get(tree, picture_root(tree)).level;
    const int plain_width = event->type == TS_EVENT_MERGE ? 2 : 1;
    return (picture_get(tree, event->page).level == 0 ? IN_LEAF : IN_INNER_NODE) |
           (changes_tree(steps, op) ? CHANGES_TREE : KEEPS_SHAPE) |
           (op->key == NULL && first_descent ? TO_FIRST_LEAF : UNDER_WAY) |
           (event->width > plain_width ? STAR_WIDTH : PLAIN_WIDTH) |
           (next_has_matched(steps, op) ? AFTER_MATCH : BEFORE_MATCH) |
           repair_at(steps, timeline_position(steps));
}

static bool lights(const code_row *line, const ts_event *event, uint64_t facts) {
    return (line->events >> event->type & 1) &&
           (line->reasons == 0 || (line->reasons >> event->reason & 1)) &&
           (line->when & ~facts) == 0;
}

/* A row's text with its words in braces replaced. `pool` is less than the rule's where a parent has
 * too few children. There are few such texts, so each is kept for good. */
static const char *fill_in(const char *text, const ts_rules *rules, int pool) {
    if (!strchr(text, '{'))
        return text;
    g_auto(phrases) words = phrases_about(NULL);
    const bool child_keys = rules->child_keys != TS_CHILD_KEYS_NONE;
    const char *const blanks[][2] = {
        {"{N}", in_words(&words, pool)},
        {"{N+1}", in_words(&words, pool + 1)},
        {"{edge}", ts_rule_value_name(rules, TS_RULE_CHILD_KEYS)},
        {"{separator}", child_keys ? "child key" : "separator"},
        {"{is empty}", child_keys ? "has one child" : "is empty"},
        {"{middle}", rules->median == TS_MEDIAN_BEFORE ? "old middle key" : "middle key"},
        {"{a sibling}",
         rules->other_sibling == TS_OTHER_SIBLING_SKIP ? "its partner" : "a sibling"},
        {"{chain}", ts_kind_about(rules->kind)->flat_head ? "head" : "chain"},
    };
    g_autoptr(GString) line = g_string_new(text);
    for (size_t i = 0; i < G_N_ELEMENTS(blanks); i++)
        g_string_replace(line, blanks[i][0], blanks[i][1], 0);
    return g_intern_string(line->str);
}

/* Whether there is an operation of that number in the scene at the position. */
static bool is_in_scene(const timeline *steps, size_t index) {
    return index < timeline_operation_count(steps) &&
           timeline_setting(steps, timeline_operation(steps, index).first_step).scene ==
               timeline_setting(steps, timeline_position(steps)).scene;
}

static code_state choose_subject(const timeline *steps, operation *subject) {
    if (timeline_operation_at(steps, timeline_position(steps), subject))
        return CODE_RUNNING;
    const size_t begun = timeline_operations_begun(steps, timeline_position(steps));
    if (is_in_scene(steps, begun)) {
        *subject = timeline_operation(steps, begun);
        return CODE_COMING;
    }
    if (begun > 0 && is_in_scene(steps, begun - 1)) {
        *subject = timeline_operation(steps, begun - 1);
        return CODE_FINISHED;
    }
    *subject = (operation){.kind = OP_INSERT};
    return CODE_NO_OPERATION;
}

pseudocode pseudocode_at(const timeline *steps) {
    pseudocode code = {0};
    code.state = choose_subject(steps, &code.subject);
    const step shown = timeline_step(steps, timeline_position(steps));
    ts_rules rules = timeline_setting(steps, timeline_position(steps)).rules;
    if (code.subject.kind == OP_REPAIR) /* it starts at the broken node, whatever the book does */
        rules.direction = TS_BOTTOM_UP;
    const bool running = code.state == CODE_RUNNING && shown.kind == STEP_EVENT;
    const uint32_t true_facts = operation_facts(steps, &code.subject) | rule_facts(&rules);
    const uint64_t facts = true_facts | NOT(~true_facts);
    const uint32_t now = running ? step_facts(steps, &code.subject, &shown.event) : 0;
    for (const code_row *line = code_rows; line->text; line++) {
        if (line->needs & ~facts)
            continue;
        g_assert(code.count < PSEUDOCODE_MOST_LINES);
        const bool lit = running && lights(line, &shown.event, now);
        const int pool = lit && (now & STAR_WIDTH)
                             ? shown.event.width - (shown.event.type == TS_EVENT_MERGE)
                             : rules.pool;
        code.lines[code.count++] =
            (code_line){line->indent, fill_in(line->text, &rules, pool), lit};
    }
    return code;
}

char *pseudocode_heading(const pseudocode *code) {
    const char *name = operation_name(code->subject.kind);
    g_autofree char *capitals = g_ascii_strup(name, -1);
    if (code->state == CODE_NO_OPERATION)
        return g_steal_pointer(&capitals);
    g_autofree char *whole = narrate_operation(&code->subject);
    return g_strconcat(code->state == CODE_COMING ? "NEXT: " : "", capitals, whole + strlen(name),
                       NULL);
}
