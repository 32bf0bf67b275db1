#include <string.h>

#include "quiz/carrying_out.h"
#include "quiz/other_books.h"
#include "quiz/trial_ground.h"
#include "quiz/typed_pick.h"
#include "support/recording.h"
#include "support/suite.h"

enum { WORKLOADS = 120 };

static size_t last_operation(const timeline *steps) {
    return timeline_operation_count(steps) - 1;
}

#define LARGEST "index bplus\nset child-keys largest\nset max-keys 3\n"
#define SMALLEST "index bplus\nset child-keys smallest\nset max-keys 3\n"
#define POOL_OF_3 "set overflow two-three\nset pool 3\nset max-keys 4\n"

/* The answers to the moves of the lesson's last operation. */
static const struct {
    const char *lesson, *answers;
} worked[] = {
    {"tree [[1] 2 [3]]\ninsert 4", "page 3 [3]; Done"},
    {"insert 4", "page 1 []; Done"},
    {"tree [[1] 2 [3]]\ninsert 2", "No change"},
    {"tree [[1] 2 [3]]\ndelete 7", "No change"},
    {"set duplicates bucket\ntree [[1] 2 [3]]\ninsert 2", "page 1 [2]; Done"},
    {"order 3\ntree [[1] 2 [3] 4 [5 6]]\ninsert 7",
     "page 4 [5 6]; Split; 6 in page 4; Split; 4 in page 1; New root; Done"},
    {"order 3\ntree [[1] 2 [3 4]]\ndelete 1", "1 in page 2; Compensation; page 3 [3 4]; Done"},
    {"order 3\ntree [[1] 2 [3]]\ndelete 2",
     "2 in page 1; 1 in page 2; Merge; page 3 [3]; Drop root; Done"},
    {"order 7\nset share even-left\ntree [[1 2 3] 4 [5 6 7 8 9 10]]\ndelete 1",
     "1 in page 2; Compensation; page 3 [5 6 7 8 9 10]; 2; Done"},
    {"book clrs\norder 2\ntree [1 2 3]\ninsert 4",
     "Split; 2 in page 1; New root; page 2 [3]; Done"},
    {"book clrs\norder 2\ntree [[1] 2 [3]]\ndelete 2",
     "Merge; page 3 [3] or page 2 [1]; Drop root; 2 in page 2; Done"},
    {"index bplus\ntree [[1 2] 3 [3 4 5]]\ndelete 1",
     "1 in page 2; Compensation; page 3 [3 4 5]; Separator; 4 in page 3; Done"},
    {"index prefix\ninsert hare heron horse wolf",
     "page 1 [hare heron horse]; Split; horse in page 1; ho; New root; Done"},
    {"set overflow two-three\ntree [[1 2 3] 4 [5 6 7]]\ninsert 8",
     "page 3 [5 6 7]; Split; page 2 [1 2 3]; 3 in page 2; 6 in page 3; Done"},
    {"set overflow two-three\ntree [[1 2] 3 [4 5] 6 [7 8]]\ndelete 4",
     "4 in page 3; Merge; 5 in page 3; Done"},
    {"index cdl\ntree [1 2 3]\ninsert 4", "Split; 2 in page 1; page 2 [2 3]; Done"},
    {"tree [[1] 2 [3]]\nfind 3", "page 3 [3]; 2"},
    {LARGEST "tree [[[1 2] 2 [3 4] 4] 4 [[5 6] 6 [7 8] 8] 8]\ninsert 9",
     "page 7 [7 8]; Update key; 9 in page 7; Update key; 9 in page 3; Done"},
    {SMALLEST "tree [1 [1 2] 3 [3 4]]\ndelete 1",
     "1 in page 2; Update key; 2 in page 2; Merge; page 3 [3 4]; Drop root; Done"},
    {"set median before\ntree [1 2 3]\ninsert 4",
     "page 1 [1 2 3]; Split; 2 in page 1; New root; Done"},
    {POOL_OF_3 "tree [[1 2 3 4] 5 [6 7 8 9] 10 [11 12 13]]\ninsert 0",
     "page 2 [1 2 3 4]; Compensation; page 4 [11 12 13]; Compensation; page 3 [6 7 8]; Done"},
    {POOL_OF_3 "tree [[1 2 3 4] 5 [6 7 8 9] 10 [11 12 13 14]]\ninsert 15",
     "page 4 [11 12 13 14]; Split; 4 in page 2; 8 in page 3; 12 in page 4; Done"},
    {POOL_OF_3 "tree [[1 2 3] 4 [5 6 7] 8 [9 10 11] 12 [13 14 15]]\ndelete 15",
     "15 in page 5; Merge; 5 in page 3; 10 in page 4; Done"},
    {"order 3\nrepair [[1] 2 [3 4 5]]", "Split; 4 in page 3; Done"},
    {"order 5\nrepair [[1] 2 [3 4]]", "Merge; page 3 [3 4]; Drop root; Done"},
    {"repair [[1] 2 [3 4]]", "Done"},
};

