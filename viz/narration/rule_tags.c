#include "narration/rule_tags.h"

#include <string.h>

/* Control characters, which no printable key can hold. */
#define OPEN "\x02"
#define CLOSE "\x03"

const char *rule_mark(phrases *words, ts_rule rule) {
    const char *value = ts_rule_value_name(words->rules, rule);
    return phrase(words, OPEN "%s %s" CLOSE, ts_rule_about(rule)->name,
                  value ? value : phrase(words, "%d", ts_rule_get(words->rules, rule)));
}

static ts_rule rule_of(const char *tag) {
    const size_t length = strcspn(tag, " ");
    for (ts_rule rule = 0; rule < TS_RULE_COUNT; rule++) {
        const char *name = ts_rule_about(rule)->name;
        if (strlen(name) == length && strncmp(name, tag, length) == 0)
            return rule;
    }
    g_assert_not_reached();
}

static bool is_listed(const rule_tags *self, ts_rule rule) {
    for (int i = 0; i < self->count; i++)
        if (self->tags[i].rule == rule)
            return true;
    return false;
}

void rule_tags_collect(rule_tags *self, const char *marked) {
    for (const char *at = strchr(marked, *OPEN); at; at = strchr(at, *OPEN)) {
        const ts_rule rule = rule_of(++at);
        if (is_listed(self, rule) || self->count == MOST_RULE_TAGS)
            continue;
        named_rule *added = &self->tags[self->count++];
        added->rule = rule;
        g_strlcpy(added->text, at, MIN(strcspn(at, CLOSE) + 1, sizeof added->text));
    }
}

char *without_rule_marks(const char *marked) {
    GString *text = g_string_new(NULL);
    for (const char *mark = strstr(marked, " " OPEN); mark; mark = strstr(marked, " " OPEN)) {
        g_string_append_len(text, marked, mark - marked);
        marked = mark + strcspn(mark, CLOSE) + 1;
    }
    return g_string_free(g_string_append(text, marked), FALSE);
}

char *with_rules_in_brackets(const char *marked) {
    return g_strdelimit(g_strdelimit(g_strdup(marked), OPEN, '('), CLOSE, ')');
}

char *rule_tags_line(const rule_tags *self) {
    if (self->count == 0)
        return NULL;
    GString *line = g_string_new(self->count == 1 ? "Rule: " : "Rules: ");
    for (int i = 0; i < self->count; i++)
        g_string_append_printf(line, "%s%s", i > 0 ? " · " : "", self->tags[i].text);
    return g_string_free(line, FALSE);
}
