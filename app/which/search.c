#include "which/search.h"

#include "which/likelihood.h"

/* Work is counted in keys inserted or deleted, so an answer does not depend on the machine. */
enum {
    CANDIDATE_WORK = 4,
    QUICK_WORK = 50000,
    ALL_RIVALS_WORK = 600000,
    LONG_SCENE_WORK = 2000000
};
enum { RIVAL_WORK = 40000, RARE_WORK = 200000 };

/* Together these multiply the candidates, so those that have them share a limit of their own. */
#define RARE_RULES (RULE(MEDIAN) | RULE(OTHER_SIBLING) | RULE(STAR_ROOT) | RULE(POOL))
static const size_t thorough_work[STAGE_COUNT] = {
    [OWN_SIZE] = 50000000, [OTHER_MAX_KEYS] = 400000, [IN_BYTES] = 200000};

typedef struct {
    candidate lines;
    rule_set open; /* the rules that its descendants may add */
} branch;

struct search {
    const example *scene;
    effort how;
    finding found;
    bool ended;
    guint goal; /* the moves to pass */
    stage at;
    size_t work;
    size_t work_at_fit, rare_work; /* of that */
    size_t nearest_distance;
    GPtrArray *books;
    GPtrArray *waiting; /* for each cost, an array of branch or NULL */
    guint cost, next;   /* the branch to try: its array, and its place there */
};

static void free_branches(gpointer branches) {
    if (branches)
        g_array_unref(branches);
}

static void add_branch(search *self, candidate lines, rule_set open) {
    if ((guint)lines.cost >= self->waiting->len)
        g_ptr_array_set_size(self->waiting, lines.cost + 1);
    if (!self->waiting->pdata[lines.cost])
        self->waiting->pdata[lines.cost] = g_array_new(false, false, sizeof(branch));
    g_array_append_vals(self->waiting->pdata[lines.cost], &(branch){lines, open}, 1);
    self->work += CANDIDATE_WORK;
}

static candidate priced_with(const search *self, const candidate *lines, ts_rule rule, int value) {
    candidate longer = candidate_with(lines, rule, value);
    ts_rules rules = self->scene->start.rules;
    ts_rule_set(&rules, rule, value);
    longer.cost += cost_of_rule(self->books, &rules, rule);
    return longer;
}

static int leaf_share(const ts_rules *rules, int fill) {
    return (ts_max_size(rules, true) * fill + 99) / 100;
}

static int roundness(int fill) {
    return (fill % 25 == 0) * 2 + (fill % 10 == 0) + (fill % 5 == 0);
}

/* Of the fills that give a leaf the same share, the present or else the roundest stands for all. */
static bool is_needless_fill(const ts_rules *rules, int fill) {
    const ts_rule_info *about = ts_rule_about(TS_RULE_FILL);
    for (int other = about->least; other <= about->most; other++)
        if (leaf_share(rules, other) == leaf_share(rules, fill) &&
            (other == rules->fill || roundness(other) > roundness(fill) ||
             (roundness(other) == roundness(fill) && other < fill)))
            return true;
    return false;
}

/* Whether the line would do nothing that another does not, once only `open` rules can change. */
static bool is_needless(const search *self, const ts_rules *rules, ts_rule rule, int value,
                        rule_set open) {
    if (value == ts_rule_get(rules, rule))
        return true;
    if (self->scene->changes_rules || (open & SIZE_RULES))
        return false;
    if (rule == TS_RULE_LEAF_KEYS)
        return rules->leaf_keys == 0 && value == rules->max_keys;
    return rule == TS_RULE_FILL && is_needless_fill(rules, value);
}

/* A child leaves alone the blamed rules before its own, so no candidate is made twice. */
static void branch_out(search *self, const branch *failed, rule_set blamed) {
    const ts_rules rules = candidate_rules(&failed->lines, self->scene, &self->scene->start);
    rule_set open = failed->open;
    for (ts_rule rule = 0; rule < TS_RULE_COUNT; rule++) {
        if (!has_rule(blamed & open, rule))
            continue;
        open &= ~(1U << rule);
        g_autoptr(GArray) values = values_of(rule, self->scene, &rules);
        for (guint i = 0; i < values->len; i++) {
            const int value = g_array_index(values, int, i);
            if (!is_needless(self, &rules, rule, value, open))
                add_branch(self, priced_with(self, &failed->lines, rule, value), open);
        }
    }
}

