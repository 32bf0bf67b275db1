/* The words for a program's mistake. */
#include "check/cause.h"
#include "check/cause/acting.h"
#include "exercise/shapes.h"
#include "lesson/trees/brackets.h"
#include "support/suite.h"

static ts_rules rules_of(ts_kind kind, int order) {
    ts_rules rules = ts_rules_default(kind);
    rules.max_keys = order - 1;
    return rules;
}

static ts_shape *shape_of(const char *text, GStringChunk *strings) {
    g_auto(scanner) in = scanner_start("", text);
    key_census census = {.reading = READ_EXACTLY, .expects_child_keys = true};
    return read_bracketed_tree(&in, strings, &census, NULL);
}

/* `what` is "+5" or "-5". `after` may be NULL, or no tree. */
static char *cause_of(const ts_rules *rules, const char *before, const char *what,
                      const char *after) {
    g_autoptr(GStringChunk) strings = g_string_chunk_new(256);
    g_autoptr(ts_shape) old = shape_of(before, strings);
    g_autoptr(ts_shape) new = after && !strstr(after, "null") ? shape_of(after, strings) : NULL;
    ck_assert(old);
    return name_cause(&(wrong_step){rules, old, *what == '+' ? OP_INSERT : OP_DELETE,
                                    ts_key_of(what + 1), new, after});
}

/* ---- By example ---- */

#define B TS_BTREE
#define PLUS TS_BPLUS
#define RICH_LEFT "[[[1] 2 [3] 4 [5]] 6 [[7] 8 [9]]]"
#define RICH_RIGHT "[[[1] 2 [3]] 4 [[5] 6 [7] 8 [9]]]"
#define POOR "[[[1] 2 [3]] 4 [[5] 6 [7]]]"
#define FULL "[[1] 2 [3] 4 [5 6]]"

