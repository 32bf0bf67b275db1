#include "which/which.h"

#include "which/answer.h"
#include "which/diagnosis.h"

static bool has_expect(const lesson *script) {
    for (guint i = 0; i < script->commands->len; i++)
        if (g_array_index(script->commands, command, i).type == COMMAND_EXPECT)
            return true;
    return false;
}

static void append_heading(GString *out, const example *scene, guint number) {
    g_string_append_printf(out, "%s# Scene %u: index %s, from line %u\n", number > 1 ? "\n" : "",
                           number, ts_kind_about(scene->start.rules.kind)->name,
                           MAX(scene->where.line, 1));
}

/* Adds the scene's answer to `out`, or why it has none to `failures`. False for bad input. */
static bool report(const example *scene, const finding *found, GString *out, GString *failures,
                   GError **error) {
    if (found->fits) {
        const ranking ranks = rank_fits(scene, found);
        append_answer(out, scene, &ranks, NULL);
        return true;
    }
    g_autofree char *why = diagnose(scene, found, error);
    if (!why)
        return false;
    g_string_append(out, "# No rules found.\n");
    g_string_append_printf(failures, "%s%s", failures->len > 0 ? "\n" : "", why);
    if (scene->taken_as_bplus)
        g_string_append(
            failures,
            "\n  All this is with \"index bplus\", since the trees have a key for each child.");
    if (scene->added_line)
        g_string_append_printf(failures, "\n  All this is with \"%s\", which comes nearer.",
                               scene->added_line);
    return true;
}

/* Whether it passes more moves or, failing at the same one, at least finds that tree legal. */
static bool comes_nearer(const finding *one, const finding *other) {
    return one->fits || one->passed > other->passed ||
           (one->passed == other->passed && one->nearest_tree && !other->nearest_tree);
}

static bool explain(const example *scene, GString *out, GString *failures, GError **error) {
    g_auto(finding) found = search_rules(scene, THOROUGH);
    g_autoptr(example) resorted = found.fits ? NULL : example_in_dictionary_order(scene);
    g_auto(finding) then = resorted ? search_rules(resorted, THOROUGH) : (finding){0};
    return comes_nearer(&then, &found) ? report(resorted, &then, out, failures, error)
                                       : report(scene, &found, out, failures, error);
}

/* Only a B+-tree can have a key for each child, whatever the lesson's `index` line says. */
static bool explain_as_bplus(const example *scene, const lesson_options *given, guint index,
                             GString *out, GString *failures, GError **error) {
    lesson_options options = *given;
    options.index = ts_kind_about(TS_BPLUS)->name;
    g_autoptr(lesson) script = lesson_parse(scene->source, &options, NULL);
    if (!script)
        return explain(scene, out, failures, error);
    g_autoptr(GPtrArray) scenes = examples_of(script, scene->source, &options);
    example *other = scenes->pdata[index];
    other->taken_as_bplus = true;
    return explain(other, out, failures, error);
}

bool which_rules(const lesson_source *source, const lesson_options *options, GString *out,
                 GError **error) {
    lesson_options outlining = options ? *options : (lesson_options){0};
    outlining.outline_only = true;
    g_autoptr(lesson) script = lesson_parse(source, &outlining, error);
    if (!script)
        return false;
    if (!has_expect(script))
        return fail_at(error, place_named(source->name),
                       "there is no tree to explain: after the operations, add the one from your "
                       "answer key, as in \"expect [[1 2] 3 [4 5]]\"");

    g_autoptr(GPtrArray) scenes = examples_of(script, source, &outlining);
    g_autoptr(GString) failures = g_string_new(NULL);
    for (guint i = 0; i < scenes->len; i++) {
        const example *scene = scenes->pdata[i];
        if (scenes->len > 1)
            append_heading(out, scene, i + 1);
        if (scene->form != TS_CHILD_KEYS_NONE && scene->start.rules.kind != TS_BPLUS
                ? !explain_as_bplus(scene, &outlining, i, out, failures, error)
                : !explain(scene, out, failures, error))
            return false;
    }
    if (failures->len > 0)
        g_set_error_literal(error, LESSON_ERROR, LESSON_ERROR_EXPECT, failures->str);
    return failures->len == 0;
}
