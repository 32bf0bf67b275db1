#include "homework/task_reading.h"

#include "homework/assignment.h"
#include "homework/rule_phrases.h"
#include "text/key_text.h"

enum { MOST_KEYS_SHOWN = 40, KEYS_AT_THE_END = 3 };

static void append_size(GString *out, const assignment *task) {
    const ts_rules *rules = &task->rules;
    if (rules->page_size > 0)
        g_string_append_printf(out, " with pages of %d bytes", rules->page_size);
    else if (task->order > 0)
        g_string_append_printf(out, " of order %d", task->order);
    else if (task->sized)
        g_string_append_printf(out, " with at most %d keys in a node", rules->max_keys);
    if (rules->page_size == 0 && rules->leaf_keys > 0)
        g_string_append_printf(out, " %s %d keys in a leaf",
                               task->sized && task->order == 0 ? "and" : "with at most",
                               rules->leaf_keys);
}

static void append_chores(GString *out, const GArray *chores) {
    for (guint i = 0; i < chores->len; i++) {
        const chore *it = chore_at(chores, i);
        if (i >= MOST_KEYS_SHOWN && i + KEYS_AT_THE_END < chores->len) {
            g_string_append(out, i == MOST_KEYS_SHOWN ? " …" : "");
            continue;
        }
        if (i == 0 || it->type != it[-1].type)
            g_string_append_printf(out, "%s%s", i > 0 ? ", then " : "", move_verb(it->type));
        if (it->key.text)
            append_key(g_string_append_c(out, ' '), it->key);
        else if (it->type == MOVE_BULK)
            g_string_append_printf(out, " %u keys", it->from->keys->len);
    }
}

static char *summary_of(const assignment *task) {
    g_autoptr(GString) out = g_string_new(task->kind_known ? kind_title(&task->rules) : "A tree");
    append_size(out, task);
    if (task->book)
        g_string_append_printf(out, ", as in %s", task->book->spoken);
    g_string_append(out, task->trees[PART_START] ? ": from the start tree, " : ": ");
    append_chores(out, task->chores);
    return printable(out->str);
}

static void note_guesses(assignment *task) {
    if (!task->kind_known || !task->sized)
        g_ptr_array_add(
            task->notes,
            g_strdup_printf("The task does not say %s. The check finds that from the trees.",
                            task->sized ? "whether it is a B-tree or a B+-tree"
                            : task->kind_known
                                ? "how large a node is"
                                : "which kind of tree it is, or how large a node is"));
    if (task->order > 0 && !task->book)
        g_ptr_array_add(task->notes,
                        g_strdup_printf("Order %d is taken as at most %d keys in a node. Books "
                                        "differ here, so the check tries the other meanings too.",
                                        task->order, task->rules.max_keys));
}

task_reading *task_reading_new(const homework *given) {
    g_autoptr(assignment) task = assignment_new(given);
    task_reading *self = g_new(task_reading, 1);
    *self = (task_reading){.problem = g_strdup(task->problems[PART_TASK]),
                           .rules = ts_rules_in_force(&task->rules),
                           .sized = task->sized,
                           .start = task->own_start ? printable(task->own_start) : NULL};
    if (task->chores->len > 0) {
        self->summary = summary_of(task);
        note_guesses(task);
    }
    g_autoptr(GPtrArray) notes = g_ptr_array_new();
    for (guint i = 0; i < task->notes->len; i++) {
        g_autofree char *note = printable(task->notes->pdata[i]);
        if (!g_ptr_array_find_with_equal_func(notes, note, g_str_equal, NULL))
            g_ptr_array_add(notes, g_steal_pointer(&note));
    }
    g_ptr_array_add(notes, NULL);
    self->notes = (GStrv)g_ptr_array_steal(notes, NULL);
    return self;
}

void task_reading_free(task_reading *self) {
    if (!self)
        return;
    g_free(self->summary);
    g_free(self->problem);
    g_strfreev(self->notes);
    g_free(self->start);
    g_free(self);
}
