#include "homework/verdict.h"

#include "exercise/shapes.h"
#include "homework/first_loss.h"
#include "homework/pencil.h"
#include "homework/rule_phrases.h"
#include "homework/running.h"
#include "text/key_text.h"

enum { MOST_RULES_NAMED = 4, UNUSUAL_MIX = 3, MOST_BOOKS_NAMED = 2 };

const convention *inquiry_fit(const inquiry *self) {
    const GArray *fits = self->rules ? explaining_fits(self->rules) : NULL;
    return fits && fits->len > 0 && !self->is_overruled ? convention_at(fits, 0) : NULL;
}

/* ---- Pieces of sentences ---- */

static char *printable_paragraphs(const char *text) {
    g_auto(GStrv) paragraphs = g_strsplit(text, "\n", -1);
    for (char **each = paragraphs; *each; each++) {
        g_autofree char *typed = *each;
        *each = printable(typed);
    }
    return g_strjoinv("\n", paragraphs);
}

static const char *subject_of(const inquiry *it) {
    return it->part == PART_KEY ? "Your key" : "Your tree";
}

static int count_rules(rule_set set) {
    int count = 0;
    for (ts_rule rule = 0; rule < TS_RULE_COUNT; rule++)
        count += has_rule(set, rule);
    return count;
}

static void append_phrases(GString *out, const ts_rules *rules, rule_set which) {
    ts_rules spoken = *rules;
    /* Where all splits lean one way, leaves and inner nodes need not be told apart. */
    if (which & (RULE(EXTRA) | RULE(LEAF_EXTRA)) && rules->extra == rules->leaf_extra &&
        ts_rule_applies(rules, TS_RULE_EXTRA)) {
        which = (which & ~RULE(LEAF_EXTRA)) | RULE(EXTRA);
        spoken.kind = TS_BTREE;
    }
    int left = MIN(count_rules(which), MOST_RULES_NAMED);
    for (ts_rule rule = 0; left > 0; rule++) {
        if (!has_rule(which, rule))
            continue;
        g_autofree char *phrase = rule_phrase(&spoken, rule);
        left--;
        g_string_append_printf(out, "%s%s", phrase, left > 1 ? ", " : left == 1 ? " and " : "");
    }
}

static void append_chore(GString *out, const assignment *task, guint index) {
    const chore *it = chore_at(task->chores, index);
    g_string_append_printf(out, "“%s", move_verb(it->type));
    if (it->key.text)
        append_key(g_string_append_c(out, ' '), it->key);
    g_string_append(out, "”");
    guint alike = 0;
    for (guint i = 0; it->key.text && i < task->chores->len; i++)
        alike += chore_at(task->chores, i)->type == it->type &&
                 g_str_equal(chore_at(task->chores, i)->key.text, it->key.text);
    if (alike > 1)
        g_string_append_printf(out, " (operation %u)", index + 1);
}

/* What the task leaves open about the kind and the size, as these rules settle it. */
static void append_size(GString *out, const assignment *task, const ts_rules *rules) {
    const bool odd_leaves = rules->leaf_keys != task->rules.leaf_keys;
    if (!task->sized)
        g_string_append_printf(out, " It is a %s with room for %d keys in a node",
                               kind_title(rules), rules->max_keys);
    else if (task->order > 0 && (rules->max_keys != task->rules.max_keys || odd_leaves))
        g_string_append_printf(out, " Order %d must then mean at most %d keys in a node",
                               task->order, rules->max_keys);
    else if (!task->kind_known)
        g_string_append_printf(out, " It is a %s", kind_title(rules));
    else
        return;
    if (odd_leaves)
        g_string_append_printf(out, ", but %d in a leaf", ts_max_size(rules, true));
    g_string_append_c(out, '.');
}

static void append_form(GString *out, const ts_rules *rules) {
    if (ts_rules_in_force(rules).child_keys == TS_CHILD_KEYS_NONE)
        return;
    g_autofree char *phrase = rule_phrase(rules, TS_RULE_CHILD_KEYS);
    g_string_append_printf(out, " It %s.", phrase);
}

static const ts_shape *tree_under(assignment *task, const ts_rules *rules) {
    g_autoptr(ts_index) index = run_task(task, rules);
    ts_shape *tree = index ? shape_of_index(index, task->strings) : NULL;
    if (tree)
        g_ptr_array_add(task->shapes, tree);
    return tree;
}

