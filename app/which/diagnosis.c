#include "which/diagnosis.h"

#include "lesson/trees/brackets.h"
#include "lesson/trees/tree_report.h"
#include "text/key_text.h"

G_GNUC_PRINTF(2, 3) static void add_line(GString *out, const char *format, ...) {
    va_list values;
    va_start(values, format);
    g_autofree char *text = g_strdup_vprintf(format, values);
    va_end(values);
    g_autofree char *safe = printable(text);
    g_string_append_printf(out, "\n  %s", safe);
}

static char *name_rules(const candidate *lines) {
    if (lines->lines == 0)
        return g_strdup("the lesson's rules as they are");
    g_autofree char *text = candidate_text(lines, "; set ", "");
    return g_strdup_printf("\"%s\"", text + 2);
}

/* The candidate's rules when that move comes. */
static ts_rules rules_at(const example *scene, const candidate *lines, guint index) {
    const rule_outline *outline = &scene->start;
    for (guint i = 0; i < index; i++) {
        const move *earlier = move_at(scene, TS_DUPLICATES_REJECT, i);
        if (earlier->type == MOVE_RULES)
            outline = &earlier->from->rules->outline;
    }
    return candidate_rules(lines, scene, outline);
}

static void add_tree(GString *out, const char *heading, node_view root, ts_key_type type,
                     const tree_path *focus) {
    g_autoptr(GString) tree = g_string_new(NULL);
    append_tree_excerpt(tree, root, type, focus);
    add_line(out, "%s %s", heading, tree->str);
}

static void add_nearest(GString *out, const finding *found, const given_tree *tree) {
    const node_view expected = view_of_shape(tree->shape);
    const node_view nearest = view_of_node(ts_root(found->nearest_tree));
    tree_path path;
    const ts_key_type type = ts_rules_of(found->nearest_tree)->key_type;
    find_difference(expected, nearest, type, &path);
    g_autofree char *rules = name_rules(&found->nearest);
    g_autofree char *difference = describe_difference(expected, nearest, &path);
    add_line(
        out,
        "The tree is legal under some rules, but unreachable: none that were tried lead to it.");
    add_tree(out, "expected:", expected, type, &path);
    add_tree(out, "nearest: ", nearest, type, &path);
    add_line(out, "That comes from %s. The first node that differs is %s", rules, difference);
}

/* The move as it is under the `duplicates` rule that does the most for its tree. */
static const move *kindest_reading(const example *scene, const finding *found, ts_rules *rules) {
    const ts_duplicates first = candidate_rules(&found->best, scene, &scene->start).duplicates;
    const move *reading = move_at(scene, first, found->passed);
    if (!reading->tree || !reading->tree->wrong_keys || !(free_rules(scene) & RULE(DUPLICATES)))
        return reading;
    for (int i = 0; i < DUPLICATE_RULES; i++) {
        const move *other = move_at(scene, (ts_duplicates)i, found->passed);
        if (!other->tree->wrong_keys) {
            rules->duplicates = (ts_duplicates)i;
            return other;
        }
    }
    return reading;
}

static bool is_sound(const given_tree *tree) {
    return tree->sound[TS_LEFT] || tree->sound[TS_RIGHT];
}

/* Whether the tree is legal with the size that the lesson gives, read in the plainest way. */
static bool is_plainly_legal(const example *scene, const finding *found, const given_tree *tree) {
    candidate plain = candidate_of_form(scene);
    /* A node with a key for each child has as many keys as the order says. */
    if (plain.lines != 0 && scene->form != TS_CHILD_KEYS_NONE && !scene->start.from_a_book)
        plain = candidate_with(&plain, TS_RULE_ORDER_MEANS, TS_ORDER_KEYS);
    const ts_rules rules = rules_at(scene, &plain, found->passed);
    g_autofree char *fault = given_tree_fault(tree, &rules);
    return !fault && ts_rules_check(&rules, NULL);
}