static const struct {
    ts_kind kind;
    int order;
    const char *before, *what, *after;
    const char *words; /* how the cause starts; NULL if there must be none */
} examples[] = {
    {B, 3, RICH_LEFT, "-9", "[[[1] 2 [3]] 4 [[7 8] 6 [5]]]",
     "after borrowing from the left, the child went to the wrong end"},
    {B, 3, RICH_RIGHT, "-1", "[[[5] 4 [2 3]] 6 [[7] 8 [9]]]",
     "after borrowing from the right, the child went to the wrong end"},
    {B, 3, RICH_RIGHT, "-1", "[[[2 3] 4] 6 [[7] 8 [9]]]",
     "after borrowing from the right, the child did not move with the key"},
    {B, 3, RICH_RIGHT, "-1", "[[[2 3] 4 [9]] 6 [[5] 8 [7]]]",
     "after borrowing from the right, the child was taken from the wrong end"},
    {B, 3, POOR, "-1", "[[[2 3]] 4 [[5] 6 [7]]]", "after a merge the parent was below its minimum"},
    {B, 3, POOR, "-1", "[[5] 4 [7] 6 [2 3]]",
     "after merging two inner nodes, the children of the right node stood before"},
    {B, 3, "[[1 2] 3 [4]]", "-2", "[[2] 3 [4]]", "the wrong key was taken out"},
    {B, 4, "[[1 2] 3 [4] 5 [6]]", "-6", "[[1 2] 3 [4 5 6]]", "the key was not taken out"},
    {B, 3, "[[1] 2 [3]]", "-1", "[[2 3]]", "a merge took the root's last key"},
    {B, 5, "[[1 2] 3 [4 5]]", "-1", "[2 4 5]", "after merging two leaves, the separator was lost"},
    {B, 5, "[[1 2] 3 [4 5 6]]", "-1", "[[2 4] 3 [5 6]]",
     "after borrowing from the right, the key had gone straight across"},
    {B, 5, "[[1 2] 3 [4 5]]", "-1", "[[2 3] 4 [5]]", "a node borrowed from a sibling that had no"},
    {B, 5, "[1 2 3 4]", "+5", "[[1 2] 3 [3 4 5]]",
     "after splitting a leaf, the middle key went up and also stayed"},
    {B, 5, "[1 2 3 4]", "+5", "[1 2 3 4 5]", "a leaf had no room for the key, and was not split"},
    {B, 5, "[1 2 3]", "+4", "[[1] 2 [3 4]]", "a node was split when it was only full"},
    {B, 3, FULL, "+7", "[[1] 2 [3] 4 [5] 6 [7]]", "a split sent a key up into a full node"},
    {B, 3, FULL, "+7", "[[[1] 2 [3]] 4 [6]]",
     "after splitting an inner node, the children did not"},
    {B, 3, FULL, "+7", "[[[1] 2 [3]] 4 [null 6 null]]",
     "after splitting an inner node, the children did not"},
    {B, 4, "[[1] 2 [3 4 5]]", "+6", "[[1] 2 [3 6] 4 [5]]", "after a split on the way down"},
    {B, 4, "[1 2]", "+2", "[1 2 2]", "the key was already in its leaf"},
    {B, 4, "[[1] 2 [3]]", "+2", "[[1] 2 [2 3]]", "the key was already in an inner node"},
    {B, 4, "[1 3]", "-2", "[1]", "the key was not in the tree, and a neighbour was deleted"},
    {B, 4, "[]", "+1", "[]", "the operation did not change the tree"},
    {B, 4, "[[1 2] 3 [4]]", "-3", "[[1 2] 2 [4]]", "the key that replaced the deleted one was not"},
    {B, 3, "[[[1 2] 3 [4]] 5 [[6] 7 [8]]]", "-5", "[[[1] 2 [4]] 3 [[6] 7 [8]]]",
     "the deleted key was replaced by a key of its child"},
    {PLUS, 4, "[1 2 3]", "+4", "[[1 2] 3 [4]]", "after splitting a leaf, the separator was moved"},
    {PLUS, 4, "[[1 2 3] 4 [4 5]]", "-5", "[[1 2] 4 [3 4]]",
     "after borrowing from the left, the separator in the parent was not updated"},
    {PLUS, 4, "[[1 2] 2 [3 4 5]]", "-1", "[[2 3] 2 [4 5]]",
     "after borrowing from the right, the separator in the parent was not updated"},
    {PLUS, 5, "[[1 2] 3 [3 4]]", "-1", "[2 3 3 4]", "after merging two leaves, the separator came"},
    {PLUS, 4, "[[1 2] 3 [3 4 5]]", "-3", "[[1 2] 3 [3 4 5]]", "the key equals a separator"},

    /* Mistakes that are in no list. */
    {B, 7, "[1 2 3 4 5 6]", "+7", "[[1 2 3] 4 [7 6 5]]",
     "after splitting a leaf, the left node was correct, but the right one had the wrong keys"},
    {B, 3, FULL, "+7", "[[[7] 2 [3]] 4 [[5] 6 [1]]]",
     "after splitting an inner node, the keys were in the correct nodes, but the children were"},
    {B, 5, "[1 2 3 4]", "+5", "[[1 2] 0 [4 5]]",
     "after splitting a leaf, the keys below were correct, but those of the parent were not"},
    {B, 3, POOR, "+8", "[[[0] 2 [3]] 4 [[5] 6 [7 8]]]", NULL},
    {B, 4, "[1 2 3]", "+4", "[9 8 7]", "this operation has to split a leaf and make a new root"},
    {B, 4, "[1 2]", "+3", "[1 2.5 3]", NULL},
    {B, 3, "[[1] 2 [3] 4 [5]]", "-5", "[[1] 2 [3 2]]",
     "after merging two leaves, the parent was correct, but the merged node had the wrong keys"},
    {B, 3, FULL, "+7", "[[[1] 2 [3]] 4 [[5] 0 [7]]]",
     "after splitting an inner node, the left node was correct, but the right one had the wrong "
     "keys"},

    /* Legal trees. */
    {B, 4, "[1 2 3]", "+4", "[[1] 2 [3 4]]", NULL},
    {B, 4, "[1 2 3]", "+4", "[[1 2] 3 [4]]",
     "the program puts the larger half on the left (set extra left)"},
    {B, 4, "[[1 2] 3 [4 5]]", "-3", "[[1 2] 4 [5]]",
     "the program replaces a deleted inner key by its successor (set replace successor)"},
    {B, 4, "[1 2 3]", "+2", "[[1] 2 [3]]",
     "the program splits or fills nodes on the way down, even when no key"},

    /* No tree. */
    {B, 3, POOR, "-1", NULL,
     "this operation has to merge two leaves, merge two inner nodes and remove the empty root"},
    {B, 3, FULL, "+7", "[[[[", "this operation has to split a leaf, split an inner node and make"},
    {B, 4, "[1 2 3]", "+1", NULL,
     "this operation has to find that the key is there already; a top-down program may have to "
     "split a leaf"},
    {B, 4, "[]", "-1", NULL, "this operation has to find that the key is not there"},
    {B, 3, "[[1 2] 3 [4] 5 [6 7]]", "-4", NULL,
     "by the given rules, this operation has to borrow from the left for a leaf"},
};

