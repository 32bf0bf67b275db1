#include "check/fault_lesson.h"
#include "commands/check_report.h"
#include "commands/shell/json_line.h"

static const char *verdict_name(const failure *failed) {
    static const char *const names[] = {[FAULT_NONE] = "pass",
                                        [FAULT_ILLEGAL] = "illegal-tree",
                                        [FAULT_LOST_KEY] = "lost-key",
                                        [FAULT_EXTRA_KEY] = "extra-key",
                                        [FAULT_NOT_EXACT] = "other-tree",
                                        [FAULT_UNREADABLE] = "unreadable",
                                        [FAULT_CRASH] = "crash",
                                        [FAULT_HANG] = "hang",
                                        [FAULT_UNSTEADY] = "nondeterministic"};
    return names[!failed ? FAULT_NONE : failed->again ? FAULT_UNSTEADY : failed->fault.kind];
}

static json_t *lines_of_text(const char *text) {
    json_t *all = json_array();
    g_auto(GStrv) lines = g_strsplit(text ? text : "", "\n", -1);
    for (char **line = lines; *line; line++)
        if (**line)
            json_array_append_new(all, json_string(*line));
    return all;
}

static json_t *seen_of(const case_tally *seen) {
    json_t *all =
        json_pack("{sI sI sI sI si}", "operations", (json_int_t)seen->operations, "repeats",
                  (json_int_t)seen->repeats, "absent", (json_int_t)seen->absent, "most_keys",
                  (json_int_t)seen->most_keys, "most_levels", seen->most_levels);
    for (tree_case which = 0; which < CASE_COUNT; which++)
        json_object_set_new(all, case_name(which),
                            json_pack("{sI sI}", "leaf", (json_int_t)seen->at_leaves[which],
                                      "inner", (json_int_t)seen->at_inner[which]));
    return all;
}

static json_t *rules_of(const following *rules) {
    json_t *books = json_array();
    for (guint i = 0; i < rules->books->len; i++)
        json_array_append_new(books, json_string(rules->books->pdata[i]));
    return json_pack("{sb so so ss}", "fit", rules->fits, "lines", lines_of_text(rules->lines),
                     "books", books, "text", rules->answer);
}

static json_t *fault_of(const check_result *result) {
    const failure *failed = result->failed;
    g_autofree char *operations = run_text(failed->run);
    g_autofree char *message = check_explanation(result);
    g_autofree char *saved = fault_lesson(result);
    return json_pack("{ss ss? ss? so ss? ss? ss? ss sb ss}", "message", message, "cause",
                     result->cause, "advice", result->advice, "operations",
                     lines_of_text(operations), "before", result->before, "tree", result->after,
                     "right", result->its.right, "stderr", failed->got->errors, "fully_shrunk",
                     result->fully_shrunk, "lesson", saved);
}

void append_check_json(GString *out, const check_result *result) {
    const ts_rules *rules = &result->terms->rules;
    append_json_line(
        out, json_pack("{ss sb ss si si sb so so? so?}", "verdict", verdict_name(result->failed),
                       "passed", !result->failed, "index", ts_kind_about(rules->kind)->name,
                       "max_keys", ts_max_size(rules, false), "leaf_keys", ts_max_size(rules, true),
                       "exact", result->terms->exact, "seen", seen_of(&result->seen), "rules",
                       result->failed ? NULL : rules_of(&result->rules), "fault",
                       result->failed ? fault_of(result) : NULL));
}
