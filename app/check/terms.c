#include "check/terms.h"

#include "player/rewrite.h"
#include "which/candidate.h"

/* Doubles the readings: each once more with the other value of a rule that has two. */
static void leave_open(check_terms *self, ts_rule rule) {
    if (has_rule(self->stated, rule) || !ts_rule_applies(&self->rules, rule))
        return;
    for (int i = 0, count = self->reading_count; i < count; i++) {
        ts_rules other = self->readings[i];
        ts_rule_set(&other, rule, !ts_rule_get(&other, rule));
        if (ts_rules_check(&other, NULL))
            self->readings[self->reading_count++] = other;
    }
}

static bool is_only_setup(const lesson *script, GError **error) {
    if (script->commands->len > 1)
        return fail_at(error, g_array_index(script->commands, command, 1).where,
                       "check makes its own operations; give only lines that set one index up, "
                       "such as \"set leaf-keys 3\"");
    const command *scene = &g_array_index(script->commands, command, 0);
    return scene->rules->rules.key_type != TS_COMPOSITE ||
           fail_at(error, place_named(EXTRA_LINES_NAME),
                   "check gives a program whole numbers, which are no composite keys");
}

check_terms *check_terms_new(file_system *files, const lesson_options *options, bool exact,
                             GError **error) {
    g_autoptr(lesson_source) empty = lesson_source_new(files, EXTRA_LINES_NAME, "");
    g_autoptr(lesson) script = lesson_parse(empty, options, error);
    if (!script || !is_only_setup(script, error))
        return NULL;
    lesson_options outlining = *options;
    outlining.outline_only = true;
    g_autoptr(lesson) outlined = lesson_parse(empty, &outlining, error);
    g_autofree char *text = outlined ? with_options(empty, options, error) : NULL;
    if (!text)
        return NULL;

    const rule_setting *chosen = g_array_index(script->commands, command, 0).rules;
    const rule_outline *outline = &g_array_index(outlined->commands, command, 0).rules->outline;
    g_autoptr(lesson_source) named = lesson_source_new(files, "check", "");
    check_terms *self = g_new(check_terms, 1);
    *self = (check_terms){.setup = lesson_source_with_text(named, text + strspn(text, "\n")),
                          .label = g_strdup(chosen->label),
                          .rules = chosen->rules,
                          .stated = outline->own,
                          .exact = exact,
                          .readings = {chosen->rules},
                          .reading_count = 1};
    if (!exact && !outline->from_a_book) {
        leave_open(self, TS_RULE_LEAF_MIN);
        leave_open(self, TS_RULE_EQUAL);
    }
    return self;
}

void check_terms_free(check_terms *self) {
    lesson_source_free(self->setup);
    g_free(self->label);
    g_free(self);
}
