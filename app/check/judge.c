#include "check/judge.h"

#include "check/printed_tree.h"
#include "lesson/text/place.h"
#include "lesson/trees/brackets.h"
#include "lesson/trees/tree_report.h"
#include "which/given_tree.h"

typedef struct {
    const check_terms *terms;
    ts_index *model; /* follows the rules, and so has the right keys */

    /* To load the trees into. NULL once a reading has refused one that another allows. */
    ts_index *readers[MOST_READINGS];
    judgement found;
} court;

static bool condemn(court *self, fault_kind kind, char *what) {
    self->found.kind = kind;
    self->found.what = what;
    return false;
}

/* ---- One tree ---- */

/* Whether it may be only a matter of the reading. */
static bool is_disputed(const ts_violation *violation, const ts_rules *reading) {
    ts_rules lenient = *reading;
    lenient.leaf_min = TS_ROUND_DOWN;
    if (violation->invariant == TS_TOO_FEW_KEYS)
        return violation->leaf && violation->count >= (size_t)ts_min_keys(&lenient, true);
    return (violation->invariant == TS_KEY_TOO_LOW || violation->invariant == TS_KEY_TOO_HIGH) &&
           g_str_equal(violation->key, violation->bound);
}

static char *describe(const ts_violation *violation, const ts_shape *tree, const ts_rules *rules) {
    if (violation->invariant != TS_WRONG_FORM || rules->child_keys != TS_CHILD_KEYS_NONE) {
        const ts_rules working = ts_rules_in_force(rules);
        return describe_violation(violation, view_of_shape(tree), &working);
    }
    for (int level = 0; level < violation->depth; level++)
        tree = &tree->children[violation->path[level]];
    GString *out = g_string_new("inner node ");
    append_node_keys(out, view_of_shape(tree), 0);
    g_string_append(out, " has as many children as keys, but it needs one child more");
    return g_string_free(out, false);
}

static bool is_legal(court *self, const ts_shape *tree) {
    const check_terms *terms = self->terms;
    ts_violation violations[MOST_READINGS] = {0};
    bool refused[MOST_READINGS] = {0};
    int allowed = -1, blamed = -1;
    for (int i = terms->reading_count - 1; i >= 0; i--) {
        if (!self->readers[i])
            continue;
        refused[i] = ts_load(self->readers[i], tree, &violations[i]) != TS_OK;
        if (!refused[i])
            allowed = i;
        else if (blamed < 0 || !is_disputed(&violations[i], &terms->readings[i]) ||
                 is_disputed(&violations[blamed], &terms->readings[blamed]))
            blamed = i;
    }
    self->found.reading = terms->readings[MAX(allowed >= 0 ? allowed : blamed, 0)];
    if (allowed < 0)
        return condemn(self, FAULT_ILLEGAL,
                       describe(&violations[MAX(blamed, 0)], tree, &self->found.reading));
    for (int i = 0; i < terms->reading_count; i++)
        if (refused[i])
            g_clear_pointer(&self->readers[i], ts_destroy);
    return true;
}

static bool has_the_keys(court *self, const ts_shape *tree) {
    g_autofree char *difference = key_difference(tree, self->terms->rules.kind, self->model);
    if (!difference)
        return true;
    g_autoptr(GArray) keys = entries_of(view_of_shape(tree), self->terms->rules.kind);
    return condemn(self, keys->len > ts_key_count(self->model) ? FAULT_EXTRA_KEY : FAULT_LOST_KEY,
                   g_strconcat("the tree has the form of a legal one, but ", difference, NULL));
}

static bool is_the_rules_own(court *self, const ts_shape *tree) {
    const node_view wanted = view_of_node(ts_root(self->model)), given = view_of_shape(tree);
    tree_path path;
    if (!find_difference(wanted, given, self->terms->rules.key_type, &path))
        return true;
    g_autofree char *where = describe_difference(wanted, given, &path);
    return condemn(self, FAULT_NOT_EXACT,
                   g_strconcat("the tree is legal, but the rules give another; ", where, NULL));
}

/* The tree, if it is right. */
static printed_tree *hear(court *self, const char *line) {
    g_autoptr(GError) error = NULL;
    g_autoptr(printed_tree) tree = printed_tree_read(line, self->terms->rules.key_type, &error);
    const bool right =
        tree ? is_legal(self, tree->shape) && has_the_keys(self, tree->shape) &&
                   (!self->terms->exact || is_the_rules_own(self, tree->shape))
             : condemn(self, FAULT_UNREADABLE,
                       g_strconcat("the line starts with a bracket, but it is no tree: ",
                                   error->message, NULL));
    return right ? g_steal_pointer(&tree) : NULL;
}

