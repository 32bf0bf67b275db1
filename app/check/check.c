#include "check/check.h"

#include <errno.h>

#include "check/cause.h"
#include "check/other_tree.h"
#include "check/printed_tree.h"
#include "check/shrink.h"
#include "check/workloads.h"
#include "lesson/text/place.h"

enum { REPEATS_OF_A_FAULT = 2 };
static const double haste = 0.04;

/* ---- A fault ---- */

/* Returns whether the program does the same each time. */
static bool confirm(subject *program, failure *failed) {
    if (failed->again)
        return false;
    const int repeats =
        failed->fault.kind != FAULT_HANG ? REPEATS_OF_A_FAULT : program->slowest > 0;
    for (int i = 0; i < repeats && !failed->again; i++) {
        g_autoptr(failure) differing = subject_repeat(program, failed->run, failed->got);
        failed->again = differing ? g_steal_pointer(&differing->again) : NULL;
    }
    return !failed->again;
}

/* Takes over `first`. */
static void keep_shrunk(check_result *self, subject *program, failure *first) {
    g_auto(habits) shown = habits_of(program, first);
    if (shown.replays)
        program->usual = shown.rules;
    failure *smaller = shrink_failure(program, first, &self->fully_shrunk);
    g_clear_pointer(&self->failed, failure_free);
    self->failed = smaller ? smaller : first;
    if (smaller)
        failure_free(first);
}

/* What looked like a hang in haste must prove to be one, or all is done again with patience. */
static void examine(check_result *self, subject *program, const GArray *run, const reply *got) {
    program->haste = haste;
    failure *first = subject_judge(program, run, got, &self->seen);
    if (first)
        keep_shrunk(self, program, first);
    program->haste = 0;
    if (first && !confirm(program, self->failed) && self->failed->fault.kind == FAULT_HANG) {
        keep_shrunk(self, program, subject_judge(program, run, got, NULL));
        confirm(program, self->failed);
    }
}

static printed_tree *take_tree(const check_result *self, guint operations, char **text) {
    const char *line = failure_tree(self->failed, operations);
    printed_tree *tree = line ? printed_tree_read(line, self->terms->rules.key_type, NULL) : NULL;
    *text = tree ? printed_tree_text(tree) : g_strdup(line);
    return tree;
}

static void explain(check_result *self, subject *program) {
    const failure *failed = self->failed;
    const fault_kind kind = failed->fault.kind;
    self->patience = subject_patience(program);
    self->its = habits_of(program, failed);
    if (failed->run->len == 0)
        return;
    g_autoptr(printed_tree) before = take_tree(self, failed->run->len - 1, &self->before);
    g_autoptr(printed_tree) after = take_tree(self, failed->run->len, &self->after);
    const bool is_in_the_tree = kind <= FAULT_NOT_EXACT;
    const check_op op = run_last(failed->run);
    const key_spelling key = spell_key(op.key);
    const bool is_in_the_printing = kind == FAULT_UNREADABLE && failed->run->len == 1;
    if (self->its.right && kind != FAULT_UNSTEADY && !is_in_the_printing &&
        self->its.rules.key_type == TS_NUMBERS)
        self->cause = name_cause(
            &(wrong_step){&self->its.rules, before->shape, op.kind, ts_key_of(key.text),
                          is_in_the_tree ? after->shape : NULL, after ? NULL : self->after});
    program->haste = haste;
    if (is_in_the_tree)
        self->advice = suggest_other_tree(program);
}

/* ---- The whole check ---- */

static bool refuse_start(const char *name, int why, GError **error) {
    const bool is_there = g_file_test(name, G_FILE_TEST_IS_REGULAR);
    const char *advice = "";
    if (is_there && why == ENOENT && !strchr(name, G_DIR_SEPARATOR))
        advice = "; for a file in this folder, write ./ or its interpreter before the name";
    else if (is_there)
        advice = "; compile it first, or name its interpreter too, as in -- python3 tree.py";
    else if (strchr(name, ' '))
        advice = "; no shell reads the command, so give its words without quotes around them all";
    return fail_at(error, place_named("treestep"), "cannot start %s: %s%s", quote(name).text,
                   g_strerror(why), advice);
}

static bool try_workloads(check_result *self, subject *program, guint64 seed, GError **error) {
    g_autoptr(GPtrArray) runs = workloads_for(&self->terms->rules, seed);
    g_autoptr(GString) evidence = g_string_new(NULL);
    for (guint i = 0; i < runs->len && !self->failed; i++) {
        const GArray *run = runs->pdata[i];
        g_autoptr(reply) got = subject_ask(program, run);
        if (got->ended == NEVER_STARTED)
            return refuse_start(program->words[0], got->code, error);
        examine(self, program, run, got);
        if (self->failed)
            break;
        append_evidence(evidence, self->terms, run, got);
        failure *unsteady = is_worth_repeating(i) ? subject_repeat(program, run, got) : NULL;
        if (unsteady)
            keep_shrunk(self, program, unsteady);
    }
    if (self->failed)
        explain(self, program);
    else
        self->rules = following_of(self->terms, evidence->str);
    return true;
}

check_result *check_program(const check_terms *terms, const check_request *request,
                            GError **error) {
    const char *name = request->words[0];
    g_autofree char *path =
        strchr(name, G_DIR_SEPARATOR) ? g_strdup(name) : g_find_program_in_path(name);
    if (!path) {
        refuse_start(name, ENOENT, error);
        return NULL;
    }
    check_result *self = g_new0(check_result, 1);
    self->terms = terms;
    subject program = {terms,
                       path,
                       request->words,
                       .timeout = request->timeout,
                       .usual = terms->rules,
                       .began = g_get_monotonic_time()};
    if (!try_workloads(self, &program, request->seed, error))
        g_clear_pointer(&self, check_result_free);
    return self;
}

void check_result_free(check_result *self) {
    following_clear(&self->rules);
    g_clear_pointer(&self->failed, failure_free);
    habits_clear(&self->its);
    g_free(self->before);
    g_free(self->after);
    g_free(self->cause);
    g_free(self->advice);
    g_free(self);
}

static void append_sentence(GString *out, const char *text) {
    if (text)
        g_string_append_printf(out, "%s%c%s.", out->len > 0 ? " " : "", g_ascii_toupper(*text),
                               text + 1);
}

char *check_explanation(const check_result *self) {
    GString *out = g_string_new(NULL);
    append_sentence(out, self->failed->fault.what);
    append_sentence(out, self->cause);
    if (self->failed->again)
        append_sentence(out, "the program answers differently on the same input. Look for a "
                             "variable that is never set, memory that was freed, a random choice, "
                             "or a file that is left from the run before");
    return g_string_free(out, false);
}
