/* Check my homework: a page for the task, one for each tree, and one for what the check finds. */
#include <math.h>

#include "views/drawers/drawer.h"
#include "views/drawers/homework_result.h"
#include "views/drawers/homework_task.h"
#include "views/sketch/tree_entry.h"

enum { PAGE_RESULT = PART_COUNT, PAGE_COUNT };
enum { GAP = 6, TAB_HEIGHT = 38, WIDEST_TAB = 190, NAMES_WIDTH = 640, ROOM_FOR_BUTTONS = 44 };

static const struct {
    const char *name, *short_label, *question, *next;
} pages[PAGE_COUNT] = {
    [PART_TASK] = {"Task", "Task", NULL, NULL},
    [PART_START] = {"Start tree", "Start",
                    "The tree that the task starts from. It stays empty if there is none.",
                    "Next: start tree"},
    [PART_MINE] = {"My tree", "Mine", "The tree that you got. It is optional.", "Next: my tree"},
    [PART_KEY] = {"Answer key", "Key", "The tree in the answer key. It is optional.",
                  "Next: answer key"},
    [PAGE_RESULT] = {"Check", "Check", NULL, "Check my homework"},
};

typedef struct {
    drawer base;
    int page;
    homework_task *task;
    tree_entry *entries[PART_COUNT]; /* for all but the task */
} homework_pages;

static homework_pages *pages_of(view *base) {
    return (homework_pages *)base;
}

static homework_desk *desk_of(const homework_pages *self) {
    return activity_homework(self->base.base.doing);
}

static tree_entry *present_entry(const homework_pages *self) {
    return self->page < PART_COUNT ? self->entries[self->page] : NULL;
}

static void show_page(homework_pages *self, int page) {
    ui *controls = self->base.base.ui;
    self->page = page;
    self->base.contents.offset = 0;
    self->base.wants_text = page == PART_TASK     ? homework_task_field(self->task)
                            : present_entry(self) ? tree_entry_field(present_entry(self))
                                                  : NULL;
    if (self->base.wants_text || ui_typing(controls))
        ui_type_in(controls, self->base.wants_text);
}

static void turn_to(view *base, gint64 page) {
    homework_pages *self = pages_of(base);
    if (page == PAGE_RESULT)
        homework_desk_check(desk_of(self));
    else if (homework_desk_is_checking(desk_of(self)))
        homework_desk_stop(desk_of(self));
    show_page(self, (int)page);
}

static void turn_over(view *base, G_GNUC_UNUSED gint64 argument) {
    turn_to(base, pages_of(base)->page + 1);
}

static void tree_changed(view *base, G_GNUC_UNUSED gint64 argument) {
    homework_pages *self = pages_of(base);
    homework_desk_write(desk_of(self), (homework_part)self->page,
                        tree_entry_text(present_entry(self)));
}

static void read_desk(homework_pages *self) {
    const homework *given = homework_desk_given(desk_of(self));
    homework_task_set(self->task, given->text[PART_TASK]);
    for (homework_part part = PART_START; part < PART_COUNT; part++)
        tree_entry_set(self->entries[part], given->text[part]);
}

static void start_again(view *base, gint64 with_earlier) {
    homework_pages *self = pages_of(base);
    (with_earlier ? homework_desk_bring_back : homework_desk_start_again)(desk_of(self));
    read_desk(self);
    show_page(self, PART_TASK);
}

static void copy_start(view *base, G_GNUC_UNUSED gint64 argument) {
    homework_pages *self = pages_of(base);
    const char *own = homework_desk_given(desk_of(self))->text[PART_START];
    const char *start = *own ? own : homework_desk_reading(desk_of(self))->start;
    if (!start || !present_entry(self))
        return;
    tree_entry_set(present_entry(self), start);
    tree_changed(base, 0);
}

/* ---- Drawing ---- */

static void fill_tabs(drawer *base, column *into) {
    const homework_pages *self = (const homework_pages *)base;
    const homework *given = homework_desk_given(desk_of(self));
    const double height = target_size(&into->on, TAB_HEIGHT);
    const box row = column_take(into, height + GAP);
    const double pitch = fmin(WIDEST_TAB, (row.width + GAP) / PAGE_COUNT);
    for (int page = 0; page < PAGE_COUNT; page++) {
        const bool has_room = row.width >= NAMES_WIDTH;
        const bool filled = page < PART_COUNT && *given->text[page];
        const bool faulty =
            filled && self->entries[page] && tree_entry_problem(self->entries[page]);
        g_autofree char *label = g_strconcat(has_room ? pages[page].name : pages[page].short_label,
                                             faulty   ? " ?"
                                             : filled ? " ✓"
                                                      : "",
                                             NULL);
        const control tab = {
            .area = {round(row.x + page * pitch), row.y, floor(pitch - GAP), height},
            .name = pages[page].name,
            .run = turn_to,
            .argument = page};
        draw_labelled_button(&into->on, tab,
                             page == self->page    ? BUTTON_CHOSEN
                             : page == PAGE_RESULT ? BUTTON_PRIMARY
                                                   : BUTTON_PLAIN,
                             label);
    }
}

