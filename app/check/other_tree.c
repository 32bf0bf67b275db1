#include "check/other_tree.h"

#include "check/printed_tree.h"
#include "check/workloads.h"

enum { FEWEST_KEYS = 120, MOST_KEYS = 500 };

typedef struct {
    size_t leaf, inner; /* the most keys seen in one */
    size_t all_keys;    /* of the last tree, with any copies */
    int levels;
} dimensions;

static void measure(dimensions *self, const ts_shape *node, int level) {
    size_t *most = node->children ? &self->inner : &self->leaf;
    *most = MAX(*most, node->count);
    self->all_keys += node->count;
    self->levels = MAX(self->levels, level);
    for (size_t i = 0; node->children && i < ts_shape_child_count(node); i++)
        measure(self, &node->children[i], level + 1);
}

static dimensions dimensions_of(const reply *got, ts_key_type type) {
    dimensions seen = {0};
    for (guint i = 0; i < got->trees->len; i++) {
        g_autoptr(printed_tree) tree = printed_tree_read(got->trees->pdata[i], type, NULL);
        if (!tree)
            return (dimensions){0};
        seen.all_keys = 0;
        measure(&seen, tree->shape, 1);
    }
    return seen;
}

char *suggest_other_tree(subject *program) {
    const ts_rules *asked = &program->terms->rules;
    const int count = CLAMP(4 * asked->max_keys * asked->max_keys, FEWEST_KEYS, MOST_KEYS);
    g_autoptr(GArray) run = run_new();
    add_in_order(run, OP_INSERT, SHUFFLED, count, 1, &(generator){1});
    g_autoptr(reply) got = subject_ask(program, run);
    const dimensions seen = dimensions_of(got, asked->key_type);
    if (seen.levels < 2 || asked->kind > TS_BPLUS || asked->page_size > 0)
        return NULL;

    const ts_kind kind = seen.all_keys > (size_t)count ? TS_BPLUS : TS_BTREE;
    const int leaf = (int)seen.leaf, inner = seen.levels > 2 ? (int)seen.inner : leaf;
    if (kind == asked->kind && leaf == ts_max_size(asked, true) &&
        (seen.levels == 2 || inner == ts_max_size(asked, false)))
        return NULL;
    g_autofree char *order = g_strdup_printf("%d", inner + 1);
    g_autofree char *leaves = leaf != inner ? g_strdup_printf("set leaf-keys %d", leaf) : NULL;
    const lesson_options options = {.index = ts_kind_about(kind)->name,
                                    .order = order,
                                    .lines = (const char *const[]){leaves, NULL}};
    g_autoptr(check_terms) other = check_terms_new(NULL, &options, false, NULL);
    g_auto(judgement) then = other ? judge_reply(other, run, got, NULL) : (judgement){0};
    if (!other || then.kind != FAULT_NONE)
        return NULL;
    g_autofree char *line = leaves ? g_strdup_printf(" -e '%s'", leaves) : g_strdup("");
    return g_strdup_printf(
        "the program builds a %s with up to %d keys in a leaf and %d in an inner "
        "node. If that is meant, check it with --index %s --order %s%s, and no "
        "--book",
        ts_kind_about(kind)->title, leaf, inner, options.index, order, line);
}
