#include "homework/slips.h"

#include "homework/pencil.h"
#include "homework/rule_phrases.h"
#include "homework/running.h"
#include "text/key_text.h"

enum {
    MOST_WORK = 700000, /* in keys inserted or deleted */
    COST_OF_A_WRONG_KEY = 10,
    COST_OF_ANOTHER_RULE = 40,
    COST_OF_ANOTHER_ORDER = 60,
    COST_OF_MISREADING = 30,
    COST_OF_MISCOUNTING = 150, /* a size that the task gives in so many words */
    COST_OF_A_NEW_HABIT = 15,
    COST_OF_A_RIVAL = 60, /* a slip that costs so much more than the best is not worth a word */
    MOST_STRANGERS = 3,
};

typedef enum {
    BY_PENCIL,  /* `at` is an occasion, and `how` says if it is made each time from there on */
    LEFT_OUT,   /* `at` is an operation, as for the rest */
    CUT_SHORT,  /* all from there on are left out */
    MISCOPIED,  /* `how` is the key taken in its place, among the strangers */
    MOVED,      /* `how` is the place at which it was done */
    SORTED,     /* the inserts from there on are done in ascending order */
    OTHER_RULE, /* `rule` has the value `how` */
    MISREAD,    /* `at` is a convention that goes against the task */
} guess_type;

typedef struct {
    guess_type type;
    guint at;
    int how;
    ts_rule rule;
    int cost;
} guess;

struct slip_hunt {
    const assignment *task;
    const ts_shape *tree;
    GArray *tried, *misread; /* of convention */
    guint next_convention;
    const convention *by;
    GArray *guesses; /* for `by` */
    guint next_guess;
    pencil *hand;
    GArray *occasions; /* of occasion, under `by` */
    GArray *strangers; /* of ts_key: in the tree, but nowhere in the task */
    size_t work;
    slip found[2];
};

static bool task_has_key(const assignment *task, const GArray *start, ts_key key) {
    const ts_key_type type = task->rules.key_type;
    for (guint i = 0; i < task->chores->len; i++) {
        const chore *it = chore_at(task->chores, i);
        if (it->type == MOVE_INSERT && ts_key_compare(type, it->key, key) == 0)
            return true;
    }
    for (guint i = 0; i < start->len; i++)
        if (ts_key_compare(type, g_array_index(start, ts_key, i), key) == 0)
            return true;
    return false;
}

/* The keys that a miscopied insert may have become, and those that a delete may have hit. */
static void find_strangers(slip_hunt *self, bool of_deletes) {
    const assignment *task = self->task;
    g_autoptr(GArray) start =
        shape_keys(task->trees[PART_START] ? task->trees[PART_START] : &(ts_shape){0}, false);
    g_autoptr(ts_index) right = run_task(task, &convention_at(self->tried, 0)->rules);
    g_autoptr(GArray) has = entries_of(view_of_shape(self->tree), task->rules.kind);
    if (!right)
        return;
    g_autoptr(GArray) needs = entries_of(view_of_node(ts_root(right)), task->rules.kind);
    const GArray *keys = of_deletes ? needs : has;
    for (guint i = 0, found = 0; i < keys->len && found < MOST_STRANGERS; i++) {
        const ts_key key = g_array_index(keys, ts_key, i);
        bool is_strange =
            of_deletes || (!ts_contains(right, key) && !task_has_key(task, start, key));
        for (guint j = 0; of_deletes && is_strange && j < has->len; j++)
            is_strange =
                ts_key_compare(task->rules.key_type, g_array_index(has, ts_key, j), key) != 0;
        if (!is_strange)
            continue;
        const ts_key kept = {g_string_chunk_insert_len(task->strings, key.text, (gssize)key.length),
                             key.length};
        g_array_append_val(self->strangers, kept);
        found++;
    }
}

