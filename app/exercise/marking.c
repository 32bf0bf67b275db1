#include "exercise/marking.h"

#include "exercise/going_on.h"
#include "exercise/likeness.h"
#include "exercise/other_rule.h"
#include "lesson/trees/tree_report.h"
#include "text/key_text.h"

enum { MOST_KEYS_LISTED = 8, STRING_BLOCK_BYTES = 1024 };

const char *verdict_in_words(task_verdict given) {
    static const char *const words[] = {
        [GRADED_RIGHT] = "right",
        [GRADED_FOLLOWS] = "right, given your previous tree",
        [GRADED_OTHER_RULE] = "legal, but by another rule",
        [GRADED_ILLEGAL] = "illegal",
        [GRADED_WRONG_KEYS] = "legal, but with the wrong keys",
        [GRADED_DIFFERENT] = "legal, but no rule gives this tree",
        [GRADED_UNANSWERED] = "not answered",
        [GRADED_UNREADABLE] = "unreadable",
    };
    return words[given];
}

/* Keys of the wrong type cannot even be compared, so they are looked for first. */
static char *name_foreign_key(const ts_shape *tree, const ts_rules *rules) {
    g_autoptr(GArray) keys = shape_keys(tree, true);
    for (guint i = 0; rules->key_type == TS_NUMBERS && i < keys->len; i++) {
        const ts_key key = g_array_index(keys, ts_key, i);
        if (!ts_key_is_number(key))
            return g_strdup_printf("it holds %s, but the keys are numbers", quote(key.text).text);
    }
    return NULL;
}

static char *name_violation(const ts_shape *tree, const ts_rules *rules) {
    g_autoptr(ts_index) trial = index_of_shape(&(ts_shape){0}, rules);
    ts_violation violation = {0};
    const ts_status status = ts_load(trial, tree, &violation);
    if (status == TS_BAD_TREE)
        return describe_violation(&violation, view_of_shape(tree), ts_rules_of(trial));
    return status == TS_OK ? NULL : g_strdup("a key is too long for a page");
}

/* ---- Legal, but wrong ---- */

/* Lists the keys of `some` that `others` lacks. Both trees are legal, so their keys are sorted. */
static void append_lacking(GString *out, const char *heading, const ts_shape *some,
                           const ts_shape *others, const ts_rules *rules) {
    const bool inner = !ts_kind_about(rules->kind)->keys_in_leaves;
    g_autoptr(GArray) keys = shape_keys(some, inner);
    g_autoptr(GArray) rest = shape_keys(others, inner);
    size_t listed = 0;
    for (guint i = 0, j = 0; i < keys->len;) {
        const ts_key key = g_array_index(keys, ts_key, i);
        const int order = j < rest->len
                              ? ts_key_compare(rules->key_type, key, g_array_index(rest, ts_key, j))
                              : -1;
        i += order <= 0;
        j += order >= 0;
        if (order >= 0 || ++listed > MOST_KEYS_LISTED)
            continue;
        if (listed == 1)
            g_string_append_printf(out, "%s%s", out->len > 0 ? "; " : "", heading);
        g_string_append_c(out, ' ');
        append_key(out, key);
    }
    if (listed > MOST_KEYS_LISTED)
        g_string_append_printf(out, " and %zu more", listed - MOST_KEYS_LISTED);
}

static task_mark compare_legal(const ts_shape *wanted, const ts_shape *tree,
                               const ts_rules *rules) {
    g_autoptr(GString) keys = g_string_new(NULL);
    append_lacking(keys, "missing", wanted, tree, rules);
    append_lacking(keys, "extra", tree, wanted, rules);
    if (keys->len > 0)
        return (task_mark){GRADED_WRONG_KEYS, g_strdup(keys->str)};
    tree_path path;
    find_difference(view_of_shape(wanted), view_of_shape(tree), rules->key_type, &path);
    g_autofree char *node = describe_difference(view_of_shape(wanted), view_of_shape(tree), &path);
    return (task_mark){GRADED_DIFFERENT,
                       g_strconcat("the first node that differs is ", node, NULL)};
}

/* ---- From task to task ---- */

/* Where the learner stands before a task. */
typedef struct {
    const ts_shape *tree;   /* their own start; NULL if that is the task's */
    const ts_shape *onward; /* where the rules lead from there, if it is legal */
    char *doubt;            /* why nothing can follow from it, or NULL */
} footing;

/* A tree that is the one before it again. */
typedef enum {
    REPEAT_NONE,
    REPEAT_ASKED_FOR, /* the answer key does not change either */
    REPEAT_EXCUSED,   /* an earlier slip in just this key left nothing to do */
    REPEAT_IDLE,
} repeat;

static const char NO_WORK[] = "this is your previous tree again, so it shows no work on this task";

static bool goes_on(const sheet_task *task, const footing *from, const ts_shape *tree) {
    return from->onward ? same_trees(from->onward, tree, &task->rules)
                        : from->tree && goes_on_from_illegal(task, from->tree, tree);
}

static task_mark mark_wrong(const sheet_task *task, const footing *from, const ts_shape *tree) {
    const ts_rules *rules = &task->rules;
    g_autofree char *rule = name_other_rule(task, from->tree, tree);
    g_autofree char *violation = name_violation(tree, rules);
    if (violation)
        return (task_mark){GRADED_ILLEGAL,
                           g_strconcat(violation, rule ? ". It seems that you " : "", rule, NULL)};
    if (rule)
        return (task_mark){GRADED_OTHER_RULE, g_steal_pointer(&rule)};
    const task_mark mark = compare_legal(from->onward ? from->onward : task->answer, tree, rules);
    g_autofree char *reason = mark.reason;
    return (task_mark){
        mark.verdict,
        g_strconcat(from->onward ? "continuing from your previous tree, " : "", reason, NULL)};
}

