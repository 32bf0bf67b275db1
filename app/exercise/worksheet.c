#include "exercise/worksheet.h"

#include "exercise/rule_words.h"
#include "exercise/sheet_code.h"
#include "lesson/rules/rule_sheet.h"
#include "lesson/runner.h"
#include "lesson/script/key_types.h"
#include "lesson/script/script.h"
#include "lesson/trees/brackets.h"
#include "narration/narration.h"
#include "text/key_text.h"

ts_rules worksheet_rules(const ts_rules *given) {
    ts_rules rules = *given;
    rules.key_type = ts_rules_in_force(given).key_type;
    rules.records = TS_RECORDS_NONE;
    rules.buffer = 0;
    return rules;
}

bool worksheet_take_rules(worksheet_request *request, const lesson *set_up, GError **error) {
    if (set_up->commands->len > 1)
        return fail_at(error, g_array_index(set_up->commands, command, 1).where,
                       "a worksheet makes up its own tree and tasks, so give it only rules, such "
                       "as \"set sibling right\"");
    const rule_setting *scene_rules = g_array_index(set_up->commands, command, 0).rules;
    request->exercises.rules = worksheet_rules(&scene_rules->rules);
    request->label = scene_rules->label;
    return true;
}

/* The rules are spelt out, so that the lesson needs no book. */
static char *lesson_text(const worksheet_request *request, const char *title, const char *tasks) {
    const ts_rules *rules = &request->exercises.rules;
    const ts_rules usual = ts_rules_default(rules->kind);
    g_autofree char *label = printable(request->label);
    GString *out = g_string_new(NULL);
    g_string_append_printf(out, "# %s\ntitle %s\nindex %s\n", label, title,
                           ts_kind_about(rules->kind)->name);
    if (rules->key_type != TS_TEXT) /* which the words themselves bring about */
        append_keys_line(out, rules->key_type);
    for (ts_rule rule = 0; rule < TS_RULE_COUNT; rule++) {
        const rule_line line = {.rule = rule, .value = ts_rule_get(rules, rule)};
        const bool sizes_nodes = rule == TS_RULE_MAX_KEYS && rules->page_size == 0;
        if (!sizes_nodes && line.value == ts_rule_get(&usual, rule))
            continue;
        g_string_append(out, "set ");
        append_rule_line(out, &line);
        g_string_append_c(out, '\n');
    }
    g_string_append(out, tasks);
    return g_string_free(out, false);
}

static void add_tree_as_text(booklet *pages, const timeline *steps) {
    g_autoptr(GString) text = g_string_new("As text: ");
    append_shown_brackets(text, steps);
    booklet_text(pages, text->str, TEXT_BODY);
}

static void add_start(booklet *pages, timeline *steps) {
    timeline_seek(steps, 0);
    booklet_text(pages, "The tree at the start", TEXT_HEADING);
    booklet_tree(pages, steps);
    add_tree_as_text(pages, steps);
}

static void add_how_to_answer(booklet *pages, ts_child_keys form, const sheet_code *code) {
    static const struct {
        const char *place, *example;
    } forms[] = {
        [TS_CHILD_KEYS_NONE] = {"its children between its keys", "Task 1: [[1 2] 3 [4 5]]"},
        [TS_CHILD_KEYS_LARGEST] = {"each child before its key", "Task 1: [[1 2] 2 [3 4] 4]"},
        [TS_CHILD_KEYS_SMALLEST] = {"each child after its key", "Task 1: [1 [1 2] 3 [3 4]]"}};
    g_autofree char *how = g_strdup_printf(
        "Draw the whole tree after each task. Each task continues from the tree that you drew for "
        "the one before. To hand in a text file, start with this sheet's code, and then give each "
        "task a line. Put each node in brackets, with %s:",
        forms[form].place);
    g_autofree char *first_line = g_strconcat("Sheet code: ", code->text, NULL);
    booklet_text(pages, "How to answer", TEXT_HEADING);
    booklet_text(pages, how, TEXT_BODY);
    booklet_text(pages, first_line, TEXT_ASIDE);
    booklet_text(pages, forms[form].example, TEXT_ASIDE);
}

static void add_task_heading(booklet *pages, const operation *task, size_t index) {
    g_autofree char *name = narrate_operation(task);
    g_autofree char *heading = g_strdup_printf("Task %zu: %s", index + 1, name);
    booklet_text(pages, heading, TEXT_HEADING);
}

