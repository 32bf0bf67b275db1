#include "check/following.h"

#include "check/printed_tree.h"
#include "which/answer.h"

/* A choice that differs stays in the tree for a while, so a large tree is looked at less often. */
enum { EVIDENCE_BYTES_FOR_AN_OPERATION = 24 };

void append_evidence(GString *body, const check_terms *terms, const GArray *run, const reply *got) {
    g_string_append(body, "tree []\n");
    size_t allowed = 0;
    for (guint i = 0; i < run->len; i++) {
        const check_op op = run_at(run, i);
        const char *tree = got->trees->pdata[i];
        g_string_append_printf(body, "%s %d\n", operation_name(op.kind), op.key);
        allowed += EVIDENCE_BYTES_FOR_AN_OPERATION;
        if (allowed >= strlen(tree) || i + 1 == run->len) {
            g_autoptr(printed_tree) read = printed_tree_read(tree, terms->rules.key_type, NULL);
            g_autofree char *plain = printed_tree_text(read);
            g_string_append_printf(body, "expect %s\n", plain);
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