static void offer(tree_verdict *out, const assignment *task, const convention *by,
                  const char *label, lesson_place spot) {
    out->offer = g_strdup(label);
    out->lesson = lesson_of(task, by, out->explained ? out->tree : NULL);
    out->step = step_of(task, out->lesson, spot);
}

static void append_slip(GString *out, const assignment *task, const inquiry *it) {
    const slip *best = slip_hunt_found(it->slips, 0), *second = slip_hunt_found(it->slips, 1);
    if (best->throughout) {
        g_string_append_printf(out, "\n%s That first matters at ", best->words);
        append_chore(out, task, best->place.chore);
        g_string_append_c(out, '.');
        return;
    }
    g_string_append(out, inquiry_fit(it) ? "\nIf yours does not, it" : "\nIt");
    append_chore(g_string_append(out, " most likely went wrong at "), task, best->place.chore);
    g_string_append_printf(out, ": %s. That mistake gives exactly this tree", best->words);
    if (second && !second->throughout)
        append_chore(g_string_append(out, "; so does one at "), task, second->place.chore);
    g_string_append_c(out, '.');
}

/* ---- A tree that some rules give ---- */

rarity rarity_of_fit(const assignment *task, const inquiry *it, const inquiry *other) {
    const convention *by = inquiry_fit(it), *others = inquiry_fit(other);
    const ts_rules plain = plain_rules_for(task, &by->rules);
    rule_set matter = rules_that_matter(task, &by->rules, &plain, it->tree);
    if (others)
        matter &= differing_rules(&by->rules, &others->rules);
    if ((matter & RULE(UNDERFLOW) && by->rules.underflow == TS_UNDERFLOW_NONE) ||
        (matter & RULE(OVERFLOW) && by->rules.overflow == TS_OVERFLOW_TWO_THREE) ||
        (!by->book && count_rules(matter) >= UNUSUAL_MIX))
        return UNUSUAL;
    const bool odd =
        count_rules(matter) > 1 || matter & (RULE(OVERFLOW) | RULE(DIRECTION) | RULE(POOL));
    return !by->book && odd ? RARE : COMMON;
}

/* The rules that decide something in this task, where books differ. */
static rule_set rules_with_a_say(const assignment *task, const ts_rules *rules,
                                 const ts_shape *tree, ts_rules *rival) {
    static const ts_rule likely[] = {TS_RULE_EXTRA,   TS_RULE_LEAF_EXTRA, TS_RULE_REPLACE,
                                     TS_RULE_SIBLING, TS_RULE_MERGE_WITH, TS_RULE_SEPARATORS};
    ts_rules flipped = *rules;
    for (size_t i = 0; i < G_N_ELEMENTS(likely); i++)
        ts_rule_set(&flipped, likely[i], !ts_rule_get(rules, likely[i]));
    const rule_set matter = rules_that_matter(task, rules, &flipped, tree);
    *rival = *rules;
    copy_rules(rival, &flipped, matter & -matter);
    return matter;
}

/* "Shaffer's book and 2 others give the same tree", or else other rules that do. */
static void append_runner_up(GString *out, const assignment *task, const inquiry *it) {
    const GArray *fits = explaining_fits(it->rules);
    const convention *best = convention_at(fits, 0);
    g_autoptr(GPtrArray) books = g_ptr_array_new();
    for (guint i = 1; i < fits->len; i++) {
        const convention *each = convention_at(fits, i);
        if (each->whole && each->book != best->book && have_one_size(&each->rules, &best->rules))
            g_ptr_array_add(books, each->book->spoken);
    }
    if (books->len > 0) {
        const char *first = books->pdata[0];
        g_string_append_printf(out, " %c%s", g_ascii_toupper(*first), first + 1);
        if (books->len == MOST_BOOKS_NAMED)
            g_string_append_printf(out, " and %s", (const char *)books->pdata[1]);
        else if (books->len > MOST_BOOKS_NAMED)
            g_string_append_printf(out, " and %u other books", books->len - 1);
        g_string_append_printf(out, " give%s the same tree.", books->len == 1 ? "s" : "");
    } else if (fits->len > 1 && !best->book && !best->is_plain) {
        const ts_rules *second = &convention_at(fits, 1)->rules;
        const ts_rules plain = plain_rules_for(task, &best->rules);
        const rule_set other = differing_rules(second, &plain) & ~RULE(ORDER_MEANS);
        if (other == 0)
            return;
        g_string_append(out, " The same tree results if one ");
        append_phrases(out, second, other);
        g_string_append_c(out, '.');
    }
}