START_TEST(an_example_is_named) {
    const ts_rules rules = rules_of(examples[_i].kind, examples[_i].order);
    g_autofree char *words =
        cause_of(&rules, examples[_i].before, examples[_i].what, examples[_i].after);
    const char *wanted = examples[_i].words;
    ck_assert_msg(wanted ? words && g_str_has_prefix(words, wanted) : !words, "%s %s: %s",
                  examples[_i].before, examples[_i].what, words ? words : "(nothing)");
}
END_TEST

START_TEST(other_kinds_get_no_guess) {
    ts_rules rules = rules_of(TS_BTREE, 4);
    rules.overflow = TS_OVERFLOW_TWO_THREE;
    ck_assert_ptr_null(cause_of(&rules, "[[1 2] 3 [4 5]]", "-1", "[2 4 5]"));
    ck_assert_ptr_null(cause_of(&rules, "[[1 2] 3 [4 5]]", "-1", NULL));
}
END_TEST

/* ---- At random ---- */

/* One operation on a tree that the core has built under random rules. */
typedef struct {
    GRand *random;
    ts_rules rules;
    ts_index *index;
    GString *before;
    char what[16];
} trial;

static trial trial_new(int seed) {
    static const ts_rule varied[] = {TS_RULE_DIRECTION,  TS_RULE_EXTRA,    TS_RULE_LEAF_EXTRA,
                                     TS_RULE_EQUAL,      TS_RULE_OVERFLOW, TS_RULE_UNDERFLOW,
                                     TS_RULE_SHARE,      TS_RULE_SIBLING,  TS_RULE_MERGE_WITH,
                                     TS_RULE_REPLACE,    TS_RULE_MEDIAN,   TS_RULE_OTHER_SIBLING,
                                     TS_RULE_SEPARATORS, TS_RULE_LEAF_MIN};
    trial self = {g_rand_new_with_seed((guint32)seed), .before = g_string_new(NULL)};
    do {
        self.rules = rules_of(seed % 2 ? TS_BPLUS : TS_BTREE, g_rand_int_range(self.random, 3, 8));
        for (size_t i = 0; i < G_N_ELEMENTS(varied); i++) {
            const ts_rule_info *about = ts_rule_about(varied[i]);
            const int choice = g_rand_int_range(self.random, 0, about->choice_count);
            ts_rule_set(&self.rules, varied[i], about->choices[choice].value);
        }
    } while (!ts_rules_check(&self.rules, NULL) || !can_act_out(&self.rules));
    ck_assert(ts_create(&self.rules, NULL, &self.index) == TS_OK);
    return self;
}

