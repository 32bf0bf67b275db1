#include "narration/rule_tags.h"

#include <string.h>

#include "narration/tell/rule_marks.h"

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
    for (const char *at = strchr(marked, *MARK_OPEN); at; at = strchr(at, *MARK_OPEN)) {
        const ts_rule rule = rule_of(++at);
        if (is_listed(self, rule) || self->count == MOST_RULE_TAGS)
            continue;
        named_rule *added = &self->tags[self->count++];
        added->rule = rule;
        g_strlcpy(added->text, at, MIN(strcspn(at, MARK_CLOSE) + 1, sizeof added->text));
    }
}

char *rule_tags_line(const rule_tags *self) {
    if (self->count == 0)
        return NULL;
    GString *line = g_string_new(self->count == 1 ? "Rule: " : "Rules: ");
    for (int i = 0; i < self->count; i++)
        g_string_append_printf(line, "%s%s", i > 0 ? " · " : "", self->tags[i].text);
    return g_string_free(line, FALSE);
}
