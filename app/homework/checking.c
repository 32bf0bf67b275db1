#include "homework/checking.h"

#include "exercise/shapes.h"
#include "homework/running.h"
#include "homework/verdict.h"
#include "lesson/trees/tree_report.h"
#include "text/key_text.h"

/* The key comes first, since it tells what the task leaves open. */
typedef enum {
    EXPLAINING_KEY,
    EXPLAINING_MINE,
    HUNTING_KEY,
    HUNTING_MINE,
    JUDGING_KEY,
    JUDGING_MINE,
    CONCLUDING,
    DONE,
} phase;

struct checking {
    assignment *task;
    convention likeliest; /* of those that can do the task */
    inquiry key, mine;
    phase at;
    homework_report report;
};

/* ---- Before the work ---- */

static bool refuse(homework_part part, const char *why, homework_part *faulty, GError **error) {
    g_autofree char *safe = printable(why);
    g_set_error_literal(error, LESSON_ERROR, LESSON_ERROR_INPUT, safe);
    if (faulty)
        *faulty = part;
    return false;
}

static bool refuse_start(const assignment *task, homework_part *faulty, GError **error) {
    const ts_shape *start = task->trees[PART_START];
    const ts_rules rules = ts_rules_in_force(&task->rules);
    g_autoptr(ts_index) index = NULL;
    ts_violation violation;
    if (!start || ts_create(&rules, NULL, &index) != TS_OK ||
        ts_load(index, start, &violation) != TS_BAD_TREE)
        return refuse(PART_TASK,
                      "No rules can do this task. A bulk load needs an empty tree, and each "
                      "tree and key must suit the rules.",
                      faulty, error);
    g_autofree char *fault = describe_violation(&violation, view_of_shape(start), &rules);
    g_autofree char *why = g_strdup_printf("The start tree is not a legal %s: %s.",
                                           ts_kind_about(rules.kind)->title, fault);
    return refuse(PART_START, why, faulty, error);
}

static bool can_begin(checking *self, homework_part *faulty, GError **error) {
    const assignment *task = self->task;
    for (homework_part part = 0; part < PART_COUNT; part++)
        if (task->problems[part])
            return refuse(part, task->problems[part], faulty, error);
    g_autoptr(GArray) all = conventions_for(task, AS_THE_TASK_SAYS, NULL);
    for (guint i = 0; i < all->len; i++) {
        self->likeliest = *convention_at(all, i);
        g_autoptr(ts_index) index = run_task(task, &self->likeliest.rules);
        if (index)
            return true;
    }
    return refuse_start(task, faulty, error);
}

checking *checking_new(const homework *given, homework_part *faulty, GError **error) {
    checking *self = g_new0(checking, 1);
    self->task = assignment_new(given);
    self->key = (inquiry){.part = PART_KEY, .tree = self->task->trees[PART_KEY]};
    self->mine = (inquiry){.part = PART_MINE, .tree = self->task->trees[PART_MINE]};
    if (can_begin(self, faulty, error))
        return self;
    checking_free(self);
    return NULL;
}

static void inquiry_clear(inquiry *self) {
    g_clear_pointer(&self->rules, explaining_free);
    g_clear_pointer(&self->slips, slip_hunt_free);
}

void checking_free(checking *self) {
    if (!self)
        return;
    for (size_t i = 0; i < G_N_ELEMENTS(self->report.verdicts); i++) {
        tree_verdict *it = &self->report.verdicts[i];
        g_free(it->heading);
        g_free(it->text);
        g_free(it->offer);
        g_free(it->lesson);
    }
    g_free(self->report.headline);
    inquiry_clear(&self->key);
    inquiry_clear(&self->mine);
    assignment_free(self->task);
    g_free(self);
}

/* ---- The work ---- */

static bool fits_at_size(const inquiry *it, const ts_rules *rules) {
    const GArray *fits = explaining_fits(it->rules);
    for (guint i = 0; i < fits->len; i++)
        if (have_one_size(&convention_at(fits, i)->rules, rules))
            return true;
    return false;
}