START_TEST(worked_examples_have_their_moves) {
    g_autoptr(timeline) steps = record_lesson(worked[_i].lesson);
    g_autoptr(quiz) asked = quiz_of_moves(steps, last_operation(steps));
    g_autoptr(GString) answers = g_string_new(NULL);
    for (int i = 0; i < asked->count; i++)
        g_string_append_printf(answers, "%s%s", i ? "; " : "", asked->questions[i].solution);
    ck_assert_str_eq(answers->str, worked[_i].answers);
    ck_assert_uint_eq(timeline_position(steps), timeline_length(steps));
}
END_TEST

/* ---- Other books ---- */

static char *who_answers(timeline *steps, size_t index, const quiz *asked, int number,
                         given_answer made) {
    g_autoptr(GArray) no_books = g_array_new(false, false, sizeof(other_book));
    return name_other_book(steps, index, asked, number, made, no_books);
}

#define CASCADE "order 4\ntree [[1] 2 [3] 4 [5] 6 [7 8 9]]\ninsert 10"
#define TWO_MERGES "order 3\ntree [[[1] 2 [3]] 4 [[5] 6 [7]] 8 [[9] 10 [11]]]\ndelete 5"

/* An answer to question `number`, and words of the rule that gives it, or NULL if none does. */
static const struct {
    const char *lesson;
    int number;
    const char *answer, *rule;
} others[] = {
    {CASCADE, 2, "9", "the left part is larger"},
    {CASCADE, 2, "7", NULL},
    {CASCADE, 4, "6", "the left part is larger"},
    {CASCADE, 4, "8", NULL},
    {CASCADE, 0, "Split", "on the way down"},
    {CASCADE, 0, "1", NULL},
    {CASCADE, 1, "Compensation", "a sibling with room"},
    {CASCADE, 1, "Done", NULL},
    {CASCADE, 5, "Done", NULL},
    {TWO_MERGES, 4, "10", "right sibling for a merge"},
    {TWO_MERGES, 4, "9", NULL},
    {TWO_MERGES, 3, "Compensation", NULL},
    {"tree [[1] 2 [3 4]]\ndelete 2", 1, "3", "the next larger key"},
    {"tree [[1] 2 [3 4]]\ndelete 2", 1, "4", NULL},
    {"tree [[1] 2 [3 4]]\ndelete 1", 1, "Merge", "merges if the result fits"},
    {"order 3\ntree [[1] 2 [3 4]]\ndelete 1", 1, "Merge", NULL},
    {"index bplus\ntree [[1 2] 3 [3 4 5]]\ndelete 3", 1, "Separator", "is replaced"},
    {"index bplus\ntree [[1 2] 3 [3 4 5]]\ndelete 4", 1, "Separator", NULL},
    {"index bplus\ntree [[1 2] 3 [3 4 5]]\ndelete 1", 4, "3", "belongs on its left"},
    {"index bplus\nset duplicates bucket\ntree [[1 2] 3 [3 4 5]]\ninsert 3\ndelete 3", 1,
     "Separator", NULL},
    {"book clrs\norder 2\ntree [[1] 2 [3] 4 [5] 6 [7 8 9]]\ninsert 10", 3, "9",
     "leaf changes first"},
    {"book clrs\norder 2\ntree [[[1] 2 [3] 4 [5]] 6 [[7] 8 [9]]]\ndelete 6", 3, "7", "next larger"},
    {"order 7\nset share even-left\ntree [[1 2 3] 4 [5 6 7 8 9 10]]\ndelete 1", 3, "1", "one key"},
    {"order 7\nset share even-left\ntree [[1 2 3] 4 [5 6 7 8 9 10]]\ndelete 1", 3, "3", NULL},
    {"order 4\ngiven insert 1..20001\ninsert 20001.1", 2, "20001", "left part"},
    {"set median before\ntree [1 2 3]\ninsert 4", 2, "3", "counting the new key"},
    {"order 3\nset other-sibling skip\ntree [[1] 2 [3] 4 [5 6]]\ndelete 3", 1, "Compensation",
     "right sibling is asked first"},
    {POOL_OF_3 "tree [[1 2 3 4] 5 [6 7 8 9] 10 [11 12 13]]\ninsert 0", 1, "Split",
     "splits at once"},
    {"set overflow two-three\nset star-root split\nset max-keys 6\ntree [1 2 3 4 5 6]\ninsert 7", 1,
     "Done", "the root grows larger"},
    {LARGEST "tree [[1 2] 2 [3 4] 4]\ninsert 5", 1, "Done", NULL},
    {LARGEST "tree [[1 2] 2 [3 4 5] 5]\ndelete 1", 4, "4", NULL},
    {"index bplus\nset child-keys largest\nset max-keys 4\nset leaf-keys 3\ntree [[1 2] 2 [3 4] 4 "
     "[5 6] 6 [7 8 10] 10]\ninsert 9",
     4, "8", "left inner node the larger"},
    {"order 4\nrepair [[1] 2 [3 4 5 6]]", 1, "3", NULL},
    {"order 4\nset extra left\nrepair [[1] 2 [3 4 5 6]]", 1, "4", "the right part is larger"},
};