static void fill_tree_page(homework_pages *self, column *into) {
    const task_reading *reading = homework_desk_reading(desk_of(self));
    const homework *given = homework_desk_given(desk_of(self));
    const bool has_own_start = self->page == PART_START && reading->start;
    column_paragraph(into, has_own_start
                               ? "The task has its start tree in it. One that you give here "
                                 "is used instead."
                               : pages[self->page].question);
    homework_part faulty;
    const bool is_blamed =
        homework_desk_problem(desk_of(self), &faulty) && (int)faulty == self->page;
    const scroller *it = &self->base.contents;
    const double above = column_take(into, 0).y + it->offset - it->body.y;
    tree_entry_fill(present_entry(self), into, it->body.height - above - ROOM_FOR_BUTTONS,
                    &reading->rules, is_blamed);
    column_choice(into, pages[self->page + 1].next, NULL, turn_over, 0, BUTTON_PLAIN);
    if (!*given->text[self->page] && (reading->start || *given->text[PART_START]))
        column_choice(into, "Copy the start tree", NULL, copy_start, 0, BUTTON_PLAIN);
}

static void fill_task_page(homework_pages *self, column *into) {
    homework_task_fill(self->task, into);
    column_take(into, 12);
    column_choice(into, pages[PART_START].next, NULL, turn_over, 0, BUTTON_PLAIN);
    if (!homework_is_empty(homework_desk_given(desk_of(self))))
        column_choice(into, "New homework", NULL, start_again, false, BUTTON_PLAIN);
    if (homework_desk_has_earlier(desk_of(self)))
        column_choice(into, "The homework before", NULL, start_again, true, BUTTON_PLAIN);
}

static void fill_result_page(homework_pages *self, column *into) {
    homework_part faulty;
    const char *problem = homework_desk_problem(desk_of(self), &faulty);
    if (homework_desk_report(desk_of(self))) {
        fill_homework_result(into, homework_desk_report(desk_of(self)));
        const char *summary = homework_desk_reading(desk_of(self))->summary;
        g_autofree char *reading = g_strconcat("The task was read as: ", summary, NULL);
        if (summary)
            column_text(into, reading);
    } else if (problem) {
        g_autofree char *label = g_strdup_printf("Go to “%s”", pages[faulty].name);
        column_card(into, problem, (text_style){.size = 15}, TONE_ALARM);
        column_choice(into, "Correct it", label, turn_to, faulty, BUTTON_PRIMARY);
    } else {
        column_paragraph(into, "Trying the rules of one book after another…");
        column_choice(into, "Stop", NULL, turn_to, PART_TASK, BUTTON_PLAIN);
    }
}

static void fill(drawer *base, column *into) {
    homework_pages *self = (homework_pages *)base;
    column_take(into, 6);
    if (present_entry(self))
        base->wants_text = tree_entry_field(present_entry(self));
    if (self->page == PART_TASK)
        fill_task_page(self, into);
    else if (self->page == PAGE_RESULT)
        fill_result_page(self, into);
    else
        fill_tree_page(self, into);
}

/* ---- Its life ---- */

static void start(drawer *base) {
    homework_pages *self = (homework_pages *)base;
    self->task = homework_task_new(&base->base, turn_over);
    for (homework_part part = PART_START; part < PART_COUNT; part++)
        self->entries[part] = tree_entry_new(&base->base, tree_changed, turn_over);
    read_desk(self);
    homework_part faulty;
    const homework_desk *desk = desk_of(self);
    const bool has_result = homework_desk_report(desk) || homework_desk_is_checking(desk) ||
                            homework_desk_problem(desk, &faulty);
    show_page(self, has_result ? PAGE_RESULT : PART_TASK);
}

static void clear(drawer *base) {
    homework_pages *self = (homework_pages *)base;
    homework_task_free(self->task);
    for (homework_part part = PART_START; part < PART_COUNT; part++)
        tree_entry_free(self->entries[part]);
}

static bool takes_key(drawer *base, const input *event) {
    homework_pages *self = (homework_pages *)base;
    if (event->key == KEY_ESCAPE && homework_desk_is_checking(desk_of(self))) {
        turn_to(&base->base, PART_TASK);
        return true;
    }
    return present_entry(self) && tree_entry_takes_key(present_entry(self), event);
}

const drawer_kind homework_drawer = {.title = "Check my homework",
                                     .button = "Homework",
                                     .whole_screen = true,
                                     .size = sizeof(homework_pages),
                                     .fill_fixed = fill_tabs,
                                     .fill = fill,
                                     .start = start,
                                     .clear = clear,
                                     .takes_key = takes_key};
