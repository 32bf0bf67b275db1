#include "player/commentary.h"

#include "lesson/rules/rule_sheet.h"
#include "lesson/script/key_types.h"
#include "player/lines.h"

#define MARK_START "# Only for ("
#define MARK_END "): "

static bool is_commentary(const command *it) {
    return it->type == COMMAND_SAY || it->type == COMMAND_LABEL || belongs_to_paragraph(it) ||
           is_a_check(it);
}

/* The start of a mark: the kind, and whatever differs from its defaults. */
static GString *rules_named(const ts_rules *chosen) {
    const ts_rules rules = ts_rules_in_force(chosen);
    const ts_rules defaults = ts_rules_default(rules.kind);
    const ts_rules usual = ts_rules_in_force(&defaults);
    GString *name = g_string_append(g_string_new(MARK_START), ts_kind_about(rules.kind)->name);
    if (rules.key_type != usual.key_type)
        g_string_append_printf(name, ", keys %s", key_choice_at((int)rules.key_type)->name);
    for (ts_rule rule = 0; rule < TS_RULE_COUNT; rule++) {
        const rule_line line = {.rule = rule, .value = ts_rule_get(&rules, rule)};
        if (ts_rule_applies(&rules, rule) && line.value != ts_rule_get(&usual, rule))
            append_rule_line(g_string_append(name, ", "), &line);
    }
    return name;
}

/* The commentary of a scene with `versus` lines speaks of the second index too. */
static char *mark_of(const rule_setting *scene, const char *versus) {
    GString *mark = rules_named(&scene->rules);
    const char *second = versus ? versus : scene->versus;
    if (scene->versus && second[0])
        g_string_append_printf(mark, ", versus %s", second);
    g_string_replace(mark, "\n", ", versus ", 0);
    return g_string_free(g_string_append(mark, MARK_END), false);
}

static void leave_out(lines *all, const command *which, const char *mark) {
    for (guint i = which->where.line - 1; i < which->last_line; i++)
        lines_replace(all, i, g_strconcat(mark, all->at[i], NULL));
}

static void bring_back(lines *all, line_span span, const char *mark) {
    for (guint i = span.first; i < span.end; i++)
        if (all->loose[i] && g_str_has_prefix(all->at[i], mark))
            lines_replace(all, i, g_strdup(all->at[i] + strlen(mark)));
}

static guint end_of_scene(const lesson *script, guint start) {
    guint end = start + 1;
    while (end < script->commands->len && command_at(script, end)->type != COMMAND_SCENE)
        end++;
    return end;
}

static bool is_a_wrong_tree(const performance *played, guint index) {
    return command_at(played->script, index)->type == COMMAND_EXPECT &&
           performance_has_failed(played, index);
}

/* Both lessons have the same commands, and this scene has those from `start` to before `end`. */
static void suit_scene(lines *all, const performance *before, guint start, guint end,
                       const char *const versus[2]) {
    const lesson *script = all->script;
    const rule_setting *old = command_at(before->script, start)->rules;
    const rule_setting *now = command_at(script, start)->rules;
    g_autofree char *was = mark_of(old, versus[0]);
    g_autofree char *is = mark_of(now, versus[1]);
    g_autofree char *alone = mark_of(now, "");
    const line_span span = {start > 0 ? command_at(script, start)->where.line : 0,
                            end < script->commands->len ? command_at(script, end)->where.line - 1
                                                        : all->count};
    bring_back(all, span, is);
    bring_back(all, span, alone);
    if (g_str_equal(was, is) || (!old->versus && g_str_equal(was, alone)))
        return;
    for (guint i = start; i < end; i++)
        if (is_commentary(command_at(script, i)) && !is_a_wrong_tree(before, i))
            leave_out(all, command_at(script, i), was);
}

static bool has_commentary(const performance *played) {
    for (guint i = 0; i < played->script->commands->len; i++)
        if (is_commentary(command_at(played->script, i)))
            return true;
    return lines_left_out(played->source->text) > 0;
}

char *with_true_commentary(const performance *before, const char *versus_before, const char *text,
                           const char *versus) {
    g_autoptr(lesson_source) source = lesson_source_with_text(before->source, text);
    g_autoptr(lesson) script = has_commentary(before) ? lesson_parse(source, NULL, NULL) : NULL;
    if (!script || script->commands->len != before->script->commands->len)
        return g_strdup(text);
    g_auto(lines) all = lines_of(text, script);
    for (guint start = 0; start < script->commands->len; start = end_of_scene(script, start))
        suit_scene(&all, before, start, end_of_scene(script, start),
                   (const char *[]){versus_before, versus});
    return lines_join(&all, 0, all.count);
}

size_t lines_left_out(const char *text) {
    size_t count = g_str_has_prefix(text, MARK_START) ? 1 : 0;
    for (const char *at = strchr(text, '\n'); at; at = strchr(at + 1, '\n'))
        count += strncmp(at + 1, MARK_START, strlen(MARK_START)) == 0;
    return count;
}