slip_hunt *slip_hunt_new(const assignment *task, const ts_shape *tree, GArray *tried,
                         const ts_rules *settled) {
    assignment narrowed = *task;
    if (settled) {
        narrowed.rules = plain_rules_for(task, settled);
        narrowed.sized = narrowed.kind_known = true;
    }
    slip_hunt *self = g_new(slip_hunt, 1);
    *self = (slip_hunt){task,
                        tree,
                        tried,
                        conventions_for(&narrowed, AGAINST_THE_TASK, NULL),
                        .guesses = g_array_new(false, false, sizeof(guess)),
                        .hand = pencil_new(task, tree),
                        .strangers = g_array_new(false, false, sizeof(ts_key))};
    if (tried->len > 0) {
        find_strangers(self, false);
        find_strangers(self, true);
    }
    return self;
}

void slip_hunt_free(slip_hunt *self) {
    g_array_unref(self->tried);
    g_array_unref(self->misread);
    g_array_unref(self->guesses);
    g_array_unref(self->strangers);
    g_clear_pointer(&self->occasions, g_array_unref);
    pencil_free(self->hand);
    g_free(self->found[0].words);
    g_free(self->found[1].words);
    g_free(self);
}

/* ---- What to try ---- */

static void add_guess(slip_hunt *self, guess_type type, guint at, int how, int cost) {
    g_array_append_vals(self->guesses, &(guess){type, at, how, TS_RULE_COUNT, cost}, 1);
}

static void guess_other_rules(slip_hunt *self, guint at) {
    const ts_rules *rules = &self->by->rules;
    for (ts_rule rule = 0; rule < TS_RULE_COUNT; rule++) {
        const ts_rule_info *about = ts_rule_about(rule);
        if (!has_rule(CONVENTIONS, rule) || !ts_rule_applies(rules, rule))
            continue;
        for (int i = 0; i < about->choice_count; i++) {
            ts_rules other = *rules;
            ts_rule_set(&other, rule, about->choices[i].value);
            const guint against =
                self->task->books->len - books_agreeing(self->task->books, &other, rule);
            if (about->choices[i].value != ts_rule_get(rules, rule) &&
                against < self->task->books->len)
                g_array_append_vals(self->guesses,
                                    &(guess){OTHER_RULE, at, about->choices[i].value, rule,
                                             COST_OF_ANOTHER_RULE + (int)against},
                                    1);
        }
    }
}

static void guess_at_chore(slip_hunt *self, guint at) {
    const GArray *chores = self->task->chores;
    const chore *it = chore_at(chores, at);
    if (!it->key.text)
        return;
    add_guess(self, LEFT_OUT, at, 0, COST_OF_A_WRONG_KEY);
    if (at > 0 && at + 1 < chores->len)
        add_guess(self, CUT_SHORT, at, 0, COST_OF_A_WRONG_KEY + 1);
    for (guint i = 0; i < self->strangers->len; i++)
        add_guess(self, MISCOPIED, at, (int)i, COST_OF_A_WRONG_KEY + 2);
    if (it->type == MOVE_INSERT && (at == 0 || it[-1].type != MOVE_INSERT))
        add_guess(self, SORTED, at, 0, COST_OF_MISREADING);
    if (at + 1 < chores->len)
        add_guess(self, MOVED, at, (int)at + 1, COST_OF_ANOTHER_ORDER);
    guess_other_rules(self, at);
}

static int compare_guesses(gconstpointer a, gconstpointer b, G_GNUC_UNUSED gpointer context) {
    return ((const guess *)a)->cost - ((const guess *)b)->cost;
}

