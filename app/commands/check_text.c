#include "check/shared_parts.h"
#include "commands/check_report.h"
#include "commands/shell/console.h"
#include "text/key_text.h"

enum { LABEL_COLUMNS = 20, LONGEST_TREE = 4000, LONGEST_WHOLE_TREE = 240, SHORTEST_STRETCH = 25 };

G_GNUC_PRINTF(3, 4)
static void say(GString *out, console_style style, const char *format, ...) {
    va_list values;
    va_start(values, format);
    g_autofree char *text = g_strdup_vprintf(format, values);
    va_end(values);
    append_paragraph(out, 0, text, style);
}

static const char *plural(size_t count) {
    return count == 1 ? "" : "s";
}

/* ---- What was seen ---- */

static void append_cases(GString *out, const check_result *result) {
    static const char *const titles[CASE_COUNT] = {"split", "compensation", "merge", "root grows",
                                                   "root shrinks"};
    const case_tally *seen = &result->seen;
    say(out, STYLE_PLAIN,
        "%s %zu operation%s, on trees of up to %zu key%s and %d level%s. Of these, %zu inserted a "
        "key that was there, and %zu deleted one that was not.",
        result->failed ? "Before the fault, it passed" : "It passed", seen->operations,
        plural(seen->operations), seen->most_keys, plural(seen->most_keys), seen->most_levels,
        plural((size_t)seen->most_levels), seen->repeats, seen->absent);
    g_string_append_printf(out, "\n  %-14s %8s %12s\n", "Seen", "leaves", "inner nodes");
    for (tree_case which = 0; which < CASE_COUNT; which++)
        g_string_append_printf(out, "  %-14s %8zu %12zu\n", titles[which], seen->at_leaves[which],
                               seen->at_inner[which]);
}

/* ---- A pass ---- */

static void append_pass(GString *out, const check_result *result) {
    const ts_rules *rules = &result->terms->rules;
    say(out, STYLE_GREEN, "No fault found.");
    append_cases(out, result);
    if (result->seen.at_inner[CASE_SPLIT] == 0 && !ts_kind_about(rules->kind)->flat_head)
        say(g_string_append_c(out, '\n'), STYLE_YELLOW,
            "With nodes this large, %s was split. Check the program with a smaller order too.",
            result->seen.at_leaves[CASE_SPLIT] == 0 ? "no node" : "no inner node");
    g_string_append_c(out, '\n');
    if (result->rules.fits) {
        say(out, STYLE_PLAIN, "The rules that it follows, as lines for a lesson:");
        g_string_append(out, result->rules.answer);
        return;
    }
    const bool has_lines = result->rules.lines && *result->rules.lines;
    say(out, STYLE_PLAIN,
        "Its trees are legal, but no one set of rules was found that gives them all. It follows %s "
        "the longest. To see where it departs, run check again with --exact%s",
        has_lines ? "the lines below" : "the rules as given",
        has_lines ? " and each line after an -e." : ".");
    g_string_append(out, has_lines ? result->rules.lines : "");
}

/* ---- A fault ---- */

/* Where the keys from `first` on stop going up by one, or down by one. */
static guint end_of_stretch(const GArray *run, guint first, guint limit) {
    const int stride = first + 1 < limit ? run_at(run, first + 1).key - run_at(run, first).key : 0;
    guint end = first + 1;
    while (ABS(stride) == 1 && end < limit &&
           run_at(run, end).key - run_at(run, end - 1).key == stride)
        end++;
    return end;
}

static void append_line(GString *out, const GArray *run, guint first, guint end) {
    g_autofree char *lead = g_strconcat("  ", operation_name(run_at(run, first).kind), NULL);
    g_autoptr(GString) keys = g_string_new(NULL);
    for (guint i = first; i < end; i++) {
        g_string_append_printf(keys, "%s%d", i > first ? " " : "", run_at(run, i).key);
        const guint stretch = end_of_stretch(run, i, end) - i;
        if (stretch >= SHORTEST_STRETCH) {
            i += stretch - 1;
            g_string_append_printf(keys, "..%d", run_at(run, i).key);
        }
    }
    append_hanging(out, lead, STYLE_PLAIN, (int)strlen(lead) + 1, keys->str, STYLE_PLAIN);
}

/* As in a lesson, neighbours of one kind share a line. The last operation has its own. */
static void append_run(GString *out, const GArray *run) {
    for (guint first = 0, end = 1; first < run->len; first = end++) {
        while (end + 1 < run->len && run_at(run, end).kind == run_at(run, first).kind)
            end++;
        append_line(out, run, first, end);
    }
}

