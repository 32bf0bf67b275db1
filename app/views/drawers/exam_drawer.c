/* The exam: its first page, its tasks and its results. All that matters is in the activity, so the
 * drawer may be closed at any time. */
#include "activity/practising.h"
#include "activity/strings.h"
#include "exercise/rule_words.h"
#include "facts/figures.h"
#include "views/drawers/drawer.h"
#include "views/drawers/exam_results.h"
#include "views/drawers/topic_form.h"
#include "views/practice_buttons.h"
#include "views/sketch/tree_entry.h"
#include "views/sketch/tree_row.h"

enum {
    ASIDE_WIDTH = 300,
    ASIDE_GAP = 32,
    ROOM_FOR_ASIDE = 1100,
    START_HEIGHT = 170,
    ENTRY_HEIGHT = 330
};

typedef struct {
    drawer base;
    topic_form topics;
    tree_entry *entry;
    char *replaced;  /* the answer that a copy of the start tree has taken the place of, or NULL */
    bool confirming; /* that the exam is to be handed in */
} exam_room;

static const exam *exam_of(const exam_room *self) {
    return activity_exam(self->base.base.doing);
}

static bool is_being_written(const exam_room *self) {
    return exam_of(self) && !exam_of(self)->is_handed_in;
}

/* Whatever belonged to the page before is dropped. */
static void show_page(exam_room *self) {
    const exam *taken = exam_of(self);
    ui_type_in(self->base.base.ui, NULL);
    tree_entry_set(self->entry, taken ? taken->tasks[taken->present].given.text : "");
    set_string(&self->replaced, NULL);
    self->confirming = false;
    self->base.contents.offset = 0;
}

/* ---- The first page ---- */

static void choose_task_count(view *owner, gint64 argument) {
    practice_plan plan = *activity_plan(owner->doing);
    plan.exam_tasks = (int)argument;
    activity_change_plan(owner->doing, plan);
}

static void choose_operation_count(view *owner, gint64 argument) {
    practice_plan plan = *activity_plan(owner->doing);
    plan.exam_operations = (int)argument;
    activity_change_plan(owner->doing, plan);
}

/* If practice has to begin, that closes the drawer. */
static void begin(view *owner, G_GNUC_UNUSED gint64 argument) {
    activity_begin_exam(owner->doing);
    ask_screen(owner, REQUEST_DRAWER, DRAWER_EXAM);
}

static void add_count(column *into, int count, const char *noun, action *choose, int chosen) {
    g_autofree char *name = g_strdup_printf("%d %s%s", count, noun, count > 1 ? "s" : "");
    column_choice(into, name, NULL, choose, count, chosen_if(count == chosen));
}

static void fill_first_page(exam_room *self, column *into) {
    static const int task_counts[] = {3, 5, MOST_EXAM_TASKS};
    const practice_plan *plan = activity_plan(self->base.base.doing);
    column_paragraph(into, "Each task gives you a tree and an insert or a delete. Type or draw the "
                           "whole tree that results. There are no hints. When you hand in, "
                           "every tree is marked, and you can replay your mistakes.");
    column_take(into, 4);
    column_choice(into, "Start the exam", NULL, begin, 0, BUTTON_PRIMARY);
    fill_topic_form(&self->topics, &self->base.base, into, CHANGING_TOPICS);
    column_heading(into, "Length");
    for (size_t i = 0; i < G_N_ELEMENTS(task_counts); i++)
        add_count(into, task_counts[i], "task", choose_task_count, plan->exam_tasks);
    column_heading(into, "In each task");
    for (int count = 1; count <= MOST_TASK_OPERATIONS; count++)
        add_count(into, count, "operation", choose_operation_count, plan->exam_operations);
}

/* ---- From task to task ---- */

static void keep_answer(view *owner, G_GNUC_UNUSED gint64 argument) {
    const exam_room *self = (exam_room *)owner;
    if (is_being_written(self))
        activity_answer_exam_task(owner->doing, tree_entry_text(self->entry));
}

static void turn_to(view *owner, gint64 argument) {
    keep_answer(owner, 0);
    activity_turn_to_exam_task(owner->doing, (int)argument);
    show_page((exam_room *)owner);
}

static void turn_by(view *owner, gint64 argument) {
    turn_to(owner, exam_of((exam_room *)owner)->present + argument);
}

/* A dot tells of the verdict or, before that, of an answer. */
static void add_task_numbers(const exam *taken, column *into) {
    scene *out = into->on.out;
    for (int i = 0; i < taken->count; i++) {
        const exam_task *task = &taken->tasks[i];
        g_autofree char *name = g_strdup_printf("Task %d", i + 1);
        column_choice(into, name, strchr(name, ' ') + 1, turn_to, i,
                      chosen_if(i == taken->present));
        const tone as = taken->is_handed_in ? tone_of_verdict(task->mark.verdict) : TONE_SEARCH;
        if (taken->is_handed_in || task->given.text[0])
            scene_dot(out, (point){into->at.x - 9, into->at.y + 3}, 5, out->colours.tones[as]);
    }
}

