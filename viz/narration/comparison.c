#include "narration/comparison.h"

#include "facts/figures.h"
#include "facts/phrases.h"
#include "narration/narration.h"

char *describe_against(const setting *mine, const setting *other) {
    GString *text = g_string_new(mine->label);
    const bool alike = g_str_equal(mine->label, other->label);
    for (ts_rule rule = 0; alike && rule < TS_RULE_COUNT; rule++) {
        const int value = ts_rule_get(&mine->rules, rule);
        if (value == ts_rule_get(&other->rules, rule) || !ts_rule_applies(&mine->rules, rule) ||
            !ts_rule_applies(&other->rules, rule))
            continue;
        g_string_append_printf(text, " · %s ", ts_rule_about(rule)->name);
        if (ts_rule_value_name(&mine->rules, rule))
            g_string_append(text, ts_rule_value_name(&mine->rules, rule));
        else
            g_string_append_printf(text, "%d", value);
    }
    return g_string_free(text, false);
}

char *with_cost(const timeline *steps, const char *heading) {
    operation op;
    if (!latest_operation(steps, &op))
        return g_strdup(heading);
    g_auto(phrases) words = phrases_about(NULL);
    const page_cost now = timeline_cost(steps, &op, timeline_position(steps));
    return g_strdup_printf("%s · %s%s: %s, %s", heading,
                           timeline_position(steps) > op.last_step ? "last " : "",
                           operation_name(op.kind), counted(&words, now.reads, "read", "reads"),
                           counted(&words, now.writes, "write", "writes"));
}

char *describe_parting(const reel *both) {
    const parting first = reel_parting(both);
    if (first.when == PARTING_NEVER)
        return g_strdup(first.number == 0 ? "The trees are the same at the start"
                                          : "The trees are the same after every operation so far");
    if (first.when == PARTING_AT_START)
        return g_strdup("The trees differ from the start");
    operation op;
    if (!timeline_operation_at(reel_side(both, TS_LEFT), first.step, &op))
        return g_strdup_printf("The trees first differ as given after operation %zu", first.number);
    g_autofree char *name = narrate_operation(&op);
    return g_strdup_printf("The trees first differ after operation %zu: %s", first.number, name);
}