/* For a tree that follows but earns nothing by it: it is held against the answer key. */
static task_mark mark_refused(const sheet_task *task, const ts_shape *tree, const char *why) {
    const task_mark mark = mark_wrong(task, &(footing){0}, tree);
    g_autofree char *reason = mark.reason;
    return (task_mark){mark.verdict,
                       g_strdup_printf("%s. Against the answer key: %s", why, reason)};
}

static repeat repeat_of(const sheet_task *task, const footing *from, const ts_shape *tree) {
    if (!same_trees(from->tree ? from->tree : task->start, tree, &task->rules))
        return REPEAT_NONE;
    if (same_trees(task->start, task->answer, &task->rules))
        return REPEAT_ASKED_FOR;
    const bool excused = task->moves->len == 1 && goes_on(task, from, tree) &&
                         compare_keys(task->answer, tree, &task->rules).missing == 0 &&
                         keys_astray(compare_keys(task->start, tree, &task->rules)) <= 1;
    return excused ? REPEAT_EXCUSED : REPEAT_IDLE;
}

/* Also brings `from->doubt` up to date, for the task after this one. */
static task_mark mark_tree(const sheet_task *task, guint number, footing *from,
                           const ts_shape *tree, repeat repeated) {
    if (same_trees(task->answer, tree, &task->rules))
        return (task_mark){GRADED_RIGHT, NULL};
    if (goes_on(task, from, tree))
        return from->doubt               ? mark_refused(task, tree, from->doubt)
               : repeated == REPEAT_IDLE ? mark_refused(task, tree, NO_WORK)
                                         : (task_mark){GRADED_FOLLOWS, NULL};
    const footing sound = from->doubt ? (footing){0} : *from;
    g_autofree char *fault = why_no_attempt(task, sound.tree, tree);
    g_free(from->doubt);
    from->doubt = fault ? g_strdup_printf("this continues from your tree for task %u, which is too "
                                          "far from the right one to build on: %s",
                                          number, fault)
                        : NULL;
    return mark_wrong(task, &sound, tree);
}

/* One slip may leave a later task with nothing to do, and must not cost twice for it. But whoever
 * only copies a tree down the page has made no slip. */
static void refuse_copies(const task_list *sheet, const answer_file *answers, const repeat *repeats,
                          GArray *marks) {
    unsigned idle = 0, worked = 0;
    for (guint i = 0; i < marks->len; i++) {
        const bool point = earns_point(g_array_index(marks, task_mark, i).verdict);
        idle += repeats[i] == REPEAT_IDLE && !point;
        worked += repeats[i] == REPEAT_NONE && point;
    }
    for (guint i = 0; i < marks->len; i++) {
        task_mark *mark = &g_array_index(marks, task_mark, i);
        if (mark->verdict == GRADED_FOLLOWS && repeats[i] != REPEAT_NONE &&
            (idle > 1 || (worked == 0 && repeats[i] == REPEAT_EXCUSED)))
            *mark = mark_refused(task_at(sheet, i), answers->by_task[i].tree, NO_WORK);
    }
}

static task_mark mark_unusable(const sheet_task *task, const answer *given) {
    if (given->fault)
        return (task_mark){GRADED_UNREADABLE, g_strdup(given->fault)};
    return given->tree ? (task_mark){GRADED_ILLEGAL, name_foreign_key(given->tree, &task->rules)}
                       : (task_mark){GRADED_UNANSWERED, NULL};
}

static void clear_mark(void *element) {
    g_free(((task_mark *)element)->reason);
}

GArray *mark_answers(const task_list *sheet, const answer_file *answers) {
    GArray *marks = g_array_new(false, false, sizeof(task_mark));
    g_array_set_clear_func(marks, clear_mark);
    g_autoptr(GStringChunk) strings = g_string_chunk_new(STRING_BLOCK_BYTES);
    g_autoptr(GPtrArray) made = shape_array_new();
    repeat *repeats = g_new0(repeat, sheet->tasks->len);
    footing from = {0};
    for (guint i = 0; i < sheet->tasks->len; i++) {
        const sheet_task *task = task_at(sheet, i);
        if (!from.tree || !task->follows_on || same_trees(from.tree, task->start, &task->rules)) {
            g_free(from.doubt);
            from = (footing){0};
        }
        g_autoptr(ts_index) replayed = from.tree ? task_replay(task, from.tree, NULL, 0) : NULL;
        from.onward = NULL;
        if (replayed) {
            g_ptr_array_add(made, shape_of_index(replayed, strings));
            from.onward = made->pdata[made->len - 1];
        }
        const ts_shape *tree = answers->by_task[i].tree;
        g_autofree char *foreign = tree ? name_foreign_key(tree, &task->rules) : NULL;
        const bool usable = tree && !foreign;
        repeats[i] = usable ? repeat_of(task, &from, tree) : REPEAT_NONE;
        const task_mark mark = usable ? mark_tree(task, i + 1, &from, tree, repeats[i])
                                      : mark_unusable(task, &answers->by_task[i]);
        g_array_append_val(marks, mark);
        from.tree = usable ? tree : from.onward;
    }
    g_free(from.doubt);
    refuse_copies(sheet, answers, repeats, marks);
    g_free(repeats);
    return marks;
}