START_TEST(other_rules_are_told_from_mistakes) {
    g_autoptr(timeline) steps = record_lesson(others[_i].lesson);
    g_autoptr(quiz) asked = quiz_of_moves(steps, last_operation(steps));
    ck_assert_int_lt(others[_i].number, asked->count);
    const question *it = &asked->questions[others[_i].number];
    given_answer made = {.typed = it->typed ? others[_i].answer : NULL};
    timeline_seek(steps, it->step);
    ck_assert(it->typed || read_typed_pick(steps, it, others[_i].answer, &made.picked));
    ck_assert(it->typed || !question_accepts(it, made.picked));
    g_autofree char *named =
        who_answers(steps, last_operation(steps), asked, others[_i].number, made);
    ck_assert_msg(others[_i].rule ? named && strstr(named, others[_i].rule) : !named,
                  "\"%s\" to \"%s\": %s", others[_i].answer, it->prompt, named ? named : "nobody");
}
END_TEST

/* ---- Any rules ---- */

static bool offers(const question *it, uint32_t answer) {
    for (int i = 0; i < it->option_count; i++)
        if (it->options[i].answer == answer)
            return true;
    return false;
}

static void check_question(timeline *steps, const quiz *asked, const question *it) {
    const hand_move *due = &g_array_index(asked->moves, hand_move, it->move_index);
    ck_assert(it->prompt[0] && it->solution[0] && it->hint[0] && it->reason[0]);
    ck_assert(it->typed ? question_accepts_text(it, it->solution) : it->right->len > 0);
    timeline_seek(steps, it->step);
    const picture *tree = timeline_picture(steps);
    for (guint i = 0; i < it->right->len; i++) {
        const uint32_t answer = g_array_index(it->right, uint32_t, i);
        if (answer >= FIRST_DEED_ANSWER)
            ck_assert_msg(offers(it, answer), "%s is not offered", it->solution);
        else if (it->picks == PICK_KEY && i > 0) /* the same key, on another level */
            ck_assert(
                (due->kind == MOVE_COPY || due->kind == MOVE_CUT) &&
                g_str_equal(picture_key_text(tree, answer), picture_key_text(tree, due->key)));
        else if (it->picks == PICK_KEY)
            ck_assert_int_ne(key_in_page(tree, due->page, answer).slot, WHOLE_NODE);
        else
            ck_assert(it->picks == PICK_NODE && answer != TS_ANCHOR && picture_has(tree, answer));
    }
    ck_assert(it->focus == TS_ANCHOR || picture_has(tree, it->focus));
}

