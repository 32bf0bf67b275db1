#include "exercise/sheet_choice.h"

#include "exercise/answers.h"
#include "exercise/likeness.h"

/* Trees fit a sheet if their mean likeness to its answers is above this. */
static const double LEAST_FIT = 0.6;

static const coded_sheet *sheet_at(const GArray *sheets, guint index) {
    return &g_array_index(sheets, coded_sheet, index);
}

static void clear_sheet(void *element) {
    coded_sheet *sheet = element;
    g_clear_pointer(&sheet->tasks, task_list_free);
    lesson_free(sheet->script);
    g_free(sheet->name);
}

GArray *sheet_array_new(void) {
    GArray *sheets = g_array_new(false, false, sizeof(coded_sheet));
    g_array_set_clear_func(sheets, clear_sheet);
    return sheets;
}

static bool same_sheets(const coded_sheet *a, const coded_sheet *b) {
    const sheet_task *first = task_at(a->tasks, 0);
    return g_str_equal(a->code.text, b->code.text) &&
           same_trees(first->start, task_at(b->tasks, 0)->start, &first->rules);
}

bool sheet_array_add(GArray *sheets, const char *name, lesson *script, GError **error) {
    coded_sheet sheet = {g_strdup(name), script, task_list_new(script, error), {{0}}};
    const bool made = sheet.tasks != NULL;
    bool wanted = made;
    if (made)
        sheet.code = code_of_sheet(sheet.tasks);
    for (guint i = 0; wanted && i < sheets->len; i++)
        wanted = !same_sheets(sheet_at(sheets, i), &sheet);
    if (wanted)
        g_array_append_val(sheets, sheet);
    else
        clear_sheet(&sheet);
    return made;
}

static bool fits(const coded_sheet *sheet, const char *text) {
    g_autoptr(answer_file) answers = read_answers(sheet->tasks, "", text, NULL);
    double sum = 0, trees = 0;
    for (size_t i = 0; answers && i < answers->tasks; i++) {
        const sheet_task *task = task_at(sheet->tasks, i);
        if (!answers->by_task[i].tree)
            continue;
        sum += likeness(compare_keys(task->answer, answers->by_task[i].tree, &task->rules));
        trees++;
    }
    return sum > LEAST_FIT * trees;
}

/* NULL unless just one does. With `quoted`, only those are tried whose code the text has. */
static const coded_sheet *only_fitting(const GArray *sheets, const char *text, bool quoted) {
    const coded_sheet *found = NULL;
    for (guint i = 0; i < sheets->len; i++) {
        const coded_sheet *sheet = sheet_at(sheets, i);
        if ((quoted && !quotes_code(text, &sheet->code)) || !fits(sheet, text))
            continue;
        if (found)
            return NULL;
        found = sheet;
    }
    return found;
}

static char *describe_lack(const GArray *sheets, const char *meant) {
    if (!meant)
        return g_strdup("quotes no sheet code");
    for (guint i = 0; i < sheets->len; i++)
        if (is_slip_for(meant, &sheet_at(sheets, i)->code))
            return g_strdup_printf("quotes the code %s, which may be a typing mistake for %s",
                                   meant, sheet_at(sheets, i)->code.text);
    return g_strdup_printf("quotes the code %s, which none of the %u sheets has", meant,
                           sheets->len);
}

const coded_sheet *choose_sheet(const GArray *sheets, const char *name, const char *text,
                                GString *remark, GError **error) {
    const coded_sheet *quoted = NULL;
    guint count = 0;
    for (guint i = 0; i < sheets->len; i++)
        if (quotes_code(text, &sheet_at(sheets, i)->code) && count++ == 0)
            quoted = sheet_at(sheets, i);
    if (count == 1) {
        const coded_sheet *other =
            sheets->len == 1 || fits(quoted, text) ? NULL : only_fitting(sheets, text, false);
        if (other)
            g_string_append_printf(remark,
                                   "Marked by the code that the file quotes, but its trees fit "
                                   "another sheet: %s (%s).",
                                   other->name, other->code.text);
        return quoted;
    }
    g_autofree char *meant = find_meant_code(text);
    if (sheets->len == 1) {
        if (meant)
            g_string_append_printf(remark, "The file quotes the code %s, but this sheet's is %s.",
                                   meant, sheet_at(sheets, 0)->code.text);
        return sheet_at(sheets, 0);
    }
    g_autofree char *lack = count > 1 ? g_strdup_printf("quotes the codes of %u sheets", count)
                                      : describe_lack(sheets, meant);
    const coded_sheet *fitting = only_fitting(sheets, text, count > 1);
    if (fitting)
        g_string_append_printf(remark,
                               "The file %s. Its trees fit only %s (%s), so it is marked by that.",
                               lack, fitting->name, fitting->code.text);
    else
        fail_at(error, place_named(name),
                "not marked: the file %s, and its trees do not tell the sheet. Give it a line such "
                "as \"Sheet code: %s\", with the code at the top of the student's sheet",
                lack, sheet_at(sheets, 0)->code.text);
    return fitting;
}
