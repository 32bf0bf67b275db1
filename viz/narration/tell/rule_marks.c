#include "narration/tell/rule_marks.h"

#include <string.h>

const char *rule_mark(phrases *words, ts_rule rule) {
    const char *value = ts_rule_value_name(words->rules, rule);
    return phrase(words, MARK_OPEN "%s %s" MARK_CLOSE, ts_rule_about(rule)->name,
                  value ? value : phrase(words, "%d", ts_rule_get(words->rules, rule)));
}

char *without_rule_marks(const char *marked) {
    GString *text = g_string_new(NULL);
    for (const char *mark = strstr(marked, " " MARK_OPEN); mark;
         mark = strstr(marked, " " MARK_OPEN)) {
        g_string_append_len(text, marked, mark - marked);
        marked = mark + strcspn(mark, MARK_CLOSE) + 1;
    }
    return g_string_free(g_string_append(text, marked), FALSE);
}

char *with_rules_in_brackets(const char *marked) {
    return g_strdelimit(g_strdelimit(g_strdup(marked), MARK_OPEN, '('), MARK_CLOSE, ')');
}
