/* The operation is acted out in every way that a book allows, and with each known mistake. One is
 * named only if it gives just the program's tree. */
#include "check/cause.h"

#include "check/cause/acting.h"
#include "check/cause/departure.h"
#include "check/cause/other_rule.h"
#include "facts/phrases.h"

/* ---- Explanations ---- */

enum { MOST_NAMED = 2 };

typedef struct {
    char *words;
    int doubt;
} explanation;

static void explanation_clear(gpointer element) {
    g_free(((explanation *)element)->words);
}

static GArray *explanations_new(void) {
    GArray *all = g_array_new(false, false, sizeof(explanation));
    g_array_set_clear_func(all, explanation_clear);
    return all;
}

/* Takes over the words, which are NULL for a way that has nothing to say. */
static void consider(GArray *all, char *words, int doubt) {
    for (guint i = 0; i < all->len; i++) {
        explanation *known = &g_array_index(all, explanation, i);
        if (g_strcmp0(known->words, words) == 0) {
            known->doubt = MIN(known->doubt, doubt);
            g_free(words);
            return;
        }
    }
    g_array_append_vals(all, &(explanation){words, doubt}, 1);
}

static int compare_doubts(gconstpointer a, gconstpointer b, G_GNUC_UNUSED gpointer context) {
    return ((const explanation *)a)->doubt - ((const explanation *)b)->doubt;
}

/* The likeliest, with any that is within `margin` of it. NULL if those are more than `most`. */
static char *likeliest(GArray *all, int margin, guint most) {
    g_array_sort_with_data(all, compare_doubts, NULL);
    const explanation *ranked = (const explanation *)(gconstpointer)all->data;
    guint count = 0;
    while (count < all->len && ranked[count].doubt <= ranked[0].doubt + margin)
        count++;
    if (count == 0 || count > most)
        return NULL;
    return count == 1 ? g_strdup(ranked[0].words)
                      : g_strconcat(ranked[0].words, "; or else, ", ranked[1].words, NULL);
}

/* ---- The three questions ---- */

/* `is_sound` is set if the tree is legal, and some book's choices give it with no mistake. */
static char *name_mistake(const attempt *start, const draft *printed, bool is_legal,
                          bool *is_sound) {
    g_auto(attempt) way = *start;
    g_autoptr(GArray) found = explanations_new();
    int without_mistake = G_MAXINT;
    way.may_err = true;
    attempt_begin(&way);
    do {
        act_out(&way);
        if (way.root->digest == printed->digest && way.made == NO_MISTAKE)
            without_mistake = MIN(without_mistake, way.oddness);
        else if (way.root->digest == printed->digest)
            consider(found, mistake_in_words(way.made, &way.made_in), way.oddness);
    } while (attempt_next(&way));

    /* Where odd choices alone give the tree, a mistake that comes on top of them has done nothing.
     */
    for (guint i = found->len; i-- > 0;)
        if (g_array_index(found, explanation, i).doubt >= without_mistake)
            g_array_remove_index(found, i);
    *is_sound = is_legal && without_mistake < G_MAXINT;
    return *is_sound || attempts_gave_up(&way) ? NULL : likeliest(found, 1, MOST_NAMED);
}

static char *name_departure(const attempt *start, const draft *printed) {
    g_auto(attempt) way = *start;
    g_autoptr(GArray) found = explanations_new();
    attempt_begin(&way);
    do {
        int evidence;
        act_out(&way);
        char *words = find_departure(&way, printed, &evidence);
        consider(found, words, -2 * evidence - (words != NULL));
    } while (attempt_next(&way));
    return attempts_gave_up(&way) ? NULL : likeliest(found, 0, 1);
}

