#include "quiz/quiz.h"
#include "support/recording.h"
#include "support/suite.h"

enum { WORKLOADS = 150 };

#define LARGEST "index bplus\nset child-keys largest\nset max-keys 3\n"
#define SMALLEST "index bplus\nset child-keys smallest\nset max-keys 3\n"
#define POOL_OF_3 "set overflow two-three\nset pool 3\nset max-keys 4\n"

/* The answers to the questions on the lesson's last operation. */
static const struct {
    const char *lesson, *answers;
} worked[] = {
    {"tree [[1] 2 [3]]\ninsert 4", "page 3 [3]; Nothing"},
    {"tree [[1] 2 [3]]\ninsert 2", "page 1 [2]; Nothing"},
    {"tree [[1] 2 [3]]\nrange * 3", "page 2 [1]; 3"},
    {"tree [[1] 2 [3]]\nnext 2", "page 1 [2]; 2"},
    {"tree [1 2]\nfind 2", "1"},
    {"index cdl\ntree [[1] 2 [2]]\nfind 2", "page 3 [2]; 1"},
    {"set records heap\ntree [[1] 2 [3]]\nfind 3", "page 3 [3]; 3"},
    {"set buffer 2\ntree [[1] 2 [3]]\nfind 3 3", "page 3 [3]; 0"},
    {"order 3\ntree [1 3]\ninsert 2", "Split; 2"},
    {"order 3\ntree [[1] 2 [3 4]]\ndelete 1", "page 2 [1]; Compensation; 3"},
    {"order 3\ntree [[1] 2 [3] 4 [5]]\ndelete 2", "page 1 [2 4]; 1; Merge; 1"},
    {"book clrs\norder 2\ntree [1 2 3]\ninsert 4", "Split; 2"},
    {"book clrs\norder 2\ntree [[1] 2 [3]]\ndelete 3", "page 3 [3]; Merge; 2"},
    {"index bplus\ntree [[1 2] 3 [3 4 5]]\ndelete 1", "page 2 [1 2]; Compensation; 3"},
    {"index prefix\ninsert hare heron horse wolf", "Split; horse; ho"},
    {"index bplus\nbulk 1..9", "3"},
    {"tree [[1] 2 [3]]\ncompact", "1"},
    {LARGEST "tree [[1 2] 2 [3 4] 4]\ninsert 5", "page 3 [3 4]; 5; Nothing"},
    {LARGEST "tree [[1 2] 2 [3 4] 4]\ndelete 2", "page 2 [1 2]; 1; Merge; 4"},
    {SMALLEST "tree [1 [1 2] 3 [3 4 5]]\ninsert 6", "page 3 [3 4 5]; Split; 5"},
    {"set median before\ntree [1 2 3]\ninsert 4", "Split; 2"},
    {POOL_OF_3 "tree [[1 2 3 4] 5 [6 7 8 9] 10 [11 12 13]]\ninsert 0",
     "page 2 [1 2 3 4]; Compensation; 9"},
    {"order 3\nrepair [[1] 2 [3 4 5]]", "Split; 4"},
    {"order 5\nrepair [[1] 2 [3 4]]", "Merge; 2"},
    {"repair [[1] 2 [3 4]]", "Nothing"},
};

START_TEST(worked_examples_have_their_answers) {
    g_autoptr(timeline) steps = record_lesson(worked[_i].lesson);
    g_autoptr(quiz) asked = quiz_new(steps, timeline_operation_count(steps) - 1);
    g_autoptr(GString) answers = g_string_new(NULL);
    for (int i = 0; i < asked->count; i++)
        g_string_append_printf(answers, "%s%s", i ? "; " : "", asked->questions[i].solution);
    ck_assert_str_eq(answers->str, worked[_i].answers);
    ck_assert_uint_eq(timeline_position(steps), timeline_length(steps));
}
END_TEST

