#include "views/drawers/homework_task.h"

#include "lesson/catalogue.h"

enum { FIELD_HEIGHT = 44, AS_THE_TASK_SAYS = -1, LEAST_ORDER = 1, MOST_ORDER = 9 };
enum { LINES_REPEATED = 6, CHARACTERS_REPEATED = 1200 };

struct homework_task {
    view base;
    view *parent;
    action *submit;
    field text;
    GPtrArray *books;
};

static homework_task *task_of(view *base) {
    return (homework_task *)base;
}

static void type_task(view *base, G_GNUC_UNUSED gint64 argument) {
    ui_type_in(base->ui, &task_of(base)->text);
}

static void task_changed(view *base, G_GNUC_UNUSED gint64 argument) {
    homework_desk_write(activity_homework(base->doing), PART_TASK, task_of(base)->text.text->str);
}

static void task_entered(view *base, G_GNUC_UNUSED gint64 argument) {
    task_of(base)->submit(task_of(base)->parent, 0);
}

/* ---- What is set by hand ---- */

static void pick_kind(view *base, gint64 kind) {
    homework_desk *desk = activity_homework(base->doing);
    const homework *given = homework_desk_given(desk);
    homework_desk_choose(desk, kind < 0 ? NULL : ts_kind_about((ts_kind)kind)->name, given->book,
                         given->order);
}

static void pick_order(view *base, gint64 order) {
    homework_desk *desk = activity_homework(base->doing);
    const homework *given = homework_desk_given(desk);
    homework_desk_choose(desk, given->kind, given->book, (int)order);
}

static void pick_book(view *base, gint64 number) {
    homework_desk *desk = activity_homework(base->doing);
    const homework *given = homework_desk_given(desk);
    const catalogue_entry *book = number < 0 ? NULL : task_of(base)->books->pdata[number];
    homework_desk_choose(desk, given->kind, book ? book->name : NULL, given->order);
}

static void fill_choices(const homework_task *self, column *into, const homework *given) {
    column_heading(into, "Kind");
    column_choice(into, "Kind from the task", "From the task", pick_kind, AS_THE_TASK_SAYS,
                  chosen_if(!given->kind));
    for (ts_kind kind = 0; kind < TS_KIND_COUNT; kind++)
        column_choice(into, ts_kind_about(kind)->title, NULL, pick_kind, kind,
                      chosen_if(g_strcmp0(given->kind, ts_kind_about(kind)->name) == 0));

    column_heading(into, "Order");
    column_choice(into, "Order from the task", "From the task", pick_order, 0,
                  chosen_if(given->order == 0));
    for (int order = LEAST_ORDER; order <= MOST_ORDER; order++) {
        g_autofree char *name = g_strdup_printf("Order %d", order);
        column_choice(into, name, strchr(name, ' ') + 1, pick_order, order,
                      chosen_if(order == given->order));
    }

    column_heading(into, "Book");
    column_choice(into, "Any book", "I do not know", pick_book, AS_THE_TASK_SAYS,
                  chosen_if(!given->book));
    for (guint i = 0; i < self->books->len; i++) {
        const catalogue_entry *book = self->books->pdata[i];
        column_choice(into, book->title, NULL, pick_book, i,
                      chosen_if(g_strcmp0(given->book, book->name) == 0));
    }
}

/* ---- The page ---- */

/* The field shows one line of it. */
static void repeat_task(column *into, const char *text) {
    const text_style style = {.size = 13, .width = into->width, .lines = LINES_REPEATED};
    g_autofree char *start =
        g_utf8_substring(text, 0, MIN(g_utf8_strlen(text, -1), CHARACTERS_REPEATED));
    const set_text *set = typeset(into->on.out->type, g_strdelimit(start, "\t\r\n", ' '), style);
    if (!strchr(text, '\n') && set->width < 0.75 * into->width && set->line_count == 1)
        return;
    const box area = column_take(into, set->height + 10);
    scene_text(into->on.out, start, style, (point){area.x, area.y}, AT_TOP_LEFT,
               into->on.out->colours.muted);
}

static void fill_reading(column *into, const task_reading *reading, bool is_typing) {
    if (reading->summary) {
        g_autofree char *text = g_strconcat("Read as: ", reading->summary, NULL);
        column_card(into, text, (text_style){.size = 15, .weight = WEIGHT_MEDIUM}, TONE_SEARCH);
    }
    if (reading->problem)
        column_card(into, reading->problem, (text_style){.size = 14},
                    is_typing ? TONE_PLAIN : TONE_ALARM);
    for (char **note = reading->notes; note && *note; note++)
        column_text(into, *note);
}

void homework_task_fill(homework_task *self, column *into) {
    homework_desk *desk = activity_homework(self->base.doing);
    const homework *given = homework_desk_given(desk);
    column own = column_in(&into->on, column_take(into, 0));
    own.on.owner = &self->base;
    column_paragraph(&own,
                     "Paste the task as it is written on your sheet. Then give your tree, the "
                     "answer key's, or both.");
    box line = column_take(&own, FIELD_HEIGHT + 8);
    line.height = FIELD_HEIGHT;
    draw_field(&own.on, (control){.area = line, .name = "The task's text", .run = type_task},
               &self->text, "Insert 2, 3, 5, 7 and 11 into a B+-tree of order 4. Then delete 5.");
    if (*given->text[PART_TASK]) {
        repeat_task(&own, given->text[PART_TASK]);
        fill_reading(&own, homework_desk_reading(desk), ui_typing(own.on.ui) == &self->text);
    }
    fill_choices(self, &own, given);
    into->at.y = column_take(&own, 0).y;
}

static void clear(view *base) {
    field_clear(&task_of(base)->text);
    g_ptr_array_unref(task_of(base)->books);
}

homework_task *homework_task_new(view *parent, action *submit) {
    static const view_kind kind = {.size = sizeof(homework_task), .clear = clear};
    homework_task *self = task_of(view_new(&kind, parent));
    self->parent = parent;
    self->submit = submit;
    self->text = field_new(&self->base, task_entered);
    self->text.changed = task_changed;
    self->books = catalogue_books();
    return self;
}

void homework_task_free(homework_task *self) {
    view_free(&self->base);
}

void homework_task_set(homework_task *self, const char *text) {
    field_set(&self->text, text);
}

field *homework_task_field(homework_task *self) {
    return &self->text;
}