/* The words for the steps, each once. Adding or removing the key counts only if it is all. */
static GPtrArray *tasks_of(const attempt *way) {
    GPtrArray *tasks = g_ptr_array_new();
    for (guint i = 0; i < way->deeds->len; i++) {
        const deed *it = &g_array_index(way->deeds, deed, i);
        if ((it->type > DEED_REMOVE || way->deeds->len == 1) &&
            !g_ptr_array_find(tasks, deed_as_task(it), NULL))
            g_ptr_array_add(tasks, (gpointer)deed_as_task(it));
    }
    return tasks;
}

static bool has_a_repair(const attempt *way) {
    for (guint i = 0; i < way->deeds->len; i++)
        if (g_array_index(way->deeds, deed, i).parent)
            return true;
    return false;
}

static const char *task_list(phrases *words, const GPtrArray *tasks) {
    return listed(words, (const char *const *)tasks->pdata, (int)tasks->len);
}

/* Where the given rules need no repair, the one that other rules need is the better clue. */
static char *name_tasks(const attempt *start, bool only_repairs) {
    g_auto(phrases) words = phrases_about(NULL);
    g_auto(attempt) way = *start;
    attempt_begin(&way);
    act_out(&way);
    g_autoptr(GPtrArray) own = tasks_of(&way);
    const bool is_plain = !has_a_repair(&way);
    if (is_plain && only_repairs)
        return NULL;
    bool by_any_rules = true;
    const char *otherwise = "";
    while (attempt_next(&way)) {
        act_out(&way);
        g_autoptr(GPtrArray) other = tasks_of(&way);
        for (guint i = 0; i < own->len; i++)
            by_any_rules &= g_ptr_array_find(other, own->pdata[i], NULL) != 0;
        if (is_plain && !*otherwise && has_a_repair(&way))
            otherwise =
                phrase(&words, "; %s program may have to %s",
                       way.chosen.direction == TS_TOP_DOWN ? "a top-down" : "another book's",
                       task_list(&words, other));
    }
    return g_strconcat(by_any_rules ? "" : "by the given rules, ", "this operation has to ",
                       task_list(&words, own), otherwise, NULL);
}

/* ---- The whole ---- */

/* A B+-tree may show on which side its equal keys live, whatever the rules say. */
static void settle_equal_side(attempt *start, const ts_shape *before) {
    ts_rules other = start->given;
    other.equal = other.equal == TS_LEFT ? TS_RIGHT : TS_LEFT;
    if (other.kind != TS_BPLUS || !is_legal_under(&other, before))
        return;
    start->either_equal = is_legal_under(&start->given, before);
    if (!start->either_equal)
        start->given = other;
}

char *name_cause(const wrong_step *wrong) {
    const tree_change change = {wrong->rules, wrong->before, wrong->kind == OP_INSERT, wrong->key,
                                wrong->after};
    if (wrong->after && rules_make_change(wrong->rules, &change))
        return NULL;
    const bool is_legal = wrong->after && is_legal_under(wrong->rules, wrong->after);
    char *words = is_legal ? name_other_choices(&change) : NULL;
    attempt start = {.given = ts_rules_in_force(wrong->rules), .inserts = change.inserts};
    if (words || !can_act_out(&start.given) || !whole_number(wrong->key, &start.key))
        return words;
    g_autoptr(GPtrArray) pool = draft_pool_new();
    start.before = draft_of_shape(pool, wrong->before);
    if (!start.before)
        return NULL;
    settle_equal_side(&start, wrong->before);
    const draft *printed = wrong->after  ? draft_of_shape(pool, wrong->after)
                           : wrong->line ? draft_of_line(pool, wrong->line)
                                         : NULL;
    bool is_sound = false;
    if (printed)
        words = name_mistake(&start, printed, is_legal, &is_sound);
    if (is_sound && changes_no_key(&start))
        return g_strdup("the program splits or fills nodes on the way down, even when no key is "
                        "added or removed; treestep looks for the key first");
    if (is_sound)
        return NULL;
    if (printed && !words)
        words = name_departure(&start, printed);
    return words ? words : name_tasks(&start, wrong->after != NULL);
}