static void list_guesses(slip_hunt *self) {
    g_array_set_size(self->guesses, self->next_guess = 0);
    g_clear_pointer(&self->occasions, g_array_unref);
    g_autoptr(ts_index) right = run_task(self->task, &self->by->rules);
    if (!right)
        return;
    self->occasions = pencil_occasions(self->hand, &self->by->rules);
    unsigned met = 0;
    for (guint i = 0; i < self->occasions->len; i++) {
        const blunder type = g_array_index(self->occasions, occasion, i).type;
        add_guess(self, BY_PENCIL, i, false, blunder_cost(type));
        add_guess(self, BY_PENCIL, i, true,
                  blunder_cost(type) + (met >> type & 1U ? COST_OF_A_NEW_HABIT : 1));
        met |= 1U << type;
    }
    for (guint i = 0; self->next_convention == 1 && i < self->misread->len; i++)
        add_guess(self, MISREAD, i, 0,
                  COST_OF_MISREADING + convention_at(self->misread, i)->cost / 8 +
                      (self->task->sized && self->task->order == 0 &&
                               convention_at(self->misread, i)->rules.kind == self->by->rules.kind
                           ? COST_OF_MISCOUNTING
                           : 0));
    for (guint at = 0; at < self->task->chores->len; at++)
        guess_at_chore(self, at);
    g_array_sort_with_data(self->guesses, compare_guesses, NULL);
}

/* ---- Trying it ---- */

static int compare_chores(gconstpointer a, gconstpointer b, gpointer context) {
    return ts_key_compare(*(const ts_key_type *)context, ((const chore *)a)->key,
                          ((const chore *)b)->key);
}

static GArray *chores_with(const slip_hunt *self, const guess *it) {
    GArray *chores = g_array_copy(self->task->chores);
    const chore changed = *chore_at(chores, it->at);
    guint end = it->at;
    ts_key_type type = self->task->rules.key_type;
    switch (it->type) {
    case LEFT_OUT: return g_array_remove_index(chores, it->at);
    case CUT_SHORT: return g_array_set_size(chores, it->at);
    case MOVED:
        return g_array_insert_vals(g_array_remove_index(chores, it->at), (guint)it->how, &changed,
                                   1);
    case MISCOPIED:
        g_array_index(chores, chore, it->at).key = g_array_index(self->strangers, ts_key, it->how);
        return chores;
    default:
        while (end < chores->len && chore_at(chores, end)->type == MOVE_INSERT)
            end++;
        g_qsort_with_data(chore_at(chores, it->at), (int)(end - it->at), sizeof(chore),
                          compare_chores, &type);
        return chores;
    }
}

static bool fits_with_other_rule(const slip_hunt *self, const guess *it) {
    const GArray *chores = self->task->chores;
    g_autoptr(ts_index) index = run_chores(self->task, &self->by->rules, chores, it->at);
    ts_rules other = self->by->rules;
    ts_rule_set(&other, it->rule, it->how);
    bool runs = index && ts_change_rules(index, &other, NULL) == TS_OK &&
                do_chore(index, chore_at(chores, it->at)) &&
                ts_change_rules(index, &self->by->rules, NULL) == TS_OK;
    for (guint i = it->at + 1; runs && i < chores->len; i++)
        runs = do_chore(index, chore_at(chores, i));
    return runs && holds_tree(index, self->tree);
}

static bool fits(slip_hunt *self, const guess *it) {
    const ts_rules *rules = &self->by->rules;
    if (it->type == BY_PENCIL)
        return pencil_gives_tree(self->hand, rules, (int)it->at, it->how, NULL);
    if (it->type == MISREAD)
        return rules_give(self->task, &convention_at(self->misread, it->at)->rules, self->tree);
    if (it->type == OTHER_RULE)
        return fits_with_other_rule(self, it);
    g_autoptr(GArray) chores = chores_with(self, it);
    g_autoptr(ts_index) index = run_chores(self->task, rules, chores, chores->len);
    return holds_tree(index, self->tree);
}

/* ---- Saying it ---- */

static void tell_misreading(const slip_hunt *self, const ts_rules *used, slip *found,
                            GString *out) {
    const ts_rules *right = &found->by.rules;
    if (used->kind != right->kind)
        g_string_append_printf(out, "It is right for a %s, but this must be a %s, where %s.",
                               kind_title(used), kind_title(right),
                               right->kind == TS_BTREE
                                   ? "each key is stored once, and the middle key moves up"
                                   : "all keys stay in the leaves, and only copies go up");
    else
        g_string_append_printf(
            out,
            "It is the result if a node has room for %d keys, but here a node has "
            "room for %d.",
            used->max_keys, right->max_keys);
    parting parted = {0};
    find_parting(self->task, right, used, &parted);
    found->place = (lesson_place){parted.chore, parted.event, 0};
    found->throughout = true;
}