static void add_verdict(GString *out, const example *scene, const finding *found,
                        const given_tree *tree, const ts_rules *rules) {
    if (!is_sound(tree)) {
        g_autofree char *fault = given_tree_deep_fault(tree, rules);
        add_line(out, "The tree is illegal under any rules: %s", fault);
    }
    if (tree->wrong_keys)
        add_line(out, "The tree has the wrong keys for the lines before it: %s", tree->wrong_keys);
    if (!is_sound(tree) || tree->wrong_keys)
        return;
    g_autofree char *fault = given_tree_fault(tree, rules);
    g_autofree char *earlier = name_rules(&found->best);
    if (found->nearest_tree)
        add_nearest(out, found, tree);
    /* No line has spoken of a size yet, so the default's verdict would mean nothing. */
    if (found->nearest_tree && !scene->start.sized && !(found->best.lines & SIZE_RULES))
        return;
    if (fault && is_plainly_legal(scene, found, tree))
        add_line(out,
                 "The tree is legal as the lesson stands, but the earlier lines point to other "
                 "rules: %s. Check the earlier trees too.",
                 earlier);
    else if (fault && found->nearest_tree)
        add_line(out, "Under %s, it is illegal too: %s", earlier, fault);
    else if (fault)
        add_line(out,
                 "The tree is illegal under the rules that explain the earlier lines. With %s: %s",
                 earlier, fault);
}

static void add_limits(GString *out, const example *scene, const finding *found) {
    if (found->cut_short[OWN_SIZE])
        add_line(out, "The search was too long to finish, so some rules may yet fit. An earlier "
                      "expect, or a set line that you are sure of, would shorten it.");
    else if (found->cut_short[OTHER_MAX_KEYS] || found->cut_short[IN_BYTES])
        add_line(out, "Not every rule was tried with every %s: if you know that, set it.",
                 found->cut_short[OTHER_MAX_KEYS] ? "other max-keys or page-size" : "page-size");
    if (found->rare_cut_short)
        add_line(out, "Not every mix with median, other-sibling, star-root or pool was tried: if "
                      "you know one of them, set it.");
    if (found->nearest_tree && !scene->start.sized)
        add_line(out, "Nodes of up to %d keys were tried.", scene->largest_size);
}

/* Returns whether any fits. */
static bool add_other_kinds(GString *out, const example *scene) {
    const size_t before = out->len;
    for (ts_kind kind = 0; kind < TS_KIND_COUNT; kind++) {
        lesson_options options = scene->options;
        options.index = ts_kind_about(kind)->name;
        options.outline_only = true;
        g_autoptr(lesson) script =
            kind != scene->start.rules.kind ? example_parse(scene, "", &options) : NULL;
        if (!script)
            continue;
        g_autofree char *text = g_strconcat(scene->head, scene->body, NULL);
        g_autoptr(lesson_source) source = lesson_source_with_text(scene->source, text);
        g_autoptr(GPtrArray) scenes = examples_of(script, source, &options);
        g_auto(finding) found = search_rules(scenes->pdata[0], QUICK);
        g_autofree char *rules = name_rules(&found.best);
        if (found.fits)
            add_line(out, "Another kind fits: \"index %s\", with %s.", options.index, rules);
    }
    return out->len > before;
}

static void refuse_conflict(const example *scene, GError **error) {
    const candidate least = candidate_of_form(scene);
    ts_conflict conflict = {.why = "they cannot be run"};
    for (guint i = 0; i <= move_count(scene); i++) {
        const ts_rules rules = rules_at(scene, &least, i);
        if (!ts_rules_check(&rules, &conflict))
            break;
    }
    fail_at(error, scene->where, "no further line corrects this scene's own rules (%s, %s): %s",
            ts_rule_about(conflict.first)->name, ts_rule_about(conflict.second)->name,
            conflict.why);
}

static const char *headline(move_type type) {
    switch (type) {
    case MOVE_EXPECT: return "no rules explain this expect";
    case MOVE_TREE: return "no rules allow this tree";
    case MOVE_REPAIR: return "no rules can repair this tree";
    case MOVE_RULES: return "this change makes the tree illegal, whichever rules come before it";
    case MOVE_BULK: return "bulk needs an empty index, and no rules give one here";
    default: return "no rules can run this line";
    }
}

char *diagnose(const example *scene, const finding *found, GError **error) {
    if (!found->possible) {
        refuse_conflict(scene, error);
        return NULL;
    }
    ts_rules rules = rules_at(scene, &found->best, found->passed);
    const move *obstacle = kindest_reading(scene, found, &rules);
    g_autofree char *heading = message_at(obstacle->from->where, "%s", headline(obstacle->type));
    g_autoptr(GString) out = g_string_new(heading);
    if (obstacle->tree)
        add_verdict(out, scene, found, obstacle->tree, &rules);
    if (!add_other_kinds(out, scene))
        add_limits(out, scene, found);
    if (obstacle->type == MOVE_BULK ||
        (obstacle->tree && obstacle->type != MOVE_EXPECT && !is_sound(obstacle->tree))) {
        g_set_error_literal(error, LESSON_ERROR, LESSON_ERROR_INPUT, out->str);
        return NULL;
    }
    return g_strdup(out->str);
}