/* Every task gets the same room, which therefore gives no answer away. */
static void fill_sheet(booklet *pages, timeline *steps, const ts_rules *rules,
                       const sheet_code *code) {
    int levels = 0;
    for (size_t i = 0; i < timeline_operation_count(steps); i++) {
        timeline_seek(steps, timeline_operation(steps, i).last_step);
        const picture *tree = timeline_picture(steps);
        levels = MAX(levels, picture_get(tree, picture_root(tree)).level + 1);
    }
    booklet_blank(pages, "Name:");
    booklet_text(pages, "The rules", TEXT_HEADING);
    g_autoptr(GPtrArray) words = rules_in_words(rules);
    for (guint i = 0; i < words->len; i++)
        booklet_text(pages, words->pdata[i], TEXT_BODY);
    add_start(pages, steps);
    add_how_to_answer(pages, ts_rules_in_force(rules).child_keys, code);
    for (size_t i = 0; i < timeline_operation_count(steps); i++) {
        const operation task = timeline_operation(steps, i);
        add_task_heading(pages, &task, i);
        booklet_room(pages, levels);
    }
}

static void add_steps(booklet *pages, timeline *steps, const operation *task) {
    int told_so_far = 0;
    for (size_t number = task->first_step; number <= task->last_step; number++) {
        if (timeline_step(steps, number).event.type == TS_EVENT_VISIT)
            continue;
        timeline_seek(steps, number);
        g_auto(narration) told = narrate(steps);
        g_autofree char *what = g_strdup_printf("%d. %s", ++told_so_far, told.what);
        g_autofree char *why = narration_why_line(&told);
        booklet_text(pages, what, TEXT_BODY);
        if (why)
            booklet_text(pages, why, TEXT_ASIDE);
    }
}

static void fill_solution(booklet *pages, timeline *steps) {
    add_start(pages, steps);
    for (size_t i = 0; i < timeline_operation_count(steps); i++) {
        const operation task = timeline_operation(steps, i);
        add_task_heading(pages, &task, i);
        add_steps(pages, steps, &task);
        timeline_seek(steps, task.last_step);
        booklet_tree(pages, steps);
        add_tree_as_text(pages, steps);
    }
}

static booklet *start_booklet(const worksheet_request *request, typesetter *type, const char *title,
                              const sheet_code *code) {
    g_autofree char *label = printable(request->label);
    g_autofree char *coded_title = g_strdup_printf("%s · code %s", title, code->text);
    booklet *pages = booklet_new(type, request->paper, coded_title);
    booklet_text(pages, label, TEXT_BODY);
    return pages;
}

/* The pages are drawn from a run of the very lesson that goes with them, so the three agree. */
worksheet *worksheet_new(const worksheet_request *request, typesetter *type, const char *title,
                         const char *tasks, GError **error) {
    g_autofree char *text = lesson_text(request, title, tasks);
    g_autoptr(lesson_source) source = lesson_source_new(NULL, title, text);
    g_autoptr(lesson) script = lesson_parse(source, NULL, error);
    g_autoptr(task_list) sheet = script ? task_list_new(script, error) : NULL;
    if (!sheet)
        return NULL;
    const sheet_code code = code_of_sheet(sheet);
    g_autoptr(timeline) steps = timeline_new();
    g_autoptr(runner) running = runner_new(script);
    runner_record(running, steps);
    runner_status status = RUNNER_OPERATION;
    while (status == RUNNER_OPERATION)
        status = runner_advance(running, error);
    if (status != RUNNER_FINISHED)
        return NULL;

    g_autofree char *solved_title = g_strconcat(title, ": solution", NULL);
    worksheet *self = g_new(worksheet, 1);
    *self = (worksheet){start_booklet(request, type, title, &code),
                        start_booklet(request, type, solved_title, &code), g_steal_pointer(&text)};
    fill_sheet(self->tasks, steps, &request->exercises.rules, &code);
    fill_solution(self->solution, steps);
    return self;
}

void worksheet_free(worksheet *self) {
    if (!self)
        return;
    booklet_free(self->tasks);
    booklet_free(self->solution);
    g_free(self->lesson_text);
    g_free(self);
}