static void append_departure(GString *out, const assignment *task, const inquiry *it,
                             const ts_rules *plain, rule_set matter) {
    const convention *by = inquiry_fit(it);
    append_phrases(g_string_append_c(out, ' '), &by->rules, matter);
    if (by->book)
        g_string_append_printf(out, ", as %s does", by->book->spoken);
    g_string_append_c(out, '.');
    if (matter & task->stated) {
        if (task->book)
            g_string_append_printf(out, " But the task asks for the rules of %s, which ",
                                   task->book->spoken);
        else
            g_string_append(out, " But the task asks for a tree that ");
        append_phrases(out, plain, matter & task->stated);
        g_string_append_c(out, '.');
    } else if (it->rare == UNUSUAL) {
        g_string_append(out, " Few courses do that.");
    } else if (!by->book) {
        g_string_append(out, " No built-in book has just these rules, but a course may.");
    }
}

/* Returns the rules with which to compare them, to find where they decide. */
static ts_rules append_rules(GString *out, const assignment *task, inquiry *it) {
    const convention *by = inquiry_fit(it);
    ts_rules plain = plain_rules_for(task, &by->rules);
    g_string_append(out, subject_of(it));
    it->disobeys = task->book && task->order > 0 && by->rules.max_keys != task->rules.max_keys;
    if (!rules_give(task, &plain, it->tree)) {
        rule_set matter = rules_that_matter(task, &by->rules, &plain, it->tree);
        matter = matter ? matter : differing_rules(&by->rules, &plain) & ~SIZE_RULES;
        it->disobeys |= (matter & task->stated) != 0;
        append_departure(out, task, it, &plain, matter);
        return plain;
    }
    /* The trees on the way may have chosen a book, though the last one needs none. */
    const known_book *chosen = task->waypoints->len > 0 && !by->is_plain ? by->book : NULL;
    if (task->book || chosen)
        g_string_append_printf(out, " follows the rules of %s",
                               (task->book ? task->book : chosen)->spoken);
    else if (by->is_plain && task->stated & CONVENTIONS)
        g_string_append(out, " follows the task's rules");
    else if (by->book)
        g_string_append_printf(out, " follows the most common rules, as %s does", by->book->spoken);
    else
        g_string_append(out, " follows the most common rules");
    const rule_set matter = rules_with_a_say(task, &by->rules, it->tree, &plain);
    if (matter)
        append_phrases(g_string_append(out, ": it "), &by->rules, matter);
    g_string_append_c(out, '.');
    return task->order > 0 && by->rules.max_keys != task->rules.max_keys ? task->rules : plain;
}

static void append_parting(GString *out, const assignment *task, const parting *parted,
                           const ts_rules *mine, const ts_rules *keys) {
    append_chore(g_string_append(out, "\nThe two trees first differ at "), task, parted->chore);
    if (mine->kind != keys->kind) {
        g_string_append_printf(out, ": yours is a %s, and the key's is a %s.", kind_title(mine),
                               kind_title(keys));
        return;
    }
    append_phrases(g_string_append(out, ". There yours "), mine, parted->decided);
    append_phrases(g_string_append(out, ", and the key's "), keys, parted->decided);
    g_string_append_c(out, '.');
}

void judge_right_tree(assignment *task, inquiry *it, const inquiry *other, tree_verdict *out) {
    const convention *by = inquiry_fit(it), *others = inquiry_fit(other);
    *out =
        (tree_verdict){.explained = true, .tree = it->tree, .rules = ts_rules_in_force(&by->rules)};
    g_autoptr(GString) text = g_string_new(NULL);
    const ts_rules rival = append_rules(text, task, it);
    append_size(text, task, &by->rules);
    append_form(text, &by->rules);
    if (it->disobeys) /* the student needs the tree that was asked for */
        out->nearest = tree_under(task, &task->rules);
    const slip *instead = it->slips ? slip_hunt_found(it->slips, 0) : NULL;
    if (instead && (it->rare >= UNUSUAL || instead->by_hand))
        append_slip(text, task, it);
    else
        append_runner_up(text, task, it);

    parting parted = {task->chores->len - 1, G_MAXUINT, 0};
    const bool part = others && find_parting(task, &by->rules, &others->rules, &parted);
    if (part && it->part == PART_MINE)
        append_parting(text, task, &parted, &by->rules, &others->rules);
    const bool decide = part || find_parting(task, &by->rules, &rival, &parted);
    offer(out, task, by, decide ? "Use these rules and show where they decide" : "Show the steps",
          (lesson_place){parted.chore, parted.event, 0});
    out->text = printable_paragraphs(text->str);
}