static void add_title(column *into, const char *text, double size) {
    const text_style style = {.size = size, .weight = WEIGHT_BOLD, .width = into->width};
    const box area = column_take(into, typeset(into->on.out->type, text, style)->height + 8);
    scene_text(into->on.out, text, style, (point){area.x, area.y}, AT_TOP_LEFT,
               into->on.out->colours.ink);
}

static void add_orders(const exam *taken, column *into) {
    g_autofree char *orders = exam_task_orders(&taken->tasks[taken->present]);
    g_autofree char *text =
        g_strdup_printf("Task %d of %d: %s", taken->present + 1, taken->count, orders);
    column_take(into, 8);
    add_title(into, text, 18);
}

static void add_turning_buttons(const exam *taken, column *into) {
    column_take(into, 6);
    column_choice(into, "Previous", NULL, turn_by, -1,
                  taken->present > 0 ? BUTTON_PLAIN : BUTTON_DISABLED);
    column_choice(into, "Next", NULL, turn_by, 1,
                  taken->present + 1 < taken->count ? BUTTON_PLAIN : BUTTON_DISABLED);
}

/* ---- Writing ---- */

static void copy_start_tree(view *owner, G_GNUC_UNUSED gint64 argument) {
    exam_room *self = (exam_room *)owner;
    const sheet_task *posed = posed_in(&exam_of(self)->tasks[exam_of(self)->present]);
    g_autoptr(sketch) copy = sketch_of(view_of_shape(posed->start));
    g_autofree char *text = sketch_text(copy);
    const char *before = tree_entry_text(self->entry);
    if (before[0] && !g_str_equal(before, text))
        set_string(&self->replaced, before);
    tree_entry_set(self->entry, text);
    keep_answer(owner, 0);
}

static void bring_answer_back(view *owner, G_GNUC_UNUSED gint64 argument) {
    exam_room *self = (exam_room *)owner;
    g_autofree char *text = g_steal_pointer(&self->replaced);
    tree_entry_set(self->entry, text);
    keep_answer(owner, 0);
}

static int tasks_without_tree(const exam *taken) {
    int count = 0;
    for (int i = 0; i < taken->count; i++)
        count += !taken->tasks[i].given.tree;
    return count;
}

static void hand_in(view *owner, G_GNUC_UNUSED gint64 argument) {
    keep_answer(owner, 0);
    activity_hand_in_exam(owner->doing);
    ui_drop_focus(owner->ui);
    show_page((exam_room *)owner);
}

static void set_confirming(view *owner, gint64 argument) {
    exam_room *self = (exam_room *)owner;
    self->confirming = argument;
    if (self->confirming)
        ui_give_focus(owner->ui,
                      &(control){.run = hand_in, .owner = owner, .inside = &self->base.contents});
    self->base.contents.offset = 0;
}

static void hand_in_or_ask(view *owner, G_GNUC_UNUSED gint64 argument) {
    keep_answer(owner, 0);
    if (tasks_without_tree(exam_of((exam_room *)owner)) > 0)
        set_confirming(owner, true);
    else
        hand_in(owner, 0);
}

/* Enter asks before it hands in, and never leaves a tree that cannot be read. */
static void submit_answer(view *owner, G_GNUC_UNUSED gint64 argument) {
    const exam_room *self = (exam_room *)owner;
    if (!is_being_written(self) || tree_entry_problem(self->entry))
        return;
    if (exam_of(self)->present + 1 < exam_of(self)->count) {
        turn_by(owner, 1);
        return;
    }
    set_confirming(owner, true);
}

static void fill_confirmation(const exam *taken, column *into) {
    const int open = tasks_without_tree(taken);
    g_autofree char *text =
        open == 0 ? g_strdup("Every task has a tree. Hand in now?")
                  : g_strdup_printf("%d of the %d tasks %s no whole tree yet. Hand in anyway?",
                                    open, taken->count, open == 1 ? "has" : "have");
    column_card(into, text, (text_style){.size = 15}, TONE_SEARCH);
    column_choice(into, "Hand in now", NULL, hand_in, 0, BUTTON_PRIMARY);
    column_choice(into, "Keep working", NULL, set_confirming, false, BUTTON_PLAIN);
}

/* It is drawn low, so that it stays in sight above the editor. */
static void fill_start(const sheet_task *posed, column *into, bool rules_beside) {
    g_autofree char *sizes = describe_order(&posed->rules, 0);
    g_autofree char *kind =
        g_strdup_printf("%s: %s.%s", ts_kind_about(posed->rules.kind)->title, sizes,
                        rules_beside ? "" : " All rules are at the bottom of this page.");
    column_text(into, kind);
    g_auto(marked_tree) start = mark_tree(view_of_shape(posed->start), NULL, NULL);
    fill_marked_row(into, (const char *[]){"The tree at the start"}, &start, 1, START_HEIGHT);
}