/* Whatever is due, a turn looks the same. */
static void check_turns_alike(const quiz *asked) {
    const question *first[2] = {NULL, NULL};
    for (const question *it = asked->questions; it < asked->questions + asked->count; it++) {
        const hand_move *due = &g_array_index(asked->moves, hand_move, it->move_index);
        if (!begins_turn(due))
            continue;
        const question *model = first[due->key_due] =
            first[due->key_due] ? first[due->key_due] : it;
        ck_assert_str_eq(it->prompt, model->prompt);
        ck_assert(it->rules == model->rules && it->picks == model->picks &&
                  it->option_count == model->option_count);
    }
}

/* No rules split a node with room, or leave an overfull one as it is. */
static void check_other_deeds(timeline *steps, size_t index, const quiz *asked, int number) {
    const hand_move *due =
        &g_array_index(asked->moves, hand_move, asked->questions[number].move_index);
    if (due->kind != MOVE_DEED || due->key_due || !due->symptom)
        return;
    const bool overfull = timeline_step(steps, due->symptom).event.type == TS_EVENT_OVERFLOW;
    g_autofree char *named = who_answers(
        steps, index, asked, number,
        (given_answer){.picked = FIRST_DEED_ANSWER + (overfull ? DEED_DONE : DEED_SPLIT)});
    const ts_rules rules = timeline_setting(steps, due->step).rules;
    /* But a B* root may be larger, and in bytes another replacement may be. */
    ck_assert_msg(!named || strstr(named, "two nodes become three") || rules.page_size > 0, "%s",
                  named);
}

/* Other rules can be tried on a repair only if its stand-in is true to the lesson's own. Made-up
 * keys have no short prefixes. */
static void check_stand_in(timeline *steps, const GArray *moves, guint first) {
    const hand_move *ours = &g_array_index(moves, hand_move, first);
    const ts_rules rules = timeline_setting(steps, ours->step).rules;
    if (ours->kind != MOVE_DEED || ours->number > DEED_MERGE || !ours->symptom ||
        (ts_kind_about(rules.kind)->short_separators &&
         (rules.page_size > 0 || rules.leaf_interval > 1 || rules.branch_interval > 1)) ||
        ts_kind_about(rules.kind)->flat_head)
        return;
    timeline_seek(steps, ours->symptom);
    const ts_event symptom = timeline_step(steps, ours->symptom).event;
    g_auto(trial_ground) ground = ground_of_repair(steps, &symptom);
    g_autoptr(GArray) made = moves_on_ground(&ground, &ground.rules);
    ck_assert_msg(made, "no stand-in for step %zu", ours->step);
    const hand_move *theirs = &g_array_index(made, hand_move, 0);
    theirs += theirs->kind != MOVE_DEED;
    for (const size_t carried_out = ours->step;
         ours->step == carried_out && ours->kind != MOVE_PREFIX &&
         !(ours->kind == MOVE_DEED && ours->number == DEED_DONE);
         ours++)
        ck_assert_msg(is_same_move(ours, theirs++), "step %zu, move kind %d", ours->step,
                      ours->kind);
}