static void keep_if_nearest(search *self, const candidate *lines, trial *run) {
    finding *found = &self->found;
    if (found->fits || run->passed + 1 != self->goal || self->at > found->best_stage)
        return;
    const move *missed = move_at(self->scene, TS_DUPLICATES_REJECT, run->passed);
    if (missed->type != MOVE_EXPECT)
        return;
    const size_t distance =
        tree_distance(view_of_shape(missed->tree->shape), view_of_node(ts_root(run->index)),
                      self->scene->start.rules.key_type);
    if (found->nearest_tree && distance >= self->nearest_distance)
        return;
    g_clear_pointer(&found->nearest_tree, ts_destroy);
    found->nearest_tree = g_steal_pointer(&run->index);
    found->nearest = *lines;
    self->nearest_distance = distance;
}

/* From the first fit on, the search only looks for its rivals. */
static void add_fit(search *self, const candidate *lines) {
    finding *found = &self->found;
    if (!found->fits) {
        finding_clear(found);
        self->goal = move_count(self->scene);
        self->work_at_fit = self->work;
        *found = (finding){.fits = true,
                           .possible = true,
                           .best = *lines,
                           .best_stage = self->at,
                           .passed = self->goal,
                           .rivals = g_array_new(false, false, sizeof(candidate))};
    }
    g_array_append_vals(found->rivals, lines, 1);
}

/* Whether it only adds lines to some that fit. */
static bool extends_a_fit(const search *self, const candidate *lines) {
    for (guint i = 0; self->found.fits && i < self->found.rivals->len; i++) {
        const candidate *fit = &g_array_index(self->found.rivals, candidate, i);
        bool extends = (fit->lines & ~lines->lines) == 0;
        for (ts_rule rule = 0; extends && rule < TS_RULE_COUNT; rule++)
            extends = !has_rule(fit->lines, rule) || fit->values[rule] == lines->values[rule];
        if (extends)
            return true;
    }
    return false;
}

/* Whether it reaches the goal but not the end, and so ends the round. */
static bool try_branch(search *self, const branch *next) {
    const bool is_rare = (next->lines.lines & RARE_RULES) != 0;
    if (is_rare && self->rare_work > RARE_WORK) {
        self->found.rare_cut_short = true;
        return false;
    }
    if (extends_a_fit(self, &next->lines))
        return false;
    rule_set blamed;
    if (is_ruled_out(self->scene, &next->lines, self->goal, &blamed)) {
        branch_out(self, next, blamed);
        return false;
    }
    g_auto(trial) run = trial_run(self->scene, &next->lines);
    self->work += run.work;
    self->rare_work += is_rare ? run.work : 0;
    const bool whole = run.passed == move_count(self->scene);
    if (whole &&
        (self->how == ALL_RIVALS || self->found.fits || is_confirmed(self->scene, &next->lines))) {
        add_fit(self, &next->lines);
        return false;
    }
    if (whole || run.passed < self->goal) {
        keep_if_nearest(self, &next->lines, &run);
        branch_out(self, next, run.blamed);
        return false;
    }
    finding_clear(&self->found);
    self->found = (finding){
        .possible = true, .best = next->lines, .best_stage = self->at, .passed = run.passed};
    return true;
}

static bool order_can_mean(const example *scene, int keys) {
    const ts_rule_info *about = ts_rule_about(TS_RULE_ORDER_MEANS);
    for (int i = 0; i < about->choice_count; i++) {
        const ts_order_meaning meaning = (ts_order_meaning)about->choices[i].value;
        const bool allowed =
            !(scene->start.own & RULE(ORDER_MEANS)) || meaning == scene->start.rules.order_means;
        if (allowed && ts_order_to_max_keys(meaning, scene->start.order) == keys)
            return true;
    }
    return false;
}

