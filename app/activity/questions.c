#include "activity/questions.h"

#include <math.h>

#include "lesson/rules/book.h"
#include "lesson/rules/rule_choice.h"
#include "lesson/text/bundled.h"
#include "quiz/carrying_out.h"
#include "quiz/typed_pick.h"

static const double CONFIRMATION_SECONDS = 1.1;
static const double MOVE_SECONDS = 0.6; /* between the parts of one move, where nothing changes */

questions *questions_new(timeline *steps, size_t operation_index, pace interrupted) {
    const bool by_hand = timeline_operation(steps, operation_index).asked == ASK_TREE;
    questions *self = g_new(questions, 1);
    *self = (questions){.quiz = (by_hand ? quiz_of_moves : quiz_new)(steps, operation_index),
                        .steps = steps,
                        .operation = operation_index,
                        .interrupted = interrupted};
    return self;
}

void questions_free(questions *self) {
    if (self) {
        quiz_free(self->quiz);
        g_free(self->remark);
    }
    g_free(self);
}

/* ---- Judging ---- */

/* Takes over the text. */
static void set_remark(questions *self, remark_kind kind, char *text) {
    g_free(self->remark);
    self->remark = text;
    self->remarked = kind;
}

static void clear_book(gpointer book) {
    g_free(((other_book *)book)->title);
}

static GArray *bundled_books(ts_kind kind) {
    GArray *books = g_array_new(false, false, sizeof(other_book));
    g_array_set_clear_func(books, clear_book);
    g_autoptr(GPtrArray) names = bundled_names(BUNDLED_BOOKS);
    g_autoptr(rule_sheet) no_overrides = rule_sheet_new();
    for (guint i = 0; i < names->len; i++) {
        g_autoptr(rule_sheet) sheet = sheet_of_bundled_book(names->pdata[i]);
        const other_book book = {g_strdup(sheet->base->title),
                                 outline_rules(kind, sheet, no_overrides).rules};
        g_array_append_val(books, book);
    }
    return books;
}

static bool remark_on_other_book(questions *self, given_answer made) {
    const ts_kind kind = timeline_setting(self->steps, present_question(self)->step).rules.kind;
    g_autoptr(GArray) books = bundled_books(kind);
    g_autofree char *named =
        name_other_book(self->steps, self->operation, self->quiz, self->number, made, books);
    if (named)
        set_remark(self, REMARK_OTHER_BOOK,
                   g_strconcat(named, " Continue by this lesson's rules.", NULL));
    return named;
}

bool questions_judge(questions *self, given_answer made, double now) {
    const question *asked = present_question(self);
    const bool right = made.typed ? question_accepts_text(asked, made.typed)
                                  : question_accepts(asked, made.picked);
    const bool first_try = !self->retrying;
    self->picked = made.picked;
    if (!right && questions_are_moves(self) && remark_on_other_book(self, made))
        return false;
    if (!right && first_try && asked->hint) {
        self->retrying = true;
        set_remark(self, REMARK_HINT, g_strdup(asked->hint));
        return true;
    }
    set_remark(self, REMARK_NONE, NULL);
    self->verdict = right ? VERDICT_RIGHT : VERDICT_WRONG;
    self->judged_at = now;
    return first_try;
}

static bool read_pick(const questions *self, const char *typed, uint32_t *picked) {
    G_GNUC_UNUSED g_auto(timeline_peek) look = questions_peek(self);
    return read_typed_pick(look.steps, present_question(self), typed, picked);
}

bool questions_judge_text(questions *self, const char *typed, double now) {
    static const char *const ways[] = {
        [PICK_NOTHING] = "Choose one of the buttons.",
        [PICK_LEAF] = "Pick a leaf, or type a key that it holds.",
        [PICK_NODE] = "Pick a node, or type a key that it holds.",
        [PICK_KEY] = "Pick a key, or type one that is in the tree.",
    };
    given_answer made = {.typed = present_question(self)->typed ? typed : NULL};
    if (made.typed || read_pick(self, typed, &made.picked))
        return questions_judge(self, made, now);
    g_auto(phrases) words = phrases_about(NULL);
    set_remark(self, REMARK_UNREAD,
               g_strdup_printf("%s is no answer to this question, and nothing was inserted. %s",
                               brief_key(&words, typed), ways[present_question(self)->picks]));
    return false;
}

/* ---- Going on ---- */

/* The number of the next question, which may be past the last. */
static int next_number(const questions *self, bool same_tree_too) {
    int next = self->number + 1;
    while (!same_tree_too && next < self->quiz->count &&
           self->quiz->questions[next].step == present_question(self)->step)
        next++;
    return next;
}

static bool go_to_number(questions *self, int number) {
    if (number == self->quiz->count)
        return false;
    self->number = number;
    self->verdict = VERDICT_NONE;
    self->retrying = false;
    set_remark(self, REMARK_NONE, NULL);
    return true;
}

bool questions_go_on(questions *self) {
    const bool told_all = self->verdict == VERDICT_WRONG && present_question(self)->tells_all;
    return go_to_number(self, next_number(self, !told_all));
}

bool questions_skip(questions *self) {
    return go_to_number(self, next_number(self, false));
}

double questions_confirmed_until(const questions *self) {
    if (self->verdict != VERDICT_RIGHT)
        return INFINITY;
    const bool in_mid_move = questions_are_moves(self) && self->number + 1 < self->quiz->count &&
                             pictured_step(self) == present_question(self)->step;
    return self->judged_at + (in_mid_move ? MOVE_SECONDS : CONFIRMATION_SECONDS);
}

/* ---- The tree on screen ---- */

size_t pictured_step(const questions *self) {
    const question *asked = present_question(self);
    const bool made = self->verdict == VERDICT_RIGHT && self->number + 1 < self->quiz->count &&
                      asked[1].step != asked->step;
    return made ? g_array_index(self->quiz->moves, hand_move, asked->move_index).step : asked->step;
}

ts_page pictured_focus(const questions *self) {
    const question *asked = present_question(self);
    return asked[pictured_step(self) != asked->step].focus;
}

timeline_peek questions_peek(const questions *self) {
    if (!self)
        return (timeline_peek){0};
    const timeline_peek begun = {self->steps, timeline_position(self->steps)};
    timeline_seek(self->steps, pictured_step(self));
    return begun;
}

void peek_end(timeline_peek *self) {
    if (self->steps)
        timeline_seek(self->steps, self->position);
}