/* The rules that are listed with question `number`. */
static const struct {
    const char *lesson;
    int number;
    const char *rules;
} bearing[] = {
    {"tree [[1] 2 [3]]\ninsert 4", 0, ""},
    {"index bplus\ntree [[1 2] 3 [3 4]]\nfind 3", 0,
     "A key that equals a separator belongs on its right."},
    {"tree [[1] 2 [3]]\ninsert 4", 1,
     "A node holds 1 to 3 keys; the root has no minimum. An overfull node splits at once."},
    {"set extra left\ntree [1 2 3]\ninsert 4", 1,
     "When a key goes up from an uneven cut, the left part is larger."},
    {"set replace successor\ntree [[1] 2 [3 4]]\ndelete 2", 1,
     "A deleted inner key is replaced by its successor, the next larger key."},
    {"order 3\ntree [[1] 2 [3] 4 [5]]\ndelete 3", 2,
     "A node picks its left sibling for a merge, if it has one."},
    {"set buffer 2\ntree [1 2]\nfind 2", 0,
     "The buffer keeps the 2 pages used last, which cost no read."},
    {LARGEST "tree [[1 2] 2 [3 4] 4]\nfind 3", 0,
     "An inner node holds the largest key of each of its children."},
    {"set median before\ntree [1 2 3]\ninsert 4", 1,
     "The key that goes up is the middle one of those that the node held before the new key came."},
    {"set median before\nrepair [1 2 3 4]", 1,
     "When a key goes up from an uneven cut, the right part is larger."},
    {"order 3\nset other-sibling skip\ntree [[1] 2 [3] 4 [5 6]]\ndelete 3", 2,
     "The left sibling is asked first. If the first sibling cannot help, the other is not asked."},
};

START_TEST(a_question_has_only_the_rules_that_bear_on_it) {
    g_autoptr(timeline) steps = record_lesson(bearing[_i].lesson);
    g_autoptr(quiz) asked = quiz_new(steps, 0);
    const ts_rules rules = timeline_setting(steps, timeline_length(steps)).rules;
    g_auto(phrases) words = phrases_about(NULL);
    ck_assert_str_eq(
        rule_sentences(&words, &rules, asked->questions[bearing[_i].number].rules, " "),
        bearing[_i].rules);
}
END_TEST

START_TEST(a_child_key_can_be_picked_on_any_level) {
    g_autoptr(timeline) steps = record_lesson(LARGEST "tree [[1 2] 2 [3 4] 4]\ndelete 1");
    g_autoptr(quiz) asked = quiz_new(steps, 0);
    const question *last = &asked->questions[asked->count - 1];
    timeline_seek(steps, last->step);
    const picture *tree = timeline_picture(steps);
    const picture_node root = picture_get(tree, picture_root(tree));
    ck_assert_str_eq(last->prompt, "Which key will the parent hold for the merged node?");
    ck_assert(question_accepts(last, root.keys[1]));
    ck_assert(question_accepts(last, picture_get(tree, root.children[1]).keys[1]));
    ck_assert(!question_accepts(last, root.keys[0]));
}
END_TEST

static ts_page page_with(const picture *tree, ts_page top, ts_key_id key) {
    const picture_node node = picture_get(tree, top);
    ts_page found = TS_ANCHOR;
    for (int i = 0; i < node.key_count; i++)
        found = node.keys[i] == key ? top : found;
    for (int i = 0; i < node.child_count && !found; i++)
        found = page_with(tree, node.children[i], key);
    return found;
}

/* The key lies within the bounds of the page, which is a leaf or holds it. */
static void check_search(const picture *tree, const ts_rules *rules, const char *key,
                         ts_page page) {
    ck_assert(page != TS_ANCHOR && picture_has(tree, page));
    const picture_node node = picture_get(tree, page);
    bool ends_here = node.level == 0;
    for (int i = 0; key && i < node.key_count; i++)
        ends_here |= ts_key_compare(rules->key_type, ts_key_of(key),
                                    ts_key_of(picture_key_text(tree, node.keys[i]))) == 0;
    ck_assert(ends_here);
    for (ts_side side = TS_LEFT; key && side <= TS_RIGHT; side++) {
        const ts_key_id bound = picture_bound(tree, page, side);
        const int order = bound ? ts_key_compare(rules->key_type, ts_key_of(key),
                                                 ts_key_of(picture_key_text(tree, bound)))
                                : 0;
        ck_assert(side == TS_LEFT ? order >= 0 : order <= 0);
    }
}