/* Where the task names no kind or no size, the student's tree must have the key's. */
static GArray *conventions_of(const checking *self, const inquiry *it, const inquiry *other) {
    const assignment *task = self->task;
    const convention *like = inquiry_fit(other);
    const bool odd =
        it->part == PART_KEY || (like && like->rules.leaf_keys != task->rules.leaf_keys);
    GArray *all =
        conventions_for(task, odd ? AND_ODD_LEAVES : AS_THE_TASK_SAYS, like ? &like->rules : NULL);
    if (!like)
        return all;
    for (guint i = all->len; it->part == PART_MINE && i-- > 0;) {
        const ts_rules *rules = &convention_at(all, i)->rules;
        if (rules->kind != like->rules.kind || (!task->sized && !fits_at_size(other, rules)))
            g_array_remove_index(all, i);
    }
    convention same = *like;
    same.cost = all->len > 0 ? convention_at(all, 0)->cost : 0;
    return g_array_prepend_val(all, same);
}

static bool explain(checking *self, inquiry *it, const inquiry *other) {
    if (it->rules)
        return explaining_step(it->rules);
    const convention *like = inquiry_fit(other);
    it->rules = explaining_new(self->task, it->tree, conventions_of(self, it, other),
                               like ? &like->rules : NULL);
    return true;
}

/* Whether the student's tree fits only because the order is taken to mean another size, and is
 * illegal at this one. A forgotten split looks just like that. */
static bool needs_other_order(const checking *self, const ts_rules *usual) {
    const convention *fit = inquiry_fit(&self->mine);
    if (!fit || self->task->order == 0 || fit->rules.max_keys == usual->max_keys ||
        fit->rules.kind != usual->kind || fit->rules.child_keys != usual->child_keys ||
        (inquiry_fit(&self->key) && fits_at_size(&self->key, &fit->rules)))
        return false;
    ts_rules resized = fit->rules;
    copy_rules(&resized, usual, SIZE_RULES);
    g_autoptr(ts_index) index =
        index_of_shape(self->mine.tree, ts_rules_check(&resized, NULL) ? &resized : usual);
    return !index;
}

static GArray *only_of_size(GArray *all, const ts_rules *size) {
    for (guint i = all->len; size && i-- > 0;)
        if (!have_one_size(&convention_at(all, i)->rules, size))
            g_array_remove_index(all, i);
    return all;
}

static bool hunt(checking *self, inquiry *it, const inquiry *other) {
    if (it->slips)
        return slip_hunt_step(it->slips);
    it->rare = inquiry_fit(it) ? rarity_of_fit(self->task, it, other) : COMMON;
    /* The key has now settled the kind and the size, so any other is a slip. */
    const convention *keys = it->part == PART_MINE ? inquiry_fit(other) : NULL;
    const ts_rules *usual = keys ? &keys->rules : &self->task->rules;
    if (it->part == PART_MINE && needs_other_order(self, usual)) {
        it->rare = OTHER_ORDER;
        it->is_overruled = keys || self->task->book;
    }
    if (inquiry_fit(it) && it->rare == COMMON)
        return false;
    it->slips = slip_hunt_new(
        self->task, it->tree,
        only_of_size(conventions_of(self, it, other), it->rare == OTHER_ORDER ? usual : NULL),
        keys ? &keys->rules : NULL);
    return true;
}

static void judge(checking *self, inquiry *it, const inquiry *other) {
    tree_verdict *out = &self->report.verdicts[it->part == PART_KEY && other->tree];
    if (inquiry_fit(it))
        judge_right_tree(self->task, it, other, out);
    else
        judge_wrong_tree(self->task, it, out);
    out->heading = g_strdup(it->part == PART_KEY ? "The answer key" : "Your tree");
    self->report.count++;
}