static void add_roots(search *self) {
    const example *scene = self->scene;
    const candidate least = candidate_of_form(scene);
    if (self->at == OWN_SIZE) {
        add_branch(self, least, free_rules(scene));
        return;
    }
    const bool in_bytes = self->at == IN_BYTES;
    const ts_rule rule = in_bytes ? TS_RULE_PAGE_SIZE : TS_RULE_MAX_KEYS;
    if (has_rule(scene->start.own, rule) || (!in_bytes && scene->start.order == 0))
        return;
    g_autoptr(GArray) values = values_of(rule, scene, &scene->start.rules);
    for (guint i = 0; i < values->len; i++) {
        const int value = g_array_index(values, int, i);
        if (in_bytes ? value != scene->start.rules.page_size : !order_can_mean(scene, value))
            add_branch(self, priced_with(self, &least, rule, value),
                       free_rules(scene) & ~(in_bytes ? 0 : RULE(ORDER_MEANS)));
    }
}

/* The cheapest that waits, or NULL. It is valid until another is added at the same cost. */
static const branch *next_branch(search *self) {
    for (; self->cost < self->waiting->len; self->cost++, self->next = 0) {
        const GArray *branches = self->waiting->pdata[self->cost];
        if (branches && self->next < branches->len)
            return &g_array_index(branches, branch, self->next);
        free_branches(g_steal_pointer(&self->waiting->pdata[self->cost]));
    }
    return NULL;
}

static void begin_stage(search *self, stage at) {
    static const stage last[] = {[THOROUGH] = IN_BYTES,
                                 [QUICK] = OTHER_MAX_KEYS,
                                 [ALL_RIVALS] = OWN_SIZE,
                                 [LONG_SCENE] = OWN_SIZE};
    self->ended = at > last[self->how];
    if (self->ended)
        return;
    self->at = at;
    self->work = self->rare_work = self->nearest_distance = 0;
    self->cost = self->next = 0;
    g_ptr_array_set_size(self->waiting, 0);
    add_roots(self);
}

static size_t most_work(const search *self) {
    static const size_t limits[] = {
        [QUICK] = QUICK_WORK, [ALL_RIVALS] = ALL_RIVALS_WORK, [LONG_SCENE] = LONG_SCENE_WORK};
    return self->how == THOROUGH ? thorough_work[MIN(self->at, IN_BYTES)] : limits[self->how];
}

/* A rival may yet come first for being a book's. The homework check has tried the books itself. */
static bool may_be_a_rival(const search *self, const branch *next) {
    static const int margin[] = {[THOROUGH] = COST_OF_NO_BOOK,
                                 [ALL_RIVALS] = COST_OF_A_RULE,
                                 [LONG_SCENE] = COST_OF_NO_BOOK};
    return next && self->how != QUICK && self->work - self->work_at_fit <= RIVAL_WORK &&
           next->lines.cost <= self->found.best.cost + margin[self->how];
}

/* The cheapest lines for the first moves are the cheapest for all that they happen to pass, so each
 * round aims just one move past the best so far, and the round that fails names the obstacle. */
bool search_step(search *self) {
    if (self->ended)
        return false;
    const branch *next = next_branch(self);
    if (self->found.fits && !may_be_a_rival(self, next)) {
        self->ended = true;
    } else if (!next || self->work > most_work(self)) {
        self->found.cut_short[self->at] |= next != NULL;
        begin_stage(self, self->found.fits ? STAGE_COUNT : self->at + 1);
    } else {
        self->next++;
        if (try_branch(self, next)) {
            self->goal = self->found.passed + 1;
            begin_stage(self, OWN_SIZE);
        }
    }
    return !self->ended;
}

search *search_new(const example *scene, effort how) {
    search *self = g_new(search, 1);
    *self = (search){.scene = scene,
                     .how = how,
                     .goal = how == ALL_RIVALS ? move_count(scene) : 0,
                     .books = known_books(),
                     .waiting = g_ptr_array_new_with_free_func(free_branches)};
    begin_stage(self, OWN_SIZE);
    return self;
}

void search_free(search *self) {
    finding_clear(&self->found);
    g_ptr_array_unref(self->books);
    g_ptr_array_unref(self->waiting);
    g_free(self);
}

const finding *search_finding(const search *self) {
    return &self->found;
}

finding search_rules(const example *scene, effort how) {
    search *self = search_new(scene, how);
    while (search_step(self))
        continue;
    const finding found = self->found;
    self->found = (finding){0};
    search_free(self);
    return found;
}

void finding_clear(finding *self) {
    g_clear_pointer(&self->nearest_tree, ts_destroy);
    g_clear_pointer(&self->rivals, g_array_unref);
}