static void trial_clear(trial *self) {
    g_rand_free(self->random);
    ts_destroy(self->index);
    g_string_free(self->before, true);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(trial, trial_clear)

enum { OPERATIONS = 240, KEYS = 60 };

/* The tree grows in the first half, and shrinks in the second. */
static void operate(trial *self, int turn) {
    const bool inserts = (g_rand_int_range(self->random, 0, 8) > 0) == (turn < OPERATIONS / 2);
    g_snprintf(self->what, sizeof self->what, "%c%d", inserts ? '+' : '-',
               g_rand_int_range(self->random, 0, KEYS));
    append_index_brackets(g_string_truncate(self->before, 0), self->index);
    ck_assert((inserts ? ts_insert : ts_delete)(self->index, ts_key_of(self->what + 1), NULL) ==
              TS_OK);
}

START_TEST(with_no_mistake_the_acting_gives_the_cores_tree) {
    g_auto(trial) it = trial_new(_i);
    for (int turn = 0; turn < OPERATIONS; turn++) {
        operate(&it, turn);
        g_autoptr(GString) after = g_string_new(NULL);
        append_index_brackets(after, it.index);
        g_autoptr(GPtrArray) pool = draft_pool_new();
        g_auto(attempt) way = {.given = ts_rules_in_force(&it.rules),
                               .before = draft_of_line(pool, it.before->str),
                               .inserts = it.what[0] == '+'};
        ck_assert(whole_number(ts_key_of(it.what + 1), &way.key));
        attempt_begin(&way);
        act_out(&way);
        ck_assert_msg(way.root->digest == draft_of_line(pool, after->str)->digest, "%s %s",
                      it.before->str, it.what);
    }
}
END_TEST

START_TEST(another_books_tree_is_never_called_a_mistake) {
    g_auto(trial) it = trial_new(_i);
    ts_rules given = rules_of(it.rules.kind, it.rules.max_keys + 1);
    given.equal = it.rules.equal;
    given.leaf_min = TS_ROUND_DOWN;
    given.underflow = it.rules.underflow == TS_UNDERFLOW_NONE ? TS_UNDERFLOW_NONE : given.underflow;
    for (int turn = 0; turn < OPERATIONS; turn++) {
        operate(&it, turn);
        g_autoptr(GString) after = g_string_new(NULL);
        append_index_brackets(after, it.index);
        g_autofree char *words =
            turn % 3 == 0 ? cause_of(&given, it.before->str, it.what, after->str) : NULL;
        ck_assert_msg(!words || g_str_has_prefix(words, "the program "), "%s %s %s: %s",
                      it.before->str, it.what, after->str, words);
    }
}
END_TEST

/* Whether the key's way down meets a node with so many keys or more, or with so many or fewer. */
static bool meets(const draft *node, gint64 key, bool leaf, int least, int most) {
    if (node->leaf == leaf && key_count(node) >= least && key_count(node) <= most)
        return true;
    for (int i = 0; i < child_count(node); i++)
        if ((i == 0 || draft_key(node, i - 1) <= key) &&
            (i == key_count(node) || key <= draft_key(node, i)) &&
            meets(child_of(node, i), key, leaf, least, most))
            return true;
    return false;
}

static void assert_could_be_needed(const trial *it, const char *after, const char *words) {
    g_autoptr(GPtrArray) pool = draft_pool_new();
    const draft *tree = draft_of_line(pool, it->before->str);
    gint64 key;
    ck_assert(whole_number(ts_key_of(it->what + 1), &key));
    const int most = it->rules.max_keys, least = most / 2, leaf_least = (most + 1) / 2;
    const bool inserts = it->what[0] == '+';
    const bool thin_leaf = !tree->leaf && meets(tree, key, true, 0, leaf_least);
    const bool thin_inner =
        !tree->leaf && !child_of(tree, 0)->leaf && meets(tree, key, false, 0, least);
    const struct {
        const char *words;
        bool possible;
    } claims[] = {
        {"splitting a leaf", inserts && meets(tree, key, true, most, most)},
        {"splitting an inner", inserts && meets(tree, key, false, most, most)},
        {"merging two leaves", !inserts && thin_leaf},
        {"merging two inner", !inserts && thin_inner},
        {"after borrowing", !inserts && (thin_leaf || thin_inner)},
        {"the child ", inserts || thin_inner},
        {"deleted key was replaced", !inserts && it->rules.kind == TS_BTREE && !tree->leaf},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(claims); i++)
        ck_assert_msg(claims[i].possible || !strstr(words, claims[i].words), "%s %s %s: %s",
                      it->before->str, it->what, after, words);
}

/* Changes, drops or doubles one key, preferably near the key of the operation. */
static void damage(GString *tree, GRand *random, gint64 near) {
    g_autofree char *wanted =
        g_strdup_printf("%" G_GINT64_FORMAT, near + g_rand_int_range(random, -3, 4));
    const char *found = strstr(tree->str, wanted);
    if (!found)
        return;
    const gssize at = found - tree->str;
    const int how = g_rand_int_range(random, 0, 3);
    if (how > 0)
        g_string_erase(tree, at, (gssize)strlen(wanted));
    g_autofree char *other =
        g_strdup_printf(" %" G_GINT64_FORMAT " ", near + g_rand_int_range(random, -3, 4));
    if (how < 2)
        g_string_insert(tree, at, other);
}

START_TEST(no_step_is_blamed_that_the_tree_could_not_need) {
    g_auto(trial) it = trial_new(_i);
    int named = 0;
    for (int turn = 0; turn < OPERATIONS; turn++) {
        operate(&it, turn);
        g_autoptr(GString) after = g_string_new(NULL);
        append_index_brackets(after, it.index);
        damage(after, it.random, g_ascii_strtoll(it.what + 1, NULL, 10));
        g_autofree char *words = cause_of(&it.rules, it.before->str, it.what, after->str);
        if (words)
            assert_could_be_needed(&it, after->str, words);
        named += words != NULL;
    }
    ck_assert_int_gt(named, 0);
}
END_TEST

Suite *test_suite(void) {
    Suite *suite = suite_create("cause");
    TCase *all = tcase_create("all");
    tcase_set_timeout(all, 60);
    tcase_add_loop_test(all, an_example_is_named, 0, G_N_ELEMENTS(examples));
    tcase_add_test(all, other_kinds_get_no_guess);
    tcase_add_loop_test(all, with_no_mistake_the_acting_gives_the_cores_tree, 0, 60);
    tcase_add_loop_test(all, another_books_tree_is_never_called_a_mistake, 0, 20);
    tcase_add_loop_test(all, no_step_is_blamed_that_the_tree_could_not_need, 0, 12);
    suite_add_tcase(suite, all);
    return suite;
}