static const char *headline_for_wrong(const inquiry *mine) {
    if (mine->is_overruled)
        return "Your tree has the wrong node size, or a repair is missing.";
    return explaining_gave_up(mine->rules) && !slip_hunt_found(mine->slips, 0)
               ? "No rules were found that give your tree."
               : "Your tree has a mistake.";
}

static const char *headline_for_doubtful(const inquiry *mine) {
    return mine->rare == OTHER_ORDER
               ? "Your tree is right only if your course counts the order another way."
               : "Your tree is right only by unusual rules.";
}

static const char *headline_for_both(const checking *self, bool equal) {
    const bool key = inquiry_fit(&self->key), mine = inquiry_fit(&self->mine);
    if (equal)
        return key ? "Your tree is the same as the key's."
                   : "Your tree is the same as the key's, but no rules give it. Was the task read "
                     "correctly?";
    if (!mine)
        return key ? headline_for_wrong(&self->mine)
                   : "No rules give either tree. Was the task read correctly?";
    if (self->mine.disobeys)
        return "Your tree follows other rules than the task asks for.";
    if (self->mine.rare >= UNUSUAL)
        return headline_for_doubtful(&self->mine);
    if (!key)
        return "Your tree is right. The key seems to have a mistake.";
    return self->key.disobeys
               ? "Your tree is right. The key follows other rules than the task asks for."
               : "Both trees are right, by different rules.";
}

static const char *headline_for_one(const inquiry *it) {
    if (it->part == PART_KEY)
        return !inquiry_fit(it) ? "No rules give the key's tree."
               : it->disobeys   ? "The key follows other rules than the task asks for."
                                : "There are rules that give the key's tree.";
    return !inquiry_fit(it)            ? headline_for_wrong(it)
           : it->disobeys              ? "Your tree follows other rules than the task asks for."
           : it->rare >= UNUSUAL       ? headline_for_doubtful(it)
           : inquiry_fit(it)->is_plain ? "Your tree is right."
                                       : "Your tree is right, if your course has these rules.";
}

static void conclude(checking *self) {
    homework_report *report = &self->report;
    const inquiry *first = self->mine.tree ? &self->mine : &self->key;
    if (!first->tree) {
        give_answer(self->task, &self->likeliest, &report->verdicts[report->count++]);
        report->verdicts[0].heading = g_strdup("The answer");
        report->headline = g_strdup("Here is the answer.");
        report->good = true;
        return;
    }
    tree_path path;
    const bool both = self->mine.tree && self->key.tree;
    const bool equal =
        both && !find_difference(view_of_shape(self->mine.tree), view_of_shape(self->key.tree),
                                 self->task->rules.key_type, &path);
    report->headline = g_strdup(both ? headline_for_both(self, equal) : headline_for_one(first));
    report->good =
        inquiry_fit(first) && (equal || !(first->disobeys || self->mine.rare >= UNUSUAL));
}

/* Returns whether the phase goes on. */
static bool step_in_phase(checking *self) {
    const bool of_key =
        self->at == EXPLAINING_KEY || self->at == HUNTING_KEY || self->at == JUDGING_KEY;
    inquiry *it = of_key ? &self->key : &self->mine;
    const inquiry *other = of_key ? &self->mine : &self->key;
    if (self->at == CONCLUDING)
        conclude(self);
    else if (it->tree && self->at <= EXPLAINING_MINE)
        return explain(self, it, other);
    else if (it->tree && self->at <= HUNTING_MINE)
        return hunt(self, it, other);
    else if (it->tree)
        judge(self, it, other);
    return false;
}

work_status checking_work(checking *self, gint64 deadline, G_GNUC_UNUSED GError **error) {
    do
        if (self->at != DONE && !step_in_phase(self))
            self->at++;
    while (self->at != DONE && g_get_monotonic_time() < deadline);
    return self->at == DONE ? WORK_DONE : WORK_GOES_ON;
}

const homework_report *checking_report(const checking *self) {
    return self->at == DONE ? &self->report : NULL;
}
