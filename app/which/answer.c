#include "which/answer.h"

#include "lesson/catalogue.h"

enum { COMMENT_COLUMN = 30 };

static const ts_choice *choice_of(ts_rule rule, int value) {
    const ts_rule_info *about = ts_rule_about(rule);
    for (int i = 0; i < about->choice_count; i++)
        if (about->choices[i].value == value)
            return &about->choices[i];
    return NULL;
}

/* Appends "same, 2, 4 to 9". Where `rule` is TS_RULE_COUNT they are plain numbers. */
static void append_values(GString *out, ts_rule rule, const GArray *values) {
    const int *all = &g_array_index(values, int, 0);
    for (guint i = 0; i < values->len; i++) {
        const ts_choice *choice = rule < TS_RULE_COUNT ? choice_of(rule, all[i]) : NULL;
        g_string_append(out, i > 0 ? ", " : "");
        if (choice) {
            g_string_append(out, choice->name);
            continue;
        }
        guint last = i;
        while (last + 1 < values->len && all[last + 1] == all[last] + 1)
            last++;
        g_string_append_printf(out, "%d", all[i]);
        if (last > i + 1) {
            g_string_append_printf(out, " to %d", all[last]);
            i = last;
        }
    }
}

/* ---- Books ---- */

static bool passes_with_book(const example *scene, const char *book, int order) {
    g_autofree char *number = order > 0 ? g_strdup_printf("%d", order) : NULL;
    const lesson_options options = {.index = scene->options.index, .book = book, .order = number};
    return example_passes(scene, "", &options);
}

/* Returns whether it fits. */
static bool append_book(GString *out, const example *scene, const catalogue_entry *book) {
    const bool needs_order = !scene->start.sized && scene->start.rules.page_size == 0;
    g_autoptr(GArray) orders = g_array_new(false, false, sizeof(int));
    for (int order = 1; needs_order && order <= scene->largest_size + 1; order++)
        if (passes_with_book(scene, book->name, order))
            g_array_append_val(orders, order);
    if (needs_order ? orders->len == 0 : !passes_with_book(scene, book->name, scene->start.order))
        return false;
    g_string_append_printf(out, "#   book %s (%s)%s", book->name, book->title,
                           needs_order ? " with order " : "");
    append_values(out, TS_RULE_COUNT, orders);
    g_string_append_c(out, '\n');
    return true;
}

static void append_books(GString *out, const example *scene, GPtrArray *names) {
    g_autoptr(GPtrArray) books = catalogue_books();
    g_autoptr(GString) list = g_string_new(NULL);
    for (guint i = 0; i < books->len; i++) {
        const catalogue_entry *book = books->pdata[i];
        if (append_book(list, scene, book) && names)
            g_ptr_array_add(names, g_strdup(book->name));
    }
    g_string_append(out,
                    list->len > 0 ? "# Books that fit:\n" : "# No book fits without a change.\n");
    g_string_append(out, list->str);
}

/* ---- Lines ---- */

static void append_line(GString *out, const example *scene, ts_rule rule, int value) {
    g_autoptr(GString) line = g_string_new("set ");
    append_rule_line(line, &(rule_line){.rule = rule, .value = value});
    const ts_choice *choice = choice_of(rule, value);
    g_string_append_printf(out, "%-*s # %s", COMMENT_COLUMN - 1, line->str,
                           choice ? choice->help : ts_rule_about(rule)->help);
    if (scene->start.order > 0 && (rule == TS_RULE_MAX_KEYS || rule == TS_RULE_PAGE_SIZE))
        g_string_append_printf(out, "; this overrules order %d", scene->start.order);
    g_string_append_c(out, '\n');
}

static void append_lines(GString *out, const example *scene, const candidate *best) {
    if (best->lines == 0) {
        g_string_append_printf(out, "# The lesson passes %s: it needs no further line.\n",
                               scene->added_line || scene->taken_as_bplus ? "with that"
                                                                          : "as it is");
        return;
    }
    g_string_append_printf(out, "# %s, put this after the index line:\n",
                           scene->start.from_a_book ? "With the lesson's own book"
                                                    : "With no book");
    for (ts_rule rule = 0; rule < TS_RULE_COUNT; rule++)
        if (has_rule(best->lines, rule))
            append_line(out, scene, rule, best->values[rule]);
}

static void append_runner_up(GString *out, const candidate *lines) {
    if (lines->lines == 0)
        return;
    g_autofree char *text = candidate_text(lines, "#   set ", "\n");
    g_string_append_printf(out, "# The second best, which this example fits too:\n%s", text);
}

/* ---- Open rules ---- */

static void append_if_open(GString *out, const example *scene, const candidate *best,
                           ts_rule rule) {
    const ts_rules rules = candidate_rules(best, scene, &scene->start);
    if (!ts_rule_applies(&rules, rule))
        return;
    g_autoptr(GArray) values = values_of(rule, scene, &rules);
    g_autoptr(GArray) passing = g_array_new(false, false, sizeof(int));
    for (guint i = 0; i < values->len; i++) {
        const int value = g_array_index(values, int, i);
        const candidate other = candidate_with(best, rule, value);
        const bool same = value == ts_rule_get(&rules, rule) ||
                          (rule == TS_RULE_LEAF_KEYS && value == ts_max_size(&rules, true));
        rule_set blamed;
        if (!same && !is_ruled_out(scene, &other, move_count(scene), &blamed) &&
            is_confirmed(scene, &other))
            g_array_append_val(passing, value);
    }
    if (passing->len == 0)
        return;
    g_string_append(out, "#   ");
    append_rule_line(out, &(rule_line){.rule = rule, .value = ts_rule_get(&rules, rule)});
    g_string_append(out, ", or ");
    append_values(out, rule, passing);
    g_string_append_printf(out, ": %s\n", ts_rule_about(rule)->help);
}

static void append_open_rules(GString *out, const example *scene, const candidate *best) {
    rule_set rules = free_rules(scene) | best->lines;
    if (best->lines & RULE(MAX_KEYS))
        rules &= ~RULE(ORDER_MEANS);
    g_autoptr(GString) list = g_string_new(NULL);
    for (ts_rule rule = 0; rule < TS_RULE_COUNT; rule++)
        if (has_rule(rules, rule))
            append_if_open(list, scene, best, rule);
    g_string_append(out, list->len > 0 ? "# Left open; any one of these could differ:\n"
                                       : "# No one rule could differ.\n");
    g_string_append(out, list->str);
}

void append_answer(GString *out, const example *scene, const ranking *ranks, GPtrArray *books) {
    const candidate *best = &ranks->first;
    bool has_expect = false;
    for (guint i = 0; i < move_count(scene); i++)
        has_expect |= move_at(scene, TS_DUPLICATES_REJECT, i)->type == MOVE_EXPECT;
    if (scene->taken_as_bplus)
        g_string_append_printf(out, "# All that follows needs this as the index line:\n%-*s # %s\n",
                               COMMENT_COLUMN - 1, "index bplus",
                               "Only a B+-tree has a key for each child");
    if (scene->added_line)
        g_string_append_printf(
            out, "# All that follows needs this after the index line:\n%-*s # %s\n",
            COMMENT_COLUMN - 1, scene->added_line, "Letters count before accents and capitals");
    if (!has_expect && best->lines == 0) {
        g_string_append(out, "# It has no expect, so there is nothing to explain.\n");
        return;
    }
    append_books(out, scene, books);
    append_lines(out, scene, best);
    append_runner_up(out, &ranks->runner_up);
    append_open_rules(out, scene, best);
}