void give_answer(assignment *task, const convention *by, tree_verdict *out) {
    *out = (tree_verdict){.explained = true,
                          .tree = tree_under(task, &by->rules),
                          .rules = ts_rules_in_force(&by->rules)};
    g_autoptr(GString) text = g_string_new(NULL);
    g_string_append_printf(text, "This is the tree by %s%s",
                           task->book                   ? "the rules of "
                           : task->stated & CONVENTIONS ? "the task's rules"
                                                        : "the most common rules",
                           task->book ? task->book->spoken : "");
    ts_rules rival;
    const rule_set matter = rules_with_a_say(task, &by->rules, out->tree, &rival);
    if (matter)
        append_phrases(g_string_append(text, ": it "), &by->rules, matter);
    g_string_append_c(text, '.');
    append_size(text, task, &by->rules);
    append_form(text, &by->rules);
    if (!task->book)
        g_string_append(text, "\nYour course may decide otherwise. Give its answer or an example "
                              "of it as the key's tree to find its rules.");
    offer(out, task, by, "Show the steps", (lesson_place){0});
    out->step = 0;
    out->text = printable_paragraphs(text->str);
}

/* ---- A tree that none give ---- */

static void append_wrong_keys(GString *out, const assignment *task, const ts_shape *tree,
                              const ts_rules *rules) {
    g_autoptr(ts_index) right = run_task(task, rules);
    g_autofree char *wrong = key_difference(tree, rules->kind, right);
    if (wrong)
        g_string_append_printf(out, " Its keys are not those of the task: %s.", wrong);
}

static lesson_place append_first_loss(GString *out, const assignment *task, const ts_rules *rules,
                                      const ts_shape *tree) {
    g_autoptr(GString) what = g_string_new(NULL);
    const guint lost = first_loss(task, rules, tree, what);
    g_string_append(out, "\nNo single mistake that was tried gives it either. ");
    g_string_append(
        out,
        pencil_can_do(task, rules)
            ? "There may be several, or the task was not read correctly."
            : "For a task like this one, the check cannot try mistakes inside a split or a merge.");
    g_string_append(out, " Look first at ");
    append_chore(out, task, lost);
    if (what->len > 0)
        g_string_append_printf(
            out, ": from there on the nearest right tree has %s, and this tree does not",
            what->str);
    g_string_append_c(out, '.');
    return (lesson_place){lost, 0, REPAIR_EVENTS};
}

/* The rules by which a wrong tree is marked. It is never illegal if the task's own rules allow it.
 */
static ts_rules rules_to_mark_by(const assignment *task, const convention *by,
                                 const ts_shape *tree) {
    g_autoptr(ts_index) by_task = index_of_shape(tree, &task->rules);
    g_autoptr(ts_index) by_nearest = by ? index_of_shape(tree, &by->rules) : NULL;
    const bool plainly_legal = by_task && task->sized && task->kind_known;
    return ts_rules_in_force(!by || (plainly_legal && !by_nearest) ? &task->rules : &by->rules);
}

void judge_wrong_tree(assignment *task, const inquiry *it, tree_verdict *out) {
    const slip *found = slip_hunt_found(it->slips, 0);
    const convention *by = found ? &found->by : explaining_nearest(it->rules);
    *out = (tree_verdict){.tree = it->tree,
                          .rules = it->is_overruled && by ? ts_rules_in_force(&by->rules)
                                                          : rules_to_mark_by(task, by, it->tree)};
    g_autoptr(GString) text =
        g_string_new(it->is_overruled ? ""
                     : explaining_gave_up(it->rules)
                         ? "None of the rules that there was time to try give this tree."
                         : "No rules give this tree.");
    if (it->is_overruled)
        g_string_append_printf(text,
                               "This tree would be right only with at most %d keys in a node. In "
                               "%s, order %d means at most %d.",
                               convention_at(explaining_fits(it->rules), 0)->rules.max_keys,
                               task->book ? task->book->spoken : "the answer key", task->order,
                               out->rules.max_keys);
    if (by) {
        out->nearest = tree_under(task, &by->rules);
        if (!found || !found->throughout)
            append_wrong_keys(text, task, it->tree, &by->rules);
        if (found)
            append_slip(text, task, it);
        offer(out, task, by, "Show that operation done correctly",
              found ? found->place : append_first_loss(text, task, &by->rules, it->tree));
    }
    out->text = printable_paragraphs(text->str);
}