static ts_event first_repair(const timeline *steps, const operation *op) {
    for (size_t number = op->first_step; number <= op->last_step; number++) {
        const ts_event event = timeline_step(steps, number).event;
        if (event.type == TS_EVENT_SPLIT || event.type == TS_EVENT_COMPENSATION ||
            event.type == TS_EVENT_MERGE)
            return event;
    }
    return (ts_event){0};
}

static void check_question(const timeline *steps, const operation *op, const quiz *asked, int i) {
    static const ts_event_type types[] = {TS_EVENT_LOAD, TS_EVENT_SPLIT, TS_EVENT_COMPENSATION,
                                          TS_EVENT_MERGE};
    const question *it = &asked->questions[i];
    const picture *tree = timeline_picture(steps);
    const ts_rules rules = timeline_setting(steps, op->first_step).rules;
    const ts_event repair = first_repair(steps, op);
    ck_assert(it->prompt[0] && it->solution[0] && it->reason[0]);
    ck_assert(it->typed ? question_accepts_text(it, it->typed) : it->right->len > 0);
    if (it->topic == TOPIC_SEPARATOR && repair.type == TS_EVENT_SPLIT)
        ck_assert_str_eq(it->typed, picture_key_text(tree, repair.key));
    for (guint k = 0; k < it->right->len; k++) {
        const uint32_t answer = g_array_index(it->right, uint32_t, k);
        if (it->topic == TOPIC_SEARCH)
            check_search(tree, &rules, op->key, answer);
        else if (it->topic == TOPIC_REPAIR)
            ck_assert_int_eq(types[answer], repair.type);
        else
            ck_assert_msg(answer &&
                              (answer == asked->new_key || page_with(tree, TS_ANCHOR, answer)),
                          "step %zu: %s %s", op->first_step, it->prompt, it->reason);
        const ts_key_id moved = repair.type == TS_EVENT_MERGE ? repair.old_key : repair.key;
        /* Under `child-keys`, only a split in two is asked about by the event's own key. */
        const bool by_event = rules.child_keys == TS_CHILD_KEYS_NONE ||
                              (repair.type == TS_EVENT_SPLIT && repair.width == 1);
        if (it->topic == TOPIC_KEY && i > 0 && asked->questions[i - 1].topic == TOPIC_REPAIR &&
            moved && by_event)
            ck_assert(
                g_str_has_prefix(picture_key_text(tree, answer), picture_key_text(tree, moved)));
    }
}

START_TEST(every_question_can_be_answered_beforehand) {
    g_autoptr(timeline) steps = record_workload((guint32)_i);
    for (size_t index = 0; index < timeline_operation_count(steps); index++) {
        const operation op = timeline_operation(steps, index);
        timeline_seek(steps, op.first_step - 1);
        g_autoptr(quiz) asked = quiz_new(steps, index);
        ck_assert_int_gt(asked->count, 0);
        for (int i = 0; i < asked->count; i++)
            check_question(steps, &op, asked, i);
    }
}
END_TEST

Suite *test_suite(void) {
    Suite *suite = suite_create("quiz");
    TCase *cases = tcase_create("quiz");
    tcase_add_loop_test(cases, worked_examples_have_their_answers, 0, G_N_ELEMENTS(worked));
    tcase_add_loop_test(cases, every_question_can_be_answered_beforehand, 0, SEED_COUNT(WORKLOADS));
    tcase_add_loop_test(cases, a_question_has_only_the_rules_that_bear_on_it, 0,
                        G_N_ELEMENTS(bearing));
    tcase_add_test(cases, a_child_key_can_be_picked_on_any_level);
    suite_add_tcase(suite, cases);
    return suite;
}