static void append_tree(GString *out, const char *label, const char *tree) {
    if (!tree)
        return;
    g_autofree char *start = g_strndup(tree, LONGEST_TREE);
    g_autofree char *safe = printable(start);
    g_string_append_printf(out, "%-*s%s%s\n", LABEL_COLUMNS, label, safe,
                           strlen(tree) > LONGEST_TREE ? " …" : "");
}

static void append_trees(GString *out, const check_result *result) {
    const char *const labels[] = {"The tree before", "The program's tree",
                                  result->terms->exact ? "The right tree" : "A right tree"};
    const char *const trees[] = {result->before, result->after, result->its.right};
    const bool are_long =
        result->before && result->its.right && strlen(result->before) > LONGEST_WHOLE_TREE;
    for (size_t i = 0; i < G_N_ELEMENTS(trees); i++) {
        g_autofree char *brief = are_long && trees[i]
                                     ? without_shared_parts(trees[i], trees, G_N_ELEMENTS(trees))
                                     : NULL;
        append_tree(out, labels[i], brief ? brief : trees[i]);
    }
    if (are_long)
        g_string_append(out, "Each … stands for a part that is the same in these trees.\n");
}

static const char *answer_at(const reply *got, guint at) {
    if (at < got->trees->len)
        return got->trees->pdata[at];
    return got->ended == ENDED_WELL       ? "no tree"
           : got->ended == STOPPED_SILENT ? "a hang"
                                          : "a crash";
}

static void append_both_answers(GString *out, const failure *failed) {
    guint at = 0;
    replies_differ(failed->got, failed->again, &at);
    if (failed->run->len == 0)
        return;
    at = MIN(at, failed->run->len - 1);
    const check_op op = run_at(failed->run, at);
    say(g_string_append_c(out, '\n'), STYLE_PLAIN, "Two answers to operation %u, %s %d:", at + 1,
        operation_name(op.kind), op.key);
    append_tree(out, "  One time", answer_at(failed->got, at));
    append_tree(out, "  Another time", answer_at(failed->again, at));
}

static void append_errors(GString *out, const reply *got) {
    if (*got->errors == '\0')
        return;
    g_string_append(out, "\nThe end of its standard error:\n");
    g_auto(GStrv) lines = g_strsplit(got->errors, "\n", -1);
    for (char **line = lines; *line; line++) {
        g_autofree char *safe = printable(g_strchomp(g_strdelimit(*line, "\t", ' ')));
        g_string_append_printf(out, "  %s\n", safe);
    }
}

static void append_fault(GString *out, const check_result *result) {
    const failure *failed = result->failed;
    const guint length = failed->run->len;
    if (length == 0) {
        say(out, STYLE_RED,
            "A fault, even with no input at all. See that the command works by itself.");
    } else {
        say(out, STYLE_RED,
            length == 1 ? "A fault, after just %u operation:"
                        : "A fault, at the last of these %u operations:",
            length);
        append_run(out, failed->run);
        append_trees(g_string_append_c(out, '\n'), result);
    }
    g_autofree char *explanation = check_explanation(result);
    say(g_string_append_c(out, '\n'), STYLE_BOLD, "%s", explanation);
    if (failed->fault.kind == FAULT_HANG)
        say(out, STYLE_PLAIN,
            "It was given %.0f seconds; if it is only slow, --timeout gives it more.",
            result->patience);
    if (result->advice)
        say(g_string_append_c(out, '\n'), STYLE_YELLOW, "But %s.", result->advice);
    if (failed->again)
        append_both_answers(out, failed);
    if (!failed->fault.placed)
        append_errors(out, failed->got);
    if (!result->fully_shrunk)
        say(g_string_append_c(out, '\n'), STYLE_PLAIN,
            "There was no more time for shrinking, so a shorter run may fail too.");
    if (result->seen.most_levels > 1)
        append_cases(g_string_append_c(out, '\n'), result);
}

void append_check_text(GString *out, const check_result *result) {
    const ts_rules *rules = &result->terms->rules;
    const char *unit = rules->page_size > 0 ? "bytes" : "keys";
    const int leaf = ts_max_size(rules, true), inner = ts_max_size(rules, false);
    if (leaf == inner || inner == TS_UNLIMITED)
        say(out, STYLE_PLAIN, "%s: at most %d %s in a node.", result->terms->label, leaf, unit);
    else
        say(out, STYLE_PLAIN, "%s: at most %d %s in a leaf, and %d in an inner node.",
            result->terms->label, leaf, unit, inner);
    (result->failed ? append_fault : append_pass)(g_string_append_c(out, '\n'), result);
}