START_TEST(any_operation_can_be_carried_out) {
    g_autoptr(timeline) steps = record_workload((guint32)_i);
    for (size_t index = 0; index < timeline_operation_count(steps); index++) {
        const operation op = timeline_operation(steps, index);
        g_autoptr(quiz) asked = quiz_of_moves(steps, index);
        ck_assert_int_eq(!asked->moves, !is_made_of_moves(op.kind));
        if (!asked->moves)
            continue;
        for (int i = 0; i < asked->count; i++) {
            check_question(steps, asked, &asked->questions[i]);
            if (index % 40 == 39)
                check_other_deeds(steps, index, asked, i);
        }
        for (guint i = 0; i < asked->moves->len; i++)
            check_stand_in(steps, asked->moves, i);
        check_turns_alike(asked);
        ck_assert_uint_eq(asked->questions[0].step, starting_step(&op));
        timeline_seek(steps, asked->questions[asked->count - 1].step);
        const uint64_t reached = picture_digest(timeline_picture(steps));
        timeline_seek(steps, op.last_step);
        ck_assert_uint_eq(reached, picture_digest(timeline_picture(steps)));
    }
}
END_TEST

/* The tree at an operation's first overflow or underflow, given to `repair`, takes the same moves.
 * That holds where sizes are plain counts, and no newcomer matters. */
START_TEST(a_repair_has_the_moves_that_the_operation_had_left) {
    g_autoptr(timeline) steps = record_workload((guint32)_i);
    const ts_rules rules = timeline_setting(steps, timeline_length(steps)).rules;
    if (rules.page_size > 0 || rules.leaf_interval > 1 || rules.branch_interval > 1 ||
        rules.direction == TS_TOP_DOWN || rules.median == TS_MEDIAN_BEFORE ||
        rules.separators == TS_SEPARATORS_REFRESH || rules.duplicates != TS_DUPLICATES_REJECT ||
        ts_kind_about(rules.kind)->flat_head)
        return;
    for (size_t index = 0; index < timeline_operation_count(steps); index++) {
        operation op = timeline_operation(steps, index);
        g_autoptr(GArray) ours = is_made_of_moves(op.kind) ? moves_of(steps, index) : NULL;
        guint first = 0;
        while (ours && first < ours->len && !g_array_index(ours, hand_move, first).symptom)
            first++;
        if (!ours || first == ours->len ||
            g_array_index(ours, hand_move, first).number == DEED_DONE)
            continue;
        timeline_seek(steps, g_array_index(ours, hand_move, first).symptom);
        op.kind = OP_REPAIR;
        op.key = NULL;
        g_auto(trial_ground) ground = ground_of_operation(steps, &op);
        g_autoptr(GArray) theirs = moves_on_ground(&ground, &rules);
        ck_assert_msg(theirs && theirs->len == ours->len - first, "step %zu", op.first_step);
        for (guint i = 0; i < theirs->len; i++)
            ck_assert(is_same_move(&g_array_index(theirs, hand_move, i),
                                   &g_array_index(ours, hand_move, first + i)));
    }
}
END_TEST

Suite *test_suite(void) {
    Suite *suite = suite_create("carrying out");
    TCase *cases = tcase_create("carrying out");
    tcase_set_timeout(cases, 60);
    tcase_add_loop_test(cases, worked_examples_have_their_moves, 0, G_N_ELEMENTS(worked));
    tcase_add_loop_test(cases, other_rules_are_told_from_mistakes, 0, G_N_ELEMENTS(others));
    tcase_add_loop_test(cases, any_operation_can_be_carried_out, 0, SEED_COUNT(WORKLOADS));
    tcase_add_loop_test(cases, a_repair_has_the_moves_that_the_operation_had_left, 0,
                        SEED_COUNT(WORKLOADS));
    suite_add_tcase(suite, cases);
    return suite;
}
