#include "check/fault_lesson.h"

#include "player/saving.h"
#include "text/key_text.h"
#include "which/candidate.h"

enum { LONGEST_QUOTED_LINE = 400 };

static void append_line(GString *out, const char *command_word, const char *text) {
    g_autofree char *safe = printable(text);
    g_string_append_printf(out, "%s %s\n", command_word, safe);
}

static bool is_a_lesson(const lesson_source *setup, const char *text) {
    g_autoptr(lesson_source) source = lesson_source_with_text(setup, text);
    g_autoptr(lesson) script = lesson_parse(source, NULL, NULL);
    return script != NULL;
}

static void append_ending(GString *out, const check_result *result) {
    const fault_kind kind = result->failed->fault.kind;

    /* The window itself says what is wrong with an expected tree. */
    g_autofree char *explanation =
        kind <= FAULT_EXTRA_KEY && result->cause && !result->failed->again
            ? g_strdup_printf("The program's tree is wrong: %s.", result->cause)
            : check_explanation(result);
    append_line(out, "say", explanation);
    if (!result->after)
        return;
    const size_t start = out->len;
    append_line(out, "expect", result->after);
    if (kind != FAULT_UNREADABLE && is_a_lesson(result->terms->setup, out->str))
        return;
    g_autofree char *shown = g_utf8_substring(
        result->after, 0, MIN(g_utf8_strlen(result->after, -1), LONGEST_QUOTED_LINE));
    append_line(g_string_truncate(out, start), "say The program printed:", shown);
}

static candidate lines_between(const check_terms *terms, const ts_rules *rules) {
    candidate changes = {0};
    for (ts_rule rule = 0; rule < TS_RULE_COUNT; rule++)
        if (ts_rule_get(rules, rule) != ts_rule_get(&terms->rules, rule))
            changes = candidate_with(&changes, rule, ts_rule_get(rules, rule));
    return changes;
}

char *fault_lesson(const check_result *result) {
    const GArray *run = result->failed->run;
    const candidate changes = lines_between(result->terms, &result->its.rules);
    g_autofree char *setup = anchored_versus(result->terms->setup, result->terms->setup->text);
    g_autofree char *set_lines = candidate_text(&changes, "set ", "\n");
    g_autoptr(GArray) earlier = run_prefix(run, run->len - (run->len > 0));
    g_autofree char *operations = run_text(earlier);

    GString *out = g_string_new(NULL);
    g_string_append_printf(out, "%s%stitle A run on which the program fails\n%s", setup, set_lines,
                           operations);
    if (result->its.right && !result->its.replays) {
        append_line(out, "say", "The program has made other choices so far. This is its tree.");
        append_line(out, "tree", result->before);
    }
    if (run->len > 0) {
        append_line(out, "say", "So far the program is right. It fails at the next operation.");
        append_line(out, operation_name(run_last(run).kind), spell_key(run_last(run).key).text);
    }
    append_ending(out, result);
    return g_string_free(out, false);
}