/* ---- The whole reply ---- */

static void hear_trees(court *self, const GArray *run, const reply *got, case_tally *seen) {
    g_autoptr(printed_tree) before = NULL;
    for (guint i = 0; i < MIN(run->len, got->trees->len); i = ++self->found.passed) {
        const check_op op = run_at(run, i);
        const bool was_there = ts_contains(self->model, ts_key_of(spell_key(op.key).text));
        apply_op(self->model, op);
        printed_tree *after = hear(self, got->trees->pdata[i]);
        if (!after)
            return;
        if (seen) {
            tally_step(seen, &self->found.reading, before ? before->shape : &(ts_shape){0}, op,
                       after->shape);
            seen->repeats += op.kind == OP_INSERT && was_there;
            seen->absent += op.kind == OP_DELETE && !was_there;
        }
        g_clear_pointer(&before, printed_tree_free);
        before = after;
    }
}

static char *describe_silence(const reply *got) {
    const char *const lack = "the program printed no tree for this operation";
    if (got->trees->len > 0 || !got->other)
        return g_strconcat(lack, ", and each needs one, even if it changes nothing", NULL);
    return g_strdup_printf("%s: a tree's line must start with [, and %s does not", lack,
                           quote(got->other).text);
}

/* What is wrong, if the reply is not one tree for each operation and a good end. */
static void hear_ending(court *self, const GArray *run, const reply *got) {
    const bool at_end = got->trees->len == run->len;
    const char *when = at_end && run->len > 0 ? " at the end of its input" : "";
    switch (got->ended) {
    case ENDED_WELL: condemn(self, FAULT_UNREADABLE, describe_silence(got)); break;
    case ENDED_WITH_STATUS:
        condemn(self, FAULT_CRASH,
                g_strdup_printf("the program failed with status %d%s", got->code, when));
        break;
    case ENDED_BY_SIGNAL:
        condemn(self, FAULT_CRASH,
                g_strdup_printf("the program crashed%s: %s (signal %d)", when,
                                g_strsignal(got->code), got->code));
        break;
    case NEVER_STARTED:
        condemn(self, FAULT_CRASH,
                g_strconcat("the program could not be started: ", g_strerror(got->code), NULL));
        break;
    case STOPPED_SILENT:
        condemn(self, FAULT_HANG,
                g_strdup(at_end ? "the program does not end when its input does"
                                : "the program hangs"));
        break;
    case STOPPED_TOO_MANY:
        condemn(self, FAULT_UNREADABLE,
                g_strdup_printf(
                    "the program printed more lines that start with [ than it had operations, the "
                    "last being %s. Each operation gets just one, and none comes before the first",
                    quote(got->trees->pdata[got->trees->len - 1]).text));
        break;
    case STOPPED_ENDLESS:
        condemn(self, FAULT_UNREADABLE,
                g_strdup("the tree's line does not end: perhaps a node is its own descendant, or "
                         "a count of keys is wrong"));
        break;
    }
}

judgement judge_reply(const check_terms *terms, const GArray *run, const reply *got,
                      case_tally *seen) {
    g_autoptr(ts_index) model = index_under(&terms->rules);
    court self = {terms, model, .found = {.reading = terms->rules}};
    for (int i = 0; i < terms->reading_count; i++)
        self.readers[i] = index_under(&terms->readings[i]);
    hear_trees(&self, run, got, seen);
    for (int i = 0; i < terms->reading_count; i++)
        g_clear_pointer(&self.readers[i], ts_destroy);

    /* A line too many or too few shifts those after it, so a wrong tree then proves nothing. */
    self.found.placed = got->ended == ENDED_WELL && got->trees->len == run->len;
    const bool is_stray_line =
        self.found.kind == FAULT_UNREADABLE && got->ended == STOPPED_TOO_MANY;
    if (!self.found.placed && !is_stray_line) {
        judgement_clear(&self.found);
        hear_ending(&self, run, got);
    }
    return self.found;
}

void judgement_clear(judgement *self) {
    g_clear_pointer(&self->what, g_free);
}
