#include "check/following.h"

#include "check/printed_tree.h"
#include "which/answer.h"

/* A choice that differs stays in the tree for a while, so a large tree is looked at less often. */
enum { EVIDENCE_BYTES_FOR_AN_OPERATION = 24 };

static void append_tree_line(GString *body, const char *word, const char *tree, ts_key_type type) {
    g_autoptr(printed_tree) read = printed_tree_read(tree, type, NULL);
    g_autofree char *plain = printed_tree_text(read);
    g_string_append_printf(body, "%s %s\n", word, plain);
}

/* A top-down program may split or merge on its way to a key that then needs no change. The core
 * looks first. That is no rule of any book, so the lesson goes on from the program's tree. */
static bool changes_no_key(const ts_index *model, check_op op) {
    return ts_contains(model, ts_key_of(spell_key(op.key).text))
               ? op.kind == OP_INSERT && ts_rules_of(model)->duplicates == TS_DUPLICATES_REJECT
               : op.kind == OP_DELETE;
}

void append_evidence(GString *body, const check_terms *terms, const GArray *run, const reply *got) {
    g_autoptr(ts_index) model = index_under(&terms->rules);
    const ts_key_type type = terms->rules.key_type;
    g_string_append(body, "tree []\n");
    size_t allowed = 0;
    for (guint i = 0; i < run->len; i++) {
        const check_op op = run_at(run, i);
        const char *tree = got->trees->pdata[i];
        if (i > 0 && changes_no_key(model, op) && !g_str_equal(tree, got->trees->pdata[i - 1])) {
            append_tree_line(body, "expect", got->trees->pdata[i - 1], type);
            append_tree_line(body, "tree", tree, type);
        } else {
            g_string_append_printf(body, "%s %d\n", operation_name(op.kind), op.key);
        }
        apply_op(model, op);
        allowed += EVIDENCE_BYTES_FOR_AN_OPERATION;
        if (allowed >= strlen(tree) || i + 1 == run->len) {
            append_tree_line(body, "expect", tree, type);
            allowed = 0;
        }
    }
}

following following_of(const check_terms *terms, const char *body) {
    g_autofree char *text = g_strconcat(terms->setup->text, body, NULL);
    g_autoptr(lesson_source) source = lesson_source_with_text(terms->setup, text);
    const lesson_options outlining = {.outline_only = true};
    g_autoptr(lesson) script = lesson_parse(source, &outlining, NULL);
    GString *answer = g_string_new(NULL);
    following found = {.books = g_ptr_array_new_with_free_func(g_free)};
    if (script) {
        g_autoptr(GPtrArray) scenes = examples_of(script, source, &outlining);
        const example *scene = scenes->pdata[0];
        g_auto(finding) best = search_rules(scene, LONG_SCENE);
        const ranking ranks = best.fits ? rank_fits(scene, &best) : (ranking){.first = best.best};
        found.fits = best.fits;
        found.lines = candidate_text(&ranks.first, "set ", "\n");
        if (best.fits)
            append_answer(answer, scene, &ranks, found.books);
    }
    found.answer = g_string_free(answer, false);
    return found;
}

void following_clear(following *self) {
    g_free(self->lines);
    g_clear_pointer(&self->books, g_ptr_array_unref);
    g_free(self->answer);
}