static void tell_other_rule(const slip_hunt *self, const guess *it, slip *found, GString *out) {
    ts_rules other = self->by->rules;
    ts_rule_set(&other, it->rule, it->how);
    g_autofree char *here = rule_phrase(&other, it->rule);
    g_autofree char *elsewhere = rule_phrase(&self->by->rules, it->rule);
    g_string_append_printf(out, "the tree %s, while elsewhere it %s", here, elsewhere);
    found->place.types = REPAIR_EVENTS;
}

static void tell(slip_hunt *self, const guess *it, slip *found, GString *out) {
    found->place = (lesson_place){it->at, 0, 1U << TS_EVENT_INSERT | 1U << TS_EVENT_REMOVE};
    const chore *later = NULL;
    switch (it->type) {
    case BY_PENCIL:
        found->place = g_array_index(self->occasions, occasion, it->at).place;
        pencil_gives_tree(self->hand, &self->by->rules, (int)it->at, it->how, out);
        g_string_append(out, it->how ? ", and the same happened each time after that" : "");
        break;
    case LEFT_OUT: g_string_append(out, "this operation was skipped"); break;
    case CUT_SHORT: g_string_append(out, "this operation and all after it were skipped"); break;
    case MISCOPIED:
        append_key(g_string_append(out, "the key was copied wrongly, as "),
                   g_array_index(self->strangers, ts_key, it->how));
        break;
    case MOVED:
        later = chore_at(self->task->chores, (guint)it->how);
        g_string_append_printf(out, "this operation was done too late, after “%s",
                               move_verb(later->type));
        if (later->key.text)
            append_key(g_string_append_c(out, ' '), later->key);
        g_string_append(out, "”");
        break;
    case SORTED:
        g_string_append(out, "the keys were sorted first, and not inserted in the task's order");
        break;
    case OTHER_RULE: tell_other_rule(self, it, found, out); break;
    case MISREAD:
        tell_misreading(self, &convention_at(self->misread, it->at)->rules, found, out);
        break;
    }
}

static void keep(slip_hunt *self, const guess *it, int cost) {
    slip found = {.by = *self->by, .by_hand = it->type == BY_PENCIL, .cost = cost};
    GString *words = g_string_new(NULL);
    tell(self, it, &found, words);
    found.words = g_string_free(words, false);
    for (size_t i = 0; i < G_N_ELEMENTS(self->found); i++) {
        slip *rank = &self->found[i];
        const bool same_place = rank->words && rank->place.chore == found.place.chore;
        if (!rank->words || found.cost < rank->cost) {
            const slip worse = *rank;
            *rank = found;
            found = worse;
        }
        if (same_place || !found.words)
            break;
    }
    g_free(found.words);
}

static bool is_worth_trying(const slip_hunt *self, int cost) {
    return !self->found[0].words || (cost <= self->found[0].cost + COST_OF_A_RIVAL &&
                                     (!self->found[1].words || cost < self->found[1].cost));
}

bool slip_hunt_step(slip_hunt *self) {
    self->work += self->task->chores->len + self->tree->count + 1;
    if (self->work > MOST_WORK)
        return false;
    if (self->next_guess < self->guesses->len) {
        const guess *it = &g_array_index(self->guesses, guess, self->next_guess++);
        if (!is_worth_trying(self, self->by->cost + it->cost))
            self->next_guess = self->guesses->len;
        else if (fits(self, it))
            keep(self, it, self->by->cost + it->cost);
        return true;
    }
    if (self->next_convention == self->tried->len)
        return false;
    self->by = convention_at(self->tried, self->next_convention++);
    if (!is_worth_trying(self, self->by->cost))
        return false;
    list_guesses(self);
    return true;
}

const slip *slip_hunt_found(const slip_hunt *self, int rank) {
    const slip *it = &self->found[rank];
    return it->words && it->cost <= self->found[0].cost + COST_OF_A_RIVAL ? it : NULL;
}