static void fill_task(exam_room *self, column *into, bool rules_beside) {
    const exam *taken = exam_of(self);
    const sheet_task *posed = posed_in(&taken->tasks[taken->present]);
    add_task_numbers(taken, into);
    if (self->confirming)
        fill_confirmation(taken, into);
    else
        column_choice(into, "Hand in", NULL, hand_in_or_ask, 0, BUTTON_PLAIN);
    add_orders(taken, into);
    fill_start(posed, into, rules_beside);
    g_autofree char *orders = exam_task_orders(&taken->tasks[taken->present]);
    g_autofree char *heading = g_strdup_printf("Your tree after \"%s\"", orders);
    add_title(into, heading, 15);
    column_choice(into, "Start from a copy", NULL, copy_start_tree, 0, BUTTON_PLAIN);
    if (self->replaced)
        column_choice(into, "Bring my tree back", NULL, bring_answer_back, 0, BUTTON_PLAIN);
    tree_entry_fill(self->entry, into, ENTRY_HEIGHT, &posed->rules, false);
    add_turning_buttons(taken, into);
    if (taken->present + 1 == taken->count)
        column_choice(into, "Hand in the exam", NULL, hand_in_or_ask, 1, BUTTON_PRIMARY);
}

/* ---- Results ---- */

static void start_anew(view *owner, G_GNUC_UNUSED gint64 argument) {
    activity_drop_exam(owner->doing);
    show_page((exam_room *)owner);
}

static void fill_results(const exam *taken, column *into) {
    g_autofree char *points = g_strdup_printf("%d of %d points", exam_points(taken), taken->count);
    add_title(into, points, 24);
    add_task_numbers(taken, into);
    column_choice(into, "New exam", NULL, start_anew, 0, BUTTON_PLAIN);
    add_orders(taken, into);
    fill_exam_result(taken, into);
    add_turning_buttons(taken, into);
}

/* ---- The drawer ---- */

static void fill_aside(const exam_room *self, column *into) {
    const exam *taken = exam_of(self);
    if (taken && taken->is_handed_in)
        fill_exam_overview(taken, into, turn_to);
    const ts_rules rules = taken ? posed_in(&taken->tasks[taken->present])->rules
                                 : activity_practice_rules(self->base.base.doing);
    g_autoptr(GPtrArray) paragraphs = rules_in_words(&rules);
    column_heading(into, "The rules");
    for (guint i = 0; i < paragraphs->len; i++)
        column_text(into, paragraphs->pdata[i]);
}

static void fill(drawer *base, column *into) {
    exam_room *self = (exam_room *)base;
    const bool beside = into->width >= ROOM_FOR_ASIDE;
    box area = column_take(into, 0);
    area.width -= (ASIDE_WIDTH + ASIDE_GAP) * beside;
    column page = column_in(&into->on, area);
    if (!exam_of(self))
        fill_first_page(self, &page);
    else if (is_being_written(self))
        fill_task(self, &page, beside);
    else
        fill_results(exam_of(self), &page);
    const box under = column_take(&page, 0);
    column aside =
        column_in(&into->on,
                  beside ? (box){box_right(area) + ASIDE_GAP, area.y - 12, ASIDE_WIDTH, 0} : under);
    fill_aside(self, &aside);
    into->at.y = MAX(under.y, column_take(&aside, 0).y);
    base->wants_text = is_being_written(self) ? tree_entry_field(self->entry) : NULL;
}

static bool takes_key(drawer *base, const input *event) {
    exam_room *self = (exam_room *)base;
    if (is_being_written(self) && tree_entry_takes_key(self->entry, event))
        return true;
    const bool turns = exam_of(self) && (event->key == KEY_PAGE_DOWN || event->key == KEY_PAGE_UP);
    if (turns)
        turn_by(&base->base, event->key == KEY_PAGE_DOWN ? 1 : -1);
    return turns;
}

/* It goes with the practice that it is a part of. */
static void hear(drawer *base, const news *item) {
    if (item->kind == NEWS_TASK && !activity_is_in(base->base.doing, MODE_PRACTICE))
        ask_screen(&base->base, REQUEST_DRAWER, DRAWER_NONE);
}

static void start(drawer *base) {
    exam_room *self = (exam_room *)base;
    self->entry = tree_entry_new(&base->base, keep_answer, submit_answer);
    show_page(self);
}

static void clear(drawer *base) {
    exam_room *self = (exam_room *)base;
    tree_entry_free(self->entry);
    g_free(self->replaced);
}

const drawer_kind exam_drawer = {.title = "Exam",
                                 .button = "Exam",
                                 .press = open_exam,
                                 .whole_screen = true,
                                 .fill = fill,
                                 .size = sizeof(exam_room),
                                 .start = start,
                                 .clear = clear,
                                 .hear = hear,
                                 .takes_key = takes_key};
